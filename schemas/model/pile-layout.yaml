# The plan of a pile group, for finding the worst place of a sinkhole under it.
inputs:
  foundations[].piles.layout[]: {type: object, evidence: true, title: {ru: План свай фундамента, en: Plan of the foundation's piles}, each: {ru: свая, en: pile}, over: {ru: по сваям, en: over the piles}}
  foundations[].piles.layout[].x:
    symbol: x
    unit: m
    min: -1e8
    max: 1e8
    title: {ru: Координата x сваи вдоль длины фундамента, en: 'x of the pile, along the foundation'}
  foundations[].piles.layout[].y:
    symbol: y
    unit: m
    min: -1e8
    max: 1e8
    title: {ru: Координата y сваи поперёк фундамента, en: 'y of the pile, across the foundation'}
  foundations[].piles.hanging_load:
    symbol: {ru: P_зав, en: P_h}
    unit: kN
    above: 0
    max: 200000
    title: {ru: Нагрузка на ростверк от одной зависшей сваи с грунтом, en: Load on the cap from one hanging pile and its soil}
  foundations[].piles.allowed_uplift: &uplift
    symbol: {ru: N_выд, en: N_t}
    adjust: up
    unit: kN
    min: 0
    max: 200000
    title: {ru: Допускаемая выдёргивающая нагрузка на сваю и её заделку с учётом всех коэффициентов надёжности, en: Pull allowed on a pile and its joint after all safety factors}

  piers[].piles.layout[]: {type: object, evidence: true, title: {ru: План свай опоры, en: Plan of the pier's piles}, each: {ru: свая, en: pile}, over: {ru: по сваям, en: over the piles}}
  piers[].piles.layout[].x: {symbol: x, unit: m, min: -1e8, max: 1e8, title: {ru: Координата x сваи, en: x of the pile}}
  piers[].piles.layout[].y: {symbol: y, unit: m, min: -1e8, max: 1e8, title: {ru: Координата y сваи, en: y of the pile}}
  piers[].piles.allowed_uplift: *uplift
