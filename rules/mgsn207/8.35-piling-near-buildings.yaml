formulas:
  neighbour_is_near_piling:
    title: {ru: Здание ближе 20 м или в зоне влияния, en: The building is nearer than 20 m or is affected by the works}
    parameters: {n: {item: neighbours}}
    value: n.distance < 20 m or neighbour_is_affected(n)
    note:
      ru: Слово «вблизи» в норме не определено. Близким считается здание ближе 20 м или в зоне влияния строительства.
      en: >-
        The code does not define "near". A building is taken as near within 20 m, or within the zone that the works
        affect.

  aquifers_met_by_piles:
    title:
      ru: 'Водоносные горизонты, кроме напорных с кровлей ниже свай'
      en: 'Aquifers, but for confined ones whose roof is below the piles'
    parameters: {f: {item: foundations}}
    value: '[a for a in site.aquifers if not (given(a.roof_depth) and a.confined and a.roof_depth > f.piles.tip_depth)]'

  slurry_head_in_bore:
    title:
      ru: Превышение уровня раствора над уровнем подземных вод
      en: Height of the slurry above the groundwater level
    symbol: {ru: Δh_р, en: Δh_sl}
    parameters: {f: {item: foundations}}
    readings:
      highest:
        title: {ru: над наивысшим прогнозным уровнем, en: above the highest forecast level}
        value: >-
          min([a.highest_level_depth for a in aquifers_met_by_piles(f)] + sp499.unlisted_water_depths())
          - f.piles.slurry_level_depth
      standing:
        title: {ru: над установившимся уровнем, en: above the standing level}
        value: >-
          min([a.level_depth for a in aquifers_met_by_piles(f)] + sp499.unlisted_water_depths())
          - f.piles.slurry_level_depth
    unit: m

volume: neighbours
clauses:
  - clause: 8.35
    title: {ru: Сваи вблизи существующих зданий, en: Piling near existing buildings}
    checks:
      - id: distance
        title:
          ru: Сваи забивают не ближе 20 м от здания, если нет пробной забивки с измерением колебаний
          en: Piles are driven at least 20 m from a building, unless trial driving measured the vibration
        basis: declared
        for: n in neighbours
        when: any(stands_on_piles(f) and f.piles.type == 'driven' for f in foundations)
        require: n.distance >= 20 m or 'trial_driving' in documents
        action:
          ru: выполнить пробную забивку с измерением колебаний либо отказаться от забивки свай вблизи здания
          en: carry out trial driving with the vibration measured, or drive no piles near the building
        note:
          ru: >-
            Расстоянием до свай считается наименьшее расстояние от объекта до здания. Результаты пробной забивки
            оцениваются отдельным вопросом.
          en: >-
            The least distance from the works to the building is taken as that from the piles. The results of trial
            driving have a question of their own.
      - id: trial_results
        title:
          ru: Пробная забивка подтверждает уменьшенное расстояние
          en: Trial driving supports the shorter distance
        when: >-
          any(stands_on_piles(f) and f.piles.type == 'driven' for f in foundations)
          and any(n.distance < 20 m for n in neighbours) and 'trial_driving' in documents
        manual:
          ru: Допустимы ли по ВСН 490-87 колебания, измеренные при пробной забивке, для каждого здания ближе 20 м?
          en: >-
            Is the vibration measured in trial driving acceptable under ВСН 490-87 for every building nearer than 20 m?
      - id: existing_buildings
        title:
          ru: Учтены фундаменты и состояние соседних зданий
          en: The neighbours' foundations and condition are allowed for
        when: any(stands_on_piles(f) for f in foundations) and any(neighbour_is_near_piling(n) for n in neighbours)
        manual:
          ru: >-
            Выбраны ли сваи и способ их устройства с учётом типа и конструкции фундаментов соседних зданий и состояния
            этих зданий?
          en: >-
            Were the piles and their installation chosen to suit the type and design of the neighbours' foundations, and
            the condition of those buildings?
      - id: vibration_and_heave
        title:
          ru: Учтены чувствительное оборудование и выпор грунта
          en: Sensitive equipment and ground heave are allowed for
        when: >-
          any(stands_on_piles(f) and f.piles.type in ['driven', 'shell'] for f in foundations)
          and count(neighbours) > 0
        manual:
          ru: >-
            Учтены ли чувствительное к вибрации оборудование в соседних зданиях и подъём грунта при погружении кустов и
            полей свай? Для свай-оболочек — обосновано ли расстояние до зданий?
          en: >-
            Does the design allow for equipment next door that is sensitive to vibration, and for heave as groups and
            fields of piles go in? For vibrated shells, is the distance to the buildings justified?
        note:
          ru: Предел 20 м задан только для забивки, поэтому вибропогружение оболочек оставлено на рассмотрение.
          en: The 20 m limit is set for driving only, so vibrated shells are left to the reviewer.
      - id: bore_support
        title:
          ru: Скважины буронабивных свай вблизи зданий проходят с обсадкой или под глинистым раствором
          en: Bores for piles near buildings are cased or drilled under slurry
        basis: declared
        for: f in foundations
        when: stands_on_piles(f) and f.piles.type == 'bored' and any(neighbour_is_near_piling(n) for n in neighbours)
        valid:
          - holds: f.piles.concreting != 'hollow_auger'
            otherwise:
              ru: Бурение полым шнеком в норме не названо. Оцените, исключён ли вынос грунта из-под соседних зданий.
              en: >-
                The code does not mention hollow augers. Judge whether loss of ground from under the neighbours is ruled
                out.
        require: f.piles.concreting in ['temporary_casing', 'permanent_casing', 'slurry']
        action:
          ru: предусмотреть проходку скважин с обсадкой или под глинистым раствором
          en: provide for boring with casing or under slurry
      - id: slurry_level
        title:
          ru: Уровень раствора не менее чем на 2 м выше уровня подземных вод
          en: The slurry stands at least 2 m above the groundwater
        for: f in foundations
        when: >-
          stands_on_piles(f) and f.piles.type == 'bored' and f.piles.concreting == 'slurry'
          and any(neighbour_is_near_piling(n) for n in neighbours)
          and (count(aquifers_met_by_piles(f)) > 0 or sp499.unlisted_water_above(f.piles.tip_depth))
        require: slurry_head_in_bore(f) >= 2 m
        action: {ru: повысить уровень глинистого раствора в скважине, en: raise the level of the slurry in the bore}
        note:
          ru: >-
            Норма не говорит, от какого уровня вод вести отсчёт. Если запас есть над установившимся уровнем, но не над
            наивысшим прогнозным, решает эксперт.
          en: >-
            The code does not say which water level is meant. If the margin holds over the standing level but not over
            the highest forecast, the reviewer decides.
