# Section 4: residential and civil buildings.
formulas:
  shallow_rock:
    title: {ru: Карстующиеся породы залегают не глубже 10 м, en: The karstic rock lies within 10 m}
    value: site.karst.roof_depth <= 10 m

  exemption_claimed:
    title:
      ru: Есть специальное обоснование, и породы залегают неглубоко
      en: There is a special justification, and the rock is shallow
    value: given(documents) and 'special_justification' in documents and shallow_rock()

  permanent_housing:
    title: {ru: Капитальное жилое или общественное здание, en: The building is a permanent residential or civil one}
    value: housing() and not (given(structure.temporary) and structure.temporary)

  housing_banned:
    title: {ru: По таблице 1 капитальное строительство не допускается, en: Table 1 bans permanent building}
    value: site_rate() >= greatest_rate()

  needs_exemption:
    title:
      ru: Здание выходит за обязательные ограничения таблицы 1 при неглубоком залегании пород
      en: The building breaks a binding limit of table 1 over shallow rock
    value: >-
      shallow_rock() and (permanent_housing() and housing_banned()
      or housing() and site_category() == 'III'
      and (structure.storeys > storey_limit('III') or site.building_density > density_limit('III')))

  karst_affects_layout:
    title:
      ru: Карст учитывается в планировке жилого или общественного здания
      en: Karst bears on the layout of the residential or civil building
    value: housing() and (land_class(site_rate()) != 'fit' or salt_karst())
    note:
      ru: При числе провалов менее 0,01 вне соляного карста п. 4.02 позволяет не учитывать карст в планировке.
      en: Below 0.01 sinkholes, and away from salt, 4.02 lets the layout ignore karst.

tables:
  storey_limit:
    source: таблица 1
    title: {ru: Наибольшее число этажей, en: Greatest number of storeys}
    symbol: {ru: 'n_эт,max', en: 'n_st,max'}
    arguments:
      category: {like: site.karst.stability_category}
    result: {type: integer}
    rows: [[[III, IV], 5]]

  density_limit:
    source: таблица 1
    title: {ru: Наибольшая плотность застройки жилой территории, en: Greatest share of residential land built on}
    symbol: {ru: 'k_з,max', en: 'k_b,max'}
    arguments:
      category: {like: site.karst.stability_category}
    result: {unit: '%'}
    rows: [[IV, 20], [III, 10]]

