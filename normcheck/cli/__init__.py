"""The command line. Each command has a module of its own."""

from __future__ import annotations

import io
import sys

import click

from normcheck.base.text import Text
from normcheck.base.version import __version__
from normcheck.cli.calc import calc
from normcheck.cli.check import check
from normcheck.cli.common import say
from normcheck.cli.convert import convert
from normcheck.cli.decide import decide
from normcheck.cli.diff import diff
from normcheck.cli.explain import explain
from normcheck.cli.init import init
from normcheck.cli.missing import missing
from normcheck.cli.rules import rules

_ABOUT = Text(
    "Checks a design against geotechnical and karst codes, clause by clause. "
    "It supports a qualified review and does not replace it.",
    "Проверяет проект по геотехническим и противокарстовым нормам, пункт за пунктом. "
    "Помогает квалифицированному эксперту и не заменяет его.",
)


@click.group(
    help=say(_ABOUT),
    commands=[check, init, missing, convert, calc, explain, decide, diff, rules],
    context_settings={"help_option_names": ["-h", "--help"]},
)
@click.version_option(__version__, prog_name="normcheck", message="%(prog)s %(version)s")
def normcheck() -> None:
    pass


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # on Windows a pipe would take a code page that lacks γ and ³
            stream.reconfigure(encoding="utf-8", errors="replace")
    normcheck(prog_name="normcheck")
