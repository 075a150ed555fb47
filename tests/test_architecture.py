"""Imports run one way, each thing has one name and one place, and no Python file knows a norm."""

import ast
import collections
import graphlib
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
    "solving": 4,
    "report": 5,
    "api": 6,
    "batch": 7,
    "app": 8,
    "cli": 9,
}
FILES = [path for path in sorted(PACKAGE.rglob("*.py")) if path.parent != PACKAGE or path.stem in LAYERS]


TREES = {
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): ast.parse(path.read_bytes())
    for path in sorted(PACKAGE.rglob("*.py"))
}


def imported(tree):
    """The modules of ours that a module imports: at its top, inside functions, or only for their types."""
    found = set()
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            found |= {alias.name for alias in node.names}
        elif isinstance(node, ast.ImportFrom):
            assert not node.level, "imports are absolute"
            names = [f"{node.module}.{alias.name}" for alias in node.names]
            found |= {name if name in TREES else node.module for name in names}
    return found & set(TREES)


IMPORTS = {name: imported(tree) for name, tree in TREES.items()}


def test_imports_run_downwards():
    def part(module):
        return module.partition(".")[2].partition(".")[0]

    pairs = [(own, used) for own in IMPORTS for used in IMPORTS[own] if part(own) not in ("", "__main__", part(used))]
    assert not [(own, used) for own, used in pairs if not part(used) or LAYERS[part(used)] >= LAYERS[part(own)]]


def test_no_modules_import_each_other_in_a_circle():
    assert len(list(graphlib.TopologicalSorter(IMPORTS).static_order())) == len(IMPORTS)


def test_deciding_never_imports_explaining():
    reached = [name for name in IMPORTS if name.startswith("normcheck.engine.decide")]
    assert reached
    for name in reached:
        reached += IMPORTS[name] - set(reached)
    assert not [name for name in reached if name.startswith("normcheck.engine.explain")]


def test_no_two_public_classes_share_a_name():
    homes = collections.defaultdict(list)
    for module, tree in TREES.items():
        for node in tree.body:
            if isinstance(node, ast.ClassDef) and not node.name.startswith("_"):
                homes[node.name].append(module)
    assert not {name: modules for name, modules in homes.items() if len(modules) > 1}


def test_the_tests_mirror_the_packages():
    tests = ROOT / "tests"
    folders = {path.relative_to(tests).parts[0] for path in tests.glob("*/**/test_*.py")}
    assert folders - {"released"} == {path.parent.name for path in PACKAGE.glob("*/__init__.py")}


NORMS = [each for each in shipped_ids() if each != "consistency"]  # that is also a property of soils


@pytest.mark.parametrize("pattern", ["|".join(NORMS), r"(?<![.\w])(eval|exec)\(|sympify|pickle"])
def test_no_source_file_names_a_pack_or_runs_text(pattern):
    assert not [path.name for path in FILES if re.search(pattern, path.read_text(encoding="utf-8"))]


def test_every_public_name_is_there():
    assert [getattr(normcheck, name).__name__ for name in normcheck.__all__ if name[0] != "_"] == [
        name for name in normcheck.__all__ if name[0] != "_"
    ]


def test_an_ordinary_check_does_not_import_sympy():
    script = "import normcheck, sys; normcheck.check({}).to_dict(); sys.exit('sympy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", script], cwd=ROOT, check=False).returncode == 0
