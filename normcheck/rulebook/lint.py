"""Finds what does not stop a pack from running, and is most likely a slip all the same."""

from __future__ import annotations

import re
from collections.abc import Iterable

from normcheck.core.errors import Fault
from normcheck.core.text import Text
from normcheck.language.faults import ExpressionError
from normcheck.language.tree import Node, Step, walk
from normcheck.rulebook.entries import Entry
from normcheck.rulebook.pack import Examples


def unused_steps(entry: Entry, steps: dict[str, Node], roots: Iterable[Node | None]) -> None:
    """`roots` are all the rule's other expressions. If one is broken, what it uses is not known."""
    if any(problem.field.startswith(entry.place.field) for problem in entry.document.problems):
        return
    used: set[str] = set()
    waiting = [root for root in roots if root]
    for root in waiting:
        for step in [node for node in walk(root) if isinstance(node, Step) and node.name not in used]:
            used.add(step.name)
            waiting.append(step.target)
    for name in [name for name in steps if name not in used]:
        message = Text(f"the step '{name}' is unused", f"шаг «{name}» нигде не используется")
        entry["let"][name].advise(
            ExpressionError(0, message, Text("Use it or remove it.", "Используйте или удалите его."))
        )


def decimal_commas(entry: Entry) -> None:
    """`max(1,5 * x)` is a call with two arguments."""
    unquoted = re.sub(r"'[^']*'|\"[^\"]*\"", lambda found: " " * len(found[0]), entry.data)
    if found := re.search(r"(?<![\w.])\d+(,)\d", unquoted):
        message = Text("this comma parts two values", "эта запятая разделяет два значения")
        hint = Text(
            "Write decimals with a point, or put a space after it.", "Дробь пишут с точкой; иначе поставьте пробел."
        )
        entry.advise(ExpressionError(found.start(1), message, hint))


def no_examples(entry: Entry, examples: Examples) -> None:
    if "require" in entry and not list(examples):
        entry.advise(
            Fault(
                Text("the check has no examples", "у проверки нет примеров"),
                Text(
                    "Add `examples`: one that meets it, one that does not, and one on each limit.",
                    "Добавьте `examples`: с выполнением, с нарушением и на каждой границе.",
                ),
            )
        )
