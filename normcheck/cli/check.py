"""`normcheck check`."""

from __future__ import annotations

import sys
from pathlib import Path

import click

from normcheck.api import Checker
from normcheck.base.errors import InputError, Place, refusal
from normcheck.base.text import Text
from normcheck.cli import common
from normcheck.cli.common import BAD_INPUT, FAILED, UNDECIDED, say
from normcheck.report import Report
from normcheck.report.data import report_json
from normcheck.report.terminal import write_report

_FORMATS = {".txt": "text", ".json": "json"}
_WORST_FIRST = (BAD_INPUT, FAILED, UNDECIDED, 0)
_HELP = Text(
    "Check projects in JSON or YAML.\n\nExit status: 0 no breach found, 1 a requirement is not met, 2 bad input, "
    "3 incomplete or nothing applied.",
    "Проверить проекты в формате JSON или YAML.\n\nКод завершения: 0 — нарушений не найдено, 1 — есть нарушения, "
    "2 — ошибка в данных, 3 — проверка не завершена или неприменима.",
)


@click.command(help=say(_HELP))
@click.argument("projects", nargs=-1, required=True, type=click.Path(path_type=Path))
@click.option(
    "--norms",
    metavar="A,B",
    help=say(Text("The packs to run, in place of the project's.", "Пакеты правил вместо указанных в проекте.")),
)
@common.rules_option
@click.option(
    "--format",
    "form",
    type=click.Choice(list(_FORMATS.values())),
    help=say(Text("The report's format.", "Формат отчёта.")),
)
@click.option(
    "-o",
    "--output",
    type=click.Path(path_type=Path),
    help=say(Text("Write to a file. Its suffix gives the format.", "Записать в файл; формат задаёт расширение.")),
)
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
    norms: str | None,
    rules: tuple[Path, ...],
    form: str | None,
    output: Path | None,
    lang: str,
    everything: bool,
    exact: bool,
    strict: bool,
) -> None:
    def rendered(report: Report) -> str:
        if form == "json":
            return report_json(report, lang)
        page = common.new_page(lang, on_screen=output is None)
        write_report(report, page, everything)
        return str(page)

    statuses = []
    with common.refusing_bad_input(lang):
        form = _format(form, output, several=len(projects) > 1)
        named = None if norms is None else norms.replace(",", " ").split()
        checker = Checker(named, rules, exact=exact)
        for project in projects:
            try:
                report = checker.check(project)
                text = rendered(report)
            except InputError as error:
                common.complain(error, lang)
                statuses.append(BAD_INPUT)
                continue
            if output:
                common.write_whole(output, text.encode(), [project, *rules])
            else:
                common.show(f"== {click.format_filename(project)}\n{text}\n" if len(projects) > 1 else text)
            statuses.append(exit_status(report.outcome, strict))
    sys.exit(min(statuses, key=_WORST_FIRST.index))


def exit_status(outcome: str, strict: bool) -> int:
    if outcome == "non_compliant":
        return FAILED
    return UNDECIDED if outcome in ("incomplete", "not_applicable") or (strict and outcome == "needs_review") else 0


def _format(chosen: str | None, output: Path | None, several: bool) -> str:
    form = chosen or (_FORMATS.get(output.suffix.lower()) if output else "text")
    if form is None:
        known = ", ".join(_FORMATS)
        message = Text("the suffix names no format", "по расширению не определить формат")
        raise refusal(
            Place(str(output)), message, Text(f"Use {known}, or give --format.", f"Укажите {known} или --format.")
        )
    if several and (output or form != "text"):
        message = Text("one report holds one project", "один отчёт относится к одному проекту")
        hint = Text("Check the projects one at a time.", "Проверьте проекты по одному.")
        raise refusal(Place(field="-o" if output else "--format"), message, hint)
    return form
