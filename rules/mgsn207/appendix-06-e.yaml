tables:
  required_compaction:
    source: приложение Е, таблица 1
    title: {ru: Необходимый коэффициент уплотнения, en: Degree of compaction needed}
    arguments:
      duty:
        title: {ru: назначение грунта, en: use of the soil}
        choices:
          heavy:
            ru: 'фундаменты и полы при нагрузке более 0,15 МПа, тяжёлое оборудование'
            en: 'foundations and floors over 0.15 MPa, heavy equipment'
          medium:
            ru: 'прочие фундаменты, полы при 0,05–0,15 МПа, среднее оборудование, обратные засыпки'
            en: 'other foundations, floors at 0.05 to 0.15 MPa, medium equipment, backfill'
          unbuilt: {ru: незастраиваемые участки, en: land left unbuilt}
      bound: &bound
        title: {ru: граница интервала, en: end of the range}
        choices: {low: нижняя, high: верхняя}
    result: {type: number}
    columns: [high, low]
    rows:
      - [heavy, 0.98, 0.95]
      - [medium, 0.95, 0.92]
      - [unbuilt, 0.90, 0.88]
    examples:
      - {inputs: {duty: heavy, bound: high}, expect: 0.98}
      - {inputs: {duty: heavy, bound: low}, expect: 0.95}
      - {inputs: {duty: medium, bound: high}, expect: 0.95}
      - {inputs: {duty: medium, bound: low}, expect: 0.92}
      - {inputs: {duty: unbuilt, bound: high}, expect: 0.9}
      - {inputs: {duty: unbuilt, bound: low}, expect: 0.88}

  compacted_modulus:
    source: приложение Е, таблица 2
    title: {ru: Нормативный модуль деформации уплотнённого грунта, en: Characteristic modulus of compacted soil}
    arguments:
      soil: {like: 'soils[].type'}
      state:
        title: {ru: влажность, en: water content}
        choices: {as_placed: {ru: влажность уплотнения, en: as compacted}, saturated: водонасыщенный}
      K: {interpolate: true, title: {ru: коэффициент уплотнения, en: degree of compaction}}
    result: {unit: MPa}
    columns: [0.92, 0.95]
    rows:
      - [sand_coarse, any, 30, 40]
      - [sand_medium, any, 25, 30]
      - [sand_fine, any, 15, 20]
      - [sandy_loam, as_placed, 20, 25]
      - [sandy_loam, saturated, 15, 20]
      - [[loam, clay], as_placed, 25, 30]
      - [[loam, clay], saturated, 20, 25]
    examples:
      - {inputs: {soil: sand_silty, state: saturated, K: 0.95}, expect: out_of_range}
      - {inputs: {soil: sand_coarse, state: as_placed, K: 0.92}, expect: 30 MPa}
      - {inputs: {soil: sand_coarse, state: as_placed, K: 0.95}, expect: 40 MPa}
      - {inputs: {soil: sand_medium, state: as_placed, K: 0.92}, expect: 25 MPa}
      - {inputs: {soil: sand_medium, state: as_placed, K: 0.95}, expect: 30 MPa}
      - {inputs: {soil: sand_fine, state: as_placed, K: 0.92}, expect: 15 MPa}
      - {inputs: {soil: sand_fine, state: as_placed, K: 0.95}, expect: 20 MPa}
      - {inputs: {soil: sandy_loam, state: as_placed, K: 0.92}, expect: 20 MPa}
      - {inputs: {soil: sandy_loam, state: saturated, K: 0.92}, expect: 15 MPa}
      - {inputs: {soil: sandy_loam, state: as_placed, K: 0.95}, expect: 25 MPa}
      - {inputs: {soil: sandy_loam, state: saturated, K: 0.95}, expect: 20 MPa}
      - {inputs: {soil: loam, state: as_placed, K: 0.92}, expect: 25 MPa}
      - {inputs: {soil: loam, state: saturated, K: 0.92}, expect: 20 MPa}
      - {inputs: {soil: clay, state: as_placed, K: 0.95}, expect: 30 MPa}
      - {inputs: {soil: clay, state: saturated, K: 0.95}, expect: 25 MPa}

  compacted_resistance:
    source: приложение Е, таблица 3
    title: {ru: Расчётное сопротивление R0 уплотнённого грунта, en: Design resistance R0 of compacted soil}
    arguments:
      soil: {like: 'soils[].type'}
      K: {interpolate: true, title: {ru: коэффициент уплотнения, en: degree of compaction}}
    result: {unit: MPa}
    columns: [0.92, 0.95, 0.98]
    rows:
      - [sandy_loam, 0.2, 0.25, 0.28]
      - [loam, 0.25, 0.3, 0.32]
      - [clay, 0.3, 0.35, 0.4]
      - [sand_coarse, 0.3, 0.4, 0.5]
      - [sand_medium, 0.25, 0.3, 0.4]
      - [sand_fine, 0.2, 0.25, 0.3]
    examples:
      - {inputs: {soil: loam, K: 0.91}, expect: out_of_range}
      - {inputs: {soil: sandy_loam, K: 0.92}, expect: 0.2 MPa}
      - {inputs: {soil: sandy_loam, K: 0.95}, expect: 0.25 MPa}
      - {inputs: {soil: sandy_loam, K: 0.98}, expect: 0.28 MPa}
      - {inputs: {soil: loam, K: 0.92}, expect: 0.25 MPa}
      - {inputs: {soil: loam, K: 0.95}, expect: 0.3 MPa}
      - {inputs: {soil: loam, K: 0.98}, expect: 0.32 MPa}
      - {inputs: {soil: clay, K: 0.92}, expect: 0.3 MPa}
      - {inputs: {soil: clay, K: 0.95}, expect: 0.35 MPa}
      - {inputs: {soil: clay, K: 0.98}, expect: 0.4 MPa}
      - {inputs: {soil: sand_coarse, K: 0.92}, expect: 0.3 MPa}
      - {inputs: {soil: sand_coarse, K: 0.95}, expect: 0.4 MPa}
      - {inputs: {soil: sand_coarse, K: 0.98}, expect: 0.5 MPa}
      - {inputs: {soil: sand_medium, K: 0.92}, expect: 0.25 MPa}
      - {inputs: {soil: sand_medium, K: 0.95}, expect: 0.3 MPa}
      - {inputs: {soil: sand_medium, K: 0.98}, expect: 0.4 MPa}
      - {inputs: {soil: sand_fine, K: 0.92}, expect: 0.2 MPa}
      - {inputs: {soil: sand_fine, K: 0.95}, expect: 0.25 MPa}
      - {inputs: {soil: sand_fine, K: 0.98}, expect: 0.3 MPa}

  chemical_grout_soils:
    source: приложение Е, таблица 4, графа 2
    title: {ru: Грунты для способа химического закрепления, en: Soils that a chemical method suits}
    arguments:
      method: {like: 'improvements[].method'}
    result: {like: 'soils[].type', list: true}
    rows:
      - [[silicate_two_shot, silicate_fluosilicic, silicate_gas, resin], [sand_gravelly, sand_coarse, sand_medium, sand_fine, sand_silty]]
      - [silicate_aluminate, [sand_medium, sand_fine]]
    examples:
      - {inputs: {method: silicate_two_shot}, expect: [sand_gravelly, sand_coarse, sand_medium, sand_fine, sand_silty]}
      - {inputs: {method: silicate_fluosilicic},
         expect: [sand_gravelly, sand_coarse, sand_medium, sand_fine, sand_silty]}
      - {inputs: {method: silicate_gas}, expect: [sand_gravelly, sand_coarse, sand_medium, sand_fine, sand_silty]}
      - {inputs: {method: resin}, expect: [sand_gravelly, sand_coarse, sand_medium, sand_fine, sand_silty]}
      - {inputs: {method: silicate_aluminate}, expect: [sand_medium, sand_fine]}

  chemical_grout_permeability:
    source: приложение Е, таблица 4, графа 3
    title:
      ru: Коэффициент фильтрации для способа химического закрепления
      en: Permeability that a chemical method suits
    arguments:
      method: {like: 'improvements[].method'}
      bound: *bound
    result: {unit: m/day}
    columns: [low, high]
    rows:
      - [silicate_two_shot, 5, 80]
      - [[silicate_fluosilicic, silicate_gas], 0.5, 5]
      - [resin, 0.5, 50]
      - [silicate_aluminate, 0.1, 10]
    examples:
      - {inputs: {method: silicate_two_shot, bound: low}, expect: 5 m/day}
      - {inputs: {method: silicate_two_shot, bound: high}, expect: 80 m/day}
      - {inputs: {method: silicate_fluosilicic, bound: low}, expect: 0.5 m/day}
      - {inputs: {method: silicate_fluosilicic, bound: high}, expect: 5 m/day}
      - {inputs: {method: silicate_gas, bound: low}, expect: 0.5 m/day}
      - {inputs: {method: silicate_gas, bound: high}, expect: 5 m/day}
      - {inputs: {method: resin, bound: low}, expect: 0.5 m/day}
      - {inputs: {method: resin, bound: high}, expect: 50 m/day}
      - {inputs: {method: silicate_aluminate, bound: low}, expect: 0.1 m/day}
      - {inputs: {method: silicate_aluminate, bound: high}, expect: 10 m/day}

  chemical_grout_radius:
    source: приложение Е, таблица 4, графа 4
    title: {ru: Радиус химического закрепления, en: Radius of chemical grouting}
    arguments:
      method: {like: 'improvements[].method'}
      k: {unit: m/day, title: {ru: коэффициент фильтрации, en: permeability}}
      bound: *bound
    result: {unit: m}
    columns: [low, high]
    rows:
      - [silicate_two_shot, 5 <= x <= 10, 0.3, 0.4]
      - [silicate_two_shot, 10 < x <= 20, 0.4, 0.6]
      - [silicate_two_shot, 20 < x <= 50, 0.6, 0.8]
      - [silicate_two_shot, 50 < x <= 80, 0.8, 1.0]
      - [[silicate_fluosilicic, silicate_gas], 0.5 <= x <= 1, 0.4, 0.6]
      - [[silicate_fluosilicic, silicate_gas], 1 < x <= 2, 0.6, 0.8]
      - [[silicate_fluosilicic, silicate_gas], 2 < x <= 5, 0.8, 1.0]
      - [resin, 0.5 <= x <= 1, 0.3, 0.5]
      - [resin, 1 < x <= 5, 0.5, 0.65]
      - [resin, 5 < x <= 10, 0.65, 0.85]
      - [resin, 10 < x <= 20, 0.85, 0.95]
      - [resin, 20 < x <= 50, 0.95, 1.0]
      - [silicate_aluminate, 0.1 <= x <= 10, 0.3, 1.0]
    examples:
      - {inputs: {method: silicate_two_shot, k: 5, bound: low}, expect: 0.3 m}
      - {inputs: {method: silicate_two_shot, k: 10, bound: high}, expect: 0.4 m}
      - {inputs: {method: silicate_two_shot, k: 10.1, bound: low}, expect: 0.4 m}
      - {inputs: {method: silicate_two_shot, k: 20, bound: high}, expect: 0.6 m}
      - {inputs: {method: silicate_two_shot, k: 20.2, bound: low}, expect: 0.6 m}
      - {inputs: {method: silicate_two_shot, k: 50, bound: high}, expect: 0.8 m}
      - {inputs: {method: silicate_two_shot, k: 50.5, bound: low}, expect: 0.8 m}
      - {inputs: {method: silicate_two_shot, k: 80, bound: high}, expect: 1 m}
      - {inputs: {method: silicate_two_shot, k: 4.95, bound: low}, expect: out_of_range}
      - {inputs: {method: silicate_two_shot, k: 80.8, bound: low}, expect: out_of_range}
      - {inputs: {method: silicate_fluosilicic, k: 0.5, bound: low}, expect: 0.4 m}
      - {inputs: {method: silicate_fluosilicic, k: 1, bound: high}, expect: 0.6 m}
      - {inputs: {method: silicate_fluosilicic, k: 1.01, bound: low}, expect: 0.6 m}
      - {inputs: {method: silicate_fluosilicic, k: 2, bound: high}, expect: 0.8 m}
      - {inputs: {method: silicate_fluosilicic, k: 2.02, bound: low}, expect: 0.8 m}
      - {inputs: {method: silicate_fluosilicic, k: 5, bound: high}, expect: 1 m}
      - {inputs: {method: silicate_fluosilicic, k: 0.495, bound: low}, expect: out_of_range}
      - {inputs: {method: silicate_fluosilicic, k: 5.05, bound: low}, expect: out_of_range}
      - {inputs: {method: silicate_gas, k: 0.5, bound: low}, expect: 0.4 m}
      - {inputs: {method: silicate_gas, k: 1, bound: high}, expect: 0.6 m}
      - {inputs: {method: silicate_gas, k: 1.01, bound: low}, expect: 0.6 m}
      - {inputs: {method: silicate_gas, k: 2, bound: high}, expect: 0.8 m}
      - {inputs: {method: silicate_gas, k: 2.02, bound: low}, expect: 0.8 m}
      - {inputs: {method: silicate_gas, k: 5, bound: high}, expect: 1 m}
      - {inputs: {method: resin, k: 0.5, bound: low}, expect: 0.3 m}
      - {inputs: {method: resin, k: 1, bound: high}, expect: 0.5 m}
      - {inputs: {method: resin, k: 1.01, bound: low}, expect: 0.5 m}
      - {inputs: {method: resin, k: 5, bound: high}, expect: 0.65 m}
      - {inputs: {method: resin, k: 5.05, bound: low}, expect: 0.65 m}
      - {inputs: {method: resin, k: 10, bound: high}, expect: 0.85 m}
      - {inputs: {method: resin, k: 10.1, bound: low}, expect: 0.85 m}
      - {inputs: {method: resin, k: 20, bound: high}, expect: 0.95 m}
      - {inputs: {method: resin, k: 20.2, bound: low}, expect: 0.95 m}
      - {inputs: {method: resin, k: 50, bound: high}, expect: 1 m}
      - {inputs: {method: resin, k: 0.495, bound: low}, expect: out_of_range}
      - {inputs: {method: resin, k: 50.5, bound: low}, expect: out_of_range}
      - {inputs: {method: silicate_aluminate, k: 0.1, bound: low}, expect: 0.3 m}
      - {inputs: {method: silicate_aluminate, k: 10, bound: high}, expect: 1 m}
      - {inputs: {method: silicate_aluminate, k: 0.099, bound: low}, expect: out_of_range}
      - {inputs: {method: silicate_aluminate, k: 10.1, bound: low}, expect: out_of_range}

  chemical_grout_strength:
    source: приложение Е, таблица 4, графа 5
    title: {ru: Прочность химически закреплённого грунта, en: Strength of chemically grouted soil}
    arguments:
      method: {like: 'improvements[].method'}
      bound: *bound
    result: {unit: MPa}
    columns: [low, high]
    rows:
      - [[silicate_two_shot, resin], 2.0, 8.0]
      - [silicate_fluosilicic, 1.0, 5.0]
      - [silicate_gas, 1.0, 3.0]
      - [silicate_aluminate, 0.1, 0.3]
    examples:
      - {inputs: {method: silicate_two_shot, bound: low}, expect: 2 MPa}
      - {inputs: {method: silicate_two_shot, bound: high}, expect: 8 MPa}
      - {inputs: {method: silicate_fluosilicic, bound: low}, expect: 1 MPa}
      - {inputs: {method: silicate_fluosilicic, bound: high}, expect: 5 MPa}
      - {inputs: {method: silicate_gas, bound: low}, expect: 1 MPa}
      - {inputs: {method: silicate_gas, bound: high}, expect: 3 MPa}
      - {inputs: {method: resin, bound: low}, expect: 2 MPa}
      - {inputs: {method: resin, bound: high}, expect: 8 MPa}
      - {inputs: {method: silicate_aluminate, bound: low}, expect: 0.1 MPa}
      - {inputs: {method: silicate_aluminate, bound: high}, expect: 0.3 MPa}

