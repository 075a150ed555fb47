"""Failures of the machine or of the program, which say nothing about a design or its files."""

from __future__ import annotations

import contextlib
import errno
import os
import sys
from collections.abc import Iterator

from normcheck.core.text import Text, harmless

TRACEBACK = "NORMCHECK_TRACEBACK"
_NO_ROOM = ("ENOSPC", "EDQUOT", "EFBIG")
_NO_MEMORY = ("failed to map segment", "cannot allocate", "can't start new thread")  # as loaders and threads say it
_LONGEST = 200


def is_of_the_machine(error: OSError) -> bool:
    """Whether no other path or permission would have helped."""
    return errno.errorcode.get(error.errno or 0) in (*_NO_ROOM, "EPIPE", "ENOMEM", "EIO", "EMFILE", "ENFILE")


@contextlib.contextmanager
def unless_the_machine_fails() -> Iterator[None]:
    """Ignores a bad path, for the step that follows to report."""
    try:
        yield
    except OSError as error:
        if is_of_the_machine(error):
            raise


def failure(error: BaseException) -> Text:
    """One line that says what went wrong. The traceback is printed only for those who ask for it."""
    if os.environ.get(TRACEBACK):
        import traceback

        traceback.print_exception(error)
    said = " ".join(harmless(str(error)).split())
    code = errno.errorcode.get(error.errno or 0) if isinstance(error, OSError) else None
    file = getattr(error, "filename", None) if code else None
    named = f": {' '.join(harmless(str(file)).split())}" if file else ""
    if isinstance(error, MemoryError) or code == "ENOMEM" or any(words in said.lower() for words in _NO_MEMORY):
        return Text("there is not enough memory", "не хватает памяти")
    if code in _NO_ROOM or said.removeprefix("IO_") in _NO_ROOM:  # the last is lxml's way
        return Text("there is no room on the disk", "на диске нет места") + named
    if code == "EPIPE" or (code == "EINVAL" and sys.platform == "win32" and not file):
        return Text("the output was closed before all was written", "вывод закрыт до окончания записи")
    if isinstance(error, OSError) and code:
        return Text("the system refused an operation", "система отказала в операции") + f" ({error.strerror}){named}"
    cause = f"{type(error).__name__}: {said[:_LONGEST]}".removesuffix(": ")
    return Text(
        f"a fault in the program ({cause}). Please report it; {TRACEBACK}=1 shows the details",
        f"сбой в программе ({cause}). Сообщите о нём разработчикам; подробности покажет {TRACEBACK}=1",
    )
