# The aquifers, held against one another, the boreholes and the design.
formulas:
  aquifer_high_level:
    title: {ru: Глубина наивысшего из указанных уровней горизонта, en: Depth of the highest stated level of the aquifer}
    symbol: 'z_w,min'
    parameters:
      a: {item: site.aquifers}
    value: a.highest_level_depth if given(a.highest_level_depth) else a.level_depth
    unit: m

  saturated_layer_feet:
    title:
      ru: Глубины подошвы верхнего водонасыщенного песка в скважинах
      en: Depths of the foot of the top saturated sand in the boreholes
    symbol: {ru: 'z_нас,j', en: 'z_sat,j'}
    value: >-
      [min(saturated_feet_in(b)) for b in boreholes if given(b.layers) and count(saturated_feet_in(b)) > 0] if
      ground_is_logged() else []

  saturated_feet_in:
    title:
      ru: Глубины подошвы водонасыщенных слоёв скважины
      en: Depths of the feet of the saturated layers of the borehole
    symbol: {ru: 'z_нас,i', en: 'z_sat,i'}
    parameters:
      b: {item: boreholes}
    value: >-
      [sp499.design_depth(b, l.bottom) for l in b.layers if given(l.soil.moisture) and l.soil.moisture == 'saturated']

  top_of_groundwater:
    title:
      ru: Глубина, с которой по горизонтам и скважинам есть вода
      en: Depth from which the aquifers and logs give water
    symbol: {ru: z_вод, en: z_gw}
    value: >-
      min(sp499.logged_water_depths() + [max(aquifer_high_level(a), a.roof_depth) if given(a.roof_depth) and
      given(a.confined) and a.confined else aquifer_high_level(a) for a in site.aquifers])
    unit: m

  highest_forecast_level:
    title: {ru: Глубина наивысшего уровня подземных вод, en: Depth of the highest groundwater level}
    symbol: {ru: 'z_w,прог', en: 'z_w,fc'}
    value: min([a.highest_level_depth for a in site.aquifers] + sp499.logged_water_depths())
    unit: m

  top_of_open_sand:
    title:
      ru: Глубина кровли песка, не отделённого от воды водоупором
      en: Depth of the top of the sand, where no seal parts it from the water
    symbol: {ru: z_пес, en: z_sa}
    parameters:
      s: {item: soils}
      table: {symbol: z_w, unit: m, title: {ru: глубина уровня грунтовых вод, en: depth of the water table}}
    value: >-
      min(sp499.design_depth(b, l.top) for b in boreholes if given(b.layers) for seal in [min([k.top for k in b.layers
      if k.soil.type in ['sandy_loam', 'loam', 'clay'] and sp499.design_depth(b, k.bottom) > table] +
      [last(b.layers).bottom])] for l in b.layers if l.soil == s and l.top <= seal)
    unit: m

  sealed_beds:
    title:
      ru: Число проницаемых слоёв под водоупором в скважинах
      en: Number of pervious layers under a seal in the boreholes
    symbol: n
    value: >-
      count(l for b in boreholes if given(b.layers) for l in b.layers if (l.soil.type == 'sandy_loam' or
      sp499.cover_soil_kind(l.soil.type) in ['granular', 'rock'] and not sp499.karstic(l.soil)) and any(k.top < l.top
      and sp499.cover_soil_kind(k.soil.type) in ['cohesive', 'rock'] for k in b.layers))

