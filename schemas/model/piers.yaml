# Bridge piers on piles. Loads are those of the special combination.
inputs:
  piers[]: {type: object, title: {ru: Опоры моста, en: Bridge piers}, each: {ru: опора, en: pier}, over: {ru: по опорам, en: over the piers}}
  piers[].bearing:
    title: {ru: Характер работы свай опоры, en: How the pier's piles bear}
    choices: {friction: висячие, end: {ru: сваи-стойки, en: end-bearing}}
  piers[].area:
    symbol: A
    unit: m2
    above: 0
    max: 10000
    title: {ru: Площадь условного фундамента, en: Area of the block foundation}
  piers[].cap_area:
    symbol: {ru: A_р, en: A_c}
    adjust: up
    unit: m2
    above: 0
    max: 10000
    title: {ru: Площадь ростверка, en: Area of the cap}
  piers[].rigid_cap:
    type: boolean
    title: {ru: Жёсткий ростверк опоры, en: The pier's cap is rigid}
    if_true: {ru: Ростверк опоры является жёстким, en: The pier's cap is rigid}
    if_false: {ru: Ростверк опоры не является жёстким, en: The pier's cap is not rigid}
  piers[].load:
    symbol: {ru: N_оп, en: N_p}
    adjust: down
    unit: kN
    above: 0
    max: 1e8
    title: {ru: Вертикальная нагрузка на все сваи опоры в особом сочетании, en: Vertical load on all the pier's piles in the special combination}
  piers[].moment_x:
    symbol: M_x
    unit: kN*m
    min: -1e9
    max: 1e9
    title: {ru: Момент относительно оси x через центр свай (плюс догружает сваи с большим y), en: Moment about the x axis through the piles' centroid (positive presses those of larger y)}
  piers[].moment_y:
    symbol: M_y
    unit: kN*m
    min: -1e9
    max: 1e9
    title: {ru: Момент относительно оси y через центр свай (плюс догружает сваи с большим x), en: Moment about the y axis through the piles' centroid (positive presses those of larger x)}
  piers[].pile_load:
    symbol: P
    adjust: down
    unit: kN
    above: 0
    max: 200000
    title: {ru: Наибольшая нагрузка на сваю в особом сочетании до образования полости, en: Greatest pile load in the special combination before the cavity forms}
  piers[].inner_pile_load:
    symbol: {ru: P_ц, en: P_in}
    adjust: down
    unit: kN
    above: 0
    max: 200000
    title: {ru: 'Нагрузка на центральную сваю, если она проверяется отдельно от крайних', en: 'Load on an inner pile, if it is checked apart from the edge piles'}
  piers[].pile_capacity_over_cavity:
    symbol: {ru: 'F_d,пр', en: 'F_d,d'}
    adjust: both
    unit: kN
    min: 0
    max: 200000
    title: {ru: Несущая способность крайней сваи над полостью, en: Capacity of an edge pile over the cavity}
  piers[].borehole: {refers: boreholes, title: {ru: Скважина у опоры, en: Borehole at the pier}}
  piers[].tip_to_karst:
    symbol: b
    unit: m
    min: 0
    max: 300
    title: {ru: Расстояние от низа свай до карстующихся пород, en: Distance from the pile tips to the karstic rock}
  piers[].clay_thickness:
    symbol: {ru: m_гл, en: m_c}
    unit: m
    min: 0
    max: 300
    title: {ru: Мощность глин над карстующимися породами, en: Thickness of clay over the karstic rock}
  piers[].arch_height:
    symbol: {ru: h_св, en: h_a}
    unit: m
    min: 0
    max: 300
    title: {ru: Высота свода обрушения под опорой, en: Height of the collapse arch under the pier}
  piers[].settlement:
    symbol: S
    unit: mm
    min: 0
    max: 2000
    title: {ru: Осадка опоры до образования полости, en: Settlement of the pier before the cavity forms}
  piers[].settlement_after:
    symbol: {ru: 'S_1,пр', en: 'S_1,d'}
    unit: mm
    min: 0
    max: 2000
    title: {ru: Полная осадка опоры после карстовой деформации по расчёту проектировщика, en: Whole settlement after the karst deformation by the designer's analysis}
  piers[].settlement_limit:
    symbol: S_ult
    unit: mm
    min: 1
    max: 1000
    title: {ru: Предельная осадка опоры, en: Limit settlement of the pier}

  piers[].piles: {type: object, title: {ru: Сваи опоры, en: Piles of the pier}}
  piers[].piles.shape: {like: 'foundations[].piles.shape', title: {ru: Форма сечения сваи опоры, en: Shape of the section of the pier's piles}}
  piers[].piles.diameter:
    symbol: d
    adjust: up
    unit: m
    min: 0.05
    max: 6
    title: {ru: Диаметр или сторона сечения сваи опоры, en: Diameter or side of the pier's piles}
  piers[].piles.length:
    symbol: H
    unit: m
    above: 0
    max: 150
    at_most: 'piers[].piles.tip_depth'
    title: {ru: Длина сваи в грунте, en: Length of a pile in the ground}
  piers[].piles.tip_depth:
    symbol: {ru: z_св, en: z_p}
    unit: m
    above: 0
    max: 200
    title: {ru: Глубина нижних концов свай опоры, en: Depth of the tips of the pier's piles}
  piers[].piles.spacing:
    symbol: a
    unit: m
    above: 0
    max: 30
    title: {ru: Шаг свай опоры (больший из двух), en: Spacing of the pier's piles (the larger of the two)}
  piers[].piles.weight:
    symbol: {ru: G_св, en: G_p}
    unit: kN
    above: 0
    max: 50000
    title: {ru: Собственный вес одной сваи, en: Own weight of one pile}
  piers[].piles.capacity:
    symbol: 'F_d,0'
    adjust: up
    unit: kN
    above: 0
    max: 200000
    title: {ru: Несущая способность сваи вне карстовой деформации, en: Capacity of a pile clear of the karst deformation}
  piers[].piles.load_tested:
    type: boolean
    title: {ru: Сваи испытаны статической нагрузкой, en: Piles have been tested by static load}
    if_false: {ru: Сваи не испытаны статической нагрузкой, en: No piles have been tested by static load}

  piers[].shaft_shear[]: {type: object, evidence: true, title: {ru: Касательные напряжения на боковой поверхности сваи по численной модели, en: Shear on a pile's shaft by the numerical model}, each: {ru: участок ствола, en: stretch of the shaft}, over: {ru: по участкам ствола сваи, en: over the stretches of the shaft}}
  piers[].shaft_shear[].thickness:
    symbol: h_i
    unit: m
    above: 0
    max: 150
    title: {ru: Длина участка ствола, en: Length of the part of the shaft}
  piers[].shaft_shear[].before:
    symbol: 'τ_0,i'
    unit: kPa
    min: 0
    max: 5000
    title: {ru: Касательное напряжение до образования полости, en: Shear before the cavity forms}
    hint: {ru: 'напряжение, удерживающее сваю, вводится со знаком плюс', en: shear that holds the pile up is entered as positive}
  piers[].shaft_shear[].after:
    symbol: 'τ_1,i'
    unit: kPa
    min: -5000
    max: 5000
    title: {ru: 'Касательное напряжение после образования полости (минус, если тянет сваю вниз)', en: Shear after the cavity forms (negative if it drags the pile down)}

  soils[].saturation:
    symbol: S_r
    min: 0
    max: 1
    title: {ru: Коэффициент водонасыщения (степень влажности), en: Degree of saturation}
  soils[].side_friction_factor:
    symbol: 'γ_R,f'
    above: 0
    max: 1.5
    title: {ru: Коэффициент условий работы грунта на боковой поверхности сваи, en: Working factor of the soil along a pile}

  karst_design.model.edge_displacement:
    symbol: {ru: u_гр, en: u_b}
    unit: mm
    min: 0
    max: 2000
    title: {ru: Наибольшее перемещение грунта на боковых границах модели, en: Greatest displacement of the soil at the model's sides}
  karst_design.model.ends_at_rock:
    type: boolean
    title: {ru: 'Модель ограничена кровлей карстующихся пород, полость задана снятием связей', en: 'The model ends at the karstic rock, and released supports stand for the cavity'}
    if_false: {ru: Модель не ограничена кровлей карстующихся пород, en: The model does not end at the karstic rock}
  karst_design.model.pile_elements:
    title: {ru: Конечные элементы свай, en: Finite elements of the piles}
    choices: {solid: объёмные, beam: стержневые}
  karst_design.model.interfaces:
    title: {ru: Контактные элементы «свая — грунт», en: Interface elements between pile and soil}
    choices:
      none: не введены
      tabulated: {ru: с характеристиками по таблице 7.6 СП 24.13330, en: with properties from table 7.6 of SP 24.13330}
      tested: {ru: уточнены по статическим испытаниям свай, en: fitted to static pile tests}
      other: {ru: с иными характеристиками, en: with other properties}
  karst_design.model.stages[]:
    choices:
      loosened_zones: {ru: образование зон разуплотнения, en: loosened zones}
