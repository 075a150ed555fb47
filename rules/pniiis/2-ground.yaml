# Section 2: the ground conditions, and how stable the land is.
formulas:
  sinkhole_rate:
    source: п. 2.07
    title: {ru: Среднегодовое число провалов на единицу площади, en: Sinkholes for each unit of area in a year}
    symbol: P
    parameters:
      n: {type: integer, min: 0, title: {ru: число провалов, en: number of sinkholes}}
      S: {unit: km2, above: 0, title: {ru: площадь учёта, en: area of the record}}
      t: {unit: year, above: 0, title: {ru: срок учёта, en: time of the record}}
    value: n / (S * t)
    unit: 1/km2/year

  sinkhole_interval:
    source: п. 2.07
    title: {ru: Средний промежуток между провалами на 1 км², en: Mean time between sinkholes on 1 km2}
    symbol: {ru: T_п, en: T_s}
    parameters:
      P: {unit: 1/km2/year, above: 0, title: {ru: среднегодовое число провалов, en: sinkhole rate}}
    value: 1 / (P * 1 km2)
    unit: year

  affected_share:
    source: п. 2.08
    title: {ru: Среднегодовая поражаемость территории провалами, en: Share of the land that sinkholes take in a year}
    symbol: B
    parameters:
      F: {symbol: Σs, unit: m2, min: 0, title: {ru: суммарная площадь провалов, en: total area of the sinkholes}}
      S: {unit: km2, above: 0, title: {ru: площадь учёта, en: area of the record}}
      t: {unit: year, above: 0, title: {ru: срок учёта, en: time of the record}}
    value: F / (S * t)
    unit: '%/year'

  recorded_affected_share:
    title: {ru: Поражаемость территории по данным учёта, en: Affected share of the land from the record}
    symbol: {ru: B_уч, en: B_rec}
    valid:
      - holds: count(site.karst.record.diameters) == recorded_count()
        otherwise: {ru: Диаметры даны не для всех учтённых провалов., en: Not every recorded sinkhole has a diameter.}
    value: >-
      affected_share(sum(pi * d^2 / 4 for d in site.karst.record.diameters), site.karst.record.area,
      site.karst.record.period)
    unit: '%/year'
    note: {ru: Провалы считаются круглыми в плане., en: Sinkholes are taken as round in plan.}

tables:
  stability_category:
    source: п. 2.09
    title: {ru: Категория устойчивости территории, en: Stability category of the land}
    arguments:
      P: {unit: 1/km2/year, title: {ru: среднегодовое число провалов, en: sinkhole rate}}
    result: {like: site.karst.stability_category}
    rows:
      - [0 <= x < 0.01, V]
      - [0.01 <= x < 0.05, IV]
      - [0.05 <= x < 0.1, III]
      - [0.1 <= x < 1, II]
      - [x >= 1, I]
    note:
      ru: >-
        Граничное значение отнесено к менее устойчивой категории, как в таблицах 1 и 2. Категория VI (провалы
        исключены) по числу провалов не определяется.
      en: >-
        A value on an edge goes to the less stable category, as in tables 1 and 2. Category VI, where sinkholes are
        ruled out, does not follow from a rate.

  category_number:
    title: {ru: Номер категории устойчивости, en: Number of the stability category}
    symbol: {ru: №_кат, en: №_cat}
    arguments:
      category: {like: site.karst.stability_category}
    result: {type: integer}
    rows: [[I, 1], [II, 2], [III, 3], [IV, 4], [V, 5], [VI, 6]]

