"""CPU time and peak memory of reading large files, and of refusing files over the limits.

Run `python benchmarks/reading.py` on Linux. Each file is read by a fresh process.
"""

import csv
import io
import json
import random
import resource
import subprocess
import sys
import tempfile
import zipfile
from collections.abc import Iterator
from pathlib import Path

from orchestrator import demo, limits
from orchestrator.errors import InvalidInput
from orchestrator.items import read_items
from orchestrator.votes.cast_votes import VoteOptions
from orchestrator.votes.reader import read_votes

Rows = list[list[str]]


def comments() -> Rows:
    words = " ".join(item.text for item in read_items(demo.ITEMS_FILE).items).split()
    rng = random.Random(0)
    texts = (" ".join(rng.choices(words, k=rng.randint(5, 40))) for _ in range(limits.MAX_ITEMS))
    return [["id", "text"], *([f"c{number}", text] for number, text in enumerate(texts))]


def survey(rows: Rows) -> Rows:
    """Twenty columns, no id, and no name that gives the text away."""
    header = ["Timestamp", *(f"Q{number}" for number in range(1, 20))]
    ticks = ["Agree", "3", "Disagree"] * 6
    return [header, *(["2024-05-01 10:00:00", *ticks, text] for _, text in rows[1:])]


def ballots() -> Iterator[tuple[str, bytes]]:
    """50,000 people, who each choose 5 of 100 items."""
    rng, items = random.Random(0), [str(number) for number in range(100, 200)]
    chosen = [set(rng.sample(items, 5)) for _ in range(50_000)]
    for name, no, yes in (("votes-1-0.csv", "0", "1"), ("votes-yes-no.csv", "no", "yes")):
        rows = [[str(n), *(yes if i in own else no for i in items)] for n, own in enumerate(chosen)]
        yield name, as_csv([["id", *items], *rows])
    projects = "".join(f"{item};1000;Project {item}\n" for item in items)
    votes = "".join(f"{n};{','.join(sorted(own))}\n" for n, own in enumerate(chosen))
    yield (
        "votes.pb",
        f"PROJECTS\nproject_id;cost;name\n{projects}VOTES\nvoter_id;vote\n{votes}".encode(),
    )


def as_csv(rows: Rows) -> bytes:
    stream = io.StringIO()
    csv.writer(stream).writerows(rows)
    return stream.getvalue().encode()


def as_xlsx(rows: Rows, stray_cell: str | None = None) -> bytes:
    import openpyxl  # type: ignore[import-untyped]

    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    if stray_cell:
        book.active[stray_cell] = "x"
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


def zip_of_zeros(name: str, megabytes: int) -> bytes:
    stream = io.BytesIO()
    with (
        zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as zipped,
        zipped.open(name, "w") as out,
    ):
        for _ in range(megabytes):
            out.write(bytes(limits.MEGABYTE))
    return stream.getvalue()


def files() -> Iterator[tuple[str, bytes]]:
    rows = comments()
    records = [dict(zip(rows[0], row, strict=True)) for row in rows[1:]]
    yield "comments.csv", as_csv(rows)
    yield "comments.txt", "\n".join(text for _, text in rows[1:]).encode()
    yield "comments.json", json.dumps(records).encode()
    yield "comments.jsonl", "\n".join(map(json.dumps, records)).encode()
    yield "comments.xlsx", as_xlsx(rows)
    yield "survey.csv", as_csv(survey(rows))
    yield "survey.xlsx", as_xlsx(survey(rows))
    yield from ballots()
    size = limits.MAX_FILE_BYTES - 10
    yield "too-large.csv", b"x" * (size + 20)
    yield "too-many-rows.csv", b"1,ab\n" * (size // 5)
    yield "only-line-ends.csv", b"\n" * size
    yield "one-line.csv", b"a," * (size // 2)
    yield "too-many-values.json", b"[" + b"{}," * (size // 3) + b"{}]"
    yield "bomb.xlsx", zip_of_zeros("xl/workbook.xml", 400)
    yield "far-corner.xlsx", as_xlsx(rows[:5], "XFD1048576")
    yield "stray-cell.xlsx", as_xlsx(rows[:5], "T1000000")


def cpu_seconds() -> float:
    usages = map(resource.getrusage, (resource.RUSAGE_SELF, resource.RUSAGE_CHILDREN))
    return sum(usage.ru_utime + usage.ru_stime for usage in usages)


def peak_megabytes() -> float:
    """Ours plus the workbook reader's. Our own ru_maxrss would include the parent's peak."""
    own = int(Path("/proc/self/status").read_text().split("VmHWM:")[1].split()[0])
    return (own + resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss) / 1000


def measure(path: Path) -> None:
    start = cpu_seconds()
    try:
        if path.name.startswith("votes"):
            outcome = f"{len(read_votes(path, path.name, VoteOptions()).votes):,} ballots"
        else:
            outcome = f"{len(read_items(path).items):,} items"
    except InvalidInput as error:
        outcome = f"refused: {str(error)[:45]}"
    seconds, size = cpu_seconds() - start, path.stat().st_size / limits.MEGABYTE
    print(f"{path.name:22}{size:6.1f} MB{seconds:6.2f} s{peak_megabytes():6.0f} MB peak  {outcome}")


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        for name, content in files():
            path = Path(folder, name)
            path.write_bytes(content)
            subprocess.run([sys.executable, __file__, str(path)], check=True)
            path.unlink()


if __name__ == "__main__":
    if len(sys.argv) > 1:
        measure(Path(sys.argv[1]))
    else:
        main()
