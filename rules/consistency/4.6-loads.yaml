# The loads on foundations of any kind, held against the building above and the ground below.
formulas:
  least_storeys:
    title:
      ru: Число этажей, указанное или наименьшее при такой высоте жилого или гражданского здания
      en: Number of storeys, as stated or the least for a residential or civil building of that height
    symbol: {ru: n_эт, en: n_s}
    value: >-
      floor((structure.height - 8 m) / (4 m if structure.use == 'residential' else 6 m)) if not given(structure.storeys)
      and given(structure.use) and structure.use != 'industrial' and structure.kind == 'building' else structure.storeys

  carries_the_storeys:
    title:
      ru: Нагрузка на фундамент отвечает этажности здания
      en: The load on the foundation fits the storeys of the building
    parameters:
      f: {item: foundations}
    let:
      N:
        title: {ru: нагрузка на фундамент, en: load on the foundation}
        symbol: N
        value: >-
          f.piles.load * pile_count_of(f) if f.type == 'piles' and not given(f.load) and not given(f.pressure) else
          footing_load(f)
    value: >-
      f.pressure * f.width >= least_storeys() * 10 kN/m if f.type == 'strip' else N >= least_storeys() *
      (structure.width * structure.length * 1 kPa if f.type in ['raft', 'piled_raft'] else 50 kN if f.type == 'isolated'
      or given(f.cap_support) and f.cap_support == 'column' else 10 kN)

  least_pressure:
    title:
      ru: Давление под подошвой, указанное или по нагрузке без коэффициентов надёжности
      en: Pressure under the base, as stated or from the load without its factors
    symbol: p_min
    parameters:
      f: {item: foundations}
    value: f.pressure if given(f.pressure) else footing_pressure(f) / 1.3
    unit: kPa

