# Section 3: regional and town planning.
formulas:
  land_class:
    source: пп. 3.03, 3.05, 3.07
    title: {ru: Пригодность территории для застройки, en: Fitness of the land for building}
    parameters:
      P: {unit: 1/km2/year, min: 0, title: {ru: среднегодовое число провалов, en: sinkhole rate}}
    result: {like: site.karst.planning_class}
    value: "'fit' if P < 0.01 / (1 km2 * 1 year) else 'limited' if P <= greatest_rate() else 'unfit'"
    note:
      ru: Значение 0,01 п. 3.03 относит к двум классам; принят более строгий.
      en: Clause 3.03 puts 0.01 in two classes; the stricter is used.

  greatest_rate:
    title: {ru: Наибольшее число провалов для застраиваемой территории, en: Greatest sinkhole rate of land for building}
    symbol: P_u
    value: 0.1 / (1 km2 * 1 year)
    unit: 1/km2/year

  industrial_rate_limit:
    title:
      ru: Число провалов, с которого территория непригодна для промышленности
      en: Sinkhole rate from which land is unfit for industry
    symbol: {ru: 'P_u,пром', en: 'P_u,ind'}
    value: 0.05 / (1 km2 * 1 year)
    unit: 1/km2/year

  zone_class:
    title: {ru: Пригодность площадки для её функциональной зоны, en: Fitness of the site for its kind of zone}
    result: {like: site.karst.planning_class}
    value: >-
      land_class(site_rate()) if housing()
      else 'unfit' if site_rate() >= industrial_rate_limit()
      else 'fit' if site_category() == 'VI' else 'limited'

