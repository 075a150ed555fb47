"""The words of Russian tables. A field's own name and titles match too, and need no entry here.

Patterns are in lower case, and meet a header's words without its units, symbols and punctuation.
"""

_NUMBER = r"(?:№|№№|n|no|номер|обозначение|наименование|название|имя)"
_SOIL = r"(?:игэ(?: ргэ)?|ргэ|инженерно геологическ\w+ элемент\w*(?: игэ)?)"
_SOIL_ID = rf"(?:{_NUMBER} )?(?:слоя )?{_SOIL}(?: слоя| №)?"
_HOLE = r"(?:скв|скважин\w|(?:горн\w+ )?выработк\w)"
_HOLE_ID = rf"(?:{_NUMBER} )?(?:и {_NUMBER} )?{_HOLE}(?: №| выработки| скважины)?|borehole(?: id| no)?"
_LAYER = r"(?: слоя| игэ)?"
_DEPTHS = rf"(?:глубина|интервал\w*)(?: залегания| глубин| бурения)?{_LAYER}"
_LEVEL = r"(?:(?:абс|абсолютн\w+) )?(?:отметк[аи]|отм)"
_MOUTH = rf"{_LEVEL} (?:устья|поверхности(?: земли)?|земли)"
_STANDING = r"(?:уст|установ\w*)"
_WATER = r"(?:угв|упв|уров(?:ень|ня) (?:(?:грунтовых|подземных) вод|воды)|(?:грунтовых|подземных) вод)"
_WATER_LEVEL = rf"(?:{_WATER}(?: {_STANDING})?|{_STANDING} (?:{_WATER}|уров(?:ень|ня)))"
_WEIGHT = r"(?:удельный вес|объемный вес|уд вес|плотность)"
_CONE = (
    r"(?:удельное )?(?:лобовое сопротивление|сопротивление(?: грунта)? (?:под конусом|конус\w)(?: зонда)?)|лоб|конус"
)
_SETTLEMENT = (
    r"(?:(?:суммарная|накопленная|общая|полная|дополнительная) )?осадк[аи](?: марки)?"
    r"(?: с начала наблюдений| суммарная| общая| накопленная)?"
)
_PLAN = {
    axis: rf"(?:(?:координат\w|коорд|положение|position) )?{letters}(?: сваи| скважины)?"
    for axis, letters in (("x", "[xх]"), ("y", "[yу]"))
}

