"""What the commands share: options, output, and how bad input ends a run."""

from __future__ import annotations

import contextlib
import os
import shutil
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path

import click

from normcheck.base.errors import InputError, Place, refusal
from normcheck.base.text import LANGUAGES, Text, language
from normcheck.report.page import Page, harmless

FAILED, BAD_INPUT, UNDECIDED, INTERRUPTED = 1, 2, 3, 130


def say(text: Text) -> str:
    """Help is in the locale's language."""
    return text(language())


lang_option = click.option(
    "--lang",
    type=click.Choice(LANGUAGES, case_sensitive=False),
    default=language,
    help=say(Text("The language; by default the locale's.", "Язык; по умолчанию — язык системы.")),
)
rules_option = click.option(
    "--rules",
    type=click.Path(path_type=Path),
    multiple=True,
    help=say(Text("A pack of your own: a YAML file or a folder.", "Свой пакет правил: файл YAML или папка.")),
)
exact_option = click.option(
    "--exact",
    is_flag=True,
    help=say(Text("Repeat every calculation in exact arithmetic.", "Повторить все расчёты в точной арифметике.")),
)


def new_page(lang: str, on_screen: bool = True) -> Page:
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
