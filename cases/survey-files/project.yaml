# The piled tower, with its soils, boreholes, soundings, pile plan and marks taken from the surveyors' own files, laid
# out as theirs are. The mouths of the boreholes stand at different levels. The site and all the numbers are invented.
format: 1
name: Административное здание, 22 этажа, с трёхуровневой подземной автостоянкой
date: 2026-05-18
norms: [sp499, mgsn207, sp24]

structure:
  ref: Том 1, лист 6
  kind: building
  works: new
  use: civil
  purpose: central_complex
  consequence_class: KS-3
  responsibility: high
  importance_factor: 1.1
  geotechnical_category: 3
  scientific_support: true
  unique: false
  high_rise: true
  temporary: false
  service_life: 100 лет
  construction_period: 34 мес.
  storeys: 22
  underground_storeys: 3
  height: 82
  width: 27
  length: 27
  supports: [walls, columns]
  floor_depth: 9.8
  base_depth: 11.8
  dry_basement: true
  waterproofing_top_depth: -0.3  # above ground level
  drained_level_depth: 12.4

site:
  ref: Том 2, лист 9
  region: moscow
  elevation: 142
  permafrost: false
  complexity: complex
  complex_groundwater: true
  built_up: true
  dense_development: true
  historic_district: true
  protected_zone: true
  waste_or_peat: false
  influence_radius: 60
  hazards: [waterlogging, contaminated_soil]
  protection: [water, contaminated_spoil, soil_pollution]
  karst:
    ref: Том 2, лист 44
    hazard: potential
    cover: covered
    rock: carbonate
    roof_depth: 42.9
    sound_rock_depth: 49
    broken_roof: true
    initial_cavity: 1.5
    dissolution_rate: 0.3 см/год
  aquifers:
    - {id: надморенный, level_depth: 6.5, highest_level_depth: 5.2, confined: false, in_karst: false}
    - {id: подморенный, level_depth: 14.5, highest_level_depth: 13.5, confined: true, roof_depth: 18.6, in_karst: false}
    - {id: каменноугольный, level_depth: 27, highest_level_depth: 26, confined: true, roof_depth: 42.9, in_karst: true}
  barrage: {ref: 'Том 12, лист 31', rise: 0.3, allowable_rise: 0.5, measures: []}

survey:
  ref: Том 2, лист 4
  date: 2025-11-14
  works: [archive_review, cone, plate, pressuremeter, shear, triaxial, uniaxial, oedometer, soil_composition,
          water_composition, statistics, specific_soils, hazard_study, pumping_tests, stationary_observations,
          vibrocreep, radioactivity, toxic_chemicals, bacteria, radon]

soils: {file: geology.xlsx, sheet: Свойства}
boreholes: {file: geology.xlsx, sheet: Скважины}

# The export does not say which borehole gives a sounding its layers, so each is listed here.
soundings:
  - {id: ТСЗ-1, borehole: С-1, points: {file: soundings.gxl}}
  - {id: ТСЗ-2, borehole: С-2, points: {file: soundings.gxl}}
  - {id: ТСЗ-3, borehole: С-3, points: {file: soundings.gxl}}
  - {id: ТСЗ-4, borehole: С-5, points: {file: soundings.gxl}}
  - {id: ТСЗ-5, borehole: С-6, points: {file: soundings.gxl}}
  - {id: ТСЗ-6, borehole: С-7, points: {file: soundings.gxl}}

