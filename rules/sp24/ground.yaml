# A pile in the ground of one borehole: its section, the soil at its tip, and the levels from which depths run.
formulas:
  piled:
    title: {ru: Фундамент свайный или свайно-плитный, en: The foundation has piles}
    parameters: &foundation
      f: {item: foundations}
    value: f.type in ['piles', 'piled_raft']

  calculated:
    title: {ru: Несущая способность сваи определена расчётом, en: The pile's capacity was found by calculation}
    parameters: *foundation
    value: f.piles.capacity_method == 'calculation'

  tested:
    title: {ru: Есть статические испытания свай, en: Piles have been tested by static load}
    parameters: *foundation
    value: count(f.piles.load_tests) > 0

  displacing:
    title: {ru: Сваи забивные или вдавливаемые, en: The piles are driven or jacked}
    parameters: *foundation
    value: f.piles.type in ['driven', 'jacked']

  section_area:
    title: {ru: Площадь сечения сваи, en: Area of the pile's section}
    symbol: A
    parameters: *foundation
    value: f.piles.diameter^2 if f.piles.shape == 'square' else pi * f.piles.diameter^2 / 4
    unit: m2

  perimeter:
    title: {ru: Периметр сечения сваи, en: Perimeter of the pile's section}
    symbol: u
    parameters: *foundation
    value: 4 * f.piles.diameter if f.piles.shape == 'square' else pi * f.piles.diameter
    unit: m

  head_depth:
    title: {ru: 'Глубина, с которой свая работает в грунте', en: Depth from which the pile is in the ground}
    symbol: {ru: z_г, en: z_h}
    parameters: *foundation
    let:
      head:
        title: {ru: 'глубина, с которой свая работает в грунте', en: depth from which the pile works in the ground}
        symbol: {ru: z_г, en: z_h}
        value: max(f.depth, f.piles.tip_depth - f.piles.length)
    valid:
      - holds: head < f.piles.tip_depth
        otherwise:
          ru: Нижние концы свай указаны не ниже подошвы ростверка
          en: The pile tips are not below the base of the cap
    value: head
    unit: m

  enlarged:
    title: {ru: Свая имеет уширение, en: The pile has an enlarged base}
    parameters: *foundation
    value: given(f.piles.base_diameter) and f.piles.base_diameter > f.piles.diameter

  dragged_down:
    title: {ru: На сваю действует отрицательное трение, en: Settling ground drags the pile down}
    parameters: *foundation
    value: f.piles.downdrag_depth > head_depth(f)

  clayey:
    title: {ru: Грунт глинистый, en: The soil is clayey}
    parameters: &soil
      soil: {item: soils}
    value: soil.type in ['sandy_loam', 'loam', 'clay']

  sandy:
    title: {ru: Грунт песчаный, en: The soil is sand}
    parameters: *soil
    value: soil.type in ['sand_gravelly', 'sand_coarse', 'sand_medium', 'sand_fine', 'sand_silty']

  rocky:
    title: {ru: Грунт скальный, en: The soil is rock}
    parameters: *soil
    value: soil.type in ['limestone', 'dolomite', 'chalk', 'marl', 'gypsum', 'anhydrite', 'rock_salt', 'rock']

  soft_clayey:
    title: {ru: 'Глинистый грунт с показателем текучести более 0,6', en: Clayey soil with a liquidity index over 0.6}
    parameters: *soil
    value: clayey(soil) and soil.liquidity_index > 0.6

  weak:
    title:
      ru: Рыхлый песок или глинистый грунт с показателем текучести более 0,6
      en: Loose sand, or clayey soil with a liquidity index over 0.6
    parameters: *soil
    value: sandy(soil) and soil.density == 'loose' or soft_clayey(soil)

  known_weak:
    title: {ru: По имеющимся данным грунт слабый, en: The data at hand show the soil to be weak}
    parameters: *soil
    value: >-
      soil.type in ['peat', 'mud'] or sandy(soil) and given(soil.density) and soil.density == 'loose'
      or (soft_clayey(soil) if given(soil.liquidity_index)
      else given(soil.consistency) and soil.consistency in ['very_soft', 'liquid'])

  tip_layers:
    title: {ru: Слой под нижним концом сваи, en: The layer under the pile's tip}
    parameters: &at_borehole
      f: {item: foundations}
      b: {item: boreholes}
    let:
      z:
        title: {ru: глубина нижнего конца сваи от устья скважины, en: depth of the pile's tip from the borehole's mouth}
        symbol: {ru: 'z_св,скв', en: 'z_p,bh'}
        value: sp499.depth_in_borehole(b, f.piles.tip_depth)
    value: '[l for l in b.layers if l.top <= z < l.bottom]'

  reaches_tips:
    title: {ru: Скважина пройдена ниже концов свай, en: The borehole goes below the pile tips}
    parameters: *at_borehole
    value: count(tip_layers(f, b)) > 0

  tip_soil:
    title: {ru: Грунт под нижним концом сваи, en: Soil under the pile's tip}
    parameters: *at_borehole
    valid:
      - holds: reaches_tips(f, b)
        otherwise:
          ru: Не все скважины пройдены ниже концов свай, и грунт под ними у такой скважины неизвестен
          en: Not every borehole goes below the pile tips, and at such a one the soil under them is unknown
    value: first(tip_layers(f, b)).soil

  ends_in_rock:
    title: {ru: Свая доходит до скального грунта, en: The pile ends in rock}
    parameters: *at_borehole
    value: any(rocky(l.soil) for l in tip_layers(f, b))

  end_bearing_at:
    title: {ru: У этой скважины свая работает как стойка, en: The pile is end-bearing at this borehole}
    parameters: *at_borehole
    value: f.piles.bearing == 'end' or ends_in_rock(f, b)

  end_bearing_anywhere:
    title: {ru: В фундаменте есть сваи-стойки, en: Some of the foundation's piles are end-bearing}
    parameters: *foundation
    value: f.piles.bearing == 'end' or any(ends_in_rock(f, b) for b in boreholes)

  end_bearing_throughout:
    title: {ru: Все сваи фундамента — стойки, en: All the foundation's piles are end-bearing}
    parameters: *foundation
    value: >-
      f.piles.bearing == 'end'
      or given(boreholes) and count(boreholes) > 0 and all(ends_in_rock(f, b) for b in boreholes)

  embedment:
    title: {ru: Заглубление сваи в грунт под её нижним концом, en: Depth to which the pile enters the soil at its tip}
    symbol: {ru: l_сл, en: l_l}
    parameters: *at_borehole
    let:
      soil:
        title: {ru: грунт под нижним концом сваи, en: soil under the pile's tip}
        value: tip_soil(f, b)
      other:
        title:
          ru: глубины подошв слоёв других грунтов выше конца сваи от устья скважины
          en: depths from the borehole's mouth to the feet of the other soils above the tip
        symbol: {ru: z_др, en: z_ot}
        value: '[l.bottom for l in sp499.layers_down_to(b, f.piles.tip_depth) if l.soil != soil]'
    value: f.piles.tip_depth - max([head_depth(f), sp499.log_top(b)] + [sp499.design_depth(b, z) for z in other])
    unit: m

  doubtful_below_tip:
    title:
      ru: Близко под концом сваи лежит слабый или неизученный грунт
      en: Weak or unexplored ground lies close under the tip
    parameters: *at_borehole
    let:
      z:
        title: {ru: глубина нижнего конца сваи от устья скважины, en: depth of the pile's tip from the borehole's mouth}
        symbol: {ru: 'z_св,скв', en: 'z_p,bh'}
        value: sp499.depth_in_borehole(b, f.piles.tip_depth)
      reach:
        title:
          ru: глубина от устья скважины, до которой грунт влияет на опирание сваи
          en: depth from the borehole's mouth to which the ground affects the tip
        symbol: {ru: z_вл, en: z_in}
        value: z + max(3 * f.piles.diameter, 1 m)
    value: >-
      last(b.layers).bottom < reach
      or any(not rocky(l.soil) if ends_in_rock(f, b) else known_weak(l.soil) for l in b.layers if z < l.top < reach)

  doubtful_tip_share:
    source: пп. 7.2.1, 8.14
    title: {ru: Учитываемая доля сопротивления под концом сваи, en: Share of the tip resistance that counts}
    symbol: 'η_R,0'
    readings:
      whole: {title: {ru: с сопротивлением под концом, en: with the tip resistance}, value: '1'}
      none: {title: {ru: без него, en: without it}, value: '0'}
    undecided:
      ru: >-
        Ближе трёх диаметров (или 1 м) под концами свай лежит слабый грунт, кончается скала или заканчивается скважина,
        а без сопротивления под концом несущей способности не хватает. Проверьте опорный слой на продавливание
      en: >-
        Within three diameters (or 1 m) under the tips lies weak soil, or the rock or the borehole ends, and without the
        tip resistance the capacity falls short. Check the bearing layer for punching

  tip_share:
    title: {ru: Учитываемая доля сопротивления под концом сваи, en: Share of the tip resistance that counts}
    symbol: η_R
    parameters: *at_borehole
    value: doubtful_tip_share() if doubtful_below_tip(f, b) else 1

  basement_as_cut:
    source: {ru: примечание 2 к таблице 7.2, en: note 2 to table 7.2}
    title: {ru: Подвал считается срезкой, en: A basement counts as a cut}
    readings:
      ground: {title: {ru: глубины от поверхности земли, en: depths from ground level}, value: 'false'}
      floor: {title: {ru: подвал как срезка, en: the basement as a cut}, value: 'true'}
    note:
      ru: >-
        Считать ли подвал срезкой, не сказано. Вывод делается, только если он одинаков при отсчёте глубин от поверхности
        земли и от отметки на 3 м выше пола (в формуле (7.14) — от самого пола).
      en: >-
        The code does not say whether a basement is a cut. There is a verdict only if it is the same with depths from
        ground level and from 3 m above the floor (from the floor itself in (7.14)).

  cut_depth:
    title: {ru: Глубина срезки, en: Depth of the cut}
    symbol: {ru: h_ср, en: h_cut}
    parameters: *foundation
    let:
      floor_level:
        title:
          ru: глубина пола подвала, но не ниже верха работающей части сваи
          en: depth of the basement floor, no lower than the top of the pile's working part
        symbol: d_b
        value: min(structure.floor_depth, head_depth(f))
    value: (floor_level if basement_as_cut() else 0 m) if floor_level > 0 else 0 m
    unit: m

  relief_as_logged:
    source: {ru: примечание 2 к таблице 7.2, en: note 2 to table 7.2}
    title: {ru: Природный рельеф у свай принят по устью скважины, en: The natural relief at the piles is the borehole's mouth}
    readings:
      ground: {title: {ru: от проектной поверхности, en: from the design ground}, value: 'false'}
      relief: {title: {ru: от устья скважины, en: from the borehole's mouth}, value: 'true'}
    undecided:
      ru: >-
        Устье скважины выше проектной поверхности. Вывод зависит от того, срезан ли грунт у свай: тогда глубины для
        таблиц отсчитывают от природного рельефа
      en: >-
        The borehole's mouth is above the design ground. The verdict depends on whether the ground at the piles is cut,
        for then the tables' depths run from the natural relief

  relief_depth:
    title: {ru: Глубина природного рельефа от проектной поверхности, en: Depth of the natural relief below the design ground}
    symbol: {ru: z_рел, en: z_rl}
    parameters:
      b: {item: boreholes}
    let:
      mouth:
        title:
          ru: глубина устья скважины от проектной поверхности
          en: depth of the borehole's mouth from the design surface
        symbol: {ru: z_уст, en: z_mo}
        value: sp499.mouth_depth(b)
    value: (mouth if relief_as_logged() else 0 m) if mouth < 0 else mouth
    unit: m

  table_origin:
    source: {ru: примечание 2 к таблице 7.2, en: note 2 to table 7.2}
    title: {ru: 'Уровень, от которого отсчитывают глубины в таблицах', en: Level from which the tables' depths run}
    symbol: {ru: z_о, en: z_o}
    parameters:
      relief:
        symbol: {ru: z_рел, en: z_rl}
        unit: m
        title: {ru: глубина природного рельефа, en: depth of the natural relief}
      graded:
        symbol: {ru: h_ср, en: h_cut}
        unit: m
        title: {ru: глубина уровня планировки, en: depth of the graded level}
    value: min(max(relief, graded - 3 m), graded + 3 m)
    unit: m

  origin_at:
    title: {ru: Уровень отсчёта глубин у скважины, en: Level from which depths run at the borehole}
    symbol: {ru: z_о, en: z_o}
    parameters: *at_borehole
    value: table_origin(relief_depth(b), cut_depth(f))
    unit: m

  natural_ground_top:
    title: {ru: Верх несрезаемого природного грунта, en: Top of the natural ground that is left}
    symbol: {ru: z_пр, en: z_n}
    parameters: *at_borehole
    value: max(sp499.mouth_depth(b), cut_depth(f))
    unit: m

  shaft:
    title: {ru: Слои вдоль ствола сваи толщиной до 2 м, en: Layers along the shaft of up to 2 m}
    parameters: *at_borehole
    value: sp499.slices_between(b, head_depth(f), f.piles.tip_depth, 2 m)

  settles_under_fill:
    source: пп. 7.2.30, 7.2.31
    title: {ru: Слабый грунт вдоль сваи пригружен насыпью, en: Fill loads weak soil along the pile}
    parameters: *at_borehole
    let:
      head:
        title:
          ru: глубина верха работающей части сваи от устья скважины
          en: depth of the top of the pile's working part from the borehole's mouth
        symbol: {ru: 'z_г,скв', en: 'z_h,bh'}
        value: sp499.depth_in_borehole(b, head_depth(f))
      tip:
        title: {ru: глубина нижнего конца сваи от устья скважины, en: depth of the pile's tip from the borehole's mouth}
        symbol: {ru: 'z_св,скв', en: 'z_p,bh'}
        value: sp499.depth_in_borehole(b, f.piles.tip_depth)
      along:
        title: {ru: слои вдоль ствола сваи, en: layers along the shaft}
        value: '[l for l in b.layers if l.bottom > head and l.top < tip]'
      raised:
        title: {ru: высота подсыпки над устьем скважины, en: height of the fill above the borehole's mouth}
        symbol: {ru: z_уст, en: z_mo}
        value: sp499.mouth_depth(b)
    value: >-
      raised > 1 m and any(known_weak(l.soil) for l in along)
      or sum(min(l.bottom, tip) - max(l.top, head) for l in along if l.soil.type == 'peat') > 0.3 m
      and (raised > 0 or any(l.soil.type == 'fill' for l in sp499.remaining_layers(b)))

  may_be_dragged_down:
    title: {ru: Разрез указывает на отрицательное трение, en: The logs point to negative friction}
    parameters: *foundation
    value: given(boreholes) and count(boreholes) > 0 and any(settles_under_fill(f, b) for b in boreholes)

  within_methods:
    title: {ru: Свая рассчитывается по формулам 7.2, en: The formulas of 7.2 cover the pile}
    parameters: *foundation
    valid:
      - holds: displacing(f) or f.piles.type == 'bored'
        otherwise:
          ru: Пересчитываются только забивные, вдавливаемые и буронабивные сваи; расчёт остальных проверяет инженер
          en: Only driven, jacked and bored piles are recomputed; an engineer checks the calculation of the others
      - holds: f.piles.length <= 40 m
        otherwise:
          ru: Несущую способность сваи длиннее 40 м определяют численным расчётом (пп. 7.2.8, 7.2.15)
          en: The capacity of a pile over 40 m long needs a numerical analysis (7.2.8, 7.2.15)
      - holds: not (given(f.piles.open_ended) and f.piles.open_ended)
        otherwise:
          ru: Для сваи с открытым концом нужны размер полости и её заполнение, а в проекте таких данных нет
          en: An open-ended pile needs the size and filling of its bore, for which the project has no fields
      - holds: not enlarged(f)
        otherwise:
          ru: Коэффициенты для свай с уширением в нашей копии свода правил утрачены
          en: The factors for enlarged bases are lost from our copy of the code
      - holds: not dragged_down(f)
        otherwise:
          ru: Отрицательное трение (пп. 7.2.30–7.2.32) здесь не рассчитывается
          en: Negative friction (7.2.30 to 7.2.32) is not calculated here
    value: 'true'

  capacity_at:
    source: пп. 7.2.1, 7.2.4, 7.2.10
    title: {ru: Несущая способность сваи по разрезу скважины, en: Capacity of the pile at a borehole}
    symbol: F_d
    parameters: *at_borehole
    valid:
      - holds: within_methods(f)
        otherwise: {ru: Формулы 7.2 к этой свае неприменимы, en: The formulas of 7.2 do not cover this pile}
    value: >-
      end_bearing_capacity_at(f, b) if end_bearing_at(f, b)
      else driven_capacity_at(f, b) if displacing(f) else bored_capacity_at(f, b)
    unit: kN
    note:
      ru: >-
        Характеристики грунтов считаются расчётными, насыпной грунт в колонке — природным рельефом. Под концом сваи взят
        грунт на его отметке. Если ближе трёх диаметров (или 1 м) под ним слабый грунт или забой, вывод даётся, только
        если он одинаков с сопротивлением под концом и без него; эта граница наша. Размыв и особенности лёссовых грунтов
        не учтены.
      en: >-
        Soil properties are taken as design values, and fill in a log as natural relief. The tip takes the soil at its
        level. If weak soil or the log's end is within three diameters (or 1 m) below, a verdict must be the same with
        the tip resistance and without it; that bound is ours. Scour and the rules for loess are left out.
