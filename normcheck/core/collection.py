"""Pauses Python's search for cyclic garbage."""

import contextlib
import gc
from collections.abc import Iterator

_OBJECTS_BETWEEN_COLLECTIONS = 300_000


def collect_seldom() -> None:
    """For a process of our own."""
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)


@contextlib.contextmanager
def without_collection() -> Iterator[None]:
    """For work that makes many lasting objects and little garbage: the search would go through them over and over."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()
