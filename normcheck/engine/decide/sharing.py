"""Finds the questions that are asked, or were answered, as one."""

from __future__ import annotations

from normcheck.engine.decide.decision import Decision
from normcheck.engine.decide.truths import Subjects
from normcheck.language.rows.explaining import ExplainingEvaluator
from normcheck.model.dataset import Dataset
from normcheck.rulebook.replacements import id_key

Asked = tuple[Decision, int]  # a question, and the position of one of its subjects


def positions_of(decision: Decision, dataset: Dataset) -> dict[str | None, int]:
    """The position of each result by the name of its subject."""
    if decision.gate or decision.no_subjects:
        return {None: 0}
    subjects = Subjects(decision.check, ExplainingEvaluator(dataset))
    return {subjects.name(n): n for n in range(decision.size)}


def shared_questions(decisions: list[Decision], dataset: Dataset) -> dict[Asked, list[Asked]]:
    """For each result that has a question in common with others, all of them, the one that is shown first.

    A result follows its `same_as` only to one that is asked for the same subject, and is as open as itself or was
    settled by the same decision. So whatever a decision left out is still asked.
    """
    sharing = [each for each in decisions if each.check.same_as and each.questions.any()]
    by_id = {id_key(each.check.id): each for each in decisions if each.check.question} if sharing else {}
    follows: dict[Asked, Asked] = {}
    for ours in sharing:
        if theirs := by_id.get(id_key(ours.check.same_as)):
            positions = positions_of(theirs, dataset)
            for name, n in positions_of(ours, dataset).items():
                k = positions.get(name)
                if k is not None and ours.questions[n] and theirs.questions[k] and _fate(ours, n) == _fate(theirs, k):
                    follows[ours, n] = theirs, k
    groups: dict[Asked, list[Asked]] = {}
    for asked, first in follows.items():
        while first in follows:
            first = follows[first]
        groups[asked] = groups.setdefault(first, [first])
        groups[asked].append(asked)
    return groups


def _fate(decision: Decision, n: int) -> str | None:
    """The check on which the decision that settles a result was made."""
    signoff = decision.signoffs.get(n)
    return (signoff.made_on or signoff.id) if signoff and signoff.status else None
