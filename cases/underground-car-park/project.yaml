# A three-level car park under a Moscow square, in an anchored diaphragm wall and 8.6 m below the highest groundwater.
# The design is checked again with the pit dug and eight cycles of levelling in hand. It has three faults:
#   1. The pumps are to stop before the roof is backfilled, when the box is still too light (draft code, 8.6.5).
#   2. Mark М1 on house 5 has settled past that house's limit, and the works go on (draft code, 9.20).
#   3. The box is tanked and has no drains. The draft code allows that (16.3.2), but MGSN 2.07-01 does not (11.21).
# The site, the design and all the numbers are invented.
format: 1
name: Трёхуровневая подземная автостоянка на 190 мест
date: 2023-11-06
norms: [sp499, mgsn207, underground]

structure:
  ref: Том 1, лист 4
  kind: underground
  works: new
  use: civil
  purpose: ordinary
  consequence_class: KS-2
  responsibility: normal
  importance_factor: 1.0
  geotechnical_category: 3
  scientific_support: true
  unique: false
  temporary: false
  service_life: 100 лет
  construction_period: 22 мес.
  storeys: 0
  underground_storeys: 3
  high_rise: false
  width: 40
  length: 60
  supports: [walls, columns]
  arched_members: false
  floor_depth: 10.4
  base_depth: 11.6
  base_area: 2400 м²
  holding_weight: 270 МН  # with the diaphragm wall and 1.5 m of soil on the roof
  dry_basement: false
  waterproofing_top_depth: 0
  water_protection: [membrane, watertight_concrete]
  ground_freezing: false
  design_methods: [calculation]
  calculation_models: [contact, continuum]
  comparable_experience: true
  accidental_by_brief: false

site:
  ref: Том 2, лист 8
  region: moscow
  permafrost: false
  complexity: complex
  complex_groundwater: true
  built_up: true
  dense_development: true
  historic_district: true
  protected_zone: false
  near_metro: false
  waste_or_peat: false
  influence_radius: 60
  intense_zone_radius: 16
  hazards: []
  eliminated_hazards: []
  karst:
    ref: Том 2, лист 29
    hazard: potential
    cover: covered
    rock: carbonate
    roof_depth: 28
    initial_cavity: 1.5
    dissolution_rate: 0.3 см/год
  aquifers:
    - {id: надъюрский, level_depth: 4.2, seasonal_level_depth: 3.6, highest_level_depth: 3, confined: false,
       in_karst: false}
    - {id: каменноугольный, level_depth: 11.5, seasonal_level_depth: 11, highest_level_depth: 10.5, confined: true,
       roof_depth: 28, in_karst: true}
  barrage: {rise: 0.4, allowable_rise: 0.5, measures: []}

survey:
  ref: Том 2, лист 3
  date: 2022-09-20
  terrain_model_date: 2022-12-12
  works: [archive_review, cone, plate, pressuremeter, shear, triaxial, uniaxial, oedometer, soil_composition,
          water_composition, statistics, overconsolidation, specific_soils, hazard_study, pumping_tests,
          stationary_observations, vibrocreep, quicksand, radioactivity, toxic_chemicals, bacteria, radon]

soils:
  file: soils.csv
  values: design_I  # the normative strengths beside them are kept too, since the draft code compares the two
boreholes: {file: boreholes.csv}

foundations:
  - id: ФП-1
    ref: Том 4, лист 6
    type: raft
    construction: cast_in_place
    massive: true
    width: 40
    length: 60
    depth: 11.6
    soil: 3
    pressure: 135 кПа
    resistance_method: calculation
    settlement: 2.4 см
    settlement_limit: 10 см

karst_design:
  ref: Том 4, лист 11
  measures: [structural, water_protection, operational]
  load_factor: 1.0
  importance_factor: 1.0
  cavity_width: 1.8
  method: screen
  sinkhole_diameter: 8.5
  weakened_zone_width: 0.8
  sinkhole_positions: [column, wall_intersection, corner, long_side_middle, short_side_middle]
  analysis:
    method: numerical
    certified_software: true
    model: [ground, foundations, superstructure]
    deformation: sinkhole
    diameter: 8.5
    remaining_stiffness: 0 %
    strengths: characteristic
    deformation_properties: special

