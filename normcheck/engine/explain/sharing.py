"""Words a question that several clauses share."""

from __future__ import annotations

from normcheck.core.text import Text, joined
from normcheck.engine.results import Result
from normcheck.rulebook.pack import Check


def explain_shared(result: Result, checks: list[Check]) -> None:
    """The first check asks, for all. Its question takes in whatever the others add to it."""
    first, *others = checks
    if result.check is first:
        result.shared_by = others
        result.reason = joined(" ", dict.fromkeys([first.question, *(each.adds for each in others)]))
    else:
        result.shares = first
        result.reason = Text("One question with: ", "Общий вопрос с: ") + first.reference
