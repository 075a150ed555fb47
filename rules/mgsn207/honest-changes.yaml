# Single changes that turn a failure into a pass, and why each is a change of design or of fact.
honest_changes:
  - why: >-
      The code covers buildings, underground structures built in a pit and utilities, in Moscow only (1.1, 1.2). The
      report says when the pack does not apply.
    changes:
      site.region: {to: [other], in: [scope]}
      structure.kind:
        to: [airfield, bridge, hydraulic, machine_foundation, mined, railway, road, trunk_pipeline, tunnel]
        in: [scope]

  - why: >-
      Adding the document, study or calculation that the clause asks for is the remedy itself. These checks are
      declared, and the reviewer reads the document.
    changes:
      cutoffs[].documents:
        to: [+operation_procedure, +quality_control, +quality_procedure, +technology, +work_procedure]
        in: [11.40/procedures, 11.40/technology]
      cutoffs[].seepage_method: {to: [experimental, numerical], in: [11.38/method]}
      documents:
        to: [+dewatering_settlement, +dewatering_steady_flow, +dewatering_transient_flow, +discharge_approval,
             +drain_filter, +drain_hydraulics, +drain_seepage, +environmental_forecast, +environmental_monitoring,
             +groundwater_forecast, +monitoring_programme, +neighbour_impact, +quality_control,
             +research_survey_programme, +seepage_model, +seepage_model_3d, +survey_brief, +survey_brief_approval,
             +table_strength_justification, +trial_driving, +utilities_inspection]
        in: [4.6/monitoring, 4.9/impact, 5.3/brief, 5.4/approval, 5.7/strength, 6.1/forecast, 6.6/monitoring,
             8.35/distance, 9.5/programme, 9.6/forecast, 9.7/seepage_model, 11.2/approval, 11.10/regimes,
             11.12/utilities, 11.13/settlement, 11.22/approval, 11.28/calculations, 13.6/planned, 14.2/programme]
      excavations[].calculations:
        to: [+anchor_capacity, +anchor_strength, +bearing_capacity, +crack_width, +deformations, +joint_strength,
             +local_strength, +member_strength, +overall_stability, +overturning, +rotation, +seepage_stability,
             +sliding, +soil_between_piles, +strut_buckling, +strut_strength, +trench_stability]
        in: [10.2/anchors, 10.2/cracks, 10.2/deformations, 10.2/gaps, 10.2/ground, 10.2/position, 10.2/seepage,
             10.2/strength, 10.2/struts, 10.2/trench]
      excavations[].ground_model: {to: [nonlinear], in: [9.7/nonlinear]}
      improvements[].tests: {to: [+trial], in: [7.7/trial]}
      structure.scientific_support: {to: [true], in: [4.6/support, 5.8/specialists]}
      survey.works:
        to: [+archive_review, +cone, +dynamic_probing, +foundation_inspection, +hazard_study, +oedometer, +plate,
             +pressuremeter, +quicksand, +radioactivity, +radon, +shear, +soil_composition, +specific_soils,
             +stationary_observations, +statistics, +trial_pit_protection, +triaxial, +uniaxial, +vibrocreep,
             +water_composition]
        in: [5.2/environmental, 5.4/archive, 5.7/composition, 5.7/field_tests, 5.7/laboratory_tests, 5.7/pile_sounding,
             5.7/statistics, 5.8/hazards, 5.8/special_works, 5.8/specific_soils, 5.13/actual_properties,
             5.13/pit_protection, 5.13/works, 5.14/quicksand, 5.14/vibrocreep]
      trial_pits[].samples: {to: [+under_base], in: [5.13/pit_samples]}

  - why: Providing the measure, control or monitoring that the clause asks for is the remedy itself.
    changes:
      foundations[].piles.access_tubes: {to: [plugged], in: [13.5/pile_tubes]}
      foundations[].piles.integrity_methods: {to: [+radioisotope], in: [13.5/pile_integrity]}
      karst_design.measures:
        to: [+geotechnical, +operational, +planning, +structural, +technological, +water_protection]
        in: [6.2/karst]
      monitoring.levelling: {to: [precise], in: [13.3/levelling]}
      monitoring.parameters:
        to: [+deep_vertical, +groundwater_level, +layer_settlement, +settlement, +structure_stress, +surface_horizontal,
             +surface_vertical, +tilt]
        in: [12.3/parameters, 14.2/ground, 14.2/groundwater, 14.2/structure]
      monitoring.whole_service_life:
        to: [true]
        in: [12.3/duration, 14.1/duration, 14.1/duration_in_dense_development]
      neighbours[].monitored: {to: [true], in: [13.3/buildings, 14.2/neighbours]}
      quality_control.mass_concrete.fixtures:
        to: [+embedded_parts, +holes, +tubes]
        in: [13.5/mass_concrete_fixtures, 13.5/mass_concrete_tubes]
      quality_control.mass_concrete.properties:
        to: [+density, +mix_density, +strength]
        in: [13.5/mass_concrete_properties]
      quality_control.methods:
        to: [+electromagnetic, +other, +radioisotope, +seismic, +thermal, +ultrasonic]
        in: [13.5/methods]
      reconstruction.preparations:
        to: [+access, +crack_gauges, +survey_marks, +work_front]
        in: [12.2/crack_gauges, 12.2/preparations]
      site.barrage.measures: {to: [+bypass, +drainage, +other], in: [11.14/barrage]}
      site.protection:
        to: [+contaminated_spoil, +landslide, +polluted_runoff, +radon, +soil_pollution, +topsoil, +water]
        in: [6.2/contaminated_spoil, 6.2/landslide, 6.2/radon, 6.2/soil_pollution, 6.2/topsoil, 6.2/water, 6.4/runoff]

  - why: >-
      Tubes and holes are needed only by radioisotope tests, which 13.5 prefers but does not demand for mass concrete.
    changes:
      quality_control.mass_concrete.methods: {to: [[]], in: [13.5/mass_concrete_tubes]}

  - why: Another pile, concrete, joint or cap is another design, and the clauses on that kind then apply.
    changes:
      foundations[].cap_support: {to: [column], in: [8.19/settlement, 8.25/declared]}
      foundations[].construction:
        to: [masonry, precast]
        in: [13.5/mass_concrete_fixtures, 13.5/mass_concrete_properties]
      foundations[].piles.cap_joint: {to: [rigid], in: [8.10/joint, 8.34/fixed_heads]}
      foundations[].piles.column: {to: [true], in: [8.2/range]}
      foundations[].piles.concrete_class:
        to: [B100, B15, B20, B22.5, B25, B27.5, B30, B35, B40, B45, B50, B55, B60, B70, B80, B90]
        in: [8.8/concrete]
      foundations[].piles.concrete_kind: {to: [heavy], in: [8.8/heavy_concrete]}
      foundations[].piles.concreting:
        to: [dry, permanent_casing, temporary_casing, underwater]
        in: [8.8/range, 8.35/bore_support, 8.35/slurry_level]
      foundations[].piles.shape: {to: [square], in: [8.2/range, 8.10/piles]}
      foundations[].piles.type:
        to: [injected, jacked, shell]
        in: [5.7/pile_capacity, 5.7/pile_sounding, 8.2/range, 8.35/distance]

  - why: >-
      Clause 7.3 sizes rafts only. The pressure under any shallow base is still checked under 7.1 and 7.2, and a base as
      large as the building is a raft whatever its label (cross-check 4.3/slab).
    changes:
      foundations[].type: {to: [isolated, strip], in: [7.3/pressure]}

  - why: >-
      A strengthened base is outside formula (12.3). Its pressure is then checked under 7.2, and the reviewer is asked
      about the whole load.
    changes:
      foundations[].strengthening:
        to: [+added_supports, +deepening, +injected_piles, +jacked_piles, +other, +raft, +replacement,
             +slot_foundations, +stabilisation, +widening]
        in: [12.6/pressure]

  - why: With no added storeys and no earlier pressure nothing shows that the load grows, and 7.2 checks the pressure.
    changes:
      foundations[].existing.pressure: {to: [null], in: [12.6/pressure]}

  - why: >-
      Where the data allow, an absent resistance is computed by SP 22. Otherwise it is asked for once the pressure is
      over R0 of appendix Г, and below that the reviewer is asked under 7.2.
    changes:
      foundations[].resistance: {to: [null], in: [7.2/pressure]}

  - why: >-
      Another permitted method is the designer's choice. The clauses on that method then apply, and its result meets the
      same limit.
    changes:
      excavations[].earth_pressure: {to: [at_rest, diagram, model, passive], in: [Н/active, Н/at_rest]}
      foundations[].consolidation.separate:
        to: [false, null]
        in: [Д/declared_settlement, Д/pressure, Д/settlement, Д/width]
      foundations[].horizontal_method: {to: [elastic_bed, other], in: [К/declared]}
      foundations[].piled_raft_method: {to: [other], in: [8.29/declared, И/declared]}
      foundations[].piles.load_distribution: {to: [analysis, factors], in: [И/corner_load, И/distribution, И/edge_load]}

  - why: >-
      Each way of finding a pile's capacity has its own check under 8.11 to 8.17. A stated capacity from cone tests is
      cross-checked with the soundings whatever the method.
    changes:
      foundations[].piles.capacity_method:
        to: [calculation, cpt_sleeve, load_tests, other_tests]
        in: [8.14/declared, 8.15/points, 8.16/recomputed]

  - why: >-
      A flexible cap or weaker soil below rules out the method of interacting piles, and the equivalent block of 8.23
      then has to meet the same limit.
    changes:
      foundations[].rigid_cap: {to: [false], in: [8.19/settlement]}
      foundations[].weaker_soil_below: {to: [true], in: [8.19/settlement]}

  - why: >-
      The designer's own figure is withdrawn, so there is nothing to compare. What the rules work out from the other
      data still has to meet the limit.
    changes:
      foundations[].displacement: {to: [null], in: [8.34/displacement, К/declared]}
      foundations[].piles.capacity_calculated: {to: [null], in: [8.12/declared]}
      foundations[].piles.tip_modulus: {to: [null], in: [8.19/settlement, 8.22/cone]}
      foundations[].settlement:
        to: [null]
        in: [8.19/declared, 8.20/declared, 8.25/declared, 8.29/declared, И/declared]
      neighbours[].added_curvature: {to: [null], in: [14.5/declared_curvature]}
      neighbours[].added_differential_settlement:
        to: [null]
        in: [14.4/declared_differential_settlement, 14.4/differential_settlement]
      neighbours[].added_settlement: {to: [null], in: [4.9/category, 14.4/declared_settlement]}
      soils[].overconsolidation_ratio: {to: [null], in: [Б/overconsolidation_ratio]}

  - why: The code does not demand this figure here, so it is checked only where the design states it.
    changes:
      foundations[].block_settlement: {to: [null], in: [8.23/block]}
      foundations[].raft_load_share: {to: [null], in: [8.27/pressure]}
      foundations[].tilt: {to: [null], in: [7.2/tilt, 8.18/tilt, 8.32/declared, 8.33/declared]}
      neighbours[].protection_settlement: {to: [null], in: [4.11/settlement, 14.4/settlement]}

  - why: >-
      Outside table 14.1 the code sets no such limit. One is asked for once the deformation is over the largest in that
      table.
    changes:
      neighbours[].differential_settlement_limit: {to: [null], in: [4.11/differential_settlement]}
      neighbours[].tilt_limit: {to: [null], in: [4.11/tilt]}

  - why: >-
      With no total load, the stated pile load or pressure is all that these examples hold. Where a project has both,
      they are cross-checked. Without the total, only a wide bound by the storeys holds them (4.1/storeys, 5.3/storeys).
    changes:
      foundations[].load: {to: [null], in: [8.11/load, 8.19/settlement, 8.29/settlement]}

  - why: >-
      Where a value comes from is a fact of the survey or the design, and tests lift the tables' limits. A tested
      contact, backfill or soil is still held to a wide plausible range. A modulus under piles counts for no more than
      the soil's unless it comes from pile tests, which are taken as stated. An anchor's source is asked for wherever
      its resistance is given.
    changes:
      anchor_tiers[].resistance_source: {to: [null, trial_tests], in: [10.8/source]}
      excavations[].backfills[].tested:
        to: [true]
        in: [10.5/cohesion, 10.5/compaction, 10.5/friction, 10.5/unit_weight]
      excavations[].contact_tested: {to: [true], in: [10.7/adhesion, 10.7/friction]}
      foundations[].piles.tip_modulus_source:
        to: [null, pile_tests, survey]
        in: [8.19/settlement, 8.22/cone, 8.22/pile_tests]
      improvements[].tests: {to: [+field, +laboratory], in: [7.8/category, Е/compaction, Е/modulus, Е/pressure]}
      soils[].modulus_source:
        to: [cone_other, none, tests]
        in: [5.7/modulus, 5.14/direct_tests, Б/modulus, Б/overconsolidation_assessed]
      soils[].strength_source:
        to: [cone_other, none, tables, tests]
        in: [5.7/strength, 5.14/direct_tests, Б/cohesion, Б/density, Б/friction_angle]

  - why: A soil that carries no foundation may be left without a property, and then needs no test of it.
    changes:
      soils[].cohesion: {to: [null], in: [5.7/strength, 5.14/direct_tests]}
      soils[].modulus: {to: [null], in: [5.7/modulus, 5.14/direct_tests]}

  - why: >-
      These are the survey's own findings, and other ground gives another verdict. The examples hold nothing else on the
      soil. In a project, a type is held to wide ranges of its properties, and a density or a consistency to the void
      ratio or the liquidity index where that is given, so a neighbouring label is not noticed. Under 5.14 a sand below
      the water is saturated whatever its label.
    changes:
      boreholes[].layers[].soil:
        to: [another]
        in: [5.10/bearing_soil_in_borehole, 5.14/quicksand, 5.14/vibrocreep, 7.1/cone_pressure, 8.3/splices,
             8.12/capacity, 8.12/declared, 8.15/capacity, 8.29/declared, 8.29/modulus, 8.29/settlement,
             Б/friction_angle, К/declared, К/displacement, К/resistance]
      soils[].consistency: {to: [hard, plastic, semi_hard, soft, stiff], in: [5.10/bearing_soil, 5.14/direct_tests]}
      soils[].density:
        to: [dense, loose, medium]
        in: [5.10/bearing_soil, 5.14/direct_tests, 7.1/pressure, 7.6/weak_soil, Б/density]
      soils[].moisture: {to: [dry, moist], in: [5.14/quicksand, 5.14/vibrocreep]}
      soils[].origin: {to: [cover, glaciolacustrine, moraine], in: [Б/cohesion]}
      soils[].special: {to: [[]], in: [8.3/splices]}
      soils[].type:
        to: [anhydrite, chalk, clay, dolomite, fill, gravel, gypsum, limestone, marl, mud, peat, rock, rock_salt,
             sand_coarse, sand_gravelly, sand_medium, sand_silty, topsoil]
        in: [4.5/category_1_soils, 5.7/modulus, 5.8/specific_soils, 5.10/bearing_soil, 5.10/bearing_soil_in_borehole,
             5.14/direct_tests, 5.14/quicksand, 5.14/vibrocreep, 7.1/pressure, 7.3/pressure, 7.6/permeability,
             7.6/weak_soil, 8.12/capacity, 8.12/declared, 11.32/two_layers, Б/cohesion, Б/density, Б/friction_angle,
             Б/overconsolidation_assessed, Б/overconsolidation_ratio, Е/grout_soil, Е/modulus]

  - why: >-
      The design then rests on, or treats, another soil. Where a project has logs, the soil under a base or a tip is
      cross-checked with them. Treating the weak soil itself is the remedy that 7.6 asks for.
    changes:
      foundations[].piles.tip_soil: {to: [another], in: [И/settlement]}
      foundations[].soil: {to: [another], in: [5.7/modulus, 7.6/weak_soil]}
      improvements[].soil: {to: [another], in: [7.6/weak_soil]}

  - why: >-
      A measurement is a primary fact. Once it is struck out of the project nothing else records it, and the remaining
      data decide. The survey's clauses still ask for boreholes, and monitoring that has begun is asked for readings
      if it reports none at all.
    changes:
      boreholes: {to: [[], null], in: [8.35/slurry_level, 11.15/waterproofing, 11.21/water_level, 11.24/level]}
      boreholes[].water_depth:
        to: [null]
        in: [8.35/slurry_level, 11.15/waterproofing, 11.21/water_level, 11.24/level]
      monitoring.marks: {to: [[], null], in: [14.4/settlement]}
      monitoring.marks[].neighbour: {to: [another, null], in: [4.11/settlement, 14.4/settlement]}
      monitoring.marks[].readings: {to: [[], null], in: [14.4/settlement]}
      monitoring.marks[].readings[].settlement: {to: [null], in: [14.4/settlement]}
      neighbours[].marks: {to: [[], null], in: [4.9/category, 14.4/settlement]}
      neighbours[].measured_differential_settlement: {to: [null], in: [4.11/differential_settlement]}
      neighbours[].measured_settlement: {to: [null], in: [14.4/settlement]}
      neighbours[].measured_tilt: {to: [null], in: [4.11/tilt, 14.4/tilt]}
      site.aquifers[].seasonal_level_depth: {to: [null], in: [11.21/water_level]}
      soils[].undrained_strength: {to: [null], in: [Б/overconsolidation_ratio]}
      soundings: {to: [[], null], in: [7.1/cone_pressure]}
      soundings[].points: {to: [null], in: [7.1/cone_pressure]}

  - why: >-
      Without both elevations the ground is taken as level. One mouth left out is contested only where the others all
      lie above, or all below, the site (cross-check 1.4/mouth_given). Nothing else in a project gives the site's own
      elevation, so its absence is not noticed.
    changes:
      boreholes[].elevation:
        to: [null]
        in: [5.9/deep_half, 5.9/depth, 5.9/piled_raft, 5.10/bearing_soil_in_borehole, 5.14/quicksand, 7.1/cone_pressure,
             8.3/splices, 8.35/slurry_level, 9.3/depth, 9.4/depth, 11.15/waterproofing, 11.21/water_level]
      site.elevation:
        to: [null]
        in: [5.9/deep_half, 5.9/depth, 5.9/piled_raft, 5.10/bearing_soil_in_borehole, 5.14/quicksand, 7.1/cone_pressure,
             8.3/splices, 8.35/slurry_level, 9.3/depth, 9.4/depth, 11.15/waterproofing, 11.21/water_level]
      soundings[].elevation: {to: [null], in: [7.1/cone_pressure]}

  - why: >-
      Dry ground needs none of this, and these examples show no other sign of water. Saturated soils or dewatering in a
      project deny the change (cross-check 1.5/listed). Where the boreholes log water, the rules use those levels
      instead.
    changes:
      site.aquifers:
        to: [[]]
        in: [5.7/composition, 8.35/slurry_level, 9.6/forecast, 9.7/seepage_model, 11.21/uplift, 11.21/water_level,
             11.24/level, 14.2/groundwater]

  - why: >-
      These examples hold no other sign of a pit or its wall. A buried part, supports, a toe or a wall material in a
      project deny the change.
    changes:
      anchor_tiers: {to: [[], null], in: [10.2/anchors, 10.8/source]}
      excavations:
        to: [[]]
        in: [9.3/count, 9.3/depth, 9.3/spacing, 9.4/depth, 9.5/programme, 9.6/forecast, 9.7/nonlinear,
             9.7/seepage_model, 9.7/stress_model, 10.2/anchors, 10.2/cracks, 10.2/deformations, 10.2/gaps, 10.2/ground,
             10.2/position, 10.2/strength, 10.2/struts, 10.2/trench, 10.4/calculated,
             10.5/cohesion, 10.5/compaction, 10.5/friction,
             10.5/unit_weight, 10.6/overdig, 10.7/adhesion, 10.7/friction, 10.8/tests, 13.5/mass_concrete_fixtures,
             14.1/duration_in_dense_development, 14.3/calculated_radius, 14.3/radius, 14.3/zone, Н/active, Н/at_rest]
      excavations[].wall:
        to: [none]
        in: [9.3/spacing, 10.2/deformations, 10.2/gaps, 10.2/ground, 10.2/position, 10.2/strength, 10.2/trench,
             10.5/cohesion, 10.5/compaction, 10.5/friction, 10.5/unit_weight, 10.6/overdig, 10.8/source]

  - why: >-
      Another kind of wall, or one that is temporary, unsupported or not backfilled, is another design, and the clauses
      on that kind then apply.
    changes:
      excavations[].backfills: {to: [[]], in: [10.5/cohesion, 10.5/compaction, 10.5/friction, 10.5/unit_weight]}
      excavations[].permanent_wall: {to: [false], in: [9.3/count, 9.3/depth, 9.3/spacing, 13.5/mass_concrete_fixtures]}
      excavations[].support: {to: [none], in: [10.2/anchors, 10.2/struts]}
      excavations[].wall:
        to: [caisson, gravity, sheet_piles]
        in: [10.2/gaps, 10.2/position, 10.2/trench, 13.5/mass_concrete_fixtures]
      excavations[].wall_construction:
        to: [cast_dry, precast_under_slurry]
        in: [10.7/friction, 13.5/mass_concrete_fixtures]

  - why: Another method, material or use is another design, and the clauses on that kind then apply.
    changes:
      dewaterings[].method:
        to: [drains, electro_osmosis, open_wells, sump, vacuum_wellpoints, vacuum_wells, wellpoints]
        in: [11.7/permeability, 11.8/permeability, 11.9/permeability]
      drains[].type:
        to: [gallery, pumped_pipe, radial, slope, vacuum, vertical]
        in: [11.25/gallery, 11.25/gravity_depth, 11.25/outfall, 11.25/vacuum, 11.25/wall_drain, 11.25/wells,
             11.32/gravel, 11.32/sand, 11.32/two_layers, 11.33/one_layer]
      improvements[].foundations: {to: [-another, []], in: [Е/compaction, Е/pressure]}
      improvements[].material: {to: [clay, loam, sand_coarse, sand_medium], in: [Е/modulus, Е/pressure]}
      improvements[].method:
        to: [cementation, geocomposite, mixing, other, resin, sand_piles]
        in: [7.6/permeability, 7.6/rock, 7.8/category, 7.9/flexible, Е/grout_permeability, Е/grout_radius, Е/grout_soil,
             Е/grout_strength, Е/modulus]
      improvements[].use:
        to: [backfill, floor, foundations, heavy_equipment, medium_equipment, other, rigid_member, unbuilt]
        in: [7.9/flexible, Е/compaction]

  - why: >-
      Works that are dropped need no check. Whether the design can do without them is decided where they are demanded
      (6.2, 7.6, 11.1, 11.21, 11.34).
    changes:
      cutoffs: {to: [[]], in: [9.6/forecast]}
      dewaterings: {to: [[]], in: [9.6/forecast]}
      drains: {to: [[]], in: [9.6/forecast]}
      groutings: {to: [[]], in: [7.7/grouting_trial]}
      improvements:
        to: [[]]
        in: [7.6/permeability, 7.6/rock, 7.7/trial, 7.8/category, 7.9/flexible, Е/compaction, Е/grout_permeability,
             Е/grout_radius, Е/grout_soil, Е/grout_strength, Е/modulus, Е/pressure]

  - why: This example holds no other sign of neighbours. A project that inspects or levels them must list them.
    changes:
      neighbours: {to: [[]], in: [4.9/impact]}

  - why: >-
      The standing of a site is a fact of the city's plans, and is mostly taken as stated. Only a monument among the
      neighbours denies a historic district or a protection zone being left out, and only two buildings within three
      depths of the pit deny open development (cross-checks of 1.3). Outside table 14.1, clause 4.11 still asks for a
      limit.
    changes:
      site.dense_development: {to: [false], in: [4.9/impact, 13.6/amount, 14.4/settlement, 14.5/spacing]}
      site.historic_district: {to: [false], in: [14.4/settlement, 14.5/spacing]}
      site.protected_zone: {to: [false], in: [13.3/buildings, 13.3/levelling]}

  - why: These are findings of an inspection or a survey, or terms of the brief, and are taken as stated.
    changes:
      excavations[].vibration: {to: [false], in: [10.7/friction]}
      neighbours[].condition:
        to: [I, II, III, IV]
        in: [14.4/curvature, 14.4/differential_settlement, 14.4/settlement, 14.4/tilt]
      neighbours[].monument: {to: [false], in: [14.4/settlement]}
      reconstruction.cracked: {to: [false], in: [12.2/crack_gauges]}
      site.aquifers[].confined: {to: [true], in: [9.6/forecast]}
      site.hazards: {to: [[]], in: [6.2/contaminated_spoil, 6.2/radon, 6.2/soil_pollution, 6.4/runoff]}
      structure.dry_basement: {to: [false], in: [11.21/dry_rooms]}

  - why: The code does not define mass concrete, so the design says what is.
    changes:
      foundations[].massive: {to: [false], in: [13.5/mass_concrete_fixtures, 13.5/mass_concrete_properties]}

  - why: >-
      Whether compacted soil may become saturated is the design's forecast. Where a project has groundwater, the two are
      cross-checked.
    changes:
      improvements[].may_saturate: {to: [false], in: [Е/modulus]}

  - why: >-
      What a structure is for, and its level, come from the brief. The level is still held against appendix Л, and
      against the class, height and storeys where a project gives them (cross-checks of 6.1). One ordinary purpose in
      place of another is not noticed.
    changes:
      structure.purpose:
        to: [auxiliary, house_connection, minor_support, ordinary, remote_main, street_lighting, street_network]
        in: [4.8/importance_factor_by_purpose, Л/responsibility]
      structure.responsibility: {to: [normal], in: [Л/responsibility]}
      structure.unique: {to: [false], in: [4.8/importance_factor]}
      structure.use: {to: [civil, residential], in: [Л/responsibility]}

  - why: >-
      The sand is described as not saturated, and only the logs and an open water table denied that. Without them its
      description stands. Other clauses ask for the logs and the aquifers.
    changes:
      boreholes: {to: [[], null], in: [5.14/vibrocreep]}
      boreholes[].layers: {to: [null], in: [5.14/vibrocreep]}
      site.aquifers: {to: [[], null], in: [5.14/vibrocreep]}
      site.aquifers[].confined: {to: [true], in: [5.14/vibrocreep]}

  - why: Our own calculation serves here, and another base, pile or soil gives another result.
    changes:
      boreholes[].layers[].soil: {to: [another], in: [8.11/capacity, 8.11/load]}
      foundations[].piles.type: {to: [jacked], in: [8.11/capacity, 8.11/load]}
      foundations[].shape: {to: [round], in: [7.2/settlement]}
      soils[].density: {to: [dense], in: [8.11/capacity, 8.11/load]}
      soils[].type: {to: [sand_coarse, sand_medium], in: [8.11/capacity, 8.11/load]}

  - why: With no adopted capacity, the pile's load is held to the one that we calculate (8.11/load).
    changes:
      foundations[].piles.capacity: {to: [null], in: [8.11/capacity]}

  - why: >-
      Section 10 covers the anchors of walls. What a tier holds is taken as stated, except that a slope anchor needs a
      slope under 10.8, and one against uplift must be rooted below the base (cross-check 7.4/purpose).
    changes:
      anchor_tiers[].purpose: {to: [slope, uplift], in: [10.2/anchors, 10.8/source]}

  - why: >-
      The data then no longer decide the clause, so its question goes to the reviewer. Nothing is passed.
    changes:
      documents: {to: [+environmental_survey], in: [5.12/studies]}
      excavations[].calculations: {to: [+overall_stability, +overturning, +rotation, +sliding], in: [10.4/calculated]}
      survey.works: {to: [+bacteria, +radioactivity, +radon, +toxic_chemicals], in: [5.12/studies]}
