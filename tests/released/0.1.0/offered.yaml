commands:
  normcheck: '--version'
  normcheck calc: '--lang --rules'
  normcheck check: '--all --exact --format --jobs --lang --norms --output --review --rules --strict -j -o'
  normcheck convert: '--lang --rules'
  normcheck decide: '--accept --by --grounds --lang --reject --review --rules --subject --waive'
  normcheck diff: '--format --lang --norms --output --review --rules -o'
  normcheck explain: '--lang --rules'
  normcheck init: '--example --lang --norms --rules'
  normcheck missing: '--format --lang --norms --output --rules -o'
  normcheck rules: ''
  normcheck rules coverage: '--lang'
  normcheck rules lint: '--lang'
  normcheck rules list: '--lang'
  normcheck rules new: '--lang'
  normcheck rules test: '--exact --lang --mutate'
python: >-
  Calculation Calculation.answers Calculation.definition Calculation.to Calculation.to(unit) Calculation.value Checked
  Checked.error Checked.failed Checked.name Checked.of Checked.of(path) Checked.of(report) Checked.outcome Checked.path
  Checked.summary Checked.to_dict Checked.to_dict(lang) Checked.value Checker Checker(exact) Checker(norms)
  Checker(rules) Checker.calc Checker.calc(formula) Checker.calc(inputs) Checker.check Checker.check(project)
  Checker.check(review) Checker.load Checker.load(project) InputError InputError.render InputError.render(lang)
  OutOfRange Problem Problem.excerpt Problem.field Problem.file Problem.hint Problem.line Problem.message Problem.place
  Problem.render Problem.render(lang) Quantity Quantity.from_base Quantity.from_base(unit) Quantity.from_base(value)
  Quantity.text Quantity.text(digits) Quantity.to Quantity.to(unit) Quantity.unit Quantity.value Report Report.checks_of
  Report.checks_of(status) Report.clauses Report.explainer Report.explainer(check_id) Report.inputs
  Report.inputs(result) Report.items Report.items(result) Report.open_questions Report.outcome Report.project_name
  Report.project_sha256 Report.ref Report.ref(result) Report.remedies Report.remedies(always) Report.remedies(result)
  Report.replacements Report.results Report.results_of Report.results_of(questions) Report.results_of(statuses)
  Report.sign Report.sign(signoffs) Report.summary Report.to_dict Report.to_dict(lang) __version__ calc calc(formula)
  calc(inputs) check check(exact) check(norms) check(project) check(review) check(rules) check_many check_many(exact)
  check_many(executor) check_many(norms) check_many(paths) check_many(rules) check_many(then)
report: >-
  .clauses .clauses[].clause .clauses[].pack .clauses[].reason .clauses[].status .clauses[].title .format .language
  .lapsed .notices .outcome .packs .packs[].designation .packs[].id .packs[].note .packs[].sha256 .packs[].status
  .packs[].title .project .project.name .project.sha256 .replacements .results .results[].actual .results[].actual.unit
  .results[].actual.value .results[].assumed .results[].basis .results[].id .results[].level .results[].limit
  .results[].limit.unit .results[].limit.value .results[].missing .results[].notes .results[].reason .results[].ref
  .results[].reference .results[].relation .results[].remedies .results[].remedies[].field
  .results[].remedies[].relation .results[].remedies[].value .results[].remedies[].value.unit
  .results[].remedies[].value.value .results[].review .results[].shown .results[].shown[].name .results[].shown[].text
  .results[].shown[].title .results[].shown[].value .results[].shown[].value.unit .results[].shown[].value.value
  .results[].status .results[].subject .results[].title .results[].utilisation .results[].working
  .results[].working[].formula .results[].working[].name .results[].working[].numbers .results[].working[].source
  .results[].working[].title .results[].working[].value .summary .summary.fail .summary.manual .summary.missing
  .summary.not_applicable .summary.pass .summary.warn .tool .tool.name .tool.version