formulas:
  compacted_soil_type:
    title: {ru: Вид уплотнённого грунта, en: Type of the compacted soil}
    parameters:
      g: {item: improvements}
    value: g.material if g.method == 'cushion' else g.soil.type

  compaction_table_column:
    source: приложение Е, таблицы 2 и 3
    title:
      ru: 'Коэффициент уплотнения, по которому читается таблица'
      en: Degree of compaction at which the table is read
    parameters:
      K: {min: 0.92, title: {ru: коэффициент уплотнения, en: degree of compaction}}
    readings:
      column:
        title: {ru: ближайший меньший столбец, en: the next column down}
        value: 0.98 if K >= 0.98 else 0.95 if K >= 0.95 else 0.92
      interpolated:
        title: {ru: интерполяция между столбцами, en: interpolation between columns}
        value: min(K, 0.98)
    note:
      ru: >-
        Об интерполяции приложение Е не говорит, поэтому рассмотрены оба варианта. Для грунта плотнее последнего
        столбца принят последний столбец.
      en: >-
        Appendix Е does not mention interpolation, so both ways are tried. Soil denser than the last column takes that
        column.
    examples:
      - {inputs: {K: 0.92}, expect: [0.92, 0.92]}
      - {inputs: {K: 0.949}, expect: [0.92, 0.949]}
      - {inputs: {K: 0.95}, expect: [0.95, 0.95]}
      - {inputs: {K: 0.979}, expect: [0.95, 0.979]}
      - {inputs: {K: 0.98}, expect: [0.98, 0.98]}
      - {inputs: {K: 1}, expect: [0.98, 0.98]}
      - {inputs: {K: 0.919}, expect: out_of_range}

