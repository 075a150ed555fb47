"""The commands of the READMEs and of the Russian guides mean in cmd.exe what they mean here, and they run."""

import re
import shutil

import docx
import pytest
from support import ROOT, run

PAGES = [*sorted(ROOT.glob("README*.md")), *sorted((ROOT / "docs" / "ru").glob("*.md"))]
# A comment above a block gives the exit status of each of its commands, unless all are 0.
BLOCK = re.compile(r"^(?:<!-- exit ([\d ]+) -->\n)?```(bat|console)\n(.*?)^```", re.MULTILINE | re.DOTALL)
RUSSIAN = {"LC_ALL": "ru_RU.UTF-8"}
each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)


def words_in_cmd(command):
    """The arguments that a program gets from cmd.exe. Whatever cmd and a POSIX shell read differently is refused."""
    assert not re.search(r"""[%!$`]|\\"|\\$""", command), command  # these act even within quotes
    assert command.count('"') % 2 == 0, command
    assert not re.search(r"[#'^&|<>;()*?~]", re.sub(r'"[^"]*"', "", command)), command
    return [word.replace('"', "") for word in re.findall(r'(?:"[^"]*"|[^\s"])+', command)]


def commands(page):
    for statuses, kind, block in BLOCK.findall(page.read_text(encoding="utf-8")):
        lines = block.splitlines() if kind == "bat" else re.findall(r"^\$ (.*)", block, re.MULTILINE)
        for line, status in zip(lines, statuses.split() or "0" * len(lines), strict=True):
            yield from ((kind, words_in_cmd(part), int(status)) for part in line.split(" && "))


@pytest.mark.parametrize("command", ["a # b", "a 'b c'", "a \\", 'a "7 %"', "a b^2", "a $HOME", 'a "b', "a *.yaml"])
def test_what_cmd_would_misread_is_refused(command):
    with pytest.raises(AssertionError):
        words_in_cmd(command)


@each_page
def test_commands_suit_cmd_and_run(page, tmp_path, monkeypatch):
    if page.parent == ROOT:  # a guide needs no checkout
        shutil.copytree(ROOT / "cases", tmp_path / "cases")
    monkeypatch.chdir(tmp_path)
    for waits_for_the_user in ("normcheck.app.server.WorkbenchServer.run", "webbrowser.open", "signal.signal"):
        monkeypatch.setattr(waits_for_the_user, lambda *_: None)  # `serve` opens its project, and ends
    found = list(commands(page))
    assert any(words[0] == "normcheck" for _, words, _ in found)
    for kind, (program, *arguments), status in found:
        if kind == "bat" and program == "normcheck":  # test_docs.py runs the others
            result = run(*arguments, env=RUSSIAN)
            assert result.exit_code == status, (arguments, result.output)
            if "-o" in arguments:
                assert (tmp_path / arguments[arguments.index("-o") + 1]).stat().st_size
    for file in tmp_path.glob("*.docx"):
        assert re.search("[а-я]{4}", " ".join(each.text for each in docx.Document(file).paragraphs))
