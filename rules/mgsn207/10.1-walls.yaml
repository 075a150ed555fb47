formulas:
  backfill_unit_weight:
    source: п. 10.5
    title: {ru: Удельный вес обратной засыпки, en: Unit weight of backfill}
    symbol: γ′
    parameters:
      gamma: {unit: kN/m3, above: 0, title: {ru: значение в природном сложении, en: value in the natural state}}
    value: 0.95 * gamma
    unit: kN/m3

  backfill_friction_angle:
    source: п. 10.5
    title: {ru: Угол внутреннего трения обратной засыпки, en: Friction angle of backfill}
    symbol: φ′
    parameters:
      phi: {unit: deg, min: 0, title: {ru: значение в природном сложении, en: value in the natural state}}
    value: 0.9 * phi
    unit: deg

  backfill_cohesion:
    source: п. 10.5
    title: {ru: Сцепление обратной засыпки, en: Cohesion of backfill}
    symbol: c′
    parameters:
      c: {unit: kPa, min: 0, title: {ru: значение в природном сложении, en: value in the natural state}}
    value: 0.5 * c
    unit: kPa

  wall_friction_angle:
    source: п. 10.7
    title: {ru: Угол трения грунта по стене, en: Angle of wall friction}
    symbol: {ru: 'φ_k,табл', en: 'φ_k,tab'}
    parameters:
      gamma_k: {min: 0, title: {ru: коэффициент по таблице 10.1, en: factor of table 10.1}}
      phi: {unit: deg, min: 0, title: {ru: угол внутреннего трения грунта, en: friction angle of the soil}}
    value: gamma_k * phi
    unit: deg

  wall_contact_is_wet:
    title: {ru: Грунт на контакте водонасыщен, en: The soil at the contact is saturated}
    parameters: {c: {item: 'excavations[].contacts'}}
    value: c.saturated or (given(c.soil.moisture) and c.soil.moisture == 'saturated')

  wall_contact_soil:
    title: {ru: Грунт на контакте по таблице 10.1, en: Soil at the contact by table 10.1}
    parameters: {c: {item: 'excavations[].contacts'}}
    value: >-
      'unsaturated' if not wall_contact_is_wet(c)
      else 'saturated_fine_sand' if c.soil.type in ['sand_fine', 'sand_silty'] else 'saturated'
    result:
      choices: &contact_soils
        unsaturated: {ru: естественной влажности, en: at natural moisture}
        saturated: {ru: прочий водонасыщенный, en: other saturated soil}
        saturated_fine_sand: {ru: водонасыщенный мелкий или пылеватый песок, en: saturated fine or silty sand}

  pit_has_wall:
    title: {ru: Есть подпорная стена или ограждение котлована, en: There is a retaining wall or a pit wall}
    value: any(e.wall != 'none' for e in excavations)

  # Where anchor tiers are listed and no pit names anchors as its support, any wall may be the one that has them.
  pit_wall_is_anchored:
    title: {ru: Стена закреплена анкерами, en: The wall is anchored}
    parameters: {e: {item: excavations}}
    value: >-
      e.wall != 'none' and (e.support == 'anchors' or (given(anchor_tiers) and count(anchor_tiers) > 0
      and any(not given(t.purpose) or t.purpose == 'wall' or t.purpose == 'slope' and e.support == 'none'
      for t in anchor_tiers)
      and all(other.wall == 'none' or other.support != 'anchors' for other in excavations)))

tables:
  wall_friction_factor:
    source: таблица 10.1
    title:
      ru: Коэффициент условий работы на контакте стены с грунтом
      en: Working factor at the contact of wall and soil
    symbol: γ_k
    arguments:
      vibration: {type: boolean, title: {ru: вибрационные нагрузки на основание, en: vibration of the ground}}
      wall: {like: 'excavations[].wall_construction'}
      soil:
        title: {ru: грунт на контакте, en: soil at the contact}
        choices: *contact_soils
    result: {}
    columns: [unsaturated, saturated, saturated_fine_sand]
    rows:
      - [false, cast_dry, 0.67, 0.67, 0.67]
      - [false, cast_under_slurry, 0.5, 0.33, 0.33]
      - [false, precast_gravity, 0.5, 0.5, 0.5]
      - [false, precast_under_slurry, 0.33, 0.33, 0.33]
      - [false, [steel, timber], 0.33, 0.33, 0]
      - [true, any, 0, 0, 0]
    note:
      ru: >-
        Объединённые ячейки в тексте потеряны. «Металл, дерево» прочитано как одна ячейка на две строки; сборным
        гравитационным стенам дано 0,5.
      en: >-
        Merged cells are lost in the text. Metal and timber are read as one cell over two rows; precast gravity walls
        take 0.5.

