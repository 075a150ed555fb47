"""Reads JSON with numbers kept as text. The standard parser gives no lines, so a second pass finds them."""

import json
import re

from normcheck.base.document import MOST_DEPTH, Address, Document, repeated_key, too_deep
from normcheck.base.errors import InputError, Place, refusal
from normcheck.base.text import Text

_TOKEN = re.compile(r'"[^"\\]*(?:\\.[^"\\]*)*"|[{}\[\],\n]|[^\s{}\[\],:"]+')


def read_json(text: str, file: str) -> Document:
    try:
        data = json.loads(text, parse_float=str, parse_int=str, parse_constant=str)
    except json.JSONDecodeError as error:
        raise refusal(
            Place(file, error.lineno),
            Text(f"not valid JSON: {error.msg}", f"нарушен синтаксис JSON: {error.msg}"),
            Text(
                f"Check commas, brackets and quotes near column {error.colno}. A decimal comma needs quotes.",
                f"Проверьте запятые, скобки и кавычки у позиции {error.colno}. Число с запятой пишут в кавычках.",
            ),
        ) from None
    except RecursionError:
        raise InputError([too_deep().at(Place(file))]) from None
    document = Document(data, file)
    _find_lines(text, document)
    return document


def _find_lines(text: str, document: Document) -> None:
    lines: dict[Address, int] = {}
    document.lines = lines
    stack: list[str | int] = []
    keys_seen: list[dict[str, int]] = []
    line, expect_key = 1, False
    for match in _TOKEN.finditer(text):
        token = match[0]
        if token == "\n":
            line += 1
        elif token in ("}", "]"):
            stack.pop()
            keys_seen.pop()
            expect_key = False
        elif token == ",":
            if isinstance(stack[-1], int):
                stack[-1] += 1
            else:
                expect_key = True
        elif expect_key:
            stack[-1] = key = json.loads(token)
            if key in keys_seen[-1]:
                place = Place(document.file, line, document.place(tuple(stack)).field)
                document.problems.append(repeated_key(key, keys_seen[-1][key]).at(place))
            keys_seen[-1][key] = lines[tuple(stack)] = line
            expect_key = False
        else:
            lines.setdefault(tuple(stack), line)
            if token in ("{", "["):
                expect_key = token == "{"
                stack.append("" if expect_key else 0)
                keys_seen.append({})
                if len(stack) > MOST_DEPTH:
                    raise InputError([too_deep().at(Place(document.file, line))])
