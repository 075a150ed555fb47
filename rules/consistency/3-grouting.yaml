# The grouted zones, held against their own holes, the ground and the foundations.
formulas:
  area_grouted_like:
    title: {ru: Площадь всех зон этого типа, en: Area of all the zones of this type}
    symbol: {ru: A_общ, en: A_tot}
    parameters:
      g: {item: groutings}
    value: >-
      sum(z.area if given(z.area) else (sqrt(z.holes) + 1)^2 * z.spacing^2 if given(z.spacing) else z.holes *
      widest_hole_spacing(z)^2 for z in groutings if z.type == g.type)
    unit: m2

  greatest_grouted_area:
    title:
      ru: Площадь закрепления
      en: Grouted area
    symbol: A
    value: max(area_grouted_like(g) for g in groutings)
    unit: m2

  widest_hole_spacing:
    title: {ru: Наибольший правдоподобный шаг скважин, en: Widest plausible spacing of the holes}
    symbol: a_max
    parameters:
      g: {item: groutings}
    value: min(g.radius * (4 if g.type == 1 else 8), 20 m) if given(g.radius) else 12 m
    unit: m

  cover_is_grouted_at:
    title:
      ru: Полости покровной толщи заполняются, или зона типа 2 начинается не ниже 1 м под этой глубиной
      en: The cavities of the cover are filled, or a zone of type 2 starts at most 1 m below this depth
    parameters:
      z: {unit: m, title: {ru: глубина полости, en: depth of the cavity}}
    value: >-
      any(g.type == 2 and (given(g.method) and g.method == 'filling' or not given(g.zone_height) or g.bottom_depth -
      g.zone_height <= z + 1 m) for g in groutings)

  hole_spacing:
    title:
      ru: Шаг скважин, указанный или по площади и их числу
      en: Spacing of the holes, as stated or from the area and their number
    symbol: a
    parameters:
      g: {item: groutings}
    value: g.spacing if given(g.spacing) else sqrt(g.area / g.holes)
    unit: m

