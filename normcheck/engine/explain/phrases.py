"""Any expression in plain words, made of titles and the labels of choices."""

from __future__ import annotations

from collections.abc import Mapping

from normcheck.core.quantity import Quantity
from normcheck.core.text import Text
from normcheck.engine.explain.labels import in_sentence, item_title, over, own_label
from normcheck.language import printer, tree, vocabulary
from normcheck.language.rows.display import plain_text
from normcheck.language.rows.evaluator import RowEvaluator, RowFrame
from normcheck.language.types import Type
from normcheck.model.fields import Model

_ENCLOSED = {
    "abs": Text("|{}|", "|{}|"),
    "sqrt": Text("√({})", "√({})"),
    "cbrt": Text("∛({})", "∛({})"),
    "ceil": Text("({}, rounded up)", "({}, с округлением вверх)"),
    "floor": Text("({}, rounded down)", "({}, с округлением вниз)"),
    "sorted": Text("{}, in increasing order", "{}, по возрастанию"),
    "distinct": Text("{}, without repeats", "{}, без повторов"),
    "running_sum": Text("{}, as a running total", "{}, нарастающим итогом"),
    "default": Text("{}", "{}"),
    "count": Text("number: {}", "количество: {}"),
    "given": Text("“{}” is given", "указано значение «{}»"),
    "known": Text("“{}” is known", "известно значение «{}»"),
    "elapsed": Text("time from “{}” to “{}”", "время от даты «{}» до даты «{}»"),
    "range": Text("whole numbers from {} up to {}", "целые числа от {} до {}"),
    "sublayers": Text("{} between the depths “{}” and “{}”", "{} между глубинами «{}» и «{}»"),
    "interpolate": Text("{2}, interpolated at {0}", "{2}, по интерполяции при значении «{0}»"),
    "average": Text("{1}, averaged from “{2}” to “{3}”", "{1}, в среднем на участке от «{2}» до «{3}»"),
}
_QUANTIFIERS = {
    "all": Text("in every case", "во всех случаях"),
    "any": Text("in at least one case", "хотя бы в одном случае"),
}
_POWERS = {"2": "²", "3": "³"}


def phrase(evaluator: RowEvaluator, node: tree.Node, frame: RowFrame) -> Text:
    """It starts with a small letter, as inside a sentence."""
    model = evaluator.dataset.model
    return Text(Phrasing(model, "en", frame).of(node), Phrasing(model, "ru", frame).of(node))


def phrase_in_loops(model: Model, node: tree.Node, loops: list[tree.Loop]) -> Text:
    return Text(*(Phrasing(model, lang, RowFrame()).within(loops).of(node) for lang in ("en", "ru")))


