# Clauses 8.18 to 8.27: settlement of a single pile and of a group.
tables:
  pile_settlement_factor:
    source: табл. 8.4
    title: {ru: Коэффициент осадки сжимаемой сваи, en: Settlement factor of a compressible pile}
    arguments:
      l_d: {interpolate: true, title: {ru: отношение длины сваи к диаметру, en: length of the pile over its diameter}}
      stiffness_ratio: {interpolate: true, title: {ru: отношение модулей сваи и грунта λ, en: modulus of the pile over that of the soil}}
    result: {}
    columns: [100, 1000, 10000]
    rows:
      - [10, 0.19, 0.16, 0.15]
      - [25, 0.18, 0.10, 0.08]
      - [50, 0.17, 0.06, 0.05]
    note:
      ru: Вид интерполяции в нормах не назван. Принята линейная по обоим аргументам.
      en: The kind of interpolation is not stated. It is taken as linear in both arguments.
    examples:
      - {inputs: {l_d: 23.7, stiffness_ratio: 1000}, expect: 0.1052}
      - {inputs: {l_d: 32.5, stiffness_ratio: 100}, expect: 0.177}
      - {inputs: {l_d: 17.5, stiffness_ratio: 550}, expect: 0.1575, why: the mean of four cells}
      - {inputs: {l_d: 37.5, stiffness_ratio: 5500}, expect: 0.0725, why: the mean of four cells}
      - {inputs: {l_d: 10, stiffness_ratio: 10000}, expect: 0.15}
      - {inputs: {l_d: 9.9, stiffness_ratio: 1000}, expect: out_of_range}

  group_factor_table:
    source: табл. 8.5
    title: {ru: Табличный коэффициент увеличения осадки группы свай, en: Tabulated settlement ratio of a pile group}
    arguments:
      n: {type: integer, title: {ru: число свай квадратной группы, en: piles in the square group}}
      l_d: {interpolate: true, title: {ru: отношение длины сваи к диаметру, en: length of a pile over its diameter}}
      a_d: {interpolate: true, title: {ru: отношение шага свай к диаметру, en: spacing over diameter}}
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
    examples:
      - {inputs: {n: 4, l_d: 17.5, a_d: 4}, expect: 1.7875}
      - {inputs: {n: 4, l_d: 17.5, a_d: 8.5}, expect: 1.45}
      - {inputs: {n: 4, l_d: 37.5, a_d: 4}, expect: 2.3625}
      - {inputs: {n: 4, l_d: 37.5, a_d: 8.5}, expect: 1.825}
      - {inputs: {n: 9, l_d: 17.5, a_d: 4}, expect: 2.85}
      - {inputs: {n: 9, l_d: 17.5, a_d: 8.5}, expect: 2.3125}
      - {inputs: {n: 9, l_d: 37.5, a_d: 4}, expect: 3.7625}
      - {inputs: {n: 9, l_d: 37.5, a_d: 8.5}, expect: 2.8875}
      - {inputs: {n: 16, l_d: 17.5, a_d: 4}, expect: 3.5875}
      - {inputs: {n: 16, l_d: 17.5, a_d: 8.5}, expect: 2.8875}
      - {inputs: {n: 16, l_d: 37.5, a_d: 4}, expect: 4.75}
      - {inputs: {n: 16, l_d: 37.5, a_d: 8.5}, expect: 3.6375}
      - {inputs: {n: 25, l_d: 17.5, a_d: 4}, expect: 4.1625}
      - {inputs: {n: 25, l_d: 17.5, a_d: 8.5}, expect: 3.375}
      - {inputs: {n: 25, l_d: 37.5, a_d: 4}, expect: 5.525}
      - {inputs: {n: 25, l_d: 37.5, a_d: 8.5}, expect: 4.275}
      - {inputs: {n: 36, l_d: 17.5, a_d: 4}, expect: 4.6875}
      - {inputs: {n: 36, l_d: 17.5, a_d: 8.5}, expect: 3.775}
      - {inputs: {n: 36, l_d: 37.5, a_d: 4}, expect: 6.2}
      - {inputs: {n: 36, l_d: 37.5, a_d: 8.5}, expect: 4.7625}
      - {inputs: {n: 49, l_d: 17.5, a_d: 4}, expect: 5.05}
      - {inputs: {n: 49, l_d: 17.5, a_d: 8.5}, expect: 4.0625}
      - {inputs: {n: 49, l_d: 37.5, a_d: 4}, expect: 6.6875}
      - {inputs: {n: 49, l_d: 37.5, a_d: 8.5}, expect: 5.125}
      - {inputs: {n: 100, l_d: 17.5, a_d: 4}, expect: 5.975}
      - {inputs: {n: 100, l_d: 17.5, a_d: 8.5}, expect: 4.825}
      - {inputs: {n: 100, l_d: 37.5, a_d: 4}, expect: 7.925}
      - {inputs: {n: 100, l_d: 37.5, a_d: 8.5}, expect: 6.075}
      - {inputs: {n: 196, l_d: 17.5, a_d: 4}, expect: 6.825}
      - {inputs: {n: 196, l_d: 17.5, a_d: 8.5}, expect: 5.525}
      - {inputs: {n: 196, l_d: 37.5, a_d: 4}, expect: 9.05}
      - {inputs: {n: 196, l_d: 37.5, a_d: 8.5}, expect: 6.975}
      - {inputs: {n: 400, l_d: 17.5, a_d: 4}, expect: 7.775}
      - {inputs: {n: 400, l_d: 17.5, a_d: 8.5}, expect: 6.2625}
      - {inputs: {n: 400, l_d: 37.5, a_d: 4}, expect: 10.3125}
      - {inputs: {n: 400, l_d: 37.5, a_d: 8.5}, expect: 7.9}
      - {inputs: {n: 1000, l_d: 17.5, a_d: 4}, expect: 8.9125}
      - {inputs: {n: 1000, l_d: 17.5, a_d: 8.5}, expect: 7.2375}
      - {inputs: {n: 1000, l_d: 37.5, a_d: 4}, expect: 11.8375}
      - {inputs: {n: 1000, l_d: 37.5, a_d: 8.5}, expect: 9.1125}

