"""Templates, conversion, and what to fill in next."""

import json
import random
import re

import jsonschema
import openpyxl
import pytest
from support import DATA, ROOT, refused, run

import normcheck
from normcheck.core.document import Document
from normcheck.model.schema import project_model
from normcheck.project import read_project, templates
from normcheck.project.sources import open_project
from normcheck.project.workbook_writer import workbook_bytes

MODEL = project_model()
SUFFIXES = ["yaml", "json", "xlsx"]
CASES = sorted(path.parent.name for path in (ROOT / "cases").glob("*/project.yaml"))
TEXTS = ["1.10", "007", "no", "null", "=A1", "да", "2023-10-01", "a: b", "«ё» #1", "1e3", "-x"]


@pytest.fixture(autouse=True)
def _here(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def plain(path):
    return read_project(open_project(path).whole(MODEL), MODEL).plain()


@pytest.mark.parametrize("suffix", SUFFIXES)
@pytest.mark.parametrize("lang", ["ru", "en"])
def test_an_untouched_template_is_incomplete_and_is_never_overwritten(suffix, lang, tmp_path):
    path = tmp_path / f"p.{suffix}"
    assert run("init", path, "--lang", lang, "--norms", "sp499").exit_code == 0
    assert plain(path) == {"format": 1, "norms": ["sp499"]}
    report = normcheck.check(path)
    assert (report.outcome, report.dataset.notices) == ("incomplete", [])
    assert {each.status for each in report.clauses if each.pack.id == "sp499"} == {"missing", "informative"}
    before = path.read_bytes()
    assert run("init", path).exit_code == run("init", path, "--example", CASES[0]).exit_code == 2
    assert path.read_bytes() == before


def test_a_template_has_only_what_its_packs_read(tmp_path):
    run("init", "p.yaml", "--norms", "", "--rules", DATA / "props.yaml", "--lang", "ru")
    text = (tmp_path / "p.yaml").read_text(encoding="utf-8")
    assert "gap:  # Зазор, мм" in text
    assert "structure" not in text
    run("init", "q.yaml")
    run("init", "q.json")
    text = (tmp_path / "q.yaml").read_text(encoding="utf-8")
    assert "hazard:  # Karst and suffosion hazard: none | potential | dangerous" in text
    assert "piers" not in text
    schema = json.loads((ROOT / "schemas" / "project.schema.json").read_text(encoding="utf-8"))
    jsonschema.validate(json.loads((tmp_path / "q.json").read_text(encoding="utf-8")), schema)
    (tmp_path / "q.yaml").write_text(re.sub(r"(?m)^( *)# (?=[ -] )", r"\1", text), encoding="utf-8")
    assert plain("q.yaml")["pipelines"] == [{}]


def test_filling_in_the_workbook(tmp_path):
    run("init", "p.xlsx", "--lang", "ru", "--norms", "sp499")
    book = openpyxl.load_workbook("p.xlsx")
    values = {row[3].value: row[1] for row in book["Проект"].iter_rows()}
    assert any(
        values["site.karst.hazard"].coordinate in rule.sqref for rule in book["Проект"].data_validations.dataValidation
    )
    values["site.karst.hazard"].value, values["structure.service_life"].value = "опасная", "600 мес."
    book["Трубопроводы"]["B2"] = "да"
    sheet = book["Скважины"]
    assert sheet["B4"].value == "Глубина скважины, м\n[depth]"
    sheet["A5"], sheet["B4"], sheet["B5"] = "С-1", "Глубина скважины, см\n[depth]", 2500
    book.save("p.xlsx")
    assert plain("p.xlsx") == {
        "format": 1,
        "norms": ["sp499"],
        "structure": {"service_life": 50},
        "site": {"karst": {"hazard": "dangerous"}},
        "boreholes": [{"id": "С-1", "depth": 25}],
        "pipelines": [],
    }
    sheet["B5"], book["Трубопроводы"]["A5"], values["site.permafrost"].value = -1, "В1", "иногда"
    book["Слои сверху вниз"]["A5"], book["Слои сверху вниз"]["C5"] = "С-9", 3
    book.save("p.xlsx")
    cells = {problem.place.cell for problem in refused(normcheck.check, "p.xlsx")}
    assert cells == {
        "Скважины!B5",
        "Трубопроводы!B2",
        f"Проект!{values['site.permafrost'].coordinate}",
        "Слои сверху вниз!A5",
    }


@pytest.mark.parametrize("case", CASES)
def test_a_case_is_copied_and_converted_without_changing_a_verdict(case):
    def verdicts(path):
        report = normcheck.check(path)
        return report.project_sha256, [decision.statuses.tolist() for decision in report.decisions]

    assert run("init", "--example", case).exit_code == 0
    for source, target in (("project.yaml", "a.xlsx"), ("a.xlsx", "b.json"), ("b.json", "c.yaml")):
        assert run("convert", source, target, "--lang", "ru").exit_code == 0
    assert verdicts("c.yaml") == verdicts(ROOT / "cases" / case / "project.yaml")
    assert run("convert", "c.yaml", "c.yaml").exit_code == run("convert", "c.yaml", "c.txt").exit_code == 2


def refers(field):
    return MODEL.fields.get(f"{field.path}[]", field).refers


def random_value(rng, field, n):
    if field.kind == "object":
        chosen = [each for each in MODEL.children(field.path).values() if not each.derived and not each.at_most]
        return {each.name: random_value(rng, each, n) for each in chosen if rng.random() < 0.4 and not refers(each)}
    if field.kind == "list":
        return [random_value(rng, MODEL.fields[f"{field.path}[]"], k) for k in range(rng.randrange(3))]
    if field.kind in ("number", "integer"):
        low, high = (
            next(b for b in pair if b is not None) for pair in ((field.min, field.above), (field.max, field.below))
        )
        value = float(f"{low + (high - low) * (n + rng.uniform(0.1, 0.9)) / 2:.7g}")
        return round(value) if field.kind == "integer" else f"{value} %" if field.unit.name == "%" else value
    if field.kind == "text":
        return rng.choice(list(field.choices) or TEXTS) + ("" if field.choices else " b" * n)
    return rng.random() < 0.5 if field.kind == "boolean" else f"202{n}-0{rng.randint(1, 9)}-28"


@pytest.mark.parametrize("seed", range(12))
def test_any_project_survives_every_format(seed, tmp_path):
    rng = random.Random(seed)
    data = {name: random_value(rng, field, 0) for name, field in MODEL.children("").items() if rng.random() < 0.6}
    dataset = read_project(Document(data), MODEL)
    expected, wanted = dataset.plain(), templates.wanted_fields(MODEL, dataset.columns)
    (tmp_path / "p.yaml").write_text(templates.yaml_text(expected), encoding="utf-8")
    (tmp_path / "p.json").write_text(templates.json_text(expected), encoding="utf-8")
    (tmp_path / "p.xlsx").write_bytes(workbook_bytes(MODEL, wanted, expected, rng.choice(["ru", "en"])))
    for suffix in SUFFIXES:
        assert plain(f"p.{suffix}") == expected, suffix


def test_missing_asks_for_the_scope_first_and_not_about_what_there_is_none_of(write):
    def asked(text):
        return json.loads(run("missing", write(text), "--format", "json").output)["missing"]

    karst = "structure: {kind: building}\nsite: {permafrost: false, karst: {hazard: dangerous}}\n"
    first, *rest = asked(karst + "pipelines: []")
    assert (first["field"], first["scope"]) == ("site.region", True)
    counts = [len(need["clauses"]) for need in rest]
    assert counts == sorted(counts, reverse=True)
    assert not [need for need in rest if need["field"].startswith("pipelines")]
    assert "pipelines" in [need["field"] for need in asked(karst)]
    assert "moscow | other" in run("missing", write(karst)).output