checks:
  bridgepiles: >-
    5.1/analysed_settlement 5.1/beside_sinkhole 5.1/capacity 5.1/declared_capacity 5.1/end_bearing
    5.1/end_bearing_socket 5.1/every_position 5.1/fitted_range 5.1/flexible_cap 5.1/inner_capacity 5.1/judgement
    5.1/pile_load 5.1/reduced_capacity 5.1/section 5.1/settlement 5.1/uplift 5.2/arch 5.2/boundaries 5.2/capacity
    5.2/cavity 5.2/depth 5.2/extent 5.2/geometry 5.2/interfaces 5.2/judgement 5.2/pile_elements 5.2/simplified
    5.2/soil_model 5.2/stages
  mgsn207: >-
    10.2/anchors 10.2/cracks 10.2/deformations 10.2/embedded_wall 10.2/gaps 10.2/ground 10.2/position 10.2/seepage
    10.2/strength 10.2/struts 10.2/trench 10.3/conditions 10.4/aquiclude 10.4/depth 10.5/cohesion 10.5/compaction
    10.5/friction 10.5/unit_weight 10.6/actions 10.6/overdig 10.7/adhesion 10.7/friction 10.7/saturation 10.7/tests
    10.8/capacity 10.8/tests 10.9/concrete 11.1/aims 11.1/needed 11.10/regimes 11.11/modelling 11.12/buildings
    11.12/utilities 11.13/settlement 11.14/barrage 11.14/consequences 11.15/design 11.15/waterproofing 11.17/options
    11.18/injection 11.19/aims 11.2/approval 11.20/contents 11.21/dry_rooms 11.21/uplift 11.21/water_level
    11.22/approval 11.22/reuse 11.23/upkeep 11.24/level 11.24/schedule 11.25/gallery 11.25/gravity_depth 11.25/outfall
    11.25/scheme 11.25/vacuum 11.25/wall_drain 11.25/wells 11.27/leakage 11.28/calculations 11.29/method
    11.3/pumping_tests 11.30/capacity 11.31/silting 11.32/gravel 11.32/sand 11.32/two_layers 11.33/one_layer
    11.34/needed 11.35/loads 11.36/calculations 11.37/results 11.38/method 11.39/choice 11.4/margin 11.40/procedures
    11.40/technology 11.5/choice 11.6/combination 11.7/permeability 11.8/permeability 11.9/permeability
    12.2/crack_gauges 12.2/preparations 12.3/duration 12.3/parameters 12.5/damp_proof_course 12.6/changed_foundations
    12.6/large_settlement 12.6/pressure 12.6/young_properties 12.6/young_settlement 12.7/causes 13.1/code 13.2/scope
    13.3/buildings 13.3/geophysics 13.3/levelling 13.4/bored_piles 13.4/two_stages 13.5/mass_concrete_fixtures
    13.5/mass_concrete_properties 13.5/mass_concrete_tubes 13.5/methods 13.5/pile_integrity 13.5/pile_tubes 13.5/scheme
    13.6/amount 13.6/increase 13.6/planned 13.7/inspection 14.1/construction 14.1/duration
    14.1/duration_in_dense_development 14.2/contents 14.2/ground 14.2/groundwater 14.2/neighbours 14.2/programme
    14.2/structure 14.3/calculated_radius 14.3/radius 14.3/zone 14.4/basis 14.4/curvature
    14.4/declared_differential_settlement 14.4/declared_settlement 14.4/declared_tilt 14.4/differential_settlement
    14.4/heave 14.4/settlement 14.4/tilt 14.5/declared_curvature 14.5/method 14.5/spacing 4.10/vibration 4.11/protection
    4.11/settlement 4.2/sufficient 4.3/complexity 4.4/set_early 4.5/category 4.5/category_1_hazards 4.5/category_1_soils
    4.5/pit_in_dense_development 4.6/monitoring 4.6/support 4.7/method 4.8/importance_factor
    4.8/importance_factor_by_purpose 4.8/stages 4.9/category 4.9/impact 4.9/zone 5.1/codes 5.10/bearing_soil
    5.10/bearing_soil_in_borehole 5.12/aims 5.13/actual_properties 5.13/pit_depth 5.13/pit_protection 5.13/pit_samples
    5.13/trial_pits 5.13/works 5.14/direct_tests 5.14/quicksand 5.14/vibrocreep 5.2/environmental 5.3/brief 5.4/approval
    5.4/archive 5.4/archive_age 5.5/programme 5.7/composition 5.7/field_tests 5.7/laboratory_tests 5.7/modulus
    5.7/pile_capacity 5.7/pile_sounding 5.7/statistics 5.7/strength 5.8/hazards 5.8/load_tests 5.8/special_works
    5.8/specialists 5.8/specific_soils 5.9/deep_half 5.9/depth 5.9/piled_raft 5.9/tested_depth 6.1/forecast
    6.1/solutions 6.2/contaminated_spoil 6.2/extent 6.2/karst 6.2/landslide 6.2/radon 6.2/soil_pollution 6.2/topsoil
    6.2/water 6.3/groundwater 6.4/runoff 6.5/cutoff 6.6/monitoring 7.1/category 7.1/cone_pressure 7.1/depth 7.1/pressure
    7.2/method 7.2/pressure 7.2/settlement 7.3/pressure 7.5/sequence 7.6/other_method 7.6/permeability 7.6/rock
    7.6/weak_soil 7.6/weak_soil_below 7.7/grouting_trial 7.7/trial 7.8/category 7.8/degree 7.9/flexible 7.9/properties
    8.1/shells 8.10/joint 8.10/layout 8.10/length 8.10/option 8.10/piles 8.10/spacing 8.11/capacity 8.11/load
    8.11/method 8.12/capacity 8.12/declared 8.13/best_test 8.13/load_tests 8.13/method 8.13/soundings 8.14/declared
    8.15/capacity 8.15/points 8.16/load_tests 8.16/recomputed 8.17/capacity 8.17/points 8.17/two_tests 8.18/tilt
    8.19/declared 8.19/settlement 8.2/range 8.20/declared 8.20/ground 8.22/cone 8.22/pile_tests 8.23/block 8.25/declared
    8.27/cap 8.29/declared 8.29/live_load 8.29/modulus 8.29/settlement 8.3/length 8.3/splices 8.30/pressure 8.31/block
    8.32/declared 8.32/tilt 8.33/declared 8.33/tilt 8.34/displacement 8.34/fixed_heads 8.34/method 8.34/responsibility
    8.35/bore_support 8.35/distance 8.35/existing_buildings 8.35/slurry_level 8.35/trial_results
    8.35/vibration_and_heave 8.4/blade 8.4/shaft 8.5/diameter 8.5/length 8.5/winding 8.5/winding_pitch 8.5/winding_width
    8.6/diameter 8.6/side 8.8/concrete 8.8/heavy_concrete 8.8/range 8.9/diameter 8.9/length 9.10/pressure 9.11/pressure
    9.2/choice 9.3/count 9.3/depth 9.3/spacing 9.4/depth 9.5/programme 9.5/special_studies 9.6/forecast 9.7/nonlinear
    9.7/seepage_model 9.7/stress_model 9.8/model 9.9/justified Б/at_rest_pressure Б/cohesion Б/density Б/friction_angle
    Б/modulus Б/overconsolidation_assessed Б/overconsolidation_ratio Д/declared_settlement Д/layer Д/pressure
    Д/settlement Д/width Е/compaction Е/grout_permeability Е/grout_radius Е/grout_soil Е/grout_strength Е/modulus
    Е/pressure И/corner_load И/declared И/distribution И/edge_load И/settlement К/declared К/displacement К/resistance
    К/slenderness Л/responsibility Н/active Н/at_rest Н/diagram
  pniiis: >-
    1.02/codes 1.04/sources 1.05/safety 1.07/survey 1.08/feasibility 1.09/costs 1.11/growth 2.03/origin 2.07/rate
    2.07/short_record 2.08/affected_share 2.09/category 2.10/curves 2.10/design_size 2.11/subsidence 2.13/bearing
    2.14/water 2.17/sinkholes 2.19/site 2.20/site 2.25/cover 2.26/activation 3.01/code 3.02/assessment 3.03/drainage
    3.03/land 3.04/zoning_map 3.05/class 3.05/excluded 3.05/map 3.06/zoning 3.07/residential 3.08/greenery 3.08/site
    3.09/density 3.10/drainage 3.11/leaks 3.12/industrial 3.13/effluent 3.14/report 3.14/zoning_map 4.02/density
    4.03/density 4.03/storeys 4.04/density 4.04/exception 4.04/justification 4.04/storeys 4.05/drainage 4.06/forecast
    4.06/undermining 4.07/clear 4.07/clusters 4.08/justification 4.08/measures 4.08/reliability 4.09/basement
    4.09/inner_walls 4.09/offsets 4.09/openings 4.09/symmetry 4.10/conditions 4.10/permafrost 4.10/salt
    4.10/salt_deformations 4.10/standard 4.11/ban 4.12/general_measures 4.12/suitability 5.01/drainage 5.01/limited
    5.01/suitability 5.02/authority 5.03/critical 5.04/combination 5.04/end_piles 5.04/friction_piles 5.04/stays
    5.04/strengthening 5.04/strips_and_rafts 5.05/forecast 5.05/undermining 5.06/economics 5.07/preparation 5.08/sealing
    5.09/combined 5.11/stability 5.13/bored 5.13/depth 5.13/rockfall 5.13/tips 5.14/cap 5.14/depth 5.14/load
    5.14/lost_piles 5.15/choice 5.15/tips 5.16/diameter 5.16/load 5.17/ground 5.17/load 5.17/tension 5.18/load
    5.19/bearings 5.21/weight 5.22/halls 5.23/content 5.23/operational 5.23/technological П1/frequency П2/deflection
    П2/deflection_exact П2/end_moment П2/load П2/midspan_moment П2/midspan_moment_exact П2/other_cases П2/tilt
    П2/tilt_exact
  sp499: >-
    4.10/judgement 4.11/judgement 4.12/assessment 4.12/judgement 4.12/settlement 4.13/monitoring 4.14/judgement
    4.15/judgement 4.16/judgement 4.17/judgement 4.18/support 4.2/conditions 4.2/inspection 4.2/loads 4.2/operation
    4.2/structure 4.2/survey 4.3/judgement 4.4/judgement 4.5/judgement 4.6/judgement 4.7/judgement 4.8/judgement
    4.8/survey 4.9/judgement 5.1.2/judgement 5.1.8/judgement 5.2.1/judgement 5.2.2/load_factor 5.2.3/judgement
    5.2.4/brief 5.2.4/importance_factor 5.3.1/judgement 5.3.2/judgement 5.3.3/cavity_width 5.3.3/initial_cavity
    5.3.4/diameter 5.3.4/model_diameter 5.3.4/open_karst 5.3.4/thicker_cover 5.3.5/other_method 5.4.1/stability
    5.4.2/judgement 5.4.3/judgement 5.5.1/judgement 5.5.2/judgement 5.5.3/geotechnical 5.5.3/judgement 6.1.1/judgement
    6.1.4/judgement 6.1.5/measures 6.1.6/main_measure 6.1.7/experience 6.1.7/neighbours 6.1.7/process 6.1.7/structure
    6.1.7/surveys 6.1.8/contents 6.2.1/judgement 6.2.10/diameter 6.2.10/stiffness 6.2.10/trough 6.2.11/judgement
    6.2.11/positions 6.2.11/worst_position 6.2.12/secondary_model 6.2.13/analysis 6.2.13/cap_supported 6.2.13/judgement
    6.2.14/judgement 6.2.14/weakened_zone 6.2.15/judgement 6.2.16/design_cavity 6.2.16/diameter
    6.2.17/deformation_properties 6.2.17/inspected_strengths 6.2.17/strengths 6.2.18/judgement 6.2.3/cast_in_place
    6.2.3/continuous 6.2.3/joints 6.2.4/diameter 6.2.4/every_position 6.2.4/joint 6.2.4/judgement 6.2.4/outside
    6.2.4/piles_removed 6.2.4/piles_within 6.2.4/positions_not_searched 6.2.4/redistribution 6.2.4/reserve 6.2.4/uplift
    6.2.5/bending 6.2.5/embedment 6.2.5/negative_friction 6.2.6/analysis 6.2.6/isolated 6.2.6/judgement 6.2.6/pile_caps
    6.2.7/judgement 6.2.8/judgement 6.2.8/no_analysis 6.2.9/interaction 6.2.9/software 6.3.1/grouting 6.3.10/extent
    6.3.11/analysis 6.3.11/calculated 6.3.11/equilibrium 6.3.12/height 6.3.13/contents 6.3.13/design_values
    6.3.14/adjustment 6.3.14/trial_area 6.3.14/trial_holes 6.3.14/trial_sites 6.3.14/trials 6.3.15/grout 6.3.16/spacing
    6.3.17/through_piles 6.3.17/ultrasonic_first 6.3.18/choice 6.3.18/fewer_tubes 6.3.18/trial_tubes 6.3.19/clearance
    6.3.19/material 6.3.19/tube 6.3.20/fixing 6.3.21/flow 6.3.21/refusal 6.3.21/unbroken 6.3.5/extent 6.3.5/grid
    6.3.7/method 6.3.8/design 6.3.9/cavities 6.3.9/cover_position 6.3.9/fissures 6.3.9/rock_depth 6.4.10/scrubbers
    6.4.2/approach 6.4.5/exchange 6.4.6/discharge 6.4.7/seepage_model 6.4.8/infiltration 6.4.9/influence 6.5.1/contents
    6.5.2/existing 6.5.3/reliability 6.5.4/upkeep 6.5.5/justification 6.5.5/protection 6.5.5/sinkhole 6.5.6/leak_control
    6.5.6/repair 6.5.7/casing 6.5.7/joints 6.5.7/protection 6.5.8/active_monitoring 6.5.8/control_well 6.5.8/inspection
    6.5.8/pressure 6.6.1/contents 6.6.3/surveys 6.7.1/judgement 6.7.2/judgement 7.1/codes 7.2/stages 7.3/coverage
    7.4/tasks 7.5/agreed 7.6/contents 7.6/programme 7.7/adjustment 7.7/duration 7.7/frequency 7.7/historic
    7.7/parameters 7.7/pile_stress 7.7/special_brief 7.8/five_years 7.8/revision 7.8/whole_life 7.9/instruments
    8.1/judgement 8.2/judgement 8.3/survey 8.4/judgement 8.5/judgement 8.6/judgement 8.7/judgement 8.8/judgement
    А.1/analysis А.1/report А.10.10/reading А.10.11/arch А.10.11/runaway А.10.12/strength_reduction А.10.13/comparison
    А.10.13/critical_cavity А.10.14/outcome А.10.4/soil_model А.10.5/geometry А.10.6/boundaries А.10.6/depth
    А.10.6/extent А.10.7/loads А.10.8/broken_zone А.10.8/cavity_width А.10.8/position А.10.8/worst_section А.10.9/stages
    А.3.6/thickness А.3.7/applicability А.4.4/applicability А.5.3/stability А.5.6/groundwater А.7.2/arch_pressure
    А.8.3/applicability А.8.3/thickness А.9.1/onset А.9.3/diameter А.9.4/diameter
  underground: >-
    10.11/review 10.12/aims 10.13/category_1 10.13/programme 10.15/factors 10.16/contents 10.17/design 10.18/objects
    10.19/accuracy 10.20/extent 10.21/buildings 10.21/utilities 10.22/reports 10.23/criteria 10.23/lifelong
    10.23/neighbours 10.23/other_parameters 10.23/pore_pressure 10.23/stabilisation 10.25/notice 10.3/extent 10.4/logs
    10.5/records 10.6/handover 10.6/retention 10.7/client 10.7/inspection 10.7/monitoring 10.7/scientific_support
    10.7/supervision 10.8/ground 10.9/levels 10.9/without_instruments 11.1.10/method 11.1.11/structures 11.1.12/shape
    11.1.13/dimensions 11.1.14/granular 11.1.14/other_soils 11.1.14/steepness 11.1.14/vertical_cut 11.1.15/surroundings
    11.1.16/works 11.1.18/face 11.1.19/landslide 11.1.2/calculated 11.1.3/design_values 11.1.4/seepage 11.1.4/stability
    11.1.4/undrained 11.1.5/movement 11.1.6/approach 11.1.6/strength 11.1.6/weight 11.1.9/factor 11.1.9/surfaces
    11.2.10/rotation 11.2.11/strength 11.2.12/calculated 11.2.12/capacity 11.2.13/allowance 11.2.13/overdig
    11.2.14/clayey 11.2.14/frost 11.2.15/calculated 11.2.15/level 11.2.16/buildings 11.2.16/plant 11.2.16/trench
    11.2.17/limits 11.2.2/type 11.2.3/choice 11.2.4/calculations 11.2.4/combined 11.2.4/supports 11.2.4/water
    11.2.5/pressure 11.2.6/situations 11.2.7/model 11.2.7/stages 11.2.8/surcharges 11.2.9/approach 11.2.9/factor
    11.2.9/modes 11.2.9/strength 11.2.9/weight 11.3.1/cantilever 11.3.1/tiers 11.3.10/walings 11.3.11/temperature
    11.3.12/loss 11.3.12/safeguards 11.3.2/forces 11.3.3/anchors 11.3.4/geometry 11.3.5/codes 11.3.6/choice
    11.3.7/asymmetry 11.3.8/bracing 11.3.8/buckling 11.3.9/stages 12.1/removable 12.1/soils 12.10/layout 12.11/action
    12.12/stiffness 12.14/calculated 12.15/pullout 12.16/tendon 12.17/programme 12.18/count 12.18/places 12.19/load
    12.19/per_tier 12.19/share 12.19/tendon 12.2/states 12.20/acceptance_load 12.20/every_anchor 12.21/extraction
    12.22/monitoring 12.23/permanent 12.23/temporary 12.24/tension_piles 12.3/situations 12.4/processes 12.5/survey
    12.6/head 12.7/corrosion 12.8/length 12.9/avoid 12.9/clearance 12.9/free_length 12.9/group_test 12.9/root_depth
    12.9/root_spacing 13.1/described 13.10/horizontal 13.11/joints 13.12/stages 13.13/supports 13.14/access
    13.14/from_surface 13.15/capacity 13.16/water 13.17/waterproofing 13.18/blinding 13.18/layers 13.19/vibration
    13.2/codes 13.3/effects 13.4/states 13.5/comparison 13.5/grounds 13.5/type 13.6/weak_soil 13.7/rebound 13.7/uneven
    13.8/interaction 13.9/stiffness 14.10/face 14.10/general 14.10/jacks 14.10/temporary_support 14.11/service
    14.12/models 14.13/protection 14.14/face 14.15/special_methods 14.16/pressure 14.17/support 14.18/water 14.19/joints
    14.2/codes 14.20/contact 14.21/model 14.22/loads 14.23/nonlinear 14.24/strength 14.25/forecast 14.25/volume_loss
    14.26/forecast 14.27/monitoring 14.27/supervision 14.3/aims 14.5/section 14.6/lining 14.7/choice 14.7/shield
    14.8/basis 14.9/states 15.10/asymmetry 15.11/support_movement 15.12/accidental 15.12/judgement 15.12/positions
    15.12/sinkhole 15.13/ordinary 15.13/prescriptions 15.13/protection 15.14/scenarios 15.2/codes 15.3/concept
    15.4/interaction 15.5/prescriptions 15.6/forces 15.8/factors 15.8/numerical 15.9/slabs 16.1.1/survey 16.1.3/damming
    16.1.3/dewatering 16.1.3/drains 16.1.3/forecast 16.1.3/neighbours 16.1.4/variation 16.1.5/situations
    16.1.6/imperfect_cutoff 16.1.7/gradient 16.1.8/methods 16.2.1/dry_work 16.2.2/freezing_design
    16.2.2/freezing_in_town 16.2.2/freezing_trial 16.2.2/pit 16.2.2/working 16.2.3/codes 16.2.4/levels 16.3.1/aims
    16.3.2/system 16.3.3/codes 17.1/design 17.10/superstructure 17.12/partial 17.13/injection 17.14/bays 17.15/choice
    17.15/procedure 17.15/repair 17.15/type 17.16/method 17.16/soils 17.17/confirmed 17.17/depth 17.17/pending
    17.17/size 17.17/trial 17.18/reinforcement 17.19/screen 17.2/changes 17.21/superstructure 17.22/levelling
    17.23/trial 17.24/basements 17.24/sufficient 17.25/utilities 17.26/vibration 17.27/effective 17.27/monitored
    17.27/observation 17.27/utilities 17.3/measures 17.7/data 17.8/choice 17.9/access 17.9/forces 17.9/installation
    17.9/movements 17.9/utilities 4.3/assumptions 4.4/means 4.5/aims 4.6/urban 4.7/surroundings 5.10/support 5.5/level
    5.5/neighbours 5.6/category 5.6/category_1_depth 5.6/category_1_water 5.6/grounds 5.6/high_rise 5.6/processes
    5.6/unusual 5.7/set_early 5.8/low_risk 5.9/calculation 6.1/documents 6.1/inspection 6.1/observations 6.1/other_data
    6.1/surveys 6.10/modulus 6.10/strength 6.10/tests 6.10/unassigned 6.11/hazards 6.11/programme 6.11/special_works
    6.11/specific_soils 6.12/by_method 6.12/combined 6.12/statistics 6.13/experience 6.14/drained 6.14/undrained
    6.15/rock_mass 6.16/sensitivity 6.2/current 6.2/inspection_age 6.2/site_plan_age 6.2/survey_age
    6.2/terrain_model_age 6.3/codes 6.5/history 6.6/extent 6.6/programme 6.7/beyond_site 6.8/category_2 6.8/category_3
    7.1.1/life 7.1.2/situations 7.1.4/interaction 7.1.5/method 7.1.7/durability 7.2.1/groups 7.3.3/groups 7.4.2/complete
    7.4.3/accidental 7.5.2/category 7.5.2/experience 7.5.4/accidents 7.6.1/needed 7.6.2/effects 7.6.4/programme
    7.6.5/similarity 7.6.6/factors 7.7.2/limits 7.7.2/plans 7.7.3/regular 7.7.4/response 7.7.5/instruments 8.1.2/methods
    8.1.3/scheme 8.1.4/inputs 8.1.5/interaction 8.1.6/simplifications 8.2.1/loads 8.2.4/favourable 8.2.4/holding_load
    8.2.4/holding_weight 8.2.5/together 8.2.6/duration 8.2.7/vibration 8.2.8/adverse 8.2.8/favourable
    8.2.8/holding_weight 8.2.8/not_reduced 8.2.8/special 8.3.1/source 8.3.2/factored 8.4.1/source 8.4.2/statistics
    8.4.3/factors 8.4.4/cohesion 8.4.4/friction 8.4.4/undrained 8.4.5/safe_side 8.4.6/tests 8.5.3/deviations
    8.6.1/coverage 8.6.1/states 8.6.2/equilibrium 8.6.3/model_factor 8.6.3/resistance 8.6.3/resistance_factor
    8.6.4/accidental 8.6.4/action 8.6.5/construction 8.6.5/pit_base 8.6.5/uplift 8.6.6/heave 8.6.6/heave_forces
    8.7.1/limits 8.7.1/settlement 8.7.1/tilt 8.7.10/joint 8.7.12/pipes 8.7.2/importance 8.7.2/loads 8.7.2/properties
    8.7.2/working 8.7.3/combination 8.7.4/situations 8.7.5/time 8.7.6/history 8.7.7/stages 8.7.8/limits
    8.7.9/deflections 8.8.1/fitness 8.8.10/laws 8.8.2/safe_side 8.8.3/factors 8.8.4/range 8.8.5/match 8.8.6/duration
    8.8.7/stages 8.8.8/slip 8.8.9/stiffness 8.9.1/other_methods 8.9.1/verified 8.9.2/experience 8.9.3/unique
    8.9.4/software 8.9.5/checks 9.1/forecast 9.10/properties 9.11/brief 9.13/proven 9.15/repair 9.16/repeated
    9.17/buildings 9.17/utilities 9.18/assessment 9.19/comparison 9.20/buildings 9.20/utilities 9.3/author 9.4/model
    9.5/buildings 9.5/intense_zone 9.5/utilities 9.5/zones 9.6/estimate 9.8/defects 9.8/inspection 9.8/test_pits
    9.9/limits В/ground В/karst В/landslide В/water Ж/unlisted