clauses:
  - clause: '3.3'
    title: {ru: Цементация и закрепление грунтов, en: Grouting}
    checks:
      - id: area
        title:
          ru: Площадь закрепления отвечает числу скважин и их шагу
          en: The grouted area agrees with the number of holes and their spacing
        for: g in groutings
        when: given(g.area)
        contests: [g.area, g.spacing, g.holes]
        require: 0.6 * (sqrt(g.holes) - 1)^2 * g.spacing^2 <= g.area <= 1.15 * (sqrt(g.holes) + 1)^2 * g.spacing^2
        note:
          ru: >-
            На скважину приходится квадрат шага; контур может идти по крайним скважинам или на шаг снаружи. Допуски
            наши: 0,6 на треугольную сетку и сгущения, 1,15 на округление.
          en: >-
            Each hole takes the square of the spacing, and the outline may run through the outer holes or a step outside
            them. The allowances are ours: 0.6 for a triangular grid and infill, and 1.15 for rounding.

      - id: extent
        title: {ru: Скважины площадной схемы покрывают фундамент, en: The holes of an areal scheme cover the foundation}
        for: g in groutings
        when: g.layout == 'areal'
        contests: [g.holes, g.spacing, g.area]
        require: >-
          area_grouted_like(g) >= max([0.8 * f.width * f.length for f in foundations if given(f.width) and
          given(f.length)] + ([structure.width * structure.length / 3] if given(structure.width) and
          given(structure.length) else []))
        note:
          ru: >-
            Площадная схема охватывает весь объект (СП 499, п. 6.3.5). Зоны одного типа складываются и сравниваются с
            наибольшим фундаментом; допуск 20 % на непрямоугольный план — наш. Кроме того, они занимают не меньше трети
            габаритов сооружения. Без шага на скважину приходится квадрат наибольшего правдоподобного.
          en: >-
            An areal scheme takes in the whole structure (SP 499, 6.3.5). Zones of one type are added up and held
            against the largest foundation; the 20 % for a plan that is no rectangle is ours. They also cover at least a
            third of the outline of the structure. With no spacing, a hole takes the square of the widest plausible one.

      - id: depth
        title:
          ru: Тип мероприятия отвечает глубине зоны
          en: The type of the measure agrees with the depth of its zone
        for: g in groutings
        let:
          met:
            title:
              ru: глубины первой встречи карстующихся пород в скважинах
              en: depths at which the boreholes first meet karst rock
            symbol: {ru: 'z_к,i', en: 'z_k,i'}
            value: logged_karst_tops()
          tops:
            title:
              ru: глубины кровли карстующихся пород по скважинам, а без них — указанная
              en: depths of the karst rock as logged, or else as stated
            symbol: {ru: 'z_к,j', en: 'z_k,j'}
            value: met if count(met) > 0 else [site.karst.roof_depth]
        when: given(g.bottom_depth)
        contests: [g.bottom_depth, g.type]
        require: g.bottom_depth > min(tops) if g.type == 1 else g.bottom_depth < max(tops) + g.zone_height
        note:
          ru: >-
            Тип 1 заполняет пустоты в карстующейся породе, тип 2 закрепляет грунт над ней (СП 499, пп. 6.3.4, 6.3.5).
            Достаточно, чтобы это выполнялось в одной скважине.
          en: >-
            Type 1 fills the voids of the karstic rock, and type 2 strengthens the soil above it (SP 499, 6.3.4 and
            6.3.5). It is enough that this holds in one borehole.

      - id: height
        title:
          ru: Зона закрепления не выходит выше поверхности земли
          en: The grouted zone does not rise above the ground
        for: g in groutings
        when: given(g.zone_height)
        contests: [g.zone_height, g.bottom_depth]
        require: g.zone_height <= g.bottom_depth
        note:
          ru: Высота зоны откладывается вверх от её низа.
          en: The height of the zone is measured up from its bottom.

      - id: arch
        title:
          ru: Высота свода обрушения правдоподобна для расчётной полости
          en: The height of the collapse arch is plausible for the design cavity
        for: g in groutings
        when: given(g.arch_height)
        contests: [g.arch_height]
        require: g.arch_height >= 0.1 * karst_design.cavity_width
        note:
          ru: >-
            Граница наша: свод ниже десятой доли пролёта не требовал бы закрепления вовсе.
          en: >-
            The bound is ours: an arch lower than a tenth of its span would call for no grouting at all.

      - id: radius
        title:
          ru: Радиус закрепления правдоподобен и не опровергнут опытными работами
          en: The radius of grouting is plausible, and the trial works do not deny it
        for: g in groutings
        when: given(g.radius) or given(g.trial_result)
        contests: [g.radius, g.trial_result]
        require: >-
          g.radius <= (15 m if g.type == 1 else 2.5 m if given(g.method) and g.method == 'jet' else 5 m) and not
          (given(g.trial_result) and g.trial_result == 'not_confirmed')
        note:
          ru: >-
            Границы наши: 2,5 м для струйной цементации, 5 м для прочего закрепления грунта и 15 м для тампонажа породы.
            Параметры, не подтверждённые опытными работами, корректируют (СП 499, п. 6.3.14); если это уже сделано,
            примите противоречие.
          en: >-
            The bounds are ours: 2.5 m for jet grouting, 5 m for other grouting of soil, and 15 m for filling the rock.
            Parameters that the trial works did not confirm are to be corrected (SP 499, 6.3.14); if that is done,
            accept the contradiction.

      - id: gaps
        title:
          ru: Несплошное закрепление не оставляет массив почти нетронутым
          en: Grouting that is not continuous does not leave the mass almost untouched
        for: g in groutings
        when: not g.continuous and (g.layout == 'areal' or not sp499.structure_analysed())
        contests: [g.spacing, g.holes, g.radius, g.continuous]
        require: >-
          hole_spacing(g) <= widest_hole_spacing(g) and (not given(karst_design.sinkhole_diameter) or
          sp499.structure_analysed() or hole_spacing(g) <= 2 * (g.radius if given(g.radius) else 1 m) +
          karst_design.sinkhole_diameter)
        note:
          ru: >-
            Пункт 6.3.16 СП 499 ограничивает шаг лишь при сплошном закреплении. Границы наши: четыре радиуса при
            тампонаже породы (закреплена пятая часть площади) и восемь для отдельных элементов в грунте по п. 6.3.8
            (двадцатая часть). Локальная схема сверяется, только если сооружение не рассчитано на провал. Шаг не больше
            20 м, а без радиуса — 12 м. Если сооружение на провал не рассчитано, расчётный провал не должен умещаться
            между зонами соседних скважин; неуказанный радиус принят в 1 м.
          en: >-
            Clause 6.3.16 of SP 499 limits the spacing only of continuous grouting. The bounds are ours: four radii for
            filling the rock (a fifth of the area is reached), and eight for separate elements in soil under 6.3.8 (a
            twentieth). A local scheme is checked only if the structure is not analysed for a sinkhole. The spacing is
            at most 20 m, and 12 m where no radius is given. Where the structure is not analysed, the design sinkhole
            must not fit between the zones of adjacent holes; a radius that is not given counts as 1 m.

      - id: through_piles
        title:
          ru: Цементация через сваи указана там, где есть сваи и трубки в них
          en: Grouting through piles is stated where there are piles with tubes
        for: g in groutings
        when: given(g.through_piles)
        contests: [g.through_piles]
        require: >-
          any(given(f.piles) or sp499.piled(f) for f in foundations) if g.through_piles else not (given(g.tubes) or
          given(g.trial_tubes))
        note:
          ru: Метка включает и отключает требования пп. 6.3.17–6.3.20 СП 499.
          en: The flag switches 6.3.17 to 6.3.20 of SP 499 on and off.

      - id: pile_spacing
        title:
          ru: Шаг скважин при цементации через сваи не меньше шага свай
          en: Holes that go through the piles are no closer than the piles
        for: g in groutings
        let:
          piles:
            title: {ru: числа свай в фундаментах, en: numbers of piles in the foundations}
            symbol: n_i
            value: '[f.piles.count for f in foundations if given(f.piles.count)]'
        when: >-
          g.through_piles and not (given(g.holes) and count(piles) > 0 and g.holes > sum(piles) * (g.tubes if
          given(g.tubes) else 1))
        contests: [g.spacing]
        require: g.spacing >= 0.95 * min(f.piles.spacing for f in foundations if given(f.piles.spacing))
        note:
          ru: >-
            Не сверяется, если скважин больше, чем трубок в сваях: остальные пробурены между ними. Допуск 5 % на
            округление — наш.
          en: >-
            It is not compared if there are more holes than tubes in the piles, as the rest are drilled between them.
            The 5 % for rounding is ours.

      - id: sole_protection
        title:
          ru: Если сооружение не рассчитано на провал, закрепление охватывает плиту или ленты и найденные полости
          en: >-
            Where the structure is not designed for a sinkhole, the grouting takes in its raft or strips and the
            cavities found
        let:
          half:
            title:
              ru: половина площади наибольшей плиты или всех лент
              en: half the area of the largest raft, or of all the strips
            symbol: A_min
            value: >-
              max([footing_area(f) for f in foundations if f.type in ['raft', 'piled_raft']] + ([sum(footing_area(f) for
              f in foundations if f.type == 'strip')] if any(f.type == 'strip' for f in foundations) else [])) / 2
        when: not sp499.structure_analysed() and count(groutings) > 0
        contests: ['groutings[].layout', karst_design.measures]
        require: >-
          greatest_grouted_area() >= half and (all(cover_is_grouted_at(sp499.design_depth(b, b.cover_cavity_depth)) for
          b in boreholes if given(b.cover_cavity_depth)) if ground_is_logged() else true)
        note:
          ru: >-
            Локальная схема защищает лишь отдельные участки (СП 499, п. 6.3.5), а провал возможен под любой частью
            плиты. Граница в половину площади — наша. Полость, найденную в покровной толще, тампонаж породы не
            заполняет: нужна зона типа 2, которая до неё доходит.
          en: >-
            A local scheme protects only some parts (SP 499, 6.3.5), and a sinkhole may open under any part of a raft.
            The bound of half the area is ours. Filling the rock does not fill a cavity found in the cover: that takes a
            zone of type 2 that reaches it.

      - id: thickness
        title:
          ru: Закреплённый слой достаточно толст, чтобы перекрыть полость
          en: The grouted layer is thick enough to span a cavity
        for: g in groutings
        when: given(g.zone_height) and g.type == 2
        contests: [g.zone_height]
        require: >-
          g.zone_height >= max(0.5 m, 1.4 * 0.1 * karst_design.cavity_width if given(karst_design.cavity_width) else 0
          m)
        note:
          ru: >-
            Границы наши: 0,5 м и 1,4 высоты самого низкого правдоподобного свода, равной десятой доле пролёта (СП 499,
            п. 6.3.12).
          en: >-
            The bounds are ours: 0.5 m, and 1.4 times the lowest plausible arch, which is a tenth of the span (SP 499,
            6.3.12).
