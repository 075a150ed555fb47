formulas:
  pit_wall_is_permanent:
    title: {ru: Ограждение котлована постоянное, en: The pit has a permanent wall}
    parameters: {e: {item: excavations}}
    value: e.wall != 'none' and e.permanent_wall

  wall_boreholes_reaching:
    title: {ru: Число скважин требуемой глубины, en: Boreholes that reach the depth needed}
    parameters: {z: {unit: m}}
    value: count(b for b in boreholes if sp499.drilled_to(b) >= z)

  wall_borehole_depth:
    source: п. 9.3
    title: {ru: Глубина изучения грунтов для постоянного ограждения, en: Depth of the survey for a permanent wall}
    parameters:
      Hc: {unit: m, above: 0, title: {ru: глубина подошвы стены, en: depth of the wall's toe}}
    value: max(Hc + 10 m, 1.5 * Hc + 5 m)
    unit: m

  uncovered_length:
    title: {ru: 'Длина части отрезка, не покрытой интервалами', en: Length of a line that no interval covers}
    parameters:
      middles: {unit: m, list: true, title: {ru: середины интервалов, en: middles of the intervals}}
      reaches: {unit: m, list: true, title: {ru: их полудлины, en: their half-lengths}}
      a: {unit: m, title: {ru: начало отрезка, en: start of the line}}
      b: {unit: m, title: {ru: конец отрезка, en: end of the line}}
    let:
      starts: sorted([x - r for x, r in zip(middles, reaches)])
      ends: sorted([x + r for x, r in zip(middles, reaches)])
    value: sum(max(0 m, min(start, b) - max(end, a)) for end, start in zip([a] + ends, starts + [b]))
    unit: m

  # Side i of a pit runs from corner i - 1 to corner i.
  pit_side_length:
    parameters: {e: {item: excavations}, i: {type: integer}}
    value: sqrt((e.outline[i].x - e.outline[i - 1].x)^2 + (e.outline[i].y - e.outline[i - 1].y)^2)

  pit_sides:
    parameters: {e: {item: excavations}}
    value: '[i for i in range(0, count(e.outline)) if pit_side_length(e, i) > 0]'

  # Coordinates of points along side i, or across it, from its start.
  pit_side_coordinates:
    parameters:
      {e: {item: excavations}, i: {type: integer}, xs: {unit: m, list: true}, ys: {unit: m, list: true},
       across: {type: boolean}}
    let:
      x0: e.outline[i - 1].x
      y0: e.outline[i - 1].y
      c: (e.outline[i].x - x0) / pit_side_length(e, i)
      s: (e.outline[i].y - y0) / pit_side_length(e, i)
    value: '[(y - y0) * c - (x - x0) * s if across else (x - x0) * c + (y - y0) * s for x, y in zip(xs, ys)]'

  # The length of the line v = level, from a to b, that is outside the circles or squares about the points (us, vs).
  length_beyond_reach:
    title: {ru: Длина участка вдали от скважин, en: Length of the stretch that is far from boreholes}
    parameters:
      us: {unit: m, list: true}
      vs: {unit: m, list: true}
      reach: {unit: m}
      squares: {type: boolean}
      level: {unit: m}
      a: {unit: m}
      b: {unit: m}
    let:
      middles: '[u for u, v in zip(us, vs) if abs(v - level) <= reach]'
      offsets: '[v - level for v in vs if abs(v - level) <= reach]'
    value: uncovered_length(middles, [reach if squares else sqrt(reach^2 - d^2) for d in offsets], a, b)

  # If all of the wall is within half a step of a borehole, successive boreholes are at most a step apart.
  # With `lenient`, a borehole that near counts as if it stood on the wall.
  wall_length_unsurveyed:
    title: {ru: Длина ограждения дальше полушага от скважин, en: Length of wall over half a step from any borehole}
    parameters: {e: {item: excavations}, step: {unit: m}, lenient: {type: boolean}}
    let:
      xs: '[b.x for b in boreholes]'
      ys: '[b.y for b in boreholes]'
    value: >-
      sum(length_beyond_reach(pit_side_coordinates(e, i, xs, ys, false), pit_side_coordinates(e, i, xs, ys, true),
      step / 2, lenient, 0 m, 0 m, pit_side_length(e, i)) for i in pit_sides(e))
    unit: m

  # One strip of the pit, whose corners are (cu, cv). Square cells must cover all of it, out to the far ends of the sides
  # that it crosses. With `lenient`, its middle line need only be within half a cell's diagonal of a borehole.
  pit_strip_is_surveyed:
    parameters:
      us: {unit: m, list: true}
      vs: {unit: m, list: true}
      cu: {unit: m, list: true}
      cv: {unit: m, list: true}
      level: {unit: m}
      step: {unit: m}
      lenient: {type: boolean}
    let:
      crossed: '[i for i in range(0, count(cv)) if (cv[i] - level) * (cv[i - 1] - level) < 0]'
      ends: '[cu[i] for i in crossed] + [cu[i - 1] for i in crossed]'
      crossings: sorted([cu[i] + (cu[i - 1] - cu[i]) * (level - cv[i]) / (cv[i - 1] - cv[i]) for i in crossed])
    value: >-
      length_beyond_reach(us, vs, step / 2, true, level, min(ends), max(ends)) == 0 if not lenient
      else all(length_beyond_reach(us, vs, step / sqrt(2), false, level, crossings[2 * k], crossings[2 * k + 1]) == 0
      for k in range(0, count(crossings) / 2))

  # The pit is cut into strips along its longest side, at every corner and at the edge of every borehole's cell.
  pit_has_borehole_grid:
    title: {ru: Котлован покрыт сеткой скважин, en: A grid of boreholes covers the pit}
    parameters: {e: {item: excavations}, step: {unit: m}, lenient: {type: boolean}}
    let:
      longest: max(pit_side_length(e, i) for i in pit_sides(e))
      side: first(i for i in pit_sides(e) if pit_side_length(e, i) == longest)
      us: pit_side_coordinates(e, side, [b.x for b in boreholes], [b.y for b in boreholes], false)
      vs: pit_side_coordinates(e, side, [b.x for b in boreholes], [b.y for b in boreholes], true)
      cu: pit_side_coordinates(e, side, [p.x for p in e.outline], [p.y for p in e.outline], false)
      cv: pit_side_coordinates(e, side, [p.x for p in e.outline], [p.y for p in e.outline], true)
      left: min(cu) - step
      right: max(cu) + step
      low: min(cv)
      high: max(cv)
      edges: '[v + d for u, v in zip(us, vs) if left < u < right for d in [-step / 2, step / 2]]'
      cuts: sorted(cv + [min(high, max(low, v)) for v in edges])
      levels: '[(cuts[k - 1] + cuts[k]) / 2 for k in range(1, count(cuts)) if cuts[k] - cuts[k - 1] > 0]'
    valid:
      - holds: count(levels) <= 300
        otherwise:
          ru: Скважин слишком много, и ровных рядов они не образуют. Оцените сетку по плану.
          en: There are too many boreholes, and they form no straight rows. Judge the grid on the plan.
    value: count(levels) > 0 and all(pit_strip_is_surveyed(us, vs, cu, cv, level, step, lenient) for level in levels)

clauses:
  - clause: 9.3
    title: {ru: Скважины для постоянного ограждения, en: Boreholes for a permanent wall}
    checks:
      - id: count
        title:
          ru: При постоянном ограждении пробурено не менее пяти скважин
          en: A pit with a permanent wall has at least five boreholes
        when: any(pit_wall_is_permanent(e) for e in excavations)
        require: count(boreholes) >= 5
        note:
          ru: Заглублённым считается любое сооружение, для которого в проекте указан котлован.
          en: Any structure with a listed excavation counts as buried.
      - id: depth
        title:
          ru: Не менее 30 % скважин, и не менее трёх, пройдены на 10 м ниже стены и на 1,5 её глубины плюс 5 м
          en: At least 30 % of the boreholes, and three, reach 10 m below the wall and 1.5 times its depth plus 5 m
        for: e in excavations
        let:
          needed: wall_borehole_depth(e.wall_depth)
        when: pit_wall_is_permanent(e)
        require: wall_boreholes_reaching(needed) >= max(3, ceil(30 % * count(boreholes)))
        show:
          survey_depth:
            title: {ru: Требуемая глубина, en: Depth needed}
            value: needed
      - id: spacing
        title:
          ru: Скважины стоят по сетке не реже 20 × 20 м или по трассе ограждения не реже чем через 20 м
          en: Boreholes stand on a grid of at most 20 × 20 m, or at most 20 m apart along the wall
        for: e in excavations
        let:
          step: 20 m
          unsurveyed: wall_length_unsurveyed(e, step, false)
          on_grid: pit_has_borehole_grid(e, step, false)
        when: pit_wall_is_permanent(e)
        valid:
          - holds: count(pit_sides(e)) >= 3
            otherwise:
              ru: В контуре котлована меньше трёх разных углов.
              en: The outline of the pit has fewer than three distinct corners.
          - holds: >-
              unsurveyed == 0 or on_grid
              or (wall_length_unsurveyed(e, step, true) > 0 and not pit_has_borehole_grid(e, step, true))
            otherwise:
              ru: >-
                Больших пропусков между скважинами не найдено, но ни шаг 20 м по трассе, ни сетка 20 × 20 м не
                подтверждены: скважины смещены с трассы или стоят неровно. Оцените расстановку по плану.
              en: >-
                No large gap between boreholes was found, but neither a 20 m step along the wall nor a 20 × 20 m grid
                is proved: the boreholes are off the wall or uneven. Judge the layout on the plan.
        require: unsurveyed <= 0 or on_grid
        note:
          ru: >-
            Шаг по трассе выдержан, если вся стена не дальше 10 м от скважин. Сетка выдержана, если котлован покрыт
            квадратами 20 × 20 м с центрами в скважинах, ориентированными по его длинной стороне. Нарушение отмечается,
            только если шаг больше 20 м и между проекциями на стену скважин из полосы 10 м, и в котловане найдена точка
            дальше 14,1 м (полудиагональ ячейки) от всех скважин.
          en: >-
            The step along the wall holds if all of the wall is within 10 m of a borehole. The grid holds if the pit is
            covered by 20 × 20 m squares centred on the boreholes and set along its longest side. The check fails only
            if the step exceeds 20 m even with boreholes up to 10 m away projected on the wall, and a point of the pit
            is found over 14.1 m (half a cell’s diagonal) from every borehole.
