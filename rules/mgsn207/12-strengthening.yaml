tables:
  added_storey_pressure_factor:
    source: таблица 12.1
    title: {ru: Коэффициент m, en: Factor m}
    symbol: m
    arguments:
      p_R:
        symbol: {ru: p_сущ/R, en: p_ex/R}
        unit: '%'
        title: {ru: отношение существующего давления к R, en: existing pressure over R}
    result: {type: number}
    rows:
      - [x > 80, 1.3]
      - [70 <= x <= 80, 1.15]
      - [x < 70, 1.0]
    note: {ru: Значения 70 и 80 % относятся к средней графе., en: Both 70 % and 80 % belong to the middle band.}

  added_storey_settlement_factor:
    source: таблица 12.2
    title: {ru: Коэффициент k, en: Factor k}
    symbol: k
    arguments:
      soil: &soil
        title: {ru: грунт плотный или средней плотности, en: soil that is dense or of medium density}
        choices:
          sand_coarse: {ru: песок крупный, en: coarse sand}
          sand_medium: {ru: песок средней крупности, en: medium sand}
          sand_fine: {ru: песок мелкий, en: fine sand}
          sand_silty: {ru: песок пылеватый, en: silty sand}
          cohesive_hard:
            ru: 'связный, IL < 0; при sR > 0,7 su — срок эксплуатации от 15 лет'
            en: 'cohesive, IL < 0; if sR > 0.7 su, in use for 15 years or more'
          cohesive_stiff:
            ru: 'связный, IL < 0,5, срок эксплуатации более 15 лет'
            en: 'cohesive, IL < 0.5, in use for over 15 years'
      s_ratio:
        symbol: s_R/s_u
        unit: '%'
        interpolate: true
        title: {ru: отношение осадки при давлении R к предельной, en: settlement at R over its limit}
    result: {type: number}
    columns: [20, 70]
    rows:
      - [[sand_coarse, sand_medium], 1.4, 1.0]
      - [sand_fine, 1.2, 1.0]
      - [sand_silty, 1.1, 1.0]
      - [cohesive_hard, 1.2, 1.0]
      - [cohesive_stiff, 1.1, 1.0]