# By the end of a field's path.
SYNONYMS = {
    "soils[].id": _SOIL_ID,
    "soils[].name": r"(?:наименование|описание|название)(?: грунт\w+| игэ| пород\w?)?(?: по гост.*)?|грунт",
    "soils[].unit_weight": rf"{_WEIGHT}(?: грунта)?|природная плотность(?: грунта)?|density",
    "soils[].particle_unit_weight": rf"{_WEIGHT} (?:минеральных |твердых )?частиц(?: грунта)?",
    "soils[].dry_density": rf"{_WEIGHT} (?:сухого грунта|скелета(?: грунта)?|(?:грунта )?в сухом состоянии)",
    "soils[].cohesion": r"(?:удельное |уд )?сцепление(?: грунта)?",
    "soils[].friction_angle": r"угол (?:внутреннего |внутр |внут |вн )?трения",
    "soils[].modulus": r"модуль (?:общей |общих )?деформаци[ий]",
    "soils[].void_ratio": r"(?:коэффициент|коэф|коэфф|к т|коэф т) пористости",
    "soils[].liquidity_index": r"показатель (?:текучести|консистенции)",
    "soils[].saturation": r"(?:коэффициент|коэф|коэфф|степень) (?:водонасыщения|влажности)",
    "soils[].permeability": r"(?:коэффициент|коэф|коэфф) фильтрации",
    "soils[].poisson_ratio": r"(?:коэффициент|коэф|коэфф) (?:пуассона|поперечной деформации)",
    "soils[].overconsolidation_ratio": r"(?:коэффициент переуплотнения )?ocr",
    "soils[].overburden": r"бытовое давление",
    "boreholes[].id": _HOLE_ID,
    "boreholes[].depth": rf"глубина (?:{_HOLE}|бурения)",
    "boreholes[].elevation": rf"{_MOUTH}(?: {_HOLE})?|устье",
    "boreholes[].water_depth": rf"глубина (?:залегания )?{_WATER_LEVEL}|{_WATER_LEVEL} глубина",
    "boreholes[].water_elevation": rf"{_LEVEL} {_WATER_LEVEL}|{_WATER_LEVEL} {_LEVEL}",
    "layers[].soil": _SOIL_ID,
    "layers[].top": rf"{_DEPTHS} (?:от|кровл\w){_LAYER}|от|кровля{_LAYER} глубина|(?:depth )?from",
    "layers[].bottom": rf"{_DEPTHS} (?:до|подошв\w){_LAYER}|до|подошва{_LAYER}(?: глубина)?|(?:depth )?to",
    "layers[].top_elevation": rf"{_LEVEL}{_LAYER} (?:кровл\w|от){_LAYER}|кровля{_LAYER} (?:{_LEVEL}|абс)",
    "layers[].bottom_elevation": rf"{_LEVEL}{_LAYER} (?:подошв\w|до){_LAYER}|подошва{_LAYER} (?:{_LEVEL}|абс)",
    "layers[].thickness": rf"(?:мощность|толщина){_LAYER}",
    "layers[].interval": rf"{_DEPTHS}(?: от до)?|от до|interval",
    "soundings[].id": rf"(?:{_NUMBER} )?(?:тсз|опыта?|точк\w(?: статического)?(?: зондирования)?)(?: №)?|sounding",
    "soundings[].borehole": _HOLE_ID,
    "soundings[].elevation": rf"{_MOUTH}|{_LEVEL} (?:тсз|точки(?: зондирования)?)",
    "points[].depth": r"глубина(?: зондирования| погружения(?: зонда)?)?|penetration length",
    "points[].qc": rf"{_CONE}|cone resistance",
    "layout[].id": rf"(?:{_NUMBER} )?сва[яий](?: №)?|№|номер|pile(?: no| number)?|number|no",
    "marks[].id": rf"(?:{_NUMBER} )?(?:(?:деф|осад|нивелирн|стенн|грунтов)\w* )?"
    r"(?:марк[аи]|марок|точк[аи]|точек|знака?|дм|репера?)(?: №)?|№|номер|mark",
    "marks[].position": r"расстояние(?: от начала(?: ряда)?| вдоль ряда)?|положение|координата",
    "marks[].settlement": _SETTLEMENT,
    "readings[].settlement": _SETTLEMENT,
    "marks[].date": (_DATE := r"дата(?: (?:измерени|наблюдени|замер|цикл|съемк)\w+)?"),
    "readings[].date": _DATE,
    "neighbours[].id": rf"(?:{_NUMBER} )?здани[ея]|адрес|neighbour",
    **{f"[].{axis}": pattern for axis, pattern in _PLAN.items()},
}
# In a register of boreholes, which has no layers to speak of, these are enough.
IN_A_REGISTER = {"depth": "глубина", "elevation": _LEVEL}
# Beside another column of ids, the first only number the rows, and the second name a mark's benchmark.
LESSER_IDS = (r"№|номер|number|no", r".*репера?")
# Logs put dates, remarks and second values among these. What is not plain there is left unknown.
LEVELS = ("elevation", "water_depth", "water_elevation")

# A field's symbols, in Latin and Greek letters and without the index that tells the kind of value. Latin letters
# also stand for the Greek ones that they look like, or that the Symbol font makes of them.
SYMBOLS = {
    "soils[].unit_weight": r"(?:[γρygpr]|gamma|rho|ro)[0e]?",
    "soils[].particle_unit_weight": r"(?:[γρygpr]|gamma|rho|ro)s",
    "soils[].dry_density": r"(?:[γρygpr]|gamma|rho|ro)d",
    "soils[].cohesion": r"c(?:cd)?",
    "soils[].friction_angle": r"(?:[φfj]|fi|phi)(?:cd)?",
    "soils[].modulus": r"e[0o]?",
    "soils[].void_ratio": r"[eε][0o]?",
    "soils[].liquid_limit": r"wl",
    "soils[].liquidity_index": r"[ij]l",
    "soils[].plasticity_index": r"[ij]p",
    "soils[].saturation": r"sr",
    "soils[].permeability": r"k[fф]?",
    "soils[].poisson_ratio": r"[νμv]|nu",
    "soils[].undrained_strength": r"[cs]u",
    "soils[].cone_resistance": r"q[cз3]",
    "points[].qc": r"q[cз3]?",
    "points[].depth": r"[hzd]",
    "[].x": "x",
    "[].y": "y",
}
# These need no unit to be told apart from others, as they are typed.
PLAIN_SYMBOLS = r"[eе][0o]?|(?i:[ij]l|sr|[φϕν].*|[xyху])"
# A name that serves several fields, and needs the symbol beside it.
SHARED_NAMES = rf"{_WEIGHT}(?: грунта)?|координат\w|коэффициент|показатель"

