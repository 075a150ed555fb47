"""Demands on the types of nodes, each with its error message."""

from normcheck.core.spelling import suggestion
from normcheck.core.text import Text
from normcheck.language.faults import ExpressionError
from normcheck.language.tree import Node, Number, Operation
from normcheck.language.types import Type, common, list_of


def expect(node: Node, wanted: Type) -> None:
    _adopt_type(node, wanted)
    if common(node.type, wanted) is None or node.type.kind == "nothing":
        raise mismatch(node, wanted.describe(), _hint(node.type, wanted))
    known_choices(node, node.type, wanted)


def expect_kind(node: Node, *kinds: str) -> None:
    if node.type.kind not in kinds:
        raise mismatch(node, _KINDS[kinds[0]], _CHECK)


def expect_list(node: Node, *kinds: str) -> Type:
    """The type of the list's elements, which must be of one of these kinds if any are named."""
    expect_kind(node, "list")
    if kinds and node.type.element.kind not in kinds:
        raise mismatch(
            node, Text("a list, each entry ", "список, каждый элемент которого — ") + _KINDS[kinds[0]], _CHECK
        )
    return node.type.element


def unify(nodes: list[Node]) -> Type:
    """The one type of values that are added, compared or chosen among."""
    model = next((node for node in nodes if not _is_zero(node)), nodes[0])
    result = model.type
    for node in nodes:
        _adopt_type(node, result)
        merged = common(result, node.type)
        if merged is None:
            raise mismatch(node, result.describe(), _hint(node.type, result))
        result = merged
    return result


def list_type(node: Node, element: Type) -> Type:
    if element.kind in ("list", "group", "record"):
        raise mismatch(
            node, Text("a single value", "одно значение"), Text("Use a second `for`.", "Добавьте второй `for`.")
        )
    return list_of(element)


def known_choices(node: Node, given: Type, allowed: Type) -> None:
    """Text that a rule spells out must be among the choices that it meets."""
    if given.kind == "list" and allowed.kind == "list":
        given, allowed = given.element, allowed.element
    for word in sorted(given.written - allowed.values) if allowed.choices else ():
        message = Text(f"unknown value '{word}'", f"недопустимое значение «{word}»")
        raise ExpressionError(node.position, message, suggestion(word, allowed.choices))
    if given.choices and allowed.choices and not given.values & allowed.values:
        message = Text("the two sides have no value in common", "у двух сторон нет ни одного общего значения")
        raise ExpressionError(node.position, message, _CHECK)


def mismatch(node: Node, wanted: Text, hint: Text) -> ExpressionError:
    message = Text("expected ", "ожидается ") + wanted + Text(", found ", ", а здесь ") + node.type.describe()
    return ExpressionError(node.position, message, hint)


def _is_zero(node: Node) -> bool:
    if isinstance(node, Operation):
        return node.op == "list" and not node.operands
    return isinstance(node, Number) and node.value == 0 and not node.unit.name


def _adopt_type(node: Node, wanted: Type) -> None:
    """A bare 0 is the same in every unit, and [] is a list of anything."""
    if _is_zero(node) and wanted.kind == node.type.kind:
        node.type = wanted


def _hint(found: Type, wanted: Type) -> Text:
    if (found.kind, wanted.kind) != ("number", "number"):
        return _CHECK
    unit = wanted.unit.name or found.unit.name
    return Text(
        f"The units must agree. Write the unit after a number, as in 12 {unit}.",
        f"Размерности должны совпадать. Единицу пишут после числа, например 12 {unit}.",
    )


_CHECK = Text("Check which field or value is meant here.", "Проверьте, какое поле или значение здесь нужно.")
_KINDS = {
    "number": Text("a number", "число"),
    "boolean": Text("a condition", "условие"),
    "date": Text("a date", "дата"),
    "text": Text("a single value", "одно значение"),
    "item": Text("an item or a group of fields", "элемент списка или группа полей"),
    "list": Text("a list", "список"),
}
