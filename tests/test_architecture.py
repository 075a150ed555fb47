"""Imports run one way, and no Python file knows a norm."""

import ast
import re
import subprocess
import sys

import pytest
from support import ROOT

import normcheck
from normcheck.rulebook.shelf import shipped_ids

PACKAGE = ROOT / "normcheck"
LAYERS = {
    "core": -2,
    "files": -1,
    "model": -1,
    "solvers": 0,
    "language": 1,
    "rulebook": 2,
    "project": 2,
    "engine": 3,
    "review": 4,
    "authoring": 4,
    "report": 5,
    "api": 6,
    "batch": 7,
    "cli": 8,
}
FILES = [path for path in sorted(PACKAGE.rglob("*.py")) if path.parent != PACKAGE or path.stem in LAYERS]


def test_imports_run_downwards():
    upwards = []
    for path in FILES:
        own = path.relative_to(PACKAGE).parts[0].removesuffix(".py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.ImportFrom) and node.module.startswith("normcheck"):
                used = node.module.split(".")[1]
                if used != own and LAYERS[used] >= LAYERS[own]:
                    upwards.append((path.name, node.module))
    assert not upwards


@pytest.mark.parametrize("pattern", ["|".join(shipped_ids()), r"(?<![.\w])(eval|exec)\(|sympify|pickle"])
def test_no_source_file_names_a_pack_or_runs_text(pattern):
    assert not [path.name for path in FILES if re.search(pattern, path.read_text(encoding="utf-8"))]


def test_every_public_name_is_there():
    assert [getattr(normcheck, name).__name__ for name in normcheck.__all__ if name[0] != "_"] == [
        name for name in normcheck.__all__ if name[0] != "_"
    ]


def test_an_ordinary_check_does_not_import_sympy():
    script = "import normcheck, sys; normcheck.check({}).to_dict(); sys.exit('sympy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", script], cwd=ROOT, check=False).returncode == 0
