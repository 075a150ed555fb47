"""Feeds our readers damaged copies of sound files. Any exception but `InputError` is a finding, and so is a slow input.

    python tools/fuzz.py --seconds 600 --seed 1 project pack

Most changes are made to a file's tree, words or cells and not to its bytes, so that it gets past the syntax check. An
input is made from the seed, the target and its number alone. Each finding's files are saved in a folder of their own.
"""

from __future__ import annotations

import argparse
import contextlib
import copy
import csv
import functools
import io
import itertools
import json
import os
import random
import re
import signal
import sys
import tempfile
import time
import traceback
import zipfile
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import openpyxl
import yaml
from click.testing import CliRunner

import normcheck
from normcheck.cli import normcheck as command
from normcheck.files.reading import read_document
from normcheck.report.formats import rendered
from normcheck.report.page import Page

ROOT = Path(__file__).resolve().parent.parent
CASES, DATA = ROOT / "cases", ROOT / "tests" / "data"
SLOW_SECONDS, MOST_MEMORY = 10.0, 2 * 10**9
Files = dict[str, bytes]

# ruff: noqa: SIM905 (lists of words are easier to read as text)
NUMBERS = """0 -0 1 -1 2 0,5 1.5 1,000 1e-320 1e308 -1e308 1e999 1e99999999 1e-99999999 nan inf .inf 0x10 1_0 1e 1/0 ½ ²
    ٣ １ 1..2 4.10 99999 9007199254740993 1·10^3 1×10⁻³ 10^400 1-2 <5 −3 +3 5. ,5""".split()
NUMBERS += ["9" * 5000, "1 000,5"]
UNITS = """m mm м кПа MPa тс кгс/см2 kN/m3 м² m^2 m^-1 m^99 mm^999 m0 m/ /m 1/m m*m m·м kN*m % ° deg °C ‰ лет мес. day
    см/год m/m/m (m) тс/(м2) mm99999999 м⁻¹ ⁻""".split()
WORDS = [
    *"true false да нет null ~ any pass fail accept waive reject sp499 sp499:4.2/operation own:1/c list text".split(),
    *"id file sheet columns like item refers when let for require manual <<  // $schema a[].b [] . .. /".split(),
    *"2026-02-30 0001-01-01 9999-12-31 31.12.0226 2026-01-10T25:00 01.01.26 2026-13".split(),
    *["", " ", "\t", "\n", "\xa0", "\u200b", "\ud800", "\x1b[2J", "\U0001f600", "İß", "{0}", "%s"],
    *["x" * 3000, "a " * 900],
]
SYNTAX = """+ - * / ^ ( ) [ ] , . < <= == != > ' and or not in if else for all any count sum min max mean first last
    sorted distinct running_sum range interpolate average sublayers default given elapsed sqrt ln exp sin tan ceil floor
    abs pi true false worst_circle nearest_distances x p f date soils boreholes props foundations""".split()
SIGNS = [*"[]{}:,-'\"#&*!|>%@`?\\;\t\n\r\0\xa0\u200b\u2028\x85\ufeff"]
SIGNS += ["&a ", "*a", "<<: ", "---\n", "? ", "\\ud800", "!!"]
SHAPES: list[Any] = [None, True, False, 0, 1.5, [], {}, [[]], [None], [{}], {"ru": None}, {"file": "p.yaml"}]
TOKEN = re.compile(r"[\w.]+|\s+|.", re.DOTALL)


def scalar(rng: random.Random) -> str:
    return rng.choice([rng.choice(NUMBERS), rng.choice(WORDS), f"{rng.choice(NUMBERS)} {rng.choice(UNITS)}"])


