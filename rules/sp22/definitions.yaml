# The foundation's plan, and the ground under it. Depths are the design's.
tables:
  soil_group:
    title: {ru: Группа грунта, en: Group of the soil}
    arguments:
      soil: {like: 'soils[].type'}
    result:
      choices: {sand: песок, clayey: глинистый, organic: торф или ил, rock: скальный, other: прочий}
    rows:
      - [[sand_gravelly, sand_coarse, sand_medium, sand_fine, sand_silty], sand]
      - [[sandy_loam, loam, clay], clayey]
      - [[peat, mud], organic]
      - [[limestone, dolomite, chalk, marl, gypsum, anhydrite, rock_salt, rock], rock]
      - [any, other]

formulas:
  shallow:
    title: {ru: Фундамент мелкого заложения, en: The foundation is shallow}
    parameters:
      f: {item: foundations}
    value: f.type in ['isolated', 'strip', 'raft']

  has_shallow:
    title: {ru: В проекте есть фундаменты мелкого заложения, en: The design has shallow foundations}
    value: any(shallow(f) for f in foundations)

  is_round:
    title: {ru: Подошва круглая, en: The base is round}
    parameters:
      f: {item: foundations}
    value: given(f.shape) and f.shape == 'round'

  per_metre:
    title: {ru: Лента задана на погонный метр, en: The strip is described per metre run}
    parameters:
      f: {item: foundations}
    value: f.type == 'strip' and given(f.length) and f.length <= 1 m

  is_new:
    title: {ru: Фундамент возводится заново, en: The foundation is newly built}
    parameters:
      f: {item: foundations}
    value: structure.works == 'new' or given(f.newly_built) and f.newly_built

  on_improved_ground:
    title: {ru: Фундамент стоит на преобразованном грунте, en: The foundation stands on improved ground}
    parameters:
      f: {item: foundations}
    value: >-
      given(improvements) and any(given(i.foundations) and f in i.foundations for i in improvements) or
      given(f.strengthening) and any(way in ['jacked_piles', 'injected_piles', 'stabilisation'] for way in
      f.strengthening)

  base_width:
    title: {ru: Меньшая сторона или диаметр подошвы, en: Shorter side or diameter of the base}
    symbol: {ru: b_м, en: b_s}
    parameters:
      f: {item: foundations}
    valid:
      - holds: not given(f.shape) or f.shape != 'other'
        otherwise:
          ru: Расчёт выполняется только для прямоугольной и круглой подошвы
          en: Only a rectangular or a round base is calculated
      - holds: not on_improved_ground(f)
        otherwise:
          ru: >-
            Грунт под фундаментом преобразован или усилен сваями, и природный разрез скважин к нему не относится (п.
            5.6.14)
          en: >-
            The ground under the foundation is improved or underpinned, so the natural logs do not describe it (5.6.14)
    value: f.width if is_round(f) or per_metre(f) else min(f.width, f.length)
    unit: m

  base_length:
    title: {ru: Большая сторона или диаметр подошвы, en: Longer side or diameter of the base}
    symbol: {ru: l_б, en: l_l}
    parameters:
      f: {item: foundations}
    value: f.width if is_round(f) else 10 * f.width if per_metre(f) else max(f.width, f.length)
    unit: m

  # A metre of a strip is no footing 1 m long: it is worked out as part of the shortest base that counts as a strip.
  whole_length:
    title: {ru: Длина подошвы в расчёте, en: Length of the base in the calculation}
    symbol: {ru: l_р, en: l_c}
    parameters:
      f: {item: foundations}
    value: base_length(f) if per_metre(f) else f.length
    unit: m

  base_area:
    title: {ru: Площадь подошвы, en: Area of the base}
    symbol: A
    parameters:
      f: {item: foundations}
    value: pi * base_width(f)^2 / 4 if is_round(f) else base_width(f) * (f.length if per_metre(f) else base_length(f))
    unit: m2

  basement_depth:
    title: {ru: Глубина пола подвала над подошвой, en: Depth of the basement's floor beside the foundation}
    symbol: d_b
    parameters:
      f: {item: foundations}
    value: 0 m if f.type == 'raft' else structure.floor_depth
    unit: m

  is_rock:
    title: {ru: Грунт скальный, en: The soil is rock}
    parameters:
      soil: {item: soils}
    value: soil_group(soil.type) == 'rock'

  aquifer_level:
    title:
      ru: Глубина наивысшего уровня подземных вод (1000 м, если их нет)
      en: Depth of the highest groundwater level (1000 m if there is none)
    symbol: 'z_w,min'
    value: >-
      min([1000 m] + [max(a.highest_level_depth, a.roof_depth) if a.confined else a.highest_level_depth for a in
      site.aquifers])
    unit: m

  water_level:
    title: {ru: Глубина уровня подземных вод у скважины, en: Depth of the groundwater at the borehole}
    symbol: z′_w
    parameters:
      b: {item: boreholes}
    value: max(sp499.highest_water_in(b, aquifer_level()), sp499.log_top(b))
    unit: m

  effective_stress:
    source: (5.23)
    title:
      ru: Вертикальное эффективное напряжение от собственного веса грунта
      en: Vertical effective stress from the soil's own weight
    symbol: σ′_zg
    parameters:
      h:
        unit: m
        min: 0
        list: true
        title: {ru: толщины слоёв выше точки, en: thicknesses of the layers above the point}
      gamma: {unit: kN/m3, above: 0, list: true, title: {ru: удельные веса слоёв, en: unit weights of the layers}}
      u: {unit: kPa, min: 0, title: {ru: поровое давление, en: pore pressure}}
    value: sum(h_i * gamma_i for h_i, gamma_i in zip(h, gamma)) - u
    unit: kPa
    note:
      ru: >-
        формула взята из редакции 2016 года и записана от поверхности. Ниже наивысшего прогнозного уровня грунт взвешен
        водой (10 кН/м³); напорный горизонт учтён не выше своей кровли.
      en: >-
        the formula is taken from the 2016 edition and written from the surface. Soil is buoyant by 10 kN/m3 below the
        highest forecast level, and a confined aquifer counts no higher than its roof.

  own_stress:
    title: {ru: Напряжение от собственного веса грунта, en: Stress from the soil's own weight}
    symbol: σ_zg
    parameters:
      b: {item: boreholes}
      z: {unit: m, title: {ru: глубина от проектной поверхности, en: depth from the design surface}}
    let:
      above:
        title: {ru: слои выше заданной глубины, en: layers above the given depth}
        value: sp499.layers_down_to(b, z)
      u:
        title: {ru: поровое давление, en: pore pressure}
        value: 10 kN/m3 * (z - water_level(b)) if z > water_level(b) else 0 kPa
      logged:
        title:
          ru: эффективное напряжение от веса слоёв, описанных в скважине
          en: effective stress from the weight of the logged layers
        symbol: σ′_zg
        value: effective_stress([s.thickness for s in above], [s.soil.unit_weight for s in above], u)
    value: logged + sp499.unlogged_weight(b, 0 m, z) if sp499.has_unlogged_ground() else logged
    unit: kPa

  passes_base:
    title: {ru: Скважина пройдена ниже подошвы, en: The borehole goes below the base}
    parameters:
      f: {item: foundations}
      b: {item: boreholes}
    value: sp499.drilled_to(b) > f.depth

  ground_below:
    title: {ru: Слои скважины ниже подошвы, en: The borehole's layers below the base}
    parameters:
      f: {item: foundations}
      b: {item: boreholes}
    value: sp499.layers_between(b, f.depth, sp499.drilled_to(b))

  base_soil:
    title: {ru: Грунт под подошвой, en: Soil under the base}
    parameters:
      f: {item: foundations}
      b: {item: boreholes}
    value: first(ground_below(f, b)).soil

  # Joined by `and`, it lets a breach stand and turns a pass into `manual`.
  deep_enough:
    title: {ru: Глубины скважин достаточно для расчёта, en: The boreholes are deep enough for the calculation}
    parameters:
      reached: {type: boolean, title: {ru: скважина достигла нужной глубины, en: a borehole reaches the depth needed}}
    valid:
      - holds: reached
        otherwise:
          ru: Ни одна скважина не достигает глубины, нужной для расчёта
          en: No borehole reaches the depth that the calculation needs
    value: 'true'
