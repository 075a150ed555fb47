"""Typesets a tree as MathML, in the order in which it was written."""

from __future__ import annotations

import re
import unicodedata
from html import escape

from normcheck.core.units import Unit
from normcheck.language import tree
from normcheck.language.printer import ATOM, CHOICE, POWER, PRODUCT, SIGN, SUM, printed, rank

SIGNS = {"<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "<": "<", ">": ">", "+": "+", "-": "−", "*": "·"}
_RUSSIAN_FUNCTIONS = {"tan": "tg", "cot": "ctg", "atan": "arctg", "asin": "arcsin", "acos": "arccos", "log10": "lg"}
_GREEK = "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi pi rho sigma tau phi chi psi omega"
_LETTERS = {
    name: unicodedata.lookup(f"greek small letter {name.replace('lambda', 'lamda')}") for name in _GREEK.split()
}


def typeset(node: tree.Node, lang: str) -> str:
    """One element, to go inside `<math>`."""
    return _Setter(lang).element(node)


def text(words: str) -> str:
    return f'<mi mathvariant="normal">{escape(words)}</mi>'


def sign(symbol: str) -> str:
    return f"<mo>{escape(SIGNS.get(symbol, symbol))}</mo>"


def row(*parts: str) -> str:
    return f"<mrow>{''.join(parts)}</mrow>"


def symbol(name: str) -> str:
    """`gamma_w` becomes γ with the index w, and `B0` B with 0. A longer name stays as it is."""
    match = re.fullmatch(rf"({'|'.join(_LETTERS)}|[A-Za-z])(?:_([A-Za-z0-9]{{1,6}})|([0-9]+))?", name)
    if not match:
        return text(name)
    letter, index = f"<mi>{_LETTERS.get(match[1], match[1])}</mi>", match[2] or match[3]
    return f"<msub>{letter}{text(index)}</msub>" if index else letter


class _Setter:
    def __init__(self, lang: str) -> None:
        self.lang = lang

    def element(self, node: tree.Node, at_least: int = CHOICE) -> str:
        """A fraction needs no brackets but under a power."""
        is_fraction = isinstance(node, tree.Operation) and node.op == "/"
        loose = at_least == ATOM if is_fraction else rank(node) < at_least
        return _bracketed(self._bare(node)) if loose else self._bare(node)

    def _bare(self, node: tree.Node) -> str:
        match node:
            case tree.Number():
                return self._number(node.digits, node.unit)
            case tree.Name() | tree.Variable() | tree.Step():
                return symbol(node.name)
            case tree.Compare():
                rest = (
                    sign(op) + self.element(right, SUM) for op, right in zip(node.ops, node.operands[1:], strict=True)
                )
                return row(self.element(node.operands[0], SUM), *rest)
            case tree.Operation(op="+" | "-" | "*" | "/" | "^" | "neg"):
                return self._arithmetic(node.op, node.operands[0], node.operands[-1])
            case tree.Call() | tree.Apply() if not any(isinstance(part, tree.Comprehension) for part in node.arguments):
                return self._call(node)
        return text(printed(node, self.lang))

    def _arithmetic(self, op: str, left: tree.Node, right: tree.Node) -> str:
        if op == "/":
            return f"<mfrac>{self.element(left)}{self.element(right)}</mfrac>"
        if op == "^":
            return f"<msup>{self.element(left, ATOM)}{self.element(right)}</msup>"
        if op == "neg":
            return row(sign("-"), self.element(left, POWER))
        level = PRODUCT if op == "*" else SUM
        signed = printed(right).startswith("-") or rank(right) == SIGN
        return row(self.element(left, level), sign(op), self.element(right, ATOM if signed else level + 1))

    def _call(self, node: tree.Call | tree.Apply) -> str:
        arguments = [self.element(argument) for argument in node.arguments]
        builtin = node.name if isinstance(node, tree.Call) else ""
        if builtin in ("sqrt", "cbrt"):
            return f"<msqrt>{arguments[0]}</msqrt>" if builtin == "sqrt" else f"<mroot>{arguments[0]}<mn>3</mn></mroot>"
        name = _RUSSIAN_FUNCTIONS.get(builtin, node.name) if self.lang == "ru" else node.name
        return row(text(name), _bracketed(row(sign(";" if self.lang == "ru" else ",").join(arguments))))

    def _number(self, digits: str, unit: Unit) -> str:
        mantissa, _, exponent = digits.lower().replace("-", "−").partition("e")
        parts = [f"<mn>{mantissa.replace('.', ',') if self.lang == 'ru' else mantissa}</mn>"]
        if exponent:
            power = re.sub(r"^\+?(−?)0*(?=\d)", r"\1", exponent)
            parts += [sign("*"), f"<msup><mn>10</mn><mn>{power}</mn></msup>"]
        if unit.name:
            parts.append(text("°" if unit.name == "deg" else "\u00a0" + unit.label(self.lang, digits)))
        return row(*parts)


def _bracketed(element: str) -> str:
    return row("<mo>(</mo>", element, "<mo>)</mo>")
