formulas:
  pit_may_freeze_and_heave:
    title:
      ru: Выше дна котлована есть пучинистый грунт
      en: Soil that heaves in frost lies above the bottom of the pit
    parameters: {e: {item: excavations}}
    value: >-
      any(layer.top < sp499.depth_in_borehole(b, e.depth) and 'frost_heaving' in layer.soil.special
      for b in boreholes for layer in sp499.remaining_layers(b))
      or (all(last(b.layers).bottom < sp499.depth_in_borehole(b, e.depth) for b in boreholes)
      and any('frost_heaving' in s.special for s in soils))
    note:
      ru: Если ни одна скважина не доходит до дна котлована, учитывается любой пучинистый ИГЭ.
      en: If no borehole reaches the bottom of the pit, any heaving soil counts.

  pit_water_pipes:
    title: {ru: Подземные водонесущие коммуникации у котлована, en: Buried pipes that carry water near the pit}
    parameters: {e: {item: excavations}}
    value: "[p for p in e.nearby_pipelines if p.medium in ['water', 'sewage', 'heat'] and p.laying == 'buried']"

volume: excavation
clauses:
  - clause: 11.2.13
    title: {ru: Переуглубление котлована, en: Overdig}
    checks:
      - id: allowance
        title: {ru: В расчёте ограждения учтено случайное переуглубление, en: The wall is designed for some overdig}
        basis: declared
        for: e in excavations
        when: e.wall != 'none'
        require: e.overdig > 0
        finding:
          ru: Переуглубление котлована в расчёте ограждения не учтено
          en: The analysis of the wall allows for no overdig
        action:
          ru: учесть в расчёте ограждения случайное переуглубление котлована
          en: allow for accidental overdig in the analysis of the wall
        note:
          ru: >-
            Учёт обязателен, а величина 0,5 м лишь рекомендована. При бермах указывается меньший из переборов дна и
            бермы.
          en: >-
            Allowing for it binds, and 0.5 m is only advice. With berms, give the lesser of the overdig of the bottom
            and of the berm.
      - id: overdig
        title:
          ru: Переуглубление принято не менее 0,5 м
          en: The overdig is at least 0.5 m
        level: should
        for: e in excavations
        when: e.wall != 'none'
        require: e.overdig >= 0.5 m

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
      - id: clayey
        title: {ru: Непучинистость глинистых грунтов обоснована, en: Clayey soils are shown not to heave in frost}
        for: e in excavations
        when: >-
          e.wall != 'none' and 'frost_heave' not in e.calculations and not pit_may_freeze_and_heave(e)
          and (any(layer.top < sp499.depth_in_borehole(b, e.depth) and mgsn207.soil_is_clayey(layer.soil)
          for b in boreholes for layer in sp499.remaining_layers(b)) or sp499.has_unlogged_ground())
        manual:
          ru: >-
            Выше дна котлована есть глинистые грунты, которые приложение В считает пучинистыми, или неописанный грунт
            выше устья скважины. Чем обоснован расчёт без сил пучения?
          en: >-
            Clayey soils, which appendix В counts as heaving, or unlogged ground above a borehole's mouth lie above the
            bottom of the pit. What justifies leaving frost heave out?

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
      - id: level
        title:
          ru: Аварийный уровень принят у поверхности при напорных трубах и у верха трубы при безнапорных
          en: The accidental level is the ground surface for pressure pipes and the pipe’s top for others
        for: e in excavations
        when: e.wall != 'none' and count(pit_water_pipes(e)) > 0
        require: e.accident_water_depth <= min(0 m if p.flow == 'pressure' else p.top_depth for p in pit_water_pipes(e))
        action:
          ru: повторить расчёт ограждения при требуемом аварийном уровне воды
          en: analyse the wall again for the required accidental water level
        note: {ru: Глубины отсчитываются от планировочной отметки., en: Depths are below the finished ground level.}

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
        action:
          ru: подтвердить устойчивость траншеи расчётом или сопоставимым опытом
          en: show that the trench is stable, by calculation or by comparable experience
      - id: plant
        title:
          ru: В расчёте траншеи учтена нагрузка от оборудования
          en: The trench is checked with the load of the plant
        basis: declared
        for: e in excavations
        when: e.wall == 'diaphragm' and 'trench_stability' in e.calculations
        require: >-
          'plant' in e.trench_loads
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

  - clause: 11.2.18
    title: {ru: Где уместна стена в грунте, en: Where diaphragm walls suit}
    informative:
      ru: Пункт называет условия, выгодные для стены в грунте, и отсылает к пособию из библиографии.
      en: It names the conditions that favour diaphragm walls and points to a guide in the bibliography.
