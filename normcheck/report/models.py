"""What a report of a check says about the numerical models."""

from __future__ import annotations

from normcheck.core.text import Text, joined
from normcheck.engine.assessment import Assessment
from normcheck.report.page import some

NEVER_CLEARS = Text(
    "Our result may cast doubt on a design, and never clears one",
    "Наш результат может поставить проект под сомнение, но никогда его не подтверждает",
)
_NAMES = {
    "cavity": Text("the cover over the cavity", "покрывающей толщи над полостью"),
    "raft": Text("the raft", "плиты"),
}
_ADDS = {
    "cavity": Text(
        "the arch, the cover's stability, the critical cavity", "свод, устойчивость толщи, критическую полость"
    ),
    "raft": Text("the raft's moments over a sinkhole", "моменты в плите над провалом"),
}


def unsolved(report: Assessment) -> list[str]:
    """The models that were never solved, or whose results are out of date."""
    return [model for model, state in report.models.items() if state is None or state.waiting]


def model_lines(report: Assessment) -> list[Text]:
    lines = []
    if waiting := unsolved(report):
        opening = Text(
            "Not solved for these data. The option --solve would add a second opinion on: ",
            "Поверочный численный расчёт по этим данным не выполнен. Ключ --solve позволит сверить: ",
        )
        lines.append(opening + joined("; ", [_ADDS[model] for model in waiting]))
    for model, state in report.models.items():
        if state and state.current:
            used = Text("Our model of ", "Учтён поверочный расчёт ") + _NAMES[model] + Text(" is used", "")
            lines.append(used + " (" + some(state.current) + "). " + NEVER_CLEARS)
        if state and state.without_number:
            lacking = Text("Our model of ", "Поверочный расчёт ") + _NAMES[model]
            lacking += Text(" gave not all its numbers for: ", " дал не все результаты для: ")
            why = Text(
                f". For the cause, run: normcheck solve {model}", f". Причину покажет команда normcheck solve {model}"
            )
            lines.append(lacking + some(state.without_number) + why)
    return lines
