"""`normcheck check`."""

from __future__ import annotations

import sys
from pathlib import Path

import click

from normcheck.api import Checker
from normcheck.base.errors import InputError, Place, refusal
from normcheck.base.text import Text
from normcheck.cli import common, output
from normcheck.cli.common import BAD_INPUT, FAILED, UNDECIDED, say
from normcheck.report.formats import SUFFIXES, rendered

_WORST_FIRST = (BAD_INPUT, FAILED, UNDECIDED, 0)
_HELP = Text(
    "Check projects in YAML, JSON or Excel.\n\n"
    "Exit status: 0 no breach found, 1 a requirement is not met, 2 bad input, 3 incomplete or nothing applied.",
    "Проверить проекты в формате YAML, JSON или Excel.\n\nКод завершения: 0 — нарушений не найдено, "
    "1 — есть нарушения, 2 — ошибка в данных, 3 — проверка не завершена или неприменима.",
)


@click.command(help=say(_HELP))
@click.argument("projects", nargs=-1, required=True, type=click.Path(path_type=Path))
@common.norms_option
@common.rules_option
@common.review_option
@output.options(list(SUFFIXES))
@common.lang_option
@click.option("--all", "everything", is_flag=True, help=say(Text("List every clause.", "Показать все пункты.")))
@common.exact_option
@click.option(
    "--strict",
    is_flag=True,
    help=say(Text("Exit with 3 while questions are open.", "Завершать с кодом 3, пока есть открытые вопросы.")),
)
def check(
    projects: tuple[Path, ...],
    norms: list[str] | None,
    rules: tuple[Path, ...],
    review: tuple[Path, ...],
    form: str | None,
    target: Path | None,
    lang: str,
    everything: bool,
    exact: bool,
    strict: bool,
) -> None:
    statuses = []
    with common.refusing_bad_input(lang):
        form = output.chosen_format(form, target, list(SUFFIXES))
        if len(projects) > 1 and (target or review or form != "text"):
            message = Text("one report holds one project", "один отчёт относится к одному проекту")
            hint = Text("Check the projects one at a time.", "Проверьте проекты по одному.")
            raise refusal(Place(field="-o" if target else "--format"), message, hint)
        checker = Checker(norms, rules, exact=exact)
        for project in projects:
            try:
                loaded = checker.load(project)
                report = loaded.report(review)
                content = rendered(report, form, common.new_page(lang, target is None), everything)
            except InputError as error:
                common.complain(error, lang)
                statuses.append(BAD_INPUT)
                continue
            output.deliver(content, target, [*loaded.files, *review])
            statuses.append(common.exit_status(report.outcome, strict))
    sys.exit(min(statuses, key=_WORST_FIRST.index))
