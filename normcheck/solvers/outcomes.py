"""How a numerical model ends without a number."""

from normcheck.core.text import Text


class NoNumberError(Exception):
    def __init__(self, why: Text) -> None:
        super().__init__(why)
        self.why = why


class BeyondModelError(NoNumberError):
    """The model cannot take these data."""


class NotConvergedError(NoNumberError):
    """The method stalled, which says nothing about the design."""
