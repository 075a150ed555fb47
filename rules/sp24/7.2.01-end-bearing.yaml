tables:
  fracture_factor:
    source: {ru: таблица 7.1, en: table 7.1}
    title: {ru: Коэффициент снижения прочности трещиноватой породы Ks, en: Strength reduction Ks of fractured rock}
    symbol: K_s
    arguments:
      RQD:
        symbol: RQD
        unit: '%'
        interpolate: true
        title: {ru: показатель качества породы, en: rock quality designation}
    result: {}
    rows:
      - [0, 0.22]
      - [25, 0.22]
      - [50, 0.32]
      - [75, 0.6]
      - [90, 1]
      - [100, 1]

formulas:
  end_bearing_capacity:
    source: (7.5), (7.6)
    title: {ru: Несущая способность сваи-стойки, en: Capacity of an end-bearing pile}
    symbol: F_d
    parameters:
      R: {unit: kPa, min: 0, title: {ru: сопротивление грунта под нижним концом, en: resistance under the tip}}
      A: {unit: m2, above: 0, title: {ru: площадь опирания, en: bearing area}}
    value: R * A
    unit: kN
    note:
      ru: Формула (7.6) в нашей копии утрачена и восстановлена по её экспликации и открытым расчётам; γc = 1.
      en: Formula (7.6) is lost from our copy, and is restored from its legend and from public calculations; γc = 1.

  rock_mass_resistance:
    source: (7.7)
    title: {ru: Расчётное сопротивление массива скального грунта, en: Design resistance of the rock mass}
    symbol: R_m
    parameters:
      Rc: &strength
        symbol: 'R_c,n'
        unit: MPa
        above: 0
        title:
          ru: нормативный предел прочности водонасыщенных образцов на одноосное сжатие
          en: characteristic uniaxial strength of saturated samples
      RQD: &quality
        symbol: RQD
        unit: '%'
        min: 0
        max: 100
        title: {ru: показатель качества породы, en: rock quality designation}
    value: Rc * fracture_factor(RQD) / 1.4
    unit: kPa

  rock_tip_resistance:
    source: (7.7), (7.8)
    title: {ru: Сопротивление скального грунта под нижним концом сваи, en: Resistance of rock under the pile's tip}
    symbol: {ru: R_ск, en: R_r}
    parameters:
      Rc: *strength
      RQD: *quality
      ld: {symbol: l_d, unit: m, min: 0, title: {ru: глубина заделки в скальный грунт, en: depth of the socket}}
      d: {symbol: d_f, unit: m, above: 0, title: {ru: диаметр заделанной части сваи, en: diameter of the socket}}
    let:
      socket_gain:
        title:
          ru: коэффициент, учитывающий заделку в скальный грунт
          en: factor that allows for the socket in the rock
        symbol: k_d
        value: 1 if ld < 0.5 m else min(1 + 0.4 * ld / d, 3)
    value: min(rock_mass_resistance(Rc, RQD) * socket_gain, 20000 kPa)
    unit: kPa
    note:
      ru: >-
        Скальный грунт считается невыветрелым, неразмягчаемым и без слабых прослоек. Прочность массива найдена по
        образцам и RQD, что допускается для предварительных расчётов.
      en: >-
        The rock is taken as unweathered, not softening and free of weak seams. The strength of the mass comes from
        samples and the RQD, which is allowed for preliminary design.

  rock_penetration:
    title: {ru: Заглубление сваи в скальные грунты, en: Depth to which the pile enters rock of any kind}
    symbol: {ru: l_ск, en: l_r}
    parameters: &at_borehole
      f: {item: foundations}
      b: {item: boreholes}
    let:
      cover:
        title:
          ru: глубины подошв нескальных слоёв выше конца сваи от устья скважины
          en: depths from the borehole's mouth to the feet of the soil layers above the tip
        symbol: {ru: z_гр, en: z_s}
        value: '[l.bottom for l in sp499.layers_down_to(b, f.piles.tip_depth) if not rocky(l.soil)]'
    value: f.piles.tip_depth - max([head_depth(f), sp499.log_top(b)] + [sp499.design_depth(b, z) for z in cover])
    unit: m

  socket_in_any_rock:
    source: (7.8)
    title: {ru: В заделку входят все скальные слои, en: Every layer of rock counts towards the socket}
    readings:
      bearing: {title: {ru: заделка в опорный слой, en: the socket in the bearing layer}, value: 'false'}
      whole: {title: {ru: заделка во все скальные слои, en: the socket in all the rock}, value: 'true'}
    undecided:
      ru: Вывод зависит от того, можно ли считать заделкой другой скальный грунт над опорным слоем
      en: The verdict depends on whether the other rock above the bearing layer counts as a socket

  socket:
    title: {ru: Глубина заделки в скальный грунт, en: Depth of the socket}
    symbol: l_d
    parameters: *at_borehole
    let:
      least:
        title: {ru: заглубление сваи в грунт под её нижним концом, en: penetration into the ground at the pile's tip}
        symbol: {ru: l_сл, en: l_l}
        value: embedment(f, b)
      most:
        title: {ru: заглубление сваи во все скальные слои, en: penetration into all the layers of rock}
        symbol: {ru: l_ск, en: l_r}
        value: rock_penetration(f, b)
    value: least if least == most else most if socket_in_any_rock() else least
    unit: m

  rock_lower_bound:
    source: п. 7.2.1
    title: {ru: Нижняя граница сопротивления скального грунта, en: Lower bound on the resistance of rock}
    symbol: R_min
    parameters: *at_borehole
    let:
      d:
        title: {ru: диаметр или сторона сечения сваи, en: diameter or side of the pile}
        symbol: {ru: d_св, en: d_p}
        value: f.piles.diameter
      top:
        title: {ru: глубина верха несрезаемого природного грунта, en: depth of the top of the natural ground that stays}
        symbol: {ru: z_пр, en: z_n}
        value: natural_ground_top(f, b)
    readings:
      without: {title: {ru: без нижней границы, en: with no lower bound}, value: 0 kPa}
      gravel:
        title: {ru: не менее чем по (7.14) при 32°, en: no less than (7.14) at 32°}
        value: >-
          bored_tip_resistance_sand(32 deg, weight_under_tip(f, b),
          mean_unit_weight(b, top, f.piles.tip_depth, water_depth(b)), d, max(f.piles.tip_depth - top, 4 * d))
    unit: kPa
    undecided:
      ru: >-
        Несущая способность обеспечена только нижней границей R (как для крупнообломочного грунта), а угол трения для
        неё в нашей копии утрачен
      en: >-
        The capacity holds only by the lower bound on R (as for gravel), whose friction angle is lost from our copy

  driven_rock_resistance:
    source: п. 7.2.1
    title: {ru: Сопротивление скального грунта под забивной сваей, en: Resistance of rock under a driven pile}
    symbol: {ru: R_заб, en: R_dr}
    parameters:
      soil: {item: soils}
    readings:
      mass:
        title: {ru: по формуле (7.7), en: by (7.7)}
        value: rock_tip_resistance(soil.compressive_strength, soil.rqd, 0 m, 1 m)
      ceiling: {title: {ru: наибольшее допускаемое, en: the most allowed}, value: 20000 kPa}
    unit: kPa
    undecided:
      ru: Для забивных свай на скальном грунте R не задано, а принятое значение лежит между (7.7) и пределом 20 МПа
      en: No R is given for driven piles on rock, and the adopted value lies between (7.7) and the ceiling of 20 MPa

  end_bearing_capacity_at:
    title: {ru: Несущая способность сваи-стойки по разрезу скважины, en: Capacity of an end-bearing pile at a borehole}
    symbol: {ru: 'F_d,ст', en: 'F_d,e'}
    parameters: *at_borehole
    let:
      soil:
        title: {ru: грунт под нижним концом сваи, en: soil under the pile's tip}
        value: tip_soil(f, b)
      R:
        title:
          ru: расчётное сопротивление грунта под нижним концом сваи
          en: design resistance of the ground under the pile's tip
        value: >-
          driven_rock_resistance(soil) if displacing(f) else max(rock_tip_resistance(soil.compressive_strength,
          soil.rqd, socket(f, b), f.piles.diameter), rock_lower_bound(f, b))
    valid:
      - holds: rocky(soil)
        otherwise:
          ru: Сваи названы стойками, но под их концами нескальный грунт; такой расчёт проверяет инженер
          en: The piles are called end-bearing, but the soil under their tips is not rock; an engineer checks that case
    value: end_bearing_capacity(tip_share(f, b) * R, section_area(f)) if rocky(soil) else 0 kN
    unit: kN

volume: calculations
clauses:
  - clause: 7.2.1
    title: {ru: Несущая способность свай-стоек, en: Capacity of end-bearing piles}
    checks:
      - id: capacity
        title:
          ru: Принятая несущая способность сваи-стойки не выше полученной по (7.6)
          en: The adopted capacity of an end-bearing pile does not exceed that by (7.6)
        for: f in foundations
        when: piled(f) and calculated(f) and end_bearing_anywhere(f)
        require: all(f.piles.capacity <= capacity_at(f, b) for b in boreholes if end_bearing_at(f, b))
        action:
          ru: принять несущую способность сваи не выше этого предела и повторить проверку свай
          en: adopt a pile capacity no higher than this limit, and check the piles again
        governing: {b: {ru: Определяющая скважина, en: Governing borehole}}
        note: &rock
          ru: Свая, доходящая до скального грунта, считается стойкой, как бы она ни была названа.
          en: A pile that ends in rock is end-bearing, whatever it is called.

  - clause: 7.2.2
    title: {ru: 'Сваи, прорезающие скальные грунты', en: Piles that pass through rock}
    informative:
      ru: Разрешает для предварительной оценки учитывать трение по скале по приложению Д, которого в пакете нет.
      en: Allows side resistance in rock for a first estimate, by appendix Д, which the pack lacks.

  - clause: 7.2.3
    volume: survey
    title: {ru: Испытания свай-стоек, en: Tests of end-bearing piles}
    checks:
      - id: tests
        title:
          ru: В сооружениях КС-2 и КС-3 несущая способность свай-стоек принята по статическим испытаниям
          en: In classes KS-2 and KS-3 the capacity of end-bearing piles comes from static tests
        for: f in foundations
        when: piled(f) and structure.consequence_class != 'KS-1' and end_bearing_anywhere(f)
        require: f.piles.capacity_method == 'load_tests' and tested(f)
        finding:
          ru: Несущая способность свай принята не по статическим испытаниям, либо результаты испытаний не представлены
          en: The pile capacity is not taken from static load tests, or their results are not submitted
        action:
          ru: провести статические испытания свай и принять несущую способность по их результатам
          en: carry out static load tests, and take the capacity from their results
        note: *rock
      - id: weathered
        title: {ru: Без испытаний сваи опёрты только на сохранную скалу, en: Untested piles rest only on sound rock}
        for: f in foundations
        when: >-
          piled(f) and structure.consequence_class == 'KS-1' and f.piles.capacity_method != 'load_tests'
          and any(ends_in_rock(f, b) for b in boreholes)
        manual:
          ru: Нет ли под сваями выветрелой или размягчаемой скалы либо слабых прослоек? Иначе нужны статические испытания.
          en: Is the rock under the piles free of weathering, softening and weak seams? If not, static tests are needed.
