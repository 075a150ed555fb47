"""The one place where input files are opened and decoded."""

import codecs
import re
from pathlib import Path, PureWindowsPath

from normcheck.core.document import MOST_BYTES, Document
from normcheck.core.errors import Fault, Place, refusal
from normcheck.core.spelling import quoted
from normcheck.core.text import Text, composed
from normcheck.files.json_reader import read_json

_USUAL_BYTES = 65_536
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}
# Everything that a Russian technical text in cp1251 is likely to hold. Other code pages decode to more than this.
_NOT_RUSSIAN = re.compile(r"[^\t\n\r -~А-яЁё№«»„“”‘’–—…°‰±·§•\xa0]")


def read_document(path: Path) -> Document:
    """Read a JSON or YAML file. Raises `InputError` if it cannot be parsed at all."""
    text = read_text(path)
    if path.suffix.lower() == ".json":
        return read_json(text, str(path))
    from normcheck.files.yaml_reader import read_yaml  # JSON does not need to wait for PyYAML

    return read_yaml(text, str(path))


def beside(document: Document, name: str) -> Path:
    """A file or folder that a document names, which must be within the document's own folder. Raises `Fault`."""
    if not document.names_files:
        raise Fault(
            Text("a posted project can name no file", "переданный проект не может ссылаться на файлы"),
            Text(
                "Put a table's rows in the project itself, and give packs to `serve` with --rules.",
                "Перенесите строки таблицы в сам проект, а пакеты правил укажите команде `serve` в --rules.",
            ),
        )
    folder, relative = Path(document.file).parent, PureWindowsPath(name)  # this reads both kinds of slash
    path = folder.joinpath(*relative.parts)
    try:
        inside = not relative.anchor and path.resolve().is_relative_to(folder.resolve())
        exists = inside and (path.is_file() or path.is_dir())
    except (OSError, ValueError, RuntimeError):
        inside, exists = True, False
    if not inside:
        raise Fault(
            Text(f"'{quoted(name)}' is outside the project's folder", f"«{quoted(name)}» лежит вне папки проекта"),
            Text("Copy it into that folder and give a relative path.", "Скопируйте в эту папку и укажите путь от неё."),
        )
    if not exists:
        hint = Text("The path starts at the project's folder.", "Путь отсчитывается от папки проекта.")
        raise Fault(Text(f"there is no '{quoted(name)}'", f"не найдено: «{quoted(name)}»"), hint)
    return path


def read_bytes(path: Path) -> bytes:
    place = Place(str(path))
    try:
        with path.open("rb") as stream:
            content = stream.read(_USUAL_BYTES)  # `read` first sets aside all that is asked for
            if len(content) == _USUAL_BYTES:
                content += stream.read(MOST_BYTES + 1 - _USUAL_BYTES)
    except (OSError, ValueError) as error:
        raise refusal(
            place, _unreadable(path, error), Text("Check the path to the file.", "Проверьте путь к файлу.")
        ) from None
    if len(content) > MOST_BYTES:
        size = MOST_BYTES // 10**6
        message = Text(f"the file is larger than {size} MB", f"файл больше {size} МБ")
        raise refusal(place, message, Text("Split it.", "Разделите его на части."))
    return content


def read_text(path: Path) -> str:
    text = decoded(read_bytes(path))
    if text is None or "\0" in text:
        raise refusal(
            Place(str(path)),
            Text("not text in UTF-8, UTF-16 or cp1251", "файл не является текстом в UTF-8, UTF-16 или cp1251"),
            Text("Save it as JSON or YAML in UTF-8.", "Сохраните его как JSON или YAML в кодировке UTF-8."),
        )
    return plain_lines(text)


def plain_lines(text: str) -> str:
    return composed(re.sub(r"\r+\n?", "\n", text.lstrip("\ufeff")))


def decoded(content: bytes) -> str | None:
    """None unless it is Unicode, or plainly cp1251."""
    marked = next((name for mark, name in _MARKS.items() if content.startswith(mark)), None)
    if marked is None and b"\0" in content[:2]:
        marked = "utf-16-be" if content[0] == 0 else "utf-16-le"
    try:
        return content.decode(marked or "utf-8")
    except UnicodeDecodeError:
        text = content.decode("cp1251", errors="replace")
    return text if not marked and is_russian(text) else None


def is_russian(text: str) -> bool:
    capitals, small = len(re.findall("[а-я][А-Я]{3}", text)), len(re.findall("[а-я]{4}", text))
    koi8 = capitals > small  # KOI8-R decodes to Russian letters too, with their case swapped
    return not koi8 and not _NOT_RUSSIAN.search(text)


def _unreadable(path: Path, error: Exception) -> Text:
    if isinstance(error, FileNotFoundError):
        return Text("no such file", "файл не найден")
    if isinstance(error, OSError) and path.is_dir():
        return Text("this is a folder, not a file", "это папка, а не файл")
    cause = getattr(error, "strerror", None) or error
    return Text(f"cannot read the file: {cause}", f"не удаётся прочитать файл: {cause}")
