tables:
  responsibility_by_purpose:
    source: приложение Л
    title: {ru: Уровень ответственности по типу объекта, en: Responsibility level by type of facility}
    arguments:
      purpose: {like: structure.purpose}
    result: {like: structure.responsibility}
    rows:
      - [[education, hospital, entertainment, indoor_stadium, shopping_centre, central_complex, highway_complex, utility_headworks, urban_main], high]
      - [[remote_main, street_network, street_lighting], normal]
      - [[auxiliary, house_connection, minor_support], low]

  responsibility_by_size:
    source: приложение Л
    title: {ru: Уровень ответственности по размеру или сроку службы, en: Responsibility level by size or service life}
    arguments:
      measure:
        title: {ru: показатель, en: what is measured}
        choices:
          housing_storeys: этажность жилого дома
          underground_storeys: число этажей подземного сооружения в жилом квартале
          industrial_span: {ru: 'пролёт производственного здания, м', en: 'span of an industrial building, m'}
          communications_height: {ru: 'высота сооружения связи, м', en: 'height of a communications structure, m'}
          tank_volume: {ru: 'вместимость резервуара, м³', en: 'capacity of an oil tank, m3'}
          pit_wall_life: {ru: 'срок службы временного ограждения, лет', en: 'life of a temporary pit wall, years'}
      size: {symbol: X, title: {ru: значение показателя, en: its value}}
    result: {like: structure.responsibility}
    rows:
      - [housing_storeys, 1 <= x <= 3, low]
      - [housing_storeys, 3 < x < 24, normal]
      - [housing_storeys, x >= 24, high]
      - [underground_storeys, x <= 3, normal]
      - [underground_storeys, x > 3, high]
      - [industrial_span, x < 100, normal]
      - [industrial_span, x >= 100, high]
      - [communications_height, x >= 100, high]
      - [tank_volume, x >= 1000, high]
      - [pit_wall_life, x <= 1, low]
      - [pit_wall_life, x > 1, normal]

formulas:
  ordinary_building_responsibility:
    title:
      ru: Уровень ответственности объекта массового строительства
      en: Responsibility level of an ordinary building
    let:
      level:
        title:
          ru: уровень ответственности по назначению, этажности или пролёту
          en: level of responsibility by use, storeys or span
        value: >-
          responsibility_by_size('housing_storeys', structure.storeys) if structure.use == 'residential' else
          responsibility_by_size('industrial_span', structure.span / 1 m) if structure.use == 'industrial' else 'normal'
    value: "'low' if level == 'normal' and structure.temporary and structure.service_life <= 5 year else level"
    result: {like: structure.responsibility}

  structure_listed_responsibility:
    source: приложение Л
    title: {ru: Уровень ответственности по приложению Л, en: Responsibility level by appendix Л}
    let:
      purpose:
        title: {ru: назначение сооружения, en: purpose of the structure}
        value: structure.purpose
    valid:
      - holds: >-
          structure.unique or purpose != 'temporary_pit_wall' or not any(neighbour_is_affected(n) for n in neighbours)
        otherwise:
          ru: Временное ограждение влияет на соседние здания; его уровень назначает инженер с учётом их ответственности.
          en: The temporary wall affects neighbouring buildings; an engineer must set its level from theirs.
    value: >-
      'high' if structure.unique else ordinary_building_responsibility() if purpose == 'ordinary' else
      responsibility_by_size('underground_storeys', structure.underground_storeys) if purpose == 'courtyard_underground'
      else responsibility_by_size('communications_height', structure.height / 1 m) if purpose == 'communications' else
      responsibility_by_size('tank_volume', structure.tank_volume / 1 m3) if purpose == 'oil_tank' else
      responsibility_by_size('pit_wall_life', structure.service_life / 1 year) if purpose == 'temporary_pit_wall' else
      responsibility_by_purpose(purpose)
    result: {like: structure.responsibility}
    note:
      ru: >-
        Временный характер понижает уровень только у объектов массового строительства. Для сооружений гражданской
        обороны, резервуаров менее 1000 м³ и сооружений связи ниже 100 м приложение уровня не даёт.
      en: >-
        Being temporary lowers the level only of ordinary buildings. The appendix gives no level for civil defence
        structures, tanks under 1000 m3 or communications structures under 100 m.

  responsibility_is_understated:
    title:
      ru: Заявленный уровень ответственности ниже указанного в приложении Л
      en: The declared responsibility level is below that of appendix Л
    value: >-
      (structure.responsibility == 'normal' and structure_listed_responsibility() == 'high')
      or (structure.responsibility == 'low' and structure_listed_responsibility() != 'low')

clauses:
  - clause: Л
    title: {ru: Уровень ответственности сооружений, en: Responsibility levels}
    checks:
      - id: responsibility
        title:
          ru: Уровень ответственности не ниже указанного для объектов этого типа
          en: The responsibility level is no lower than that listed for the type of facility
        level: should
        require: not responsibility_is_understated()
        action:
          ru: повысить уровень ответственности сооружения и уточнить зависящие от него расчёты
          en: raise the responsibility level of the structure, and revise the calculations that depend on it
        show:
          listed:
            title: {ru: Уровень по приложению Л, en: Level by appendix Л}
            when: structure.responsibility != 'high'
            value: structure_listed_responsibility()
        note:
          ru: >-
            Приложение рекомендуемое, поэтому заниженный уровень даёт предупреждение. Заниженный из-за него коэффициент
            γn нарушает п. 4.8.
          en: >-
            The appendix is recommended, so too low a level warns. A factor γn that is too low as a result fails under
            4.8.
