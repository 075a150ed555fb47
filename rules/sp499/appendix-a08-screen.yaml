# А.8: a screen of cohesive soil on the karstic rock.
formulas:
  screen_arch_span:
    source: (А.32)
    title: {ru: Диаметр свода обрушения в экране, en: Span of the collapse arch in the screen}
    symbol: D
    parameters: &screen
      m: {unit: m, above: 0, title: {ru: мощность связных грунтов, en: thickness of the clay}}
      c: {unit: kPa, min: 0, title: {ru: удельное сцепление, en: cohesion}}
      phi: {unit: deg, min: 0, below: 90, title: {ru: угол внутреннего трения, en: friction angle}}
      sigma_z:
        unit: kPa
        above: 0
        title: {ru: вертикальное напряжение у подошвы экрана, en: vertical stress at the base of the screen}
    value: 2 * m * (tan(phi) + c / sigma_z)
    unit: m

  sinkhole_screen:
    source: {ru: '(А.32), п. А.8.3', en: '(А.32), clause А.8.3'}
    title: {ru: Диаметр провала в экранирующем слое, en: Sinkhole diameter in a clay screen}
    symbol: D
    parameters: *screen
    valid:
      - holds: m / screen_arch_span(m, c, phi, sigma_z) <= 1.3
        otherwise:
          ru: 'Метод А.8 неприменим при m/D больше 1,3 (п. А.8.3)'
          en: Method А.8 does not apply where m/D exceeds 1.3 (А.8.3)
    value: 2 * m * (tan(phi) + c / sigma_z)
    unit: m

  screen_total_stress:
    source: (А.33)
    title: {ru: Суммарное напряжение от песков и связных грунтов, en: Total stress from the sand and the clay}
    symbol: σ_z
    parameters:
      sigma: {unit: kPa, min: 0, title: {ru: напряжение от веса песков, en: stress from the sand}}
      sigma_clay:
        symbol: σ^*
        unit: kPa
        title: {ru: напряжение от фиктивного веса связных грунтов, en: stress from the notional weight of the clay}
    value: sigma + sigma_clay
    unit: kPa

  screen_sand_stress:
    source: (А.34)
    title: {ru: Напряжение от веса песков, en: Stress from the weight of the sand}
    symbol: σ
    parameters:
      gamma:
        symbol: γ_1
        unit: kN/m3
        min: 0
        title: {ru: удельный вес песков выше уровня воды, en: unit weight of the sand above the water}
      gamma_b:
        symbol: γ′_1
        unit: kN/m3
        above: 0
        title: {ru: удельный вес песков во взвешенном состоянии, en: buoyant unit weight of the sand}
      h1: {unit: m, above: 0, title: {ru: мощность песков, en: thickness of the sand}}
      m: {unit: m, above: 0, title: {ru: мощность связных грунтов, en: thickness of the clay}}
      H:
        unit: m
        min: 0
        title:
          ru: уровень верхнего горизонта над подошвой связных грунтов
          en: level of the upper aquifer above the base of the clay
    valid:
      - holds: m <= H <= h1 + m
        otherwise: {ru: Уровень воды должен находиться в песках, en: The water level must lie in the sand}
    value: gamma * (h1 + m - H) + gamma_b * (H - m)
    unit: kPa
    note: &sand_note
      ru: h1 — вся мощность песков, а не только их сухая часть; уровень H отсчитан от подошвы связных грунтов.
      en: h1 is the whole of the sand, not only its dry part, and H is measured from the base of the clay.

  screen_clay_stress:
    source: (А.35)
    title: {ru: Напряжение от фиктивного веса экрана, en: Stress from the notional weight of the screen}
    symbol: σ^*
    parameters:
      gamma_b:
        symbol: γ′_1
        unit: kN/m3
        above: 0
        title: {ru: удельный вес связных грунтов во взвешенном состоянии, en: buoyant unit weight of the clay}
      I: {title: {ru: градиент нисходящей фильтрации, en: downward hydraulic gradient}}
      gamma_w: {unit: kN/m3, above: 0, title: {ru: удельный вес воды, en: unit weight of water}}
      m: {unit: m, above: 0, title: {ru: мощность связных грунтов, en: thickness of the clay}}
    value: weight_under_seepage(gamma_b, I, gamma_w) * m
    unit: kPa
    note:
      ru: В тексте стоит вес песков; принят взвешенный вес связных грунтов, как в (А.26).
      en: The text shows the sand's weight; the clay's buoyant weight is taken, as in (А.26).

  screen_top:
    title:
      ru: 'Глубина кровли связных грунтов, лежащих на карстующихся породах'
      en: Depth to the cohesive soil that lies on the karstic rock
    symbol: {ru: z_э, en: z_sc}
    parameters:
      b: {item: boreholes}
    value: >-
      max([log_top(b)] + [design_depth(b, l.bottom) for l in cover_layers(b)
      if cover_soil_kind(l.soil.type) != 'cohesive'])
    unit: m

  sand_bed_top:
    title:
      ru: Глубина кровли несвязной толщи с заданной подошвой
      en: Depth to the top of the granular bed that has a given base
    symbol: {ru: z_п, en: z_sd}
    parameters:
      b: {item: boreholes}
      base:
        symbol: {ru: 'z_п,н', en: 'z_sd,b'}
        unit: m
        title: {ru: глубина подошвы несвязной толщи, en: depth of the base of the granular bed}
    value: >-
      max([log_top(b)] + [design_depth(b, l.bottom) for l in layers_down_to(b, base)
      if cover_soil_kind(l.soil.type) != 'granular'])
    unit: m

  sand_lies_on_screen:
    title:
      ru: 'На карстующихся породах лежат связные грунты, а на них пески'
      en: 'Cohesive soil lies on the karstic rock, and sand on that'
    parameters:
      b: {item: boreholes}
    value: sand_bed_top(b, screen_top(b)) < screen_top(b) < cover_thickness(b)

  screen_is_submerged:
    title: {ru: Пески над экраном обводнены, en: The sand above the screen holds water}
    parameters:
      b: {item: boreholes}
    value: (water_as_logged(b) or any(not a.in_karst for a in site.aquifers)) and screen_water_in(b) < screen_top(b)

  screen_water_depth:
    title: {ru: Глубина уровня воды в покрывающей толще, en: Depth of the water level in the cover}
    symbol: {ru: 'z_w,п', en: 'z_w,c'}
    value: max([0 m] + [a.level_depth for a in site.aquifers if not a.in_karst])
    unit: m

  screen_water_in:
    title: {ru: Глубина уровня вод покрывающей толщи у скважины, en: Depth of the water in the cover at the borehole}
    symbol: z′_w
    parameters:
      b: {item: boreholes}
    value: max(water_depth_in(b), 0 m) if water_as_logged(b) else screen_water_depth()
    unit: m

  screen_karst_head:
    title:
      ru: Напор трещинно-карстовых вод над подошвой экрана
      en: Head of the karst water above the base of the screen
    symbol: H_n
    parameters:
      b: {item: boreholes}
    value: >-
      max([0 m] + [cover_thickness(b) - (a.highest_level_depth if given(a.highest_level_depth) else a.level_depth)
      for a in site.aquifers if a.in_karst])
    unit: m

  screen_gradient:
    source: {ru: 'пп. А.7.2, А.8.2', en: 'clauses А.7.2, А.8.2'}
    title: {ru: Градиент фильтрации через экран, en: Hydraulic gradient through the screen}
    symbol: I
    parameters:
      b: {item: boreholes}
    let:
      m:
        title: {ru: мощность связных грунтов, en: thickness of the cohesive soil}
        value: cover_thickness(b) - screen_top(b)
      H:
        title:
          ru: уровень верхнего горизонта над подошвой связных грунтов
          en: level of the upper aquifer above the base of the cohesive soil
        value: cover_thickness(b) - screen_water_in(b)
      H_karst:
        title:
          ru: напор трещинно-карстовых вод над подошвой связных грунтов
          en: head of the karst water above the base of the cohesive soil
        symbol: H_n
        value: screen_karst_head(b)
    valid:
      - holds: any(a.in_karst for a in site.aquifers)
        otherwise:
          ru: Среди водоносных горизонтов нет трещинно-карстового, и градиент фильтрации неизвестен
          en: No aquifer is listed in the karstic rock, so the gradient is not known
    value: (H - H_karst) / m
    note:
      ru: >-
        Взяты самый низкий установившийся уровень в покрывающей толще (не выше поверхности) и самый высокий
        трещинно-карстовый, с прогнозным подъёмом по п. 5.3.1 (не ниже подошвы экрана). Они дают наименьший градиент и
        наибольший диаметр.
      en: >-
        The lowest standing level in the cover is used (not above the ground), and the highest in the karst, with its
        forecast rise by 5.3.1 (not below the screen's base). They give the least gradient and the largest diameter.

  screen_seepage_weight:
    title: {ru: Вес экрана с учётом взвешивания и фильтрации, en: Weight of the screen with buoyancy and seepage}
    symbol: γ_1^*
    parameters:
      b: {item: boreholes}
    let:
      clay:
        title: {ru: слои связных грунтов на карстующихся породах, en: layers of cohesive soil on the karstic rock}
        value: layers_between(b, screen_top(b), cover_thickness(b))
    value: weight_under_seepage(cover_mean_buoyant_weight(clay), screen_gradient(b), water_weight())
    unit: kN/m3

  screen_overburden:
    source: (А.34)
    title: {ru: Напряжение от веса грунтов над обводнённым экраном, en: Stress from the soil above a submerged screen}
    symbol: σ
    parameters:
      b: {item: boreholes}
    let:
      level:
        title: {ru: глубина уровня вод покрывающей толщи, en: depth of the water level in the cover}
        symbol: z′_w
        value: screen_water_in(b)
      top:
        title: {ru: глубина кровли связных грунтов, en: depth of the top of the cohesive soil}
        symbol: {ru: z_э, en: z_sc}
        value: screen_top(b)
    value: cover_weight(b, level) + cover_mean_buoyant_weight(layers_between(b, level, top)) * (top - level)
    unit: kPa
    note: *sand_note

  screen_base_stress:
    source: (А.33)
    title: {ru: Вертикальное напряжение у подошвы экрана, en: Vertical stress at the base of the screen}
    symbol: σ_z
    parameters:
      b: {item: boreholes}
    let:
      roof:
        title: {ru: мощность покрывающей толщи, en: thickness of the cover}
        symbol: {ru: h_п, en: h_c}
        value: cover_thickness(b)
      gamma_b:
        title: {ru: удельный вес связных грунтов во взвешенном состоянии, en: buoyant unit weight of the cohesive soil}
        symbol: γ′_1
        value: cover_mean_buoyant_weight(layers_between(b, screen_top(b), roof))
      sigma_clay:
        title:
          ru: напряжение от фиктивного веса связных грунтов
          en: stress from the apparent weight of the cohesive soil
        symbol: σ^*
        value: screen_clay_stress(gamma_b, screen_gradient(b), water_weight(), roof - screen_top(b))
    valid:
      - holds: sand_lies_on_screen(b)
        otherwise:
          ru: Для метода А.8 на карстующихся породах должны лежать связные грунты, а на них — пески
          en: Method А.8 needs cohesive soil on the karstic rock, and sand on that
    value: >-
      screen_total_stress(screen_overburden(b), sigma_clay) if screen_is_submerged(b)
      else cover_weight(b, roof) - water_weight() * screen_karst_head(b)
    unit: kPa
    note:
      ru: Свойства экрана осреднены по мощности. При сухих песках взят природный вес толщи за вычетом напора снизу.
      en: >-
        The screen is averaged by thickness. Under dry sand, the natural weight of the cover is taken, less the uplift
        from below.

  diameter_by_screen:
    source: {ru: п. А.8.2, en: clause А.8.2}
    title: {ru: Диаметр провала по методу А.8, en: Sinkhole diameter by method А.8}
    symbol: {ru: D_А.8, en: D_A.8}
    parameters:
      b: {item: boreholes}
    let:
      clay:
        title: {ru: слои связных грунтов на карстующихся породах, en: layers of cohesive soil on the karstic rock}
        value: layers_between(b, screen_top(b), cover_thickness(b))
      m:
        title: {ru: мощность связных грунтов, en: thickness of the cohesive soil}
        value: cover_thickness(b) - screen_top(b)
      c:
        title: {ru: средневзвешенное сцепление связных грунтов, en: weighted mean cohesion of the cohesive soil}
        symbol: {ru: c_ср, en: c_m}
        value: cover_mean_cohesion(clay)
      phi:
        title:
          ru: осреднённый угол внутреннего трения связных грунтов
          en: averaged friction angle of the cohesive soil
        symbol: {ru: φ_ср, en: φ_m}
        value: cover_mean_friction(clay)
      sigma_z:
        title: {ru: вертикальное напряжение у подошвы экрана, en: vertical stress at the base of the screen}
        value: screen_base_stress(b)
    valid:
      - holds: sand_lies_on_screen(b) and not cover_alternates(b)
        otherwise:
          ru: Метод А.8 дан для песков на связных грунтах над карстующимися породами, без чередования слоёв (п. А.8.3)
          en: Method А.8 is given for sand on cohesive soil over the karstic rock, with no alternating layers (А.8.3)
    value: sinkhole_screen(m, c, phi, sigma_z)
    unit: m

clauses:
  - clause: А.8.1
    title: {ru: Смещение экранирующего слоя, en: Displacement of the screen}
    informative: {ru: Описывает расчётную схему., en: Describes the scheme.}
  - clause: А.8.2
    title: {ru: Диаметр свода обрушения в экране, en: Diameter of the arch in the screen}
    informative:
      ru: Задаёт формулы, по которым диаметр провала пересчитывается в проверке п. 5.3.4.
      en: Gives the formulas by which the check of 5.3.4 recomputes the diameter.

  - clause: А.8.3
    title: {ru: Условия применения метода А.8, en: Where method А.8 applies}
    checks:
      - id: applicability
        title:
          ru: Метод А.8 применён на площадке без чередования слоёв
          en: Method А.8 is used only on a site with no alternating layers
        when: karst_design.method == 'screen' and founded_on_cover()
        require: all(not cover_alternates(b) for b in boreholes)
        action:
          ru: определить диаметр провала другим методом, применимым к условиям площадки
          en: find the sinkhole diameter by another method, one that suits the site
      - id: thickness
        title:
          ru: 'Мощность экрана не больше 1,3 диаметра провала'
          en: The screen is at most 1.3 times as thick as the sinkhole is wide
        for: b in boreholes
        let:
          clay:
            title: {ru: слои связных грунтов на карстующихся породах, en: layers of cohesive soil on the karstic rock}
            value: layers_between(b, screen_top(b), cover_thickness(b))
          m:
            title: {ru: мощность связных грунтов, en: thickness of the cohesive soil}
            value: cover_thickness(b) - screen_top(b)
          D:
            title: {ru: диаметр свода обрушения в экране, en: diameter of the collapse arch in the screen}
            value: screen_arch_span(m, cover_mean_cohesion(clay), cover_mean_friction(clay), screen_base_stress(b))
        when: karst_design.method == 'screen' and founded_on_cover() and reaches_karst(b)
        require: m / D <= 1.3
        actual:
          ru: Отношение мощности экрана к диаметру провала
          en: Ratio of the screen's thickness to the sinkhole's diameter
        action:
          ru: определить диаметр провала другим методом, применимым к условиям площадки
          en: find the sinkhole diameter by another method, one that suits the site
        note:
          ru: 'D вычислен по (А.32), а не взят из проекта.'
          en: 'D is worked out by (А.32), not taken from the design.'
