"""Laboratory tables whose rows are not the items: samples, and several rows of statistics for each soil."""

from __future__ import annotations

import dataclasses
import re
from typing import Any

from normcheck.core.errors import Fault, refusal
from normcheck.core.text import Text
from normcheck.project.tables import synonyms
from normcheck.project.tables.blocks import Block
from normcheck.project.tables.headers import Header, kinds_in, plain, words
from normcheck.project.tables.layout import is_number
from normcheck.project.tables.options import column_key, to_paste
from normcheck.project.tables.remarks import Remarks
from normcheck.project.tables.soil_names import soil_from_name
from normcheck.project.tables.targets import Match, Targets

_SCATTER, _MEAN = "scatter", "mean"
_SIGNS = {"n": _SCATTER, "s": _SCATTER, "v": _SCATTER, "σ": _SCATTER, "ν": _SCATTER, "xn": "нормативное"}
_SIGNS |= {"хn": "нормативное", "хн": "нормативное", "xi": "α=0,95", "xii": "α=0,85"}
_LABELS = {"normative": "нормативное", "design": "расчётное", "design_I": "α=0,95", "design_II": "α=0,85"}


def refuse_other_rows(block: Block, targets: Targets, remarks: Remarks) -> None:
    if targets.path != "soils":
        return
    title = words(block.headers[0].title)
    scatter = re.search(r"отклонени|вариаци|(?:числ|количеств)\w+ определени", title)
    if scatter and not re.search(r"\bи\b|нормативн|расчетн|\b(?:с|не)\b", title):
        message = Text(
            "by its title, the table holds statistics", "судя по названию, в таблице статистические показатели"
        )
        hint = Text("Name the table of the soils' values.", "Укажите таблицу со значениями характеристик грунтов.")
        remarks.refuse(Fault(message, hint), block.sheet.place(block.start, 0))
    found = _sample_columns(block, targets)
    if found:
        header = block.headers[found[0]]
        message = Text(
            f"by '{header}', a row is a sample, and not a soil element",
            f"судя по столбцу «{header}», строка — это проба, а не ИГЭ",
        )
        how = Text(
            "Name the summary table of soils. If each row is a soil element after all, say beside `file`:",
            "Укажите сводную таблицу по ИГЭ. Если каждая строка — всё же ИГЭ, добавьте рядом с `file`:",
        )
        lines = [(column_key(block.headers[k], k, block.headers), None) for k in found]
        remarks.refuse(Fault(message, to_paste(lines, how)), block.header_place(found[0]))


def _sample_columns(block: Block, targets: Targets) -> list[int]:
    headers = dict(enumerate(block.headers))
    matches = {k: targets.likely(header, k) for k, header in headers.items()}
    pattern = synonyms.SAMPLES
    if not any(m.target.name == "id" for each in matches.values() for m in each):
        if any(words(str(header)).startswith("глубина") for header in block.headers):
            pattern += f"|(?:{synonyms.SAMPLED_AT})$"
        if re.search(synonyms.SAMPLES_IN_TITLE, words(headers[0].title)):
            pattern += "|№|номер"
    return [
        k
        for k, header in headers.items()
        if not (header.key or targets.options.key_for(header, k))
        and any(re.match(pattern, Header((cell,)).parts.bare) for cell in header.cells)
        and any(re.search(r"\d", str(block.cells[n][k])) for n in block.rows)
    ]


def _label(cell: Any, signs: bool = False) -> str | None:
    """What a row holds, if this cell says so: a kind of value as a header would word it, or a statistic."""
    if type(cell) is not str or is_number(cell):
        return None
    text = words(cell)
    if re.search(synonyms.STATISTICS, text) and len(text.split()) < 7 and not soil_from_name(cell):
        return _SCATTER
    if (kinds := kinds_in(cell)) and len("".join(Header((cell,)).parts.lines[:1]).split()) < 3:
        return _LABELS[kinds[0]]
    return _MEAN if re.fullmatch(synonyms.MEAN, text) else _SIGNS.get(plain(cell).replace("_", "")) if signs else None


