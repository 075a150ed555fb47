# The sinkhole at every position under a group of piles, for 6.2.4, 6.2.11 and 6.2.13.
formulas:
  pile_plan_searched:
    title: {ru: Задан план свай под жёстким ростверком, en: The plan of the piles under a rigid cap is given}
    parameters: &foundation
      f: {item: foundations}
    value: f.type == 'piles' and given(f.piles.layout) and f.rigid_cap

  piles_pass_karst:
    title: {ru: Сваи прорезают карстующиеся породы, en: The piles pass through the karstic rock}
    parameters: *foundation
    value: >-
      f.piles.through_karst and not karstic(f.piles.tip_soil)
      and not (given(f.piles.tip_depth) and given(site.karst.roof_depth) and f.piles.tip_depth <= site.karst.roof_depth)
    note:
      ru: Сваи, концы которых не ниже кровли карстующихся пород, их не прорезают, что бы ни было указано.
      en: Piles that end no deeper than the top of the karstic rock do not pass through it, whatever is stated.

  pile_loss_diameter:
    source: п. 6.2.4
    title: {ru: 'Диаметр круга, в котором сваи выключаются', en: Diameter of the circle in which piles drop out}
    symbol: {ru: D_искл, en: D_r}
    parameters: *foundation
    value: >-
      max(karst_design.sinkhole_diameter, site_cavity_width()) if f.piles.bearing == 'friction'
      else max(site_cavity_width(), f.piles.diameter) if karstic(f.piles.tip_soil)
      else f.piles.diameter if piles_pass_karst(f)
      else max(karst_design.sinkhole_diameter, site_cavity_width(), f.piles.diameter)
    unit: m
    note:
      ru: >-
        Висячие сваи и сваи-стойки, не дошедшие до карстующихся пород, выключаются в пределах провала, не меньшего,
        чем полость. Сваи-стойки на этих породах выключаются в пределах полости, а прорезающие их — по одной.
        Одна свая-стойка выключается всегда.
      en: >-
        Friction piles, and end-bearing piles that stop above the karstic rock, drop out within the sinkhole, which is
        at least as wide as the cavity. End-bearing piles on that rock drop out within the cavity, and those that pass
        through it one at a time. One end-bearing pile is always lost.

  plausible_pile_plan:
    title: {ru: От каждой сваи до ближайшей от 5 см до 30 м, en: Each pile is 5 cm to 30 m from its nearest neighbour}
    parameters:
      xs: {symbol: x, unit: m, list: true, title: {ru: координаты x свай, en: x of each pile}}
      ys: {symbol: y, unit: m, list: true, title: {ru: координаты y свай, en: y of each pile}}
    value: count(xs) == 1 or all(0.05 m <= gap <= 30 m for gap in nearest_distances(xs, ys))

  cap_is_shared:
    title: {ru: Ростверк общий с другими фундаментами, en: The cap is shared with other foundations}
    parameters: *foundation
    value: given(f.cap_support) and f.cap_support == 'shared' and count(foundations) > 1

  special_cap_load:
    source: пп. 5.2.2, 5.2.4
    title: {ru: Нагрузка на ростверк в особом сочетании, en: Load on the cap in the special combination}
    symbol: {ru: N_р, en: N_c}
    parameters: *foundation
    let:
      on_piles:
        title: {ru: сумма нагрузок на сваи в особом сочетании, en: sum of the pile loads in the special combination}
        symbol: N_Σ
        value: f.piles.special_load * count(f.piles.layout)
      gamma_f:
        title: {ru: принятый коэффициент надёжности по нагрузке, en: load factor taken}
        symbol: γ′_f
        value: min(f.load_factor, 1.2) if given(f.load_factor) else 1.2
      gamma_n:
        title: {ru: принятый коэффициент надёжности по ответственности, en: importance factor taken}
        symbol: γ′_n
        value: max(karst_design.importance_factor, 1) if given(karst_design.importance_factor) else 1.1
    value: >-
      max(on_piles, min(f.load, gamma_n * max(on_piles, f.load / gamma_f))) if given(f.piles.special_load) else f.load
    unit: kN
    note:
      ru: >-
        Если указана нагрузка на сваю в особом сочетании, берётся её сумма по сваям, но не меньше расчётной нагрузки,
        делённой на коэффициент надёжности (не более 1,2; граница наша). Коэффициент по ответственности (1,1, если он не
        указан) повышает её не более чем до расчётной. Иначе берётся расчётная нагрузка. Моменты не снижаются.
      en: >-
        Where the pile load of the special combination is given, its sum over the piles is taken, but no less than the
        design load over its load factor (at most 1.2; our limit). The importance factor (1.1 unless given) raises it
        no further than the design load. Otherwise the design load is taken. The moments are not reduced.

  worst_sinkhole:
    source: пп. 6.2.4, 6.2.11, 6.2.13
    title:
      ru: Невыгоднейшее положение провала под жёстким ростверком
      en: Worst place of the sinkhole under a rigid cap
    parameters: *foundation
    let:
      xs:
        title: {ru: координаты x свай, en: x coordinates of the piles}
        symbol: x_i
        value: '[p.x for p in f.piles.layout]'
      ys:
        title: {ru: координаты y свай, en: y coordinates of the piles}
        symbol: y_i
        value: '[p.y for p in f.piles.layout]'
      N:
        title: {ru: нагрузка на ростверк в особом сочетании, en: load on the cap in the special combination}
        symbol: {ru: N_р, en: N_c}
        value: special_cap_load(f)
      hanging:
        title:
          ru: учитываемая нагрузка на ростверк от одной выключенной сваи
          en: load taken on the cap from one lost pile
        symbol: {ru: P′_зав, en: P′_h}
        value: 0 kN if f.piles.cap_joint == 'slipping' else f.piles.hanging_load
      allowed:
        title: {ru: допускаемая нагрузка на сваю в особом сочетании, en: allowed pile load in the special combination}
        symbol: {ru: N_доп, en: N_al}
        value: f.piles.special_allowed_load
    valid:
      - holds: count(xs) == f.piles.count
        otherwise:
          ru: Число свай в плане не совпадает с числом свай фундамента
          en: The plan does not hold as many piles as the foundation has
      - holds: plausible_pile_plan(xs, ys)
        otherwise:
          ru: В плане есть совпадающие или слишком далёкие сваи. Проверьте повторы и единицы (числа читаются в метрах)
          en: >-
            Piles in the plan coincide or lie too far apart. Look for repeats, and check the units (numbers are metres)
    value: worst_circle(xs, ys, pile_loss_diameter(f), N, f.moment_x, f.moment_y, allowed, 0, hanging, allowed)
    note:
      ru: >-
        Ростверк принят абсолютно жёстким, сваи — одинаковыми вертикальными пружинами; грунт под ростверком и соседние
        фундаменты не помогают. Перебраны все положения провала. Свая выключается, если в него попала её ось, и повисает
        на ростверке, если не может из него выскользнуть. Нагрузка особого сочетания приложена в центре свай.
        Положительный Mx догружает сваи с большим y, а My — с большим x.
      en: >-
        The cap is taken as rigid and the piles as equal vertical springs; the soil under the cap and the next
        foundations give no help. Every place of the sinkhole is tried. A pile drops out if its axis is inside, and
        hangs on the cap unless it can slip out. The load of the special combination acts at the centroid of the piles.
        A positive Mx presses the piles of larger y, and My those of larger x.

  flexible_cap_in_doubt:
    title:
      ru: Сваи под гибким ростверком не прошли бы проверку под жёстким
      en: The piles under a flexible cap would fail under a rigid one
    parameters: *foundation
    let:
      described:
        title:
          ru: заданы план свай, нагрузки и сопряжение свай с ростверком
          en: the pile plan, the loads and the joint with the cap are given
        value: >-
          given(f.piles.layout) and given(f.load) and given(f.moment_x) and given(f.moment_y) and
          given(f.piles.special_allowed_load) and given(f.piles.cap_joint) and (f.piles.cap_joint == 'slipping' or
          given(f.piles.hanging_load))
      w:
        title: {ru: невыгоднейшее положение провала, en: worst position of the sinkhole}
        value: worst_sinkhole(f)
    value: f.type == 'piles' and described and not (w.supported and w.load <= f.piles.special_allowed_load)

  pulled_piles_hold:
    title: {ru: Сваи не выдёргиваются либо выдерживают выдёргивание, en: 'No pile is pulled, or those that are hold'}
    parameters: *foundation
    let:
      least:
        title:
          ru: наименьшая нагрузка на сваю при всех положениях провала
          en: least pile load over all positions of the sinkhole
        symbol: N_min
        value: worst_sinkhole(f).least_load
    value: least > 0 or f.piles.cap_joint != 'slipping' and (least == 0 or -least <= f.piles.allowed_uplift)
    note:
      ru: >-
        Свая, способная выскользнуть из ростверка, должна оставаться сжатой, иначе ростверк может оказаться на грани
        опрокидывания.
      en: A pile that can slip out of the cap must stay in compression, or the cap may be on the verge of tipping.
