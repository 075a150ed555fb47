"""`normcheck explain`."""

from __future__ import annotations

from pathlib import Path

import click

from normcheck.api import Checker
from normcheck.cli import common
from normcheck.cli.common import say
from normcheck.cli.paths import INPUT
from normcheck.core.text import Text
from normcheck.report import explanation, rule_text, wording
from normcheck.rulebook.lookup import find_clause, find_definition, find_pack, names_definition

_HELP = Text(
    "Show what a clause, check or formula asks and reads.\n\n"
    "ID is pack:clause, pack:clause/check or pack:formula. With a project, show the whole working.",
    "Показать, что требует и какие поля читает пункт, проверка или формула.\n\n"
    "ID — это пакет:пункт, пакет:пункт/проверка или пакет:формула. С проектом выводится весь ход расчёта.",
)


@click.command(help=say(_HELP))
@click.argument("full_id", metavar="ID")
@click.argument("project", required=False, type=INPUT)
@click.option(
    "--source",
    is_flag=True,
    help=say(
        Text("Also show the rule's own text, for its authors.", "Показать и исходный текст правила, для его авторов.")
    ),
)
@common.rules_option
@common.lang_option
def explain(full_id: str, project: Path | None, source: bool, rules: tuple[Path, ...], lang: str) -> None:
    page = common.new_page(lang)
    with common.refusing_bad_input(lang):
        checker = Checker(rules=rules)
        loaded = checker.load(project) if project else None
        rulebook = loaded.rulebook if loaded else checker.rulebook
        for notice in loaded.dataset.notices if loaded else ():
            page.add(wording.notice(notice))
        if names_definition(rulebook, full_id):
            definition = find_definition(rulebook, full_id)
            explanation.write_definition(definition, find_pack(rulebook, full_id).model, page, 0)
            if source:
                page.heading(rule_text.HEADING)
                rule_text.write_definition_text(definition, page)
        else:
            pack, clause, checks = find_clause(rulebook, full_id)
            report = loaded.report(also=[pack.id]) if loaded and checks else None
            explanation.write_clause(pack, clause, page)
            for check in checks:
                explanation.write_check(pack, check, page)
                if source:
                    rule_text.write_check_text(pack, check, page)
                if report:
                    explanation.write_application(report, check, page)
    common.show(page)
