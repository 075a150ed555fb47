"""The command line. Each command has a module of its own."""

from __future__ import annotations

import atexit
import importlib
import io
import os
import sys
from collections.abc import Sequence
from typing import Any

import click

from normcheck.cli.common import group_lang_option, say
from normcheck.cli.ending import ending_plainly, need_memory, past_click
from normcheck.cli.speech import HELP_NAMES, language_in, speaking, translate
from normcheck.core.collection import collect_seldom
from normcheck.core.text import Text
from normcheck.core.version import __version__

_COMMANDS = [
    "serve",
    "check",
    "note",
    "init",
    "missing",
    "convert",
    "table",
    "calc",
    "solve",
    "explain",
    "decide",
    "remarks",
    "carry",
    "diff",
    "rules",
]
_ABOUT = Text(
    "Checks a design against geotechnical and karst codes, clause by clause. "
    "It supports a qualified review and does not replace it.",
    "Проверяет проект по геотехническим и противокарстовым нормам, пункт за пунктом. "
    "Помогает квалифицированному эксперту и не заменяет его.",
)


class _Commands(click.Group):
    """Imports only the command that is run."""

    def main(self, args: Sequence[str] | None = None, *more: Any, **options: Any) -> Any:
        with speaking(language_in(sys.argv[1:] if args is None else args)):
            return super().main(args, *more, **options)

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        translate(self)
        with past_click():  # help is printed from here
            return super().parse_args(ctx, args)

    def invoke(self, ctx: click.Context) -> Any:
        with past_click():
            return super().invoke(ctx)

    def list_commands(self, ctx: click.Context) -> list[str]:
        return _COMMANDS

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS:
            return None
        command: click.Command = getattr(importlib.import_module(f"normcheck.cli.{cmd_name}"), cmd_name)
        translate(command)
        return command


@click.group(cls=_Commands, help=say(_ABOUT), context_settings={"help_option_names": HELP_NAMES})
@click.version_option(__version__, prog_name="normcheck", message="%(prog)s %(version)s")
@group_lang_option
def normcheck() -> None:
    pass


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # on Windows a pipe would take a code page that lacks γ and ³
            stream.reconfigure(encoding="utf-8", errors="replace")
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # our matrices are tiny, and threads are slow to start
    collect_seldom()
    with ending_plainly(sys.argv[1:]):
        need_memory()
        normcheck(prog_name="normcheck", windows_expand_args=False)  # see `paths.py`


def run() -> None:
    """`main` as a whole process, which leaves before Python frees the loaded rules one object at a time."""
    status: list[int] = []
    atexit.register(lambda: status and os._exit(status[0]))  # it runs last: after threads end, and other handlers
    try:
        main()
    except SystemExit as end:  # the output has been flushed
        status += [end.code] if isinstance(end.code, int) else []
        raise
