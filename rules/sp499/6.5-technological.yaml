formulas:
  water_pipe:
    title: {ru: Трубопровод водонесущий, en: The pipe carries water}
    parameters:
      p: {item: pipelines}
    value: p.medium in ['water', 'sewage', 'heat']
    note:
      ru: >-
        Раздел 6.5 защищает основание от утечек воды. Он применён к водопроводу, канализации и теплосетям, но не к газу
        и иным неводным средам.
      en: >-
        Section 6.5 guards the ground against leaking water. It is applied to water, sewer and heating pipes, and not to
        gas or other non-water pipes.

  pipe_is_left_as_it_is:
    title: {ru: Существующий трубопровод не перекладывается, en: An existing pipe that is not relaid}
    parameters:
      p: {item: pipelines}
    value: given(p.existing) and p.existing and not (given(p.relaid) and p.relaid)
    note:
      ru: >-
        Пункты 6.5.3–6.5.8 отнесены к сетям, которые проект прокладывает или перекладывает. Сеть, не отмеченная как
        существующая, считается новой. О прочих задаётся вопрос по п. 6.5.2.
      en: >-
        Clauses 6.5.3 to 6.5.8 are applied to the pipes that the design lays or relays. A pipe not marked as existing
        counts as new. The others raise a question under 6.5.2.

  buried_water_pipe:
    title: {ru: Проектируемый подземный водонесущий трубопровод, en: A buried water pipe that the design lays}
    parameters:
      p: {item: pipelines}
    value: water_pipe(p) and p.laying == 'buried' and not pipe_is_left_as_it_is(p)
    note:
      ru: Наземные трубопроводы освобождены от дополнительных мероприятий пунктом 6.5.4.
      en: Clause 6.5.4 exempts pipes above ground from further measures.

