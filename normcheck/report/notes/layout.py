"""How wide the columns of a note's tables are, and which of them hold numbers."""

from __future__ import annotations

from normcheck.engine.notation.plain import plain
from normcheck.report.notes.parts import Grid, Words

_SHORT = 22  # characters: a column of such cells is centred


def plain_words(words: Words) -> str:
    return "".join(each if isinstance(each, str) else plain(each) for each in words)


def _columns(grid: Grid) -> list[list[str]]:
    """A cell that takes several columns is left out."""
    whole = len(grid.head)
    return [
        [plain_words(row[n]) for row in grid.rows if n < len(row) - (len(row) < whole)] or [""] for n in range(whole)
    ]


def centred(grid: Grid) -> list[bool]:
    return [n > 0 and (grid.even or max(map(len, cells)) <= _SHORT) for n, cells in enumerate(_columns(grid))]


def _unbroken(cells: list[str]) -> list[str]:
    """The words of a column's title and cells. A short cell, such as a number with its unit, counts as one."""
    return ["", *cells[0].split(), *(word for cell in cells[1:] for word in (cell.split() if cell[18:] else [cell]))]


def shares(grid: Grid, room: float, stretch: bool = True) -> list[float]:
    """In characters, which add up to `room`. No word is broken while longer cells can be wrapped."""
    columns = [[plain_words(title), *cells] for title, cells in zip(grid.head, _columns(grid), strict=True)]
    least = [min(max(map(len, _unbroken(cells))), 24) + 4 * stretch for cells in columns]
    most = [
        max(low, min(len(cells[0]), 36), *(min(len(cell), 120) for cell in cells[1:]))
        for low, cells in zip(least, columns, strict=True)
    ]
    if grid.even and stretch:
        least[0], least[1:] = max(least[0], min(most[0], 40)), [max(least[1:])] * len(least[1:])
        most = [most[0], *least[1:]]
    spanning = max((len(plain_words(row[-1])) for row in grid.rows if len(row) < len(columns)), default=0)
    most[-1] = max(most[-1], min(spanning, 60) - sum(most[1:-1]))
    if sum(most) <= room:
        return [each * room / sum(most) if stretch else each for each in most]
    if sum(least) >= room:
        return [each * room / sum(least) for each in least]
    spare = (room - sum(least)) / (sum(most) - sum(least))
    return [low + (high - low) * spare for low, high in zip(least, most, strict=True)]
