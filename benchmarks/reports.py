"""Reports on 100 boreholes, as whole processes, here and in another checkout: `reports.py CHECKOUT [ROUNDS]`.

Both read one file: the other checkout's piled tower, grown as `scaling.py` grows it. Times are the least processor
time of the rounds, in which the two take turns. The last column is the cost here of ten times the boreholes.
"""

import json
import subprocess
import sys
import tempfile
from pathlib import Path

from against import ROOT, seconds
from scaling import boreholes

CASE = "cases/piled-tower/project.yaml"
PLAIN = f"import json, normcheck; print(json.dumps(normcheck.Checker().load({CASE!r}).dataset.plain()))"
SIZE = 100


def grown(checkout: Path, count: int, scratch: str) -> str:
    done = subprocess.run([sys.executable, "-E", "-c", PLAIN], cwd=checkout, capture_output=True, check=True)
    project, path = json.loads(done.stdout), Path(scratch) / f"{count}.json"
    boreholes(project, count)
    path.write_text(json.dumps(project), encoding="utf-8")
    return str(path)


def compare(baseline: Path, rounds: int) -> None:
    print(f"{'':6}{'baseline':>10}{'here':>10}{'faster':>8}{f'{10 * SIZE} here':>12}{'cost':>7}")
    with tempfile.TemporaryDirectory() as scratch:
        small, large = (grown(baseline, count, scratch) for count in (SIZE, 10 * SIZE))
        for form in ("text", "json", "html"):
            command = ["-m", "normcheck", "check", "--lang", "ru", "--format", form]
            runs = [[seconds(each, [*command, small], scratch) for each in (baseline, ROOT)] for _ in range(rounds + 1)]
            old, new = map(min, zip(*runs[1:], strict=True))  # the first round fills the caches
            tenfold = seconds(ROOT, [*command, large], scratch)
            print(
                f"{form:6}{old:8.2f} s{new:8.2f} s{old / new:7.1f}×{tenfold:10.2f} s{tenfold / new:6.1f}×", flush=True
            )


if __name__ == "__main__":
    if len(sys.argv) not in (2, 3) or not (Path(sys.argv[1]) / CASE).is_file():
        sys.exit("usage: python benchmarks/reports.py CHECKOUT [ROUNDS]")
    compare(Path(sys.argv[1]).resolve(), int(sys.argv[2]) if sys.argv[2:] else 5)