clauses:
  - clause: '1.5'
    title: {ru: Подземные воды, en: Groundwater}
    checks:
      - id: listed
        title:
          ru: При водонасыщенных грунтах или водопонижении указан водоносный горизонт
          en: Saturated soils or dewatering come with a listed aquifer
        when: >-
          not sp499.water_is_logged() and (any(s.moisture == 'saturated' for s in soils) or any(d.drawdown > 0 m or
          d.method in ['wellpoints', 'vacuum_wellpoints', 'open_wells', 'vacuum_wells'] for d in dewaterings) or
          any(given(u.water_depth) for u in uplift.stages) or site.barrage.rise > 0 m or 'waterlogging' in site.hazards)
        contests: [site.aquifers]
        require: count(site.aquifers) >= 1
        note:
          ru: >-
            Пустой список означает, что подземных вод нет, и отключает проверки всплытия, дренажа и гидроизоляции.
            Открытый водоотлив без понижения уровня может отводить только осадки и не учитывается.
          en: >-
            An empty list says that there is no groundwater, and switches off uplift, drainage and waterproofing. Sump
            pumping with no drawdown may only take rain, and does not count.

      - id: water_table
        title:
          ru: Водонасыщенные пески достигают одного из водоносных горизонтов
          en: The saturated sands reach down to one of the aquifers
        when: count(site.aquifers) > 0 and any(s.moisture == 'saturated' for s in soils)
        contests: [site.aquifers]
        require: top_of_groundwater() <= max(saturated_layer_feet()) + 0.5 m
        note:
          ru: >-
            Элемент может быть насыщен только внизу и не везде, поэтому достаточно, чтобы вода доходила до его подошвы в
            одной скважине; допуск 0,5 м — наш. Напорный горизонт насыщает грунт только ниже своей кровли.
          en: >-
            A soil may be saturated only low down and in places, so water need only reach its foot in one borehole; the
            0.5 m is ours. A confined aquifer saturates only the ground below its roof.

      - id: seasonal
        title:
          ru: Наивысший прогнозный уровень не ниже сезонного
          en: The highest forecast level is no lower than the seasonal high
        for: a in site.aquifers
        when: given(a.seasonal_level_depth)
        contests: [a.highest_level_depth]
        require: a.highest_level_depth <= a.seasonal_level_depth + 0.05 m
        note: {ru: Допуск 5 см на округление — наш., en: The 5 cm for rounding is ours.}

      - id: stages
        title:
          ru: Наивысший прогнозный уровень не ниже уровня на стадиях строительства
          en: The highest forecast level is no lower than that of any building stage
        when: given(uplift.stages)
        contests: ['site.aquifers[].highest_level_depth']
        require: highest_forecast_level() <= min(u.water_depth for u in uplift.stages if given(u.water_depth)) + 0.05 m
        note: {ru: Допуск 5 см на округление — наш., en: The 5 cm for rounding is ours.}

      - id: head
        title:
          ru: Уровень напорного горизонта не ниже его кровли
          en: The head of a confined aquifer is not below its roof
        for: a in site.aquifers
        let:
          roof:
            title: {ru: глубина кровли водоносного горизонта, en: depth of the roof of the aquifer}
            symbol: {ru: z_гор, en: z_a}
            value: a.roof_depth if given(a.roof_depth) else site.karst.roof_depth
        when: a.confined and (given(a.roof_depth) or a.in_karst)
        contests: [a.level_depth, a.highest_level_depth]
        require: a.level_depth <= roof + 0.5 m
        note:
          ru: Уровень ниже кровли — это безнапорный горизонт или отметка вместо глубины. Допуск 0,5 м — наш.
          en: A level below the roof means an unconfined aquifer, or an elevation typed for a depth. The 0.5 m is ours.

      - id: unconfined
        title:
          ru: Уровень безнапорного горизонта не выше его кровли
          en: The level of an unconfined aquifer is not above its roof
        for: a in site.aquifers
        let:
          roof:
            title: {ru: глубина кровли водоносного горизонта, en: depth of the roof of the aquifer}
            symbol: {ru: z_гор, en: z_a}
            value: a.roof_depth if given(a.roof_depth) else site.karst.roof_depth
        when: not a.confined and (given(a.roof_depth) or a.in_karst and count(site.aquifers) > 1)
        contests: [a.confined]
        require: a.level_depth >= roof - 1 m
        note:
          ru: >-
            Вода, стоящая выше кровли, напорная. Для карстового горизонта без своей кровли берётся кровля породы, если
            над ним есть другой горизонт. Допуск 1 м — наш.
          en: >-
            Water that stands above the roof is confined. A karst aquifer with no roof of its own takes the top of the
            rock, if another aquifer is listed. The 1 m is ours.

      - id: roof
        title:
          ru: Кровля напорного горизонта не ниже подошвы водоупора в скважинах
          en: The roof of a confined aquifer is not below the foot of the seal in the boreholes
        for: a in site.aquifers
        let:
          in_rock:
            title:
              ru: горизонт приурочен к карстующимся породам, вскрытым скважинами
              en: the aquifer lies in karst rock that the boreholes meet
            value: given(a.in_karst) and a.in_karst and count(logged_karst_tops()) > 0
          seals:
            title:
              ru: глубины подошвы водоупорных слоёв, начинающихся не ниже кровли горизонта
              en: depths of the bottoms of the tight layers that start no lower than the aquifer's roof
            symbol: {ru: 'z_ву,i', en: 'z_s,i'}
            value: >-
              [sp499.design_depth(b, l.bottom) for b in boreholes if given(b.layers) and sp499.design_depth(b,
              last(b.layers).bottom) >= a.roof_depth for l in b.layers if l.soil.type in ['clay', 'loam', 'sandy_loam',
              'mud', 'marl', 'rock'] and sp499.design_depth(b, l.top) <= a.roof_depth]
        when: given(a.roof_depth) and ground_is_logged()
        contests: [a.roof_depth]
        require: a.roof_depth <= (deepest_karst_roof() if in_rock else max(seals) + 1 m)
        note:
          ru: >-
            Заглублённая кровля утолщает слой, который держит напор. Карстовый горизонт сверяется с кровлей породы
            (допуски сверки 1.2), прочие — с подошвой слабопроницаемого слоя хотя бы в одной скважине; допуск 1 м — наш.
          en: >-
            Too deep a roof thickens the plug that holds the head. A karst aquifer is held against the top of the rock
            (with the allowances of 1.2), and any other against the foot of a tight layer in at least one borehole; the
            1 m is ours.

      - id: in_karst
        title:
          ru: Горизонт под кровлей карстующихся пород отмечен как карстовый
          en: An aquifer under the top of the karstic rock is marked as a karst one
        for: a in site.aquifers
        when: >-
          given(a.roof_depth) and not (given(site.karst.sound_rock_depth) and a.roof_depth >=
          site.karst.sound_rock_depth)
        contests: [a.in_karst]
        require: a.roof_depth >= site.karst.roof_depth - 5 m if a.in_karst else a.roof_depth < site.karst.roof_depth
        note:
          ru: >-
            По этой метке расчёт провала выбирает напор. Кровля карстового горизонта может быть выше породы на 5 м, если
            на ней лежит щебень или песок; допуск наш.
          en: >-
            The sinkhole methods pick the head by this flag. The roof of a karst aquifer may be 5 m above the rock where
            debris or sand lies on it; the allowance is ours.

      - id: complex
        title:
          ru: Если котлован ниже уровней двух горизонтов и напор грозит прорвать его дно, условия указаны сложными
          en: Groundwater is marked as complex where a pit is below two aquifers' levels and a head may burst its floor
        when: >-
          given(site.complex_groundwater) and any(count(a for a in site.aquifers if a.level_depth < e.depth) >= 2 and
          any(a.confined and a.level_depth < e.depth and (not given(a.roof_depth) or a.roof_depth - a.level_depth > 2 *
          (a.roof_depth - e.depth)) for a in site.aquifers) for e in excavations)
        contests: [site.complex_groundwater]
        require: site.complex_groundwater
        note:
          ru: >-
            Числового признака сложных гидрогеологических условий в нормах нет; этот признак наш. Напор не в счёт, если
            его высота над кровлей не больше двух толщин грунта под дном: грунт вдвое тяжелее воды.
          en: >-
            The codes give no measure of complex groundwater; this sign is ours. A head does not count if its height
            over the roof is at most twice the soil under the floor, as soil is twice as heavy as water.

      - id: relief
        title: {ru: Сниженный напор обеспечен водопонижением, en: The dewatering can give the relieved head}
        for: a in site.aquifers
        when: given(a.relieved_level_depth)
        contests: [a.relieved_level_depth]
        require: a.relieved_level_depth <= a.level_depth + max([0 m] + [d.drawdown for d in dewaterings]) + 0.5 m
        note:
          ru: Напор снижается не больше, чем на наибольшее указанное понижение. Допуск 0,5 м — наш.
          en: The head falls by no more than the largest stated drawdown. The 0.5 m is ours.

      - id: moisture
        title:
          ru: Песок, целиком лежащий ниже уровня грунтовых вод, указан водонасыщенным
          en: A sand that lies wholly below the water table is marked as saturated
        for: s in soils
        let:
          table:
            title: {ru: глубина верхнего уровня безнапорных вод, en: depth of the highest unconfined water level}
            symbol: 'z_w,min'
            value: min(a.level_depth for a in site.aquifers if not a.confined)
        when: s.moisture != 'saturated' and count(site.aquifers) > 0
        contests: [s.moisture]
        require: top_of_open_sand(s, table) <= table + 0.5 m
        note:
          ru: >-
            Сравниваются самая высокая кровля элемента в скважинах и уровень безнапорного горизонта. Песок под глинистым
            слоем, который лежит ниже уровня, может быть сухим и не сверяется. Допуск 0,5 м — наш.
          en: >-
            The highest top of the soil in the boreholes is held against the unconfined level. A sand under a clayey
            layer that is below that level may be dry, and is not compared. The 0.5 m is ours.

      - id: sealed
        title:
          ru: В разрезе есть место для напорного горизонта над карстующимися породами
          en: The section has room for a confined aquifer above the karst rock
        for: a in site.aquifers
        when: a.confined and not given(a.roof_depth) and not a.in_karst and count(logged_karst_tops()) > 0
        contests: [a.confined]
        require: sealed_beds() >= 1
        note:
          ru: >-
            Напорный горизонт вне карстующихся пород лежит в песке, супеси или скале под водоупором хотя бы в одной
            скважине. Для более глубокого горизонта укажите его кровлю.
          en: >-
            A confined aquifer outside the karst rock lies in sand, sandy loam or rock under a seal in at least one
            borehole. For a deeper one, give its roof.
