"""Titles inside sentences."""

import pytest

from normcheck.core.grammar import accusative, agreeing, listed, lowered, with_powers
from normcheck.core.text import Text


@pytest.mark.parametrize(
    ("title", "expected"),
    [
        ("наибольшая ширина полости", "наибольшую ширину полости"),
        ("диаметр или сторона сечения сваи", "диаметр или сторону сечения сваи"),
        ("доля жёсткости, оставленная в провале", "долю жёсткости, оставленную в провале"),
        ("внешняя свая", "внешнюю сваю"),
        ("технические условия", "технические условия"),
        ("средства контроля утечек", "средства контроля утечек"),
        ("время выдержки", "время выдержки"),
        ("откуда устраиваются сваи", "откуда устраиваются сваи"),
        ("под колонной", "под колонной"),
    ],
)
def test_the_accusative(title, expected):
    assert accusative(Text.of(title)).ru == expected


@pytest.mark.parametrize(
    ("title", "expected"),
    [
        (Text("permanent drains", "постоянные дренажи"), "many"),
        (Text("measures against karst", "мероприятия против карста"), "many"),
        (Text("thickness of the layers", "мощность слоёв"), "one"),
        (Text("distance to the walls", "расстояние до стен"), "one"),
        (Text("mean pressure", "среднее давление"), "one"),
    ],
)
def test_a_verb_agrees_with_its_title(title, expected):
    assert agreeing(title, Text.of("one"), Text.of("many")) == Text.of(expected)


def test_abbreviations_lists_and_powers():
    assert [lowered(Text.of(each)).ru for each in ("ИГЭ слоя", "В проекте", "R0")] == ["ИГЭ слоя", "в проекте", "R0"]
    assert listed(["а", "б", "в"]).ru == "а, б и в"
    assert listed(["а, б", "в"], either=True).ru == "а, б; или в"
    assert with_powers(Text("9e-05 1/m", "9e-05 1/м")) == Text("9e-05 1/m", "9·10⁻⁵ 1/м")
