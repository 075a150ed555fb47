tables:
  added_settlement_limit:
    source: {ru: таблица 14.1, en: table 14.1}
    title: {ru: Предельная дополнительная осадка, en: Limit of added settlement}
    arguments:
      building:
        title: {ru: здание с неармированными несущими стенами, en: building with unreinforced bearing walls}
        choices: {ordinary: {ru: многоэтажное бескаркасное, en: multi-storey}, historic: {ru: историческое или памятник, en: historic or a monument}}
      condition: {like: 'neighbours[].condition'}
    result: {unit: cm}
    columns: [I, II, III, IV, IV*]
    rows:
      - [ordinary, 4.0, 3.0, 1.0, 0.4, 0]
      - [historic, null, 1.0, 0.4, 0.2, 0]
    examples:
      - {inputs: {building: ordinary, condition: I}, expect: 4.0 cm}
      - {inputs: {building: ordinary, condition: II}, expect: 3.0 cm}
      - {inputs: {building: ordinary, condition: III}, expect: 1.0 cm}
      - {inputs: {building: ordinary, condition: IV}, expect: 0.4 cm}
      - {inputs: {building: ordinary, condition: IV*}, expect: 0 cm}
      - {inputs: {building: historic, condition: I}, expect: out_of_range}
      - {inputs: {building: historic, condition: II}, expect: 1.0 cm}
      - {inputs: {building: historic, condition: III}, expect: 0.4 cm}
      - {inputs: {building: historic, condition: IV}, expect: 0.2 cm}
      - {inputs: {building: historic, condition: IV*}, expect: 0 cm}

  added_differential_limit:
    source: {ru: таблица 14.1, en: table 14.1}
    title: {ru: Предельная дополнительная относительная разность осадок, en: Limit of added relative differential settlement}
    arguments:
      building:
        title: {ru: здание с неармированными несущими стенами, en: building with unreinforced bearing walls}
        choices: {ordinary: {ru: многоэтажное бескаркасное, en: multi-storey}, historic: {ru: историческое или памятник, en: historic or a monument}}
      condition: {like: 'neighbours[].condition'}
    result: {type: number}
    columns: [I, II, III, IV, IV*]
    rows:
      - [ordinary, 0.002, 0.001, 0.0007, 0.0004, 0]
      - [historic, null, 0.0006, 0.0004, 0.0001, 0]
    examples:
      - {inputs: {building: ordinary, condition: I}, expect: 0.002}
      - {inputs: {building: ordinary, condition: II}, expect: 0.001}
      - {inputs: {building: ordinary, condition: III}, expect: 0.0007}
      - {inputs: {building: ordinary, condition: IV}, expect: 0.0004}
      - {inputs: {building: ordinary, condition: IV*}, expect: 0}
      - {inputs: {building: historic, condition: I}, expect: out_of_range}
      - {inputs: {building: historic, condition: II}, expect: 0.0006}
      - {inputs: {building: historic, condition: III}, expect: 0.0004}
      - {inputs: {building: historic, condition: IV}, expect: 0.0001}
      - {inputs: {building: historic, condition: IV*}, expect: 0}

  added_tilt_limit:
    source: {ru: таблица 14.1, en: table 14.1}
    title: {ru: Предельный дополнительный крен, en: Limit of added tilt}
    arguments:
      building:
        title: {ru: здание с неармированными несущими стенами, en: building with unreinforced bearing walls}
        choices: {ordinary: {ru: многоэтажное бескаркасное, en: multi-storey}, historic: {ru: историческое или памятник, en: historic or a monument}}
      condition: {like: 'neighbours[].condition'}
    result: {type: number}
    columns: [I, II, III, IV, IV*]
    rows:
      - [ordinary, 0.002, 0.001, 0.0007, 0.0004, 0]
      - [historic, null, 0.0006, 0.0004, 0.0001, 0]
    examples:
      - {inputs: {building: ordinary, condition: I}, expect: 0.002}
      - {inputs: {building: ordinary, condition: II}, expect: 0.001}
      - {inputs: {building: ordinary, condition: III}, expect: 0.0007}
      - {inputs: {building: ordinary, condition: IV}, expect: 0.0004}
      - {inputs: {building: ordinary, condition: IV*}, expect: 0}
      - {inputs: {building: historic, condition: I}, expect: out_of_range}
      - {inputs: {building: historic, condition: II}, expect: 0.0006}
      - {inputs: {building: historic, condition: III}, expect: 0.0004}
      - {inputs: {building: historic, condition: IV}, expect: 0.0001}
      - {inputs: {building: historic, condition: IV*}, expect: 0}

  added_curvature_limit:
    source: {ru: таблица 14.1, en: table 14.1}
    title: {ru: Предельная дополнительная кривизна подошвы, en: Limit of added curvature}
    arguments:
      building:
        title: {ru: здание с неармированными несущими стенами, en: building with unreinforced bearing walls}
        choices: {ordinary: {ru: многоэтажное бескаркасное, en: multi-storey}, historic: {ru: историческое или памятник, en: historic or a monument}}
      condition: {like: 'neighbours[].condition'}
    result: {unit: 1/m}
    columns: [I, II, III, IV, IV*]
    rows:
      - [ordinary, 0.0004, 0.0001, 0.00008, 0.000005, 0]
      - [historic, null, 0.0002, 0.00004, 0.000002, 0]
    examples:
      - {inputs: {building: ordinary, condition: I}, expect: 0.0004}
      - {inputs: {building: ordinary, condition: II}, expect: 0.0001}
      - {inputs: {building: ordinary, condition: III}, expect: 0.00008}
      - {inputs: {building: ordinary, condition: IV}, expect: 0.000005}
      - {inputs: {building: ordinary, condition: IV*}, expect: 0}
      - {inputs: {building: historic, condition: I}, expect: out_of_range}
      - {inputs: {building: historic, condition: II}, expect: 0.0002}
      - {inputs: {building: historic, condition: III}, expect: 0.00004}
      - {inputs: {building: historic, condition: IV}, expect: 0.000002}
      - {inputs: {building: historic, condition: IV*}, expect: 0}

