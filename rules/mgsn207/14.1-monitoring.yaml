tables:
  influence_radius_in_pit_depths:
    source: п. 14.3
    title:
      ru: Ориентировочный радиус зоны влияния в глубинах котлована
      en: Guide radius of the zone of influence in pit depths
    symbol: {ru: k_вл, en: k_inf}
    arguments:
      wall: {like: 'excavations[].wall'}
      support: {like: 'excavations[].support'}
    result: {type: number}
    rows:
      - [diaphragm, anchors, 5]
      - [spiral_piles, struts, 4]
      - [diaphragm, struts, 3]
      - [diaphragm, top_down, 2]

formulas:
  monitored_for_importance:
    title: {ru: Сооружение подпадает под п. 4.6 или уникально, en: The structure falls under 4.6 or is unique}
    value: needs_scientific_support() or structure.unique

  monitored_for_dense_development:
    title:
      ru: Сооружение с подземной частью в плотной застройке
      en: The structure has an underground part and is in dense development
    value: site.dense_development and (built_in_pit() or structure.underground_storeys > 0)

  monitoring_is_required:
    title: {ru: По п. 14.1 нужен геотехнический мониторинг, en: Clause 14.1 calls for geotechnical monitoring}
    value: monitored_for_importance() or monitored_for_dense_development()

  pit_has_guide_radius:
    title:
      ru: Для такого крепления котлована есть ориентировочный радиус
      en: The code has a guide radius for a pit held in this way
    parameters: {e: {item: excavations}}
    value: (e.wall == 'diaphragm' and e.support != 'none') or (e.wall == 'spiral_piles' and e.support == 'struts')

volume: monitoring
clauses:
  - clause: 14.1
    title: {ru: Когда и как долго ведётся мониторинг, en: When monitoring is needed and for how long}
    checks:
      - id: duration
        title:
          ru: Мониторинг ответственного или уникального сооружения продолжается не менее года после строительства
          en: An important or unique structure is monitored for at least a year after construction
        basis: declared
        when: monitored_for_importance()
        require: monitoring.after_construction >= 1 year or monitoring.whole_service_life
        note:
          ru: СП 499 на закарстованных участках требует пяти лет. Каждый пакет судит по своему тексту.
          en: SP 499 asks for five years on karst. Each pack judges by its own text.
      - id: duration_in_dense_development
        title:
          ru: При подземной части в плотной застройке мониторинг продолжается не менее года после строительства
          en: With an underground part in dense development, monitoring lasts at least a year after construction
        basis: declared
        when: not monitored_for_importance() and monitored_for_dense_development()
        require: monitoring.after_construction >= 1 year or monitoring.whole_service_life
      - id: construction
        title: {ru: Мониторинг ведётся весь срок строительства, en: Monitoring spans the whole of the works}
        basis: declared
        when: monitoring_is_required()
        require: monitoring.during_construction >= structure.construction_period

  - clause: 14.2
    title: {ru: Состав мониторинга, en: What monitoring comprises}
    checks:
      - id: programme
        title: {ru: Разработан проект мониторинга, en: There is a monitoring programme}
        basis: declared
        when: monitoring_is_required()
        require: "'monitoring_programme' in documents"
      - id: structure
        title: {ru: Ведутся наблюдения за конструкциями объекта, en: The structure is observed}
        basis: declared
        when: monitoring_is_required()
        require: >-
          'settlement' in monitoring.parameters
          or 'tilt' in monitoring.parameters
          or 'structure_stress' in monitoring.parameters
        action:
          ru: включить в программу мониторинга хотя бы один из этих параметров
          en: add at least one of these parameters to the monitoring programme
      - id: ground
        title: {ru: Ведутся наблюдения за прилегающим массивом грунта, en: The adjoining ground is observed}
        basis: declared
        when: monitoring_is_required()
        require: >-
          'surface_vertical' in monitoring.parameters
          or 'surface_horizontal' in monitoring.parameters
          or 'deep_vertical' in monitoring.parameters
          or 'layer_settlement' in monitoring.parameters
        action:
          ru: включить в программу мониторинга хотя бы один из этих параметров
          en: add at least one of these parameters to the monitoring programme
      - id: groundwater
        title: {ru: Ведутся наблюдения за уровнем подземных вод, en: The groundwater level is observed}
        basis: declared
        when: monitoring_is_required() and sp499.has_groundwater()
        require: "'groundwater_level' in monitoring.parameters"
      - id: neighbours
        title:
          ru: Здание в зоне влияния находится под наблюдением
          en: A building in the zone of influence is observed
        basis: declared
        for: n in neighbours
        when: monitoring_is_required() and neighbour_is_affected(n)
        require: n.monitored
        action: {ru: включить здание в программу мониторинга, en: add the building to the monitoring programme}
      - id: contents
        title:
          ru: Мониторинг включает прогноз и защитные мероприятия
          en: Monitoring includes a forecast and protective measures
        when: monitoring_is_required()
        manual:
          ru: >-
            Охватывает ли мониторинг и надземные, и подземные конструкции? Есть ли в нём прогноз для объекта, соседних
            зданий, грунта и вод на время строительства и эксплуатации и меры по сохранности зданий? Увязан ли он с
            геодезическими, геодинамическими и гидрогеологическими сетями?
          en: >-
            Does the monitoring cover structures both above and below ground? Does it forecast the state of the works,
            neighbours, ground and water through construction and use, and set measures to protect the buildings? Is it
            tied to the geodetic, geodynamic and groundwater networks?

  - clause: 14.3
    title: {ru: Зона влияния котлована, en: Zone of influence of a pit}
    checks:
      - id: zone
        title:
          ru: Мониторинг охватывает расчётную зону влияния
          en: Monitoring covers the calculated zone of influence
        basis: declared
        when: built_in_pit() and monitoring_is_required()
        require: monitoring.radius >= site.influence_radius
      - id: radius
        title:
          ru: Радиус наблюдений не меньше ориентировочного для крепления котлована
          en: Monitoring reaches the guide radius for the way the pit is held
        level: should
        for: e in excavations
        when: monitoring_is_required()
        valid:
          - holds: pit_has_guide_radius(e)
            otherwise:
              ru: Для такого ограждения и крепления ориентировочного радиуса в норме нет. Проверьте расчёт зоны влияния.
              en: >-
                The code has no guide radius for this wall and support. Review the calculation of the zone of influence.
        require: monitoring.radius >= influence_radius_in_pit_depths(e.wall, e.support) * e.depth
        note: {ru: Учитывается любой указанный в проекте котлован., en: Any listed excavation counts.}
      - id: calculated_radius
        title:
          ru: Расчётный радиус зоны влияния не меньше ориентировочного
          en: The calculated zone of influence reaches the guide radius
        level: should
        for: e in excavations
        when: monitoring_is_required() and pit_has_guide_radius(e)
        require: site.influence_radius >= influence_radius_in_pit_depths(e.wall, e.support) * e.depth
        action:
          ru: проверить расчёт зоны влияния и увеличить её радиус либо обосновать принятый
          en: check the calculation of the zone of influence, and enlarge its radius or justify the adopted one
        note:
          ru: Меньший радиус возможен по расчёту, но от него зависит, какие здания попадут в проверки.
          en: A calculation may justify a smaller radius, but it decides which buildings are checked.
