"""Edits JSON. Its comments are keys, and its numbers keep their spelling."""

from __future__ import annotations

import json
import re
from typing import Any

from normcheck.app.saving.changes import NOT_THE_SAME, WouldLoseError, paired
from normcheck.app.values import Data, as_typed, field_of, pruned
from normcheck.files.json_reader import read_json
from normcheck.model.fields import Model, child_path

_BARE = {
    "number": r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][-+]?[0-9]+)?",
    "integer": r"-?(0|[1-9][0-9]*)",
    "boolean": "true|false",
}


class _Bare(str):
    """It is written without quotes."""


def edited_json(text: str, old: Data, new: Data, model: Model) -> str:
    """`old` is what the text says. Raises `WouldLoseError`."""
    tree = json.loads(text.strip() or "{}", parse_float=_Bare, parse_int=_Bare, parse_constant=_Bare)
    indent = re.search(r'^([ \t]+)"', text, re.MULTILINE)
    edited = _written(_patched(tree, old, new, model, ""), indent[1] if indent else "  ", "\n") + "\n"
    if pruned(as_typed(read_json(edited, "").data, model)) != pruned(new):
        raise WouldLoseError(NOT_THE_SAME)
    return edited


def _patched(node: Any, old: Any, new: Any, model: Model, path: str) -> Any:
    if old == new and node is not None:
        return node
    if isinstance(new, dict):
        had, said = (each if isinstance(each, dict) else {} for each in (node, old))
        return {key: _patched(had.get(key), said.get(key), new[key], model, child_path(path, key)) for key in new}
    if isinstance(new, list):
        before = old if isinstance(old, list) and isinstance(node, list) and len(old) == len(node) else []
        pairs = [((None, None) if a is None else (node[a], before[a]), b) for a, b in paired(before, new)]
        return [_patched(was[0], was[1], new[b], model, f"{path}[]") for was, b in pairs if b is not None]
    field = field_of(model, path)
    return _Bare(new) if new and field and re.fullmatch(_BARE.get(field.kind, ""), new) else new


def _written(value: Any, step: str, line: str) -> str:
    if isinstance(value, _Bare):
        return str(value)
    if not (value and isinstance(value, dict | list)):
        return json.dumps(value, ensure_ascii=False)
    inner = line + step
    if isinstance(value, list):
        return "[" + ",".join(inner + _written(each, step, inner) for each in value) + line + "]"
    entries = (f"{inner}{_written(key, step, inner)}: {_written(each, step, inner)}" for key, each in value.items())
    return "{" + ",".join(entries) + line + "}"
