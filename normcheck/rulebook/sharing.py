"""Checks that what `same_as` and `answers` name is a question on the same subjects."""

from __future__ import annotations

import graphlib
from collections.abc import Iterable

from normcheck.core.errors import Fault, Problem
from normcheck.core.spelling import folded, suggestion
from normcheck.core.text import Text
from normcheck.rulebook.pack import Check, Pack
from normcheck.rulebook.replacements import Finder, id_key, subject_kinds


def sharing_problems(packs: Iterable[Pack], find: Finder, known: list[str]) -> tuple[list[Problem], list[Problem]]:
    """Gives the problems, then the advice: a question may name one of a pack that is not here, and stands by itself."""
    problems, advice = list[Problem](), list[Problem]()
    targets: dict[Check, list[Check]] = {}
    for check in (check for pack in packs for check in pack.checks if check.same_as or check.answers):
        key, full_id = ("same_as", check.same_as) if check.same_as else ("answers", check.answers)
        if pack := find(name := full_id.partition(":")[0]):
            try:
                targets[check] = [_question(check, key, full_id, pack)]
            except Fault as fault:
                problems.append(fault.at(check.place))
        elif check.same_as:
            message = Text(f"'{key}' names the unknown pack '{name}'", f"в «{key}» указан неизвестный пакет «{name}»")
            mistyped = folded(name) in map(folded, known)
            (problems if mistyped else advice).append(Problem(check.place, message, suggestion(name, known)))
    try:
        graphlib.TopologicalSorter(targets).prepare()
    except graphlib.CycleError as error:
        circle = " -> ".join(check.id for check in reversed(error.args[1]))
        message = Text(f"'same_as' goes in a circle: {circle}", f"«same_as» ссылается по кругу: {circle}")
        hint = Text("Remove it from the question that is to be asked.", "Уберите его у вопроса, который нужно задать.")
        problems.append(Problem(error.args[1][0].place, message, hint))
    return problems, advice


def _question(check: Check, key: str, full_id: str, pack: Pack) -> Check:
    target = next((each for each in pack.checks if id_key(each.id) == id_key(full_id)), None)
    if target is None:
        raise Fault(
            Text(f"'{key}' names {full_id}, which does not exist", f"в «{key}» указано {full_id}, а его нет"),
            suggestion(full_id, [each.id for each in pack.checks if each.question])
            or Text("Correct the id.", "Исправьте имя."),
        )
    if not target.question:
        raise Fault(
            Text(f"'{key}' names {full_id}, which is no question", f"в «{key}» указано {full_id}, а это не вопрос"),
            Text("Name a check that has `manual`.", "Укажите проверку с ключом `manual`."),
        )
    if subject_kinds(check) != subject_kinds(target):
        raise Fault(
            Text(
                f"'{key}' names {full_id}, which has other subjects", f"в «{key}» указано {full_id} о других объектах"
            ),
            Text("Give both the same `for`.", "Задайте обеим проверкам одинаковый `for`."),
        )
    return target
