"""An input file as plain data, with the line of each value."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from normcheck.core.errors import Fault, InputError, Place, Problem
from normcheck.core.spelling import quoted
from normcheck.core.text import Text

Address = tuple[str | int, ...]

MOST_BYTES = 20_000_000
MOST_DEPTH = 32
MOST_JSON_VALUES, MOST_YAML_VALUES = 1_000_000, 400_000
MOST_ALIASED_VALUES, MOST_ALIASED_CHARACTERS = 200_000, 5_000_000
MOST_PROBLEMS = 1000
_LONGEST_NAME = 200  # of a key or an id in a message


@dataclass(slots=True)
class Document:
    """Scalars read from a file stay text: only the model knows that `4.10` is a clause and `no` a name."""

    data: Any
    file: str = ""
    lines: Mapping[Address, int] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)
    cells: dict[Address, Place] = field(default_factory=dict)  # of what came from a table
    tables: dict[Address, list[Any]] = field(default_factory=dict)  # the lists that tables gave
    others: list[Path] = field(default_factory=list)  # the files of those tables
    notices: list[Problem] = field(default_factory=list)  # what was skipped or chosen in reading them
    advice: list[Problem] = field(default_factory=list)  # likely slips that do not stop a run
    names_files: bool = True  # one that came over the network may not

    @property
    def files(self) -> list[Path]:
        """The files that it was read from."""
        return [Path(self.file)] * bool(self.file) + self.others

    def place(self, address: Address) -> Place:
        """The place of a value, or of the nearest thing around it that the file has."""
        for n in range(len(address) if self.cells else -1, -1, -1):
            if cell := self.cells.get(address[:n]):
                return Place(cell.file, cell.line, self._name(address), cell.cell)
        line = next((self.lines[address[:n]] for n in range(len(address), -1, -1) if address[:n] in self.lines), None)
        return Place(self.file, line, self._name(address))

    def report(self, address: Address, fault: Fault) -> None:
        self.add(fault.at(self.place(address)))

    def add(self, problem: Problem) -> None:
        """Raises `InputError` once there are too many to go on."""
        self.problems.append(problem)
        if len(self.problems) >= MOST_PROBLEMS:
            message = Text("there are too many problems to list them all", "ошибок слишком много, показаны не все")
            hint = Text("Mend these first.", "Сначала исправьте эти.")
            raise InputError([*self.problems, Problem(self.place(()), message, hint)])

    def _name(self, address: Address) -> str:
        name, node = "", self.data
        for n, step in enumerate(address):
            node = self.tables.get(address[:n], node)
            if isinstance(step, int) and isinstance(node, list | tuple):
                node = node[step] if step < len(node) else None
                label = node.get("id", node.get("clause")) if isinstance(node, dict) else None
                named = isinstance(label, str | int | float) and label != ""
                name += f"[{quoted(label, _LONGEST_NAME)}]" if named else f"[#{step + 1}]"
            else:
                node = node.get(step) if isinstance(node, dict) else None
                name += f".{quoted(step, _LONGEST_NAME)}"
        return name.removeprefix(".")


def repeated_key(key: str, first_line: int) -> Fault:
    key = quoted(key)
    return Fault(
        Text(
            f"the key '{key}' is repeated (first on line {first_line})", f"ключ «{key}» уже был в строке {first_line}"
        ),
        Text("Keep one of them.", "Оставьте один из них."),
    )


def too_deep() -> Fault:
    return Fault(
        Text(f"nested deeper than {MOST_DEPTH} levels", f"вложенность больше {MOST_DEPTH} уровней"),
        Text("Check the brackets and the indentation.", "Проверьте скобки и отступы."),
    )


def too_many_values(most: int) -> Fault:
    return Fault(
        Text(f"the file has over {most} values", f"в файле больше {most} значений"),
        Text("Move its long lists to CSV tables.", "Вынесите длинные списки в таблицы CSV."),
    )
