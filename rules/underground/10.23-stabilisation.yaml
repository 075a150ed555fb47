formulas:
  mark_dates:
    title: {ru: Даты циклов измерений после окончания работ, en: Dates of the readings since the works were completed}
    parameters: {k: {item: monitoring.marks}}
    let:
      ds:
        title:
          ru: даты отсчётов после окончания работ по возрастанию
          en: dates of the readings after completion, in order
        value: sorted([r.date for r in k.readings if r.date >= structure.completion_date])
    value: '[ds[i] for i in range(0, count(ds)) if i == 0 or ds[i] > ds[i - 1]]'

  mark_record_is_long_enough:
    title:
      ru: Измерения охватывают год и число циклов по программе
      en: The readings span a year and the programme's number of cycles
    parameters: {k: {item: monitoring.marks}}
    let:
      ds:
        title: {ru: даты циклов измерений после окончания работ, en: dates of the cycles after completion}
        value: mark_dates(k)
    value: last(ds) - first(ds) >= 1 year and count(ds) >= monitoring.stabilisation_cycles

  stabilisation_start:
    title:
      ru: Начало периода, по которому судят о стабилизации
      en: Start of the period that shows stabilisation
    parameters: {k: {item: monitoring.marks}}
    let:
      ds:
        title: {ru: даты циклов измерений после окончания работ, en: dates of the cycles after completion}
        value: mark_dates(k)
      year_ago:
        title:
          ru: дата последнего цикла, выполненного не менее чем за год до заключительного
          en: date of the latest cycle at least a year before the last
        value: max(d for d in ds if last(ds) - d >= 1 year)
    value: min(year_ago, ds[count(ds) - monitoring.stabilisation_cycles])

  mark_longest_gap:
    title: {ru: Наибольший перерыв между циклами за этот период, en: Longest gap between readings in that period}
    symbol: Δt_max
    parameters: {k: {item: monitoring.marks}}
    let:
      start:
        title:
          ru: начало периода, по которому судят о стабилизации
          en: start of the period by which stabilisation is judged
        value: stabilisation_start(k)
      ds:
        title: {ru: даты циклов измерений за этот период, en: dates of the cycles in that period}
        value: '[d for d in mark_dates(k) if d >= start]'
    value: max(ds[i] - ds[i - 1] for i in range(1, count(ds)))
    unit: year

  stable_settlement_rate:
    title: {ru: Средняя многолетняя скорость осадки, en: Long-term mean rate of settlement}
    symbol: v_0
    value: >-
      default(site.background_settlement_rate, 2 mm/year) if site.region == 'moscow'
      else site.background_settlement_rate
    unit: mm/year

  monitoring_is_lifelong:
    title: {ru: Мониторинг ведётся весь срок эксплуатации, en: Monitoring goes on for the whole service life}
    value: >-
      monitoring.whole_service_life and not (given(monitoring.stage) and monitoring.stage == 'ended') and not
      (given(monitoring.after_construction) and given(structure.service_life) and monitoring.after_construction <
      structure.service_life)

  hazard_needs_lifelong_monitoring:
    title: {ru: Карст или оползни не исключены мероприятиями, en: No measures rule out the karst or landslides}
    let:
      karst_gone:
        title: {ru: карстовая опасность устранена мероприятиями, en: measures have removed the karst hazard}
        value: '''karst'' in site.eliminated_hazards and karst_is_treated()'
      landslide_gone:
        title: {ru: оползневая опасность устранена мероприятиями, en: measures have removed the landslide hazard}
        value: '''landslide'' in site.eliminated_hazards and ''landslide'' in site.protection'
    value: site.karst.hazard == 'dangerous' and not karst_gone or 'landslide' in site.hazards and not landslide_gone
    note:
      ru: >-
        Процесс считается исключённым, только если в проекте есть геотехнические противокарстовые или противооползневые
        мероприятия.
      en: >-
        A process counts as ruled out only if the design has geotechnical measures against the karst, or landslide
        protection.

