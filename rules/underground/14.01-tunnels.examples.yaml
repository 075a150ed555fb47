examples_of:
  14.2/codes:
    examples:
      - {set: {structure.kind: mined}, expect: manual}
      - {set: {structure.kind: tunnel}, expect: manual}
      - {set: {structure.kind: hydraulic, tunnel.method: cut_and_cover}, expect: manual}
      - {expect: not_applicable}

  14.3/aims:
    examples:
      - {set: {structure.kind: mined}, expect: manual}
      - {expect: not_applicable}
      - {set: {structure.kind: tunnel, tunnel.method: conventional}, expect: manual}
      - {set: {structure.kind: tunnel, tunnel.method: cut_and_cover}, expect: not_applicable}
      - {set: {structure.kind: tunnel}, expect: missing}
      - {set: {structure.kind: utility_line}, expect: missing}
      - {set: {structure.kind: hydraulic}, expect: missing}
      - {set: {structure.kind: road}, expect: missing}
      - {set: {structure.kind: railway}, expect: missing}
      - {set: {structure.kind: utility_line, tunnel.method: pressure_shield}, expect: manual}
      - {set: {structure.kind: building, tunnel.method: conventional}, expect: manual, why: a mined passage}

  14.5/section:
    examples:
      - {set: {structure.kind: mined}, expect: manual}
      - {expect: not_applicable}

  14.6/lining:
    examples:
      - {set: {structure.kind: mined}, expect: manual}
      - {expect: not_applicable}

  14.7/choice:
    examples:
      - {set: {structure.kind: mined}, expect: manual}
      - {expect: not_applicable}

  14.7/shield:
    base: {structure: {kind: mined}, site: {built_up: true}, tunnel: {method: conventional}}
    examples:
      - {expect: warn}
      - {set: {tunnel.method: pressure_shield}, expect: pass}
      - {set: {site.built_up: false}, expect: not_applicable}
      - {set: {structure.kind: underground, tunnel: null}, expect: not_applicable}

  14.8/basis:
    examples:
      - {set: {structure.kind: mined}, expect: manual}
      - {expect: not_applicable}

  14.9/states:
    examples:
      - {set: {structure.kind: mined}, expect: manual}
      - {expect: not_applicable}

  14.10/general:
    base: {structure: {kind: mined}}
    examples:
      - set: {tunnel.construction_checks: [collapse, inflow, uplift, lining, grout_pressure, ground_movement]}
        expect: pass
      - {set: {tunnel.construction_checks: [inflow, uplift, lining, grout_pressure, ground_movement]}, expect: fail}
      - set: {tunnel.construction_checks: [collapse, uplift, lining, grout_pressure, ground_movement]}
        expect: fail
      - set: {tunnel.construction_checks: [collapse, inflow, lining, grout_pressure, ground_movement]}
        expect: fail
      - set: {tunnel.construction_checks: [collapse, inflow, uplift, grout_pressure, ground_movement]}
        expect: fail
      - {set: {tunnel.construction_checks: [collapse, inflow, uplift, lining, ground_movement]}, expect: fail}
      - {set: {tunnel.construction_checks: [collapse, inflow, uplift, lining, grout_pressure]}, expect: fail}
      - {set: {structure.kind: underground}, expect: not_applicable}

  14.10/temporary_support:
    base: {structure: {kind: mined}, tunnel: {method: conventional}}
    examples:
      - {set: {tunnel.construction_checks: [temporary_support]}, expect: pass}
      - {set: {tunnel.construction_checks: []}, expect: fail}
      - {set: {structure.kind: underground, tunnel: null}, expect: not_applicable}
      - {set: {tunnel.method: open_shield}, expect: not_applicable}
      - {set: {tunnel.method: pressure_shield}, expect: not_applicable}

  14.10/jacks:
    base: {structure: {kind: mined}, tunnel: {method: open_shield}}
    examples:
      - {set: {tunnel.construction_checks: [jack_pressure]}, expect: pass}
      - {set: {tunnel.construction_checks: []}, expect: fail}
      - {set: {structure.kind: underground, tunnel: null}, expect: not_applicable}
      - {set: {tunnel.method: conventional}, expect: not_applicable}
      - {set: {tunnel.method: pressure_shield, tunnel.construction_checks: []}, expect: fail}

  14.10/face:
    base: {structure: {kind: mined}, tunnel: {method: pressure_shield}}
    examples:
      - {set: {tunnel.construction_checks: [face_pressure]}, expect: pass}
      - {set: {tunnel.construction_checks: []}, expect: fail}
      - {set: {structure.kind: underground, tunnel: null}, expect: not_applicable}
      - {set: {tunnel.method: open_shield}, expect: not_applicable}

  14.11/service:
    base: {structure: {kind: mined}}
    examples:
      - set:
          tunnel.service_checks:
            - lining_failure
            - lining_stress
            - lining_deformation
            - watertightness
            - serviceability
            - uplift
            - groundwater_change
            - ground_movement
            - corrosion
        expect: pass
      - set:
          tunnel.service_checks:
            - lining_stress
            - lining_deformation
            - watertightness
            - serviceability
            - uplift
            - groundwater_change
            - ground_movement
            - corrosion
        expect: fail
      - set:
          tunnel.service_checks:
            - lining_failure
            - lining_deformation
            - watertightness
            - serviceability
            - uplift
            - groundwater_change
            - ground_movement
            - corrosion
        expect: fail
      - set:
          tunnel.service_checks:
            - lining_failure
            - lining_stress
            - watertightness
            - serviceability
            - uplift
            - groundwater_change
            - ground_movement
            - corrosion
        expect: fail
      - set:
          tunnel.service_checks:
            - lining_failure
            - lining_stress
            - lining_deformation
            - serviceability
            - uplift
            - groundwater_change
            - ground_movement
            - corrosion
        expect: fail
      - set:
          tunnel.service_checks:
            - lining_failure
            - lining_stress
            - lining_deformation
            - watertightness
            - uplift
            - groundwater_change
            - ground_movement
            - corrosion
        expect: fail
      - set:
          tunnel.service_checks:
            - lining_failure
            - lining_stress
            - lining_deformation
            - watertightness
            - serviceability
            - groundwater_change
            - ground_movement
            - corrosion
        expect: fail
      - set:
          tunnel.service_checks:
            - lining_failure
            - lining_stress
            - lining_deformation
            - watertightness
            - serviceability
            - uplift
            - ground_movement
            - corrosion
        expect: fail
      - set:
          tunnel.service_checks:
            - lining_failure
            - lining_stress
            - lining_deformation
            - watertightness
            - serviceability
            - uplift
            - groundwater_change
            - corrosion
        expect: fail
      - set:
          tunnel.service_checks:
            - lining_failure
            - lining_stress
            - lining_deformation
            - watertightness
            - serviceability
            - uplift
            - groundwater_change
            - ground_movement
        expect: fail
      - {set: {structure.kind: underground}, expect: not_applicable}
