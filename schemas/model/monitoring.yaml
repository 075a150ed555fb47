# Geotechnical monitoring.
inputs:
  monitoring: {type: object, title: {ru: Геотехнический мониторинг, en: Geotechnical monitoring}}
  structure.construction_period:
    symbol: {ru: T_стр, en: T_c}
    unit: year
    above: 0
    max: 20
    title: {ru: Продолжительность строительства или реконструкции, en: Duration of the works}
  monitoring.during_construction:
    symbol: {ru: 'T_м,стр', en: 'T_m,c'}
    adjust: up
    unit: year
    min: 0
    max: 20
    title: {ru: Срок мониторинга в период строительства, en: Monitoring during the works}
  monitoring.after_construction:
    symbol: {ru: 'T_м,экс', en: 'T_m,o'}
    adjust: up
    unit: year
    min: 0
    max: 500
    title: {ru: Срок мониторинга после строительства, en: Monitoring after construction}
  monitoring.whole_service_life:
    type: boolean
    title: {ru: Мониторинг весь срок эксплуатации, en: Monitoring for the whole service life}
    if_true: {ru: Мониторинг ведётся весь срок эксплуатации, en: Monitoring lasts the whole service life}
    if_false:
      ru: Мониторинг на весь срок эксплуатации не предусмотрен
      en: Monitoring does not last the whole service life
  monitoring.readings_per_month:
    symbol: {ru: n_ц, en: n_c}
    adjust: up
    min: 0
    max: 50000
    title: {ru: Число циклов наблюдений в месяц при строительстве, en: Readings a month during construction}
  monitoring.radius:
    symbol: {ru: r_м, en: r_m}
    adjust: up
    unit: m
    min: 0
    max: 2000
    title: {ru: Радиус зоны наблюдений, en: Radius of the monitored zone}
  monitoring.levelling:
    title: {ru: Геодезические наблюдения за осадками окружающей застройки, en: Levelling of the neighbouring buildings}
    choices: {precise: {ru: высокоточные, en: high-precision}, ordinary: {ru: обычной точности, en: of ordinary precision}, none: не ведутся}
  monitoring.parameters[]:
    title: {ru: Контролируемые параметры, en: Monitored parameters}
    choices:
      settlement: осадки фундаментов и их относительная разность
      tilt: крен
      base_stress: {ru: напряжения под подошвой фундаментов, en: stress under the foundations}
      layer_settlement: {ru: послойные осадки основания, en: settlement layer by layer}
      pile_stress: {ru: напряжения под пятой и в стволе свай, en: stress under the pile tips and in the shafts}
      structure_stress: {ru: напряжения в конструкциях подземной части, en: stress in the underground structure}
      surface_vertical: {ru: вертикальные перемещения поверхностных марок, en: vertical movement of surface marks}
      surface_horizontal: {ru: горизонтальные перемещения поверхностных марок, en: horizontal movement of surface marks}
      deep_vertical: {ru: вертикальные перемещения массива по глубине, en: vertical movement at depth}
      groundwater_level: уровень подземных вод
      groundwater_chemistry: {ru: 'температура, химический состав и pH подземных вод', en: 'groundwater temperature, chemistry and pH'}
