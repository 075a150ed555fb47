formulas:
  friction_pile_capacity:
    source: (7.9), (7.13)
    title: {ru: Несущая способность висячей сваи, en: Capacity of a friction pile}
    symbol: F_d
    parameters:
      gamma_c: {above: 0, title: {ru: коэффициент условий работы сваи, en: working factor of the pile}}
      gamma_R:
        symbol: 'γ_R,R'
        above: 0
        title: {ru: коэффициент условий работы грунта под нижним концом, en: working factor under the tip}
      R: {unit: kPa, min: 0, title: {ru: сопротивление грунта под нижним концом, en: resistance under the tip}}
      A: {unit: m2, above: 0, title: {ru: площадь опирания, en: bearing area}}
      u: {unit: m, above: 0, title: {ru: периметр ствола, en: perimeter of the shaft}}
      gamma_f:
        symbol: 'γ_R,f'
        above: 0
        list: true
        title: {ru: коэффициенты условий работы слоёв на боковой поверхности, en: working factor of each layer}
      f: {unit: kPa, min: 0, list: true, title: {ru: сопротивления слоёв на боковой поверхности, en: side resistance of each layer}}
      h: {unit: m, above: 0, list: true, title: {ru: толщины слоёв, en: thickness of each layer}}
    value: gamma_c * (gamma_R * R * A + u * sum(gamma_fi * fi * hi for gamma_fi, fi, hi in zip(gamma_f, f, h)))
    unit: kN
    note:
      ru: Формулы (7.9) и (7.13) в нашей копии утрачены и восстановлены по их экспликациям и открытым расчётам.
      en: Formulas (7.9) and (7.13) are lost from our copy, and are restored from their legends and from public calculations.

  shaft_friction:
    title: {ru: Сопротивления слоёв на боковой поверхности сваи, en: Side resistance of each layer along the shaft}
    symbol: f
    parameters: &at_borehole
      f: {item: foundations}
      b: {item: boreholes}
    let:
      origin:
        title: {ru: глубина уровня отсчёта от устья скважины, en: depth of the tables' origin from the borehole's mouth}
        symbol: {ru: 'z_о,скв', en: 'z_o,bh'}
        value: sp499.depth_in_borehole(b, origin_at(f, b))
    value: '[soil_friction(l.soil, l.middle - origin) for l in shaft(f, b)]'

  plainly_jacked:
    title: {ru: Свая вдавливается без лидерной скважины и подмыва, en: The pile is jacked with no pilot hole or jetting}
    parameters:
      f: {item: foundations}
    value: f.piles.type == 'jacked' and f.piles.driving == 'plain'

  jacked_tip_factor:
    source: {ru: 'таблица 7.4, п. 7', en: 'table 7.4, row 7'}
    title: {ru: Коэффициент условий работы грунта под вдавливаемой сваей, en: Working factor of the soil under a jacked pile}
    symbol: {ru: 'γ_R,R,вд', en: 'γ_R,R,j'}
    parameters: &soil
      soil: {item: soils}
    valid:
      - holds: soil.type != 'sand_gravelly'
        otherwise:
          ru: Для вдавливания в гравелистый песок в таблице 7.4 нет строки
          en: Table 7.4 has no row for jacking into gravelly sand
    value: 1 if clayey(soil) and not lean_sandy_loam(soil) and soil.liquidity_index >= 0.5 else 1.1

  jacked_side_factor:
    source: {ru: 'таблица 7.4, п. 7', en: 'table 7.4, row 7'}
    title: {ru: Коэффициент условий работы грунта вдоль вдавливаемой сваи, en: Working factor of the soil along a jacked pile}
    symbol: {ru: 'γ_R,f,вд', en: 'γ_R,f,j'}
    parameters: *soil
    value: 0.8 if soil.type == 'sand_silty' or lean_sandy_loam(soil) else 1

  driven_tip_resistance:
    source: {ru: таблица 7.2 с примечаниями, en: table 7.2 with its notes}
    title: {ru: Сопротивление грунта под нижним концом забивной сваи, en: Resistance of the soil under a driven pile}
    symbol: R
    parameters:
      soil: {item: soils}
      depth: {symbol: h, unit: m, title: {ru: глубина нижнего конца сваи, en: depth of the pile's tip}}
      undisturbed:
        type: boolean
        title: {ru: свая погружена без подмыва и лидерных скважин, en: the pile is driven with no jetting or pilot hole}
    valid:
      - holds: sandy(soil) or clayey(soil)
        otherwise:
          ru: Для грунта под концом сваи в таблице 7.2 нет столбца
          en: Table 7.2 has no column for the soil under the tip
    value: >-
      driven_tip_resistance_sand(depth, 'sand_silty') if lean_sandy_loam(soil)
      else driven_tip_resistance_clayey(depth, soil.liquidity_index) if clayey(soil)
      else sand_tip_resistance(soil, depth, undisturbed) if sandy(soil) else 0 kPa
    unit: kPa

  driven_capacity_at:
    title: {ru: Несущая способность забивной сваи по разрезу скважины, en: Capacity of a driven pile at a borehole}
    symbol: {ru: 'F_d,заб', en: 'F_d,dr'}
    parameters: *at_borehole
    let:
      soil:
        title: {ru: грунт под нижним концом сваи, en: soil under the pile's tip}
        value: tip_soil(f, b)
      R:
        title:
          ru: расчётное сопротивление грунта под нижним концом сваи
          en: design resistance of the ground under the pile's tip
        value: driven_tip_resistance(soil, f.piles.tip_depth - origin_at(f, b), f.piles.driving == 'plain')
      gamma_R:
        title: {ru: коэффициент условий работы грунта под нижним концом, en: working factor of the soil under the tip}
        symbol: 'γ_R,R'
        value: jacked_tip_factor(soil) if plainly_jacked(f) else 1
      gamma_f:
        title:
          ru: коэффициенты условий работы слоёв на боковой поверхности
          en: working factors of the layers along the shaft
        symbol: 'γ_R,f'
        value: >-
          [jacked_side_factor(l.soil) if plainly_jacked(f) else driving_side_factor(f.piles.driving) for l in shaft(f,
          b)]
    valid:
      - holds: f.piles.driving != 'vibrated'
        otherwise:
          ru: Вибропогружение (таблица 7.4, п. 4) здесь не пересчитывается
          en: Vibrated piles (table 7.4, row 4) are not recomputed here
      - holds: f.piles.tip_depth - natural_ground_top(f, b) >= (4 m if structure.kind in ['bridge', 'hydraulic'] else 3 m)
        otherwise:
          ru: Свая заглублена в несрезаемый грунт меньше, чем требует примечание 5 к таблице 7.2
          en: The pile enters the uncut ground less than note 5 to table 7.2 asks
    value: >-
      friction_pile_capacity(1, gamma_R, tip_share(f, b) * R, section_area(f), perimeter(f), gamma_f, shaft_friction(f, b),
      [l.thickness for l in shaft(f, b)])
    unit: kN

volume: calculations
clauses:
  - clause: 7.2.4
    title: {ru: Несущая способность висячих забивных и вдавливаемых свай, en: Capacity of driven and jacked friction piles}
    checks:
      - id: capacity
        title:
          ru: Принятая несущая способность забивной сваи не выше полученной по (7.9)
          en: The adopted capacity of a driven pile does not exceed that by (7.9)
        for: f in foundations
        when: >-
          piled(f) and calculated(f) and (displacing(f) or f.piles.type == 'shell') and not end_bearing_throughout(f)
        require: all(f.piles.capacity <= capacity_at(f, b) for b in boreholes if not ends_in_rock(f, b))
        action:
          ru: принять несущую способность сваи не выше этого предела и повторить проверку свай
          en: adopt a pile capacity no higher than this limit, and check the piles again
        governing: {b: {ru: Определяющая скважина, en: Governing borehole}}
        note:
          ru: >-
            Большая надбавка для плотного песка дана, только если для него указано сопротивление конусу; при подмыве и
            лидерных скважинах надбавок к R нет. Льготы для опор ЛЭП и свай под перегородки не применяются.
          en: >-
            Dense sand gets the larger gain only if its cone resistance is given; with jetting or a pilot hole R gains
            nothing. The allowances for power line towers and piles under partitions are not applied.

  - clause: 7.2.5
    title: {ru: Забивные сваи в слабых грунтах, en: Driven piles in weak soil}
    checks:
      - id: tests
        title:
          ru: Несущая способность свай, опёртых на рыхлый песок или мягкий глинистый грунт, подтверждена испытаниями
          en: Tests confirm the capacity of piles that end in loose sand or soft clayey soil
        for: f in foundations
        when: >-
          piled(f) and displacing(f)
          and any(weak(tip_soil(f, b)) for b in boreholes if reaches_tips(f, b) or not tested(f))
        require: count(f.piles.load_tests) >= 1
        finding:
          ru: Результаты статических испытаний свай не представлены
          en: No results of static load tests of the piles are submitted
        action:
          ru: провести статические испытания свай и представить их результаты
          en: carry out static load tests of the piles, and submit their results
        note:
          ru: Достаточно одной скважины с таким грунтом под концами свай. Рекомендация не опирать на него проверяется в п. 8.14.
          en: One borehole with such soil under the tips is enough. The advice against resting on it is checked under 8.14.

  - clause: 7.2.6
    title: {ru: Сваи с наклонными гранями, en: Tapered piles}
    checks:
      - id: tapered
        title: {ru: Сваи с наклонными гранями рассчитаны по (7.10), en: Tapered piles are calculated by (7.10)}
        when: any(piled(f) and displacing(f) and calculated(f) for f in foundations)
        manual:
          ru: >-
            Если сваи пирамидальные, трапецеидальные или ромбовидные, рассчитаны ли они по (7.10)? Формула в нашей копии
            утрачена, и все сваи проверены как призматические.
          en: >-
            If the piles are pyramidal, trapezoidal or rhombic, are they calculated by (7.10)? The formula is lost from
            our copy, and all piles are checked as prisms.

  - clause: 7.2.7
    title: {ru: Забивные сваи при выдёргивании, en: Driven piles in tension}
    checks:
      - id: uplift
        title: {ru: Выдёргиваемые сваи рассчитаны по (7.11), en: Piles in tension are calculated by (7.11)}
        for: f in foundations
        when: piled(f) and (displacing(f) or f.piles.type == 'shell') and may_be_pulled(f)
        manual:
          ru: >-
            Если сваи выдёргиваются, обеспечена ли их несущая способность по (7.11)? Формула и её коэффициенты в нашей
            копии утрачены. У опор мостов выдёргивание от одних постоянных нагрузок недопустимо.
          en: >-
            If piles are pulled, do they hold by (7.11)? The formula and its factors are lost from our copy. Under a
            bridge, permanent loads alone may pull no pile.

  - clause: 7.2.8
    title: {ru: Сваи длиннее 40 м, en: Piles over 40 m long}
    checks:
      - id: numerical
        title: {ru: Длинные сваи рассчитаны численно, en: Long piles are analysed numerically}
        for: f in foundations
        when: piled(f) and f.piles.length > 40 m
        manual:
          ru: Найдена ли несущая способность численным расчётом, и учтено ли в начальных напряжениях переуплотнение грунта?
          en: Was the capacity found by a numerical analysis, and do its initial stresses allow for overconsolidation?

  - clause: 7.2.9
    title: {ru: Усилие вдавливания, en: Jacking force}
    checks:
      - id: force
        title: {ru: Усилие вдавливания оценено по (7.12), en: The jacking force is estimated by (7.12)}
        for: f in foundations
        when: piled(f) and f.piles.type == 'jacked'
        manual:
          ru: Оценено ли наибольшее усилие вдавливания по (7.12)? Формула в нашей копии утрачена.
          en: Is the greatest jacking force estimated by (7.12)? The formula is lost from our copy.
