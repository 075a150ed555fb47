topics:
  resistance:
    title: {ru: Расчётное сопротивление грунта основания, en: Design resistance of the base}
    purpose:
      ru: >-
        Расчётное сопротивление определяется под каждым фундаментом мелкого заложения по разрезу каждой скважины.
        Осадка и несущая способность основания в этот расчёт не входят.
      en: >-
        The design resistance is found under each shallow foundation from the section of each borehole. Settlement and
        bearing capacity are no part of this calculation.
    for: f in foundations
    applies: &shallow
      - holds: shallow(f)
        otherwise: {ru: Это не фундамент мелкого заложения, en: This is not a shallow foundation}
    calculations:
      resistance:
        title: {ru: Расчётное сопротивление грунта, en: Design resistance}
        symbol: R
        reference: пп. 5.6.7, 5.6.10, 5.6.24
        about:
          ru: >-
            Применяется формула (5.7). Характеристики грунтов осредняются под подошвой на глубину по п. 5.6.10; ниже
            наивысшего уровня воды учитывается взвешивание.
          en: >-
            Formula (5.7) is used. The soils' properties are averaged under the base to the depth of 5.6.10, with
            buoyancy below the highest water level.
        limits:
          ru: Подошва прямоугольная или круглая и лежит на песках или глинистых грунтах природного сложения.
          en: The base is rectangular or round, and rests on natural sand or clayey soil.
        across: b in boreholes
        governs: least
        counts:
          - holds: gives_resistance(f, b)
            otherwise:
              ru: Скважина не проходит слой, по которому осредняют характеристики
              en: The borehole does not pass the depth over which the properties are averaged
        valid:
          - holds: resistance_is_known(f)
            otherwise: &too_short {ru: Глубины скважин недостаточно, en: The boreholes are not deep enough}
        cautions:
          - holds: not loose_sand(base_soil(f, b))
            otherwise:
              ru: Под подошвой рыхлый песок; его сопротивление уточняют штамповыми испытаниями (п. 5.6.8)
              en: The base is on loose sand, whose resistance must be confirmed by plate tests (5.6.8)
          - holds: not given(f.pressure) or known(has_underlying_layers(f))
            otherwise:
              ru: Подстилающие слои (п. 5.6.25) не проверены, так как данных для сжимаемой толщи недостаточно
              en: The underlying layers (5.6.25) are not checked, for want of data on the compressible depth
        columns:
          - title: {ru: Грунт под подошвой, en: Soil under the base}
            value: base_soil(f, b)
        value: resistance(f, b)
    checks:
      - {check: 5.6.7/pressure, when: given(f.pressure)}
      - {check: 5.6.7/stated_resistance, when: given(f.resistance)}
      - {check: 5.6.26/edge, when: &bent given(f.pressure) and (given(f.moment_x) or given(f.moment_y))}
      - {check: 5.6.26/corner, when: *bent}
      - {check: 5.6.25/weak_layer, when: given(f.pressure) and known(has_underlying_layers(f))}
    optional:
      - foundations[].shape
      - foundations[].pressure
      - foundations[].resistance
      - foundations[].moment_x
      - foundations[].moment_y
      - soils[].modulus
      - site.elevation
      - boreholes[].elevation
      - boreholes[].water_depth

  settlement:
    title: {ru: Расчёт осадки основания, en: Settlement of the base}
    purpose:
      ru: >-
        Осадка определяется для каждого фундамента мелкого заложения по разрезу каждой скважины. Крен в этот расчёт
        не входит.
      en: The settlement is found for each shallow foundation from the section of each borehole. Tilt is left out.
    for: f in foundations
    applies: *shallow
    presumes: {structure.works: new}
    calculations:
      settlement:
        title: {ru: Осадка основания, en: Settlement}
        symbol: s
        reference: пп. 5.6.31–5.6.41
        about:
          ru: >-
            Применяется послойное суммирование в линейно деформируемом полупространстве до нижней границы сжимаемой
            толщи. Соседние фундаменты учитываются, если указано их положение в плане.
          en: >-
            Layers are summed in a linear half-space down to the foot of the compressible depth. Adjacent foundations
            count where their positions in plan are given.
        limits:
          ru: Среднее давление под подошвой не превышает расчётного сопротивления грунта (п. 5.6.7).
          en: The mean pressure under the base does not exceed the design resistance (5.6.7).
        <<: &by_borehole
          across: b in boreholes
          governs: largest
          counts:
            - holds: passes_base(f, b)
              otherwise: {ru: Скважина не пройдена ниже подошвы, en: The borehole ends above the base}
          valid:
            - {holds: settlement_is_known(f), otherwise: *too_short}
        cautions:
          - holds: shows_compressible_depth(f, b)
            otherwise:
              ru: Скважина не проходит сжимаемую толщу, и осадка по ней занижена
              en: The borehole does not pass the compressible depth, so its settlement is too low
          - holds: not known(resistance(f, b)) or f.pressure <= resistance(f, b)
            otherwise:
              ru: Давление под подошвой больше расчётного сопротивления, и линейная схема занижает осадку (п. 5.6.7)
              en: The pressure exceeds the design resistance, so the linear scheme understates the settlement (5.6.7)
          - holds: known(resistance(f, b))
            otherwise:
              ru: Расчётное сопротивление не определено, и условие п. 5.6.7 здесь не проверено
              en: The design resistance is not found, so the condition of 5.6.7 is not checked here
          - holds: not adjacent_left_out(f)
            otherwise:
              ru: Положение в плане указано не у всех фундаментов, поэтому влияние соседних учтено не полностью или не учтено
              en: Not every foundation has a position in plan, so adjacent ones are left out in part or in whole
        columns:
          - title: {ru: Глубина сжимаемой толщи, en: Compressible depth}
            symbol: H_c
            value: design_compressible_depth(f, b)
            drawn: compressible
        value: settlement(f, b)
      added:
        <<: *by_borehole
        title: {ru: Дополнительная осадка при реконструкции, en: Added settlement on reconstruction}
        symbol: s_ad
        reference: п. 5.6.23
        about:
          ru: Из осадки при новом давлении вычитается осадка при существующем.
          en: The settlement under the existing pressure is taken from that under the new one.
        limits: {ru: Фундамент сохраняет размеры и тип., en: The foundation keeps its size and type.}
        when: structure.works == 'reconstruction' and adds_by_summation(f)
        value: added_settlement(f, b)
      limit:
        title: {ru: Предельная осадка, en: Limit of settlement}
        symbol: s_u
        reference: таблица Г.1
        optional: true
        when: given(structure.frame) and not given(f.settlement_limit) and is_new(f)
        value: settlement_limit(f)
    checks:
      - {check: 5.6.5/settlement, when: given(f.settlement_limit) or given(structure.frame)}
      - {check: 5.6.31/stated_settlement, when: given(f.settlement)}
      - {check: 5.6.50/limit, when: given(f.settlement_limit) and given(structure.frame)}
      - {check: 5.6.5/differential, when: given(structure.frame)}
      - {check: 5.6.23/added_settlement}
    optional:
      - structure.works
      - structure.frame
      - foundations[].shape
      - foundations[].settlement
      - foundations[].settlement_limit
      - foundations[].x
      - foundations[].y
      - foundations[].pit_width
      - foundations[].pit_length
      - foundations[].existing.pressure
      - foundations[].existing.added_settlement_limit
      - soils[].reloading_modulus
      - site.elevation
      - boreholes[].elevation
      - boreholes[].water_depth
