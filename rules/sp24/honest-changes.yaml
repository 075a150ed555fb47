# Changes that lift a failure of this pack, and why each is honest.
honest_changes:
  - why: >-
      The code is about pile foundations, and its section 1 leaves out permafrost and machine foundations. Bridges and
      hydraulic works have factors of their own, and KS-1 needs no tests of end-bearing piles.
    changes:
      foundations: {to: [[]], in: [scope]}
      site.permafrost: {to: [true], in: [scope]}
      structure.kind:
        to: [machine_foundation, airfield, building, facility, mined, railway, road, trunk_pipeline, tunnel, underground,
          utility_line, hydraulic]
        in: [scope, 7.1.11/factor, 7.2.10/capacity]
      structure.consequence_class: {to: [KS-1], in: [7.2.3/tests]}
  - why: >-
      The logs and the kinds of soil are the survey's primary facts, and other ground gives another capacity and other
      duties. The cross-checks hold them against the soils' numbers and the stated tip soil where a project has those;
      these examples do not.
    changes:
      boreholes[].layers[].soil:
        to: [another]
        in: [7.1.11/factor, 7.1.11/load, 7.2.1/capacity, 7.2.3/tests, 7.2.4/capacity, 7.2.5/tests, 7.2.10/capacity,
          7.2.14/tests, 8.14/embedment, 8.14/tip_soil, 8.14/weak_soil_tests, 13.8/grouting]
      soils[].type:
        to: [anhydrite, chalk, dolomite, gypsum, limestone, marl, rock, rock_salt, sand_coarse, fill, gravel, topsoil,
          mud, sand_gravelly, sand_medium, loam, sandy_loam]
        in: [7.1.11/factor, 7.1.11/load, 7.2.1/capacity, 7.2.3/tests, 7.2.5/tests, 7.2.4/capacity, 7.2.14/tests, 7.2.10/capacity,
          8.14/weak_soil_tests, 8.14/tip_soil, 8.14/embedment, 13.8/grouting]
      soils[].density:
        to: [dense, medium]
        in: [7.1.11/load, 7.2.5/tests, 7.2.4/capacity, 7.2.10/capacity, 8.14/tip_soil, 8.14/weak_soil_tests]
  - why: >-
      Without both elevations the ground is taken as level, and nothing else in the project gives them.
    changes:
      boreholes[].elevation: {to: [null], in: [7.2.4/capacity]}
      site.elevation: {to: [null], in: [7.2.4/capacity]}
  - why: >-
      These describe other piles or another cap, which the code treats differently. Piles under a raft share the load
      with it, so (7.3) does not give theirs.
    changes:
      foundations[].type: {to: [piled_raft], in: [7.1.11/load, 7.1.12/pile_load, 8.8/rigid]}
      foundations[].cap_support: {to: [column, shared], in: [7.1.11/factor]}
      foundations[].piles.type: {to: [jacked, screw, spiral], in: [7.1.11/factor, 7.1.11/load, 7.2.4/capacity]}
      foundations[].piles.shape: {to: [square], in: [7.2.1/capacity, 7.2.4/capacity, 7.2.10/capacity]}
      foundations[].piles.driving: {to: [jetted, pilot_15cm, plain], in: [7.2.4/capacity]}
      foundations[].piles.bearing: {to: [friction], in: [7.2.3/tests]}
      foundations[].piles.base_diameter: {to: [null], in: [8.13/spacing]}
      foundations[].piles.cap_joint: {to: [rigid, slipping], in: [8.8/rigid, 13.7/joint]}
      foundations[].piles.spliced: {to: [false, null], in: [8.8/rigid]}
  - why: >-
      Adopting the listed tests is what the code asks for, and a calculated capacity is held against the tables instead.
      Nothing else in the project shows that tests were made.
    changes:
      foundations[].piles.capacity_method:
        to: [calculation, load_tests]
        in: [7.1.6/tests, 7.1.6/soundings, 7.1.11/load, 7.2.3/tests, 7.2.14/tests]
      foundations[].piles.load_tests: {to: [[]], in: [7.1.6/tests, 7.1.11/load]}
  - why: >-
      With no plan the typed spacing is all that is known.
    changes:
      foundations[].piles.layout: {to: [[], null], in: [8.13/spacing]}
  - why: >-
      These are results of the designer's own analysis, whose methods the pack lacks. One settlement is still asked for,
      and so is a movement under a horizontal load.
    changes:
      foundations[].settlement: {to: [null], in: [7.1.16/settlement]}
      foundations[].block_settlement: {to: [null], in: [7.1.16/settlement]}
      foundations[].displacement: {to: [null], in: [7.1.16/displacement]}
  - why: >-
      The design declares what the clause asks for, or has no such measure or member. The reviewer sees it in the
      documents.
    changes:
      documents: {to: [+karst_analysis], in: [13.4/analysis]}
      foundations[].piles.sinkhole_actions: {to: [+negative_friction], in: [13.7/joint]}
      karst_design.analysis.deformation:
        to: [sinkhole, subsidence]
        in: [13.4/analysis, 13.7/removed, 13.7/positions]
      karst_design.measures: {to: [+geotechnical, []], in: [13.8/grouting, 13.7/removed, 13.7/joint]}
      karst_design.sinkhole_positions:
        to: [+column, +corner, +long_side_middle, +short_side_middle, +wall_intersection]
        in: [13.7/positions]
      monitoring.whole_service_life: {to: [true], in: [13.12/monitoring]}
      structure.supports: {to: [-walls], in: [13.7/positions]}
  - why: >-
      Section 13 applies by the hazard category. The cross-checks hold that against the survey's signs of karst, which
      these examples lack.
    changes:
      site.karst.hazard:
        to: [none, potential]
        in: [13.8/grouting, 13.4/analysis, 13.7/removed, 13.7/positions, 13.7/joint, 13.12/monitoring]
  - why: >-
      Dynamic tests overrule the tables, and the project has no field for their results. The label buys no pass: with
      no static test listed, (7.2) never passes under it, and 7.1.6 puts the tests to the reviewer.
    changes:
      foundations[].piles.capacity_method: {to: [other_tests], in: [7.1.6/tests, 7.2.1/capacity, 7.2.4/capacity]}
  - why: >-
      The modulus is the survey's primary fact. Without it only peat, mud or the cap's label shows that the cap has no
      support.
    changes:
      soils[].modulus: {to: [null], in: [7.1.11/factor]}
