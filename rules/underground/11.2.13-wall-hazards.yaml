formulas:
  pit_may_freeze_and_heave:
    title:
      ru: Выше дна котлована есть пучинистый грунт
      en: Soil that heaves in frost lies above the bottom of the pit
    parameters: {e: {item: excavations}}
    value: >-
      any(layer.top < e.depth and 'frost_heaving' in layer.soil.special for b in boreholes for layer in b.layers)
      or (all(last(b.layers).bottom < e.depth for b in boreholes) and any('frost_heaving' in s.special for s in soils))
    note:
      ru: Если ни одна скважина не доходит до дна котлована, учитывается любой пучинистый ИГЭ.
      en: If no borehole reaches the bottom of the pit, any heaving soil counts.

  pit_water_pipes:
    title: {ru: Подземные водонесущие коммуникации у котлована, en: Buried pipes that carry water near the pit}
    parameters: {e: {item: excavations}}
    value: "[p for p in e.nearby_pipelines if p.medium in ['water', 'sewage', 'heat'] and p.laying == 'buried']"

clauses:
  - clause: 11.2.13
    title: {ru: Переуглубление котлована, en: Overdig}
    checks:
      - id: allowance
        title: {ru: В расчёте ограждения учтено случайное переуглубление, en: The wall is designed for some overdig}
        for: e in excavations
        when: e.wall != 'none'
        require: e.overdig > 0
        note:
          ru: >-
            Учёт обязателен, а величина 0,5 м лишь рекомендована. При бермах указывается меньший из переборов дна и
            бермы.
          en: >-
            Allowing for it binds, and 0.5 m is only advice. With berms, give the lesser of the overdig of the bottom
            and of the berm.
        base:
          excavations: [{id: E1, depth: 10, wall: sheet_piles, overdig: 0.5}]
        examples:
          - {set: {'excavations[0].overdig': 0.01}, expect: pass}
          - {set: {'excavations[0].overdig': 0}, expect: fail}
          - {set: {'excavations[0].wall': none}, expect: not_applicable}
      - id: overdig
        title:
          ru: Переуглубление принято не менее 0,5 м
          en: The overdig is at least 0.5 m
        level: should
        for: e in excavations
        when: e.wall != 'none'
        require: e.overdig >= 0.5 m
        base:
          excavations: [{id: E1, depth: 10, wall: sheet_piles, overdig: 0.5}]
        examples:
          - {expect: pass, limit: 0.5 m}
          - {set: {'excavations[0].overdig': 0.49}, expect: warn}
          - {set: {'excavations[0].overdig': 0.3}, expect: warn}
          - {set: {'excavations[0].wall': none}, expect: not_applicable}

  - clause: 11.2.14
    title: {ru: Морозное пучение, en: Frost heave}
    checks:
      - id: frost
        title: {ru: В расчёте ограждения учтены силы морозного пучения, en: The wall is designed for frost heave}
        basis: declared
        for: e in excavations
        when: e.wall != 'none' and pit_may_freeze_and_heave(e)
        require: >-
          'frost_heave' in e.calculations
        base:
          excavations: [{id: E1, wall: diaphragm, depth: 5.1, calculations: [frost_heave]}]
          soils: [{id: S1, special: []}, {id: S2, special: [frost_heaving]}, {id: S3, special: []}]
          boreholes:
            - {id: B1, layers: [{soil: S1, bottom: 5}, {soil: S2, bottom: 8}]}
            - {id: B2, layers: [{soil: S1, bottom: 3}]}
        examples:
          - {expect: pass}
          - {set: {'excavations[0].calculations': []}, expect: fail}
          - {set: {'excavations[0].wall': none}, expect: not_applicable}
          - {set: {'excavations[0].depth': 5}, expect: not_applicable}
          - set: {'excavations[0].depth': 5, 'soils[1].special': [], 'soils[2].special': [frost_heaving]}
            expect: not_applicable
          - set: {'excavations[0].depth': 8, 'soils[1].special': [], 'soils[2].special': [frost_heaving]}
            expect: not_applicable
          - set: {'excavations[0].depth': 8.1, 'soils[1].special': [], 'soils[2].special': [frost_heaving]}
            expect: pass
          - {set: {'excavations[0].depth': 8.1, 'soils[1].special': []}, expect: not_applicable}
      - id: clayey
        title: {ru: Непучинистость глинистых грунтов обоснована, en: Clayey soils are shown not to heave in frost}
        for: e in excavations
        when: >-
          e.wall != 'none' and 'frost_heave' not in e.calculations and not pit_may_freeze_and_heave(e) and
          any(layer.top < e.depth and mgsn207.soil_is_clayey(layer.soil) for b in boreholes for layer in b.layers)
        manual:
          ru: >-
            Выше дна котлована есть глинистые грунты, которые приложение В считает пучинистыми. Чем обоснован расчёт без
            сил пучения?
          en: >-
            Clayey soils, which appendix В counts as heaving, lie above the bottom of the pit. What justifies leaving
            frost heave out?
        base:
          excavations: [{id: E1, wall: diaphragm, depth: 5.1, calculations: []}]
          soils: [{id: S1, type: sand_coarse, special: []}, {id: S2, type: loam, special: []}]
          boreholes: [{id: B1, layers: [{soil: S1, bottom: 5}, {soil: S2, bottom: 8}]}]
        examples:
          - {expect: manual}
          - {set: {'excavations[0].depth': 5}, expect: not_applicable}
          - {set: {'excavations[0].wall': none}, expect: not_applicable}
          - {set: {'excavations[0].calculations': [frost_heave]}, expect: not_applicable}
          - {set: {'soils[1].special': [frost_heaving]}, expect: not_applicable}

  - clause: 11.2.15
    title: {ru: Аварийный подъём подземных вод, en: Accidental rise of groundwater}
    checks:
      - id: calculated
        title:
          ru: У водонесущих коммуникаций ограждение рассчитано на аварийный подъём воды
          en: Near water pipes the wall is checked for an accidental rise of water
        basis: declared
        for: e in excavations
        when: e.wall != 'none' and count(pit_water_pipes(e)) > 0
        require: >-
          'accidental_water_rise' in e.calculations
        note:
          ru: Зона активных деформаций в тексте не определена; трубы в ней перечисляет проект.
          en: The text does not define the zone of active deformation; the project lists the pipes in it.
        base:
          excavations: [{id: E1, wall: diaphragm, nearby_pipelines: [P1, P2], calculations: [accidental_water_rise]}]
          pipelines:
            - {id: P1, medium: sewage, laying: buried, flow: gravity_constant, top_depth: 2}
            - {id: P2, medium: gas, laying: buried, flow: pressure}
            - {id: P3, medium: water, laying: buried, flow: gravity_periodic, top_depth: 3}
        examples:
          - {expect: pass}
          - {set: {'excavations[0].calculations': []}, expect: fail}
          - {set: {'excavations[0].wall': none}, expect: not_applicable}
          - {set: {'pipelines[0].medium': heat}, expect: pass}
          - {set: {'pipelines[0].medium': water}, expect: pass}
          - {set: {'pipelines[0].laying': above_ground}, expect: not_applicable}
          - {set: {'excavations[0].nearby_pipelines': []}, expect: not_applicable}
      - id: level
        title:
          ru: Аварийный уровень принят у поверхности при напорных трубах и у верха трубы при безнапорных
          en: The accidental level is the ground surface for pressure pipes and the pipe’s top for others
        for: e in excavations
        when: e.wall != 'none' and count(pit_water_pipes(e)) > 0
        require: e.accident_water_depth <= min(0 m if p.flow == 'pressure' else p.top_depth for p in pit_water_pipes(e))
        note: {ru: Глубины отсчитываются от планировочной отметки., en: Depths are below the finished ground level.}
        base:
          excavations: [{id: E1, wall: diaphragm, nearby_pipelines: [P1, P2, P3], accident_water_depth: 2}]
          pipelines:
            - {id: P1, medium: sewage, laying: buried, flow: gravity_constant, top_depth: 2}
            - {id: P2, medium: gas, laying: buried, flow: pressure}
            - {id: P3, medium: water, laying: buried, flow: gravity_periodic, top_depth: 3}
        examples:
          - {expect: pass, limit: 2 m}
          - {set: {'excavations[0].accident_water_depth': 2.1}, expect: fail}
          - {set: {'pipelines[0].flow': pressure, 'excavations[0].accident_water_depth': 0.1}, expect: fail}
          - {set: {'pipelines[0].flow': pressure, 'excavations[0].accident_water_depth': 0}, expect: pass}
          - {set: {'excavations[0].nearby_pipelines': [P1]}, expect: pass}
          - {set: {'excavations[0].nearby_pipelines': [P2]}, expect: not_applicable}
          - {set: {'excavations[0].wall': none}, expect: not_applicable}

  - clause: 11.2.16
    title: {ru: Устойчивость траншеи, en: Stability of a slurry trench}
    checks:
      - id: trench
        title:
          ru: Устойчивость траншеи подтверждена расчётом или сопоставимым опытом
          en: A calculation or comparable experience shows that the trench is stable
        basis: declared
        for: e in excavations
        when: e.wall == 'diaphragm'
        require: >-
          'trench_stability' in e.calculations or 'trench_experience' in documents
        base:
          excavations:
            - id: E1
              wall: diaphragm
              wall_depth: 20
              calculations: [trench_stability]
              trench_loads: [plant, buildings]
          documents: []
          neighbours: [{id: N1, distance: 20}, {id: N2, distance: 50}]
        examples:
          - {expect: pass}
          - {set: {'excavations[0].calculations': []}, expect: fail}
          - {set: {'excavations[0].calculations': [], documents: [trench_experience]}, expect: pass}
          - {set: {'excavations[0].wall': sheet_piles}, expect: not_applicable}
      - id: plant
        title:
          ru: В расчёте траншеи учтена нагрузка от оборудования
          en: The trench is checked with the load of the plant
        basis: declared
        for: e in excavations
        when: e.wall == 'diaphragm' and 'trench_stability' in e.calculations
        require: >-
          'plant' in e.trench_loads
        base:
          excavations:
            - id: E1
              wall: diaphragm
              wall_depth: 20
              calculations: [trench_stability]
              trench_loads: [plant, buildings]
          documents: []
          neighbours: [{id: N1, distance: 20}, {id: N2, distance: 50}]
        examples:
          - {expect: pass}
          - {set: {'excavations[0].wall': sheet_piles}, expect: not_applicable}
          - {set: {'excavations[0].calculations': []}, expect: not_applicable}
          - {set: {'excavations[0].trench_loads': [buildings]}, expect: fail}
      - id: buildings
        title:
          ru: В расчёте траншеи учтена нагрузка от близких зданий
          en: The trench is checked with the load of nearby buildings
        basis: declared
        for: e in excavations
        when: >-
          e.wall == 'diaphragm' and 'trench_stability' in e.calculations and any(n.distance <= e.wall_depth for n in
          neighbours)
        require: >-
          'buildings' in e.trench_loads
        note:
          ru: Расстояния в тексте нет. Близким считается здание не дальше глубины траншеи.
          en: The text gives no distance. A building no farther off than the trench is deep counts as near.
        base:
          excavations:
            - id: E1
              wall: diaphragm
              wall_depth: 20
              calculations: [trench_stability]
              trench_loads: [plant, buildings]
          documents: []
          neighbours: [{id: N1, distance: 20}, {id: N2, distance: 50}]
        examples:
          - {expect: pass}
          - {set: {'excavations[0].wall': sheet_piles}, expect: not_applicable}
          - {set: {'excavations[0].calculations': []}, expect: not_applicable}
          - {set: {'excavations[0].trench_loads': [plant]}, expect: fail}
          - {set: {'neighbours[0].distance': 20.1}, expect: not_applicable}

  - clause: 11.2.17
    title: {ru: Предельные деформации ограждения, en: Limits on a wall’s movement}
    checks:
      - id: limits
        title:
          ru: Предельные перемещения ограждения назначены по окружающей застройке
          en: The limits on the wall’s movement come from its surroundings
        when: mgsn207.pit_has_wall() and (count(neighbours) > 0 or count(pipelines) > 0)
        manual:
          ru: Назначены ли предельные перемещения ограждения по предельным деформациям окружающей застройки (п. 9.9)?
          en: Are the limits on the wall’s movement set from the limits for the surroundings (9.9)?
        base:
          excavations: [{id: E1, wall: diaphragm}]
          neighbours: [{id: N1}]
          pipelines: []
        examples:
          - {expect: manual}
          - {set: {neighbours: []}, expect: not_applicable}
          - {set: {neighbours: [], pipelines: [{id: P1}]}, expect: manual}
          - {set: {'excavations[0].wall': none}, expect: not_applicable}

  - clause: 11.2.18
    title: {ru: Где уместна стена в грунте, en: Where diaphragm walls suit}
    informative:
      ru: Пункт называет условия, выгодные для стены в грунте, и отсылает к пособию из библиографии.
      en: It names the conditions that favour diaphragm walls and points to a guide in the bibliography.
