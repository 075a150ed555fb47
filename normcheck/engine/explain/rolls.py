"""The subjects that a check goes through, and what they are called. Checks with the same loop share them."""

from __future__ import annotations

from normcheck.core.text import NO_TEXT, Text, joined
from normcheck.engine.decide.truths import Subjects
from normcheck.language.rows.display import value_text
from normcheck.language.rows.evaluator import RowFrame
from normcheck.language.rows.fields import row_of
from normcheck.language.rows.values import Value


class Roll:
    def __init__(self) -> None:
        self.turns: list[tuple[RowFrame, Value]] | None = None
        self._names: dict[int, tuple[str | None, Text, str | None]] = {}

    def names(self, subjects: Subjects, n: int) -> tuple[str | None, Text, str | None]:
        """A subject's name, its words if that is not an id, and where the design documents state it."""
        if n not in self._names:
            dataset, parts, words = subjects.evaluator.dataset, subjects.parts(n), NO_TEXT
            if any(kind.kind != "item" for _, kind in parts):
                words = joined("/", [value_text(value, kind, dataset) for value, kind in parts])
            refs = [dataset.get(f"{k.path}.ref", row_of(v.data)) for v, k in parts if k.kind == "item"]
            self._names[n] = subjects.name(n), words, next(filter(None, refs[::-1]), None)
        return self._names[n]
