"""Edits YAML and keeps its comments.

ruamel.yaml does that, but it lays out anew all that it writes. So it is given only the smallest part that holds each
change, and the rest of the text stays as it is.
"""

from __future__ import annotations

import contextlib
import io
import re
import textwrap
from collections import Counter
from collections.abc import Iterator
from typing import Any

import yaml
from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedMap, CommentedSeq
from ruamel.yaml.error import YAMLError
from ruamel.yaml.resolver import VersionedResolver

from normcheck.app.saving.changes import NOT_THE_SAME, WouldLoseError, paired
from normcheck.app.values import Data, pruned
from normcheck.core.errors import InputError
from normcheck.files.yaml_reader import read_yaml

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_Splice = tuple[int, int, str]


class _ScalarsAsText(VersionedResolver):
    """As in our own reader: `1.10` and `no` are text, and are written back as they stand."""

    def resolve(self, kind: Any, value: Any, implicit: Any) -> Any:
        tag = super().resolve(kind, value, implicit)
        typed = str(tag).endswith((":bool", ":int", ":float", ":timestamp", ":value"))
        return self.DEFAULT_SCALAR_TAG if typed else tag


def edited_yaml(text: str, old: Data, new: Data) -> str:
    """`old` is what the text says. Raises `WouldLoseError`."""
    for write in (_by_parts, _rewritten):
        with contextlib.suppress(YAMLError, yaml.YAMLError, InputError):
            edited = write(text, old, new).rstrip("\n") + "\n"
            # A comment that stood on a removed item has nowhere to be but at the end.
            edited += "".join(f"{each}\n" for each in (_comments(text) - _comments(edited)).elements())
            read = read_yaml(edited, "")
            if not read.problems and pruned(read.data) == pruned(new):
                return edited
    raise WouldLoseError(NOT_THE_SAME)


def _comments(text: str) -> Counter[str]:
    scalars: list[Any] = [each for each in yaml.scan(text, _LOADER) if isinstance(each, yaml.ScalarToken)]
    spans = [(each.start_mark.index, each.end_mark.index) for each in scalars]
    starts, ends = [0, *(end for _, end in spans)], [*(start for start, _ in spans), len(text)]
    between = (text[start:end] for start, end in zip(starts, ends, strict=True))
    return Counter(found.strip() for part in between if "#" in part for found in re.findall("#.*", part))


def _by_parts(text: str, old: Data, new: Data) -> str:
    if (root := yaml.compose(text, _LOADER)) is None:
        return text + "\n" * bool(text) + _rewritten("", {}, new)
    for start, end, part in sorted(_splices(text, root, old, new), key=lambda each: each[0])[::-1]:
        text = text[:start] + part + text[end:]
    return text


def _splices(text: str, node: Any, old: Any, new: Any) -> Iterator[_Splice]:
    start = node.start_mark.index
    if old == new:
        return
    if isinstance(node, yaml.ScalarNode):
        yield start, node.end_mark.index, _dumped(_in_line(CommentedSeq([_made(new)])), text)[1:-1]
        return
    if isinstance(node, yaml.MappingNode):
        entries = {key.value: (key, value) for key, value in node.value}
        changed = [key for key in old | new if key not in new or old.get(key) != new[key]]
        within = [key for key in changed if key in entries and _is_alike(entries[key][1], old.get(key), new.get(key))]
        if not node.flow_style or within == changed:
            for key in changed:
                if key in within:
                    yield from _splices(text, entries[key][1], old[key], new[key])
                else:
                    parts = ({key: each[key]} if key in each else {} for each in (old, new))
                    yield _entry(text, node, entries.get(key), *parts)
            return
    elif len(old) == len(new) and all(
        a == b or _is_alike(n, a, b) for n, a, b in zip(node.value, old, new, strict=True)
    ):
        for each in zip(node.value, old, new, strict=True):
            yield from _splices(text, *each)
        return
    end = node.end_mark.index if node.flow_style else _end(text, node)
    yield start, end, _part(text, node.start_mark, end, old, new)


def _is_alike(node: Any, old: Any, new: Any) -> bool:
    """Whether the change lies within the node, and leaves its kind."""
    if isinstance(node, yaml.ScalarNode):
        return isinstance(new, str) and bool(node.value) and node.style not in ("|", ">")
    return type(old) is type(new) and bool(old) and bool(new)


