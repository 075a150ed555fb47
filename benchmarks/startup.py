"""A whole run on the two largest cases against all packs, beside one that only imports the required libraries."""

import compileall
import os
import subprocess
import sys
import tempfile
from pathlib import Path

from common import ROOT, side_by_side

import normcheck
from normcheck.rulebook.shelf import shipped_ids


def measure(case: str) -> None:
    project = ROOT / "cases" / case / "project.yaml"
    command = [sys.executable, "-m", "normcheck", "check", str(project), "--norms", ",".join(shipped_ids())]

    def check(cache: str) -> None:
        done = subprocess.run(command, env=os.environ | {"NORMCHECK_CACHE": cache}, capture_output=True, check=False)
        assert done.stdout and not done.stderr, done.stderr

    def imports() -> None:
        subprocess.run([sys.executable, "-c", "import numpy, sympy, lark, yaml, jsonschema"], check=True)

    with tempfile.TemporaryDirectory() as warm:
        check(warm)
        works = {"imports": imports, "warm": lambda: check(warm), "first": lambda: check(tempfile.mkdtemp(dir=warm))}
        times = side_by_side(works, rounds=9)
    print(case)
    for name, seconds in times.items():
        print(f"{name:8} {seconds:5.2f} s  {seconds / times['imports']:.2f} times the imports")


if __name__ == "__main__":
    compileall.compile_dir(Path(normcheck.__file__).parent, quiet=1)  # as pip does when it installs
    measure("piled-tower")
    measure("underground-car-park")
