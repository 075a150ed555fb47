tables:
  cone_sand_density_bound:
    source: приложение Б, таблица 1
    title: {ru: Границы qc для песка средней плотности, en: Bounds of qc for sand of medium density}
    arguments:
      bound: {choices: {lower: нижняя, upper: верхняя}, title: {ru: граница, en: bound}}
      depth: {unit: m, interpolate: true, title: {ru: глубина зондирования, en: depth of the test}}
    result: {unit: MPa}
    columns: [3, 5, 10]
    rows:
      - [upper, 7, 10, 15]
      - [lower, 2.5, 3, 5]
    examples:
      - {inputs: {bound: upper, depth: 4}, expect: 8.5 MPa, why: (7 + 10) / 2}
      - {inputs: {bound: upper, depth: 7.5}, expect: 12.5 MPa}
      - {inputs: {bound: lower, depth: 4}, expect: 2.75 MPa}
      - {inputs: {bound: lower, depth: 7.5}, expect: 4 MPa}

  cone_sand_friction_table:
    source: приложение Б, таблица 2
    title: {ru: Угол внутреннего трения песков в узлах таблицы, en: Friction angle of sands within the table's keys}
    arguments:
      depth: {unit: m, interpolate: true, title: {ru: глубина зондирования, en: depth of the test}}
      qc: {unit: MPa, interpolate: true, title: {ru: сопротивление под конусом, en: cone resistance}}
    result: {unit: deg}
    columns: [1, 2, 3, 4, 5, 6, 10]
    rows:
      - [2, 30, 32, 34, 36, 38, 40, 42]
      - [5, 28, 30, 32, 34, 36, 38, 40]
    examples:
      - {inputs: {depth: 3.5, qc: 1.5}, expect: 30 deg, why: (30 + 32 + 28 + 30) / 4}
      - {inputs: {depth: 3.5, qc: 3.5}, expect: 34 deg}
      - {inputs: {depth: 3.5, qc: 5.5}, expect: 38 deg}
      - {inputs: {depth: 3.5, qc: 8}, expect: 40 deg}

  cone_glacial_friction:
    source: приложение Б, таблица 3
    title:
      ru: Угол внутреннего трения суглинков и глин ледникового комплекса
      en: Friction angle of glacial loams and clays
    arguments:
      origin: {like: 'soils[].origin'}
      soil: {like: 'soils[].type'}
      qc: {unit: MPa, interpolate: true, title: {ru: сопротивление под конусом, en: cone resistance}}
    result: {unit: deg}
    columns: [1, 2, 3, 4]
    rows:
      - [[moraine, glaciolacustrine, cover], loam, 15, 17, 20, 23]
      - [[moraine, glaciolacustrine, cover], clay, 13, 16, 19, 22]
      - [fluvioglacial, loam, 14, 16, 19, 22]
      - [fluvioglacial, clay, 12, 15, 18, 21]
    examples:
      - {inputs: {origin: moraine, soil: loam, qc: 1.5}, expect: 16 deg}
      - {inputs: {origin: cover, soil: loam, qc: 3.5}, expect: 21.5 deg}
      - {inputs: {origin: glaciolacustrine, soil: loam, qc: 2}, expect: 17 deg}
      - {inputs: {origin: glaciolacustrine, soil: clay, qc: 1.5}, expect: 14.5 deg}
      - {inputs: {origin: moraine, soil: clay, qc: 3.5}, expect: 20.5 deg}
      - {inputs: {origin: cover, soil: clay, qc: 3}, expect: 19 deg}
      - {inputs: {origin: fluvioglacial, soil: loam, qc: 1.5}, expect: 15 deg}
      - {inputs: {origin: fluvioglacial, soil: loam, qc: 3.5}, expect: 20.5 deg}
      - {inputs: {origin: fluvioglacial, soil: clay, qc: 1.5}, expect: 13.5 deg}
      - {inputs: {origin: fluvioglacial, soil: clay, qc: 3.5}, expect: 19.5 deg}
      - {inputs: {origin: moraine, soil: loam, qc: 4.1}, expect: out_of_range}

  cone_glacial_cohesion:
    source: приложение Б, таблица 3
    title: {ru: Удельное сцепление суглинков и глин ледникового комплекса, en: Cohesion of glacial loams and clays}
    arguments:
      origin: {like: 'soils[].origin'}
      soil: {like: 'soils[].type'}
      qc: {unit: MPa, interpolate: true, title: {ru: сопротивление под конусом, en: cone resistance}}
    result: {unit: kPa}
    columns: [1, 2, 3, 4]
    rows:
      - [[moraine, glaciolacustrine, cover], loam, 22, 43, 63, 83]
      - [[moraine, glaciolacustrine, cover], clay, 35, 57, 79, 101]
      - [fluvioglacial, loam, 20, 35, 50, 65]
      - [fluvioglacial, clay, 29, 46, 63, 80]
    examples:
      - {inputs: {origin: moraine, soil: loam, qc: 1.5}, expect: 32.5 kPa}
      - {inputs: {origin: cover, soil: loam, qc: 3.5}, expect: 73 kPa}
      - {inputs: {origin: glaciolacustrine, soil: loam, qc: 2}, expect: 43 kPa}
      - {inputs: {origin: glaciolacustrine, soil: clay, qc: 1.5}, expect: 46 kPa}
      - {inputs: {origin: moraine, soil: clay, qc: 3.5}, expect: 90 kPa}
      - {inputs: {origin: cover, soil: clay, qc: 3}, expect: 79 kPa}
      - {inputs: {origin: fluvioglacial, soil: loam, qc: 1.5}, expect: 27.5 kPa}
      - {inputs: {origin: fluvioglacial, soil: loam, qc: 3.5}, expect: 57.5 kPa}
      - {inputs: {origin: fluvioglacial, soil: clay, qc: 1.5}, expect: 37.5 kPa}
      - {inputs: {origin: fluvioglacial, soil: clay, qc: 3.5}, expect: 71.5 kPa}
      - {inputs: {origin: moraine, soil: loam, qc: 4.1}, expect: out_of_range}

  cone_nonglacial_friction:
    source: приложение Б, таблица 4
    title:
      ru: Угол внутреннего трения четвертичных неледниковых суглинков и глин
      en: Friction angle of non-glacial Quaternary loams and clays
    arguments:
      qc: {unit: MPa, interpolate: true, title: {ru: сопротивление под конусом, en: cone resistance}}
    result: {unit: deg}
    columns: [1, 2, 3, 4, 5]
    rows:
      - [20, 21, 22, 23, 24]
    examples:
      - {inputs: {qc: 1.5}, expect: 20.5 deg}
      - {inputs: {qc: 3.5}, expect: 22.5 deg}
      - {inputs: {qc: 5}, expect: 24 deg}
      - {inputs: {qc: 5.1}, expect: out_of_range}

  cone_nonglacial_cohesion:
    source: приложение Б, таблица 4
    title:
      ru: Удельное сцепление четвертичных неледниковых суглинков и глин
      en: Cohesion of non-glacial Quaternary loams and clays
    arguments:
      qc: {unit: MPa, interpolate: true, title: {ru: сопротивление под конусом, en: cone resistance}}
    result: {unit: kPa}
    columns: [1, 2, 3, 4, 5]
    rows:
      - [25, 28, 32, 35, 40]
    examples:
      - {inputs: {qc: 1.5}, expect: 26.5 kPa}
      - {inputs: {qc: 3.5}, expect: 33.5 kPa}
      - {inputs: {qc: 5}, expect: 40 kPa}
      - {inputs: {qc: 5.1}, expect: out_of_range}

  preconsolidation_vane_factor:
    source: приложение Б, к формуле (3)
    title: {ru: Коэффициент k для давления переуплотнения, en: Factor k for the preconsolidation pressure}
    arguments:
      Ip: {unit: '%', interpolate: true, title: {ru: число пластичности, en: plasticity index}}
    result: {}
    rows:
      - [10, 6.62]
      - [20, 5.25]
      - [30, 4.30]
    examples:
      - {inputs: {Ip: 15 %}, expect: 5.935, why: (6.62 + 5.25) / 2}
      - {inputs: {Ip: 25 %}, expect: 4.775, why: (5.25 + 4.30) / 2}
      - {inputs: {Ip: 31 %}, expect: out_of_range}

  preconsolidation_cone_factor:
    source: приложение Б, к формуле (4)
    title: {ru: Коэффициент λ для давления переуплотнения, en: Factor λ for the preconsolidation pressure}
    arguments:
      Ip: {unit: '%', interpolate: true, title: {ru: число пластичности, en: plasticity index}}
    result: {}
    rows:
      - [10, 0.45]
      - [20, 0.35]
      - [30, 0.30]
    examples:
      - {inputs: {Ip: 15 %}, expect: 0.4, why: (0.45 + 0.35) / 2}
      - {inputs: {Ip: 25 %}, expect: 0.325}

formulas:
  cone_sand_density:
    source: приложение Б, таблица 1
    title: {ru: Плотность сложения песка по зондированию, en: Density of sand from cone tests}
    parameters:
      qc: {unit: MPa, min: 0, title: {ru: сопротивление под конусом, en: cone resistance}}
      depth: {unit: m, min: 0, title: {ru: глубина зондирования, en: depth of the test}}
    let:
      z: min(max(depth, 3 m), 10 m)
    value: >-
      'dense' if qc > cone_sand_density_bound('upper', z) else 'medium' if qc >= cone_sand_density_bound('lower', z)
      else 'loose'
    result: {like: 'soils[].density'}
    examples:
      - {inputs: {qc: 7, depth: 1}, expect: medium}
      - {inputs: {qc: 7.1, depth: 1}, expect: dense}
      - {inputs: {qc: 5, depth: 20}, expect: medium}
      - {inputs: {qc: 4.9, depth: 20}, expect: loose}

  cone_sand_friction:
    source: приложение Б, таблица 2
    title: {ru: Угол внутреннего трения песка по зондированию, en: Friction angle of sand from cone tests}
    parameters:
      qc: {unit: MPa, min: 0, title: {ru: сопротивление под конусом, en: cone resistance}}
      depth: {unit: m, min: 0, title: {ru: глубина зондирования, en: depth of the test}}
    value: cone_sand_friction_table(min(depth, 5 m), min(qc, 10 MPa))
    unit: deg
    note:
      ru: Между глубинами 2 и 5 м принята линейная интерполяция. Выше 2 м таблица не действует.
      en: Depths between 2 and 5 m are interpolated linearly. The table does not reach above 2 m.
    examples:
      - {inputs: {qc: 20, depth: 12}, expect: 40 deg}
      - {inputs: {qc: 5, depth: 1.9}, expect: out_of_range}

  cone_modulus:
    source: приложение Б, таблица 5
    title: {ru: Модуль деформации по зондированию, en: Deformation modulus from cone tests}
    parameters:
      soil: {like: 'soils[].type'}
      origin: {like: 'soils[].origin'}
      qc: {unit: MPa, min: 0, title: {ru: сопротивление под конусом, en: cone resistance}}
    let:
      sand: soil in ['sand_gravelly', 'sand_coarse', 'sand_medium', 'sand_fine', 'sand_silty']
      recent: origin in ['alluvial_recent', 'lacustrine_recent']
    valid:
      - holds: >-
          (sand and (recent or origin in ['alluvial_ancient', 'fluvioglacial', 'intramoraine'])) or (soil in ['loam',
          'clay'] and (recent or origin in ['cover', 'lacustrine_ancient', 'glaciolacustrine', 'moraine',
          'fluvioglacial']))
        otherwise:
          ru: В таблице 5 нет грунта такого вида и генезиса.
          en: Table 5 has no soil of this type and origin.
    value: >-
      (3 * qc if recent else 2.5 * qc + 10 MPa) if sand
      else 7 * qc + 5 MPa if origin == 'moraine'
      else 3 * qc + 8 MPa if origin == 'fluvioglacial'
      else 7 * qc
    unit: MPa
    examples:
      - {inputs: {soil: sand_fine, origin: alluvial_recent, qc: 8}, expect: 24 MPa}
      - {inputs: {soil: sand_silty, origin: lacustrine_recent, qc: 8}, expect: 24 MPa}
      - {inputs: {soil: sand_medium, origin: alluvial_ancient, qc: 8}, expect: 30 MPa, why: 2.5 × 8 + 10}
      - {inputs: {soil: sand_coarse, origin: fluvioglacial, qc: 8}, expect: 30 MPa}
      - {inputs: {soil: sand_gravelly, origin: intramoraine, qc: 8}, expect: 30 MPa}
      - {inputs: {soil: loam, origin: alluvial_recent, qc: 3}, expect: 21 MPa}
      - {inputs: {soil: clay, origin: cover, qc: 3}, expect: 21 MPa}
      - {inputs: {soil: clay, origin: lacustrine_ancient, qc: 3}, expect: 21 MPa}
      - {inputs: {soil: loam, origin: glaciolacustrine, qc: 3}, expect: 21 MPa}
      - {inputs: {soil: loam, origin: moraine, qc: 3}, expect: 26 MPa, why: 7 × 3 + 5}
      - {inputs: {soil: clay, origin: fluvioglacial, qc: 3}, expect: 17 MPa, why: 3 × 3 + 8}
      - {inputs: {soil: loam, origin: alluvial_ancient, qc: 3}, expect: out_of_range}
      - {inputs: {soil: sand_fine, origin: moraine, qc: 3}, expect: out_of_range}
      - {inputs: {soil: sandy_loam, origin: alluvial_recent, qc: 3}, expect: out_of_range}

  overconsolidation_ratio:
    source: приложение Б, (1)
    title: {ru: Коэффициент переуплотнения КПУ, en: Overconsolidation ratio}
    parameters:
      sigma_p: {unit: kPa, min: 0, title: {ru: давление переуплотнения, en: preconsolidation pressure}}
      sigma_zg:
        unit: kPa
        above: 0
        title: {ru: бытовое давление на глубине испытания, en: overburden at the depth of the test}
    value: sigma_p / sigma_zg
    examples:
      - {inputs: {sigma_p: 450, sigma_zg: 100}, expect: 4.5}
      - {inputs: {sigma_p: 450, sigma_zg: 0}, expect: out_of_range}

  consolidation_state:
    source: приложение Б, п. 3
    title: {ru: Состояние уплотнённости глинистого грунта, en: State of consolidation of a clayey soil}
    parameters:
      ratio: {above: 1, title: {ru: коэффициент переуплотнения, en: overconsolidation ratio}}
    value: "'overconsolidated' if ratio > 4 else 'normally_consolidated'"
    result:
      choices: {normally_consolidated: нормально уплотнённый, overconsolidated: переуплотнённый}
    examples:
      - {inputs: {ratio: 1}, expect: out_of_range}
      - {inputs: {ratio: 1.05}, expect: normally_consolidated}
      - {inputs: {ratio: 4}, expect: normally_consolidated}
      - {inputs: {ratio: 4.1}, expect: overconsolidated}

  preconsolidation_pressure:
    source: приложение Б, (2), (3)
    title: {ru: Давление переуплотнения, en: Preconsolidation pressure}
    parameters:
      cu: {unit: kPa, min: 0, title: {ru: недренированная прочность по крыльчатке, en: undrained strength by vane}}
      Ip: {unit: '%', above: 0, title: {ru: число пластичности, en: plasticity index}}
    value: preconsolidation_vane_factor(Ip) * cu if 10 % <= Ip <= 30 % else 23.5 * cu / sqrt(Ip / 1 %)
    unit: kPa
    note:
      ru: >-
        При Ip = 10 % формула (2) даёт k = 7,43, а таблица — 6,62. При Ip от 10 до 30 % принята таблица с интерполяцией,
        вне этих пределов — формула (2).
      en: >-
        At Ip = 10 % formula (2) gives k = 7.43 and the table 6.62. The table is interpolated for Ip from 10 to 30 %,
        and (2) is used elsewhere.
    examples:
      - {inputs: {cu: 102 kPa, Ip: 35.6 %}, expect: 401.73811 kPa, why: 23.5 × 102 / √35.6}
      - {inputs: {cu: 127 kPa, Ip: 38.1 %}, expect: 483.51405 kPa}
      - {inputs: {cu: 100 kPa, Ip: 10 %}, expect: 662 kPa}
      - {inputs: {cu: 100 kPa, Ip: 30 %}, expect: 430 kPa}
      - {inputs: {cu: 100 kPa, Ip: 9.61 %}, expect: 758.0645 kPa, why: 2350 / 3.1}
      - {inputs: {cu: 100 kPa, Ip: 30.25 %}, expect: 427.2727 kPa, why: 2350 / 5.5}
      - {inputs: {cu: 100 kPa, Ip: 0 %}, expect: out_of_range}

  preconsolidation_pressure_cone:
    source: приложение Б, (4)
    title: {ru: Давление переуплотнения по зондированию, en: Preconsolidation pressure from cone tests}
    parameters:
      qc: {unit: MPa, min: 0, title: {ru: сопротивление под конусом, en: cone resistance}}
      Ip: {unit: '%', above: 0, title: {ru: число пластичности, en: plasticity index}}
    value: preconsolidation_cone_factor(Ip) * qc if 10 % <= Ip <= 30 % else preconsolidation_pressure(qc / 15, Ip)
    unit: kPa
    note:
      ru: >-
        Коэффициент λ интерполируется при Ip от 10 до 30 %. Вне этих пределов принята формула (2) с cu = qc / 15, как в
        этом приложении; в приложении К делитель иной.
      en: >-
        λ is interpolated for Ip from 10 to 30 %. Elsewhere (2) is used with this appendix's cu = qc / 15; appendix К
        has another divisor.
    examples:
      - {inputs: {qc: 2, Ip: 10 %}, expect: 900 kPa}
      - {inputs: {qc: 2, Ip: 30 %}, expect: 600 kPa}
      - {inputs: {qc: 1.5, Ip: 9.61 %}, expect: 758.0645 kPa, why: 23.5 × 100 / 3.1}
      - {inputs: {qc: 1.5, Ip: 30.25 %}, expect: 427.2727 kPa, why: 23.5 × 100 / 5.5}

  soil_uses_cone_tables:
    title: {ru: Характеристики грунта назначены по приложению Б, en: The soil's properties come from appendix Б}
    parameters:
      s: {item: soils}
    value: s.strength_source == 'cone_moscow' or s.modulus_source == 'cone_moscow'

  soil_mean_depth:
    title: {ru: Средняя глубина залегания ИГЭ, en: Mean depth of the soil}
    parameters:
      s: {item: soils}
    let:
      layers: '[l for b in boreholes for l in b.layers if l.soil == s]'
    valid:
      - holds: count(layers) > 0
        otherwise:
          ru: 'ИГЭ нет ни в одной скважине, и глубина зондирования неизвестна.'
          en: 'No borehole shows the soil, so the depth of its cone tests is unknown.'
    value: sum(l.middle * l.thickness for l in layers) / sum(l.thickness for l in layers)
    unit: m
    note:
      ru: >-
        Нормативное qc относится ко всему ИГЭ, поэтому за глубину зондирования принята его средняя по скважинам глубина,
        взвешенная по мощности.
      en: >-
        The characteristic qc stands for the whole soil, so the depth of the test is its mean depth in the boreholes,
        weighted by thickness.

  soil_is_nonglacial_clay:
    title: {ru: Четвертичный неледниковый суглинок или глина, en: A non-glacial Quaternary loam or clay}
    parameters:
      s: {item: soils}
    value: >-
      s.type in ['loam', 'clay'] and s.origin in ['alluvial_recent', 'lacustrine_recent', 'alluvial_ancient',
      'lacustrine_ancient', 'other_quaternary']

  soil_preconsolidation_pressure:
    title: {ru: Давление переуплотнения по приложению Б, en: Preconsolidation pressure by appendix Б}
    parameters:
      s: {item: soils}
    value: >-
      preconsolidation_pressure(s.undrained_strength, s.plasticity_index) if given(s.undrained_strength)
      else preconsolidation_pressure_cone(s.cone_resistance, s.plasticity_index)
    unit: kPa
    note:
      ru: >-
        Указанная недренированная прочность считается результатом испытаний крыльчаткой. Без неё используется
        зондирование.
      en: An undrained strength, if given, is taken as the result of vane tests. Otherwise the cone resistance is used.

  soil_overconsolidation_ratio:
    title: {ru: Коэффициент переуплотнения по приложению Б, en: Overconsolidation ratio by appendix Б}
    parameters:
      s: {item: soils}
    value: overconsolidation_ratio(soil_preconsolidation_pressure(s), s.overburden)

  soil_has_overconsolidation_test:
    title:
      ru: КПУ грунта можно вычислить по приложению Б
      en: The soil's overconsolidation ratio can be found by appendix Б
    parameters:
      s: {item: soils}
    value: >-
      soil_uses_cone_tables(s) or (given(s.overburden) and (given(s.undrained_strength) or given(s.cone_resistance)))

  soil_is_heavily_overconsolidated:
    source: приложение Б, п. 4
    title: {ru: Принятый или вычисленный КПУ больше 6, en: The adopted or computed overconsolidation ratio is above 6}
    parameters:
      s: {item: soils}
    let:
      tested: soil_has_overconsolidation_test(s)
      stated: given(s.overconsolidation_ratio) or (not tested and 'overconsolidation' in survey.works)
    value: (stated and s.overconsolidation_ratio > 6) or (tested and soil_overconsolidation_ratio(s) > 6)

clauses:
  - clause: Б
    title: {ru: Характеристики грунтов по статическому зондированию, en: Soil properties from cone tests}
    checks:
      - id: density
        title:
          ru: 'Песок принят не плотнее, чем следует из зондирования'
          en: The sand is taken as no denser than cone tests show
        for: s in soils
        when: s.type in ['sand_coarse', 'sand_medium', 'sand_fine'] and soil_uses_cone_tables(s)
        let:
          by_cone: cone_sand_density(s.cone_resistance, soil_mean_depth(s))
        require: s.density in ['loose', by_cone] or by_cone == 'dense'
        show:
          by_table: {title: {ru: Плотность по таблице 1, en: Density by table 1}, value: by_cone}
        note: &binds
          ru: >-
            Приложение рекомендуемое и обязательно только для грунтов, характеристики которых назначены по нему. Таблицы
            дают нормативные значения; меньшие принимаются.
          en: >-
            The appendix is recommended, and binds only soils whose properties come from it. Its tables give
            characteristic values; lower ones pass.
        base:
          soils:
            - {id: a, type: sand_fine, density: medium, cone_resistance: 2.75, strength_source: cone_moscow,
               modulus_source: tests}
          boreholes: [{id: B1, layers: [{soil: a, bottom: 8}]}]
        examples:
          - {expect: pass, why: the lower bound at 4 m is 2.75 MPa}
          - {set: {'soils[0].cone_resistance': 2.7}, expect: fail}
          - {set: {'soils[0].type': sand_medium, 'soils[0].density': dense}, expect: fail}
          - {set: {'soils[0].type': sand_coarse, 'soils[0].density': loose}, expect: pass}
          - {set: {'soils[0].cone_resistance': 9}, expect: pass}
          - {set: {'soils[0].type': sand_silty}, expect: not_applicable}
          - {set: {'soils[0].strength_source': tests}, expect: not_applicable}
          - {set: {'soils[0].strength_source': tests, 'soils[0].modulus_source': cone_moscow}, expect: pass}
      - id: friction_angle
        title: {ru: Угол внутреннего трения не выше табличного, en: The friction angle is no more than the table's}
        for: s in soils
        when: s.strength_source == 'cone_moscow'
        require: >-
          s.friction_angle <= (cone_sand_friction(s.cone_resistance, soil_mean_depth(s)) if soil_is_sand(s)
          else cone_nonglacial_friction(s.cone_resistance) if soil_is_nonglacial_clay(s)
          else cone_glacial_friction(s.origin, s.type, s.cone_resistance))
        note: *binds
        base:
          soils:
            - {id: a, type: sand_fine, origin: moraine, friction_angle: 33, cone_resistance: 3,
               strength_source: cone_moscow}
            - {id: b, strength_source: tests}
          boreholes:
            - {id: B1, layers: [{soil: a, bottom: 4}, {soil: b, bottom: 9}]}
            - {id: B2, layers: [{soil: b, bottom: 5.5}, {soil: a, bottom: 7.5}]}
        examples:
          - {expect: pass, limit: 33 deg, why: 'the depth is (2 × 4 + 6.5 × 2) / 6 = 3.5 m, midway between 34° and 32°'}
          - {set: {'soils[0].friction_angle': 33.1}, expect: fail}
          - {set: {boreholes: [{id: B1, layers: [{soil: b, bottom: 9}]}]}, expect: manual}
          - {set: {'soils[0].type': loam}, expect: fail, limit: 20 deg}
          - {set: {'soils[0].type': loam, 'soils[0].origin': alluvial_recent}, expect: fail, limit: 22 deg}
          - {set: {'soils[0].type': clay, 'soils[0].origin': lacustrine_recent}, expect: fail, limit: 22 deg}
          - {set: {'soils[0].type': clay, 'soils[0].origin': pre_quaternary}, expect: manual}
          - {set: {'soils[0].type': sandy_loam, 'soils[0].origin': alluvial_recent}, expect: manual}
          - {set: {'soils[0].strength_source': tests}, expect: not_applicable}
      - id: cohesion
        title: {ru: Удельное сцепление не выше табличного, en: The cohesion is no more than the table's}
        for: s in soils
        when: s.strength_source == 'cone_moscow' and (not soil_is_sand(s) or s.cohesion > 0)
        valid:
          - holds: not soil_is_sand(s)
            otherwise:
              ru: Сцепления песков приложение Б не даёт; принятое значение нужно обосновать иначе.
              en: Appendix Б gives no cohesion for sands; the adopted value needs another basis.
        require: >-
          s.cohesion <= (cone_nonglacial_cohesion(s.cone_resistance) if soil_is_nonglacial_clay(s)
          else cone_glacial_cohesion(s.origin, s.type, s.cone_resistance))
        note: *binds
        base:
          soils: [{id: a, type: loam, origin: moraine, cohesion: 43, cone_resistance: 2, strength_source: cone_moscow}]
        examples:
          - {expect: pass, limit: 43 kPa}
          - {set: {'soils[0].cohesion': 43.1}, expect: fail}
          - {set: {'soils[0].origin': alluvial_ancient}, expect: fail, limit: 28 kPa}
          - {set: {'soils[0].origin': lacustrine_ancient}, expect: fail, limit: 28 kPa}
          - {set: {'soils[0].origin': other_quaternary}, expect: fail, limit: 28 kPa}
          - {set: {'soils[0].cone_resistance': 4.5}, expect: manual}
          - {set: {'soils[0].type': sand_fine, 'soils[0].cohesion': 0.5}, expect: manual}
          - {set: {'soils[0].type': sand_fine, 'soils[0].cohesion': 0}, expect: not_applicable}
          - {set: {'soils[0].strength_source': tests}, expect: not_applicable}
      - id: modulus
        title: {ru: Модуль деформации не выше табличного, en: The deformation modulus is no more than the table's}
        for: s in soils
        when: s.modulus_source == 'cone_moscow'
        require: s.modulus <= cone_modulus(s.type, s.origin, s.cone_resistance)
        note: *binds
        base:
          {soils: [{id: a, type: loam, origin: moraine, modulus: 19, cone_resistance: 2, modulus_source: cone_moscow}]}
        examples:
          - {expect: pass, limit: 19 MPa, why: 7 × 2 + 5}
          - {set: {'soils[0].modulus': 19.1}, expect: fail}
          - {set: {'soils[0].origin': pre_quaternary}, expect: manual}
          - {set: {'soils[0].modulus_source': tests}, expect: not_applicable}
      - id: overconsolidation_assessed
        title: {ru: Оценено переуплотнение глинистых грунтов, en: The overconsolidation of clayey soils is assessed}
        level: should
        basis: declared
        when: any(soil_is_clayey(s) and soil_uses_cone_tables(s) for s in soils)
        require: "'overconsolidation' in survey.works"
        base:
          {survey: {works: []},
           soils: [{id: a, type: loam, strength_source: tests, modulus_source: cone_moscow}, {id: b, type: rock}]}
        examples:
          - {expect: warn}
          - {set: {survey.works: [overconsolidation]}, expect: pass}
          - {set: {'soils[0].modulus_source': tests}, expect: not_applicable}
      - id: overconsolidation_ratio
        title:
          ru: Принятый коэффициент переуплотнения не выше вычисленного
          en: The adopted overconsolidation ratio is no more than the computed one
        level: should
        for: s in soils
        when: >-
          soil_is_clayey(s) and soil_has_overconsolidation_test(s) and (given(s.overconsolidation_ratio) or
          'overconsolidation' in survey.works)
        require: s.overconsolidation_ratio <= soil_overconsolidation_ratio(s)
        note:
          ru: >-
            Завышенный КПУ занижает осадку. Опасность заниженного КПУ для давления на стены рассмотрена отдельной
            проверкой.
          en: >-
            Too high a ratio understates settlement. A separate check covers the danger of too low a ratio for pressure
            on walls.
        base:
          survey: {works: [overconsolidation]}
          soils:
            - {id: a, type: clay, modulus_source: cone_moscow, cone_resistance: 2, plasticity_index: 20,
               overburden: 100, overconsolidation_ratio: 7}
        examples:
          - {expect: pass, limit: 7, why: 0.35 × 2000 / 100}
          - {set: {'soils[0].overconsolidation_ratio': 7.1}, expect: warn}
          - {set: {'soils[0].undrained_strength': 100}, expect: warn, limit: 5.25, why: 5.25 × 100 / 100}
          - set:
              {'soils[0].undrained_strength': 100, 'soils[0].cone_resistance': null, 'soils[0].modulus_source': tests,
               survey.works: []}
            expect: warn
          - {set: {'soils[0].overconsolidation_ratio': null}, expect: missing}
          - {set: {'soils[0].overconsolidation_ratio': null, survey.works: []}, expect: not_applicable}
      - id: at_rest_pressure
        title:
          ru: При КПУ более 6 учтено повышенное давление покоя
          en: High at-rest pressure is allowed for where the ratio exceeds 6
        when: >-
          (structure.kind == 'underground' or count(excavations) > 0)
          and any(soil_is_clayey(s) and soil_is_heavily_overconsolidated(s) for s in soils)
        manual:
          ru: >-
            У глинистого грунта КПУ больше 6. Учтено ли в расчёте подземных конструкций, что коэффициент давления покоя
            K0 может быть больше 2?
          en: >-
            A clayey soil has an overconsolidation ratio above 6. Does the design of the underground works allow for an
            at-rest coefficient K0 above 2?
        base:
          excavations: [{id: E1}]
          soils:
            - {id: a, type: clay, strength_source: tests, modulus_source: cone_moscow, cone_resistance: 2,
               plasticity_index: 30, overburden: 99}
            - {id: b, type: rock}
        examples:
          - {expect: manual, why: 0.30 × 2000 / 99 = 6.06}
          - {set: {'soils[0].overburden': 100}, expect: not_applicable}
          - {set: {'soils[0].modulus_source': tests, 'soils[0].overconsolidation_ratio': 3}, expect: manual,
             why: the readings still give 6.06}
          - {set: {'soils[0].overburden': 100, 'soils[0].overconsolidation_ratio': 6}, expect: not_applicable}
          - {set: {'soils[0].overburden': 100, 'soils[0].overconsolidation_ratio': 6.1}, expect: manual}
          - {set: {'soils[0].modulus_source': tests, 'soils[0].overburden': null, survey.works: [overconsolidation]},
             expect: missing}
          - {set: {'soils[0].modulus_source': tests, 'soils[0].overburden': null, survey.works: []},
             expect: not_applicable}
          - {set: {excavations: []}, expect: not_applicable}
          - {set: {excavations: [], structure.kind: underground}, expect: manual}
