"""Parts a sheet into blocks, each with its caption, header and rows, and picks those that the project means."""

from __future__ import annotations

import dataclasses
import re
from dataclasses import dataclass, field
from typing import Any

from normcheck.core.errors import Place, refusal
from normcheck.core.spelling import quoted
from normcheck.core.text import Text
from normcheck.files.sheets import At, Sheet
from normcheck.model.fields import list_around
from normcheck.project.tables import synonyms
from normcheck.project.tables.headers import Header, plain, words
from normcheck.project.tables.layout import HeaderRows, Layout, is_number, text_of
from normcheck.project.tables.targets import Targets

_MOST_TRIES = 300  # of rows that may start a header worded otherwise than the first


@dataclass(slots=True)
class Block:
    sheet: Sheet
    cells: list[list[Any]]
    header_rows: range
    headers: list[Header]
    caption: str
    start: int  # the row of its caption, or else of its header
    rows: list[int] = field(default_factory=list)
    skipped: list[int] = field(default_factory=list)  # remarks, totals, and a row that numbers the columns
    group: int = 1  # the same for blocks that continue one another
    moved: dict[At, At] = field(default_factory=dict)  # where the cells stood, if rows have been made into columns

    def at(self, row: int, column: int) -> At:
        return self.moved.get((row, column), (row, column))

    def place(self, row: int, column: int) -> Place:
        return self.sheet.place(*self.at(row, column))

    def header_place(self, column: int) -> Place:
        return self.place(self.header_rows.start, column)


def find_blocks(sheet: Sheet, targets: Targets, first_row: int) -> list[Block]:
    """Raises `InputError` for a row that may be data or not."""
    layout = Layout(sheet, targets)
    if not (found := layout.first_header(first_row)):
        return []
    filled = [n for n, row in enumerate(sheet.rows) if n >= first_row and row.count(None) < len(row)]
    finder = _Finder(layout, found, [n for n in filled if n < found.start])
    for n in filled:
        if n >= finder.blocks[-1].header_rows.stop:
            finder.add(n)
    finder.settle(finder.waiting)
    blocks = [each for each in finder.blocks if each.rows or each.skipped] or finder.blocks[:1]
    for block in blocks:
        if (
            block.rows
            and block.start <= block.header_rows.start
            and not finder.ours
            and _numbers_the_columns(block, targets)
        ):
            block.skipped.insert(0, block.rows.pop(0))
    return _grouped(blocks)


