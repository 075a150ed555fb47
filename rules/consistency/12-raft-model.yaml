# What `normcheck solve raft` is given. The program reads the steps of these formulas by their
# names, and a formula's value says whether the model takes its item. A step named `assumes_…` is listed when it is true.
formulas:
  raft_model_wanted:
    title: {ru: Плита или ростверк рассчитываются на провал, en: A raft or a cap is designed for a sinkhole}
    feeds_model: true
    value: karst_design.sinkhole_diameter > 0 m and any(is_plate(f) for f in foundations)

  is_plate:
    title: {ru: Фундамент — плита или плитный ростверк, en: The foundation is a raft or a cap like one}
    parameters:
      f: {item: foundations}
    value: >-
      f.type in ['raft', 'piled_raft'] or f.type == 'piles' and (given(f.thickness) or given(f.cap_support) and
      f.cap_support == 'shared')

  raft_model:
    title: {ru: Расчётная схема плиты над провалом, en: A raft over a sinkhole as the model takes it}
    feeds_model: true
    parameters:
      f: {item: foundations}
    let:
      length:
        title: {ru: длина плиты, en: length of the raft}
        symbol: l
        value: f.length
      width:
        title: {ru: ширина плиты, en: width of the raft}
        symbol: b
        value: f.width
      thickness:
        title: {ru: толщина плиты, en: thickness of the raft}
        symbol: t
        value: f.thickness
      modulus:
        title: {ru: модуль упругости бетона, en: elastic modulus of the concrete}
        symbol: E_b
        value: default(f.modulus, 30000 MPa)
      poisson_ratio:
        title: {ru: коэффициент Пуассона бетона, en: Poisson's ratio of the concrete}
        symbol: ν_b
        value: 0.2
      on_piles:
        title: {ru: плита опирается на сваи, en: the raft stands on piles}
        value: sp499.piled(f)
      has_layout:
        title: {ru: план свай задан, en: the pile plan is given}
        value: given(f.piles.layout) and known(count(f.piles.layout)) and count(f.piles.layout) > 0
      layout:
        title: {ru: сваи, en: piles}
        value: f.piles.layout
      piles:
        title: {ru: число свай, en: number of piles}
        symbol: n
        value: count(layout) if has_layout else f.piles.count
      bed_share:
        title:
          ru: доля нагрузки, передаваемая плитой на грунт
          en: share of the load that the raft puts on the ground
        symbol: η
        value: 0 if f.type == 'piles' else 1 if f.type == 'raft' else default(f.raft_load_share, 15 %)
      pressure:
        title: {ru: вся нагрузка на единицу площади, en: whole load per unit of area}
        symbol: p
        value: >-
          f.piles.special_load * piles / (1 - bed_share) / (length * width) if on_piles and given(f.piles.special_load)
          and bed_share < 1 else modelled_pressure(f)
      settlement:
        title: {ru: осадка по расчёту проектировщика, en: settlement by the designer}
        symbol: s
        value: f.block_settlement if given(f.block_settlement) and not given(f.settlement) else f.settlement
      subgrade_modulus:
        title: {ru: коэффициент постели, en: modulus of subgrade reaction}
        symbol: {ru: k_пост, en: k_s}
        value: >-
          0 kN/m3 if f.type == 'piles' else default(f.subgrade_modulus, bed_share * modelled_pressure(f) / settlement)
          if known(settlement) and settlement > 0 else f.subgrade_modulus
      diameter:
        title: {ru: расчётный диаметр провала, en: design diameter of the sinkhole}
        symbol: D
        value: karst_design.sinkhole_diameter
      rim:
        title: {ru: ширина ослабленной зоны, en: width of the weakened rim}
        symbol: {ru: b_осл, en: b_w}
        value: default(karst_design.weakened_zone_width, 0 m)
      remaining_stiffness:
        title:
          ru: доля жёсткости основания в провале или мульде
          en: share of the stiffness left in the sinkhole or trough
        symbol: μ
        value: >-
          karst_design.analysis.remaining_stiffness if given(karst_design.analysis.deformation) and
          karst_design.analysis.deformation == 'subsidence' else 0 %
      load_factor:
        title: {ru: 'коэффициент надёжности, входящий в моменты', en: load factor that the moments include}
        symbol: γ_f
        value: default(f.load_factor, 1)
      moment_x:
        title: {ru: момент относительно продольной оси, en: moment about the long axis}
        symbol: M_x
        value: f.moment_x / load_factor if given(f.moment_x) and f.moment_x != 0 else default(f.moment_x, 0 kN*m)
      moment_y:
        title: {ru: момент относительно поперечной оси, en: moment about the cross axis}
        symbol: M_y
        value: f.moment_y / load_factor if given(f.moment_y) and f.moment_y != 0 else default(f.moment_y, 0 kN*m)
      placed_columns:
        title: {ru: колонны, en: columns}
        value: f.columns if given(f.columns) else []
      column_xs:
        title: {ru: координаты колонн вдоль длины, en: places of the columns along the length}
        symbol: {ru: x_кол, en: x_c}
        value: '[c.x for c in placed_columns]'
      column_ys:
        title: {ru: координаты колонн вдоль ширины, en: places of the columns across the width}
        symbol: {ru: y_кол, en: y_c}
        value: '[c.y for c in placed_columns]'
      column_loads:
        title: {ru: нагрузки от колонн, en: loads from the columns}
        symbol: {ru: N_кол, en: N_c}
        value: '[c.load for c in placed_columns]'
      assumes_even_load:
        title:
          ru: 'плана колонн нет: нагрузка распределена по плите равномерно'
          en: there is no plan of the columns, so the load is spread evenly
        value: count(placed_columns) == 0 and not (given(f.column_load) and f.column_load == 0)
      assumes_added_moments:
        title:
          ru: моменты на фундамент добавлены к моменту от внецентренного расположения колонн
          en: the moments on the foundation are added to that of the columns' own eccentricity
        value: count(placed_columns) > 0 and (moment_x != 0 or moment_y != 0)
      pile_xs:
        title: {ru: координаты свай вдоль длины, en: places of the piles along the length}
        symbol: {ru: x_св, en: x_p}
        value: '[a.x for a in layout]'
      pile_ys:
        title: {ru: координаты свай вдоль ширины, en: places of the piles across the width}
        symbol: {ru: y_св, en: y_p}
        value: '[a.y for a in layout]'
      from_corner:
        title:
          ru: сваи заданы от того же угла плиты, что и колонны
          en: the piles are placed from the same corner of the raft as the columns
        value: >-
          on_piles and has_layout and count(placed_columns) > 0 and all(0 m < a.x < length and 0 m < a.y < width for a
          in layout)
      assumes_from_corner:
        title:
          ru: координаты свай отсчитаны от того же угла плиты, что и координаты колонн
          en: the piles are measured from the same corner of the raft as the columns
        value: from_corner
      rows:
        title: {ru: число свай по короткой стороне, en: piles along the short side}
        symbol: {ru: n_ряд, en: n_r}
        value: f.piles.short_side_count
      spacing:
        title: {ru: шаг свай, en: spacing of the piles}
        symbol: a
        value: f.piles.spacing
      assumes_centred:
        title: {ru: свайное поле расположено по центру плиты, en: the piles are centred under the raft}
        value: on_piles and not from_corner
      assumes_grid:
        title:
          ru: 'плана свай нет: они расставлены по квадратной сетке'
          en: there is no pile plan, so the piles stand on a square grid
        value: on_piles and not has_layout
      pile_stiffness:
        title: {ru: вертикальная жёсткость сваи, en: vertical stiffness of a pile}
        symbol: {ru: K_св, en: K_p}
        value: >-
          default(f.piles.stiffness, (1 - bed_share) * modelled_pressure(f) * length * width / piles / settlement) if
          known(settlement) and settlement > 0 else f.piles.stiffness
      pile_size:
        title: {ru: диаметр или сторона сваи, en: diameter or side of a pile}
        symbol: {ru: d_св, en: d_p}
        value: default(f.piles.diameter, 0.3 m)
      slipping:
        title: {ru: свая может выскользнуть из ростверка, en: a pile can slip out of the cap}
        value: on_piles and given(f.piles.cap_joint) and f.piles.cap_joint == 'slipping'
      assumes_tension:
        title:
          ru: сваи работают и на растяжение, хотя их сопряжение с ростверком его не передаёт
          en: the piles take tension too, although their joint with the cap passes none
        value: slipping
      hanging_load:
        title: {ru: нагрузка от зависшей сваи, en: load from a hanging pile}
        symbol: {ru: N_зав, en: N_h}
        value: 0 kN if slipping or remaining_stiffness > 0 else default(f.piles.hanging_load, 0 kN)
    valid:
      - holds: not given(f.shape) or f.shape == 'rectangular'
        otherwise: {ru: Модель рассчитывает только прямоугольную плиту, en: The model takes only a rectangular raft}
      - holds: not (sp499.piled(f) and given(f.piles.through_karst) and f.piles.through_karst)
        otherwise:
          ru: Сваи прорезают карстующиеся породы и при провале не теряют опоры, а модель исключает их из работы
          en: The piles pass through the karst and keep their bearing in a sinkhole, while the model would drop them
      - holds: >-
          not (on_piles and given(f.piles.bearing) and f.piles.bearing == 'end' and
          known(sp499.karstic(f.piles.tip_soil)) and sp499.karstic(f.piles.tip_soil))
        otherwise:
          ru: Сваи-стойки на карстующихся породах теряют опору над полостью, а модель исключает все сваи в провале
          en: End-bearing piles on the karstic rock fail over the cavity, while the model would drop all in the sinkhole
      - holds: not (on_piles and has_layout and given(f.piles.count)) or f.piles.count == piles
        otherwise:
          ru: Число свай на плане не равно числу свай фундамента
          en: The plan does not hold as many piles as the foundation has
      - holds: not (on_piles and has_layout) or sp499.plausible_pile_plan(pile_xs, pile_ys)
        otherwise:
          ru: Сваи на плане совпадают или слишком удалены друг от друга. Проверьте повторы и единицы (числа — в метрах)
          en: Piles in the plan coincide or lie too far apart. Look for repeats; check the units (numbers are metres)
      - holds: karst_design.sinkhole_diameter > 0 m
        otherwise: {ru: Расчётный диаметр провала равен нулю, en: The design diameter of the sinkhole is zero}
    value: is_plate(f)
    note:
      ru: >-
        Значения по умолчанию наши. Жёсткость основания и свай, если она не указана, — это нагрузка, делённая на осадку
        по проекту.
      en: >-
        The fallbacks are ours. Where the stiffness of the bed or of a pile is not given, it is the load over the stated
        settlement.
