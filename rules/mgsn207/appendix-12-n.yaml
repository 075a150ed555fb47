formulas:
  active_pressure_displacement:
    source: приложение Н
    title:
      ru: 'Перемещение от грунта, после которого давление активное'
      en: Movement away from the soil beyond which the pressure is active
    symbol: u_a
    parameters:
      H: {unit: m, above: 0, title: {ru: высота конструкции, en: height of the structure}}
    value: 0.001 * H
    unit: mm

  at_rest_displacement:
    source: приложение Н
    title: {ru: 'Перемещение, до которого действует давление покоя', en: Movement within which the pressure is at rest}
    symbol: u_0
    parameters:
      H: {unit: m, above: 0, title: {ru: высота конструкции, en: height of the structure}}
    value: 0.0005 * H
    unit: mm

  lateral_earth_pressure:
    source: приложение Н
    title: {ru: Боковое давление грунта при данном перемещении, en: Lateral earth pressure at a given movement}
    symbol: p
    parameters:
      u: {unit: mm, title: {ru: перемещение (плюс — в сторону грунта), en: movement (positive towards the soil)}}
      H: {unit: m, above: 0, title: {ru: высота конструкции, en: height of the structure}}
      pa: {symbol: p_a, unit: kPa, min: 0, title: {ru: активное давление, en: active pressure}}
      p0: {unit: kPa, min: 0, title: {ru: давление покоя, en: pressure at rest}}
    let:
      at_rest:
        title:
          ru: перемещение мало, и действует давление покоя
          en: the movement is small enough for the pressure at rest
        value: abs(u) < at_rest_displacement(H)
    valid:
      - holds: at_rest or u < -active_pressure_displacement(H)
        otherwise:
          ru: >-
            Диаграмма приложения Н в доступном тексте утрачена: переходные участки и пассивную ветвь надо проверить по
            оригиналу.
          en: >-
            The diagram of appendix Н is lost from the available text: check its transitions and passive branch
            against the original.
    value: p0 if at_rest else pa
    unit: kPa
    note:
      ru: >-
        Напечатанное условие u < 0,001H перекрывает область покоя. Перемещение от грунта отрицательно, поэтому оно
        прочитано как u < −0,001H.
      en: >-
        As printed, u < 0.001 H overlaps the at-rest band. Movement away from the soil is negative, so it is read as u
        < −0.001 H.

  wall_movement:
    title:
      ru: Перемещение стены по модулю
      en: Magnitude of the wall's movement
    symbol: {ru: u_абс, en: u_abs}
    parameters: {e: {item: excavations}}
    value: abs(e.wall_displacement)
    unit: mm

volume: calculations
clauses:
  - clause: Н
    title: {ru: Боковое давление и перемещения стены, en: Lateral pressure and movement of the wall}
    checks:
      - id: active
        title:
          ru: Активное давление принято лишь при смещении стены от грунта более 0,001 её высоты
          en: Active pressure is used only if the wall moves away from the soil by over 0.001 of its height
        for: e in excavations
        when: e.wall != 'none' and e.earth_pressure == 'active'
        require: e.wall_displacement > active_pressure_displacement(e.wall_depth)
        action:
          ru: принять давление грунта, отвечающее перемещению стены, и повторить её расчёт
          en: adopt the earth pressure that matches the movement of the wall, and analyse the wall again
        note:
          ru: >-
            Напечатанное условие u < 0,001H перекрывает область покоя. Перемещение от грунта отрицательно, поэтому оно
            прочитано как u < −0,001H. За высоту H принята вся стена до её подошвы. Приложение рекомендуемое и
            действует, только если стена рассчитана на заданное давление.
          en: >-
            As printed, u < 0.001 H overlaps the at-rest band. Movement away from the soil is negative, so it is read
            as u < −0.001 H. The height H is the whole wall, down to its toe. The appendix is advisory, and binds only
            a wall designed for a prescribed pressure.
      - id: at_rest
        title:
          ru: Давление покоя принято при смещении стены менее 0,0005 её высоты
          en: Pressure at rest is used only if the wall moves by under 0.0005 of its height
        level: should
        for: e in excavations
        when: e.wall != 'none' and e.earth_pressure == 'at_rest'
        valid:
          - holds: -e.wall_displacement < at_rest_displacement(e.wall_depth)
            otherwise:
              ru: >-
                Стена смещается на грунт на 0,0005H и более, и давление может быть выше давления покоя. Диаграмма
                приложения Н в доступном тексте утрачена: проверьте пассивную ветвь по оригиналу.
              en: >-
                The wall moves into the soil by 0.0005 H or more, so the pressure may exceed that at rest. The diagram
                of appendix Н is lost from the available text: check its passive branch against the original.
        require: wall_movement(e) < at_rest_displacement(e.wall_depth)
        action:
          ru: принять давление грунта, отвечающее перемещению стены, и повторить её расчёт
          en: adopt the earth pressure that matches the movement of the wall, and analyse the wall again
        note:
          ru: >-
            За высоту H принята вся стена до её подошвы. Если стена отходит от грунта дальше, давление покоя как
            нагрузка идёт в запас, поэтому даётся лишь предупреждение. Учитывать его как удерживающее в этом случае
            нельзя.
          en: >-
            The height H is the whole wall, down to its toe. If the wall moves further from the soil, the pressure at
            rest is safe as a load, so this only warns. It must not then be relied on as support.
      - id: diagram
        title:
          ru: Промежуточное и пассивное давление отвечают перемещениям стены
          en: Intermediate and passive pressures match the movement of the wall
        when: any(e.wall != 'none' and e.earth_pressure in ['passive', 'diagram'] for e in excavations)
        manual:
          ru: Отвечает ли принятое давление перемещению стены по диаграмме приложения Н?
          en: Does the adopted pressure match the wall’s movement on the diagram of appendix Н?
        note:
          ru: >-
            Диаграмма приложения Н в доступном тексте утрачена: переходные участки и пассивную ветвь надо проверить по
            оригиналу.
          en: >-
            The diagram of appendix Н is lost from the available text: check its transitions and passive branch
            against the original.
