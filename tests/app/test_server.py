"""The server's guards and its route for programs, tried on our own server on loopback."""

import json
import re
import signal
import subprocess
import sys
import urllib.request

import pytest
from support import DATA, ROOT, run

import normcheck
from normcheck.app.routes import application
from normcheck.core.document import MOST_BYTES


@pytest.fixture
def served(serve, write):
    return serve(write("name: Дом\nnorms: [sp499]\n", "project.yaml"))


def test_every_route_needs_the_token(served):
    routes = [(route.path, min(route.methods)) for route in application(served.server.actions).routes]
    assert len(routes) > 10
    wrong = [{}, {"Authorization": "Bearer é"}, {"Cookie": f"normcheck-{served.server.port}=x"}]
    for path, method in [*routes, ("/nowhere", "GET")]:
        assert {served.request(method, path, headers=each, token=False)[0] for each in wrong} == {401}
    assert served.request("POST", f"/api/check?token={served.server.token}", "{}", token=False)[0] == 401


def test_the_address_sets_a_cookie_that_serves_as_the_token(served):
    assert served.request("GET", "/?token=wrong", token=False)[2]["Set-Cookie"] is None
    status, _, headers = served.request("GET", f"/?token={served.server.token}", token=False)
    cookie, *flags = headers["Set-Cookie"].split("; ")
    assert status == 200
    assert {"HttpOnly", "SameSite=Strict"} <= set(flags)
    assert "default-src 'none'" in headers["Content-Security-Policy"]
    assert "unsafe" not in headers["Content-Security-Policy"]
    assert served.request("GET", "/static/workbench.js", headers={"Cookie": cookie}, token=False)[0] == 200


def test_a_foreign_host_or_origin_is_refused_even_with_the_token(served):
    port = served.server.port
    foreign = [
        {"Host": f"example.test:{port}"},
        {"Host": f"127.0.0.1.example.test:{port}"},
        {"Origin": "http://example.test"},
        {"Origin": f"http://127.0.0.1:{port + 1}"},
        {"Origin": "null"},
        {"Sec-Fetch-Site": "same-site"},
    ]
    assert [served.post("/page/state", headers=each)[0] for each in foreign] == [403] * len(foreign)
    assert (
        served.post("/page/state", headers={"Host": f"localhost:{port}", "Origin": f"http://localhost:{port}"})[0]
        == 200
    )


def test_a_posted_project_gives_the_json_report(served):
    project = normcheck.Checker().load(ROOT / "cases/driven-piles-mistakes/project.yaml").dataset.plain()
    status, report = served.post("/api/check?lang=ru", project)
    assert (status, report["outcome"]) == (200, "non_compliant")
    assert report == normcheck.check(project).to_dict("ru")


@pytest.mark.parametrize(
    ("body", "status"), [(b"{", 400), (b"", 400), (b"\xff", 400), (b"[" * 9999, 400), (b"[]", 422)]
)
def test_what_is_no_project_is_refused(served, body, status):
    answer = served.request("POST", "/api/check", body)
    assert answer[0] == status
    assert json.loads(answer[1])["problems"][0]["message"]


def test_every_problem_is_listed_and_no_file_can_be_named(served, write, monkeypatch):
    monkeypatch.chdir(served.path.parent)
    write("id;cohesion, kPa\nsecret;5\n", "soils.csv")
    write((DATA / "sandbox.yaml").read_text(encoding="utf-8"), "pack.yaml")
    project = {"soils": {"file": "soils.csv"}, "boreholes": [{"layers": {"file": "soils.csv"}}], "date": "then", "x": 1}
    for rules, more in [({}, set()), ({"rules": ["pack.yaml"]}, {"rules[#1]"})]:
        status, answer = served.post("/api/check", project | rules)
        said = {each["field"]: each["message"] for each in answer["problems"]}
        assert (status, set(said)) == (422, {"soils", "boreholes[#1].layers", "date", "x", *more})
        assert {said[each] for each in ["soils", "boreholes[#1].layers", *more]} == {
            "a posted project can name no file"
        }
    assert served.post("/api/check", {"rules": {"file": "soils.csv"}})[0] == 422
    assert served.post("/api/check", {"rules": [], "norms": ["sp499"]})[0] == 200


