# Slopes, overall stability and accidents in a pit.
inputs:
  excavations[].slope: {type: object, title: {ru: Откос котлована, en: Slope of the pit}}
  excavations[].slope.angle:
    symbol: α
    adjust: down
    unit: deg
    above: 0
    max: 90
    title: {ru: Наибольший угол откоса к горизонту, en: Steepest angle of the slope to the horizontal}
  excavations[].slope.allowed_angle:
    symbol: α_u
    unit: deg
    above: 0
    max: 90
    title: {ru: Предельный угол откоса по СНиП 12-04-2002, en: Steepest angle that SNiP 12-04-2002 allows}

  excavations[].stability: {type: object, title: {ru: Расчёт общей устойчивости откоса или ограждения, en: Overall stability of the slope or wall}}
  excavations[].stability.factor:
    symbol: k_st
    above: 0
    max: 100
    title: {ru: Наименьший коэффициент устойчивости, en: Least stability factor}
  excavations[].stability.required_factor:
    symbol: {ru: 'k_st,н', en: 'k_st,r'}
    min: 0.8
    max: 3
    title: {ru: Нормированный коэффициент устойчивости по СП 116.13330, en: Stability factor that SP 116.13330 requires}
  excavations[].stability.approach:
    title: {ru: Проектный подход в расчёте устойчивости, en: Design approach to stability}
    choices:
      soil_factors: {ru: '2А: расчётные нагрузки и прочность грунта', en: '2A: factored loads and soil strength'}
      soil_and_resistance_factors: {ru: '2Б: то же и коэффициенты по сопротивлению', en: '2B: the same with resistance factors'}
      other: иной
  excavations[].stability.strength_factor:
    symbol: γ_g
    adjust: up
    min: 0.5
    max: 5
    title: {ru: Наименьший коэффициент надёжности для прочности грунта, en: Least partial factor on soil strength}
  excavations[].stability.weight_factor:
    symbol: 'γ_g,γ'
    adjust: both
    min: 0.5
    max: 2
    title: {ru: Коэффициент надёжности для удельного веса грунта, en: Partial factor on the soil's unit weight}

  excavations[].nearby_pipelines[]: {refers: pipelines, title: {ru: Трубопроводы в зоне активных деформаций котлована, en: Pipelines in the pit's zone of active deformation}}
  pipelines[].top_depth:
    symbol: {ru: z_тр, en: z_pp}
    unit: m
    min: 0
    max: 100
    title: {ru: Наименьшая глубина верха трубы, en: Least depth of the top of the pipe}
  excavations[].accident_water_depth:
    symbol: {ru: 'z_w,ав', en: 'z_w,a'}
    adjust: down
    unit: m
    min: -20
    max: 150
    title: {ru: Глубина уровня воды в расчёте на аварийный подъём, en: Depth of the water in the check for an accidental rise}
  excavations[].critical_struts:
    type: boolean
    title: {ru: Отказ отдельного элемента распорной системы грозит катастрофой, en: The loss of some one member of the strutting would be catastrophic}
    if_false:
      ru: Отказ отдельного элемента распорной системы не грозит катастрофой
      en: The loss of one member of the strutting would not be catastrophic
  excavations[].trench_loads[]:
    title: {ru: Нагрузки в расчёте устойчивости траншеи, en: Loads in the check of the slurry trench}
    choices: {plant: {ru: технологическое оборудование, en: construction plant}, buildings: здания и сооружения}

  excavations[].calculations[]:
    choices:
      local_stability: {ru: местная устойчивость откоса, en: local stability of the slope}
      frost_heave: силы морозного пучения
      accidental_water_rise: {ru: аварийный подъём подземных вод, en: accidental rise of groundwater}
      support_loss: {ru: аварийный отказ одного элемента крепления, en: accidental loss of one support}
      excavation_stages: {ru: этапы разработки котлована и установки креплений, en: stages of digging and of installing supports}
      strut_removal: {ru: этапы демонтажа распорок, en: stages of removing the struts}
      strut_temperature: {ru: температурные воздействия на распорки, en: temperature effects on the struts}

  documents[]:
    choices:
      trench_experience: {ru: сопоставимый опыт устройства траншей под раствором, en: comparable experience of slurry trenches}
      strut_safeguards: {ru: предписания против отказа особо ответственных распорок, en: instructions that rule out the loss of critical struts}
