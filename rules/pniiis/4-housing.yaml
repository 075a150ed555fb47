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
    arguments:
      category: {like: site.karst.stability_category}
    result: {type: integer}
    rows: [[[III, IV], 5]]
    examples:
      - {inputs: {category: IV}, expect: 5}
      - {inputs: {category: III}, expect: 5}
      - {inputs: {category: II}, expect: out_of_range}

  density_limit:
    source: таблица 1
    title: {ru: Наибольшая плотность застройки жилой территории, en: Greatest share of residential land built on}
    arguments:
      category: {like: site.karst.stability_category}
    result: {unit: '%'}
    rows: [[IV, 20], [III, 10]]
    examples:
      - {inputs: {category: IV}, expect: 20 %}
      - {inputs: {category: III}, expect: 10 %}
      - {inputs: {category: II}, expect: out_of_range}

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
        examples:
          - {set: {site.karst.sinkhole_rate: 0.0099}, expect: manual}
          - {set: {site.karst.sinkhole_rate: 0.01}, expect: not_applicable}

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
        examples:
          - {expect: pass}
          - {set: {structure.storeys: 6, site.karst.sinkhole_rate: 0.01}, expect: warn}
          - set:
              {structure.storeys: 9, site.karst.sinkhole_rate: 0.005,
               site.karst.record: {count: 6, area: 4, period: 50}}
            expect: warn
            why: the record gives 0.03
          - {set: {structure.storeys: 9, structure.unique: true}, expect: warn}
          - {set: {structure.storeys: 9, site.karst.roof_depth: 10, documents: []}, expect: warn}
          - {set: {structure.storeys: 9, site.karst.roof_depth: 10.1, documents: [special_justification]}, expect: warn}
          - {set: {structure.storeys: 9, site.karst.roof_depth: 10, documents: [special_justification]}, expect: manual}
          - {set: {site.karst.roof_depth: 10, documents: [special_justification]}, expect: pass}
          - {set: {structure.storeys: 9, site.karst.sinkhole_rate: 0.005}, expect: not_applicable}
          - {set: {site.karst.sinkhole_rate: 0.05}, expect: not_applicable}
          - {set: {structure.use: civil, structure.unique: true}, expect: not_applicable}
          - {set: {structure.use: industrial}, expect: not_applicable}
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
        base: {site: {building_density: 20}}
        examples:
          - {expect: pass}
          - {set: {site.building_density: 20.1}, expect: warn}
          - {set: {site.building_density: 25}, expect: warn}
          - {set: {site.building_density: 25, site.karst.roof_depth: 10, documents: [special_justification]},
             expect: manual}
          - {set: {site.karst.roof_depth: 10, documents: [special_justification]}, expect: pass}
          - {set: {site.karst.sinkhole_rate: 0.05}, expect: not_applicable}
          - {set: {structure.use: civil, structure.unique: true}, expect: not_applicable}
          - {set: {structure.use: industrial}, expect: not_applicable}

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
        base: {site: {karst: {sinkhole_rate: 0.07}}}
        examples:
          - {expect: pass}
          - {set: {structure.storeys: 6, site.karst.sinkhole_rate: 0.05}, expect: fail}
          - {set: {structure.storeys: 9}, expect: fail}
          - {set: {structure.storeys: 9, site.karst.roof_depth: 10}, expect: manual}
          - {set: {site.karst.roof_depth: 10}, expect: pass}
          - {set: {site.karst.sinkhole_rate: 0.1}, expect: not_applicable}
          - {set: {structure.use: industrial}, expect: not_applicable}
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
        base: {site: {karst: {sinkhole_rate: 0.07}}}
        examples:
          - {expect: pass}
          - {set: {site.building_density: 10.1}, expect: fail}
          - {set: {site.building_density: 20}, expect: fail}
          - {set: {site.building_density: 20, site.karst.roof_depth: 10}, expect: manual}
          - {set: {site.karst.roof_depth: 10}, expect: pass}
          - {set: {site.karst.sinkhole_rate: 0.049}, expect: not_applicable}
          - {set: {structure.use: industrial}, expect: not_applicable}
      - id: justification
        title: {ru: Необходимость застройки специально обоснована, en: The need to build here is specially justified}
        basis: declared
        when: housing() and site_category() == 'III'
        require: "'special_justification' in documents"
        base: {site: {karst: {sinkhole_rate: 0.07}}, documents: []}
        examples:
          - {expect: fail}
          - {set: {documents: [special_justification]}, expect: pass}
          - {set: {site.karst.sinkhole_rate: 0.049}, expect: not_applicable}
      - id: exception
        title: {ru: Застройка такой территории — исключительный случай, en: Building on such land is an exception}
        when: housing() and site_category() == 'III'
        manual:
          ru: Показывает ли обоснование, что нельзя строить в другом месте, а эту территорию отдать под сады и парки?
          en: >-
            Does the justification show that the building cannot go elsewhere and leave this land to gardens and parks?
        examples:
          - {set: {site.karst.sinkhole_rate: 0.07}, expect: manual}
          - {expect: not_applicable}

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
        examples:
          - {set: {karst_design.measures: [water_protection]}, expect: pass}
          - {set: {karst_design.measures: [], site.karst.sinkhole_rate: 0}, expect: warn}
          - {set: {site.karst.sinkhole_rate: 0, site.karst.stability_category: VI}, expect: not_applicable}
          - {set: {structure.use: industrial}, expect: not_applicable}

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
        base: {site: {karst: {rock: salt}}, documents: []}
        examples:
          - {expect: fail}
          - {set: {documents: [subsidence_forecast]}, expect: pass}
          - {set: {site.karst.rock: sulfate}, expect: not_applicable}
      - id: undermining
        title:
          ru: На соляном карсте здание рассчитано как на подрабатываемой территории
          en: A building on salt karst is designed as for undermined land
        level: should
        basis: declared
        when: housing() and salt_karst()
        require: "'undermining' in structure.designed_for"
        base: {site: {karst: {rock: salt}}, structure: {designed_for: []}}
        examples:
          - {expect: warn}
          - {set: {structure.designed_for: [undermining]}, expect: pass}
          - {set: {site.karst.rock: sulfate}, expect: not_applicable}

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
        note:
          ru: Пункт говорит о застройке вообще и применён к объектам любого назначения.
          en: The clause speaks of building in general, and is applied whatever the use.
        examples:
          - {set: {site.karst.old_forms: [{distance: 0.5}]}, expect: pass}
          - {set: {site.karst.old_forms: [{distance: 40}, {distance: 0}]}, expect: warn}
          - {set: {site.karst.old_forms: []}, expect: not_applicable}
          - {expect: missing}
      - id: clusters
        title:
          ru: Здание удалено от скоплений старых карстовых форм
          en: The building stands away from clusters of old karst forms
        level: should
        when: count(site.karst.old_forms) > 0
        manual:
          ru: Образуют ли старые воронки скопление, и достаточно ли здание удалено от него? Расстояния источник не даёт.
          en: Do the old sinkholes form a cluster, and is the building far enough from it? The source gives no distance.
        examples:
          - {set: {site.karst.old_forms: [{distance: 40}]}, expect: manual}
          - {set: {site.karst.old_forms: []}, expect: not_applicable}

  - clause: 4.08
    title: {ru: Отступление от таблицы 1 при неглубоком карсте, en: Departure from table 1 over shallow karst}
    checks:
      - id: justification
        title:
          ru: Отступление от таблицы 1 обосновано и опирается на изыскания
          en: A departure from table 1 is justified and rests on a survey
        basis: declared
        when: needs_exemption()
        require: "'special_justification' in documents and 'geological_survey' in documents"
        base:
          {site: {karst: {roof_depth: 10, sinkhole_rate: 0.1}}, documents: [special_justification, geological_survey]}
        examples:
          - {expect: pass}
          - {set: {documents: [special_justification]}, expect: fail}
          - {set: {documents: [geological_survey]}, expect: fail}
          - {set: {site.karst.sinkhole_rate: 0.07, structure.storeys: 6}, expect: pass}
          - {set: {site.karst.sinkhole_rate: 0.07, site.building_density: 10.1}, expect: pass}
          - {set: {site.karst.sinkhole_rate: 0.07}, expect: not_applicable}
          - {set: {site.karst.sinkhole_rate: 0.03, structure.storeys: 6}, expect: not_applicable}
          - {set: {site.karst.roof_depth: 10.1}, expect: not_applicable}
          - {set: {structure.use: industrial, site.karst.sinkhole_rate: 0.07, structure.storeys: 6},
             expect: not_applicable}
      - id: measures
        title:
          ru: При отступлении полости заделаны, обойдены или пройдены сваями-стойками
          en: Under a departure the cavities are filled, avoided or passed by end-bearing piles
        basis: declared
        when: needs_exemption()
        let:
          treated: "'geotechnical' in karst_design.measures or 'planning' in karst_design.measures"
          piled: >-
            count(foundations) > 0
            and all(on_piles(f) and f.piles.bearing == 'end' and f.piles.through_karst for f in foundations)
        valid:
          - holds: treated or piled or 'structural' not in karst_design.measures
            otherwise:
              ru: Такой конструктивной защиты нет среди примеров пункта. Оцените, равноценна ли она им.
              en: This structural protection is not among the clause's examples. Judge whether it is as good.
        require: treated or piled
        base:
          site: {karst: {roof_depth: 10, sinkhole_rate: 0.1}}
          karst_design: {measures: [water_protection]}
          foundations: [{type: raft}]
        examples:
          - {expect: fail}
          - {set: {foundations: []}, expect: fail}
          - {set: {karst_design.measures: [geotechnical, structural]}, expect: pass}
          - {set: {karst_design.measures: [planning]}, expect: pass}
          - {set: {karst_design.measures: [structural]}, expect: manual}
          - {set: {foundations: [{type: piles, piles: {bearing: end, through_karst: true}}]}, expect: pass}
          - {set: {foundations: [{type: piles, piles: {bearing: end, through_karst: false}}]}, expect: fail}
          - {set: {foundations: [{type: piles, piles: {bearing: end, through_karst: true}}, {type: strip}]},
             expect: fail}
          - {set: {site.karst.roof_depth: 10.1}, expect: not_applicable}
      - id: reliability
        title:
          ru: Изыскания и принятые меры гарантируют безопасность
          en: The survey and the measures make the building safe
        when: needs_exemption()
        manual:
          ru: Достоверно ли выявлены полости и опасные участки, и гарантируют ли принятые меры безопасность здания?
          en: >-
            Has the survey reliably found the cavities and dangerous ground, and do the measures make the building safe?
        examples:
          - {set: {site.karst.roof_depth: 10, site.karst.sinkhole_rate: 0.1}, expect: manual}
          - {expect: not_applicable}

  - clause: 4.09
    title: {ru: Планировка здания, en: Layout of a building}
    checks:
      - id: symmetry
        title:
          ru: Стены расположены равномерно и симметрично относительно осей здания
          en: The walls are even and symmetric about the building's axes
        level: should
        when: karst_affects_layout()
        require: "'asymmetric_walls' not in structure.irregularities"
        examples:
          - {set: {structure.irregularities: []}, expect: pass}
          - {set: {structure.irregularities: [asymmetric_walls]}, expect: warn}
          - {set: {site.karst.sinkhole_rate: 0.0099}, expect: not_applicable}
      - id: offsets
        title: {ru: Стены не имеют изломов в плане, en: The walls have no offsets in plan}
        level: should
        when: karst_affects_layout()
        require: "'wall_offsets' not in structure.irregularities"
        examples:
          - {set: {structure.irregularities: []}, expect: pass}
          - {set: {structure.irregularities: [wall_offsets]}, expect: warn}
          - {set: {site.karst.sinkhole_rate: 0.0099}, expect: not_applicable}
      - id: inner_walls
        title: {ru: Внутренние стены сквозные, en: The inner walls run right through the building}
        level: should
        when: karst_affects_layout()
        require: "'interrupted_walls' not in structure.irregularities"
        examples:
          - {set: {structure.irregularities: []}, expect: pass}
          - {set: {structure.irregularities: [interrupted_walls]}, expect: warn}
          - {set: {site.karst.sinkhole_rate: 0.0099}, expect: not_applicable}
      - id: openings
        title:
          ru: Проёмы и простенки одинаковы и распределены равномерно
          en: Openings and piers are alike and evenly spread
        level: should
        when: karst_affects_layout()
        require: "'uneven_openings' not in structure.irregularities"
        examples:
          - {set: {structure.irregularities: []}, expect: pass}
          - {set: {structure.irregularities: [uneven_openings]}, expect: warn}
          - {set: {site.karst.sinkhole_rate: 0.0099}, expect: not_applicable}
      - id: basement
        title:
          ru: Подвал или подполье устроены под всем зданием
          en: A basement or crawl space lies under the whole building
        level: should
        when: karst_affects_layout() and structure.basement_extent != 'none'
        require: structure.basement_extent == 'whole'
        base: {structure: {basement_extent: partial}}
        examples:
          - {expect: warn}
          - {set: {site.karst.sinkhole_rate: 0.005, site.karst.rock: salt}, expect: warn}
          - {set: {structure.basement_extent: whole}, expect: pass}
          - {set: {structure.basement_extent: none}, expect: not_applicable}
          - {set: {structure.use: industrial}, expect: not_applicable}

  - clause: 4.10
    title: {ru: Типовые проекты, en: Standard designs}
    checks:
      - id: standard
        title: {ru: Применён типовой проект, en: A standard design is used}
        level: should
        basis: declared
        when: housing() and not unique_civil() and (not housing_banned() or salt_karst())
        require: structure.standard_design
        note:
          ru: >-
            Рекомендация зависит от местной базы и архитектурных требований. Индивидуальный проект сам по себе не менее
            безопасен.
          en: The advice depends on local industry and on the architecture. A bespoke design is not in itself less safe.
        base: {structure: {standard_design: false}}
        examples:
          - {set: {site.karst.sinkhole_rate: 0.099}, expect: warn}
          - {set: {site.karst.sinkhole_rate: 0.1, site.karst.rock: salt}, expect: warn}
          - {set: {structure.standard_design: true}, expect: pass}
          - {set: {site.karst.sinkhole_rate: 0.1}, expect: not_applicable}
          - {set: {structure.use: civil, structure.unique: true}, expect: not_applicable}
      - id: salt
        title:
          ru: На соляном карсте применён проект для подрабатываемых территорий
          en: On salt karst the design is one for undermined land
        level: should
        basis: declared
        when: housing() and salt_karst()
        require: "'undermining' in structure.designed_for"
        base: {site: {karst: {rock: salt}}, structure: {designed_for: []}}
        examples:
          - {expect: warn}
          - {set: {structure.designed_for: [undermining]}, expect: pass}
          - {set: {site.karst.rock: sulfate}, expect: not_applicable}
      - id: salt_deformations
        title:
          ru: Проект рассчитан на прогнозные деформации поверхности
          en: The design is for the forecast movement of the surface
        level: should
        when: housing() and salt_karst()
        manual:
          ru: Отвечают ли деформации поверхности, на которые рассчитан проект, прогнозу для этой площадки?
          en: Does the surface movement that the design is meant for match the forecast for this site?
        examples:
          - {set: {site.karst.rock: salt}, expect: manual}
          - {expect: not_applicable}
      - id: conditions
        title:
          ru: Проект рассчитан на сейсмику, подработку и просадочность, если они есть
          en: The design is one for earthquakes, undermining and collapsible soils where they occur
        basis: declared
        when: housing() and count(site.special_conditions) > 0
        require: all(condition in structure.designed_for for condition in site.special_conditions)
        base: {site: {special_conditions: [seismic, collapsible]}, structure: {designed_for: [seismic]}}
        examples:
          - {expect: fail}
          - {set: {site.special_conditions: [seismic]}, expect: pass}
          - {set: {site.special_conditions: []}, expect: not_applicable}
          - {set: {structure.use: industrial}, expect: not_applicable}
      - id: permafrost
        title:
          ru: На многолетней мерзлоте применён рассчитанный на неё проект
          en: On permafrost the design is one for permafrost
        basis: declared
        when: housing() and site.permafrost
        require: structure.designed_for_permafrost
        base: {site: {permafrost: true}, structure: {designed_for_permafrost: false}}
        examples:
          - {expect: fail}
          - {set: {structure.designed_for_permafrost: true}, expect: pass}
          - {set: {site.permafrost: false}, expect: not_applicable}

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
        note:
          ru: >-
            Пункт запрещает строительство при числе провалов более 0,1, а таблица 1 — уже при 0,1; принято более
            строгое. Здание считается капитальным, если не указано, что оно временное.
          en: >-
            The clause bans building above 0.1, and table 1 from 0.1; the stricter is used. A building counts as
            permanent unless it is stated to be temporary.
        examples:
          - {expect: pass}
          - {set: {site.karst.sinkhole_rate: 0.099, site.karst.roof_depth: 10}, expect: pass}
          - {set: {site.karst.sinkhole_rate: 0.1}, expect: fail}
          - {set: {site.karst.sinkhole_rate: 0.3, structure.temporary: false}, expect: fail}
          - {set: {site.karst.record: {count: 20, area: 4, period: 50}}, expect: fail,
             why: 'the record gives 0.1, whatever is declared'}
          - {set: {site.karst.record: {count: 20}}, expect: missing}
          - {set: {site.karst.sinkhole_rate: 0.1, site.karst.roof_depth: 10}, expect: manual}
          - {set: {site.karst.sinkhole_rate: 0.3, structure.temporary: true}, expect: not_applicable}
          - {set: {structure.use: industrial}, expect: not_applicable}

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
        show:
          terms:
            title: {ru: Условия по таблице 2, en: Terms of table 2}
            value: "industrial_terms(site_category(), 'critical')"
        note:
          ru: >-
            Всякое уникальное общественное здание считается долговечным. Обязательные пп. 4.04 и 4.11 для него
            сохраняются.
          en: Every unique civil building is taken as long-lived. The binding 4.04 and 4.11 still apply to it.
        base:
          {structure: {use: civil, unique: true}, documents: [special_justification],
           karst_design: {measures: [structural]}}
        examples:
          - {expect: pass}
          - {set: {documents: []}, expect: warn}
          - {set: {site.karst.sinkhole_rate: 0.05}, expect: warn}
          - {set: {structure.unique: false}, expect: not_applicable}
      - id: general_measures
        title:
          ru: У уникального общественного здания есть водозащитные, технологические и эксплуатационные мероприятия
          en: A unique civil building has water protection, technological and operational measures
        level: should
        basis: declared
        when: unique_civil()
        require: >-
          all(measure in karst_design.measures for measure in ['water_protection', 'technological', 'operational'])
        note: {ru: Так требует примечание к таблице 2., en: The note to table 2 asks for these.}
        base: {structure: {use: civil, unique: true}}
        examples:
          - {set: {karst_design.measures: [water_protection, technological, operational]}, expect: pass}
          - {set: {karst_design.measures: [water_protection, technological]}, expect: warn}
          - {set: {structure.unique: false}, expect: not_applicable}
