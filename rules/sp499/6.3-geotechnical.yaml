# Clauses 6.3.1 to 6.3.12: what is grouted, and how far.
formulas:
  grouted_cover:
    title: {ru: Закрепляется покрывающая толща, en: The zone is grouted cover}
    parameters:
      g: {item: groutings}
    value: g.type == 2 and not (given(g.method) and g.method == 'filling')
    note:
      ru: >-
        Тампонирование провалов и воронок относится к типу 2, но зоны закрепления не образует. Его оценивают по п.
        6.3.7.
      en: Filling sinkholes belongs to type 2, but makes no grouted zone. It is judged under 6.3.7.

  only_cavities_filled:
    title: {ru: В карбонатных породах заполняются только полости, en: Only the cavities of carbonate rock are filled}
    parameters:
      g: {item: groutings}
    value: g.fills == 'cavities' and site.karst.rock == 'carbonate'

  grouted_height_in_cover:
    source: {ru: 'пп. 6.3.9, 6.3.12', en: 'clauses 6.3.9, 6.3.12'}
    title:
      ru: Высота зоны закрепления между подошвой фундамента и кровлей карстующихся пород
      en: Height of the grouted zone between the foundation's base and the karstic rock
    symbol: {ru: H_п, en: H_c}
    parameters:
      g: {item: groutings}
      base: {symbol: d, unit: m, title: {ru: глубина подошвы фундамента, en: depth of the foundation's base}}
    value: max(min([g.bottom_depth] + known_karst_roofs()) - max(g.bottom_depth - g.zone_height, base), 0 m)
    unit: m

  grouting_ceiling:
    title: {ru: 'Глубина подошвы, ниже которой засчитывается зона', en: Depth of the base below which the zone counts}
    symbol: d_min
    value: min(f.depth for f in foundations) if given(foundations) and count(foundations) > 0 else 0 m
    unit: m

  zone_is_placed:
    title:
      ru: Положение зоны закрепления в покрывающей толще следует из проекта
      en: The project places the grouted zone within the cover
    parameters:
      g: {item: groutings}
    value: not (given(g.type) and g.type == 1) and (given(g.bottom_depth) or count(known_karst_roofs()) > 0)

  zone_is_cut:
    title:
      ru: Часть зоны лежит в карстующихся породах или выше подошвы фундамента
      en: Part of the zone lies in the karstic rock or above the foundation's base
    parameters:
      g: {item: groutings}
    value: zone_is_placed(g) and grouted_height_in_cover(g, grouting_ceiling()) < g.zone_height

volume: protection
clauses:
  - clause: 6.3.1
    title: {ru: Способы геотехнической защиты, en: Ways of geotechnical protection}
    checks:
      - id: grouting
        title:
          ru: Для заявленных геотехнических мероприятий предусмотрен тампонаж или закрепление грунтов
          en: A design that claims geotechnical measures grouts the rock or its cover
        basis: declared
        when: "'geotechnical' in karst_design.measures"
        require: count(groutings) >= 1

  - clause: 6.3.2
    title: {ru: Назначение геотехнических мероприятий, en: Purpose of geotechnical measures}
    informative: {ru: 'Поясняет, чего достигают эти мероприятия.', en: Explains what these measures achieve.}

  - clause: 6.3.3
    title: {ru: Два типа геотехнических мероприятий, en: The two types of geotechnical measure}
    informative:
      ru: 'Вводит типы 1 и 2, от которых зависят следующие пункты.'
      en: 'Defines types 1 and 2, on which later clauses depend.'

  - clause: 6.3.4
    title: {ru: Состав мероприятий каждого типа, en: What each type consists of}
    informative:
      ru: Относит тампонаж карстующихся пород к типу 1, а работы в покрывающей толще — к типу 2.
      en: Assigns grouting of the karstic rock to type 1, and work in its cover to type 2.

  - clause: 6.3.5
    title: {ru: Площадная и локальная схемы, en: Areal and local layouts}
    checks:
      - id: grid
        title:
          ru: При площадной схеме скважины размещены по регулярной сетке
          en: The holes of an areal layout stand on a regular grid
        level: should
        basis: declared
        for: g in groutings
        when: g.layout == 'areal'
        require: g.grid == 'regular'
        action: {ru: разместить скважины по сетке с регулярным шагом, en: set the holes out on a regular grid}
      - id: extent
        title:
          ru: Площадная схема охватывает весь объект или участок
          en: An areal layout covers the whole structure or plot
        when: any(g.layout == 'areal' for g in groutings)
        manual:
          ru: Охватывает ли площадная цементация весь объект или участок, а где нужно — и полосу за его границами?
          en: Does the areal grouting cover the whole structure or plot, and reach beyond it where needed?

  - clause: 6.3.6
    title: {ru: Сущность тампонажа, en: How grouting of the rock works}
    informative: {ru: Описывает тампонаж и его действие на массив., en: Describes the grouting of rock and its effect.}

  - clause: 6.3.7
    title: {ru: Методы закрепления покрывающей толщи, en: Methods of grouting the cover}
    checks:
      - id: method
        title:
          ru: Покрывающая толща закрепляется пропиткой, гидроразрывом или струйной цементацией
          en: The cover is treated by permeation, fracture or jet grouting
        basis: declared
        for: g in groutings
        when: g.type == 2
        valid:
          - holds: g.method != 'filling'
            otherwise:
              ru: >-
                Тампонирование провалов и воронок допускает п. 6.3.4. Проверьте, что оно не подменяет закрепление толщи.
              en: >-
                Clause 6.3.4 allows sinkholes to be filled. Check that this does not stand in for grouting of the cover.
        require: g.method in ['permeation', 'fracturing', 'jet']
        action:
          ru: принять для закрепления покрывающей толщи один из этих способов
          en: adopt one of these methods for grouting the cover

  - clause: 6.3.8
    title: {ru: Проектирование закрепления грунта, en: Design of grouted soil}
    checks:
      - id: design
        title:
          ru: Закрепление грунта запроектировано с учётом СП 22.13330
          en: The grouted soil is designed with regard to SP 22.13330
        when: any(g.type == 2 for g in groutings)
        manual:
          ru: >-
            Рассчитан ли закреплённый массив или отдельные закреплённые элементы с учётом разделов 6.9 и 6.10 СП
            22.13330.2016?
          en: >-
            Is the grouted mass, or each grouted element, designed with regard to sections 6.9 and 6.10 of SP
            22.13330.2016?

  - clause: 6.3.9
    title: {ru: Варианты закрепления для классов КС-2 и КС-3, en: Grouting schemes for classes KS-2 and KS-3}
    checks:
      - id: rock_depth
        title: {ru: Тампонаж доведён до кровли монолитных пород, en: The rock is grouted down to the sound rock}
        for: g in groutings
        let:
          roofs:
            title: {ru: глубины кровли карстующихся пород, en: depths of the roof of the karstic rock}
            symbol: {ru: z_кр, en: z_rf}
            value: known_karst_roofs()
          barely_in_rock:
            title:
              ru: зона закрепления заходит в карстующиеся породы менее чем на 2 м, и не показано, что она достигает монолитных пород
              en: the grouted zone enters the karstic rock by less than 2 m and is not shown to reach sound rock
            value: >-
              count(roofs) > 0 and g.bottom_depth < max(roofs) + 2 m and not (given(site.karst.sound_rock_depth) and
              g.bottom_depth >= site.karst.sound_rock_depth > max(roofs))
        when: structure.consequence_class != 'KS-1' and g.type == 1 and (not only_cavities_filled(g) or barely_in_rock)
        valid:
          - holds: not barely_in_rock or not only_cavities_filled(g) or g.bottom_depth <= min(roofs)
            otherwise:
              ru: >-
                Скважины заходят в карбонатные породы менее чем на 2 м или не везде достигают их. Проверьте, будут ли
                заполнены полости закарстованной зоны.
              en: >-
                The holes go less than 2 m into the carbonate rock, or do not reach it everywhere. Check whether the
                cavities of the karstified zone will be filled.
          - holds: g.bottom_depth >= site.karst.sound_rock_depth or not any(grouted_cover(z) for z in groutings)
            otherwise:
              ru: >-
                Тампонаж не доходит до монолитных пород. Проверьте, достаточно ли одного закрепления покрывающей толщи
                (рисунок 6.4, в или г).
              en: >-
                The grouting stops above the sound rock. Check whether the grouted cover suffices by itself (figure 6.4,
                в or г).
          - holds: >-
              not (given(site.karst.roof_depth) and site.karst.sound_rock_depth <= site.karst.roof_depth)
              and not (karst_is_drilled() and site.karst.sound_rock_depth <= max(karst_roofs_drilled()))
            otherwise:
              ru: >-
                Кровля монолитных пород указана не ниже кровли карстующихся (по данным о площадке или по скважине).
                Уточните обе глубины.
              en: >-
                The sound rock is stated to start no lower than the karstic rock does, by the site's data or a borehole.
                Review both depths.
          - holds: >-
              g.bottom_depth < site.karst.sound_rock_depth or not karst_is_drilled()
              or any(design_depth(b, last(b.layers).bottom) > site.karst.sound_rock_depth for b in boreholes
              if given(b.layers))
            otherwise:
              ru: >-
                Ни одна скважина не прошла ниже указанной кровли монолитных пород. Проверьте, чем подтверждена её
                глубина.
              en: No borehole goes below the stated top of the sound rock. Check what bears that depth out.
        require: g.bottom_depth >= site.karst.sound_rock_depth
        note:
          ru: >-
            Перечень четырёх вариантов считается закрытым. Если в карбонатных породах заполняют только полости, скважины
            всё равно должны войти в породы; от 2 м (граница наша) достаточность глубины оценивает инженер.
          en: >-
            The list of four schemes is taken as complete. Where only the cavities in carbonate rock are filled, the
            holes must still enter the rock; from 2 m into it (our limit) an engineer judges the depth.
      - id: fissures
        title:
          ru: Трещины тампонируются вместе с полостями, если породы не карбонатные
          en: Fissures are grouted as well as cavities, unless the rock is carbonate
        basis: declared
        for: g in groutings
        when: structure.consequence_class != 'KS-1' and g.type == 1
        require: g.fills == 'cavities_and_fissures' or site.karst.rock == 'carbonate'
        action:
          ru: предусмотреть тампонаж трещин вместе с полостями
          en: provide for filling the fissures along with the cavities
      - id: cavities
        title:
          ru: В карбонатных породах заполнены и крупные и малые полости
          en: Both large and small cavities in carbonate rock are filled
        when: >-
          structure.consequence_class != 'KS-1' and any(g.type == 1 and g.fills == 'cavities' for g in groutings)
          and site.karst.rock == 'carbonate'
        manual:
          ru: >-
            Труднорастворимы ли породы, и хватает ли глубины и шага скважин, чтобы заполнить крупные и малые полости
            закарстованной зоны?
          en: >-
            Is the rock poorly soluble, and are the holes deep and close enough to fill the large and small cavities of
            the karstified zone?
      - id: cover_position
        title:
          ru: Без тампонажа пород зона закрепления примыкает к их кровле или к фундаментам
          en: Where the rock is not grouted, the grouted zone lies right on it or right under the foundations
        for: g in groutings
        let:
          top:
            title: {ru: глубина верха зоны закрепления, en: depth of the top of the grouted zone}
            symbol: {ru: 'z_з,в', en: 'z_g,t'}
            value: g.bottom_depth - g.zone_height
        when: structure.consequence_class != 'KS-1' and grouted_cover(g) and not any(z.type == 1 for z in groutings)
        valid:
          - holds: >-
              not (given(site.karst.roof_depth) and karst_is_drilled())
              or min(karst_roofs_drilled()) <= site.karst.roof_depth <= max(karst_roofs_drilled())
            otherwise:
              ru: >-
                Указанная глубина кровли карстующихся пород лежит вне диапазона, вскрытого скважинами. Проверьте
                положение зоны по разрезам.
              en: >-
                The stated depth of the karstic rock is outside the range that the boreholes show. Check the zone
                against the sections.
        require: >-
          top < site.karst.roof_depth <= g.bottom_depth
          or any(top <= f.piles.tip_depth < g.bottom_depth for f in foundations if piled(f))
          or any(top <= f.depth < g.bottom_depth for f in foundations if f.type != 'piles')
        finding:
          ru: Зона закрепления не примыкает ни к кровле карстующихся пород, ни к фундаментам
          en: The grouted zone adjoins neither the top of the karstic rock nor the foundations
        action:
          ru: расположить зону закрепления вплотную к кровле карстующихся пород или к фундаментам
          en: place the grouted zone against the top of the karstic rock or against the foundations
        note:
          ru: >-
            Зона лежит под фундаментом, если захватывает грунт сразу под подошвой или нижними концами свай.
            Сравниваются только глубины. В сочетании с тампонажем пород закреплять можно любую часть толщи.
          en: >-
            A zone is under a foundation if it takes in the soil just below the base or the pile tips.
            Only depths are compared. Together with grouting of the rock, any part of the cover may be grouted.

  - clause: 6.3.10
    title: {ru: Объём геотехнических мероприятий, en: Extent of geotechnical measures}
    checks:
      - id: extent
        title:
          ru: Объём работ обоснован, и они не активизируют карст на соседних территориях
          en: The extent of the work is justified, and it does not stir up karst nearby
        when: count(groutings) > 0
        manual:
          ru: >-
            Отвечает ли объём закрепления прогнозу карстовых деформаций, классу, сроку службы, конструкции и технологии
            сооружения? Показано ли, что оно не активизирует карст на прилегающих территориях?
          en: >-
            Does the extent of grouting suit the forecast deformations and the structure's class, life, form and
            process? Is it shown not to stir up karst on the adjoining land?

  - clause: 6.3.11
    title: {ru: Расчёт закреплённого массива, en: Analysis of the grouted mass}
    checks:
      - id: calculated
        title:
          ru: Высота зоны закрепления грунта назначена расчётом
          en: The height of the grouted soil is set by calculation
        basis: declared
        for: g in groutings
        when: grouted_cover(g)
        require: g.analysis != 'none'
        finding: {ru: Расчёт закреплённого массива не выполнялся, en: The grouted mass has not been analysed}
        action:
          ru: обосновать высоту зоны закрепления расчётом
          en: justify the height of the grouted zone by calculation
      - id: analysis
        title:
          ru: Для класса КС-3 массив над полостью рассчитан численным методом
          en: For class KS-3 the mass over a cavity is analysed numerically
        basis: declared
        for: g in groutings
        when: structure.consequence_class == 'KS-3'
        require: g.analysis == 'numerical'
        action:
          ru: рассчитать закреплённый массив над полостью численным методом
          en: analyse the grouted mass over the cavity numerically
        note:
          ru: Требование говорит о грунтовом массиве в целом, поэтому применяется к мероприятиям обоих типов.
          en: The requirement speaks of the ground mass as a whole, so it is applied to both types of measure.
      - id: equilibrium
        title:
          ru: Аналитический расчёт подтверждает высоту зоны закрепления
          en: The analytical calculation bears out the height of the grouted zone
        for: g in groutings
        when: grouted_cover(g) and g.analysis == 'analytical' and not given(g.arch_height)
        manual:
          ru: Достаточна ли высота зоны по условию предельного равновесия грунта, сдвигаемого в карстовую полость?
          en: Is the zone high enough for limit equilibrium of the soil that would slide into the cavity?
        note:
          ru: Если указана высота свода обрушения, достаточность зоны проверяется по п. 6.3.12.
          en: Where the height of the collapse arch is given, clause 6.3.12 decides instead.

  - clause: 6.3.12
    title: {ru: Высота зоны закрепления, en: Height of the grouted zone}
    checks:
      - id: height
        title:
          ru: Зона закрепления выше свода обрушения не менее чем в 1,4 раза
          en: The grouted zone is at least 1.4 times as high as the collapse arch
        for: g in groutings
        when: given(g.arch_height) or (grouted_cover(g) and g.analysis == 'numerical')
        valid:
          - holds: >-
              not zone_is_placed(g) or grouted_height_in_cover(g, grouting_ceiling()) < 1.4 * g.arch_height
              or grouted_height_in_cover(g, max([0 m] + known_base_depths())) >= 1.4 * g.arch_height
            otherwise:
              ru: Под самым глубоким фундаментом высоты зоны не хватает. Проверьте, под какими фундаментами она лежит
              en: The zone is not high enough under the deepest foundation. Check which foundations it lies under
        require: >-
          grouted_height_in_cover(g, grouting_ceiling()) >= 1.4 * g.arch_height if zone_is_cut(g)
          else g.zone_height >= 1.4 * g.arch_height
        note:
          ru: >-
            Критерий лишь рекомендован, но запас 1,4 определяет достаточность зоны. Он считается обязательным при
            численном расчёте закрепления покрывающей толщи (тип 2), а если высота свода указана — при любом типе и
            методе. Для тампонажа пород (тип 1) высота свода не запрашивается: свод отсчитывают от подошвы покрывающей
            толщи. Поэтому у зоны типа 2 засчитывается только часть между подошвой фундамента и самой высокой отметкой
            кровли карстующихся пород.
          en: >-
            The criterion is advised, but the factor 1.4 defines sufficiency. It binds where grouted cover (type 2) is
            analysed numerically, and for any type and method once an arch height is given. Grouting of the rock (type
            1) is not asked for an arch height, because the arch is measured up from the base of the cover. So of a type
            2 zone only the part between the foundation's base and the highest top of the karstic rock counts.
