tables:
  influence_radius_in_pit_depths:
    source: п. 14.3
    title:
      ru: Ориентировочный радиус зоны влияния в глубинах котлована
      en: Guide radius of the zone of influence in pit depths
    arguments:
      wall: {like: 'excavations[].wall'}
      support: {like: 'excavations[].support'}
    result: {type: number}
    rows:
      - [diaphragm, anchors, 5]
      - [spiral_piles, struts, 4]
      - [diaphragm, struts, 3]
      - [diaphragm, top_down, 2]
    examples:
      - {inputs: {wall: diaphragm, support: anchors}, expect: 5}
      - {inputs: {wall: spiral_piles, support: struts}, expect: 4}
      - {inputs: {wall: diaphragm, support: struts}, expect: 3}
      - {inputs: {wall: diaphragm, support: top_down}, expect: 2}
      - {inputs: {wall: spiral_piles, support: anchors}, expect: out_of_range}
      - {inputs: {wall: sheet_piles, support: struts}, expect: out_of_range}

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

clauses:
  - clause: 14.1
    title: {ru: Когда и как долго ведётся мониторинг, en: When monitoring is needed and for how long}
    checks:
      - id: duration
        title:
          ru: Мониторинг ответственного или уникального сооружения продолжается не менее года после строительства
          en: An important or unique structure is monitored for at least a year after construction
        when: monitored_for_importance()
        require: monitoring.after_construction >= 1 year or monitoring.whole_service_life
        note:
          ru: СП 499 на закарстованных участках требует пяти лет. Каждый пакет судит по своему тексту.
          en: SP 499 asks for five years on karst. Each pack judges by its own text.
        base:
          {structure: {geotechnical_category: 3}, monitoring: {after_construction: 1 year, whole_service_life: false}}
        examples:
          - {expect: pass, limit: 1 year}
          - {set: {monitoring.after_construction: 11 month}, expect: fail}
          - {set: {monitoring.after_construction: null, monitoring.whole_service_life: true}, expect: pass}
          - {set: {monitoring.after_construction: null}, expect: missing}
          - {set: {structure.geotechnical_category: 2}, expect: not_applicable}
          - {set: {structure.geotechnical_category: 2, structure.responsibility: high}, expect: pass}
          - {set: {structure.geotechnical_category: 2, structure.unique: true}, expect: pass}
      - id: duration_in_dense_development
        title:
          ru: При подземной части в плотной застройке мониторинг продолжается не менее года после строительства
          en: With an underground part in dense development, monitoring lasts at least a year after construction
        when: not monitored_for_importance() and monitored_for_dense_development()
        require: monitoring.after_construction >= 1 year or monitoring.whole_service_life
        base:
          {structure: {underground_storeys: 0}, site: {dense_development: true}, excavations: [{id: E1}],
           monitoring: {after_construction: 1, whole_service_life: false}}
        examples:
          - {expect: pass, limit: 1 year}
          - {set: {monitoring.after_construction: 11 month}, expect: fail}
          - {set: {excavations: []}, expect: not_applicable}
          - {set: {excavations: [], structure.underground_storeys: 1}, expect: pass}
          - {set: {site.dense_development: false}, expect: not_applicable}
          - {set: {structure.geotechnical_category: 3}, expect: not_applicable}
      - id: construction
        title: {ru: Мониторинг ведётся весь срок строительства, en: Monitoring spans the whole of the works}
        when: monitoring_is_required()
        require: monitoring.during_construction >= structure.construction_period
        base:
          {structure: {unique: true, construction_period: 2}, site: {dense_development: false},
           monitoring: {during_construction: 24 month}}
        examples:
          - {expect: pass}
          - {set: {monitoring.during_construction: 23 month}, expect: fail}
          - {set: {structure.unique: false}, expect: not_applicable}
          - {set: {structure.unique: false, site.dense_development: true, excavations: [{id: E1}]}, expect: pass}

  - clause: 14.2
    title: {ru: Состав мониторинга, en: What monitoring comprises}
    checks:
      - id: programme
        title: {ru: Разработан проект мониторинга, en: There is a monitoring programme}
        basis: declared
        when: monitoring_is_required()
        require: "'monitoring_programme' in documents"
        base: {structure: {unique: true}, site: {dense_development: false}, documents: []}
        examples:
          - {expect: fail}
          - {set: {documents: [monitoring_programme]}, expect: pass}
          - {set: {structure.unique: false}, expect: not_applicable}
      - id: structure
        title: {ru: Ведутся наблюдения за конструкциями объекта, en: The structure is observed}
        basis: declared
        when: monitoring_is_required()
        require: >-
          'settlement' in monitoring.parameters
          or 'tilt' in monitoring.parameters
          or 'structure_stress' in monitoring.parameters
        base: {structure: {unique: true}, site: {dense_development: false}}
        examples:
          - {set: {monitoring.parameters: [settlement, groundwater_level]}, expect: pass}
          - {set: {monitoring.parameters: [tilt]}, expect: pass}
          - {set: {monitoring.parameters: [structure_stress]}, expect: pass}
          - {set: {monitoring.parameters: [surface_vertical]}, expect: fail}
          - {set: {structure.unique: false}, expect: not_applicable}
      - id: ground
        title: {ru: Ведутся наблюдения за прилегающим массивом грунта, en: The adjoining ground is observed}
        basis: declared
        when: monitoring_is_required()
        require: >-
          'surface_vertical' in monitoring.parameters
          or 'surface_horizontal' in monitoring.parameters
          or 'deep_vertical' in monitoring.parameters
          or 'layer_settlement' in monitoring.parameters
        base: {structure: {unique: true}, site: {dense_development: false}}
        examples:
          - {set: {monitoring.parameters: [settlement, surface_vertical]}, expect: pass}
          - {set: {monitoring.parameters: [surface_horizontal]}, expect: pass}
          - {set: {monitoring.parameters: [deep_vertical]}, expect: pass}
          - {set: {monitoring.parameters: [layer_settlement]}, expect: pass}
          - {set: {monitoring.parameters: [settlement]}, expect: fail}
          - {set: {structure.unique: false}, expect: not_applicable}
      - id: groundwater
        title: {ru: Ведутся наблюдения за уровнем подземных вод, en: The groundwater level is observed}
        basis: declared
        when: monitoring_is_required() and count(site.aquifers) > 0
        require: "'groundwater_level' in monitoring.parameters"
        base: {structure: {unique: true}, site: {aquifers: [{id: W1}]}, monitoring: {parameters: [settlement]}}
        examples:
          - {expect: fail}
          - {set: {monitoring.parameters: [groundwater_level]}, expect: pass}
          - {set: {site.aquifers: []}, expect: not_applicable}
      - id: neighbours
        title:
          ru: Здание в зоне влияния находится под наблюдением
          en: A building in the zone of influence is observed
        basis: declared
        for: n in neighbours
        when: monitoring_is_required() and neighbour_is_affected(n)
        require: n.monitored
        base:
          {structure: {unique: true}, site: {influence_radius: 30},
           neighbours: [{id: N1, distance: 30, monitored: false}]}
        examples:
          - {expect: fail}
          - {set: {'neighbours[0].monitored': true}, expect: pass}
          - {set: {'neighbours[0].distance': 31}, expect: not_applicable}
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
        base: {site: {dense_development: false}}
        examples:
          - {expect: not_applicable}
          - {set: {structure.unique: true}, expect: manual}

  - clause: 14.3
    title: {ru: Зона влияния котлована, en: Zone of influence of a pit}
    checks:
      - id: zone
        title:
          ru: Мониторинг охватывает расчётную зону влияния
          en: Monitoring covers the calculated zone of influence
        when: built_in_pit() and monitoring_is_required()
        require: monitoring.radius >= site.influence_radius
        base:
          {structure: {geotechnical_category: 3}, site: {influence_radius: 40}, excavations: [{id: E1}],
           monitoring: {radius: 40}}
        examples:
          - {expect: pass}
          - {set: {monitoring.radius: 39.9}, expect: fail}
          - {set: {excavations: []}, expect: not_applicable}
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
        base:
          {structure: {geotechnical_category: 3}, excavations: [{id: E1, depth: 10, wall: diaphragm, support: anchors}],
           monitoring: {radius: 50}}
        examples:
          - {expect: pass, limit: 50 m}
          - {set: {monitoring.radius: 49.9}, expect: warn}
          - {set: {monitoring.radius: 35, 'excavations[0].support': struts}, expect: pass, limit: 30 m}
          - {set: {'excavations[0].wall': spiral_piles, 'excavations[0].support': struts}, expect: pass, limit: 40 m}
          - {set: {'excavations[0].wall': sheet_piles}, expect: manual}
          - {set: {'excavations[0].wall': gravity, 'excavations[0].support': null}, expect: manual}
          - {set: {structure.geotechnical_category: 2, site.dense_development: false}, expect: not_applicable}
      - id: calculated_radius
        title:
          ru: Расчётный радиус зоны влияния не меньше ориентировочного
          en: The calculated zone of influence reaches the guide radius
        level: should
        for: e in excavations
        when: monitoring_is_required() and pit_has_guide_radius(e)
        require: site.influence_radius >= influence_radius_in_pit_depths(e.wall, e.support) * e.depth
        note:
          ru: Меньший радиус возможен по расчёту, но от него зависит, какие здания попадут в проверки.
          en: A calculation may justify a smaller radius, but it decides which buildings are checked.
        base:
          {structure: {geotechnical_category: 3}, site: {influence_radius: 20},
           excavations: [{id: E1, depth: 10, wall: diaphragm, support: top_down}]}
        examples:
          - {expect: pass, limit: 20 m}
          - {set: {site.influence_radius: 19.9}, expect: warn}
          - {set: {'excavations[0].support': none}, expect: not_applicable}
          - {set: {'excavations[0].wall': spiral_piles}, expect: not_applicable}
