"""What a finding calls a value: the title of its field, step or formula, or else what is done with those."""

from __future__ import annotations

import functools
import re

from normcheck.core.text import NO_TEXT, Text
from normcheck.engine.explain.labels import own_label
from normcheck.engine.explain.phrases import phrase
from normcheck.language import tree
from normcheck.language.logic import KNOWN
from normcheck.language.rows.evaluator import RowEvaluator, RowFrame
from normcheck.language.rows.fields import row_of
from normcheck.model.fields import list_around

# What a title says in brackets on how to fill the field in.
_ADVICE = re.compile(r" \((?:[01]\b|[^()]*\b(?:плюс|минус|это|plus|minus|positive|negative|is)\b)[^()]*\)")
_OF_A_LIST = {
    "max": Text(" (the greatest)", " (наибольшее значение)"),
    "min": Text(" (the least)", " (наименьшее значение)"),
    "mean": Text(" on average", " в среднем"),
    "sum": Text(" in all", " в сумме"),
    "abs": Text(" (in absolute value)", " (по модулю)"),
    "first": NO_TEXT,
    "last": NO_TEXT,
    "default": NO_TEXT,
}


@functools.lru_cache(maxsize=4096)
def plain_title(title: Text) -> Text:
    return Text(_ADVICE.sub("", title.en), _ADVICE.sub("", title.ru))


class Names:
    """`subject` is the name of the result's subject, which need not be repeated."""

    def __init__(self, evaluator: RowEvaluator, subject: str | None) -> None:
        self.evaluator, self.dataset, self.subjects = evaluator, evaluator.dataset, (subject or "").split("/")

    def title(self, node: tree.Node, frame: RowFrame) -> Text:
        return self.own_title(node, frame) or self._worked_out(node, frame) or phrase(self.evaluator, node, frame)

    def own_title(self, node: tree.Node, frame: RowFrame | None) -> Text:
        """Empty for a value that has no name of its own."""
        match node:
            case tree.Step():
                return node.label.title or self.own_title(node.target, frame)
            case tree.Read():
                return plain_title(self.dataset.model.title(node.source.path))
            case tree.Part():
                return node.owner.type.parts[node.name][1]
            case tree.Apply():
                return node.target.title
            case tree.Variable() if frame:
                return plain_title(own_label(node, frame, self.dataset.model).title)
            case tree.Call(name="default"):
                return self.own_title(node.arguments[0], frame)
            case tree.Operation(op="if") if frame:
                test = self.evaluator.value(node.operands[0], frame)
                return self.own_title(node.operands[1 if test.data else 2], frame) if test.state == KNOWN else NO_TEXT
        return NO_TEXT

    def _worked_out(self, node: tree.Node, frame: RowFrame | None) -> Text:
        if title := self.own_title(node, frame):
            return title
        match tree.resolved(node):
            case tree.Operation(op="neg", operands=[only]):
                return (title := self._worked_out(only, frame)) and title + Text(", negated", " с обратным знаком")
            case tree.Comprehension(element=element):
                return self._worked_out(element, None) or self.list_title(element)
            case tree.Call(name=name, arguments=[only]) if name in _OF_A_LIST:
                return (title := self._worked_out(only, frame)) and title + _OF_A_LIST[name]
        return NO_TEXT

    def list_title(self, node: tree.Node) -> Text:
        """Of the list that holds the item, or the items, that the node gives."""
        kind = node.type.of or node.type
        return plain_title(self.dataset.model.title(kind.path)) if kind.kind == "item" else NO_TEXT

    def entries_title(self, node: tree.Node, frame: RowFrame) -> Text:
        over = tree.resolved(node)
        source = over.loops[-1].sources[0] if isinstance(over, tree.Comprehension) else over
        return (self.own_title(node, frame) or self.list_title(node) or self._worked_out(source, None)) or self.title(
            node, frame
        )

    def whose(self, node: tree.Node, frame: RowFrame) -> str:
        """The item that a field belongs to, unless that is the subject."""
        node = tree.resolved(node)
        if isinstance(node, tree.Call) and node.name in ("default", "abs"):
            return self.whose(node.arguments[0], frame)
        if not isinstance(node, tree.Read) or not (around := list_around(node.source.path)):
            return ""
        owner = self.evaluator.owner(node, frame)
        return self.item(around, row_of(owner.data)) if owner.state == KNOWN else ""

    def item(self, path: str, row: int) -> str:
        """One without an id goes by its position, after the item that holds it."""
        label = self.dataset.label(path, row)
        if label in self.subjects:
            return ""
        label = re.sub("^#", "№ ", label)
        if self.dataset.get(f"{path}[].id", row) is None and (around := list_around(path)):
            return "/".join(filter(None, [self.item(around, int(self.dataset.owners[path][row])), label]))
        return label
