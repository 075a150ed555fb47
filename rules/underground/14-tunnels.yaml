formulas:
  built_by_mining:
    source: п. 14.1
    title: {ru: Сооружение возводится закрытым способом, en: The structure is mined}
    value: structure.kind == 'mined' or (structure.kind == 'tunnel' and tunnel.method != 'cut_and_cover')

clauses:
  - clause: 14.1
    title: {ru: Область раздела, en: Scope of the section}
    informative:
      ru: Относит раздел к закрытому способу работ. Для тоннелей открытого способа действуют п. 14.2 и разделы 11 и 15.
      en: Limits the section to mined works. Cut-and-cover tunnels come under 14.2 and sections 11 and 15.

  - clause: 14.2
    title: {ru: Нормы на тоннели, en: Tunnel codes}
    checks:
      - id: codes
        title: {ru: Тоннель отвечает нормам для своего назначения, en: The tunnel meets the codes for its use}
        when: structure.kind in ['mined', 'tunnel']
        manual:
          ru: Выполнены ли нормы для гидротехнических, дорожных тоннелей или метрополитенов — по назначению объекта?
          en: Are the codes for hydraulic, road and rail, or metro tunnels met, as its use requires?
        examples:
          - {set: {structure.kind: mined}, expect: manual}
          - {set: {structure.kind: tunnel}, expect: manual}
          - {expect: not_applicable}

  - clause: 14.3
    title: {ru: Цели проектирования, en: Aims of the design}
    checks:
      - id: aims
        title: {ru: Тоннель надёжен и безопасен для окружения, en: The tunnel is reliable and safe for its surroundings}
        when: built_by_mining()
        manual:
          ru: Обеспечены ли надёжность конструкций и основания, безопасность работ и сохранность застройки и геологической среды?
          en: Are the structure and ground reliable, the works safe, and the buildings above and the ground and groundwater unharmed?
        examples:
          - {set: {structure.kind: mined}, expect: manual}
          - {expect: not_applicable}
          - {set: {structure.kind: tunnel, tunnel.method: conventional}, expect: manual}
          - {set: {structure.kind: tunnel, tunnel.method: cut_and_cover}, expect: not_applicable}
          - {set: {structure.kind: tunnel}, expect: missing}

  - clause: 14.4
    title: {ru: Геотехнические задачи, en: Geotechnical tasks}
    informative: {ru: 'Перечисляет задачи, требования к которым даны в следующих пунктах.', en: Lists the tasks that the following clauses govern.}

  - clause: 14.5
    title: {ru: Поперечное сечение, en: Cross-section}
    checks:
      - id: section
        title: {ru: Сечение отвечает назначению и расчёту, en: The section suits the use and the analysis}
        when: built_by_mining()
        manual:
          ru: Отвечают ли размеры сечения назначению, а его форма, обычно круговая или сводчатая, — расчёту?
          en: Does the section's size suit the use, and does its shape, normally circular or arched, come from analysis?
        examples:
          - {set: {structure.kind: mined}, expect: manual}
          - {expect: not_applicable}

  - clause: 14.6
    title: {ru: Тип обделки, en: Type of lining}
    checks:
      - id: lining
        title: {ru: Обделка выбрана по нормам, en: The lining is chosen by the codes}
        when: built_by_mining()
        manual:
          ru: Выбраны ли тип и материалы обделки по нормам для тоннелей этого назначения?
          en: Are the lining's type and materials chosen by the code for tunnels of this use?
        examples:
          - {set: {structure.kind: mined}, expect: manual}
          - {expect: not_applicable}

  - clause: 14.7
    title: {ru: Способ проходки, en: Method of tunnelling}
    checks:
      - id: choice
        title: {ru: Способ проходки обоснован, en: The method of tunnelling is justified}
        when: built_by_mining()
        manual:
          ru: Выбраны ли способ и оборудование по грунтам и водам вдоль трассы, глубине, сечению, окружению, рискам и сравнению вариантов?
          en: Are the method and plant chosen from the ground and water along the route, the depth, section, surroundings and risks, and a comparison of options?
        examples:
          - {set: {structure.kind: mined}, expect: manual}
          - {expect: not_applicable}
      - id: shield
        title: {ru: Под застройкой применяется щит с пригрузом забоя, en: Under a built-up area the shield balances the face pressure}
        level: should
        when: built_by_mining() and site.built_up
        require: tunnel.method == 'pressure_shield'
        base: {structure: {kind: mined}, site: {built_up: true}, tunnel: {method: conventional}}
        examples:
          - {expect: warn}
          - {set: {tunnel.method: pressure_shield}, expect: pass}
          - {set: {site.built_up: false}, expect: not_applicable}
          - {set: {structure.kind: underground}, expect: not_applicable}

  - clause: 14.8
    title: {ru: Основа проекта, en: Basis of the design}
    checks:
      - id: basis
        title: {ru: 'Проект опирается на изыскания, расчёты и опыт', en: 'The design rests on survey, calculation and experience'}
        when: built_by_mining()
        manual:
          ru: Использованы ли изыскания, расчёты, эксперименты, опыт в схожих грунтах и измерения в ходе работ?
          en: Does the design use the survey, calculations, tests, experience in similar ground and measurements during the works?
        examples:
          - {set: {structure.kind: mined}, expect: manual}
          - {expect: not_applicable}

  - clause: 14.9
    title: {ru: Расчёт тоннеля, en: Calculating the tunnel}
    checks:
      - id: states
        title: {ru: Тоннель рассчитан по двум группам, en: The tunnel is calculated for both groups}
        when: built_by_mining()
        manual:
          ru: Рассчитаны ли конструкции и основание по обеим группам для кратковременных и длительных ситуаций строительства и эксплуатации?
          en: Are the structure and ground calculated for both groups, in short-term and long-term situations of construction and service?
        examples:
          - {set: {structure.kind: mined}, expect: manual}
          - {expect: not_applicable}

  - clause: 14.10
    title: {ru: Ситуации при строительстве, en: Situations during construction}
    checks:
      - id: general
        title:
          ru: Рассмотрены вывал, приток воды, всплытие, обделка, нагнетание за неё и деформации массива
          en: Collapse, inflow, uplift, the lining, grouting behind it and ground movement are examined
        basis: declared
        when: built_by_mining()
        require: >-
          'collapse' in tunnel.construction_checks and 'inflow' in tunnel.construction_checks
          and 'uplift' in tunnel.construction_checks and 'lining' in tunnel.construction_checks
          and 'grout_pressure' in tunnel.construction_checks and 'ground_movement' in tunnel.construction_checks
        base: {structure: {kind: mined}}
        examples:
          - {set: {tunnel.construction_checks: [collapse, inflow, uplift, lining, grout_pressure, ground_movement]}, expect: pass}
          - {set: {tunnel.construction_checks: [inflow, uplift, lining, grout_pressure, ground_movement]}, expect: fail}
          - {set: {tunnel.construction_checks: [collapse, uplift, lining, grout_pressure, ground_movement]}, expect: fail}
          - {set: {tunnel.construction_checks: [collapse, inflow, lining, grout_pressure, ground_movement]}, expect: fail}
          - {set: {tunnel.construction_checks: [collapse, inflow, uplift, grout_pressure, ground_movement]}, expect: fail}
          - {set: {tunnel.construction_checks: [collapse, inflow, uplift, lining, ground_movement]}, expect: fail}
          - {set: {tunnel.construction_checks: [collapse, inflow, uplift, lining, grout_pressure]}, expect: fail}
          - {set: {structure.kind: underground}, expect: not_applicable}
      - id: temporary_support
        title: {ru: Рассмотрена работа временной крепи, en: The temporary support is examined}
        basis: declared
        when: built_by_mining() and tunnel.method not in ['open_shield', 'pressure_shield']
        require: "'temporary_support' in tunnel.construction_checks"
        note:
          ru: При щитовой проходке о временной крепи, если она есть, спрашивает п. 14.17.
          en: With a shield, 14.17 asks about any temporary support.
        base: {structure: {kind: mined}, tunnel: {method: conventional}}
        examples:
          - {set: {tunnel.construction_checks: [temporary_support]}, expect: pass}
          - {set: {tunnel.construction_checks: []}, expect: fail}
          - {set: {structure.kind: underground}, expect: not_applicable}
          - {set: {tunnel.method: open_shield}, expect: not_applicable}
          - {set: {tunnel.method: pressure_shield}, expect: not_applicable}
      - id: jacks
        title: {ru: Рассмотрено давление щитовых домкратов, en: The pressure of the shield's jacks is examined}
        basis: declared
        when: built_by_mining() and tunnel.method in ['open_shield', 'pressure_shield']
        require: "'jack_pressure' in tunnel.construction_checks"
        base: {structure: {kind: mined}, tunnel: {method: open_shield}}
        examples:
          - {set: {tunnel.construction_checks: [jack_pressure]}, expect: pass}
          - {set: {tunnel.construction_checks: []}, expect: fail}
          - {set: {structure.kind: underground}, expect: not_applicable}
          - {set: {tunnel.method: conventional}, expect: not_applicable}
          - {set: {tunnel.method: pressure_shield, tunnel.construction_checks: []}, expect: fail}
      - id: face
        title: {ru: Рассмотрено давление пригруза забоя, en: The face pressure is examined}
        basis: declared
        when: built_by_mining() and tunnel.method == 'pressure_shield'
        require: "'face_pressure' in tunnel.construction_checks"
        base: {structure: {kind: mined}, tunnel: {method: pressure_shield}}
        examples:
          - {set: {tunnel.construction_checks: [face_pressure]}, expect: pass}
          - {set: {tunnel.construction_checks: []}, expect: fail}
          - {set: {structure.kind: underground}, expect: not_applicable}
          - {set: {tunnel.method: open_shield}, expect: not_applicable}

  - clause: 14.11
    title: {ru: Ситуации при эксплуатации, en: Situations in service}
    checks:
      - id: service
        title: {ru: Рассмотрены все девять обязательных ситуаций периода эксплуатации, en: All nine required situations in service are examined}
        basis: declared
        when: built_by_mining()
        require: >-
          'lining_failure' in tunnel.service_checks and 'lining_stress' in tunnel.service_checks
          and 'lining_deformation' in tunnel.service_checks and 'watertightness' in tunnel.service_checks
          and 'serviceability' in tunnel.service_checks and 'uplift' in tunnel.service_checks
          and 'groundwater_change' in tunnel.service_checks and 'ground_movement' in tunnel.service_checks
          and 'corrosion' in tunnel.service_checks
        base: {structure: {kind: mined}}
        examples:
          - {set: {tunnel.service_checks: [lining_failure, lining_stress, lining_deformation, watertightness, serviceability, uplift, groundwater_change, ground_movement, corrosion]}, expect: pass}
          - {set: {tunnel.service_checks: [lining_stress, lining_deformation, watertightness, serviceability, uplift, groundwater_change, ground_movement, corrosion]}, expect: fail}
          - {set: {tunnel.service_checks: [lining_failure, lining_deformation, watertightness, serviceability, uplift, groundwater_change, ground_movement, corrosion]}, expect: fail}
          - {set: {tunnel.service_checks: [lining_failure, lining_stress, watertightness, serviceability, uplift, groundwater_change, ground_movement, corrosion]}, expect: fail}
          - {set: {tunnel.service_checks: [lining_failure, lining_stress, lining_deformation, serviceability, uplift, groundwater_change, ground_movement, corrosion]}, expect: fail}
          - {set: {tunnel.service_checks: [lining_failure, lining_stress, lining_deformation, watertightness, uplift, groundwater_change, ground_movement, corrosion]}, expect: fail}
          - {set: {tunnel.service_checks: [lining_failure, lining_stress, lining_deformation, watertightness, serviceability, groundwater_change, ground_movement, corrosion]}, expect: fail}
          - {set: {tunnel.service_checks: [lining_failure, lining_stress, lining_deformation, watertightness, serviceability, uplift, ground_movement, corrosion]}, expect: fail}
          - {set: {tunnel.service_checks: [lining_failure, lining_stress, lining_deformation, watertightness, serviceability, uplift, groundwater_change, corrosion]}, expect: fail}
          - {set: {tunnel.service_checks: [lining_failure, lining_stress, lining_deformation, watertightness, serviceability, uplift, groundwater_change, ground_movement]}, expect: fail}
          - {set: {structure.kind: underground}, expect: not_applicable}

  - clause: 14.12
    title: {ru: Расчётные модели, en: Calculation models}
    checks:
      - id: models
        title: {ru: Модели отражают массив и ход работ, en: The models reflect the ground and the works}
        when: built_by_mining()
        manual:
          ru: Отражают ли модели изменчивость грунтов по трассе, начальные напряжения, поровое давление, влияние и этапы проходки, пространственность узлов, асимметрию, соседние тоннели и температуру?
          en: Do the models reflect varying ground, initial stress, pore pressure, the effects and stages of driving, junctions in three dimensions, asymmetry, adjacent tunnels and temperature?
        examples:
          - {set: {structure.kind: mined}, expect: manual}
          - {expect: not_applicable}

  - clause: 14.13
    title: {ru: Опасные процессы, en: Geological hazards}
    checks:
      - id: protection
        title: {ru: Тоннель защищён от опасных процессов, en: The tunnel is protected from geological hazards}
        when: built_by_mining() and mgsn207.site_has_geological_hazard()
        manual:
          ru: Предусмотрена ли защита тоннеля от каждого опасного процесса, а порталов — от оползней?
          en: Is the tunnel protected from each hazard, and are its portals protected from landslides?
        base: {structure: {kind: mined}, site: {hazards: [], karst: {hazard: potential}}}
        examples:
          - {expect: manual}
          - {set: {structure.kind: underground}, expect: not_applicable}
          - {set: {site.karst.hazard: none}, expect: not_applicable}

  - clause: 14.14
    title: {ru: Устойчивость забоя и свода, en: Stability of the face and roof}
    checks:
      - id: face
        title: {ru: Устойчивость забоя рассчитана в трёхмерной постановке, en: The face is analysed in three dimensions}
        level: should
        when: built_by_mining()
        manual:
          ru: Рассчитана ли устойчивость незакреплённого забоя или свода, если они есть, по трёхмерной модели?
          en: Is any unsupported face or roof analysed with a three-dimensional model?
        examples:
          - {set: {structure.kind: mined}, expect: manual}
          - {expect: not_applicable}

  - clause: 14.15
    title: {ru: Специальные методы работ, en: Special methods}
    checks:
      - id: special_methods
        title: {ru: Влияние специальных методов рассчитано, en: The effect of special methods is calculated}
        when: built_by_mining()
        manual:
          ru: Если применяются закрепление, армирование, водопонижение или замораживание, отвечают ли они СП 120.13330 и рассчитано ли их влияние на среду и застройку?
          en: If grouting, reinforcement, dewatering or freezing is used, does it follow СП 120.13330, and is its effect on the environment and buildings calculated?
        examples:
          - {set: {structure.kind: mined}, expect: manual}
          - {expect: not_applicable}

  - clause: 14.16
    title: {ru: Давление на временную крепь, en: Pressure on temporary support}
    checks:
      - id: pressure
        title:
          ru: Давление на крепь найдено численно или по своду обрушения
          en: The pressure on the support comes from a model or the collapse arch
        level: should
        when: built_by_mining()
        manual:
          ru: Найдено ли давление на временную крепь, если она есть, численным моделированием либо, когда свод возможен, по весу свода обрушения?
          en: Does the pressure on any temporary support come from a numerical model or, where an arch can form, from the weight of the collapse arch?
        examples:
          - {set: {structure.kind: mined}, expect: manual}
          - {expect: not_applicable}

  - clause: 14.17
    title: {ru: Расчёт временной крепи, en: Calculating temporary support}
    checks:
      - id: support
        title: {ru: Временная крепь рассчитана как обделка, en: Temporary support is calculated like the lining}
        when: built_by_mining()
        manual:
          ru: Рассчитана ли временная крепь, если она есть, теми же методами, что обделка, с проверкой сечений и узлов по нормам для её материала?
          en: Is any temporary support analysed like the lining, with sections and joints checked by the code for its material?
        examples:
          - {set: {structure.kind: mined}, expect: manual}
          - {expect: not_applicable}

  - clause: 14.18
    title: {ru: Всплытие и гидравлическое разрушение, en: Uplift and hydraulic failure}
    checks:
      - id: water
        title: {ru: Всплытие и гидравлическое разрушение проверены по разделу 16, en: Uplift and hydraulic failure are checked by section 16}
        when: built_by_mining() and count(site.aquifers) > 0
        manual:
          ru: Проверены ли по разделу 16 всплытие и гидравлическое разрушение и при строительстве, и при эксплуатации?
          en: Are uplift and hydraulic failure checked by section 16 for both construction and service?
        base: {structure: {kind: mined}, site: {aquifers: [{id: W1}]}}
        examples:
          - {expect: manual}
          - {set: {structure.kind: underground}, expect: not_applicable}
          - {set: {site.aquifers: []}, expect: not_applicable}

  - clause: 14.19
    title: {ru: Швы обделки, en: Joints of the lining}
    checks:
      - id: joints
        title: {ru: 'Швы герметичны и стоят там, где меняются грунты', en: Joints are watertight and placed where the ground changes}
        when: built_by_mining()
        manual:
          ru: Герметичны ли швы, и есть ли деформационные швы там, где грунты резко меняются, либо обоснован отказ от них?
          en: Are the joints watertight, and are there movement joints where the ground changes sharply, or reasons for having none?
        examples:
          - {set: {structure.kind: mined}, expect: manual}
          - {expect: not_applicable}

  - clause: 14.20
    title: {ru: Контакт обделки с грунтом, en: Contact of lining and ground}
    checks:
      - id: contact
        title: {ru: Обделка плотно примыкает к грунту, en: The lining bears tightly on the ground}
        when: built_by_mining()
        manual:
          ru: Обеспечено ли плотное примыкание обделки по всему контуру и отражено ли оно в модели?
          en: Is the lining in tight contact all round, and does the model reflect that?
        examples:
          - {set: {structure.kind: mined}, expect: manual}
          - {expect: not_applicable}

  - clause: 14.21
    title: {ru: Расчёт обделки, en: Calculating the lining}
    checks:
      - id: model
        title: {ru: Обделка рассчитана по модели сплошной среды, en: The lining is analysed with a continuum model}
        when: built_by_mining()
        manual:
          ru: Рассчитана ли обделка вместе с массивом как сплошной средой, а если по заданной нагрузке — прост ли случай и учтён ли упругий отпор?
          en: Is the lining analysed with the ground as a continuum or, if by given loads, is the case simple and the elastic reaction included?
        examples:
          - {set: {structure.kind: mined}, expect: manual}
          - {expect: not_applicable}

  - clause: 14.22
    title: {ru: Нагрузки в контактных моделях, en: Loads in spring models}
    checks:
      - id: loads
        title: {ru: Давление грунта принято по нормам на тоннели, en: Ground pressure follows the tunnel codes}
        when: built_by_mining()
        manual:
          ru: Если применена контактная модель, принято ли давление грунта по нормам на тоннели, а коэффициенты по нагрузке — по приложению Ж?
          en: If a spring model is used, does the ground pressure follow the tunnel codes, with the load factors of appendix Ж?
        examples:
          - {set: {structure.kind: mined}, expect: manual}
          - {expect: not_applicable}

  - clause: 14.23
    title: {ru: Нелинейность материалов, en: Non-linear materials}
    checks:
      - id: nonlinear
        title: {ru: Учтена нелинейность материалов обделки, en: The lining's materials are modelled as non-linear}
        when: built_by_mining()
        manual:
          ru: Учтена ли нелинейная работа материалов обделки, если стадия проекта не начальная?
          en: Unless this is an early design stage, is the non-linear behaviour of the lining's materials allowed for?
        examples:
          - {set: {structure.kind: mined}, expect: manual}
          - {expect: not_applicable}

  - clause: 14.24
    title: {ru: Прочность сечений обделки, en: Strength of the lining}
    checks:
      - id: strength
        title: {ru: Сечения обделки проверены на прочность, en: The lining's sections are checked for strength}
        when: built_by_mining()
        manual:
          ru: Проверены ли сечения по нормам для их материала с коэффициентами условий работы из норм на тоннели?
          en: Are the sections checked by the code for their material, with the working factors of the tunnel codes?
        examples:
          - {set: {structure.kind: mined}, expect: manual}
          - {expect: not_applicable}

  - clause: 14.25
    title: {ru: Влияние на застройку, en: Effect on buildings}
    checks:
      - id: forecast
        title: {ru: Выполнен прогноз влияния проходки на застройку, en: The effect of tunnelling on buildings is forecast}
        basis: declared
        when: built_by_mining() and (site.built_up or count(neighbours) > 0)
        require: "'neighbour_impact' in documents"
        base: {structure: {kind: mined}, site: {built_up: false}, neighbours: [{id: N1}]}
        examples:
          - {set: {documents: [neighbour_impact]}, expect: pass}
          - {set: {documents: []}, expect: fail}
          - {set: {structure.kind: underground}, expect: not_applicable}
          - {set: {neighbours: []}, expect: not_applicable}
          - {set: {neighbours: [], site.built_up: true, documents: []}, expect: fail}
      - id: volume_loss
        title:
          ru: Влияние проходки допустимо, перебор грунта обоснован
          en: The effect of tunnelling is acceptable and the volume loss is justified
        when: built_by_mining() and (site.built_up or count(neighbours) > 0)
        manual:
          ru: Допустимо ли влияние по прогнозу раздела 9, и обоснован ли опытом перебор грунта, если он задан в модели?
          en: Is the effect forecast under section 9 acceptable, and is any volume loss in the model backed by experience?
        base: {structure: {kind: mined}, site: {built_up: false}, neighbours: [{id: N1}]}
        examples:
          - {expect: manual}
          - {set: {structure.kind: underground}, expect: not_applicable}
          - {set: {neighbours: []}, expect: not_applicable}
          - {set: {neighbours: [], site.built_up: true}, expect: manual}

  - clause: 14.26
    title: {ru: Гидрогеологический прогноз, en: Groundwater forecast}
    checks:
      - id: forecast
        title: {ru: Выполнен прогноз изменения гидрогеологических условий, en: The change in groundwater is forecast}
        basis: declared
        when: built_by_mining() and count(site.aquifers) > 0
        require: "'groundwater_forecast' in documents"
        base: {structure: {kind: mined}, site: {aquifers: [{id: W1}]}}
        examples:
          - {set: {documents: [groundwater_forecast]}, expect: pass}
          - {set: {documents: []}, expect: fail}
          - {set: {structure.kind: underground}, expect: not_applicable}
          - {set: {site.aquifers: []}, expect: not_applicable}

  - clause: 14.27
    title: {ru: Надзор и мониторинг, en: Supervision and monitoring}
    checks:
      - id: monitoring
        title: {ru: Предусмотрен геотехнический мониторинг проходки, en: The tunnelling has geotechnical monitoring}
        basis: declared
        when: built_by_mining()
        require: "'monitoring_programme' in documents"
        base: {structure: {kind: mined}}
        examples:
          - {set: {documents: [monitoring_programme]}, expect: pass}
          - {set: {documents: []}, expect: fail}
          - {set: {structure.kind: underground}, expect: not_applicable}
      - id: supervision
        title: {ru: Предусмотрен надзор за проходкой, en: The tunnelling is supervised}
        when: built_by_mining()
        manual: {ru: 'Предусмотрен ли надзор за строительством по разделу 10?', en: 'Is supervision of the works provided as section 10 asks?'}
        examples:
          - {set: {structure.kind: mined}, expect: manual}
          - {expect: not_applicable}
