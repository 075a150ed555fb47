"""The worker processes of a command."""

import multiprocessing
import threading
import time

import pytest

from normcheck.cli.workers import workers


def interrupt_with_work_cancelled():
    with workers(2) as pool:
        futures = []
        while sum(future.running() for future in futures[:-2]) < 5:  # two at work, a full queue, and some waiting
            futures.append(pool.submit(time.sleep, 600))
            time.sleep(0.05)
        for future in futures:
            future.cancel()
        raise KeyboardInterrupt


def test_ctrl_c_stops_the_workers_with_no_traceback(monkeypatch):
    faults, threads, children = [], set(threading.enumerate()), set(multiprocessing.active_children())
    monkeypatch.setattr(threading, "excepthook", faults.append)
    with pytest.raises(KeyboardInterrupt):
        interrupt_with_work_cancelled()
    for thread in set(threading.enumerate()) - threads:
        thread.join(0 if thread.daemon else 60)
    assert (faults, set(multiprocessing.active_children()) - children) == ([], set())
