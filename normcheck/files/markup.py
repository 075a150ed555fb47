"""Goes through XML in one pass, without building a tree and without namespaces."""

import functools
from collections.abc import Callable
from xml.parsers import expat

Attributes = dict[str, str]


@functools.lru_cache(maxsize=1024)
def local(name: str) -> str:
    return name.rpartition(":")[2]


class Scanner:
    """A subclass hears of the elements that it has a `start_NAME` or an `end_NAME` for."""

    def scan(self, markup: bytes | str) -> None:
        """Raises `ValueError` if the markup is bad, or declares entities."""
        self.parser, self.text = expat.ParserCreate(), list[str]()
        starts, ends = (self._handlers(prefix) for prefix in ("start_", "end_"))

        def start(name: str, attributes: Attributes) -> None:
            if handler := starts(name):
                handler(attributes)

        def end(name: str) -> None:
            if handler := ends(name):
                handler()

        self.parser.buffer_text = True
        self.parser.StartElementHandler, self.parser.EndElementHandler = start, end
        self.parser.CharacterDataHandler = self.text.append
        self.parser.StartDoctypeDeclHandler = _refuse
        try:
            self.parser.Parse(markup, True)
        except expat.ExpatError as error:
            raise ValueError(str(error)) from None

    def taken_text(self) -> str:
        """The text since this was last called."""
        text = "".join(self.text)
        self.text.clear()
        return text

    def _handlers(self, prefix: str) -> Callable[[str], Callable[..., None] | None]:
        return functools.lru_cache(1024)(lambda name: getattr(self, prefix + local(name).replace("-", "_"), None))


def _refuse(*_: object) -> None:
    raise ValueError("a DOCTYPE is not allowed")
