"""What the commands share: options, output, and how bad input ends a run."""

from __future__ import annotations

import contextlib
import errno
import functools
import os
import shutil
import sys
from collections.abc import Iterator
from typing import TYPE_CHECKING

import click

from normcheck.cli import paths
from normcheck.cli.speech import say as say
from normcheck.cli.speech import spoken
from normcheck.core.errors import InputError
from normcheck.core.text import LANGUAGES, Text, harmless

if TYPE_CHECKING:
    from normcheck.report.page import Page

FAILED, BAD_INPUT, UNDECIDED, CRASHED, INTERRUPTED = 1, 2, 3, 4, 130


_lang = functools.partial(
    click.option,
    "--lang",
    type=click.Choice(LANGUAGES, case_sensitive=False),
    help=say(Text("The language; by default the locale's.", "Язык; по умолчанию — язык системы.")),
)
lang_option = _lang(default=spoken)
group_lang_option = _lang(expose_value=False)  # before the command's name; `spoken` has found it there
rules_option = click.option(
    "--rules",
    type=paths.PATH,
    multiple=True,
    callback=paths.every_match,
    help=say(Text("A pack of your own: a YAML file or a folder.", "Свой пакет правил: файл YAML или папка.")),
)
norms_option = click.option(
    "--norms",
    metavar="A,B",
    callback=lambda _, __, text: None if text is None else text.replace(",", " ").split(),
    help=say(Text("The packs to run, in place of the project's.", "Пакеты правил вместо указанных в проекте.")),
)
topic_option = click.option(
    "--for",
    "topic",
    metavar="TOPIC",
    help=say(Text("Only the data of one calculation note.", "Только данные для одной расчётной записки.")),
)
review_option = click.option(
    "--review",
    type=paths.PATH,
    multiple=True,
    callback=paths.every_match,
    help=say(Text("A review file, or a filled-in report in Excel.", "Файл решений или заполненный отчёт Excel.")),
)
exact_option = click.option(
    "--exact",
    is_flag=True,
    help=say(Text("Repeat every calculation in exact arithmetic.", "Повторить все расчёты в точной арифметике.")),
)


def new_page(lang: str, on_screen: bool = True) -> Page:
    from normcheck.report.page import Page  # this brings in numpy, which `main` has to set up first

    if on_screen and sys.stdout is None:  # it was closed before the start
        raise BrokenPipeError(errno.EPIPE, "stdout is closed")
    if not (on_screen and sys.stdout.isatty()):
        return Page(lang)
    return Page(lang, min(max(shutil.get_terminal_size().columns - 1, 40), 140), not os.environ.get("NO_COLOR"))


def show(text: Page | str) -> None:
    click.echo(str(text), nl=False)


def complain(error: InputError, lang: str, err: bool = True) -> None:
    click.echo(harmless(error.render(lang)), err=err)
    if len(error.problems) > 1:
        click.echo(Text("Problems found: ", "Найдено ошибок: ")(lang) + str(len(error.problems)), err=err)


@contextlib.contextmanager
def refusing_bad_input(lang: str) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        complain(error, lang)
        sys.exit(BAD_INPUT)
    except KeyboardInterrupt:  # click would exit with 1, which means that the design fails
        sys.exit(INTERRUPTED)


def exit_status(outcome: str, strict: bool = False) -> int:
    if outcome == "non_compliant":
        return FAILED
    return UNDECIDED if outcome in ("incomplete", "not_applicable") or (strict and outcome == "needs_review") else 0
