"""`normcheck note`."""

from __future__ import annotations

import sys
from pathlib import Path

import click

from normcheck.api import Checker
from normcheck.cli import common, output
from normcheck.cli.common import say
from normcheck.cli.paths import INPUT
from normcheck.core.errors import Place, refusal
from normcheck.core.text import Text
from normcheck.report import wording
from normcheck.report.notes import FORMATS
from normcheck.report.page import Page
from normcheck.rulebook.lookup import find_topic
from normcheck.rulebook.rulebook import Rulebook

_HELP = Text(
    "Write one calculation as a note for a design volume: .docx, .html or text.\n\nWith no topic, list the topics.",
    "Оформить один расчёт как записку для тома проекта: .docx, .html или текст.\n\nБез темы выводит список тем.",
)


@click.command(help=say(_HELP))
@click.argument("topic", required=False)
@click.argument("project", type=INPUT, required=False)
@common.rules_option
@output.options(FORMATS)
@common.lang_option
def note(
    topic: str | None, project: Path | None, rules: tuple[Path, ...], form: str | None, target: Path | None, lang: str
) -> None:
    with common.refusing_bad_input(lang):
        page, checker = common.new_page(lang, target is None), Checker(rules=rules)
        if topic is None:
            _list_topics(checker.rulebook, page)
            output.deliver(str(page).encode(), target, checker.rulebook.paths)
            return
        if project is None:
            find_topic(checker.rulebook, topic)
            hint = Text("To start one: ", "Создать его: ") + f"normcheck init project.xlsx --for {topic}"
            raise refusal(Place(field=topic), Text("no project is named", "не указан файл проекта"), hint)
        form, made = output.chosen_format(form, target, FORMATS), checker.note(topic, project)
        output.deliver(made.rendered(form, page), target, made.files)
    if target:
        from normcheck.report.notes.conclusion import OUTCOME

        said = Text(f"Wrote {target}. ", f"Записан файл {target}. ") + OUTCOME[made.outcome] + "."
        more = Text(" What to fill in: ", " Что заполнить: ") + f"normcheck missing {project} --for {topic}"
        click.echo((said + (more if made.missing else ""))(lang), err=True)
    sys.exit(common.exit_status(made.outcome))


def _list_topics(rulebook: Rulebook, page: Page) -> None:
    topics = rulebook.topics()
    names = [each.name if [other.name for other in topics].count(each.name) == 1 else each.id for each in topics]
    width = max(map(len, names), default=0) + 2
    for name, topic in zip(names, topics, strict=True):
        if pack := rulebook.find(topic.pack):
            page.add(name.ljust(width) + topic.title, hang=width, bold=True)
            page.add(f"{pack.designation} (" + wording.STANDING[pack.status] + ")", width, hang=0)
