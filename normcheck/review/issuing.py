"""Reads the issued remarks from review files, and records new ones."""

from __future__ import annotations

import dataclasses
import datetime
from collections.abc import Iterable, Sequence
from pathlib import Path

from normcheck.core.errors import Place, refusal
from normcheck.core.text import Text
from normcheck.engine.assessment import Assessment
from normcheck.files.reading import read_document, read_text
from normcheck.files.sheets import SUFFIXES
from normcheck.files.writing import replace_whole
from normcheck.review.binding import Binding
from normcheck.review.citing import signed
from normcheck.review.making import legible
from normcheck.review.numbering import Round, next_round
from normcheck.review.register import Register, register_in
from normcheck.review.storing import with_register

CLOSINGS = {
    "answered": Text("Found to be answered", "Устранение подтверждено"),
    "withdrawn": Text("Withdrawn", "Замечание снято"),
}


def has_text(path: Path) -> bool:
    return path.exists() and bool(read_text(path).strip())


def registers(paths: Iterable[Path]) -> dict[Path, Register]:
    """Of those files that hold one."""
    readable = [path for path in paths if path.suffix.lower() not in SUFFIXES and has_text(path)]
    found = {path: register_in(read_document(path)) for path in readable}
    return {path: register for path, register in found.items() if register.revisions}


def latest(found: Iterable[Register]) -> Register:
    return max(found, key=lambda each: (len(each.revisions), each.last_number), default=Register())


def register_of(report: Assessment, paths: Iterable[Path]) -> Register:
    """Raises `InputError` for one that may be of another project, since its numbers would mislead."""
    found, binding = registers(paths), Binding(report)
    for path, each in found.items():
        if report.project_sha256 not in each.revisions and not binding.is_of(each.project, each.project_traits):
            message = Text(
                "nothing shows that the remarks in this file were issued on this project",
                "не подтверждается, что замечания в этом файле выданы по этому объекту",
            )
            hint = Text(
                "Give each project a review file of its own. If it is the same project, use `normcheck carry`.",
                "Заведите для каждого объекта свой файл решений. Если объект тот же, выполните `normcheck carry`.",
            )
            raise refusal(Place(str(path), field="remarks"), message, hint)
    return latest(found.values())


def round_of(report: Assessment, paths: Sequence[Path], earlier: Assessment | None = None) -> Round:
    """The remarks as they would be issued, after those on an `earlier` revision. Nothing is recorded."""
    register = register_of(report, paths)
    if earlier and {earlier.project_sha256, report.project_sha256}.isdisjoint(register.revisions):
        register = next_round(register, earlier).register
    return next_round(register, report, to_keep=False)


def issued(register: Register, report: Assessment, place: Place) -> Round:
    if report.project_sha256 in register.revisions[:-1]:
        message = Text(
            "remarks have since been issued on a later revision", "замечания уже выданы по более поздней редакции"
        )
        hint = Text(
            "To see this one's, use `normcheck check`. If the design went back to it, give the project a new `date`.",
            "Замечания по этой покажет `normcheck check`. Если проект к ней вернулся, укажите в нём новую `date`.",
        )
        raise refusal(place, message, hint)
    return next_round(bound(register, report), report)


def bound(register: Register, report: Assessment) -> Register:
    binding = Binding(report)
    return dataclasses.replace(register, project=binding.name, project_traits=binding.traits.sample)


def closed(current: Round, number: int, state: str, by: str, grounds: str) -> Round:
    """Closes, on a reviewer's word, a remark whose findings went away unverified."""
    place = Place(field=f"№ {number}")
    by, grounds = legible(by, "--by"), legible(grounds, "--grounds")
    if not by or not grounds:
        message = Text("closing a remark needs a name and grounds", "чтобы закрыть замечание, нужны имя и обоснование")
        raise refusal(place, message, Text("Fill in --by and --grounds.", "Заполните --by и --grounds."))
    remark = next((each for each in current.remarks if each.entry.number == number), None)
    if remark is None or remark.entry.state != "open":
        hint = Text("`normcheck remarks` lists them.", "Их перечисляет `normcheck remarks`.")
        raise refusal(place, Text("there is no such open remark", "нет такого открытого замечания"), hint)
    if remark.open:
        message = Text("the check still finds this", "проверка по-прежнему это выявляет")
        hint = Text(
            "Have the project corrected, or use `normcheck decide` on: ",
            "Исправьте проект либо примите решение командой `normcheck decide` по: ",
        )
        first = remark.open[0]
        raise refusal(place, message, hint + " --subject ".join(filter(None, [first.id, first.subject])))
    why = signed(CLOSINGS[state], by, datetime.date.today(), grounds)
    entry = dataclasses.replace(remark.entry, state=state, why=why, pending=())
    entries = tuple(entry if each.number == number else each for each in current.register.entries)
    return next_round(dataclasses.replace(current.register, entries=entries), current.report)


def record(register: Register, path: Path, inputs: Iterable[Path]) -> None:
    """Call it while the file is locked. Its decisions and comments stay as they are."""
    text = read_text(path) if path.exists() else ""
    if (content := with_register(path, text, register)) != text.encode():
        replace_whole(path, content, inputs, durable=True)
