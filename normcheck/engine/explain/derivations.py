"""A result's working, which is written out only in the form that something asks for."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, NamedTuple

from normcheck.engine.decide.decision import bounded_work
from normcheck.engine.explain.grounds import Ground
from normcheck.engine.results import Line
from normcheck.language.rows.evaluator import RowEvaluator
from normcheck.rulebook.pack import Check

if TYPE_CHECKING:
    from normcheck.engine.notation.sheet import Worksheet


class FromGrounds(NamedTuple):
    """It holds no grounds itself, since they would keep all that was computed for their subject."""

    check: Check
    grounds: Callable[[], tuple[RowEvaluator, list[Ground]]]

    def lines(self) -> list[Line]:
        from normcheck.engine.explain.working import Working

        with bounded_work(self.check.place):
            evaluator, grounds = self.grounds()
            working = Working(evaluator)
            for ground in grounds:
                if ground.comparison and (ground.comparison.actual or ground.comparison.limit):
                    working.comparison(ground.node, ground.frame, ground.comparison)
            return working.lines

    def worksheet(self, lang: str) -> Worksheet:
        from normcheck.engine.notation.composer import Composer

        with bounded_work(self.check.place):
            evaluator, grounds = self.grounds()
            composer = Composer(evaluator, lang, self.check.pack)
            for ground in grounds:
                composer.add_ground(ground)
            return composer.sheet()