volume: planning
clauses:
  - clause: 4.01
    title: {ru: Пригодность территорий по таблице 1, en: Fitness of land by table 1}
    informative:
      ru: Отсылает к таблице 1, строки которой проверяются в пп. 4.02–4.04 и 4.11.
      en: Points to table 1, whose rows are checked under 4.02 to 4.04 and 4.11.

  - clause: 4.02
    title: {ru: Относительно устойчивые территории, en: Relatively stable land}
    checks:
      - id: density
        title:
          ru: Плотность застройки отвечает градостроительным нормам
          en: The density of building meets the town planning code
        when: housing() and land_class(site_rate()) == 'fit'
        manual:
          ru: >-
            Карст здесь этажность не ограничивает. Отвечает ли плотность застройки градостроительным нормам (в источнике
            — СНиП II-К.2-62)?
          en: >-
            Karst sets no limit on height here. Does the density meet the town planning code (SNiP II-K.2-62 in the
            source)?

  - clause: 4.03
    title: {ru: Территории с несколько пониженной устойчивостью, en: Land of somewhat reduced stability}
    checks:
      - id: storeys
        title:
          ru: При 0,01–0,05 провала на 1 км² в год в здании не более пяти этажей
          en: At 0.01 to 0.05 sinkholes per km2 a year a building has at most five storeys
        level: should
        when: housing() and site_category() == 'IV' and not unique_civil()
        valid:
          - holds: structure.storeys <= storey_limit('IV') or not exemption_claimed()
            otherwise:
              ru: >-
                Породы залегают не глубже 10 м, и п. 4.08 может снять это ограничение. Оцените, выполнены ли его
                условия.
              en: The rock lies within 10 m, so 4.08 may lift this limit. Judge whether its conditions are met.
        require: structure.storeys <= storey_limit('IV')
        note:
          ru: >-
            Значение 0,01 отнесено к этому пункту, а 0,05 — к более строгому п. 4.04. Уникальные общественные здания
            оцениваются по п. 4.12.
          en: >-
            A rate of 0.01 falls under this clause, and 0.05 under the stricter 4.04. Unique civil buildings are judged
            by 4.12.
      - id: density
        title:
          ru: При 0,01–0,05 провала на 1 км² в год застроено не более 20 % жилой территории
          en: At 0.01 to 0.05 sinkholes per km2 a year at most 20 % of the residential land is built on
        level: should
        when: housing() and site_category() == 'IV' and not unique_civil()
        valid:
          - holds: site.building_density <= density_limit('IV') or not exemption_claimed()
            otherwise:
              ru: >-
                Породы залегают не глубже 10 м, и п. 4.08 может снять это ограничение. Оцените, выполнены ли его
                условия.
              en: The rock lies within 10 m, so 4.08 may lift this limit. Judge whether its conditions are met.
        require: site.building_density <= density_limit('IV')
        action: {ru: снизить плотность застройки, en: lower the density of development}

  - clause: 4.04
    title: {ru: Недостаточно устойчивые территории, en: Land of insufficient stability}
    checks:
      - id: storeys
        title:
          ru: При 0,05–0,1 провала на 1 км² в год в здании не более пяти этажей
          en: At 0.05 to 0.1 sinkholes per km2 a year a building has at most five storeys
        when: housing() and site_category() == 'III'
        valid:
          - holds: structure.storeys <= storey_limit('III') or not shallow_rock()
            otherwise:
              ru: >-
                Породы залегают не глубже 10 м, и п. 4.08 может снять это ограничение. Оцените, выполнены ли его
                условия.
              en: The rock lies within 10 m, so 4.08 may lift this limit. Judge whether its conditions are met.
        require: structure.storeys <= storey_limit('III')
        note:
          ru: Строительство здесь допускается как исключение, поэтому его условия обязательны.
          en: Building here is allowed as an exception, so its conditions bind.
      - id: density
        title:
          ru: При 0,05–0,1 провала на 1 км² в год застроено не более 10 % жилой территории
          en: At 0.05 to 0.1 sinkholes per km2 a year at most 10 % of the residential land is built on
        when: housing() and site_category() == 'III'
        valid:
          - holds: site.building_density <= density_limit('III') or not shallow_rock()
            otherwise:
              ru: >-
                Породы залегают не глубже 10 м, и п. 4.08 может снять это ограничение. Оцените, выполнены ли его
                условия.
              en: The rock lies within 10 m, so 4.08 may lift this limit. Judge whether its conditions are met.
        require: site.building_density <= density_limit('III')
        action: {ru: снизить плотность застройки, en: lower the density of development}
      - id: justification
        title: {ru: Необходимость застройки специально обоснована, en: The need to build here is specially justified}
        basis: declared
        when: housing() and site_category() == 'III'
        require: "'special_justification' in documents"
      - id: exception
        title: {ru: Застройка такой территории — исключительный случай, en: Building on such land is an exception}
        when: housing() and site_category() == 'III'
        manual:
          ru: Показывает ли обоснование, что нельзя строить в другом месте, а эту территорию отдать под сады и парки?
          en: >-
            Does the justification show that the building cannot go elsewhere and leave this land to gardens and parks?

  - clause: 4.05
    title: {ru: Отвод ливневых и сточных вод, en: Storm water and sewage}
    checks:
      - id: drainage
        title:
          ru: Предусмотрен организованный отвод ливневых и сточных вод
          en: Storm water and sewage are collected and led away
        level: should
        basis: declared
        when: housing() and site_category() != 'VI'
        require: "'water_protection' in karst_design.measures"
        finding: {ru: Водозащитные мероприятия в проекте не предусмотрены, en: The design has no water protection}
        action:
          ru: предусмотреть водозащитные мероприятия с организованным отводом поверхностных и сточных вод
          en: provide water protection, with surface water and sewage drained away

  - clause: 4.06
    title: {ru: Здания на соляном карсте, en: Buildings on salt karst}
    checks:
      - id: forecast
        title:
          ru: На соляном карсте выполнен прогноз оседания поверхности
          en: The subsidence over salt karst is forecast
        basis: declared
        when: housing() and salt_karst()
        require: "'subsidence_forecast' in documents"
        note:
          ru: Учитывать оседания пункт обязывает; свидетельством этого считается их прогноз.
          en: The clause binds a design to allow for subsidence; a forecast of it is taken as the evidence.
      - id: undermining
        title:
          ru: На соляном карсте здание рассчитано как на подрабатываемой территории
          en: A building on salt karst is designed as for undermined land
        level: should
        basis: declared
        when: housing() and salt_karst()
        require: "'undermining' in structure.designed_for"
        action:
          ru: запроектировать сооружение как для подрабатываемой территории
          en: design the structure as for undermined ground

  - clause: 4.07
    title: {ru: Старые карстовые формы, en: Old karst forms}
    checks:
      - id: clear
        title:
          ru: Здание не стоит на старой воронке или впадине
          en: The building does not stand on an old sinkhole or hollow
        level: should
        for: form in site.karst.old_forms
        require: form.distance > 0 m
        action:
          ru: сместить здание за пределы воронки или впадины
          en: move the building clear of the sinkhole or hollow
        note:
          ru: Пункт говорит о застройке вообще и применён к объектам любого назначения.
          en: The clause speaks of building in general, and is applied whatever the use.
      - id: clusters
        title:
          ru: Здание удалено от скоплений старых карстовых форм
          en: The building stands away from clusters of old karst forms
        level: should
        when: count(site.karst.old_forms) > 0
        manual:
          ru: Образуют ли старые воронки скопление, и достаточно ли здание удалено от него? Расстояния источник не даёт.
          en: Do the old sinkholes form a cluster, and is the building far enough from it? The source gives no distance.

  - clause: 4.08
    volume: protection
    title: {ru: Отступление от таблицы 1 при неглубоком карсте, en: Departure from table 1 over shallow karst}
    checks:
      - id: justification
        title:
          ru: Отступление от таблицы 1 обосновано и опирается на изыскания
          en: A departure from table 1 is justified and rests on a survey
        basis: declared
        when: needs_exemption()
        require: "'special_justification' in documents and 'geological_survey' in documents"
      - id: measures
        title:
          ru: При отступлении полости заделаны, обойдены или пройдены сваями-стойками
          en: Under a departure the cavities are filled, avoided or passed by end-bearing piles
        basis: declared
        when: needs_exemption()
        let:
          treated:
            title:
              ru: предусмотрены геотехнические или планировочные мероприятия
              en: geotechnical or planning measures are provided
            value: '''geotechnical'' in karst_design.measures or ''planning'' in karst_design.measures'
          piled:
            title:
              ru: все фундаменты стоят на сваях-стойках, прорезающих карстующиеся породы
              en: every foundation is on end-bearing piles through the karst rock
            value: >-
              count(foundations) > 0 and all(on_piles(f) and f.piles.bearing == 'end' and f.piles.through_karst for f in
              foundations)
        valid:
          - holds: treated or piled or 'structural' not in karst_design.measures
            otherwise:
              ru: Такой конструктивной защиты нет среди примеров пункта. Оцените, равноценна ли она им.
              en: This structural protection is not among the clause's examples. Judge whether it is as good.
        require: treated or piled
        finding:
          ru: Полости не заделываются, не обходятся и не прорезаются сваями-стойками
          en: The cavities are neither filled, nor avoided, nor passed through by end-bearing piles
        action:
          ru: заделать полости, обойти их или пройти сваями-стойками
          en: fill the cavities, avoid them, or pass through them with end-bearing piles
      - id: reliability
        title:
          ru: Изыскания и принятые меры гарантируют безопасность
          en: The survey and the measures make the building safe
        when: needs_exemption()
        manual:
          ru: Достоверно ли выявлены полости и опасные участки, и гарантируют ли принятые меры безопасность здания?
          en: >-
            Has the survey reliably found the cavities and dangerous ground, and do the measures make the building safe?

  - clause: 4.09
    title: {ru: Планировка здания, en: Layout of a building}
    checks:
      - id: symmetry
        title:
          ru: Стены расположены равномерно и симметрично относительно осей здания
          en: The walls are even and symmetric about the building's axes
        level: should
        basis: declared
        when: karst_affects_layout()
        require: "'asymmetric_walls' not in structure.irregularities"
        finding:
          ru: Стены расположены неравномерно или несимметрично относительно осей здания
          en: The walls are set out unevenly or not symmetrically about the axes of the building
        action:
          ru: расположить стены равномерно и симметрично относительно осей здания
          en: set the walls out evenly and symmetrically about the axes of the building
      - id: offsets
        title: {ru: Стены не имеют изломов в плане, en: The walls have no offsets in plan}
        level: should
        basis: declared
        when: karst_affects_layout()
        require: "'wall_offsets' not in structure.irregularities"
      - id: inner_walls
        title: {ru: Внутренние стены сквозные, en: The inner walls run right through the building}
        level: should
        basis: declared
        when: karst_affects_layout()
        require: "'interrupted_walls' not in structure.irregularities"
      - id: openings
        title:
          ru: Проёмы и простенки одинаковы и распределены равномерно
          en: Openings and piers are alike and evenly spread
        level: should
        basis: declared
        when: karst_affects_layout()
        require: "'uneven_openings' not in structure.irregularities"
      - id: basement
        title:
          ru: Подвал или подполье устроены под всем зданием
          en: A basement or crawl space lies under the whole building
        level: should
        basis: declared
        when: >-
          karst_affects_layout() and (structure.basement_extent != 'none'
          or given(structure.underground_storeys) and structure.underground_storeys > 0)
        valid:
          - holds: structure.basement_extent != 'none'
            otherwise:
              ru: Указано, что подвала нет, но есть подземные этажи. Уточните, под всем ли зданием они устроены.
              en: No basement is stated, yet there are storeys below ground. Say if they lie under the whole building.
        require: structure.basement_extent == 'whole'
        action:
          ru: устроить подвал или техническое подполье под всем зданием
          en: provide a basement or a service void under the whole building

  - clause: 4.10
    volume: protection
    title: {ru: Типовые проекты, en: Standard designs}
    checks:
      - id: standard
        title: {ru: Применён типовой проект, en: A standard design is used}
        level: should
        basis: declared
        when: housing() and not unique_civil() and (not housing_banned() or salt_karst())
        require: structure.standard_design
        action: {ru: применить типовой проект, en: use a standard design}
        note:
          ru: >-
            Рекомендация зависит от местной базы и архитектурных требований. Индивидуальный проект сам по себе не менее
            безопасен.
          en: The advice depends on local industry and on the architecture. A bespoke design is not in itself less safe.
      - id: salt
        title:
          ru: На соляном карсте применён проект для подрабатываемых территорий
          en: On salt karst the design is one for undermined land
        level: should
        basis: declared
        when: housing() and salt_karst()
        require: "'undermining' in structure.designed_for"
        action:
          ru: запроектировать сооружение как для подрабатываемой территории
          en: design the structure as for undermined ground
      - id: salt_deformations
        title:
          ru: Проект рассчитан на прогнозные деформации поверхности
          en: The design is for the forecast movement of the surface
        level: should
        when: housing() and salt_karst()
        manual:
          ru: Отвечают ли деформации поверхности, на которые рассчитан проект, прогнозу для этой площадки?
          en: Does the surface movement that the design is meant for match the forecast for this site?
      - id: conditions
        title:
          ru: Проект рассчитан на сейсмику, подработку и просадочность, если они есть
          en: The design is one for earthquakes, undermining and collapsible soils where they occur
        basis: declared
        when: housing() and count(site.special_conditions) > 0
        require: all(condition in structure.designed_for for condition in site.special_conditions)
        action:
          ru: применить проект, рассчитанный на эти условия площадки
          en: use a design that is made for these site conditions
      - id: permafrost
        title:
          ru: На многолетней мерзлоте применён рассчитанный на неё проект
          en: On permafrost the design is one for permafrost
        basis: declared
        when: housing() and site.permafrost
        require: structure.designed_for_permafrost
        action:
          ru: применить проект, рассчитанный на многолетнюю мерзлоту
          en: use a design that is made for permafrost

  - clause: 4.11
    title: {ru: Неустойчивые территории, en: Unstable land}
    checks:
      - id: ban
        title:
          ru: Капитальное жилое или общественное здание стоит там, где менее 0,1 провала на 1 км² в год
          en: A permanent residential or civil building stands on land with under 0.1 sinkholes per km2 a year
        when: permanent_housing()
        valid:
          - holds: not housing_banned() or not shallow_rock()
            otherwise:
              ru: >-
                Породы залегают не глубже 10 м, и п. 4.08 может снять это ограничение. Оцените, выполнены ли его
                условия.
              en: The rock lies within 10 m, so 4.08 may lift this limit. Judge whether its conditions are met.
        require: site_rate() < greatest_rate()
        action: {ru: разместить объект на более устойчивой территории, en: place the works on more stable ground}
        note:
          ru: >-
            Пункт запрещает строительство при числе провалов более 0,1, а таблица 1 — уже при 0,1; принято более
            строгое. Здание считается капитальным, если не указано, что оно временное.
          en: >-
            The clause bans building above 0.1, and table 1 from 0.1; the stricter is used. A building counts as
            permanent unless it is stated to be temporary.

  - clause: 4.12
    title: {ru: Уникальные общественные здания, en: Unique civil buildings}
    checks:
      - id: suitability
        title:
          ru: Уникальное общественное здание отвечает таблице 2 как особо ответственное
          en: A unique civil building meets table 2 as a critical structure
        level: should
        when: unique_civil()
        require: meets_table_2('critical')
        action:
          ru: выполнить условия строительства по таблице 2, а если оно здесь не рекомендуется — выбрать другую площадку
          en: meet the conditions of table 2 or, where it advises against building, choose another site
        show:
          terms:
            title: {ru: Условия по таблице 2, en: Terms of table 2}
            value: "industrial_terms(site_category(), 'critical')"
        note:
          ru: >-
            Всякое уникальное общественное здание считается долговечным. Обязательные пп. 4.04 и 4.11 для него
            сохраняются.
          en: Every unique civil building is taken as long-lived. The binding 4.04 and 4.11 still apply to it.
      - id: general_measures
        title:
          ru: У уникального общественного здания есть водозащитные, технологические и эксплуатационные мероприятия
          en: A unique civil building has water protection, technological and operational measures
        level: should
        basis: declared
        when: unique_civil()
        require: >-
          all(measure in karst_design.measures for measure in ['water_protection', 'technological', 'operational'])
        action:
          ru: дополнить проект недостающими противокарстовыми мероприятиями
          en: add the lacking kinds of karst protection to the design
        note: {ru: Так требует примечание к таблице 2., en: The note to table 2 asks for these.}