foundations:
  - id: СФ-1
    ref: Том 4, лист 7
    type: piles
    construction: cast_in_place
    massive: true
    shape: rectangular
    width: 27.6
    length: 27.6
    depth: 11.8
    soil: '3'
    rigid_cap: true
    cap_support: shared
    weaker_soil_below: false
    load: 288 МН
    moment_x: 95000
    moment_y: 80000
    load_factor: 1.2
    horizontal_load: 2100 кН
    horizontal_method: elastic_bed
    displacement: 3 мм
    displacement_limit: 10 мм
    block_settlement: 92 мм
    settlement_limit: 150 мм
    tilt_limit: 0.002
    piles:
      ref: Том 4, лист 9
      type: bored
      bearing: friction
      shape: round
      concreting: temporary_casing
      concrete_kind: heavy
      concrete_class: B35
      modulus: 34500 МПа
      diameter: 1180 мм
      length: 18.2
      tip_depth: 30
      tip_soil: '4'
      through_karst: false
      downdrag_depth: 0
      count: 64
      short_side_count: 8
      spacing: 3.6
      cap_joint: rigid
      access_tubes: plugged
      integrity_methods: [ultrasonic, radioisotope]
      load: 5100 кН
      weight: 550 кН
      capacity_method: load_tests
      load_tests: [7900, 8300, 8100]
      capacity: 7500 кН
      reliability_factor: 1.2
      # The special combination, with a sinkhole under the cap
      special_load: 4200
      removed_by_sinkhole: 4
      hanging_load: 650
      load_beside_sinkhole: 6950
      special_allowed_load: 7400
      sinkhole_actions: [hanging_weight, negative_friction, bending]
      layout: {file: piles.csv, unit: mm}

karst_design:
  ref: Том 4, лист 14
  measures: [structural, geotechnical, water_protection, operational]
  load_factor: 1.0
  importance_factor: 1.1
  importance_factor_set_by_brief: true
  cavity_width: 2.0
  method: numerical  # sands and clays alternate in the cover, which rules out А.3, А.4 and А.8
  model:
    ref: Том 4, лист 16
    geometry: three_dimensional
    soil_model: hardening_soil
    depth: 55
    sides: horizontal
    base: fixed
    surface: free
    cavity_width: 2.0
    cavity_positions: [under_cover, under_broken_zone]
    stages: [initial_stress, structure, cavity, strength_reduction]
    critical_cavity: 1.7
    critical_stability: 1.0
    outcome: sinkhole
    diameter: 5.6
  sinkhole_diameter: 6.0
  weakened_zone_width: 0
  sinkhole_positions: [column, wall_intersection, corner, long_side_middle, short_side_middle, outside]
  analysis:
    method: numerical
    certified_software: true
    model: [ground, foundations, superstructure]
    deformation: sinkhole
    diameter: 6.0
    remaining_stiffness: 0 %
    strengths: characteristic
    deformation_properties: special

groutings:
  - id: Ц-1  # the limestone is grouted through tubes in the piles
    ref: Том 4, лист 22
    type: 1
    layout: areal
    grid: regular
    fills: cavities_and_fissures
    bottom_depth: 50
    analysis: numerical
    holes: 64
    continuous: true
    radius: 2.6
    spacing: 3.6
    trial_sites: 1
    trial_holes: 3
    through_piles: true
    tubes: 3
    trial_tubes: 3
    tube_diameter: 108 мм
    tube_material: welded_steel
    ultrasonic_testing: before_grouting
    refusal: low_flow
    refusal_pressure: 1 МПа
    refusal_flow: 5 л/мин

excavations:
  - id: К-1
    ref: Том 6, лист 4
    depth: 12
    outline: [{x: 0, y: 0}, {x: 32, y: 0}, {x: 32, y: 32}, {x: 0, y: 32}]
    wall: diaphragm
    wall_construction: cast_under_slurry
    wall_depth: 17  # the toe stays in the moraine loam
    permanent_wall: true
    support: anchors
    anchor_trial_tests: 6
    overdig: 0.5
    vibration: false
    ground_model: nonlinear
    earth_pressure: model
    wall_displacement: 19 мм
    contact_tested: false
    contacts:
      - {soil: '1', saturated: false, friction_angle: 9, adhesion: 0}
      - {soil: '2', saturated: true, friction_angle: 10, adhesion: 0}
      - {soil: '3', saturated: true, friction_angle: 7, adhesion: 0}
    backfills: []
    calculations: [sliding, overturning, rotation, overall_stability, bearing_capacity, local_strength, member_strength,
                   joint_strength, anchor_capacity, anchor_strength, seepage_stability, deformations, crack_width,
                   trench_stability]

