clauses:
  - clause: 1.1
    title: {ru: Область применения, en: Scope}
    informative:
      ru: >-
        Задаёт область применения пакета — новое строительство и реконструкция на опасных и потенциально опасных по
        карсту площадках. Вне её проверки не выполняются.
      en: >-
        Encoded as the pack's scope, which is new and reconstructed structures on sites with a karst hazard, actual or
        potential. No check runs outside it.

  - clause: 1.2
    title: {ru: Исключения из области применения, en: Exclusions from the scope}
    informative:
      ru: >-
        Учтён в области применения пакета — линейные и гидротехнические сооружения, фундаменты машин и объекты на
        многолетнемёрзлых грунтах не проверяются.
      en: >-
        Encoded in the pack's scope, which leaves out linear and hydraulic structures, machine foundations and sites on
        permafrost.
