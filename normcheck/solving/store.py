"""The file beside a project that keeps the results of the models, each under the key of its inputs."""

from __future__ import annotations

import contextlib
import hashlib
import json
from pathlib import Path
from typing import Any

from normcheck.core.errors import Place, refusal
from normcheck.core.text import Text
from normcheck.files.writing import locked, replace_whole
from normcheck.solving.runs import Ending, SolverRun

FORMAT = 1
_MOST_OTHERS = 300  # results of other revisions that are kept, so that going back needs no solving


class ResultStore:
    """Without a path it keeps them in memory. An entry that is damaged or was edited counts as not solved."""

    def __init__(self, path: Path | None) -> None:
        self.path = path
        self._entries = self._read() or {}
        self._wanted: set[str] = set()

    def get(self, run: SolverRun) -> Ending | None:
        self._wanted.add(key := run.key)
        with contextlib.suppress(LookupError, TypeError, AttributeError):
            if (entry := self._entries[key])["sha256"] == _seal(key, entry["ending"]):
                return Ending.of(run.solver, entry["ending"])
        return None

    def require_own(self) -> None:
        """Before any time is spent: a file of that name that is not ours is never overwritten."""
        if self.path and self._read() is None:
            message = Text("this is no file of results that can be read", "это не файл результатов или он повреждён")
            raise refusal(Place(str(self.path)), message, Text("Rename or delete it.", "Переименуйте или удалите его."))

    def put(self, run: SolverRun, ending: Ending) -> None:
        """Writes at once, so that an interrupted run keeps what it has finished, and with what others have written."""
        plain = json.loads(json.dumps(ending.plain()))
        entry = {run.key: {"solver": run.solver, "sha256": _seal(run.key, plain), "ending": plain}}
        self._entries |= entry
        if self.path is None:
            return
        with locked(self.path):
            entries = (self._read() or {}) | entry
            for key in [key for key in entries if key not in self._wanted][:-_MOST_OTHERS]:
                del entries[key]
            text = json.dumps({"format": FORMAT, "solved": entries}, ensure_ascii=False, separators=(",", ":"))
            replace_whole(self.path, text.encode(), ())

    def _read(self) -> dict[str, Any] | None:
        if self.path is None or not self.path.exists():
            return {}
        try:
            data = json.loads(self.path.read_bytes())
        except (OSError, ValueError, RecursionError):
            return None
        ours = isinstance(data, dict) and data.get("format") == FORMAT and isinstance(data.get("solved"), dict)
        return data["solved"] if ours else None


def _seal(key: str, ending: Any) -> str:
    return hashlib.sha256(json.dumps([key, ending], sort_keys=True).encode()).hexdigest()
