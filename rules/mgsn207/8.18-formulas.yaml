tables:
  pile_settlement_factor:
    source: табл. 8.4
    title: {ru: Коэффициент осадки сжимаемой сваи, en: Settlement factor of a compressible pile}
    symbol: I_s
    arguments:
      l_d:
        symbol: l/d
        interpolate: true
        title: {ru: отношение длины сваи к диаметру, en: length of the pile over its diameter}
      stiffness_ratio:
        symbol: λ
        interpolate: true
        title: {ru: отношение модулей сваи и грунта λ, en: modulus of the pile over that of the soil}
    result: {}
    columns: [100, 1000, 10000]
    rows:
      - [10, 0.19, 0.16, 0.15]
      - [25, 0.18, 0.10, 0.08]
      - [50, 0.17, 0.06, 0.05]
    note:
      ru: Вид интерполяции в нормах не назван. Принята линейная по обоим аргументам.
      en: The kind of interpolation is not stated. It is taken as linear in both arguments.

  group_factor_table:
    source: табл. 8.5
    title: {ru: Табличный коэффициент увеличения осадки группы свай, en: Tabulated settlement ratio of a pile group}
    symbol: {ru: 'R_s,табл', en: 'R_s,tab'}
    arguments:
      n: {type: integer, title: {ru: число свай квадратной группы, en: piles in the square group}}
      l_d:
        symbol: l/d
        interpolate: true
        title: {ru: отношение длины сваи к диаметру, en: length of a pile over its diameter}
      a_d: {symbol: a/d, interpolate: true, title: {ru: отношение шага свай к диаметру, en: spacing over diameter}}
    result: {}
    columns: [3, 5, 7, 10]
    rows:
      - [4, 10, 1.40, 1.30, 1.20, 1.10]
      - [4, 25, 2.45, 2.00, 1.80, 1.70]
      - [4, 50, 2.75, 2.25, 2.00, 1.80]
      - [9, 10, 2.25, 2.00, 1.90, 1.80]
      - [9, 25, 3.90, 3.25, 2.90, 2.65]
      - [9, 50, 4.35, 3.55, 3.15, 2.85]
      - [16, 10, 2.85, 2.50, 2.35, 2.25]
      - [16, 25, 4.90, 4.10, 3.65, 3.30]
      - [16, 50, 5.50, 4.50, 4.00, 3.60]
      - [25, 10, 3.30, 3.00, 2.75, 2.60]
      - [25, 25, 5.60, 4.75, 4.25, 3.90]
      - [25, 50, 6.50, 5.25, 4.70, 4.25]
      - [36, 10, 3.70, 3.30, 3.10, 2.90]
      - [36, 25, 6.40, 5.35, 4.80, 4.30]
      - [36, 50, 7.20, 5.85, 5.25, 4.70]
      - [49, 10, 4.00, 3.55, 3.30, 3.15]
      - [49, 25, 6.90, 5.75, 5.10, 4.70]
      - [49, 50, 7.75, 6.35, 5.60, 5.10]
      - [100, 10, 4.70, 4.20, 4.00, 3.70]
      - [100, 25, 8.20, 6.80, 6.10, 5.50]
      - [100, 50, 9.20, 7.50, 6.70, 6.00]
      - [196, 10, 5.40, 4.80, 4.50, 4.25]
      - [196, 25, 9.35, 7.75, 7.00, 6.35]
      - [196, 50, 10.50, 8.60, 7.65, 6.90]
      - [400, 10, 6.15, 5.50, 5.10, 4.85]
      - [400, 25, 10.60, 8.85, 7.90, 7.20]
      - [400, 50, 12.00, 9.80, 8.70, 7.80]
      - [1000, 10, 7.05, 6.30, 6.00, 5.55]
      - [1000, 25, 12.30, 10.00, 9.15, 8.25]
      - [1000, 50, 13.80, 11.25, 10.05, 9.00]
    note:
      ru: Число 39 перед первой строкой таблицы — номер страницы.
      en: The 39 before the table's first row is a page number.

