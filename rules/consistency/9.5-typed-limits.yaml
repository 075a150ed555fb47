# A limit that the project sets itself, held against the greatest that such a structure can plausibly bear.
formulas:
  is_deep_cut_in_soil:
    title:
      ru: Котлован глубже 3 м вырыт в грунте без ограждения и анкеров
      en: The pit is over 3 m deep, and is dug in soil with no wall or anchors
    parameters:
      e: {item: excavations}
    value: >-
      e.wall == 'none' and e.depth > 3 m and not slope_may_be_anchored(e) and not any(sp499.cover_soil_kind(l.soil.type)
      == 'rock' for b in boreholes for l in layers_met(b, 0 m, e.depth))

clauses:
  - clause: '9.5'
    title: {ru: Правдоподобие указанных пределов, en: Plausibility of the stated limits}
    checks:
      - id: displacement
        title:
          ru: Предельное горизонтальное перемещение фундамента правдоподобно
          en: The limit on the horizontal displacement of a foundation is plausible
        for: f in foundations
        when: given(f.displacement_limit)
        contests: [f.displacement_limit]
        require: f.displacement_limit <= (50 mm if structure.kind in ['building', 'underground'] else 150 mm)
        note:
          ru: >-
            Предел назначают в задании. Границы наши и взяты с запасом: 50 мм для зданий и подземных сооружений и 150 мм
            для остальных.
          en: >-
            The brief sets this limit. The bounds are ours, and wide: 50 mm for buildings and underground structures,
            and 150 mm for the rest.

      - id: pier_settlement
        title:
          ru: Предельная осадка опоры правдоподобна
          en: The limit on the settlement of a pier is plausible
        for: p in piers
        when: given(p.settlement_limit)
        contests: [p.settlement_limit]
        require: p.settlement_limit <= 200 mm
        note:
          ru: >-
            Методика отсылает за пределом к нормам на мосты, которых у нас нет. Граница наша: 200 мм дают перелом
            профиля в 2 ‰ даже при пролёте 100 м.
          en: >-
            The method takes this limit from the bridge codes, which we do not hold. The bound is ours: 200 mm kinks the
            deck by 2 ‰ even on a span of 100 m.

      - id: pipeline
        title:
          ru: Предельное перемещение коммуникации правдоподобно
          en: The limit on the movement of a utility is plausible
        for: p in pipelines
        when: given(p.movement_limit)
        contests: [p.movement_limit]
        require: p.movement_limit <= 200 mm
        note:
          ru: Предел задаёт владелец сети или расчёт. Граница в 200 мм — наша и взята с запасом.
          en: The owner of the utility or an analysis sets this limit. The bound of 200 mm is ours, and wide.

      - id: added_settlement
        title:
          ru: Предельная дополнительная осадка при реконструкции правдоподобна
          en: The limit on the added settlement in a reconstruction is plausible
        for: f in foundations
        when: given(f.existing.added_settlement_limit)
        contests: [f.existing.added_settlement_limit]
        require: f.existing.added_settlement_limit <= 100 mm
        note:
          ru: >-
            Граница наша, та же, что для исправного соседнего здания: 100 мм.
          en: >-
            The bound is ours, and the same as for a sound neighbour: 100 mm.

      - id: strip_tilt
        title:
          ru: Предельная разность осадок колонн над провалом правдоподобна
          en: The limit on the uneven settlement of columns over a sinkhole is plausible
        for: f in foundations
        when: given(f.beam.tilt_limit)
        contests: [f.beam.tilt_limit]
        require: f.beam.tilt_limit <= 0.012
        note:
          ru: >-
            Граница наша: вдвое больше наибольшей относительной разности осадок в таблице Г.1 СП 22.13330.2016, так как
            сочетание особое.
          en: >-
            The bound is ours: twice the greatest relative settlement in table Г.1 of SP 22.13330.2016, as the
            combination is a special one.

      - id: strip_deflection
        title:
          ru: Предельный прогиб ленты над провалом правдоподобен
          en: The limit on the deflection of a strip over a sinkhole is plausible
        for: f in foundations
        when: given(f.beam.deflection_limit)
        contests: [f.beam.deflection_limit]
        require: f.beam.deflection_limit <= max(karst_design.sinkhole_diameter / 50, 100 mm)
        note:
          ru: >-
            Граница наша и взята с запасом: пятидесятая часть диаметра провала, но не менее 100 мм.
          en: >-
            The bound is ours, and wide: a fiftieth of the diameter of the sinkhole, and no less than 100 mm.

      - id: stability
        title:
          ru: Требуемый коэффициент устойчивости и допустимый угол откоса правдоподобны
          en: The required stability factor and the allowed angle of the slope are plausible
        for: e in excavations
        when: given(e.stability.required_factor) or given(e.slope.allowed_angle)
        contests: [e.stability.required_factor, e.slope.allowed_angle]
        require: >-
          (not given(e.stability.required_factor) or e.stability.required_factor >= 0.95) and (e.slope.allowed_angle <=
          70 deg if given(e.slope.allowed_angle) and is_deep_cut_in_soil(e) else true)
        note:
          ru: >-
            При коэффициенте меньше единицы борт обрушается по самому расчёту. Наш допуск в 5 % — на понижающий
            коэффициент сочетания для периода строительства. Правил безопасности, задающих угол, у нас нет. Граница в
            70° для незакреплённого откоса в грунте выше 3 м — наша.
          en: >-
            With a factor under one the side fails by the calculation itself. We allow 5 % for a combination factor that
            reduces it during the works. We do not hold the safety rules that set the angle. The bound of 70° for an
            unsupported slope in soil over 3 m high is ours.
