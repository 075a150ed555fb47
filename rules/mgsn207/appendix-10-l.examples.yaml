examples_of:
  responsibility_by_purpose:
    examples:
      - {inputs: {purpose: education}, expect: high}
      - {inputs: {purpose: hospital}, expect: high}
      - {inputs: {purpose: entertainment}, expect: high}
      - {inputs: {purpose: indoor_stadium}, expect: high}
      - {inputs: {purpose: shopping_centre}, expect: high}
      - {inputs: {purpose: central_complex}, expect: high}
      - {inputs: {purpose: highway_complex}, expect: high}
      - {inputs: {purpose: utility_headworks}, expect: high}
      - {inputs: {purpose: urban_main}, expect: high}
      - {inputs: {purpose: remote_main}, expect: normal}
      - {inputs: {purpose: street_network}, expect: normal}
      - {inputs: {purpose: street_lighting}, expect: normal}
      - {inputs: {purpose: auxiliary}, expect: low}
      - {inputs: {purpose: house_connection}, expect: low}
      - {inputs: {purpose: minor_support}, expect: low}
      - {inputs: {purpose: civil_defence}, expect: out_of_range}

  responsibility_by_size:
    examples:
      - {inputs: {measure: housing_storeys, size: 0.95}, expect: out_of_range}
      - {inputs: {measure: housing_storeys, size: 1}, expect: low}
      - {inputs: {measure: housing_storeys, size: 3}, expect: low}
      - {inputs: {measure: housing_storeys, size: 3.1}, expect: normal}
      - {inputs: {measure: housing_storeys, size: 23}, expect: normal}
      - {inputs: {measure: housing_storeys, size: 24}, expect: high}
      - {inputs: {measure: underground_storeys, size: 3}, expect: normal}
      - {inputs: {measure: underground_storeys, size: 3.1}, expect: high}
      - {inputs: {measure: industrial_span, size: 99}, expect: normal}
      - {inputs: {measure: industrial_span, size: 100}, expect: high}
      - {inputs: {measure: communications_height, size: 99}, expect: out_of_range}
      - {inputs: {measure: communications_height, size: 100}, expect: high}
      - {inputs: {measure: tank_volume, size: 999}, expect: out_of_range}
      - {inputs: {measure: tank_volume, size: 1000}, expect: high}
      - {inputs: {measure: pit_wall_life, size: 1}, expect: low}
      - {inputs: {measure: pit_wall_life, size: 1.05}, expect: normal}

  Л/responsibility:
    base: {structure: {purpose: ordinary, use: residential, storeys: 23}}
    examples:
      - {expect: pass}
      - {set: {structure.storeys: 24}, expect: warn}
      - {set: {structure.purpose: null}, expect: missing}
      - {set: {structure.purpose: null, structure.responsibility: high}, expect: pass}
      - {set: {structure.unique: true}, expect: warn}
      - {set: {structure.responsibility: low, structure.storeys: 3}, expect: pass}
      - {set: {structure.responsibility: low, structure.storeys: 4}, expect: warn}
      - {set: {structure.responsibility: low, structure.use: civil, structure.storeys: 1}, expect: warn}
      - {set: {structure.responsibility: low, structure.temporary: true, structure.service_life: 5}, expect: pass}
      - {set: {structure.responsibility: low, structure.temporary: true, structure.service_life: 5.1}, expect: warn}
      - {set: {structure.storeys: 24, structure.temporary: true, structure.service_life: 5}, expect: warn}
      - {set: {structure.use: industrial, structure.span: 99}, expect: pass}
      - {set: {structure.use: industrial, structure.span: 100}, expect: warn}
      - {set: {structure.purpose: education}, expect: warn}
      - {set: {structure.purpose: civil_defence}, expect: manual}
      - {set: {structure.purpose: courtyard_underground, structure.underground_storeys: 3}, expect: pass}
      - {set: {structure.purpose: courtyard_underground, structure.underground_storeys: 4}, expect: warn}
      - {set: {structure.purpose: communications, structure.height: 100}, expect: warn}
      - {set: {structure.purpose: communications, structure.height: 99}, expect: manual}
      - {set: {structure.purpose: oil_tank, structure.tank_volume: 1000}, expect: warn}
      - {set: {structure.purpose: oil_tank, structure.tank_volume: 999}, expect: manual}
      - set:
          {structure.purpose: temporary_pit_wall, structure.responsibility: low, structure.service_life: 1,
           neighbours: []}
        expect: pass
      - set:
          {structure.purpose: temporary_pit_wall, structure.responsibility: low, structure.service_life: 1.05,
           neighbours: []}
        expect: warn
      - set:
          {structure.purpose: temporary_pit_wall, structure.service_life: 1, site.influence_radius: 20,
           neighbours: [{distance: 5}]}
        expect: manual
