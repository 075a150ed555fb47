"""`normcheck rules new`."""

from __future__ import annotations

from pathlib import Path

import click

from normcheck.authoring.scaffold import starter_files
from normcheck.cli import common
from normcheck.cli.common import say
from normcheck.core.text import Text
from normcheck.files.writing import write_new


@click.command(
    help=say(Text("Start a pack in the folder ./NAME.", "Создать заготовку пакета в папке с указанным именем."))
)
@click.argument("name")
@common.lang_option
def new(name: str, lang: str) -> None:
    folder = Path(name)
    with common.refusing_bad_input(lang):
        write_new(starter_files(name))
    done = Text(f"Wrote {folder / 'pack.yaml'}. Next: ", f"Создан файл {folder / 'pack.yaml'}. Далее: ")
    click.echo(done(lang) + f"normcheck rules test {name}")
