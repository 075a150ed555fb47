# Bridge piers on piles.
inputs:
  piers[]: {type: object, title: {ru: Опоры моста, en: Bridge piers}}
  piers[].bearing:
    title: {ru: Характер работы свай опоры, en: How the pier's piles bear}
    choices: {friction: висячие, end: {ru: сваи-стойки, en: end-bearing}}
  piers[].area: {unit: m2, above: 0, max: 10000, title: {ru: Площадь условного фундамента, en: Area of the block foundation}}
  piers[].cap_area: {unit: m2, above: 0, max: 10000, title: {ru: Площадь ростверка, en: Area of the cap}}
  piers[].pile_load: {unit: kN, above: 0, max: 200000, title: {ru: Нагрузка на сваю до образования полости, en: Load on a pile before the cavity forms}}
  piers[].pile_capacity_over_cavity: {unit: kN, min: 0, max: 200000, title: {ru: Несущая способность сваи над полостью, en: Capacity of a pile over the cavity}}
  piers[].tip_to_karst: {unit: m, min: 0, max: 300, title: {ru: Расстояние от низа свай до карстующихся пород, en: Distance from the pile tips to the karstic rock}}
  piers[].clay_thickness: {unit: m, min: 0, max: 300, title: {ru: Мощность глин над карстующимися породами, en: Thickness of clay over the karstic rock}}
  piers[].arch_height: {unit: m, min: 0, max: 300, title: {ru: Высота свода обрушения под опорой, en: Height of the collapse arch under the pier}}
  piers[].settlement: {unit: mm, min: 0, max: 2000, title: {ru: Осадка опоры до образования полости, en: Settlement of the pier before the cavity forms}}
  piers[].settlement_limit: {unit: mm, min: 1, max: 1000, title: {ru: Предельная осадка опоры, en: Limit settlement of the pier}}
