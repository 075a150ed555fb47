"""The archive that holds the parts of a workbook."""

from __future__ import annotations

import io
import posixpath
import zipfile

from normcheck.files.markup import Attributes, Scanner
from normcheck.files.sheets import MOST_UNPACKED_BYTES
from normcheck.files.workbooks.looks import TooLarge


class Package:
    """Programs differ in the letter case and the slashes of a part's name."""

    def __init__(self, content: bytes) -> None:
        self._archive = zipfile.ZipFile(io.BytesIO(content))
        entries = self._archive.infolist()
        self._names = {entry.filename.replace("\\", "/").lower(): entry for entry in entries}
        if len(self._names) != len(entries):
            raise ValueError("two parts have one name")
        if sum(entry.file_size for entry in entries) > MOST_UNPACKED_BYTES:
            raise TooLarge
        self._left = 2 * MOST_UNPACKED_BYTES  # many sheets may name one part

    def __contains__(self, name: str) -> bool:
        return name.lower() in self._names

    def read(self, name: str) -> bytes:
        entry = self._names[name.lower()]
        self._left -= entry.file_size
        if self._left < 0:
            raise TooLarge
        return self._archive.read(entry)

    def links(self, part: str) -> dict[str, tuple[str, str]]:
        """The kind and the name of each part that this one refers to, by the id of the link."""
        folder, name = posixpath.split(part)
        links = _Links(folder)
        links.scan(self.read(posixpath.join(folder, "_rels", f"{name}.rels")))
        return links.found

    @property
    def main_part(self) -> str:
        return next(name for kind, name in self.links("").values() if kind == "officeDocument")


class _Links(Scanner):
    def __init__(self, folder: str) -> None:
        self.folder, self.found = folder, dict[str, tuple[str, str]]()

    def start_Relationship(self, link: Attributes) -> None:
        name = posixpath.normpath(posixpath.join(self.folder, link["Target"])).lstrip("/")
        self.found[link["Id"]] = (link["Type"].rpartition("/")[2], name)
