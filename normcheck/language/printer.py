"""Prints a tree in the order in which it was written: in symbols, or with values put in."""

from __future__ import annotations

import datetime

from normcheck.language import tree

CHOICE, OR, AND, NOT, COMPARISON, SUM, PRODUCT, SIGN, POWER, QUANTITY, ATOM = range(11)
_RANKS = {"or": OR, "and": AND, "in": COMPARISON, "not in": COMPARISON, "+": SUM, "-": SUM, "*": PRODUCT, "/": PRODUCT}


def printed(node: tree.Node, lang: str | None = None) -> str:
    """As it is written in a rule, or with numbers and units as the readers of a language write them."""
    return _Printer(lang).text(node, CHOICE)


def printed_loops(loops: list[tree.Loop]) -> str:
    return _Printer(None).loops(loops)


def rank(node: tree.Node) -> int:
    """How tightly the node binds."""
    return _Printer(None).ranked(node)[1]


class _Printer:
    def __init__(self, lang: str | None) -> None:
        self.lang, self.separator = lang, "; " if lang == "ru" else ", "

    def text(self, node: tree.Node, at_least: int) -> str:
        """The node, in brackets if it binds more loosely than its place demands."""
        text, rank = self.ranked(node)
        return f"({text})" if rank < at_least else text

    def loops(self, loops: list[tree.Loop]) -> str:
        parts = []
        for loop in loops:
            source = f"zip({self._each(loop.sources)})" if len(loop.sources) > 1 else self.text(loop.sources[0], OR)
            conditions = "".join(f" if {self.text(condition, OR)}" for condition in loop.conditions)
            parts.append(f"{', '.join(loop.names)} in {source}{conditions}")
        return " for ".join(parts)

    def ranked(self, node: tree.Node) -> tuple[str, int]:
        match node:
            case tree.Number():
                return self._number(node), SIGN if node.digits[0] == "-" else QUANTITY if node.unit.name else ATOM
            case tree.Figure():
                return node.text(self.lang or "en"), ATOM
            case tree.Constant(value=bool()) if self.lang == "ru":
                return "да" if node.value else "нет", ATOM
            case tree.Constant():
                return _constant(node.value), ATOM
            case tree.Read() | tree.Part():
                return (f"{self.text(node.owner, ATOM)}.{node.name}" if node.owner else node.name), ATOM
            case tree.Compare():
                rest = (f" {op} {self.text(right, SUM)}" for op, right in zip(node.ops, node.operands[1:], strict=True))
                return self.text(node.operands[0], SUM) + "".join(rest), COMPARISON
            case tree.Operation():
                return self._operation(node.op, node.operands)
            case tree.Comprehension():
                return f"[{self.text(node.element, CHOICE)} for {self.loops(node.loops)}]", ATOM
            case tree.Call() | tree.Apply():
                return f"{node.name}({self._arguments(node)})", ATOM
        assert isinstance(node, tree.Name | tree.Variable | tree.Step)
        return node.name, ATOM

    def _number(self, node: tree.Number) -> str:
        if self.lang != "ru":
            return f"{node.digits} {node.written_unit}".rstrip()
        space = "" if node.unit.name.partition("/")[0] in ("", "deg") else " "
        return node.digits.replace(".", ",") + space + node.unit.label("ru", node.digits)

    def _operation(self, op: str, operands: list[tree.Node]) -> tuple[str, int]:
        match op:
            case "list":
                return f"[{self._each(operands)}]", ATOM
            case "index":
                return f"{self.text(operands[0], ATOM)}[{self.text(operands[1], CHOICE)}]", ATOM
            case "if":
                condition, then = (self.text(operand, OR) for operand in operands[:2])
                return f"{then} if {condition} else {self.text(operands[2], CHOICE)}", CHOICE
            case "not":
                return f"not {self.text(operands[0], NOT)}", NOT
            case "neg":
                return f"-{self.text(operands[0], POWER)}", SIGN
            case "^":
                return f"{self.text(operands[0], ATOM)}^{self.text(operands[1], ATOM)}", POWER
        rank = _RANKS[op]
        first = self.text(operands[0], rank if rank >= SUM else rank + 1)
        rest = [self.text(operand, rank + 1) for operand in operands[1:]]
        bracketed = [f"({text})" if rank >= SUM and text.startswith("-") else text for text in rest]
        return f" {op} ".join([first, *bracketed]), rank

    def _arguments(self, node: tree.Call | tree.Apply) -> str:
        keywords = node.keywords if isinstance(node, tree.Call) else []
        texts = [self.text(argument, CHOICE) for argument in node.arguments]
        if len(texts) == 1 and not keywords and isinstance(node.arguments[0], tree.Comprehension):
            return texts[0][1:-1]
        names = [""] * (len(texts) - len(keywords)) + [f"{keyword}=" for keyword in keywords]
        return self.separator.join(name + text for name, text in zip(names, texts, strict=True))

    def _each(self, nodes: list[tree.Node]) -> str:
        return self.separator.join(self.text(node, CHOICE) for node in nodes)


def _constant(value: bool | str | int) -> str:
    if isinstance(value, str):
        return f'"{value}"' if "'" in value else f"'{value}'"
    return str(value).lower() if isinstance(value, bool) else datetime.date.fromordinal(value).isoformat()
