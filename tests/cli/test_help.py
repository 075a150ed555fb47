"""Help and usage errors follow the language, for every command and option."""

import re

import click
import pytest
from support import run

from normcheck.cli import normcheck, speech

RUSSIAN, ENGLISH = {"LC_ALL": "ru_RU.UTF-8"}, {"LC_ALL": "C.UTF-8"}
CYRILLIC = re.compile("[а-яё]", re.IGNORECASE)
# Names of formats, programs and values, which are typed or written so in Russian too.
NAMES = {"normcheck", "YAML", "JSON", "Excel", "Word", "HTML", "CSV", "ID", "all", "none", "null"}


def commands(command=normcheck, path=()):
    yield path, command
    if isinstance(command, click.Group):
        context = click.Context(command)
        for name in command.list_commands(context):
            yield from commands(command.get_command(context, name), (*path, name))


COMMANDS = dict(commands())


def english_in(text, command):
    """The Latin words that are not typed as they stand: no command, option, choice, file name or `quoted` name."""
    typed = {name for path in COMMANDS for name in path}
    choices = [str(choice) for each in command.params for choice in getattr(each.type, "choices", ())]
    typed |= set(re.findall("[A-Za-z]+", " ".join(choices)))
    text = re.sub(r"`[^`]*`|(?<!\w)--?[a-z][a-z-]*|[a-z_]*\.[a-z_]+|[a-z]+(, [a-z]+)*(?=, [a-z]+\.)", " ", text)
    return set(re.findall("[A-Za-z]{2,}", text)) - typed - NAMES


@pytest.mark.parametrize("path", COMMANDS, ids=" ".join)
def test_help_follows_the_language(path):
    russian = run(*path, "--help", env=RUSSIAN).output
    assert russian.startswith("Вызов: ")
    assert not english_in(russian, COMMANDS[path])
    for each in [COMMANDS[path], *(each for each in COMMANDS[path].params if isinstance(each, click.Option))]:
        assert CYRILLIC.search(each.help or ""), each
    for before, after in [([], ["-h", "--lang", "ru"]), ([], ["--lang=RU", "-h"]), (["--lang", "ru"], ["-h"])]:
        assert run(*before, *path, *after, env=ENGLISH).output == russian
    english = run(*path, "--help", "--lang", "en", env=RUSSIAN).output
    assert english.startswith("Usage: ") and "[OPTIONS]" in english
    assert not CYRILLIC.search(english)
    assert run(*path, "--help", env=ENGLISH).output == english


def test_no_help_text_has_two_translations():
    assert all(speech._SAID[text.en] == speech._SAID[text.ru] for text in speech._SAID.values())


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ([], "Не указана команда"),
        (["чек"], "Нет команды 'чек'"),
        (["check"], "Не указан аргумент 'ПРОЕКТЫ...'"),
        (["check", "а", "--stric"], "--strict"),
        (["check", "а", "--norms"], "нужно значение"),
        (["check", "а", "--strict=да"], "без значения"),
        (["check", "а", "--format", "пдф"], "а допускаются 'text'"),
        (["check", "а", "--jobs", "0"], "вне допустимых пределов"),
        (["check", "а", "--jobs", "два"], "не читается как число"),
        (["convert", "а", "б", "в"], "Лишний аргумент: в"),
        (["decide", "а", "б"], "Не указан параметр '--by'"),
        (["rules", "тест"], "Нет команды 'тест'"),
    ],
)
def test_usage_errors_follow_the_language(arguments, words):
    result = run("--lang", "ru", *arguments, env=ENGLISH)
    assert (result.exit_code, words in result.output) == (2, True)
    assert not english_in(result.output, COMMANDS["check",])
    assert "Error: " in run("--lang", "en", *arguments, env=RUSSIAN).output


@pytest.mark.parametrize("arguments", [["--lang", "ru", "rules", "lint"], ["rules", "--lang", "ru", "lint"]])
def test_the_language_before_a_command_is_that_of_its_output(arguments, tmp_path):
    assert CYRILLIC.search(run(*arguments, tmp_path / "absent.yaml", env=ENGLISH).output)
