"""Assigns a table's columns to fields. Where two could give one field, it never picks silently."""

from __future__ import annotations

import dataclasses
import datetime
import functools
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction

from normcheck.core.errors import Fault
from normcheck.core.spelling import suggestion
from normcheck.core.text import Text
from normcheck.core.units import FORCE, MASS, Unit, parse_unit
from normcheck.model.fields import Field, Model, list_around
from normcheck.project.tables.headers import Header, words
from normcheck.project.tables.synonyms import NORMATIVE, OTHER_READING, TOTAL_SETTLEMENT

_PLAIN_ENOUGH = ("", "m", "deg", "year")  # a header may leave these out; a cohesion with no unit is anyone's guess
SEVERAL = Text("(part them with ;)", "(через ;)")  # in the header of a list that shares one cell
_GRAVITY = parse_unit("tf").scale


@dataclass(frozen=True, slots=True)
class Options:
    """What `{file: ...}` may say beside the file."""

    sheet: str | None = None
    values: str | None = None
    cycle: str | None = None
    down: str | None = None
    columns: Mapping[str, str | None] = dataclasses.field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class Target:
    """A field that a column may give: of the list's `own` item, of its `parent`, or of a list within it."""

    field: Field
    name: str
    role: str


@dataclass(frozen=True, slots=True)
class TableColumn:
    index: int
    header: Header
    target: Target
    unit: Unit
    factor: float = 1.0
    cycle: datetime.date | None = None


class Targets:
    def __init__(self, model: Model, path: str, options: Options) -> None:
        self.model, self.options = model, options
        entry = model.fields[f"{path}[]"]
        self.all = list(self._within(entry.path, "", "own")) if entry.kind == "object" else [Target(entry, "", "own")]
        if parent := list_around(path):
            self.all.append(Target(model.fields[f"{parent}[].id"], f"{parent}[].id", "parent"))
        self.of = functools.lru_cache(maxsize=None)(self._of)

    def _within(self, path: str, prefix: str, role: str) -> Iterator[Target]:
        for name, field in self.model.children(path).items():
            holds_items = field.kind == "list" and self.model.fields[f"{field.path}[]"].kind == "object"
            if field.kind == "object":
                yield from self._within(field.path, f"{prefix}{name}.", role)
            elif holds_items and role == "own":
                yield from self._within(f"{field.path}[]", "", prefix + name)
            elif not holds_items:
                yield Target(field, prefix + name, role)

    def _of(self, header: Header) -> list[Target]:
        chosen = {words(text): name for text, name in self.options.columns.items()}
        if (text := words(str(header))) in chosen:
            return [each for each in self.all if chosen[text] in (each.name, f"{each.role}.{each.name}")][:1]
        if header.date and not header.key:
            return (
                []
                if re.search(OTHER_READING, text)
                else [each for each in self.all if each.field.name == "settlement"][-1:]
            )
        found = [each for each in self.all if header.names_field(each.field, self.name_of(each), self.model)]
        found = [each for each in found if each not in map(self.normative, found)]
        own = [each for each in found if each.role == "own"]
        nearest = [each for each in own if "." not in each.name] or own
        return nearest if nearest and (header.key or len({each.field.name for each in found}) == 1) else found

    def normative(self, target: Target) -> Target | None:
        """The field for the normative value of this one, if the model keeps that too."""
        return next((each for each in self.all if each.name == NORMATIVE + target.name), None)

    def name_of(self, target: Target) -> str:
        """The one column of a list of plain values goes by the list's name."""
        return target.name or target.field.name.removesuffix("[]")

    def names(self, header: Header) -> list[str]:
        return [each.name.rpartition(".")[2] for each in self.of(header)]

    def check_options(self, headers: list[Header]) -> None:
        texts, names = [str(header) for header in headers], [each.name for each in self.all]
        for text, name in self.options.columns.items():
            if words(text) not in map(words, texts):
                raise Fault(Text(f"there is no column '{text}'", f"нет столбца «{text}»"), suggestion(text, texts))
            if name is not None and name not in names + [f"{each.role}.{each.name}" for each in self.all]:
                raise Fault(Text(f"unknown field '{name}'", f"неизвестное поле «{name}»"), suggestion(name, names))


def _suits(kind: str, wanted: str) -> bool:
    return kind == wanted or ("design" in (kind, wanted) and "normative" not in (kind, wanted))


def column_for(index: int, header: Header, targets: Targets) -> TableColumn | None:
    """None for a column that we do not use. Raises `Fault` if it cannot be read safely."""
    found = targets.of(header)
    if not found and header.key:
        message = Text(f"unknown field '{header.key}'", f"неизвестное поле «{header.key}»")
        raise Fault(message, suggestion(header.key, [each.name for each in targets.all]))
    named = words(str(header)) in map(words, targets.options.columns)
    if not (named or header.key) and any(each.field.name == "settlement" for each in targets.all):
        _refuse_doubtful_cycle(header, bool(found))
    if len(found) > 1:
        names = ", ".join(each.name if each.role == "own" else f"{each.role}.{each.name}" for each in found)
        raise Fault(Text(f"'{header}' may be any of: {names}", f"«{header}» может означать: {names}"), BY_COLUMNS)
    if not found:
        return None
    field = targets.model.fields.get(f"{found[0].field.path}[]", found[0].field)
    if field.kind not in ("number", "integer"):
        return TableColumn(index, header, found[0], field.unit)
    cycle = None if header.key or found[0].field.name != "settlement" else header.date
    by_name = bool(header.key or cycle or str(header).lower() == targets.name_of(found[0]))
    unit = _stated_unit(header, field) or (_usual_unit(header, field, by_name, targets.model), 1.0)
    return TableColumn(index, header, found[0], *unit, cycle)


