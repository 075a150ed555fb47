"""Where a report goes, and in which format. Files are replaced whole or not at all."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import Any

import click

from normcheck.cli.common import say
from normcheck.cli.paths import PATH
from normcheck.core.errors import Place, refusal
from normcheck.core.text import Text
from normcheck.report.formats import BINARY, SUFFIXES


def options(formats: list[str]) -> Callable[[Any], Any]:
    form = click.option(
        "--format", "form", type=click.Choice(formats), help=say(Text("The report's format.", "Формат отчёта."))
    )
    target = click.option(
        "-o",
        "--output",
        "target",
        type=PATH,
        help=say(Text("Write to a file. Its suffix gives the format.", "Записать в файл; формат задаёт расширение.")),
    )
    return lambda command: form(target(command))


def chosen_format(chosen: str | None, target: Path | None, formats: list[str]) -> str:
    by_suffix = {SUFFIXES[form]: form for form in formats}
    form = chosen or (by_suffix.get(target.suffix.lower()) if target else "text")
    if form is None:
        known = ", ".join(by_suffix)
        message = Text("the suffix names no format", "по расширению не определить формат")
        raise refusal(
            Place(str(target)), message, Text(f"Use {known}, or give --format.", f"Укажите {known} или --format.")
        )
    if form in BINARY and target is None:
        message = Text(f"{form} cannot be shown in a terminal", f"формат {form} нельзя вывести на экран")
        raise refusal(Place(field="--format"), message, Text("Name a file with -o.", "Укажите файл через -o."))
    return form


def deliver(content: bytes, target: Path | None, inputs: Iterable[Path], reviews: Sequence[Path] = ()) -> None:
    if target:
        write_whole(target, content, inputs, reviews)
    else:
        click.echo(content.decode(), nl=False)


def write_whole(path: Path, content: bytes, inputs: Iterable[Path], reviews: Sequence[Path] = ()) -> None:
    """Never over an input, or over decisions that are kept nowhere else. `reviews` are those that the run has read."""
    if os.path.isfile(path):  # noqa: PTH113 (unlike `Path.is_file`, it never raises)
        from normcheck.review.protection import spare_decisions  # most outputs are new files

        spare_decisions(path, reviews)
    from normcheck.files.writing import replace_whole  # most runs write no file

    replace_whole(path, content, [*inputs, *reviews])
