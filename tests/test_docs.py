"""The commands and the code in the docs run, and print what the docs say."""

import re
import shlex
import shutil

import pytest
from support import ROOT, run

PAGES = [*ROOT.glob("README*.md"), *sorted((ROOT / "docs").rglob("*.md"))]
BLOCK = re.compile(r'^```(\w+)(?: title="([^"]+)")?\n(.*?)^```', re.MULTILINE | re.DOTALL)
each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)


def squeezed(text):
    return " ".join(text.replace("\\", "/").split())


def run_console(block):
    """The lines under a command are some of those that it prints. A last line may give its exit status."""
    for command, *shown in (part.splitlines() for part in re.split(r"^\$ ", block, flags=re.MULTILINE)[1:]):
        program, *arguments = shlex.split(command, comments=True)
        assert program == "normcheck"
        status = int(shown.pop()[-2]) if shown and shown[-1].startswith("[exit status") else 0
        result = run(*arguments)
        assert result.exit_code == status, (command, result.output)
        assert not [line for line in shown if squeezed(line) not in squeezed(result.output)], result.output


@each_page
def test_commands_and_code(page, tmp_path, monkeypatch):
    shutil.copytree(ROOT / "cases", tmp_path / "cases")
    monkeypatch.chdir(tmp_path)
    for language, file, block in BLOCK.findall(page.read_text(encoding="utf-8")):
        if file:
            (tmp_path / file).write_text(block, encoding="utf-8")
        elif language == "console":
            run_console(block)
        elif language == "python":
            exec(block, {})


@each_page
def test_links_lead_somewhere(page):
    links = re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text(encoding="utf-8"))
    assert not [link for link in links if not (page.parent / link).exists()]


def test_the_readme_lists_every_page_and_the_packs_as_they_are():
    readme = (ROOT / "README.md").read_text(encoding="utf-8")
    assert run("rules", "list").output in readme
    assert not [page.name for page in PAGES if page.parent.name == "docs" and f"docs/{page.name}" not in readme]


def test_ci_runs_the_test_command_of_the_readme():
    [command] = re.findall(r"^python3 .*pytest.*$", (ROOT / "README.md").read_text(encoding="utf-8"), re.MULTILINE)
    assert f"\n{command} || exit\n" in (ROOT / ".ci" / "run").read_text(encoding="utf-8")
