"""The words of remarks: over the cases, over every failing example of the shipped packs, and one of each kind."""

import dataclasses
import io
import re
import zipfile

import docx
import pytest
from reviewing import decided, saved
from support import DATA, ROOT, run

import normcheck
from normcheck.authoring.examples import example_project
from normcheck.core.document import Document
from normcheck.project import read_project
from normcheck.report import Report
from normcheck.report.formats import rendered
from normcheck.report.page import Page
from normcheck.report.remark_text import paragraphs
from normcheck.report.remarks import sections
from normcheck.review.canonical import rule_sha256
from normcheck.review.issuing import round_of
from normcheck.rulebook.shelf import shipped_ids

PROPS = DATA / "props.yaml"
PROP = {"force": 2100, "E": 206000, "I": 0.001, "length": 10, "angle": 30, "gap": 0.2, "temporary": False}
REQUIRES = re.compile("требует|рекомендует|устанавливает|содержит эту|должны отвечать условию|Без них нельзя")
FRAGMENTS = re.compile(r"количество: |: (да|нет)\b|— (да|нет)[.;]|[\[\]{}=]| \* |\s[.,;]|\.\.|\(\)|  ")


def texts(report, lang="ru"):
    found = sections(round_of(report, report.review_files))
    return [[each(lang) for each in remark.paragraphs] for section in found for remark in section.remarks]


def strings(data):
    if isinstance(data, dict):
        data = [value for key, value in data.items() if key == "id" or not isinstance(value, str)]
    return [text for each in data for text in strings(each)] if isinstance(data, list) else [data] * (type(data) is str)


def faults(said, title, project):
    """What keeps a Russian remark from being sent."""
    text = " ".join(said)
    names = {word for each in strings(project) for word in re.findall("[A-Za-z_]+", each)}
    latin = set(re.findall(r"(?<![^\W\d])[A-Za-z]*[a-z]{3,}(?![^\W\d_])", text)) - names
    tests = {
        "no full sentence": not all(re.fullmatch(r"(?s)[^a-zа-яё].* .*[.?]", each) for each in said),
        "no finding before the requirement": len(said) < 3 or not REQUIRES.search(" ".join(said[1:])),
        "nothing to do": not any(each.startswith(("Необходимо ", "Рекомендуется ")) for each in said[2:]),
        "a vague action": "чтобы это условие выполнялось" in text,
        "a quoted paraphrase": f"«{title.lower()}" in text.lower(),
        f"a fragment: {FRAGMENTS.findall(text)}": FRAGMENTS.search(text),
        f"Latin words: {latin}": latin,
    }
    return [name for name, found in tests.items() if found]


@pytest.mark.parametrize("pack_id", shipped_ids())
def test_every_failing_example_gives_a_remark_fit_to_send(pack_id, monkeypatch):
    monkeypatch.setattr(Report, "remedies", lambda *_, **__: [])  # each takes many runs; the cases try their words
    [pack] = [each for each in normcheck.Checker().rulebook.to_run([pack_id]) if each.id == pack_id]
    found, tried = {}, 0
    for check in (check for check in pack.checks if check.require):
        breaking = ("manual",) if check.contests else ("fail", "warn")
        for example in (each for each in check.examples if each.spec["expect"] in breaking):
            dataset = read_project(Document(example_project(example)), pack.model, solved=True)
            report = Report([only(pack, check)], dataset)
            said = paragraphs(report, list(report.results_of(example.spec["expect"])))
            russian, english = ([each(lang) for each in said] for lang in ("ru", "en"))
            assert all(each[-1] in ".?" for each in english)
            if wrong := faults(russian, check.title.ru, dataset.plain()):
                found[check.id] = (wrong, russian)
            tried += 1
    assert tried
    assert not found


def only(pack, check):
    """The pack as the runner of examples sees it, with one check."""
    clause = next(each for each in pack.clauses if check in each.checks)
    return dataclasses.replace(pack, clauses=[dataclasses.replace(clause, checks=[check])])


@pytest.mark.parametrize("case", sorted((ROOT / "cases").glob("*/project.yaml")), ids=lambda path: path.parent.name)
def test_the_remarks_on_every_case_are_fit_to_send(case):
    report = normcheck.check(case)
    for section in sections(round_of(report, [])):
        for remark in section.remarks:
            if remark.state == "open":
                title = remark.worked.check.title.ru if remark.worked else "\0"
                assert not faults([each.ru for each in remark.paragraphs], title, report.dataset.plain()), remark


def test_one_fault_on_many_subjects_is_one_remark_that_names_them_all():
    props = [PROP | {"id": f"P{n}", "gap": 6 + n / 10, "ref": "Том 4, лист 7"} for n in range(70)]
    report = normcheck.check({"norms": [], "props": [*props, PROP | {"id": "Q", "force": None}]}, rules=[PROPS])
    content = rendered(report, "docx", Page("ru"))
    breaches, requests, advice = (
        [[c.text for c in row.cells] for row in t.rows] for t in _document(content).tables[:3]
    )
    assert breaches[0] == ["№", "Выводы о несоответствии", "Ссылка на материалы", "Основание", "Состояние"]
    [[number, finding, *rest]] = breaches[1:]
    assert (number, rest) == ("1", ["Том 4, лист 7", "п. 4.10 STO 1-2026", "Открыто"])
    assert finding.startswith("Объект P69: зазор составляет 12,9 мм, а требуется не более 5 мм.")
    assert set(re.findall(r"P\d+", finding)) == {each["id"] for each in props}
    assert "Необходимо уменьшить зазор до значения не более 5 мм." in finding
    assert "отсутствуют следующие сведения: force (Q)." in requests[1][1]
    assert "Рекомендуется уменьшить зазор" in advice[1][1]