volume: planning
clauses:
  - clause: 3.01
    title: {ru: Основа планировочных работ, en: Basis of planning}
    checks:
      - id: code
        title: {ru: Планировка отвечает градостроительным нормам, en: The plans meet the town planning code}
        when: town_planning()
        manual:
          ru: Отвечает ли документация градостроительным нормам (в источнике — СНиП II-К.2-62)?
          en: Do the plans meet the town planning code (SNiP II-K.2-62 in the source)?

  - clause: 3.02
    title: {ru: Схема районной планировки, en: Regional planning scheme}
    checks:
      - id: assessment
        title:
          ru: Для схемы районной планировки выполнена инженерно-геологическая оценка
          en: A regional scheme rests on a geological assessment
        basis: declared
        when: "'regional_scheme' in site.planning_documents"
        require: "'geological_survey' in documents or 'karst_zoning_map' in documents"

  - clause: 3.03
    title: {ru: Использование закарстованных территорий, en: Use of karstic land}
    checks:
      - id: land
        title:
          ru: Застраивается территория, где не более 0,1 провала на 1 км² в год
          en: The land built on has at most 0.1 sinkholes per km2 a year
        level: should
        require: site_rate() <= greatest_rate()
        action: {ru: разместить объект на более устойчивой территории, en: place the works on more stable ground}
        show:
          category: {title: {ru: Категория устойчивости, en: Stability category}, value: site_category()}
          affected:
            title: {ru: Поражаемость по данным учёта, en: Affected share from the record}
            symbol: {ru: B_уч, en: B_rec}
            when: given(site.karst.record.diameters)
            value: recorded_affected_share()
        note:
          ru: >-
            Пункт судит по своим словам. Таблица 2 допускает неответственные промышленные объекты и при большем числе
            провалов, а таблица 1 запрещает жильё уже при 0,1.
          en: >-
            The clause judges by its own words. Table 2 allows minor industrial structures at higher rates, and table
            1 bans housing at 0.1 already.
      - id: drainage
        title:
          ru: С ограниченно пригодной территории отводятся поверхностные и промышленные воды
          en: Surface and industrial water is led off land that is fit with restrictions
        level: should
        basis: declared
        when: land_class(site_rate()) == 'limited'
        require: "'water_protection' in karst_design.measures"
        finding: {ru: Водозащитные мероприятия в проекте не предусмотрены, en: The design has no water protection}
        action:
          ru: предусмотреть водозащитные мероприятия с организованным отводом поверхностных и сточных вод
          en: provide water protection, with surface water and sewage drained away

  - clause: 3.04
    title: {ru: Изыскания для генерального плана, en: Survey for a master plan}
    checks:
      - id: zoning_map
        title:
          ru: Для генерального плана выполнены изыскания и составлена карта районирования
          en: A master plan has a survey and a karst zoning map
        basis: declared
        when: "'master_plan' in site.planning_documents"
        require: "'geological_survey' in documents and 'karst_zoning_map' in documents"

  - clause: 3.05
    title: {ru: Схема планировочных ограничений, en: Map of planning constraints}
    checks:
      - id: map
        title:
          ru: Для генерального плана составлена схема планировочных ограничений
          en: A master plan has a map of planning constraints
        basis: declared
        when: "'master_plan' in site.planning_documents"
        require: "'constraints_map' in documents"
      - id: class
        title:
          ru: На схеме участок показан не более пригодным, чем следует из числа провалов
          en: The map shows the site as no fitter than its sinkhole rate makes it
        let:
          shown:
            title: {ru: пригодность участка по схеме районирования, en: fitness of the site on the zoning plan}
            value: site.karst.planning_class
          found:
            title: {ru: пригодность участка по числу провалов, en: fitness of the site by the sinkhole rate}
            value: land_class(site_rate())
        when: given(site.karst.planning_class) or 'master_plan' in site.planning_documents
        require: shown == found or shown == 'unfit' or found == 'fit'
        action:
          ru: исправить оценку пригодности участка на схеме районирования
          en: correct the suitability of the plot on the zoning plan
      - id: excluded
        title:
          ru: 'Участок, исключённый схемой из застройки, не застраивается'
          en: A site that the map excludes is not built on
        level: should
        basis: declared
        when: given(site.karst.planning_class)
        require: site.karst.planning_class != 'unfit'
        action: {ru: разместить объект на более устойчивой территории, en: place the works on more stable ground}
        note:
          ru: Пункт обязывает составителя схемы, а не застройщика, поэтому здесь это предупреждение.
          en: The clause binds the maker of the map and not the builder, so this is a warning.

  - clause: 3.06
    title: {ru: Зонирование города, en: Zoning of a town}
    checks:
      - id: zoning
        title:
          ru: Зонирование следует инженерно-геологической оценке
          en: The zoning follows the geological assessment
        when: "'master_plan' in site.planning_documents"
        manual:
          ru: >-
            Следует ли зонирование оценке территории, и определена ли пригодность отдельно для селитебной, промышленной
            и транспортной зон?
          en: >-
            Does the zoning follow the assessment of the land, with fitness judged separately for the residential,
            industrial and transport zones?

  - clause: 3.07
    title: {ru: Пригодность селитебной зоны, en: Fitness of a residential zone}
    checks:
      - id: residential
        title:
          ru: Жильё размещено на пригодной или ограниченно пригодной территории
          en: Housing stands on land that is fit, or fit with restrictions
        level: should
        when: housing()
        require: site_rate() <= greatest_rate()
        action: {ru: разместить объект на более устойчивой территории, en: place the works on more stable ground}
        show:
          fitness: {title: {ru: Пригодность территории, en: Fitness of the land}, value: zone_class()}

  - clause: 3.08
    title: {ru: Непригодные территории, en: Unfit land}
    checks:
      - id: site
        title:
          ru: Площадка не занимает непригодную территорию, которую рекомендовано озеленять
          en: The site takes no unfit land, which is better planted
        level: should
        require: zone_class() != 'unfit'
        action: {ru: разместить объект на более устойчивой территории, en: place the works on more stable ground}
        note:
          ru: Непригодность определена по п. 3.07 для жилых и общественных зданий и по п. 3.12 для промышленных.
          en: Unfit land is as in 3.07 for residential and civil buildings, and as in 3.12 for industrial ones.
      - id: greenery
        title:
          ru: В планировке непригодные территории отведены под зелёные насаждения
          en: The plans give unfit land over to greenery
        level: should
        basis: declared
        when: town_planning()
        require: all(use == 'greenery' for use in site.karst.unfit_land_uses)
        finding:
          ru: Непригодная территория отведена не под зелёные насаждения
          en: Unfit land is put to a use other than greenery
        action: {ru: отвести непригодные территории под зелёные насаждения, en: give the unfit land over to greenery}

  - clause: 3.09
    title: {ru: Уплотнение застройки пригодных участков, en: Denser building on fit land}
    checks:
      - id: density
        title:
          ru: При нехватке земли плотнее застраиваются пригодные участки
          en: Where land is short, the fit land is built on more densely
        level: should
        when: town_planning() and housing()
        manual:
          ru: >-
            Если пригодной земли не хватает, повышены ли плотность и этажность на участках, где менее 0,01 провала на 1
            км² в год?
          en: If fit land is short, are density and height raised where there are under 0.01 sinkholes per km2 a year?

  - clause: 3.10
    volume: utilities
    title: {ru: Отвод вод, en: Leading water away}
    checks:
      - id: drainage
        title: {ru: Воды отводятся за пределы водосбора, en: Water is led out of the catchment}
        when: site_category() != 'VI'
        manual:
          ru: Отводятся ли ливневые, сточные, дренажные и поливные воды за пределы водосборной площади?
          en: Are storm water, sewage, drainage and irrigation water led out of the catchment?

  - clause: 3.11
    volume: utilities
    title: {ru: Утечки из сетей, en: Leaks from services}
    checks:
      - id: leaks
        title: {ru: Утечки из подземных сетей исключены, en: Buried services do not leak}
        manual:
          ru: >-
            Предусмотрено ли, как при эксплуатации исключить утечки из водопровода, канализации, тепловых и других
            сетей?
          en: Does the design say how leaks from water mains, sewers, heating and other services are prevented in use?

  - clause: 3.12
    title: {ru: Пригодность промышленной и транспортной зон, en: Fitness of industrial and transport zones}
    checks:
      - id: industrial
        title:
          ru: Промышленный объект размещён там, где менее 0,05 провала на 1 км² в год
          en: An industrial structure stands on land with under 0.05 sinkholes per km2 a year
        level: should
        when: industrial()
        require: site_rate() < industrial_rate_limit()
        action: {ru: разместить объект на более устойчивой территории, en: place the works on more stable ground}
        show:
          fitness: {title: {ru: Пригодность территории, en: Fitness of the land}, value: zone_class()}
        note:
          ru: >-
            Значение 0,05 не отнесено ни к одному классу; принят более строгий. Таблица 2 допускает часть объектов и
            при большем числе провалов, но этот пункт судит по своим словам.
          en: >-
            No class holds 0.05 itself; the stricter is used. Table 2 allows some structures at higher rates, but
            this clause judges by its own words.

  - clause: 3.13
    volume: utilities
    title: {ru: Агрессивные промышленные воды, en: Aggressive industrial water}
    checks:
      - id: effluent
        title:
          ru: Агрессивные воды не попадают в карстующиеся породы
          en: Aggressive water does not reach the karstic rock
        when: industrial()
        manual:
          ru: Исключает ли инженерная подготовка утечки агрессивных промышленных вод в карстующиеся породы?
          en: Does the preparation of the site keep aggressive industrial water out of the karstic rock?

  - clause: 3.14
    volume: survey
    title: {ru: Записка к проекту детальной планировки, en: Report of a detailed plan}
    checks:
      - id: zoning_map
        title:
          ru: К проекту детальной планировки приложена карта районирования
          en: A detailed plan has a karst zoning map
        basis: declared
        when: "'detailed_plan' in site.planning_documents"
        require: "'karst_zoning_map' in documents"
      - id: report
        title: {ru: В записке подробно охарактеризован карст, en: The report describes the karst in detail}
        when: "'detailed_plan' in site.planning_documents"
        manual:
          ru: Описаны ли в записке активность карста, его возможное развитие и устойчивость территории?
          en: Does the report say how active the karst is, how it may develop and how stable the land is?
