"""`diff --cases` from a CSV file: against `batch` on the same rows, and at five times the size."""

import tempfile
from pathlib import Path

from measure import ROOT, TRIBOLEX, print_timings, processes
from real_cases import real_columns

ROWS = 200_000
CHANGE = ROOT / "examples" / "du-table-4-english.yaml"


def main():
    with tempfile.TemporaryDirectory() as folder:
        few, many, output = (Path(folder, name) for name in ("few.csv", "many.csv", "out.csv"))
        real_columns("ggb-du", ROWS, 1).write_csv(few)
        real_columns("ggb-du", 5 * ROWS, 1).write_csv(many)
        commands = {
            f"`batch`, {ROWS:,} rows": [*TRIBOLEX, "batch", few, "-o", output, "--pack", "ggb-du"],
            f"`diff`, {ROWS:,} rows": [*TRIBOLEX, "diff", CHANGE, "--cases", few, "--pack", "ggb-du"],
            f"`diff`, {5 * ROWS:,} rows": [*TRIBOLEX, "diff", CHANGE, "--cases", many, "--pack", "ggb-du"],
        }
        timings = processes(commands, rounds=3, statuses=(0, 1, 3))
    print_timings("`diff --cases` on `ggb-du`", timings, against=next(iter(commands)))


if __name__ == "__main__":
    main()
