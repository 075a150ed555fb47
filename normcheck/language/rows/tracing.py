"""A row evaluator that also finds out which of the project's values it reads."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

from normcheck.language import tree
from normcheck.language.definitions import called
from normcheck.language.logic import KNOWN
from normcheck.language.rows.evaluator import RowEvaluator, RowFrame
from normcheck.language.rows.fields import row_of
from normcheck.language.rows.values import Value


@dataclass(slots=True, eq=False, repr=False)
class Reads:
    """Fields and their rows. What many subjects share, such as a sum over all boreholes, is kept once, in `parts`."""

    own: dict[tuple[str, int], None] = field(default_factory=dict)
    parts: dict[Reads, None] = field(default_factory=dict)

    def __iter__(self) -> Iterator[tuple[str, int]]:
        found, waiting, seen = set[tuple[str, int]](), [self], {self}
        for reads in waiting:
            yield from (each for each in reads.own if each not in found and not found.add(each))  # type: ignore[func-returns-value]
            waiting += [part for part in reads.parts if part not in seen]
            seen.update(reads.parts)


class TracingEvaluator(RowEvaluator):
    """Adds to `reads`, which the caller replaces for each subject."""

    reads: Reads

    def value(self, node: tree.Node, frame: RowFrame) -> Value:
        home, outer = frame.at(node.level), self.reads
        if home is frame and frame.around and not isinstance(node, tree.Step):
            return super().value(node, frame)
        shared = node.target if isinstance(node, tree.Step) else node
        if shared not in home.reads:
            self.reads = Reads()
            super().value(node, home)
            home.reads[shared], self.reads = self.reads, outer
        outer.parts[home.reads[shared]] = None
        return super().value(node, home)

    def called(self, node: tree.Apply, frame: RowFrame) -> Value:
        """Each call is made anew, so that it is seen to read."""
        return self.applied(called(node), self.inside(node, frame))

    def owner(self, node: tree.Read, frame: RowFrame) -> Value:
        owner = super().owner(node, frame)
        if owner.state == KNOWN:
            self.reads.own[node.source.path, row_of(owner.data)] = None
        return owner
