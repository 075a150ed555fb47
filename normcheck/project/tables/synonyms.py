"""What Russian tables call the model's fields. A field's own name and titles match too, and need no entry here.

Each pattern must match a whole header, in lower case and without its unit, symbols and punctuation.
"""

_NUMBER = r"(?:№|№№|n|номер|обозначение|наименование)"
_SOIL = r"(?:игэ|инженерно геологическ\w+ элемент\w*)"
_SOIL_ID = rf"(?:{_NUMBER} )?{_SOIL}"
_HOLE_ID = rf"(?:{_NUMBER} )?(?:скв|скважин\w|выработк\w)|borehole"
_LAYER = r"(?: слоя| игэ)?"
_DEPTHS = rf"(?:глубина|интервал\w*)(?: залегания| глубин)?{_LAYER}"
_PLAN = {axis: rf"(?:координат\w )?{letters}(?: сваи| скважины)?" for axis, letters in (("x", "[xх]"), ("y", "[yу]"))}

# By the end of a field's path.
SYNONYMS = {
    "soils[].id": _SOIL_ID,
    "soils[].name": r"(?:наименование|описание|название)(?: грунт\w+| игэ)?(?: по гост.*)?|грунт",
    "soils[].unit_weight": r"(?:удельный вес|объемный вес|плотность)(?: грунта)?"
    r"(?: природн\w+(?: сложения| влажности)?)?|природная плотность(?: грунта)?|density",
    "soils[].particle_unit_weight": r"(?:удельный вес|плотность) частиц(?: грунта)?",
    "soils[].dry_density": r"плотность (?:сухого грунта|скелета(?: грунта)?)",
    "soils[].cohesion": r"(?:удельное |уд )?сцепление(?: грунта)?",
    "soils[].friction_angle": r"угол (?:внутреннего |внутр |вн )?трения",
    "soils[].modulus": r"модуль (?:общей )?деформации",
    "soils[].void_ratio": r"(?:коэффициент|коэф|коэфф|к т) пористости",
    "soils[].liquidity_index": r"показатель (?:текучести|консистенции)",
    "soils[].saturation": r"(?:коэффициент|коэф|степень) (?:водонасыщения|влажности)",
    "soils[].permeability": r"(?:коэффициент|коэф) фильтрации",
    "soils[].poisson_ratio": r"(?:коэффициент|коэф) (?:пуассона|поперечной деформации)",
    "soils[].overconsolidation_ratio": r"(?:коэффициент переуплотнения )?ocr",
    "soils[].overburden": r"бытовое давление",
    "boreholes[].id": _HOLE_ID,
    "boreholes[].depth": r"глубина (?:скв|скважины|выработки|бурения)",
    "layers[].soil": _SOIL_ID,
    "layers[].top": rf"{_DEPTHS} (?:от|кровл\w){_LAYER}|от",
    "layers[].bottom": rf"{_DEPTHS} (?:до|подошв\w){_LAYER}|до|подошва{_LAYER}",
    "layers[].thickness": rf"(?:мощность|толщина){_LAYER}",
    "soundings[].id": rf"(?:{_NUMBER} )?(?:тсз|точк\w(?: статического)?(?: зондирования)?)|sounding",
    "soundings[].borehole": _HOLE_ID,
    "points[].depth": r"глубина(?: зондирования| погружения(?: зонда)?)?",
    "points[].qc": r"q[cсз3]|(?:удельное )?(?:лобовое сопротивление|сопротивление(?: грунта)? под конусом(?: зонда)?)"
    r"|сопротивление конус\w|лоб",
    "layout[].id": rf"(?:{_NUMBER} )?сва[яи]|№|номер|pile",
    "marks[].id": rf"(?:{_NUMBER} )?(?:деформационн\w+ |осадочн\w+ )?марк[аи]|№|номер|mark",
    "marks[].position": r"расстояние(?: от начала(?: ряда)?| вдоль ряда)?|положение|координата",
    "marks[].settlement": r"(?:суммарная |накопленная |общая |дополнительная )?осадк[аи](?: марки)?",
    "neighbours[].id": rf"(?:{_NUMBER} )?здани[ея]|адрес|neighbour",
    **{f"[].{axis}": pattern for axis, pattern in _PLAN.items()},
}

# An upper header with these words changes what the one below it means.
DISTINGUISHING = r"отметк|абс|сухого|скелета|частиц|муфт|боков|уровень|ув[пг]|у[пг]в"

# Which of several values of one property a column holds.
KINDS = {
    "design_I": r"(?:[αa] ?=? ?)?0[.,]95|по несущей способности|(?:по )?(?:i|1|первой) (?:групп\w+|пс)|\bi\b",
    "design_II": r"(?:[αa] ?=? ?)?0[.,]85|по деформаци\w+|(?:по )?(?:ii|2|второй) (?:групп\w+|пс)|\bii\b",
    "normative": r"\bнорм(?:ат(?:ивн\w+)?)?\b(?: значени\w| характеристик\w)?|\bnormative\b",
    "design": r"\bрасч(?:етн\w+)?\b(?: значени\w| характеристик\w)?|\bdesign\b",
}

# A field of this name holds the normative value of the one that follows.
NORMATIVE = "characteristic_"

# A cell that says that there is no value. It never means zero.
NO_VALUE = (
    r"[-–—−.?]+|н/?д|н\.д\.?|n/?a|нет (?:доступа|данных|отсч[её]та)"
    r"|(?:уничтож|утрач|разруш|закры|недоступ|поврежд|засыпа|сбит)\w*\.?"
)

# How rows start that are no items.
TOTALS = r"(?:итог\w*|всего|сумма|средн\w\w|макс(?:им\w+)?|мин(?:им\w+)?|total|sum|mean|average|max|min)"
TOTALS += r"(?:[.:]|$| [^\d]+$)"
REMARKS = r"\*|(?:примечани|составил|проверил|исполнител|выполнил|notes?\b)"

# A dated column holds the settlement since the first cycle if it has no other words than these.
TOTAL_SETTLEMENT = (
    r"\d+|№+|[ns]|й|г|года|на|от|по|с|в|цикл\w*|дат[аы]|осадк[аи]|марки|марок|величина|значени\w|начала|наблюдени\w+"
    r"|измерени\w+|(?:суммарн|накопленн|общ|полн|дополнительн)\w+|cycles?|date|total|settlements?|in"
)
# With one of these it plainly holds something else.
OTHER_READING = (
    r"отметк|высот|скорост|за (?:цикл|месяц|период)|текущ|приращ|между|разност|горизонт|крен|\b[hнxхyу]\b"
    r"|level|rate|increment|horizontal"
)
