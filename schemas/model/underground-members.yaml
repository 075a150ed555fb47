# The load-bearing members of an underground structure.
inputs:
  excavations[].support_movement:
    symbol: {ru: Δs_оп, en: Δs_s}
    unit: mm
    min: 0
    max: 1000
    title: {ru: Прогнозная разность подъёмов или осадок соседних опор перекрытий при экскавации, en: Forecast difference in heave or settlement between adjacent slab supports during the dig}
  excavations[].slab_design_movement:
    symbol: {ru: Δs_пер, en: Δs_d}
    unit: mm
    min: 0
    max: 1000
    adjust: up
    title: {ru: 'Разность перемещений опор, на которую рассчитаны перекрытия (0, если не учтена)', en: Difference in support movement that the slabs are designed for (0 if it is left out)}
  structure.arched_members:
    type: boolean
    title: {ru: 'В подземной части есть своды, купола или иные распорные конструкции', en: 'There are vaults, domes or other members that exert thrust below ground'}
    if_false: {ru: В подземной части нет распорных конструкций, en: No members below ground exert thrust}

  documents[]:
    choices:
      collapse_prescriptions: {ru: предписания по защите от прогрессирующего разрушения, en: prescriptive measures against progressive collapse}
