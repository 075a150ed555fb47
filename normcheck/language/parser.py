"""Text to a tree, by the lark grammar beside this file."""

from __future__ import annotations

import functools
import re
from pathlib import Path
from typing import Any

import lark

from normcheck.core.errors import Fault
from normcheck.core.text import NO_TEXT, Text
from normcheck.core.units import parse_unit
from normcheck.language.faults import ExpressionError
from normcheck.language.tree import Call, Compare, Comprehension, Constant, Loop, Name, Node, Number, Operation, Read
from normcheck.model.values import read_date

MOST_CHARACTERS = 5000
MOST_DEPTH = 50
KEYWORDS = frozenset({"and", "or", "not", "in", "if", "else", "for", "true", "false", "True", "False"})

_QUANTITY = re.compile(r"([0-9]+(?:\.[0-9]+)?(?:[eE]([-+]?[0-9]+))?)\s*(.*)")
_TYPED_MINUS = re.compile(r"""('[^']*'|"[^"]*")|[−–]""")  # outside quotes
_HINTS = {
    "=": Text("Equality is written ==.", "Равенство записывается как ==."),
    "*": Text("A power is written with ^.", "Степень записывается знаком ^."),
    ",": Text("In a rule, decimals take a point: 1.5.", "В правиле дробную часть отделяет точка: 1.5."),
}
_GENERAL_HINT = Text("Check the operators and the brackets.", "Проверьте знаки операций и скобки.")


def parse(text: str) -> Node:
    node: Node = _parse(text, "expression")
    _limit_depth([node])
    return node


def parse_subjects(text: str) -> list[Loop]:
    loops: list[Loop] = _parse(text, "subjects")
    _limit_depth([child for loop in loops for child in loop.children()])
    return loops


def _parse(text: str, start: str) -> Any:
    if len(text) > MOST_CHARACTERS:
        raise _too_large(0)
    try:
        return _parser().parse(_TYPED_MINUS.sub(lambda found: found[1] or "-", text), start=start)
    except lark.UnexpectedInput as error:
        token = getattr(error, "token", None)
        if token is not None and token.type == "$END":
            message = Text("the expression ends too early", "выражение не закончено")
            raise ExpressionError(len(text.rstrip()), message, _GENERAL_HINT) from None
        position = error.pos_in_stream or 0
        found = str(token or text[position : position + 1])
        message = Text(f"unexpected '{found}'", f"здесь не может стоять «{found}»")
        raise ExpressionError(position, message, _HINTS.get(found, _GENERAL_HINT)) from None


@functools.cache
def _parser() -> lark.Lark:
    grammar = Path(__file__).with_name("grammar.lark").read_text(encoding="utf-8")
    return lark.Lark(grammar, start=["expression", "subjects"], parser="lalr", lexer="basic", transformer=_Builder())


def _limit_depth(level: list[Node]) -> None:
    for _ in range(MOST_DEPTH):
        if not (level := [child for node in level for child in node.children()]):
            return
    raise _too_large(level[0].position)


def _too_large(position: int) -> ExpressionError:
    return ExpressionError(
        position,
        Text(
            f"an expression may have {MOST_CHARACTERS} characters and {MOST_DEPTH} levels at most",
            f"в выражении может быть не более {MOST_CHARACTERS} знаков и {MOST_DEPTH} уровней вложенности",
        ),
        Text("Split it into `let` steps.", "Разбейте его на шаги `let`."),
    )


def _at(token: lark.Token) -> int:
    return token.start_pos or 0


def _operation(op: str, *operands: Node) -> Node:
    return Operation(op, list(operands), position=operands[0].position if operands else 0)