def test_an_oversized_body_gets_413_with_or_without_a_length(served):
    body = b" " * (MOST_BYTES + 1)
    assert [served.request("POST", "/api/check", each)[0] for each in (body, iter([body]))] == [413, 413]


def test_the_page_can_name_no_pack_or_file(served):
    revision = served.post("/page/state")[1]["revision"]
    edits = [
        {"at": "rules", "value": ["a"]},
        {"at": "soils", "value": {"file": "a"}},
        {"at": "soils.file", "value": "a"},
    ]
    for edit in [*edits, {"at": "soils.5.id", "value": "a"}, {"at": "name", "value": 1}]:
        assert served.post("/page/edit", edit | {"do": "set", "revision": revision})[0] == 422
    upload = json.loads(served.request("POST", "/page/upload?name=../../t.csv", "id;cohesion, kPa\na;5\n")[1])
    take = {"do": "take", "how": "link", "at": "soils", "spec": {"file": "other.csv"}, "revision": revision}
    assert served.post("/page/edit", take | upload)[0] == 200
    assert served.bench.data["soils"] == {"file": "t.csv"}
    assert (served.path.parent / "t.csv").exists()


def test_an_edit_from_a_tab_that_is_behind_is_not_taken(served):
    edit = {"do": "set", "at": "name", "revision": served.post("/page/state")[1]["revision"]}
    assert served.post("/page/edit", edit | {"value": "first"})[0] == 200
    status, answer = served.post("/page/edit?at=-general", edit | {"value": "second"})
    assert (status, served.bench.data["name"]) == (409, "first")
    assert 'value="first"' in answer["html"]


def test_a_table_or_a_pack_that_changes_on_disk_is_followed(serve, write):
    served = serve(write("norms: []\nrules: [pack.yaml]\nsoils: {file: soils.csv}\n", "p.yaml"))

    def outcome():
        return re.search(r'data-outcome="(\w+)"', served.post("/page/view")[1]["html"])[1]

    pack = "id: own\nclauses: [{clause: 1, title: A, checks: [{id: c, for: s in soils, require: s.cohesion > %s}]}]"
    seen = [outcome()]
    for name, text in [
        ("pack.yaml", pack % "10"),
        ("pack.yaml", pack % "10 kPa"),
        ("soils.csv", "id;cohesion, kPa\na;5\n"),
        ("soils.csv", "id;cohesion, kPa\na;15\n"),
        ("pack.yaml", pack % "100 kPa"),
    ]:
        write(text, name)
        seen.append(outcome())
    assert seen == ["errors", "errors", "errors", "non_compliant", "compliant", "non_compliant"]


def test_a_change_beside_the_project_holds_up_a_decision_but_no_edit(served):
    said = {"revision": served.post("/page/view")[1]["revision"]}
    served.review.write_text("")
    assert served.post("/page/decide", said)[0] == 409
    assert served.post("/page/edit", said | {"do": "set", "at": "name", "value": "b"})[0] == 200


def test_what_waits_for_a_contradiction_is_counted_and_not_listed_to_mend(serve, case):
    served = serve(case("driven-piles"))
    edit = {"do": "set", "at": "foundations.0.piles.tip_depth", "value": "15"}
    html = served.post("/page/edit", edit | {"revision": served.bench.revision})[1]["html"]
    held = [each for each in served.bench.evaluation.report.results_of("manual") if each.contested_by]
    assert held
    assert f"are resolved: {len(held)}<" in html
    assert not [each for each in held if f'id="result-{each.id}|{each.index}|"' in html]


@pytest.mark.parametrize(
    ("kind", "name", "form", "start"),
    [
        ("report", "", "html", "<!"),
        ("report", "", "xlsx", "PK"),
        ("report", "", "docx", "PK"),
        ("note", "cavity", "html", "<!"),
    ],
)
def test_documents_are_handed_out(served, kind, name, form, start):
    said = {"kind": kind, "name": name, "form": form, "revision": served.post("/page/view")[1]["revision"]}
    status, content, headers = served.request("POST", "/page/document", json.dumps(said))
    assert (status, content[:2]) == (200, start)
    assert headers["Content-Disposition"].endswith(f".{form}")