dewaterings:
  - id: ВП-1  # drains the sand inside the wall
    ref: Том 6, лист 12
    method: open_wells
    permeability: 9 м/сут
    drawdown: 4.5
    influence_radius: 25
    start_date: 2026-10-05

drains:
  - {id: Д-1, ref: 'Том 5.3, лист 9', type: blanket, soil: '3', sand_thickness: 150 мм, gravel_thickness: 200 мм}
  - {id: Д-2, ref: 'Том 5.3, лист 10', type: pumped_pipe}

cutoffs: []
improvements: []

# Each row of marks runs away from the pit: positions in m, forecast settlements in mm.
neighbours:
  - id: Дом 7
    ref: Том 12, лист 6
    distance: 14
    frame: unreinforced_masonry
    storeys: 6
    age: 74 года
    monument: false
    condition: II
    inspection_date: 2026-02-10
    monitored: true
    added_settlement: 14 мм
    settlement_limit: 30 мм
    added_tilt: 0.0005
    marks: {file: levelling.xlsx, block: д. 7}
  - id: Дом 9  # a tenement of 1908
    ref: Том 12, лист 12
    distance: 23
    frame: unreinforced_masonry
    storeys: 4
    age: 118 лет
    monument: false
    condition: II
    inspection_date: 2026-02-12
    monitored: true
    added_settlement: 8 мм
    settlement_limit: 10 мм
    added_tilt: 0.0003
    marks: {file: levelling.xlsx, block: д. 9}
  - id: Усадьба  # a listed town house
    ref: Том 12, лист 19
    distance: 38
    frame: unreinforced_masonry
    storeys: 2
    age: 190 лет
    monument: true
    condition: III
    inspection_date: 2026-02-17
    monitored: true
    added_settlement: 2.6 мм
    settlement_limit: 4 мм
    added_tilt: 0.00012
    marks: {file: levelling.xlsx, block: Усадебный}

pipelines:
  - {id: В1, ref: 'Том 5.2, лист 3', medium: water, flow: pressure, laying: buried, protection: casing,
     sinkhole_diameter: 6.0, leak_control: [casing_to_wells, pressure_monitoring]}
  - {id: К1, ref: 'Том 5.3, лист 4', medium: sewage, flow: gravity_constant, laying: buried, protection: casing}

monitoring:
  ref: Том 13, лист 8
  during_construction: 34 мес.
  after_construction: 10 лет
  whole_service_life: false
  readings_per_month: 4
  radius: 60
  levelling: precise
  parameters: [settlement, tilt, base_stress, layer_settlement, pile_stress, structure_stress, surface_vertical,
               surface_horizontal, deep_vertical, groundwater_level, groundwater_chemistry]

quality_control:
  ref: Том 6, лист 27
  methods: [ultrasonic, radioisotope, seismic]
  tests:
    - {id: Сплошность свай, count: 64, standard_count: 13}
    - {id: Сплошность панелей стены, count: 12, standard_count: 5}
    - {id: Прочность бетона ростверка, count: 60, standard_count: 30}
  mass_concrete:
    fixtures: [embedded_parts, tubes]
    properties: [mix_density, density, strength]
    methods: [ultrasonic, radioisotope]

documents: [
  # Surveys
  survey_brief, survey_brief_approval, research_survey_programme, geodetic_survey, geological_survey,
  hydrometeorological_survey, environmental_survey, terrain_model, karst_analysis,
  # Design
  technical_conditions, environmental_requirements, feasibility_study, calculations, karst_stability,
  progressive_collapse, pipe_reliability, trial_works, quality_control, work_procedure,
  # Grouting
  grouting_parameters, grouting_extent, grout_hole_layout, trial_site_layout, grouting_sequence, grouting_control,
  refusal_criteria, grout_mixes,
  # Groundwater
  groundwater_forecast, seepage_model_3d, dewatering_steady_flow, dewatering_transient_flow, dewatering_settlement,
  discharge_approval, drain_seepage, drain_hydraulics, drain_filter,
  # Surroundings
  neighbour_inspection, utilities_inspection, influence_zone, neighbour_impact, stress_model, monitoring_programme,
  environmental_forecast, environmental_monitoring]
