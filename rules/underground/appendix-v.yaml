volume: survey
clauses:
  - clause: В
    title: {ru: Инженерно-геологические условия Москвы, en: Ground conditions in Moscow}
    checks:
      - id: ground
        title: {ru: Учтены особенности грунтов Москвы, en: Moscow’s ground is allowed for}
        level: should
        when: site.region == 'moscow'
        manual:
          ru: >-
            Изучены и учтены ли засыпанные реки и овраги, техногенные и загрязнённые грунты, агрессивность среды,
            валуны, плывуны, слабые, тиксотропные и пучинистые грунты (В.6–В.9)?
          en: >-
            Are these studied and allowed for: buried streams and ravines, fill and polluted soil, aggressive ground,
            boulders, running sand, and soft, sensitive and frost-heaving soils (В.6 to В.9)?
      - id: water
        title: {ru: Учтены особенности подземных вод Москвы, en: Moscow’s groundwater is allowed for}
        level: should
        when: site.region == 'moscow' and sp499.has_groundwater()
        manual:
          ru: >-
            Расчленены ли водоносные и водоупорные слои, найдены ли их фильтрация и водоотдача? Учтены ли нисходящее
            перетекание, высокие напоры и подтопление от барража (В.5, В.10–В.12)?
          en: >-
            Are aquifers and aquicludes told apart, with their permeability and yield? Are downward leakage, high heads
            and flooding by damming allowed for (В.5, В.10 to В.12)?
      - id: karst
        title: {ru: Изучены карстующиеся породы, en: The karstic rock is studied}
        level: should
        when: site.region == 'moscow' and site.karst.hazard != 'none'
        manual:
          ru: >-
            Изучены ли состав и залегание известняков, карстовые формы, трещиноватость и поглощение глинистого раствора
            (В.13)?
          en: Are the limestone’s make-up and bedding, karst features, fissuring and loss of slurry studied (В.13)?
      - id: landslide
        title: {ru: Оползни изучены и стабилизированы, en: Landslides are studied and stabilised}
        level: should
        when: site.region == 'moscow' and 'landslide' in site.hazards
        manual:
          ru: >-
            Изучены ли древние и активные оползни и их возможное оживление? Предусмотрена ли стабилизация активных
            (В.14)?
          en: >-
            Are old and active landslides studied, and whether the works could revive them? Are the active ones to be
            stabilised (В.14)?
