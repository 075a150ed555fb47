# An invented company standard.
id: props
designation: STO 1-2026
inputs:
  props[].force: {unit: kN, adjust: down, above: 0, max: 9000}
  props[].E: {unit: MPa}
  props[].I: {unit: m4}
  props[].length: {unit: m, adjust: both, min: 0, max: 40}
  props[].angle: {unit: deg}
  props[].gap: {unit: mm, adjust: down, title: {en: Gap, ru: Зазор}}
  props[].temporary: {type: boolean}
clauses:
  - {clause: 1.1, title: Purpose, informative: Says what the standard is for.}
  - clause: 4.1
    title: Props do not buckle
    checks:
      - id: buckling
        for: p in props
        let: {N: pi^2 * p.E * p.I / p.length^2}
        require: p.force / cos(p.angle) <= N / 3
  - clause: 4.10
    title: Fit of props
    checks:
      - {id: gap, for: p in props, require: p.temporary or p.gap <= 5 mm}
      - {id: tight, level: should, for: p in props, when: not p.temporary, require: p.gap < 0.1 mm + 0.2 mm}
      - {id: seating, when: any(p.force > 2 MN for p in props), manual: 'Are the heavy props seated?'}