clauses:
  - clause: '4.6'
    title: {ru: 'Нагрузки на фундаменты и то, что их несёт', en: 'Loads on the foundations, and what bears them'}
    checks:
      - id: heaviest
        title:
          ru: Хотя бы один фундамент нагружен так, как требует этажность
          en: At least one foundation is loaded as the storeys demand
        when: >-
          least_storeys() >= (2 if given(structure.frame) and structure.frame in ['rc_frame', 'rc_frame_tied',
          'cast_in_place'] else 4) and (structure.kind == 'building' or structure.use != 'industrial') and any(f.type
          not in ['raft', 'piled_raft'] for f in foundations) and any(f.type != 'strip' for f in foundations) and
          count(slab_foundations()) == 0
        contests: ['foundations[].pressure', 'foundations[].load']
        require: any(carries_the_storeys(f) for f in foundations)
        note:
          ru: >-
            Границы наши, на этаж: 50 кН на колонну (перекрытие в 6 кПа при сетке 3 × 3 м), 10 кН на метр стены или на
            прочий ростверк и 1 кПа по габаритам здания на плиту среди других фундаментов. Сверяются здания от четырёх
            этажей, а с железобетонным каркасом или монолитные — от двух.
          en: >-
            The bounds are ours, for each storey: 50 kN on a column (a floor of 6 kPa on a grid of 3 × 3 m), 10 kN on a
            metre of wall or on any other cap, and 1 kPa over the outline of the building on a raft among other
            foundations. Buildings are compared from four storeys up, or from two with a concrete frame or cast in
            place.

      - id: improved
        title:
          ru: Давление под подошвой возможно для преобразованного грунта
          en: The pressure under the base is possible on improved soil
        for: f in foundations
        let:
          most:
            title: {ru: наибольшее правдоподобное давление, en: greatest plausible pressure}
            symbol: {ru: p_гр, en: p_lim}
            value: >-
              max([utmost_base_pressure(2)] + [g.strength if given(g.strength) else 3 MPa for g in improvements if
              given(g.soil) and g.soil == f.soil and not (given(g.method) and g.method in ['compaction', 'cushion',
              'sand_piles'])])
        when: >-
          count(soils_improved_under(f)) > 0 and f.type in ['isolated', 'strip', 'raft'] and bearing_grade(f.soil) < 3
          and f.soil in soils_improved_under(f)
        contests: [f.pressure]
        require: footing_pressure(f) <= most
        note:
          ru: >-
            Границы наши: уплотнённый грунт и подушка несут не больше лучшего нескального грунта, а закреплённый — не
            больше своей прочности или, если она не указана, 3 МПа.
          en: >-
            The bounds are ours: compacted soil or a cushion bears no more than the best soil that is not rock, and
            stabilised soil no more than its strength, or 3 MPa where none is stated.

      - id: ultimate
        title:
          ru: Указанное предельное сопротивление возможно для грунтов под подошвой
          en: The stated ultimate resistance is possible on the soils under the base
        for: f in foundations
        let:
          under:
            title:
              ru: грунты под подошвой на глубину, равную её ширине
              en: soils under the base, to a depth of its width
            value: >-
              distinct(s for b in boreholes_logged_below(f.depth) for s in logged_soils_between(b, f.depth, f.depth +
              f.width))
          phi:
            title: {ru: наибольший угол внутреннего трения, en: greatest friction angle}
            symbol: φ_max
            value: max([5 deg] + [greatest_friction(s) for s in under])
          c:
            title: {ru: наибольшее сцепление, en: greatest cohesion}
            symbol: c_max
            value: max(greatest_cohesion(s) for s in under)
          Nq:
            title: {ru: коэффициент несущей способности, en: bearing factor}
            symbol: N_q
            value: exp(pi * tan(phi)) * tan(45 deg + phi / 2)^2
        when: >-
          given(f.ultimate_resistance) and not given(f.piles) and count(under) > 0 and not any(bearing_grade(s) == 3 for
          s in under) and count(soils_improved_under(f)) == 0
        contests: [f.ultimate_resistance]
        require: >-
          f.ultimate_resistance <= 1.25 * footing_area(f) * (22 kN/m3 * ((Nq + 1) * tan(phi) * f.width + 2.5 * Nq *
          f.depth) + 1.3 * c * (Nq - 1) / tan(phi))
        note:
          ru: >-
            Оценка наша, по решению Прандтля для квадратной подошвы: наибольшие φ и c всех грунтов на глубину, равную
            ширине, вес 22 кН/м³, без воды и наклона нагрузки. Ещё 25 % отведено на округление угла и интерполяцию по
            таблице.
          en: >-
            The estimate is ours, from Prandtl’s solution for a square base: the greatest φ and c of all the soils to a
            depth of one width, a weight of 22 kN/m3, and no water or inclined load. We add 25 % for a rounded angle and
            for interpolation in a table.

      - id: sliding
        title:
          ru: Трение и отпор грунта могут удержать фундамент от сдвига
          en: Friction and passive soil can hold the foundation against sliding
        for: f in foundations
        when: f.horizontal_load > 0 and f.type in ['isolated', 'strip', 'raft'] and bearing_grade(f.soil) < 3
        contests: [f.horizontal_load]
        require: >-
          f.horizontal_load <= footing_load(f) + greatest_cohesion(f.soil) * footing_area(f) + 100 kN/m3 * f.depth^2 *
          max(f.width, f.length)
        note:
          ru: >-
            Оценка наша и заведомо высокая: трение с коэффициентом 1, полное сцепление и отпор с коэффициентом 9 на всю
            глубину по длинной стороне.
          en: >-
            The estimate is ours, and high on purpose: a friction factor of 1, the whole cohesion, and a passive
            coefficient of 9 over the whole depth of the longer side.

      - id: eccentric
        title:
          ru: Грунт выдерживает давление на приведённую площадь подошвы
          en: The soil bears the pressure on the effective area of the base
        for: f in foundations
        let:
          N:
            title: {ru: нагрузка на фундамент, en: load on the foundation}
            symbol: N
            value: footing_load(f)
          Mx:
            title:
              ru: момент относительно оси x без коэффициента надёжности
              en: moment about x without its load factor
            symbol: 'M_x,n'
            value: abs(f.moment_x) / (f.load_factor if given(f.load_factor) else 1.5) if given(f.moment_x) else 0 kN*m
          My:
            title:
              ru: момент относительно оси y без коэффициента надёжности
              en: moment about y without its load factor
            symbol: 'M_y,n'
            value: abs(f.moment_y) / (f.load_factor if given(f.load_factor) else 1.5) if given(f.moment_y) else 0 kN*m
        when: >-
          (Mx > 0 or My > 0) and f.type in ['isolated', 'strip', 'raft'] and bearing_grade(f.soil) < 3 and f.soil not in
          soils_improved_under(f)
        contests: [f.moment_x, f.moment_y]
        covered_by: [sp22]
        require: >-
          N <= utmost_base_pressure(bearing_grade(f.soil)) * max(f.width - 2 * Mx / N, 0 m) * max(f.length - 2 * My / N,
          0 m) and (Mx <= N * f.width / 3 and My <= N * f.length / 3 if f.type == 'raft' else true)
        note:
          ru: >-
            Стороны подошвы уменьшены на два эксцентриситета, а моменты — на коэффициент надёжности, указанный или 1,5.
            Давление на остаток ограничено так же, как среднее в сверке 4.1. У плиты эксцентриситет не больше трети
            стороны, иначе от грунта отрывается больше половины подошвы; граница наша.
          en: >-
            The sides of the base are cut by twice the eccentricity, and the moments by their load factor, or else 1.5.
            The pressure on the rest has the same bound as the mean one in cross-check 4.1. Under a raft the
            eccentricity is at most a third of the side, or over half of the base lifts off; that bound is ours.