volume: excavation
clauses:
  - clause: 10.1
    title: {ru: Виды подпорных стен, en: Kinds of retaining wall}
    informative:
      ru: Пункт лишь делит стены на гравитационные, гибкие и комбинированные.
      en: It only divides walls into gravity, flexible and combined ones.

  - clause: 10.2
    title: {ru: Состав расчётов стены, en: Calculations for a wall}
    checks:
      - id: position
        title:
          ru: Стена рассчитана на поворот, а гравитационная также на сдвиг и опрокидывание
          en: The wall is checked against rotation, and a gravity wall against sliding and overturning too
        basis: declared
        for: e in excavations
        when: e.wall != 'none'
        valid:
          - holds: not (given(e.wall_depth) and given(e.depth) and e.wall_depth < e.depth)
            otherwise:
              ru: >-
                Низ ограждения выше дна котлована. Уточните глубины или проверьте, чем обеспечена устойчивость стены и
                борта под ней.
              en: >-
                The wall's toe is above the bottom of the pit. Review the depths, or check what holds the wall and the
                face below it.
        require: >-
          'rotation' in e.calculations
          and (e.wall != 'gravity' or ('sliding' in e.calculations and 'overturning' in e.calculations))
        action:
          ru: выполнить и представить недостающий расчёт устойчивости стены
          en: carry out and submit the lacking stability calculation for the wall
        note:
          ru: >-
            Пункт даёт общий перечень для всех стен. Нужны ли расчёты на сдвиг и опрокидывание стене, заделанной в
            грунт, решает эксперт.
          en: >-
            The clause has one list for all walls. The reviewer decides whether an embedded wall needs the checks of
            sliding and overturning.
      - id: embedded_wall
        title:
          ru: Отказ от расчёта стены на сдвиг или опрокидывание обоснован
          en: Leaving out the check of sliding or overturning is justified
        for: e in excavations
        when: >-
          e.wall not in ['none', 'gravity'] and not ('sliding' in e.calculations and 'overturning' in e.calculations)
        manual:
          ru: >-
            Расчёта на сдвиг или опрокидывание нет. Исключены ли эти формы потери устойчивости заделкой и креплением
            стены?
          en: Sliding or overturning is not calculated. Do the wall’s embedment and supports rule these failures out?
      - id: ground
        title:
          ru: Рассчитаны устойчивость, несущая способность и местная прочность основания
          en: The ground is checked for stability, bearing capacity and local strength
        basis: declared
        for: e in excavations
        when: e.wall != 'none'
        require: >-
          'overall_stability' in e.calculations and 'bearing_capacity' in e.calculations and 'local_strength' in
          e.calculations
      - id: strength
        title:
          ru: Элементы и узлы стены рассчитаны на прочность
          en: The wall’s members and joints are checked for strength
        basis: declared
        for: e in excavations
        when: e.wall != 'none'
        require: "'member_strength' in e.calculations and 'joint_strength' in e.calculations"
      - id: anchors
        title:
          ru: Рассчитаны несущая способность и прочность анкеров
          en: Anchors are checked for capacity and strength
        basis: declared
        for: e in excavations
        when: pit_wall_is_anchored(e)
        require: "'anchor_capacity' in e.calculations and 'anchor_strength' in e.calculations"
      - id: struts
        title:
          ru: Распорные элементы рассчитаны на устойчивость и прочность
          en: Struts are checked for buckling and strength
        basis: declared
        for: e in excavations
        when: e.wall != 'none' and e.support in ['struts', 'top_down']
        require: "'strut_buckling' in e.calculations and 'strut_strength' in e.calculations"
        note:
          ru: Перекрытия при работе сверху вниз считаются распорными элементами.
          en: Floors in top-down work count as struts.
      - id: seepage
        title:
          ru: Рассчитана фильтрационная устойчивость основания
          en: The ground is checked against failure by seepage
        basis: declared
        for: e in excavations
        when: >-
          e.wall != 'none' and (any(a.highest_level_depth < e.wall_depth for a in site.aquifers)
          or sp499.unlisted_water_above(e.wall_depth))
        require: "'seepage_stability' in e.calculations"
        note:
          ru: Расчёт требуется, если уровень или напор любого горизонта выше подошвы стены.
          en: It is asked for where the level or head of any aquifer is above the wall’s toe.
      - id: deformations
        title:
          ru: Основание и стена рассчитаны по деформациям
          en: The ground and the wall are checked for deformation
        basis: declared
        for: e in excavations
        when: e.wall != 'none'
        require: "'deformations' in e.calculations"
      - id: cracks
        title: {ru: Бетонная стена рассчитана по раскрытию трещин, en: A concrete wall is checked for crack width}
        basis: declared
        for: e in excavations
        when: e.wall != 'none' and e.wall_construction not in ['steel', 'timber']
        require: "'crack_width' in e.calculations"
        note:
          ru: К металлическим и деревянным стенам расчёт не относится.
          en: It does not concern steel or timber walls.
      - id: trench
        title:
          ru: Для стены в грунте рассчитана устойчивость траншеи под раствором
          en: For a diaphragm wall the slurry trench is checked for stability
        basis: declared
        for: e in excavations
        when: e.wall == 'diaphragm'
        require: "'trench_stability' in e.calculations"
      - id: gaps
        title:
          ru: Для стены из отдельных элементов рассчитано продавливание грунта между ними
          en: For a wall of separate piles the soil is checked against squeezing between them
        basis: declared
        for: e in excavations
        when: >-
          e.wall == 'soldier_piles' or (e.wall in ['bored_piles', 'spiral_piles', 'soil_cement'] and e.spaced_piles)
        require: "'soil_between_piles' in e.calculations"
        note:
          ru: Отдельно стоящими шпунтовыми элементами считаются и сваи с зазорами.
          en: Piles that stand apart count as separate sheeting members too.

  - clause: 10.3
    title: {ru: Условия проектирования стены, en: What the design of a wall allows for}
    checks:
      - id: conditions
        title:
          ru: Проект стены учитывает технологию и условия её работы
          en: The wall’s design allows for how it is built and used
        when: pit_has_wall()
        manual:
          ru: >-
            Учтены ли в проекте стены технология и очерёдность работ, изменение свойств грунта от бурения и забивки,
            водонепроницаемость и вертикальные нагрузки? Рассмотрены ли пристенный дренаж, анкеры или распорки и
            способы снизить давление грунта?
          en: >-
            Does the wall’s design allow for the method and order of work, changes in the soil from drilling or
            driving, watertightness and vertical loads? Were a wall drain, anchors or struts, and ways to relieve
            earth pressure considered?

  - clause: 10.4
    title: {ru: Глубина заложения стены, en: Depth of the wall}
    checks:
      - id: calculated
        title:
          ru: Глубина стены проверена расчётами на поворот и общую устойчивость
          en: The depth of the wall is checked for rotation and overall stability
        basis: declared
        answers: mgsn207:10.4/depth
        let:
          calculated:
            title:
              ru: У каждой стены задана глубина и есть расчёты на поворот и общую устойчивость
              en: Each wall has a depth, and is calculated for rotation and overall stability
            value: >-
              all('rotation' in e.calculations and 'overall_stability' in e.calculations and e.wall_depth > e.depth
                  for e in excavations if e.wall != 'none')
          uncalculated:
            title: {ru: Есть стена без расчётов устойчивости, en: A wall has no calculation of stability}
            value: >-
              any(all(c not in ['sliding', 'overturning', 'rotation', 'overall_stability'] for c in e.calculations)
                  for e in excavations if e.wall != 'none')
        when: pit_has_wall() and (calculated or uncalculated)
        require: calculated
        note:
          ru: Из расчётов, названных в 10.2, заделку стены определяют эти два. Сами расчёты здесь не повторяются.
          en: Of the calculations in 10.2, these two set the wall’s embedment. They are not repeated here.
      - id: depth
        title:
          ru: Глубина стены определена статическим расчётом
          en: The wall’s depth comes from a static calculation
        when: pit_has_wall()
        manual:
          ru: Подтверждена ли принятая глубина стены статическим расчётом?
          en: Does a static calculation confirm the adopted depth of the wall?
      - id: aquiclude
        title:
          ru: В водонасыщенных грунтах рассмотрена заделка стены в водоупор
          en: In saturated ground, keying the wall into an aquiclude is considered
        when: any(e.wall != 'none' and groundwater_above(e.depth) for e in excavations)
        manual:
          ru: Заведена ли стена в водоупор, чтобы копать без откачки воды, или показано, почему это не сделано?
          en: Is the wall keyed into an aquiclude so that digging needs no pumping, or is it shown why not?