volume: monitoring
clauses:
  - clause: 10.23
    title: {ru: Продолжительность мониторинга, en: How long monitoring lasts}
    checks:
      - id: stabilisation
        title:
          ru: К окончанию мониторинга осадка марки стабилизировалась
          en: The mark's settlement has stabilised when monitoring ends
        for: k in monitoring.marks
        let:
          start:
            title:
              ru: начало периода, по которому судят о стабилизации
              en: start of the period by which stabilisation is judged
            value: stabilisation_start(k)
          end:
            title: {ru: дата последнего цикла измерений, en: date of the last cycle}
            value: mark_last_date(k)
          period:
            title: {ru: отсчёты за период стабилизации, en: readings in the period of stabilisation}
            value: '[r for r in k.readings if r.date >= start]'
          final:
            title: {ru: отсчёты последнего цикла, en: readings of the last cycle}
            value: '[r for r in k.readings if r.date == end]'
          change:
            title:
              ru: наибольшее изменение осадки к последнему циклу
              en: greatest change of settlement up to the last cycle
            symbol: Δs
            value: max(abs(z.settlement - r.settlement) for z in final for r in period)
          rate:
            title:
              ru: наибольшая скорость осадки при осреднении не менее чем за год
              en: greatest rate of settlement, averaged over at least a year
            symbol: v
            value: max(abs(z.settlement - r.settlement) / max(end - r.date, 1 year) for z in final for r in period)
          steady:
            title:
              ru: изменения осадки не превышают многолетнего хода с учётом точности измерений
              en: the changes of settlement are within the long-term trend plus the accuracy
            value: >-
              all(abs(z.settlement - r.settlement) <= stable_settlement_rate() * (end - r.date) + monitoring.accuracy
              for z in final for r in period)
          dates:
            title: {ru: даты циклов измерений после окончания работ, en: dates of the cycles after completion}
            value: mark_dates(k)
          last_cycles:
            title: {ru: отсчёты заключительных циклов, en: readings of the closing cycles}
            value: '[r for r in k.readings if r.date >= dates[count(dates) - max(monitoring.stabilisation_cycles, 2)]]'
          settled:
            title:
              ru: в заключительных циклах осадка меняется в пределах точности измерений или многолетнего хода
              en: in the closing cycles the settlement changes within the accuracy or the long-term trend
            value: >-
              all(abs(z.settlement - r.settlement) <= monitoring.accuracy for z in final for r in last_cycles) or
              all(abs(z.settlement - r.settlement) <= stable_settlement_rate() * (end - r.date) for z in final for r in
              last_cycles)
        when: monitoring.stage == 'ended'
        valid:
          - holds: mark_record_is_long_enough(k)
            otherwise:
              ru: После окончания работ ряд измерений короче года или в нём меньше циклов, чем требует программа.
              en: Since the works ended, the record is under a year long or has fewer readings than the programme needs.
          - holds: mark_longest_gap(k) <= 0.5 year
            otherwise:
              ru: Между циклами измерений есть перерыв больше полугода.
              en: There is a gap of over half a year between readings.
          - holds: all(mark_last_date(other) - end <= 0.5 year for other in monitoring.marks)
            otherwise:
              ru: Измерения по марке прекращены более чем на полгода раньше, чем по другим.
              en: The readings of this mark stop over half a year before those of others.
          - holds: change <= monitoring.accuracy or rate > stable_settlement_rate() or steady
            otherwise:
              ru: В среднем за год скорость допустима, но в последних циклах осадка ускорилась.
              en: The rate over the year is acceptable, but the latest readings show it speeding up.
          - holds: >-
              change <= monitoring.accuracy or rate <= stable_settlement_rate() or monitoring.stabilisation_cycles < 2
              or not settled
            otherwise:
              ru: >-
                За число циклов, заданное программой, осадка стабильна, но они охватывают меньше года, а до них осадка
                росла.
              en: >-
                The settlement is steady over the programme’s number of readings, but they span under a year, and before
                them it was growing.
        require: change <= monitoring.accuracy or rate <= stable_settlement_rate()
        action:
          ru: продолжить наблюдения до стабилизации осадки
          en: go on monitoring until the settlement has stabilised
        note:
          ru: >-
            Достаточно любого из двух критериев. Длину ряда норма не задаёт. Чтобы учесть сезонность, берётся не менее
            года и не менее числа циклов по программе, с перерывами до полугода; иначе решает инженер. Последний отсчёт
            сравнивается с каждым за этот период, подъём — по модулю. Скорость 2 мм/год принимается только для Москвы.
            Отсчёты до окончания работ не учитываются: по п. 10.18 наблюдения захватывают начало эксплуатации.
          en: >-
            Either criterion suffices. The code sets no length of record. To cover the seasons we take at least a year
            and at least the programme's number of readings, with gaps of up to half a year; otherwise an engineer
            decides. The last reading is compared with each in that period, and heave counts by its size. The rate of 2
            mm a year is assumed for Moscow only. Readings before the works were completed do not count, since by 10.18
            monitoring runs into the first period of service.
      - id: neighbours
        title:
          ru: К окончанию мониторинга по каждому наблюдаемому зданию есть измерения
          en: When monitoring ends, each monitored building has readings
        basis: declared
        for: n in neighbours
        when: monitoring.stage == 'ended' and n.monitored
        require: count(marks_on_neighbour(n)) > 0
        action:
          ru: представить результаты измерений по маркам этого здания
          en: submit the readings of the marks on this building
      - id: criteria
        title:
          ru: Программа судит о стабилизации по нескольким циклам измерений
          en: The programme judges stabilisation from several readings
        basis: declared
        when: monitoring_is_required() or count(monitoring.parameters) > 0
        require: monitoring.stabilisation_cycles >= 2
        note:
          ru: Один цикл сравнить не с чем, поэтому их нужно хотя бы два.
          en: One reading has nothing to be compared with, so at least two are needed.
      - id: pore_pressure
        title:
          ru: Поровое давление измеряют, пока вес сооружения не исключит всплытие
          en: Pore pressure is read until the structure's weight rules out uplift
        let:
          head:
            title: {ru: напор над низом днища, en: head above the underside of the base slab}
            symbol: h_w
            value: structure.base_depth - min(mgsn207.basement_water_depths())
          V:
            title: {ru: расчётная сила всплытия, en: design uplift force}
            symbol: 'V_dst,d'
            value: design_uplift_force(head, structure.base_area, 0 kN, 1)
          stated:
            title:
              ru: вес сооружения, до достижения которого измеряют поровое давление
              en: weight of the structure until which pore pressure is measured
            symbol: {ru: G_м, en: G_m}
            value: monitoring.pore_pressure_until_weight
          weight:
            title:
              ru: вес сооружения к окончанию измерений, не более удерживающего
              en: weight of the structure when the readings end, at most the holding weight
            symbol: G
            value: min(stated, structure.holding_weight) if given(structure.holding_weight) else stated
          G:
            title:
              ru: расчётная удерживающая сила к окончанию измерений
              en: design holding force when the readings end
            symbol: 'G_stb,d'
            value: uplift.weight_factor * weight
          always_holds:
            title:
              ru: вес сооружения исключает всплытие на всех стадиях
              en: the weight prevents uplift at every stage
            value: >-
              given(uplift.stages) and count(uplift.stages) > 0 and given(structure.holding_weight) and
              uplift.weight_factor * min([structure.holding_weight] + [t.weight for t in uplift.stages]) >= V
          slab_floats:
            title:
              ru: вес одного днища не удерживает его от всплытия
              en: the base slab alone is too light to resist uplift
            value: >-
              given(structure.floor_depth) and uplift.weight_factor * 25 kN/m3 * (structure.base_depth -
              structure.floor_depth) * structure.base_area < V
        when: water_presses_on_base() and (not always_holds or slab_floats)
        valid:
          - holds: >-
              not always_holds or 'pore_pressure' in monitoring.parameters and (monitoring_is_lifelong() or
              given(monitoring.pore_pressure_until_weight) and G >= V)
            otherwise:
              ru: >-
                На заданных стадиях веса хватает, но одно днище (25 кН/м³ от пола до подошвы) всплыло бы при наивысшем
                уровне. Проверьте, не пропущены ли ранние стадии, на которых нужно измерять поровое давление.
              en: >-
                The weight holds at the listed stages, but the bare base slab (25 kN/m3 from floor to underside) would
                float at the highest level. Check for earlier stages, at which pore pressure must be read.
        require: >-
          'pore_pressure' in monitoring.parameters and (monitoring_is_lifelong() or G >= V)
        action:
          ru: измерять поровое давление до тех пор, пока вес сооружения не исключит всплытие
          en: measure the pore pressure until the weight of the structure rules out uplift
        note:
          ru: >-
            Сооружение не подвержено всплытию, если на каждой стадии его удерживает один вес. Вес с γf1 сравнивается с
            давлением воды при наивысшем уровне, умноженным на 1,1. Анкеры, сваи и дренаж не учитываются, так как в
            норме назван только вес. Он принимается не больше веса готового сооружения.
          en: >-
            A structure is not liable to uplift if its weight alone holds at every stage. The weight with γf1 is
            compared with 1.1 times the water pressure at the highest level. Anchors, piles and drains do not count, as
            the code names only weight. It is taken as no more than that of the finished structure.
      - id: lifelong
        title:
          ru: При неустранённой опасности карста или оползней мониторинг ведут весь срок эксплуатации
          en: Where karst or landslides are not ruled out, monitoring lasts the whole service life
        basis: declared
        let:
          doubtful:
            title:
              ru: площадка потенциально карстоопасна либо подвержена эрозии или движениям земной коры
              en: the site has a potential karst hazard, erosion or crustal movement
            value: site.karst.hazard == 'potential' or any(h in ['erosion', 'crustal_movement'] for h in site.hazards)
        when: hazard_needs_lifelong_monitoring() or doubtful
        valid:
          - holds: hazard_needs_lifelong_monitoring() or monitoring.whole_service_life
            otherwise:
              ru: >-
                Есть потенциальная карстовая опасность, эрозия или движения земной коры. Нужен ли из-за них мониторинг
                на весь срок эксплуатации, решает инженер.
              en: >-
                There is a potential karst hazard, erosion or crustal movement. An engineer must decide whether it calls
                for lifelong monitoring.
        require: monitoring_is_lifelong()
        action:
          ru: предусмотреть мониторинг на весь срок строительства и эксплуатации
          en: provide for monitoring throughout construction and service
      - id: other_parameters
        title:
          ru: К окончанию мониторинга стабилизировались и прочие параметры
          en: The other parameters have stabilised too when monitoring ends
        when: monitoring.stage == 'ended' and any(p != 'settlement' for p in monitoring.parameters)
        manual:
          ru: Перестали ли контролируемые параметры, помимо осадок, меняться больше чем на точность измерений?
          en: >-
            Have the monitored parameters other than settlement stopped changing by more than the accuracy of
            measurement?

  - clause: 10.24
    title: {ru: Нештатные ситуации, en: Emergencies}
    informative:
      ru: Разрешает менять методы, объём и частоту измерений в нештатной ситуации.
      en: It allows the methods, extent and frequency of readings to change in an emergency.

  - clause: 10.25
    title: {ru: Сообщение об отклонениях, en: Reporting departures}
    checks:
      - id: notice
        title: {ru: Надзор вовремя узнаёт об отклонениях, en: The supervisors hear of departures in time}
        when: monitoring_is_expected()
        manual:
          ru: >-
            Установлен ли порядок, по которому надзор вовремя узнаёт об отклонениях от проекта и прогноза и об опасных
            тенденциях?
          en: >-
            Is there a procedure that tells the supervisors in time of departures from the design and forecast, and of
            adverse trends?
