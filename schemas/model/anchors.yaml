# Ground anchors.
inputs:
  anchor_tiers[]: {type: object, title: {ru: Ярусы анкеров, en: Anchor tiers}, each: {ru: ярус, en: tier}, over: {ru: по ярусам анкеров, en: over the anchor tiers}}
  anchor_tiers[].count:
    symbol: {ru: n_а, en: n_a}
    type: integer
    min: 1
    max: 100000
    title: {ru: Число анкеров в ярусе, en: Anchors in the tier}
  anchor_tiers[].service_life:
    symbol: {ru: T_а, en: T_a}
    unit: year
    above: 0
    max: 200
    title: {ru: Срок службы анкеров, en: Service life of the anchors}
  anchor_tiers[].failure_endangers:
    type: boolean
    title: {ru: Отказ анкера угрожает людям или другим сооружениям, en: Failure endangers people or other structures}
    if_true:
      ru: Отказ анкера угрожает людям или другим сооружениям
      en: Failure of an anchor endangers people or other structures
    if_false:
      ru: Отказ анкера не угрожает людям и другим сооружениям
      en: Failure of an anchor endangers neither people nor other structures
  anchor_tiers[].design_load:
    symbol: P_d
    unit: kN
    above: 0
    max: 20000
    title: {ru: Расчётная нагрузка на анкер, en: Design load on an anchor}
  anchor_tiers[].pullout_resistance:
    symbol: 'R_a,k'
    unit: kN
    above: 0
    max: 50000
    title: {ru: Нормативное сопротивление анкера выдёргиванию, en: Characteristic pull-out resistance}
  anchor_tiers[].tendon_strength:
    symbol: 'R_t,d'
    adjust: up
    unit: kN
    above: 0
    max: 50000
    title: {ru: Расчётная прочность тяги, en: Design strength of the tendon}
  anchor_tiers[].tendon_tested:
    type: boolean
    title: {ru: Прочность тяги подтверждена испытаниями, en: The tendon's strength is proved by tests}
    if_false: {ru: Прочность тяги не подтверждена испытаниями, en: The tendon's strength is not proved by tests}
  anchor_tiers[].root_depth:
    symbol: {ru: z_к, en: z_r}
    adjust: up
    unit: m
    min: 0
    max: 150
    title: {ru: Глубина начала корня анкера, en: Depth of the start of the root}
  anchor_tiers[].roots_in_one_soil:
    type: boolean
    title: {ru: Корни анкеров яруса лежат в одном ИГЭ, en: The tier's roots lie in one soil}
    if_false: {ru: Корни анкеров яруса лежат в разных ИГЭ, en: The tier's roots lie in several soils}
  anchor_tiers[].control_tests:
    symbol: {ru: n_к, en: n_c}
    adjust: up
    type: integer
    min: 0
    max: 100000
    at_most: 'anchor_tiers[].count'
    title: {ru: Число контрольных испытаний, en: Number of control tests}
  anchor_tiers[].acceptance_load:
    symbol: {ru: P_п, en: P_a}
    adjust: up
    unit: kN
    min: 0
    max: 50000
    title: {ru: Нагрузка приёмочных испытаний, en: Load in acceptance tests}
  anchor_tiers[].acceptance_tests:
    symbol: {ru: n_п, en: n_ac}
    adjust: up
    type: integer
    min: 0
    max: 100000
    at_most: 'anchor_tiers[].count'
    title: {ru: Число приёмочных испытаний, en: Number of acceptance tests}
  anchor_tiers[].control_load:
    symbol: {ru: P_к, en: P_c}
    adjust: up
    unit: kN
    min: 0
    max: 50000
    title: {ru: Нагрузка контрольных испытаний, en: Load in control tests}
  anchor_tiers[].group_test_size:
    symbol: {ru: n_гр, en: n_g}
    adjust: up
    type: integer
    min: 0
    max: 100
    title: {ru: 'Число анкеров в групповом пробном испытании (0, если его нет)', en: Anchors in the trial test of a group (0 if none)}
  anchor_tiers[].extraction_tests:
    symbol: {ru: n_изв, en: n_e}
    adjust: up
    type: integer
    min: 0
    max: 100000
    at_most: 'anchor_tiers[].count'
    title: {ru: Число испытаний на извлечение тяги, en: Number of tests of removing the tendon}
  anchor_tiers[].monitored_anchors:
    symbol: {ru: n_м, en: n_m}
    adjust: up
    type: integer
    min: 0
    max: 100000
    at_most: 'anchor_tiers[].count'
    title: {ru: Число анкеров с контролем усилия при эксплуатации, en: Anchors whose force is monitored in service}

  anchor_tiers[].purpose:
    title: {ru: Назначение анкеров, en: What the anchors hold}
    choices:
      wall: {ru: крепление ограждения котлована или подпорной стены, en: a pit wall or retaining wall}
      slope: {ru: крепление откоса или выработки, en: a slope or an opening}
      uplift: {ru: удержание от всплытия, en: a structure against uplift}
  anchor_tiers[].prestressed:
    type: boolean
    title: {ru: Анкеры предварительно напряжённые, en: The anchors are prestressed}
    if_true: {ru: Анкеры предварительно напрягаются, en: The anchors are prestressed}
    if_false: {ru: Анкеры не имеют предварительного напряжения, en: The anchors are not prestressed}
  anchor_tiers[].removable:
    type: boolean
    title: {ru: Свободная тяга извлекается, en: The free tendon is removable}
    if_false: {ru: Свободная тяга не извлекается, en: The free tendon is not removable}
  anchor_tiers[].resistance_source:
    title: {ru: Источник сопротивления выдёргиванию, en: Source of the pull-out resistance}
    choices: {trial_tests: пробные статические испытания, experience: {ru: сопоставимый опыт, en: comparable experience}, calculation: расчёт}
  anchor_tiers[].root_soils[]: {refers: soils, evidence: true, title: {ru: 'ИГЭ, в которых лежат корни', en: Soils in which the roots lie}}
  anchor_tiers[].root_spacing:
    symbol: {ru: a_к, en: a_r}
    adjust: up
    unit: m
    above: 0
    max: 100
    title: {ru: 'Наименьшее расстояние до соседнего корня, в том числе другого яруса', en: 'Least distance to the next root, in any tier'}
  anchor_tiers[].root_setback:
    symbol: {ru: l_св, en: l_f}
    adjust: up
    unit: m
    min: -50
    max: 100
    title: {ru: Свободная длина тяги за призмой активного давления (корень в призме — минус), en: Free length beyond the active wedge (negative if the root starts inside)}

  anchor_tiers[].passes_under[]: {type: object, title: {ru: Существующие объекты над анкерами, en: Existing things above the anchors}, each: {ru: объект, en: thing above}, over: {ru: по объектам над анкерами, en: over the things above the anchors}}
  anchor_tiers[].passes_under[].kind:
    title: {ru: Вид объекта над анкерами, en: Kind of thing above the anchors}
    choices:
      structure: {ru: 'здание или сооружение, в том числе подземное', en: 'building or structure, including an underground one'}
      water_pipe: {ru: водонесущая коммуникация, en: utility that carries water}
      other_utility: иная подземная коммуникация
  anchor_tiers[].passes_under[].clearance:
    symbol: {ru: a_св, en: a_c}
    adjust: up
    unit: m
    min: 0
    max: 200
    title: {ru: Расстояние в свету от корня до объекта, en: Clear distance from the root}
  anchor_tiers[].passes_under[].soils[]: {refers: soils, evidence: true, title: {ru: ИГЭ между корнем и объектом, en: Soils between the root and the thing above}}
  anchor_tiers[].passes_under[].neighbour: {refers: neighbours, title: {ru: Здание окружающей застройки над анкерами, en: Neighbouring building above the anchors}}
  anchor_tiers[].passes_under[].monitored:
    type: boolean
    title: {ru: Объект над анкерами включён в мониторинг, en: The thing above the anchors is monitored}
    if_false: {ru: Объект над анкерами не включён в мониторинг, en: The thing above the anchors is not monitored}

  documents[]:
    choices:
      anchor_test_programme: {ru: 'требования к пробным, контрольным и приёмочным испытаниям анкеров', en: 'requirements for trial, control and acceptance tests of anchors'}
      anchor_layout: {ru: схема анкеров с шагом и расчётными нагрузками, en: layout of the anchors with spacings and design loads}
