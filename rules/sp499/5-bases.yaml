volume: calculations
clauses:
  - clause: 5.1.1
    title: {ru: Типы карста по составу пород, en: Kinds of karst by rock}
    informative:
      ru: Классификация. По ней заполняют тип карста (site.karst.rock) и распознаются карстующиеся грунты.
      en: A classification. It gives the values of site.karst.rock and says which soils count as karstic.

  - clause: 5.1.2
    volume: survey
    title: {ru: Открытый и покрытый карст, en: Open and covered karst}
    checks:
      - id: judgement
        when: site.karst.cover == 'covered' and any(base_on_karst(f) for f in foundations)
        manual:
          ru: >-
            Карст указан как покрытый, но подошва фундамента лежит на карстующихся породах. Рассмотрен ли карст под этим
            фундаментом как открытый?
          en: >-
            The karst is stated to be covered, but a foundation's base lies on the karstic rock. Is the karst under that
            foundation treated as open?

  - clause: 5.1.3
    title: {ru: Опасность открытого карста, en: Hazard of open karst}
    informative:
      ru: Объясняет причины провалов при открытом карсте.
      en: Explains what causes sinkholes in open karst.

  - clause: 5.1.4
    title: {ru: Опасность покрытого карста, en: Hazard of covered karst}
    informative:
      ru: Объясняет причины провалов и оседаний в покрывающей толще.
      en: Explains what causes sinkholes and subsidence in the cover.

  - clause: 5.1.5
    title: {ru: Типы карстовых деформаций, en: Kinds of karst deformation}
    informative: {ru: Перечисляет виды деформаций поверхности., en: Lists the ways in which the surface deforms.}

  - clause: 5.1.6
    title: {ru: Параметры провалов и оседаний, en: Parameters of sinkholes and subsidence}
    informative:
      ru: 'Называет величины, которыми описывают провалы и оседания.'
      en: Names the quantities that describe sinkholes and subsidence.

  - clause: 5.1.7
    title: {ru: Подземные проявления карста, en: Underground signs of karst}
    informative:
      ru: Поясняет происхождение пустот и зон разуплотнения.
      en: Explains where voids and loosened zones come from.

  - clause: 5.1.8
    volume: structures
    title: {ru: Что учитывают при проектировании оснований, en: What the design of the ground allows for}
    checks:
      - id: judgement
        manual:
          ru: >-
            Отражены ли в проекте основания тип и формы карста, устойчивость при его развитии, геология и подземные
            воды, пустоты, разуплотнённые и специфические грунты, слабая кровля пород и заполнитель полостей, возможная
            активизация карста и соседние здания?
          en: >-
            Does the design allow for the kind and forms of the karst, stability as it develops, the geology and
            groundwater, voids and loosened or special soils, the weak top of the rock and the fill of its cavities,
            renewed karst activity and the neighbouring buildings?

  - clause: 5.2.1
    title: {ru: Карст как особое воздействие, en: Karst as a special action}
    checks:
      - id: judgement
        manual:
          ru: >-
            Введено ли карстовое воздействие в расчёты основания, фундаментов и конструкций как особая нагрузка (СП
            20.13330, п. 5.6)?
          en: Do the analyses of the ground, foundations and structure take karst as a special load (SP 20.13330, 5.6)?

  - clause: 5.2.2
    title: {ru: Коэффициент надёжности по нагрузке, en: Load factor}
    checks:
      - id: load_factor
        title:
          ru: Коэффициент надёжности по нагрузке в особом сочетании не меньше единицы
          en: The load factor in the special combination is at least 1
        require: karst_design.load_factor >= 1
        action:
          ru: повысить коэффициент до требуемого значения и повторить расчёт
          en: raise the factor to the required value, and repeat the calculation
        note:
          ru: Норма задаёт ровно единицу. Большее значение идёт в запас и принимается.
          en: The code sets exactly 1. A larger factor is on the safe side and passes.

  - clause: 5.2.3
    title: {ru: Коэффициенты сочетаний, en: Combination factors}
    checks:
      - id: judgement
        manual:
          ru: Взяты ли коэффициенты сочетаний длительных и кратковременных нагрузок из раздела 6 СП 20.13330?
          en: Are the combination factors of the long-term and short-term loads taken from section 6 of SP 20.13330?

  - clause: 5.2.4
    title: {ru: Коэффициент надёжности по ответственности, en: Importance factor}
    checks:
      - id: importance_factor
        title:
          ru: 'Коэффициент надёжности по ответственности не меньше 1,0 для КС-2 и 1,1 для КС-3'
          en: The importance factor is at least 1.0 for KS-2 and 1.1 for KS-3
        when: structure.consequence_class in ['KS-2', 'KS-3']
        require: >-
          karst_design.importance_factor >= 1.0 if structure.consequence_class == 'KS-2'
          else (karst_design.importance_factor >= 1.1
          or karst_design.importance_factor_set_by_brief and karst_design.importance_factor >= 1.0)
        action:
          ru: повысить коэффициент до требуемого значения и повторить расчёт
          en: raise the factor to the required value, and repeat the calculation
        note:
          ru: >-
            Большее значение идёт в запас и принимается. Задание или СТУ могут отменить повышение для КС-3,
            но значение ниже 1,0, то есть ниже, чем для КС-2, не принимается.
          en: >-
            A larger factor is on the safe side and passes. The brief or special conditions may waive the increase for
            KS-3, but a factor below the 1.0 of KS-2 does not pass.
      - id: brief
        when: structure.consequence_class == 'KS-3' and karst_design.importance_factor_set_by_brief
        manual:
          ru: Не ниже ли принятый коэффициент по ответственности того, что записан в задании или СТУ?
          en: Is the importance factor used at least the one written in the brief or the special conditions?

  - clause: 5.3.1
    title: {ru: Расчёт параметров карстовых деформаций, en: Calculating the karst deformation}
    checks:
      - id: judgement
        manual:
          ru: >-
            Учитывает ли расчёт карстовых деформаций конструкцию и нагрузки сооружения, а также изменения грунтов и
            подземных вод за срок службы?
          en: >-
            Does the calculation of the karst deformation allow for the structure and its loads, and for changes in the
            ground and groundwater over the service life?

  - clause: 5.3.2
    title: {ru: Критический размер и положение полости, en: Critical size and position of the cavity}
    checks:
      - id: judgement
        manual:
          ru: >-
            Найден ли критический размер полости, следует ли из него принятый тип деформации (провал или оседание), и
            помещена ли полость в самое невыгодное место разреза?
          en: >-
            Is the critical size of the cavity found, does the adopted deformation (sinkhole or subsidence) follow from
            it, and is the cavity placed at the worst point of the section?

  - clause: 5.3.3
    volume: survey
    title: {ru: Ширина карстовой полости, en: Width of the cavity}
    checks:
      - id: cavity_width
        title:
          ru: 'Расчётная полость не меньше той, что может образоваться за срок службы'
          en: The design cavity is at least as wide as one can grow in the service life
        let:
          assumed:
            title: {ru: начальный размер полости не измерен, en: the initial size of the cavity was not measured}
            value: not given(site.karst.initial_cavity) or no_cavity_measured()
          drilled:
            title:
              ru: наибольшая суммарная высота полостей в скважине
              en: greatest total height of cavities in a borehole
            symbol: {ru: 'h_пол,max', en: 'h_cav,max'}
            value: >-
              max([0 m] + [b.cavity_height for b in boreholes if given(b.cavity_height)]) if given(boreholes) and
              count(boreholes) > 0 else 0 m
        valid:
          - holds: >-
              not assumed or drilled <= 1.5 m or karst_design.cavity_width < site_cavity_width()
              or karst_design.cavity_width >= cavity_width(drilled, site.karst.dissolution_rate, structure.service_life)
            otherwise:
              ru: >-
                Начальный размер полости не указан, а в скважине вскрыто более 1,5 м полостей. Принимать 1,5 м можно
                только без данных бурения; укажите размер по ним
              en: >-
                No initial cavity is given, yet a borehole met over 1.5 m of cavities. The 1.5 m is only for want of
                drilling data; give the size that they show
        require: karst_design.cavity_width >= site_cavity_width()
        action:
          ru: принять расчётную ширину полости не меньше прогнозной и повторить основанные на ней расчёты
          en: adopt a design cavity no narrower than the predicted one, and repeat the calculations that rest on it
      - id: initial_cavity
        when: given(site.karst.initial_cavity)
        manual:
          ru: >-
            Подтверждён ли начальный размер полости бурением (замеры, провалы инструмента), геофизикой или архивом? Без
            таких данных рекомендуется не менее 1,5 м.
          en: >-
            Is the initial size of the cavity supported by drilling (measurements, tool drops), geophysics or records?
            Without such data at least 1.5 m is advised.
