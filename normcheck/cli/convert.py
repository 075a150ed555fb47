"""`normcheck convert`."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

import click

from normcheck.api import Checker, LoadedProject
from normcheck.cli import common, output
from normcheck.cli.common import say
from normcheck.cli.paths import INPUT, PATH
from normcheck.core.errors import Place, refusal
from normcheck.core.text import Text
from normcheck.project import templates
from normcheck.report import wording
from normcheck.rulebook.survey import fields_of, fields_of_models

_SINKHOLE = "karst_design.sinkhole_diameter"
_HELP = Text(
    "Write a project in another format: .yaml, .json or .xlsx.\n\nTables are copied in, and comments are not kept.",
    "Записать проект в другом формате: .yaml, .json или .xlsx.\n\n"
    "Таблицы переносятся внутрь, комментарии не сохраняются.",
)


@click.command(help=say(_HELP))
@click.argument("source", metavar="IN", type=INPUT)
@click.argument("target", metavar="OUT", type=PATH)
@common.rules_option
@common.lang_option
def convert(source: Path, target: Path, rules: tuple[Path, ...], lang: str) -> None:
    page = common.new_page(lang)
    with common.refusing_bad_input(lang):
        loaded = Checker(rules=rules).load(source)
        output.write_whole(target, converted(loaded, target, lang), loaded.files)
    for notice in loaded.dataset.notices:
        page.add(wording.notice(notice))
    if loaded.dataset.get("rules", 0) and source.resolve().parent != target.resolve().parent:
        page.add(Text("Copy the packs named under `rules` beside it.", "Скопируйте рядом пакеты, указанные в `rules`."))
    page.add(Text(f"Wrote {target}", f"Записан файл {target}"))
    common.show(page)


def project_format(target: Path) -> str:
    suffix = target.suffix.lower().replace(".yml", ".yaml")
    if suffix not in (".yaml", ".json", ".xlsx"):
        message = Text("the suffix names no format of project", "по расширению не определить формат проекта")
        raise refusal(
            Place(str(target)), message, Text("Use .yaml, .json or .xlsx.", "Укажите .yaml, .json или .xlsx.")
        )
    return suffix


def offered_fields(loaded: LoadedProject, norms: Sequence[str]) -> list[str]:
    """What these packs read. Where they design for a sinkhole, also what the numerical models read."""
    read = fields_of(loaded.rulebook.select(norms))
    return [*read, *(fields_of_models(loaded.rulebook.to_run(norms)) if _SINKHOLE in read else ())]


def converted(loaded: LoadedProject, target: Path, lang: str) -> bytes:
    data, model, suffix = loaded.dataset.plain(), loaded.dataset.model, project_format(target)
    if suffix != ".xlsx":
        return (templates.json_text if suffix == ".json" else templates.yaml_text)(data).encode()
    from normcheck.project.workbook_writer import workbook_bytes  # openpyxl is slow to import

    given = [path for path, column in loaded.dataset.columns.items() if column.known.any()]
    wanted = templates.wanted_fields(model, [*offered_fields(loaded, loaded.norms), *given])
    return workbook_bytes(model, wanted, data, lang)
