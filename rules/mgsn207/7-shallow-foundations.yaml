tables:
  base_soil_group:
    title: {ru: Группа грунта основания, en: Group of the soil}
    arguments:
      soil: {like: 'soils[].type'}
    result:
      choices: {sand: песок, gravel: крупнообломочный, clayey: глинистый, organic: органический или органо-минеральный, rock: скальный, other: прочий}
    rows:
      - [[sand_gravelly, sand_coarse, sand_medium, sand_fine, sand_silty], sand]
      - [gravel, gravel]
      - [[sandy_loam, loam, clay], clayey]
      - [[peat, mud, topsoil], organic]
      - [[limestone, dolomite, chalk, marl, gypsum, anhydrite, rock_salt, rock], rock]
      - [any, other]
    examples:
      - {inputs: {soil: sand_gravelly}, expect: sand}
      - {inputs: {soil: sand_coarse}, expect: sand}
      - {inputs: {soil: sand_medium}, expect: sand}
      - {inputs: {soil: sand_fine}, expect: sand}
      - {inputs: {soil: sand_silty}, expect: sand}
      - {inputs: {soil: gravel}, expect: gravel}
      - {inputs: {soil: sandy_loam}, expect: clayey}
      - {inputs: {soil: loam}, expect: clayey}
      - {inputs: {soil: clay}, expect: clayey}
      - {inputs: {soil: peat}, expect: organic}
      - {inputs: {soil: mud}, expect: organic}
      - {inputs: {soil: topsoil}, expect: organic}
      - {inputs: {soil: limestone}, expect: rock}
      - {inputs: {soil: dolomite}, expect: rock}
      - {inputs: {soil: chalk}, expect: rock}
      - {inputs: {soil: marl}, expect: rock}
      - {inputs: {soil: gypsum}, expect: rock}
      - {inputs: {soil: anhydrite}, expect: rock}
      - {inputs: {soil: rock_salt}, expect: rock}
      - {inputs: {soil: rock}, expect: rock}
      - {inputs: {soil: fill}, expect: other}

  improvement_kind:
    title: {ru: Группа способов преобразования грунта, en: Kind of ground improvement}
    arguments:
      method: {like: 'improvements[].method'}
    result:
      choices: {compaction: уплотнение или подушка, cement: цементация, chemical: химическое закрепление, mixing: перемешивание или геокомпозит, other: прочие}
    rows:
      - [[compaction, cushion], compaction]
      - [cementation, cement]
      - [[silicate_two_shot, silicate_fluosilicic, silicate_gas, silicate_aluminate, resin, other_chemical], chemical]
      - [[mixing, geocomposite], mixing]
      - [any, other]
    examples:
      - {inputs: {method: compaction}, expect: compaction}
      - {inputs: {method: cushion}, expect: compaction}
      - {inputs: {method: cementation}, expect: cement}
      - {inputs: {method: silicate_two_shot}, expect: chemical}
      - {inputs: {method: silicate_fluosilicic}, expect: chemical}
      - {inputs: {method: silicate_gas}, expect: chemical}
      - {inputs: {method: silicate_aluminate}, expect: chemical}
      - {inputs: {method: resin}, expect: chemical}
      - {inputs: {method: other_chemical}, expect: chemical}
      - {inputs: {method: mixing}, expect: mixing}
      - {inputs: {method: geocomposite}, expect: mixing}
      - {inputs: {method: sand_piles}, expect: other}