def reworded(text: str, rng: random.Random, others: list[str]) -> str:
    """One word or sign of a value or an expression is changed, or the whole is put inside something."""
    tokens = TOKEN.findall(text) or [""]
    numbers = [n for n, token in enumerate(tokens) if token[:1].isdigit()]
    at, move = rng.randrange(len(tokens)), rng.randrange(7)
    if move < 2 and numbers:
        tokens[rng.choice(numbers)] = rng.choice(NUMBERS)
    elif move == 2:
        tokens[at] = rng.choice([*TOKEN.findall(rng.choice(others)), ""])
    elif move == 3:
        tokens[at] = tokens[at][:50] * rng.choice([2, 3, 60, 1000])
    elif move == 4:
        name, other = rng.choice(SYNTAX), rng.choice(others)
        forms = ["{n}({t})", "{n}({t}, {o})", "({t}) {n} ({o})", "{n}([{t} for k in range(0, 3)])", "[{t}][{o}]"]
        return rng.choice([*forms, "({t}) if ({o}) else ({t})"]).format(n=name, t=text, o=other)
    else:
        tokens[at : at + rng.randrange(2)] = [rng.choice(rng.choice([SYNTAX, UNITS, NUMBERS, WORDS]))]
    return "".join(tokens)


def slots(node: Any) -> Iterator[tuple[Any, Any]]:
    """Each list or group in a tree, with each of its keys."""
    for key in range(len(node)) if isinstance(node, list) else node if isinstance(node, dict) else ():
        yield node, key
        yield from slots(node[key])


def changed(tree: Any, rng: random.Random) -> Any:
    root = [copy.deepcopy(tree)]
    for _ in range(rng.choice([1, 1, 1, 2, 4])):
        places = list(slots(root))
        (owner, key), (donor, donor_key) = rng.choice(places), rng.choice(places)
        value, other, move = owner[key], copy.deepcopy(donor[donor_key]), rng.randrange(12)
        if move < 4 and isinstance(value, str):
            owner[key] = reworded(value, rng, [o[k] for o, k in places if isinstance(o[k], str)])
        elif move < 6:
            owner[key] = scalar(rng)
        elif move == 6:
            owner[key] = copy.deepcopy(rng.choice([*SHAPES, [value], {"en": value}]))
        elif move == 7 or owner is root:
            owner[key] = other
        elif move == 8:
            del owner[key]
        elif isinstance(owner, list):
            owner.insert(key, rng.choice([other, copy.deepcopy(value)]))
        elif move == 9:
            owner[rng.choice([scalar(rng), reworded(key, rng, [str(donor_key)]), str(donor_key)])] = owner.pop(key)
        else:
            owner[str(donor_key)] = other
    return root[0]


def encoded(text: str, rng: random.Random) -> bytes:
    """Now and then with its syntax damaged too, or in another encoding."""
    for _ in range(rng.choice([0] * 8 + [1, 3])):
        at = rng.randrange(len(text) + 1)
        text = text[:at] + rng.choice(SIGNS) + text[at + rng.choice([0, 0, 1, 20, len(text)]) :]
    return text.encode(rng.choice(["utf-8"] * 20 + ["utf-8-sig", "utf-16", "cp1251", "cp866"]), "replace")


def document(stem: str, tree: Any, rng: random.Random) -> Files:
    if rng.random() < 0.4:
        return {f"{stem}.json": encoded(json.dumps(tree, indent=rng.choice([None, 1])), rng)}
    options = {"allow_unicode": True, "sort_keys": False, "default_flow_style": rng.choice([None, False])}
    try:
        text = yaml.dump(tree, Dumper=getattr(yaml, "CSafeDumper", yaml.SafeDumper), **options)
    except UnicodeError:
        text = yaml.safe_dump(tree, **options)
    return {f"{stem}.yaml": encoded(text, rng)}


@functools.cache
def sample(path: Path) -> Any:
    return read_document(path).data


@functools.cache
def checker() -> normcheck.Checker:
    return normcheck.Checker()


def named(folder: Path, stem: str) -> Path:
    return next(folder.glob(f"{stem}.*"))


def show(report: normcheck.Report, rng: random.Random) -> None:
    """What was read must also be fit to check and to print."""
    form = rng.choice(["text"] * 8 + ["json"] * 8 + ["junit", "html", "docx", "xlsx"])
    rendered(report, form, Page(rng.choice(["ru", "en"])), everything=True)


def make_project(rng: random.Random) -> Files:
    case = rng.choice(["added-storeys", "bridge-pier", "industrial-strip", "moscow-raft", "piled-tower"])
    return document("project", changed(sample(CASES / case / "project.yaml"), rng), rng)


def try_project(folder: Path, rng: random.Random) -> None:
    loaded = checker().load(named(folder, "project"))
    if rng.random() < 0.3:
        report = loaded.report()
        if report.outcome and report.project_sha256 and rng.random() < 0.1:
            show(report, rng)


