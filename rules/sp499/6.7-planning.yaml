volume: planning
clauses:
  - clause: 6.7.1
    title: {ru: Цель планировочных мероприятий, en: Purpose of the planning measures}
    checks:
      - id: judgement
        when: "'planning' in karst_design.measures"
        manual:
          ru: >-
            Даёт ли планировка рациональное использование территории и снижение затрат на защиту, например за счёт
            обхода самых опасных участков?
          en: >-
            Does the layout use the land sensibly and lower the cost of protection, for instance by avoiding the most
            dangerous parts?

  - clause: 6.7.2
    title: {ru: Состав планировочных мероприятий, en: What the planning measures are}
    checks:
      - id: judgement
        when: "'planning' in karst_design.measures"
        manual:
          ru: >-
            Стоят ли здания на менее опасных участках, обходят ли опасные участки зоны застройки, магистрали и сети с
            отводом их под озеленение, и защищена ли территория от влияния стройки на карст?
          en: >-
            Do the buildings stand on the safer parts, do zones, main streets and utilities avoid the dangerous parts
            and leave them green, and is the land protected from the effect of building on the karst?
