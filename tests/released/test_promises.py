"""What a release offered is still offered, and what it stored still opens whole."""

import inspect
import json

import click
import jsonschema
import pytest
import yaml
from support import RELEASED, ROOT, run

import normcheck
from normcheck.cli import normcheck as program
from normcheck.model.schema import project_model
from normcheck.rulebook.shelf import shipped_pack

OFFERED = yaml.safe_load((RELEASED / "offered.yaml").read_text(encoding="utf-8"))
PROJECTS = ["project.yaml", "project.json", "project.xlsx"]


def stored(name):
    return json.loads((RELEASED / name).read_text(encoding="utf-8"))


def schema(name):
    return json.loads((ROOT / "schemas" / f"{name}.schema.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize("words", OFFERED["commands"])
def test_commands_and_flags(words):
    command = program
    for word in words.split()[1:]:
        command = command.get_command(click.Context(command), word)
    assert set(OFFERED["commands"][words].split()) <= {flag for each in command.params for flag in each.opts}


def test_python_names_and_arguments():
    def is_there(name):
        path, _, argument = name.rstrip(")").partition("(")
        thing = normcheck
        for part in path.split("."):
            if not hasattr(thing, part):
                return False
            thing = getattr(thing, part)
        return not argument or argument in inspect.signature(thing).parameters

    assert not [name for name in OFFERED["python"].split() if not is_there(name)]


@pytest.mark.parametrize("pack", OFFERED["checks"])
def test_check_ids(pack):
    now = {check.id.partition(":")[2] for check in shipped_pack(pack).checks}
    assert not set(OFFERED["checks"][pack].split()) - now


def test_field_names():
    assert not set(OFFERED["fields"].split()) - project_model().fields.keys()


def test_keys_of_the_json_report():
    def keys(node, path=""):
        for key, value in node.items() if isinstance(node, dict) else ():
            yield f"{path}.{key}"
            yield from keys(value, f"{path}.{key}")
        for item in node if isinstance(node, list) else ():
            yield from keys(item, f"{path}[]")

    report = normcheck.check(ROOT / "cases" / "moscow-raft-mistakes" / "project.yaml", list(OFFERED["checks"]))
    assert not set(OFFERED["report"].split()) - set(keys(report.to_dict()))


@pytest.mark.parametrize(
    ("name", "read"), [*((name, "project.json") for name in PROJECTS), ("tables/project.yaml", "tables/read.json")]
)
def test_projects_open_whole(name, read, tmp_path):
    assert run("convert", RELEASED / name, tmp_path / "out.json").exit_code == 0
    assert json.loads((tmp_path / "out.json").read_text(encoding="utf-8")) == stored(read)


def test_the_starter_pack_passes_its_examples():
    assert run("rules", "test", RELEASED / "starter").exit_code == 0


@pytest.mark.parametrize("name", PROJECTS)
def test_the_same_project_pack_and_review_give_the_stored_report(name):
    def essence(report):
        keys = ("id", "subject", "status", "basis", "actual", "limit", "utilisation", "reference")
        decided = ("decision", "by", "date", "grounds", "earlier_revision", "lapse")
        results = [
            [each[key] for key in keys] + [each["review"] and each["review"][key] for key in decided]
            for each in report["results"]
        ]
        return report["format"], report["outcome"], report["summary"], report["project"]["sha256"], results

    now = normcheck.check(RELEASED / name, [], review=RELEASED / "review.yaml").to_dict("ru")
    assert essence(now) == essence(stored("report.json"))


def test_stored_files_fit_the_schemas():
    jsonschema.validate(stored("report.json"), schema("report"))
    jsonschema.validate(stored("tables/read.json"), schema("project"))
    jsonschema.validate(yaml.safe_load((RELEASED / "review.yaml").read_text(encoding="utf-8")), schema("review"))


@pytest.mark.parametrize("form", ["text", "json", "html"])
def test_each_decision_is_shown_whether_it_holds_or_has_lapsed(form):
    shown = run("check", RELEASED / "project.yaml", "--review", RELEASED / "review.yaml", "--all", "--format", form)
    assert not [sheet for sheet in range(11, 20) if f"Том 4, лист {sheet}" not in " ".join(shown.output.split())]


def test_a_filled_in_report_is_still_a_review():
    report = normcheck.check(RELEASED / "project.yaml", [], review=RELEASED / "review.xlsx")
    decided = {(each.id, each.status, each.signoff.grounds) for each in report.results if each.signoff}
    assert decided == {("struts:1/force", "waived", "СТУ, п. 3"), ("struts:3/sequence", "accepted", "Том 6, лист 2")}
