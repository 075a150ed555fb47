tables:
  immediate_settlement_factor:
    source: приложение Д, таблица 1
    title: {ru: Коэффициент осадки жёсткого фундамента Cs, en: Settlement factor Cs of a rigid foundation}
    arguments:
      L_B: {interpolate: true, title: {ru: отношение длины подошвы к ширине, en: length of the base over its width}}
    result: {type: number}
    rows:
      - [1, 0.88]
      - [2, 1.12]
      - [5, 1.6]
      - [10, 2]
    note:
      ru: Между столбцами принята линейная интерполяция. Для гибких фундаментов и при L/B более 10 значений нет.
      en: Columns are interpolated linearly. There are no values for flexible foundations or for L/B over 10.
    examples:
      - {inputs: {L_B: 3.5}, expect: 1.36, why: midway from 1.12 to 1.6}
      - {inputs: {L_B: 10.1}, expect: out_of_range}
      - {inputs: {L_B: 1}, expect: 0.88}
      - {inputs: {L_B: 2}, expect: 1.12}
      - {inputs: {L_B: 5}, expect: 1.6}
      - {inputs: {L_B: 10}, expect: 2}

formulas:
  base_resistance_cone_sand:
    source: приложение Д, (1)
    title: {ru: 'R0 песка, кроме пылеватого, по зондированию', en: R0 of sand other than silty from cone tests}
    parameters:
      qc: {unit: MPa, min: 5, max: 15, title: {ru: среднее сопротивление конусу, en: mean cone resistance}}
    value: 0.04 * qc
    unit: kPa
    examples:
      - {inputs: {qc: 5}, expect: 200 kPa}
      - {inputs: {qc: 15}, expect: 600 kPa}
      - {inputs: {qc: 4.99}, expect: out_of_range}
      - {inputs: {qc: 15.01}, expect: out_of_range}

  base_resistance_cone_clay:
    source: приложение Д, (2)
    title: {ru: R0 глины или суглинка по зондированию, en: R0 of clay or loam from cone tests}
    parameters:
      qc: {unit: MPa, min: 1, max: 5, title: {ru: среднее сопротивление конусу, en: mean cone resistance}}
    value: 0.1 * qc
    unit: kPa
    examples:
      - {inputs: {qc: 1}, expect: 100 kPa}
      - {inputs: {qc: 5}, expect: 500 kPa}
      - {inputs: {qc: 0.99}, expect: out_of_range}
      - {inputs: {qc: 5.01}, expect: out_of_range}

  sounding_mean_under_base:
    source: приложение Д, п. 1
    title: {ru: Среднее сопротивление конусу между двумя глубинами, en: Mean cone resistance between two depths}
    parameters:
      sounding: {item: soundings}
      top: {unit: m}
      bottom: {unit: m}
    let:
      depths: '[p.depth for p in sounding.points]'
      readings: '[p.qc for p in sounding.points]'
      z: sorted([top, bottom] + [min(max(d, top), bottom) for d in depths])
      q: '[interpolate(d, depths, readings) for d in z]'
    value: sum((q[i - 1] + q[i]) / 2 * (z[i] - z[i - 1]) for i in range(1, count(z))) / (bottom - top)
    unit: MPa

  cone_resistance_under_base:
    source: приложение Д, п. 1
    title:
      ru: 'Среднее сопротивление конусу в слое под подошвой, равном её ширине'
      en: Mean cone resistance over one width below the base
    parameters:
      f: {item: foundations}
    let:
      bottom: f.depth + f.width
    value: >-
      min(sounding_mean_under_base(s, f.depth, bottom) for s in soundings) if given(soundings) and any(given(s.points)
      for s in soundings) else min(sum(s.thickness * s.soil.cone_resistance for s in sublayers(b.layers, f.depth,
      bottom)) for b in boreholes) / f.width
    unit: MPa
    note:
      ru: >-
        Принято наименьшее из средних по точкам зондирования. Если отсчёты не приведены, среднее найдено
        по слоям каждой скважины и сопротивлениям конусу их ИГЭ.
      en: >-
        The least of the soundings' means is taken. With no readings, the mean is found from each borehole's
        layers and the cone resistance of their soils.

  clay_settlement:
    source: приложение Д, (3)
    title: {ru: Полная осадка на глинистом грунте, en: Whole settlement on clayey soil}
    parameters:
      s1: {unit: mm, min: 0, title: {ru: мгновенная осадка, en: immediate settlement}}
      sc: {unit: mm, min: 0, title: {ru: осадка консолидации, en: consolidation settlement}}
    value: s1 + sc
    unit: mm
    examples:
      - {inputs: {s1: 12, sc: 30}, expect: 42 mm}

  undrained_modulus_from_cone:
    source: приложение Д, пояснение к (4)
    title: {ru: Недренированный модуль деформации, en: Undrained modulus}
    parameters:
      qc: {unit: MPa, above: 0, title: {ru: сопротивление конусу, en: cone resistance}}
    value: 9 * qc
    unit: MPa
    examples:
      - {inputs: {qc: 2}, expect: 18 MPa}

  immediate_settlement:
    source: приложение Д, (4)
    title: {ru: Мгновенная осадка, en: Immediate settlement}
    parameters:
      p: {unit: kPa, min: 0, title: {ru: давление под подошвой, en: pressure under the base}}
      B: {unit: m, above: 0, max: 10, title: {ru: ширина подошвы, en: width of the base}}
      L: {unit: m, above: 0, title: {ru: длина подошвы, en: length of the base}}
      nu: {min: 0, max: 0.5, title: {ru: коэффициент Пуассона, en: Poisson's ratio}}
      Eu: {unit: MPa, above: 0, title: {ru: недренированный модуль деформации, en: undrained modulus}}
    value: immediate_settlement_factor(L / B) * p * B * (1 - nu^2) / Eu
    unit: mm
    examples:
      - {inputs: {p: 200, B: 10, L: 20, nu: 0.5, Eu: 20}, expect: 84 mm, why: 1.12 × 200 × 10 × 0.75 / 20}
      - {inputs: {p: 200, B: 10.1, L: 20, nu: 0.5, Eu: 20}, expect: out_of_range}
      - {inputs: {p: 200, B: 10, L: 20, nu: 0.51, Eu: 20}, expect: out_of_range}

  compression_index_from_liquid_limit:
    source: приложение Д, пояснение к (5)
    title: {ru: Ориентировочный коэффициент консолидации Cc, en: Rough compression index Cc}
    parameters:
      wL: {unit: '%', above: 10, title: {ru: влажность на границе текучести, en: liquid limit}}
    value: 0.009 * (wL - 10 %) / 1 %
    examples:
      - {inputs: {wL: 40 %}, expect: 0.27, why: 0.009 × 30}
      - {inputs: {wL: 10.5 %}, expect: 0.0045}
      - {inputs: {wL: 10 %}, expect: out_of_range}

  normal_consolidation_settlement:
    source: приложение Д, (5)
    title:
      ru: Осадка консолидации при одном коэффициенте консолидации
      en: Consolidation settlement with a single index
    parameters:
      Cc: {above: 0, title: {ru: коэффициент консолидации, en: compression index}}
      H0: {unit: m, above: 0, title: {ru: толщина сжимаемого слоя, en: thickness of the compressible layer}}
      e0: {above: 0, title: {ru: начальный коэффициент пористости, en: initial void ratio}}
      sigma_g: {unit: kPa, above: 0, title: {ru: бытовое давление на уровне подошвы, en: overburden at the base}}
      sigma_added: {unit: kPa, min: 0, title: {ru: дополнительное напряжение от нагрузки, en: stress added by the load}}
    value: Cc * H0 / (1 + e0) * log10((sigma_g + sigma_added) / sigma_g)
    unit: mm
    examples:
      - {inputs: {Cc: 0.2, H0: 3, e0: 0.5, sigma_g: 20, sigma_added: 180}, expect: 400 mm, why: 0.2 × 3 m / 1.5 × lg 10}

  consolidation_settlement:
    source: приложение Д, (5), (6)
    title: {ru: Осадка консолидации, en: Consolidation settlement}
    parameters:
      Cc: {above: 0, title: {ru: коэффициент консолидации, en: compression index}}
      H0: {unit: m, above: 0, title: {ru: толщина сжимаемого слоя, en: thickness of the compressible layer}}
      e0: {above: 0, title: {ru: начальный коэффициент пористости, en: initial void ratio}}
      sigma_g: {unit: kPa, above: 0, title: {ru: бытовое давление на уровне подошвы, en: overburden at the base}}
      sigma_added: {unit: kPa, min: 0, title: {ru: дополнительное напряжение от нагрузки, en: stress added by the load}}
      sigma_p: {unit: kPa, above: 0, title: {ru: давление переуплотнения, en: preconsolidation pressure}}
    let:
      Cr: 0.025
      sigma: sigma_g + sigma_added
    value: >-
      normal_consolidation_settlement(Cc, H0, e0, sigma_g, sigma_added) if sigma_p / sigma_g <= 4
      else normal_consolidation_settlement(Cr, H0, e0, sigma_g, sigma_added) if sigma <= sigma_p
      else Cr * H0 / (1 + e0) * log10(sigma_p / sigma_g) + Cc * H0 / (1 + e0) * log10(sigma / sigma_p)
    unit: mm
    note:
      ru: >-
        Переуплотнённым считается грунт, у которого σp / σzg больше 4 (приложение Б). Для остальных применяется (5) с
        Cc.
      en: Soil is overconsolidated only where σp / σzg exceeds 4 (appendix Б). Any other takes (5) with Cc.
    examples:
      - {inputs: {Cc: 0.198, H0: 3.95, e0: 0.737, sigma_g: 53.8, sigma_added: 205, sigma_p: 268}, expect: 38.782655 mm,
         why: (5) with Cr}
      - {inputs: {Cc: 0.299, H0: 4.67, e0: 0.682, sigma_g: 49.4, sigma_added: 192, sigma_p: 252}, expect: 47.825181 mm}
      - {inputs: {Cc: 0.2, H0: 3, e0: 0.5, sigma_g: 20, sigma_added: 180, sigma_p: 80}, expect: 400 mm,
         why: a ratio of 4 takes (5) with Cc}
      - {inputs: {Cc: 0.2, H0: 3, e0: 0.5, sigma_g: 20, sigma_added: 180, sigma_p: 81}, expect: 187.39074 mm,
         why: 50 lg 4.05 + 400 lg (200 / 81)}

  settlement_is_split:
    title:
      ru: Осадка фундамента мелкого заложения рассчитана по приложению Д
      en: The shallow foundation's settlement is found by appendix Д
    parameters:
      f: {item: foundations}
    value: >-
      foundation_is_shallow(f) and (given(f.consolidation.separate) or base_soil_group(f.soil.type) == 'clayey') and
      f.consolidation.separate

  foundation_clay_settlement:
    source: приложение Д, (3)–(6)
    title: {ru: Осадка фундамента по приложению Д, en: Settlement of the foundation by appendix Д}
    parameters:
      f: {item: foundations}
    let:
      sigma_p: soil_preconsolidation_pressure(f.soil)
      Cc: default(f.soil.compression_index, compression_index_from_liquid_limit(f.soil.liquid_limit))
      s1: >-
        immediate_settlement(f.pressure, f.width, f.length, f.soil.poisson_ratio,
        undrained_modulus_from_cone(f.soil.cone_resistance))
      sc: >-
        consolidation_settlement(Cc, f.consolidation.thickness, f.soil.void_ratio, f.consolidation.overburden,
        f.consolidation.added_stress, sigma_p)
    valid:
      - holds: base_soil_group(f.soil.type) == 'clayey'
        otherwise: {ru: Под подошвой залегает не глинистый грунт, en: The soil under the base is not clayey}
      - holds: f.pressure <= f.consolidation.ultimate_pressure / 3
        otherwise:
          ru: Давление больше трети предельного сопротивления основания
          en: The pressure is over a third of the ultimate resistance
      - holds: sigma_p / f.consolidation.overburden <= 4 or sigma_p / f.soil.overburden > 4
        otherwise:
          ru: По бытовому давлению у подошвы грунт переуплотнён, а по давлению на глубине испытания — нет
          en: The soil is overconsolidated by the overburden at the base, but not by that at the depth of its test
    value: clay_settlement(s1, sc)
    unit: mm
    note:
      ru: >-
        Фундамент считается жёстким, а сжимаемый слой — сложенным грунтом, который лежит под подошвой. Глубина, на
        которой берётся σzp, в норме не указана, поэтому это напряжение задаёт проект.
      en: >-
        The foundation is taken as rigid, and the compressible layer as made of the soil under the base. The code does
        not say at what depth σzp is taken, so the project gives that stress.

clauses:
  - clause: Д
    title: {ru: R0 по зондированию и осадка на глинистых грунтах, en: R0 from cone tests and settlement on clayey soil}
    checks:
      - id: width
        title:
          ru: Осадку разделяют на мгновенную и консолидационную при ширине фундамента до 10 м
          en: Settlement is split into immediate and consolidation parts only for a foundation up to 10 m wide
        for: f in foundations
        when: settlement_is_split(f)
        require: f.width <= 10 m
        base:
          soils: [{id: '1', type: loam}]
          foundations: [{id: F1, type: raft, soil: '1', width: 10, consolidation: {separate: true}}]
        examples:
          - {expect: pass, limit: 10 m}
          - {set: {'foundations[0].width': 10.1}, expect: fail}
          - {set: {'foundations[0].width': 10.1, 'soils[0].type': sand_fine}, expect: fail}
          - {set: {'foundations[0].consolidation.separate': false}, expect: not_applicable}
          - {set: {'foundations[0].consolidation': null}, expect: missing}
          - {set: {'foundations[0].consolidation': null, 'soils[0].type': sand_fine}, expect: not_applicable}
          - {set: {'foundations[0].type': piles}, expect: not_applicable}

      - id: pressure
        title:
          ru: При таком расчёте осадки давление не превышает трети предельного сопротивления основания
          en: For this settlement method the pressure is at most a third of the ultimate resistance
        for: f in foundations
        when: settlement_is_split(f)
        require: f.pressure <= f.consolidation.ultimate_pressure / 3
        note:
          ru: В норме давление сравнивается с силой Fu. Она отнесена к единице площади подошвы.
          en: The code compares a pressure with the force Fu. That force is taken per unit area of the base.
        base:
          foundations:
            - {id: F1, type: isolated, pressure: 200, consolidation: {separate: true, ultimate_pressure: 600}}
        examples:
          - {expect: pass, limit: 200 kPa}
          - {set: {'foundations[0].pressure': 201}, expect: fail}
          - {set: {'foundations[0].consolidation.separate': false}, expect: not_applicable}

      - id: settlement
        title:
          ru: Сумма мгновенной осадки и осадки консолидации не превышает предельной осадки
          en: Immediate and consolidation settlement together are within the limit
        for: f in foundations
        when: settlement_is_split(f)
        require: foundation_clay_settlement(f) <= f.settlement_limit
        show:
          declared:
            title: {ru: Осадка по расчёту проектировщика, en: The designer's settlement}
            when: given(f.settlement)
            value: f.settlement
        base:
          soils:
            - {id: '1', type: loam, void_ratio: 0.5, poisson_ratio: 0.5, cone_resistance: 2, compression_index: 0.2,
               undrained_strength: 40, plasticity_index: 20, overburden: 52}
          foundations:
            - id: F1
              type: isolated
              soil: '1'
              width: 2.25
              length: 2.25
              pressure: 200
              settlement_limit: 66.5
              consolidation: {separate: true, thickness: 3, overburden: 20, added_stress: 180, ultimate_pressure: 600}
        examples:
          - {expect: pass, actual: 66.5 mm,
             why: 0.88 × 200 × 2.25 × 0.75 / 18 = 16.5 mm; σp = 210 kPa; 0.025 × 3 m / 1.5 × lg 10 = 50 mm}
          - {set: {'foundations[0].settlement_limit': 66.4}, expect: fail}
          - set:
              {'soils[0].undrained_strength': 16, 'foundations[0].consolidation.overburden': 21,
               'foundations[0].consolidation.added_stress': 189}
            expect: fail
            actual: 416.5 mm
            why: 84 / 21 = 4; 0.2 × 3 m / 1.5
          - {set: {'soils[0].undrained_strength': 10, 'soils[0].compression_index': null, 'soils[0].liquid_limit': 40},
             expect: fail, actual: 556.5 mm, why: Cc = 0.27}
          - {set: {'soils[0].undrained_strength': 16, 'foundations[0].consolidation.overburden': 20.9}, expect: manual}
          - {set: {'soils[0].overburden': 52.5}, expect: manual, why: 210 / 52.5 = 4}
          - {set: {'foundations[0].consolidation.ultimate_pressure': 599}, expect: manual}
          - {set: {'foundations[0].length': 23}, expect: manual}
          - {set: {'soils[0].type': sand_fine}, expect: manual}
          - {set: {'soils[0].undrained_strength': null}, expect: pass, actual: 66.5 mm, why: σp = 0.35 × 2000 = 700 kPa}
          - {set: {'soils[0].plasticity_index': null}, expect: missing}
          - {set: {'foundations[0].consolidation.separate': false}, expect: not_applicable}

      - id: declared_settlement
        title:
          ru: Осадка, указанная в проекте, не меньше пересчитанной по приложению Д
          en: The settlement that the design states is no less than appendix Д gives
        level: should
        for: f in foundations
        when: settlement_is_split(f) and given(f.settlement)
        require: f.settlement >= foundation_clay_settlement(f)
        base:
          soils:
            - {id: '1', type: loam, void_ratio: 0.5, poisson_ratio: 0.5, cone_resistance: 2, compression_index: 0.2,
               undrained_strength: 40, plasticity_index: 20, overburden: 52}
          foundations:
            - id: F1
              type: isolated
              soil: '1'
              width: 2.25
              length: 2.25
              pressure: 200
              settlement_limit: 66.5
              consolidation: {separate: true, thickness: 3, overburden: 20, added_stress: 180, ultimate_pressure: 600}
        examples:
          - {set: {'foundations[0].settlement': 66.5}, expect: pass, limit: 66.5 mm}
          - {set: {'foundations[0].settlement': 66.4}, expect: warn}
          - {expect: not_applicable}

      - id: layer
        title:
          ru: Сжимаемый слой и напряжения в нём назначены верно
          en: The compressible layer and its stresses are rightly chosen
        when: any(settlement_is_split(f) for f in foundations)
        manual:
          ru: >-
            Жёсткий ли фундамент, охватывает ли принятый слой всю сжимаемую толщу и отвечают ли напряжения в нём разрезу
            и нагрузке?
          en: >-
            Is the foundation rigid, does the adopted layer span the whole compressible depth, and do its stresses match
            the ground and the load?
        base:
          foundations: [{id: F1, type: strip, consolidation: {separate: true}}, {id: F2, type: piles}]
        examples:
          - {expect: manual}
          - {set: {'foundations[0].consolidation.separate': false}, expect: not_applicable}
