"""`POST /api/check`: a project as JSON in, the JSON report out. It has nothing to do with the project that is open."""

from __future__ import annotations

import contextlib
from typing import Any

from normcheck.api import Checker
from normcheck.core.document import Document
from normcheck.core.errors import InputError, Place, refusal
from normcheck.core.text import Text
from normcheck.files.json_reader import read_json
from normcheck.files.reading import plain_lines
from normcheck.report import Report


def parsed(body: bytes) -> Document:
    """Raises `InputError` if it is not JSON."""
    try:
        document = read_json(plain_lines(body.decode()), "")
    except UnicodeDecodeError:
        message = Text("the body is not text in UTF-8", "тело запроса не является текстом в UTF-8")
        raise refusal(Place(), message, Text("Send JSON in UTF-8.", "Передайте JSON в кодировке UTF-8.")) from None
    document.names_files = False
    return document


def checked(checker: Checker, document: Document) -> Report:
    """Raises `InputError` with every problem."""
    if isinstance(document.data, dict) and isinstance(document.data.get("rules"), list):
        with contextlib.suppress(InputError):  # its refusals stay in the document, and the rest is read as well
            checker.rulebook_for(document)
        document.data, refused = document.data | {"rules": None}, document.problems
        document.problems = []
        try:
            checker.load(document)
        except InputError as error:
            refused += error.problems
        if refused:
            raise InputError(refused)
    return checker.check(document)


def problems_data(error: InputError, lang: str) -> dict[str, Any]:
    return {
        "problems": [
            {"field": each.field, "line": each.line, "message": each.message(lang), "hint": each.hint(lang)}
            for each in error.problems
        ]
    }