def table(rng: random.Random) -> tuple[str, list[list[Any]]]:
    """The list that a table gives, and its rows."""
    name = rng.choice(["soils", "boreholes", "settlements"])
    text = (CASES / "underground-car-park" / f"{name}.csv").read_text(encoding="utf-8-sig")
    rows = changed(list(csv.reader(io.StringIO(text), delimiter=max(";,\t", key=text.count))), rng)
    rows = [row if isinstance(row, list) else [row] for row in (rows if isinstance(rows, list) else [])]
    return name, [[str(cell) if isinstance(cell, list | dict) else cell for cell in row] for row in rows]


def project_with(name: str, file: str) -> Files:
    """The case that the table came from, with the changed table in its place."""
    case = CASES / "underground-car-park"
    project = (case / "project.yaml").read_bytes().replace(f"{name}.csv".encode(), file.encode())
    return {"project.yaml": project} | {each.name: each.read_bytes() for each in case.glob("*.csv")}


def make_csv(rng: random.Random) -> Files:
    (name, rows), text = table(rng), io.StringIO()
    csv.writer(text, delimiter=rng.choice(";;;,\t")).writerows(rows)
    return project_with(name, "table.csv") | {"table.csv": encoded(text.getvalue(), rng)}


def typed(cell: Any, rng: random.Random) -> Any:
    """As Excel might hold it."""
    if not isinstance(cell, str):
        return cell
    if re.fullmatch(r"-?[0-9]{1,9}([.,][0-9]{1,9})?", cell) and rng.random() < 0.9:
        return float(cell.replace(",", "."))
    return re.sub("[\0-\x08\x0b-\x1f\ud800-\udfff]", "", cell) or None


def make_workbook(rng: random.Random) -> Files:
    (name, rows), book, saved, result = table(rng), openpyxl.Workbook(), io.BytesIO(), io.BytesIO()
    sheet = book.worksheets[0]
    for row in rows:
        sheet.append([typed(cell, rng) for cell in row])
    for _ in range(rng.randrange(3)):
        cell, move = sheet.cell(rng.randint(1, 8), rng.randint(1, 8)), rng.randrange(4)
        if move == 0:
            sheet.merge_cells(f"{cell.coordinate}:{cell.offset(rng.randrange(3), rng.randrange(3)).coordinate}")
        elif move == 1:
            sheet.row_dimensions[cell.row].hidden = True
        else:
            cell.number_format = rng.choice(["0%", "dd.mm.yyyy", "[h]:mm", '0" кПа"', "@", "0.0,", ";;;", '"'])
    book.save(saved)
    with zipfile.ZipFile(saved) as source, zipfile.ZipFile(result, "w") as target:
        damaged = rng.choice([None, None, "xl/worksheets/sheet1.xml", rng.choice(source.namelist())])
        for member in source.namelist():
            markup = re.sub(r"\d{4}-\d\d-\d\dT[\d:]+Z", "2026-01-01T00:00:00Z", source.read(member).decode())
            if member == damaged and (values := list(re.finditer(r'(?<==")[^"]*|(?<=<v>)[^<]*', markup))):
                value = rng.choice(values)
                new = rng.choice([scalar(rng), "XFD1048576", "A1:XFD1048576", "A0", "2000000000", "s", "e", "d", "b"])
                markup = markup[: value.start()] + new + markup[value.end() :]
            target.writestr(zipfile.ZipInfo(member), markup.encode(errors="replace"))
    return project_with(name, "table.xlsx") | {"table.xlsx": result.getvalue()}


def try_table(folder: Path, _: random.Random) -> None:
    checker().load(folder / "project.yaml")


PROP = {"id": "a", "force": 2500, "E": 206000, "I": 0.001, "length": 10, "angle": 30, "gap": 6, "temporary": False}
RAFT = {"type": "raft", "construction": "cast_in_place", "concrete_cover": 50}
PARTS = [{"id": "a", "size": 2, "colour": "red", "marks": [1, 2], "twin": "b"}, {"id": "b", "size": 3}]
SANDBOX_CHECKS = [
    {"id": "a", "for": "p in parts", "when": "is_warm(p)", "require": "by_colour(p.colour, p.size) <= grid(x, y)"},
    {"id": "b", "let": {"s": "sum(positives(series))"}, "require": "share(s, half(x)) < bands(y) / largest_size()"},
    {"id": "c", "for": "p in parts", "require": "p.colour in palette(2) or mean(p.marks) > default(x, 1) ^ 2"},
]


