formulas:
  pit_wall_is_permanent:
    title: {ru: Ограждение котлована постоянное, en: The pit has a permanent wall}
    parameters: {e: {item: excavations}}
    value: e.wall != 'none' and e.permanent_wall

  wall_boreholes_reaching:
    title: {ru: Число скважин требуемой глубины, en: Boreholes that reach the depth needed}
    symbol: {ru: n_гл, en: n_deep}
    parameters:
      z:
        symbol: {ru: H_тр, en: H_req}
        unit: m
        title: {ru: требуемая глубина скважин, en: required depth of the boreholes}
    value: count(b for b in boreholes if sp499.drilled_to(b) >= z)

  wall_borehole_depth:
    source: п. 9.3
    title: {ru: Глубина изучения грунтов для постоянного ограждения, en: Depth of the survey for a permanent wall}
    symbol: {ru: H_тр, en: H_req}
    parameters:
      Hc: {symbol: H_c, unit: m, above: 0, title: {ru: глубина подошвы стены, en: depth of the wall's toe}}
    value: max(Hc + 10 m, 1.5 * Hc + 5 m)
    unit: m

  uncovered_length:
    title: {ru: 'Длина части отрезка, не покрытой интервалами', en: Length of a line that no interval covers}
    symbol: {ru: l_н, en: l_u}
    parameters:
      middles: {symbol: u_j, unit: m, list: true, title: {ru: середины интервалов, en: middles of the intervals}}
      reaches: {symbol: r_j, unit: m, list: true, title: {ru: их полудлины, en: their half-lengths}}
      a: {symbol: u_a, unit: m, title: {ru: начало отрезка, en: start of the line}}
      b: {symbol: u_b, unit: m, title: {ru: конец отрезка, en: end of the line}}
    let:
      starts:
        title: {ru: начала интервалов по возрастанию, en: starts of the intervals in rising order}
        symbol: {ru: 'u_н,j', en: 'u_s,j'}
        value: sorted([x - r for x, r in zip(middles, reaches)])
      ends:
        title: {ru: концы интервалов по возрастанию, en: ends of the intervals in rising order}
        symbol: {ru: 'u_к,j', en: 'u_e,j'}
        value: sorted([x + r for x, r in zip(middles, reaches)])
    value: sum(max(0 m, min(start, b) - max(end, a)) for end, start in zip([a] + ends, starts + [b]))
    unit: m

  # Side i of a pit runs from corner i - 1 to corner i.
  pit_side_length:
    title: {ru: Длина стороны котлована, en: Length of a side of the pit}
    symbol: l_i
    parameters:
      e: {item: excavations}
      i: {type: integer, title: {ru: номер стороны котлована, en: number of the side of the pit}}
    value: sqrt((e.outline[i].x - e.outline[i - 1].x)^2 + (e.outline[i].y - e.outline[i - 1].y)^2)

  pit_sides:
    title: {ru: Номера сторон котлована ненулевой длины, en: Numbers of the sides of the pit that have a length}
    symbol: {ru: i_ст, en: i_s}
    parameters: {e: {item: excavations}}
    value: '[i for i in range(0, count(e.outline)) if pit_side_length(e, i) > 0]'

  # Coordinates of points along side i, or across it, from its start.
  pit_side_coordinates:
    title:
      ru: Координаты точек вдоль или поперёк стороны котлована
      en: Coordinates of points along or across a side of the pit
    symbol: w_j
    parameters:
        e: {item: excavations}
        i: {type: integer, title: {ru: номер стороны котлована, en: number of the side of the pit}}
        xs: {symbol: x_j, unit: m, list: true, title: {ru: абсциссы точек, en: abscissas of the points}}
        ys: {symbol: y_j, unit: m, list: true, title: {ru: ординаты точек, en: ordinates of the points}}
        across:
          type: boolean
          title: {ru: координаты отсчитываются поперёк стороны, en: the coordinates are taken across the side}
    let:
      x0:
        title: {ru: абсцисса начала стороны, en: abscissa of the start of the side}
        value: e.outline[i - 1].x
      y0:
        title: {ru: ордината начала стороны, en: ordinate of the start of the side}
        value: e.outline[i - 1].y
      c:
        title: {ru: косинус угла между стороной и осью абсцисс, en: cosine of the angle between the side and the x axis}
        symbol: e_x
        value: (e.outline[i].x - x0) / pit_side_length(e, i)
      s:
        title: {ru: синус угла между стороной и осью абсцисс, en: sine of the angle between the side and the x axis}
        symbol: e_y
        value: (e.outline[i].y - y0) / pit_side_length(e, i)
    value: '[(y - y0) * c - (x - x0) * s if across else (x - x0) * c + (y - y0) * s for x, y in zip(xs, ys)]'

  # The length of the line v = level, from a to b, that is outside the circles or squares about the points (us, vs).
  length_beyond_reach:
    title: {ru: Длина участка вдали от скважин, en: Length of the stretch that is far from boreholes}
    symbol: {ru: l_н, en: l_u}
    parameters:
      us:
        symbol: u_j
        unit: m
        list: true
        title: {ru: координаты скважин вдоль стороны котлована, en: coordinates of the boreholes along the side of the pit}
      vs:
        symbol: v_j
        unit: m
        list: true
        title: {ru: координаты скважин поперёк стороны котлована, en: coordinates of the boreholes across the side of the pit}
      reach:
        symbol: r
        unit: m
        title: {ru: 'расстояние, охватываемое одной скважиной', en: distance that one borehole covers}
      squares:
        type: boolean
        title: {ru: 'скважина охватывает квадрат, а не круг', en: 'a borehole covers a square, not a circle'}
      level:
        symbol: v_0
        unit: m
        title: {ru: поперечная координата проверяемой линии, en: cross coordinate of the line checked}
      a: {symbol: u_a, unit: m, title: {ru: координата начала отрезка, en: coordinate of the start of the segment}}
      b: {symbol: u_b, unit: m, title: {ru: координата конца отрезка, en: coordinate of the end of the segment}}
    let:
      middles:
        title:
          ru: продольные координаты скважин, близких к линии
          en: coordinates along the line of the boreholes near it
        symbol: u′_j
        value: '[u for u, v in zip(us, vs) if abs(v - level) <= reach]'
      offsets:
        title: {ru: отступы этих скважин от линии, en: offsets of these boreholes from the line}
        symbol: Δv_j
        value: '[v - level for v in vs if abs(v - level) <= reach]'
    value: uncovered_length(middles, [reach if squares else sqrt(reach^2 - d^2) for d in offsets], a, b)

  # If all of the wall is within half a step of a borehole, successive boreholes are at most a step apart.
  # With `lenient`, a borehole that near counts as if it stood on the wall.
  wall_length_unsurveyed:
    title: {ru: Длина ограждения дальше полушага от скважин, en: Length of wall over half a step from any borehole}
    symbol: {ru: L_н, en: L_u}
    parameters:
      e: {item: excavations}
      step:
        symbol: a
        unit: m
        title: {ru: наибольший допустимый шаг скважин, en: greatest allowed spacing of boreholes}
      lenient:
        type: boolean
        title: {ru: применяется мягкое прочтение требования о шаге скважин, en: the borehole spacing is read leniently}
    let:
      xs:
        title: {ru: абсциссы скважин, en: abscissas of the boreholes}
        symbol: x_j
        value: '[b.x for b in boreholes]'
      ys:
        title: {ru: ординаты скважин, en: ordinates of the boreholes}
        symbol: y_j
        value: '[b.y for b in boreholes]'
    value: >-
      sum(length_beyond_reach(pit_side_coordinates(e, i, xs, ys, false), pit_side_coordinates(e, i, xs, ys, true),
      step / 2, lenient, 0 m, 0 m, pit_side_length(e, i)) for i in pit_sides(e))
    unit: m

  # One strip of the pit, whose corners are (cu, cv). Square cells must cover all of it, out to the far ends of the sides
  # that it crosses. With `lenient`, its middle line need only be within half a cell's diagonal of a borehole.
  pit_strip_is_surveyed:
    title: {ru: Полоса котлована охвачена скважинами, en: A strip of the pit is covered by boreholes}
    parameters:
      us:
        symbol: u_j
        unit: m
        list: true
        title: {ru: координаты скважин вдоль стороны котлована, en: coordinates of the boreholes along the side of the pit}
      vs:
        symbol: v_j
        unit: m
        list: true
        title: {ru: координаты скважин поперёк стороны котлована, en: coordinates of the boreholes across the side of the pit}
      cu:
        symbol: U_i
        unit: m
        list: true
        title: {ru: продольные координаты углов котлована, en: lengthwise coordinates of the corners of the pit}
      cv:
        symbol: V_i
        unit: m
        list: true
        title: {ru: поперечные координаты углов котлована, en: cross coordinates of the corners of the pit}
      level:
        symbol: v_0
        unit: m
        title: {ru: поперечная координата проверяемой линии, en: cross coordinate of the line checked}
      step:
        symbol: a
        unit: m
        title: {ru: наибольший допустимый шаг скважин, en: greatest allowed spacing of boreholes}
      lenient:
        type: boolean
        title: {ru: применяется мягкое прочтение требования о шаге скважин, en: the borehole spacing is read leniently}
    let:
      crossed:
        title: {ru: 'номера сторон, пересечённых осью полосы', en: numbers of the sides that the strip's axis crosses}
        symbol: {ru: i_п, en: i_c}
        value: '[i for i in range(0, count(cv)) if (cv[i] - level) * (cv[i - 1] - level) < 0]'
      ends:
        title: {ru: продольные координаты концов этих сторон, en: lengthwise coordinates of the ends of these sides}
        symbol: {ru: 'U_к,i', en: 'U_e,i'}
        value: '[cu[i] for i in crossed] + [cu[i - 1] for i in crossed]'
      crossings:
        title:
          ru: координаты пересечений оси полосы с контуром
          en: coordinates at which the strip's axis crosses the outline
        symbol: {ru: 'U_п,i', en: 'U_c,i'}
        value: sorted([cu[i] + (cu[i - 1] - cu[i]) * (level - cv[i]) / (cv[i - 1] - cv[i]) for i in crossed])
    value: >-
      length_beyond_reach(us, vs, step / 2, true, level, min(ends), max(ends)) == 0 if not lenient
      else all(length_beyond_reach(us, vs, step / sqrt(2), false, level, crossings[2 * k], crossings[2 * k + 1]) == 0
      for k in range(0, count(crossings) / 2))

  # The pit is cut into strips along its longest side, at every corner and at the edge of every borehole's cell.
  pit_has_borehole_grid:
    title: {ru: Котлован покрыт сеткой скважин, en: A grid of boreholes covers the pit}
    parameters:
      e: {item: excavations}
      step:
        symbol: a
        unit: m
        title: {ru: наибольший допустимый шаг скважин, en: greatest allowed spacing of boreholes}
      lenient:
        type: boolean
        title: {ru: применяется мягкое прочтение требования о шаге скважин, en: the borehole spacing is read leniently}
    let:
      longest:
        title: {ru: длина наибольшей стороны котлована, en: length of the longest side of the pit}
        symbol: l_max
        value: max(pit_side_length(e, i) for i in pit_sides(e))
      side:
        title: {ru: номер наибольшей стороны, en: number of the longest side}
        symbol: i_0
        value: first(i for i in pit_sides(e) if pit_side_length(e, i) == longest)
      us:
        title:
          ru: координаты скважин вдоль стороны котлована
          en: coordinates of the boreholes along the side of the pit
        symbol: u_j
        value: pit_side_coordinates(e, side, [b.x for b in boreholes], [b.y for b in boreholes], false)
      vs:
        title:
          ru: координаты скважин поперёк стороны котлована
          en: coordinates of the boreholes across the side of the pit
        symbol: v_j
        value: pit_side_coordinates(e, side, [b.x for b in boreholes], [b.y for b in boreholes], true)
      cu:
        title: {ru: продольные координаты углов котлована, en: lengthwise coordinates of the corners of the pit}
        symbol: U_i
        value: pit_side_coordinates(e, side, [p.x for p in e.outline], [p.y for p in e.outline], false)
      cv:
        title: {ru: поперечные координаты углов котлована, en: cross coordinates of the corners of the pit}
        symbol: V_i
        value: pit_side_coordinates(e, side, [p.x for p in e.outline], [p.y for p in e.outline], true)
      left:
        title:
          ru: продольная координата за один шаг до котлована
          en: lengthwise coordinate one spacing before the pit
        symbol: u_min
        value: min(cu) - step
      right:
        title:
          ru: продольная координата через один шаг за котлованом
          en: lengthwise coordinate one spacing past the pit
        symbol: u_max
        value: max(cu) + step
      low:
        title: {ru: наименьшая поперечная координата контура, en: least cross coordinate of the outline}
        symbol: V_min
        value: min(cv)
      high:
        title: {ru: наибольшая поперечная координата контура, en: greatest cross coordinate of the outline}
        symbol: V_max
        value: max(cv)
      edges:
        title:
          ru: поперечные координаты границ ячеек скважин
          en: cross coordinates of the edges of the boreholes' cells
        symbol: {ru: 'v_я,j', en: 'v_e,j'}
        value: '[v + d for u, v in zip(us, vs) if left < u < right for d in [-step / 2, step / 2]]'
      cuts:
        title: {ru: поперечные координаты границ полос, en: cross coordinates of the edges of the strips}
        symbol: {ru: 'v_г,k', en: 'v_c,k'}
        value: sorted(cv + [min(high, max(low, v)) for v in edges])
      levels:
        title: {ru: поперечные координаты осей полос, en: cross coordinates of the axes of the strips}
        symbol: 'v_0,k'
        value: '[(cuts[k - 1] + cuts[k]) / 2 for k in range(1, count(cuts)) if cuts[k] - cuts[k - 1] > 0]'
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
        action: {ru: пройти дополнительные скважины, en: drill more boreholes}
        note:
          ru: Заглублённым считается любое сооружение, для которого в проекте указан котлован.
          en: Any structure with a listed excavation counts as buried.
      - id: depth
        title:
          ru: Не менее 30 % скважин, и не менее трёх, пройдены на 10 м ниже стены и на 1,5 её глубины плюс 5 м
          en: At least 30 % of the boreholes, and three, reach 10 m below the wall and 1.5 times its depth plus 5 m
        for: e in excavations
        let:
          needed:
            title: {ru: требуемая глубина скважин, en: required depth of the boreholes}
            symbol: {ru: H_тр, en: H_req}
            value: wall_borehole_depth(e.wall_depth)
        when: pit_wall_is_permanent(e)
        require: wall_boreholes_reaching(needed) >= max(3, ceil(30 % * count(boreholes)))
        action:
          ru: дополнить изыскания скважинами требуемой глубины
          en: add boreholes of the required depth to the survey
        show:
          survey_depth:
            title: {ru: Требуемая глубина, en: Depth needed}
            symbol: {ru: H_тр, en: H_req}
            value: needed
      - id: spacing
        title:
          ru: Скважины стоят по сетке не реже 20 × 20 м или по трассе ограждения не реже чем через 20 м
          en: Boreholes stand on a grid of at most 20 × 20 m, or at most 20 m apart along the wall
        for: e in excavations
        let:
          step:
            title: {ru: наибольший допустимый шаг скважин, en: greatest allowed spacing of boreholes}
            symbol: a
            value: 20 m
          unsurveyed:
            title:
              ru: длина ограждения дальше полушага от скважин
              en: length of wall over half a spacing from any borehole
            symbol: {ru: L_н, en: L_u}
            value: wall_length_unsurveyed(e, step, false)
          on_grid:
            title: {ru: котлован покрыт сеткой скважин, en: a grid of boreholes covers the pit}
            value: pit_has_borehole_grid(e, step, false)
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
        finding:
          ru: Скважины расположены реже, чем требуется, и по площади котлована, и по трассе ограждения
          en: The boreholes are too far apart, both over the pit and along the wall
        action:
          ru: пройти дополнительные скважины на неизученных участках
          en: drill more boreholes where the ground is unexplored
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
