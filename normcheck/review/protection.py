"""Keeps any output off a file that holds a reviewer's work."""

from __future__ import annotations

import contextlib
import re
from collections.abc import Iterable
from pathlib import Path

from normcheck.core.errors import InputError, Place, refusal
from normcheck.core.text import Text
from normcheck.files.reading import read_bytes
from normcheck.files.sheets import SUFFIXES
from normcheck.files.workbooks import read_workbook
from normcheck.review.decisions import read_review
from normcheck.review.sheet import filled_rows, read_sheet_records

_OF_A_REVIEW = [re.compile(rb"\bdecisions[\"']?\s*:"), re.compile(rb"\b(rule|inputs|project)_sha256[\"']?\s*:")]
_ENCRYPTED = "EncryptedPackage".encode("utf-16-le")


def spare_decisions(path: Path, reviews: Iterable[Path] = ()) -> None:
    """Raises `InputError` unless the file holds no decisions, or is a report with only copies of those in `reviews`.

    It goes by content and not by name, and takes in files that are damaged or half filled in.
    """
    try:
        content = read_bytes(path)
    except InputError:
        if path.suffix.lower() in (*SUFFIXES, ".yaml", ".yml"):
            raise _may_hold_decisions(path) from None
        return
    if (content.startswith(b"PK") and b"xl/workbook" in content) or _ENCRYPTED in content:
        _spare_workbook(path, reviews)
    elif all(mark.search(content.replace(b"\0", b"")) for mark in _OF_A_REVIEW):  # UTF-16 too
        raise _holds_decisions(path)


def _spare_workbook(path: Path, reviews: Iterable[Path]) -> None:
    try:
        filled = sum(map(filled_rows, read_workbook(path)))
    except InputError:
        raise _may_hold_decisions(path) from None
    if not filled:
        return
    with contextlib.suppress(InputError):
        kept = {record.said for review in reviews for record in read_review(review)}
        if sum(record.said in kept for record in read_sheet_records(path)) == filled:
            return
    raise _holds_decisions(path)


def _may_hold_decisions(path: Path) -> InputError:
    message = Text(
        "the file cannot be read, and may hold a reviewer's decisions",
        "файл не удаётся прочитать, а в нём могут быть решения эксперта",
    )
    hint = Text(
        "Close it if another program has it open. Otherwise choose another name, or delete it yourself.",
        "Закройте его, если он открыт в другой программе. Иначе выберите другое имя или удалите файл сами.",
    )
    return refusal(Place(str(path)), message, hint)


def _holds_decisions(path: Path) -> InputError:
    message = Text(
        "the file holds a reviewer's decisions, which would be lost", "в файле есть решения эксперта, и они бы пропали"
    )
    hint = Text(
        "Choose another name. To have them in the new report, give this file with --review.",
        "Выберите другое имя. Чтобы решения вошли в новый отчёт, укажите этот файл в --review.",
    )
    return refusal(Place(str(path)), message, hint)
