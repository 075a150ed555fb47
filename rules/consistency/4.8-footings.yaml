# The places and loads of foundations, held against their own size.
formulas:
  placed_pads:
    title:
      ru: Отдельные фундаменты с координатами
      en: Pads whose coordinates are given
    value: "[f for f in foundations if given(f.x) and given(f.y) and given(f.type) and f.type == 'isolated']"

  closest_pads:
    title:
      ru: Наименьшее расстояние между центрами отдельных фундаментов
      en: Least distance between the centres of pads
    symbol: L_min
    value: min(nearest_distances([f.x for f in placed_pads()], [f.y for f in placed_pads()]))
    unit: m

  placed_footings:
    title:
      ru: Отдельные и ленточные фундаменты с координатами
      en: Pads and strips whose coordinates are given
    value: "[f for f in foundations if given(f.x) and given(f.y) and given(f.type) and f.type in ['isolated', 'strip']]"

  spread_of_footings:
    title:
      ru: Наибольший разброс фундаментов вдоль оси
      en: Greatest spread of the footings along an axis
    symbol: L_max
    value: max(plan_spread([f.x for f in placed_footings()]), plan_spread([f.y for f in placed_footings()]))
    unit: m

  settled_footings:
    title:
      ru: Фундаменты колонн с координатами и указанной осадкой
      en: Footings of columns whose coordinates and settlement are given
    value: >-
      [f for f in foundations if given(f.x) and given(f.y) and given(f.settlement) and given(f.type) and (f.type ==
      'isolated' or f.type == 'piles' and given(f.cap_support) and f.cap_support == 'column')]

  steepest_stated_settlement:
    title:
      ru: Наибольшая относительная разность указанных осадок
      en: Greatest relative difference between the stated settlements
    symbol: Δs/L
    value: >-
      max((f.settlement - g.settlement) / max(sqrt((f.x - g.x)^2 + (f.y - g.y)^2), 6 m) for f in settled_footings() for
      g in settled_footings())

  least_slab_thickness:
    title:
      ru: Наименьшая толщина плиты над провалом
      en: Least thickness of a slab over the sinkhole
    symbol: h_min
    parameters:
      f: {item: foundations}
    value: >-
      max(f.piles.diameter / 3 if given(f.piles.diameter) else 0 m, min(karst_design.analysis.diameter, 9 m, f.width if
      given(f.width) else 9 m) * sqrt(footing_pressure(f) / (24 * 8 MPa)) if known(footing_pressure(f)) else 0 m,
      sqrt(f.sagging_moment / 10 MPa) if given(f.sagging_moment) else 0 m, sqrt(f.hogging_moment / 10 MPa) if
      given(f.hogging_moment) else 0 m)
    unit: m

  thrust_on_one_pile:
    title:
      ru: Горизонтальная нагрузка на одну сваю
      en: Horizontal load on one pile
    symbol: H_1
    parameters:
      f: {item: foundations}
    value: f.horizontal_load / pile_count_of(f)
    unit: kN