formulas:
  footing_curvature:
    source: (14.1)
    title: {ru: Кривизна подошвы по трём равноотстоящим маркам, en: Curvature of a foundation from three evenly spaced marks}
    parameters:
      S0: {unit: mm, title: {ru: осадка первой марки, en: settlement of the first mark}}
      S1: {unit: mm, title: {ru: осадка средней марки, en: settlement of the middle mark}}
      S2: {unit: mm, title: {ru: осадка третьей марки, en: settlement of the third mark}}
      dx: {unit: m, min: 5, max: 10, title: {ru: шаг марок, en: spacing of the marks}}
    value: (S2 - 2 * S1 + S0) / dx^2
    unit: 1/m
    examples:
      - {inputs: {S0: 3.87 mm, S1: 5.02 mm, S2: 17.6 mm, dx: 6.43 m}, expect: 0.0002764549, why: 0.01143 / 6.43²}
      - {inputs: {S0: 2.64 mm, S1: 4.35 mm, S2: 14.6 mm, dx: 8.01 m}, expect: 0.00013310453, why: 0.00854 / 8.01²}
      - {inputs: {S0: 0, S1: 5, S2: 0, dx: 5}, expect: -0.0004, why: −0.01 / 25}
      - {inputs: {S0: 0, S1: 5, S2: 0, dx: 10}, expect: -0.0001, why: −0.01 / 100}
      - {inputs: {S0: 0, S1: 5, S2: 0, dx: 4.9}, expect: out_of_range}
      - {inputs: {S0: 0, S1: 5, S2: 0, dx: 10.1}, expect: out_of_range}

  footing_curvature_uneven:
    source: (14.1)
    title: {ru: Кривизна подошвы по трём маркам с разным шагом, en: Curvature of a foundation from three unevenly spaced marks}
    parameters:
      S0: {unit: mm, title: {ru: осадка первой марки, en: settlement of the first mark}}
      S1: {unit: mm, title: {ru: осадка средней марки, en: settlement of the middle mark}}
      S2: {unit: mm, title: {ru: осадка третьей марки, en: settlement of the third mark}}
      dx1: {unit: m, min: 5, max: 10, title: {ru: расстояние от первой марки до средней, en: distance from the first mark to the middle one}}
      dx2: {unit: m, min: 5, max: 10, title: {ru: расстояние от средней марки до третьей, en: distance from the middle mark to the third}}
    value: 2 * ((S2 - S1) / dx2 - (S1 - S0) / dx1) / (dx1 + dx2)
    unit: 1/m
    note:
      ru: Формула (14.1) дана для равного шага. При разном берётся вторая производная параболы, проведённой через три марки; при равном шаге она совпадает с (14.1).
      en: Formula (14.1) is for even spacing. Otherwise we take the second derivative of the parabola through the three marks, which is (14.1) when the steps are equal.
    examples:
      - {inputs: {S0: 0, S1: 2.5, S2: 22.5, dx1: 5, dx2: 10}, expect: 0.0002, why: 'S = 0.0001 x² at 0, 5 and 15 m'}
      - {inputs: {S0: 0, S1: 10, S2: 22.5, dx1: 10, dx2: 5}, expect: 0.0002, why: 'S = 0.0001 x² at 0, 10 and 15 m'}
      - {inputs: {S0: 3.87, S1: 5.02, S2: 17.6, dx1: 6.43, dx2: 6.43}, expect: 0.0002764549, why: as (14.1)}
      - {inputs: {S0: 0, S1: 5, S2: 0, dx1: 4.9, dx2: 6}, expect: out_of_range}
      - {inputs: {S0: 0, S1: 5, S2: 0, dx1: 6, dx2: 10.1}, expect: out_of_range}

  marks_a_step_before:
    title: {ru: Марки за 5–10 м до данной, en: Marks 5 to 10 m before this one}
    parameters: {n: {item: neighbours}, b: {item: 'neighbours[].marks'}}
    value: '[a for a in n.marks if 5 m <= b.position - a.position <= 10 m]'

  marks_a_step_after:
    title: {ru: Марки через 5–10 м после данной, en: Marks 5 to 10 m after this one}
    parameters: {n: {item: neighbours}, b: {item: 'neighbours[].marks'}}
    value: '[c for c in n.marks if 5 m <= c.position - b.position <= 10 m]'

  curvatures_along_marks:
    title: {ru: Кривизна по модулю для всех троек марок с шагом 5–10 м, en: Magnitude of the curvature at every three marks 5 to 10 m apart}
    parameters: {n: {item: neighbours}}
    value: >-
      [abs(footing_curvature_uneven(a.settlement, b.settlement, c.settlement, b.position - a.position, c.position - b.position))
      for b in n.marks for a in marks_a_step_before(n, b) for c in marks_a_step_after(n, b)]

  # With no mark 5 m from both ends of the row, some step is too short, and the shortest is given.
  step_of_marks:
    title: {ru: Шаг марок для расчёта кривизны, en: Step of the marks that give the curvature}
    parameters: {n: {item: neighbours}}
    let:
      xs: '[k.position for k in n.marks]'
      inner: '[x for x in xs if first(xs) + 5 m <= x <= last(xs) - 5 m]'
      steps: '[min(x - a for a in xs if x - a >= 5 m) for x in inner] + [min(c - x for c in xs if c - x >= 5 m) for x in inner]'
    value: max(steps) if count(inner) > 0 else min(xs[i] - xs[i - 1] for i in range(1, count(xs)))
    unit: m
    note:
      ru: У каждой марки, удалённой от концов ряда на 5 м и более, должны быть марки в 5–10 м с обеих сторон, не обязательно соседние.
      en: Every mark 5 m or more from the row's ends needs a mark 5 to 10 m away on each side, not necessarily the next one.

  marks_suit_curvature:
    title: {ru: Шаг марок позволяет найти кривизну по всему ряду, en: The marks' spacing gives the curvature all along the row}
    parameters: {n: {item: neighbours}}
    value: count(n.marks) >= 3 and 5 m <= step_of_marks(n) <= 10 m

  neighbour_has_row:
    title: {ru: Для здания задан ряд марок, en: The building has a row of marks}
    parameters: {n: {item: neighbours}}
    value: given(n.marks) and count(n.marks) >= 2

  differential_along_marks:
    title: {ru: Наибольшая относительная разность осадок соседних марок, en: Greatest relative differential settlement of adjacent marks}
    parameters: {n: {item: neighbours}}
    value: >-
      max(abs(n.marks[i].settlement - n.marks[i - 1].settlement) / (n.marks[i].position - n.marks[i - 1].position)
      for i in range(1, count(n.marks)))

  tilt_along_marks:
    title: {ru: Крен вдоль ряда по крайним маркам, en: Tilt along the row from its end marks}
    parameters: {n: {item: neighbours}}
    value: abs(last(n.marks).settlement - first(n.marks).settlement) / (last(n.marks).position - first(n.marks).position)

  neighbour_added_settlement:
    title: {ru: Наибольшая дополнительная осадка, en: Greatest added settlement}
    parameters: {n: {item: neighbours}}
    let:
      at_marks: '[k.settlement for k in n.marks]'
    value: >-
      n.added_settlement if not given(n.marks)
      else max(at_marks) if neighbour_has_row(n) and not given(n.added_settlement)
      else max(at_marks + [n.added_settlement])
    unit: mm

  neighbour_added_differential:
    title: {ru: Дополнительная относительная разность осадок, en: Added relative differential settlement}
    parameters: {n: {item: neighbours}}
    value: >-
      n.added_differential_settlement if not neighbour_has_row(n)
      else max(n.added_differential_settlement, differential_along_marks(n)) if given(n.added_differential_settlement)
      else differential_along_marks(n)

  neighbour_added_tilt:
    title: {ru: Дополнительный крен, en: Added tilt}
    parameters: {n: {item: neighbours}}
    value: max(n.added_tilt, tilt_along_marks(n)) if neighbour_has_row(n) else n.added_tilt

  neighbour_added_curvature:
    title: {ru: Дополнительная кривизна подошвы, en: Added curvature of the foundations}
    parameters: {n: {item: neighbours}}
    value: >-
      abs(n.added_curvature) if not neighbour_has_row(n)
      else max(curvatures_along_marks(n) + [abs(n.added_curvature)]) if given(n.added_curvature)
      else max(curvatures_along_marks(n))
    unit: 1/m

  neighbour_deformation_is_limited:
    title: {ru: Здание у котлована в плотной застройке исторического района, en: The building is by a pit in a dense historic district}
    parameters: {n: {item: neighbours}}
    let:
      deforms: >-
        given(n.marks) or given(n.added_settlement) or given(n.added_differential_settlement) or given(n.added_tilt) or given(n.added_curvature)
      beyond: given(site.influence_radius) and n.distance > site.influence_radius
    value: site.dense_development and site.historic_district and built_in_pit() and (deforms or not beyond)
    note:
      ru: Не проверяется только здание за пределами зоны влияния, для которого проект не приводит деформаций.
      en: A building is left out only if it is beyond the zone of influence and the project gives no deformation for it.

  neighbour_table_part:
    title: {ru: Часть таблицы 14.1 для здания, en: The part of table 14.1 for the building}
    parameters: {n: {item: neighbours}}
    let:
      historic: n.monument or n.age > 100 year
    valid:
      - holds: n.frame == 'unreinforced_masonry' and (historic or n.storeys > 1)
        otherwise:
          ru: Таблица 14.1 охватывает только здания с неармированными несущими стенами, причём одноэтажные — лишь исторические. Предел нужно обосновать отдельно.
          en: Table 14.1 covers only unreinforced bearing walls, and single-storey buildings only if historic. The limit needs its own justification.
      - holds: not (historic and n.condition == 'I')
        otherwise:
          ru: Для исторических зданий и памятников категории состояния I в таблице 14.1 стоят прочерки. Проверьте категорию и обоснование предела.
          en: Table 14.1 has dashes for historic buildings and monuments in condition I. Review the category and the grounds for the limit.
    value: "'historic' if historic else 'ordinary'"
    result:
      choices: {ordinary: {ru: многоэтажное бескаркасное, en: multi-storey}, historic: {ru: историческое или памятник, en: historic or a monument}}
    note:
      ru: Вторая часть таблицы относится к памятникам и зданиям старше 100 лет. Многоэтажным считается здание от двух этажей.
      en: The table's second part is for monuments and buildings over 100 years old. Two storeys or more count as multi-storey.

  neighbour_curvature_limit:
    title: {ru: Предельная дополнительная кривизна подошвы, en: Limit of added curvature}
    parameters: {n: {item: neighbours}}
    let:
      printed: added_curvature_limit(neighbour_table_part(n), n.condition)
    readings:
      printed: {title: {ru: как в таблице, en: as printed}, value: printed}
      capped:
        title: {ru: не выше предела для обычного здания, en: no laxer than for an ordinary building}
        value: min(printed, added_curvature_limit('ordinary', n.condition))
    unit: 1/m

  stated_curvature:
    title:
      ru: Указанная кривизна по модулю
      en: Magnitude of the stated curvature
    parameters: {n: {item: neighbours}}
    value: abs(n.added_curvature)
    unit: 1/m

clauses:
  - clause: 14.4
    title: {ru: Дополнительные деформации существующих зданий, en: Added deformation of existing buildings}
    checks:
      - id: settlement
        title: {ru: Дополнительная осадка не выше предельной по таблице 14.1, en: Added settlement is within table 14.1}
        for: n in neighbours
        when: neighbour_deformation_is_limited(n)
        require: neighbour_added_settlement(n) <= added_settlement_limit(neighbour_table_part(n), n.condition)
        note:
          ru: Берётся наибольшая из осадок марок и осадки, указанной проектировщиком. Достаточно одного из этих источников.
          en: The greatest of the marks' settlements and the designer's value is taken. Either source is enough.
        base:
          site: {dense_development: true, historic_district: true}
          excavations: [{id: E1}]
          neighbours: [{id: N1, distance: 8, frame: unreinforced_masonry, storeys: 5, age: 60, monument: false, condition: II, added_settlement: 30}]
        examples:
          - {expect: pass, limit: 3 cm}
          - {set: {'neighbours[0].added_settlement': 30.1}, expect: fail}
          - {set: {'neighbours[0].age': 100, 'neighbours[0].storeys': 2}, expect: pass}
          - {set: {'neighbours[0].age': 101, 'neighbours[0].storeys': 1}, expect: fail, limit: 1 cm}
          - {set: {'neighbours[0].monument': true}, expect: fail, limit: 1 cm}
          - {set: {'neighbours[0].condition': IV*, 'neighbours[0].added_settlement': 0}, expect: pass}
          - {set: {'neighbours[0].condition': IV*, 'neighbours[0].added_settlement': 0.1}, expect: fail}
          - {set: {'neighbours[0].condition': I}, expect: pass, limit: 4 cm}
          - {set: {'neighbours[0].monument': true, 'neighbours[0].condition': I}, expect: manual}
          - {set: {'neighbours[0].storeys': 1}, expect: manual}
          - {set: {'neighbours[0].frame': framed}, expect: manual}
          - {set: {'neighbours[0].monument': null}, expect: missing}
          - {set: {'neighbours[0].marks': [{position: 0, settlement: 31}, {position: 6, settlement: 20}]}, expect: fail, actual: 31 mm}
          - {set: {'neighbours[0].marks': [{position: 0, settlement: 31}]}, expect: fail, actual: 31 mm}
          - {set: {'neighbours[0].marks': [{position: 0, settlement: 12}, {position: 6, settlement: -2}]}, expect: pass, actual: 30 mm}
          - {set: {'neighbours[0].added_settlement': null, 'neighbours[0].marks': [{position: 0, settlement: 12}, {position: 6, settlement: -2}]}, expect: pass, actual: 12 mm}
          - {set: {'neighbours[0].added_settlement': null, 'neighbours[0].marks': [{position: 0, settlement: 12}]}, expect: missing}
          - {set: {'neighbours[0].added_settlement': null, 'neighbours[0].marks': []}, expect: missing}
          - {set: {'neighbours[0].added_settlement': null, site.influence_radius: 8}, expect: missing}
          - {set: {'neighbours[0].added_settlement': null, site.influence_radius: 7}, expect: not_applicable}
          - {set: {site.influence_radius: 7}, expect: pass}
          - {set: {site.historic_district: false}, expect: not_applicable}
          - {set: {site.dense_development: false}, expect: not_applicable}
          - {set: {excavations: []}, expect: not_applicable}
      - id: differential_settlement
        title: {ru: Относительная разность осадок не выше предельной по таблице 14.1, en: Relative differential settlement is within table 14.1}
        for: n in neighbours
        when: neighbour_deformation_is_limited(n)
        require: neighbour_added_differential(n) <= added_differential_limit(neighbour_table_part(n), n.condition)
        note:
          ru: Считается по каждой паре соседних марок, без вычета общего крена. Если есть и значение проектировщика, берётся большее; достаточно одного источника.
          en: Computed for each pair of adjacent marks, with no deduction for overall tilt. If the designer gives a value too, the greater is taken; either source is enough.
        base:
          site: {dense_development: true, historic_district: true}
          excavations: [{id: E1}]
          neighbours: [{id: N1, distance: 8, frame: unreinforced_masonry, storeys: 5, age: 60, monument: false, condition: II}]
        examples:
          - {set: {'neighbours[0].marks': [{position: 2, settlement: 14}, {position: 8, settlement: 12}, {position: 16, settlement: 4}]}, expect: pass, actual: 0.001, why: 8 mm over 8 m}
          - {set: {'neighbours[0].marks': [{position: 2, settlement: 4.1}, {position: 8, settlement: -2}, {position: 16, settlement: 0}]}, expect: fail, why: 6.1 mm over 6 m}
          - {set: {'neighbours[0].added_differential_settlement': 0.001}, expect: pass}
          - {set: {'neighbours[0].added_differential_settlement': 0.0011, 'neighbours[0].marks': [{position: 0, settlement: 3}, {position: 6, settlement: 0}]}, expect: fail}
          - {set: {'neighbours[0].added_differential_settlement': 0.0005, 'neighbours[0].marks': [{position: 0, settlement: 9}, {position: 6, settlement: 0}]}, expect: fail, actual: 0.0015}
          - {expect: missing}
          - {set: {site.historic_district: false}, expect: not_applicable}
      - id: tilt
        title: {ru: Дополнительный крен не выше предельного по таблице 14.1, en: Added tilt is within table 14.1}
        for: n in neighbours
        when: neighbour_deformation_is_limited(n)
        require: neighbour_added_tilt(n) <= added_tilt_limit(neighbour_table_part(n), n.condition)
        note:
          ru: Один ряд марок не показывает крена поперёк ряда, поэтому крен здания указывает проект. Если крен по крайним маркам больше, берётся он.
          en: One row of marks cannot show tilt across the row, so the project must give the building's tilt. If the end marks show more, that is taken.
        base:
          site: {dense_development: true, historic_district: true}
          excavations: [{id: E1}]
          neighbours: [{id: N1, distance: 8, frame: unreinforced_masonry, storeys: 5, age: 60, monument: false, condition: II, added_tilt: 0.001}]
        examples:
          - {expect: pass, limit: 0.001}
          - {set: {'neighbours[0].added_tilt': 0.00101}, expect: fail}
          - {set: {'neighbours[0].condition': III}, expect: fail, limit: 0.0007}
          - {set: {'neighbours[0].marks': [{position: 2, settlement: 15}, {position: 8, settlement: 9}, {position: 12, settlement: 3}]}, expect: fail, actual: 0.0012, why: 12 mm over 10 m}
          - {set: {'neighbours[0].added_tilt': null, 'neighbours[0].marks': [{position: 0, settlement: 3}, {position: 6, settlement: 0}]}, expect: missing}
          - {set: {site.historic_district: false}, expect: not_applicable}
      - id: curvature
        title: {ru: Кривизна подошвы не выше предельной по таблице 14.1, en: The curvature of the foundations is within table 14.1}
        for: n in neighbours
        when: neighbour_deformation_is_limited(n)
        let:
          curvature: neighbour_added_curvature(n)
          limit: neighbour_curvature_limit(n)
        valid:
          - holds: >-
              not neighbour_has_row(n) or given(n.added_curvature) or marks_suit_curvature(n)
              or any(r > limit for r in curvatures_along_marks(n))
            otherwise:
              ru: Формула (14.1) требует шага марок 5–10 м, и по этому ряду кривизна найдена не везде. Добавьте марки или укажите кривизну.
              en: Formula (14.1) needs marks 5 to 10 m apart, and this row does not give the curvature everywhere. Add marks or give the curvature.
        require: curvature <= limit
        note:
          ru: >-
            Сравнивается модуль кривизны, наибольший по маркам и по данным проектировщика; достаточно одного источника. Для исторических зданий категории II
            табличный предел (0,0002 1/м) мягче, чем для обычных (0,0001 1/м), что похоже на опечатку: между ними решает эксперт. Пределы даны для влияния отрывки котлована.
          en: >-
            The magnitude is compared, the greatest from the marks and the designer's value; either source is enough. For historic buildings in condition II the
            printed limit (0.0002 1/m) is laxer than for ordinary ones (0.0001 1/m), which looks like a misprint: between them the reviewer decides. The limits are for the effect of digging the pit.
        base:
          site: {dense_development: true, historic_district: true}
          excavations: [{id: E1}]
          neighbours: [{id: N1, distance: 8, frame: unreinforced_masonry, storeys: 5, age: 60, monument: false, condition: II}]
        examples:
          - {set: {'neighbours[0].marks': [{position: 0, settlement: 0}, {position: 10, settlement: 5}, {position: 20, settlement: 0}]}, expect: pass, actual: 0.0001, why: 0.01 / 100}
          - {set: {'neighbours[0].marks': [{position: 0, settlement: 0}, {position: 10, settlement: 5.1}, {position: 20, settlement: 0}]}, expect: fail}
          - {set: {'neighbours[0].marks': [{position: 0, settlement: 0}, {position: 5, settlement: 0}, {position: 10, settlement: 0}, {position: 20, settlement: 15}]}, expect: fail, actual: 0.0002, why: 2 × 0.0015 / 15}
          - {set: {'neighbours[0].marks': [{position: 0, settlement: 0}, {position: 2.5, settlement: 0}, {position: 5, settlement: 1}, {position: 7.5, settlement: 0}, {position: 10, settlement: 0}]}, expect: pass, actual: 0.00008, why: 'marks at 0, 5 and 10 m: 0.002 / 25'}
          - {set: {'neighbours[0].marks': [{position: 0, settlement: 0}, {position: 10, settlement: 5}, {position: 20, settlement: 0}, {position: 32, settlement: 0}]}, expect: manual}
          - {set: {'neighbours[0].marks': [{position: 0, settlement: 0}, {position: 5, settlement: 5}, {position: 10, settlement: 0}, {position: 20, settlement: 0}, {position: 32, settlement: 0}]}, expect: fail}
          - {set: {'neighbours[0].marks': [{position: 0, settlement: 1}, {position: 12, settlement: 0}]}, expect: manual}
          - {set: {'neighbours[0].added_curvature': 0.00005, 'neighbours[0].marks': [{position: 0, settlement: 1}, {position: 12, settlement: 0}]}, expect: pass}
          - {set: {'neighbours[0].added_curvature': 0.00005, 'neighbours[0].marks': [{position: 0, settlement: 0}, {position: 10, settlement: 6}, {position: 20, settlement: 0}]}, expect: fail, actual: 0.00012}
          - {set: {'neighbours[0].marks': [{position: 0, settlement: 1}, {position: 4.6, settlement: 1}, {position: 10, settlement: 1}, {position: 15, settlement: 1}]}, expect: pass, why: a step of 4.6 m is skipped}
          - {set: {'neighbours[0].marks': [{position: 0, settlement: 1}, {position: 5, settlement: 1}, {position: 10.4, settlement: 1}, {position: 15, settlement: 1}]}, expect: pass, why: a step of 4.6 m is skipped}
          - {set: {'neighbours[0].added_curvature': -0.00011}, expect: fail}
          - {set: {'neighbours[0].age': 120, 'neighbours[0].added_curvature': 0.0001}, expect: pass}
          - {set: {'neighbours[0].age': 120, 'neighbours[0].added_curvature': 0.0002}, expect: manual}
          - {set: {'neighbours[0].age': 120, 'neighbours[0].added_curvature': 0.00021}, expect: fail}
          - {set: {'neighbours[0].age': 120, 'neighbours[0].condition': III, 'neighbours[0].added_curvature': 0.00005}, expect: fail}
          - {expect: missing}
          - {set: {site.historic_district: false}, expect: not_applicable}
      - id: declared_settlement
        title: {ru: Указанная осадка не меньше осадок марок, en: The stated settlement is no less than the marks show}
        level: should
        for: n in neighbours
        when: neighbour_has_row(n) and given(n.added_settlement) and neighbour_deformation_is_limited(n)
        require: n.added_settlement >= max(k.settlement for k in n.marks)
        base:
          site: {dense_development: true, historic_district: true}
          excavations: [{id: E1}]
          neighbours: [{id: N1, distance: 8, frame: unreinforced_masonry, storeys: 5, age: 60, monument: false, condition: II, marks: [{position: 0, settlement: 9}, {position: 6, settlement: 3}]}]
        examples:
          - {set: {'neighbours[0].added_settlement': 9}, expect: pass}
          - {set: {'neighbours[0].added_settlement': 8.9}, expect: warn}
          - {expect: not_applicable}
      - id: declared_differential_settlement
        title: {ru: Указанная разность осадок не меньше вычисленной по маркам, en: The stated differential settlement is no less than the marks give}
        level: should
        for: n in neighbours
        when: neighbour_has_row(n) and given(n.added_differential_settlement) and neighbour_deformation_is_limited(n)
        require: n.added_differential_settlement >= differential_along_marks(n)
        base:
          site: {dense_development: true, historic_district: true}
          excavations: [{id: E1}]
          neighbours: [{id: N1, distance: 8, frame: unreinforced_masonry, storeys: 5, age: 60, monument: false, condition: II, marks: [{position: 0, settlement: 9}, {position: 6, settlement: 3}]}]
        examples:
          - {set: {'neighbours[0].added_differential_settlement': 0.001}, expect: pass}
          - {set: {'neighbours[0].added_differential_settlement': 0.00099}, expect: warn}
          - {expect: not_applicable}
      - id: declared_tilt
        title: {ru: Указанный крен не меньше вычисленного по крайним маркам, en: The stated tilt is no less than the end marks give}
        level: should
        for: n in neighbours
        when: neighbour_has_row(n) and given(n.added_tilt) and neighbour_deformation_is_limited(n)
        require: n.added_tilt >= tilt_along_marks(n)
        base:
          site: {dense_development: true, historic_district: true}
          excavations: [{id: E1}]
          neighbours: [{id: N1, distance: 8, frame: unreinforced_masonry, storeys: 5, age: 60, monument: false, condition: II, marks: [{position: 0, settlement: 9}, {position: 6, settlement: 3}]}]
        examples:
          - {set: {'neighbours[0].added_tilt': 0.001}, expect: pass}
          - {set: {'neighbours[0].added_tilt': 0.00099}, expect: warn}
          - {expect: not_applicable}
      - id: heave
        title: {ru: Подъём здания допустим, en: The building's heave is acceptable}
        for: n in neighbours
        when: given(n.marks) and neighbour_deformation_is_limited(n) and any(k.settlement < 0 for k in n.marks)
        manual:
          ru: Часть марок поднимается, а таблица 14.1 ограничивает подъём только через разность осадок, крен и кривизну. Допустима ли его величина для этого здания?
          en: Some marks rise, and table 14.1 limits heave only through differential settlement, tilt and curvature. Is its size acceptable for this building?
        base:
          site: {dense_development: true, historic_district: true}
          excavations: [{id: E1}]
          neighbours: [{id: N1, distance: 8, frame: unreinforced_masonry, storeys: 5, age: 60, monument: false, condition: II}]
        examples:
          - {set: {'neighbours[0].marks': [{position: 0, settlement: -0.1}, {position: 6, settlement: 3}]}, expect: manual}
          - {set: {'neighbours[0].marks': [{position: 0, settlement: 0}, {position: 6, settlement: 3}]}, expect: not_applicable}
          - {expect: not_applicable}
      - id: basis
        title: {ru: Категории состояния и деформации зданий обоснованы, en: The buildings' condition and deformations are substantiated}
        when: any(neighbour_deformation_is_limited(n) for n in neighbours)
        manual:
          ru: Назначены ли категории состояния по обследованию согласно Рекомендациям 1998 года, и относятся ли деформации и ряды марок к наиболее деформируемым стенам?
          en: Do the condition categories come from an inspection under the Recommendations of 1998, and are the deformations and rows of marks those of the walls that deform most?
        base: {site: {dense_development: true, historic_district: true, influence_radius: 30}, excavations: [{id: E1}], neighbours: [{distance: 8}, {distance: 40}]}
        examples:
          - {expect: manual}
          - {set: {site.historic_district: false}, expect: not_applicable}

  - clause: 14.5
    title: {ru: Определение кривизны подошвы, en: Finding the curvature of the foundations}
    checks:
      - id: spacing
        title: {ru: Марки для расчёта кривизны стоят с шагом 5–10 м, en: The marks that give the curvature are 5 to 10 m apart}
        level: should
        for: n in neighbours
        when: neighbour_has_row(n) and not given(n.added_curvature) and neighbour_deformation_is_limited(n)
        valid:
          - holds: count(n.marks) >= 3
            otherwise: {ru: Для формулы (14.1) нужны три марки., en: Formula (14.1) needs three marks.}
        require: 5 m <= step_of_marks(n) <= 10 m
        note:
          ru: Шаг понимается как область применения формулы (14.1). При другом шаге кривизна по п. 14.4 остаётся на рассмотрение.
          en: The spacing is read as the range of formula (14.1). With another spacing, the curvature under 14.4 is left to the reviewer.
        base:
          site: {dense_development: true, historic_district: true}
          excavations: [{id: E1}]
          neighbours: [{id: N1, distance: 8, frame: unreinforced_masonry, storeys: 5, age: 60, monument: false, condition: II}]
        examples:
          - {set: {'neighbours[0].marks': [{position: 0, settlement: 0}, {position: 5, settlement: 0}, {position: 10, settlement: 0}]}, expect: pass}
          - {set: {'neighbours[0].marks': [{position: 0, settlement: 0}, {position: 10, settlement: 0}, {position: 20, settlement: 0}]}, expect: pass}
          - {set: {'neighbours[0].marks': [{position: 0, settlement: 0}, {position: 4.9, settlement: 0}, {position: 10, settlement: 0}]}, expect: warn}
          - {set: {'neighbours[0].marks': [{position: 0, settlement: 0}, {position: 10.1, settlement: 0}, {position: 20, settlement: 0}]}, expect: warn}
          - {set: {'neighbours[0].marks': [{position: 0, settlement: 0}, {position: 10, settlement: 0}, {position: 20.1, settlement: 0}]}, expect: warn, actual: 10.1 m}
          - {set: {'neighbours[0].marks': [{position: 0, settlement: 0}, {position: 6, settlement: 0}]}, expect: manual}
          - {set: {'neighbours[0].marks': [{position: 0, settlement: 0}, {position: 4.9, settlement: 0}, {position: 14, settlement: 0}, {position: 22, settlement: 0}]}, expect: pass}
          - {set: {'neighbours[0].marks': [{position: 0, settlement: 0}, {position: 8, settlement: 0}, {position: 17.1, settlement: 0}, {position: 22, settlement: 0}]}, expect: pass}
          - {set: {'neighbours[0].marks': [{position: 0, settlement: 0}, {position: 6, settlement: 0}, {position: 12, settlement: 0}, {position: 24, settlement: 0}, {position: 30, settlement: 0}, {position: 36, settlement: 0}]}, expect: warn}
          - {set: {'neighbours[0].marks': [{position: 0, settlement: 0}, {position: 5, settlement: 0}, {position: 16, settlement: 0}, {position: 22, settlement: 0}]}, expect: warn}
          - {set: {'neighbours[0].marks': [{position: 0, settlement: 0}, {position: 9, settlement: 0}, {position: 13.9, settlement: 0}]}, expect: warn, actual: 4.9 m}
          - {set: {'neighbours[0].added_curvature': 0, 'neighbours[0].marks': [{position: 0, settlement: 0}, {position: 12, settlement: 0}]}, expect: not_applicable}
          - {expect: not_applicable}
      - id: declared_curvature
        title: {ru: Указанная кривизна не меньше вычисленной по формуле (14.1), en: The stated curvature is no less than formula (14.1) gives}
        level: should
        for: n in neighbours
        when: neighbour_has_row(n) and given(n.added_curvature) and neighbour_deformation_is_limited(n) and count(curvatures_along_marks(n)) > 0
        require: stated_curvature(n) >= max(curvatures_along_marks(n))
        base:
          site: {dense_development: true, historic_district: true}
          excavations: [{id: E1}]
          neighbours: [{id: N1, distance: 8, frame: unreinforced_masonry, storeys: 5, age: 60, monument: false, condition: II, added_curvature: -0.0001, marks: [{position: 0, settlement: 0}, {position: 10, settlement: 5}, {position: 20, settlement: 0}]}]
        examples:
          - {expect: pass, why: 0.01 / 100}
          - {set: {'neighbours[0].added_curvature': 0.00009, 'neighbours[0].marks': [{position: 0, settlement: 0}, {position: 10, settlement: 5}, {position: 20, settlement: 0}, {position: 30, settlement: -5}]}, expect: warn}
          - {set: {'neighbours[0].added_curvature': null}, expect: not_applicable}
          - {set: {'neighbours[0].marks': [{position: 0, settlement: 0}, {position: 12, settlement: 0}]}, expect: not_applicable}
      - id: method
        title: {ru: Указанная кривизна получена предусмотренным способом, en: The stated curvature is found in a permitted way}
        when: any(given(n.added_curvature) and neighbour_deformation_is_limited(n) and not (neighbour_has_row(n) and marks_suit_curvature(n)) for n in neighbours)
        manual:
          ru: Получена ли кривизна, которую нельзя проверить по маркам, измерителем кривизны или по формуле (14.1) с шагом 5–10 м?
          en: Where marks cannot confirm the stated curvature, does it come from a curvature gauge or from formula (14.1) with a step of 5 to 10 m?
        base: {site: {dense_development: true, historic_district: true}, excavations: [{id: E1}], neighbours: [{added_curvature: 0.0001}, {id: N2}]}
        examples:
          - {expect: manual}
          - {set: {'neighbours[0].marks': [{position: 0, settlement: 0}, {position: 12, settlement: 0}]}, expect: manual}
          - {set: {'neighbours[0].marks': [{position: 0, settlement: 0}, {position: 6, settlement: 0}, {position: 12, settlement: 0}]}, expect: not_applicable}
          - {set: {'neighbours[0].marks': [{position: 0, settlement: 0}, {position: 6, settlement: 0}]}, expect: manual}
          - {set: {'neighbours[0].marks': [{position: 0, settlement: 0}, {position: 4.9, settlement: 0}, {position: 9.8, settlement: 0}]}, expect: manual}
          - {set: {'neighbours[0].marks': [{position: 0, settlement: 0}, {position: 10.1, settlement: 0}, {position: 20, settlement: 0}]}, expect: manual}
          - {set: {site.historic_district: false}, expect: not_applicable}