clauses:
  - clause: Е
    title: {ru: Уплотнение и закрепление грунтов, en: Compaction and stabilisation of soil}
    checks:
      - id: compaction
        title:
          ru: Без испытаний коэффициент уплотнения принят не ниже табличного для назначения грунта
          en: Without tests, the degree of compaction is at least the table's for the soil's use
        for: g in improvements
        let:
          load: g.floor_load if g.use == 'floor' else max(f.pressure for f in g.foundations)
          duty: >-
            'unbuilt' if g.use == 'unbuilt'
            else 'heavy' if g.use == 'heavy_equipment' or (g.use in ['foundations', 'floor'] and load > 0.15 MPa)
            else 'medium'
        when: compacted_without_tests(g)
        valid:
          - holds: g.use not in ['rigid_member', 'flexible_member', 'other'] and (g.use != 'floor' or load >= 0.05 MPa)
            otherwise:
              ru: В таблице 1 нет такого назначения грунта или такой нагрузки на пол
              en: Table 1 has no such use or floor load
        require: g.compaction >= required_compaction(duty, 'low')
        note:
          ru: >-
            Пределом служит нижняя граница интервала. Фундаменты названы в двух строках таблицы; к первой отнесены те,
            у которых давление больше 0,15 МПа.
          en: >-
            The limit is the low end of the range. Two rows name foundations; those with a pressure over 0.15 MPa take
            the first.
        base:
          foundations: [{id: F1, pressure: 151}, {id: F2, pressure: 100}]
          improvements:
            - {id: G1, method: cushion, use: foundations, foundations: [F1, F2], tests: [], compaction: 0.95}
        examples:
          - {expect: pass, limit: 0.95}
          - {set: {'improvements[0].compaction': 0.949}, expect: fail}
          - {set: {'foundations[0].pressure': 150}, expect: pass, limit: 0.92}
          - {set: {'foundations[0].pressure': 40, 'improvements[0].foundations': [F1]}, expect: pass, limit: 0.92}
          - {set: {'improvements[0].use': floor, 'improvements[0].floor_load': 151}, expect: pass, limit: 0.95}
          - {set: {'improvements[0].use': floor, 'improvements[0].floor_load': 50}, expect: pass, limit: 0.92}
          - {set: {'improvements[0].use': floor, 'improvements[0].floor_load': 49}, expect: manual}
          - {set: {'improvements[0].use': heavy_equipment, 'improvements[0].foundations': null}, expect: pass,
             limit: 0.95}
          - {set: {'improvements[0].use': medium_equipment}, expect: pass, limit: 0.92}
          - {set: {'improvements[0].use': backfill, 'improvements[0].foundations': null}, expect: pass, limit: 0.92}
          - {set: {'improvements[0].use': unbuilt}, expect: pass, limit: 0.88}
          - {set: {'improvements[0].use': other}, expect: manual}
          - {set: {'improvements[0].use': rigid_member}, expect: manual}
          - {set: {'improvements[0].use': flexible_member}, expect: manual}
          - {set: {'improvements[0].tests': [field]}, expect: not_applicable}

      - id: modulus
        title:
          ru: Без испытаний модуль деформации уплотнённого грунта принят не выше табличного
          en: Without tests, the modulus of compacted soil is at most the table's
        for: g in improvements
        let:
          soil: compacted_soil_type(g)
          state: "'saturated' if base_soil_group(soil) == 'clayey' and g.may_saturate else 'as_placed'"
        when: compacted_without_tests(g) and (g.use == 'foundations' or given(g.modulus))
        require: g.modulus <= compacted_modulus(soil, state, min(compaction_table_column(g.compaction), 0.95))
        base:
          soils: [{id: '1', type: sand_fine}]
          improvements:
            - {id: G1, method: cushion, soil: '1', material: loam, use: foundations, tests: [], compaction: 0.98,
               may_saturate: false, modulus: 30}
        examples:
          - {expect: pass, limit: 30 MPa}
          - {set: {'improvements[0].modulus': 30.1}, expect: fail}
          - {set: {'improvements[0].may_saturate': true}, expect: fail, limit: 25 MPa}
          - {set: {'improvements[0].method': compaction, 'improvements[0].may_saturate': null}, expect: fail,
             limit: 20 MPa}
          - {set: {'improvements[0].compaction': 0.94, 'improvements[0].modulus': 27}, expect: manual,
             why: '25 MPa by the column, 28.3 MPa by interpolation'}
          - {set: {'improvements[0].modulus': null}, expect: missing}
          - {set: {'improvements[0].use': floor}, expect: pass}
          - {set: {'improvements[0].use': backfill, 'improvements[0].modulus': null}, expect: not_applicable}
          - {set: {'improvements[0].tests': [laboratory]}, expect: not_applicable}

      - id: pressure
        title:
          ru: Без испытаний давление на уплотнённый грунт не превышает табличного R0
          en: Without tests, the pressure on compacted soil is within the table's R0
        for: f in foundations
        let:
          tabulated: given(f.resistance_method) and f.resistance_method == 'compacted_table'
          ground: >-
            [g for g in improvements if f in g.foundations and (compacted_without_tests(g) or (tabulated and
            improvement_kind(g.method) == 'compaction'))]
        when: foundation_is_shallow(f) and (tabulated or count(ground) > 0)
        valid:
          - holds: count(ground) > 0
            otherwise:
              ru: Фундамент не указан ни на одном участке уплотнения
              en: No compacted ground lists this foundation
        require: >-
          f.pressure <= min(compacted_resistance(compacted_soil_type(g), compaction_table_column(g.compaction)) for g in
          ground)
        base:
          foundations: [{id: F1, type: strip, pressure: 300}]
          improvements:
            - {id: G1, method: cushion, material: sand_medium, use: foundations, foundations: [F1], tests: [],
               compaction: 0.95}
        examples:
          - {expect: pass, limit: 300 kPa}
          - {set: {'foundations[0].pressure': 301}, expect: fail}
          - {set: {'foundations[0].pressure': 301, 'improvements[0].compaction': 0.97}, expect: manual}
          - {set: {'improvements[0].tests': [field]}, expect: not_applicable}
          - {set: {'improvements[0].tests': [field], 'foundations[0].resistance_method': calculation},
             expect: not_applicable}
          - {set: {'improvements[0].tests': [field], 'foundations[0].resistance_method': compacted_table}, expect: pass}
          - {set: {'improvements[0].method': resin, 'foundations[0].resistance_method': compacted_table},
             expect: manual}
          - {set: {'improvements[0].foundations': []}, expect: not_applicable}
          - {set: {'foundations[0].type': piles}, expect: not_applicable}
          - set:
              improvements:
                - {method: cushion, material: clay, foundations: [F1], tests: [], compaction: 0.95}
                - {method: cushion, material: sand_fine, foundations: [F1], tests: [], compaction: 0.95}
            expect: fail
            limit: 250 kPa

      - id: grout_soil
        title:
          ru: Способ химического закрепления соответствует виду грунта
          en: The chemical method suits the type of soil
        level: should
        for: g in improvements
        when: improvement_kind(g.method) == 'chemical'
        require: g.soil.type in chemical_grout_soils(g.method)
        base: &grouted
          soils: [{id: '1', type: sand_medium, permeability: 10}]
          improvements: [{id: G1, method: silicate_two_shot, soil: '1', radius: 0.4, strength: 8}]
        examples:
          - {expect: pass}
          - {set: {'soils[0].type': loam}, expect: warn}
          - {set: {'improvements[0].method': other_chemical}, expect: manual}
          - {set: {'improvements[0].method': cementation}, expect: not_applicable}

      - id: grout_permeability
        title:
          ru: Способ химического закрепления соответствует коэффициенту фильтрации грунта
          en: The chemical method suits the soil's permeability
        level: should
        for: g in improvements
        when: improvement_kind(g.method) == 'chemical'
        require: >-
          chemical_grout_permeability(g.method, 'low') <= g.soil.permeability <= chemical_grout_permeability(g.method,
          'high')
        base: *grouted
        examples:
          - {set: {'soils[0].permeability': 5}, expect: pass}
          - {set: {'soils[0].permeability': 80}, expect: pass}
          - {set: {'soils[0].permeability': 4.9}, expect: warn}
          - {set: {'soils[0].permeability': 81}, expect: warn}
          - {set: {'improvements[0].method': cementation}, expect: not_applicable}

      - id: grout_radius
        title:
          ru: Принятый радиус химического закрепления не больше табличного
          en: The radius of chemical grouting adopted is at most the table's
        level: should
        for: g in improvements
        when: improvement_kind(g.method) == 'chemical'
        require: g.radius <= chemical_grout_radius(g.method, g.soil.permeability, 'high')
        note:
          ru: >-
            Пределом служит верхняя граница интервала в строке с данным коэффициентом фильтрации. Меньший радиус идёт в
            запас.
          en: The limit is the high end of the range in the row for this permeability. A smaller radius is safe.
        base: *grouted
        examples:
          - {expect: pass, limit: 0.4 m}
          - {set: {'improvements[0].radius': 0.41}, expect: warn}
          - {set: {'soils[0].permeability': 81}, expect: manual}
          - {set: {'improvements[0].method': cementation}, expect: not_applicable}

      - id: grout_strength
        title:
          ru: Принятая прочность химически закреплённого грунта не больше табличной
          en: The strength adopted for chemically grouted soil is at most the table's
        level: should
        for: g in improvements
        when: improvement_kind(g.method) == 'chemical'
        require: g.strength <= chemical_grout_strength(g.method, 'high')
        note:
          ru: Пределом служит верхняя граница интервала. Достижима ли прочность на этой площадке, оценивается по п. 7.9.
          en: The limit is the high end of the range. Whether this site can reach that strength is judged under 7.9.
        base: *grouted
        examples:
          - {expect: pass, limit: 8 MPa}
          - {set: {'improvements[0].strength': 8.1}, expect: warn}
          - {set: {'improvements[0].method': cementation}, expect: not_applicable}
