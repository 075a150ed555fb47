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

_HEAD = f"# Decisions of a review. Of several on one result, the last counts.\nformat: {FORMAT}\ndecisions:\n"
_RULE, _INPUTS = (re.compile(rf"^( +){key}: .*\n", re.MULTILINE) for key in ("rule_sha256", "inputs_sha256"))


def review_text(path: Path, records: list[Record], text: str = "", stored: Sequence[Record] = ()) -> bytes:
    """`text` is the file as it stands, and `stored` what it holds. Those are the first `records`, perhaps restated."""
    comments = "".join(line + "\n" for line in re.findall(r"^#.*", text, re.MULTILINE) if line + "\n" not in _HEAD)
    edited = _edited(text.rstrip("\n") + "\n", stored, records) if stored else None
    if not edited or not _holds(edited, records):
        edited = comments + _HEAD + _dumped([each.plain() for each in records])
        if not _holds(edited, records):
            message = Text(
                "with this the file could not be read again", "после этой записи файл нельзя было бы прочесть"
            )
            hint = Text(
                "Nothing was written. Use a shorter text, or a second review file.",
                "Ничего не записано. Сократите текст или заведите второй файл решений.",
            )
            raise refusal(Place(str(path)), message, hint)
    return edited.encode()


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


def _holds(text: str, records: list[Record]) -> bool:
    def spelled(records: list[Record]) -> str:
        return composed(json.dumps([each.plain() for each in records], ensure_ascii=False))

    try:
        return len(text.encode()) <= MOST_BYTES and spelled(records_in(read_yaml(text, ""))) == spelled(records)
    except (InputError, UnicodeError):
        return False
