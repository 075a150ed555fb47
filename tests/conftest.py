import itertools
import os
import tempfile
import textwrap

import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")

# Packs are loaded while the tests are collected, so a fixture would come too late.
_CACHE = tempfile.TemporaryDirectory()
os.environ["NORMCHECK_CACHE"] = _CACHE.name
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # the workers already fill the cores, and its threads spin


@pytest.fixture(autouse=True)
def _english(monkeypatch):
    monkeypatch.setenv("LC_ALL", "C.UTF-8")


@pytest.fixture
def write(tmp_path):
    """Writes text to a new file and gives its path."""
    numbers = itertools.count()

    def write(text, name=None, encoding="utf-8"):
        path = tmp_path / (name or f"file{next(numbers)}.yaml")
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(textwrap.dedent(text).lstrip("\n").encode(encoding))
        return path

    return write
