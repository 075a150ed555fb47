formulas:
  built_by_mining:
    source: п. 14.1
    title: {ru: Сооружение возводится закрытым способом, en: The structure is mined}
    let:
      may_be_tunnel:
        title: {ru: сооружение может быть тоннелем, en: the structure may be a tunnel}
        value: structure.kind in ['tunnel', 'utility_line', 'hydraulic', 'road', 'railway'] or given(tunnel)
    value: structure.kind == 'mined' or (may_be_tunnel and tunnel.method != 'cut_and_cover')
    note:
      ru: >-
        Раздел 14 относится к тоннелям любого назначения, поэтому способ работ нужен и для сетей, дорог и
        гидротехнических сооружений.
      en: >-
        Section 14 covers tunnels of any use, so the method is needed for utilities, roads, railways and hydraulic works
        too.

  wholly_mined:
    title: {ru: Всё сооружение возводится закрытым способом, en: The whole structure is mined}
    value: structure.kind not in ['building', 'underground'] and built_by_mining()

volume: structures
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
        when: structure.kind == 'tunnel' or given(tunnel) or built_by_mining()
        manual:
          ru: Выполнены ли нормы для гидротехнических, дорожных тоннелей или метрополитенов — по назначению объекта?
          en: Are the codes for hydraulic, road and rail, or metro tunnels met, as its use requires?

  - clause: 14.3
    title: {ru: Цели проектирования, en: Aims of the design}
    checks:
      - id: aims
        title: {ru: Тоннель надёжен и безопасен для окружения, en: The tunnel is reliable and safe for its surroundings}
        when: built_by_mining()
        manual:
          ru: >-
            Обеспечены ли надёжность конструкций и основания, безопасность работ и сохранность застройки и геологической
            среды?
          en: >-
            Are the structure and ground reliable, the works safe, and the buildings above and the ground and
            groundwater unharmed?

  - clause: 14.4
    title: {ru: Геотехнические задачи, en: Geotechnical tasks}
    informative:
      ru: 'Перечисляет задачи, требования к которым даны в следующих пунктах.'
      en: Lists the tasks that the following clauses govern.

  - clause: 14.5
    title: {ru: Поперечное сечение, en: Cross-section}
    checks:
      - id: section
        title: {ru: Сечение отвечает назначению и расчёту, en: The section suits the use and the analysis}
        when: built_by_mining()
        manual:
          ru: Отвечают ли размеры сечения назначению, а его форма, обычно круговая или сводчатая, — расчёту?
          en: Does the section's size suit the use, and does its shape, normally circular or arched, come from analysis?

  - clause: 14.6
    title: {ru: Тип обделки, en: Type of lining}
    checks:
      - id: lining
        title: {ru: Обделка выбрана по нормам, en: The lining is chosen by the codes}
        when: built_by_mining()
        manual:
          ru: Выбраны ли тип и материалы обделки по нормам для тоннелей этого назначения?
          en: Are the lining's type and materials chosen by the code for tunnels of this use?

  - clause: 14.7
    volume: construction
    title: {ru: Способ проходки, en: Method of tunnelling}
    checks:
      - id: choice
        title: {ru: Способ проходки обоснован, en: The method of tunnelling is justified}
        when: built_by_mining()
        manual:
          ru: >-
            Выбраны ли способ и оборудование по грунтам и водам вдоль трассы, глубине, сечению, окружению, рискам и
            сравнению вариантов?
          en: >-
            Are the method and plant chosen from the ground and water along the route, the depth, section, surroundings
            and risks, and a comparison of options?
      - id: shield
        title:
          ru: Под застройкой применяется щит с пригрузом забоя
          en: Under a built-up area the shield balances the face pressure
        level: should
        basis: declared
        when: built_by_mining() and site.built_up
        require: tunnel.method == 'pressure_shield'
        action: {ru: применить щит с пригрузом забоя, en: use a shield that supports the face}

  - clause: 14.8
    title: {ru: Основа проекта, en: Basis of the design}
    checks:
      - id: basis
        title:
          ru: 'Проект опирается на изыскания, расчёты и опыт'
          en: 'The design rests on survey, calculation and experience'
        when: built_by_mining()
        manual:
          ru: Использованы ли изыскания, расчёты, эксперименты, опыт в схожих грунтах и измерения в ходе работ?
          en: >-
            Does the design use the survey, calculations, tests, experience in similar ground and measurements during
            the works?

  - clause: 14.9
    volume: calculations
    title: {ru: Расчёт тоннеля, en: Calculating the tunnel}
    checks:
      - id: states
        title: {ru: Тоннель рассчитан по двум группам, en: The tunnel is calculated for both groups}
        when: built_by_mining()
        manual:
          ru: >-
            Рассчитаны ли конструкции и основание по обеим группам для кратковременных и длительных ситуаций
            строительства и эксплуатации?
          en: >-
            Are the structure and ground calculated for both groups, in short-term and long-term situations of
            construction and service?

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
        action:
          ru: рассмотреть недостающие расчётные ситуации и представить результаты
          en: consider the lacking design situations, and submit the results
      - id: temporary_support
        title: {ru: Рассмотрена работа временной крепи, en: The temporary support is examined}
        basis: declared
        when: built_by_mining() and tunnel.method not in ['open_shield', 'pressure_shield']
        require: "'temporary_support' in tunnel.construction_checks"
        action:
          ru: рассмотреть недостающие расчётные ситуации и представить результаты
          en: consider the lacking design situations, and submit the results
        note:
          ru: При щитовой проходке о временной крепи, если она есть, спрашивает п. 14.17.
          en: With a shield, 14.17 asks about any temporary support.
      - id: jacks
        title: {ru: Рассмотрено давление щитовых домкратов, en: The pressure of the shield's jacks is examined}
        basis: declared
        when: built_by_mining() and tunnel.method in ['open_shield', 'pressure_shield']
        require: "'jack_pressure' in tunnel.construction_checks"
        action:
          ru: рассмотреть недостающие расчётные ситуации и представить результаты
          en: consider the lacking design situations, and submit the results
      - id: face
        title: {ru: Рассмотрено давление пригруза забоя, en: The face pressure is examined}
        basis: declared
        when: built_by_mining() and tunnel.method == 'pressure_shield'
        require: "'face_pressure' in tunnel.construction_checks"
        action:
          ru: рассмотреть недостающие расчётные ситуации и представить результаты
          en: consider the lacking design situations, and submit the results

  - clause: 14.11
    title: {ru: Ситуации при эксплуатации, en: Situations in service}
    checks:
      - id: service
        title:
          ru: Рассмотрены все девять обязательных ситуаций периода эксплуатации
          en: All nine required situations in service are examined
        basis: declared
        when: built_by_mining()
        require: >-
          'lining_failure' in tunnel.service_checks and 'lining_stress' in tunnel.service_checks
          and 'lining_deformation' in tunnel.service_checks and 'watertightness' in tunnel.service_checks
          and 'serviceability' in tunnel.service_checks and 'uplift' in tunnel.service_checks
          and 'groundwater_change' in tunnel.service_checks and 'ground_movement' in tunnel.service_checks
          and 'corrosion' in tunnel.service_checks
        action:
          ru: рассмотреть недостающие расчётные ситуации и представить результаты
          en: consider the lacking design situations, and submit the results