# Words above a name that leave its meaning as it is, and those that may also follow it.
QUALIFIERS = (
    r"грунт\w*|значени\w+|величин\w|(?:природн|естественн|рекомендуем|принят|ненарушенн)\w+|сложени\w+|состояни\w+"
    r"|влажности|при|в|для|расчет(?:а|ов|ах)|по|гост|сп|values?|soils?|of|the"
)
GROUP_TITLES = (
    rf"{QUALIFIERS}|(?:характеристик|показател|свойств|параметр|результат|испытани|исследовани|изыскани|сведени)\w*"
    r"|(?:физическ|механическ|прочностн|деформационн|фильтрационн|классификационн|геометрическ|геологическ)\w+|физико"
    r"|(?:основн|лабораторн|полев|исходн|планов|проектн|статическ|общ|местн)\w+|данны\w+|и|об?|на|прочност[ьи]"
    r"|(?:трехосн|одноплоскостн|штамп|сжати|отложени|четвертичн|опыт)\w*|проект(?:а|ирования)|среза|метод\w*"
    r"|деформируемост[ьи]|пластичность|сопротивление|срезу?|сдвигу?|координат\w*|положение|плане|мск|систем\w|разрез\w?"
    r"|скважин\w?|выработ\w+|сва[яий]|сло[йяие]|слоев|игэ|марк[аи]|марок|зондировани\w|залегани\w"
    r"|properties|parameters|physical|mechanical|strength|stiffness|coordinates|layers?|and|details|data|general"
)
FOREIGN_UNITS = r"ft|feet|foot|inch(?:es)?|yd|psi|[pkt]sf|pcf|kips?|dm|дм|фут\w*|дюйм\w*|саж\w*|гон|мкм"

# Which of several values of one property a column holds.
_GROUP = r"(?:групп\w+|гр\b\.?|г?пс\b|предельному состоянию)(?: предельных состояний)?"
KINDS = {
    "design_I": rf"(?:[αa?] ?=? ?)?0[.,]95\b|по несущей способности|(?:по )?\b(?:i|1|первой) {_GROUP}",
    "design_II": rf"(?:[αa?] ?=? ?)?0[.,]85\b|по деформаци\w+|(?:по )?\b(?:ii|2|второй) {_GROUP}",
    "normative": r"\bнорм(?:ат(?:ивн\w+)?)?\b(?: значени\w| характеристик\w)?|\bnormative\b|\b[xх][nн]\b",
    "design": r"\bрасч(?:етн\w+)?\b(?: значени\w| характеристик\w)?|\bdesign\b",
}
CONFIDENCE = r"(?:при |с )?доверительной вероятност\w+|\bпри [αa?](?!\w)"

# A field of this name holds the normative value of the one that follows.
NORMATIVE = "characteristic_"

# With these words a number tells of a property's scatter, or counts its tests.
STATISTICS = (
    r"отклонени|\bоткл\b|\bско\b|вариаци|\bвар\b|дисперси|погрешност|разброс|размах|стандарт\b|точности|надежности"
    r"|(?:числ|количеств|кол во)\w* (?:\w+ )?(?:опр|исп|опыт|проб|обр|знач|изм)"
    r"|\b[xх]?(?:мин|макс|min|max)\b|минимальн|максимальн|наименьш|наибольш|минимум|максимум|deviation|variation|\bstd\b"
)
MEAN = r"средн\w+(?: арифметическое)?(?: значени\w)?|mean|average|[xх] ?ср|ср знач\w*"
SAMPLES = (
    r"(?:(?:лаб\w*|полевой) )?(?:№|n|номер|шифр|код)(?: лаб\w*)? (?:пробы?|обр|образца|монолита)\b"
    r"|(?:глуб\w*|гл|интервал) отбора"
    r"|лаб\w* (?:№|n|номер)|(?:№|номер) лаб|(?:проба|образец|монолит|sample)\b"
)
# A table of soil elements may have these too, so they tell of samples only where the rows name no element.
SAMPLED_AT = rf"(?:глубина|интервал) опробования|{_HOLE_ID}"
SAMPLES_IN_TITLE = r"\b(?:проб|образцов)\b"

# A cell that says that there is no value. It never means zero.
LOST = (
    r"нет (?:доступа|данных|отсч[её]та|конструкци\w+|марки|знака|видимости|измерени\w+)"
    r"|не (?:измер|наблюд|найден|установлен|заложен|обнаружен|доступ|опр|вскрыт|встреч)\w*\.?"
    r"|(?:марка )?(?:уничт|утрач|утеря|разруш|закры|недоступ|поврежд|засыпа|сбит|демонтир|завален|отсутств)\w*\.?"
)
DESTROYED = r"уничт|утрач|утеря"
GONE = rf"{DESTROYED}|нет доступа|не (?:измер|наблюд|найден)"  # plain even within a longer remark
NO_VALUE = rf"[-–—−.?]+|н/?д|н/о|н\.д\.?|n/?a|не норм\w*\.?|{LOST}"
DITTO = r"""[-–—_ ]*(?://|\\\\|["«»„“”″〃ǁ‖]{1,2}|''|,,|\|\||то?т? ?же\.?|та же|ditto)[-–—_ ]*"""
DITTO += r"|=|[-–—] ?(?:/|ii|ll) ?[-–—]"

