"""The working of the governing row of each calculation."""

from __future__ import annotations

from normcheck.engine.decide.decision import bounded_work
from normcheck.engine.notation.composer import Composer
from normcheck.engine.notation.sheet import Worksheet
from normcheck.engine.notation.worksheets import of_expression
from normcheck.engine.topics.figures import TopicSubject
from normcheck.engine.topics.filling import unplaced
from normcheck.engine.topics.study import Study
from normcheck.engine.topics.turns import Turns
from normcheck.language.rows.evaluator import RowEvaluator, RowFrame


def worksheets(study: Study, subject: TopicSubject, lang: str) -> list[Worksheet]:
    """One for each outcome. A later one cites what an earlier one has worked out, but alternatives stand alone.

    An alternative that the project passes over has none.
    """
    turns, sheets = Turns(unplaced(study.dataset)), []
    shared: dict[RowEvaluator, tuple[Composer, RowFrame]] = {}
    for outcome in subject.outcomes:
        if not (row := outcome.governing) or not study.counts(outcome.method):
            sheets.append(Worksheet(lang))
            continue
        evaluator, frame = turns.at(row.turn, row.readings)
        composer = Composer(evaluator, lang, study.pack.id)
        if not outcome.method.chosen_by:
            composer, first = shared.setdefault(evaluator, (composer, frame.at(subject.turn.frame.level)))
            frame = frame if outcome.method.across else first
        with bounded_work(study.topic.place):
            sheets.append(of_expression(evaluator, outcome.method.step, frame, lang, composer))
    return sheets
