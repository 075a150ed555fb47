clauses:
  - clause: 1.1
    title: {ru: Область применения, en: Scope}
    informative:
      ru: >-
        Задаёт область применения — новое строительство и реконструкция в Москве. Она учтена в условии применения
        пакета.
      en: Sets the scope, which is new works and reconstruction in Moscow. The pack's scope encodes it.
  - clause: 1.2
    title: {ru: Исключения из области применения, en: Exclusions from the scope}
    informative:
      ru: Перечисляет виды сооружений вне действия норм. Для них все проверки пакета неприменимы.
      en: Lists the kinds of structure that the code leaves out. No check of the pack applies to them.
