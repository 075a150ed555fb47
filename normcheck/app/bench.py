"""One project that is open: its data, their history, and how they stand to the file."""

from __future__ import annotations

import contextlib
import secrets
import threading
from collections import deque
from pathlib import Path

from normcheck.api import Checker
from normcheck.app.evaluation import Evaluation
from normcheck.app.saving.changes import WouldLoseError
from normcheck.app.saving.formats import UnsoundError, model_of
from normcheck.app.saving.project_file import ChangedOnDiskError, ProjectFile
from normcheck.app.values import Data
from normcheck.core.errors import InputError
from normcheck.core.failures import failure
from normcheck.core.text import NO_TEXT, Text, joined
from normcheck.model.fields import Model
from normcheck.rulebook.shelf import suggestions

_MOST_UNDONE = 500


class Bench:
    """Hold `lock` for anything but `save`. Raises `InputError` if the file cannot be taken in.

    `revision` grows whenever what the page shows may have changed. `edition` is the revision at which the project's own
    data last did, and an edit is taken only from a page that has seen it.
    `trouble` is why the edits are not in the file: "conflict", "unreadable", "unsound", "lossy" or "busy".
    """

    def __init__(self, path: Path, checker: Checker, review: Path, lang: str) -> None:
        self.checker, self.review, self.lang = checker, review, lang
        self.lock, self._saving = threading.RLock(), threading.Lock()
        self.revision = secrets.randbelow(2**50)  # a tab may outlive a server, and must not pass for up to date
        self._evaluation: Evaluation | None = None
        self._stamps: dict[Path, object] = {}
        self.undone: list[Data] = []
        self.done: deque[Data] = deque(maxlen=_MOST_UNDONE)
        self._last_model = checker.rulebook.model
        self._take(ProjectFile(path, checker))
        if not self.file.exists:
            self.data = self.file.says = {"format": "1", "norms": [*checker.load({}).norms, *suggestions()]}

    def _take(self, file: ProjectFile) -> None:
        self.file, self.trouble, self.why = file, "", NO_TEXT
        self.done.clear()  # to undo someone else's change would overwrite it
        self.undone.clear()
        self._become(file.says)

    def _become(self, data: Data) -> None:
        self.data = data
        self._refused: Data | None = None
        self.look_anew()
        self.edition = self.revision

    @property
    def is_saved(self) -> bool:
        return self.data is self.file.says

    @property
    def evaluation(self) -> Evaluation:
        if self._evaluation is None:
            before = {path: _stamp(path) for path in self._stamps}  # a file may change while it is read
            made = Evaluation(self.checker, self.data, self.file.path, self.file.contents.notices, self.review)
            self._evaluation, self._stamps = made, {path: before.get(path, _stamp(path)) for path in made.files}
        return self._evaluation

    def change(self, data: Data) -> None:
        if data != self.data:
            self.done.append(self.data)
            self.undone.clear()
            self._become(data)

    def undo(self) -> None:
        if self.done:
            self.undone.append(self.data)
            self._become(self.done.pop())

    def redo(self) -> None:
        if self.undone:
            self.done.append(self.data)
            self._become(self.undone.pop())

    def look_anew(self) -> None:
        self._evaluation = None
        self.revision += 1

    def follow_the_disk(self) -> None:
        """Takes in what others have written, unless we have edits of our own that are not saved."""
        try:
            if not self.file.has_changed():
                self.trouble = "" if self.trouble in ("conflict", "unreadable") else self.trouble
            elif self.is_saved:
                self.discard()
            else:
                self.trouble, self.why = "conflict", NO_TEXT
        except InputError as error:
            self.trouble, self.why = "unreadable", _said(error)
        if self._evaluation and {path: _stamp(path) for path in self._evaluation.files} != self._stamps:
            self.look_anew()

    def discard(self) -> None:
        """Gives our edits up for what the file says. Raises `InputError`."""
        self._take(ProjectFile(self.file.path, self.checker))

    def save(self) -> None:
        """The slow part leaves `lock` free, so that editing goes on. What fails is told in `trouble`."""
        with self._saving:
            with self.lock:
                self.follow_the_disk()
                file, data = self.file, self.data
                if self.trouble in ("conflict", "unreadable") or self._refused is data:
                    return
                if self.is_saved:
                    self.trouble = ""
                    return
                model = self._model()
            trouble, why = "", NO_TEXT
            try:
                contents = file.prepared(data, model, self.lang)
                with self.lock:
                    if self.file is file:
                        file.write(data, contents)
            except ChangedOnDiskError:
                trouble = "conflict"
            except WouldLoseError as error:
                trouble, why = "unsound" if isinstance(error, UnsoundError) else "lossy", error.why
            except InputError as error:
                trouble, why = "busy", _said(error)
            except Exception as error:  # a full disk, or a workbook that openpyxl cannot take: the edits must stay
                trouble, why = "busy" if isinstance(error, OSError) else "lossy", failure(error)
            with self.lock:
                if self.file is file:
                    self.trouble, self.why = trouble, why
                    self._refused = data if trouble in ("unsound", "lossy") else None

    def go_on_in_a_copy(self, lang: str) -> Path:
        """The file stays as it is. Raises `InputError`."""
        path = self.file.copy(self.data, self._model(), lang)
        self._take(ProjectFile(path, self.checker))
        return path

    def close(self) -> Path | None:
        """Gives the copy that was made, if the file could not take the edits."""
        self.save()
        with self.lock:
            return None if self.is_saved else self.file.copy(self.data, self._model(), self.lang)

    def _model(self) -> Model:
        """The last that could be loaded: a pack that someone is editing must not keep our edits from the disk."""
        with contextlib.suppress(InputError):
            self._last_model = model_of(self.data, self.file.path, self.checker)
        return self._last_model


def _stamp(path: Path) -> object:
    try:
        found = path.stat()
    except (OSError, ValueError):
        return None
    return found.st_mtime_ns, found.st_size, found.st_ino


def _said(error: InputError) -> Text:
    placed = [(Path(each.file).name + each.place.position, each) for each in error.problems[:3]]
    return joined(" ", [joined(": ", [place, each.message]) + ". " + each.hint for place, each in placed])