class Phrasing:
    """`frame` tells what the variables are. Nothing is evaluated."""

    def __init__(self, model: Model, lang: str, frame: RowFrame, bound: Mapping[str, str] | None = None) -> None:
        self.model, self.lang, self.frame, self.bound = model, lang, frame, bound or {}

    def of(self, node: tree.Node, beside: Type | None = None) -> str:
        """`beside` is the type of what the node is compared with, which has the labels of its words."""
        match node:
            case tree.Number():
                return Quantity(float(node.digits), node.unit).text(12)(self.lang)
            case tree.Constant():
                return plain_text(node.value, beside if beside and beside.choices else node.type)(self.lang)
            case tree.Name():
                return "π"
            case tree.Variable():
                return self._variable(node)
            case tree.Step() | tree.Read() | tree.Apply():
                return self._named(node)
            case tree.Part():
                return in_sentence(node.owner.type.parts[node.name][1](self.lang))
            case tree.Compare():
                return self._comparison(node.ops, node.operands)
            case tree.Operation():
                return self._operation(node, beside)
            case tree.Comprehension():
                return self._listed(node)
        assert isinstance(node, tree.Call)
        return self._call(node)

    def over(self, node: tree.Node) -> str:
        """What a list goes through: «по скважинам, где …»."""
        if isinstance(inner := tree.resolved(node), tree.Comprehension):
            return self.loops(inner.loops)[0]
        if node.type.element.kind == "item":
            return over(self.model, node.type.element.path[:-2])(self.lang)
        if isinstance(inner, tree.Call) and inner.name == "range":
            return self._say("over the serial numbers", "по порядковым номерам")
        if isinstance(inner, tree.Operation):
            return self._say("of the values", "из значений")
        return self._say("over the values “{}”", "по значениям «{}»").format(self.of(node))

    def loops(self, loops: list[tree.Loop]) -> tuple[str, Phrasing]:
        """The words for the loops with their conditions, and the phrasing of what stands inside them."""
        sources = self._say(" and ", " и ").join(dict.fromkeys(self._through(loops)))
        inside = self.within(loops)
        return sources + inside._filters(loops), inside

    def within(self, loops: list[tree.Loop]) -> Phrasing:
        inside = self
        for loop in loops:
            names = dict(zip(loop.names, map(inside._entry, loop.sources), strict=True))
            inside = Phrasing(self.model, self.lang, self.frame, {**inside.bound, **names})
        return inside

    def denied(self, node: tree.Node) -> str:
        match node:
            case tree.Call(name="given"):
                return self._say("“{}” is not given", "не указано значение «{}»").format(self.of(node.arguments[0]))
            case tree.Compare(ops=[op]):
                return self._comparison([vocabulary.DENIED[op]], node.operands)
            case tree.Operation(op="not"):
                return self.of(node.operands[0])
            case tree.Operation(op="in" | "not in"):
                return self._membership(node.op != "in", *node.operands)
            case tree.Operation(op="and" | "or"):
                return self._say("it is not so that ({})", "неверно, что ({})").format(self.of(node))
            case tree.Read():
                return self.of(node) + self._say(" — no", " — нет")
        return self._say("“{}” does not hold", "условие «{}» не выполняется").format(self.of(node))

    def _say(self, en: str, ru: str) -> str:
        return ru if self.lang == "ru" else en

    def _through(self, loops: list[tree.Loop]) -> list[str]:
        sources = [next((s for s in each.sources if s.type.element.kind == "item"), each.sources[0]) for each in loops]
        return [self.within(loops[:n]).over(source) for n, source in enumerate(sources)]

    def _filters(self, loops: list[tree.Loop]) -> str:
        conditions = [self._part(each, printer.AND) for loop in loops for each in loop.conditions]
        return self._say(" (where {})", " (где {})").format(self._say(" and ", " и ").join(conditions)) * bool(
            conditions
        )

    def _entry(self, source: tree.Node) -> str:
        kind = source.type.element
        if isinstance(source, tree.Call) and source.name == "range":
            return vocabulary.RESULTS["range"].title(self.lang)
        return item_title(self.model, kind.path[:-2])(self.lang) if kind.kind == "item" else self.of(source)

    def _variable(self, node: tree.Variable) -> str:
        if node.name in self.bound:
            return self.bound[node.name]
        home, kind = self.frame.at(node.level), node.type
        if home.loop and home.around and node.name in home.loop.names:
            return Phrasing(self.model, self.lang, home.around)._entry(
                home.loop.sources[home.loop.names.index(node.name)]
            )
        label = own_label(node, home, self.model)
        if label.title:
            return in_sentence(label.title(self.lang))
        if kind.kind == "item":
            return item_title(self.model, kind.path[:-2])(self.lang)
        if home.caller:
            call, outer = home.caller
            return Phrasing(self.model, self.lang, outer).of(call.arguments[list(home.variables).index(node.name)])
        if kind.of and kind.of.kind == "item":
            return in_sentence(self.model.title(kind.of.path)(self.lang))
        return label.symbol(self.lang) or node.name

    def _named(self, node: tree.Step | tree.Read | tree.Apply) -> str:
        label = own_label(node, self.frame, self.model)
        if label.title:
            return in_sentence(label.title(self.lang))
        if isinstance(node, tree.Step) and isinstance(node.target, tree.Step | tree.Read | tree.Apply):
            return self._named(node.target)
        return label.symbol(self.lang) or node.name

    def _part(self, node: tree.Node, at_least: int, beside: Type | None = None) -> str:
        words = self.of(node, beside)
        is_phrase = isinstance(node, tree.Call) and node.name in (*vocabulary.PICKS, *_QUANTIFIERS, "count")
        is_compound = isinstance(node, tree.Operation | tree.Compare) and printer.rank(node) < at_least
        return f"({words})" if is_compound or (is_phrase and at_least > printer.SUM) else words

    def _comparison(self, ops: list[str], operands: list[tree.Node]) -> str:
        counted, limit = operands[0], operands[1]
        if isinstance(counted, tree.Call) and counted.name == "count" and ops in ([">"], ["=="]) and _is_zero(limit):
            words = (
                self._say("there are some: ", "имеются: ")
                if ops == [">"]
                else self._say("there are no ", "отсутствуют: ")
            )
            return words + self.of(counted.arguments[0])
        kind = next((each.type for each in operands if each.type.choices), operands[0].type)
        first, *rest = (self._part(each, printer.SUM, kind) for each in operands)
        if kind.kind not in ("number", "date"):
            if isinstance(operands[1], tree.Constant):
                return f"{first} — {self._say('not ', 'не ') * (ops[0] == '!=')}{rest[0]}"
            same = self._say("“{}” and “{}” are the same", "«{}» и «{}» совпадают")
            return (same if ops[0] == "==" else self._say("“{}” and “{}” differ", "«{}» и «{}» различны")).format(
                first, *rest
            )
        return first + "".join(f" {vocabulary.SIGNS[op]} {each}" for op, each in zip(ops, rest, strict=True))

    def _operation(self, node: tree.Operation, beside: Type | None) -> str:
        op, operands = node.op, node.operands
        match op:
            case "list":
                return "; ".join(self.of(each, beside) for each in operands) or self._say("none", "нет")
            case "index":
                return self._say("one of the values “{}”", "одно из значений «{}»").format(self.of(operands[0]))
            case "if":
                words = (self._part(each, printer.OR, beside) for each in operands)
                return self._say("{1} if {0}, or else {2}", "{1}, если {0}, иначе {2}").format(*words)
            case "not":
                return self.denied(operands[0])
            case "neg":
                return "−" + self._part(operands[0], printer.POWER)
            case "in" | "not in":
                return self._membership(op == "in", *operands)
            case "^":
                base, power = (self._part(each, printer.ATOM) for each in operands)
                return base + _POWERS.get(power, self._say(" to the power ", " в степени ") + power)
        rank = printer.rank(node)
        if op in ("and", "or"):
            return self._connected(op, operands)
        if node.type.of:
            return "; ".join(self._part(each, rank) for each in operands)
        return f"{self._part(operands[0], rank)} {vocabulary.SIGNS[op]} {self._part(operands[1], rank + 1)}"

    def _connected(self, op: str, operands: list[tree.Node]) -> str:
        """That a field is given goes without saying where the next condition speaks of its value."""
        read = {
            each.source.path
            for operand in operands
            for each in operand.children()
            if isinstance(each, tree.Read) and not _is_given(operand)
        }
        read |= {path for operand in operands if (path := _some_of(operand))}
        told = [each for each in operands if op == "or" or _is_given(each) not in read]
        parts = [self._part(each, printer.NOT) for each in told]
        word = self._say(" or ", " или ") if op == "or" else self._say(" and ", " и ")
        is_tangled = any(sign in part for part in parts for sign in (" or ", " and ", " или ", " и ", ": "))
        return (";" * is_tangled + word).join(parts)

    def _membership(self, present: bool, item: tree.Node, among: tree.Node) -> str:
        if isinstance(among, tree.Operation) and among.op == "list":
            options = self._say(" or ", " или ").join(self.of(each, item.type) for each in among.operands)
            return f"{self.of(item)} — {self._say('not ', 'не ') * (not present)}{options}"
        has = self._say("“{}” include “{}”", "в перечне «{}» есть «{}»")
        lacks = self._say("“{}” lack “{}”", "в перечне «{}» нет значения «{}»")
        return (has if present else lacks).format(self.of(among), self.of(item, among.type.of))

    def _listed(self, node: tree.Comprehension) -> str:
        words, inside = self.loops(node.loops)
        last = node.loops[-1]
        if isinstance(node.element, tree.Variable) and node.element.name in last.names:
            source = last.sources[last.names.index(node.element.name)]
            return self.within(node.loops[:-1]).of(source) + inside._filters(node.loops)
        return f"{inside._part(node.element, printer.SUM)} {words}"

    def _call(self, node: tree.Call) -> str:
        name, arguments = node.name, node.arguments
        if name in vocabulary.PICKS or name in _QUANTIFIERS:
            word = (vocabulary.PICKS.get(name) or _QUANTIFIERS[name])(self.lang)
            if isinstance(listed := arguments[0], tree.Comprehension):
                words, inside = self.loops(listed.loops)
                return f"{word} {words}: {inside.of(listed.element)}"
            return f"{word} {self._say('of', 'из значений')}: " + "; ".join(map(self.of, arguments))
        if name in _ENCLOSED:
            return _ENCLOSED[name](self.lang).format(*map(self.of, arguments))
        if name in vocabulary.FUNCTIONS:
            return f"{vocabulary.FUNCTIONS[name](self.lang)}({self.of(arguments[0])})"
        return vocabulary.RESULTS[name].title(self.lang)


def _is_zero(node: tree.Node) -> bool:
    return isinstance(node, tree.Number) and not node.amount


def _is_given(node: tree.Node) -> str:
    """The path of the field, if the condition is that it is given."""
    match node:
        case tree.Call(name="given", arguments=[tree.Read() as field]):
            return field.source.path
    return ""


def _some_of(node: tree.Node) -> str:
    """The path of the list, if the condition is on the number of its entries."""
    match node:
        case tree.Compare(operands=[tree.Call(name="count", arguments=[tree.Read() as field]), *_]):
            return field.source.path
    return ""
