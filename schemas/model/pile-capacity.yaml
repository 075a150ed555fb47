# How the capacity of a pile is found.
inputs:
  soils[].side_friction:
    symbol: f
    unit: kPa
    min: 0
    max: 1000
    title: {ru: Расчётное сопротивление на боковой поверхности сваи, en: Design side friction on a pile}
  soils[].compressive_strength:
    symbol: 'R_c,n'
    unit: MPa
    above: 0
    max: 500
    title: {ru: Нормативный предел прочности скального грунта на одноосное сжатие в водонасыщенном состоянии, en: Characteristic uniaxial strength of saturated rock samples}
  soils[].rqd:
    symbol: RQD
    unit: '%'
    min: 0
    max: 100
    title: {ru: Показатель качества породы RQD, en: Rock quality designation (RQD)}

  foundations[].piles.capacity_method:
    title: {ru: Как определена принятая несущая способность сваи, en: How the adopted pile capacity was found}
    choices:
      calculation: {ru: расчётом по характеристикам грунтов, en: by calculation from soil properties}
      cpt: {ru: 'по зондированию, только по сопротивлению конуса', en: 'from soundings, by cone resistance alone'}
      cpt_sleeve: {ru: по зондированию с учётом трения по боковой поверхности зонда, en: 'from soundings, with the friction on the probe'}
      load_tests: {ru: по статическим испытаниям свай, en: from static load tests}
      other_tests: {ru: по динамическим или иным полевым испытаниям, en: from dynamic or other field tests}
  foundations[].piles.reliability_factor:
    symbol: γ_k
    adjust: up
    min: 1
    max: 3
    title: {ru: Коэффициент надёжности к несущей способности сваи, en: Reliability factor on the pile capacity}
  foundations[].piles.downdrag_depth:
    symbol: h_sl
    unit: m
    min: 0
    max: 200
    title: {ru: 'Глубина низа оседающих слоёв с отрицательным трением (0, если их нет)', en: 'Depth of the base of settling layers that drag the pile down (0 if none)'}
  foundations[].piles.weight:
    symbol: {ru: G_св, en: G_p}
    unit: kN
    min: 0
    max: 20000
    title: {ru: 'Расчётный вес одной сваи (0, если он уже учтён в нагрузках)', en: 'Design weight of one pile (0 if the loads include it)'}
  foundations[].piles.driving:
    title: {ru: Способ погружения забивных и вдавливаемых свай, en: How the driven or jacked piles are installed}
    choices:
      plain: {ru: без лидерных скважин и подмыва, en: with no pilot hole or jetting}
      pilot_full: {ru: в лидерную скважину размером со сваю, en: into a pilot hole as wide as the pile}
      pilot_5cm: {ru: в лидерную скважину на 5 см меньше сваи, en: into a pilot hole 5 cm narrower}
      pilot_15cm: {ru: в лидерную скважину на 15 см меньше сваи, en: into a pilot hole 15 cm narrower}
      jetted: {ru: с подмывом в песках и добивкой на последнем метре, en: 'jetted in sand, with the last metre driven'}
      vibrated: {ru: вибропогружением, en: by vibration}
