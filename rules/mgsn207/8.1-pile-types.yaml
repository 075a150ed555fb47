formulas:
  stands_on_piles:
    title: {ru: Фундамент свайный или свайно-плитный, en: The foundation has piles}
    parameters:
      f: {item: foundations}
    value: f.type in ['piles', 'piled_raft']

  organic_layer:
    title: {ru: Слой сложен органическим грунтом, en: The layer is of organic soil}
    parameters:
      layer: {item: 'boreholes[].layers'}
    value: layer.soil.type in ['peat', 'mud'] or 'organic' in layer.soil.special

  buried_organic_layer:
    title:
      ru: Погребённый слой органического или органо-минерального грунта
      en: A buried layer of organic or organo-mineral soil
    parameters:
      layer: {item: 'boreholes[].layers'}
    value: layer.top > 0 and organic_layer(layer)

  buried_organic_in:
    title:
      ru: Органический слой погребён в колонке или под подсыпкой
      en: The organic layer is buried, in the log or under fill
    parameters:
      b: {item: boreholes}
      layer: {item: 'boreholes[].layers'}
    value: organic_layer(layer) if sp499.mouth_depth(b) > 0 else buried_organic_layer(layer)

  splice_clearance:
    title:
      ru: Наименьшее расстояние от стыка до подошвы органического слоя
      en: Least distance from a splice to the base of an organic layer
    symbol: {ru: Δz_ст, en: Δz_sp}
    parameters: {f: {item: foundations}}
    value: >-
      min(abs(z - sp499.design_depth(b, l.bottom)) for z in f.piles.splice_depths for b in boreholes
      for l in sp499.remaining_layers(b) if buried_organic_in(b, l))
    unit: m

