"""The parts that checks and formulas share: expressions, `let` steps and guards."""

import contextlib
from collections.abc import Iterable, Iterator

from normcheck.core.errors import Fault
from normcheck.core.text import Text
from normcheck.language.checker import Scope
from normcheck.language.definitions import Formula, Guard
from normcheck.language.expectations import expect
from normcheck.language.parser import KEYWORDS, parse, parse_subjects
from normcheck.language.spans import SpanCounter
from normcheck.language.tree import Apply, Label, Loop, Node, walk
from normcheck.language.types import BOOLEAN, Type
from normcheck.rulebook.entries import Entry


def expression(entry: Entry, scope: Scope, wanted: Type | None = None, is_step: bool = False) -> Node | None:
    entry = entry.spelled()

    def typed(text: str) -> Node:
        entry.expressions.count(entry.document, entry.address, text)
        node = scope.check(parse(text))
        if wanted:
            expect(node, wanted)
        with _counting_spans(entry) as counter:
            return counter.step(node, scope.loops) if is_step else counter.value(node, scope.loops, wanted)

    return entry.read(typed)


def subjects(entry: Entry, scope: Scope) -> tuple[list[Loop], Scope] | None:
    def typed(text: str) -> tuple[list[Loop], Scope]:
        entry.expressions.count(entry.document, entry.address, text)
        loops = parse_subjects(text)
        inside = scope.enter(loops)
        with _counting_spans(entry) as counter:
            counter.enter(loops, scope.loops, scope.level + 1)
        return loops, inside

    return entry.read(typed)


@contextlib.contextmanager
def _counting_spans(entry: Entry) -> Iterator[SpanCounter]:
    counter = SpanCounter()
    yield counter
    for doubt in counter.doubts:
        entry.advise(doubt)


def steps(entry: Entry, scope: Scope) -> tuple[dict[str, Node], Scope]:
    found = {}
    for name, step in entry.items():
        if name in scope.local or name in KEYWORDS:
            message = Text(f"the name '{name}' is taken", f"имя «{name}» уже занято")
            step.report(Fault(message, Text("Choose another.", "Выберите другое.")))
        node = expression(step_value(step), scope, is_step=True)
        scope = scope.with_step(name, node, _label(step))
        if node:
            found[name] = node
    return found, scope


def step_value(step: Entry) -> Entry:
    return step["value"] if isinstance(step.data, dict) else step


def labels(entry: Entry) -> dict[str, Label]:
    return {name: _label(step) for name, step in entry.items() if isinstance(step.data, dict)}


def _label(step: Entry) -> Label:
    return Label(step["symbol"].text, step["title"].text)


def guards(entry: Entry, scope: Scope) -> list[Guard]:
    conditions = [(expression(guard["holds"], scope, BOOLEAN), guard["otherwise"].text) for guard in entry]
    return [Guard(holds, otherwise) for holds, otherwise in conditions if holds]


def formulas_called(nodes: Iterable[Node]) -> Iterator[Formula]:
    calls = (node for root in nodes for node in walk(root) if isinstance(node, Apply))
    return (call.target for call in calls if isinstance(call.target, Formula))


def unambiguous(entry: Entry, nodes: Iterable[Node]) -> None:
    """What is checked at all must not depend on how a formula is read."""
    for formula in formulas_called(nodes):
        if formula.ambiguous:
            message = Text(f"{formula.id} has several readings", f"у формулы {formula.id} несколько прочтений")
            entry.report(Fault(message, Text("Use it in `when` instead.", "Перенесите её в `when`.")))
