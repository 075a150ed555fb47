"""Where a report goes, and in which format. Files are replaced whole or not at all."""

from __future__ import annotations

import contextlib
import os
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

import click

from normcheck.cli.common import say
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
        type=click.Path(path_type=Path),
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


def deliver(content: bytes, target: Path | None, inputs: Iterable[Path]) -> None:
    if target:
        write_whole(target, content, inputs)
    else:
        click.echo(content.decode(), nl=False)


def write_new(files: dict[Path, bytes]) -> None:
    """Write files, and their folders, only if none of them is there yet."""
    for path in files:
        if path.exists() or path.is_symlink():
            message = Text("the file already exists", "такой файл уже есть")
            raise refusal(Place(str(path)), message, Text("Choose another name.", "Выберите другое имя."))
    for path, content in files.items():
        with contextlib.suppress(OSError):  # writing the file will say what is wrong
            path.parent.mkdir(parents=True, exist_ok=True)
        write_whole(path, content, ())


def write_whole(path: Path, content: bytes, inputs: Iterable[Path]) -> None:
    """Replace a file whole or not at all, and never one of the inputs."""
    place, target = Place(str(path)), path.resolve()
    if any(target.is_relative_to(source.resolve()) for source in inputs):
        message = Text("the output would overwrite an input", "результат затёр бы исходные данные")
        raise refusal(place, message, Text("Choose another name.", "Выберите другое имя файла."))
    draft = target.parent / f".{target.name}.{os.getpid()}.tmp"
    try:
        if target.exists() and not target.is_file():  # a device or a pipe cannot be replaced
            path.write_bytes(content)
        else:
            draft.write_bytes(content)
            draft.replace(target)
    except OSError as error:
        raise refusal(
            place,
            Text(f"cannot write the file: {error.strerror}", f"не удаётся записать файл: {error.strerror}"),
            Text(
                "Check that the folder exists, and that no other program has the file open.",
                "Проверьте, что папка существует и файл не открыт в другой программе.",
            ),
        ) from None
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()