def _document(content):
    return docx.Document(io.BytesIO(content))


def own(write, check, project):
    rules = write(f"id: own\ndesignation: СТО 1\nclauses: [{{clause: 2, checks: [{{id: a, {check}}}]}}]")
    return normcheck.check(project, [], [rules])


def test_a_count_names_its_items_and_why_they_were_counted(write):
    logs = [{"id": name, "depth": depth} for name, depth in (("С-1", 12), ("С-2", 40), ("С-3", 15))]
    check = "title: Скважины не мельче 20 м, require: count(b for b in boreholes if b.depth < 20 m) == 0"
    [[finding, requirement, _]] = texts(own(write, check, {"boreholes": logs}))
    assert finding.startswith("В проекте имеются скважины, отвечающие условию (С-1 и С-3), а их быть не должно.")
    assert "Глубина скважины (С-3) составляет 15 м" in finding
    assert requirement == "Пункт 2 СТО 1 требует соблюдать условие: скважины не мельче 20 м."


def test_an_absent_document_is_asked_for_by_name(write):
    report = own(write, "require: \"'monitoring_programme' in documents\"", {"documents": []})
    [[finding, _, action]] = texts(report)
    assert finding == "В материалах проекта отсутствует программа геотехнического мониторинга."
    assert action == "Необходимо представить программу геотехнического мониторинга."


def test_a_check_may_word_its_finding_and_its_action_without_breaking_a_seal(write):
    project, check = {"structure": {"unique": True}}, "require: not structure.unique"
    plain, worded = (own(write, check + more, project) for more in ("", ", finding: Оно уникально, action: упростить"))
    assert texts(plain)[0][0] == "По данным проекта сооружение является уникальным."
    assert texts(worded)[0][::2] == ["Оно уникально.", "Необходимо упростить."]
    assert rule_sha256(plain.results[0].check) == rule_sha256(worded.results[0].check)


@pytest.mark.parametrize(
    ("check", "opening", "action"),
    [
        ("sp499:4.4", "При рассмотрении проекта установлено следующее (Эксперт, ", "Необходимо доработать"),
        ("sp499:7.6/programme", "В проекте заявлено выполнение требования, однако", "Необходимо представить материалы"),
    ],
)
def test_a_rejection_gives_the_grounds_of_the_reviewer(tmp_path, check, opening, action):
    case, review = ROOT / "cases" / "moscow-raft" / "project.yaml", tmp_path / "review.yaml"
    decided(case, check, "reject", review)
    [[finding, requirement, what_to_do]] = texts(normcheck.check(case, review=review))
    assert finding.startswith(opening)
    assert finding.endswith(": Лист 4.")
    assert requirement.startswith("Пункт ")
    assert what_to_do.startswith(action)


@pytest.mark.parametrize("form", ["docx", "html"])
def test_the_document_states_the_standing_of_each_pack_and_that_no_engineer_has_checked_it(form):
    report = normcheck.check({"site": {"karst": {"hazard": "none"}}}, ["sp24", "bridgepiles"], [PROPS])
    content = rendered(report, form, Page("ru"))
    text = (zipfile.ZipFile(io.BytesIO(content)).read("word/document.xml") if form == "docx" else content).decode()
    assert text.count("Наше прочтение документа не проверял ни один инженер") == 2
    for words in ("действующий", "Пакет неполный", "РЕКОМЕНДАЦИИ, не действующий", "составлены пользователем"):
        assert words in text


def test_the_document_of_a_diff_keeps_the_numbers_and_gives_each_state(tmp_path):
    old = [{"id": "a", "gap": 6}, {"id": "b", "length": 30}, {"id": "c", "gap": 7}]
    paths = [
        saved(tmp_path / f"{n}.json", {"norms": [], "props": [PROP | each for each in props]})
        for n, props in enumerate((old, [old[0], {"id": "b"}]))
    ]
    assert run("diff", *paths, "--rules", PROPS, "--lang", "ru", "-o", tmp_path / "r.docx").exit_code == 1
    tables = _document((tmp_path / "r.docx").read_bytes()).tables[:3]
    rows = [[cell.text for cell in row.cells] for table in tables for row in table.rows[1:]]
    assert [(row[0], row[4]) for row in rows] == [
        ("2", "Открыто, повторно"),
        ("3", "Открыто, повторно"),
        ("1", "Устранено"),
    ]
    assert "Объект замечания удалён или переименован" in rows[0][1]
    assert "30 м → 10 м" in rows[2][1]


def test_the_working_of_a_remark_is_an_equation():
    report = normcheck.check({"norms": [], "props": [PROP | {"length": 30}]}, rules=[PROPS])
    assert b"<m:oMath" in zipfile.ZipFile(io.BytesIO(rendered(report, "docx", Page("ru")))).read("word/document.xml")
