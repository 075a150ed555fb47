"""The values of sheets, from calamine.

It lays a sheet out whole, and ends the process if memory runs short. We know how large a sheet of .xlsx is before it
does that. For the other formats it believes sizes that the file merely states, so it runs in a process of its own:
this file as a script, which is why it imports nothing of ours.
"""

import contextlib
import datetime
import io
import json
import subprocess
import sys
from typing import Any

from python_calamine import CalamineWorkbook

Values = dict[tuple[int, int], Any]
_MOST_MEMORY, _MOST_SECONDS = 1_500_000_000, 60


def opened(content: bytes) -> CalamineWorkbook:
    return CalamineWorkbook.from_filelike(io.BytesIO(content))


def values_of(book: CalamineWorkbook, name: str) -> Values:
    rows = book.get_sheet_by_name(name).to_python(skip_empty_area=False)
    return {
        (n, k): value
        for n, row in enumerate(rows)
        if row.count("") < len(row)
        for k, value in enumerate(row)
        if value != ""
    }


def values_apart(content: bytes, names: list[str]) -> dict[str, Values]:
    """Raises `subprocess.SubprocessError` if the file cannot be read."""
    request = json.dumps(names).encode() + b"\n" + content
    command = [sys.executable, "-P", __file__]
    answer = subprocess.run(command, input=request, capture_output=True, timeout=_MOST_SECONDS, check=True).stdout
    sheets = json.loads(answer, object_hook=_restored)
    return {name: {(n, k): value for n, k, value in cells} for name, cells in zip(names, sheets, strict=True)}


def _restored(stored: dict[str, str]) -> datetime.date | datetime.time:
    return datetime.datetime.fromisoformat(stored["date"]) if stored else datetime.time()


def _stored(value: object) -> dict[str, str]:
    return {"date": value.isoformat()} if isinstance(value, datetime.date) else {}


def _main() -> None:
    if sys.platform != "win32":
        import resource

        with contextlib.suppress(ValueError, OSError):  # the limit is lower already
            resource.setrlimit(resource.RLIMIT_AS, (_MOST_MEMORY, _MOST_MEMORY))
    names, book = json.loads(sys.stdin.buffer.readline()), opened(sys.stdin.buffer.read())
    sheets = [[(*at, value) for at, value in values_of(book, name).items()] for name in names]
    sys.stdout.write(json.dumps(sheets, default=_stored))


if __name__ == "__main__":
    _main()