formulas:
  added_storey_pressure:
    source: (12.1)
    title: {ru: Давление на основание после надстройки, en: Pressure after the storeys are added}
    symbol: {ru: p_нов, en: p_new}
    parameters:
      p: {symbol: {ru: p_сущ, en: p_ex}, unit: kPa, min: 0, title: {ru: существующее давление, en: existing pressure}}
      p_added:
        symbol: {ru: p_доп, en: p_add}
        unit: kPa
        min: 0
        title: {ru: дополнительное давление, en: added pressure}
    value: p + p_added
    unit: kPa

  added_storeys_allowed:
    source: (12.2)
    title:
      ru: Надстройка допустима без изменения размеров фундаментов
      en: Storeys may be added with the foundations unchanged
    parameters:
      p_new:
        symbol: {ru: p_нов, en: p_new}
        unit: kPa
        min: 0
        title: {ru: давление после надстройки, en: new pressure}
      R_new:
        symbol: {ru: R_нов, en: R_new}
        unit: kPa
        above: 0
        title: {ru: сопротивление обжатого грунта, en: resistance of the preloaded soil}
    value: p_new <= R_new

  added_storey_resistance:
    source: (12.3)
    title:
      ru: 'Расчётное сопротивление грунта, обжатого существующим зданием'
      en: Design resistance of soil preloaded by the existing building
    symbol: {ru: R_нов, en: R_new}
    parameters:
      R:
        unit: kPa
        above: 0
        title: {ru: расчётное сопротивление в природном состоянии, en: design resistance in the natural state}
      p: {symbol: {ru: p_сущ, en: p_ex}, unit: kPa, min: 0, title: {ru: существующее давление, en: existing pressure}}
      s_R: {unit: mm, min: 0, title: {ru: осадка при давлении R, en: settlement at the pressure R}}
      s_u: {unit: mm, above: 0, title: {ru: предельная осадка, en: limit settlement}}
      soil: *soil
    let:
      m:
        title: {ru: коэффициент по таблице 12.1, en: factor from table 12.1}
        value: added_storey_pressure_factor(p / R)
      k:
        title: {ru: коэффициент по таблице 12.2, en: factor from table 12.2}
        value: added_storey_settlement_factor(soil, min(max(s_R / s_u, 20 %), 70 %))
    value: R * m * k
    unit: kPa
    note:
      ru: >-
        Таблица 12.2 дана для sR / su от 20 до 70 %. Ниже 20 % сохраняется значение для 20 %, выше 70 % принято k = 1.
        На связном грунте при сроке эксплуатации менее 15 лет и sR > 0,7 su формула не применяется: пределом служит R.
      en: >-
        Table 12.2 covers sR / su from 20 % to 70 %. Below that the value at 20 % is kept, and above it k is 1.
        On cohesive soil in use for under 15 years with sR > 0.7 su the formula does not apply, and the limit is R.

  foundations_are_strengthened:
    title:
      ru: Проект предусматривает усиление фундаментов или основания
      en: The design strengthens foundations or their ground
    value: >-
      any((given(f.strengthening) or (structure.works == 'reconstruction' and not (given(f.newly_built) and
      f.newly_built))) and count(f.strengthening) > 0 for f in foundations)

  carries_added_storeys:
    title:
      ru: Существующий фундамент, который получает надстройку или большее давление
      en: An existing foundation that gains storeys or pressure
    parameters:
      f: {item: foundations}
    value: >-
      (given(f.existing.pressure) and f.pressure > f.existing.pressure) or ((structure.works == 'reconstruction' or
      given(structure.added_storeys)) and structure.added_storeys > 0 and not (given(f.newly_built) and f.newly_built))
    note:
      ru: Рост давления против указанного до реконструкции приравнен к надстройке, сколько бы этажей ни было заявлено.
      en: A rise over the stated pressure before reconstruction counts as added storeys, however many are declared.

  existing_base_is_kept:
    title:
      ru: Фундамент мелкого заложения сохраняет подошву и схему работы
      en: The shallow foundation keeps its base and the way it bears
    parameters:
      f: {item: foundations}
    value: foundation_is_shallow(f) and (not given(f.strengthening) or all(w == 'repair' for w in f.strengthening))

  young_cohesive_base:
    source: п. 12.6
    title:
      ru: 'Связный грунт, срок эксплуатации менее 15 лет и sR > 0,7 su'
      en: 'Cohesive soil, under 15 years in use, and sR > 0.7 su'
    parameters:
      f: {item: foundations}
    value: >-
      base_soil_group(f.soil.type) == 'clayey' and f.existing.settlement_at_resistance > 0.7 * f.settlement_limit
      and reconstruction.years_in_service < 15 year

