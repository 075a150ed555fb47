"""Checks many projects, in turn or on any executor. What comes back from each is small."""

from __future__ import annotations

import collections
import dataclasses
import functools
import os
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import BrokenExecutor, Executor, Future
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from normcheck.api import Checker, LoadedProject, PathLike, Paths, as_paths
from normcheck.core.errors import InputError, Place, refusal
from normcheck.core.failures import failure
from normcheck.core.text import Text
from normcheck.project.finding import is_something_else, project_files
from normcheck.report import Report
from normcheck.report.summary import Checked

_MOST_PENDING = 256
_WORKER_DIED = Text(
    "the worker process died; it may have run out of memory", "рабочий процесс прерван; возможно, не хватило памяти"
)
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

    A project that is bad or has `crashed` has its `error`, and does not stop the rest. Bad rules raise `InputError`.
    `then` is called with each report where it was made, and what it returns is the `value`. See `Checker` for the
    other arguments.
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
    solve: bool = False

    @staticmethod
    def of(norms: Iterable[str] | None, rules: Paths, exact: bool, finish: Finisher | None) -> Job:
        """Raises `InputError` if the rules are bad."""
        named = None if norms is None else (norms,) if isinstance(norms, str) else tuple(norms)
        job = Job(named, tuple(as_paths(rules)), exact, os.urandom(8).hex(), finish)
        _checker(job.norms, job.rules, job.exact, job.run)
        return job

    def each(
        self, files: dict[Path, bool], executor: Executor | None, most_pending: int = _MOST_PENDING, own: bool = False
    ) -> Iterator[Checked]:
        """`files` says of each whether it was only found in a folder, and so may be no project at all.

        If this is interrupted, what is pending is cancelled, and if the executor breaks, what it has not done has
        crashed. But a caller whose `own` workers these are gets `BrokenExecutor`, and stops or replaces them itself.
        """
        if executor is None:
            yield from (self.check(*file) for file in files.items())
            return
        pending: collections.deque[tuple[Path, Future[Checked]]] = collections.deque()
        try:
            for path, found in files.items():
                pending.append((path, self._submitted(executor, path, found)))
                if len(pending) >= most_pending:
                    yield _awaited(*pending.popleft(), own)
            while pending:
                yield _awaited(*pending.popleft(), own)
        finally:
            for _, future in () if own else pending:
                future.cancel()

    def _submitted(self, executor: Executor, path: Path, found: bool) -> Future[Checked]:
        try:
            return executor.submit(self.check, path, found)
        except BrokenExecutor as error:  # the results that came before it broke are still good
            future = Future[Checked]()
            future.set_exception(error)
            return future

    def check(self, path: Path, found: bool) -> Checked:
        try:
            return self._check(path, found)
        except (KeyboardInterrupt, SystemExit):
            raise
        except BaseException as error:  # a panic in a compiled library is no `Exception`
            return crashed(path, error)

    def _check(self, path: Path, found: bool) -> Checked:
        try:
            loaded = _checker(self.norms, self.rules, self.exact, self.run).load(path)
            report = loaded.report(solve=(lambda study: study.solve()) if self.solve else None)
            checked = Checked.of(path, report)
            return dataclasses.replace(checked, value=self.finish(loaded, report)) if self.finish else checked
        except InputError as error:
            skipped = found and is_something_else(path)
            return Checked(path, "skipped") if skipped else Checked(path, "error", error=InputError(error.problems))


def _awaited(path: Path, future: Future[Checked], own: bool) -> Checked:
    try:
        return future.result()
    except Exception as error:
        if own and isinstance(error, BrokenExecutor):
            raise
        return crashed(path, error)


def crashed(path: Path, error: BaseException) -> Checked:
    cause = _WORKER_DIED if isinstance(error, BrokenExecutor) else failure(error)
    return Checked(path, "error", error=refusal(Place(str(path)), cause), crashed=True)


@functools.lru_cache(maxsize=2)
def _checker(norms: tuple[str, ...] | None, rules: tuple[Path, ...], exact: bool, _run: str) -> Checker:
    return Checker(norms, rules, exact=exact)