class _Finder:
    def __init__(self, layout: Layout, first: HeaderRows, caption: list[int]) -> None:
        self.layout, self.sheet, self.first = layout, layout.sheet, first
        self.ours = any(header.key for header in first.headers)
        self.texts = {cell for cell in self.sheet.rows[first.start] if isinstance(cell, str)}
        self.waiting: list[int] = []  # rows with no data since the last that had some
        self.tries, self.last = 0, first.end - 1
        self.blocks: list[Block] = []
        self._start(first, caption)

    def add(self, n: int) -> None:
        after_a_break, self.last = bool(self.waiting) or n > self.last + 1, n
        if self.ours:
            self.blocks[-1].rows.append(n)
        elif found := self._header_at(n, after_a_break):
            caption = [each for each in self.waiting if not self._is_remark(each)]
            self.blocks[-1].skipped += [each for each in self.waiting if each not in caption]
            self._start(found, caption)
        elif self._holds_no_data(n):
            self.waiting.append(n)
        else:
            headings = [each for each in self.waiting if not self._is_remark(each)] if self.waiting else []
            if headings and self._names_another(plain(self._text(headings))):
                above = self.blocks[-1]
                above.skipped += [each for each in self.waiting if each not in headings]
                text = "\n".join(filter(None, [above.caption * (not above.rows), self._text(headings)]))
                self.blocks.append(dataclasses.replace(above, caption=text, start=headings[0], rows=[], skipped=[]))
                self.waiting = []
            self.settle(self.waiting)
            self.blocks[-1].rows.append(n)

    def _names_another(self, heading: str) -> bool:
        if re.search(f"{synonyms.OWNERS}|{synonyms.HOLES}", heading):
            return True
        return self.layout.targets.one_settlement and not re.search(synonyms.PARTS_OF_A_BUILDING, heading)

    def settle(self, rows: list[int]) -> None:
        """Skip rows that are the caption of nothing, unless one may be an item."""
        for n in rows:
            text = self._text([n])
            if re.search(r"\d", text) and len(text.split()) < 4 and not self._is_remark(n):
                if re.match(synonyms.TITLES, plain(text)) or ":" in text:
                    continue
                message = Text(f"'{text}' may be an item or a heading", f"«{text}» — это элемент или заголовок?")
                hint = Text(
                    "Make a heading into a column. For an item with no data, put - in its next cell.",
                    "Заголовок перенесите в столбец. Для элемента без данных поставьте «-» в соседней ячейке.",
                )
                raise refusal(self.sheet.place(n, 0), message, hint)
        self.blocks[-1].skipped += rows
        self.waiting = []

    def _start(self, found: HeaderRows, caption: list[int]) -> None:
        title = self._text(caption)
        overall = self.blocks[0].headers[0].title if self.blocks and not _subject(title)[0] else title
        headers = [Header(each.cells, overall) for each in found.headers]
        rows, start = range(found.start, found.end), min([*caption, found.start])
        self.blocks.append(Block(self.sheet, self.layout.cells, rows, headers, title, start))
        matches = [self.layout.targets.likely(header, n) for n, header in enumerate(headers)]
        self.ids = {n for n, each in enumerate(matches) if any(m.target.field.name == "id" for m in each)}
        self.has_numbers = any(m.target.field.kind == "number" for each in matches for m in each)
        self.headed = [n for n, header in enumerate(headers) if header.cells]
        self.waiting = []

    def _header_at(self, n: int, after_a_break: bool) -> HeaderRows | None:
        row = self.sheet.rows[n]
        if self.texts.isdisjoint(row):
            if not after_a_break or self.tries >= _MOST_TRIES or sum(map(is_number, row)) > 1:
                return None
            self.tries += 1
        found = self.layout.header_at(n)
        return found if found and found.recognised >= min(2, self.first.recognised) else None

    def _text(self, rows: list[int]) -> str:
        return "\n".join(" ".join(text_of(cell) for cell in self.sheet.rows[n] if cell is not None) for n in rows)

    def _filled(self, n: int) -> dict[int, Any]:
        """The cells under the header, or else all that the row has."""
        row = self.sheet.rows[n]
        under = {k: row[k] for k in self.headed if row[k] is not None}
        return under or {k: cell for k, cell in enumerate(row) if cell is not None}

    def _is_remark(self, n: int) -> bool:
        """Dashes, a total, a note, a signature, or what stands beside the table."""
        filled = list(self._filled(n).values())
        first = str(filled[0]).lower()
        if re.match(synonyms.TOTALS, first) or all(re.fullmatch(r"[-–—−_=`~.]+", str(cell)) for cell in filled):
            return True
        return not any(map(is_number, filled)) and bool(re.match(synonyms.REMARKS, first))

    def _holds_no_data(self, n: int) -> bool:
        (column, cell), *rest = self._filled(n).items()
        if not isinstance(cell, str) or is_number(cell):
            return False
        if self._is_remark(n):
            return True
        text = plain(cell)
        if rest:
            has_label = text.endswith(":") or (column not in self.ids and re.search(synonyms.HOLE_IN_HEADING, cell))
            return bool(has_label) and (text.endswith(":") or not any(is_number(each) for _, each in rest))
        if re.fullmatch(rf"\S{{1,3}}|\S*\d\S*|{synonyms.NO_VALUE}|{synonyms.DITTO}", text):
            return False
        if column in self.ids and re.fullmatch(r"(?:скв\w*|игэ|тсз|марка|свая)\W*(?:№ ?)?\S+", text):
            return False
        wordy = len(text.split()) > 2 or re.search(f"{synonyms.OWNERS}|{synonyms.HOLES}", text)
        return len(self.headed) > 2 or bool(wordy and (self.has_numbers or re.match(synonyms.TITLES, text)))


