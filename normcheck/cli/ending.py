"""How a run ends when the machine or the program fails. Python and click would exit with 1, which means a breach."""

from __future__ import annotations

import contextlib
import os
import sys
from collections.abc import Iterator
from typing import NoReturn

import click

from normcheck.cli.common import CRASHED, INTERRUPTED
from normcheck.cli.speech import language_in
from normcheck.core.failures import failure
from normcheck.core.text import Text

_MEMORY_TO_START = 200 * 2**20


class _Carried(Exception):
    """Takes its cause past click's own handlers."""


@contextlib.contextmanager
def past_click() -> Iterator[None]:
    try:
        yield
    except (OSError, EOFError, KeyboardInterrupt, click.Abort) as error:
        raise _Carried from error


@contextlib.contextmanager
def ending_plainly(arguments: list[str]) -> Iterator[None]:
    try:
        try:
            yield
        finally:
            if sys.stdout:
                sys.stdout.flush()  # later, a failure could not be told of
    except SystemExit:
        raise
    except BaseException as error:  # a panic in a compiled library is no `Exception`
        _end(error.__cause__ or error if isinstance(error, _Carried) else error, language_in(arguments))


def need_memory() -> None:
    """Where OpenBLAS cannot get its buffers, it ends the process with status 1 and Python has no say. So ask first."""
    import mmap

    mmap.mmap(-1, _MEMORY_TO_START).close()


def _end(error: BaseException, lang: str) -> NoReturn:
    sys.unraisablehook = lambda _: None  # half-written workbooks complain as they are collected
    interrupted = isinstance(error, KeyboardInterrupt | click.Abort)
    if not interrupted:
        with contextlib.suppress(Exception):  # stderr may be what failed
            click.echo((Text("normcheck stopped: ", "normcheck остановлен: ") + failure(error))(lang), err=True)
    for stream in filter(None, (sys.stdout, sys.stderr)):
        try:
            stream.flush()
        except OSError:  # Python would try again as it exits, and change the status
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
    sys.exit(INTERRUPTED if interrupted else CRASHED)
