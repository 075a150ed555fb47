# How the methods of appendix А see a borehole, and the appendix's general clauses.
tables:
  cover_soil_kind:
    source: {ru: п. А.3.7, en: clause А.3.7}
    title: {ru: Класс грунта покрывающей толщи, en: Class of a soil in the cover}
    arguments:
      type: {like: 'soils[].type'}
    result:
      choices:
        {cohesive: связный, granular: несвязный, rock: скальный,
         surface: {ru: насыпной или почвенный, en: fill or topsoil}}
    rows:
      - [[sandy_loam, loam, clay, mud, peat], cohesive]
      - [[gravel, sand_gravelly, sand_coarse, sand_medium, sand_fine, sand_silty], granular]
      - [[limestone, dolomite, chalk, marl, gypsum, anhydrite, rock_salt, rock], rock]
      - [[fill, topsoil], surface]

formulas:
  founded_on_cover:
    source: {ru: п. 5.1.2, en: clause 5.1.2}
    title:
      ru: Карст покрытый и сооружение стоит на покрывающей толще
      en: The karst is covered and the structure stands on the cover
    value: >-
      site.karst.cover == 'covered' and not (given(foundations) and count(foundations) > 0 and all(given(f.soil) and
      karstic(f.soil) for f in foundations))

  reaches_karst:
    title: {ru: Скважина вскрыла карстующиеся породы, en: The borehole reaches the karstic rock}
    parameters:
      b: {item: boreholes}
    value: any(karstic(l.soil) for l in remaining_layers(b))

  slab_in_cover:
    title: {ru: Прослой карстующейся породы внутри покрывающей толщи, en: A slab of karstic rock within the cover}
    parameters:
      b: {item: boreholes}
      top:
        symbol: {ru: z_пр, en: z_sl}
        unit: m
        title: {ru: глубина кровли прослоя от устья, en: depth of its top below the mouth}
    let:
      soil_tops:
        title:
          ru: глубины кровли нескальных слоёв ниже прослоя
          en: depths of the tops of the soil layers under the slab
        symbol: {ru: z_гр, en: z_s}
        value: '[l.top for l in b.layers if l.top > top and cover_soil_kind(l.soil.type) != ''rock'']'
      foot:
        title: {ru: глубина подошвы прослоя, en: depth of the foot of the slab}
        symbol: {ru: 'z_пр,н', en: 'z_sl,b'}
        value: min(soil_tops)
      rock_tops:
        title:
          ru: глубины кровли карстующихся слоёв ниже прослоя
          en: depths of the tops of the karstic layers under the slab
        symbol: {ru: z_кр, en: z_rf}
        value: '[l.top for l in b.layers if l.top > foot and karstic(l.soil)]'
    value: count(soil_tops) > 0 and foot - top <= 3 m and count(rock_tops) > 0 and min(rock_tops) - foot > foot - top
    note:
      ru: >-
        Пласт не толще 3 м отнесён к покрывающей толще, если от карстующихся пород ниже его отделяет более мощный слой
        грунта. Эта граница принята нами; в своде правил её нет.
      en: >-
        A bed up to 3 m thick counts as part of the cover if a thicker bed of soil parts it from karstic rock below.
        That limit is ours; the code has none.

  cover_thickness:
    title: {ru: Вскрытая мощность покрывающей толщи, en: Thickness of the cover in the borehole}
    symbol: {ru: h_п, en: h_c}
    parameters:
      b: {item: boreholes}
    let:
      left:
        title: {ru: 'слои скважины, кроме срезанных целиком', en: layers of the borehole that are not wholly cut away}
        value: remaining_layers(b)
      # Only the first layer of a bed of rock can be its top, which keeps the work linear in the number of layers.
      beds:
        title: {ru: верхние слои пачек карстующихся пород, en: top layers of the beds of karstic rock}
        value: >-
          [left[i] for i in range(0, count(left)) if karstic(left[i].soil) and (i == 0 or not karstic(left[i -
          1].soil))]
      tops:
        title:
          ru: глубины кровли пачек карстующихся пород от устья, кроме прослоев в покрывающей толще
          en: depths from the mouth to the karstic beds other than slabs in the cover
        symbol: {ru: z_кр, en: z_rf}
        value: '[l.top for l in beds if l.thickness > 3 m or not slab_in_cover(b, l.top)]'
    value: max(min(tops + [last(b.layers).bottom]) + mouth_depth(b), 0 m)
    unit: m

  roof_may_be_slab:
    title:
      ru: Принятая кровля может оказаться прослоем в покрывающей толще
      en: What is taken for the top of the rock may be a slab in the cover
    parameters:
      b: {item: boreholes}
    let:
      roof:
        title: {ru: глубина принятой кровли от устья скважины, en: depth of the assumed roof from the borehole's mouth}
        symbol: {ru: z_кр, en: z_rf}
        value: depth_in_borehole(b, cover_thickness(b))
      below:
        title: {ru: слои ниже принятой кровли, en: layers under the assumed roof}
        value: '[l for l in b.layers if l.bottom > roof]'
      rock:
        title: {ru: мощность карстующихся пород нарастающим итогом, en: running thickness of the karstic rock}
        symbol: {ru: m_к, en: m_k}
        value: running_sum([l.thickness if karstic(l.soil) else 0 m for l in below])
      soil:
        title: {ru: мощность нескальных грунтов нарастающим итогом, en: running thickness of the soils}
        symbol: {ru: m_гр, en: m_s}
        value: running_sum([0 m if cover_soil_kind(l.soil.type) == 'rock' else l.thickness for l in below])
      foot:
        title: {ru: глубина низа вскрытых карстующихся пород, en: depth of the foot of the drilled karstic rock}
        symbol: {ru: 'z_к,н', en: 'z_k,b'}
        value: max(design_depth(b, l.bottom) for l in below if karstic(l.soil))
      thin:
        title: {ru: вскрыто не более 3 м карстующихся пород, en: no more than 3 m of karstic rock is drilled}
        value: last(rock) <= 3 m
      surveyed:
        title:
          ru: вскрыто от 2 до 3 м карстующихся пород, и кровля по данным о площадке лежит выше их низа
          en: 2 to 3 m of karstic rock is drilled, and the roof stated for the site is above its foot
        value: thin and last(rock) >= 2 m and given(site.karst.roof_depth) and site.karst.roof_depth < foot
    value: any(r <= 3 m and s > (r if thin else 3 m) for r, s in zip(rock, soil)) and not surveyed
    note:
      ru: >-
        Кровля под сомнением, если до 3 м породы перемежаются с более мощным грунтом или лежат на нём. Пласт от 2 м
        принимается, если глубже карстующихся пород нет, а указанная для площадки кровля выше его подошвы. Границы наши.
      en: >-
        The top is in doubt where up to 3 m of rock alternates with, or lies on, a greater thickness of soil. A bed of
        2 m or more is accepted if no karstic rock is logged deeper and the site's stated top is above its foot. The
        limits are ours.

  karst_roofs_drilled:
    title: {ru: Глубины кровли карстующихся пород по скважинам, en: Depths of the karstic rock in the boreholes}
    symbol: {ru: 'z_кр,скв', en: 'z_rf,bh'}
    value: '[cover_thickness(b) for b in boreholes if given(b.layers) and reaches_karst(b)]'

  karst_is_drilled:
    title: {ru: В проекте есть скважины с карстующимися породами, en: The project has boreholes in the karstic rock}
    value: given(boreholes) and count(boreholes) > 0 and count(karst_roofs_drilled()) > 0

  known_karst_roofs:
    title:
      ru: Глубины кровли карстующихся пород по скважинам и данным о площадке
      en: Depths of the karstic rock by the boreholes and the site's data
    symbol: {ru: z_кр, en: z_rf}
    value: >-
      (karst_roofs_drilled() if karst_is_drilled() else [])
      + ([site.karst.roof_depth] if given(site.karst.roof_depth) else [])

  logs_show_cover:
    source: {ru: п. 5.1.2, en: clause 5.1.2}
    title:
      ru: По всем скважинам между подошвой фундамента и карстующимися породами есть грунт
      en: Every borehole shows soil between a foundation's base and the karstic rock
    value: count(known_base_depths()) > 0 and karst_is_drilled() and min(karst_roofs_drilled()) > shallowest_base() + 1 m
    note:
      ru: >-
        Если такого грунта больше 1 м (допуск наш, на неровность кровли), диаметр пересчитывается, какие бы тип карста и
        грунт под подошвой ни были указаны.
      en: >-
        With over 1 m of it (our allowance for an uneven rock surface) the diameter is recomputed, whatever kind of
        karst and soil under the base are stated.

  cover_layers:
    title: {ru: Слои покрывающей толщи, en: Layers of the cover}
    parameters:
      b: {item: boreholes}
    value: layers_down_to(b, cover_thickness(b))

  whole_cover:
    title:
      ru: Слои покрывающей толщи от самой проектной поверхности
      en: The layers of the cover right from the design ground
    parameters:
      b: {item: boreholes}
    value: layers_between(b, 0 m, cover_thickness(b))

  cover_class_changes:
    title: {ru: Число смен класса грунта в покрывающей толще, en: Changes of soil class in the cover}
    symbol: {ru: n_см, en: n_ch}
    parameters:
      b: {item: boreholes}
    let:
      kinds:
        title: {ru: классы грунтов покрывающей толщи сверху вниз, en: classes of the cover's soils from the top down}
        value: '[cover_soil_kind(l.soil.type) for l in cover_layers(b) if cover_soil_kind(l.soil.type) != ''surface'']'
    value: count(i for i in range(1, count(kinds)) if kinds[i] != kinds[i - 1])

  cover_alternates:
    source: {ru: 'пп. А.3.7, А.4.4, А.8.3', en: 'clauses А.3.7, А.4.4, А.8.3'}
    title:
      ru: 'В покрывающей толще чередуются связные, несвязные и скальные грунты'
      en: 'Cohesive, granular and rock layers alternate in the cover'
    parameters:
      b: {item: boreholes}
    value: cover_class_changes(b) >= 2
    note:
      ru: >-
        Чередованием считаются две и более смены класса грунта по глубине: одну смену (песок на глине) допускают сами
        методы. Насыпной и почвенный слои не учитываются.
      en: >-
        Alternation is two or more changes of soil class with depth: the methods themselves allow one (sand on clay).
        Fill and topsoil do not count.

  cover_has_rock:
    title: {ru: В покрывающей толще есть скальные грунты, en: The cover holds rock}
    parameters:
      b: {item: boreholes}
    value: any(cover_soil_kind(l.soil.type) == 'rock' for l in cover_layers(b))

  cover_weight:
    title: {ru: Давление от веса грунтов на заданной глубине, en: Overburden at a depth}
    symbol: σ_zg
    parameters:
      b: {item: boreholes}
      z: {unit: m, title: {ru: глубина от проектной поверхности, en: depth from the design surface}}
    value: sum(s.thickness * s.soil.unit_weight for s in layers_down_to(b, z)) + unlogged_weight(b, 0 m, z)
    unit: kPa

  cover_mean_cohesion:
    title: {ru: Средневзвешенное сцепление слоёв, en: Cohesion averaged over the layers}
    symbol: {ru: c_ср, en: c_m}
    parameters:
      layers: {item: 'boreholes[].layers', sliced: true, list: true}
    value: sum(s.thickness * s.soil.cohesion for s in layers) / sum(s.thickness for s in layers)
    unit: kPa

  cover_mean_friction:
    title: {ru: Угол трения по средневзвешенному тангенсу, en: Friction angle by its tangent averaged over the layers}
    symbol: {ru: φ_ср, en: φ_m}
    parameters:
      layers: {item: 'boreholes[].layers', sliced: true, list: true}
    value: atan(sum(s.thickness * tan(s.soil.friction_angle) for s in layers) / sum(s.thickness for s in layers))
    unit: deg

  cover_soil_thrust:
    title: {ru: Коэффициент распора грунта, en: Lateral pressure coefficient of a soil}
    symbol: {ru: ξ_гр, en: ξ_s}
    parameters:
      soil: {item: soils}
    value: default(soil.lateral_coefficient, thrust_coefficient(soil.friction_angle))

  cover_mean_thrust:
    title: {ru: Средневзвешенный коэффициент распора, en: Lateral pressure coefficient averaged over the layers}
    symbol: {ru: ξ_ср, en: ξ_m}
    parameters:
      layers: {item: 'boreholes[].layers', sliced: true, list: true}
    value: sum(s.thickness * cover_soil_thrust(s.soil) for s in layers) / sum(s.thickness for s in layers)

  cover_mean_buoyant_weight:
    title: {ru: Средневзвешенный удельный вес слоёв в воде, en: Buoyant unit weight averaged over the layers}
    symbol: {ru: γ′_ср, en: γ′_m}
    parameters:
      layers: {item: 'boreholes[].layers', sliced: true, list: true}
    value: >-
      sum(s.thickness * submerged_weight(s.soil.particle_unit_weight, s.soil.void_ratio / (1 + s.soil.void_ratio),
      water_weight()) for s in layers) / sum(s.thickness for s in layers)
    unit: kN/m3

  water_weight:
    source: {ru: приложение А, en: appendix А}
    title: {ru: Удельный вес воды, en: Unit weight of water}
    symbol: γ_w
    value: 10 kN/m3
    unit: kN/m3
    note:
      ru: Удельный вес воды в своде правил не задан; принято 10 кН/м³.
      en: The code gives no unit weight of water; 10 kN/m3 is taken.

volume: calculations
clauses:
  - clause: А.1
    volume: survey
    title: {ru: Анализ условий и выбор расчётной схемы, en: Analysis of the site and choice of a scheme}
    checks:
      - id: report
        title:
          ru: В отчёте об изысканиях есть отдельный раздел с анализом возможных карстовых деформаций
          en: The survey report has its own section that analyses the possible karst deformations
        basis: declared
        when: site.karst.cover == 'covered'
        require: "'karst_analysis' in documents"
      - id: analysis
        title:
          ru: Расчётная схема выбрана по анализу и районированию площадки
          en: The scheme follows from an analysis and zoning of the site
        when: site.karst.cover == 'covered'
        manual:
          ru: >-
            Разобраны ли предпосылки карста, разделена ли площадка по типам разреза и нагрузкам, названы ли возможные
            виды деформаций и отвечает ли им выбранная расчётная схема?
          en: >-
            Are the causes of karst analysed, the site zoned by section and load, and the possible kinds of deformation
            named, and does the chosen scheme suit them?

  - clause: А.2
    title: {ru: Основные расчётные схемы, en: The main schemes}
    informative:
      ru: Перечисляет схемы деформаций; выбор схемы рассматривается по п. А.1.
      en: Lists the schemes of deformation; the choice among them is judged under А.1.
