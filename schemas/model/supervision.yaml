# Supervision of the works, and what the monitoring has measured.
inputs:
  supervision: {type: object, title: {ru: Надзор за строительством, en: Supervision of the works}}
  supervision.kinds[]:
    title: {ru: Виды надзора, en: Kinds of supervision}
    choices:
      designer: {ru: авторский надзор, en: supervision by the designer}
      client: {ru: технический контроль заказчика, en: technical control by the client}
      state: {ru: государственный надзор, en: state inspection}
  supervision.handover:
    title: {ru: Когда документы надзора передаются проектировщику, en: When the supervision records go to the designer}
    choices:
      at_once: {ru: сразу после оформления, en: as soon as they are made}
      periodically: {ru: периодически, en: from time to time}
      on_completion: {ru: по окончании работ, en: when the works are complete}
      never: {ru: не передаются, en: never}
  supervision.retention:
    symbol: {ru: T_хр, en: T_r}
    unit: year
    min: 0
    max: 1000
    adjust: up
    title: {ru: Срок хранения документов надзора заказчиком, en: Time for which the client keeps the supervision records}

  monitoring.stage:
    title: {ru: Стадия мониторинга, en: Stage of the monitoring}
    choices:
      planned: {ru: ещё не начат, en: not yet begun}
      under_way: {ru: ведётся, en: under way}
      ended: {ru: завершён или предлагается завершить, en: ended or proposed to end}
  monitoring.programme_in_design:
    type: boolean
    title: {ru: Программа мониторинга входит в утверждаемую часть проекта, en: The monitoring programme is in the approved part of the design}
    if_false:
      ru: Программа мониторинга не входит в утверждаемую часть проекта
      en: The monitoring programme is not in the approved part of the design
  monitoring.design_contents[]:
    title: {ru: Состав проекта мониторинга, en: Contents of the monitoring design}
    choices:
      programme: {ru: сведения программы мониторинга, en: what the monitoring programme states}
      layout: {ru: 'схемы установки марок, скважин, маяков и датчиков', en: 'layout of marks, wells, tell-tales and sensors'}
      equipment: {ru: конструкции и характеристики оборудования, en: design and specification of the equipment}
      method: {ru: методика измерений, en: method of measurement}
      accuracy: {ru: оценка точности измерений, en: assessment of accuracy}
      inspection: {ru: требования к обследованию окружающей застройки, en: requirements for inspecting the neighbours}
  monitoring.parameters[]:
    choices:
      pore_pressure: {ru: поровое давление в основании, en: pore pressure under the base}
  monitoring.pore_pressure_until_weight:
    symbol: {ru: G_м, en: G_m}
    unit: kN
    min: 0
    max: 1e9
    adjust: up
    title: {ru: Нормативный вес сооружения и засыпки к концу наблюдений за поровым давлением, en: Characteristic weight of the structure and backfill when pore pressure readings stop}
  pipelines[].monitored:
    type: boolean
    title: {ru: За коммуникацией ведутся наблюдения, en: The utility is monitored}
    if_false: {ru: Наблюдения за коммуникацией не предусмотрены, en: The utility is not monitored}
  site.eliminated_hazards[]:
    title: {ru: 'Процессы, проявление которых исключено мероприятиями', en: Processes that the measures rule out}
    choices: {karst: карст, landslide: оползни}

  structure.completion_date: {type: date, title: {ru: Дата окончания строительных работ, en: Date on which the works were completed}}
  monitoring.accuracy:
    symbol: δ_s
    unit: mm
    above: 0
    max: 10
    title: {ru: Точность измерения осадок, en: Accuracy of the settlement readings}
  monitoring.stabilisation_cycles:
    symbol: {ru: n_стаб, en: n_s}
    type: integer
    min: 1
    max: 10000
    title: {ru: Число циклов измерений для вывода о стабилизации по программе, en: Number of readings that the programme needs to show stabilisation}
  site.background_settlement_rate:
    symbol: {ru: v_ф, en: v_b}
    unit: mm/year
    min: 0
    max: 20
    title: {ru: Средняя многолетняя скорость осадки территории, en: Long-term mean rate of settlement of the district}
  monitoring.marks[]: {type: object, evidence: true, title: {ru: Осадочные марки на зданиях и сооружениях, en: Settlement marks on buildings and structures}, each: {ru: марка, en: mark}, over: {ru: по осадочным маркам, en: over the settlement marks}}
  monitoring.marks[].neighbour: {refers: neighbours, title: {ru: 'Соседнее здание, на котором стоит марка', en: Neighbour that carries the mark}}
  monitoring.marks[].readings[]: {type: object, evidence: true, title: {ru: Циклы измерений, en: Readings}, each: {ru: цикл, en: reading}, over: {ru: по циклам измерений, en: over the readings}}
  monitoring.marks[].readings[].date: {type: date, title: {ru: Дата измерения, en: Date of the reading}}
  monitoring.marks[].readings[].settlement:
    symbol: {ru: s_набл, en: s_o}
    unit: mm
    min: -1000
    max: 2000
    title: {ru: Осадка с начала наблюдений (подъём — со знаком минус), en: Settlement since monitoring began (heave is negative)}

  neighbours[].measured_settlement:
    symbol: {ru: s_изм, en: s_ms}
    unit: mm
    min: -1000
    max: 2000
    title: {ru: Наибольшая измеренная осадка здания (подъём — со знаком минус), en: Greatest measured settlement of the building (heave is negative)}
  neighbours[].measured_differential_settlement:
    symbol: {ru: (Δs/L)_изм, en: (Δs/L)_ms}
    min: 0
    max: 0.1
    title: {ru: Наибольшая измеренная относительная разность осадок, en: Greatest measured relative differential settlement}
  neighbours[].measured_tilt:
    symbol: {ru: i_изм, en: i_ms}
    min: 0
    max: 0.1
    title: {ru: Наибольший измеренный дополнительный крен, en: Greatest measured added tilt}
  neighbours[].response[]:
    title: {ru: Что сделано после превышения предельных деформаций здания, en: What was done once the building moved past its limits}
    choices:
      suspension: {ru: работы сразу приостановлены, en: the works were stopped at once}
      inspection: {ru: повторное обследование, en: a new inspection}
      forecast: {ru: повторный геотехнический прогноз, en: a new geotechnical forecast}
      strengthening: {ru: дополнительное усиление, en: further strengthening}
      design_change: {ru: корректировка проекта, en: a change of the design}
      method_change: {ru: изменение технологии работ, en: a change of the method of work}
  pipelines[].measured_movement:
    symbol: {ru: u_изм, en: u_ms}
    unit: mm
    min: 0
    max: 2000
    title: {ru: Наибольшее измеренное перемещение коммуникации, en: Greatest measured movement of the utility}
  pipelines[].response[]: {like: 'neighbours[].response[]', title: {ru: Что сделано после превышения предельного перемещения коммуникации, en: What was done once the utility moved past its limit}}

  documents[]:
    choices:
      monitoring_design: {ru: проект мониторинга (наблюдательной станции), en: monitoring design (observation station)}
