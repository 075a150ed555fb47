volume: environment
clauses:
  - clause: 8.1
    title: {ru: Экологические последствия, en: Environmental consequences}
    checks:
      - id: judgement
        manual:
          ru: >-
            Устранены или сведены ли к минимуму нежелательные экологические последствия мероприятий, включая социальные
            и экономические?
          en: >-
            Are the unwanted environmental effects of the measures, with their social and economic results, removed or
            kept to the least?
        same_as: sp499:8.4/judgement
        adds:
          ru: Сведены ли к минимуму нежелательные последствия мероприятий, в том числе социальные и экономические?
          en: Are the unwanted effects of the measures, social and economic ones too, kept to a minimum?

  - clause: 8.2
    title: {ru: Санитарные требования, en: Sanitary requirements}
    checks:
      - id: judgement
        manual:
          ru: >-
            Соблюдены ли санитарные требования к почве и отходам (пункт ссылается на СанПиН 2.1.7.1287 и 2.1.7.1322)?
            Эти нормы здесь не проверяются.
          en: >-
            Are the sanitary rules for soil and waste met (the clause cites SanPiN 2.1.7.1287 and 2.1.7.1322)? They are
            not checked here.

  - clause: 8.3
    title: {ru: Инженерно-экологические изыскания, en: Environmental survey}
    checks:
      - id: survey
        title: {ru: Выполнены инженерно-экологические изыскания, en: An environmental survey is done}
        basis: declared
        require: "'environmental_survey' in documents"

  - clause: 8.4
    title: {ru: Защита людей и окружающей среды, en: Protection of people and the environment}
    checks:
      - id: judgement
        manual:
          ru: Защищают ли принятые решения объект и людей от вредных воздействий, не ухудшая состояния окружающей среды?
          en: Does the design protect the structure and people from harm without making the environment worse?

  - clause: 8.5
    title: {ru: Загрязнение грунтов и вод, en: Pollution of soil and water}
    checks:
      - id: judgement
        when: ground_or_water_protection()
        manual:
          ru: >-
            Оценено ли, загрязнят ли растворы грунты, поверхностные и подземные воды и изменят ли барьеры и завесы режим
            подземных вод?
          en: >-
            Is it assessed whether grouts will pollute the soil, surface water and groundwater, and whether barriers and
            cut-offs will change the groundwater regime?
        same_as: sp499:8.8/judgement
        adds:
          ru: >-
            Оценены ли загрязнение растворами почв, грунтов, поверхностных и подземных вод и влияние барьеров на режим
            вод?
          en: >-
            Are the pollution of soil, surface water and groundwater by grouts, and the effect of barriers on the
            flow, assessed?

  - clause: 8.6
    title: {ru: Свалки и заторфованные грунты, en: Waste tips and peaty soils}
    checks:
      - id: judgement
        when: site.waste_or_peat or any(s.type == 'peat' for s in soils)
        manual:
          ru: >-
            Исключено ли, что мероприятия усилят вредные процессы в свалочных или заторфованных грунтах, например
            выделение газов?
          en: >-
            Are the measures kept from stirring up harmful processes in the waste or the peaty soil, such as the release
            of gas?

  - clause: 8.7
    title: {ru: Действия при сверхнормативном загрязнении, en: Response to excess pollution}
    checks:
      - id: judgement
        manual:
          ru: >-
            Если при работах загрязнение может превысить нормативы, предусмотрены ли очистка грунтов и подземных вод,
            барьеры или завесы?
          en: >-
            If the works may pollute beyond the limits, does the design provide for cleaning the soil and groundwater,
            and for barriers or cut-offs?

  - clause: 8.8
    title: {ru: Прогнозные расчёты воздействия, en: Forecasts of the impact}
    checks:
      - id: judgement
        when: ground_or_water_protection() or structural_protection() and count(neighbours) > 0
        manual:
          ru: >-
            Рассчитано ли то, что относится к принятым работам: барраж от завес, оседание или подъём поверхности от
            инъекций, их влияние на грунты и воды, динамическое воздействие на соседние здания?
          en: >-
            Are those of these calculated that the works involve: damming of groundwater by cut-offs, settlement or
            heave from grouting, its effect on the soil and water, and vibration of the neighbouring buildings?
