"""Time and memory of reading a workbook as its rows grow tenfold: `tables.py [OTHER_CHECKOUT]`. Linux and macOS."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

import openpyxl
from common import ROOT, megabytes

SIZES = (500, 5000, 50_000)
READ = "import normcheck, sys; normcheck.Checker().load(sys.argv[1])"


def write_project(folder: Path, rows: int) -> Path:
    """A log of five layers to a borehole."""
    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet()
    sheet.append(["№ скв.", "X, м", "Y, м", "Глубина скважины, м", "№ ИГЭ", "Глубина подошвы, м"])
    for n in range(rows):
        hole, layer = divmod(n, 5)
        sheet.append([f"С-{hole}", hole % 100 * 20.5, hole // 100 * 20.5, 30, layer + 1, 4.5 * (layer + 1)])
    book.save(folder / "log.xlsx")
    (folder / "project.yaml").write_text("boreholes: {file: log.xlsx}", encoding="utf-8")
    return folder / "project.yaml"


def measured(checkout: Path, project: Path) -> tuple[float, float]:
    """The least processor time of three whole processes, and the peak memory in MB."""
    runs = []
    for _ in range(3):
        child = subprocess.Popen([sys.executable, "-c", READ, project], cwd=checkout)
        _, status, usage = os.wait4(child.pid, 0)
        assert status == 0
        runs.append((usage.ru_utime + usage.ru_stime, megabytes(usage)))
    return min(runs)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        for size in SIZES:
            path = write_project(Path(scratch), size)
            for each in (ROOT, *map(Path, sys.argv[1:])):
                print("{} rows, {}: {:.2f} s, {:.0f} MB".format(size, each, *measured(each, path)))
