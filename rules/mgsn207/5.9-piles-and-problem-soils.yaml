tables:
  consistency_by_liquidity_index:
    source: ГОСТ 25100
    title: {ru: Консистенция по показателю текучести, en: Consistency by the liquidity index}
    arguments:
      soil: {like: 'soils[].type'}
      IL: {symbol: I_L, title: {ru: показатель текучести, en: liquidity index}}
    result: {like: 'soils[].consistency'}
    rows:
      - [sandy_loam, x < 0, hard]
      - [sandy_loam, 0 <= x <= 1, plastic]
      - [sandy_loam, x > 1, liquid]
      - [[loam, clay], x < 0, hard]
      - [[loam, clay], 0 <= x <= 0.25, semi_hard]
      - [[loam, clay], 0.25 < x <= 0.5, stiff]
      - [[loam, clay], 0.5 < x <= 0.75, soft]
      - [[loam, clay], 0.75 < x <= 1, very_soft]
      - [[loam, clay], x > 1, liquid]
    note:
      ru: В МГСН этих границ нет, они взяты по ГОСТ 25100-2011 и служат только для сверки указанной консистенции.
      en: >-
        The MGSN does not give these bounds. They follow ГОСТ 25100-2011, and serve only to cross-check the stated
        consistency.

formulas:
  soil_consistency:
    title: {ru: Консистенция глинистого грунта, en: Consistency of the clayey soil}
    parameters:
      s: {item: soils}
    valid:
      - holds: >-
          not given(s.liquidity_index) or s.consistency == consistency_by_liquidity_index(s.type, s.liquidity_index)
        otherwise:
          ru: Указанная консистенция не соответствует показателю текучести по ГОСТ 25100.
          en: The stated consistency disagrees with the liquidity index by ГОСТ 25100.
    value: s.consistency

  soil_is_sand:
    title: {ru: Грунт — песок, en: The soil is a sand}
    parameters:
      s: {item: soils}
    value: s.type in ['sand_gravelly', 'sand_coarse', 'sand_medium', 'sand_fine', 'sand_silty']

  soil_is_clayey:
    title: {ru: Грунт глинистый, en: The soil is clayey}
    parameters:
      s: {item: soils}
    value: s.type in ['sandy_loam', 'loam', 'clay']

  soil_is_organic:
    title: {ru: Грунт органический или органо-минеральный, en: The soil is organic or organo-mineral}
    parameters:
      s: {item: soils}
    value: s.type in ['peat', 'mud'] or ((soil_is_sand(s) or soil_is_clayey(s)) and 'organic' in s.special)

  soil_is_specific:
    source: п. 5.14
    title: {ru: Грунт относится к специфическим, en: The soil is a problem soil}
    parameters:
      s: {item: soils}
    value: >-
      s.type == 'fill' or soil_is_organic(s) or (soil_is_sand(s) and s.density == 'loose') or (soil_is_clayey(s) and
      (soil_consistency(s) in ['very_soft', 'liquid'] or 'swelling' in s.special or 'frost_heaving' in s.special))

  soil_is_above_foundations:
    title: {ru: Грунт целиком залегает выше подошвы фундаментов, en: The soil lies wholly above the foundations}
    parameters:
      s: {item: soils}
    value: >-
      count(foundations) > 0 and drilled_layers_of(s) > 0
      and deepest_bottom_of(s) <= min(f.depth for f in foundations)

  foundation_is_piled:
    title: {ru: Фундамент свайный или свайно-плитный, en: The foundation has piles}
    parameters:
      f: {item: foundations}
    value: f.type in ['piles', 'piled_raft']

  soil_can_bear_piles:
    source: п. 5.10
    title: {ru: Грунт пригоден как несущий слой для свай, en: The soil is a fit bearing layer for piles}
    parameters:
      s: {item: soils}
    valid:
      - holds: s.type != 'gravel'
        otherwise:
          ru: Крупнообломочные грунты в п. 5.10 не названы; их пригодность оценивает инженер.
          en: Clause 5.10 does not name gravels; an engineer must judge them.
      - holds: not soil_is_clayey(s) or s.consistency != 'plastic'
        otherwise:
          ru: Пластичная супесь может быть и прочнее и слабее тугопластичного грунта; её пригодность оценивает инженер.
          en: A plastic sandy loam may be stiffer or softer than a stiff soil; an engineer must judge it.
    value: >-
      s.density != 'loose' if soil_is_sand(s)
      else soil_consistency(s) in ['hard', 'semi_hard', 'stiff'] if soil_is_clayey(s)
      else s.type not in ['fill', 'topsoil', 'peat', 'mud']

  site_has_geological_hazard:
    source: п. 5.15
    title: {ru: На площадке есть опасные геологические процессы, en: The site has geological hazards}
    value: >-
      site.karst.hazard != 'none'
      or 'landslide' in site.hazards or 'waterlogging' in site.hazards or 'erosion' in site.hazards
      or 'crustal_movement' in site.hazards or 'man_made_changes' in site.hazards

  pile_length_disputes_depth:
    title:
      ru: Глубины скважины хватает по отметке концов свай, но не по их длине
      en: The borehole is deep enough by the depth of the pile tips, but not by the piles' length
    parameters:
      f: {item: foundations}
      b: {item: boreholes}
      below: {symbol: Δh, unit: m, title: {ru: требуемая глубина ниже концов свай, en: depth needed below the tips}}
    value: given(f.piles.length) and f.piles.tip_depth <= sp499.drilled_to(b) - below < f.piles.length

  boreholes_as_deep_as_wide:
    title:
      ru: Число скважин глубиной не менее ширины сооружения
      en: Boreholes at least as deep as the structure is wide
    symbol: {ru: n_скв, en: n_bh}
    value: count(b for b in boreholes if sp499.drilled_to(b) >= structure.width)

  drilled_layers_of:
    title:
      ru: Число слоёв ИГЭ в скважинах
      en: Layers of the soil in the boreholes
    symbol: {ru: n_сл, en: n_l}
    parameters: {s: {item: soils}}
    value: count(l for b in boreholes for l in b.layers if l.soil == s)

  deepest_bottom_of:
    title:
      ru: Наибольшая глубина подошвы ИГЭ
      en: Greatest depth of the soil's base
    symbol: {ru: 'z_н,max', en: 'z_b,max'}
    parameters: {s: {item: soils}}
    value: max(sp499.design_depth(b, l.bottom) for b in boreholes for l in b.layers if l.soil == s)
    unit: m

  soil_is_open_to_water:
    title:
      ru: Грунт заходит ниже уровня воды и не отделён от неё водоупором
      en: The soil reaches below the water level, with no seal between
    parameters:
      b: {item: boreholes}
      s: {item: soils}
      table: {symbol: z_w, unit: m, title: {ru: глубина уровня подземных вод, en: depth of the water table}}
      lowest:
        symbol: {ru: 'z_w,н', en: 'z_w,low'}
        unit: m
        title: {ru: глубина низшего из указанных уровней воды, en: depth of the lowest stated water level}
    let:
      seal:
        title:
          ru: глубина кровли первого водоупора, заходящего ниже уровня воды, а без него — забоя
          en: depth of the first aquiclude that reaches below the water, or else of the end of the log
        symbol: {ru: z_ву, en: z_aq}
        value: >-
          min([k.top for k in b.layers if k.soil.type in ['loam', 'clay'] and sp499.design_depth(b, k.bottom) > table] +
          [last(b.layers).bottom])
    value: any(l.soil == s and l.top <= seal and sp499.design_depth(b, l.bottom) - 0.5 m > lowest for l in b.layers)

  soil_is_under_water:
    title: {ru: Грунт в скважине заходит ниже уровня подземных вод, en: The soil in a borehole reaches below the groundwater}
    parameters: {b: {item: boreholes}, s: {item: soils}}
    let:
      foot:
        title:
          ru: глубина на 0,5 м выше самой низкой подошвы грунта
          en: depth 0.5 m above the lowest bottom of the soil
        symbol: {ru: z_н, en: z_b}
        value: sp499.design_depth(b, max(l.bottom for l in b.layers if l.soil == s)) - 0.5 m
      aquifers:
        title: {ru: водоносные горизонты с уровнем выше этой глубины, en: aquifers whose level is above that depth}
        value: >-
          [a for a in site.aquifers if (not given(a.highest_level_depth) or a.highest_level_depth < foot) and
          a.level_depth < foot] if given(site.aquifers) else []
    value: >-
      any(soil_is_open_to_water(b, s, z, z) for z in sp499.unlisted_water_depths())
      or any((not a.confined and soil_is_open_to_water(b, s, a.level_depth, lowest))
      or (given(a.roof_depth) and any(l.soil == s and sp499.design_depth(b, l.top) - 1 m <= a.roof_depth
      and sp499.design_depth(b, l.bottom) - 0.5 m > max(a.roof_depth, lowest) for l in b.layers))
      for a in aquifers for lowest in [max(a.level_depth, default(a.highest_level_depth, a.level_depth))])

  sand_is_saturated:
    title: {ru: Песок водонасыщен по описанию или по разрезу, en: The sand is saturated by its label or by the logs}
    parameters: {s: {item: soils}}
    value: >-
      s.moisture == 'saturated' or (given(boreholes) and count(boreholes) > 0
      and any(soil_is_under_water(b, s) for b in boreholes if given(b.layers) and any(l.soil == s for l in b.layers)))
    note:
      ru: >-
        При любом описании мы считаем водонасыщенным песок, который заходит более чем на 0,5 м ниже установившегося
        уровня и не отделён от него водоупором, либо слагает кровлю водоносного горизонта.
      en: >-
        Whatever its label, we take a sand as saturated if it reaches over 0.5 m below the standing level with no seal
        between, or lies at the roof of an aquifer.

