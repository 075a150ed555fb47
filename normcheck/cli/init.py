"""`normcheck init`."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import click

from normcheck.api import Checker
from normcheck.cli import common
from normcheck.cli.common import say
from normcheck.cli.convert import converted, offered_fields, project_format
from normcheck.cli.paths import PATH
from normcheck.core.errors import Place, refusal
from normcheck.core.resources import CASES
from normcheck.core.spelling import suggestion
from normcheck.core.text import Text
from normcheck.files.writing import write_new
from normcheck.project import templates
from normcheck.rulebook.shelf import suggestions

_HELP = Text(
    "Start a project: a blank .yaml, .json or .xlsx, or a copy of a shipped case.\n\nNo file is overwritten.",
    "Начать описание проекта: пустой .yaml, .json или .xlsx либо копия готового примера.\n\nФайлы не перезаписываются.",
)


@click.command(help=say(_HELP))
@click.argument("target", metavar="[FILE]", default="project.yaml", type=PATH)
@common.topic_option
@common.norms_option
@common.rules_option
@click.option("--example", metavar="NAME", help=say(Text("Copy a shipped case.", "Скопировать готовый пример.")))
@common.lang_option
def init(
    target: Path, topic: str | None, norms: list[str] | None, rules: tuple[Path, ...], example: str | None, lang: str
) -> None:
    with common.refusing_bad_input(lang):
        if example and (norms is not None or rules or topic is not None):
            message = Text("a case names its own packs", "пример сам указывает свои пакеты правил")
            hint = Text("Leave out the others.", "Уберите --norms, --rules и --for.")
            raise refusal(Place(field="--example"), message, hint)
        write_new(_example(example, target, lang) if example else {target: _blank(target, topic, norms, rules, lang)})
    next_step = f"normcheck {'check' if example else 'missing'} {target}" + f" --for {topic}" * bool(topic)
    click.echo(Text(f"Wrote {target}. Next: ", f"Создан файл {target}. Далее: ")(lang) + next_step)


def _blank(target: Path, topic: str | None, norms: list[str] | None, rules: tuple[Path, ...], lang: str) -> bytes:
    suffix, loaded = project_format(target), Checker(norms, rules).load({})
    model, optional = loaded.dataset.model, None
    if topic is None:
        named = [*loaded.norms, *(suggestions() if norms is None else ())]
        wanted = templates.wanted_fields(model, offered_fields(loaded, named))
    else:
        from normcheck.engine.topics import foresight  # only a topic needs it

        study = loaded.note(topic)
        asked = foresight.wanted(study)
        own = [] if study.pack.id in loaded.rulebook.own else [study.pack.id]
        named = list(dict.fromkeys([*(() if norms is None else loaded.norms), *own]))
        wanted = templates.wanted_fields(model, [*asked.needed, *asked.optional])
        optional = templates.optional_fields(model, wanted, asked.needed)
    given: dict[str, Any] = {"format": 1, "norms": named}
    if suffix != ".xlsx":
        write = templates.json_template if suffix == ".json" else templates.yaml_template
        return write(model, wanted, given, lang, optional or ()).encode()
    from normcheck.project.workbook_writer import workbook_bytes  # openpyxl is slow to import

    return workbook_bytes(model, wanted, given, lang, optional)


def _example(name: str, target: Path, lang: str) -> dict[Path, bytes]:
    names = sorted(path.parent.name for path in CASES.glob("*/project.yaml"))
    if name not in names:
        raise refusal(Place(field=name), Text("there is no such case", "такого примера нет"), suggestion("", names))
    source = CASES / name / "project.yaml"
    if project_format(target) != ".yaml":
        loaded = Checker().load(source)
        files, content = loaded.rulebook.paths, converted(loaded, target, lang)
    else:
        others = [path for path in source.parent.rglob("*") if path.is_file() and path.name != "expected.yaml"]
        files, content = [path for path in others if path != source], source.read_bytes()
    return {target: content} | {target.parent / path.relative_to(source.parent): path.read_bytes() for path in files}