def make_pack(rng: random.Random) -> Files:
    sandbox = sample(DATA / "sandbox.yaml") | {"clauses": [{"clause": "1", "title": "T", "checks": SANDBOX_CHECKS}]}
    template = sample(ROOT / "normcheck" / "authoring" / "template.yaml") | {"id": "own"}
    special = CASES / "special-conditions"
    pack, project = rng.choice(
        [
            (sample(DATA / "props.yaml"), {"props": [PROP]}),
            (template, {"structure": {"service_life": 50}, "foundations": [RAFT]}),
            (sandbox, {"x": 2, "y": 1, "series": [1, -2, 3], "parts": PARTS}),
            (sample(special / "stu.yaml"), sample(special / "project.yaml") | {"rules": []}),
        ]
    )
    return document("pack", changed(pack, rng), rng) | {"project.json": json.dumps(project).encode()}


def try_pack(folder: Path, rng: random.Random) -> None:
    pack = named(folder, "pack")
    if rng.random() < 0.3:
        CliRunner().invoke(command, ["rules", rng.choice(["lint", "test"]), str(pack)], catch_exceptions=False)
    show(normcheck.check(folder / "project.json", [], pack, exact=rng.random() < 0.2), rng)


REVIEWED = {"project.json": json.dumps({"name": "A", "norms": [], "props": [PROP]}).encode()}


@functools.cache
def reviewer() -> normcheck.Checker:
    return normcheck.Checker(rules=DATA / "props.yaml")


@functools.cache
def sample_review() -> Any:
    with tempfile.TemporaryDirectory() as folder:
        project, review = Path(folder, "project.json"), Path(folder, "review.yaml")
        project.write_bytes(REVIEWED["project.json"])
        rest = ["--by", "A", "--grounds", "B", "--review", str(review), "--rules", str(DATA / "props.yaml")]
        for decision in (["props:4.10/gap", "--waive"], ["props:4.10/seating", "--accept"]):
            result = CliRunner().invoke(command, ["decide", str(project), *decision, *rest], catch_exceptions=False)
            assert result.exit_code == 0, result.output
        return read_document(review).data


def make_review(rng: random.Random) -> Files:
    return document("review", changed(sample_review(), rng), rng) | REVIEWED


def try_review(folder: Path, rng: random.Random) -> None:
    show(reviewer().check(folder / "project.json", named(folder, "review")), rng)


def make_quantity(rng: random.Random) -> Files:
    text = rng.choice(["1,5 м", "2 cm/year", "70 лет", "0,02 МПа", "1 200 кгс/см²", "30°", "7 %", "04.03.2026", "да"])
    for _ in range(rng.randint(1, 3)):
        text = reworded(text, rng, UNITS) if rng.random() < 0.8 else scalar(rng)
    return {"value.json": json.dumps(text[:20_000]).encode()}


def try_quantity(folder: Path, rng: random.Random) -> None:
    text = json.loads((folder / "value.json").read_bytes())
    with contextlib.suppress(normcheck.InputError, normcheck.OutOfRange):
        checker().calc("sp499:cavity_width", **{"B0": 1, "V": 2, "T": 70} | {rng.choice(["B0", "V", "T"]): text})
    with contextlib.suppress(normcheck.InputError):
        checker().load({"date": text})
    reviewer().load({"props": [{rng.choice(list(PROP)): text}]})


TARGETS: dict[str, tuple[Callable[[random.Random], Files], Callable[[Path, random.Random], None]]] = {
    "project": (make_project, try_project),
    "csv": (make_csv, try_table),
    "workbook": (make_workbook, try_table),
    "pack": (make_pack, try_pack),
    "review": (make_review, try_review),
    "quantity": (make_quantity, try_quantity),
}


class Slow(BaseException):
    """No `except Exception` on the way may swallow it."""


