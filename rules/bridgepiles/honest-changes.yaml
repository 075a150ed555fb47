# Changes that lift a failure of this pack, and why each is honest.
honest_changes:
  - why: >-
      The log and the soils' types are the survey's primary facts. Other ground gives another friction, working factor
      and section.
    changes:
      boreholes[].layers[].soil: {to: [another], in: [5.1/capacity, 5.1/declared_capacity, 5.1/section, 5.1/uplift]}
      soils[].type: {to: [fill, gravel, mud, rock, topsoil], in: [5.1/capacity]}
  - why: >-
      With no log in the project there is nothing to recompute a stated capacity from, and the method takes it as the
      designer's.
    changes:
      boreholes: {to: [[], null], in: [5.1/declared_capacity]}
  - why: Without both elevations the ground is taken as level, and nothing else in the project gives them.
    changes:
      boreholes[].elevation: {to: [null], in: [5.1/declared_capacity, 5.1/section, 5.2/depth]}
      site.elevation: {to: [null], in: [5.1/declared_capacity, 5.1/section, 5.2/depth]}
  - why: >-
      The value is the designer's optional figure. Without it the method's own formula or table is used, and the edge
      pile's check covers the inner ones.
    changes:
      piers[].inner_pile_load: {to: [null], in: [5.1/inner_capacity]}
      piers[].pile_capacity_over_cavity:
        {to: [null], in: [5.1/capacity, 5.1/declared_capacity, 5.1/reduced_capacity, 5.1/every_position]}
      piers[].settlement_after: {to: [null], in: [5.1/analysed_settlement]}
      soils[].side_friction: {to: [null], in: [5.1/declared_capacity]}
  - why: The added load on friction piles may come from the formulas, and then the model need not include the piles.
    changes:
      piers[].shaft_shear: {to: [null], in: [5.2/geometry, 5.2/pile_elements, 5.2/interfaces, 5.2/stages, 5.2/capacity]}
  - why: Another section is another pile. Its perimeter changes both the friction that holds it and that which drags it.
    changes:
      piers[].piles.shape: {to: [round, square], in: [5.1/capacity, 5.1/inner_capacity, 5.1/end_bearing, 5.2/capacity]}
  - why: >-
      The search holds only for a rigid cap. A flexible one is put to the reviewer in 5.1/flexible_cap, and its pile
      load is still bounded by statics.
    changes:
      piers[].rigid_cap: {to: [false], in: [5.1/pile_load, 5.1/every_position, 5.1/uplift]}
  - why: The model is set up as the method asks. Only the designer's analysis shows how it was made and what it gave.
    changes:
      karst_design.model.base: {to: [fixed], in: [5.2/boundaries]}
      karst_design.model.sides: {to: [horizontal], in: [5.2/boundaries]}
      karst_design.model.surface: {to: [free], in: [5.2/boundaries]}
      karst_design.model.geometry: {to: [axisymmetric, three_dimensional], in: [5.2/geometry]}
      karst_design.model.interfaces: {to: [tabulated, tested], in: [5.2/interfaces]}
      karst_design.model.outcome: {to: [subsidence], in: [5.2/arch]}
      karst_design.model.pile_elements: {to: [solid], in: [5.2/pile_elements]}
      karst_design.model.soil_model: {to: [hardening_soil, mohr_coulomb, other_nonlinear], in: [5.2/soil_model]}
      karst_design.model.stages: {to: [+cavity, +initial_stress, +loosened_zones, +structure], in: [5.2/stages]}
  - why: Until piles are tested there is nothing to fit the interfaces to.
    changes:
      piers[].piles.load_tested: {to: [false], in: [5.2/interfaces]}
  - why: Where no cavity was measured, (5.17) itself starts from 1.5 m, and the result lists that as assumed.
    changes:
      site.karst.initial_cavity: {to: [null], in: [5.2/cavity]}