formulas:
  shallow_type:
    title: {ru: Фундамент мелкого заложения, en: The foundation is shallow}
    parameters:
      type: {like: 'foundations[].type'}
    value: type in ['isolated', 'strip', 'raft']
    examples:
      - {inputs: {type: isolated}, expect: true}
      - {inputs: {type: strip}, expect: true}
      - {inputs: {type: raft}, expect: true}
      - {inputs: {type: piled_raft}, expect: false}

  raft_pressure_within_resistance:
    source: (7.1)
    title: {ru: Давление под плитой не превышает R0, en: The pressure under the raft is within R0}
    parameters:
      p: {unit: kPa, min: 0, title: {ru: среднее давление под плитой, en: mean pressure under the raft}}
      R0: {unit: kPa, above: 0, title: {ru: расчётное сопротивление по приложению Г, en: design resistance by appendix Г}}
    value: p <= R0
    examples:
      - {inputs: {p: 270, R0: 270}, expect: true}
      - {inputs: {p: 271, R0: 270}, expect: false}

  soil_needs_improvement:
    source: п. 7.6
    title: {ru: Грунт слабый или сильнонабухающий, en: The soil is weak or swells strongly}
    parameters:
      soil: {item: soils}
    let:
      group: base_soil_group(soil.type)
    value: >-
      group == 'organic'
      or (group == 'sand' and (soil.density == 'loose' or 'organic' in soil.special))
      or (group == 'clayey' and (soil.consistency in ['very_soft', 'liquid'] or 'organic' in soil.special
      or ('swelling' in soil.special and soil.highly_swelling)))

  improvement_is_listed:
    source: п. 7.6
    title: {ru: Способ назван в п. 7.6 для этого грунта, en: Clause 7.6 names the method for this soil}
    parameters:
      g: {item: improvements}
    value: >-
      g.method in ['cushion', 'sand_piles']
      or (g.method == 'compaction' and g.soil.type in ['sand_fine', 'sand_silty'] and g.soil.density == 'loose' and g.soil.dry_density <= 1.65 t/m3)
      or (improvement_kind(g.method) in ['cement', 'chemical', 'mixing'] and base_soil_group(g.soil.type) in ['sand', 'gravel'] and g.soil.permeability > 0.5 m/day)

  listed_improvements_under:
    title: {ru: Число подходящих мероприятий для грунта под подошвой, en: Suitable measures for the soil under the base}
    parameters:
      f: {item: foundations}
    value: count(g for g in improvements if g.soil == f.soil and f in g.foundations and improvement_is_listed(g))

  compacted_without_tests:
    source: п. 7.8
    title: {ru: Грунт уплотняется без лабораторных и полевых испытаний, en: The soil is compacted with no laboratory or field tests}
    parameters:
      g: {item: improvements}
    value: improvement_kind(g.method) == 'compaction' and 'laboratory' not in g.tests and 'field' not in g.tests

