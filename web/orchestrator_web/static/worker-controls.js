// A task's controls: keys, "None of these", and pictures. Every page also works without them.

const main = document.querySelector("main");
const zoom = document.querySelector("#zoom");
const PICTURE_CHECK_MS = 2000;
const FIRST_RESTART = 8; // in checks, for a picture that neither loads nor fails; then doubled

let typed = "";
let pictureChecks;

// The style sheet holds taps back from a new screen, and keys wait as long.
function isSettling() {
  return main.hasAttribute("aria-busy") || main.querySelector("[data-screen]")?.getAnimations().length;
}

// A 1 may be the start of 10, a minus of any number, and an x of any item to disagree with. So these
// wait for more or for Enter.
function typeKey(key) {
  const controls = [...main.querySelectorAll("[data-keys]:enabled")];
  const keysOf = (control) => control.dataset.keys.split(" ");
  const continues = (keys, text) => keys === text || (/^(-?\d+|x.)$/.test(keys) && keys.startsWith(text));
  const begun = (text) => controls.filter((each) => keysOf(each).some((keys) => continues(keys, text)));
  const text = typed && begun(typed + key).length ? typed + key : key;
  const fitting = begun(text);
  if (key === "escape" || key === "backspace") typed = "";
  if (!fitting.length) return false;
  const chosen = fitting.find((control) => keysOf(control).includes(text));
  const isCertain = chosen && fitting.length === 1;
  typed = isCertain ? "" : text;
  chosen?.focus();
  if (isCertain) chosen.click();
  return true;
}

document.addEventListener("keydown", (event) => {
  const { target } = event;
  const modified = event.ctrlKey || event.metaKey || event.altKey;
  const writing = target.closest("input:not([type=checkbox]), select, textarea, .aside[open] form");
  const pressing = event.key === "Enter" && target.closest("a, button, summary");
  if (event.repeat || modified || writing || pressing || zoom.open || isSettling()) return;
  // A key's place stands in for its character where the layout has no Latin letters or digits.
  const place = event.code.replace(/^(Key|Digit)/, "");
  const isPlain = /^([a-z0-9]|.{2,})$/i.test(event.key) || place.length > 1;
  if (typeKey((isPlain ? event.key : place).toLowerCase())) event.preventDefault();
});

main.addEventListener("change", ({ target }) => {
  const boxes = "[name=ticked], [name=against]";
  if (!target.matches(boxes) || !target.checked) return;
  for (const box of target.form.querySelectorAll(boxes)) {
    const clashes = box.value === target.value || [box.value, target.value].some((value) => ["none", "empty"].includes(value));
    if (box !== target && clashes) box.checked = false;
  }
  main.querySelector("#wrong")?.remove();
});

main.addEventListener("click", (event) => {
  const link = event.target.closest("[data-zoom]");
  if (!link) return;
  event.preventDefault();
  zoom.querySelector("img")?.remove();
  zoom.append(link.parentElement.querySelector("img").cloneNode());
  zoom.showModal();
});
zoom.addEventListener("click", () => zoom.close());

// Whoever opens a fold to write in it starts typing, and those keys must not answer the task.
main.addEventListener("click", (event) => {
  const fold = event.target.closest(".aside:not([open]) > summary")?.parentElement;
  const field = fold?.querySelector("textarea, select");
  if (!field) return;
  event.preventDefault();
  fold.open = true;
  field.focus();
});

// A task cannot be answered until all its pictures show. Returns those that do not.
function holdAnswer() {
  const images = [...main.querySelectorAll("#answer img")];
  const missing = images.filter((image) => !(image.complete && image.naturalWidth));
  for (const button of main.querySelectorAll("#answer button")) button.disabled = missing.length > 0;
  if (!missing.length) {
    clearInterval(pictureChecks);
    main.querySelector("#pictures-missing")?.setAttribute("hidden", "");
  }
  return missing;
}

function retryPictures(check) {
  const isOverdue = check >= FIRST_RESTART && Number.isInteger(Math.log2(check));
  for (const image of holdAnswer()) {
    main.querySelector("#pictures-missing").hidden = false;
    const link = image.closest("li, .probe").querySelector("[data-zoom]");
    if (image.complete || isOverdue) image.src = `${link.href}&try=${check}`;
  }
}

function setUp() {
  let check = 0;
  typed = "";
  zoom.close();
  clearInterval(pictureChecks);
  pictureChecks = setInterval(() => retryPictures(++check), PICTURE_CHECK_MS);
  holdAnswer();
}

main.addEventListener("load", holdAnswer, true);
main.addEventListener("screen", setUp);
setUp();
document.body.classList.add("scripted");
