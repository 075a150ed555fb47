"""`normcheck rules`: commands for those who write rules."""

from __future__ import annotations

import sys
from collections.abc import Callable
from pathlib import Path

import click

from normcheck.base.errors import Place
from normcheck.base.resources import RULES
from normcheck.base.text import Text
from normcheck.cli import common
from normcheck.cli.common import FAILED, say
from normcheck.engine.examples import everywhere, trials
from normcheck.engine.mutation import mutants
from normcheck.report import authoring
from normcheck.rulebook.pack import Pack
from normcheck.rulebook.rulebook import Rulebook
from normcheck.rulebook.shelf import shipped_ids

path_argument = click.argument("path", required=False, type=click.Path(path_type=Path))


@click.group(help=say(Text("Commands for those who write rules.", "Команды для авторов правил.")))
def rules() -> None:
    pass


def packs_at(path: Path | None) -> tuple[list[Pack], Callable[[Place], bool]]:
    """The pack at a path or with a shipped id, or else all the shipped ones; and which of their rules are meant."""
    if path is None:
        return Rulebook().select(shipped_ids()), everywhere
    if path.is_file() and (path.parent / "pack.yaml").is_file():
        return packs_at(path.parent)[0], lambda place: Path(place.file).name == path.name
    name = path.resolve().name
    if name in shipped_ids() and (not path.exists() or path.resolve() == RULES / name):
        return Rulebook().select([name]), everywhere
    return Rulebook([path]).select([]), everywhere


@rules.command(
    help=say(
        Text(
            "Run the examples of a pack, of one of its files, or of all shipped packs.",
            "Выполнить примеры пакета правил, одного его файла или всех встроенных пакетов.",
        )
    )
)
@path_argument
@click.option(
    "--mutate",
    is_flag=True,
    help=say(Text("List the changes to rules that no example notices.", "Найти изменения, не замечаемые примерами.")),
)
@common.exact_option
@common.lang_option
def test(path: Path | None, mutate: bool, exact: bool, lang: str) -> None:
    page = common.new_page(lang)
    with common.refusing_bad_input(lang):
        packs, chosen = packs_at(path)
        done = [trial for pack in packs for trial in trials(pack, exact, chosen)]
        failed = any(trial.fault for trial in done)
        authoring.write_trials(done, page)
        if mutate and not failed:
            authoring.write_mutants([mutant for pack in packs for mutant in mutants(pack, chosen)], page)
    common.show(page)
    sys.exit(FAILED if failed else 0)
