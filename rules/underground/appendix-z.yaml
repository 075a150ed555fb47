clauses:
  - clause: З
    title: {ru: Пояснения к проектным подходам, en: The design approaches explained}
    informative:
      ru: Справочные пояснения к таблице 8.1. Набор коэффициентов каждого подхода применяется в п. 8.6.3.
      en: It explains table 8.1 for reference. Each approach’s set of factors is applied under 8.6.3.
