"""The limit on the work of all the checks together. It counts and does not time, so every machine refuses the same."""

from __future__ import annotations

from collections.abc import Hashable

from normcheck.language.faults import TooMuchWork

# A step is about a microsecond on a desktop computer.
_STEPS, _STEPS_FOR_AN_ITEM = 5_000_000, 15_000
_STEPS_FOR_A_PAIR, _MOST_PAIRS = 30_000, 20_000

COLUMN, VALUE = 10, 0.02  # a part of an expression over a whole column, and each value in that column
ROW = 30  # a row of a function that goes through its column in Python
WORD = 0.2  # an entry of a list that is written out in words
SUBJECT = 6  # more than its time: it is kept in memory
TURN = 4  # a part of an expression, or a turn of a loop, for one subject
_RESULT = 1000  # wording a result and writing it out
_USUAL_TEXT = 5000  # each character of a result beyond these is a step
_RESULTS_FOR_AN_ITEM = 200


class Work:
    """What is left for one stage: deciding, explaining, the second opinion or the search for remedies."""

    def __init__(self, items: int, pairs: int = 0) -> None:
        """`items` is the number of items in all the project's lists, and `pairs` that of the pairs allowed for."""
        self.left: float = _STEPS + _STEPS_FOR_AN_ITEM * items + _STEPS_FOR_A_PAIR * min(pairs, _MOST_PAIRS)
        self.paid: set[Hashable] = set()  # calls of native functions, whose results are kept
        self._items, self._largest_call, self._free_results = items, 0.0, _RESULTS_FOR_AN_ITEM * items

    def spend(self, steps: float) -> None:
        self.left -= steps
        if self.left < 0:
            raise TooMuchWork

    def spend_on_result(self, position: int, characters: int) -> None:
        """A large pack checks each item many times, so a check has as many free results as there are items."""
        free = position < self._items and self._free_results > 0
        self._free_results -= free
        self.spend(_RESULT * (not free) + max(characters - _USUAL_TEXT, 0))

    def spend_on_call(self, steps: float, entries: int) -> None:
        """A native function has a limit of its own, so the largest call is free if the project could give its lists."""
        if entries <= self._items and steps > self._largest_call:
            steps, self._largest_call = self._largest_call, steps
        self.spend(steps)
