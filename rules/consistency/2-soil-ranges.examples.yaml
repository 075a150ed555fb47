examples_of:
  plausible_unit_weight:
    examples:
      - {inputs: {type: sand_gravelly, bound: greatest}, expect: 23.5 kN/m3}

  2.1/unit_weight:
    base:
      soils: [{id: a, type: clay}]
    examples:
      - {expect: not_applicable}
      - {set: {'soils[0]': {id: a, type: sand_gravelly, unit_weight: 13}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: sand_gravelly, unit_weight: 23.5}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: sand_gravelly, unit_weight: 12.74}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: sand_gravelly, unit_weight: 23.97}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: gravel, unit_weight: 14}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: gravel, unit_weight: 25}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: gravel, unit_weight: 13.72}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: gravel, unit_weight: 25.5}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: sandy_loam, unit_weight: 13}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: sandy_loam, unit_weight: 24}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: sandy_loam, unit_weight: 12.74}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: sandy_loam, unit_weight: 24.48}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: fill, unit_weight: 9}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: fill, unit_weight: 25}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: fill, unit_weight: 8.82}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: fill, unit_weight: 25.5}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: mud, unit_weight: 10}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: mud, unit_weight: 20}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: mud, unit_weight: 9.8}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: mud, unit_weight: 20.4}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: peat, unit_weight: 8}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: peat, unit_weight: 15}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: peat, unit_weight: 15.3}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: limestone, unit_weight: 13}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: limestone, unit_weight: 32}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: limestone, unit_weight: 12.74}}, expect: manual}

  plausible_friction_angle:
    examples:
      - {inputs: {type: sand_gravelly, bound: greatest}, expect: 48 deg}

  2.1/friction_angle:
    base:
      soils: [{id: a, type: clay}]
    examples:
      - {expect: not_applicable}
      - {set: {'soils[0]': {id: a, type: sand_gravelly, friction_angle: 15}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: sand_gravelly, friction_angle: 48}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: sand_gravelly, friction_angle: 14.7}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: sand_gravelly, friction_angle: 48.96}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: gravel, friction_angle: 18}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: gravel, friction_angle: 55}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: gravel, friction_angle: 17.64}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: gravel, friction_angle: 56.1}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: sandy_loam, friction_angle: 4}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: sandy_loam, friction_angle: 40}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: sandy_loam, friction_angle: 3.92}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: sandy_loam, friction_angle: 40.8}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: loam, friction_angle: 3}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: loam, friction_angle: 38}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: loam, friction_angle: 2.94}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: loam, friction_angle: 38.76}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: clay, friction_angle: 2}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: clay, friction_angle: 35}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: clay, friction_angle: 1.96}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: clay, friction_angle: 35.7}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: fill, friction_angle: 2}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: fill, friction_angle: 45}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: fill, friction_angle: 1.96}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: fill, friction_angle: 45.9}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: mud, friction_angle: 1.5}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: mud, friction_angle: 40}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: mud, friction_angle: 1.47}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: mud, friction_angle: 40.8}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: limestone, friction_angle: 8}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: limestone, friction_angle: 60}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: limestone, friction_angle: 7.84}}, expect: manual}
      - {set: {'soils[0].friction_angle': 0}, expect: not_applicable}
      - {set: {'soils[0].friction_angle': 0, 'soils[0].type': sand_fine}, expect: manual}
      - {set: {'soils[0].friction_angle': 0.3}, expect: manual, why: '17° in radians'}
      - {set: {'soils[0]': {id: a, type: fill, friction_angle: 0}}, expect: not_applicable}
      - {set: {'soils[0]': {id: a, type: topsoil, friction_angle: 0}}, expect: not_applicable}
      - {set: {'soils[0]': {id: a, type: sandy_loam, friction_angle: 0}}, expect: not_applicable}
      - {set: {'soils[0]': {id: a, type: loam, friction_angle: 0}}, expect: not_applicable}
      - {set: {'soils[0]': {id: a, type: mud, friction_angle: 0}}, expect: not_applicable}
      - {set: {'soils[0]': {id: a, type: peat, friction_angle: 0}}, expect: not_applicable}

  plausible_cohesion:
    examples:
      - {inputs: {type: sand_gravelly, bound: greatest}, expect: 20 kPa}

  2.1/cohesion:
    base:
      soils: [{id: a, type: clay}]
    examples:
      - {expect: not_applicable}
      - {set: {'soils[0]': {id: a, type: sand_gravelly, cohesion: 0.1}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: sand_gravelly, cohesion: 20}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: sand_gravelly, cohesion: 0.098}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: sand_gravelly, cohesion: 20.4}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: gravel, cohesion: 0.1}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: gravel, cohesion: 60}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: gravel, cohesion: 0.098}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: gravel, cohesion: 61.2}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: sandy_loam, cohesion: 0.5}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: sandy_loam, cohesion: 60}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: sandy_loam, cohesion: 0.49}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: sandy_loam, cohesion: 61.2}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: loam, cohesion: 2}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: loam, cohesion: 150}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: loam, cohesion: 1.96}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: loam, cohesion: 153}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: clay, cohesion: 3}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: clay, cohesion: 400}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: clay, cohesion: 2.94}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: clay, cohesion: 408}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: fill, cohesion: 0.2}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: fill, cohesion: 80}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: fill, cohesion: 0.196}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: fill, cohesion: 81.6}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: limestone, cohesion: 2}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: limestone, cohesion: 50000}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: limestone, cohesion: 1.96}}, expect: manual}
      - {set: {'soils[0].cohesion': 0.058}, expect: manual, why: '58 kPa in MPa'}
      - {set: {'soils[0].cohesion': 0}, expect: manual}
      - {set: {'soils[0].cohesion': 0, 'soils[0].type': sand_fine}, expect: not_applicable}
      - {set: {'soils[0].cohesion': 11.9, 'soils[0].consistency': semi_hard}, expect: manual}
      - {set: {'soils[0].cohesion': 12, 'soils[0].consistency': hard}, expect: pass}
      - {set: {'soils[0].cohesion': 5.8, 'soils[0].liquidity_index': 0.25}, expect: manual}
      - {set: {'soils[0].cohesion': 5.8, 'soils[0].liquidity_index': 0.26}, expect: pass}
      - {set: {'soils[0].cohesion': 50, 'soils[0].type': loam, 'soils[0].consistency': soft}, expect: pass}
      - {set: {'soils[0].cohesion': 51, 'soils[0].type': loam, 'soils[0].consistency': soft}, expect: manual}
      - {set: {'soils[0].cohesion': 51, 'soils[0].type': loam, 'soils[0].liquidity_index': 0.5}, expect: pass}
      - {set: {'soils[0]': {id: a, type: loam, consistency: hard, cohesion: 6}}, expect: pass, why: soaked loess}
      - {set: {'soils[0]': {id: a, type: loam, consistency: hard, cohesion: 5.9}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: loam, liquidity_index: 0.51, cohesion: 51}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: loam, consistency: liquid, cohesion: 51}}, expect: manual}

  plausible_modulus:
    examples:
      - {inputs: {type: sand_gravelly, bound: greatest}, expect: 120 MPa}

  2.1/modulus:
    base:
      soils: [{id: a, type: clay}]
    examples:
      - {expect: not_applicable}
      - {set: {'soils[0]': {id: a, type: sand_gravelly, modulus: 2}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: sand_gravelly, modulus: 120}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: sand_gravelly, modulus: 1.96}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: sand_gravelly, modulus: 122.4}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: gravel, modulus: 5}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: gravel, modulus: 300}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: gravel, modulus: 4.9}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: gravel, modulus: 306}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: sandy_loam, modulus: 0.5}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: sandy_loam, modulus: 100}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: sandy_loam, modulus: 0.49}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: sandy_loam, modulus: 102}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: clay, modulus: 0.5}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: clay, modulus: 120}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: clay, modulus: 0.49}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: clay, modulus: 122.4}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: fill, modulus: 0.3}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: fill, modulus: 80}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: fill, modulus: 0.294}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: fill, modulus: 81.6}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: mud, modulus: 0.1}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: mud, modulus: 10}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: mud, modulus: 10.2}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: limestone, modulus: 10}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: limestone, modulus: 100000}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: limestone, modulus: 9.8}}, expect: manual}
      - {set: {'soils[0].modulus': 240, 'soils[0].consistency': hard}, expect: pass}
      - {set: {'soils[0].modulus': 241, 'soils[0].consistency': hard}, expect: manual}
      - {set: {'soils[0].modulus': 240, 'soils[0].consistency': semi_hard}, expect: manual}
      - {set: {'soils[0].modulus': 40, 'soils[0].consistency': liquid}, expect: pass}
      - {set: {'soils[0].modulus': 41, 'soils[0].consistency': very_soft}, expect: manual}
      - {set: {'soils[0].modulus': 41, 'soils[0].type': sand_fine, 'soils[0].density': loose}, expect: manual}
      - {set: {'soils[0]': {id: a, type: mud, liquidity_index: 1.2, modulus: 10}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: peat, consistency: liquid, modulus: 4}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: clay, liquidity_index: 0.51, modulus: 41}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: clay, liquidity_index: 0.5, modulus: 41}}, expect: pass}

  plausible_void_ratio:
    examples:
      - {inputs: {type: sand_gravelly, bound: greatest}, expect: 1.3}

  2.1/void_ratio:
    base:
      soils: [{id: a, type: clay}]
    examples:
      - {expect: not_applicable}
      - {set: {'soils[0]': {id: a, type: sand_gravelly, void_ratio: 0.3}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: sand_gravelly, void_ratio: 1.3}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: sand_gravelly, void_ratio: 0.294}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: sand_gravelly, void_ratio: 1.326}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: gravel, void_ratio: 0.15}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: gravel, void_ratio: 1.2}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: gravel, void_ratio: 0.147}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: gravel, void_ratio: 1.224}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: sandy_loam, void_ratio: 0.2}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: sandy_loam, void_ratio: 1.8}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: sandy_loam, void_ratio: 0.196}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: sandy_loam, void_ratio: 1.836}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: clay, void_ratio: 0.25}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: clay, void_ratio: 3}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: clay, void_ratio: 0.245}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: clay, void_ratio: 3.06}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: fill, void_ratio: 0.2}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: fill, void_ratio: 4}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: fill, void_ratio: 0.196}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: fill, void_ratio: 4.08}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: mud, void_ratio: 0.6}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: mud, void_ratio: 8}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: mud, void_ratio: 0.588}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: mud, void_ratio: 8.16}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: peat, void_ratio: 1.5}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: peat, void_ratio: 15}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: peat, void_ratio: 1.47}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: limestone, void_ratio: 0.001}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: limestone, void_ratio: 1.5}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: limestone, void_ratio: 0.00098}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: limestone, void_ratio: 1.53}}, expect: manual}

  plausible_particle_weight:
    examples:
      - {inputs: {type: gravel, bound: greatest}, expect: 30 kN/m3}

  2.1/particle_weight:
    base:
      soils: [{id: a, type: clay}]
    examples:
      - {expect: not_applicable}
      - {set: {'soils[0]': {id: a, type: gravel, particle_unit_weight: 23}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: gravel, particle_unit_weight: 30}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: gravel, particle_unit_weight: 22.54}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: gravel, particle_unit_weight: 30.6}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: sandy_loam, particle_unit_weight: 22}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: sandy_loam, particle_unit_weight: 30}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: sandy_loam, particle_unit_weight: 21.56}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: sandy_loam, particle_unit_weight: 30.6}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: fill, particle_unit_weight: 12}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: fill, particle_unit_weight: 35}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: limestone, particle_unit_weight: 20}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: limestone, particle_unit_weight: 35}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: limestone, particle_unit_weight: 19.6}}, expect: manual}

  plausible_permeability:
    examples:
      - {inputs: {type: gravel, bound: greatest}, expect: 2000 m/day}

  2.1/permeability:
    base:
      soils: [{id: a, type: clay}]
    examples:
      - {expect: not_applicable}
      - {set: {'soils[0]': {id: a, type: gravel, permeability: 0.5}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: gravel, permeability: 2000}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: gravel, permeability: 0.49}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: sand_medium, permeability: 0.2}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: sand_medium, permeability: 150}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: sand_medium, permeability: 0.196}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: sand_medium, permeability: 153}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: sand_fine, permeability: 0.05}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: sand_fine, permeability: 50}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: sand_fine, permeability: 0.049}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: sand_fine, permeability: 51}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: sand_silty, permeability: 0.005}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: sand_silty, permeability: 20}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: sand_silty, permeability: 0.0049}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: sand_silty, permeability: 20.4}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: sandy_loam, permeability: 0}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: sandy_loam, permeability: 10}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: sandy_loam, permeability: 10.2}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: loam, permeability: 0}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: loam, permeability: 3}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: loam, permeability: 3.06}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: clay, permeability: 0}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: clay, permeability: 0.5}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: clay, permeability: 0.51}}, expect: manual}
      - {set: {'soils[0].type': limestone, 'soils[0].permeability': 100}, expect: not_applicable}

  plausible_plasticity:
    examples:
      - {inputs: {type: sandy_loam, bound: greatest}, expect: 8 %}

  2.1/plasticity:
    base:
      soils: [{id: a, type: clay}]
    examples:
      - {expect: not_applicable}
      - {set: {'soils[0]': {id: a, type: sandy_loam, plasticity_index: 0.8 %}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: sandy_loam, plasticity_index: 8 %}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: sandy_loam, plasticity_index: 0.784 %}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: sandy_loam, plasticity_index: 8.16 %}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: loam, plasticity_index: 6 %}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: loam, plasticity_index: 18 %}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: loam, plasticity_index: 5.88 %}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: loam, plasticity_index: 18.36 %}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: clay, plasticity_index: 16 %}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: clay, plasticity_index: 100 %}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: clay, plasticity_index: 15.68 %}}, expect: manual}
      - {set: {'soils[0]': {id: a, type: sand_gravelly, plasticity_index: 0 %}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: sand_gravelly, plasticity_index: 3 %}}, expect: pass}
      - {set: {'soils[0]': {id: a, type: sand_gravelly, plasticity_index: 3.06 %}}, expect: manual}

  greatest_cone_resistance:
    examples:
      - {inputs: {type: sand_fine}, expect: 60 MPa}
      - {inputs: {type: sandy_loam}, expect: 25 MPa}
      - {inputs: {type: loam}, expect: 15 MPa}
      - {inputs: {type: peat}, expect: 3 MPa}
      - {inputs: {type: gravel}, expect: 100 MPa}

  2.1/characteristic:
    base:
      soils: [{id: a, type: clay}]
    examples:
      - {expect: not_applicable}
      - {set: {'soils[0].characteristic_cohesion': 600}, expect: pass}
      - {set: {'soils[0].characteristic_cohesion': 601}, expect: manual}
      - {set: {'soils[0].characteristic_friction_angle': 37}, expect: pass}
      - {set: {'soils[0].characteristic_friction_angle': 37.1}, expect: manual}

  2.1/poisson:
    base:
      soils: [{id: a, type: clay}]
    examples:
      - {set: {'soils[0].poisson_ratio': 0.5}, expect: pass}
      - {set: {'soils[0].poisson_ratio': 0.1}, expect: pass}
      - {set: {'soils[0].poisson_ratio': 0.099}, expect: manual}
      - {set: {'soils[0].poisson_ratio': 0.42, 'soils[0].type': sand_fine}, expect: pass}
      - {set: {'soils[0].poisson_ratio': 0.43, 'soils[0].type': sand_fine}, expect: manual}
      - {set: {'soils[0].poisson_ratio': 0.05, 'soils[0].type': rock}, expect: not_applicable}
