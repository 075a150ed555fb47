"""Says in words what decided a condition."""

from __future__ import annotations

from normcheck.core.text import NO_TEXT, Text, joined
from normcheck.engine.explain.grounds import Ground
from normcheck.engine.results import Comparison
from normcheck.language import tree
from normcheck.language.logic import KNOWN
from normcheck.language.printer import printed
from normcheck.language.rows.display import value_text
from normcheck.language.rows.evaluator import RowEvaluator, RowFrame
from normcheck.language.rows.fields import row_of
from normcheck.language.types import Type
from normcheck.model.fields import list_around

_LACK = Text(" lack", " — отсутствует")
RELATIONS = {
    "<=": Text("at most ", "не более "),
    ">=": Text("at least ", "не менее "),
    "<": Text("less than ", "менее "),
    ">": Text("more than ", "более "),
    "==": NO_TEXT,
    "!=": Text("other than ", "не "),
}
REQUIRED, RECOMMENDED, THRESHOLD = (
    Text(", required ", ", требуется "),
    Text(", recommended ", ", рекомендуется "),
    Text(", and the condition is ", ", а по условию "),
)


EXPECTED = Text(", but by the other data it must be ", ", а по остальным данным должно быть ")


class Findings:
    """`subject` is the name of the result's subject, which findings about it need not repeat."""

    def __init__(self, evaluator: RowEvaluator, subject: str | None, most: int = 6) -> None:
        self.most = most
        self.evaluator, self.dataset, self.subjects = evaluator, evaluator.dataset, (subject or "").split("/")

    def text(self, grounds: list[Ground], verb: Text) -> Text:
        about: dict[Text, dict[Text, None]] = {}
        compared = {self._title(each.node.children()[0], each.frame) for each in grounds if each.comparison}
        for ground in grounds:
            for title, finding in self._findings(ground, verb):
                if title in compared and isinstance(ground.node, tree.Call) and ground.node.name == "given":
                    continue  # the comparison gives the value
                about.setdefault(title, {})[finding] = None
        parts = [joined(": ", [title, joined("; ", findings)]) for title, findings in about.items()]
        return joined(". ", parts[: self.most] + [Text.of("…")] * (len(parts) > self.most))

    def _findings(self, ground: Ground, verb: Text) -> list[tuple[Text, Text]]:
        node, frame = ground.node, ground.frame
        if ground.comparison:
            return [self._comparison(node.children()[0], frame, ground.comparison, verb)]
        if isinstance(node, tree.Call) and node.name == "given" and not self.evaluator.value(node, frame).data:
            return [(self._title(node.arguments[0], frame), Text("not given", "не указано"))]
        if isinstance(node, tree.Operation) and node.op in ("in", "not in"):
            item, collection = node.operands
            if isinstance(collection := tree.resolved(collection), tree.Read):
                present = self.evaluator.value(node, frame).data == (node.op == "in")
                absent = Text(" include none of", " — нет ни одного из") if ground.alternative else _LACK
                verb = Text(" include", " — есть") if present else absent
                return [(self._title(collection, frame) + verb, self._text(item, frame, collection.type.element))]
        facts = self._facts(node, frame)
        return facts or [(NO_TEXT, printed(node) + ": " + self._text(node, frame, node.type))]

    def _comparison(self, actual: tree.Node, frame: RowFrame, comparison: Comparison, verb: Text) -> tuple[Text, Text]:
        value, limit = comparison.sides
        return self._title(actual, frame), value + verb + RELATIONS[comparison.relation] + limit

    def _facts(self, node: tree.Node, frame: RowFrame) -> list[tuple[Text, Text]]:
        """The values of the fields that a condition reads, and the lists that its loops go through."""
        node = tree.resolved(node)
        titled = isinstance(node, tree.Apply) and node.target.title and node.type.kind != "item"
        if (
            titled
            or isinstance(node, tree.Read | tree.Part)
            or (isinstance(node, tree.Variable) and node.type.kind != "item")
        ):
            known = self.evaluator.value(node, frame).state == KNOWN
            return [(self._title(node, frame), self._text(node, frame, node.type))] if known else []
        parts = node.loops[0].sources if isinstance(node, tree.Comprehension) else node.children()
        return [fact for part in parts for fact in self._facts(part, frame)]

    def _text(self, node: tree.Node, frame: RowFrame, kind: Type) -> Text:
        value = self.evaluator.value(node, frame)
        if kind.kind == "list" and not value.entries:
            return Text("none", "нет")
        return value_text(value, kind, self.dataset)

    def _title(self, written: tree.Node, frame: RowFrame) -> Text:
        node = tree.resolved(written)
        if isinstance(node, tree.Call) and node.name == "default":
            node = node.arguments[0]
        if isinstance(node, tree.Part):
            return node.owner.type.parts[node.name][1]
        if isinstance(node, tree.Apply) and node.target.title:
            return node.target.title
        if isinstance(node, tree.Call) and node.name == "count" and isinstance(node.arguments[0], tree.Read):
            return self._title(node.arguments[0], frame) + Text(", number", ", количество")
        if not isinstance(node, tree.Read):
            return Text.of(printed(written))
        title, owner = self.dataset.model.title(node.source.path), self.evaluator.owner(node, frame)
        if (around := list_around(node.source.path)) and owner.state == KNOWN:
            label = self.dataset.label(around, row_of(owner.data))
            return title if label in self.subjects else title + f" ({label})"
        return title
