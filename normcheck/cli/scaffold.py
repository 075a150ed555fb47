"""`normcheck rules new`."""

from __future__ import annotations

import re
from pathlib import Path

import click

from normcheck.cli import common
from normcheck.cli.common import say
from normcheck.core.errors import Place, refusal
from normcheck.core.resources import SCHEMAS, TEMPLATES
from normcheck.core.spelling import folded
from normcheck.core.text import Text
from normcheck.files.writing import write_new
from normcheck.rulebook.shelf import shipped_ids


@click.command(help=say(Text("Start a pack in the folder ./NAME.", "Создать заготовку пакета в папке ./NAME.")))
@click.argument("name")
@common.lang_option
def new(name: str, lang: str) -> None:
    folder = Path(name)
    with common.refusing_bad_input(lang):
        if not re.fullmatch(r"[A-Za-z][A-Za-z0-9_-]{0,63}", name) or folded(name) in map(folded, shipped_ids()):
            raise refusal(
                Place(field=name),
                Text("this cannot be a pack's id", "такое имя пакета недопустимо"),
                Text(
                    "Use Latin letters, digits and _, and not the id of a shipped pack.",
                    "Нужны латинские буквы, цифры и _; имя не должно совпадать со встроенным пакетом.",
                ),
            )
        text = (TEMPLATES / "pack.yaml").read_text(encoding="utf-8").replace("NAME", name)
        schema = (SCHEMAS / "pack.schema.json").read_bytes()
        write_new({folder / "pack.yaml": text.encode(), folder / "pack.schema.json": schema})
    done = Text(f"Wrote {folder / 'pack.yaml'}. Next: ", f"Создан файл {folder / 'pack.yaml'}. Далее: ")
    click.echo(done(lang) + f"normcheck rules test {name}")
