"""A row evaluator for those who explain: it stops at what decides, and keeps the turns that may be looked into."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from normcheck.language import tree
from normcheck.language.definitions import Formula
from normcheck.language.logic import KNOWN
from normcheck.language.rows import wholesale
from normcheck.language.rows.evaluator import RowEvaluator, RowFrame
from normcheck.language.rows.values import ListEntry, Value, resting_on
from normcheck.language.work import Work
from normcheck.model.dataset import Dataset

_Turn = tuple[RowFrame, Value]
_FIRST_TURNS = 3  # one of them often decides `any`


class ExplainingEvaluator(RowEvaluator):
    """It keeps only the turns of loops that stand in no other loop, so its memory grows as one list does."""

    def __init__(
        self, dataset: Dataset, readings: Mapping[Formula, int] | None = None, shared: Work | None = None
    ) -> None:
        super().__init__(dataset, readings, shared=shared)
        self._kept: dict[tuple[int, int, int], tuple[RowFrame, list[_Turn]]] = {}
        self._in_a_loop = False

    def forget(self, everything: bool = False) -> None:
        """Drops the turns that belong to one subject, or all of them."""
        if self._kept:
            self._kept = {key: kept for key, kept in self._kept.items() if kept[0] is self.root and not everything}

    def turns(self, loops: list[tree.Loop], frame: RowFrame, level: int) -> Iterable[_Turn]:
        home, kept = self._kept.get((id(loops), level, id(frame.computed)), (None, None))
        if kept is None:
            return super().turns(loops, frame, level)
        return kept if home is frame else ((_within(frame, level, inside), belongs) for inside, belongs in kept)

    def listed(self, node: tree.Comprehension, frame: RowFrame) -> Value:
        return self._in_one_go(node, frame) or self._by_turns(node, frame, "")[0]

    def decided_early(self, node: tree.Call, frame: RowFrame) -> Value | None:
        listed = node.arguments[0]
        if not isinstance(listed, tree.Comprehension) or listed in (home := frame.at(listed.level)).computed:
            return None
        value, decides = self._by_turns(listed, home, node.name)
        if not decides:
            home.computed[listed] = value
        return value if decides else None

    def _in_one_go(self, node: tree.Comprehension, frame: RowFrame) -> Value | None:
        least = wholesale.LONG * (2 if self._in_a_loop else 1)
        if len(self.value(node.loops[0].sources[0], frame).entries) < least:
            return None
        return wholesale.in_one_go(node, frame, self.dataset, self.readings, self.shared)

    def _by_turns(self, node: tree.Comprehension, frame: RowFrame, until: str) -> tuple[Value, bool]:
        """The list, or else the entry that decides the function named by `until`, and whether it is that."""
        self.value(node.loops[0].sources[0], frame)  # it stands outside the loop
        was_in_a_loop = self._in_a_loop
        entries, turns, ruled_out = list[ListEntry](), list[_Turn](), list[Value]()
        try:
            self._in_a_loop = True
            for n, (inside, kept) in enumerate(super().turns(node.loops, frame, node.first_level)):
                if n == _FIRST_TURNS and until == "any":
                    self._in_a_loop = was_in_a_loop
                    if whole := self._in_one_go(node, frame):
                        return whole, False
                    self._in_a_loop = True
                if kept.data or kept.state:
                    value = self.value(node.element, inside)
                    is_sure = until and kept.state == value.state == KNOWN
                    if is_sure and (not entries if until == "first" else bool(value.data) == (until == "any")):
                        return value.noting(kept.notes), True
                    entries.append(ListEntry(value, kept))
                elif kept.notes:
                    ruled_out.append(kept)
                if not was_in_a_loop:
                    turns.append((inside, kept))
        finally:
            self._in_a_loop = was_in_a_loop
        if not was_in_a_loop:
            self._kept[id(node.loops), node.first_level, id(frame.computed)] = frame, turns
        return resting_on(ruled_out, entries) if ruled_out else Value(entries), False


def _within(home: RowFrame, level: int, frame: RowFrame) -> RowFrame:
    """A view of a turn that stands in another view of its home, which may know the caller."""
    around = _within(home, level, frame.around) if frame.level > level and frame.around else home
    own = frame.variables, frame.computed, frame.reads, frame.calls
    return RowFrame(frame.level, around, *own, None, None, None, frame.loop, frame.position)
