"""`normcheck rules`: commands for those who write rules."""

from __future__ import annotations

import functools
import sys
from collections.abc import Callable
from pathlib import Path

import click

from normcheck.api import Checker
from normcheck.authoring.examples import everywhere, trials
from normcheck.authoring.honesty import account
from normcheck.authoring.lint import linted_pack, unlabelled_fields
from normcheck.authoring.loopholes import Design, loopholes
from normcheck.authoring.mutation import mutants
from normcheck.cli import common
from normcheck.cli.common import BAD_INPUT, FAILED, say
from normcheck.cli.paths import INPUT
from normcheck.cli.scaffold import new
from normcheck.core.errors import InputError, Place
from normcheck.core.resources import CASES, RULES
from normcheck.core.text import Text
from normcheck.model.schema import project_model
from normcheck.report import authoring
from normcheck.report.loopholes import drafts, write_loopholes
from normcheck.rulebook.folder import rules_file
from normcheck.rulebook.loader import inspect_pack
from normcheck.rulebook.pack import Inspection, Pack
from normcheck.rulebook.rulebook import Rulebook
from normcheck.rulebook.shelf import packs_marked, shipped_ids, shipped_pack

path_argument = click.argument("path", required=False, type=INPUT)


@click.group(help=say(Text("Commands for those who write rules.", "Команды для авторов правил.")), commands=[new])
@common.group_lang_option
def rules() -> None:
    pass


def packs_at(path: Path | None, fresh: bool = False) -> tuple[list[Pack], Callable[[Place], bool]]:
    """The pack at a path or with a shipped id, or else all the shipped ones; and which of their rules are meant.

    `fresh` packs share nothing with any others, so they may be changed.
    """
    path = path and rules_file(path)
    if path and path.is_file() and (path.parent / "pack.yaml").is_file():
        meant = functools.cache(lambda file: rules_file(Path(file)).resolve() == path.resolve())
        return packs_at(path.parent, fresh)[0], lambda place: meant(place.file)
    shipped = shipped_ids() if path is None else list(filter(None, [_shipped_at(path)]))
    packs = Rulebook().select(shipped) if shipped else list(Rulebook(filter(None, [path])).own.values())
    places = [RULES / name for name in shipped] or filter(None, [path])
    return [inspect_pack(each, shipped_pack).pack for each in places] if fresh else packs, everywhere


def _shipped_at(path: Path) -> str | None:
    name = path.resolve().name
    return name if name in shipped_ids() and (not path.exists() or path.resolve() == RULES / name) else None


@rules.command(
    "list", help=say(Text("List the packs, with their clauses counted.", "Список пакетов с числом пунктов."))
)
@path_argument
@common.lang_option
def list_packs(path: Path | None, lang: str) -> None:
    with common.refusing_bad_input(lang):
        click.echo("\n".join(authoring.pack_table(packs_at(path)[0], lang)))


@rules.command(help=say(Text("Show how each clause is decided.", "Показать, как проверяется каждый пункт.")))
@path_argument
@common.lang_option
def coverage(path: Path | None, lang: str) -> None:
    page = common.new_page(lang)
    with common.refusing_bad_input(lang):
        packs = packs_at(path)[0]
    page.lines += authoring.pack_table(packs, lang)
    authoring.write_coverage(packs, page)
    common.show(page)


@rules.command(
    help=say(
        Text(
            "Find faults in a pack.\n\nExit status: 2 if it cannot run, 1 if it has likely slips.",
            "Найти ошибки в пакете.\n\nКод завершения: 2 — пакет не загружается, 1 — есть вероятные недочёты.",
        )
    )
)
@path_argument
@common.lang_option
def lint(path: Path | None, lang: str) -> None:
    path = path and _pack_path(path)
    with common.refusing_bad_input(lang):
        shipped = shipped_ids() if path is None else filter(None, [_shipped_at(path)])
        found: list[Inspection | Rulebook] = [linted_pack(RULES / name, shipped_pack) for name in shipped]
        found = found or [Rulebook(filter(None, [path]), linter=linted_pack)]
    fields = unlabelled_fields(project_model()) if path is None else []
    if everything := [problem for each in found for problem in each.problems + each.advice] + fields:
        common.complain(InputError(everything), lang, err=False)
        sys.exit(BAD_INPUT if any(each.problems for each in found) else FAILED)
    click.echo(Text("No problems found", "Ошибок не найдено")(lang))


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
        packs, chosen = packs_at(path, fresh=mutate)
        done = [trial for pack in packs for trial in trials(pack, exact, chosen)]
        failed = any(trial.fault for trial in done)
        authoring.write_trials(done, page)
        if mutate and not failed:
            authoring.write_mutants([mutant for pack in packs for mutant in mutants(pack, chosen)], page)
    common.show(page)
    sys.exit(FAILED if failed else 0)


@rules.command(
    "loopholes",
    help=say(
        Text(
            "Find single changes of a project that make a failure vanish unnoticed.\n\n"
            "Exit status: 1 if the pack does not explain them all.",
            "Найти лазейки: одиночные правки проекта, после которых нарушение незаметно исчезает.\n\n"
            "Код завершения: 1 — есть лазейки без объяснения.",
        )
    ),
)
@path_argument
@click.option(
    "--project",
    "projects",
    multiple=True,
    type=INPUT,
    help=say(Text("Start from this project's failures too.", "Искать также от нарушений этого проекта.")),
)
@click.option(
    "--draft",
    is_flag=True,
    help=say(Text("Print `honest_changes` records to fill in.", "Вывести заготовки записей `honest_changes`.")),
)
@common.lang_option
def find_loopholes(path: Path | None, projects: tuple[Path, ...], draft: bool, lang: str) -> None:
    page = common.new_page(lang)
    with common.refusing_bad_input(lang):
        packs, chosen = packs_at(path)
        own = [_pack_path(path)] if path and not _shipped_at(_pack_path(path)) else []
        cases = [] if own else sorted(CASES.glob("*/project.yaml"))
        designs = [_design(file, own, []) for file in cases]
        designs += [_design(file, own, [pack.id for pack in packs]) for file in projects]
        accounts = []
        for pack in packs:
            beside = Rulebook().select(each for each in packs_marked("accompanies") if each != pack.id)
            accounts.append(account(pack, loopholes(pack, beside, designs, chosen), chosen))
    if draft:
        page.lines += drafts(accounts)
    else:
        write_loopholes(accounts, page)
    common.show(page)
    sys.exit(FAILED if any(each.unexplained for each in accounts) else 0)


def _pack_path(path: Path) -> Path:
    """For one file of a pack, its folder."""
    path = rules_file(path)
    return path.parent if path.is_file() and (path.parent / "pack.yaml").is_file() else path


def _design(file: Path, own: list[Path], also: list[str]) -> Design:
    loaded = Checker(rules=own).load(file)
    return Design(loaded.dataset, loaded.rulebook.to_run([*loaded.norms, *also]), Place(str(file)))
