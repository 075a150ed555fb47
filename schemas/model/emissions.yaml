# Emissions to the air.
inputs:
  structure.chimneys:
    symbol: {ru: n_тр, en: n_ch}
    type: integer
    min: 0
    max: 1000
    title: {ru: Число дымовых труб, en: Number of chimneys}
  structure.chimneys_with_scrubbers:
    symbol: {ru: n_оч, en: n_sc}
    adjust: up
    type: integer
    min: 0
    max: 1000
    at_most: structure.chimneys
    title: {ru: Число дымовых труб с газоочисткой, en: Chimneys with gas cleaning}
