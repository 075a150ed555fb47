formulas:
  anchor_is_permanent:
    title: {ru: Анкеры постоянные, en: The anchors are permanent}
    parameters: {t: {item: anchor_tiers}}
    value: t.service_life >= 2 year
    note:
      ru: Срок ровно в два года не попадает ни в одно из определений и отнесён к постоянным анкерам.
      en: A life of exactly two years fits neither definition and counts as permanent.

volume: excavation
clauses:
  - clause: 12.1
    title: {ru: Область применения анкеров, en: Where anchors are used}
    checks:
      - id: soils
        title:
          ru: Корни анкеров не лежат в слабых глинистых, органо-минеральных и органических грунтах
          en: Roots are not in weak clayey, organo-mineral or organic soil
        level: should
        for: t in anchor_tiers
        let:
          weak:
            title:
              ru: корни анкеров лежат в текучепластичном или текучем глинистом грунте
              en: the anchor roots lie in very soft or liquid clayey soil
            value: >-
              any(mgsn207.soil_is_clayey(s) and mgsn207.soil_consistency(s) in ['very_soft', 'liquid'] for s in
              t.root_soils)
        require: not weak and not any(mgsn207.soil_is_organic(s) for s in t.root_soils)
        action:
          ru: изменить длину или наклон анкеров так, чтобы их корни лежали в пригодном грунте
          en: change the length or the slope of the anchors so that their roots lie in a suitable soil
        note:
          ru: Слабые глинистые грунты в тексте не определены. Ими считаются текучепластичные и текучие.
          en: The text does not define weak clayey soils. Very soft and liquid ones count as such.
      - id: removable
        title:
          ru: В стеснённой застройке котлован крепят временными извлекаемыми анкерами
          en: In dense development a pit has temporary, removable anchors
        level: should
        basis: declared
        for: t in anchor_tiers
        when: site.dense_development and (t.purpose == 'wall' or (t.purpose == 'slope' and not anchor_is_permanent(t)))
        require: t.removable and not anchor_is_permanent(t)
        action: {ru: применить временные анкеры с извлекаемой тягой, en: use temporary anchors with removable tendons}
        note:
          ru: Постоянные анкеры против всплытия и оползней пункт допускает, поэтому они здесь не проверяются.
          en: The clause allows permanent anchors against uplift and landslides, so they are not checked here.

  - clause: 12.2
    title: {ru: Предельные состояния анкеров, en: Limit states of anchors}
    checks:
      - id: states
        title: {ru: Рассмотрены все предельные состояния анкеров, en: Every limit state of the anchors is examined}
        when: count(anchor_tiers) > 0
        manual:
          ru: >-
            Рассмотрены ли, порознь и вместе, отказ и коррозия оголовка, разрыв тяги, срыв корня по грунту и тяги по
            корню, общая устойчивость, потеря натяжения, разрушение конструкций от анкеров и работа анкеров в группе?
          en: >-
            Were these examined, alone and together: failure and corrosion of the head, rupture of the tendon, bond
            failure at soil and tendon, overall stability, loss of prestress, damage to the structure by the anchors,
            and group action?

  - clause: 12.3
    title: {ru: Проектные ситуации, en: Design situations}
    checks:
      - id: situations
        title:
          ru: Проектные ситуации охватывают строительство и эксплуатацию анкеров
          en: The design situations cover the anchors’ installation and service
        when: count(anchor_tiers) > 0
        manual:
          ru: >-
            Учтены ли порядок работ, эксплуатация, прогнозные уровни и напоры воды, отказ любого анкера и натяжение выше
            проектной нагрузки?
          en: >-
            Are the order of work, service, forecast water levels and heads, the loss of any anchor and prestress above
            the design load allowed for?

  - clause: 12.4
    title: {ru: Снижение несущей способности, en: Loss of capacity}
    checks:
      - id: processes
        title:
          ru: Учтены процессы, ослабляющие анкеры
          en: Whatever weakens the anchors is allowed for
        when: count(anchor_tiers) > 0
        manual:
          ru: Учтено ли снижение несущей способности от водопонижения, подземных выработок, вибрации и подобных причин?
          en: Is loss of capacity through dewatering, tunnelling, vibration and the like allowed for?

  - clause: 12.5
    volume: survey
    title: {ru: Изыскания в зоне корней, en: Survey at the roots}
    checks:
      - id: survey
        title: {ru: Зона корней анкеров разведана, en: The ground at the roots is explored}
        when: count(anchor_tiers) > 0
        manual:
          ru: Есть ли разведочные выработки там, где лежат корни анкеров?
          en: Are there boreholes or pits where the roots lie?

  - clause: 12.6
    title: {ru: Оголовок анкера, en: Anchor heads}
    checks:
      - id: head
        title:
          ru: Оголовок позволяет натянуть, испытать и закрепить анкер
          en: The head lets the anchor be stressed, tested and locked
        when: any(t.prestressed for t in anchor_tiers)
        manual:
          ru: >-
            Позволяет ли оголовок натянуть, испытать и зафиксировать тягу, а если нужно по проекту, отпустить и натянуть
            снова?
          en: >-
            Does the head allow stressing, testing and locking off, and release and restressing if the design needs
            them?

  - clause: 12.7
    title: {ru: Защита от коррозии, en: Corrosion protection}
    checks:
      - id: corrosion
        title: {ru: Стальные тяги защищены от коррозии, en: Steel tendons are protected from corrosion}
        when: count(anchor_tiers) > 0
        manual:
          ru: Отвечает ли оболочка или запас сечения стальных тяг агрессивности воды и грунта и сроку службы?
          en: >-
            Does the sheath or extra section of steel tendons suit the aggressiveness of water and soil and the service
            life?

  - clause: 12.8
    title: {ru: Длина тяги, en: Length of the tendon}
    checks:
      - id: length
        title:
          ru: Корни удалены от удерживаемого массива, фундаментов и друг от друга
          en: Roots are clear of the retained ground, of foundations and of each other
        when: count(anchor_tiers) > 0
        manual:
          ru: >-
            Достаточно ли удалены корни, чтобы не снижать устойчивость массива, не влиять на существующие фундаменты и
            не мешать друг другу?
          en: >-
            Are the roots far enough off not to weaken the retained ground, affect existing foundations or interfere
            with each other?

      - id: wedge
        title: {ru: Корень начинается за призмой активного давления, en: The root starts beyond the active wedge}
        for: t in anchor_tiers
        when: t.purpose != 'uplift'
        require: t.root_setback >= 0
        action: {ru: увеличить свободную длину тяги, en: lengthen the free tendon}
        note:
          ru: >-
            Корень внутри призмы смещается вместе с грунтом, который должен удерживать. Запас 2 м рекомендован в п.
            12.9.
          en: A root inside the wedge moves with the soil that it should hold. The margin of 2 m is advised in 12.9.

  - clause: 12.9
    title: {ru: Расположение анкеров, en: Layout of anchors}
    checks:
      - id: root_depth
        title: {ru: Глубина начала корня не менее 4 м, en: The root starts at least 4 m below ground}
        level: should
        for: t in anchor_tiers
        require: t.root_depth >= 4 m
        note: {ru: Весь перечень пункта вводится как рекомендация., en: The clause introduces its whole list as advice.}
      - id: root_spacing
        title:
          ru: Между корнями не менее 1,5 м
          en: Roots are at least 1.5 m apart
        level: should
        for: t in anchor_tiers
        require: t.root_spacing >= 1.5 m
      - id: group_test
        title:
          ru: Сближенные анкеры испытаны группой из трёх или пяти
          en: Close anchors are trial-tested in a group of three or five
        level: should
        for: t in anchor_tiers
        when: t.root_spacing < 1.5 m
        require: t.group_test_size in [3, 5]
        action:
          ru: предусмотреть пробное испытание группы из трёх или пяти анкеров
          en: provide for a trial test of a group of three or five anchors
        note:
          ru: В тексте стоит «необходимо», но внутри перечня рекомендаций.
          en: The text says that it is necessary, but within a list of recommendations.
      - id: avoid
        title:
          ru: Анкеры не проходят под сооружениями и водонесущими коммуникациями без необходимости
          en: Anchors pass under structures and water pipes only where they must
        level: should
        when: any(x.kind != 'other_utility' for t in anchor_tiers for x in t.passes_under)
        manual:
          ru: Показано ли, что нельзя обойтись без анкеров под сооружениями или водонесущими коммуникациями?
          en: Is it shown that anchors under structures or water pipes cannot be avoided?
      - id: clearance
        title:
          ru: >-
            От корня до фундамента или водонесущей коммуникации не менее 4 м в глинах и суглинках и 6 м в песках и
            супесях
          en: A root is 4 m clear of a foundation or water pipe in clay or loam, and 6 m in sand or sandy loam
        level: should
        for: t in anchor_tiers for x in t.passes_under
        let:
          clay:
            title: {ru: над корнем залегают только суглинки и глины, en: only loams and clays lie above the root}
            value: all(s.type in ['loam', 'clay'] for s in x.soils)
        when: x.kind != 'other_utility' or given(x.neighbour)
        valid:
          - holds: all(mgsn207.soil_is_sand(s) or mgsn207.soil_is_clayey(s) for s in x.soils)
            otherwise:
              ru: Расстояние задано только для песчаных и глинистых грунтов.
              en: The distance is given only for sands and clayey soils.
        require: x.clearance >= (4 m if clay else 6 m)
        note: {ru: При переслаивании принимается большее расстояние., en: In mixed layers the greater distance applies.}
      - id: free_length
        title:
          ru: Свободная длина выходит за призму активного давления не менее чем на 2 м
          en: The free length runs at least 2 m beyond the active wedge
        level: should
        for: t in anchor_tiers
        when: t.purpose != 'uplift'
        require: t.root_setback >= 2 m
        action: {ru: увеличить свободную длину тяги, en: lengthen the free tendon}
        note:
          ru: Рисунка 12.1 в тексте нет, поэтому границу призмы строит проектировщик.
          en: The text lacks figure 12.1, so the designer draws the wedge.

  - clause: '12.10'
    title: {ru: Содержание проекта, en: Contents of the design}
    checks:
      - id: layout
        title:
          ru: В проекте заданы расчётные нагрузки на анкеры и их шаг
          en: The design states the anchors’ loads and spacings
        basis: declared
        when: count(anchor_tiers) > 0
        require: >-
          'anchor_layout' in documents

  - clause: 12.11
    title: {ru: Анкер как воздействие, en: An anchor as an action}
    checks:
      - id: action
        title:
          ru: Нагрузка на анкер принята неблагоприятным воздействием
          en: The anchor load counts as an unfavourable action
        when: count(anchor_tiers) > 0
        manual:
          ru: Принята ли нагрузка на анкер неблагоприятным воздействием в расчёте закрепляемого сооружения?
          en: Is the anchor load treated as an unfavourable action in the design of the anchored structure?

  - clause: 12.12
    title: {ru: Жёсткость и натяжение, en: Stiffness and prestress}
    checks:
      - id: stiffness
        title:
          ru: Принято худшее сочетание жёсткости и натяжения анкеров
          en: The worst combination of anchor stiffness and prestress is used
        when: count(anchor_tiers) > 0
        manual:
          ru: Рассмотрены ли сочетания наименьших и наибольших жёсткости и натяжения анкеров с учётом их податливости?
          en: Were the least and greatest anchor stiffness and prestress combined, allowing for the anchors’ give?

  - clause: 12.13
    title: {ru: Определение нагрузки на анкер, en: Finding the anchor load}
    informative:
      ru: Пункт разрешает контактную задачу и метод конечных элементов.
      en: It allows a spring model or finite elements.
