# Protection from karst: the measures, and the design case of a sinkhole.
inputs:
  karst_design: {type: object, title: {ru: Противокарстовая защита, en: Protection from karst}}
  karst_design.measures[]:
    title: {ru: Противокарстовые мероприятия, en: Measures against karst}
    choices:
      structural: конструктивные
      geotechnical: геотехнические
      water_protection: водозащитные
      planning: планировочные
      technological: технологические
      operational: эксплуатационные
  karst_design.load_factor:
    symbol: {ru: 'γ_f,ос', en: 'γ_f,s'}
    adjust: up
    above: 0
    max: 3
    title: {ru: Коэффициент надёжности по нагрузке в особом сочетании, en: Load factor in the special combination}
  karst_design.importance_factor:
    symbol: {ru: 'γ_n,ос', en: 'γ_n,s'}
    adjust: up
    min: 0.5
    max: 2
    title: {ru: Коэффициент надёжности по ответственности в расчёте на карст, en: Importance factor in the karst case}
  karst_design.importance_factor_set_by_brief:
    type: boolean
    title: {ru: Коэффициент по ответственности установлен заданием или СТУ, en: The brief or special conditions set the importance factor}
    if_false:
      ru: 'Коэффициент по ответственности не установлен ни заданием, ни СТУ'
      en: Neither the brief nor special conditions set the importance factor
  karst_design.cavity_width:
    symbol: {ru: B_пр, en: B_d}
    adjust: up
    unit: m
    min: 0
    max: 200
    title: {ru: Расчётная ширина карстовой полости, en: Design width of the cavity}
  karst_design.method:
    title: {ru: Метод расчёта диаметра провала, en: Method for the sinkhole diameter}
    choices:
      cylinder: {ru: цилиндр грунта (А.3), en: soil cylinder (А.3)}
      loaded: {ru: цилиндр под фундаментом (А.4), en: cylinder under a foundation (А.4)}
      sand: {ru: цилиндр в песчаной толще (А.5), en: cylinder in sand (А.5)}
      surcharge: {ru: цилиндр с пригрузкой (А.6), en: cylinder with a surcharge (А.6)}
      arch: {ru: свод в песках над глиной (А.7), en: arch in sand over clay (А.7)}
      screen: {ru: экранирующий слой (А.8), en: clay screen (А.8)}
      suffosion: {ru: фильтрационное разрушение (А.9), en: seepage failure (А.9)}
      numerical: {ru: численная модель (А.10), en: numerical model (А.10)}
      other: иной метод
  karst_design.sinkhole_diameter:
    symbol: {ru: D_пр, en: D_d}
    adjust: up
    unit: m
    min: 0
    max: 300
    title: {ru: Расчётный диаметр карстового провала, en: Design diameter of the sinkhole}
  karst_design.weakened_zone_width:
    symbol: {ru: b_осл, en: b_w}
    adjust: down
    unit: m
    min: 0
    max: 50
    title: {ru: 'Ширина ослабленной зоны (0, если не выделена)', en: Width of the weakened rim (0 if there is none)}
  karst_design.sinkhole_positions[]:
    title: {ru: Рассмотренные положения провала, en: Sinkhole positions analysed}
    choices:
      column: под колонной
      wall_intersection: под пересечением стен
      corner: под углом
      long_side_middle: в середине большей стороны
      short_side_middle: в середине меньшей стороны
      outside: {ru: рядом с сооружением, en: beside the structure}

  foundations[].piles.through_karst:
    type: boolean
    title: {ru: Сваи полностью прорезают карстующиеся породы, en: Piles pass right through the karstic rock}
    if_true: {ru: Сваи полностью прорезают карстующиеся породы, en: The piles pass right through the karstic rock}
    if_false:
      ru: Сваи не прорезают карстующиеся породы полностью
      en: The piles do not pass right through the karstic rock
  foundations[].piles.removed_by_sinkhole:
    symbol: {ru: n_искл, en: n_r}
    adjust: up
    type: integer
    min: 0
    max: 10000
    title: {ru: 'Число свай, исключённых из работы при провале', en: Piles removed in the sinkhole case}
  foundations[].piles.cap_joint:
    title: {ru: Сопряжение свай с ростверком, en: Joint between the piles and the cap}
    choices:
      rigid: жёсткое
      slipping: {ru: 'шарнирное, свая может выскользнуть', en: 'hinged, and the pile can slip out'}
      held: {ru: 'шарнирное, свая удерживается', en: 'hinged, and the pile is held'}
  foundations[].piles.sinkhole_actions[]:
    title: {ru: Воздействия провала в расчёте свай и ростверка, en: Actions of a sinkhole in the analysis of the piles and cap}
    choices:
      hanging_weight: {ru: вес зависших свай с грунтом, en: weight of hanging piles and their soil}
      negative_friction: отрицательное трение
      bending: изгиб свай
  foundations[].piles.special_load:
    symbol: {ru: N_ос, en: N_s}
    unit: kN
    above: 0
    max: 200000
    title: {ru: Средняя нагрузка на сваю в особом сочетании до провала, en: Mean pile load in the special combination before a sinkhole}
  foundations[].piles.load_beside_sinkhole:
    symbol: {ru: N_пров, en: N_k}
    unit: kN
    above: 0
    max: 200000
    title: {ru: Наибольшая нагрузка на сваю у провала, en: Greatest load on a pile beside the sinkhole}
  foundations[].piles.special_allowed_load:
    symbol: {ru: N_доп, en: N_al}
    unit: kN
    above: 0
    max: 200000
    title: {ru: Допускаемая нагрузка на сваю в особом сочетании с учётом коэффициентов надёжности, en: Load allowed on a pile in the special combination after safety factors}
  foundations[].continuity:
    title: {ru: Неразрезность ленточного фундамента, en: Continuity of a strip foundation}
    choices:
      continuous: неразрезной
      jointed: {ru: неразрезной между деформационными швами, en: continuous between movement joints}
      discontinuous: разрезной или прерывистый

  karst_design.analysis: {type: object, title: {ru: Расчёт сооружения на карстовые деформации, en: Analysis of the structure for karst deformation}}
  karst_design.analysis.method:
    title: {ru: Метод расчёта сооружения, en: Method of analysing the structure}
    choices: {analytical: аналитический, numerical: численный}
  karst_design.analysis.certified_software:
    type: boolean
    title: {ru: Программный комплекс имеет сертификат, en: The software has a certificate}
    if_false: {ru: Программный комплекс не имеет сертификата, en: The software has no certificate}
  karst_design.analysis.model[]:
    title: {ru: Состав расчётной схемы, en: Parts of the structural model}
    choices: {ground: основание, foundations: фундаменты, superstructure: надфундаментные конструкции, movement_joints: деформационные швы}
  karst_design.analysis.deformation:
    title: {ru: Карстовая деформация в расчётной схеме, en: Karst deformation in the model}
    choices: {sinkhole: провал, subsidence: {ru: мульда оседания, en: subsidence trough}}
  karst_design.analysis.diameter:
    symbol: {ru: D_сх, en: D_an}
    adjust: up
    unit: m
    min: 0
    max: 300
    title: {ru: Диаметр провала или мульды в расчётной схеме, en: Diameter of the sinkhole or trough in the model}
  karst_design.analysis.remaining_stiffness:
    symbol: {ru: η_ост, en: η_r}
    adjust: down
    unit: '%'
    min: 0
    max: 100
    title: {ru: 'Доля жёсткости основания (коэффициента постели), оставленная в провале или мульде', en: Share of the subgrade stiffness left in the sinkhole or trough}
  karst_design.analysis.strengths:
    title: {ru: Принятые значения прочности материалов, en: Material strengths used}
    choices:
      design: {ru: расчётные, en: design values}
      characteristic: {ru: нормативные, en: characteristic values}
      raised: {ru: выше нормативных, en: above the characteristic values}
  karst_design.analysis.strengths_from:
    title: {ru: Источник прочности существующих конструкций, en: Source of the strengths of the existing structure}
    choices: {inspection: обследование, records: {ru: первоначальный проект или архив, en: the original design or records}}
  karst_design.analysis.deformation_properties:
    title: {ru: Принятые деформационные характеристики материалов, en: Deformation properties of the materials used}
    choices:
      special: {ru: для особого предельного состояния, en: for the special limit state}
      ordinary: {ru: как для основных сочетаний, en: as for the basic combinations}

  neighbours[].settlement_limit:
    symbol: 's_ad,u'
    unit: mm
    min: 0
    max: 200
    title: {ru: Предельная дополнительная осадка, en: Limit of the added settlement}
  site.built_up:
    type: boolean
    title: {ru: Застроенная территория, en: Built-up area}
    if_true: {ru: Территория застроена, en: The area is built up}
    if_false: {ru: Территория не застроена, en: The area is not built up}
  site.waste_or_peat:
    type: boolean
    title: {ru: Есть свалки или заторфованные грунты, en: There are waste tips or peaty soils}
    if_false: {ru: Свалок и заторфованных грунтов нет, en: There are no waste tips or peaty soils}

  documents[]:
    choices:
      geodetic_survey: инженерно-геодезические изыскания
      geological_survey: инженерно-геологические изыскания
      hydrometeorological_survey: инженерно-гидрометеорологические изыскания
      environmental_survey: инженерно-экологические изыскания
      terrain_model: {ru: инженерная цифровая модель местности, en: digital terrain model}
      environmental_requirements: {ru: экологические и санитарно-эпидемиологические требования, en: environmental and sanitary requirements}
      technical_conditions: технические условия
      process_data: {ru: 'сведения о технологическом процессе: водопотребление, стоки, утечки', en: 'process data: water use, effluents and leaks'}
      structure_inspection: {ru: техническое обследование реконструируемого сооружения, en: inspection of the structure to be reconstructed}
      neighbour_inspection: {ru: обследование окружающей застройки, en: inspection of the neighbouring buildings}
      influence_zone: {ru: расчёт зоны влияния работ, en: calculation of the zone of influence}
      karst_stability: {ru: расчёт устойчивости сооружения при карстовых деформациях, en: analysis of the structure's stability under karst deformation}
      isolated_footing_analysis: {ru: расчёт отдельно стоящих фундаментов на карстовые деформации, en: analysis of the isolated footings for karst deformation}
      progressive_collapse: {ru: расчёт на прогрессирующее обрушение, en: progressive collapse analysis}
