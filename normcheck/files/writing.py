"""The one place where output files are written: whole or not at all, and by one process at a time if need be."""

from __future__ import annotations

import contextlib
import os
import shutil
from collections.abc import Iterable, Iterator
from pathlib import Path

from normcheck.core.errors import InputError, Place, refusal
from normcheck.core.failures import is_of_the_machine, unless_the_machine_fails
from normcheck.core.text import Text

MOST_SECONDS_LOCKED = 60
_STEM = 40  # so much of a name goes into those of its draft and its lock, which must not be too long either


def write_new(files: dict[Path, bytes]) -> None:
    """Write files, and their folders, only if none of them is there yet."""
    for path in files:
        if os.path.lexists(path):
            message = Text("the file already exists", "такой файл уже есть")
            raise refusal(Place(str(path)), message, Text("Choose another name.", "Выберите другое имя."))
    for path, content in files.items():
        with unless_the_machine_fails():  # writing the file will say what is wrong
            path.parent.mkdir(parents=True, exist_ok=True)
        replace_whole(path, content, ())


def replace_whole(path: Path, content: bytes, inputs: Iterable[Path], durable: bool = False) -> None:
    """Replace a file whole or not at all, and never one of the inputs. A `durable` one survives a power cut."""
    target = Path(os.path.realpath(path))
    if any(target.is_relative_to(source.resolve()) for source in inputs):
        message = Text("the output would overwrite an input", "результат затёр бы исходные данные")
        raise refusal(Place(str(path)), message, Text("Choose another name.", "Выберите другое имя файла."))
    draft = target.parent / f".{target.name[:_STEM]}.{os.urandom(8).hex()}.tmp"
    try:
        if path.exists() and not path.is_file():  # a device or a pipe cannot be replaced
            path.write_bytes(content)
            return
        with draft.open("xb") as stream:
            stream.write(content)
            if durable:
                stream.flush()
                os.fsync(stream.fileno())
        with contextlib.suppress(OSError):  # those who shared the old file share the new one
            if os.access(target, os.W_OK):
                shutil.copymode(target, draft)
        draft.replace(target)
    except OSError as error:
        raise _unwritable(path, error) from None
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()


@contextlib.contextmanager
def locked(path: Path) -> Iterator[None]:
    """Keeps out others who lock this file, by whatever path. The lock is a hidden file beside it."""
    import filelock  # only commands that record decisions need it

    target = Path(os.path.realpath(path))
    beside = target.parent / f".{target.name[:_STEM]}.lock"
    lock = filelock.FileLock(beside, timeout=MOST_SECONDS_LOCKED, mode=0o666)  # it is empty, and colleagues need it too
    try:
        target.parent.stat()  # filelock would make a folder whose name is mistyped
        lock.acquire()
    except filelock.Timeout:
        message = Text(
            f"another run has been writing the file for over {MOST_SECONDS_LOCKED} s",
            f"файл занят другим запуском программы дольше {MOST_SECONDS_LOCKED} с",
        )
        hint = Text(
            "Nothing was written. Try again when it ends.", "Ничего не записано. Повторите, когда он завершится."
        )
        raise refusal(Place(str(path)), message, hint) from None
    except OSError as error:
        raise _unwritable(path, error) from None
    try:
        yield
    finally:
        lock.release()


def _unwritable(path: Path, error: OSError) -> InputError | OSError:
    if is_of_the_machine(error):  # a full disk is no bad input
        return OSError(error.errno, error.strerror, str(path))
    return refusal(
        Place(str(path)),
        Text(f"cannot write the file: {error.strerror}", f"не удаётся записать файл: {error.strerror}"),
        Text(
            "Check that the folder exists, and that no other program has the file open.",
            "Проверьте, что папка существует и файл не открыт в другой программе.",
        ),
    )
