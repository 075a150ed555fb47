# Grouting of karstic rock and of its cover.
inputs:
  groutings[]: {type: object, title: {ru: Участки цементации и закрепления, en: Grouted zones}, each: {ru: участок, en: zone}, over: {ru: по участкам закрепления, en: over the grouted zones}}
  groutings[].type:
    symbol: {ru: №_т, en: №_t}
    type: integer
    min: 1
    max: 2
    title: {ru: Тип геотехнических мероприятий, en: Type of geotechnical measure}
    hint: {ru: 'Тип 1 — тампонаж карстующихся пород, тип 2 — закрепление покрывающей толщи.', en: 'Type 1 grouts the karstic rock, and type 2 its cover.'}
  groutings[].layout:
    title: {ru: Схема цементации, en: Layout of the grouting}
    choices: {areal: площадная, local: локальная}
  groutings[].grid:
    title: {ru: Расположение скважин, en: Pattern of the holes}
    choices: {regular: {ru: по сетке с регулярным шагом, en: on a regular grid}, irregular: нерегулярное}
  groutings[].method:
    title: {ru: Способ закрепления покрывающей толщи, en: Method of grouting the cover}
    choices:
      permeation: инъекция в режиме пропитки
      fracturing: {ru: инъекция в режиме гидроразрыва, en: fracture grouting}
      jet: {ru: струйная цементация, en: jet grouting}
      filling: {ru: тампонирование провалов и воронок, en: filling of sinkholes}
      other: иной
  groutings[].fills:
    title: {ru: Что заполняется при тампонаже пород, en: What is filled in the rock}
    choices: {cavities: {ru: только полости, en: cavities only}, cavities_and_fissures: полости и трещины}
  groutings[].bottom_depth:
    symbol: {ru: z_з, en: z_g}
    adjust: up
    unit: m
    above: 0
    max: 500
    title: {ru: Глубина низа зоны закрепления, en: Depth of the bottom of the grouted zone}
  groutings[].analysis:
    title: {ru: Метод расчёта закреплённого массива, en: Analysis of the grouted mass}
    choices: {analytical: аналитический, numerical: численный, none: расчёт не выполнялся}
  groutings[].zone_height:
    symbol: H
    adjust: up
    unit: m
    above: 0
    max: 200
    title: {ru: Высота зоны закрепления, en: Height of the grouted zone}
  groutings[].arch_height:
    symbol: {ru: H_св, en: H_a}
    unit: m
    min: 0
    max: 200
    title: {ru: Высота свода обрушения, en: Height of the collapse arch}
  groutings[].area:
    symbol: {ru: A_з, en: A_g}
    unit: m2
    above: 0
    max: 1e7
    title: {ru: Площадь закрепления, en: Grouted area}
  groutings[].holes:
    symbol: {ru: n_скв, en: n_h}
    type: integer
    min: 1
    max: 100000
    title: {ru: Число рабочих скважин, en: Number of grout holes}
  groutings[].continuous:
    type: boolean
    title: {ru: Сплошное закрепление массива, en: Continuous grouting}
    if_true: {ru: Массив закрепляется сплошным, en: The grouting is continuous}
    if_false: {ru: Сплошное закрепление массива не предусмотрено, en: The grouting is not continuous}
  groutings[].radius:
    symbol: r
    unit: m
    above: 0
    max: 30
    title: {ru: Расчётный радиус закрепления, en: Design radius of grouting}
  groutings[].spacing:
    symbol: {ru: a_скв, en: a_h}
    adjust: down
    unit: m
    above: 0
    max: 60
    title: {ru: Шаг скважин, en: Spacing of the holes}
  groutings[].trial_sites:
    symbol: {ru: n_уч, en: n_s}
    adjust: up
    type: integer
    min: 0
    max: 1000
    title: {ru: Число опытных участков, en: Number of trial sites}
  groutings[].trial_holes:
    symbol: {ru: n_оп, en: n_t}
    adjust: up
    type: integer
    min: 0
    max: 100000
    title: {ru: Число скважин на всех опытных участках, en: Holes on all trial sites}
  groutings[].trial_area:
    symbol: {ru: A_оп, en: A_t}
    adjust: up
    unit: m2
    min: 0
    max: 1e7
    at_most: 'groutings[].area'
    title: {ru: Площадь опытных участков, en: Area of the trial sites}
  groutings[].through_piles:
    type: boolean
    title: {ru: Инъекция через трубки в сваях, en: Grouted through tubes in the piles}
    if_true: {ru: Инъекция ведётся через трубки в сваях, en: Grout is injected through tubes in the piles}
    if_false: {ru: Инъекция через трубки в сваях не предусмотрена, en: Grout is not injected through tubes in the piles}
  groutings[].tube_diameter:
    symbol: {ru: d_тр, en: d_t}
    adjust: up
    unit: m
    min: 0.01
    max: 1
    title: {ru: Диаметр инъекционных трубок, en: Diameter of the grouting tubes}
  groutings[].tube_material:
    title: {ru: Материал инъекционных трубок, en: Material of the grouting tubes}
    choices: {welded_steel: {ru: стальные электросварные по ГОСТ 10704, en: welded steel to GOST 10704}, other: иной}
  groutings[].tubes:
    symbol: {ru: n_тр, en: n_tb}
    adjust: up
    type: integer
    min: 1
    max: 20
    title: {ru: Число трубок в рабочей свае, en: Tubes in a working pile}
  groutings[].trial_tubes:
    symbol: {ru: 'n_тр,оп', en: 'n_tb,t'}
    adjust: up
    type: integer
    min: 1
    max: 20
    title: {ru: Число трубок в свае при опытных работах, en: Tubes in a pile in the trial works}
  groutings[].trial_result:
    title: {ru: Итог опытных работ, en: Result of the trial works}
    choices:
      pending: {ru: ещё не выполнены, en: not yet done}
      confirmed: {ru: проектные параметры подтверждены, en: design parameters confirmed}
      not_confirmed: {ru: проектные параметры не подтверждены, en: design parameters not confirmed}
  groutings[].ultrasonic_testing:
    title: {ru: Ультразвуковой контроль свай через трубки, en: Ultrasonic testing of the piles through the tubes}
    choices: {none: не выполняется, before_grouting: до цементации, after_grouting: после цементации}
  groutings[].refusal:
    title: {ru: Признак окончания нагнетания, en: What ends the injection}
    choices:
      no_take: {ru: полное прекращение поглощения, en: no more grout is taken}
      low_flow: {ru: снижение расхода при давлении отказа, en: low flow at the refusal pressure}
      other: {ru: 'иной, например объём или время', en: 'something else, such as a volume or a time'}
  groutings[].refusal_pressure:
    symbol: {ru: p_отк, en: p_r}
    unit: kPa
    min: 10
    max: 20000
    title: {ru: Давление отказа, en: Refusal pressure}
  groutings[].refusal_flow:
    symbol: {ru: Q_отк, en: Q_r}
    unit: l/min
    min: 0
    max: 200
    title: {ru: Расход раствора при отказе, en: Flow of grout at refusal}

  site.karst.sound_rock_depth:
    symbol: {ru: z_мон, en: z_sr}
    unit: m
    min: 0
    max: 1000
    title: {ru: Глубина кровли монолитных незакарстованных пород, en: Depth of the sound rock below the karst}

  documents[]:
    choices:
      grouting_parameters: {ru: перечень контролируемых параметров цементации, en: list of the controlled parameters of grouting}
      grouting_extent: {ru: мощность и границы закрепляемого массива, en: thickness and outline of the grouted mass}
      grout_hole_layout: {ru: схема инъекционных скважин, en: layout of the grout holes}
      trial_site_layout: {ru: схема опытных участков, en: layout of the trial sites}
      grouting_sequence: {ru: очерёдность выполнения скважин, en: order of grouting the holes}
      grouting_control: {ru: контроль цементации и схема контрольных скважин, en: control of the grouting and layout of the check holes}
      refusal_criteria: {ru: параметры окончания цементации, en: criteria for ending the grouting}
      grout_mixes: {ru: 'виды и составы растворов, вяжущие и добавки', en: 'grout mixes, binders and additives'}
