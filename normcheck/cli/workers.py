"""The worker processes of a command."""

from __future__ import annotations

import atexit
import contextlib
import multiprocessing
import signal
from collections.abc import Iterator
from concurrent.futures import BrokenExecutor, Executor, ProcessPoolExecutor


@contextlib.contextmanager
def workers(jobs: int) -> Iterator[Executor]:
    """Ctrl-C reaches only this process, which then stops them."""
    pool = ProcessPoolExecutor(jobs, initializer=signal.signal, initargs=(signal.SIGINT, signal.SIG_IGN))
    try:
        yield pool
    except BrokenExecutor:
        pool.shutdown()  # it has stopped its workers itself
        raise
    except BaseException:
        pool.shutdown(wait=False, cancel_futures=True)  # or the pool fails with a traceback on work that was cancelled
        atexit.register(pool.shutdown)  # its thread drops that work only while the pool is still referred to
        for worker in multiprocessing.active_children():
            worker.terminate()
        raise
    pool.shutdown()
