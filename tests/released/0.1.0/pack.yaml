# An invented company standard. Between them, its checks use every form of the rule language.
id: struts
designation: СТО 2-2026
inputs:
  struts[].force: {unit: kN, adjust: down, above: 0}
  struts[].length: {unit: m}
  struts[].angle: {unit: deg}
  struts[].gap: {unit: mm}
  struts[].x: {unit: m}
  struts[].y: {unit: m}
  struts[].section: {choices: [tube, beam]}
  struts[].temporary: {type: boolean}
tables:
  capacity:
    arguments: {section: {like: 'struts[].section'}, length: {unit: m, interpolate: true}}
    result: {unit: kN}
    columns: [5, 20]
    rows: [[tube, 3000, 1500], [beam, 2000, null]]
  play:
    arguments: {length: {unit: m}}
    result: {unit: mm}
    rows: [[x < 10, 2], [10 <= x <= 30, 4.5]]
formulas:
  axial:
    parameters: {P: {unit: kN, above: 0, max: 9000}, alpha: {unit: deg, min: 0, below: 90}}
    let: {share: cos(alpha)^2}
    valid: [{holds: share > 0.1, otherwise: The strut is too steep}]
    value: P / sqrt(share) - -1.0 тс
    unit: kN
  reserve:
    readings:
      printed: {title: as printed, value: 1.1}
      corrected: {title: corrected, value: 120 %}
clauses:
  - clause: 1
    title: Strength
    checks:
      - id: force
        for: s in struts if not s.temporary
        let: {N: 'axial(alpha=s.angle, P=s.force)'}
        require: N * reserve() <= capacity(s.section, s.length)
  - clause: 2
    title: Fit
    checks:
      - id: gap
        for: s in struts
        when: s.section in ['tube', 'beam'] and (date >= 2020-01-01 or s.temporary == true)
        require: 0 mm <= s.gap <= (play(s.length) if s.section not in ['beam'] else (1 mm + 2 mm) * pi / 3)
      - id: spacing
        let:
          xs: '[s.x for s in struts]'
          ys: '[s.y for s in struts]'
        require: all(d >= s.length / 2 for d, s in zip(nearest_distances(xs, ys), struts)) or xs[0] > 1e2 m
      - id: loss
        require: >-
          worst_circle([s.x for s in struts], [s.y for s in struts], 1 m, 900 kN, 0, 0, 100 kN, 0, 0, 0).supported
  - clause: 3
    title: Workmanship
    checks:
      - {id: welds, for: s in struts, when: s.force > 2 MN, manual: {ru: 'Проверены ли швы?', en: 'Are the welds tested?'}}
      - {id: sequence, manual: 'Is the sequence of works safe?'}
