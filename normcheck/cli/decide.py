"""`normcheck decide`."""

from __future__ import annotations

from pathlib import Path

import click

from normcheck.api import Checker
from normcheck.cli import common
from normcheck.cli.common import say
from normcheck.cli.paths import INPUT, PATH
from normcheck.core.errors import Place, refusal
from normcheck.core.text import Text
from normcheck.engine.assessment import Assessment
from normcheck.report import wording
from normcheck.report.page import Page
from normcheck.review.making import add_record, make_record
from normcheck.review.records import Record
from normcheck.rulebook.lookup import find_clause

_HELP = Text(
    "Record a reviewer's decision on one result.\n\nID is pack:clause/check, or pack:clause if only one result fits.",
    "Записать решение эксперта по одному результату.\n\n"
    "ID — это пакет:пункт/проверка, либо пакет:пункт, если подходящий результат один.",
)


@click.command(help=say(_HELP))
@click.argument("project", type=INPUT)
@click.argument("full_id", metavar="ID")
@click.option(
    "--subject", help=say(Text("The item, if the check has several.", "Объект, если их у проверки несколько."))
)
@click.option("--accept", is_flag=True, help=say(Text("A `manual` result is met.", "Требование `manual` выполнено.")))
@click.option(
    "--reject",
    is_flag=True,
    help=say(
        Text(
            "A `manual` result, or a `pass` that rests on a declaration, is not met.",
            "Требование `manual` или `pass` по заявлению не выполнено.",
        )
    ),
)
@click.option("--waive", is_flag=True, help=say(Text("A failure is allowed.", "Допустить отступление от требования.")))
@click.option("--by", required=True, metavar="NAME", help=say(Text("Who decides.", "Кто принимает решение.")))
@click.option("--grounds", required=True, help=say(Text("Why.", "Обоснование.")))
@click.option(
    "--review",
    required=True,
    type=PATH,
    help=say(
        Text("The review file (YAML). It is made or added to.", "Файл решений (YAML): создаётся или дополняется.")
    ),
)
@common.norms_option
@common.rules_option
@common.lang_option
def decide(
    project: Path,
    full_id: str,
    subject: str | None,
    by: str,
    grounds: str,
    review: Path,
    norms: list[str] | None,
    rules: tuple[Path, ...],
    lang: str,
    **flags: bool,
) -> None:
    with common.refusing_bad_input(lang):
        chosen = [name for name, given in flags.items() if given]
        if len(chosen) != 1:
            message = Text("a decision is one of these", "решение должно быть одним из этих")
            raise refusal(Place(field="--accept, --reject, --waive"), message, Text("Give one.", "Укажите одно."))
        require_yaml(review)
        loaded = Checker(norms, rules).load(project)
        pack, clause, checks = find_clause(loaded.rulebook, full_id)
        if not checks:
            raise refusal(
                Place(field=full_id), Text("it demands nothing", "пункт не содержит требований"), clause.informative
            )
        report = loaded.report(also=[pack.id])
        record = make_record(report, [check.id for check in checks], subject, chosen[0], by, grounds)
        earlier = add_record(report, record, review, loaded.files)
        reviewed = loaded.report(review, also=[pack.id])
    page = common.new_page(lang)
    _write_effect(page, report, reviewed, record)
    if strangers := [each.stranger for each in earlier if each.stranger]:
        others = Text(
            "Decisions in this file that do not count here: ", "Решений в файле, которые здесь не действуют: "
        )
        page.add(others + f"{len(strangers)}. " + Text("The first: ", "Первое из них: ") + strangers[0].why)
    common.show(page)


def _write_effect(page: Page, report: Assessment, reviewed: Assessment, record: Record) -> None:
    """The status that each result now has, and all that a shared question asked."""
    result = report.result(record.id, report.explainer(record.id).subjects()[record.subject])
    shared = report.asked_with(result)
    for each in shared or [result]:
        now = reviewed.result(each.id, each.index)
        page.add(" ".join(filter(None, [now.id, now.subject])) + ": " + wording.STATUS[now.status])
        if now.signoff and (now.signoff.lapse or now.signoff.decision != record.decision):
            page.add(wording.signoff(now.signoff), 2)
            anew = Text("To change that, decide on ", "Чтобы изменить это решение, запишите новое по ")
            page.add(anew + (now.signoff.made_on or now.id), 2)
    if shared:
        page.add(
            Text("The question, for ", "Общий вопрос, ") + "; ".join(shared[0].references) + ": " + shared[0].reason
        )


def require_yaml(review: Path) -> None:
    if review.suffix.lower() not in (".yaml", ".yml"):
        message = Text("decisions are recorded in a YAML file", "решения записываются в файл YAML")
        raise refusal(Place(str(review)), message, Text("Name it review.yaml.", "Назовите его review.yaml."))
