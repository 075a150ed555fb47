# Limit states, partial factors, uplift and seepage.
inputs:
  limit_states[]: {type: object, evidence: true, title: {ru: Определяющие проверки по первой группе предельных состояний, en: Governing checks of ultimate limit states}, each: {ru: проверка, en: limit state}, over: {ru: по проверкам предельных состояний, en: over the limit states}}
  limit_states[].state:
    title: {ru: Предельное состояние, en: Limit state}
    choices:
      equilibrium: {ru: равновесие жёсткого тела (EQU), en: equilibrium of a rigid body (EQU)}
      strength: {ru: прочность конструкции (STR), en: strength of the structure (STR)}
      ground: {ru: несущая способность основания (GEO), en: failure of the ground (GEO)}
  limit_states[].combination:
    title: {ru: Сочетание нагрузок, en: Load combination}
    choices: {basic: основное, special: особое, accidental: {ru: аварийное (EXD), en: accidental (EXD)}}
  limit_states[].approach:
    title: {ru: Проектный подход, en: Design approach}
    choices:
      loads: {ru: 1А, en: '1А: factors on loads'}
      effects: {ru: 1Б, en: '1Б: a factor on effects'}
      soil: {ru: 2А, en: '2А: factors on loads and soil'}
      soil_and_resistance: {ru: 2Б, en: '2Б: factors on loads, soil and resistance'}
      tests: {ru: 2В, en: '2В: resistance from tests'}
      numerical: {ru: '3', en: '3: a model factor in numerical analysis'}
  limit_states[].model_factor:
    symbol: γ_Sd
    adjust: up
    min: 1
    max: 5
    title: {ru: Коэффициент к результату воздействий γE или γSd, en: Factor on the effect γE or γSd}
  limit_states[].actions[]: {type: object, evidence: true, title: {ru: Нагрузки и воздействия в сочетании, en: Actions in the combination}, each: {ru: воздействие, en: action}, over: {ru: по нагрузкам и воздействиям, en: over the actions}}
  limit_states[].actions[].kind:
    title: {ru: Вид нагрузки или воздействия, en: Kind of action}
    choices:
      steel: {ru: вес металлических конструкций, en: weight of steelwork}
      precast_concrete: {ru: вес сборных или надземных конструкций из тяжёлого бетона, en: weight of dense concrete that is precast or above ground}
      cast_concrete: {ru: вес монолитных подземных или сборных легкобетонных конструкций, en: weight of concrete cast below ground or of precast lightweight concrete}
      light_layers: {ru: 'вес монолитного лёгкого бетона, изоляции и стяжек', en: 'weight of cast lightweight concrete, insulation and screeds'}
      shaft_lining: {ru: вертикальная нагрузка на крепь ствола, en: vertical load on a shaft lining}
      backfill: {ru: вес обратной засыпки, en: weight of backfill}
      overburden: {ru: вес природного грунта без сводообразования, en: weight of natural ground with no arching}
      arching_rock: {ru: вес свода скального грунта, en: weight of an arch of rock}
      arching_clay: {ru: вес свода глинистого грунта, en: weight of an arch of clay soil}
      arching_sand: {ru: вес свода песка или крупнообломочного грунта, en: weight of an arch of sand or gravel}
      rock_fall: {ru: давление грунта при вывалах, en: pressure of fallen ground}
      rock_pressure: {ru: горное давление на горизонтальные и наклонные выработки, en: rock pressure on level and inclined workings}
      earth_pressure: {ru: горизонтальное давление грунта, en: horizontal earth pressure}
      water_pressure: {ru: гидростатическое давление, en: hydrostatic pressure}
      prestress: {ru: предварительное обжатие обделки, en: prestress of the lining}
      other_permanent: {ru: иная постоянная, en: other permanent action}
      partitions: {ru: вес временных перегородок и отделки, en: weight of partitions and finishes}
      equipment: {ru: вес стационарного оборудования, en: weight of fixed equipment}
      internal_water: {ru: внутреннее давление воды, en: internal water pressure}
      temperature: {ru: температурное воздействие, en: temperature}
      shrinkage: {ru: усадка и ползучесть бетона, en: shrinkage and creep of concrete}
      frost_rock: {ru: морозное пучение скального грунта, en: frost heave of rock}
      frost_clay: {ru: морозное пучение глинистого грунта, en: frost heave of clay soil}
      frost_sand: {ru: морозное пучение песка или крупнообломочного грунта, en: frost heave of sand or gravel}
      mining_subsidence: {ru: оседание и сдвижение от подработки, en: subsidence and shift from undermining}
      mining_tilt: {ru: наклон и горизонтальная деформация от подработки, en: tilt and horizontal strain from undermining}
      mining_curvature: {ru: кривизна от подработки, en: curvature from undermining}
      stored_materials: {ru: вес складируемых материалов, en: weight of stored materials}
      other_long: {ru: иная длительная, en: other long-term action}
      cranes: {ru: мостовые и подвесные краны, en: overhead cranes}
      traffic: {ru: транспорт и механизмы, en: traffic and plant}
      people: {ru: вес людей, en: weight of people}
      shield_jacks: {ru: давление щитовых домкратов, en: thrust of shield jacks}
      grouting: {ru: давление раствора при цементации, en: grouting pressure}
      pulsation: {ru: пульсация потока, en: pulsation of flow}
      other_short: {ru: иная кратковременная, en: other short-term action}
      exceptional: {ru: особая или аварийная, en: special or accidental action}
  limit_states[].actions[].effect:
    symbol: E_n
    min: -1e10
    max: 1e10
    title:
      ru: Усилие от нормативной нагрузки в единицах сопротивления (разгружающее — с минусом)
      en: Effect of the characteristic action in the unit of the resistance (negative if it relieves)
  limit_states[].actions[].load_factor:
    symbol: γ_f
    min: 0
    max: 3
    title: {ru: Коэффициент надёжности по нагрузке γf, en: Load factor γf}
  limit_states[].actions[].combination_factor:
    symbol: ψ
    above: 0
    max: 1
    title: {ru: Коэффициент сочетания ψ временной нагрузки, en: Combination factor ψ of a variable action}
  limit_states[].resistances[]: {type: object, title: {ru: Сопротивления воздействию, en: Resistances}, each: {ru: сопротивление, en: resistance}, over: {ru: по сопротивлениям, en: over the resistances}}
  limit_states[].resistances[].value:
    symbol: R_n
    min: 0
    max: 1e10
    title: {ru: Сопротивление до введения γd и γR в единицах усилий, en: Resistance before γd and γR in the unit of the effects}
  limit_states[].resistances[].working_factor:
    symbol: γ_d
    above: 0
    max: 2
    title: {ru: Коэффициент условий работы γd, en: Working factor γd}
  limit_states[].resistances[].resistance_factor:
    symbol: γ_R
    adjust: up
    min: 1
    max: 5
    title: {ru: 'Коэффициент надёжности по сопротивлению γR (1, если его нет)', en: Resistance factor γR (1 if there is none)}

  serviceability: {type: object, title: {ru: Расчёт по второй группе предельных состояний, en: Analysis of serviceability}}
  serviceability.combination: {like: 'limit_states[].combination', title: {ru: Сочетание нагрузок во второй группе, en: Load combination for serviceability}}
  serviceability.load_factor:
    symbol: 'γ_f,II'
    adjust: up
    min: 0.1
    max: 3
    title: {ru: Наименьший γf во второй группе, en: Least load factor for serviceability}
  serviceability.property_factor:
    symbol: 'γ_m,II'
    adjust: up
    min: 0.1
    max: 3
    title: {ru: Наименьший из γm и γg во второй группе, en: Least material or soil factor for serviceability}
  serviceability.working_factor:
    symbol: 'γ_d,II'
    adjust: down
    min: 0.1
    max: 3
    title: {ru: Наибольший γd во второй группе, en: Greatest working factor for serviceability}
  serviceability.importance_factor:
    symbol: 'γ_n,II'
    adjust: up
    min: 0.5
    max: 2
    title: {ru: Коэффициент γn во второй группе, en: Importance factor for serviceability}
  serviceability.results[]: {type: object, evidence: true, title: {ru: 'Прогибы, перемещения и раскрытие трещин', en: 'Deflections, movements and crack widths'}, each: {ru: результат, en: result}, over: {ru: по результатам расчёта деформаций, en: over the serviceability results}}
  serviceability.results[].value:
    symbol: E_II
    unit: mm
    min: 0
    max: 5000
    title: {ru: Величина по расчёту без γn, en: Calculated size before γn}
  serviceability.results[].limit:
    symbol: C_d
    unit: mm
    above: 0
    max: 5000
    title: {ru: Предельная величина, en: Limit}

  structure.calculation_models[]:
    evidence: true
    title: {ru: Применённые расчётные модели, en: Models used in the calculations}
    choices:
      analytical: аналитическая
      semi_empirical: {ru: полуэмпирическая, en: semi-empirical}
      contact: {ru: численная контактная, en: numerical contact (spring) model}
      continuum: {ru: численная модель сплошной среды, en: numerical continuum}

  soils[].characteristic_cohesion:
    symbol: c_n
    unit: kPa
    min: 0
    max: 50000
    title: {ru: Нормативное удельное сцепление, en: Characteristic cohesion}
  soils[].cohesion_factor:
    symbol: 'γ_g,c'
    min: 1
    max: 5
    title: {ru: Коэффициент надёжности по грунту для сцепления, en: Soil factor on cohesion}
  soils[].characteristic_friction_angle:
    symbol: φ_n
    unit: deg
    min: 0
    max: 60
    title: {ru: Нормативный угол внутреннего трения, en: Characteristic friction angle}
  soils[].friction_factor:
    symbol: 'γ_g,φ'
    min: 1
    max: 5
    title: {ru: Коэффициент надёжности по грунту для tgφ, en: Soil factor on tan φ}
  soils[].characteristic_undrained_strength:
    symbol: 'c_u,n'
    unit: kPa
    min: 0
    max: 5000
    title: {ru: Нормативная недренированная прочность, en: Characteristic undrained strength}
  soils[].undrained_factor:
    symbol: 'γ_g,cu'
    min: 1
    max: 5
    title: {ru: Коэффициент надёжности по грунту для недренированной прочности, en: Soil factor on undrained strength}

  uplift: {type: object, title: {ru: Расчёт на всплытие, en: Check against uplift}}
  uplift.weight_factor:
    symbol: γ_f1
    adjust: down
    above: 0
    max: 1.5
    title: {ru: Коэффициент γf1 к постоянной удерживающей нагрузке, en: Factor γf1 on the permanent holding load}
  uplift.long_term_load:
    symbol: 'G_stb,t'
    unit: kN
    min: 0
    max: 1e9
    title: {ru: Нормативная длительная удерживающая нагрузка сверх веса сооружения, en: Characteristic long-term holding load beyond the structure's weight}
  uplift.long_term_factor:
    symbol: γ_f2
    adjust: down
    above: 0
    max: 1.5
    title: {ru: Коэффициент γf2 к длительной удерживающей нагрузке, en: Factor γf2 on the long-term holding load}
  uplift.resistance:
    symbol: R_stb
    unit: kN
    min: 0
    max: 1e9
    title: {ru: 'Нормативное сопротивление всплытию (трение, сваи, анкеры)', en: 'Characteristic resistance to uplift (friction, piles, anchors)'}
  uplift.resistance_factor:
    symbol: γ_R
    min: 1
    max: 5
    title: {ru: Делитель γR сопротивления всплытию, en: Divisor γR of the resistance to uplift}
    hint: {ru: 'Если норма даёт множитель меньше единицы, укажите обратную величину', en: 'If the code gives a multiplier below one, give its inverse'}
  uplift.other_force:
    symbol: {ru: V_доп, en: V_ad}
    unit: kN
    min: 0
    max: 1e9
    title: {ru: 'Расчётная сила, направленная вверх, помимо давления воды', en: Design upward force other than water pressure}
  uplift.stages[]: {type: object, title: {ru: 'Стадии строительства, на которых вода давит на днище', en: Stages of construction at which water presses on the base}, each: {ru: стадия, en: stage}, over: {ru: по стадиям строительства, en: over the stages of construction}}
  uplift.stages[].water_depth:
    symbol: {ru: 'z_w,ст', en: 'z_w,j'}
    adjust: up
    unit: m
    min: -50
    max: 300
    title: {ru: Глубина уровня воды на стадии, en: Depth of the water level at the stage}
  uplift.stages[].weight:
    symbol: {ru: G_ст, en: G_j}
    unit: kN
    min: 0
    max: 1e9
    title: {ru: Нормативный вес возведённой части, en: Characteristic weight built so far}
  uplift.stages[].resistance:
    symbol: {ru: R_ст, en: R_j}
    unit: kN
    min: 0
    max: 1e9
    title: {ru: Нормативное сопротивление всплытию на стадии, en: Characteristic resistance to uplift at the stage}

  site.aquifers[].relieved_level_depth:
    symbol: {ru: 'z_w,пон', en: 'z_w,r'}
    adjust: up
    unit: m
    min: -50
    max: 300
    title: {ru: Глубина напорного уровня под котлованом при водопонижении, en: Depth of the confined head under the pit during dewatering}
  excavations[].wall_in_aquiclude:
    type: boolean
    title: {ru: Водонепроницаемое ограждение замкнуто и заделано в водоупор или горизонтальную завесу, en: A closed watertight wall is keyed into an aquiclude or a grouted plug}
    if_false:
      ru: Замкнутого водонепроницаемого ограждения с заделкой в водоупор или горизонтальную завесу нет
      en: No closed watertight wall is keyed into an aquiclude or a grouted plug
  excavations[].base_resistance:
    symbol: {ru: R_дн, en: R_b}
    unit: kPa
    min: 0
    max: 5000
    title: {ru: 'Нормативное сопротивление подъёму дна (трение, анкеры) на 1 м² котлована', en: 'Characteristic resistance of the base to lifting (friction, anchors) per m2 of pit'}
  excavations[].heave.gradient:
    symbol: i
    min: 0
    max: 50
    title: {ru: Средний градиент восходящей фильтрации в столбе грунта, en: Mean upward gradient in the soil column}
  excavations[].heave.buoyant_unit_weight:
    symbol: γ_sb
    unit: kN/m3
    above: 0
    max: 16
    title: {ru: Нормативный удельный вес грунта во взвешенном состоянии, en: Characteristic buoyant unit weight of the soil}

  seepage_paths[]: {type: object, evidence: true, title: {ru: 'Участки фильтрации, проверяемые на суффозию', en: Stretches of seepage checked for suffosion}, each: {ru: участок, en: stretch}, over: {ru: по участкам фильтрации, en: over the stretches of seepage}}
  seepage_paths[].head_loss:
    symbol: ΔH
    unit: m
    min: 0
    max: 300
    title: {ru: Расчётная потеря напора на участке, en: Design loss of head over the stretch}
  seepage_paths[].length:
    symbol: {ru: l_ф, en: l_s}
    adjust: up
    unit: m
    above: 0
    max: 5000
    title: {ru: Длина участка фильтрации, en: Length of the stretch}
  seepage_paths[].critical_gradient:
    symbol: i_cr
    above: 0
    max: 50
    title: {ru: Расчётный критический градиент напора, en: Design critical gradient}

  structure.ground_freezing:
    type: boolean
    title: {ru: Применяется искусственное замораживание грунтов, en: The ground is frozen artificially}
    if_false: {ru: Искусственное замораживание грунтов не применяется, en: The ground is not frozen artificially}
  structure.water_protection[]:
    title: {ru: Защита от подземных вод помимо дренажа, en: Protection from groundwater other than drainage}
    choices:
      membrane: {ru: гидроизоляционные покрытия, en: waterproofing layers}
      watertight_concrete: водонепроницаемый бетон

  documents[]:
    choices:
      model_verification: {ru: верификация расчётной модели, en: verification of the calculation model}
      freezing_trial: {ru: программа опытного замораживания грунтов, en: programme of trial ground freezing}
