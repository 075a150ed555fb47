"""Which names are already the norm's notation, and need no `symbol`."""

import functools
import re
import unicodedata

_GREEK = "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi pi rho sigma tau phi chi psi omega"
_LETTERS = {
    name: unicodedata.lookup(f"greek small letter {name.replace('lambda', 'lamda')}") for name in _GREEK.split()
}
_INDEX = r"[0-9]+|[^\W_]{1,2}|III|max|min"
_NOTATION = re.compile(rf"({'|'.join(_LETTERS)}|[^\W\d_])(?:_({_INDEX})|([0-9]+))?")


@functools.lru_cache(maxsize=4096)
def symbol_of_name(name: str) -> str:
    """`gamma_II` is γ_II and `B0` is B_0. A word, or a letter with a word for its index, gives nothing."""
    if not (match := _NOTATION.fullmatch(name)):
        return ""
    letter, index = _LETTERS.get(match[1], match[1]), match[2] or match[3]
    return f"{letter}_{index}" if index else letter