@contextlib.contextmanager
def time_limit(seconds: float | None) -> Iterator[None]:
    """Counts processor time, so that a busy machine makes no findings. On Windows it tells only afterwards."""

    def stop(*_: object) -> None:
        raise Slow

    start, timed = time.process_time(), seconds and hasattr(signal, "setitimer")
    if timed:
        signal.signal(signal.SIGPROF, stop)
        signal.setitimer(signal.ITIMER_PROF, seconds)
    try:
        yield
    finally:
        if timed:
            signal.setitimer(signal.ITIMER_PROF, 0)
        elif seconds and time.process_time() - start > seconds:
            raise Slow


@dataclass(frozen=True)
class Trial:
    name: str
    files: Files
    outcome: str  # "read", "refused" or "finding"
    kind: str = ""  # of a finding: the exception, and the last of our lines that it came through
    trace: str = ""

    def save(self, folder: Path) -> Path:
        written(self.files | {"trace.txt": self.trace.encode(errors="replace")}, folder / self.name)
        return folder / self.name


def written(files: Files, folder: Path) -> Path:
    folder.mkdir(parents=True, exist_ok=True)
    for name, content in files.items():
        (folder / name).write_bytes(content)
    return folder


def trial(target: str, seed: int, number: int, slow: float | None = None) -> Trial:
    name = f"{target}-{seed}-{number}"
    (make, attempt), rng = TARGETS[target], random.Random(name)
    files = make(rng)
    with tempfile.TemporaryDirectory() as folder:
        try:
            with time_limit(slow):
                try:
                    attempt(written(files, Path(folder)), rng)
                except normcheck.InputError as error:
                    assert error.render("ru") and error.render("en"), "a refusal says nothing"
                    return Trial(name, files, "refused")
        except (Exception, Slow) as error:
            ours = [each for each in traceback.extract_tb(error.__traceback__) if "normcheck" in each.filename]
            where = f" at {Path(ours[-1].filename).name}:{ours[-1].lineno}" if ours else ""
            return Trial(name, files, "finding", type(error).__name__ + where, traceback.format_exc(-30))
    return Trial(name, files, "read")


def run(targets: list[str], seed: int, seconds: float, slow: float, folder: Path) -> int:
    """Each target gets an equal share of the time. Gives the number of findings; one of each kind is saved."""
    spent, counts = dict.fromkeys(targets, 0.0), {target: Counter[str]() for target in targets}
    kinds = Counter[str]()
    with contextlib.suppress(KeyboardInterrupt):
        for _ in itertools.takewhile(lambda _: sum(spent.values()) < seconds, itertools.count()):
            target, start = min(spent, key=spent.__getitem__), time.monotonic()
            done = trial(target, seed, counts[target].total(), slow)
            spent[target] += time.monotonic() - start
            counts[target][done.outcome] += 1
            if done.kind:
                kinds[done.kind] += 1
                if kinds[done.kind] == 1:
                    print(f"{done.kind}: {done.save(folder)}", flush=True)
    for target, count in counts.items():
        outcomes = ", ".join(f"{outcome} {count[outcome]}" for outcome in ("read", "refused", "finding"))
        print(f"{target}: {count.total()} inputs in {spent[target]:.0f} s: {outcomes}")
    return kinds.total()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("targets", nargs="*", metavar="TARGET", help=f"{', '.join(TARGETS)}; by default all")
    parser.add_argument("--seconds", type=float, default=60, help="how long to run in all")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--slow", type=float, default=SLOW_SECONDS, help="processor seconds that one input may take")
    parser.add_argument("--findings", type=Path, default=Path("fuzz-findings"), help="where to save them")
    options = parser.parse_args()
    if unknown := set(options.targets) - TARGETS.keys():
        parser.error(f"no such target: {', '.join(sorted(unknown))}")
    if sys.platform == "linux":
        import resource

        resource.setrlimit(resource.RLIMIT_AS, (MOST_MEMORY, MOST_MEMORY))
    with tempfile.TemporaryDirectory() as cache:
        os.environ["NORMCHECK_CACHE"] = cache  # damaged packs would push the user's own out of theirs
        checker().check(CASES / "piled-tower" / "project.yaml")  # or the first input would pay for loading the rules
        found = run(options.targets or list(TARGETS), options.seed, options.seconds, options.slow, options.findings)
    sys.exit(bool(found))


if __name__ == "__main__":
    main()
