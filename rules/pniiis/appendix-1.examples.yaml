examples_of:
  hit_factor:
    examples:
      - {inputs: {a: 12, b: 80, d: 10}, expect: 2.040625, why: 1959 / 960; printed as 2.03}
      - {inputs: {a: 12, b: 80, d: 5}, expect: 1.4997396, why: 1439.75 / 960}
      - {inputs: {a: 12.3, b: 41.3, d: 12.3}, expect: 2.5330993}
      - {inputs: {a: 19.9, b: 93.3, d: 3.98}, expect: 1.2493981}

  hit_frequency:
    examples:
      - {inputs: {k: 2.03, e: 0.15, P: 0.005}, expect: 0.001525 1/km2/year, within: 0.002, why: printed}
      - {inputs: {k: 1.47, e: 0.15, P: 0.025}, expect: 0.0055 1/km2/year, within: 0.003, why: printed}
      - {inputs: {k: 2.03, e: 0.075, P: 0.05}, expect: 0.0076125 1/km2/year}

  accepted_hit_frequency:
    examples:
      - {inputs: {T: 50}, expect: 0.01 1/km2/year}

  П1/frequency:
    base:
      {structure: {width: 12, length: 80, service_life: 50},
       site: {building_density: 20, karst: {sinkhole_rate: 0.05}}}
    examples:
      - {expect: pass, actual: 0.0076523438 1/km2/year, limit: 0.01 1/km2/year,
         why: 2.040625 × 0.15 × 0.025; printed as 76 × 10⁻⁴}
      - {set: {site.karst.sinkhole_rate: 0.0653394589076}, expect: warn, why: exactly once in 100 years}
      - {set: {site.karst.sinkhole_rate: 0.0653}, expect: pass}
      - {set: {structure.service_life: 100}, expect: warn}
      - {set: {site.karst.record: {area: 4, period: 50, diameters: [5, 5.2, 20, 34.8]}}, expect: warn,
         actual: 0.018257812 1/km2/year, why: three in four are over 5 m and average 20 m}
      - {set: {site.karst.record: {area: 4, period: 50, diameters: [2, 3, 6]}}, expect: pass,
         actual: 0.0076523438 1/km2/year}
      - {set: {site.karst.record: {area: 4, period: 50, diameters: [2, 3]}}, expect: pass}
      - {set: {site.karst.record: {area: 4, period: 50, diameters: [2, 3, 30]}}, expect: warn,
         actual: 0.017308594 1/km2/year}
      - {set: {site.karst.sinkhole_rate: 0}, expect: not_applicable}
      - {set: {structure.use: industrial}, expect: not_applicable}

honest_changes:
  - why: >-
      The record of sinkholes and the mapped karst forms are facts of the survey. Where one source is left out, the
      other decides.
    changes:
      site.karst.record: {to: [null], in: [П1/frequency]}
      site.karst.record.diameters: {to: [[]], in: [П1/frequency]}
      site.karst.sinkhole_rate: {to: [null], in: [П1/frequency]}
