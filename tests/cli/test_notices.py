"""What was skipped or chosen in reading a table is told wherever its values are used."""

import json
import zipfile
from pathlib import Path
from xml.etree import ElementTree

import pytest
from support import DATA, run

import normcheck

RULES = ["--rules", DATA / "props.yaml"]
SKIPPED = "Weather"  # the title of a column that is no field


@pytest.fixture(autouse=True)
def _projects(write, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write(f"id;gap;{SKIPPED}\na;6;dry\nb;1;wet\n", "t.csv")
    write("norms: []\nprops: {file: t.csv}", "p.yaml")
    write("norms: []\nprops: [{id: a, gap: 6}]", "plain.yaml")
    [notice] = normcheck.Checker(rules=RULES[1]).load("p.yaml").dataset.notices
    assert SKIPPED in notice.message.en


def words(name):
    if not zipfile.is_zipfile(name):
        return Path(name).read_text(encoding="utf-8")
    with zipfile.ZipFile(name) as archive:
        parts = [ElementTree.fromstring(archive.read(part)) for part in archive.namelist() if part.endswith(".xml")]
    return "".join(text for part in parts for text in part.itertext())


@pytest.mark.parametrize(
    ("arguments", "suffix"),
    [
        *((["check", "p.yaml"], suffix) for suffix in ("txt", "json", "html", "docx", "xlsx", "xml")),
        *((["missing", "p.yaml"], suffix) for suffix in ("txt", "json")),
        *((["diff", "p.yaml", "plain.yaml"], suffix) for suffix in ("txt", "json", "docx")),
        *((["diff", "plain.yaml", "p.yaml"], suffix) for suffix in ("txt", "json", "docx")),
    ],
)
def test_every_report_has_the_notices(arguments, suffix):
    run(*arguments, *RULES, "-o", f"r.{suffix}")
    assert SKIPPED in words(f"r.{suffix}")


def test_explain_has_the_notices():
    assert SKIPPED in run("explain", "props:4.10", "p.yaml", *RULES).stdout


def test_the_summaries_of_a_batch_have_the_notices():
    batch = ["check", "p.yaml", "plain.yaml", *RULES]
    assert SKIPPED in run(*batch, "-o", "out").stdout
    assert SKIPPED in words("out/summary.xlsx")
    [notice], [] = (entry["notices"] for entry in json.loads(run(*batch, "--format", "json").stdout))
    assert SKIPPED in notice
