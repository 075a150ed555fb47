# The first revision of `driven-piles`; all is invented. Under Рм-1 the piles are 2 m shorter, so at borehole С-3 they
# stop in the loam. Under Рм-2 the rows are too close, the pile load understates the moment, and the capacity from the
# tables takes the factor for load tests.
format: 1
name: Производственный корпус на забивных сваях, первая редакция
date: 2026-04-06
norms: [sp499, sp24]

structure:
  ref: Том 1, лист 4
  kind: building
  works: new
  use: industrial
  consequence_class: KS-2
  responsibility: normal
  importance_factor: 1.0
  storeys: 1
  floor_depth: 0

site:
  ref: Том 2, лист 6
  region: other
  elevation: 124.0
  permafrost: false
  karst: {hazard: none}
  aquifers:
    - {id: грунтовые воды, level_depth: 3.2, highest_level_depth: 2.4, confined: false, in_karst: false}

soils:
  - {id: '1', name: Насыпной грунт, type: fill, unit_weight: 17}
  - {id: '2', name: Суглинок мягкопластичный, type: loam, consistency: soft,
     unit_weight: 18.8, liquidity_index: 0.6, void_ratio: 0.85}
  - {id: '3', name: Суглинок тугопластичный, type: loam, consistency: stiff,
     unit_weight: 19.7, liquidity_index: 0.4, void_ratio: 0.7}
  - {id: '4', name: 'Песок средней крупности, средней плотности', type: sand_medium, density: medium,
     unit_weight: 19.9, void_ratio: 0.62}

# The depths of a log run from its own mouth.
boreholes:
  - {id: С-1, ref: 'Том 2, лист 11', elevation: 124.0, depth: 20, layers: [
      {soil: '1', bottom: 1.2}, {soil: '2', bottom: 4.0}, {soil: '3', bottom: 8.0}, {soil: '4', bottom: 20}]}
  - {id: С-2, ref: 'Том 2, лист 12', elevation: 124.0, depth: 20, layers: [
      {soil: '1', bottom: 1.5}, {soil: '2', bottom: 5.0}, {soil: '3', bottom: 9.0}, {soil: '4', bottom: 20}]}
  - {id: С-3, ref: 'Том 2, лист 13', elevation: 123.5, depth: 20, layers: [
      {soil: '1', bottom: 0.9}, {soil: '2', bottom: 5.5}, {soil: '3', bottom: 9.9}, {soil: '4', bottom: 20}]}

foundations:
  - id: Рм-1  # under the middle columns
    ref: Том 4, лист 5
    type: piles
    depth: 2.0
    cap_support: column
    load: 2400
    moment_x: 90
    moment_y: 240
    horizontal_load: 0
    settlement: 24 мм
    settlement_limit: 100 мм
    piles:
      type: driven
      driving: plain
      bearing: friction
      shape: square
      diameter: 300 мм
      length: 8
      tip_depth: 10
      count: 6
      layout: [{x: 0, y: 0}, {x: 1.2, y: 0}, {x: 2.4, y: 0}, {x: 0, y: 1.2}, {x: 1.2, y: 1.2}, {x: 2.4, y: 1.2}]
      cap_joint: rigid
      downdrag_depth: 0
      load: 475
      weight: 25
      capacity_method: calculation
      load_tests: []
      capacity: 710
      reliability_factor: 1.4
  - id: Рм-2  # under the outer columns
    ref: Том 4, лист 6
    type: piles
    depth: 2.0
    cap_support: column
    load: 1500
    moment_x: 0
    moment_y: 200
    horizontal_load: 0
    settlement: 19 мм
    settlement_limit: 100 мм
    piles:
      type: driven
      driving: plain
      bearing: friction
      shape: square
      diameter: 300 мм
      length: 10
      tip_depth: 12
      count: 4
      layout: [{x: 0, y: 0}, {x: 1, y: 0}, {x: 0, y: 0.8}, {x: 1, y: 0.8}]
      cap_joint: rigid
      downdrag_depth: 0
      load: 400
      weight: 25
      capacity_method: calculation
      load_tests: []
      capacity: 710
      reliability_factor: 1.2