excavations:
  - id: К-1
    ref: Том 6, лист 3
    depth: 11.8
    outline: [{x: 0, y: 0}, {x: 60, y: 0}, {x: 60, y: 40}, {x: 0, y: 40}]
    wall: diaphragm
    wall_construction: cast_under_slurry
    wall_depth: 22
    wall_in_aquiclude: true
    permanent_wall: true
    spaced_piles: false
    support: anchors
    anchor_trial_tests: 9
    overdig: 0.5
    vibration: false
    ground_model: nonlinear
    earth_pressure: model
    wall_displacement: 28 мм
    stability: {approach: soil_factors, strength_factor: 1.15, weight_factor: 1, factor: 1.46, required_factor: 1.2}
    # The column of soil from the pit's base to the limestone.
    heave: {method: stresses, permanent: true, pore_pressure: 175, total_stress: 300}
    nearby_pipelines: [В1]
    accident_water_depth: 0
    trench_loads: [plant, buildings]
    contact_tested: false
    contacts:
      - {soil: 2, saturated: true, friction_angle: 10, adhesion: 0}
      - {soil: 3, saturated: true, friction_angle: 10, adhesion: 0}
    backfills: []
    calculations: [sliding, overturning, rotation, overall_stability, bearing_capacity, local_strength, member_strength,
                   joint_strength, anchor_capacity, anchor_strength, seepage_stability, deformations, crack_width,
                   trench_stability, excavation_stages, accidental_water_rise, frost_heave, support_loss]

anchor_tiers:
  - &tier
    id: Ярус 1
    ref: Том 6, лист 9
    purpose: wall
    count: 100
    service_life: 18 мес.
    failure_endangers: true
    prestressed: true
    removable: true
    design_load: 420
    pullout_resistance: 800
    resistance_source: trial_tests
    tendon_strength: 900
    tendon_tested: false
    root_depth: 10.5
    root_soils: [3]
    roots_in_one_soil: true
    root_spacing: 2
    root_setback: 2.5
    passes_under:
      - {kind: structure, neighbour: Дом 7, clearance: 7.5, soils: [2, 3]}
      - {kind: water_pipe, clearance: 8, soils: [2, 3], monitored: true}
    control_tests: 8
    control_load: 760
    acceptance_tests: 92
    acceptance_load: 525
    extraction_tests: 2
    monitored_anchors: 8
  - <<: *tier
    id: Ярус 2
    ref: Том 6, лист 10
    design_load: 560
    pullout_resistance: 1050
    tendon_strength: 1170
    root_depth: 13
    passes_under:
      - {kind: structure, neighbour: Дом 7, clearance: 10, soils: [2, 3]}
    control_load: 1010
    acceptance_load: 700

dewaterings:
  - {id: ВП-1, ref: 'Том 6, лист 14', method: open_wells, permeability: 4, drawdown: 8.6, influence_radius: 0,
     start_date: 2023-07-10}
seepage_paths:
  - {id: Под низом стены, head_loss: 9.8, length: 5.2, critical_gradient: 6}
drains: []
cutoffs: []
improvements: []
groutings: []

limit_states:
  - id: Изгиб стены  # kN·m on a metre of wall
    ref: Том 6, лист 6
    state: strength
    combination: basic
    approach: effects
    model_factor: 1.35
    actions:
      - {kind: earth_pressure, effect: 290}
      - {kind: water_pressure, effect: 340}
      - {kind: traffic, effect: 50, combination_factor: 1}
    resistances: [{value: 1080, working_factor: 0.9, resistance_factor: 1}]
  - id: Несущая способность основания  # MN
    ref: Том 4, лист 8
    state: ground
    combination: basic
    approach: loads
    actions:
      - {kind: cast_concrete, effect: 205, load_factor: 1.2}
      - {kind: backfill, effect: 65, load_factor: 1.15}
      - {kind: traffic, effect: 50, load_factor: 1.2, combination_factor: 1}
    resistances: [{value: 5200, working_factor: 1, resistance_factor: 1.15}]

serviceability:
  combination: basic
  load_factor: 1
  property_factor: 1
  working_factor: 1
  importance_factor: 1
  results:
    - {id: Раскрытие трещин в плите, value: 0.16 мм, limit: 0.2 мм}
    - {id: Прогиб покрытия, value: 21 мм, limit: 32 мм}

uplift:
  ref: Том 4, лист 15
  weight_factor: 0.9
  long_term_load: 0
  resistance: 0
  other_force: 0
  stages:
    - {id: Плита и два перекрытия, water_depth: 8.5, weight: 160 МН, resistance: 0}
    - {id: Отключение насосов, water_depth: 3.6, weight: 205 МН, resistance: 0}

