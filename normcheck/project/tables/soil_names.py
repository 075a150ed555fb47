"""Reads a soil's type and state from its name in words, such as «Суглинок тугопластичный, с прослоями песка»."""

import contextlib
import re

from normcheck.core.errors import Fault
from normcheck.core.text import Text
from normcheck.model.fields import Model
from normcheck.model.values import read_value
from normcheck.project.tables.headers import in_russian_letters
from normcheck.project.tables.rows import OWN, Row

_PREFIXES = "полу|туго|мягко|текуче|средне|мало|не"
_TYPES = {
    "topsoil": r"почв|прс\b",
    "peat": r"торф\b",
    "mud": r"илы?\b",
    "gravel": r"щеб(?:ень|енистый грунт)|грави(?:й|йный грунт)\b|гал(?:ька|ечник)|дресв(?:а|яный грунт)|крупнообломочн",
    "sand": r"пес(?:ок|ки)\b",
    "sandy_loam": r"супес[ьи]\b",
    "loam": r"суглин(?:ок|ки)\b",
    "clay": r"глин[аы]\b",
    "limestone": r"известняки?\b",
    "dolomite": r"доломиты?\b",
    "chalk": r"мел\b",
    "marl": r"мергел[ьи]\b",
    "gypsum": r"гипсы?\b",
    "anhydrite": r"ангидриты?\b",
    "rock_salt": r"(?:каменная|калийная) соль",
    "rock": r"(?:гранит|гнейс|базальт|песчаник|аргиллит|алевролит)[ыи]?\b",
}
_INTERBEDDED = r"\b(?:пересла|переслое|чередова|чередующ|перемежа|вперемешку|в равн|interbed)"
_NOUNS = (
    r"\b(пес(?=[ок]к?(?:[аиуе]|ом|ов|ами)?\b)|супес|суглин(?!ист)|глин(?!ист)|известняк(?!ов\w)|доломит(?!из|ов\w)"
    r"|мергел(?!ист)|гипс(?!ов\w)|ангидрит(?!ов\w)|торф(?![яо][нв])|песчаник|аргиллит|алевролит)"
)
_SANDS = {
    "sand_gravelly": "гравелист",
    "sand_coarse": r"крупн(?!ост)",
    "sand_medium": r"(?:средней?|ср\.?) ?крупн|средни[йе]\b",
    "sand_fine": "мелк",
    "sand_silty": "пылеват",
}
_OF_SAND = {
    "density": {"dense": r"плотн(?!ост)", "medium": r"(?:средней?|ср\.?) ?плотн", "loose": "рыхл"},
    "moisture": {
        "dry": r"маловлажн|малой степени водонас",
        "moist": r"влажн(?!ост)|средней степени водонас",
        "saturated": r"водонасыщенн|насыщенн\w+ водой",
    },
}
_CONSISTENCY = {
    "hard": "тверд",
    "semi_hard": "полутверд",
    "stiff": "тугопластичн",
    "plastic": "пластичн",
    "soft": "мягкопластичн",
    "very_soft": "текучепластичн",
    "liquid": r"текуч(?!еп)",
}


def soil_from_name(name: str) -> dict[str, str]:
    """Only what the name says beyond doubt: «песок мелкий и пылеватый» gives no type."""
    text = in_russian_letters(" ".join(name.lower().replace("ё", "е").split()))
    text = re.sub(rf"\b({_PREFIXES})[- ]+(?=тверд|пластичн|плотн|крупн|влажн|водонас|рыхл|мелк)", r"\1", text)
    main = re.split(
        r"\b(?:с|со|прослоями|линзами|до щебня|до дресвы|до состояния)\b|\b(?:прослои|гнезд|включени)", text
    )[0]  # what follows is admixture
    if re.search(r"\b(?:насып|техноген)", main):
        return {"type": "fill"}
    if re.search(_INTERBEDDED, text) or len(set(re.findall(_NOUNS, main))) > 1 or main.startswith("то же"):
        return {}
    kind = _one_of(_TYPES, main)
    if re.search(rf"\b(?:{_PREFIXES})\b", main):  # «мягко- и текучепластичный» names two states, and «не ...» none
        return {"type": kind} if kind and kind != "sand" else {}
    found = {"type": kind}
    if kind == "sand":
        found = {"type": _one_of(_SANDS, main)} | {field: _one_of(words, main) for field, words in _OF_SAND.items()}
    elif kind in ("sandy_loam", "loam", "clay"):
        found["consistency"] = _one_of(_CONSISTENCY, main)
    return {field: value for field, value in found.items() if value}


def _one_of(patterns: dict[str, str], text: str) -> str | None:
    hits = [word for word, pattern in patterns.items() if re.search(rf"\b(?:{pattern})", text)]
    return hits[0] if len(hits) == 1 else None


def settle_soil(row: Row, model: Model) -> Text | None:
    """Fills in what a soil's name says and its other columns do not. Gives a notice if that leaves it no type."""
    source = "name"
    if row.own("type"):
        with contextlib.suppress(Fault):
            read_value(row.own("type"), model.fields["soils[].type"])
            return None
        source = "type"
    found = soil_from_name(name := str(row.own(source) or ""))
    for field, word in found.items():
        if field == source or row.own(field) is None:
            row.put(OWN, field, word, row.cells[OWN][source])
    if name and "type" not in found and source == "name":
        return Text(f"the type of soil is left unknown: «{name}»", f"вид грунта по наименованию не определён: «{name}»")
    return None
