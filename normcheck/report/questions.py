"""The open questions, each once, by the volume of the design in which a reviewer would look."""

from __future__ import annotations

from normcheck.core.text import Text, joined
from normcheck.engine.assessment import Assessment
from normcheck.engine.results import Result
from normcheck.report.page import Page
from normcheck.rulebook.volumes import VOLUMES

_ORDER = {volume: n for n, volume in enumerate(VOLUMES)}


def by_volume(report: Assessment) -> dict[str, list[Result]]:
    volumes: dict[str, list[Result]] = {}
    for result in sorted(report.results_of("manual"), key=volume_order):
        if result.is_question and not result.shares:
            volumes.setdefault(result.check.volume, []).append(result)
    return volumes


def volume_order(result: Result) -> int:
    """Sorts open questions by their volumes, after any other result."""
    return _ORDER[result.check.volume] if result.is_question else -1


def cited(result: Result) -> str:
    return "; ".join(result.references)


def write_questions(report: Assessment, page: Page, everything: bool) -> None:
    if not report.open_questions:
        return
    count = Text("Open questions for an engineer: ", "Вопросов для эксперта: ") + str(report.open_questions)
    page.heading(count + ("" if everything else Text(" (--all lists them)", " (список: --all)")), fg="cyan")
    listed = by_volume(report) if everything else {}
    for volume in filter(report.questions_by_volume.get, VOLUMES):
        page.add(VOLUMES[volume] + f": {report.questions_by_volume[volume]}", 1, bold=everything)
        for result in listed.get(volume, ()):
            page.add(joined(" | ", [cited(result), result.subject or "", result.id]), 3, fg="cyan")
            page.add(result.reason, 5, hang=0)