def by_items(block: Block, targets: Targets, remarks: Remarks) -> Block:
    """The block with one row for each item: each labelled row of values makes columns of its own.

    Raises `InputError` for a row that cannot be placed.
    """
    matches = [targets.likely(header, k) for k, header in enumerate(block.headers)]
    numeric = [k for k, each in enumerate(matches) if any(m.target.field.kind == "number" for m in each)]
    ids = [k for k, each in enumerate(matches) if any(m.target.name == "id" and m.by != "part" for m in each)]
    if any(header.key for header in block.headers) or not numeric:
        return block
    rows = sorted(block.rows + [n for n in block.skipped if any(is_number(block.cells[n][k]) for k in numeric)])
    rows = [n for n in rows if not block.rows or n >= block.rows[0] or any(map(_label, block.cells[n]))]
    if not (found := _labels(block, rows, matches, numeric, ids)):
        return block
    at, labels = found
    if not ids or any(m.target.is_inner for each in matches for m in each):
        block.skipped += [n for n in block.rows if labels[n] in (_SCATTER, _MEAN)]
        block.rows = [n for n in block.rows if labels[n] not in (_SCATTER, _MEAN)]
        return block
    kept = set(block.rows)
    items: dict[int, list[int]] = {}
    first = rows[0]
    for n in [each for each in rows if each in kept or labels[each]]:
        name = None if at == ids[0] and labels[n] else block.cells[n][ids[0]]
        first = n if name is not None and name != block.cells[first][ids[0]] else first
        items.setdefault(first, []).append(n)
        if not labels[n] and not matches[at] and block.cells[n][at] is not None:
            message = Text(
                f"what does the row '{block.cells[n][at]}' hold?", f"что содержит строка «{block.cells[n][at]}»?"
            )
            hint = Text(
                "Label a row of values as normative or design, or delete the row.",
                "Назовите строку значений нормативной или расчётной либо удалите её.",
            )
            raise refusal(block.place(n, at), message, hint)
    text = Text(
        "the rows are told apart by their labels, and those of statistics are skipped",
        "строки различены по подписям; строки статистических показателей пропущены",
    )
    remarks.notice(text, block.place(next(n for n in rows if labels[n]), at))
    return _turned(block, items, labels, numeric, at)


def _labels(
    block: Block, rows: list[int], matches: list[list[Match]], numeric: list[int], ids: list[int]
) -> tuple[int, dict[int, str | None]] | None:
    """The column that says what each row holds, and what it says."""
    one_row_each = bool(ids) and len({block.cells[n][ids[0]] for n in block.rows} - {None}) == len(block.rows)
    for k in [each for each in range(len(matches)) if each not in numeric]:
        cells = {block.cells[n][k] for n in block.rows}
        texts = [cell for cell in cells if type(cell) is str][:200]
        signs = sum(plain(cell) in _SIGNS for cell in texts) > 1 if matches[k] else len(texts) > 1  # V may be an id
        found = [_label(cell, signs) for cell in texts]
        if k > numeric[-1]:  # remarks stand there too
            enough = all(found) and len(found) == len(cells) and _SCATTER in found
        elif matches[k]:
            enough = k in ids or not one_row_each
        else:
            enough = all(found) if one_row_each and _SCATTER not in found else 2 * sum(map(bool, found)) >= len(found)
        if any(found) and enough:
            return k, {n: _label(block.cells[n][k], signs or not matches[k]) for n in rows}
    return None


def _turned(
    block: Block, items: dict[int, list[int]], labels: dict[int, str | None], numeric: list[int], at: int
) -> Block:
    normative = _LABELS["normative"]
    found: dict[tuple[int, str], dict[int, int]] = {}  # for a column and a label, the row of each item
    for first, rows in items.items():
        has_values = any(
            labels[n] in (None, normative) and any(is_number(block.cells[n][k]) for k in numeric) for n in rows
        )
        for n in [each for each in rows if labels[each] != _SCATTER and not (labels[each] == _MEAN and has_values)]:
            label = normative if labels[n] == _MEAN else labels[n] or ""
            for k in [
                each
                for each in numeric
                if is_number(block.cells[n][each]) or (block.cells[n][each] and label in ("", normative))
            ]:
                other = found.setdefault((k, label), {}).setdefault(first, n)
                if block.cells[other][k] != block.cells[n][k]:
                    message = Text("the item has two such rows of values", "у элемента две такие строки значений")
                    raise refusal(block.place(n, k), message, Text("Keep one.", "Оставьте одну."))
    others = [k for k in range(len(block.headers)) if k not in numeric]
    for k in others:
        found[k, ""] = {
            first: next((n for n in rows if block.cells[n][k] is not None and not (k == at and labels[n])), -1)
            for first, rows in items.items()
        }
    order, top = sorted(found), block.header_rows.start
    cells, moved = list(block.cells), {(top, j): (top, k) for j, (k, _) in enumerate(order)}
    for first in items:
        sources = [(found[key].get(first, -1), key[0]) for key in order]
        cells[first] = [block.cells[n][k] if n >= 0 else None for n, k in sources]
        moved |= {(first, j): (n if n >= 0 else first, k) for j, (n, k) in enumerate(sources)}
    headers = [Header((*block.headers[k].cells, *[label] * bool(label)), block.headers[k].title) for k, label in order]
    used = {n for rows in items.values() for n in rows}
    skipped = [n for n in block.skipped if n not in used]
    return dataclasses.replace(block, cells=cells, headers=headers, rows=list(items), skipped=skipped, moved=moved)
