volume: structures
clauses:
  - clause: 9.1
    title: {ru: Способы возведения, en: Ways of building underground}
    informative:
      ru: Пункт лишь делит сооружения на возводимые открытым и закрытым способом.
      en: It only divides structures into those built from the surface and those mined.

  - clause: 9.2
    title: {ru: Выбор конструктивного решения, en: Choice of the design}
    checks:
      - id: choice
        title:
          ru: Решение подземной части выбрано по условиям объекта и сравнению вариантов
          en: The underground part is chosen to suit the project, by comparing options
        when: built_in_pit()
        manual:
          ru: >-
            Обоснованы ли конструкция и способ возведения подземной части её назначением, планировкой, глубиной,
            нагрузками, грунтами и подземными водами, влиянием на застройку и соседние подземные сооружения,
            экологическими требованиями и сравнением вариантов по стоимости?
          en: >-
            Are the design and method of the underground part justified by its use, layout, depth and loads, the
            ground and groundwater, the effect on buildings and underground structures nearby, the environment, and a
            cost comparison of options?