def test_a_solver_says_what_it_lacks_and_then_runs(serve, write):
    path = write("""
        norms: [sp499]
        site: {aquifers: []}
        soils: [{id: s, type: sand_medium, unit_weight: 18, friction_angle: 34, modulus: 30}]
        boreholes: [{id: B1, depth: 26, layers: [{soil: s, bottom: 26}]}]
        karst_design: {sinkhole_diameter: 4}
        foundations:
          - {id: F, type: raft, width: 8, length: 10, pressure: 200, settlement: 50}
    """)
    served = serve(path)

    def solved():
        assert served.post("/page/solve", {"model": "raft"})[0] == 200
        served.server.actions.job.wait()
        return served.post("/page/view?at=-documents")[1]

    answer = solved()
    assert 'data-go="focus=foundations.0.thickness"' in answer["html"]
    edit = {"do": "set", "at": "foundations.0.thickness", "value": "0,8", "revision": answer["revision"]}
    assert 'class="error"' not in served.post("/page/edit?at=-documents", edit)[1]["html"]
    assert 'id="get-solution-raft-docx"' in solved()["html"]
    assert path.with_suffix(".solved.json").exists()


def test_a_packs_own_fields_are_asked_for(serve, write):
    pack = write("""
        id: props
        designation: STO 1
        inputs:
          site.prop_force: {unit: kN, title: Force in the prop}
        clauses:
          - {clause: 1, title: Props, checks: [{id: force, require: site.prop_force <= 5 kN}]}
    """)
    html = serve(write("norms: []\n"), rules=[pack]).post("/page/view")[1]["html"]
    assert 'data-at="site.prop_force"' in html
    assert "Force in the prop" in html


def test_every_page_of_a_project_is_shown_and_hides_what_does_not_apply(serve, case):
    served = serve(case("driven-piles-mistakes"))
    usual, everything = (served.post(f"/page/view?all={flag}")[1]["html"] for flag in ("", "1"))
    assert 'id="section-tunnel"' not in usual
    sections = re.findall(r'id="section-([^"]+)"', everything)
    assert "tunnel" in sections
    for at in [*sections, "foundations.0", "boreholes.1", "soils.99", "nothing.1", "-documents", "-review"]:
        assert served.post(f"/page/view?all=1&at={at}")[0] == 200, at


def test_the_command_prints_its_address_first_and_saves_as_it_stops(tmp_path):
    command = [sys.executable, "-m", "normcheck", "serve", tmp_path / "new.yaml", "--port", "0", "--no-browser"]
    with subprocess.Popen(command, cwd=ROOT, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True) as process:
        try:
            root, token = re.fullmatch(
                r"(http://127\.0\.0\.1:\d+/)\?token=([\w-]{32})\n", process.stdout.readline()
            ).groups()
            opener, answer = urllib.request.build_opener(urllib.request.ProxyHandler({})), {"revision": 0}
            for route in ("state", "edit"):
                said = json.dumps({"do": "set", "at": "name", "value": "Дом", "revision": answer["revision"]}).encode()
                request = urllib.request.Request(f"{root}page/{route}", said, {"Authorization": f"Bearer {token}"})
                with opener.open(request, timeout=300) as response:
                    answer = json.load(response)
        finally:
            process.send_signal(signal.SIGINT)
    assert process.returncode == 0
    assert "name: Дом" in (tmp_path / "new.yaml").read_text(encoding="utf-8")


def test_a_busy_port_or_a_broken_file_ends_the_command(served, write):
    busy = run("serve", served.path, "--port", served.server.port, "--no-browser")
    broken = run("serve", write("name: [\n"), "--no-browser")
    assert (busy.exit_code, broken.exit_code) == (2, 2)
    assert "--port 0" in busy.output
    assert "not valid YAML" in broken.output


def test_no_other_command_imports_the_workbench():
    script = (
        "import sys; from normcheck.cli import normcheck; normcheck(['--help'], standalone_mode=False);"
        "sys.exit(bool({'starlette', 'uvicorn', 'ruamel.yaml', 'normcheck.app'} & set(sys.modules)))"
    )
    assert subprocess.run([sys.executable, "-c", script], cwd=ROOT, capture_output=True, check=False).returncode == 0