def _refuse_doubtful_cycle(header: Header, recognised: bool) -> None:
    """To skip a cycle, or to take something else for one, would hide the latest settlement."""
    text = words(header.with_plain_dates)
    if re.search(OTHER_READING, text):
        return
    units = {word for piece, _ in header.units for word in words(piece).split()}
    if header.date and not all(word in units or re.fullmatch(TOTAL_SETTLEMENT, word) for word in text.split()):
        message = Text(f"is '{header}' the whole settlement?", f"в столбце «{header}» суммарная осадка?")
        raise Fault(message, BY_COLUMNS)
    if not recognised and re.search(r"\b(?:цикл|cycle|20\d\d)\b", text) and not re.search("дата|date", text):
        message = Text(f"the cycle '{header}' has no date", f"у цикла «{header}» не указана дата")
        raise Fault(message, Text("Add it to the header: dd.mm.yyyy.", "Допишите её в заголовке: дд.мм.гггг."))


def _stated_unit(header: Header, field: Field) -> tuple[Unit, float] | None:
    """The unit of the column's bare numbers, and a factor that turns a density into a unit weight."""
    for _, unit in header.units:
        if unit.dimension == field.unit.dimension:
            return unit, 1.0
        if field.unit.name == "kN/m3" and unit.dimension * FORCE / MASS == field.unit.dimension:
            return field.unit, float(unit.scale * _GRAVITY / Fraction(field.unit.scale))
    return None


def _usual_unit(header: Header, field: Field, by_name: bool, model: Model) -> Unit:
    """The field's own unit, for a header that states none. Raises `Fault` if anything hints at another."""
    titles = [model.title(path) for path in model.fields if field.path.startswith(path)] if header.key else []
    ours = words(" ".join([f"{t.en} {t.ru}" for t in (*titles, SEVERAL)] + [header.key or ""])).split()
    reworded = bool(header.key and field.unit.name and set(words(str(header)).split()) - set(ours))
    other = [piece for piece, _ in header.units if (len(piece) > 1 or piece in "м%") and words(piece) not in ours]
    in_title = [unit for unit in header.title_units if unit.dimension == field.unit.dimension and unit != field.unit]
    tangent = field.unit.name == "deg" and re.search(r"(?i)\b(?:tg|tan|тангенс)", str(header))
    if reworded or other or in_title or tangent or not (by_name or field.unit.name in _PLAIN_ENOUGH):
        wanted = Text(field.unit.name or "no unit", field.unit.label("ru") or "без единицы")
        message = Text(f"'{header}' names no unit that suits ", f"в заголовке «{header}» нет единицы, подходящей для ")
        hint = Text("End the header with a comma and its unit, such as: ", "Допишите единицу после запятой, например: ")
        raise Fault(message + field.name, hint + wanted)
    return field.unit


BY_COLUMNS = Text(
    "Say which beside `file`: columns: {'header': field}, or null to skip a column.",
    "Уточните рядом с `file`: columns: {'заголовок': поле}, либо null, чтобы пропустить столбец.",
)


def one_of(columns: list[TableColumn], options: Options, is_strength: bool) -> TableColumn:
    """Of the columns that give one field, the one that the project asks for.

    Tables give most properties only as normative values. A strength must be of the kind that is asked for.
    """
    if len(columns) == 1:
        header, values = columns[0].header, options.values
        named = words(str(header)) in map(words, options.columns)
        if is_strength and values and header.kind and not named and not _suits(header.kind, values):
            message = Text(f"'{header}' holds no {values} values", f"в столбце «{header}» не значения {values}")
            raise Fault(message, BY_COLUMNS)
        return columns[0]
    if all(column.cycle for column in columns):
        return _cycle(columns, options)
    wanted = [
        each for each in columns if options.values and each.header.kind and _suits(each.header.kind, options.values)
    ]
    exact = [each for each in wanted if each.header.kind == options.values]
    if len(chosen := exact or wanted) == 1:
        return chosen[0]
    listed = "; ".join(f"«{column.header}»" for column in columns)
    kinds = ", ".join(dict.fromkeys(filter(None, (column.header.kind for column in columns))))
    name = columns[0].target.name
    by_values = Text(
        f"Say which beside `file`: values: one of {kinds}.", f"Укажите рядом с `file` ключ values: {kinds}."
    )
    message = Text(f"several columns give {name}: {listed}", f"поле {name} есть в нескольких столбцах: {listed}")
    raise Fault(message, by_values if "," in kinds else BY_COLUMNS)


def _cycle(columns: list[TableColumn], options: Options) -> TableColumn:
    """The latest cycle, unless one is named by its number or its date."""

    def is_named(column: TableColumn) -> bool:
        number = re.search(
            r"(?:цикл\w*|cycle)\W*(?:n )?(\d+)\b(?!\.\d)|(\d+)\W*(?:й )?цикл", str(column.header).lower()
        )
        forms = [f"{column.cycle}", f"{column.cycle:%d.%m.%Y}", number and (number[1] or number[2])]
        return options.cycle in forms

    latest = max(column.cycle or datetime.date.min for column in columns)
    chosen = [column for column in columns if (is_named(column) if options.cycle else column.cycle == latest)]
    if len(chosen) != 1:
        listed = "; ".join(f"«{column.header}»" for column in chosen or columns)
        raise Fault(
            Text(f"no single column holds the cycle: {listed}", f"не удаётся выбрать цикл: {listed}"), BY_COLUMNS
        )
    return chosen[0]
