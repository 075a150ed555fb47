"""The language of help and of usage errors: that of `--lang`, wherever it stands, or else the locale's.

Commands are declared once, in English, and put into the language of a run as it reaches them.
"""

from __future__ import annotations

import contextlib
import contextvars
import itertools
import re
import sys
from collections.abc import Iterator, Sequence
from typing import Any

import click

from normcheck.cli import glossary
from normcheck.core.text import LANGUAGES, Text, language

HELP_NAMES = ["-h", "--help"]
_CHOSEN: contextvars.ContextVar[str | None] = contextvars.ContextVar("lang", default=None)
_SAID: dict[str, Text] = {}  # by either of its wordings
_METAVARS: dict[click.Parameter, str | None] = {}  # as they were declared
_CLICK_MODULES = ("core", "decorators", "exceptions", "formatting", "parser", "types")


def say(text: Text) -> str:
    """Give this as the `help` of a command or an option."""
    _SAID[text.en] = _SAID[text.ru] = text
    return text.en


for _english in glossary.OPTIONS:
    say(Text(_english, glossary.OPTIONS[_english]))


def spoken() -> str:
    return language(_CHOSEN.get())


def language_in(arguments: Sequence[str]) -> str:
    """Help is shown, and a run may fail, before its options are parsed."""
    options = itertools.takewhile(lambda argument: argument != "--", arguments)
    words = [part.lower() for argument in options for part in argument.split("=", 1)]
    chosen = [word for option, word in itertools.pairwise(words) if option == "--lang" and word in LANGUAGES]
    return language(chosen[-1] if chosen else None)


@contextlib.contextmanager
def speaking(lang: str) -> Iterator[None]:
    """click takes its own words from gettext, which would want a compiled catalogue and the process's environment.
    So for the length of a run its modules get our two functions in place of gettext's.
    """
    modules = [vars(sys.modules[f"click.{name}"]) for name in _CLICK_MODULES if lang == "ru"]
    ours = {"_": _russian, "ngettext": lambda one, many, count: _russian(one if count == 1 else many)}
    theirs = [(module, name, module[name]) for module in modules for name in ours if name in module]
    token = _CHOSEN.set(lang)
    try:
        for module, name, _ in theirs:
            module[name] = ours[name]
        yield
    finally:
        _CHOSEN.reset(token)
        for module, name, function in theirs:
            module[name] = function


def _russian(message: str) -> str:
    return glossary.MESSAGES.get(message, message)


def translate(command: click.Command) -> None:
    """Puts a command, and those that were declared inside it, into the language of the run."""
    context = click.Context(command, help_option_names=HELP_NAMES)
    lang, parameters = spoken(), command.get_params(context)
    described: list[Any] = [command, *(each for each in parameters if isinstance(each, click.Option))]
    for each in described:
        if each.help in _SAID:
            each.help = _SAID[each.help](lang)
    command.short_help = re.split(r"(?<=\.)\s", command.help or "")[0]  # click would cut it off at the line's end
    command.options_metavar = _placeholders("[OPTIONS]", lang)
    for each in parameters:
        each.metavar = _METAVARS.setdefault(each, each.metavar)
        if lang == "ru" and not isinstance(each.type, click.Choice):
            each.metavar = _placeholders(each.make_metavar(context), lang)
    if isinstance(command, click.Group):
        command.subcommand_metavar = _placeholders("COMMAND [ARGS]...", lang)
        for inner in command.commands.values():
            translate(inner)


def _placeholders(text: str, lang: str) -> str:
    if lang != "ru":
        return text
    return re.sub(r"[A-Z_]+( RANGE)?", lambda word: glossary.PLACEHOLDERS.get(word[0], word[0]), text)
