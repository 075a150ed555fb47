"""Helpers for the tests of reviews."""

import datetime
import json

import openpyxl
import yaml
from support import run

import normcheck

QUESTIONS = {
    "id": "own",
    "clauses": [{"clause": "1", "checks": [{"id": f"q{n}", "manual": "Sound?"} for n in range(12)]}],
}


def saved(path, data):
    path.write_text(json.dumps(data, ensure_ascii=False), encoding="utf-8")
    return path


def loaded(path):
    return yaml.safe_load(path.read_text(encoding="utf-8"))


def decided(project, check, verb, review, *options, date=None):
    result = run(
        "decide", project, check, f"--{verb}", "--by=Эксперт", "--grounds=Лист 4", "--review", review, *options
    )
    assert result.exit_code == 0, result.output
    if date:
        review.write_bytes(review.read_bytes().replace(str(datetime.date.today()).encode(), date.encode()))
    return result.output


def filled_in(project, path, *options, **cells):
    """An Excel report with these cells of its first row filled in."""
    run("check", project, "--lang", "en", "-o", path, *options)
    book = openpyxl.load_workbook(path)
    columns = {cell.value: cell.column for cell in book.worksheets[0][1]}
    for header, value in ({"Decision": "accept", "Reviewer": "Эксперт", "Grounds": "Лист 9"} | cells).items():
        book.worksheets[0].cell(2, columns[header]).value = value
    book.save(path)
    return path


def fates(project, *reviews, **options):
    """For each decision, the status that it gives or why it has lapsed."""
    return [each.status or each.lapse.en for each in normcheck.check(project, review=reviews, **options).signoffs]
