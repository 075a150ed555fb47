"""One formula or table on its own, with arguments given by name."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any

from normcheck.core.errors import Fault, InputError, OutOfRange, Place, Problem, refusal
from normcheck.core.quantity import Quantity
from normcheck.core.resources import RULES
from normcheck.core.spelling import suggestion
from normcheck.core.text import NO_TEXT, Text, joined
from normcheck.engine.decide.decision import bounded_work
from normcheck.engine.decide.readings import Readings, each_reading, reading_title
from normcheck.engine.explain.notes import causes, source_notes
from normcheck.engine.explain.working import Working
from normcheck.engine.results import Line
from normcheck.language.callees import Parameter
from normcheck.language.definitions import Formula, Table
from normcheck.language.logic import KNOWN
from normcheck.language.rows import lists
from normcheck.language.rows.display import value_text
from normcheck.language.rows.evaluator import RowEvaluator, RowFrame
from normcheck.language.rows.numbers import Numbers
from normcheck.language.rows.values import Value
from normcheck.language.work import Work
from normcheck.model.dataset import Dataset
from normcheck.model.fields import Model
from normcheck.model.values import read_value

if TYPE_CHECKING:
    from normcheck.engine.notation.sheet import Worksheet

_AS_IF_ITEMS = 2000  # a shipped formula states its own bounds, and may do the work of a project of this size


@dataclass(frozen=True, slots=True)
class Answer:
    """The value under one reading of the source. It is None if that reading is out of range, and `text` says why."""

    reading: Text
    value: Quantity | bool | str | list[Any] | None
    text: Text
    working: list[Line]
    notes: list[Text]
    worksheet: Callable[[str], Worksheet] | None = field(default=None, repr=False, compare=False)  # in a language


@dataclass(frozen=True, slots=True)
class Calculation:
    """`answers` has one entry for each reading of the source. The first is the one that `value` and `to` give."""

    definition: Formula | Table
    answers: list[Answer]

    @property
    def value(self) -> Any:
        return self.answers[0].value

    def to(self, unit: str) -> float:
        """The number of `unit` in the result. A plain number takes the unit ""."""
        if not isinstance(self.value, Quantity):
            message = Text("the result is not a number", "результат не является числом")
            raise refusal(Place(field=self.definition.id), message, Text("Read `.value`.", "Используйте `.value`."))
        return self.value.to(unit)

    def __str__(self) -> str:
        return self.answers[0].text.en


def stands_alone(definition: Formula | Table) -> bool:
    return not (isinstance(definition, Formula) and definition.reads_project)


def calculate(definition: Formula | Table, inputs: Mapping[str, Any], numbers: Numbers | None = None) -> Calculation:
    """Raises `InputError` for bad arguments, and `OutOfRange` if the first reading has no value."""
    if not stands_alone(definition):
        message = Text("this formula reads a project", "эта формула читает данные проекта")
        raise refusal(
            Place(field=definition.id), message, Text("Run `normcheck check`.", "Запустите `normcheck check`.")
        )
    numbers = numbers or Numbers()
    arguments = read_arguments(definition, inputs, numbers)
    is_shipped = Path(definition.place.file).is_relative_to(RULES)

    def answer(readings: Readings) -> tuple[tuple[RowEvaluator, RowFrame, Value], dict[Formula, None]]:
        evaluator = RowEvaluator(Dataset(Model()), readings, numbers, Work(_AS_IF_ITEMS * is_shipped))
        inside = RowFrame(1, evaluator.root, arguments)
        return (evaluator, inside, evaluator.applied(definition, inside)), evaluator.met

    with bounded_work(Place(field=definition.id)):
        answers = [_answer(definition, readings, *parts) for readings, parts in each_reading(answer)]
    if answers[0].value is None:
        raise OutOfRange(answers[0].text)
    return Calculation(definition, answers)


def read_arguments(definition: Formula | Table, inputs: Mapping[str, Any], numbers: Numbers) -> dict[str, Value]:
    names = [parameter.name for parameter in definition.parameters]
    arguments, problems = {}, []
    for name in [name for name in inputs if name not in names]:
        message = Text(f"{definition.id} has no such parameter", f"у {definition.id} нет такого параметра")
        problems.append(Problem(Place(field=name), message, suggestion(name, names)))
    for parameter in definition.parameters:
        try:
            arguments[parameter.name] = _argument(parameter, inputs.get(parameter.name), numbers)
        except Fault as fault:
            problems.append(fault.at(Place(field=parameter.name)))
    if problems:
        raise InputError(problems)
    return arguments


def _argument(parameter: Parameter, raw: Any, numbers: Numbers) -> Value:
    declared = parameter.field

    def single(entry: Any) -> Value:
        value = read_value(entry.value if isinstance(entry, Calculation) else entry, declared)
        return Value(numbers.of(value) * numbers.of(declared.unit.scale) if isinstance(value, float) else value)

    if raw is None:
        what = joined(", ", [declared.title, Text(declared.unit.name, declared.unit.label("ru"))])
        hint = Text(f"Add {parameter.name}=...", f"Добавьте {parameter.name}=...") + (" (" + what + ")" if what else "")
        raise Fault(Text("no value is given", "значение не задано"), hint)
    if parameter.type.kind != "list":
        return single(raw)
    if isinstance(raw, str):
        raw = _split(raw)
    return lists.certain([single(entry) for entry in (raw if hasattr(raw, "__iter__") else [raw])])


def _split(text: str) -> list[str]:
    """Entries are parted by semicolons, or by commas with a space after them."""
    inner = text.strip().removeprefix("[").removesuffix("]")
    parts = inner.split(";") if ";" in inner else inner.split(", ")
    if len(parts) == 1 and "," in inner:
        message = Text(f"'{text}' may be one value or several", f"«{text}» — одно значение или несколько?")
        raise Fault(
            message, Text("Put a semicolon after each: 1,5; 2", "После каждого ставьте точку с запятой: 1,5; 2")
        )
    return [part for part in parts if part.strip()]


def _answer(
    definition: Formula | Table, readings: Readings, evaluator: RowEvaluator, inside: RowFrame, value: Value
) -> Answer:
    kind, title = definition.type, reading_title(readings) if readings else NO_TEXT
    whole = lists.contents(value) if kind.kind == "list" else value
    if whole.state != KNOWN:
        return Answer(title, None, causes(whole), [], [])
    working, element = Working(evaluator), kind.of or kind
    if isinstance(definition, Formula):
        working.formula(definition, inside, 0)

    def plain(data: Any) -> Any:
        return Quantity.from_base(float(data), element.unit) if element.kind == "number" else data

    def worksheet(lang: str) -> Worksheet:
        from normcheck.engine.notation.worksheets import of_call

        with bounded_work(Place(field=definition.id)):
            return of_call(evaluator, definition, inside, lang)

    result = [plain(data) for data in whole.data] if kind.kind == "list" else plain(whole.data)
    text = value_text(value, kind, evaluator.dataset, 6)
    return Answer(title, result, text, working.lines, source_notes(value), worksheet)