neighbours:
  - id: Дом 5
    ref: Том 12, лист 5
    distance: 14
    frame: unreinforced_masonry
    storeys: 4
    age: 88 лет
    monument: false
    responsibility: normal
    geotechnical_category: 2
    condition: III
    basement_depth: 2.2
    inspection_date: 2022-11-15
    archives_collected: true
    test_pits: 4
    defects_recorded: true
    modelled: [stiffness, foundation_depth, loads, defects]
    repaired_before_works: true
    protection: [foundation_repair, injected_piles, superstructure]
    access_needed: [outside, basement]
    access_available: [outside, basement]
    added_settlement: 7 мм
    protection_settlement: 2 мм
    settlement_limit: 10 мм
    added_differential_settlement: 0.0004
    differential_settlement_limit: 0.0007
    added_tilt: 0.0003
    tilt_limit: 0.0007
    added_curvature: 0.00002
    force_utilisation: 0.86
    monitored: true
    measured_differential_settlement: 0.0004
    measured_tilt: 0.0003
  - id: Дом 7
    ref: Том 12, лист 12
    distance: 12
    frame: unreinforced_masonry
    storeys: 8
    age: 61 год
    monument: false
    responsibility: normal
    geotechnical_category: 2
    condition: II
    basement_depth: 2
    inspection_date: 2022-11-22
    archives_collected: true
    test_pits: 3
    defects_recorded: true
    modelled: [stiffness, foundation_depth, loads, defects]
    protection: []
    added_settlement: 17 мм
    settlement_limit: 30 мм
    added_differential_settlement: 0.0005
    differential_settlement_limit: 0.001
    added_tilt: 0.0004
    tilt_limit: 0.001
    added_curvature: 0.00002
    monitored: true
    measured_differential_settlement: 0.0004
    measured_tilt: 0.0003
  - id: Школа
    ref: Том 12, лист 18
    distance: 38
    frame: unreinforced_masonry
    storeys: 4
    age: 58 лет
    monument: false
    responsibility: normal
    geotechnical_category: 2
    condition: I
    basement_depth: 0
    inspection_date: 2022-11-29
    archives_collected: true
    protection: []
    added_settlement: 3 мм
    settlement_limit: 50 мм
    added_differential_settlement: 0.0001
    differential_settlement_limit: 0.002
    added_tilt: 0.0001
    tilt_limit: 0.002
    added_curvature: 0.00001
    monitored: true
    measured_differential_settlement: 0.0001
    measured_tilt: 0.0001

pipelines:
  - id: В1  # the city's water main, relaid in a casing along the pit before the works
    ref: Том 12, лист 23
    existing: true
    medium: water
    flow: pressure
    laying: buried
    protection: casing
    sinkhole_diameter: 8.5
    leak_control: [casing_to_wells, pressure_monitoring]
    top_depth: 2.1
    distance: 7
    responsibility: normal
    modelled: [size, position]
    added_movement: 19 мм
    movement_limit: 30 мм
    monitored: true
    measured_movement: 14 мм

supervision: {ref: 'Том 6, лист 25', kinds: [designer, client, state], handover: at_once, retention: 10 лет}

monitoring:
  ref: Том 13, лист 6
  stage: under_way
  programme_in_design: true
  design_contents: [programme, layout, equipment, method, accuracy, inspection]
  during_construction: 22 мес.
  after_construction: 100 лет
  whole_service_life: true
  readings_per_month: 2
  radius: 60
  levelling: precise
  stabilisation_cycles: 4
  parameters: [settlement, tilt, surface_vertical, surface_horizontal, deep_vertical, groundwater_level,
               groundwater_chemistry, pore_pressure]
  marks: {file: settlements.csv}

quality_control:
  ref: Том 6, лист 21
  methods: [ultrasonic]
  tests:
    - {id: Прочность бетона стены, count: 68, standard_count: 34}
  mass_concrete:
    fixtures: [embedded_parts, tubes]
    properties: [mix_density, density, strength]
    methods: [ultrasonic, radioisotope]

documents: [
  # Surveys
  survey_brief, survey_brief_approval, survey_programme, survey_programme_approval, research_survey_programme,
  geodetic_survey, geological_survey, geotechnical_survey, hydrometeorological_survey, environmental_survey,
  terrain_model, karst_analysis,
  # Design
  design_brief, technical_conditions, environmental_requirements, feasibility_study, calculations, karst_stability,
  accidental_analysis, progressive_collapse, model_verification, base_rebound, anchor_layout, anchor_test_programme,
  pipe_reliability, trial_works, quality_control, work_procedure,
  # Groundwater
  groundwater_forecast, seepage_model, dewatering_steady_flow, dewatering_transient_flow, dewatering_settlement,
  discharge_approval,
  # Surroundings
  neighbour_inspection, utilities_inspection, influence_zone, neighbour_impact, stress_model, protection_design,
  repeated_impact, underpinning_procedure, monitoring_programme, monitoring_design, environmental_forecast,
  environmental_monitoring]
