"""Checks many projects, in turn or on any executor. What comes back from each is small."""

from __future__ import annotations

import collections
import dataclasses
import functools
import os
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from normcheck.api import Checker, LoadedProject, PathLike, Paths, as_paths
from normcheck.core.errors import InputError, Place, refusal
from normcheck.core.text import Text
from normcheck.project.finding import is_something_else, project_files
from normcheck.report import Report
from normcheck.report.summary import Checked

if TYPE_CHECKING:
    from concurrent.futures import Executor, Future

_MOST_PENDING = 256
Finisher = Callable[[LoadedProject, Report], Any]


def check_many(
    paths: Iterable[PathLike] | PathLike,
    norms: Iterable[str] | None = None,
    rules: Paths = (),
    *,
    executor: Executor | None = None,
    exact: bool = False,
    then: Callable[[Report], Any] | None = None,
) -> list[Checked]:
    """Check files, and the projects in folders, and give what became of each in the same order.

    A bad project has its `error`, and does not stop the rest. Bad rules raise `InputError`. `then` is called with
    each report where it was made, and what it returns is the `value`. See `Checker` for the other arguments.
    """
    job = Job.of(norms, rules, exact, then and functools.partial(_with_report, then))
    return list(job.each(project_files(as_paths(paths)), executor))


def _with_report(then: Callable[[Report], Any], _: LoadedProject, report: Report) -> Any:
    return then(report)


@dataclass(frozen=True, slots=True)
class Job:
    """What is sent to a worker with each path. A worker loads the rules once for each `run`."""

    norms: tuple[str, ...] | None
    rules: tuple[Path, ...]
    exact: bool
    run: str
    finish: Finisher | None = None

    @staticmethod
    def of(norms: Iterable[str] | None, rules: Paths, exact: bool, finish: Finisher | None) -> Job:
        """Raises `InputError` if the rules are bad."""
        named = None if norms is None else (norms,) if isinstance(norms, str) else tuple(norms)
        job = Job(named, tuple(as_paths(rules)), exact, os.urandom(8).hex(), finish)
        _checker(job.norms, job.rules, job.exact, job.run)
        return job

    def each(
        self, files: dict[Path, bool], executor: Executor | None, most_pending: int = _MOST_PENDING, cancel: bool = True
    ) -> Iterator[Checked]:
        """`files` says of each whether it was only found in a folder, and so may be no project at all.

        If this is interrupted, what is pending is cancelled, unless the caller is going to stop the workers itself.
        """
        if executor is None:
            yield from (self.check(*file) for file in files.items())
            return
        pending: collections.deque[Future[Checked]] = collections.deque()
        try:
            for file in files.items():
                pending.append(executor.submit(self.check, *file))
                if len(pending) >= most_pending:
                    yield pending.popleft().result()
            while pending:
                yield pending.popleft().result()
        finally:
            for future in pending if cancel else ():
                future.cancel()

    def check(self, path: Path, found: bool) -> Checked:
        try:
            loaded = _checker(self.norms, self.rules, self.exact, self.run).load(path)
            report = loaded.report()
            checked = Checked.of(path, report)
            return dataclasses.replace(checked, value=self.finish(loaded, report)) if self.finish else checked
        except InputError as error:
            skipped = found and is_something_else(path)
            return Checked(path, "skipped") if skipped else Checked(path, "error", error=InputError(error.problems))
        except MemoryError:
            message = Text("there is not enough memory to check it", "не хватает памяти для проверки")
            hint = Text("Check it by itself.", "Проверьте этот проект отдельно.")
            return Checked(path, "error", error=refusal(Place(str(path)), message, hint))


@functools.lru_cache(maxsize=2)
def _checker(norms: tuple[str, ...] | None, rules: tuple[Path, ...], exact: bool, _run: str) -> Checker:
    return Checker(norms, rules, exact=exact)
