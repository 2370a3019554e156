// Sorts a table by the column whose heading was pressed. A second press turns the order round.

document.addEventListener("click", ({ target }) => {
  const heading = target.closest("[data-sort]")?.closest("th");
  if (!heading) return;
  const table = heading.closest("table");
  const isNumeric = heading.matches(".numeric");
  const before = heading.getAttribute("aria-sort");
  const rising = before ? before === "descending" : !isNumeric;
  const keyed = [...table.tBodies[0].rows].map((row) => {
    const cell = row.cells[heading.cellIndex];
    return [isNumeric ? Number(cell.dataset.value) : cell.textContent.trim(), row];
  });
  const compare = isNumeric ? (a, b) => a - b : new Intl.Collator([], { numeric: true }).compare;
  keyed.sort(([a], [b]) => (rising ? compare(a, b) : compare(b, a)));
  table.tBodies[0].append(...keyed.map(([, row]) => row));
  for (const each of heading.parentElement.cells) each.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", rising ? "ascending" : "descending");
});
