# The warehouse of cases/isolated-footings with two mistakes, each marked by a comment.
# The site, the design and all the numbers are invented.
format: 1
name: Склад, 2 этажа (первая редакция)
date: 2026-05-12
norms: [sp22]

structure:
  ref: Том 1, лист 3
  kind: building
  works: new
  consequence_class: KS-2
  geotechnical_category: 2
  frame: rc_frame
  rigid: false
  floor_depth: 0

site:
  ref: Том 2, лист 6
  elevation: 152.0
  permafrost: false
  complexity: medium
  karst: {hazard: none}
  aquifers:
    - {id: грунтовые воды, level_depth: 6.5, highest_level_depth: 5.5, confined: false}

soils:
  - {id: ИГЭ-1, name: Насыпной грунт, type: fill, unit_weight: 17}
  - {id: ИГЭ-2, name: Суглинок тугопластичный, type: loam, liquidity_index: 0.35, saturation: 0.8, unit_weight: 19.2,
     cohesion: 24, friction_angle: 21, uls_cohesion: 16, uls_friction_angle: 18, modulus: 14, strength_source: tests}
  - {id: ИГЭ-3, name: Глина мягкопластичная, type: clay, liquidity_index: 0.7, unit_weight: 17.6,
     cohesion: 12, friction_angle: 8, modulus: 5, strength_source: tests}
  - {id: ИГЭ-4, name: Песок мелкий, type: sand_fine, density: medium, unit_weight: 19.6,
     cohesion: 2, friction_angle: 32, modulus: 28, strength_source: tests}

boreholes:
  - id: С-1
    ref: Том 2, лист 10
    elevation: 152.0
    depth: 15
    layers: [{soil: ИГЭ-1, bottom: 1}, {soil: ИГЭ-2, bottom: 9}, {soil: ИГЭ-4, bottom: 15}]
  - id: С-2  # drilled from 0.4 m above the design ground, through a lens of soft clay
    ref: Том 2, лист 11
    elevation: 152.4
    depth: 15
    layers:
      - {soil: ИГЭ-1, bottom: 1.4}
      - {soil: ИГЭ-2, bottom: 5.4}
      - {soil: ИГЭ-3, bottom: 6.4}
      - {soil: ИГЭ-4, bottom: 15}

foundations:
  # MISTAKE: the moment from the wind was left out when the base was sized
  - {id: Ф-1, ref: 'Том 4, лист 5', type: isolated, x: 0, y: 0, length_along: y, width: 2.1, length: 2.4, depth: 2,
     pressure: 270, moment_x: 0, moment_y: 420, horizontal_load: 40, load_factor: 1.2}
  # MISTAKE: sized for a resistance of 520 kPa, which this loam does not have
  - {id: Ф-2, ref: 'Том 4, лист 5', type: isolated, x: 6, y: 0, length_along: y, width: 2.4, length: 3, depth: 2,
     pressure: 440, moment_x: 0, moment_y: 0, horizontal_load: 0, load_factor: 1.2, resistance: 520, settlement: 60}
  - {id: Ф-3, ref: 'Том 4, лист 5', type: isolated, x: 12, y: 0, length_along: y, width: 2.1, length: 2.4, depth: 2,
     pressure: 270, moment_x: 0, moment_y: 180, horizontal_load: 40, load_factor: 1.2}

neighbours: []
