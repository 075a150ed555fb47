"""What can go wrong with an expression."""

from normcheck.core.errors import Fault, Place, Problem
from normcheck.core.text import Text

_WIDTH = 100


class ExpressionError(Fault):
    """A fault at one position in the text of an expression."""

    def __init__(self, position: int, message: Text, hint: Text) -> None:
        super().__init__(message, hint)
        self.position = position

    def within(self, text: str, place: Place) -> Problem:
        start = max(text.rfind("\n", 0, self.position) + 1, self.position - _WIDTH * 2 // 3)
        line = text[start : start + _WIDTH].partition("\n")[0]
        return Problem(place, self.message, self.hint, f"{line}\n{' ' * (self.position - start)}^")


class AlreadyReported(Exception):
    """The expression uses something that is itself broken, so there is nothing new to say."""


class TooMuchWork(Fault):
    def __init__(self) -> None:
        super().__init__(
            Text("the rule takes too much work to evaluate", "вычисление правила слишком трудоёмко"),
            Text(
                "Use fewer or shorter loops and searches, or thicker sublayers. The checks before it count too.",
                "Сократите циклы, переборы или число подслоёв. Учитывается и работа предыдущих проверок.",
            ),
        )


class Undefined(Exception):
    """An operation has no value for these numbers."""

    def __init__(self, cause: Text) -> None:
        self.cause = cause