volume: structures
clauses:
  - clause: '12.1'
    title: {ru: Когда усиливают основания и фундаменты, en: When foundations are strengthened}
    informative:
      ru: Пункт называет случаи, к которым относится раздел, — реконструкцию и ликвидацию аварийных осадок.
      en: The clause names the cases that the section covers, reconstruction and repair after damaging settlement.

  - clause: '12.2'
    title: {ru: Подготовка к усилению, en: Preparations for strengthening}
    checks:
      - id: preparations
        title:
          ru: До усиления предусмотрены организация фронта работ, геодезические марки и доступ к фундаментам
          en: >-
            Before strengthening, the work front is planned, survey marks are set and the foundations are made
            accessible
        basis: declared
        when: foundations_are_strengthened()
        require: >-
          'work_front' in reconstruction.preparations and 'survey_marks' in reconstruction.preparations
          and 'access' in reconstruction.preparations

      - id: crack_gauges
        title:
          ru: До усиления на трещинах несущих конструкций ставят маяки
          en: 'Before strengthening, cracks in load-bearing members get tell-tales'
        basis: declared
        when: foundations_are_strengthened() and reconstruction.cracked
        require: "'crack_gauges' in reconstruction.preparations"

  - clause: '12.3'
    title: {ru: Наблюдения после усиления, en: Monitoring after strengthening}
    checks:
      - id: parameters
        title:
          ru: При усилении ведут геодезические наблюдения за осадками и кренами
          en: Settlement and tilt are surveyed where foundations are strengthened
        basis: declared
        when: foundations_are_strengthened()
        require: "'settlement' in monitoring.parameters and 'tilt' in monitoring.parameters"

      - id: duration
        title:
          ru: Наблюдения длятся не менее года после окончания работ и приложения всех нагрузок
          en: Monitoring lasts at least a year after the works end and all loads act
        basis: declared
        when: foundations_are_strengthened()
        require: >-
          monitoring.after_construction >= reconstruction.time_to_full_load + 1 year
          or (given(monitoring.whole_service_life) and monitoring.whole_service_life)

  - clause: '12.4'
    title: {ru: Виды работ по усилению, en: Kinds of strengthening}
    informative:
      ru: Пункт перечисляет виды работ и не ограничивает выбор между ними.
      en: The clause lists the kinds of work and does not limit the choice among them.

  - clause: '12.5'
    title: {ru: Восстановление горизонтальной гидроизоляции, en: Restoring the damp-proof course}
    checks:
      - id: damp_proof_course
        title:
          ru: Восстановленная горизонтальная гидроизоляция непрерывна
          en: A restored damp-proof course is continuous
        when: structure.works == 'reconstruction' or foundations_are_strengthened()
        manual:
          ru: >-
            Если горизонтальную гидроизоляцию восстанавливают, проходит ли она без разрывов через стену и внутреннюю
            штукатурку, и выбрана ли технология с учётом химического состава подземных вод и блуждающих токов?
          en: >-
            If the damp-proof course is restored, does it run unbroken through the wall and the inner plaster, and does
            the technique suit the groundwater's chemistry and any stray currents?

  - clause: '12.6'
    title: {ru: Давление на основание при надстройке, en: Pressure on the ground with storeys added}
    checks:
      - id: pressure
        title:
          ru: Давление после надстройки не превышает расчётного сопротивления обжатого грунта
          en: The pressure with storeys added is within the resistance of the preloaded soil
        for: f in foundations
        let:
          R_code:
            title:
              ru: расчётное сопротивление по СП 22.13330 для худшей скважины
              en: design resistance by SP 22.13330 at the worst borehole
            symbol: {ru: R_выч, en: R_calc}
            value: min(sp22.plain_resistance(f, b) for b in boreholes if sp22.gives_resistance(f, b))
          computed:
            title:
              ru: сопротивление грунта в проекте не указано и взято по нашему расчёту
              en: the design states no resistance, and ours is used
            value: not given(f.existing.resistance) and known(R_code) and not short_log_shows_other_soil(f)
          R:
            title:
              ru: расчётное сопротивление грунта в природном состоянии
              en: design resistance of the soil in its natural state
            value: R_code if computed else f.existing.resistance
          IL:
            title: {ru: показатель текучести грунта, en: liquidity index of the soil}
            symbol: I_L
            value: f.soil.liquidity_index
          cohesive:
            title: {ru: грунт под подошвой связный, en: the soil under the base is cohesive}
            value: base_soil_group(f.soil.type) == 'clayey'
          row:
            title: {ru: строка таблицы 12.2, en: row of table 12.2}
            value: ('cohesive_hard' if IL < 0 else 'cohesive_stiff') if cohesive else f.soil.type
          R_new:
            title: {ru: расчётное сопротивление обжатого грунта, en: design resistance of the preloaded soil}
            symbol: {ru: R_нов, en: R_new}
            value: >-
              R if young_cohesive_base(f) else added_storey_resistance(R, f.existing.pressure,
              f.existing.settlement_at_resistance, f.settlement_limit, row)
        when: carries_added_storeys(f) and existing_base_is_kept(f)
        valid:
          - holds: >-
              young_cohesive_base(f) or IL < 0 or (IL < 0.5 and reconstruction.years_in_service > 15 year) if cohesive
              else base_soil_group(f.soil.type) == 'sand' and f.soil.type != 'sand_gravelly' and f.soil.density !=
              'loose'
            otherwise:
              ru: В таблице 12.2 нет строки для такого грунта или такого срока эксплуатации
              en: Table 12.2 has no row for this soil or this time in use
        require: f.pressure <= R_new
        action:
          ru: увеличить размеры подошвы, снизить нагрузку или улучшить основание и повторить расчёт
          en: enlarge the base, lessen the load or improve the ground, and repeat the calculation
        show:
          computed_resistance:
            title:
              ru: R в проекте не указано и вычислено по СП 22.13330 для худшей скважины
              en: The design states no R, so it is computed by SP 22.13330 at the worst borehole
            symbol: {ru: R_выч, en: R_calc}
            when: computed
            value: R_code
        note:
          ru: >-
            Давление под подошвой в проекте — это полное давление после надстройки по (12.1). На связном грунте при
            сроке эксплуатации менее 15 лет и sR > 0,7 su пределом служит R. Фундамент, для которого не указано
            усиление, считается неизменным.
          en: >-
            The project's pressure under the base is the whole new pressure of (12.1). On cohesive soil in use for under
            15 years with sR > 0.7 su, the limit is R. A foundation with no strengthening stated is taken as unchanged.

      - id: young_settlement
        title:
          ru: На связном грунте под зданием моложе 15 лет осадка при давлении R меньше предельной
          en: On cohesive soil under a building less than 15 years old, the settlement at R is below the limit
        basis: declared
        for: f in foundations
        when: carries_added_storeys(f) and existing_base_is_kept(f) and young_cohesive_base(f)
        require: f.existing.settlement_at_resistance < f.settlement_limit
        action:
          ru: снизить дополнительную нагрузку либо усилить фундамент или основание
          en: lessen the added load, or strengthen the foundation or the ground

      - id: young_properties
        title:
          ru: В этом случае использованы характеристики уплотнённого грунта
          en: In that case the properties of the compressed soil are used
        when: any(carries_added_storeys(f) and existing_base_is_kept(f) and young_cohesive_base(f) for f in foundations)
        manual:
          ru: Найдены ли R и осадка sR по характеристикам грунта, уплотнённого под существующими фундаментами?
          en: >-
            Are R and the settlement sR found from the properties of the soil as compressed under the existing
            foundations?

      - id: large_settlement
        title: {ru: Осадка надстроенного здания допустима, en: The settlement of the heightened building is acceptable}
        for: f in foundations
        when: >-
          carries_added_storeys(f) and existing_base_is_kept(f)
          and f.existing.settlement_at_resistance >= f.settlement_limit and not young_cohesive_base(f)
        manual:
          ru: >-
            Уже при давлении R расчётная осадка достигает предельной. Показано ли, что деформации после надстройки
            допустимы?
          en: >-
            The settlement reaches its limit at the pressure R already. Are the deformations with storeys added shown to
            be acceptable?
        note:
          ru: >-
            Условие sR < su прямо записано только для связных грунтов под зданиями моложе 15 лет. В остальных случаях
            решает эксперт.
          en: >-
            The code states sR < su only for cohesive soil under buildings less than 15 years old. Elsewhere the
            reviewer judges.

      - id: changed_foundations
        title:
          ru: Усиленные и свайные фундаменты рассчитаны на нагрузку от надстройки
          en: Strengthened and piled foundations are designed for the added storeys
        when: any(carries_added_storeys(f) and not existing_base_is_kept(f) for f in foundations)
        manual:
          ru: >-
            Формула (12.3) не охватывает свайные и усиленные фундаменты. Проверены ли они на полную нагрузку после
            надстройки?
          en: >-
            Formula (12.3) does not cover piled or strengthened foundations. Are they checked for the whole load with
            storeys added?

  - clause: '12.7'
    title: {ru: Усиление зданий исторической застройки, en: Strengthening historic buildings}
    checks:
      - id: causes
        title:
          ru: Решение по усилению исходит из причин деформаций
          en: The strengthening follows from the causes of deformation
        when: foundations_are_strengthened() and structure.historic
        manual:
          ru: >-
            Установлены ли причины деформаций фундаментов, и следуют ли из них конструкция усиления и технология работ?
          en: >-
            Are the causes of the foundations' deformation established, and do the design and technique of strengthening
            follow from them?
