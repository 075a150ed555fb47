# The labels of the structure, its reconstruction, improved ground, monitoring and the design's date.
formulas:
  improved_to:
    title:
      ru: Глубина, до которой улучшен грунт
      en: Depth to which the ground is improved
    symbol: {ru: z_ул, en: z_imp}
    parameters:
      g: {item: improvements}
    value: g.bottom_depth if given(g.bottom_depth) else max(f.depth for f in g.foundations)
    unit: m

  most_readings_of_a_mark:
    title:
      ru: Наибольшее число циклов наблюдений по одной марке
      en: Most readings of any one mark
    symbol: {ru: 'n_ц,max', en: 'n_c,max'}
    value: max(count(m.readings) for m in monitoring.marks if given(m.readings))

  days_after_design:
    title:
      ru: Насколько изыскания позже проекта
      en: How much later than the design the survey is
    symbol: Δt
    parameters:
      surveyed: {type: date, title: {ru: дата изысканий, en: date of the survey}}
    value: elapsed(date, surveyed)
    unit: day

  greatest_pressure_rise:
    title:
      ru: Наибольшее отношение нового давления к существующему
      en: Greatest ratio of the new pressure to the existing one
    symbol: k_p
    value: >-
      max(f.pressure / f.existing.pressure for f in foundations if given(f.existing.pressure) and (not
      given(f.strengthening) or all(w in ['repair', 'stabilisation'] for w in f.strengthening)))

