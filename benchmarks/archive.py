"""An archive of usual projects against the default packs, on one core and on two. Runs on Linux and macOS."""

import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from common import case, megabytes


def fill(folder: Path, count: int) -> Path:
    """Four cases in turn, each under a name of its own."""
    cases = [case(name) for name in ("moscow-raft", "moscow-raft-mistakes", "added-storeys", "piled-tower")]
    folder.mkdir()
    for n in range(count):
        text = json.dumps(cases[n % len(cases)] | {"name": f"Project {n}"}, ensure_ascii=False)
        (folder / f"{n}.json").write_text(text, encoding="utf-8")
    return folder


def run(folder: Path, jobs: int) -> tuple[float, float]:
    """Seconds, and the peak memory of the largest process in MB. Each project gets its report as text."""
    reports = folder.with_name(f"{folder.name}-reports-{jobs}")
    command = [sys.executable, "-m", "normcheck", "check", str(folder), "-o", str(reports), "--jobs", str(jobs)]
    start, process = time.perf_counter(), subprocess.Popen(command, stdout=subprocess.DEVNULL)
    usage = os.wait4(process.pid, 0)[2]
    seconds = time.perf_counter() - start
    assert len(list(reports.glob("*.txt"))) == len(list(folder.iterdir()))
    return seconds, megabytes(usage)


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        for count in (100, 1000):
            folder = fill(Path(scratch, str(count)), count)
            runs = {jobs: run(folder, jobs) for jobs in (1, 2)}
            for jobs, (seconds, peak) in runs.items():
                print(f"{count:5} projects, {jobs} jobs: {count / seconds:5.1f} a second, {peak:.0f} MB")
            print(f"two are {runs[1][0] / runs[2][0]:.2f} times as fast as one", flush=True)


if __name__ == "__main__":
    main()