volume: survey
clauses:
  - clause: 2.01
    title: {ru: Что учитывают в проекте, en: What a design allows for}
    informative:
      ru: Перечень факторов, требования к которым проверяются в пп. 2.03–2.14 и 2.26.
      en: Lists the factors whose requirements are checked under 2.03 to 2.14 and 2.26.

  - clause: 2.02
    title: {ru: Типы карстовых деформаций, en: Types of karst deformation}
    informative: {ru: Называет типы деформаций земной поверхности., en: Names the types of deformation of the surface.}

  - clause: 2.03
    title: {ru: Происхождение провалов, en: Origin of sinkholes}
    checks:
      - id: origin
        title:
          ru: Защита выбрана с учётом происхождения провалов
          en: The protection suits the origin of the sinkholes
        when: count(karst_design.measures) > 0
        manual:
          ru: >-
            Установлено ли, чем вызваны провалы (обрушением кровли полостей, суффозией или тем и другим), и отвечает ли
            этому защита?
          en: >-
            Is it known whether the sinkholes come from roof collapse, suffosion or both, and does the protection suit
            that?

  - clause: 2.04
    title: {ru: Как образуется провал, en: How a sinkhole forms}
    informative:
      ru: Описывает ход провала и его предвестники.
      en: Describes the course of a collapse and its warning signs.

  - clause: 2.05
    title: {ru: Размеры провалов, en: Sizes of sinkholes}
    informative:
      ru: Приводит наблюдавшиеся размеры провалов и ослабленных зон вокруг них.
      en: Gives the observed sizes of sinkholes and of the weakened ground around them.

  - clause: 2.06
    title: {ru: Показатели устойчивости, en: Measures of stability}
    informative:
      ru: Вводит два показателя, которые вычисляются в пп. 2.07 и 2.08.
      en: Introduces the two measures that 2.07 and 2.08 work out.

  - clause: 2.07
    title: {ru: Среднегодовое число провалов, en: Sinkhole rate}
    checks:
      - id: rate
        title:
          ru: Принятое число провалов не ниже, чем по данным учёта
          en: The declared sinkhole rate is no lower than the record gives
        when: has_record() and given(site.karst.sinkhole_rate)
        require: site.karst.sinkhole_rate >= recorded_rate()
        action:
          ru: принять значение не ниже полученного по данным учёта провалов
          en: adopt a value no lower than the record of sinkholes gives
        show:
          interval:
            title: {ru: Средний промежуток между провалами на 1 км², en: Mean time between sinkholes on 1 km2}
            symbol: {ru: T_п, en: T_s}
            when: recorded_count() > 0
            value: sinkhole_interval(recorded_rate())
        note:
          ru: Округление вниз тоже считается занижением. Остальные проверки принимают большее из двух значений.
          en: Rounding down counts as too low. The other checks use the greater of the two rates.
      - id: short_record
        title:
          ru: Отсутствие провалов за срок учёта показательно
          en: A record with no sinkholes is long enough to mean something
        when: >-
          has_record() and recorded_count() == 0 and site.karst.record.area * site.karst.record.period <= 100 km2 * 1
          year
        manual:
          ru: >-
            Провалов не учтено, но при такой площади и сроке даже один провал дал бы категорию хуже V. Подтверждена
            ли устойчивость территории другими данными?
          en: >-
            No sinkhole is recorded, but over so small an area and time even one would give a category worse than V.
            Do other data confirm that the land is stable?
        note:
          ru: В источнике этого вопроса нет; он следует из границы 0,01 в п. 2.09.
          en: The source does not ask this; it follows from the edge of 0.01 in 2.09.

  - clause: 2.08
    title: {ru: Поражаемость территории, en: Affected share of the land}
    checks:
      - id: affected_share
        title:
          ru: 'Принятая поражаемость не ниже, чем по данным учёта'
          en: The declared affected share is no lower than the record gives
        when: has_record() and given(site.karst.affected_share)
        require: site.karst.affected_share >= recorded_affected_share()
        action:
          ru: принять значение не ниже полученного по данным учёта провалов
          en: adopt a value no lower than the record of sinkholes gives

  - clause: 2.09
    title: {ru: Категории устойчивости, en: Stability categories}
    checks:
      - id: category
        title:
          ru: Принятая категория устойчивости не лучше, чем следует из числа провалов
          en: The declared stability category is no better than the sinkhole rate gives
        when: given(site.karst.stability_category)
        let:
          declared:
            title:
              ru: номер категории устойчивости, принятой в проекте
              en: number of the stability category in the design
            symbol: {ru: №_пр, en: №_d}
            value: category_number(site.karst.stability_category)
          found:
            title:
              ru: номер категории устойчивости по числу провалов
              en: number of the stability category by the sinkhole rate
            symbol: {ru: №_выч, en: №_calc}
            value: category_number(site_category())
        valid:
          - holds: declared >= found
            otherwise:
              ru: >-
                Изыскания дают худшую категорию, чем число провалов, по которому выполнены остальные проверки.
                Укажите число провалов, отвечающее этой категории.
              en: >-
                The survey gives a worse category than the sinkhole rate on which the other checks rest. State a rate
                that fits that category.
        require: declared <= found
        action:
          ru: принять категорию устойчивости по числу провалов и пересмотреть зависящие от неё решения
          en: take the stability category from the rate of sinkholes, and review what depends on it
        show:
          rate:
            symbol: {ru: P_пл, en: P_site}
            title: {ru: Среднегодовое число провалов, en: Sinkhole rate}
            value: site_rate()

  - clause: 2.10
    volume: calculations
    title: {ru: Распределение провалов по размерам, en: Distribution of sinkhole sizes}
    checks:
      - id: curves
        title:
          ru: Вероятные размеры провалов определены по графикам распределения
          en: The likely sizes of sinkholes come from distribution curves
        basis: declared
        when: site_rate() > 0
        require: "'sinkhole_size_curves' in documents"
      - id: design_diameter
        title:
          ru: Конструкции рассчитаны на провал, вероятный для этой территории
          en: The structure is designed for a sinkhole that is likely on this land
        let:
          D:
            title: {ru: расчётный диаметр провала по проекту, en: design diameter of the sinkhole}
            symbol: {ru: D_пр, en: D_d}
            value: karst_design.sinkhole_diameter
          recorded:
            title: {ru: указаны диаметры учтённых провалов, en: diameters of recorded sinkholes are given}
            value: given(site.karst.record.diameters) and count(site.karst.record.diameters) > 0
        when: given(karst_design.sinkhole_diameter) and designed_to_span() and site_rate() > 0
        valid:
          - holds: D == 0 or not recorded or D >= mean(site.karst.record.diameters)
            otherwise:
              ru: >-
                Расчётный провал меньше среднего из учтённых, а конструкции проверены только на него. Обоснуйте его
                графиком распределения или увеличьте.
              en: >-
                The design sinkhole is narrower than the mean recorded one, and the structure is checked for it alone.
                Justify it by the distribution curve, or widen it.
          - holds: D == 0 or not given(karst_design.model.diameter) or D >= karst_design.model.diameter
            otherwise:
              ru: Расчётный провал меньше полученного в численной модели проекта. Согласуйте эти значения.
              en: The design sinkhole is narrower than that of the design's own numerical model. Reconcile the two.
        require: D > 0 m
        finding:
          ru: >-
            Провал в проекте не учтён: его расчётный диаметр принят равным нулю
          en: >-
            The design allows for no sinkhole: its design diameter is zero
        action:
          ru: назначить расчётный диаметр провала и рассчитать на него конструкции
          en: adopt a design sinkhole diameter, and design the structure for it
        note:
          ru: >-
            Конструктивная защита (п. 5.11, приложение 2) предполагает провал, поэтому нулевой диаметр на территории с
            провалами не принимается. Обеспеченности источник не задаёт; сравнение со средним диаметром наше.
          en: >-
            Structural protection (5.11, appendix 2) presumes a sinkhole, so a diameter of zero is refused on land that
            has them. The source sets no percentile; the comparison with the mean diameter is ours.
      - id: design_size
        title:
          ru: Расчётный диаметр провала согласуется с данными учёта
          en: The design diameter of the sinkhole agrees with the record
        let:
          D:
            title: {ru: расчётный диаметр провала по проекту, en: design diameter of the sinkhole}
            symbol: {ru: D_пр, en: D_d}
            value: karst_design.sinkhole_diameter
          exceeded:
            title:
              ru: среди учтённых провалов есть крупнее расчётного
              en: a recorded sinkhole is larger than the design one
            value: given(site.karst.record.diameters) and any(d > D for d in site.karst.record.diameters)
        when: given(karst_design.sinkhole_diameter) and (exceeded or D == 0 and site_rate() > 0)
        manual:
          ru: >-
            На территории бывают провалы крупнее расчётного, а фундаменты проверены только на расчётный. Обоснован ли
            он графиком распределения?
          en: >-
            The district has sinkholes wider than the design one, for which alone the foundations are checked. Does
            the distribution curve justify it?

  - clause: 2.11
    volume: structures
    title: {ru: Постепенные оседания, en: Gradual subsidence}
    checks:
      - id: subsidence
        title:
          ru: Для особо ответственного объекта учтены постепенные оседания
          en: A critical structure allows for gradual subsidence
        when: unique_civil() or industrial() and importance() == 'critical'
        manual:
          ru: Чувствителен ли объект к осадкам, и если да, учтены ли постепенные оседания поверхности?
          en: Is the structure sensitive to settlement, and if so does the design allow for gradual subsidence?
        note:
          ru: Оседания в соляном карсте проверяются в пп. 4.06 и 5.05.
          en: Subsidence over salt is checked under 4.06 and 5.05.

  - clause: 2.12
    title: {ru: Коррозия поверхности, en: Corrosion of the surface}
    informative: {ru: 'Отмечает, что её учитывают редко.', en: Notes that it seldom matters.}

  - clause: 2.13
    volume: calculations
    title: {ru: Несущая способность закарстованного основания, en: Bearing capacity of karstic ground}
    checks:
      - id: bearing
        title:
          ru: Учтены слабое заполнение карстовых форм и ослабление пород
          en: Weak infill and weakened rock are allowed for
        manual:
          ru: >-
            Учтены ли поверхностные и погребённые воронки со слабым заполнением? Если нагрузка доходит до
            закарстованных пород, оценена ли их несущая способность с учётом трещин, выщелоченных зон и пустот?
          en: >-
            Are open and buried sinkholes with weak infill allowed for? If the load reaches the karstic rock, is its
            capacity assessed with its fissures, leached zones and voids?

  - clause: 2.14
    volume: utilities
    title: {ru: Гидрогеологические особенности, en: Features of the groundwater}
    checks:
      - id: water
        title:
          ru: Учтена неоднородная и высокая проницаемость пород
          en: The uneven and high permeability of the rock is allowed for
        manual:
          ru: >-
            Учтены ли особенности стока и проницаемости карстующихся пород в решениях по водоёмам, сетям, дренажу и
            водоотливу?
          en: Do the ponds, water services, drains and dewatering allow for the flow and permeability of karstic rock?

  - clause: 2.15
    title: {ru: От чего зависят условия строительства, en: What the conditions depend on}
    informative: {ru: Вводит классификации карста., en: Introduces the classifications of karst.}

  - clause: 2.16
    title: {ru: Типы карста по составу пород, en: Types of karst by rock}
    informative: {ru: Перечисляет литологические типы карста., en: Lists the types of karst by rock.}

  - clause: 2.17
    title: {ru: Карбонатный карст, en: Carbonate karst}
    checks:
      - id: sinkholes
        title: {ru: В карбонатном карсте учтена возможность провалов, en: Sinkholes are allowed for in carbonate karst}
        when: site.karst.rock == 'carbonate' and site_rate() == 0
        manual:
          ru: Число провалов принято нулевым. Обосновано ли это, если и в карбонатном карсте провалы редки, но возможны?
          en: >-
            The sinkhole rate is taken as zero. Is that justified, when sinkholes in carbonate karst are rare but
            possible?

  - clause: 2.18
    title: {ru: Меловой карст, en: Karst in chalk}
    informative: {ru: Описывает свойства мела и карста в нём., en: Describes chalk and its karst.}

  - clause: 2.19
    volume: planning
    title: {ru: Гипсовый карст, en: Karst in gypsum}
    checks:
      - id: site
        title:
          ru: Площадка на гипсах выбрана по тщательным изысканиям
          en: A site on gypsum is chosen from a thorough survey
        when: site.karst.rock == 'sulfate'
        manual:
          ru: Учтено ли при выборе площадки, что монолитный гипс в скважинах не исключает полостей рядом с ними?
          en: Does the choice of site allow that sound gypsum in the boreholes does not rule out cavities beside them?

  - clause: 2.20
    volume: planning
    title: {ru: Соляной карст, en: Karst in salt}
    checks:
      - id: site
        title:
          ru: Объект вынесен за пределы опасных участков соляного карста
          en: The structure stands clear of dangerous salt karst
        level: should
        when: salt_karst()
        manual:
          ru: Находится ли объект вне участков активного соляного карста, с учётом будущей добычи соли?
          en: Does the structure stand clear of active salt karst, with future salt mining allowed for?

  - clause: 2.21
    title: {ru: Типы карста по залеганию, en: Types of karst by position}
    informative:
      ru: Делит карст по наличию покрова и по отношению к подземным водам.
      en: Classes karst by its cover and by the groundwater.

  - clause: 2.22
    title: {ru: Открытый карст, en: Open karst}
    informative:
      ru: Описывает условия строительства на открытом карсте.
      en: Describes building conditions on open karst.

  - clause: 2.23
    title: {ru: Карст под водоупорным покровом, en: Karst under an impervious cover}
    informative:
      ru: Описывает условия строительства при таком покрове.
      en: Describes building conditions over such a cover.

  - clause: 2.24
    title: {ru: Карст под водопроницаемым покровом, en: Karst under a pervious cover}
    informative:
      ru: 'Поясняет, почему здесь трудно исключить провалы.'
      en: Explains why sinkholes are hard to rule out here.

  - clause: 2.25
    title: {ru: Мощность и прочность покрова, en: Thickness and strength of the cover}
    checks:
      - id: cover
        title:
          ru: Учтены проницаемость, мощность и прочность покрывающей толщи
          en: The permeability, thickness and strength of the cover are allowed for
        when: site.karst.cover == 'covered'
        manual:
          ru: >-
            Учтены ли в оценке устойчивости проницаемость, мощность и прочность покрова и то, что под мощным рыхлым
            покровом оценка менее точна?
          en: >-
            Does the assessment allow for the permeability, thickness and strength of the cover, and for being less
            certain under a thick loose one?

  - clause: 2.26
    volume: protection
    title: {ru: Техногенная активизация карста, en: Karst quickened by human activity}
    checks:
      - id: activation
        title: {ru: Учтена возможная активизация карста, en: A possible quickening of the karst is allowed for}
        manual:
          ru: >-
            Учтено ли, что изменение потоков и агрессивности подземных вод и динамические нагрузки могут сделать провалы
            чаще, чем в прошлом?
          en: >-
            Does the design allow that changes in the flow and chemistry of the groundwater, and dynamic loads, can
            make sinkholes more frequent than in the past?