clauses:
  - clause: '7.1'
    title: {ru: Глубина заложения и табличное сопротивление R0, en: Depth of the base and the tabulated resistance R0}
    checks:
      - id: depth
        title: {ru: Глубина заложения назначена по СНиП 2.02.01, en: The depth of the base follows SNiP 2.02.01}
        when: any(shallow_type(f.type) for f in foundations)
        manual:
          ru: Назначена ли глубина заложения по СНиП 2.02.01, с учётом промерзания, грунтов, подземных вод и соседних фундаментов?
          en: Does the depth of the bases follow SNiP 2.02.01, allowing for frost, the soils, groundwater and adjoining foundations?
        examples:
          - {set: {foundations: [{type: strip}, {type: piles}]}, expect: manual}
          - {set: {foundations: [{type: piles}]}, expect: not_applicable}

      - id: category
        title:
          ru: R0 из таблиц или по зондированию принимают как окончательное только при геотехнической категории 1
          en: R0 from tables or cone tests is final only in geotechnical category 1
        for: f in foundations
        when: shallow_type(f.type) and f.resistance_method != 'calculation'
        require: structure.geotechnical_category == 1
        base:
          foundations: [{id: F1, type: strip, resistance_method: table}]
        examples:
          - {expect: fail}
          - {set: {structure.geotechnical_category: 1}, expect: pass}
          - {set: {'foundations[0].resistance_method': cone}, expect: fail}
          - {set: {'foundations[0].resistance_method': null}, expect: missing}
          - {set: {'foundations[0].resistance_method': calculation}, expect: not_applicable}
          - {set: {'foundations[0].type': piles}, expect: not_applicable}

      - id: pressure
        title:
          ru: Давление под подошвой не превышает R0 по приложению Г, принятого как окончательное
          en: The pressure under the base is within R0 of appendix Г where that is final
        for: f in foundations
        when: shallow_type(f.type) and f.resistance_method == 'table'
        require: f.pressure <= tabulated_base_resistance(f.soil)
        base:
          structure: {geotechnical_category: 1}
          soils: [{id: '1', type: sand_medium, density: medium}]
          foundations: [{id: F1, type: strip, soil: '1', resistance_method: table, pressure: 450}]
        examples:
          - {expect: pass, limit: 450 kPa}
          - {set: {'foundations[0].pressure': 451}, expect: fail}
          - {set: {'soils[0].type': sand_fine, 'soils[0].moisture': dry}, expect: fail, limit: 350 kPa}
          - {set: {'soils[0].type': sand_silty, 'soils[0].moisture': moist}, expect: fail, limit: 150 kPa}
          - {set: {'soils[0].type': sand_fine}, expect: missing}
          - {set: {'soils[0].type': clay, 'soils[0].void_ratio': 0.6, 'soils[0].liquidity_index': 0}, expect: pass, limit: 500 kPa}
          - {set: {'soils[0].density': loose}, expect: manual}
          - {set: {'soils[0].type': fill, 'soils[0].density': null}, expect: manual}
          - {set: {'soils[0].type': sand_gravelly, 'soils[0].density': null}, expect: manual}
          - {set: {'foundations[0].resistance_method': calculation}, expect: not_applicable}
          - {set: {'foundations[0].type': piles}, expect: not_applicable}

      - id: cone_pressure
        title:
          ru: Давление под подошвой не превышает R0 по зондированию (приложение Д), принятого как окончательное
          en: The pressure under the base is within R0 from cone tests (appendix Д) where that is final
        for: f in foundations
        let:
          qc: cone_resistance_under_base(f)
          clay: f.soil.type in ['loam', 'clay']
        when: shallow_type(f.type) and f.resistance_method == 'cone'
        valid:
          - holds: clay or (base_soil_group(f.soil.type) == 'sand' and f.soil.type != 'sand_silty')
            otherwise:
              ru: Формулы даны только для глин, суглинков и песков, кроме пылеватых
              en: The formulas cover only clay, loam and sands other than silty
        require: f.pressure <= (base_resistance_cone_clay(qc) if clay else base_resistance_cone_sand(qc))
        note: {ru: Формула выбрана по грунту под подошвой., en: The soil under the base selects the formula.}
        base:
          structure: {geotechnical_category: 1}
          soils: [{id: '1', type: loam, cone_resistance: 2}, {id: '2', type: clay, cone_resistance: 4}]
          boreholes:
            - {id: B1, depth: 9, layers: [{bottom: 3, soil: '1'}, {bottom: 9, soil: '2'}]}
            - {id: B2, depth: 9, layers: [{bottom: 2, soil: '1'}, {bottom: 9, soil: '2'}]}
          foundations: [{id: F1, type: strip, soil: '1', depth: 1.5, width: 2, resistance_method: cone, pressure: 250}]
        examples:
          - {expect: pass, limit: 250 kPa, why: 0.1 × (1.5 × 2 + 0.5 × 4) / 2 MPa}
          - {set: {'foundations[0].pressure': 251, 'soils[0].type': clay, soundings: []}, expect: fail}
          - {set: {'soils[0].type': sand_fine, 'soils[0].cone_resistance': 12}, expect: fail, limit: 240 kPa, why: 0.04 × (0.5 × 12 + 1.5 × 4) / 2 MPa}
          - {set: {soundings: [{points: [{depth: 1, qc: 1}, {depth: 2, qc: 3}, {depth: 4, qc: 5}]}]}, expect: pass, limit: 343.75 kPa, why: 0.1 × (0.5 × 2.5 + 1.5 × 3.75) / 2 MPa}
          - {set: {soundings: [{points: [{depth: 0, qc: 4}, {depth: 5, qc: 4}]}, {points: [{depth: 0, qc: 2}, {depth: 5, qc: 2}]}]}, expect: fail, limit: 200 kPa}
          - {set: {soundings: [{points: [{depth: 1, qc: 4}, {depth: 3, qc: 4}]}]}, expect: manual, why: the sounding stops inside the layer}
          - {set: {soundings: [{id: C1}]}, expect: pass, limit: 250 kPa}
          - {set: {soundings: [{id: C1}, {points: [{depth: 0, qc: 4}, {depth: 5, qc: 4}]}]}, expect: missing}
          - {set: {'soils[0].type': sand_silty, 'soils[0].cone_resistance': 12}, expect: manual}
          - {set: {'soils[0].type': sandy_loam, 'soils[0].cone_resistance': 12}, expect: manual}
          - {set: {'soils[0].type': sand_fine}, expect: manual, why: qc is below 5 MPa}
          - {set: {boreholes: []}, expect: missing}
          - {set: {'foundations[0].resistance_method': table}, expect: not_applicable}
          - {set: {'foundations[0].type': piles}, expect: not_applicable}

  - clause: '7.2'
    title: {ru: Расчёт деформаций, en: Calculation of deformations}
    checks:
      - id: settlement
        title: {ru: Осадка по расчёту проектировщика не превышает предельной, en: The designer's settlement is within the limit}
        basis: declared
        for: f in foundations
        when: shallow_type(f.type) and (given(f.settlement) or f.resistance_method == 'calculation')
        require: f.settlement <= f.settlement_limit
        note:
          ru: >-
            Метод расчёта и предельные значения даны в СНиП 2.02.01, поэтому оба числа берутся из проекта. Пересчитывается
            только осадка по приложению Д. Нужен ли расчёт осадки при окончательном R0, решает эксперт.
          en: >-
            The method and the limits are in SNiP 2.02.01, so the project gives both numbers. Only a settlement by appendix Д
            is recomputed. Where R0 is final, the reviewer judges whether a settlement is needed.
        base:
          foundations: [{id: F1, type: raft, settlement: 100, settlement_limit: 100}]
        examples:
          - {expect: pass, limit: 100 mm}
          - {set: {'foundations[0].settlement': 101}, expect: fail}
          - {set: {'foundations[0].settlement': null, 'foundations[0].resistance_method': calculation}, expect: missing}
          - {set: {'foundations[0].settlement': null, 'foundations[0].resistance_method': table}, expect: not_applicable}
          - {set: {'foundations[0].type': piles}, expect: not_applicable}

      - id: method
        title: {ru: Деформации основания рассчитаны по СНиП 2.02.01, en: Deformations are calculated by SNiP 2.02.01}
        when: any(shallow_type(f.type) for f in foundations)
        manual:
          ru: >-
            Выполнен ли расчёт по деформациям по СНиП 2.02.01: давление в пределах расчётного сопротивления, осадки, их разность
            и крен в пределах допустимых? Если расчёта нет, разрешает ли это СНиП?
          en: >-
            Are deformations checked by SNiP 2.02.01, with the pressure within the design resistance, and settlement, its
            differences and tilt within their limits? If they are not, does the SNiP allow that?
        examples:
          - {set: {foundations: [{type: strip}, {type: piles}]}, expect: manual}
          - {set: {foundations: [{type: piles}]}, expect: not_applicable}

  - clause: '7.3'
    title: {ru: Предварительный размер плиты, en: First sizing of a raft}
    checks:
      - id: pressure
        title:
          ru: Среднее давление под плитой не превышает R0 по приложению Г
          en: The mean pressure under a raft is within R0 of appendix Г
        level: should
        for: f in foundations
        when: f.type == 'raft'
        require: f.pressure <= tabulated_base_resistance(f.soil)
        note:
          ru: >-
            Условие (7.1) задаёт лишь предварительный размер, поэтому превышение даёт предупреждение. Если R0 принято
            как окончательное, превышение нарушает п. 7.1.
          en: Condition (7.1) only sizes a first draft, so an excess warns. Where R0 is taken as final, an excess fails under 7.1.
        base:
          soils: [{id: '1', type: loam, void_ratio: 0.6, liquidity_index: 0.5}]
          foundations: [{id: F1, type: raft, soil: '1', pressure: 270}]
        examples:
          - {expect: pass, limit: 270 kPa, why: the mean of 325 and 215 kPa}
          - {set: {'foundations[0].pressure': 271}, expect: warn}
          - {set: {'foundations[0].pressure': 280}, expect: warn}
          - {set: {'soils[0].void_ratio': 1.2}, expect: manual}
          - {set: {'foundations[0].type': strip}, expect: not_applicable}

  - clause: '7.4'
    title: {ru: Упрощения в расчёте плиты, en: Simplifications in the analysis of a raft}
    informative:
      ru: Пункт только разрешает упрощения — не учитывать трение по подошве, приближённо учитывать нелинейность, считать конструкции упругими.
      en: The clause only permits simplifications, namely no shear on the base, approximate non-linearity and an elastic structure.

  - clause: '7.5'
    title: {ru: 'Расчёт системы «основание — фундамент — сооружение»', en: 'Analysis of ground, foundation and structure'}
    checks:
      - id: sequence
        title: {ru: Расчёт учитывает последовательность возведения, en: The analysis follows the order of construction}
        when: any(shallow_type(f.type) for f in foundations)
        manual:
          ru: Учтена ли очерёдность возведения в расчёте основания, фундамента и сооружения, совместном или раздельном?
          en: Does the analysis of ground, foundation and structure, joint or by parts, follow the order of construction?
        examples:
          - {set: {foundations: [{type: strip}, {type: piles}]}, expect: manual}
          - {set: {foundations: [{type: piles}]}, expect: not_applicable}

  - clause: '7.6'
    title: {ru: Выбор способа улучшения основания, en: Choice of ground improvement}
    checks:
      - id: weak_soil
        title:
          ru: На слабом или сильнонабухающем грунте предусмотрены подушка, сваи либо подходящее ему уплотнение или закрепление
          en: Weak or strongly swelling soil has a cushion, piles, or compaction or stabilisation that suits it
        for: f in foundations
        when: shallow_type(f.type) and soil_needs_improvement(f.soil)
        valid:
          - holds: listed_improvements_under(f) > 0 or not any(g.soil == f.soil and f in g.foundations for g in improvements)
            otherwise:
              ru: Грунт преобразуется способом, который для него в п. 7.6 не назван
              en: The soil is improved by a method that 7.6 does not name for it
        require: listed_improvements_under(f) >= 1
        note:
          ru: Принято, что слабый или сильнонабухающий грунт непосредственно под подошвой всегда требует улучшения.
          en: Weak or strongly swelling soil right under a base is taken always to need improvement.
        base:
          soils: [{id: '1', type: sand_fine, density: loose, special: [], dry_density: 1.65, permeability: 0.51}, {id: '2', type: peat}]
          foundations: [{id: F1, type: strip, soil: '1'}]
          improvements: [{id: G1, method: cushion, soil: '1', foundations: [F1]}]
        examples:
          - {expect: pass}
          - {set: {improvements: []}, expect: fail}
          - {set: {improvements: null}, expect: missing}
          - {set: {'improvements[0].foundations': []}, expect: fail}
          - {set: {'improvements[0].soil': '2'}, expect: fail}
          - {set: {'foundations[0].soil': '2'}, expect: fail}
          - {set: {'improvements[0].method': sand_piles}, expect: pass}
          - {set: {'improvements[0].method': compaction}, expect: pass}
          - {set: {'improvements[0].method': compaction, 'soils[0].type': sand_silty}, expect: pass}
          - {set: {'improvements[0].method': compaction, 'soils[0].dry_density': 1.66}, expect: manual}
          - {set: {'improvements[0].method': compaction, 'soils[0].type': sand_coarse}, expect: manual}
          - {set: {'improvements[0].method': resin}, expect: pass}
          - {set: {'improvements[0].method': cementation}, expect: pass}
          - {set: {'improvements[0].method': mixing}, expect: pass}
          - {set: {'improvements[0].method': mixing, 'soils[0].permeability': 0.5}, expect: manual}
          - {set: {'improvements[0].method': mixing, 'soils[0].type': loam, 'soils[0].consistency': very_soft}, expect: manual}
          - {set: {'soils[0].type': sandy_loam, 'soils[0].consistency': liquid}, expect: pass}
          - {set: {'soils[0].density': medium, 'soils[0].special': [organic]}, expect: pass}
          - {set: {'soils[0].type': clay, 'soils[0].consistency': stiff, 'soils[0].special': [organic]}, expect: pass}
          - {set: {'soils[0].type': clay, 'soils[0].consistency': hard, 'soils[0].special': [swelling], 'soils[0].highly_swelling': true}, expect: pass}
          - {set: {'soils[0].type': clay, 'soils[0].consistency': hard, 'soils[0].special': [swelling], 'soils[0].highly_swelling': false}, expect: not_applicable}
          - {set: {'soils[0].type': clay, 'soils[0].consistency': soft}, expect: not_applicable}
          - {set: {'soils[0].type': clay}, expect: missing}
          - {set: {'soils[0].density': medium}, expect: not_applicable}
          - {set: {'foundations[0].type': piles}, expect: not_applicable}

      - id: weak_soil_below
        title: {ru: Слабый подстилающий слой учтён при выборе мероприятий, en: The measures allow for a weak layer lower down}
        when: any(shallow_type(f.type) and f.weaker_soil_below for f in foundations)
        manual:
          ru: >-
            Если подстилающий слой в пределах сжимаемой толщи слабый или сильнонабухающий, предусмотрены ли для него
            подушка, песчаные сваи, уплотнение или закрепление?
          en: >-
            If the lower layer is weak or swells strongly and lies within the compressible depth, does it have a cushion,
            sand piles, compaction or stabilisation?
        base:
          foundations: [{id: F1, type: raft, weaker_soil_below: true}, {id: F2, type: piles, weaker_soil_below: true}]
        examples:
          - {expect: manual}
          - {set: {'foundations[0].weaker_soil_below': false}, expect: not_applicable}

      - id: permeability
        title:
          ru: Несвязный грунт закрепляют инъекцией при коэффициенте фильтрации более 0,5 м/сут
          en: Cohesionless soil is grouted only where its permeability is over 0.5 m/day
        for: g in improvements
        when: improvement_kind(g.method) in ['cement', 'chemical'] and base_soil_group(g.soil.type) in ['sand', 'gravel']
        valid:
          - holds: g.method != 'silicate_aluminate' or not 0.1 m/day <= g.soil.permeability <= 0.5 m/day
            otherwise:
              ru: Приложение Е допускает этот способ от 0,1 м/сут, а п. 7.6 требует более 0,5 м/сут
              en: Appendix Е allows this method from 0.1 m/day, but 7.6 asks for over 0.5 m/day
        require: g.soil.permeability > 0.5 m/day
        base:
          soils: [{id: '1', type: sand_fine, permeability: 0.51}]
          improvements: [{id: G1, method: resin, soil: '1'}]
        examples:
          - {expect: pass, limit: 0.5 m/day}
          - {set: {'soils[0].permeability': 0.5}, expect: fail}
          - {set: {'improvements[0].method': cementation, 'soils[0].type': gravel}, expect: pass}
          - {set: {'improvements[0].method': silicate_aluminate}, expect: pass}
          - {set: {'improvements[0].method': silicate_aluminate, 'soils[0].permeability': 0.5}, expect: manual}
          - {set: {'improvements[0].method': silicate_aluminate, 'soils[0].permeability': 0.1}, expect: manual}
          - {set: {'improvements[0].method': silicate_aluminate, 'soils[0].permeability': 0.099}, expect: fail}
          - {set: {'improvements[0].method': mixing}, expect: not_applicable}
          - {set: {'soils[0].type': loam}, expect: not_applicable}

      - id: rock
        title: {ru: Трещиноватый скальный грунт улучшают цементацией, en: Fissured rock is improved by cement injection}
        for: g in improvements
        when: base_soil_group(g.soil.type) == 'rock' and g.method != 'cushion'
        require: g.method == 'cementation'
        note:
          ru: Подушка на скальном грунте его свойств не меняет и здесь не проверяется.
          en: A cushion on rock does not change the rock, and is not checked here.
        base:
          soils: [{id: '1', type: limestone}]
          improvements: [{id: G1, method: cementation, soil: '1'}]
        examples:
          - {expect: pass}
          - {set: {'improvements[0].method': resin}, expect: fail}
          - {set: {'improvements[0].method': cushion}, expect: not_applicable}
          - {set: {'soils[0].type': sand_fine}, expect: not_applicable}

      - id: other_method
        title: {ru: 'Способ, не названный в норме для данного грунта, обоснован', en: A method that the code does not name for the soil is justified}
        for: g in improvements
        when: g.use not in ['backfill', 'unbuilt'] and base_soil_group(g.soil.type) != 'rock' and not improvement_is_listed(g)
        manual:
          ru: Для этого грунта выбранный способ в п. 7.6 не назван. Обосновано ли, что он даст нужные прочность и модуль деформации?
          en: Clause 7.6 does not name this method for this soil. Is it shown to give the strength and stiffness needed?
        base:
          soils: [{id: '1', type: fill}]
          improvements: [{id: G1, method: compaction, soil: '1', use: foundations}]
        examples:
          - {expect: manual}
          - {set: {'improvements[0].use': backfill}, expect: not_applicable}
          - {set: {'improvements[0].use': unbuilt}, expect: not_applicable}
          - {set: {'improvements[0].method': cementation, 'soils[0].type': limestone}, expect: not_applicable}
          - {set: {'improvements[0].method': cementation, 'soils[0].type': gravel, 'soils[0].permeability': 90}, expect: not_applicable}

  - clause: '7.7'
    title: {ru: Опытные работы, en: Trial works}
    checks:
      - id: trial
        title:
          ru: При геотехнической категории 3 выбранный способ преобразования грунтов проверяют опытными работами
          en: In geotechnical category 3 the chosen method of improvement is tried on site
        basis: declared
        for: g in improvements
        when: structure.geotechnical_category == 3
        require: "'trial' in g.tests"
        base:
          structure: {geotechnical_category: 3}
          improvements: [{id: G1, tests: [trial]}]
        examples:
          - {expect: pass}
          - {set: {'improvements[0].tests': [laboratory]}, expect: fail}
          - {set: {structure.geotechnical_category: 2}, expect: not_applicable}

      - id: grouting_trial
        title:
          ru: При геотехнической категории 3 для цементации предусмотрен опытный участок
          en: In geotechnical category 3 a grouted zone has a trial site
        for: g in groutings
        when: structure.geotechnical_category == 3
        require: g.trial_sites >= 1
        note:
          ru: Противокарстовая цементация тоже считается преобразованием свойств грунтов.
          en: Grouting against karst also counts as ground improvement.
        base:
          structure: {geotechnical_category: 3}
          groutings: [{id: G1, trial_sites: 1}]
        examples:
          - {expect: pass}
          - {set: {'groutings[0].trial_sites': 0}, expect: fail}
          - {set: {structure.geotechnical_category: 2}, expect: not_applicable}

  - clause: '7.8'
    title: {ru: Степень уплотнения и свойства уплотнённого грунта, en: Degree of compaction and properties of compacted soil}
    checks:
      - id: category
        title:
          ru: Свойства уплотнённого грунта принимают без испытаний только при геотехнической категории 1
          en: The properties of compacted soil are taken without tests only in geotechnical category 1
        for: g in improvements
        when: compacted_without_tests(g)
        require: structure.geotechnical_category == 1
        note:
          ru: Достаточно лабораторных или полевых испытаний. Принятые без них значения проверяются по приложению Е.
          en: Either laboratory or field tests suffice. Values taken without them are checked under appendix Е.
        base:
          improvements: [{id: G1, method: compaction, tests: []}]
        examples:
          - {expect: fail}
          - {set: {structure.geotechnical_category: 1}, expect: pass}
          - {set: {'improvements[0].tests': [laboratory]}, expect: not_applicable}
          - {set: {'improvements[0].tests': [field]}, expect: not_applicable}
          - {set: {'improvements[0].method': resin}, expect: not_applicable}

      - id: degree
        title: {ru: Степень уплотнения отвечает условиям работы грунта, en: The degree of compaction suits the soil's service}
        when: any(improvement_kind(g.method) == 'compaction' for g in improvements)
        manual:
          ru: Учтены ли при выборе степени уплотнения назначение грунта, нагрузки, возможные увлажнение и промерзание, климат и условия работ?
          en: Does the degree of compaction allow for the soil's use, the loads, wetting and frost, the climate and the working conditions?
        examples:
          - {set: {improvements: [{method: cushion}, {method: resin}]}, expect: manual}
          - {set: {improvements: [{method: resin}]}, expect: not_applicable}

  - clause: '7.9'
    title: {ru: Фундаменты и конструкции из закреплённого грунта, en: Foundations and members of stabilised soil}
    checks:
      - id: flexible
        title:
          ru: Химически закреплённый грунт не служит гибким фундаментом или гибкой конструкцией
          en: Chemically stabilised soil does not serve as a flexible foundation or member
        for: g in improvements
        when: improvement_kind(g.method) == 'chemical'
        require: g.use != 'flexible_member'
        base:
          improvements: [{id: G1, method: resin, use: rigid_member}]
        examples:
          - {expect: pass}
          - {set: {'improvements[0].use': flexible_member}, expect: fail}
          - {set: {'improvements[0].use': flexible_member, 'improvements[0].method': mixing}, expect: not_applicable}

      - id: properties
        title: {ru: Способ закрепления даёт нужные свойства грунта, en: The method of stabilisation gives the properties needed}
        when: any(improvement_kind(g.method) in ['cement', 'chemical', 'mixing'] for g in improvements)
        manual:
          ru: Подтверждено ли, что закреплённый грунт получит прочность и другие свойства, принятые в расчёте фундаментов и подземных конструкций?
          en: Is the stabilised soil shown to reach the strength and other properties that the foundations and buried members rely on?
        examples:
          - {set: {improvements: [{method: cushion}, {method: resin}]}, expect: manual}
          - {set: {improvements: [{method: cementation}]}, expect: manual}
          - {set: {improvements: [{method: mixing}]}, expect: manual}
          - {set: {improvements: [{method: cushion}]}, expect: not_applicable}