def _entry(text: str, group: Any, entry: tuple[Any, Any] | None, old: Data, new: Data) -> _Splice:
    """One key of a group that has a line for each."""
    if entry is None:
        end, indent = _end(text, group), " " * group.value[0][0].start_mark.column
        return end, end, "\n" + textwrap.indent(_dumped(_made(new, False), text), indent) if pruned(new) else ""
    start, end = entry[0].start_mark.index, _end(text, entry[1])
    if (part := _part(text, entry[0].start_mark, end, old, new)) != "{}":
        return start, end, part
    line = text.rfind("\n", 0, start)
    return (start if line < 0 or text[line:start].strip() else line), end, ""


def _end(text: str, node: Any) -> int:
    """That of the line on which the node ends. The parser's own mark lies past the comments that follow."""
    while isinstance(node, yaml.CollectionNode) and not node.flow_style:
        node = node.value[-1][1] if isinstance(node, yaml.MappingNode) else node.value[-1]
    is_folded = getattr(node, "style", None) in ("|", ">")
    last = len(text[: node.end_mark.index].rstrip()) if is_folded else node.end_mark.index
    return text.find("\n", last) % (len(text) + 1)


def _part(text: str, mark: Any, end: int, old: Any, new: Any) -> str:
    indent = " " * mark.column
    lines = [line.removeprefix(indent) for line in text[mark.index : end].split("\n")]
    written = _dumped(_patched(_ruamel(text).load("\n".join(lines) + "\n"), old, new), text)
    if written.startswith("  -"):  # the indent of a list's dashes is counted from a key, and here is none
        written = "\n".join(line.removeprefix("  ") for line in written.split("\n"))
    return textwrap.indent(written, indent).lstrip(" ")


def _rewritten(text: str, old: Data, new: Data) -> str:
    return _dumped(_patched(_ruamel(text).load(text) or CommentedMap(), old, new, True), text)


def _patched(node: Any, old: Any, new: Any, is_root: bool = False) -> Any:
    if old == new:
        return node
    if getattr(getattr(node, "anchor", None), "value", None) and not is_root:  # others share it, and must not change
        return _made(new)
    if isinstance(node, CommentedMap) and isinstance(old, dict) and isinstance(new, dict):
        for key in [key for key in old if key not in new and key in node]:
            if node.merge or (old[key] is not None and key in node.ca.items and not node.fa.flow_style()):
                node[key] = None  # the key stays for its comment's sake, or to hide what `<<` would give
            else:
                del node[key]
        for key in [key for key in new if old.get(key) != new[key]]:
            node[key] = _patched(node.get(key), old.get(key), new[key])
        return node
    if isinstance(node, CommentedSeq) and isinstance(old, list) and isinstance(new, list) and old and new:
        position = 0
        for before, after in paired(old, new):
            if after is None:
                del node[position]
            elif before is None:
                node.insert(position, _made(new[after], True))
            elif old[before] != new[after]:
                node[position] = _patched(node[position], old[before], new[after])
            position += after is not None
        return node
    return _made(new)


def _made(value: Any, in_line: bool = False) -> Any:
    """An item of plain values takes one line, as does a list of them."""
    if isinstance(value, dict):
        group = CommentedMap((key, _made(each)) for key, each in value.items())
        return _in_line(group) if in_line and _is_plain(value.values()) else group
    if isinstance(value, list):
        items = CommentedSeq(_made(each, True) for each in value)
        return _in_line(items) if _is_plain(value) else items
    return None if value is None else str(value)


def _is_plain(values: Any) -> bool:
    return not any(isinstance(each, dict | list) for each in values)


def _in_line(node: Any) -> Any:
    node.fa.set_flow_style()
    return node


def _ruamel(text: str) -> YAML:
    """It indents lists as the text does."""
    made = YAML()
    made.Resolver, made.preserve_quotes, made.width = _ScalarsAsText, True, 4096
    made.indent(mapping=2, **({} if re.search("^- ", text, re.MULTILINE) else {"sequence": 4, "offset": 2}))
    return made


def _dumped(node: Any, text: str) -> str:
    stream = io.StringIO()
    _ruamel(text).dump(node, stream)
    return stream.getvalue().rstrip("\n")
