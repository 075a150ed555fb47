# The formulas of chapter 5, applied to a pier of the project.
formulas:
  pier_borehole:
    title: {ru: Скважина у опоры, en: Borehole at the pier}
    parameters: &pier
      p: {item: piers}
    value: first(boreholes) if not given(p.borehole) and ground_is_logged(p) and count(boreholes) == 1 else p.borehole

  ground_is_logged:
    title: {ru: В проекте есть разрез для опоры, en: The project has a log for the pier}
    parameters: *pier
    value: given(p.borehole) or given(boreholes) and count(boreholes) > 0

  unbroken_clay:
    title:
      ru: Мощность сплошного слоя глин на карстующихся породах
      en: Thickness of the unbroken clay on the karstic rock
    symbol: {ru: m_спл, en: m_u}
    parameters:
      b: {item: boreholes}
    value: >-
      sp499.cover_thickness(b) - max([sp499.log_top(b)] + [sp499.design_depth(b, l.bottom) for l in
      sp499.cover_layers(b) if l.soil.type not in ['loam', 'clay']])
    unit: m

  design_cavity:
    source: (5.17)
    title: {ru: Расчётный диаметр карстовой полости, en: Design diameter of the cavity}
    symbol: B
    let:
      initial:
        title: {ru: принятый начальный размер полости, en: initial size taken for the cavity}
        symbol: B′_0
        value: default(site.karst.initial_cavity, 1.5 m)
      forecast:
        title:
          ru: прогнозный диаметр полости к концу срока службы
          en: forecast diameter of the cavity at the end of the service life
        symbol: B_T
        value: >-
          sp499.cavity_width(initial if initial > 0 else 1.5 m, site.karst.dissolution_rate, structure.service_life)
    value: max(forecast, karst_design.cavity_width) if given(karst_design.cavity_width) else forecast
    unit: m
    note:
      ru: >-
        Неизмеренная или нулевая начальная полость принята равной 1,5 м. Если в проекте задана полость больше
        прогнозной, берётся она.
      en: >-
        An unmeasured or zero initial cavity is taken as 1.5 m. If the design states a cavity wider than the forecast,
        that one is used.

  cavity_area:
    title: {ru: Площадь оседания, en: Area of the subsidence}
    symbol: {ru: A_п, en: A_s}
    value: pi * design_cavity()^2 / 4
    unit: m2

  collapses:
    source: разд. 5.1
    title: {ru: Под опорой образуется провал, en: A sinkhole forms under the pier}
    parameters: *pier
    value: >-
      p.arch_height >= p.clay_thickness or given(p.piles.length) and p.arch_height >= p.tip_to_karst + p.piles.length
    note:
      ru: Свод, прошедший всю толщу глин или дошедший до верха свай, означает провал, а более низкий — оседание.
      en: >-
        An arch as high as the clay is thick, or one that reaches the pile heads, means a sinkhole. A lower one means
        subsidence.

  subsides:
    title: {ru: Висячие сваи опоры попадают в зону оседания, en: The pier's friction piles are over a subsidence}
    parameters: *pier
    value: p.bearing == 'friction' and not collapses(p)

  arch_case:
    source: рисунок 5.1
    title:
      ru: 'Расчётный случай оседания (1 — свод ниже концов свай, 2 — выше)'
      en: 'Case of subsidence (1 for an arch below the tips, 2 above them)'
    symbol: {ru: №_сл, en: №_c}
    parameters: *pier
    value: 1 if p.arch_height <= p.tip_to_karst else 2

  extra_load:
    title: {ru: Дополнительная нагрузка на сваю, en: Added load on a pile}
    symbol: P_1
    parameters:
      p: {item: piers}
      P: {unit: kN, title: {ru: нагрузка на сваю до образования полости, en: pile load before the cavity forms}}
    value: >-
      extra_load_arch_below(P, p.tip_to_karst, design_cavity()) if arch_case(p) == 1
      else extra_load_arch_above(P, cavity_area(), p.cap_area)
    unit: kN

  settlement_over_cavity:
    title: {ru: Полная осадка опоры при оседании, en: Whole settlement of the pier over the subsidence}
    symbol: S_1
    parameters: *pier
    value: >-
      settlement_arch_below(p.settlement, p.tip_to_karst, design_cavity(), p.area) if arch_case(p) == 1
      else settlement_arch_above(p.settlement, cavity_area(), p.cap_area)
    unit: mm

  intact_stiffness:
    title: {ru: Жёсткость сваи до образования полости, en: Stiffness of a pile before the cavity forms}
    symbol: 'k_s,0'
    parameters: *pier
    value: p.pile_load / p.settlement
    unit: kN/m

  reduced_stiffness:
    title: {ru: Жёсткость сваи в зоне карстовой деформации, en: Stiffness of a pile within the karst deformation}
    symbol: k_s
    parameters: *pier
    value: >-
      0 kN/m if collapses(p)
      else stiffness_arch_below(p.pile_load, p.settlement, p.tip_to_karst, design_cavity(), p.area) if arch_case(p) == 1
      else stiffness_arch_above(p.pile_load, p.settlement, cavity_area(), p.cap_area)
    unit: kN/m

  perimeter:
    title: {ru: Периметр сваи, en: Perimeter of a pile}
    symbol: u
    parameters: *pier
    value: (pi if p.piles.shape == 'round' else 4) * p.piles.diameter
    unit: m

  working_factor:
    source: разд. 5.1
    title: {ru: Коэффициент условий работы сваи, en: Working factor of the pile}
    symbol: γ_c
    parameters: *pier
    let:
      b:
        title: {ru: скважина у опоры, en: borehole at the pier}
        value: pier_borehole(p)
      below:
        title: {ru: слой под нижним концом сваи, en: layer under the pile's tip}
        value: first(l for l in b.layers if l.bottom > sp499.depth_in_borehole(b, p.piles.tip_depth))
    value: 0.8 if below.soil.type in ['sandy_loam', 'loam', 'clay'] and below.soil.saturation < 0.85 else 1

  friction_from_layers:
    title: {ru: Трение по стволу сваи по разрезу скважины, en: Friction on the shaft from the borehole's layers}
    symbol: F_f
    parameters:
      p: {item: piers}
      share: {symbol: η, title: {ru: доля длины сваи от её верха, en: share of the pile's length from its head}}
    let:
      head:
        title: {ru: глубина верха сваи в грунте, en: depth of the pile's top in the ground}
        symbol: {ru: z_г, en: z_h}
        value: p.piles.tip_depth - p.piles.length
      shaft:
        title: {ru: слои вдоль работающей части ствола, en: layers along the working part of the shaft}
        value: sp499.slices_between(pier_borehole(p), head, head + share * p.piles.length, 2 m)
      f:
        title: {ru: расчётные сопротивления слоёв на боковой поверхности, en: design side resistances of the layers}
        symbol: f_i
        value: >-
          [default(l.soil.side_friction, mgsn207.tabulated_side_friction(l.soil,
          mgsn207.side_friction_depth(pier_borehole(p), l.middle))) for l in shaft]
    value: >-
      shaft_friction(working_factor(p), perimeter(p), [l.soil.side_friction_factor for l in shaft], f, [l.thickness for
      l in shaft])
    unit: kN
    note:
      ru: >-
        Ствол разбит на слои до 2 м, глубины отсчитаны от поверхности земли. Коэффициенты по таблице 7.6 СП 24.13330
        задаёт проект.
      en: >-
        The shaft is cut into layers of up to 2 m, with depths from ground level. The project gives the factors of table
        7.6 of SP 24.13330.

  friction_ceiling:
    title:
      ru: Наибольшее трение, объяснимое таблицей 7.3 СП 24.13330
      en: The most side friction that table 7.3 of SP 24.13330 can explain
    symbol: f_max
    parameters:
      soil: {item: soils}
      depth: {symbol: z, unit: m, title: {ru: глубина от проектной поверхности, en: depth from the design surface}}
    let:
      IL:
        title:
          ru: показатель текучести, по которому выбран столбец таблицы
          en: liquidity index that picks the table's column
        symbol: I′_L
        value: >-
          min(max(soil.liquidity_index, 0.2), 1) if soil.type in ['sandy_loam', 'loam', 'clay'] and
          given(soil.liquidity_index) else 0.4 if soil.type == 'sand_silty' else 0.3 if soil.type == 'sand_fine' else
          0.2
    value: 1.5 * mgsn207.side_friction(min(max(depth, 1 m), 40 m), IL)
    unit: kPa

  friction_is_backed:
    title:
      ru: Заданное трение подтверждено таблицей или испытаниями свай
      en: The stated side friction is backed by the table or by pile tests
    parameters: *pier
    let:
      b:
        title: {ru: скважина у опоры, en: borehole at the pier}
        value: pier_borehole(p)
      head:
        title: {ru: глубина верха сваи в грунте, en: depth of the pile's top in the ground}
        symbol: {ru: z_г, en: z_h}
        value: p.piles.tip_depth - p.piles.length
      shaft:
        title: {ru: слои вдоль работающей части ствола, en: layers along the working part of the shaft}
        value: sp499.layers_between(b, head, head + working_share(arch_case(p)) * p.piles.length)
    value: >-
      given(p.piles.load_tested) and p.piles.load_tested or all(l.soil.side_friction <= friction_ceiling(l.soil,
      sp499.design_depth(b, l.bottom)) for l in shaft if given(l.soil.side_friction) and
      mgsn207.base_soil_group(l.soil.type) not in ['rock', 'gravel'])

  computed_capacity:
    source: (5.1), (5.2)
    title:
      ru: Несущая способность крайней сваи над полостью по разрезу
      en: Capacity of an edge pile over the cavity from the layers
    symbol: {ru: 'F_d,р', en: 'F_d,c'}
    parameters: *pier
    valid: &backed
      - holds: friction_is_backed(p)
        otherwise:
          ru: >-
            Заданное трение по стволу более чем в 1,5 раза выше таблицы 7.3 СП 24.13330, а сваи не испытаны. Проверьте
            значение и его обоснование
          en: >-
            The stated side friction is over 1.5 times that of table 7.3 of SP 24.13330, and no pile was tested. Check
            the value and its grounds
    value: friction_from_layers(p, working_share(arch_case(p)))
    unit: kN

  capacity_within_table:
    title:
      ru: Несущая способность части ствола выше глубины 40 м
      en: Capacity of the part of the shaft above a depth of 40 m
    symbol: 'F_d,40'
    parameters: *pier
    valid: *backed
    value: friction_from_layers(p, (40 m - p.piles.tip_depth + p.piles.length) / p.piles.length)
    unit: kN
    note:
      ru: Таблица трения кончается на 40 м. Ниже трение не отрицательно, поэтому это оценка снизу.
      en: The table of side friction ends at 40 m. Friction is never negative below, so this is a lower bound.

  works_below_table:
    title:
      ru: Работающая часть ствола уходит глубже 40 м
      en: The working part of the shaft goes below 40 m
    parameters: *pier
    let:
      head:
        title: {ru: глубина верха сваи в грунте, en: depth of the pile's top in the ground}
        symbol: {ru: z_г, en: z_h}
        value: p.piles.tip_depth - p.piles.length
    value: head < 40 m < head + working_share(arch_case(p)) * p.piles.length

  friction_is_untabulated:
    title:
      ru: Трение на работающей части ствола глубже 40 м не задано
      en: The working part of the shaft has no stated friction below 40 m
    parameters: *pier
    let:
      b:
        title: {ru: скважина у опоры, en: borehole at the pier}
        value: pier_borehole(p)
      head:
        title: {ru: глубина верха сваи в грунте, en: depth of the pile's top in the ground}
        symbol: {ru: z_г, en: z_h}
        value: p.piles.tip_depth - p.piles.length
      shaft:
        title: {ru: слои вдоль работающей части ствола, en: layers along the working part of the shaft}
        value: sp499.slices_between(b, head, head + working_share(arch_case(p)) * p.piles.length, 2 m)
    value: >-
      works_below_table(p)
      and any(sp499.design_depth(b, l.middle) > 40 m and not given(l.soil.side_friction) for l in shaft)

  bounded_capacity:
    source: {ru: 'СП 24.13330, таблица 7.3', en: 'SP 24.13330, table 7.3'}
    title: {ru: Границы несущей способности длинной сваи, en: Bounds on the capacity of a long pile}
    symbol: {ru: 'F_d,гр', en: 'F_d,b'}
    parameters: *pier
    readings:
      least:
        title: {ru: без трения глубже 40 м, en: with no friction below 40 m}
        value: min(capacity_within_table(p), p.piles.capacity)
      greatest:
        title: {ru: как у сваи без полости, en: as for a pile with no cavity}
        value: p.piles.capacity
    unit: kN
    undecided:
      ru: Вывод зависит от трения по стволу глубже 40 м, где таблица кончается. Задайте его для этих грунтов
      en: The verdict depends on the side friction below 40 m, where the table ends. Give it for those soils

  edge_capacity:
    title: {ru: Несущая способность крайней сваи над полостью, en: Capacity of an edge pile over the cavity}
    symbol: {ru: 'F_d,кр', en: 'F_d,e'}
    parameters: *pier
    value: >-
      p.pile_capacity_over_cavity if given(p.pile_capacity_over_cavity)
      else computed_capacity(p) if not given(p.piles.capacity)
      else bounded_capacity(p) if friction_is_untabulated(p)
      else min(computed_capacity(p), p.piles.capacity)
    unit: kN

  cell_side:
    title: {ru: Сторона ячейки на одну сваю, en: Side of the plan cell of one pile}
    symbol: {ru: a_яч, en: a_c}
    parameters: *pier
    let:
      gaps:
        title: {ru: расстояния от каждой сваи до ближайшей, en: distances from each pile to the nearest one}
        symbol: a_i
        value: nearest_distances([a.x for a in p.piles.layout], [a.y for a in p.piles.layout])
    value: max(p.piles.spacing, min(gaps)) if given(p.piles.layout) else p.piles.spacing
    unit: m
    note:
      ru: Шаг принят не меньше расстояния между ближайшими сваями на плане.
      en: The spacing is taken as no less than the distance between the closest piles of the plan.

  inner_capacity:
    source: (5.3), (5.4)
    title: {ru: Несущая способность центральной сваи над полостью, en: Capacity of an inner pile over the cavity}
    symbol: {ru: 'F_d,ц', en: 'F_d,in'}
    parameters: *pier
    let:
      H:
        title: {ru: длина сваи в грунте, en: length of the pile in the ground}
        value: p.piles.length
      shaft:
        title: {ru: слои вдоль ствола сваи, en: layers along the shaft}
        value: sp499.layers_between(pier_borehole(p), p.piles.tip_depth - H, p.piles.tip_depth)
      gamma:
        title: {ru: средневзвешенный удельный вес грунта вдоль сваи, en: weighted mean unit weight along the pile}
        symbol: {ru: γ_ср, en: γ_m}
        value: sum(l.thickness * l.soil.unit_weight for l in shaft) / H
      c:
        title: {ru: средневзвешенное удельное сцепление вдоль сваи, en: weighted mean cohesion along the pile}
        symbol: {ru: c_ср, en: c_m}
        value: sum(l.thickness * l.soil.cohesion for l in shaft) / H
      phi:
        title:
          ru: средневзвешенный угол внутреннего трения вдоль сваи
          en: weighted mean friction angle along the pile
        symbol: {ru: φ_ср, en: φ_m}
        value: sum(l.thickness * l.soil.friction_angle for l in shaft) / H
      K0:
        title:
          ru: средневзвешенный коэффициент бокового давления вдоль сваи
          en: weighted mean lateral pressure coefficient along the pile
        value: sum(l.thickness * l.soil.lateral_coefficient for l in shaft) / H
      k:
        title: {ru: коэффициент обжатия центральной сваи, en: confinement factor of an inner pile}
        symbol: k_Fd
        value: confinement_factor(H, perimeter(p), cell_side(p)^2, gamma, c, phi, K0, arch_case(p))
    value: min(k * edge_capacity(p), p.piles.capacity)
    unit: kN
    note:
      ru: >-
        Свойства грунтов осреднены по длине сваи, площадь ячейки равна квадрату шага. Коэффициент обжатия растёт по
        экспоненте, поэтому результат ограничен несущей способностью сваи без полости; в диссертации такого ограничения
        нет.
      en: >-
        Soil properties are averaged along the pile, and the cell's area is the spacing squared. The factor grows
        exponentially, so the result is capped at the pile's capacity without a cavity; the thesis has no such cap.

  modelled_extra_load:
    title: {ru: Дополнительная нагрузка на сваю по численной модели, en: Added load on a pile by the numerical model}
    symbol: {ru: 'P_1,м', en: 'P_1,m'}
    parameters: *pier
    value: >-
      extra_load_from_shear(perimeter(p), [s.before for s in p.shaft_shear], [s.after for s in p.shaft_shear],
      [s.thickness for s in p.shaft_shear])
    unit: kN

  factored_load:
    title: {ru: Нагрузка на сваю с коэффициентом по ответственности, en: Pile load with the importance factor}
    symbol: N_γ
    parameters:
      N: {unit: kN, title: {ru: нагрузка на сваю, en: load on the pile}}
    value: structure.importance_factor * N
    unit: kN

  design_load:
    source: (5.7)
    title:
      ru: Нагрузка на сваю с дополнительной и с коэффициентом по ответственности
      en: Pile load with the added load and the importance factor
    symbol: N_γ
    parameters:
      P: {unit: kN, above: 0, title: {ru: нагрузка до образования полости, en: load before the cavity forms}}
      P1: {unit: kN, min: 0, title: {ru: дополнительная нагрузка, en: added load}}
    value: factored_load(P + P1)
    unit: kN

  deformation_diameter:
    title: {ru: Диаметр провала или зоны оседания, en: Diameter of the sinkhole or the subsidence}
    symbol: D
    parameters: *pier
    value: max(karst_design.sinkhole_diameter, design_cavity()) if collapses(p) else design_cavity()
    unit: m

  drag_on_cap:
    source: (5.9), (5.10), (5.16)
    title:
      ru: Нагрузка на ростверк от каждой сваи в зоне деформации
      en: Load on the cap from each pile within the deformation
    symbol: {ru: 'P_1,р', en: 'P_1,c'}
    parameters: *pier
    value: friction_from_layers(p, 1) + p.piles.weight if collapses(p) else extra_load(p, p.pile_load)
    unit: kN
    note:
      ru: В провале трение нагружает ростверк, поэтому заниженное сопротивление грунта идёт там не в запас.
      en: In a sinkhole the friction loads the cap, so a low side friction is on the unsafe side there.

  inner_pile:
    title: {ru: Свая в этой точке плана центральная, en: The pile at this point of the plan is an inner one}
    parameters:
      p: {item: piers}
      x: {symbol: x_0, unit: m, title: {ru: координата x рассматриваемой сваи, en: x coordinate of this pile}}
      y: {symbol: y_0, unit: m, title: {ru: координата y рассматриваемой сваи, en: y coordinate of this pile}}
    let:
      near:
        title: {ru: сваи не дальше полутора шагов от неё, en: piles within one and a half spacings of it}
        value: '[b for b in p.piles.layout if (b.x - x)^2 + (b.y - y)^2 <= (1.5 * p.piles.spacing)^2]'
    value: surrounded([b.x - x for b in near], [b.y - y for b in near])

  capacities_within:
    title: {ru: Несущая способность каждой сваи в зоне оседания, en: Capacity of each pile within the subsidence}
    symbol: 'F_d,i'
    parameters: *pier
    let:
      confined:
        title: {ru: обжатие центральных свай учитывается, en: the confinement of inner piles is counted}
        value: >-
          given(p.piles.spacing) and count(p.piles.layout) <= 100 and (given(p.borehole) or ground_is_logged(p) and
          any(given(s.lateral_coefficient) for s in soils))
      inner:
        title: {ru: несущая способность центральной сваи над полостью, en: capacity of an inner pile over the cavity}
        symbol: {ru: 'F_d,ц', en: 'F_d,in'}
        value: inner_capacity(p)
      edge:
        title: {ru: несущая способность крайней сваи над полостью, en: capacity of an edge pile over the cavity}
        symbol: {ru: 'F_d,кр', en: 'F_d,e'}
        value: edge_capacity(p)
    value: '[inner if confined and inner_pile(p, a.x, a.y) else edge for a in p.piles.layout]'

  worst_place:
    title:
      ru: Невыгоднейшее положение карстовой деформации под жёстким ростверком
      en: Worst place of the karst deformation under a rigid cap
    parameters: *pier
    let:
      xs:
        title: {ru: координаты x свай, en: x coordinates of the piles}
        symbol: x_i
        value: '[a.x for a in p.piles.layout]'
      ys:
        title: {ru: координаты y свай, en: y coordinates of the piles}
        symbol: y_i
        value: '[a.y for a in p.piles.layout]'
      kept:
        title:
          ru: доля жёсткости, которую сохраняют сваи в зоне деформации
          en: share of stiffness that the piles in the deformed zone keep
        symbol: η_k
        value: 0 if collapses(p) else reduced_stiffness(p) / intact_stiffness(p)
      within:
        title:
          ru: несущие способности свай при попадании в зону деформации
          en: capacities of the piles when within the deformed zone
        symbol: 'F_d,i'
        value: '[p.piles.capacity for a in p.piles.layout] if collapses(p) else capacities_within(p)'
    valid:
      - holds: sp499.plausible_pile_plan(xs, ys)
        otherwise:
          ru: В плане есть совпадающие или слишком далёкие сваи. Проверьте повторы и единицы (числа читаются в метрах)
          en: >-
            Piles in the plan coincide or lie too far apart. Look for repeats, and check the units (numbers are metres)
    value: >-
      worst_circle(xs, ys, deformation_diameter(p), p.load, p.moment_x, p.moment_y, p.piles.capacity, kept,
      drag_on_cap(p), within)
    note:
      ru: >-
        Ростверк принят абсолютно жёстким, сваи — вертикальными линейными пружинами; пролётное строение опоре не
        помогает. Перебраны все положения круга. Свая попадает в него по своей оси. При оседании она теряет часть
        жёсткости и несущей способности, а в провале выключается и повисает на ростверке с трением по (5.16) и своим
        весом. Провал принят не меньше полости. Обжатие центральных свай учтено, только если заданы скважина и шаг свай,
        а свай не больше 100.
      en: >-
        The cap is taken as rigid and the piles as vertical linear springs; the deck gives the pier no help. Every place
        of the circle is tried. A pile is inside if its axis is. Over a subsidence it loses some stiffness and capacity;
        in a sinkhole it drops out and hangs on the cap with the friction of (5.16) and its own weight. The sinkhole is
        at least as wide as the cavity. Inner piles count as confined only if the borehole and the spacing are given, in
        a group of up to 100.