formulas:
  pile_settlement:
    source: (8.9)
    title: {ru: Осадка одиночной висячей сваи, en: Settlement of a single friction pile}
    parameters:
      P: {unit: kN, min: 0, title: {ru: нагрузка на сваю, en: load on the pile}}
      E: {unit: MPa, above: 0, title: {ru: модуль деформации грунта у нижнего конца, en: modulus of the soil at the tip}}
      d: {unit: m, above: 0, title: {ru: диаметр или сторона сваи, en: diameter or side of the pile}}
      Is: {above: 0, title: {ru: коэффициент осадки, en: settlement factor}}
    value: P * Is / (E * d)
    unit: mm
    examples:
      - {inputs: {P: 600 kN, E: 30 MPa, d: 0.4 m, Is: 0.1}, expect: 5 mm, why: 60 / 12000}
      - {inputs: {P: 682 kN, E: 59.6 MPa, d: 0.779 m, Is: 0.0847}, expect: 1.2441824 mm}
      - {inputs: {P: 1320 kN, E: 25.1 MPa, d: 0.489 m, Is: 0.185}, expect: 19.895877 mm}

  rigid_pile_settlement_factor:
    source: (8.10)
    title: {ru: Коэффициент осадки несжимаемой сваи, en: Settlement factor of an incompressible pile}
    parameters:
      l_d: {above: 0, title: {ru: отношение длины сваи к диаметру, en: length of the pile over its diameter}}
    value: 2.6 / (l_d + 4)
    note:
      ru: Когда сваю можно считать несжимаемой, нормы не говорят. Поэтому проверки берут коэффициент из табл. 8.4.
      en: The code does not say when a pile counts as incompressible, so the checks take the factor from table 8.4.
    examples:
      - {inputs: {l_d: 22}, expect: 0.1, why: 2.6 / 26}

  pile_modulus_from_cone:
    source: п. 8.22
    title: {ru: Модуль деформации грунта по зондированию для расчёта осадки сваи, en: Soil modulus from cone resistance for the settlement of a pile}
    parameters:
      qc: {unit: MPa, above: 0, title: {ru: сопротивление под конусом, en: cone resistance}}
      soil: {like: 'soils[].type', title: {ru: вид грунта, en: soil type}}
      pile: {like: 'foundations[].piles.type', title: {ru: вид свай, en: type of pile}}
    let:
      sand: soil in ['sand_gravelly', 'sand_coarse', 'sand_medium', 'sand_fine', 'sand_silty']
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
    examples:
      - {inputs: {qc: 5, soil: sand_gravelly, pile: driven}, expect: 30 MPa}
      - {inputs: {qc: 5, soil: sand_coarse, pile: bored}, expect: 30 MPa}
      - {inputs: {qc: 5, soil: sand_medium, pile: jacked}, expect: 30 MPa}
      - {inputs: {qc: 5, soil: sand_fine, pile: driven}, expect: 30 MPa}
      - {inputs: {qc: 5, soil: sand_silty, pile: driven}, expect: 30 MPa}
      - {inputs: {qc: 2, soil: sandy_loam, pile: driven}, expect: 24 MPa}
      - {inputs: {qc: 2, soil: loam, pile: bored}, expect: 20 MPa}
      - {inputs: {qc: 2, soil: clay, pile: injected}, expect: 20 MPa}
      - {inputs: {qc: 2, soil: clay, pile: spiral}, expect: out_of_range}
      - {inputs: {qc: 2, soil: peat, pile: driven}, expect: out_of_range}

  group_factor:
    source: табл. 8.5 и примечание к ней
    title: {ru: Коэффициент увеличения осадки группы свай, en: Settlement ratio of a pile group}
    parameters:
      n: {type: integer, min: 4, title: {ru: число свай квадратной группы, en: piles in the square group}}
      a_d: {title: {ru: отношение шага свай к диаметру, en: spacing over diameter}}
      l_d: {title: {ru: отношение длины сваи к диаметру, en: length of a pile over its diameter}}
    value: >-
      group_factor_table(n, l_d, a_d) if n in [4, 9, 16, 25, 36, 49, 196, 400, 1000]
      else 0.5 * group_factor_table(100, l_d, a_d) * log10(n)
    note:
      ru: >-
        Для табличного числа свай значение берётся из таблицы, для прочих — по примечанию к ней. О других a/d, l/d и λ
        нормы молчат. По a/d и l/d принята линейная интерполяция, а λ не учитывается: в таблице каждому l/d отвечает одно λ.
      en: >-
        A tabulated number of piles takes the table's value, any other the formula in its note. The code is silent on other
        a/d, l/d and λ. The first two are interpolated linearly, and λ is left out: the table ties one λ to each l/d.
    examples:
      - {inputs: {n: 144, a_d: 5, l_d: 10}, expect: 4.5325612, why: 2.1 × lg 144}
      - {inputs: {n: 4, a_d: 3, l_d: 25}, expect: 2.45}
      - {inputs: {n: 9, a_d: 3, l_d: 25}, expect: 3.9}
      - {inputs: {n: 16, a_d: 3, l_d: 25}, expect: 4.9}
      - {inputs: {n: 25, a_d: 3, l_d: 25}, expect: 5.6}
      - {inputs: {n: 36, a_d: 3, l_d: 25}, expect: 6.4}
      - {inputs: {n: 49, a_d: 3, l_d: 25}, expect: 6.9}
      - {inputs: {n: 100, a_d: 3, l_d: 25}, expect: 8.2}
      - {inputs: {n: 196, a_d: 3, l_d: 25}, expect: 9.35}
      - {inputs: {n: 400, a_d: 3, l_d: 25}, expect: 10.6}
      - {inputs: {n: 1000, a_d: 5, l_d: 25}, expect: 10.0, why: the note would give 10.2}
      - {inputs: {n: 1000, a_d: 7, l_d: 10}, expect: 6.0}
      - {inputs: {n: 3, a_d: 3, l_d: 25}, expect: out_of_range}

  low_cap_factor:
    source: п. 8.26
    title: {ru: Снижение осадки куста за счёт низкого ростверка, en: Reduction of a group's settlement by a cap on the ground}
    parameters:
      a_d: {min: 3, max: 10, title: {ru: отношение шага свай к диаметру, en: spacing over diameter}}
    value: 0.85 if a_d >= 5 else 0.9
    note:
      ru: Для шага между 3d и 5d снижение не задано. Принято меньшее, 10 %.
      en: No reduction is given for a spacing between 3 d and 5 d. The smaller one, 10 %, is taken.
    examples:
      - {inputs: {a_d: 3}, expect: 0.9}
      - {inputs: {a_d: 4.9}, expect: 0.9}
      - {inputs: {a_d: 5}, expect: 0.85}
      - {inputs: {a_d: 10}, expect: 0.85}
      - {inputs: {a_d: 2.9}, expect: out_of_range}
      - {inputs: {a_d: 10.1}, expect: out_of_range}

  pile_group_settlement:
    source: (8.11)
    title: {ru: Осадка куста свай, en: Settlement of a pile group}
    parameters:
      s1: {unit: mm, min: 0, title: {ru: осадка одиночной сваи при средней нагрузке, en: settlement of one pile under the mean load}}
      Rs: {above: 0, title: {ru: коэффициент увеличения осадки, en: settlement ratio of the group}}
    value: s1 * Rs
    unit: mm
    examples:
      - {inputs: {s1: 5 mm, Rs: 4.1}, expect: 20.5 mm}

  soil_is_softer_than_tip_soil:
    title: {ru: Грунт сжимаемее опорного ИГЭ, en: The soil is more compressible than that at the tips}
    parameters:
      f: {item: foundations}
      soil: {item: soils}
      E: {unit: MPa}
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
      E: {unit: MPa}
    let:
      reach: max(10 m, f.width) if given(f.width) else 10 m
    value: >-
      given(boreholes) and given(f.piles.tip_depth)
      and any(given(b.layers) and any(l.bottom > f.piles.tip_depth and l.top < f.piles.tip_depth + reach
      and soil_is_softer_than_tip_soil(f, l.soil, E) for l in b.layers) for b in boreholes)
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
    parameters:
      f: {item: foundations}
    let:
      stated: given(f.piles.tip_modulus) or given(f.piles.tip_modulus_source)
      surveyed: >-
        pile_modulus_from_cone(f.piles.tip_soil.cone_resistance, f.piles.tip_soil.type, f.piles.type)
        if stated and f.piles.tip_modulus_source == 'cone' else f.piles.tip_soil.modulus
      E: >-
        f.piles.tip_modulus if stated and f.piles.tip_modulus_source == 'pile_tests'
        else min(f.piles.tip_modulus, surveyed) if given(f.piles.tip_modulus) else surveyed
    valid:
      - holds: not f.weaker_soil_below
        otherwise:
          ru: Под нижними концами свай есть более слабый грунт, поэтому формула (8.9) неприменима
          en: Weaker soil lies below the tips, so formula (8.9) does not apply
      - holds: not boreholes_contradict_modulus(f, E)
        otherwise:
          ru: По скважинам близко под концами свай залегает грунт с модулем ниже принятого, и формула (8.9) может занизить осадку
          en: The boreholes show soil with a lower modulus close below the tips, so formula (8.9) may understate the settlement
    value: E
    unit: MPa
    note:
      ru: Модуль, принятый в проекте не по испытаниям свай, учитывается в размере не большем, чем дают изыскания.
      en: An adopted modulus that does not come from pile tests counts for no more than the survey gives.

  foundation_group_factor:
    source: пп. 8.23, 8.25, 8.26
    title: {ru: Коэффициент увеличения осадки свай этого фундамента, en: Settlement ratio of this foundation's piles}
    parameters:
      f: {item: foundations}
    let:
      a_d: f.piles.spacing / f.piles.diameter
      n: f.piles.short_side_count^2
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
    parameters:
      f: {item: foundations}
    value: >-
      f.piles.load if not given(f.load)
      else max(f.load, f.piles.load) if f.piles.count == 1 and given(f.piles.load) else f.load / f.piles.count
    unit: kN

  pile_foundation_settlement:
    source: (8.9), (8.11)
    title: {ru: Осадка свайного фундамента, en: Settlement of the pile foundation}
    parameters:
      f: {item: foundations}
    let:
      E: pile_tip_modulus(f)
      Is: pile_settlement_factor(f.piles.length / f.piles.diameter, f.piles.modulus / E)
      s1: pile_settlement(mean_pile_load(f), E, f.piles.diameter, Is)
      cap: low_cap_factor(f.piles.spacing / f.piles.diameter) if given(f.cap_support) and f.cap_support == 'column' else 1
    value: s1 if f.piles.count == 1 else pile_group_settlement(s1, foundation_group_factor(f) * cap)
    unit: mm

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
    title: {ru: По скважинам ниже концов свай есть более сжимаемый грунт, en: The boreholes show more compressible soil below the tips}
    parameters:
      f: {item: foundations}
    value: >-
      any(l.bottom > f.piles.tip_depth and l.soil.type not in ['limestone', 'dolomite', 'rock'] and l.soil.modulus < f.piles.tip_soil.modulus
      for b in boreholes for l in b.layers)

  piles_in_all_foundations:
    title: {ru: Число свай на объекте, en: Number of piles on the site}
    value: sum(f.piles.count for f in foundations if f.type in ['piles', 'piled_raft'])

clauses:
  - clause: '8.18'
    title: {ru: Расчёт перемещений свайного фундамента, en: Calculating the movement of a pile foundation}
    checks:
      - id: tilt
        title: {ru: 'Крен, полученный проектировщиком, не больше предельного', en: The designer's tilt is within the limit}
        for: f in foundations
        when: given(f.tilt) and f.type in ['piles', 'piled_raft']
        require: f.tilt <= f.tilt_limit
        note:
          ru: Здесь проверяется значение из проекта. Заново крен вычисляется в пп. 8.32 и 8.33.
          en: This checks the design's own value. Clauses 8.32 and 8.33 work the tilt out afresh.
        base:
          foundations: [{id: F1, type: piles, tilt: 0.002, tilt_limit: 0.002}]
        examples:
          - {expect: pass}
          - {set: {'foundations[0].tilt': 0.0021, 'foundations[0].type': piled_raft}, expect: fail}
          - {set: {'foundations[0].tilt': null}, expect: not_applicable}
          - {set: {'foundations[0].type': raft}, expect: not_applicable}

  - clause: '8.19'
    title: {ru: Предельная осадка свайного фундамента, en: Limit on the settlement of a pile foundation}
    checks:
      - id: settlement
        title: {ru: Осадка одиночной сваи или куста не больше предельной, en: A single pile or a group settles no more than the limit}
        for: f in foundations
        when: on_friction_piles(f) and not (given(f.block_settlement) and close_pile_group(f) and not pile_method_fits(f))
        require: pile_foundation_settlement(f) <= f.settlement_limit
        show:
          declared: {title: {ru: Осадка по проекту, en: The designer's settlement}, when: given(f.settlement), value: f.settlement}
        note:
          ru: >-
            Условие (8.8). Прямоугольная группа заменяется квадратной по короткой стороне (п. 8.25). Снижение по п. 8.26
            учтено, только если указан низкий ростверк под колонну. Куст с шагом до 4d, к которому метод неприменим,
            оценивается по осадке условного фундамента (п. 8.23).
          en: >-
            Condition (8.8). A rectangular group counts as the square on its short side (8.25). The reduction of 8.26
            is made only where a column cap on the ground is stated. A group spaced at up to 4 d that the method
            does not fit is judged by its equivalent block (8.23).
        base: &group
          soils: [{id: '1', type: sand_medium, modulus: 30, cone_resistance: 4}]
          foundations:
            - id: F1
              type: piles
              rigid_cap: true
              weaker_soil_below: false
              settlement_limit: 20.5
              piles: {type: driven, bearing: friction, count: 16, short_side_count: 4, diameter: 0.4, length: 10, spacing: 2, load: 600, modulus: 30000, tip_soil: '1'}
        examples:
          - {expect: pass, actual: 20.5 mm, why: 5 mm × 4.10}
          - {set: {'foundations[0].settlement_limit': 2 cm}, expect: fail}
          - {set: {'foundations[0].piles.count': 40}, expect: pass, actual: 20.5 mm, why: 4 × 10 piles count as 4 × 4}
          - {set: {'foundations[0].piles.count': 15}, expect: manual}
          - {set: {'foundations[0].piles.count': 1}, expect: pass, actual: 5 mm}
          - {set: {'foundations[0].piles.count': 1, 'foundations[0].load': 300}, expect: pass, actual: 5 mm, why: the pile's own 600 kN governs}
          - {set: {'foundations[0].load': 4800}, expect: pass, actual: 10.25 mm, why: the mean is 300 kN}
          - {set: {'foundations[0].load': 19200}, expect: fail, actual: 41 mm, why: 1200 kN a pile}
          - {set: {'foundations[0].cap_support': column}, expect: pass, actual: 17.425 mm, why: 20.5 × 0.85}
          - {set: {'foundations[0].cap_support': shared}, expect: pass, actual: 20.5 mm}
          - {set: {'foundations[0].piles.spacing': 2.8}, expect: pass, actual: 18.25 mm, why: 5 mm × 3.65}
          - {set: {'foundations[0].piles.spacing': 2.81}, expect: manual}
          - {set: {'foundations[0].rigid_cap': false}, expect: manual}
          - {set: {'foundations[0].weaker_soil_below': true}, expect: manual}
          - {set: {'foundations[0].weaker_soil_below': null}, expect: missing}
          - given: &soft_below
              soils: [{id: '1', type: sand_medium, modulus: 30}, {id: '2', type: clay, modulus: 12}]
              boreholes: [{layers: [{soil: '2', bottom: 10}, {soil: '1', bottom: 20}, {soil: '2', bottom: 30}]}]
            set: {'foundations[0].piles.tip_depth': 10}
            expect: pass
            why: the clay ends at the tips and starts again 10 m below them
          - {given: *soft_below, set: {'foundations[0].piles.tip_depth': 10.1}, expect: manual}
          - {given: *soft_below, set: {'foundations[0].piles.tip_depth': 9.9}, expect: manual}
          - {given: *soft_below, set: {'foundations[0].piles.tip_depth': 10, 'foundations[0].width': 10.1}, expect: manual}
          - {given: *soft_below, set: {'foundations[0].piles.tip_depth': 10, 'foundations[0].width': 10}, expect: pass}
          - {given: *soft_below, set: {'foundations[0].piles.tip_depth': 10.1, 'foundations[0].width': 5}, expect: manual}
          - {given: *soft_below, set: {'foundations[0].piles.tip_depth': 12, 'soils[1].modulus': 30}, expect: pass}
          - {given: *soft_below, set: {'foundations[0].piles.tip_depth': 12, 'foundations[0].piles.tip_modulus': 12, 'foundations[0].piles.tip_modulus_source': survey}, expect: fail, why: the clay's own modulus is used}
          - {given: *soft_below, set: {'foundations[0].piles.tip_depth': 12, 'soils[1]': {id: '2', type: limestone}}, expect: pass}
          - {given: *soft_below, set: {'foundations[0].piles.tip_depth': 12, 'soils[1]': {id: '2', type: peat}}, expect: manual}
          - {given: *soft_below, set: {'foundations[0].piles.tip_depth': 12, 'soils[1]': {id: '2', type: mud}}, expect: manual}
          - {given: *soft_below, set: {'foundations[0].piles.tip_depth': 12, 'soils[1]': {id: '2', type: fill}}, expect: manual}
          - {set: {'foundations[0].weaker_soil_below': true, 'foundations[0].piles.spacing': 1.2}, expect: manual}
          - {set: {'foundations[0].weaker_soil_below': true, 'foundations[0].block_settlement': 10}, expect: manual}
          - {set: {'foundations[0].weaker_soil_below': true, 'foundations[0].piles.spacing': 1.2, 'foundations[0].block_settlement': 10}, expect: not_applicable}
          - {set: {'foundations[0].piles.spacing': 1.2, 'foundations[0].block_settlement': 10}, expect: fail, actual: 24.5 mm, why: 5 mm × 4.90}
          - {set: {'foundations[0].piles.tip_modulus_source': cone}, expect: fail, actual: 25.482639 mm, why: 'E = 24 MPa, λ = 1250, Is = 0.099444'}
          - {set: {'foundations[0].piles.tip_modulus_source': pile_tests, 'foundations[0].piles.tip_modulus': 48}, expect: pass, actual: 17.083333 mm, why: 'λ = 625, Is = 0.13333'}
          - {set: {'foundations[0].piles.tip_modulus_source': survey, 'foundations[0].piles.tip_modulus': 48}, expect: pass, actual: 20.5 mm}
          - {set: {'foundations[0].piles.tip_modulus_source': survey, 'foundations[0].piles.tip_modulus': 24}, expect: fail, actual: 25.482639 mm}
          - {set: {'foundations[0].piles.tip_modulus': 48}, expect: missing}
          - {set: {'foundations[0].piles.bearing': end}, expect: not_applicable}
          - {set: {'foundations[0].type': piled_raft}, expect: not_applicable}

      - id: declared
        title: {ru: 'Осадка, полученная проектировщиком, не больше предельной', en: The designer's settlement is within the limit}
        for: f in foundations
        when: >-
          f.type == 'piles' and (given(f.settlement) or f.piles.bearing == 'end')
          or f.type == 'piled_raft' and (given(f.settlement) or f.piled_raft_method == 'other')
        require: f.settlement <= f.settlement_limit
        note:
          ru: Для свай-стоек и для иных методов расчёта нормы не дают формул, поэтому осадка берётся из проекта.
          en: The code has no formula for end-bearing piles or for other methods, so the settlement is taken from the design.
        base:
          foundations: [{id: F1, type: piles, settlement: 80, settlement_limit: 80, piled_raft_method: stiffness, piles: {bearing: friction}}]
        examples:
          - {expect: pass}
          - {set: {'foundations[0].settlement': 81, 'foundations[0].type': piled_raft}, expect: fail}
          - {set: {'foundations[0].settlement': null}, expect: not_applicable}
          - {set: {'foundations[0].settlement': null, 'foundations[0].piles.bearing': end}, expect: missing}
          - {set: {'foundations[0].settlement': null, 'foundations[0].type': piled_raft}, expect: not_applicable}
          - {set: {'foundations[0].settlement': null, 'foundations[0].type': piled_raft, 'foundations[0].piled_raft_method': other}, expect: missing}
          - {set: {'foundations[0].type': raft}, expect: not_applicable}

  - clause: '8.20'
    title: {ru: Осадка одиночной висячей сваи, en: Settlement of a single friction pile}
    checks:
      - id: declared
        title: {ru: 'Осадка одиночной сваи в проекте не меньше, чем по формуле (8.9)', en: The designer's settlement of a single pile is no less than (8.9) gives}
        level: should
        for: f in foundations
        when: given(f.settlement) and on_friction_piles(f) and f.piles.count == 1 and pile_method_fits(f)
        require: f.settlement >= pile_foundation_settlement(f)
        base: *group
        examples:
          - {set: {'foundations[0].piles.count': 1, 'foundations[0].settlement': 5}, expect: pass, limit: 5 mm}
          - {set: {'foundations[0].piles.count': 1, 'foundations[0].settlement': 4.9, 'foundations[0].rigid_cap': false}, expect: warn}
          - {set: {'foundations[0].piles.count': 1}, expect: not_applicable}
          - {set: {'foundations[0].settlement': 5}, expect: not_applicable}

      - id: ground
        title: {ru: Отсутствие слабых грунтов под сваями подтверждается скважинами, en: The boreholes bear out that no weak soil lies below the piles}
        when: >-
          any((on_friction_piles(f) or piled_raft_by_stiffness(f)) and not f.weaker_soil_below and softer_soil_below_tips(f) for f in foundations)
        manual:
          ru: >-
            По проекту слабых грунтов под сваями нет, но в скважинах ниже их концов есть грунт с меньшим модулем деформации,
            чем у опорного ИГЭ. Можно ли пренебречь им в расчёте осадки и крена?
          en: >-
            The design states that no weaker soil lies below the piles, but below their tips the boreholes show soil with a lower
            modulus than the bearing soil. Can the settlement and the tilt ignore it?
        base:
          soils: [{id: a, type: sand_medium, modulus: 30}, {id: b, type: clay, modulus: 12}, {id: c, type: limestone}]
          boreholes: [{layers: [{soil: b, bottom: 10}, {soil: a, bottom: 30}, {soil: c, bottom: 40}]}]
          foundations: [{type: piles, weaker_soil_below: false, piles: {bearing: friction, tip_depth: 10, tip_soil: a}}, {type: raft}]
        examples:
          - {expect: not_applicable}
          - {set: {'soils[2].type': dolomite}, expect: not_applicable}
          - {set: {'soils[2].type': rock}, expect: not_applicable}
          - {set: {'boreholes[0].layers[2].soil': b}, expect: manual}
          - {set: {'foundations[0].piles.tip_depth': 9.9, 'foundations[0].type': piled_raft, 'foundations[0].piled_raft_method': stiffness}, expect: manual}
          - {set: {'boreholes[0].layers[2].soil': b, 'foundations[0].weaker_soil_below': true}, expect: not_applicable}
          - {set: {boreholes: []}, expect: missing}

  - clause: '8.21'
    title: {ru: Коэффициент осадки сваи, en: Settlement factor of a pile}
    informative:
      ru: Даёт коэффициент для формулы (8.9). Он применён в проверке п. 8.19.
      en: Gives the factor for formula (8.9), which the check of 8.19 uses.

  - clause: '8.22'
    title: {ru: Модуль деформации грунта для расчёта осадки сваи, en: Soil modulus for the settlement of a pile}
    checks:
      - id: pile_tests
        title:
          ru: Если на объекте больше 100 свай, модуль деформации получен из полевых испытаний свай
          en: With over 100 piles on the site, the soil modulus comes from field tests of piles
        basis: declared
        for: f in foundations
        when: >-
          (on_friction_piles(f) and pile_method_fits(f) or f.type == 'piled_raft' and f.piled_raft_method == 'stiffness')
          and piles_in_all_foundations() > 100
        require: f.piles.tip_modulus_source == 'pile_tests'
        note:
          ru: Считаются сваи всех фундаментов. Требование относится к тем из них, чья осадка вычисляется через формулу (8.9).
          en: The piles of all foundations are counted. The demand covers those foundations whose settlement rests on formula (8.9).
        base: *group
        examples:
          - {set: {'foundations[0].piles.count': 100}, expect: not_applicable}
          - {set: {'foundations[0].piles.count': 101}, expect: missing}
          - {set: {'foundations[0].piles.count': 101, 'foundations[0].piles.tip_modulus_source': pile_tests}, expect: pass}
          - {set: {'foundations[0].piles.count': 101, 'foundations[0].piles.tip_modulus_source': cone}, expect: fail}
          - {set: {'foundations[0].piles.count': 101, 'foundations[0].weaker_soil_below': true}, expect: not_applicable}
          - {set: {foundations: [{type: piled_raft, piled_raft_method: stiffness, piles: {count: 60, tip_modulus_source: survey}}, {type: piles, piles: {bearing: end, count: 41}}]}, expect: fail}
          - {set: {foundations: [{type: piled_raft, piled_raft_method: other, piles: {count: 200}}]}, expect: not_applicable}

      - id: cone
        title:
          ru: Модуль, принятый по зондированию, не больше 6qc в песках, а в глинистых грунтах — 10qc для буровых и 12qc для забивных свай
          en: A modulus from cone soundings is at most 6 qc in sand, and in clayey soil 10 qc for bored and 12 qc for driven piles
        for: f in foundations
        when: given(f.piles.tip_modulus) and f.piles.tip_modulus_source == 'cone'
        require: f.piles.tip_modulus <= pile_modulus_from_cone(f.piles.tip_soil.cone_resistance, f.piles.tip_soil.type, f.piles.type)
        base: *group
        examples:
          - {set: {'foundations[0].piles.tip_modulus_source': cone, 'foundations[0].piles.tip_modulus': 24}, expect: pass, limit: 24 MPa, why: 6 × 4 MPa}
          - {set: {'foundations[0].piles.tip_modulus_source': cone, 'foundations[0].piles.tip_modulus': 24.1}, expect: fail}
          - {set: {'foundations[0].piles.tip_modulus_source': pile_tests, 'foundations[0].piles.tip_modulus': 48}, expect: not_applicable}
          - {expect: not_applicable}

  - clause: '8.23'
    title: {ru: Выбор метода расчёта осадки куста, en: Choice of method for the settlement of a group}
    checks:
      - id: block
        title:
          ru: При шаге свай до 4d осадка куста как условного массивного фундамента не больше предельной
          en: At a spacing of up to 4 d, the group's settlement as an equivalent block is within the limit
        for: f in foundations
        when: on_friction_piles(f) and close_pile_group(f)
        require: f.block_settlement <= f.settlement_limit
        note:
          ru: >-
            Метод условного фундамента изложен в СНиП 2.02.03, поэтому осадка берётся из проекта. Шаг меньше 3d приравнен
            к (3–4)d. Расчёт по взаимовлиянию свай выполняется наряду с этим, в проверке п. 8.19.
          en: >-
            The block method is in СНиП 2.02.03, so the settlement is taken from the design. A spacing under 3 d is treated
            like 3 d to 4 d. The method of interacting piles applies as well, in the check of 8.19.
        base:
          foundations: [{id: F1, type: piles, block_settlement: 80, settlement_limit: 80, piles: {bearing: friction, count: 2, diameter: 0.4, spacing: 1.6}}]
        examples:
          - {expect: pass}
          - {set: {'foundations[0].block_settlement': 81}, expect: fail}
          - {set: {'foundations[0].block_settlement': null}, expect: missing}
          - {set: {'foundations[0].piles.spacing': 1.61}, expect: not_applicable}
          - {set: {'foundations[0].piles.count': 1}, expect: not_applicable}

  - clause: '8.24'
    title: {ru: Осадка куста свай, en: Settlement of a pile group}
    informative:
      ru: Даёт формулу (8.11). По ней вычисляется осадка в проверке п. 8.19.
      en: Gives formula (8.11), by which the check of 8.19 finds the settlement.

  - clause: '8.25'
    title: {ru: Увеличение осадки свай в группе, en: Greater settlement of piles in a group}
    checks:
      - id: declared
        title:
          ru: Осадка куста в проекте не меньше, чем с учётом взаимовлияния свай
          en: The designer's settlement of a group is no less than the interaction of its piles gives
        level: should
        for: f in foundations
        when: given(f.settlement) and on_friction_piles(f) and f.piles.count > 1 and pile_method_fits(f)
        require: f.settlement >= pile_foundation_settlement(f)
        note:
          ru: 'Заниженное значение даёт лишь предупреждение: с пределом в п. 8.19 сравнивается пересчитанная осадка.'
          en: An understated value only warns, because 8.19 compares the recomputed settlement with the limit.
        base: *group
        examples:
          - {set: {'foundations[0].settlement': 20.5}, expect: pass, limit: 20.5 mm}
          - {set: {'foundations[0].settlement': 20.4}, expect: warn}
          - {expect: not_applicable}
          - {set: {'foundations[0].settlement': 5, 'foundations[0].piles.count': 1}, expect: not_applicable}
          - {set: {'foundations[0].settlement': 5, 'foundations[0].piles.count': 2}, expect: manual}
          - {set: {'foundations[0].settlement': 5, 'foundations[0].piles.short_side_count': 1}, expect: not_applicable}
          - {set: {'foundations[0].settlement': 5, 'foundations[0].piles.short_side_count': 2}, expect: warn, limit: 10 mm}
          - {set: {'foundations[0].settlement': 5, 'foundations[0].piles.spacing': 1.19}, expect: not_applicable}
          - {set: {'foundations[0].settlement': 5, 'foundations[0].piles.spacing': 2.8}, expect: warn}
          - {set: {'foundations[0].settlement': 5, 'foundations[0].piles.spacing': 2.81}, expect: not_applicable}

  - clause: '8.26'
    title: {ru: Влияние ростверка на осадку группы, en: Effect of the cap on a group's settlement}
    informative:
      ru: Ограничивает табл. 8.5 жёстким ростверком и разрешает снижение для низкого. То и другое учтено в проверке п. 8.19.
      en: Limits table 8.5 to a rigid cap and permits a reduction for one on the ground. The check of 8.19 applies both.

  - clause: '8.27'
    title: {ru: Грунт под подошвой ростверка, en: Soil under the pile cap}
    checks:
      - id: cap
        title: {ru: Давление низкого ростверка проверено по расчётному сопротивлению грунта, en: The pressure of a cap on the ground is checked against the soil's design resistance}
        when: any(on_friction_piles(f) and f.cap_support != 'none' for f in foundations)
        manual:
          ru: Если ростверк передаёт часть нагрузки на грунт, не превышает ли давление под ним расчётного сопротивления по СНиП 2.02.01?
          en: Where a cap passes part of the load to the ground, is the pressure under it within the design resistance by СНиП 2.02.01?
        examples:
          - {given: {foundations: [{type: piles, cap_support: column, piles: {bearing: friction}}, {type: raft}]}, expect: manual}
          - {given: {foundations: [{type: piles, cap_support: none, piles: {bearing: friction}}]}, expect: not_applicable}
