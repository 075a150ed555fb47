# Foundations that stand next to one another. Only those with coordinates take part.
formulas:
  is_placed:
    title: {ru: Указано положение фундамента в плане, en: The foundation's place on the plan is given}
    parameters:
      f: {item: foundations}
    value: given(f.x) or given(f.y)

  placed_foundations:
    title: {ru: Фундаменты с указанным положением, en: Foundations whose places are given}
    value: '[f for f in foundations if is_placed(f) and shallow(f)]'

  all_are_placed:
    title:
      ru: Положение указано у всех фундаментов мелкого заложения
      en: Every shallow foundation has its place given
    value: all(is_placed(f) for f in foundations if shallow(f))

  adjacent_left_out:
    title: {ru: Соседние фундаменты учтены не все, en: Some adjacent foundations are left out}
    parameters:
      f: {item: foundations}
    value: not all_are_placed() and (f.type != 'raft' or count(foundations) > 1)

  side_along:
    title: {ru: Размер подошвы вдоль оси здания, en: Size of the base along an axis of the building}
    symbol: {ru: a_ф, en: a_f}
    parameters:
      f: {item: foundations}
      axis: {like: 'foundations[].length_along'}
    value: >-
      f.width * sqrt(pi) / 2 if is_round(f) else f.length if f.length == f.width or f.length_along == axis else f.width
    unit: m

  foundation_plan:
    title: {ru: План фундаментов, en: Plan of the foundations}
    let:
      placed:
        title: {ru: фундаменты с указанным положением, en: foundations whose position is stated}
        value: placed_foundations()
    value: >-
      footprints([f.x for f in placed], [f.y for f in placed], [side_along(f, 'x') for f in placed], [side_along(f, 'y')
      for f in placed])

  adjacent:
    source: {ru: п. 5.6.38, en: 5.6.38}
    title: {ru: Соседние фундаменты, en: Adjacent foundations}
    parameters:
      f: {item: foundations}
    let:
      nearest:
        title: {ru: 'ближайшие фундаменты, включая рассматриваемый', en: 'nearest foundations, this one included'}
        value: '[placed_foundations()[n] for n in nearest_footprints(foundation_plan(), f.x, f.y, 25)]'
    value: '[g for g in nearest if g != f]'
    note:
      ru: >-
        учтены 24 ближайших фундамента с полным давлением, приложенным на уровне подошвы рассчитываемого; круглый
        заменён равновеликим квадратом. Нагрузки на полы и прилегающие площади не учтены.
      en: >-
        the 24 nearest foundations count, with their whole pressure acting at the level of this base, and a round one as
        a square of equal area. Loads on floors and on the ground nearby are left out.

  next_to:
    title: {ru: Ближайшие фундаменты, en: The nearest foundations}
    parameters:
      f: {item: foundations}
    let:
      near:
        title: {ru: соседние фундаменты, en: adjacent foundations}
        value: adjacent(f)
    value: '[near[n] for n in range(0, min(count(near), 8))]'

  adjacent_load:
    title: {ru: Нагрузка от соседних фундаментов, en: Load of the adjacent foundations}
    parameters:
      f: {item: foundations}
      before:
        type: boolean
        title: {ru: рассматривается состояние до реконструкции, en: the state before the reconstruction is meant}
    let:
      near:
        title: {ru: соседние фундаменты, en: adjacent foundations}
        value: adjacent(f)
      p:
        title: {ru: давления под соседними фундаментами, en: pressures under the adjacent foundations}
        symbol: p_a
        value: >-
          [g.pressure if not before else g.existing.pressure if given(g.existing.pressure) else 0 kPa for g in near]
    value: >-
      rectangles([g.x - f.x for g in near], [g.y - f.y for g in near], [side_along(g, 'x') for g in near],
      [side_along(g, 'y') for g in near], p)

  differential_settlement:
    title: {ru: Относительная разность осадок, en: Relative differential settlement}
    symbol: (Δs/L)
    parameters:
      f: {item: foundations}
      g: {item: foundations}
      b: {item: boreholes}
    let:
      L:
        title: {ru: расстояние между центрами фундаментов, en: distance between the centres of the foundations}
        value: sqrt((f.x - g.x)^2 + (f.y - g.y)^2)
      s_1:
        title: {ru: осадка рассматриваемого фундамента, en: settlement of this foundation}
        value: settlement(f, b)
      s_2:
        title: {ru: осадка соседнего фундамента, en: settlement of the adjacent foundation}
        value: settlement(g, b)
    value: abs(s_1 - s_2) / L
