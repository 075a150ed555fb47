clauses:
  - clause: В
    title: {ru: Карты карстовой и оползневой опасности, en: Maps of karst and landslide hazard}
    informative:
      ru: Справочные карты без требований. Опасности площадки задаются в проекте и по картам не проверяются.
      en: >-
        Reference maps that demand nothing. The project states the site's hazards, and they are not checked against the
        maps.