@lark.v_args(inline=True)
class _Builder(lark.Transformer[lark.Token, Any]):
    def quantity(self, token: lark.Token) -> Node:
        match = _QUANTITY.fullmatch(token)
        assert match is not None
        digits, exponent, unit = match.groups()
        if len(digits) > 40 or abs(int(exponent or 0)) > 99:
            raise ExpressionError(_at(token), Text("the number is too long", "слишком длинное число"), NO_TEXT)
        try:
            return Number(digits, parse_unit(unit, any_case=False), unit, position=_at(token))
        except Fault as fault:
            spaces = Text(" To multiply by a name, put spaces around *.", " Знак * перед именем отделяйте пробелами.")
            raise ExpressionError(_at(token) + match.start(3), fault.message, fault.hint + spaces) from None

    def date(self, token: lark.Token) -> Node:
        try:
            return Constant(read_date(str(token)).toordinal(), position=_at(token))
        except Fault as fault:
            raise ExpressionError(_at(token), fault.message, fault.hint) from None

    def string(self, token: lark.Token) -> Node:
        return Constant(token[1:-1], position=_at(token))

    def name(self, token: lark.Token) -> Node:
        if token in KEYWORDS:
            return Constant(token.lower() == "true", position=_at(token))
        return Name(str(token), position=_at(token))

    def attribute(self, owner: Node, token: lark.Token) -> Node:
        return Read(owner, str(token), position=_at(token))

    def arithmetic(self, left: Node, op: lark.Token, right: Node) -> Node:
        return Operation(str(op), [left, right], position=_at(op))

    def minus(self, op: lark.Token, operand: Node) -> Node:
        return Operation("neg", [operand], position=_at(op))

    def compare(self, *parts: Any) -> Node:
        return Compare([str(op) for op in parts[1::2]], list(parts[::2]), position=_at(parts[1]))

    def choice(self, then: Node, condition: Node, otherwise: Node) -> Node:
        return _operation("if", condition, then, otherwise)

    def disjunction(self, *operands: Node) -> Node:
        return _operation("or", *operands)

    def conjunction(self, *operands: Node) -> Node:
        return _operation("and", *operands)

    def logical_not(self, operand: Node) -> Node:
        return _operation("not", operand)

    def member(self, item: Node, collection: Node) -> Node:
        return _operation("in", item, collection)

    def non_member(self, item: Node, collection: Node) -> Node:
        return _operation("not in", item, collection)

    def index(self, collection: Node, position: Node) -> Node:
        return _operation("index", collection, position)

    def items(self, *operands: Node) -> Node:
        return _operation("list", *operands)

    def comprehension(self, element: Node, *loops: Loop) -> Node:
        return Comprehension(element, list(loops), position=element.position)

    def subjects(self, *loops: Loop) -> list[Loop]:
        return list(loops)

    def loop(self, names: list[str], source: Node, *conditions: Node) -> Loop:
        zipped = isinstance(source, Call) and source.name == "zip" and not source.keywords
        sources = source.children() if zipped else [source]
        if len(names) != len(sources) or len(set(names)) != len(names):
            raise ExpressionError(
                source.position,
                Text("each list needs one name of its own", "каждому списку нужно одно своё имя"),
                Text("Write: for a, b in zip(xs, ys).", "Пишите так: for a, b in zip(xs, ys)."),
            )
        return Loop(names, sources, list(conditions))

    def names(self, *tokens: lark.Token) -> list[str]:
        return [str(token) for token in tokens]

    def keyword(self, token: lark.Token, value: Node) -> tuple[str, Node]:
        return str(token), value

    def arguments(self, *parts: Node | tuple[str, Node]) -> list[Node | tuple[str, Node]]:
        return list(parts)

    def call_over(self, callee: Node, argument: Node) -> Node:
        return self.call(callee, [argument])

    def call(self, callee: Node, parts: list[Node | tuple[str, Node]] | None) -> Node:
        if isinstance(callee, Read) and isinstance(callee.owner, Name):
            callee = Name(f"{callee.owner.name}.{callee.name}", position=callee.owner.position)
        if not isinstance(callee, Name):
            message = Text("only a function, formula or table can be called", "вызвать можно функцию, формулу, таблицу")
            raise ExpressionError(callee.position, message, Text("Is a * missing?", "Не пропущен ли знак *?"))
        call = Call(callee.name, [], position=callee.position)
        for part in parts or ():
            if isinstance(part, tuple):
                call.keywords.append(part[0])
            elif call.keywords:
                message = Text("named arguments come last", "именованные аргументы должны идти последними")
                raise ExpressionError(part.position, message, Text("Name this one too.", "Назовите и этот аргумент."))
            call.arguments.append(part[1] if isinstance(part, tuple) else part)
        return call
