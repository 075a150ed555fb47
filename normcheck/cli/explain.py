"""`normcheck explain`."""

from __future__ import annotations

from pathlib import Path

import click

from normcheck.api import Checker
from normcheck.cli import common
from normcheck.cli.common import say
from normcheck.cli.paths import INPUT
from normcheck.core.text import Text
from normcheck.report import explanation, wording
from normcheck.rulebook.lookup import find_clause, find_definition, names_definition

_HELP = Text(
    "Show what a clause, check or formula asks and reads.\n\n"
    "ID is pack:clause, pack:clause/check or pack:formula. With a project, show the whole working.",
    "Показать, что требует и какие поля читает пункт, проверка или формула.\n\n"
    "ID — это пакет:пункт, пакет:пункт/проверка или пакет:формула. С проектом выводится весь ход расчёта.",
)


@click.command(help=say(_HELP))
@click.argument("full_id", metavar="ID")
@click.argument("project", required=False, type=INPUT)
@common.rules_option
@common.lang_option
def explain(full_id: str, project: Path | None, rules: tuple[Path, ...], lang: str) -> None:
    page = common.new_page(lang)
    with common.refusing_bad_input(lang):
        checker = Checker(rules=rules)
        loaded = checker.load(project) if project else None
        rulebook = loaded.rulebook if loaded else checker.rulebook
        for notice in loaded.dataset.notices if loaded else ():
            page.add(wording.notice(notice))
        if names_definition(rulebook, full_id):
            explanation.write_definition(find_definition(rulebook, full_id), page, 0)
        else:
            pack, clause, checks = find_clause(rulebook, full_id)
            report = loaded.report(also=[pack.id]) if loaded and checks else None
            explanation.write_clause(pack, clause, page)
            for check in checks:
                explanation.write_check(pack, check, page)
                if report:
                    explanation.write_application(report, check, page)
    common.show(page)
