formulas:
  on_karst:
    title: {ru: Площадка опасна или потенциально опасна по карсту, en: The site has a karst hazard}
    value: site.karst.hazard != 'none'

  designed_for_sinkhole:
    title: {ru: Конструктивные мероприятия рассчитаны на провал, en: Structural measures are designed for a sinkhole}
    value: >-
      on_karst() and 'structural' in karst_design.measures
      and not (given(karst_design.analysis.deformation) and karst_design.analysis.deformation == 'subsidence')

  ends_in_soluble_rock:
    title: {ru: Сваи опираются на растворимую породу, en: The piles end in soluble rock}
    parameters: &foundation
      f: {item: foundations}
    value: any(sp499.karstic(tip_soil(f, b)) for b in boreholes)

  grouted_below_tips:
    title: {ru: Порода закреплена ниже концов свай, en: The rock is grouted below the pile tips}
    parameters: *foundation
    value: "'geotechnical' in karst_design.measures and any(g.bottom_depth > f.piles.tip_depth for g in groutings)"

volume: calculations
clauses:
  - clause: 13.1
    volume: structures
    title: {ru: Учёт карста, en: Allowing for karst}
    checks:
      - id: processes
        title: {ru: Учтено развитие карста в породе и над ней, en: Karst in and above the rock is allowed for}
        when: on_karst()
        manual:
          ru: Учтены ли рост полостей в растворимой породе, разуплотнение грунтов над ней, провалы и оседания?
          en: >-
            Does the design allow for cavities growing in the soluble rock, loosening of the soil above it, sinkholes
            and subsidence?
        same_as: sp499:5.1.8/judgement
        adds:
          ru: Учтены ли в проекте свай рост полостей, провалы и оседания?
          en: Does the design of the piles allow for growing cavities, sinkholes and subsidence?

  - clause: 13.2
    title: {ru: Прочность и устойчивость свай при карсте, en: Strength and stability of piles over karst}
    checks:
      - id: strength
        title: {ru: Сваи выдерживают карстовые деформации, en: The piles withstand karst deformation}
        when: on_karst()
        manual:
          ru: >-
            Обеспечены ли прочность свай с учётом изгиба и их устойчивость при деформациях под концами, вдоль ствола и
            рядом с площадкой? Учтён ли СП 499.1325800?
          en: >-
            Are the piles strong enough, with bending, and stable under deformation below their tips, along their shafts
            and beside the site? Is SP 499.1325800 followed?

  - clause: 13.3
    volume: survey
    title: {ru: Изыскания, en: The survey}
    checks:
      - id: survey
        title: {ru: Изыскания достаточны для закарстованной территории, en: The survey suits karst land}
        when: on_karst()
        manual:
          ru: Отвечают ли объём и состав изысканий п. 4.6 и требованиям СП 22.13330 к закарстованным территориям?
          en: Do the extent and content of the survey meet 4.6 and what SP 22.13330 asks on karst?

  - clause: 13.4
    volume: survey
    title: {ru: Категория опасности и вид деформаций, en: Hazard category and kind of deformation}
    checks:
      - id: analysis
        title:
          ru: Установлена категория опасности и выявлены возможные карстовые деформации
          en: The hazard category is set and the possible karst deformation is identified
        basis: declared
        when: on_karst()
        require: "'karst_analysis' in documents or given(karst_design.analysis.deformation)"
        action:
          ru: представить анализ возможных карстовых деформаций и указать, какая из них принята в расчёте
          en: submit an analysis of the possible karst deformations, and state which one the calculation takes
        note:
          ru: Достаточно анализа карстовых деформаций в отчёте об изысканиях или их вида в расчёте сооружения.
          en: Either the survey's analysis of karst deformation or its kind in the structural analysis is enough.
      - id: measures
        title:
          ru: Решено, нужны ли противокарстовые мероприятия
          en: The need for measures against karst is decided
        when: on_karst()
        manual:
          ru: Назначена ли категория опасности по СП 22.13330, и обоснован ли выбор мероприятий или отказ от них?
          en: Is the hazard category set by SP 22.13330, and is the choice of measures, or of none, justified?
        same_as: sp499:4.16/judgement
        adds:
          ru: Выявлены ли возможные типы деформаций, а если мероприятий нет — обоснован ли отказ от них?
          en: Are the possible kinds of deformation identified, and if there are no measures, is that justified?

  - clause: 13.5
    title: {ru: Параметры карстовой полости, en: Size of the cavity}
    checks:
      - id: cavity
        title:
          ru: Определена полость, вызывающая деформации
          en: The cavity that causes deformation is determined
        when: on_karst()
        manual:
          ru: Найдены ли по СП 22.13330 или численно размеры полости, при которых возникает провал или оседание?
          en: Is the size of cavity that brings a sinkhole or subsidence found by SP 22.13330 or numerically?
        same_as: sp499:5.3.2/judgement
        adds:
          ru: Найден ли размер полости по СП 22.13330 или численно?
          en: Is the size of the cavity found by SP 22.13330 or numerically?

  - clause: 13.6
    title: {ru: Положение и рост полости, en: Place and growth of the cavity}
    checks:
      - id: position
        title: {ru: Полость принята в худшем месте, en: The cavity is put in the worst place}
        when: on_karst()
        manual:
          ru: >-
            Выбраны ли размер и место полости по худшему участку разреза, с учётом длины, диаметра и шага свай и
            скорости растворения породы?
          en: >-
            Are the size and place of the cavity those of the worst part of the section, given the length, size and
            spacing of the piles and the rate of dissolution?
        same_as: sp499:5.3.2/judgement
        adds:
          ru: Учтены ли в размере и положении полости длина, диаметр и шаг свай и скорость растворения пород?
          en: >-
            Do the cavity's size and place allow for the length, size and spacing of the piles and the rate of
            dissolution?

  - clause: 13.7
    title: {ru: Конструктивные мероприятия, en: Structural measures}
    checks:
      - id: removed
        title: {ru: Сваи в зоне провала исключены из работы, en: Piles in the sinkhole are taken out of action}
        level: should
        basis: declared
        for: f in foundations
        when: piled(f) and designed_for_sinkhole()
        require: f.piles.removed_by_sinkhole >= 1
        action:
          ru: повторить расчёт, исключив из работы сваи в границах провала
          en: repeat the analysis with the piles within the sinkhole taken out
      - id: positions
        title:
          ru: Рассмотрены провалы под колоннами, пересечениями стен, углами и серединами сторон
          en: Sinkholes are tried under columns, wall crossings, corners and the middles of the sides
        level: should
        basis: declared
        let:
          tried:
            title:
              ru: положения провала, рассмотренные в проекте
              en: positions of the sinkhole that the design analyses
            value: karst_design.sinkhole_positions
        when: designed_for_sinkhole()
        require: >-
          'corner' in tried and 'long_side_middle' in tried and 'short_side_middle' in tried
          and ('column' in tried or 'columns' not in structure.supports)
          and ('wall_intersection' in tried or 'walls' not in structure.supports)
        action:
          ru: выполнить расчёт и при этих положениях провала
          en: analyse the sinkhole in these positions as well
      - id: joint
        title:
          ru: Сваи могут выскользнуть из ростверка, либо узел рассчитан на отрицательное трение
          en: The piles can slip out of the cap, or the joint is designed for negative friction
        level: should
        basis: declared
        for: f in foundations
        when: piled(f) and on_karst() and 'structural' in karst_design.measures
        require: f.piles.cap_joint == 'slipping' or 'negative_friction' in f.piles.sinkhole_actions
        action:
          ru: обеспечить выскальзывание свай из ростверка либо рассчитать узел сопряжения на отрицательное трение
          en: let the piles slip out of the cap, or design the joint for negative skin friction

  - clause: 13.8
    volume: protection
    title: {ru: Сваи на растворимых породах, en: Piles on soluble rock}
    checks:
      - id: grouting
        title:
          ru: На опасной площадке растворимая порода под концами свай закреплена
          en: On a dangerous site the soluble rock under the pile tips is grouted
        for: f in foundations
        when: piled(f) and site.karst.hazard == 'dangerous' and ends_in_soluble_rock(f)
        valid:
          - holds: >-
              grouted_below_tips(f) or 'structural' not in karst_design.measures
              or any(l.soil.type in ['gypsum', 'anhydrite', 'rock_salt'] for b in boreholes for l in tip_layers(f, b))
            otherwise:
              ru: На труднорастворимой породе одни конструктивные мероприятия допустимы, если это обосновано расчётом
              en: On rock that dissolves slowly, structural measures alone may do if a calculation shows it
        require: grouted_below_tips(f)
        action:
          ru: предусмотреть закрепление растворимой породы ниже концов свай
          en: provide for grouting the soluble rock below the pile tips
        note:
          ru: Труднорастворимыми считаются карбонатные породы. Проверяется только, что закрепление доходит ниже концов свай.
          en: Carbonate rock counts as dissolving slowly. Only that the grouted zone reaches below the tips is checked.
      - id: safe
        title: {ru: Закрепление делает площадку неопасной, en: Grouting makes the site safe}
        for: f in foundations
        when: piled(f) and site.karst.hazard == 'dangerous' and ends_in_soluble_rock(f) and grouted_below_tips(f)
        manual:
          ru: >-
            Устраняет ли закрепление существующие полости и исключает ли новые в породе и над ней, так что площадка
            становится неопасной?
          en: >-
            Does the grouting fill the cavities and rule out new ones, in the rock and above it, so that the site
            becomes safe?

  - clause: 13.9
    title:
      ru: Сваи, прорезающие карстующиеся породы
      en: Piles through the karstic rock
    checks:
      - id: friction
        title: {ru: Учтено отрицательное трение над полостью, en: Negative friction over a cavity is allowed for}
        for: f in foundations
        when: piled(f) and on_karst() and (not given(f.piles.through_karst) or f.piles.through_karst)
        manual:
          ru: >-
            Если сваи прорезают карстующиеся породы, найдено ли численным моделированием отрицательное трение от
            деформаций грунта над полостью?
          en: >-
            If the piles pass through the karstic rock, does a numerical model give the negative friction from the
            ground moving over a cavity?

  - clause: 13.10
    title: {ru: Усилия в сваях от карстовых деформаций, en: Forces in piles from karst deformation}
    informative:
      ru: Разрешает в труднорастворимых породах находить трение и изгиб по расчётным параметрам деформаций.
      en: Allows friction and bending in rock that dissolves slowly to be found from the design deformation.

  - clause: 13.11
    title: {ru: Оседание поверхности, en: Subsidence}
    checks:
      - id: forecast
        title: {ru: Оседание спрогнозировано численно, en: Subsidence is forecast numerically}
        when: on_karst() and given(karst_design.analysis.deformation) and karst_design.analysis.deformation == 'subsidence'
        manual:
          ru: >-
            Если сооружение рассчитано на оседание как на подрабатываемой территории, получен ли прогноз деформаций
            численным моделированием?
          en: >-
            If the structure is designed for subsidence as over mine workings, does the forecast come from a numerical
            model?

  - clause: 13.12
    volume: monitoring
    title: {ru: Мониторинг, en: Monitoring}
    checks:
      - id: monitoring
        title: {ru: Предусмотрен мониторинг при строительстве и эксплуатации, en: The works and the use are both monitored}
        basis: declared
        when: on_karst()
        require: monitoring.during_construction > 0 and (monitoring.after_construction > 0 or monitoring.whole_service_life)
        action:
          ru: предусмотреть мониторинг и в период строительства, и при эксплуатации
          en: provide for monitoring both during construction and in service
      - id: permanent
        title: {ru: Системы наблюдения постоянные, en: The observation systems are permanent}
        when: on_karst()
        manual:
          ru: Предусмотрены ли на время эксплуатации постоянные системы наблюдения по СП 22.13330?
          en: Are permanent observation systems provided for the time of use, by SP 22.13330?

  - clause: 13.13
    volume: protection
    title: {ru: Проектирование после цементации, en: Design after grouting}
    checks:
      - id: extent
        title: {ru: Цементация охватывает весь условный фундамент, en: Grouting covers the whole equivalent block}
        when: on_karst() and 'geotechnical' in karst_design.measures
        manual:
          ru: >-
            Если карстовая опасность после цементации не учитывается (это допускается для КС-2 и КС-3), исключены ли
            проявления карста под сваями и по всей площади условного фундамента?
          en: >-
            If the karst hazard is disregarded after grouting (allowed in KS-2 and KS-3), is karst ruled out under the
            piles and over the whole area of the equivalent block?

  - clause: 13.14
    title: {ru: Опоры мостов, en: Bridge piers}
    checks:
      - id: piers
        title: {ru: Опора рассчитана на потерю свай в провале, en: The pier is designed to lose the piles in a sinkhole}
        when: on_karst() and structure.kind == 'bridge'
        manual:
          ru: >-
            Рассчитан ли фундамент в особом сочетании на выход из работы свай в провале и на вес этих свай с грунтом?
            Предусмотрена ли цементация, если при бурении проваливался инструмент?
          en: >-
            Is the foundation designed, in a special combination, to lose the piles in a sinkhole and carry them with
            their soil? Is grouting provided where the drill dropped?
