clauses:
  - clause: А
    title: {ru: Формы заданий на изыскания, en: Forms of the survey brief}
    informative:
      ru: Рекомендуемые бланки. Наличие задания проверяется по п. 5.3, его согласование — по п. 5.4.
      en: Recommended blank forms. The brief itself is checked under 5.3, and its approval under 5.4.