clauses:
  - clause: '4.8'
    title: {ru: 'Положение, размеры и нагрузки фундаментов', en: 'Places, sizes and loads of foundations'}
    checks:
      - id: places
        title:
          ru: Координаты отдельных и ленточных фундаментов отвечают их размерам и зданию
          en: The coordinates of pads and strips agree with their size and the building
        when: count(placed_footings()) > 1
        contests: ['foundations[].x', 'foundations[].y']
        require: >-
          (count(placed_pads()) < 2 or closest_pads() >= 0.9 * min(f.width for f in placed_pads())) and
          spread_of_footings() <= (2 * max(structure.width, structure.length) + 20 m if given(structure.width) and
          given(structure.length) else (150 m if structure.kind == 'building' else 1000 m) * (count(placed_footings()) -
          1))
        note:
          ru: >-
            Столбы не накладываются один на другой; допуск 10 % — наш. Наши и границы разброса: две длины сооружения и
            ещё 20 м, а без его размеров — 150 м на промежуток для здания и 1000 м для прочих. Координаты в сантиметрах
            или миллиметрах скрывают разность осадок и взаимное влияние.
          en: >-
            The pads do not overlap; the allowance of 10 % is ours. So are the bounds on their spread: twice the length
            of the structure and 20 m more, or with no stated size 150 m for each gap in a building and 1000 m
            elsewhere. Coordinates in centimetres or millimetres hide uneven settlement and mutual influence.

      - id: uneven
        title:
          ru: Разность указанных осадок соседних фундаментов допустима для каркаса
          en: The stated settlements of adjacent footings differ by what the frame can bear
        when: 1 < count(settled_footings()) <= 100 and structure.works == 'new'
        contests: ['foundations[].settlement']
        require: >-
          steepest_stated_settlement() <= 1.5 * (sp22.limit_differential(structure.frame) if given(structure.frame) and
          structure.frame not in ['chimney', 'rigid_tower', 'other'] else 0.006)
        note:
          ru: >-
            Предел взят из таблицы Г.1 СП 22.13330.2016, а без конструктивной схемы — наибольший в ней. Допуски наши:
            полтора раза и расстояние не меньше 6 м, так как близкие фундаменты может разделять шов. Сверяется до 100
            фундаментов.
          en: >-
            The limit is that of table Г.1 of SP 22.13330.2016, or its greatest where no structural system is given. The
            allowances are ours: one and a half times, and a distance of at least 6 m, as a joint may part close
            footings. Up to 100 footings are compared.

      - id: own_weight
        title:
          ru: Давление под подошвой не меньше веса самого фундамента с грунтом на уступах
          en: The pressure under the base is no less than the weight of the footing and its backfill
        for: f in foundations
        when: f.type in ['isolated', 'strip'] and given(f.pressure) and f.depth > structure.floor_depth
        contests: [f.pressure]
        require: >-
          f.pressure >= 18 kN/m3 * (f.depth - structure.floor_depth) - 10 kN/m3 * max(f.depth -
          favourable_aquifer_level(), 0 m)
        note:
          ru: >-
            Граница наша: бетон и засыпка от пола до подошвы весят не меньше 18 кН/м³, а ниже наивысшего уровня воды
            взвешены. Меньшее давление чаще всего записано в тс/м² или без веса фундамента. Для фундамента, который
            выдёргивают, примите противоречие.
          en: >-
            The bound is ours: concrete and backfill from the floor to the base weigh at least 18 kN/m3, and are buoyed
            below the highest water. A smaller pressure is most often in tf/m2, or leaves the footing out. For a footing
            that is pulled up, accept the contradiction.

      - id: pile_thrust
        title:
          ru: Сваи могут воспринять горизонтальную нагрузку при указанном перемещении
          en: The piles can take the horizontal load at the stated displacement
        for: f in foundations
        when: f.horizontal_load > 0 and sp499.piled(f)
        contests: [f.horizontal_load, f.displacement]
        require: >-
          thrust_on_one_pile(f) <= max(1.5 MPa * f.piles.diameter^2, f.piles.capacity / 4 if given(f.piles.capacity)
          else 0 kN) and (not given(f.displacement) or f.piles.bearing == 'end' or f.displacement >=
          thrust_on_one_pile(f) / (400 MPa * f.piles.diameter))
        note:
          ru: >-
            Границы наши и в несколько раз выше обычных значений: 1,5 МПа на квадрат диаметра или, для наклонных свай,
            четверть несущей способности; горизонтальная жёсткость висячей сваи — 400 МПа на диаметр. Если сдвиг
            воспринимают стены подвала, примите противоречие.
          en: >-
            The bounds are ours, and several times the usual values: 1.5 MPa on the square of the diameter or, for raked
            piles, a quarter of the capacity; and a lateral stiffness of a friction pile of 400 MPa times the diameter.
            If basement walls take the thrust, accept the contradiction.

      - id: ultimate
        title:
          ru: Нагрузка не больше указанного предельного сопротивления основания
          en: The load is within the stated ultimate resistance of the base
        for: f in foundations
        when: given(f.ultimate_resistance)
        contests: [f.ultimate_resistance, f.pressure, f.load]
        covered_by: [sp22]
        require: footing_load(f) <= f.ultimate_resistance
        note:
          ru: Допуска нет, а коэффициенты надёжности не учтены.
          en: There is no allowance, and the safety factors are left out.

      - id: thickness
        title:
          ru: Толщина плиты отвечает провалу, на который она рассчитана
          en: The thickness of a slab suits the sinkhole that it is analysed for
        for: f in foundations
        when: given(f.thickness) and karst_design.analysis.diameter > 0 m and f.type in ['raft', 'piled_raft', 'piles']
        contests: [f.thickness, f.sagging_moment, f.hogging_moment]
        require: f.thickness >= least_slab_thickness(f)
        note:
          ru: >-
            Границы наши. Защемлённой круглой плите нужна сумма предельных моментов pD²/24, а сечение даёт не больше 8
            МПа на квадрат толщины; пролёт взят не больше 9 м, так как больший могут перекрыть стены. Ростверк не тоньше
            трети диаметра сваи. Прочность плиты этим не проверяется. Пролёт не больше и ширины самой плиты. Указанный в
            проекте момент не больше 10 МПа на квадрат толщины.
          en: >-
            The bounds are ours. A clamped round slab needs ultimate moments that add up to pD²/24, and a section gives
            at most 8 MPa on the square of its thickness; the span counts up to 9 m, as walls may bridge a longer one. A
            cap is at least a third of a pile's diameter thick. This is no check of the slab's strength. Nor is the span
            more than the width of the slab itself. A moment that the project states is at most 10 MPa on the square of
            the thickness.
