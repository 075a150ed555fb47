"""The text of a review file. What is there stays as it is, comments too, and nothing is given that cannot be read."""

from __future__ import annotations

import json
import re
import textwrap
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import yaml

from normcheck.core.document import MOST_BYTES
from normcheck.core.errors import InputError, Place, refusal
from normcheck.core.text import Text, composed
from normcheck.files.yaml_reader import read_yaml
from normcheck.review.records import FORMAT, Record, records_in
from normcheck.review.register import Register, register_in

_HEAD = f"# Decisions of a review. Of several on one result, the last counts.\nformat: {FORMAT}\ndecisions:\n"
_RULE, _INPUTS = (re.compile(rf"^( +){key}: .*\n", re.MULTILINE) for key in ("rule_sha256", "inputs_sha256"))
_REMARKS = re.compile(r"^remarks:.*\n?(?:(?: .*)?\r?\n| .*\Z)*", re.MULTILINE)


def review_text(path: Path, records: list[Record], text: str = "", stored: Sequence[Record] = ()) -> bytes:
    """`text` is the file as it stands, and `stored` what it holds. Those are the first `records`, perhaps restated."""
    register = register_in(read_yaml(text, str(path))) if text.strip() else Register()
    if register.revisions:
        return with_register(path, _with_decisions(path, records, _REMARKS.sub("", text), stored), register)
    return _with_decisions(path, records, text, stored).encode()


def with_register(path: Path, text: str, register: Register) -> bytes:
    """The remarks go last, in place of those that the text has."""
    stored = records_in(read_yaml(text, str(path))) if text.strip() else []
    remarks = yaml.safe_dump({"remarks": register.plain()}, allow_unicode=True, sort_keys=False, width=110)
    for decisions in (_REMARKS.sub("", text).rstrip("\n") + "\n", _rewritten(text, stored)):
        if _holds(decisions + remarks, stored, register):
            return (decisions + remarks).encode()
    raise _unreadable(path)


def _with_decisions(path: Path, records: list[Record], text: str, stored: Sequence[Record]) -> str:
    edited = _edited(text.rstrip("\n") + "\n", stored, records) if stored else None
    if not edited or not _holds(edited, records):
        edited = _rewritten(text, records)
        if not _holds(edited, records):
            raise _unreadable(path)
    return edited


def _rewritten(text: str, records: Sequence[Record]) -> str:
    comments = "".join(line + "\n" for line in re.findall(r"^#.*", text, re.MULTILINE) if line + "\n" not in _HEAD)
    return comments + _HEAD + (_dumped([each.plain() for each in records]) if records else "")


def _unreadable(path: Path) -> InputError:
    message = Text("with this the file could not be read again", "после этой записи файл нельзя было бы прочесть")
    hint = Text(
        "Nothing was written. Use a shorter text, or a second review file.",
        "Ничего не записано. Сократите текст или заведите второй файл решений.",
    )
    return refusal(Place(str(path)), message, hint)


def _edited(text: str, stored: Sequence[Record], records: list[Record]) -> str | None:
    pairs = [(old.plain(), new.plain()) for old, new in zip(stored, records, strict=False)]
    if any(old != new for old, new in pairs):
        if any(len(line.findall(text)) != len(pairs) for line in (_RULE, _INPUTS)):
            return None
        rules, inputs = iter(pairs), iter(pairs)
        text = _INPUTS.sub(lambda line: _restated(line, "inputs_sha256", *next(inputs), add=False), text)
        text = _RULE.sub(lambda line: _restated(line, "rule_sha256", *next(rules), add=True), text)
    indent = re.search(r"^( *)- ", text, re.MULTILINE)
    added = _dumped([each.plain() for each in records[len(stored) :]])
    return text + textwrap.indent(added, indent[1] if indent else "")


def _restated(line: re.Match[str], key: str, old: dict[str, Any], new: dict[str, Any], add: bool) -> str:
    added = {name: value for name, value in new.items() if add and name not in old}
    return (textwrap.indent(_dumped(added), line[1]) if added else "") + line[0].replace(old[key], new[key])


def _dumped(data: object) -> str:
    return yaml.safe_dump(data, allow_unicode=True, sort_keys=False, width=110)


def _holds(text: str, records: list[Record], register: Register | None = None) -> bool:
    def spelled(records: list[Record]) -> str:
        return composed(json.dumps([each.plain() for each in records], ensure_ascii=False))

    try:
        if len(text.encode()) > MOST_BYTES or spelled(records_in(document := read_yaml(text, ""))) != spelled(records):
            return False
        return register is None or len(register_in(document).entries) == len(register.entries)
    except (InputError, UnicodeError):
        return False
