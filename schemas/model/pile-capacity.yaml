# How the capacity of a pile is found.
inputs:
  soils[].side_friction: {unit: kPa, min: 0, max: 1000, title: {ru: Расчётное сопротивление на боковой поверхности сваи, en: Design side friction on a pile}}

  foundations[].piles.capacity_method:
    title: {ru: Как определена принятая несущая способность сваи, en: How the adopted pile capacity was found}
    choices:
      calculation: {ru: расчётом по характеристикам грунтов, en: by calculation from soil properties}
      cpt: {ru: 'по зондированию, только по сопротивлению конуса', en: 'from soundings, by cone resistance alone'}
      cpt_sleeve: {ru: по зондированию с учётом трения по боковой поверхности зонда, en: 'from soundings, with the friction on the probe'}
      load_tests: {ru: по статическим испытаниям свай, en: from static load tests}
      other_tests: {ru: по динамическим или иным полевым испытаниям, en: from dynamic or other field tests}
  foundations[].piles.reliability_factor: {adjust: up, min: 1, max: 3, title: {ru: Коэффициент надёжности к несущей способности сваи, en: Reliability factor on the pile capacity}}
  foundations[].piles.downdrag_depth: {unit: m, min: 0, max: 200, title: {ru: 'Глубина низа оседающих слоёв с отрицательным трением (0, если их нет)', en: 'Depth of the base of settling layers that drag the pile down (0 if none)'}}
