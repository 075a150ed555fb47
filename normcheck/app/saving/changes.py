"""What the writers of all formats share: which items of a list are the same ones, and how a writer gives up."""

from __future__ import annotations

import difflib
import itertools
from collections.abc import Sequence
from typing import Any

from normcheck.core.text import Text

NOT_THE_SAME = Text(
    "once written, the file would not be read as what you see here",
    "после записи файл читался бы не так, как показано здесь",
)


class WouldLoseError(Exception):
    """The file cannot take the edits and keep all that it has."""

    def __init__(self, why: Text) -> None:
        self.why = why
        super().__init__(why.en)


def paired(old: Sequence[Any], new: Sequence[Any]) -> list[tuple[int | None, int | None]]:
    """Each item's position before and after, in order. One that was added or removed has None for the other."""
    matcher = difflib.SequenceMatcher(None, list(map(repr, old)), list(map(repr, new)), autojunk=len(old) > 2000)
    spans = matcher.get_opcodes()
    return [pair for _, a, b, c, d in spans for pair in itertools.zip_longest(range(a, b), range(c, d))]
