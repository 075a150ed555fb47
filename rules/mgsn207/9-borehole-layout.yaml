# Plan geometry for clause 9.3. Side i of a pit runs from corner i - 1 to corner i.
formulas:
  pit_plan_distance:
    title: {ru: Расстояние в плане, en: Distance in plan}
    parameters:
      dx: {unit: m}
      dy: {unit: m}
    value: sqrt(dx^2 + dy^2)
    unit: m
    examples:
      - {inputs: {dx: 3, dy: -4}, expect: 5 m}

  pit_side_length:
    parameters: {e: {item: excavations}, i: {type: integer}}
    value: pit_plan_distance(e.outline[i].x - e.outline[i - 1].x, e.outline[i].y - e.outline[i - 1].y)

  pit_sides:
    parameters: {e: {item: excavations}}
    value: '[i for i in range(0, count(e.outline)) if pit_side_length(e, i) > 0]'

  # The point at a share t of the way along a side.
  pit_side_x:
    parameters: {e: {item: excavations}, i: {type: integer}, t: {}}
    value: e.outline[i - 1].x + t * (e.outline[i].x - e.outline[i - 1].x)

  pit_side_y:
    parameters: {e: {item: excavations}, i: {type: integer}, t: {}}
    value: e.outline[i - 1].y + t * (e.outline[i].y - e.outline[i - 1].y)

  # The share t at which a side comes nearest to a point.
  pit_side_share:
    parameters: {e: {item: excavations}, i: {type: integer}, x: {unit: m}, y: {unit: m}}
    let:
      p: e.outline[i - 1]
      q: e.outline[i]
    value: min(1, max(0, ((x - p.x) * (q.x - p.x) + (y - p.y) * (q.y - p.y)) / pit_side_length(e, i)^2))

  pit_side_offset:
    parameters: {e: {item: excavations}, i: {type: integer}, x: {unit: m}, y: {unit: m}}
    let:
      t: pit_side_share(e, i, x, y)
    value: pit_plan_distance(x - pit_side_x(e, i, t), y - pit_side_y(e, i, t))

  pit_wall_offset:
    parameters: {e: {item: excavations}, x: {unit: m}, y: {unit: m}}
    value: min(pit_side_offset(e, i, x, y) for i in pit_sides(e))

  # A point is inside if a ray from it crosses the outline an odd number of times.
  pit_contains:
    parameters: {e: {item: excavations}, x: {unit: m}, y: {unit: m}}
    let:
      crossings: >-
        count(i for i in pit_sides(e)
        if ((e.outline[i].y > y and e.outline[i - 1].y <= y) or (e.outline[i].y <= y and e.outline[i - 1].y > y))
        and pit_side_x(e, i, (y - e.outline[i - 1].y) / (e.outline[i].y - e.outline[i - 1].y)) > x)
    value: crossings > 2 * floor(crossings / 2)

  # Each borehole within `band` of the wall is carried to its nearest side, and a step is no less than the straight
  # distance. With `lenient` it is carried to every side that near, and only the distance along the wall counts.
  pit_wall_borehole_step:
    title: {ru: Наибольший шаг скважин по трассе ограждения, en: Greatest step between boreholes along the wall}
    parameters: {e: {item: excavations}, band: {unit: m}, lenient: {type: boolean}}
    let:
      perimeter: sum(pit_side_length(e, i) for i in pit_sides(e))
      holes: '[b for i in pit_sides(e) for b in boreholes if pit_side_has_borehole(e, i, b, band, lenient)]'
      places: >-
        [sum(pit_side_length(e, j) for j in pit_sides(e) if j < i) + pit_side_share(e, i, b.x, b.y) * pit_side_length(e, i)
        for i in pit_sides(e) for b in boreholes if pit_side_has_borehole(e, i, b, band, lenient)]
      stations: sorted(places)
      in_turn: '[first(b for b, place in zip(holes, places) if place == station) for station in stations]'
      along: '[perimeter - stations[-1] + stations[0]] + [stations[k] - stations[k - 1] for k in range(1, count(stations))]'
      straight: >-
        [pit_plan_distance(in_turn[k].x - in_turn[k - 1].x, in_turn[k].y - in_turn[k - 1].y) for k in range(0, count(stations))]
    value: perimeter if count(stations) == 0 else max(along) if lenient else max(along + straight)

  pit_side_has_borehole:
    parameters: {e: {item: excavations}, i: {type: integer}, b: {item: boreholes}, band: {unit: m}, lenient: {type: boolean}}
    let:
      offset: pit_side_offset(e, i, b.x, b.y)
    value: offset <= band and (lenient or offset == pit_wall_offset(e, b.x, b.y))

  # A grid node serves the pit if it is inside, or less than half a step outside.
  pit_node_serves:
    parameters: {e: {item: excavations}, x: {unit: m}, y: {unit: m}, step: {unit: m}}
    value: pit_contains(e, x, y) or pit_wall_offset(e, x, y) < step / 2

  # Four unit vectors along and across the longest side: the x parts, then the y parts.
  pit_axes:
    parameters: {e: {item: excavations}}
    let:
      longest: max(pit_side_length(e, i) for i in pit_sides(e))
      side: first(i for i in pit_sides(e) if pit_side_length(e, i) == longest)
      c: (e.outline[side].x - e.outline[side - 1].x) / longest
      s: (e.outline[side].y - e.outline[side - 1].y) / longest
    value: '[c, -s, -c, s, s, c, -s, -c]'

  # Whether the offset (dx, dy) lies in the right angle about the direction (c, s). One edge is left out.
  pit_offset_is_ahead:
    parameters: {dx: {unit: m}, dy: {unit: m}, c: {}, s: {}}
    value: -(dx * c + dy * s) <= dy * c - dx * s < dx * c + dy * s

  pit_grid_continues:
    parameters: {e: {item: excavations}, b: {item: boreholes}, step: {unit: m}}
    let:
      axes: pit_axes(e)
      around: '[n for n in boreholes if (n.x - b.x)^2 + (n.y - b.y)^2 <= step^2]'
    value: >-
      all(any(pit_offset_is_ahead(n.x - b.x, n.y - b.y, axes[k], axes[k + 4]) for n in around)
      or not pit_node_serves(e, b.x + step * axes[k], b.y + step * axes[k + 4], step) for k in range(0, 4))

  # No point inside a grid is farther from a node than half the diagonal of a cell.
  pit_point_is_surveyed:
    parameters: {x: {unit: m}, y: {unit: m}, step: {unit: m}}
    value: any((b.x - x)^2 + (b.y - y)^2 <= step^2 / 2 for b in boreholes)

  pit_grid_breaks:
    title: {ru: Число разрывов сетки скважин, en: Breaks in the grid of boreholes}
    parameters: {e: {item: excavations}, step: {unit: m}}
    let:
      nodes: '[b for b in boreholes if pit_node_serves(e, b.x, b.y, step)]'
      bare_corners: count(p for p in e.outline if count(nodes) == 0 or not pit_point_is_surveyed(p.x, p.y, step))
    value: bare_corners + count(b for b in nodes if not pit_grid_continues(e, b, step))

  pit_point_is_gap:
    parameters: {e: {item: excavations}, x: {unit: m}, y: {unit: m}, step: {unit: m}}
    value: pit_contains(e, x, y) and not pit_point_is_surveyed(x, y, step)

  # Proof that there is no grid. Tries the corners, and from each borehole the next node and a point just past the cell's centre.
  pit_grid_has_gap:
    title: {ru: В котловане есть место без скважин, en: Part of the pit has no borehole}
    parameters: {e: {item: excavations}, step: {unit: m}}
    let:
      axes: pit_axes(e)
      past_centre: step / 2 + 0.01 m
    value: >-
      not all(pit_point_is_surveyed(p.x, p.y, step) for p in e.outline)
      or any(pit_point_is_gap(e, b.x + past_centre * (axes[k] - axes[k + 4]), b.y + past_centre * (axes[k] + axes[k + 4]), step)
      or pit_point_is_gap(e, b.x + step * axes[k], b.y + step * axes[k + 4], step) for b in boreholes for k in range(0, 4))
