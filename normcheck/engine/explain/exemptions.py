"""Why a check does not apply: the first condition that is not met, and no more."""

from __future__ import annotations

from normcheck.core.text import Text
from normcheck.engine.explain import findings
from normcheck.engine.explain.findings import Findings
from normcheck.engine.explain.grounds import grounds
from normcheck.language import tree
from normcheck.language.rows.evaluator import RowEvaluator, RowFrame
from normcheck.language.rows.values import Value

_OPENING = Text("Does not apply. ", "Не применяется. ")


def exemption(evaluator: RowEvaluator, when: tree.Node, frame: RowFrame, subject: str | None) -> Text:
    why = grounds(evaluator, when, frame, extent="enough")
    return _OPENING + Findings(evaluator, subject).text(why, findings.THRESHOLD)


def common_exemption(evaluator: RowEvaluator, when: tree.Node) -> tuple[Text, Value] | None:
    """The reason and its basis, if the project as a whole fails a part of the condition, whatever the subject."""
    when = tree.resolved(when)
    if not when.level:
        value = evaluator.value(when, evaluator.root)
        if not value.false:
            return None
        key, worded = _deciding_part(evaluator, when), evaluator.root.known_calls or {}
        if key not in worded:  # many checks fail the same part
            worded[key] = Value(exemption(evaluator, key, evaluator.root, None))
        return worded[key].data, value
    parts = when.operands if isinstance(when, tree.Operation) and when.op == "and" else []
    return next(filter(None, (common_exemption(evaluator, part) for part in parts)), None)


def _deciding_part(evaluator: RowEvaluator, false: tree.Node) -> tree.Node:
    node = tree.resolved(false)
    if isinstance(node, tree.Operation) and node.op == "and":
        part = next(each for each in node.operands if evaluator.value(each, evaluator.root).false)
        return node if isinstance(part, tree.Constant) else _deciding_part(evaluator, part)
    return node
