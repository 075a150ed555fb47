# Land in a karst district: its record of sinkholes, its planning, and the choice of building for it.
inputs:
  site.karst.record: {type: object, title: {ru: Учёт провалов на территории, en: Record of sinkholes in the district}}
  site.karst.record.area:
    symbol: S
    unit: km2
    min: 0.001
    max: 5000
    title: {ru: Площадь учёта провалов, en: Area that the record covers}
    hint: {ru: Число без единицы читается в км²., en: A bare number is read in km2.}
  site.karst.record.period:
    symbol: t
    unit: year
    above: 0
    max: 1000
    title: {ru: Срок учёта провалов, en: Time that the record covers}
  site.karst.record.count:
    symbol: n
    type: integer
    min: 0
    max: 100000
    title: {ru: Число провалов за срок учёта, en: Number of sinkholes in that time}
  site.karst.record.diameters[]:
    symbol: d
    unit: m
    above: 0
    max: 500
    title: {ru: Диаметры учтённых провалов, en: Diameters of the recorded sinkholes}
  site.karst.affected_share:
    symbol: {ru: B_пор, en: B_a}
    unit: '%/year'
    min: 0
    max: 10
    title: {ru: Среднегодовая поражаемость территории провалами, en: Share of the land that sinkholes take in a year}
  site.karst.stability_category:
    title: {ru: Категория устойчивости территории по изысканиям, en: Stability category of the land by the survey}
    choices: [I, II, III, IV, V, VI]
  site.karst.old_forms[]: {type: object, title: {ru: Старые карстовые воронки и впадины на участке и рядом, en: Old sinkholes and hollows on and near the site}, each: {ru: воронка, en: old sinkhole}, over: {ru: по старым воронкам, en: over the old sinkholes}}
  site.karst.old_forms[].distance:
    symbol: {ru: L_в, en: L_s}
    unit: m
    min: 0
    max: 5000
    title: {ru: 'Расстояние от края воронки до здания (0, если она под ним)', en: Distance from the rim to the building (0 if it lies under it)}

  site.planning_documents[]:
    title: {ru: Градостроительная документация в составе проекта, en: Town planning documents that are part of the project}
    choices:
      regional_scheme: {ru: схема районной планировки, en: regional planning scheme}
      master_plan: {ru: генеральный план города, en: master plan of a town}
      detailed_plan: {ru: проект детальной планировки, en: detailed plan}
  site.karst.planning_class:
    title: {ru: Пригодность участка по схеме планировочных ограничений, en: Class of the site on the map of planning constraints}
    choices:
      fit: {ru: пригодная территория, en: fit for building}
      limited: {ru: ограниченно пригодная территория, en: fit with restrictions}
      unfit: {ru: непригодная территория, en: unfit for building}
  site.karst.unfit_land_uses[]:
    title: {ru: 'Использование территорий, непригодных из-за карста', en: Uses of the land that karst makes unfit for building}
    choices: {greenery: зелёные насаждения, buildings: застройка, other: иное}
  site.special_conditions[]:
    title: {ru: Особые условия строительства помимо карста и мерзлоты, en: Special conditions besides karst and permafrost}
    choices:
      seismic: {ru: сейсмический район, en: seismic district}
      undermining: {ru: подрабатываемая территория, en: undermined land}
      collapsible: {ru: просадочные грунты, en: collapsible soils}
  site.aggressive_ground:
    type: boolean
    title: {ru: Грунты или воды основания агрессивны к стали, en: The soil or groundwater attacks steel}
    if_false:
      ru: Грунты и воды основания не агрессивны к стали
      en: Neither the soil nor the groundwater attacks steel

  structure.standard_design:
    type: boolean
    title: {ru: Применён типовой проект, en: A standard design is used}
    if_false: {ru: Типовой проект не применяется, en: No standard design is used}
  structure.designed_for[]:
    title: {ru: 'Особые условия, на которые рассчитано здание', en: Special conditions that the building is designed for}
    like: site.special_conditions[]
  structure.designed_for_permafrost:
    type: boolean
    title: {ru: Здание рассчитано на многолетнюю мерзлоту, en: The building is designed for permafrost}
    if_false: {ru: Здание не рассчитано на многолетнюю мерзлоту, en: The building is not designed for permafrost}
  structure.irregularities[]:
    title: {ru: Нерегулярности стен здания, en: Irregular features of the walls}
    choices:
      asymmetric_walls: {ru: стены несимметричны относительно осей здания, en: walls not symmetric about the building's axes}
      wall_offsets: {ru: изломы стен в плане, en: offsets of walls in plan}
      interrupted_walls: {ru: несквозные внутренние стены, en: inner walls that do not run right through}
      uneven_openings: {ru: неодинаковые или неравномерно расположенные проёмы и простенки, en: unequal or unevenly spread openings and piers}
  structure.basement_extent:
    title: {ru: Подвал или техническое подполье, en: Basement or service crawl space}
    choices: {none: нет, partial: {ru: под частью здания, en: under part of the building}, whole: {ru: под всем зданием, en: under the whole building}}
  structure.process_hazards[]:
    title: {ru: Опасные особенности производства, en: Hazards of the industrial process}
    choices:
      explosive: {ru: взрывоопасное производство, en: explosive process}
      toxic: {ru: яды или иные вредные вещества, en: poisons or other harmful substances}
      vital: {ru: 'энергетический или иной объект, авария которого принесёт большой ущерб предприятию или району', en: power or other plant whose damage would cost the works or district dearly}

  karst_design.frame_measures[]:
    title: {ru: Противокарстовые элементы каркаса, en: Members added to the frame against sinkholes}
    choices:
      cable_stays: {ru: подпруги-ванты под фундаментами, en: cable stays under the footings}
      column_bracing: {ru: дополнительные связи между колоннами, en: added bracing between the columns}
  foundations[].column_load:
    symbol: N_k
    adjust: down
    unit: kN
    min: 0
    max: 200000
    title: {ru: 'Наибольшая расчётная нагрузка от одной колонны (0, если колонн нет)', en: Greatest design load from one column (0 if there are none)}
  foundations[].stay: {type: object, title: {ru: Подпруга под фундаментом, en: Cable stay under the footing}}
  foundations[].stay.span:
    symbol: {ru: l_п, en: l_s}
    unit: m
    above: 0
    max: 100
    title: {ru: Пролёт подпруги, en: Span of the stay}
  foundations[].stay.sag:
    symbol: {ru: f_п, en: f_s}
    adjust: up
    unit: m
    above: 0
    max: 20
    title: {ru: Стрела провеса подпруги под нагрузкой, en: Sag of the loaded stay}
  foundations[].stay.footing_weight:
    symbol: {ru: G_ф, en: G_f}
    unit: kN
    above: 0
    max: 20000
    title: {ru: Расчётный вес фундамента, en: Design weight of the footing}
  foundations[].stay.capacity:
    symbol: T_u
    adjust: up
    unit: kN
    above: 0
    max: 200000
    title: {ru: Несущая способность подпруги на растяжение, en: Tensile capacity of the stay}

  documents[]:
    choices:
      sinkhole_size_curves: {ru: графики распределения провалов по размерам, en: curves of the sizes of sinkholes}
      karst_zoning_map: {ru: карта районирования по карсту с количественной оценкой устойчивости, en: karst zoning map with figures of stability}
      constraints_map: {ru: схема планировочных ограничений, en: map of planning constraints}
      subsidence_forecast: {ru: прогноз оседания земной поверхности, en: forecast of the subsidence of the surface}