volume: survey
clauses:
  - clause: 5.9
    title: {ru: Глубина выработок для свайных фундаментов, en: Depth of boreholes for piled foundations}
    checks:
      - id: depth
        title:
          ru: Скважина пройдена не менее чем на 10 м ниже висячих свай
          en: The borehole goes at least 10 m below friction piles
        for: f in foundations for b in boreholes
        when: foundation_is_piled(f) and f.piles.bearing == 'friction'
        valid:
          - holds: not pile_length_disputes_depth(f, b, 10 m)
            otherwise: &longer_than_deep
              ru: >-
                Длина сваи больше глубины её нижнего конца. Если свая не выступает над землёй, скважина слишком мелкая.
              en: The pile is longer than its tip is deep. Unless it stands above ground, the borehole is too shallow.
        require: b.depth >= sp499.depth_in_borehole(b, f.piles.tip_depth) + 10 m
        action:
          ru: углубить скважины или пройти дополнительные до требуемой глубины
          en: deepen the boreholes, or drill more, to the required depth
        note: &every_borehole
          ru: Каждая скважина проекта сверяется с каждым свайным фундаментом.
          en: Every borehole of the project is compared with every piled foundation.
      - id: deep_half
        title:
          ru: При высоте более 12 этажей не менее половины скважин имеют глубину не меньше ширины объекта
          en: Above 12 storeys, at least half the boreholes are as deep as the structure is wide
        when: >-
          structure.storeys > 12 and any(foundation_is_piled(f) and f.piles.bearing == 'friction' for f in foundations)
        require: boreholes_as_deep_as_wide() >= count(boreholes) / 2
        action:
          ru: дополнить изыскания скважинами требуемой глубины
          en: add boreholes of the required depth to the survey
        note:
          ru: Требование относится только к висячим сваям, о которых говорит это предложение.
          en: The demand covers only friction piles, which its sentence is about.
      - id: piled_raft
        title:
          ru: Под свайно-плитным фундаментом скважина уходит ниже свай на ширину плиты и не менее чем на 15 м
          en: Under a piled raft the borehole goes below the tips by the raft's width, and by 15 m at least
        for: f in foundations for b in boreholes
        when: f.type == 'piled_raft'
        valid:
          - {holds: 'not pile_length_disputes_depth(f, b, max(f.width, 15 m))', otherwise: *longer_than_deep}
        require: b.depth >= sp499.depth_in_borehole(b, f.piles.tip_depth) + max(f.width, 15 m)
        action:
          ru: углубить скважины или пройти дополнительные до требуемой глубины
          en: deepen the boreholes, or drill more, to the required depth
        note: *every_borehole
      - id: tested_depth
        title: {ru: Грунты исследованы на ту же глубину, en: The soils are tested to the same depth}
        when: any(f.type == 'piled_raft' or (f.type == 'piles' and f.piles.bearing == 'friction') for f in foundations)
        manual:
          ru: >-
            Охватывают ли отбор образцов и испытания грунтов всю толщу ниже свай, на которую требуется пройти скважины?
          en: Do the sampling and soil tests cover the whole depth below the piles that the boreholes must reach?

  - clause: 5.10
    title: {ru: Несущий слой для свай, en: Bearing layer for piles}
    checks:
      - id: bearing_soil
        title:
          ru: Сваи опираются на скальный грунт, нерыхлый песок или глинистый грунт не слабее тугопластичного
          en: Piles bear on rock, on sand that is not loose, or on clayey soil that is stiff or harder
        for: f in foundations
        when: foundation_is_piled(f)
        require: soil_can_bear_piles(f.piles.tip_soil)
        action:
          ru: изменить длину свай так, чтобы их нижние концы опирались на пригодный грунт
          en: change the length of the piles so that their tips bear on a suitable soil
        note:
          ru: >-
            Перечень пригодных грунтов прочитан как исчерпывающий. Плотность и консистенция берутся из отчёта об
            изысканиях.
          en: The list of fit soils is read as complete. Density and consistency are taken from the survey report.
      - id: bearing_soil_in_borehole
        title:
          ru: На глубине концов свай скважина вскрыла пригодный грунт
          en: The borehole shows a fit soil at the depth of the pile tips
        level: should
        for: f in foundations for b in boreholes
        when: foundation_is_piled(f) and b.depth > sp499.depth_in_borehole(b, f.piles.tip_depth)
        require: >-
          soil_can_bear_piles(first(l.soil for l in b.layers if l.bottom > sp499.logged_depth(b, f.piles.tip_depth)))
        action:
          ru: изменить длину свай так, чтобы их нижние концы опирались на пригодный грунт
          en: change the length of the piles so that their tips bear on a suitable soil
        note:
          ru: >-
            Скважина может лежать в стороне от фундамента, поэтому расхождение даёт только предупреждение. На границе
            слоёв берётся нижний.
          en: >-
            The borehole may lie away from the foundation, so a mismatch only warns. At a boundary the lower layer
            counts.

  - clause: 5.11
    title: {ru: Дополнительные исследования для подземных сооружений, en: Further tests for underground structures}
    informative:
      ru: Лишь допускает дополнительные испытания и геофизику по специальному заданию.
      en: Only permits further tests and geophysics under a special brief.

  - clause: 5.12
    title: {ru: Задачи экологических изысканий, en: Aims of the environmental survey}
    checks:
      - id: studies
        title:
          ru: Экологические изыскания охватывают загрязнение участка, радон и прогноз влияния на среду
          en: The environmental survey covers pollution of the site, radon and a forecast of the effect
        basis: declared
        answers: mgsn207:5.12/aims
        let:
          complete:
            title:
              ru: Оценены радиоактивное, химическое и бактериологическое загрязнение и радон, дан прогноз
              en: Radioactive, chemical and bacterial pollution and radon are assessed, with a forecast
            value: >-
              'environmental_survey' in documents and 'environmental_forecast' in documents
              and 'radioactivity' in survey.works and 'toxic_chemicals' in survey.works
              and 'bacteria' in survey.works and 'radon' in survey.works
          absent:
            title: {ru: Экологических изысканий нет, en: There is no environmental survey}
            value: >-
              'environmental_survey' not in documents
              and all(w not in ['radioactivity', 'toxic_chemicals', 'bacteria', 'radon'] for w in survey.works)
        when: complete or absent
        require: complete
        note:
          ru: Трём задачам пункта отвечают оценка загрязнения (а), оценка радоноопасности (б) и прогноз (в).
          en: The clause's three aims are met by the tests of pollution (а), the radon survey (б) and the forecast (в).
      - id: aims
        title:
          ru: Экологические изыскания дают данные для проекта
          en: The environmental survey gives the data for design
        manual:
          ru: >-
            Достаточно ли экологических изысканий, чтобы привести участок к санитарным нормам, запроектировать защиту от
            радона и оценить воздействие объекта на среду?
          en: >-
            Is the environmental survey enough to bring the site up to sanitary standards, to design radon protection,
            and to assess the project's effect on the environment?

  - clause: 5.13
    title: {ru: Изыскания при реконструкции, en: Survey for reconstruction}
    checks:
      - id: works
        title:
          ru: Установлены изменения грунтовых условий и причины деформаций, обследованы фундаменты
          en: Changes in the ground and causes of deformation are established, and the foundations inspected
        basis: declared
        when: structure.works == 'reconstruction'
        require: >-
          'ground_changes' in survey.works and 'deformation_causes' in survey.works and 'foundation_inspection' in
          survey.works
      - id: actual_properties
        title:
          ru: Фактические характеристики грунтов установлены испытаниями
          en: The soils' present properties are found by tests
        basis: declared
        when: structure.works == 'reconstruction'
        require: >-
          cone_tests_are_made() or 'dynamic_probing' in survey.works or 'plate' in survey.works
          or 'pressuremeter' in survey.works or 'shear' in survey.works or 'triaxial' in survey.works
          or 'uniaxial' in survey.works or 'oedometer' in survey.works
        action:
          ru: выполнить хотя бы один из этих видов испытаний и представить результаты
          en: carry out at least one of these kinds of test, and submit the results
      - id: trial_pits
        title: {ru: Фундаменты вскрыты шурфами, en: The foundations are exposed in trial pits}
        basis: declared
        when: structure.works == 'reconstruction'
        require: count(trial_pits) >= 1
        action:
          ru: вскрыть существующие фундаменты шурфами и представить результаты
          en: expose the existing foundations in trial pits, and submit the results
      - id: pit_depth
        title: {ru: 'Дно шурфа на 0,5–1 м ниже подошвы фундамента', en: The trial pit ends 0.5 to 1 m below the footing}
        for: p in trial_pits
        when: structure.works == 'reconstruction'
        require: p.footing_depth + 0.5 m <= p.depth <= p.footing_depth + 1 m
        action: {ru: выполнить шурфы требуемой глубины, en: dig the trial pits to the required depth}
        note:
          ru: Обязательны обе границы, так как лишняя глубина ослабляет основание.
          en: Both bounds bind, since extra depth weakens the footing's base.
      - id: pit_samples
        title:
          ru: Монолиты отобраны из-под подошвы и из стенок шурфа
          en: Samples are taken from under the footing and from the pit's walls
        basis: declared
        for: p in trial_pits
        when: structure.works == 'reconstruction'
        require: "'under_base' in p.samples and 'wall' in p.samples"
        action:
          ru: отобрать монолиты и из-под подошвы фундамента, и из стенок шурфа
          en: take block samples both from under the base and from the walls of the pit
      - id: pit_protection
        title:
          ru: 'В шурфах основание защищено от разрыхления, замачивания и промерзания'
          en: 'In trial pits the base is kept from loosening, soaking and frost'
        basis: declared
        when: structure.works == 'reconstruction'
        require: "'trial_pit_protection' in survey.works"

  - clause: 5.14
    title: {ru: Специфические грунты, en: Problem soils}
    checks:
      - id: direct_tests
        title:
          ru: Характеристики специфического грунта получены из испытаний
          en: A problem soil's properties come from tests
        basis: declared
        for: s in soils
        when: soil_is_specific(s)
        let:
          tested:
            title:
              ru: источники характеристик, считающиеся испытаниями
              en: sources of properties that count as tests
            value: '[''tests'', ''cone_moscow'', ''cone_other'']'
        require: >-
          (s.modulus_source in tested or (s.modulus_source == 'none' and not (given(s.modulus) or
          soil_carries_foundation(s)))) and (s.strength_source in tested or (s.strength_source == 'none' and not
          (given(s.friction_angle) or given(s.cohesion) or soil_carries_foundation(s))))
        action:
          ru: определить характеристики этого грунта испытаниями и уточнить основанные на них расчёты
          en: find the properties of this soil by tests, and revise the calculations that rest on them
        note:
          ru: >-
            Зондирование считается непосредственным испытанием. Характеристика может не назначаться только грунту, на
            который не опирается фундамент.
          en: >-
            A cone test counts as a direct test. A property may be left unassigned only for a soil on which no
            foundation bears.
      - id: vibrocreep
        title:
          ru: Исследована виброползучесть водонасыщенных мелких и пылеватых песков и грунтов с органикой
          en: Saturated fine and silty sands and organic soils are studied for creep under vibration
        basis: declared
        when: >-
          any(((s.type in ['sand_fine', 'sand_silty'] and sand_is_saturated(s)) or soil_is_organic(s))
          and not soil_is_above_foundations(s) for s in soils)
        require: "'vibrocreep' in survey.works"
        note: &in_base
          ru: К основанию отнесён каждый грунт, кроме тех, что по скважинам целиком лежат выше подошвы всех фундаментов.
          en: Every soil counts as part of the base, unless the boreholes show it wholly above all the foundations.
      - id: quicksand
        title:
          ru: Исследованы плывунные свойства водонасыщенных пылеватых песков
          en: Saturated silty sands are studied for running
        basis: declared
        when: >-
          any(s.type == 'sand_silty' and sand_is_saturated(s) and not soil_is_above_foundations(s) for s in soils)
        require: "'quicksand' in survey.works"
        note: *in_base

  - clause: 5.15
    title: {ru: Опасные геологические процессы, en: Geological hazards}
    informative:
      ru: Перечисляет опасные процессы. Перечень используется в пп. 4.5 и 5.8.
      en: Lists the hazards. Clauses 4.5 and 5.8 use the list.
