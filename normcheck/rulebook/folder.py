"""Lists the files of a pack, in the order of its clauses."""

from pathlib import Path

from normcheck.core.document import Address, Document
from normcheck.core.errors import Place, refusal
from normcheck.core.resources import RULES
from normcheck.core.spelling import natural_key
from normcheck.core.text import Text

MOST_FILES, MOST_BYTES = 500, 3_000_000
MOST_EXPRESSIONS, MOST_CHARACTERS = 15_000, 1_000_000
_SPLIT = Text("Split it into several.", "Разделите его на несколько.")
_SUFFIXES = (".yaml", ".yml")
_EXAMPLES = ".examples"
TOPICS = "topics.yaml"  # in a shipped pack it is loaded apart, so that a check never waits for it


class Expressions:
    """Counts those of one pack, since parsing takes far longer than reading and aliases may repeat them."""

    def __init__(self) -> None:
        self._counted: set[tuple[str, Address]] = set()
        self._characters = 0

    def count(self, document: Document, address: Address, text: str) -> None:
        if (document.file, address) not in self._counted:
            self._counted.add((document.file, address))
            self._characters += len(text)
        if len(self._counted) > MOST_EXPRESSIONS or self._characters > MOST_CHARACTERS:
            message = Text(
                f"a pack may have {MOST_EXPRESSIONS} expressions and {MOST_CHARACTERS} characters in them at most",
                f"в пакете может быть не более {MOST_EXPRESSIONS} выражений и {MOST_CHARACTERS} символов в них",
            )
            raise refusal(document.place(address), message, _SPLIT)


def pack_files(path: Path) -> list[Path]:
    files = _files_in(path) if path.is_dir() else [path, *_examples_beside(path)]
    if len(files) > MOST_FILES or sum(file.stat().st_size for file in files if file.exists()) > MOST_BYTES:
        size = MOST_BYTES // 10**6
        message = Text(
            f"a pack may have {MOST_FILES} files and {size} MB at most",
            f"в пакете может быть не более {MOST_FILES} файлов и {size} МБ",
        )
        raise refusal(Place(str(path)), message, _SPLIT)
    return files


def rules_file(path: Path) -> Path:
    """For `a.examples.yaml`, the `a.yaml` beside it. Any other path is itself."""
    if path.stem.endswith(_EXAMPLES) and path.is_file():
        beside = (path.with_name(path.stem.removesuffix(_EXAMPLES) + suffix) for suffix in (path.suffix, *_SUFFIXES))
        return next(filter(Path.is_file, beside), path)
    return path


def _examples_beside(path: Path) -> list[Path]:
    beside = (path.with_name(path.stem + _EXAMPLES + suffix) for suffix in _SUFFIXES)
    return _within(path.parent, list(filter(Path.exists, beside)))


def _files_in(path: Path) -> list[Path]:
    found = [file for file in path.rglob("*") if file.suffix.lower() in _SUFFIXES]
    names = {file: file.parts[len(path.parts) :] for file in found}
    files = [file for file in found if not any(part.startswith(".") for part in names[file])]
    if TOPICS in (file.name for file in files) and path.resolve().parent == RULES:
        files.remove(path / TOPICS)
    if not files:
        message = Text("the folder has no YAML files", "в папке нет файлов YAML")
        raise refusal(Place(str(path)), message, Text("Name the folder of a pack.", "Укажите папку пакета правил."))
    return sorted(_within(path, files), key=lambda file: (file.stem != "pack", natural_key("/".join(names[file]))))


def _within(folder: Path, files: list[Path]) -> list[Path]:
    root, own = folder.resolve().parts, folder.parts
    for file in files:
        is_plain = file.parts[:-1] == own and not file.is_symlink()  # resolving takes a call for each step of a path
        if not (is_plain or file.resolve().parts[: len(root)] == root) or not file.is_file():
            message = Text("this is not a file within the pack's folder", "это не файл из папки пакета")
            raise refusal(Place(str(file)), message, Text("Copy the file in.", "Скопируйте файл в папку."))
    return files
