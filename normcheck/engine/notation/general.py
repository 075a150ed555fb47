"""A rule's expressions in symbols, with no project and no numbers put in."""

from __future__ import annotations

from collections.abc import Iterator

from normcheck.engine.explain.labels import in_sentence, own_label
from normcheck.engine.explain.phrases import Phrasing
from normcheck.engine.notation import marks
from normcheck.engine.notation.marks import Math
from normcheck.engine.notation.origins import is_written_out
from normcheck.engine.notation.setting import applied
from normcheck.engine.notation.sheet import Term
from normcheck.engine.notation.terms import Symbols
from normcheck.engine.notation.wording import cited
from normcheck.language import tree, vocabulary
from normcheck.language.rows.evaluator import RowFrame
from normcheck.model.fields import Model


def in_loops(frame: RowFrame, loops: list[tree.Loop], level: int) -> RowFrame:
    """A frame that knows what its variables are, and has no values for them."""
    for n, loop in enumerate(loops):
        frame = RowFrame(level + n, frame, loop=loop)
    return frame


class GeneralForm:
    """Of one rule. `terms` gathers the symbols that it has used."""

    def __init__(self, model: Model, lang: str) -> None:
        self.model, self.lang = model, lang
        self.terms: dict[Math, Term] = {}
        self._symbols = Symbols()

    def words(self, node: tree.Node, frame: RowFrame) -> str:
        return Phrasing(self.model, self.lang, frame).of(node)

    def cases(self, node: tree.Node, frame: RowFrame) -> Iterator[tuple[Math, str]]:
        """Each branch of a choice, with the words that say when it is taken."""
        is_choice = False
        while isinstance(node, tree.Operation) and node.op == "if":
            condition, chosen, node = node.operands
            is_choice = True
            yield self.math(chosen, frame), ("если " if self.lang == "ru" else "if ") + self.words(condition, frame)
        yield self.math(node, frame), ("в остальных случаях" if self.lang == "ru" else "otherwise") * is_choice

    def math(self, node: tree.Node, frame: RowFrame) -> Math:
        match node:
            case tree.Number():
                return marks.number(float(node.digits), node.unit, 15, self.lang)
            case tree.Name():
                return marks.symbol("π")
            case tree.Compare() if node.operands[0].type.kind == "number":
                first, *rest = (self.math(each, frame) for each in node.operands)
                pairs = zip(node.ops, rest, strict=True)
                links = [part for op, each in pairs for part in (marks.sign(vocabulary.SIGNS[op]), each)]
                return marks.row(marks.RELATION, first, *links)
            case tree.Comprehension() if node.element.type.kind == "number" and not node.loops[-1].conditions:
                return self.math(node.element, in_loops(frame.at(node.level), node.loops, node.first_level))
            case tree.Call(name="sum", arguments=[listed]):
                return marks.total(self.math(listed, frame))
            case tree.Call() if is_written_out(node) and node.name != "mean":
                return applied(node.name, [self.math(each, frame) for each in node.arguments], self.lang)
            case tree.Operation(op="neg"):
                return marks.negative(self.math(node.operands[0], frame))
            case tree.Operation() if is_written_out(node):
                left, right = (self.math(each, frame) for each in node.operands)
                return marks.operation(vocabulary.SIGNS.get(node.op, node.op), left, right)
        return self._named(node, frame) or Math("words", self.words(node, frame), rank=marks.RELATION)

    def symbol(self, label: tree.Label, is_list: bool, origin: str = "") -> Math | None:
        if not label.symbol:
            return None
        meaning = in_sentence(label.title(self.lang))
        symbol = self._symbols.claim(marks.symbol(label.symbol(self.lang), "i" * is_list), meaning)
        self.terms.setdefault(symbol, Term(symbol, "", meaning, origin))
        return symbol

    def _named(self, node: tree.Node, frame: RowFrame) -> Math | None:
        home = frame.at(node.level)
        if (node.type.of or node.type).kind != "number":
            return None
        if isinstance(node, tree.Variable) and home.loop and home.around:
            return self._named(home.loop.sources[home.loop.names.index(node.name)], home.around)
        origin = cited(node.target.source(self.lang), self.lang) if isinstance(node, tree.Apply) else ""
        return self.symbol(own_label(node, frame, self.model), bool(node.type.of), origin)