# How rows start that are no items.
TOTALS = r"(?:итог\w*|всего|сумма|средн\w\w|макс(?:им\w+)?|мин(?:им\w+)?|total|sum|mean|average|max|min)"
TOTALS += r"(?:[.:]|$| [^\d]+$| (?:\w+ )?по )|ср\.? ?(?:знач|осадк)|(?:допус|предельн)\w+ (?:\w+ )?(?:осадк|значени)"
REMARKS = r"\*|[¹²³]|(?:примечани|составил|проверил|исполнител|выполнил|notes?\b)"
TITLES = r"#|(?:таблиц|продолжение|окончание|ведомост|сводн|приложени|каталог|журнал|паспорт|объект|заказчик|table)"
CONTINUATION = r"(?:продолжение|окончание|continued)|\b(?:таблиц[аы]|табл|table)(?: №)?(?P<number>(?: \d+)*)|лист \d+"

# A heading or a column with these words tells one building, foundation or hole from another.
OWNERS = (
    r"\b(?:здани|дом[ае]?\b|корпус|секци|адрес|ул\b|улиц|сооружени|строени|объект|фундамент|ростверк|опор[аы]\b"
    r"|блок\b|литер|принадлежност|building|foundation|pier\b)"
)
BEFORE_AN_OWNER = rf"^(?:(?:{_NUMBER}|марка|шифр|код|индекс|id|name|\w+(?:[ыои]й|[ао]я|ое|[ое]го)) )+"
OF_A_LAYER = r"возраст|индекс|генезис|страт|описани|наименование гр|образ|проб"
# Any heading among a building's marks may name another building, unless it has these words.
PARTS_OF_A_BUILDING = r"\b(?:фасад|стен[аыу]|торец|ос[ьия]|ряд|этаж|подвал|колонн|сторон|угол|facade|wall|axis)"
PARTS_OF_A_BUILDING += r"|дополнительн|вновь|перезалож|внутренн|наружн"
HOLES = r"\b(?:скв|выработ|шурф|тсз|точк|опыт|borehole|hole|sounding|test|cpt)"
# The hole that a heading names, and its mouth.
HOLE_IN_HEADING = (
    r"(?i)(?:\bскважин[аые]|\bскв\b\.?|\bвыработк[аи]|\bтсз\b|\bточк[аи] (?:статического )?зондирования|\bопыт\b"
    r"|\bborehole|\bsounding)[\s:]*(?:№|N\b)?[\s-]*(?P<id>[^\s,;:]*\d[^\s,;:]*)"
)
MOUTH_IN_HEADING = r"(?i)\bотм\w*\.? ?(?:устья(?: скважины)?)?(?:, ?м)?[\s:=]*(?P<level>[-−]?\d+(?:[.,]\d+)?)"

# A dated column holds the settlement since the first cycle if it has no other words than these.
ZERO_CYCLE = r"(?:нулев|исходн|начальн)\w+|zero|initial"
SINCE_THE_START = r"(?:суммарн|накопленн|общ|полн)\w+|\bs?(?:сумм|общ)\b|начала|total"
SINCE_THE_START += r"|\bσδ?[sh]?\b|\bот (?:нулев|исходн|начальн)\w+"
TOTAL_SETTLEMENT = (
    r"\d+(?:[ыои]?й)?|№+|[ns]|[ыои]?й|г|года|на|от|по|с|в|и|цикл\w*|номер\w?|дат[аы]|осадк[аи]|марки|марок|величина"
    rf"|значени\w|наблюдени\w+|измерени\w+|дополнительн\w+|{SINCE_THE_START}|{ZERO_CYCLE}|cycles?|date|in"
    r"|settlements?|values?"
)
LEVEL_READING = r"отметк|\bотм\b|высот|\b[hн]\b|level"
# With one of these it plainly holds something else.
OTHER_READING = (
    rf"{LEVEL_READING}|скорост|за (?:цикл|месяц|период)|текущ|приращ|между|разност|горизонт|крен|\bd?[xхyу]\b|вектор"
    r"|примечани|rate|increment|horizontal|предыдущ|\bs?тек\b|\bδ[sh]?\b"
)
# So it does under a title with one of these, if the title does not also speak of settlements.
OTHER_TITLE = (
    r"горизонтальн|планов\w+ (?:перемещ|смещ)|\bкрен|скорост|приращ|между циклами"
    r"|за (?:цикл|месяц)\b(?! (?:\w+ )?[№\d])"
)
UNIT_IN_A_NOTE = r"осад(?:ок|к\w+) (?:(?!отмет|высот|мм|милли)[^\W\d]+ ){0,4}?в (?:(?P<cm>см\b|сантиметр)|м$|метрах)"