fields: >-
  format name date norms[] rules[] documents[] structure.kind structure.works structure.use structure.consequence_class
  structure.responsibility structure.geotechnical_category structure.importance_factor structure.industrial_importance
  structure.unique structure.high_rise structure.temporary structure.historic structure.service_life
  structure.scientific_support structure.storeys structure.added_storeys structure.height structure.width
  structure.length structure.floor_depth structure.waterproofing_top_depth structure.supports[] structure.chimneys
  structure.chimneys_with_scrubbers structure.construction_period structure.base_depth structure.base_area
  structure.holding_weight structure.dry_basement structure.drained_level_depth structure.purpose
  structure.underground_storeys structure.span structure.tank_volume structure.standard_design structure.designed_for[]
  structure.designed_for_permafrost structure.irregularities[] structure.basement_extent structure.process_hazards[]
  structure.design_methods[] structure.comparable_experience structure.accidental_by_brief structure.completion_date
  structure.arched_members structure.calculation_models[] structure.ground_freezing structure.water_protection[]
  site.region site.permafrost site.complexity site.dense_development site.historic_district site.building_density
  site.aquifers[].level_depth site.aquifers[].highest_level_depth site.aquifers[].confined site.aquifers[].in_karst
  site.aquifers[].seasonal_level_depth site.aquifers[].roof_depth site.aquifers[].relieved_level_depth site.karst.hazard
  site.karst.cover site.karst.rock site.karst.roof_depth site.karst.initial_cavity site.karst.dissolution_rate
  site.karst.sinkhole_rate site.karst.linear_cavities site.karst.broken_roof site.karst.sound_rock_depth
  site.karst.record.area site.karst.record.period site.karst.record.count site.karst.record.diameters[]
  site.karst.affected_share site.karst.stability_category site.karst.old_forms[].distance site.karst.planning_class
  site.karst.unfit_land_uses[] site.built_up site.waste_or_peat site.complex_groundwater site.barrage.rise
  site.barrage.allowable_rise site.barrage.measures[] site.protected_zone site.influence_radius site.hazards[]
  site.protection[] site.planning_documents[] site.special_conditions[] site.aggressive_ground site.near_metro
  site.intense_zone_radius site.eliminated_hazards[] site.background_settlement_rate survey.date survey.works[]
  survey.terrain_model_date survey.site_plan_date survey.waived_strengths[] soils[].name soils[].type soils[].karstic
  soils[].density soils[].moisture soils[].consistency soils[].special[] soils[].origin soils[].strength_source
  soils[].modulus_source soils[].unit_weight soils[].particle_unit_weight soils[].void_ratio soils[].liquidity_index
  soils[].plasticity_index soils[].cohesion soils[].friction_angle soils[].lateral_coefficient soils[].modulus
  soils[].poisson_ratio soils[].undrained_strength soils[].cone_resistance soils[].overburden
  soils[].overconsolidation_ratio soils[].permeability soils[].saturation soils[].side_friction_factor
  soils[].compression_index soils[].liquid_limit soils[].dry_density soils[].highly_swelling soils[].side_friction
  soils[].creeps soils[].strength_tests[] soils[].characteristic_cohesion soils[].cohesion_factor
  soils[].characteristic_friction_angle soils[].friction_factor soils[].characteristic_undrained_strength
  soils[].undrained_factor boreholes[].depth boreholes[].x boreholes[].y boreholes[].layers[].bottom
  boreholes[].layers[].soil boreholes[].layers[].top boreholes[].layers[].middle boreholes[].layers[].thickness
  boreholes[].cover_cavity_depth soundings[].borehole soundings[].points[].depth soundings[].points[].qc
  foundations[].type foundations[].construction foundations[].width foundations[].length foundations[].depth
  foundations[].soil foundations[].pressure foundations[].load foundations[].settlement foundations[].settlement_limit
  foundations[].rigid_cap foundations[].weaker_soil_below foundations[].existing.pressure
  foundations[].existing.resistance foundations[].existing.settlement_at_resistance foundations[].piles.type
  foundations[].piles.bearing foundations[].piles.shape foundations[].piles.diameter foundations[].piles.length
  foundations[].piles.tip_depth foundations[].piles.tip_soil foundations[].piles.embedment foundations[].piles.count
  foundations[].piles.short_side_count foundations[].piles.spacing foundations[].piles.spliced
  foundations[].piles.splice_depths[] foundations[].piles.column foundations[].piles.open_ended
  foundations[].piles.base_diameter foundations[].piles.blade_diameter foundations[].piles.winding_width
  foundations[].piles.winding_pitch foundations[].piles.screwing foundations[].piles.concreting
  foundations[].piles.concrete_kind foundations[].piles.concrete_class foundations[].piles.modulus
  foundations[].piles.load foundations[].piles.capacity foundations[].piles.capacity_calculated
  foundations[].piles.capacity_from_cpt foundations[].piles.load_tests[] foundations[].piles.through_karst
  foundations[].piles.removed_by_sinkhole foundations[].piles.cap_joint foundations[].piles.sinkhole_actions[]
  foundations[].piles.special_load foundations[].piles.load_beside_sinkhole foundations[].piles.special_allowed_load
  foundations[].piles.slurry_level_depth foundations[].piles.layout[].x foundations[].piles.layout[].y
  foundations[].piles.hanging_load foundations[].piles.allowed_uplift foundations[].piles.capacity_method
  foundations[].piles.reliability_factor foundations[].piles.downdrag_depth foundations[].piles.tip_modulus
  foundations[].piles.tip_modulus_source foundations[].piles.moment_capacity foundations[].piles.load_distribution
  foundations[].piles.edge_load foundations[].piles.corner_load foundations[].piles.access_tubes
  foundations[].piles.integrity_methods[] foundations[].piles.installed_from foundations[].piles.heads_in_cap
  foundations[].continuity foundations[].resistance_method foundations[].consolidation.separate
  foundations[].consolidation.thickness foundations[].consolidation.overburden foundations[].consolidation.added_stress
  foundations[].consolidation.ultimate_pressure foundations[].newly_built foundations[].strengthening[]
  foundations[].shape foundations[].moment_x foundations[].moment_y foundations[].load_factor
  foundations[].live_load_share foundations[].tilt foundations[].tilt_limit foundations[].cap_support
  foundations[].block_settlement foundations[].piled_raft_method foundations[].raft_load_share foundations[].resistance
  foundations[].horizontal_load foundations[].displacement foundations[].displacement_limit
  foundations[].horizontal_method foundations[].massive foundations[].column_load foundations[].stay.span
  foundations[].stay.sag foundations[].stay.footing_weight foundations[].stay.capacity foundations[].beam.stiffness
  foundations[].beam.subgrade_modulus foundations[].beam.column_spacing foundations[].beam.line_load
  foundations[].beam.service_line_load foundations[].beam.service_column_load foundations[].beam.initial_end_moment
  foundations[].beam.initial_midspan_moment foundations[].beam.hogging_capacity foundations[].beam.sagging_capacity
  foundations[].beam.deflection_limit foundations[].beam.tilt_limit foundations[].blinding_thickness
  foundations[].underlay[] karst_design.measures[] karst_design.load_factor karst_design.importance_factor
  karst_design.importance_factor_set_by_brief karst_design.cavity_width karst_design.method
  karst_design.sinkhole_diameter karst_design.weakened_zone_width karst_design.sinkhole_positions[]
  karst_design.analysis.method karst_design.analysis.certified_software karst_design.analysis.model[]
  karst_design.analysis.deformation karst_design.analysis.diameter karst_design.analysis.remaining_stiffness
  karst_design.analysis.strengths karst_design.analysis.strengths_from karst_design.analysis.deformation_properties
  karst_design.arch_pressure karst_design.model.geometry karst_design.model.soil_model karst_design.model.depth
  karst_design.model.sides karst_design.model.base karst_design.model.surface karst_design.model.cavity_width
  karst_design.model.cavity_positions[] karst_design.model.stages[] karst_design.model.arch_height
  karst_design.model.runaway karst_design.model.critical_cavity karst_design.model.critical_stability
  karst_design.model.outcome karst_design.model.diameter karst_design.model.edge_displacement
  karst_design.model.ends_at_rock karst_design.model.pile_elements karst_design.model.interfaces
  karst_design.frame_measures[] neighbours[].settlement_limit neighbours[].distance neighbours[].frame
  neighbours[].storeys neighbours[].age neighbours[].monument neighbours[].condition neighbours[].inspection_date
  neighbours[].added_settlement neighbours[].added_tilt neighbours[].added_differential_settlement
  neighbours[].added_curvature neighbours[].monitored neighbours[].marks[].position neighbours[].marks[].settlement
  neighbours[].geotechnical_category neighbours[].responsibility neighbours[].differential_settlement_limit
  neighbours[].tilt_limit neighbours[].archives_collected neighbours[].test_pits neighbours[].defects_recorded
  neighbours[].repaired_before_works neighbours[].modelled[] neighbours[].measured_settlement
  neighbours[].measured_differential_settlement neighbours[].measured_tilt neighbours[].response[]
  neighbours[].protection[] neighbours[].protection_settlement neighbours[].force_utilisation
  neighbours[].access_needed[] neighbours[].access_available[] neighbours[].stabilised_zones[]
  neighbours[].deformation_depth neighbours[].basement_depth neighbours[].barrage_rise groutings[].type
  groutings[].layout groutings[].grid groutings[].method groutings[].fills groutings[].bottom_depth groutings[].analysis
  groutings[].zone_height groutings[].arch_height groutings[].area groutings[].holes groutings[].continuous
  groutings[].radius groutings[].spacing groutings[].trial_sites groutings[].trial_holes groutings[].trial_area
  groutings[].through_piles groutings[].tube_diameter groutings[].tube_material groutings[].tubes
  groutings[].trial_tubes groutings[].trial_result groutings[].ultrasonic_testing groutings[].refusal
  groutings[].refusal_pressure groutings[].refusal_flow pipelines[].medium pipelines[].flow pipelines[].laying
  pipelines[].protection pipelines[].relaid pipelines[].inspections_per_year pipelines[].sinkhole_diameter
  pipelines[].leak_control[] pipelines[].top_depth pipelines[].existing pipelines[].distance pipelines[].responsibility
  pipelines[].added_movement pipelines[].movement_limit pipelines[].modelled[] pipelines[].monitored
  pipelines[].measured_movement pipelines[].response[] pipelines[].safeguards[] monitoring.during_construction
  monitoring.after_construction monitoring.whole_service_life monitoring.readings_per_month monitoring.radius
  monitoring.levelling monitoring.parameters[] monitoring.stage monitoring.programme_in_design
  monitoring.design_contents[] monitoring.pore_pressure_until_weight monitoring.accuracy monitoring.stabilisation_cycles
  monitoring.marks[].neighbour monitoring.marks[].readings[].date monitoring.marks[].readings[].settlement
  excavations[].depth excavations[].outline[].x excavations[].outline[].y excavations[].wall excavations[].support
  excavations[].wall_depth excavations[].permanent_wall excavations[].overdig excavations[].heave.method
  excavations[].heave.permanent excavations[].heave.pore_pressure excavations[].heave.total_stress
  excavations[].heave.gradient excavations[].heave.buoyant_unit_weight excavations[].wall_construction
  excavations[].spaced_piles excavations[].vibration excavations[].anchor_trial_tests excavations[].calculations[]
  excavations[].ground_model excavations[].earth_pressure excavations[].wall_displacement excavations[].contact_tested
  excavations[].contacts[].soil excavations[].contacts[].saturated excavations[].contacts[].friction_angle
  excavations[].contacts[].adhesion excavations[].backfills[].soil excavations[].backfills[].tested
  excavations[].backfills[].compaction excavations[].backfills[].unit_weight excavations[].backfills[].friction_angle
  excavations[].backfills[].cohesion excavations[].slope.angle excavations[].slope.allowed_angle
  excavations[].stability.factor excavations[].stability.required_factor excavations[].stability.approach
  excavations[].stability.strength_factor excavations[].stability.weight_factor excavations[].nearby_pipelines[]
  excavations[].accident_water_depth excavations[].critical_struts excavations[].trench_loads[]
  excavations[].intermediate_supports excavations[].support_movement excavations[].slab_design_movement
  excavations[].wall_in_aquiclude excavations[].base_resistance anchor_tiers[].count anchor_tiers[].service_life
  anchor_tiers[].failure_endangers anchor_tiers[].design_load anchor_tiers[].pullout_resistance
  anchor_tiers[].tendon_strength anchor_tiers[].tendon_tested anchor_tiers[].root_depth anchor_tiers[].roots_in_one_soil
  anchor_tiers[].control_tests anchor_tiers[].acceptance_load anchor_tiers[].acceptance_tests
  anchor_tiers[].control_load anchor_tiers[].group_test_size anchor_tiers[].extraction_tests
  anchor_tiers[].monitored_anchors anchor_tiers[].purpose anchor_tiers[].prestressed anchor_tiers[].removable
  anchor_tiers[].resistance_source anchor_tiers[].root_soils[] anchor_tiers[].root_spacing anchor_tiers[].root_setback
  anchor_tiers[].passes_under[].kind anchor_tiers[].passes_under[].clearance anchor_tiers[].passes_under[].soils[]
  anchor_tiers[].passes_under[].neighbour anchor_tiers[].passes_under[].monitored dewaterings[].method
  dewaterings[].permeability dewaterings[].drawdown dewaterings[].influence_radius dewaterings[].start_date
  drains[].type drains[].depth drains[].outfall_depth drains[].soil drains[].sand_thickness drains[].gravel_thickness
  cutoffs[].seepage_method cutoffs[].documents[] piers[].bearing piers[].area piers[].cap_area piers[].rigid_cap
  piers[].load piers[].moment_x piers[].moment_y piers[].pile_load piers[].inner_pile_load
  piers[].pile_capacity_over_cavity piers[].borehole piers[].tip_to_karst piers[].clay_thickness piers[].arch_height
  piers[].settlement piers[].settlement_after piers[].settlement_limit piers[].piles.shape piers[].piles.diameter
  piers[].piles.length piers[].piles.tip_depth piers[].piles.spacing piers[].piles.weight piers[].piles.capacity
  piers[].piles.load_tested piers[].piles.layout[].x piers[].piles.layout[].y piers[].piles.allowed_uplift
  piers[].shaft_shear[].thickness piers[].shaft_shear[].before piers[].shaft_shear[].after trial_pits[].depth
  trial_pits[].footing_depth trial_pits[].samples[] improvements[].method improvements[].soil improvements[].material
  improvements[].use improvements[].foundations[] improvements[].floor_load improvements[].tests[]
  improvements[].compaction improvements[].may_saturate improvements[].modulus improvements[].radius
  improvements[].strength improvements[].bottom_depth improvements[].trial_done improvements[].trial_strength
  improvements[].trial_modulus reconstruction.years_in_service reconstruction.time_to_full_load
  reconstruction.preparations[] reconstruction.cracked quality_control.methods[] quality_control.tests[].count
  quality_control.tests[].standard_count quality_control.mass_concrete.fixtures[]
  quality_control.mass_concrete.properties[] quality_control.mass_concrete.methods[] tunnel.method tunnel.shallow
  tunnel.construction_checks[] tunnel.service_checks[] supervision.kinds[] supervision.handover supervision.retention
  limit_states[].state limit_states[].combination limit_states[].approach limit_states[].model_factor
  limit_states[].actions[].kind limit_states[].actions[].effect limit_states[].actions[].load_factor
  limit_states[].actions[].combination_factor limit_states[].resistances[].value
  limit_states[].resistances[].working_factor limit_states[].resistances[].resistance_factor serviceability.combination
  serviceability.load_factor serviceability.property_factor serviceability.working_factor
  serviceability.importance_factor serviceability.results[].value serviceability.results[].limit uplift.weight_factor
  uplift.long_term_load uplift.long_term_factor uplift.resistance uplift.resistance_factor uplift.other_force
  uplift.stages[].water_depth uplift.stages[].weight uplift.stages[].resistance seepage_paths[].head_loss
  seepage_paths[].length seepage_paths[].critical_gradient
