"""A whole check of moscow-raft here and in another checkout: `python benchmarks/against.py PATH`.

Each checkout checks its own copy of the case. Times are of the processor, and the two take turns.
"""

import os
import resource
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CASE = "cases/moscow-raft/project.yaml"
LOOP = """
import time, normcheck
checker = normcheck.Checker()
project = PROJECT
def once():
    start = time.process_time()
    checker.check(project).outcome
    return time.process_time() - start
print(sorted(once() for _ in range(21))[10])
"""
WORKS = {
    "start-up": ["-m", "normcheck", "check", "--help"],
    "process": ["-m", "normcheck", "check", CASE],
    "loop, file": ["-c", LOOP.replace("PROJECT", repr(CASE))],
    "loop, dict": ["-c", LOOP.replace("PROJECT", f"checker.load({CASE!r}).dataset.plain()")],
}


def seconds(checkout: Path, arguments: list[str], scratch: str) -> float:
    """A loop times itself. Bytecode is kept, as it is once pip has installed a package."""
    env = os.environ | {"PYTHONPATH": str(checkout), "XDG_CACHE_HOME": scratch, "PYTHONPYCACHEPREFIX": scratch}
    env = {name: value for name, value in env.items() if name not in ("PYTHONDONTWRITEBYTECODE", "NORMCHECK_CACHE")}
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    done = subprocess.run([sys.executable, *arguments], cwd=checkout, env=env, capture_output=True, check=False)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    assert done.stdout and not done.stderr, done.stderr
    return float(done.stdout) if arguments[0] == "-c" else sum(after[:2]) - sum(before[:2])


def compare(baseline: Path, rounds: int) -> None:
    print(f"{'':12}{'baseline':>11}{'here':>11}{'ratio':>7}")
    with tempfile.TemporaryDirectory() as scratch:
        for checkout in (baseline, ROOT):
            seconds(checkout, WORKS["process"], scratch)
        for name, arguments in WORKS.items():
            pairs = [[seconds(each, arguments, scratch) for each in (baseline, ROOT)] for _ in range(rounds)]
            old, new = (1000 * statistics.median(times) for times in zip(*pairs, strict=True))
            print(f"{name:12}{old:8.1f} ms{new:8.1f} ms{statistics.median(b / a for a, b in pairs):7.2f}")


if __name__ == "__main__":
    if len(sys.argv) not in (2, 3) or not (Path(sys.argv[1]) / CASE).is_file():
        sys.exit("usage: python benchmarks/against.py CHECKOUT [ROUNDS]")
    compare(Path(sys.argv[1]).resolve(), int(sys.argv[2]) if sys.argv[2:] else 7)