def _subject(caption: str) -> tuple[str, str]:
    """A caption without the words that only say that the table goes on, and the table's number."""
    text = words(caption)
    number = next((m["number"] for m in re.finditer(synonyms.CONTINUATION, text) if m["number"]), "")
    return " ".join(re.sub(synonyms.CONTINUATION, " ", text).split()), number


def _grouped(blocks: list[Block]) -> list[Block]:
    groups: dict[str, int] = {}
    subject = number = ""
    for block in blocks:
        own, own_number = _subject(block.caption)
        if own or (own_number and number and own_number != number):
            subject = own or own_number
        number, block.group = own_number or number, groups.setdefault(subject, len(groups) + 1)
    return blocks


def picked(blocks: list[Block], targets: Targets, self_naming: bool) -> list[Block]:
    """`self_naming` blocks say whose rows they hold. Raises `InputError` if another owner's rows might be taken."""
    firsts = {block.group: block for block in blocks[::-1] if block.rows}
    wanted = targets.options.block
    if wanted is None:
        owned = re.search(f"{synonyms.OWNERS}|{synonyms.HOLES}", plain(" ".join(b.caption for b in blocks[1:])))
        if len(firsts) < 2 or self_naming or not list_around(targets.path) or not (owned or targets.settlement):
            return blocks
        message = Text("the sheet has several blocks: which is meant?", "на листе несколько блоков: какой нужен?")
    elif wanted == "all":
        return blocks
    else:
        whole, begun = (
            [n for n, block in firsts.items() if re.search(rf"\b{words(wanted)}{end}", words(block.caption))]
            for end in (r"\b", r"(?!\d)")
        )
        found = [n for n in firsts if str(n) == wanted] if wanted.isdigit() else whole or begun
        if len(found) == 1:
            return [block for block in blocks if block.group == found[0]]
        message = Text(f"no single block is '{quoted(wanted)}'", f"не удаётся выбрать блок «{quoted(wanted)}»")
    hint = Text(
        "Give `block` beside `file`: words of its caption, its number, or all.",
        "Укажите рядом с `file` ключ block: слова из заголовка блока, его номер или all.",
    )
    listed = "".join(f"\n  {n}: {' '.join(block.caption.split())}" for n, block in sorted(firsts.items())[:20])
    raise refusal(blocks[0].sheet.place(firsts[max(firsts)].start if firsts else 0, 0), message, hint + listed)


def _numbers_the_columns(block: Block, targets: Targets) -> bool:
    """In a narrow table, 1 2 3 could also be pile 1 at (2, 3)."""
    sheet, rows = block.sheet, block.rows
    filled = [str(cell) for cell in sheet.rows[rows[0]] if cell is not None]
    if len(filled) < 2 or filled != [str(n + 1) for n in range(len(filled))]:
        return False
    named = [[m.target.field.name for m in targets.likely(header, n)] for n, header in enumerate(block.headers)]
    if len(filled) > 3 or any("name" in names for names in named):
        return True
    first = next(k for k, cell in enumerate(sheet.rows[rows[0]]) if cell is not None)
    following = [str(sheet.rows[n][first]).replace(",", ".") for n in rows[1:]]
    if "id" in named[first] and ("1" in following or "2" in following or not all(map(is_number, following))):
        return "1" in following or "2" not in following
    if "depth" in named[first] and following and re.fullmatch(r"\d+(?:\.\d+)?", following[0]):
        return float(following[0]) <= 1
    message = Text("this row may hold data or number the columns", "в этой строке данные или номера столбцов?")
    hint = Text("Delete it, or write its values as 1.0, 2.0.", "Удалите её или запишите значения как 1,0 и 2,0.")
    raise refusal(sheet.place(rows[0], 0), message, hint)
