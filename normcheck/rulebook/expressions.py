"""The parts that checks and formulas share: expressions, `let` steps and guards."""

from collections.abc import Iterable, Iterator

from normcheck.core.errors import Fault
from normcheck.core.text import Text
from normcheck.language.checker import Scope
from normcheck.language.definitions import Formula, Guard
from normcheck.language.expectations import expect
from normcheck.language.parser import KEYWORDS, parse
from normcheck.language.tree import Apply, Node, walk
from normcheck.language.types import BOOLEAN, Type
from normcheck.rulebook import lint
from normcheck.rulebook.entries import Entry


def expression(entry: Entry, scope: Scope, wanted: Type | None = None) -> Node | None:
    def typed(text: str) -> Node:
        node = scope.check(parse(text))
        lint.decimal_commas(entry)
        if wanted:
            expect(node, wanted)
        return node

    return entry.read(typed)


def steps(entry: Entry, scope: Scope) -> tuple[dict[str, Node], Scope]:
    found = {}
    for name, step in entry.items():
        if name in scope.local or name in KEYWORDS:
            message = Text(f"the name '{name}' is taken", f"имя «{name}» уже занято")
            step.report(Fault(message, Text("Choose another.", "Выберите другое.")))
        node = expression(step, scope)
        scope = scope.with_step(name, node)
        if node:
            found[name] = node
    return found, scope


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
