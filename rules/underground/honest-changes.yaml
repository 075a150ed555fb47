# Single changes that make a failure vanish and are no fault of the rule. `normcheck rules loopholes` reads them.
honest_changes:
  - why: >-
      The draft does not cover permafrost or trunk pipelines. The consistency pack holds both labels against the rest of
      a project.
    changes:
      site.permafrost: {to: [true], in: [scope]}
      structure.kind: {to: [trunk_pipeline], in: [scope]}

  - why: >-
      The design gains the document, study, calculation or measure that the clause asks for. That is the remedy, and the
      reviewer sees it as declared.
    changes:
      documents:
        to: [+design_brief, +technical_conditions, +terrain_model, +environmental_survey, +geodetic_survey,
          +geological_survey, +geotechnical_survey, +neighbour_inspection, +survey_brief, +survey_programme,
          +survey_brief_approval, +survey_programme_approval, +accidental_analysis, +contingency_plan,
          +experiment_brief, +experiment_programme, +model_verification, +neighbour_impact, +repeated_impact,
          +monitoring_design, +monitoring_programme, +groundwater_forecast, +trench_experience, +strut_safeguards,
          +anchor_layout, +anchor_test_programme, +base_rebound, +feasibility_study, +collapse_prescriptions,
          +progressive_collapse, +dewatering_settlement, +dewatering_steady_flow, +dewatering_transient_flow,
          +drain_seepage, +freezing_trial, +protection_design, +stabilised_zone_analysis, +underpinning_procedure,
          +compensation_trial]
        in: [6.1/documents, 6.1/surveys, 6.1/inspection, 6.6/programme, 6.8/category_3, 6.8/category_2,
          7.4.3/accidental, 7.7.2/plans, 7.6.4/programme, 8.9.1/verified, 9.1/forecast, 9.8/inspection, 9.16/repeated,
          10.17/design, 10.13/programme, 10.13/category_1, 11.2.4/water, 11.2.16/trench, 11.3.12/safeguards,
          12.10/layout, 12.17/programme, 13.7/rebound, 13.5/comparison, 14.26/forecast, 14.25/forecast,
          15.12/accidental, 15.13/protection, 16.1.3/neighbours, 16.1.3/dewatering, 16.1.3/drains,
          16.2.2/freezing_trial, 16.1.3/forecast, 17.7/data, 17.1/design, 17.17/size, 17.15/procedure, 17.23/trial]
      excavations[].calculations:
        to: [+deformations, +local_stability, +overall_stability, +seepage_stability, +anchor_strength, +strut_strength,
          +bearing_capacity, +joint_strength, +member_strength, +excavation_stages, +overturning, +rotation,
          +accidental_water_rise, +frost_heave, +trench_stability, +strut_removal, +strut_buckling, +strut_temperature,
          +support_loss]
        in: [11.1.5/movement, 11.1.4/stability, 11.1.2/calculated, 11.1.4/seepage, 11.2.4/supports, 11.2.12/calculated,
          11.2.4/calculations, 11.2.7/stages, 11.2.9/modes, 11.2.10/rotation, 11.2.4/water, 11.2.15/calculated,
          11.2.14/frost, 11.2.16/trench, 11.3.9/stages, 11.3.8/buckling, 11.3.11/temperature, 11.3.12/loss,
          16.1.6/imperfect_cutoff]
      excavations[].trench_loads: {to: [+buildings, +plant], in: [11.2.16/buildings, 11.2.16/plant]}
      foundations[].underlay: {to: [+protective_screed, +waterproofing], in: [13.18/layers]}
      improvements[].tests: {to: [+trial], in: [17.17/trial]}
      karst_design.measures:
        to: [+geotechnical]
        in: [10.23/lifelong]
      monitoring.design_contents: {to: [+inspection, +layout], in: [10.17/design]}
      monitoring.parameters: {to: [+settlement, +pore_pressure], in: [10.7/monitoring, 10.23/pore_pressure]}
      neighbours[].access_available: {to: [+basement], in: [17.9/access]}
      neighbours[].modelled: {to: [+defects, +foundation_depth, +loads, +stiffness], in: [9.8/defects, 9.17/buildings]}
      neighbours[].protection:
        to: [+superstructure, +foundation_repair, +basement_waterproofing, +drainage]
        in: [17.10/superstructure, 17.15/repair, 17.24/basements]
      pipelines[].modelled: {to: [+position, +size], in: [9.17/utilities]}
      pipelines[].response:
        to: [+design_change, +forecast, +inspection, +method_change, +strengthening, +suspension]
        in: [9.20/utilities]
      site.barrage.measures: {to: [+bypass, +cutoff, +drainage, +other], in: [17.24/basements]}
      site.eliminated_hazards: {to: [+karst, +landslide], in: [10.23/lifelong]}
      soils[].strength_tests: {to: [+drained, +undrained], in: [6.14/drained, 6.14/undrained]}
      structure.design_methods: {to: [+calculation], in: [5.9/calculation, 7.5.2/category, 7.1.5/method]}
      structure.water_protection: {to: [+membrane, +watertight_concrete], in: [16.3.2/system]}
      supervision.kinds: {to: [+client, +designer, +state], in: [10.7/inspection, 10.7/supervision, 10.7/client]}
      survey.waived_strengths: {to: [+drained, +undrained], in: [6.14/drained, 6.14/undrained]}
      survey.works:
        to: [+stationary_observations, +cone, +dynamic_probing, +oedometer, +plate, +pressuremeter, +shear, +triaxial,
          +uniaxial, +hazard_study, +pumping_tests, +specific_soils, +statistics]
        in: [6.1/observations, 6.10/tests, 6.12/combined, 6.11/hazards, 6.11/special_works, 6.11/specific_soils,
          6.12/statistics, 8.4.2/statistics]
      tunnel.construction_checks:
        to: [+collapse, +ground_movement, +grout_pressure, +inflow, +lining, +uplift, +face_pressure, +jack_pressure,
          +temporary_support]
        in: [14.10/general, 14.10/face, 14.10/jacks, 14.10/temporary_support]
      tunnel.service_checks:
        to: [+corrosion, +ground_movement, +groundwater_change, +lining_deformation, +lining_failure, +lining_stress,
          +serviceability, +uplift, +watertightness]
        in: [14.11/service]

  - why: >-
      The design takes the method, member or procedure that the clause asks for, or one that the clause does not govern.
    changes:
      anchor_tiers[].passes_under[].monitored: {to: [null, true], in: [12.22/monitoring]}
      anchor_tiers[].removable: {to: [false], in: [12.21/extraction]}
      anchor_tiers[].tendon_tested: {to: [true], in: [12.16/tendon]}
      excavations[].critical_struts: {to: [false], in: [11.3.12/safeguards]}
      excavations[].earth_pressure: {to: [diagram, model], in: [11.3.2/forces]}
      excavations[].heave.method: {to: [forces, stresses], in: [16.1.6/imperfect_cutoff]}
      excavations[].intermediate_supports: {to: [false], in: [13.7/rebound]}
      excavations[].slope: {to: [null], in: [11.1.2/calculated]}
      excavations[].stability.approach: {to: [soil_factors], in: [11.1.6/approach, 11.2.9/approach]}
      foundations[].construction: {to: [cast_in_place], in: [13.5/type]}
      foundations[].piles.heads_in_cap: {to: [true], in: [13.18/blinding, 13.18/layers]}
      foundations[].piles.installed_from: {to: [surface], in: [13.14/from_surface]}
      foundations[].type: {to: [raft], in: [13.5/type]}
      improvements[].method:
        to: [cementation, geocomposite, mixing, resin, silicate_aluminate, silicate_fluosilicic, silicate_gas,
          silicate_two_shot]
        in: [17.16/method]
      karst_design.analysis.deformation: {to: [sinkhole], in: [15.12/sinkhole]}
      limit_states[].approach: {to: [effects, numerical, soil], in: [8.2.8/special, 8.6.3/resistance_factor]}
      monitoring.parameters: {to: [[]], in: [10.13/category_1]}
      monitoring.programme_in_design: {to: [true], in: [10.13/programme]}
      monitoring.whole_service_life: {to: [true], in: [10.23/pore_pressure, 10.23/lifelong]}
      neighbours[].access_needed: {to: [-basement], in: [17.9/access]}
      neighbours[].archives_collected: {to: [true], in: [9.8/inspection]}
      neighbours[].defects_recorded: {to: [true], in: [9.8/defects]}
      neighbours[].repaired_before_works: {to: [true], in: [9.15/repair]}
      serviceability.combination: {to: [basic], in: [8.7.3/combination]}
      structure.design_methods: {to: [-prescription], in: [7.5.2/category, 7.5.2/experience]}
      structure.ground_freezing: {to: [false], in: [16.2.2/freezing_in_town, 16.2.2/freezing_trial]}
      structure.scientific_support: {to: [true], in: [5.10/support, 10.7/scientific_support]}
      supervision.handover: {to: [at_once], in: [10.6/handover]}
      tunnel.method: {to: [open_shield], in: [14.10/face]}

  - why: >-
      The wall or its support is of another kind, with clauses of its own. Where a project has anchors, a wall material
      or boreholes that deny the label, consistency 7.3 objects; these examples have none.
    changes:
      excavations[].support:
        to: [none]
        in: [11.2.4/supports, 11.2.12/calculated, 11.3.2/forces, 11.3.3/anchors, 11.3.8/buckling, 11.3.9/stages,
          11.3.11/temperature, 11.3.12/loss, 12.18/count]
      excavations[].wall:
        to: [bored_piles, caisson, sheet_piles, soil_cement, soldier_piles, spiral_piles, gravity]
        in: [11.2.2/type, 11.2.16/trench, 11.2.16/plant, 11.2.16/buildings]
      excavations[].wall_in_aquiclude: {to: [true], in: [16.1.6/imperfect_cutoff, 16.2.2/pit]}

  - why: >-
      With no pit, anchors or pumping there is nothing to check. Where a project's depths, water, walls or
      documents show them, consistency 7.2, 7.4 and 8.1 object; these examples have no such data.
    changes:
      anchor_tiers:
        to: [[]]
        in: [11.2.4/supports, 11.2.12/calculated, 12.1/soils, 12.1/removable, 12.8/wedge, 12.9/root_depth,
          12.9/root_spacing, 12.9/group_test, 12.9/clearance, 12.9/free_length, 12.10/layout, 12.15/pullout,
          12.16/tendon, 12.17/programme, 12.19/load, 12.19/share, 12.19/per_tier, 12.20/acceptance_load,
          12.20/every_anchor, 12.21/extraction, 12.22/monitoring, 12.23/permanent, 12.23/temporary]
      dewaterings: {to: [[]], in: [16.1.3/dewatering, 16.1.3/neighbours]}
      excavations:
        to: [[]]
        in: [5.6/category_1_depth, 5.6/category_1_water, 11.1.2/calculated, 11.1.4/stability, 11.1.5/movement,
          11.1.6/approach, 11.1.6/strength, 11.1.6/weight, 11.1.9/factor, 11.1.14/steepness, 11.1.14/granular,
          11.1.14/vertical_cut, 11.2.2/type, 11.2.4/calculations, 11.2.4/supports, 11.2.4/water, 11.2.7/stages,
          11.2.9/modes, 11.2.9/approach, 11.2.9/strength, 11.2.9/weight, 11.2.9/factor, 11.2.10/rotation,
          11.2.12/calculated, 11.2.13/allowance, 11.2.13/overdig, 11.2.14/frost, 11.2.15/calculated, 11.2.15/level,
          11.2.16/trench, 11.2.16/plant, 11.2.16/buildings, 11.3.2/forces, 11.3.3/anchors, 11.3.8/buckling,
          11.3.9/stages, 11.3.11/temperature, 11.3.12/loss, 11.3.12/safeguards, 12.18/count, 15.11/support_movement]

  - why: >-
      Pumps may run until the structure is finished, and then water presses on its base at no stage. With no pumps or
      drains consistency 8.3 objects; with them 16.1.5 asks the reviewer about the moment they stop.
    changes:
      uplift.stages: {to: [[]], in: [8.6.5/construction]}

  - why: >-
      A cut-off or a protective measure that the design does not need may be dropped with its checks. One that the water
      or the forecast calls for is still demanded by 16.2.2, 17.3 and 17.25.
    changes:
      cutoffs: {to: [[]], in: [16.1.7/gradient]}
      neighbours[].protection:
        to: [[], null]
        in: [17.10/superstructure, 17.1/design, 17.9/access, 17.7/data, 17.9/forces]
      neighbours[].stabilised_zones:
        to: [-another, [], null]
        in: [17.17/depth, 17.16/method, 17.17/trial, 17.17/confirmed]
      pipelines[].safeguards: {to: [[], null], in: [17.1/design, 17.9/utilities, 17.23/trial, 17.27/utilities]}

  - why: >-
      The anchors lie elsewhere, or hold something else. Consistency 7.4 objects where a project's boreholes and
      neighbours deny it; these examples have no such data.
    changes:
      anchor_tiers[].failure_endangers: {to: [false], in: [12.15/pullout, 12.19/load]}
      anchor_tiers[].passes_under: {to: [[]], in: [12.9/clearance, 12.22/monitoring]}
      anchor_tiers[].passes_under[].kind: {to: [other_utility], in: [12.9/clearance]}
      anchor_tiers[].passes_under[].neighbour: {to: [null], in: [12.9/clearance, 12.22/monitoring]}
      anchor_tiers[].passes_under[].soils: {to: [-another], in: [12.9/clearance]}
      anchor_tiers[].purpose: {to: [slope], in: [12.1/removable]}
      anchor_tiers[].root_soils: {to: [-another], in: [12.1/soils]}

  - why: >-
      The surroundings are different. Consistency 7.3, 9.1 and 9.2 object where a project's distances, forecasts,
      storeys or documents deny it; these examples have no such data.
    changes:
      excavations[].nearby_pipelines: {to: [-another, []], in: [11.2.15/calculated, 11.2.15/level]}
      neighbours:
        to: [[]]
        in: [6.2/inspection_age, 9.1/forecast, 9.16/repeated, 9.20/buildings, 10.17/design, 10.23/neighbours,
          11.1.5/movement, 14.25/forecast, 16.1.3/neighbours, 17.1/design, 17.3/measures, 17.7/data, 17.9/movements,
          17.9/forces, 17.9/installation, 17.9/access, 17.10/superstructure]
      neighbours[].responsibility: {to: [low, normal], in: [5.5/neighbours, 10.21/buildings]}
      pipelines:
        to: [[]]
        in: [9.1/forecast, 9.5/intense_zone, 9.20/utilities, 17.1/design, 17.9/utilities, 17.23/trial, 17.27/utilities]
      pipelines[].existing: {to: [false], in: [9.1/forecast]}
      pipelines[].flow: {to: [gravity_constant, gravity_periodic], in: [11.2.15/level]}
      pipelines[].medium: {to: [gas, other], in: [11.2.15/level, 11.2.15/calculated]}

  - why: >-
      The site or the ground is different. The consistency pack holds these against the boreholes, the soils' indices
      and the neighbours where a project gives them; these examples do not.
    changes:
      site.aquifers:
        to: [[]]
        in: [5.6/category_1_water, 8.2.4/holding_weight, 8.2.4/holding_load, 8.2.8/holding_weight, 8.6.5/uplift,
          8.6.5/pit_base, 10.9/levels, 10.23/pore_pressure, 11.1.4/seepage, 11.2.4/water, 14.26/forecast,
          16.1.3/forecast, 16.1.3/drains, 16.1.6/imperfect_cutoff, 16.1.7/gradient, 16.2.2/pit, 16.2.2/freezing_in_town,
          16.2.2/freezing_trial, 16.3.2/system]
      site.aquifers[].confined: {to: [true], in: [16.2.2/pit]}
      site.built_up: {to: [false], in: [14.25/forecast]}
      site.complexity: {to: [simple], in: [5.6/category]}
      site.dense_development: {to: [false], in: [12.1/removable, 16.2.2/freezing_in_town]}
      site.hazards:
        to: [-crustal_movement, -erosion, -landslide, -man_made_changes, -waterlogging, []]
        in: [5.6/processes, 6.1/observations]
      site.karst.hazard: {to: [none, potential], in: [5.6/processes, 6.11/hazards, 10.23/lifelong]}
      soils[].consistency: {to: [hard, plastic, semi_hard, soft, stiff], in: [12.1/soils]}
      soils[].special: {to: [[]], in: [12.1/soils]}
      soils[].type:
        to: [anhydrite, chalk, dolomite, fill, gravel, gypsum, limestone, marl, mud, peat, rock, rock_salt, sand_coarse,
          sand_fine, sand_gravelly, sand_medium, sand_silty, topsoil, clay, loam]
        in: [6.14/drained, 6.14/undrained, 6.11/specific_soils, 6.10/modulus, 6.10/strength, 11.1.14/granular,
          11.1.14/vertical_cut, 12.1/soils, 12.9/clearance, 13.7/rebound]

  - why: >-
      The structure is different. Consistency 4 and 6 hold these against its class, size and loads where a project gives
      them; these examples do not.
    changes:
      structure.high_rise: {to: [false, null], in: [5.6/high_rise]}
      structure.responsibility: {to: [high, normal, low], in: [5.5/neighbours, 5.6/category]}
      structure.unique: {to: [false], in: [5.6/unusual, 10.6/retention]}

  - why: >-
      A tunnel or a buried box may have no separate foundation. Consistency 4.3 objects for a building, and 13.1 asks
      the reviewer wherever there are two storeys below ground.
    changes:
      foundations:
        to: [[]]
        in: [6.10/modulus, 6.10/strength, 8.7.1/settlement, 8.7.1/tilt, 13.5/type, 13.14/from_surface, 13.18/blinding,
          13.18/layers]

  - why: >-
      A finding of the survey, the inspection or the brief, which nothing else in a project gives. It is taken on trust.
    changes:
      boreholes[].layers[].soil:
        to: [another]
        in: [8.6.5/pit_base, 11.1.14/granular, 11.1.14/vertical_cut, 13.7/rebound]
      excavations[].heave.permanent: {to: [true], in: [8.6.6/heave, 8.6.6/heave_forces]}
      neighbours[].condition: {to: [I, II], in: [6.2/inspection_age, 9.15/repair, 17.10/superstructure]}
      pipelines[].responsibility: {to: [low], in: [10.21/utilities]}
      soils[].creeps: {to: [false], in: [13.7/rebound]}
      soils[].modulus_source: {to: [cone_moscow, none, regional_tables], in: [6.10/modulus]}
      soils[].strength_source:
        to: [archive, cone_moscow, cone_other, none, regional_tables, tables]
        in: [6.14/drained, 6.14/undrained, 6.10/strength]
      structure.accidental_by_brief: {to: [false], in: [7.4.3/accidental, 15.13/protection]}
      structure.comparable_experience: {to: [true], in: [5.6/unusual, 7.5.2/experience]}
      tunnel.shallow: {to: [false], in: [6.2/site_plan_age]}

  - why: >-
      An action of another kind takes another factor. Only the designer's analysis says what an effect comes from;
      unlisted kinds raise the question of appendix Ж.
    changes:
      limit_states[].actions[].kind:
        to: [backfill, cast_concrete, cranes, earth_pressure, equipment, grouting, internal_water, light_layers,
          mining_subsidence, other_long, other_permanent, other_short, overburden, partitions, precast_concrete,
          prestress, pulsation, rock_pressure, shield_jacks, shrinkage, steel, stored_materials, temperature, traffic,
          water_pressure, people, exceptional]
        in: [8.2.8/adverse, 8.2.8/favourable, 8.2.4/favourable, 8.6.4/accidental, 8.6.4/action]

  - why: >-
      Monitoring is at another stage, or covers other buildings. Clause 10.21 still demands it for each affected
      building, and consistency 6 holds the stage against the readings.
    changes:
      monitoring.marks[].neighbour: {to: [another, null], in: [9.20/buildings, 10.23/neighbours]}
      monitoring.stage:
        to: [planned, under_way]
        in: [10.23/neighbours, 10.23/pore_pressure, 10.23/lifelong, 10.23/stabilisation]
      neighbours[].monitored: {to: [false], in: [10.23/neighbours]}

  - why: >-
      This removes a measurement, a log or a test result that the clause does not demand. The failure rested on it
      alone, and what is left cannot show that it was ever there.
    changes:
      boreholes: {to: [[], null], in: [5.6/category_1_water]}
      boreholes[].elevation: {to: [null], in: [5.6/category_1_water, 11.1.14/granular, 13.7/rebound]}
      boreholes[].water_depth: {to: [null], in: [5.6/category_1_water, 8.6.5/pit_base]}
      improvements[].trial_modulus: {to: [null], in: [17.17/confirmed]}
      improvements[].trial_strength: {to: [null], in: [17.17/confirmed]}
      monitoring.marks: {to: [[], null], in: [9.20/buildings]}
      monitoring.marks[].readings: {to: [[], null], in: [9.20/buildings]}
      monitoring.marks[].readings[].settlement: {to: [null], in: [9.20/buildings]}
      neighbours[].marks: {to: [[], null], in: [9.5/intense_zone, 17.3/measures, 17.9/movements]}
      neighbours[].measured_settlement: {to: [null], in: [9.20/buildings]}
      site.elevation: {to: [null], in: [5.6/category_1_water, 11.1.14/granular, 13.7/rebound]}
      soils[].cohesion: {to: [null], in: [6.10/strength]}
      soils[].friction_angle: {to: [null], in: [6.10/strength]}
      soils[].modulus: {to: [null], in: [6.10/modulus]}
      soils[].undrained_strength: {to: [null], in: [6.10/strength, 8.4.4/undrained]}

  - why: >-
      This removes a second statement that the check holds the first against if it is given. The clauses that need the
      value itself ask for it in a whole project.
    changes:
      monitoring.after_construction: {to: [null], in: [10.23/lifelong]}
      monitoring.radius: {to: [null], in: [10.21/buildings, 10.21/utilities]}
      neighbours[].added_settlement: {to: [null], in: [9.5/intense_zone]}
      pipelines[].added_movement: {to: [null], in: [9.1/forecast, 9.5/intense_zone]}
      structure.holding_weight: {to: [null], in: [10.23/pore_pressure]}
      structure.service_life: {to: [null], in: [10.23/lifelong]}

  - why: >-
      Without a local rate, the code's own 2 mm a year for Moscow applies, and the result lists it as assumed.
    changes:
      site.background_settlement_rate: {to: [null], in: [10.23/stabilisation]}

  - why: >-
      A logged level is optional, and without it the aquifers give the water. A borehole's depth and the depth of the
      base are asked for by the clauses that need them.
    changes:
      boreholes: {to: [[], null], in: [8.6.5/uplift]}
      boreholes[].depth: {to: [null], in: [8.6.5/uplift]}
      boreholes[].water_depth: {to: [null], in: [8.6.5/uplift]}
      structure.base_depth: {to: [null], in: [15.12/sinkhole]}

  - why: With no neighbour above it, the stabilised ground is the structure's own, and counts against karst.
    changes:
      neighbours: {to: [[]], in: [15.12/sinkhole]}

  - why: Anchors that hold a slope do not load a wall that has struts of its own.
    changes:
      anchor_tiers[].purpose: {to: [slope], in: [11.2.4/supports, 11.2.12/calculated]}
