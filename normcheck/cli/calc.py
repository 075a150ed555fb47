"""`normcheck calc`."""

from __future__ import annotations

import sys
from pathlib import Path

import click

from normcheck.cli import common
from normcheck.cli.common import UNDECIDED, say
from normcheck.core.errors import InputError, OutOfRange, Place, Problem
from normcheck.core.text import Text
from normcheck.engine.calculation import calculate, stands_alone
from normcheck.report import formulas
from normcheck.report.page import Page
from normcheck.rulebook.lookup import find_definition
from normcheck.rulebook.rulebook import Rulebook
from normcheck.rulebook.shelf import shipped_ids

_HELP = Text(
    "Work out one formula or table, with its working.\n\nWith no argument, list them. Exit status 3: out of range.",
    "Вычислить одну формулу или значение по таблице и показать ход расчёта.\n\n"
    "Без аргументов выводит их список. Код завершения 3: вне области применения.",
)


@click.command(help=say(_HELP))
@click.argument("formula", required=False, metavar="[PACK:FORMULA]")
@click.argument("inputs", nargs=-1, metavar="[NAME=VALUE]...")
@common.rules_option
@common.lang_option
def calc(formula: str | None, inputs: tuple[str, ...], rules: tuple[Path, ...], lang: str) -> None:
    page, status = common.new_page(lang), 0
    with common.refusing_bad_input(lang):
        rulebook = Rulebook(rules)
        if formula is None:
            formulas.write_list(rulebook.select(shipped_ids()), page)
        else:
            status = _calculate(rulebook, formula, _named(inputs), page)
    common.show(page)
    sys.exit(status)


def _calculate(rulebook: Rulebook, formula: str, inputs: dict[str, str], page: Page) -> int:
    definition = find_definition(rulebook, formula)
    if definition.parameters and not inputs and stands_alone(definition):
        formulas.write_parameters(definition, page)
        common.show(page)
    try:
        formulas.write_calculation(calculate(definition, inputs), page)
    except OutOfRange as error:
        page.add(Text("Out of range: ", "Вне области применения: ") + error.reason)
        return UNDECIDED
    return 0


def _named(words: tuple[str, ...]) -> dict[str, str]:
    """A word with no = belongs to the value before it, so `B0=1.5 m` needs no quotes."""
    inputs: dict[str, str] = {}
    problems = []
    for word in words:
        name, equals, value = word.partition("=")
        if not equals and inputs:
            inputs[next(reversed(inputs))] += f" {word}"
        elif not equals or name in inputs:
            message = Text("each parameter is given once, by name", "каждый параметр задаётся один раз, по имени")
            problems.append(Problem(Place(field=word), message, Text("Write name=value.", "Пишите имя=значение.")))
        else:
            inputs[name] = value
    if problems:
        raise InputError(problems)
    return inputs