formulas:
  pile_settlement:
    source: (8.9)
    title: {ru: Осадка одиночной висячей сваи, en: Settlement of a single friction pile}
    symbol: s_1
    parameters:
      P: {unit: kN, min: 0, title: {ru: нагрузка на сваю, en: load on the pile}}
      E:
        symbol: E_SL
        unit: MPa
        above: 0
        title: {ru: модуль деформации грунта у нижнего конца, en: modulus of the soil at the tip}
      d: {unit: m, above: 0, title: {ru: диаметр или сторона сваи, en: diameter or side of the pile}}
      Is: {symbol: I_s, above: 0, title: {ru: коэффициент осадки, en: settlement factor}}
    value: P * Is / (E * d)
    unit: mm

  rigid_pile_settlement_factor:
    source: (8.10)
    title: {ru: Коэффициент осадки несжимаемой сваи, en: Settlement factor of an incompressible pile}
    symbol: I_s
    parameters:
      l_d:
        symbol: l/d
        above: 0
        title: {ru: отношение длины сваи к диаметру, en: length of the pile over its diameter}
    value: 2.6 / (l_d + 4)
    note:
      ru: Когда сваю можно считать несжимаемой, нормы не говорят. Поэтому проверки берут коэффициент из табл. 8.4.
      en: The code does not say when a pile counts as incompressible, so the checks take the factor from table 8.4.

  pile_modulus_from_cone:
    source: п. 8.22
    title:
      ru: Модуль деформации грунта по зондированию для расчёта осадки сваи
      en: Soil modulus from cone resistance for the settlement of a pile
    symbol: {ru: 'E_SL,з', en: 'E_SL,cpt'}
    parameters:
      qc: {symbol: q_c, unit: MPa, above: 0, title: {ru: сопротивление под конусом, en: cone resistance}}
      soil: {like: 'soils[].type', title: {ru: вид грунта, en: soil type}}
      pile: {like: 'foundations[].piles.type', title: {ru: вид свай, en: type of pile}}
    let:
      sand:
        title: {ru: грунт является песком, en: the soil is a sand}
        value: soil in ['sand_gravelly', 'sand_coarse', 'sand_medium', 'sand_fine', 'sand_silty']
    valid:
      - holds: sand or (soil in ['sandy_loam', 'loam', 'clay'] and pile in ['driven', 'bored', 'injected'])
        otherwise:
          ru: Переход от зондирования к модулю дан только для песков и для забивных и буровых свай в глинистых грунтах
          en: Cone resistance gives a modulus only in sands, and for driven and bored piles in clayey soils
    value: qc * (6 if sand else 12 if pile == 'driven' else 10)
    unit: MPa
    note:
      ru: Буроинъекционные сваи отнесены к буровым.
      en: Injected piles count as bored.

  group_factor:
    source: табл. 8.5 и примечание к ней
    title: {ru: Коэффициент увеличения осадки группы свай, en: Settlement ratio of a pile group}
    symbol: R_s
    parameters:
      n: {type: integer, min: 4, title: {ru: число свай квадратной группы, en: piles in the square group}}
      a_d: {symbol: a/d, title: {ru: отношение шага свай к диаметру, en: spacing over diameter}}
      l_d: {symbol: l/d, title: {ru: отношение длины сваи к диаметру, en: length of a pile over its diameter}}
    value: >-
      group_factor_table(n, l_d, a_d) if n in [4, 9, 16, 25, 36, 49, 196, 400, 1000]
      else 0.5 * group_factor_table(100, l_d, a_d) * log10(n)
    note:
      ru: >-
        Для табличного числа свай значение берётся из таблицы, для прочих — по примечанию к ней. О других a/d, l/d и λ
        нормы молчат. По a/d и l/d принята линейная интерполяция, а λ не учитывается: в таблице каждому l/d отвечает
        одно λ.
      en: >-
        A tabulated number of piles takes the table's value, any other the formula in its note. The code is silent on
        other a/d, l/d and λ. The first two are interpolated linearly, and λ is left out: the table ties one λ to each
        l/d.

  low_cap_factor:
    source: п. 8.26
    title:
      ru: Снижение осадки куста за счёт низкого ростверка
      en: Reduction of a group's settlement by a cap on the ground
    symbol: {ru: k_р, en: k_cap}
    parameters:
      a_d: {symbol: a/d, min: 3, max: 10, title: {ru: отношение шага свай к диаметру, en: spacing over diameter}}
    value: 0.85 if a_d >= 5 else 0.9
    note:
      ru: Для шага между 3d и 5d снижение не задано. Принято меньшее, 10 %.
      en: No reduction is given for a spacing between 3 d and 5 d. The smaller one, 10 %, is taken.

  pile_group_settlement:
    source: (8.11)
    title: {ru: Осадка куста свай, en: Settlement of a pile group}
    symbol: s_G
    parameters:
      s1:
        unit: mm
        min: 0
        title: {ru: осадка одиночной сваи при средней нагрузке, en: settlement of one pile under the mean load}
      Rs: {symbol: R_s, above: 0, title: {ru: коэффициент увеличения осадки, en: settlement ratio of the group}}
    value: s1 * Rs
    unit: mm

  soil_is_softer_than_tip_soil:
    title: {ru: Грунт сжимаемее опорного ИГЭ, en: The soil is more compressible than that at the tips}
    parameters:
      f: {item: foundations}
      soil: {item: soils}
      E:
        symbol: E_SL
        unit: MPa
        title: {ru: 'модуль деформации, принятый под концами свай', en: modulus taken under the pile tips}
    value: >-
      given(f.piles.tip_soil) and soil != f.piles.tip_soil
      and (soil.modulus < min(E, f.piles.tip_soil.modulus) if given(soil.modulus) and given(f.piles.tip_soil.modulus)
      else given(soil.type) and soil.type in ['peat', 'mud', 'fill'])

  boreholes_contradict_modulus:
    title:
      ru: Близко под сваями скважины вскрыли грунт с модулем ниже принятого
      en: Close below the piles the boreholes show soil with a lower modulus than is used
    parameters:
      f: {item: foundations}
      E:
        symbol: E_SL
        unit: MPa
        title: {ru: 'модуль деформации, принятый под концами свай', en: modulus taken under the pile tips}
    let:
      reach:
        title: {ru: толщина рассматриваемой зоны под концами свай, en: thickness of the zone considered under the tips}
        symbol: {ru: h_з, en: h_z}
        value: max(10 m, f.width) if given(f.width) else 10 m
    value: >-
      given(boreholes) and given(f.piles.tip_depth) and any(given(b.layers)
      and any(l.bottom > sp499.depth_in_borehole(b, f.piles.tip_depth)
      and l.top < sp499.depth_in_borehole(b, f.piles.tip_depth) + reach and soil_is_softer_than_tip_soil(f, l.soil, E)
      for l in b.layers) for b in boreholes)
    note:
      ru: >-
        До какой глубины не должно быть слабых грунтов, нормы не говорят. Приняты 10 м ниже концов свай, как для скважин
        в п. 5.9, но не меньше ширины фундамента. Грунты глубже оценивает инженер (п. 8.20).
      en: >-
        The code does not say how deep the ground must be free of weak soil. We take 10 m below the tips, as 5.9 does
        for boreholes, or the foundation's width if that is more. An engineer judges deeper soils (8.20).

  pile_tip_modulus:
    source: пп. 8.20, 8.22
    title: {ru: Модуль деформации грунта для расчёта осадки свай, en: Soil modulus for the settlement of the piles}
    symbol: {ru: 'E_SL,расч', en: 'E_SL,d'}
    parameters:
      f: {item: foundations}
    let:
      stated:
        title:
          ru: в проекте указан модуль под концами свай или его источник
          en: the design states the modulus under the tips or its source
        value: given(f.piles.tip_modulus) or given(f.piles.tip_modulus_source)
      surveyed:
        title:
          ru: модуль деформации опорного грунта по данным изысканий
          en: modulus of the bearing soil from the survey
        symbol: {ru: E_из, en: E_sur}
        value: >-
          pile_modulus_from_cone(f.piles.tip_soil.cone_resistance, f.piles.tip_soil.type, f.piles.type) if stated and
          f.piles.tip_modulus_source == 'cone' else f.piles.tip_soil.modulus
      E:
        title: {ru: принятый модуль деформации под концами свай, en: modulus adopted under the pile tips}
        symbol: {ru: E_прин, en: E_ad}
        value: >-
          f.piles.tip_modulus if stated and f.piles.tip_modulus_source == 'pile_tests' else min(f.piles.tip_modulus,
          surveyed) if given(f.piles.tip_modulus) else surveyed
    valid:
      - holds: not f.weaker_soil_below
        otherwise:
          ru: Под нижними концами свай есть более слабый грунт, поэтому формула (8.9) неприменима
          en: Weaker soil lies below the tips, so formula (8.9) does not apply
      - holds: not boreholes_contradict_modulus(f, E)
        otherwise:
          ru: >-
            По скважинам близко под концами свай залегает грунт с модулем ниже принятого, и формула (8.9) может занизить
            осадку
          en: >-
            The boreholes show soil with a lower modulus close below the tips, so formula (8.9) may understate the
            settlement
    value: E
    unit: MPa
    note:
      ru: Модуль, принятый в проекте не по испытаниям свай, учитывается в размере не большем, чем дают изыскания.
      en: An adopted modulus that does not come from pile tests counts for no more than the survey gives.

  foundation_group_factor:
    source: пп. 8.23, 8.25, 8.26
    title: {ru: Коэффициент увеличения осадки свай этого фундамента, en: Settlement ratio of this foundation's piles}
    symbol: R_s
    parameters:
      f: {item: foundations}
    let:
      a_d:
        title: {ru: отношение шага свай к диаметру, en: pile spacing over the diameter}
        symbol: a/d
        value: f.piles.spacing / f.piles.diameter
      n:
        title:
          ru: число свай квадратной группы с той же короткой стороной
          en: number of piles in a square group with the same short side
        symbol: {ru: n_кв, en: n_sq}
        value: f.piles.short_side_count^2
    valid:
      - holds: a_d <= 7
        otherwise:
          ru: Расчёт по взаимовлиянию свай предусмотрен для шага не более 7d
          en: The method of interacting piles is meant for a spacing of up to 7 d
      - holds: f.rigid_cap
        otherwise: {ru: Табл. 8.5 составлена для жёсткого ростверка, en: Table 8.5 is for a rigid cap}
      - holds: n <= f.piles.count
        otherwise:
          ru: Квадрат числа свай по короткой стороне больше общего числа свай, то есть группа не прямоугольная
          en: The piles along the short side, squared, outnumber all the piles, so the group is not a rectangle
    value: group_factor(n, a_d, f.piles.length / f.piles.diameter)

  mean_pile_load:
    source: п. 8.24
    title: {ru: Средняя нагрузка на сваю, en: Mean load on a pile}
    symbol: {ru: P_ср, en: P_av}
    parameters:
      f: {item: foundations}
    value: >-
      f.piles.load if not given(f.load)
      else max(f.load, f.piles.load) if f.piles.count == 1 and given(f.piles.load) else f.load / f.piles.count
    unit: kN

  pile_foundation_settlement:
    source: (8.9), (8.11)
    title: {ru: Осадка свайного фундамента, en: Settlement of the pile foundation}
    symbol: s_G
    parameters:
      f: {item: foundations}
    let:
      E:
        title: {ru: модуль деформации грунта под концами свай, en: modulus of the soil under the pile tips}
        symbol: E_SL
        value: pile_tip_modulus(f)
      Is:
        title: {ru: коэффициент осадки сваи, en: settlement factor of the pile}
        symbol: I_s
        value: pile_settlement_factor(f.piles.length / f.piles.diameter, f.piles.modulus / E)
      s1:
        title: {ru: осадка одиночной сваи при средней нагрузке, en: settlement of one pile under the mean load}
        value: pile_settlement(mean_pile_load(f), E, f.piles.diameter, Is)
      shared:
        title: {ru: ростверк шире половины сооружения, en: the cap is wider than half the structure}
        value: given(f.width) and given(structure.width) and f.width > structure.width / 2
      cap:
        title:
          ru: коэффициент снижения осадки за счёт низкого ростверка
          en: factor by which a low cap reduces the settlement
        symbol: {ru: k_р, en: k_cap}
        value: >-
          low_cap_factor(f.piles.spacing / f.piles.diameter) if given(f.cap_support) and f.cap_support == 'column' and
          not shared else 1
    value: s1 if f.piles.count == 1 else pile_group_settlement(s1, foundation_group_factor(f) * cap)
    unit: mm
    note:
      ru: >-
        Ростверк шире половины сооружения мы считаем общей плитой, а не ростверком под отдельную колонну, и снижение по
        п. 8.26 к нему не применяем.
      en: >-
        We take a cap over half as wide as the structure for a shared slab, not that of one column, and make no
        reduction by 8.26 for it.

  on_friction_piles:
    title: {ru: Фундамент на висячих сваях, en: The foundation stands on friction piles}
    parameters:
      f: {item: foundations}
    value: f.type == 'piles' and f.piles.bearing == 'friction'

  pile_method_fits:
    source: пп. 8.20, 8.23, 8.25, 8.26
    title: {ru: К фундаменту применимы формулы (8.9) и (8.11), en: Formulas (8.9) and (8.11) fit the foundation}
    parameters:
      f: {item: foundations}
    value: >-
      not f.weaker_soil_below and (f.piles.count == 1
      or f.rigid_cap and f.piles.short_side_count > 1 and 3 <= f.piles.spacing / f.piles.diameter <= 7)

  close_pile_group:
    source: п. 8.23
    title: {ru: Куст свай с шагом не более 4d, en: A pile group spaced at 4 d or less}
    parameters:
      f: {item: foundations}
    value: f.piles.count > 1 and f.piles.spacing <= 4 * f.piles.diameter

  softer_soil_below_tips:
    title:
      ru: По скважинам ниже концов свай есть более сжимаемый грунт
      en: The boreholes show more compressible soil below the tips
    parameters:
      f: {item: foundations}
    value: >-
      any(l.bottom > sp499.depth_in_borehole(b, f.piles.tip_depth)
      and l.soil.type not in ['limestone', 'dolomite', 'rock'] and l.soil.modulus < f.piles.tip_soil.modulus
      for b in boreholes for l in b.layers)

  piles_in_all_foundations:
    title: {ru: Число свай на объекте, en: Number of piles on the site}
    symbol: {ru: n_общ, en: n_tot}
    value: sum(f.piles.count for f in foundations if f.type in ['piles', 'piled_raft'])
