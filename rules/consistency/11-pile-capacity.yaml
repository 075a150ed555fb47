# A typed pile capacity against SP 24. Whatever the project leaves out takes its most favourable value, so these
# formulas give an upper bound, which with full data is close to sp24.capacity_at.
formulas:
  firmest_index:
    title: {ru: 'Наименьший показатель текучести, который допускают данные', en: Least liquidity index that the data allow}
    symbol: 'I_L,min'
    parameters: &soil
      s: {item: soils}
    value: >-
      s.liquidity_index if given(s.liquidity_index)
      else liquidity_of_consistency(s.consistency, 'least') if given(s.consistency)
      else 1 if s.type in ['peat', 'mud'] else 0

  may_be_dense:
    title: {ru: Песок может быть плотным, en: The sand may be dense}
    parameters: *soil
    value: not given(s.density) or s.density == 'dense'

  may_be_lean:
    title: {ru: Супесь может рассчитываться как пылеватый песок, en: The sandy loam may count as silty sand}
    parameters: *soil
    value: >-
      s.type == 'sandy_loam' and (not given(s.plasticity_index) or not given(s.void_ratio) or sp24.lean_sandy_loam(s))

  surely_lean:
    title: {ru: Супесь рассчитывается как пылеватый песок, en: The sandy loam counts as silty sand}
    parameters: *soil
    value: given(s.plasticity_index) and given(s.void_ratio) and sp24.lean_sandy_loam(s)

  most_side_resistance:
    title: {ru: Наибольшее сопротивление слоя на боковой поверхности сваи, en: The most side resistance of a layer}
    symbol: f_max
    parameters:
      s: {item: soils}
      depth: {symbol: z, unit: m, title: {ru: средняя глубина слоя, en: mean depth of the layer}}
    let:
      silty:
        title: {ru: показатель текучести графы для пылеватых песков, en: liquidity index of the column for silty sands}
        symbol: {ru: 'I_L,п', en: 'I_L,s'}
        value: sp24.sand_column('sand_silty')
      index:
        title: {ru: наиболее выгодный показатель текучести, en: most favourable liquidity index}
        symbol: {ru: 'I_L,оц', en: 'I_L,est'}
        value: min(firmest_index(s), silty if may_be_lean(s) else 1)
      column:
        title:
          ru: показатель текучести, по которому выбрана графа таблицы
          en: liquidity index that selects the column of the table
        symbol: {ru: 'I_L,т', en: 'I_L,t'}
        value: >-
          silty if surely_lean(s) else index if sp24.clayey(s) else sp24.sand_column(s.type) if sp24.sandy(s) and s.type
          != 'sand_gravelly' else 0
      gain:
        title:
          ru: наибольшее повышение сопротивления для плотного грунта
          en: greatest gain in resistance for a dense soil
        symbol: k
        value: >-
          1 if surely_lean(s) else (1.15 if not given(s.void_ratio) or sp24.compact_clayey(s) else 1) if sp24.clayey(s)
          else (1.3 if may_be_dense(s) else 1) if sp24.sandy(s) or s.type == 'gravel' or sp24.rocky(s) else 1
      unlisted:
        title: {ru: грунта нет в таблице сопротивлений, en: the table of resistances does not list the soil}
        value: not (sp24.clayey(s) or sp24.sandy(s)) or s.type == 'sand_gravelly'
    value: >-
      5 kPa if s.type in ['peat', 'mud'] else s.side_friction if unlisted and given(s.side_friction)
      else gain * sp24.side_resistance(min(max(depth, 1 m), 40 m), column)
    unit: kPa

  most_driven_resistance:
    title: {ru: Наибольшее сопротивление грунта под забивной сваей, en: The most resistance under a driven pile}
    symbol: {ru: R_заб, en: R_dr}
    parameters:
      s: {item: soils}
      depth: {symbol: z, unit: m, title: {ru: глубина погружения конца сваи, en: depth of the pile tip}}
      undisturbed:
        type: boolean
        title: {ru: свая погружается без подмыва и лидерной скважины, en: the pile is sunk with no jetting or pilot hole}
    let:
      z:
        title: {ru: 'глубина, приведённая к пределам таблицы', en: depth held within the range of the table}
        symbol: {ru: z_т, en: z_t}
        value: min(max(depth, 3 m), 40 m)
      silty:
        title: {ru: табличное сопротивление пылеватого песка, en: tabulated resistance of silty sand}
        symbol: {ru: R_п, en: R_s}
        value: sp24.driven_tip_resistance_sand(z, 'sand_silty')
      gain:
        title:
          ru: наибольшее повышение сопротивления для плотного песка
          en: greatest gain in resistance for dense sand
        symbol: k
        value: sp24.dense_sand_gain(s.type, 'cone') if undisturbed and may_be_dense(s) else 1
    value: >-
      gain * sp24.driven_tip_resistance_sand(z, s.type) if sp24.sandy(s) else silty if surely_lean(s)
      else max(sp24.driven_tip_resistance_clayey(z, min(firmest_index(s), 0.6)), silty if may_be_lean(s) else 0 kPa)
    unit: kPa

  free_water_depth:
    title: {ru: Глубина уровня безнапорных вод, en: Depth of the unconfined water table}
    symbol: {ru: 'z_w,б', en: 'z_w,u'}
    parameters:
      below: {symbol: z_0, unit: m, title: {ru: 'глубина, если вод нет', en: the depth if there is no water}}
    value: >-
      min([below] + [a.level_depth for a in site.aquifers
      if given(a.level_depth) and not (given(a.confined) and a.confined)]) if given(site.aquifers) else below
    unit: m

  most_bored_resistance:
    title: {ru: Наибольшее сопротивление грунта под буровой сваей, en: The most resistance under a bored pile}
    symbol: {ru: R_бур, en: R_bo}
    parameters:
      b: {item: boreholes}
      s: {item: soils}
      tip:
        symbol: {ru: z_св, en: z_p}
        unit: m
        title: {ru: глубина конца сваи от уровня планировки, en: depth of the tip below the finished grade}
      depth:
        symbol: {ru: z_т, en: z_t}
        unit: m
        title: {ru: глубина конца сваи для таблиц, en: depth of the tip for the tables}
      d: {unit: m, title: {ru: диаметр опирания сваи, en: diameter of the pile's base}}
    let:
      top:
        title: {ru: 'глубина, с которой описан разрез', en: depth at which the log starts}
        symbol: z_0
        value: sp499.log_top(b)
      water:
        title: {ru: глубина уровня безнапорных вод, en: depth of the unconfined water level}
        symbol: {ru: 'z_w,б', en: 'z_w,u'}
        value: free_water_depth(sp499.drilled_to(b))
      ceiling:
        title:
          ru: наибольшее сопротивление под забивной сваей на той же глубине
          en: greatest resistance under a driven pile at the same depth
        symbol: {ru: R_заб, en: R_dr}
        value: most_driven_resistance(s, depth, true)
      weighed:
        title:
          ru: удельный вес указан для всех грунтов до конца сваи
          en: every soil down to the tip has a unit weight
        value: given(s.unit_weight) and all(given(l.soil.unit_weight) for l in sp499.layers_between(b, top, tip))
      covered:
        title:
          ru: данных достаточно, и формула для песков применима
          en: the data suffice and the formula for sands applies
        value: >-
          (given(s.uls_friction_angle) or given(s.friction_angle)) and sp24.bearing_angle(s) <= 39 deg and weighed and
          tip - top >= 4 * d
      by_formula:
        title:
          ru: сопротивление песка под буровой сваей по формуле
          en: resistance of sand under a bored pile by the formula
        symbol: {ru: R_ф, en: R_f}
        value: >-
          sp24.bored_tip_resistance_sand(max(sp24.bearing_angle(s), 23 deg), s.unit_weight, sp24.mean_unit_weight(b,
          top, tip, water), d, tip - top)
      index:
        title:
          ru: показатель текучести, по которому выбрана графа таблицы
          en: liquidity index that selects the column of the table
        symbol: {ru: 'I_L,т', en: 'I_L,t'}
        value: min(firmest_index(s), 0.6 if depth <= 20 m else 0.4)
    value: >-
      (min(by_formula, ceiling) if covered else ceiling) if sp24.sandy(s)
      else sp24.bored_tip_resistance_clayey(max(depth, 3 m), index)
    unit: kPa

  most_end_resistance:
    title: {ru: Наибольшее сопротивление под сваей-стойкой, en: The most resistance under an end-bearing pile}
    symbol: {ru: R_ст, en: R_eb}
    parameters:
      f: {item: foundations}
      b: {item: boreholes}
      s: {item: soils}
    let:
      sampled:
        title:
          ru: указаны прочность и качество породы и положение сваи
          en: the rock's strength and quality and the pile's position are given
        value: >-
          given(s.compressive_strength) and given(s.rqd) and given(f.depth) and given(f.piles.length) and
          given(f.piles.tip_depth)
      by_samples:
        title:
          ru: сопротивление скального грунта по прочности образцов
          en: resistance of the rock from the strength of samples
        symbol: {ru: R_ск, en: R_r}
        value: sp24.rock_tip_resistance(s.compressive_strength, s.rqd, sp24.rock_penetration(f, b), f.piles.diameter)
      as_gravel:
        title:
          ru: сопротивление породы, принятой за крупнообломочный грунт
          en: resistance of the rock taken as gravel
        symbol: {ru: R_кр, en: R_g}
        value: >-
          sp24.bored_tip_resistance_sand(32 deg, 20 kN/m3, 20 kN/m3, f.piles.diameter, max(f.piles.tip_depth, 4 *
          f.piles.diameter))
    value: max(by_samples, as_gravel) if f.piles.type == 'bored' and sampled else 20000 kPa
    unit: kPa

  most_side_factor:
    title: {ru: Наибольший коэффициент условий работы по стволу сваи, en: The greatest working factor along the shaft}
    symbol: 'γ_R,f,max'
    parameters:
      f: {item: foundations}
      s: {item: soils}
    let:
      method:
        title:
          ru: способ бетонирования, указанный или наиболее выгодный
          en: way of concreting, as stated or the most favourable
        value: f.piles.concreting if given(f.piles.concreting) and f.piles.concreting != 'permanent_casing' else 'dry'
    value: >-
      sp24.bored_side_factor(method, s.type) if f.piles.type == 'bored'
      else sp24.driving_side_factor(f.piles.driving) if given(f.piles.driving) and f.piles.driving != 'vibrated' else 1

  most_pile_capacity:
    title:
      ru: Несущая способность сваи по СП 24.13330 при самых выгодных недостающих данных
      en: Capacity of the pile by SP 24.13330 with the most favourable absent data
    symbol: 'F_d,max'
    parameters:
      f: {item: foundations}
      b: {item: boreholes}
    let:
      tip:
        title: {ru: 'глубина, которой достигают сваи', en: depth that the piles reach}
        symbol: {ru: 'z_св,ф', en: 'z_p,r'}
        value: tip_reached(f)
      d:
        title: {ru: диаметр или сторона сваи, en: diameter or side of the pile}
        symbol: {ru: d_св, en: d_p}
        value: f.piles.diameter
      base:
        title: {ru: диаметр опирания сваи, en: diameter of the pile's base}
        symbol: D
        value: f.piles.base_diameter if given(f.piles.base_diameter) else d
      round:
        title: {ru: свая круглого сечения, en: the pile is round}
        value: given(f.piles.shape) and f.piles.shape == 'round'
      head:
        title: {ru: 'глубина, с которой свая работает в грунте', en: depth from which the pile works in the ground}
        symbol: {ru: z_г, en: z_h}
        value: max(f.depth if given(f.depth) else 0 m, tip - f.piles.length if given(f.piles.length) else 0 m)
      origin:
        title: {ru: уровень отсчёта глубин для таблиц, en: level from which the tables count depth}
        symbol: {ru: z_отс, en: z_ref}
        value: sp24.table_origin(min(sp499.mouth_depth(b), 0 m), 0 m)
      s:
        title: {ru: грунт под концом сваи, en: soil under the pile tip}
        value: first(l for l in b.layers if l.bottom > sp499.depth_in_borehole(b, tip)).soil
      plain:
        title:
          ru: свая погружается без подмыва и лидерной скважины
          en: the pile is sunk with no jetting or pilot hole
        value: not given(f.piles.driving) or f.piles.driving in ['plain', 'vibrated']
      standing:
        title: {ru: свая может работать как стойка, en: the pile may be end-bearing}
        value: >-
          sp24.rocky(s) or s.type == 'gravel' or f.piles.type != 'bored' and given(f.piles.bearing) and f.piles.bearing
          == 'end' and stops_a_pile(s, true)
      R:
        title: {ru: наибольшее сопротивление грунта под концом сваи, en: greatest resistance of the soil under the tip}
        value: >-
          most_end_resistance(f, b, s) if standing else most_bored_resistance(b, s, tip, tip - origin, base) if
          f.piles.type == 'bored' else most_driven_resistance(s, tip - origin, plain)
      gamma_R:
        title: {ru: наибольший коэффициент условий работы под концом сваи, en: greatest working factor under the tip}
        symbol: 'γ_R,R'
        value: >-
          1.2 if given(f.piles.driving) and f.piles.driving == 'vibrated' else 1.1 if f.piles.type == 'jacked' else 1
      friction:
        title:
          ru: сопротивление по стволу на единицу периметра в описанной части разреза
          en: shaft resistance per unit of perimeter in the logged ground
        symbol: T_1
        value: >-
          sum(most_side_factor(f, l.soil) * most_side_resistance(l.soil, sp499.design_depth(b, l.middle) - origin) *
          l.thickness for l in sp499.slices_between(b, max(head, sp499.log_top(b)), tip, 2 m))
      unlogged:
        title:
          ru: сопротивление по стволу на единицу периметра выше устья скважины
          en: shaft resistance per unit of perimeter above the borehole's mouth
        symbol: T_2
        value: max(sp499.log_top(b) - head, 0 m) * sp24.side_resistance(max(sp499.log_top(b), 1 m), 0)
    value: gamma_R * R * base^2 * (pi / 4 if round else 1) + (pi if round else 4) * d * (friction + unlogged)
    unit: kN

  tabulated_pile:
    title: {ru: Сваи можно оценить по таблицам СП 24.13330, en: The tables of SP 24.13330 can size up the piles}
    parameters: &footing
      f: {item: foundations}
    value: sp499.piled(f) and f.piles.type in ['driven', 'jacked', 'bored'] and tip_reached(f) <= 40 m

  capacity_rests_on_tables:
    title: {ru: Несущая способность опирается только на расчёт, en: The capacity rests on a calculation alone}
    parameters: *footing
    value: >-
      given(f.piles.capacity_method) and (f.piles.capacity_method == 'calculation'
      or f.piles.capacity_method == 'load_tests' and given(f.piles.load_tests) and count(f.piles.load_tests) == 0)

clauses:
  - clause: '11.1'
    title: {ru: Несущая способность свай и грунты, en: Pile capacity and the ground}
    checks:
      - id: capacity
        title:
          ru: Принятая несущая способность сваи согласуется с расчётом по СП 24.13330
          en: The adopted pile capacity agrees with a calculation by SP 24.13330
        for: f in foundations
        let:
          logs:
            title: {ru: 'скважины, описанные глубже концов свай', en: boreholes logged below the pile tips}
            value: boreholes_logged_below(tip_reached(f))
          allowance:
            title: {ru: допускаемое превышение над нашей оценкой, en: allowed factor over our estimate}
            symbol: k
            value: >-
              1.15 if capacity_rests_on_tables(f) else 2.5 if given(f.piles.capacity_method) and f.piles.capacity_method
              != 'load_tests' else 3
        when: given(f.piles.capacity) and tabulated_pile(f) and count(logs) > 0
        contests: [f.piles.capacity]
        require: >-
          any(f.piles.capacity <= allowance * most_pile_capacity(f, b) for b in logs)
          and (all(f.piles.capacity <= 1.3 * most_pile_capacity(f, b) for b in logs)
          if capacity_rests_on_tables(f) and count(foundations) == 1 else true)
        governing: &borehole {b: {ru: Скважина, en: Borehole}}
        note:
          ru: >-
            Чего в проекте нет, принято самым выгодным; подвал не считается срезкой, трение в скале учтено. Допуски
            наши. Расчётное значение может быть выше нашего на 15 % по лучшей скважине (разбивка на слои, округление), а
            у единственного фундамента — на 30 % по любой. Таблицы осторожны, поэтому зондирование и динамические
            испытания могут дать в 2,5 раза больше, а статические — в 3 раза.
          en: >-
            Whatever the project lacks takes its most favourable value; a basement is no cut, and friction in rock
            counts. The allowances are ours. A calculated value may exceed ours by 15 % at the best borehole (layering,
            rounding), and under a sole foundation by 30 % at any. The tables are cautious, so soundings and dynamic
            tests may give 2.5 times as much, and static tests 3 times.
      - id: calculated
        title:
          ru: Результат расчёта несущей способности сваи согласуется с СП 24.13330
          en: The designer's calculated pile capacity agrees with SP 24.13330
        for: f in foundations
        let:
          logs:
            title: {ru: 'скважины, описанные глубже концов свай', en: boreholes logged below the pile tips}
            value: boreholes_logged_below(tip_reached(f))
        when: given(f.piles.capacity_calculated) and tabulated_pile(f) and count(logs) > 0
        contests: [f.piles.capacity_calculated]
        require: any(f.piles.capacity_calculated <= 1.15 * most_pile_capacity(f, b) for b in logs)
        governing: *borehole
        note:
          ru: >-
            Чего в проекте нет, принято самым выгодным. Наш допуск — 15 % сверх расчёта по лучшей скважине, на разбивку
            на слои и округление.
          en: >-
            Whatever the project lacks takes its most favourable value. We allow 15 % over the best borehole, for
            layering and rounding.

  - clause: '11.2'
    title: {ru: Несущая способность свай и их испытания, en: Pile capacity and the tests}
    checks:
      - id: tests
        title:
          ru: Принятая несущая способность сваи не выше среднего результата её испытаний
          en: The adopted pile capacity is no more than the mean of its tests
        for: f in foundations
        when: count(f.piles.load_tests) > 0
        contests: [f.piles.capacity]
        require: f.piles.capacity <= 1.02 * mean(f.piles.load_tests)
        note:
          ru: Никакая обработка испытаний не даёт больше среднего. Наш допуск на округление — 2 %.
          en: No evaluation of tests gives more than their mean. We allow 2 % for rounding.

  - clause: '11.3'
    title: {ru: Вес сваи и её размеры, en: The weight of a pile and its size}
    checks:
      - id: weight
        title: {ru: Вес сваи отвечает её размерам, en: The pile's weight agrees with its size}
        for: f in foundations
        when: >-
          given(f.piles.weight) and f.piles.weight > 0 and f.piles.type in ['driven', 'jacked', 'bored', 'injected']
          and not (given(f.piles.open_ended) and f.piles.open_ended)
        contests: [f.piles.weight]
        require: f.piles.weight >= least_pile_weight(f.piles.diameter, f.piles.length) / 2
        note:
          ru: >-
            Граница наша: половина веса круглой бетонной сваи под водой (13 кН/м³), чтобы прошли и полые сваи. Она
            выявляет вес, записанный в тоннах. Ноль означает, что вес учтён в нагрузках, и не проверяется.
          en: >-
            The bound is ours: half the weight of a round concrete pile under water (13 kN/m3), so that hollow piles
            pass too. It finds a weight typed in tonnes. Zero says that the loads include the weight, and is not checked.
