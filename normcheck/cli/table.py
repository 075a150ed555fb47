"""`normcheck table`."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any

import click

from normcheck.cli import common, paths
from normcheck.cli.common import say
from normcheck.core.errors import InputError, Place, refusal
from normcheck.core.text import Text
from normcheck.model.schema import TABLE_CHOICES
from normcheck.project.tables.preview import preview
from normcheck.report.table import write_preview
from normcheck.rulebook.rulebook import Rulebook

_HELP = Text(
    "Show how a table would be read: its header, each column's field and unit, what is skipped, and the first rows.\n\n"
    "The options are the keys that may stand beside `file` in a project.",
    "Показать, как будет прочитана таблица: заголовок, поля и единицы столбцов, что пропущено, первые строки.\n\n"
    "Параметры повторяют ключи, которые пишут в проекте рядом с `file`.",
)
_KEYS = {
    "sheet": Text("The sheet's name.", "Имя листа."),
    "block": Text("Words of a block's caption, its number, or all.", "Слова из названия блока, его номер или all."),
    "values": Text("Which kind of value to take.", "Какие значения брать: нормативные или расчётные."),
    "cycle": Text("The number or date of a cycle.", "Номер или дата цикла."),
    "down": Text("The sign of a settlement.", "Знак осадки."),
    "unit": Text("The unit of columns that state none.", "Единица для столбцов, где она не указана."),
    "hidden": Text("What to do with hidden rows.", "Что делать со скрытыми строками."),
    "struck": Text("What to do with what is struck out.", "Что делать с зачёркнутым."),
    "void": Text("The number that stands for no value, or none.", "Число, означающее «нет значения», или none."),
    "encoding": Text("The code page of a CSV file.", "Кодировка файла CSV."),
}


def _keys(command: Callable[..., None]) -> Callable[..., None]:
    for key, about in reversed(_KEYS.items()):
        kind = click.Choice(TABLE_CHOICES[key]) if key in TABLE_CHOICES else None
        command = click.option(f"--{key}", type=kind, help=say(about))(command)
    return command


@click.command(help=say(_HELP))
@click.argument("file", type=paths.PATH)
@click.option(
    "--as",
    "name",
    required=True,
    metavar="LIST",
    help=say(Text("The list: soils, boreholes, monitoring.marks...", "Список: soils, boreholes, monitoring.marks...")),
)
@_keys
@click.option(
    "--column",
    "columns",
    multiple=True,
    metavar="HEADER=FIELD",
    help=say(Text("A column's field, or null to skip it.", "Поле столбца либо null, чтобы пропустить его.")),
)
@click.option(
    "--rows", type=click.IntRange(0), default=8, help=say(Text("How many rows to show.", "Сколько строк показать."))
)
@common.rules_option
@common.lang_option
def table(
    file: Path, name: str, columns: tuple[str, ...], rows: int, rules: tuple[Path, ...], lang: str, **keys: Any
) -> None:
    page = common.new_page(lang)
    with common.refusing_bad_input(lang):
        shown = preview(file, name, keys | {"columns": dict(map(_column, columns))}, Rulebook(rules).model)
        write_preview(shown, page, rows)
        common.show(page)
        if shown.problems:
            click.echo()
            raise InputError(shown.problems)


def _column(text: str) -> tuple[str, str | None]:
    header, _, field = text.rpartition("=")
    if not header:
        message = Text(f"'{text}' names no header", f"в «{text}» не указан заголовок")
        raise refusal(Place(field="--column"), message, Text("Write HEADER=FIELD.", "Пишите ЗАГОЛОВОК=ПОЛЕ."))
    return header, None if field.strip() in ("", "null") else field
