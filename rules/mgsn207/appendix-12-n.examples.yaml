examples_of:
  active_pressure_displacement:
    examples:
      - {inputs: {H: 18}, expect: 18 mm, why: 0.001 × 18 m}

  at_rest_displacement:
    examples:
      - {inputs: {H: 18}, expect: 9 mm, why: 0.0005 × 18 m}

  lateral_earth_pressure:
    examples:
      - {inputs: {u: 4.9, H: 10, pa: 30, p0: 50}, expect: 50 kPa}
      - {inputs: {u: -4.9, H: 10, pa: 30, p0: 50}, expect: 50 kPa}
      - {inputs: {u: 5, H: 10, pa: 30, p0: 50}, expect: out_of_range}
      - {inputs: {u: -5, H: 10, pa: 30, p0: 50}, expect: out_of_range}
      - {inputs: {u: -10, H: 10, pa: 30, p0: 50}, expect: out_of_range}
      - {inputs: {u: -10.1, H: 10, pa: 30, p0: 50}, expect: 30 kPa}
      - {inputs: {u: 20, H: 10, pa: 30, p0: 50}, expect: out_of_range}

  Н/active:
    base:
      excavations: [{id: E1, wall: diaphragm, wall_depth: 18, earth_pressure: active, wall_displacement: 18.1}]
    examples:
      - {expect: pass, limit: 18 mm}
      - {set: {'excavations[0].wall_displacement': 18}, expect: fail}
      - {set: {'excavations[0].wall_displacement': -30}, expect: fail}
      - {set: {'excavations[0].earth_pressure': model}, expect: not_applicable}
      - {set: {'excavations[0].wall': none}, expect: not_applicable}

  Н/at_rest:
    base:
      excavations: [{id: E1, wall: diaphragm, wall_depth: 18, earth_pressure: at_rest, wall_displacement: 8.9}]
    examples:
      - {expect: pass, limit: 9 mm}
      - {set: {'excavations[0].wall_displacement': -8.9}, expect: pass}
      - {set: {'excavations[0].wall_displacement': -9}, expect: manual}
      - {set: {'excavations[0].wall_displacement': 9}, expect: warn}
      - {set: {'excavations[0].earth_pressure': model}, expect: not_applicable}
      - {set: {'excavations[0].wall': none}, expect: not_applicable}

  Н/diagram:
    base:
      excavations: [{id: E1, wall: diaphragm, earth_pressure: passive}, {id: E2, wall: none}]
    examples:
      - {expect: manual}
      - {set: {'excavations[0].earth_pressure': diagram}, expect: manual}
      - {set: {'excavations[0].earth_pressure': active}, expect: not_applicable}
      - {set: {'excavations[0].wall': none}, expect: not_applicable}