clauses:
  - clause: '6.1'
    title:
      ru: Вид и ответственность сооружения
      en: Kind and responsibility of the structure
    checks:
      - id: kind
        title:
          ru: Вид сооружения отвечает его этажам, опорам и котловану
          en: The kind of structure agrees with its storeys, piers and pit
        let:
          lived_in:
            title: {ru: сооружение жилое и имеет этажи, en: the structure is residential and has storeys}
            value: structure.use == 'residential' and structure.storeys >= 1
          tower:
            title:
              ru: в сооружении не менее 10 надземных этажей, а в промышленном — 20
              en: the structure has at least 10 storeys above ground, or 20 in industry
            value: >-
              structure.storeys >= (20 if given(structure.use) and structure.use == 'industrial' else 10)
          storeyed:
            title:
              ru: у сооружения не менее трёх этажей и указано назначение или высота
              en: the structure has at least three storeys and a stated use or height
            value: structure.storeys >= 3 and (given(structure.use) or given(structure.height))
          dug_out:
            title:
              ru: подземная часть целиком помещается в открытом котловане
              en: an open pit holds the whole underground part
            value: >-
              given(structure.base_area) and any(e.depth >= structure.base_depth and outline_area(e) >=
              structure.base_area for e in excavations)
        contests: [structure.kind]
        require: >-
          (structure.kind == 'building' if lived_in or tower else true) and (structure.kind in ['building', 'facility',
          'underground'] if storeyed else true) and (structure.kind == 'bridge' if given(piers) and count(piers) > 0
          else true) and (structure.kind != 'mined' or not dug_out)
        note:
          ru: >-
            Условия наши: жильё с надземными этажами — это здание; от трёх этажей не бывает у линейных и особых
            сооружений; мостовые опоры бывают лишь у мостов. Всё, в чём от десяти надземных этажей (в промышленности —
            от двадцати), — тоже здание. Сооружение, целиком стоящее в котловане, возводится не закрытым способом.
          en: >-
            The terms are ours: housing with storeys above ground is a building; linear and special structures do not
            have three storeys; only bridges have piers. Whatever has ten storeys above ground, or twenty in industry,
            is a building too. What stands wholly in a pit is not mined.

      - id: consequence_class
        title:
          ru: Класс сооружения не ниже, чем следует из уровня ответственности и уникальности
          en: The consequence class is no lower than the responsibility level and uniqueness give
        when: structure.consequence_class != 'KS-3'
        contests: [structure.consequence_class]
        require: >-
          not structure.unique and structure.responsibility != 'high' and (structure.consequence_class == 'KS-2' or
          structure.responsibility == 'low')
        note:
          ru: >-
            Классам КС-3, КС-2 и КС-1 отвечают повышенный, нормальный и пониженный уровни. Уникальное сооружение мы
            относим к КС-3.
          en: Classes KS-3, KS-2 and KS-1 go with the high, normal and low levels. We take a unique structure as KS-3.

      - id: responsibility
        title:
          ru: Уровень ответственности не ниже, чем следует из класса и уникальности сооружения
          en: The responsibility level is no lower than the class and uniqueness give
        when: structure.responsibility != 'high'
        contests: [structure.responsibility]
        require: >-
          not structure.unique and structure.consequence_class != 'KS-3' and (structure.responsibility == 'normal' or
          structure.consequence_class == 'KS-1')
        note:
          ru: Соответствие то же, что в сверке 6.1/consequence_class.
          en: They correspond as in 6.1/consequence_class.

      - id: minor
        title:
          ru: К пониженному уровню ответственности не отнесён многоэтажный дом
          en: A building of many storeys is not of low responsibility
        when: >-
          structure.kind == 'building' and (structure.responsibility == 'low' or structure.consequence_class == 'KS-1'
          or structure.purpose == 'auxiliary')
        contests: [structure.responsibility, structure.consequence_class, structure.purpose]
        require: least_storeys() <= 5
        note:
          ru: >-
            Граница наша и взята с запасом — здание выше пяти этажей не бывает сезонным или вспомогательным. Если число
            этажей не указано, оно оценено по высоте.
          en: >-
            The bound is ours, and wide. No building of over five storeys is seasonal or auxiliary. Where the storeys
            are not given, they are reckoned from the height.

      - id: tall
        title:
          ru: Здание выше 100 м отнесено к уникальным и к классу КС-3
          en: A building over 100 m high is taken as unique and of class KS-3
        when: structure.kind == 'building' and (structure.height > 100 m or structure.storeys > 40)
        contests: [structure.unique, structure.consequence_class, structure.responsibility]
        require: structure.unique and structure.consequence_class == 'KS-3' and structure.responsibility == 'high'
        note:
          ru: >-
            Граница наша: 100 м или 40 этажей.
          en: >-
            The bound is ours: 100 m, or 40 storeys.

      - id: high_rise
        title:
          ru: Здание, не названное высотным, не выше 75 м
          en: A building not called high-rise is at most 75 m high
        when: structure.kind == 'building' and not structure.high_rise
        contests: [structure.high_rise]
        require: structure.height <= 75 m + 10 m and structure.storeys <= 30
        note:
          ru: >-
            Границы наши: 75 м и ещё 10 м на верхний этаж, технический этаж и парапет, либо 30 этажей. О здании от 75 до
            85 м эксперту задаётся вопрос по п. 5.5.1 СП 499.
          en: >-
            The bounds are ours: 75 m with 10 m more for the top storey, plant and parapet, or 30 storeys. From 75 to 85
            m the reviewer is asked, under 5.5.1 of SP 499.

      - id: storeys
        title:
          ru: Число этажей отвечает высоте здания
          en: The number of storeys agrees with the building's height
        when: structure.kind == 'building'
        contests: [structure.storeys, structure.height]
        require: >-
          structure.height >= structure.storeys * 2.4 m and (structure.use != 'residential' or structure.height <=
          structure.storeys * 4 m + 8 m)
        note:
          ru: Границы наши. Этаж не ниже 2,4 м; в жилом доме он не выше 4 м, и ещё 8 м отведено на цоколь и крышу.
          en: >-
            The bounds are ours. No storey is under 2.4 m; in housing none is over 4 m, with 8 m more for the plinth and
            roof.

      - id: underground_storeys
        title:
          ru: Число подземных этажей отвечает глубине нижнего пола
          en: The number of underground storeys agrees with the lowest floor's depth
        when: structure.kind in ['building', 'underground'] and structure.use in ['residential', 'civil']
        contests: [structure.underground_storeys]
        require: structure.underground_storeys >= ceil((structure.floor_depth - 3 m) / 6 m)
        note:
          ru: >-
            Границы наши: этаж не выше 6 м, и ещё 3 м отведено на засыпку или подполье.
          en: >-
            The bounds are ours: no storey is over 6 m, with 3 m more for the cover or a crawl space.

      - id: temporary
        title:
          ru: Сооружение, названное временным, и рассчитано на короткий срок
          en: A structure called temporary is designed for a short life
        when: structure.temporary
        contests: [structure.temporary]
        require: structure.service_life <= 20 year and not (structure.use == 'residential' and least_storeys() > 5)
        note:
          ru: >-
            Границы наши: не больше 20 лет, а для жилья — не выше пяти этажей.
          en: >-
            The bounds are ours: at most 20 years, and for housing at most five storeys.

      - id: service_life
        title:
          ru: Срок службы отвечает капитальному сооружению
          en: The service life suits a permanent structure
        when: >-
          structure.kind in ['building', 'bridge', 'underground', 'mined', 'tunnel', 'facility'] and (not
          given(structure.temporary) or not structure.temporary or least_storeys() > 5)
        contests: [structure.service_life]
        require: >-
          structure.service_life >= (10 year if structure.kind == 'facility' or not given(structure.temporary) and
          given(structure.consequence_class) and structure.consequence_class == 'KS-1' else 25 year)
        note:
          ru: >-
            Границы наши: 25 лет, а для наземных сооружений, таких как резервуары, — 10. Заниженный срок уменьшает
            расчётную карстовую полость. Сооружение, не названное временным, считается капитальным. Но при классе КС-1
            оно может быть временным, и без этой отметки достаточно 10 лет.
          en: >-
            The bounds are ours: 25 years, or 10 for a facility such as a tank. Too short a life shrinks the design
            cavity. A structure that is not called temporary counts as permanent. But one of class KS-1 may be
            temporary, so with that flag left out 10 years will do.

      - id: width
        title:
          ru: Ширина сооружения отвечает ширине его плиты
          en: The structure's width agrees with that of its raft
        for: f in foundations
        when: f.type in ['raft', 'piled_raft'] and structure.kind in ['building', 'underground']
        contests: [structure.width]
        require: structure.width >= min(f.width, f.length) / 2 - 3 m
        note:
          ru: >-
            Граница наша: плита со стилобатом может быть вдвое шире здания и выступать ещё на 3 м с каждой стороны.
          en: >-
            The bound is ours: a raft with a podium may be twice as wide as the building, and project 3 m more on each
            side.

      - id: use
        title:
          ru: Объект с промышленной значимостью или опасным производством назван производственным
          en: A structure with an industrial importance or a hazardous process is called industrial
        when: >-
          given(structure.industrial_importance)
          or given(structure.process_hazards) and count(structure.process_hazards) > 0
        contests: [structure.use]
        require: structure.use == 'industrial'
        note:
          ru: Эти сведения указывают только для производства, а другое назначение отключает требования к нему.
          en: These data are given only for industry, and another use switches its requirements off.

      - id: frame
        title:
          ru: Несущие конструкции отвечают конструктивной схеме
          en: The load-bearing members agree with the structural system
        let:
          framed:
            title: {ru: конструктивная схема каркасная, en: the structure is framed}
            value: structure.frame in ['rc_frame', 'rc_frame_tied', 'steel_frame', 'steel_frame_tied']
          walled:
            title: {ru: конструктивная схема стеновая, en: the structure has bearing walls}
            value: structure.frame in ['large_panels', 'unreinforced_masonry', 'reinforced_masonry', 'cast_in_place']
        when: given(structure.supports) and (framed or walled)
        contests: [structure.supports]
        require: >-
          'columns' in structure.supports if framed else 'walls' in structure.supports
        note:
          ru: У каркаса есть колонны, у стеновой схемы — стены. От этого перечня зависят расчётные положения провала.
          en: A frame has columns, and a wall system has walls. The design places of a sinkhole depend on this list.

      - id: supports
        title:
          ru: Если фундаменты несут колонны, они есть среди несущих конструкций
          en: Where the foundations carry columns, the load-bearing members include them
        when: given(structure.supports) and any(f.column_load > 0 or f.cap_support == 'column' for f in foundations)
        contests: [structure.supports]
        require: >-
          'columns' in structure.supports
        note:
          ru: Допуска нет.
          en: There is no allowance.

      - id: importance
        title:
          ru: Коэффициент надёжности по ответственности моста не занижен
          en: The importance factor of a bridge is not understated
        when: structure.kind == 'bridge' and not (given(structure.responsibility) and structure.responsibility == 'low')
        contests: [structure.importance_factor]
        require: structure.importance_factor >= 0.95
        note:
          ru: >-
            Граница наша. Это наименьшее значение для нормального уровня в известных нам документах (МГСН 2.07-01, п.
            4.8).
          en: >-
            The bound is ours. It is the least value for the normal level in the texts that we hold (MGSN 2.07-01, 4.8).

  - clause: '6.2'
    title:
      ru: Реконструкция
      en: Reconstruction
    checks:
      - id: works
        title:
          ru: В новом строительстве нет надстройки, прежних фундаментов и лет эксплуатации
          en: New works have no added storeys, earlier foundations or years in service
        when: structure.works == 'new'
        contests: [structure.works]
        require: >-
          structure.added_storeys == 0 and reconstruction.years_in_service == 0 and not any(given(f.existing.pressure)
          or given(f.strengthening) and count(f.strengthening) > 0 for f in foundations)
        note:
          ru: Допуска нет.
          en: There is no allowance.

      - id: newly_built
        title:
          ru: У фундамента, названного новым, нет давления до реконструкции
          en: A foundation called new has no pressure before the reconstruction
        for: f in foundations
        when: f.newly_built
        contests: [f.newly_built]
        require: not given(f.existing.pressure) or given(f.strengthening) and 'replacement' in f.strengthening
        note:
          ru: Исключение — фундамент, устроенный взамен прежнего.
          en: One that replaces an earlier foundation is excepted.

      - id: pressure
        title:
          ru: После надстройки давление под неусиленным фундаментом не уменьшается
          en: With added storeys the pressure under an unstrengthened foundation does not fall
        for: f in foundations
        when: >-
          structure.added_storeys > 0 and (not given(f.strengthening) or all(w in ['repair', 'stabilisation'] for w in
          f.strengthening))
        contests: [f.pressure, f.existing.pressure]
        require: f.pressure >= 0.9 * f.existing.pressure
        note:
          ru: Наш допуск в 10 % — на замену перекрытий более лёгкими.
          en: We allow 10 % for floors replaced by lighter ones.

      - id: added_load
        title:
          ru: Надстроенные этажи увеличивают давление хотя бы под одним из прежних фундаментов
          en: Added storeys raise the pressure under at least one of the old foundations
        when: structure.added_storeys >= 2 and not any(given(f.newly_built) and f.newly_built for f in foundations)
        contests: ['foundations[].pressure']
        require: >-
          greatest_pressure_rise() >= 1 + structure.added_storeys / max(structure.storeys - structure.added_storeys, 1)
          / 4
        note:
          ru: >-
            Граница наша: новый этаж весит не меньше четверти прежнего. Если надстройку несут только усиленные
            фундаменты, примите противоречие.
          en: >-
            The bound is ours: a new storey weighs at least a quarter of an old one. If only the strengthened
            foundations carry it, accept the contradiction.

  - clause: '6.3'
    title:
      ru: Улучшенное основание
      en: Improved ground
    checks:
      - id: use
        title:
          ru: Грунт, на котором стоят фундаменты, не назван обратной засыпкой или незастроенным
          en: Ground that carries foundations is not called backfill, a floor's base or unbuilt
        for: g in improvements
        when: count(g.foundations) > 0
        contests: [g.use]
        require: g.use not in ['floor', 'backfill', 'unbuilt']
        note:
          ru: От назначения зависит требуемое уплотнение. Допуска нет.
          en: The use sets the compaction that is needed. There is no allowance.

      - id: depth
        title:
          ru: Закреплённая зона уходит ниже подошвы фундаментов, которые на ней стоят
          en: The stabilised zone goes below the base of the foundations on it
        for: g in improvements
        contests: [g.bottom_depth, g.foundations]
        require: g.bottom_depth > max(f.depth for f in g.foundations)
        note:
          ru: Допуска нет.
          en: There is no allowance.

      - id: saturation
        title:
          ru: Грунт, который считают незамачиваемым, лежит выше подземных вод
          en: Soil said never to be saturated lies above the groundwater
        for: g in improvements
        let:
          level:
            title: {ru: 'глубина, до которой улучшен грунт', en: depth to which the soil is improved}
            symbol: {ru: z_ул, en: z_imp}
            value: improved_to(g)
        when: not g.may_saturate
        contests: [g.may_saturate]
        require: >-
          all(level <= (a.highest_level_depth if given(a.highest_level_depth) else a.level_depth) for a in site.aquifers
          if not (given(a.confined) and a.confined)) and not sp499.unlisted_water_above(level)
        note:
          ru: Взяты безнапорные горизонты и уровни в скважинах. Если низ зоны не указан, принята подошва фундаментов.
          en: >-
            Unconfined aquifers and logged levels are read. Where the zone has no stated bottom, the foundations' base
            is taken.

      - id: trial
        title:
          ru: Результаты опытного участка отмечены и подтверждают принятые характеристики
          en: The results of a trial site are flagged, and bear out the adopted properties
        for: g in improvements
        when: given(g.trial_strength) or given(g.trial_modulus)
        contests: [g.trial_done, g.strength, g.modulus]
        require: >-
          g.trial_done and (g.strength <= 1.1 * g.trial_strength if given(g.strength) and given(g.trial_strength) else
          true) and (g.modulus <= 1.1 * g.trial_modulus if given(g.modulus) and given(g.trial_modulus) else true)
        note:
          ru: >-
            Без отметки нормы не сравнивают принятые характеристики с этими результатами. Допуск 10 % на округление —
            наш.
          en: >-
            Without the flag, the codes do not hold the adopted properties against those results. The 10 % for rounding
            is ours.

  - clause: '6.4'
    title:
      ru: Мониторинг и даты
      en: Monitoring and dates
    checks:
      - id: whole_life
        title:
          ru: Мониторинг, названный пожизненным, охватывает всё строительство и весь срок службы
          en: Monitoring said to last the whole life spans all the works and all the service life
        when: monitoring.whole_service_life
        contests: [monitoring.whole_service_life]
        require: >-
          monitoring.during_construction >= 0.9 * structure.construction_period and monitoring.after_construction >= 0.9
          * structure.service_life
        note:
          ru: Наш допуск на округление сроков — 10 %.
          en: We allow 10 % for the rounding of terms.

      - id: stage
        title:
          ru: У мониторинга, который лишь планируется, нет ряда наблюдений
          en: Monitoring that is only planned has no series of readings
        when: monitoring.stage == 'planned'
        contests: [monitoring.stage]
        require: most_readings_of_a_mark() <= 1
        note:
          ru: Допускается один нулевой цикл.
          en: One initial reading is allowed.

      - id: accuracy
        title:
          ru: Точность измерения осадок правдоподобна для нивелирования
          en: The accuracy of the settlement readings is plausible for levelling
        contests: [monitoring.accuracy]
        require: >-
          monitoring.accuracy <= (2 mm if given(monitoring.levelling) and monitoring.levelling == 'precise' else 5 mm)
        note:
          ru: >-
            Границы наши: 2 мм для высокоточного нивелирования и 5 мм для прочего. При более грубой точности
            стабилизацией сочли бы и растущую осадку.
          en: >-
            The bounds are ours: 2 mm for precise levelling, and 5 mm otherwise. With a coarser accuracy a growing
            settlement would count as stable.

      - id: date
        title:
          ru: Проект датирован не раньше изысканий, на которых он основан
          en: The design is dated no earlier than the survey that it rests on
        contests: [date]
        require: days_after_design(survey.date) <= 31 day and days_after_design(survey.terrain_model_date) <= 31 day
        note:
          ru: От даты проекта зависят возраст изысканий и действующие требования. Наш допуск — месяц.
          en: The age of the survey, and the rules in force, depend on the design's date. We allow a month.