volume: structures
clauses:
  - clause: 8.1
    title: {ru: Сваи заводского изготовления, en: Factory-made piles}
    checks:
      - id: shells
        title: {ru: Применение свай-оболочек обосновано, en: The use of shell piles is justified}
        when: any(stands_on_piles(f) and f.piles.type == 'shell' for f in foundations)
        manual:
          ru: Обосновано ли в проекте вибропогружение свай-оболочек и выбранный способ выемки грунта из них?
          en: Does the design justify vibrating shell piles into place, and the way soil is or is not taken out of them?

  - clause: 8.2
    title: {ru: Номенклатура забивных свай и свай-оболочек, en: Standard range of driven and shell piles}
    checks:
      - id: range
        title:
          ru: Сечение и длина сваи есть в таблице 1 приложения Ж
          en: The pile's section and length are in table 1 of appendix Ж
        level: should
        for: f in foundations
        let:
          round:
            title: {ru: свая круглого сечения, en: the pile is round}
            value: f.piles.type == 'shell' or f.piles.shape == 'round'
          kind:
            title: {ru: конструкция сваи по приложению Ж, en: kind of pile in appendix Zh}
            value: >-
              ('spliced_round' if round else 'spliced_square') if f.piles.spliced else ('round' if round else 'square')
          column_kind:
            title: {ru: конструкция сваи-колонны того же сечения, en: kind of column pile of the same section}
            value: '''round_column'' if round else ''square_column'''
        when: stands_on_piles(f) and f.piles.type in ['driven', 'shell']
        require: >-
          standard_precast_pile(kind, f.piles.diameter, f.piles.length) or (not f.piles.spliced and f.piles.column and
          standard_precast_pile(column_kind, f.piles.diameter, f.piles.length))
        finding:
          ru: Свай с принятыми сечением и длиной в номенклатуре нет
          en: The range has no pile of the adopted section and length
        action:
          ru: принять сечение и длину свай по номенклатуре приложения Ж
          en: take the section and the length of the piles from the range in appendix Ж
        note:
          ru: Приложение Ж справочное, поэтому свая вне номенклатуры даёт лишь предупреждение.
          en: Appendix Ж is for reference, so a pile outside its range only warns.

  - clause: 8.3
    title: {ru: Цельные и составные сваи, en: One-piece and spliced piles}
    checks:
      - id: length
        title: {ru: Цельная свая не длиннее 12 м, en: A one-piece pile is at most 12 m long}
        for: f in foundations
        when: stands_on_piles(f) and f.piles.type in ['driven', 'shell', 'jacked', 'screw'] and not f.piles.spliced
        valid:
          - holds: >-
              f.piles.length > 12 m or not (given(f.depth) and given(f.piles.tip_depth))
              or f.piles.tip_depth - f.depth <= 12 m
            otherwise:
              ru: >-
                От подошвы ростверка до концов свай больше 12 м, а свая указана не длиннее 12 м. Проверьте длину и
                отметки.
              en: >-
                The tips lie over 12 m below the cap, yet the pile is given as 12 m at most. Check the length and
                depths.
        require: f.piles.length <= 12 m
        action:
          ru: применить составные сваи или уменьшить длину цельных
          en: use spliced piles, or shorten the one-piece ones
        note:
          ru: Предел вызван перевозкой, поэтому отнесён также к сваям-оболочкам, вдавливаемым и винтовым сваям.
          en: The limit comes from transport, so it is applied to shell, jacked and screw piles too.
      - id: splices
        title:
          ru: Стыки свай не ближе 3 м к подошве погребённого органического или органо-минерального слоя
          en: Splices are at least 3 m from the base of a buried organic or organo-mineral layer
        for: f in foundations
        when: >-
          stands_on_piles(f) and f.piles.type in ['driven', 'shell', 'jacked', 'screw'] and f.piles.spliced
          and any(buried_organic_in(b, l) for b in boreholes for l in sp499.remaining_layers(b))
        valid:
          - holds: count(f.piles.splice_depths) > 0
            otherwise:
              ru: 'Сваи составные, но список стыков пуст'
              en: 'The piles are spliced, but the list of splices is empty'
          - holds: not any(buried_organic_in(b, last(b.layers)) for b in boreholes)
            otherwise:
              ru: 'Скважина закончена в органическом грунте, его подошва неизвестна'
              en: 'A borehole ends in the organic soil, so its base is not known'
        require: splice_clearance(f) >= 3 m
        action:
          ru: изменить длины секций свай так, чтобы удалить стыки от подошвы этого слоя
          en: change the lengths of the pile sections so as to move the splices away from the base of that layer
        note:
          ru: >-
            Расстояние отсчитывается от подошвы слоя вверх и вниз, по всем скважинам. Погребённым считается слой, не
            выходящий на поверхность.
          en: >-
            The distance is taken upwards and downwards from the layer's base, in every borehole. A layer is buried
            unless it lies at the surface.

  - clause: 8.4
    title: {ru: Размеры винтовых свай, en: Sizes of screw piles}
    checks:
      - id: blade
        title: {ru: 'Диаметр лопасти равен 40, 60, 80 или 100 см', en: 'The blade is 40, 60, 80 or 100 cm across'}
        for: f in foundations
        when: stands_on_piles(f) and f.piles.type == 'screw'
        require: f.piles.blade_diameter in [0.4 m, 0.6 m, 0.8 m, 1 m]
        action: {ru: принять один из этих размеров, en: adopt one of these sizes}
      - id: shaft
        title: {ru: Ствол примерно втрое уже лопасти, en: The shaft is about a third as wide as the blade}
        level: should
        for: f in foundations
        when: stands_on_piles(f) and f.piles.type == 'screw'
        require: f.piles.blade_diameter / 3.5 <= f.piles.diameter <= f.piles.blade_diameter / 2.5
        note:
          ru: Слово «примерно» прочитано как рекомендация, а отношение диаметров — как значение от 2,5 до 3,5.
          en: '"About" is read as advice, and as a ratio of the diameters from 2.5 to 3.5.'

  - clause: 8.5
    title: {ru: Размеры бурозавинчивающихся свай, en: Sizes of spiral piles}
    checks:
      - id: diameter
        title: {ru: Наружный диаметр трубы от 10 до 60 см, en: The tube is 10 to 60 cm across}
        for: f in foundations
        when: stands_on_piles(f) and f.piles.type == 'spiral'
        require: 0.1 m <= f.piles.diameter <= 0.6 m
      - id: length
        title: {ru: Бурозавинчивающаяся свая не длиннее 12 м, en: A spiral pile is at most 12 m long}
        for: f in foundations
        when: stands_on_piles(f) and f.piles.type == 'spiral'
        require: f.piles.length <= 12 m
      - id: winding_width
        title:
          ru: 'Ширина навивки от 0,04 до 0,06 диаметра трубы'
          en: The winding is 0.04 to 0.06 tube diameters wide
        for: f in foundations
        when: stands_on_piles(f) and f.piles.type == 'spiral'
        require: 0.04 * f.piles.diameter <= f.piles.winding_width <= 0.06 * f.piles.diameter
      - id: winding_pitch
        title:
          ru: Шаг навивки от половины до целого диаметра трубы
          en: The winding's pitch is from half to one tube diameter
        for: f in foundations
        when: stands_on_piles(f) and f.piles.type == 'spiral'
        require: 0.5 * f.piles.diameter <= f.piles.winding_pitch <= f.piles.diameter
      - id: winding
        title: {ru: Навивка непрерывна и приварена к трубе, en: The winding is continuous and welded to the tube}
        when: any(stands_on_piles(f) and f.piles.type == 'spiral' for f in foundations)
        manual:
          ru: >-
            Показана ли на чертежах навивка из одного непрерывного приваренного металлического стержня (треугольного,
            квадратного или круглого)?
          en: Do the drawings show the winding as one continuous welded metal bar (triangular, square or round)?

  - clause: 8.6
    title: {ru: Размеры вдавливаемых свай, en: Sizes of jacked piles}
    checks:
      - id: side
        title:
          ru: 'Сторона квадратной вдавливаемой сваи равна 20, 25 или 30 см'
          en: 'A square jacked pile has a side of 20, 25 or 30 cm'
        for: f in foundations
        when: stands_on_piles(f) and f.piles.type == 'jacked' and f.piles.shape == 'square'
        require: f.piles.diameter in [0.2 m, 0.25 m, 0.3 m]
        action: {ru: принять один из этих размеров, en: adopt one of these sizes}
      - id: diameter
        title:
          ru: 'Диаметр трубчатой вдавливаемой сваи от 15 до 32,5 см'
          en: A tubular jacked pile is 15 to 32.5 cm across
        for: f in foundations
        when: stands_on_piles(f) and f.piles.type == 'jacked' and f.piles.shape == 'round'
        require: 0.15 m <= f.piles.diameter <= 0.325 m

  - clause: 8.7
    title: {ru: 'Сваи, изготавливаемые на площадке', en: Piles made in place}
    informative:
      ru: Называет виды свай, эффективные в Москве, и не запрещает других. Требования к ним даны в пп. 8.8 и 8.9.
      en: Names the types that work well in Moscow and bans no others. Clauses 8.8 and 8.9 set the demands on them.

  - clause: 8.8
    title: {ru: Буронабивные сваи, en: Bored piles}
    checks:
      - id: concrete
        title: {ru: Класс бетона буронабивных свай не ниже В15, en: Bored piles are of concrete class B15 or higher}
        for: f in foundations
        when: stands_on_piles(f) and f.piles.type == 'bored'
        require: f.piles.concrete_class not in ['B3.5', 'B5', 'B7.5', 'B10', 'B12.5']
        action: {ru: принять для свай бетон класса не ниже В15, en: adopt concrete of class B15 or higher for the piles}
      - id: heavy_concrete
        title: {ru: Буронабивные сваи выполнены из тяжёлого бетона, en: Bored piles are of normal-weight concrete}
        basis: declared
        for: f in foundations
        when: stands_on_piles(f) and f.piles.type == 'bored'
        require: f.piles.concrete_kind == 'heavy'
        action: {ru: принять для свай тяжёлый бетон, en: adopt normal-weight concrete for the piles}
      - id: range
        title:
          ru: Диаметр и длина сваи есть в таблице 2 приложения Ж
          en: The pile's diameter and length are in table 2 of appendix Ж
        level: should
        for: f in foundations
        when: stands_on_piles(f) and f.piles.type == 'bored'
        require: standard_bored_pile(f.piles.concreting, f.piles.diameter, pile_base_diameter(f), f.piles.length)
        finding:
          ru: Свай с принятыми сечением и длиной в номенклатуре нет
          en: The range has no pile of the adopted section and length
        action:
          ru: принять сечение и длину свай по номенклатуре приложения Ж
          en: take the section and the length of the piles from the range in appendix Ж
        note:
          ru: Приложение Ж справочное, поэтому свая вне номенклатуры даёт лишь предупреждение.
          en: Appendix Ж is for reference, so a pile outside its range only warns.

  - clause: 8.9
    title: {ru: Размеры буроинъекционных свай, en: Sizes of injected piles}
    checks:
      - id: diameter
        title: {ru: Диаметр буроинъекционной сваи от 15 до 25 см, en: An injected pile is 15 to 25 cm across}
        for: f in foundations
        when: stands_on_piles(f) and f.piles.type == 'injected'
        require: 0.15 m <= f.piles.diameter <= 0.25 m
      - id: length
        title: {ru: Буроинъекционная свая не длиннее 40 м, en: An injected pile is at most 40 m long}
        for: f in foundations
        when: stands_on_piles(f) and f.piles.type == 'injected'
        require: f.piles.length <= 40 m

  - clause: '8.10'
    title: {ru: Свайно-плитные фундаменты, en: Piled rafts}
    checks:
      - id: option
        title:
          ru: При большой нагрузке рассмотрен свайно-плитный вариант
          en: A piled raft was considered for a heavy load
        when: structure.geotechnical_category > 1 and any(f.type in ['raft', 'piles'] for f in foundations)
        manual:
          ru: >-
            Если нагрузка на фундамент велика, рассмотрен ли свайно-плитный вариант для снижения осадки и её
            неравномерности?
          en: >-
            If the foundation is heavily loaded, was a piled raft considered as a way to reduce total and uneven
            settlement?
        note:
          ru: >-
            Большая нагрузка в нормах не определена. Вопрос задаётся для плитных и свайных фундаментов геотехнических
            категорий 2 и 3.
          en: >-
            The code does not define a heavy load. The question is asked for rafts and pile foundations in geotechnical
            categories 2 and 3.
      - id: piles
        title:
          ru: Под плитой стоят буронабивные сваи диаметром 0,8–1,2 м или квадратные забивные со стороной от 30 см
          en: The raft stands on bored piles 0.8 to 1.2 m across, or on square driven piles with a side of 30 cm or more
        for: f in foundations
        when: f.type == 'piled_raft'
        require: >-
          0.8 m <= f.piles.diameter <= 1.2 m if f.piles.type == 'bored'
          else f.piles.type == 'driven' and f.piles.shape == 'square' and f.piles.diameter >= 0.3 m
        action:
          ru: принять под плитой сваи такого вида и сечения
          en: adopt piles of such a kind and section under the raft
      - id: joint
        title: {ru: Сваи жёстко связаны с плитой, en: The piles are fixed in the raft}
        basis: declared
        for: f in foundations
        when: f.type == 'piled_raft'
        require: f.piles.cap_joint == 'rigid'
        action: {ru: принять жёсткое сопряжение свай с плитой, en: fix the piles rigidly in the raft}
      - id: length
        title:
          ru: Длина свай от половины до полной ширины плиты
          en: The piles are from half the raft's width to its whole width long
        for: f in foundations
        when: f.type == 'piled_raft'
        require: 0.5 * f.width <= f.piles.length <= f.width
      - id: spacing
        title: {ru: Шаг свай под плитой от 5 до 7 диаметров, en: The piles under the raft stand 5 to 7 diameters apart}
        for: f in foundations
        when: f.type == 'piled_raft'
        require: 5 * f.piles.diameter <= f.piles.spacing <= 7 * f.piles.diameter
      - id: layout
        title:
          ru: 'Плита опирается на грунт, а длина и шаг свай выбраны расчётом'
          en: 'The raft bears on the ground, and the piles'' length and spacing come from calculation'
        when: any(f.type == 'piled_raft' for f in foundations)
        manual:
          ru: >-
            Лежит ли железобетонная плита на грунте, и выбраны ли длина и шаг свай расчётом с учётом геотехнической
            категории?
          en: >-
            Does the reinforced concrete raft lie on the ground, and were the piles' length and spacing chosen by
            calculation for the geotechnical category?