volume: utilities
clauses:
  - clause: 6.5.1
    title: {ru: Состав технологических мероприятий, en: What technological measures include}
    checks:
      - id: contents
        title:
          ru: Оборудование и коммуникации надёжны и находятся под контролем
          en: Equipment and pipework are reliable and watched
        when: "'technological' in karst_design.measures"
        manual:
          ru: >-
            Предусмотрены ли повышение надёжности и дублирование оборудования и коммуникаций, контроль давления и
            утечек, быстрое отключение аварийных участков?
          en: >-
            Does the design make equipment and pipework more reliable, duplicate them, watch pressure and leaks, and let
            a failed section be shut off in time?

  - clause: 6.5.2
    title: {ru: Цель повышения надёжности сетей, en: Why pipes are made more reliable}
    checks:
      - id: existing
        title:
          ru: Долгие незамеченные утечки из существующих сетей исключены
          en: Existing pipes cannot leak for long unnoticed
        for: p in pipelines
        when: water_pipe(p) and pipe_is_left_as_it_is(p)
        manual:
          ru: >-
            Сеть существующая и по проекту не перекладывается (relaid), поэтому по пп. 6.5.3–6.5.8 не проверена.
            Исключены ли долгие незамеченные утечки из неё в основание, а на опасной территории — нужен ли её мониторинг
            по п. 6.5.8?
          en: >-
            The pipe exists and is not marked as relaid, so it is not checked under 6.5.3 to 6.5.8. Are long, unnoticed
            leaks from it into the ground ruled out, and on a dangerous site does it need the monitoring of 6.5.8?

  - clause: 6.5.3
    title: {ru: Подземные водонесущие коммуникации, en: Buried water pipes}
    checks:
      - id: reliability
        title:
          ru: Подземные сети надёжны при карстовых деформациях и доступны для ремонта
          en: Buried pipes withstand karst deformations and can be repaired
        when: any(buried_water_pipe(p) for p in pipelines)
        manual:
          ru: >-
            Сохраняют ли подземные водонесущие сети прочность и устойчивость при карстовых деформациях, и можно ли
            вовремя найти и устранить утечку?
          en: >-
            Do the buried water pipes stay strong and stable under karst deformations, and can a leak be found and
            stopped in time?

  - clause: 6.5.4
    title: {ru: Наземные трубопроводы, en: Pipes above ground}
    checks:
      - id: upkeep
        title:
          ru: Наземные трубопроводы постоянно контролируют и вовремя ремонтируют
          en: Pipes above ground are watched constantly and repaired in time
        when: any(water_pipe(p) and p.laying == 'above_ground' and not pipe_is_left_as_it_is(p) for p in pipelines)
        manual:
          ru: Предусмотрены ли постоянный контроль трасс наземных трубопроводов и их своевременный ремонт?
          en: Does the design provide for constant watch over the pipes above ground, and for their timely repair?

  - clause: 6.5.5
    title: {ru: Конструкция напорных сетей, en: Construction of pressure pipes}
    checks:
      - id: protection
        title:
          ru: Напорная сеть выполнена из труб повышенной прочности либо в футляре или лотке
          en: A pressure pipe is of high strength, or lies in a casing or tray
        basis: declared
        for: p in pipelines
        when: buried_water_pipe(p) and p.flow == 'pressure'
        require: p.protection != 'none'
        finding: {ru: Защита трубопровода не предусмотрена, en: The pipeline has no protection}
        action:
          ru: применить трубы повышенной прочности либо проложить сеть в футляре или лотке
          en: use stronger pipes, or lay the line in a casing or a channel
      - id: sinkhole
        title:
          ru: Напорная труба рассчитана на провал расчётного диаметра
          en: A pressure pipe is designed for a sinkhole of the design diameter
        for: p in pipelines
        when: buried_water_pipe(p) and p.flow == 'pressure'
        require: p.sinkhole_diameter >= karst_design.sinkhole_diameter
        action:
          ru: рассчитать трубу на провал расчётного диаметра
          en: design the pipe for a sinkhole of the design diameter
      - id: justification
        title:
          ru: Надёжность конструкции напорных труб обоснована в проекте
          en: The design justifies the reliability of the pressure pipes
        basis: declared
        when: any(buried_water_pipe(p) and p.flow == 'pressure' for p in pipelines)
        require: "'pipe_reliability' in documents"

  - clause: 6.5.6
    title: {ru: Контроль утечек из напорных сетей, en: Finding leaks from pressure pipes}
    checks:
      - id: leak_control
        title:
          ru: Напорная сеть идёт в коллекторе, в футлярах с выходом в колодцы или имеет активную защиту от протечек
          en: A pressure pipe runs in a gallery or in casings led into wells, or has active leak protection
        basis: declared
        for: p in pipelines
        when: buried_water_pipe(p) and p.flow == 'pressure'
        require: >-
          'gallery' in p.leak_control or 'casing_to_wells' in p.leak_control or 'active_system' in p.leak_control
        action: {ru: предусмотреть одно из этих средств контроля утечек, en: provide one of these means of leak control}
        note:
          ru: Один лишь контроль давления активной системой защиты не считается.
          en: Pressure monitoring alone is not counted as an active protection system.
      - id: repair
        title: {ru: Напорные сети можно своевременно ремонтировать, en: Pressure pipes can be repaired in time}
        when: any(buried_water_pipe(p) and p.flow == 'pressure' for p in pipelines)
        manual:
          ru: Обеспечен ли доступ к напорным трубопроводам для своевременного ремонта?
          en: Can the pressure pipes be reached for timely repair?
        same_as: sp499:6.5.3/reliability

  - clause: 6.5.7
    title: {ru: Безнапорные сети, en: Gravity pipes}
    checks:
      - id: protection
        title:
          ru: Безнапорная сеть выполнена из труб повышенной надёжности либо в лотке или футляре
          en: A gravity pipe is of higher reliability, or lies in a tray or casing
        basis: declared
        for: p in pipelines
        when: buried_water_pipe(p) and p.flow != 'pressure'
        require: p.protection != 'none'
        finding: {ru: Защита трубопровода не предусмотрена, en: The pipeline has no protection}
        action:
          ru: применить трубы повышенной надёжности либо проложить сеть в лотке или футляре
          en: use more reliable pipes, or lay the line in a channel or a casing
        note:
          ru: Меры, которыми разрешено ограничиться, считаются обязательным минимумом. Футляр не хуже лотка.
          en: The measures that are allowed to suffice are taken as a binding minimum. A casing is as good as a tray.
      - id: casing
        title:
          ru: Подземная самотёчная сеть выполнена в футляре или из труб повышенной прочности
          en: A buried gravity pipe lies in a casing or is of high strength
        level: should
        basis: declared
        for: p in pipelines
        when: buried_water_pipe(p) and p.flow != 'pressure'
        require: p.protection in ['casing', 'high_strength']
        action:
          ru: проложить сеть в футляре или применить трубы повышенной прочности
          en: lay the line in a casing, or use stronger pipes
      - id: joints
        title: {ru: Стыки безнапорных труб герметичны и надёжны, en: The joints of gravity pipes are tight and reliable}
        when: any(buried_water_pipe(p) and p.flow != 'pressure' for p in pipelines)
        manual:
          ru: Обеспечивает ли конструкция стыков безнапорных труб герметичность и надёжность соединений?
          en: Are the joints of the gravity pipes detailed to stay tight and sound?

  - clause: 6.5.8
    title: {ru: Мониторинг сетей на опасных территориях, en: Monitoring of pipes on dangerous sites}
    checks:
      - id: active_monitoring
        title:
          ru: Для напорной сети предусмотрен активный мониторинг протечек
          en: A pressure pipe is actively monitored for leaks
        basis: declared
        for: p in pipelines
        when: site.karst.hazard == 'dangerous' and buried_water_pipe(p) and p.flow == 'pressure'
        require: "'pressure_monitoring' in p.leak_control or 'active_system' in p.leak_control"
        note:
          ru: >-
            Активный мониторинг обязателен, а его способ лишь рекомендован. Коллектор и футляры сами по себе
            мониторингом не считаются.
          en: >-
            Active monitoring binds, and only its method is advised. A gallery or casings alone are not counted as
            monitoring.
      - id: pressure
        title:
          ru: Давление в напорной сети контролируют непрерывно
          en: The pressure in a pressure pipe is monitored continuously
        level: should
        basis: declared
        for: p in pipelines
        when: site.karst.hazard == 'dangerous' and buried_water_pipe(p) and p.flow == 'pressure'
        require: "'pressure_monitoring' in p.leak_control"
      - id: inspection
        title:
          ru: Самотёчную сеть периодического действия осматривают изнутри не реже двух раз в год
          en: A gravity pipe in periodic use is inspected inside at least twice a year
        for: p in pipelines
        when: site.karst.hazard == 'dangerous' and buried_water_pipe(p) and p.flow == 'gravity_periodic'
        require: p.inspections_per_year >= 2
      - id: control_well
        title:
          ru: Самотёчная сеть постоянного действия имеет контрольный колодец с уровнемером
          en: A gravity pipe in constant use has a control well with a level gauge
        basis: declared
        for: p in pipelines
        when: site.karst.hazard == 'dangerous' and buried_water_pipe(p) and p.flow == 'gravity_constant'
        require: "'control_well' in p.leak_control"
        note:
          ru: >-
            Уровнемеры в обычных колодцах лишь допускаются, а контрольный колодец для утечек из лотков считается
            обязательным.
          en: >-
            Level gauges in the ordinary wells are optional, while the control well for leaks from the trays is taken to
            bind.
