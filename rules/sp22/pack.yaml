id: sp22
title: {ru: Основания зданий и сооружений, en: Soil bases of buildings and structures}
designation: СП 22.13330.2016
status: in_force
partial:
  ru: >-
    пакет неполный (пункты 4.6, 5.1.8, 5.1.9, 9.37, подразделы 5.6, 5.7, 6.12, таблицы Г.1 и К.1) и составлен по
    неофициальной копии с изменениями № 1–5 на 07.12.2023. Более поздние изменения, если они есть, не учтены
  en: >-
    the pack is partial (clauses 4.6, 5.1.8, 5.1.9 and 9.37, sections 5.6, 5.7 and 6.12, tables Г.1 and К.1) and follows
    an unofficial copy with amendments 1 to 5, as of 2023-12-07. Later amendments, if there are any, were not seen
note:
  ru: >-
    Часть формул в копии утрачена. Восстановленные по редакции 2016 года отмечены в результатах; формулы (5.23а), (5.37)
    и примечание 3 к таблице Г.1 не восстановлены и не применяются.
  en: >-
    The copy has lost some formulas. Results mark those recovered from the 2016 edition; (5.23а), (5.37) and note 3 of
    table Г.1 were not recovered and are not used.
yields: true
suggested: >-
  structure.kind not in ['road', 'railway', 'airfield', 'hydraulic', 'machine_foundation'] and not
  (given(site.permafrost) and site.permafrost) and (any(f.type in ['isolated', 'strip', 'raft'] for f in foundations) or
  site.karst.hazard != 'none' or count(neighbours) > 0)

# Section 1.
scope: structure.kind not in ['road', 'railway', 'airfield', 'hydraulic', 'machine_foundation'] and not site.permafrost

base:
  structure:
    {kind: building, works: new, consequence_class: KS-2, geotechnical_category: 2, frame: rc_frame, rigid: false,
     height: 15, width: 18, length: 36, floor_depth: 0}
  site: {permafrost: false, aquifers: [], karst: {hazard: none}}
  soils:
    - {id: fill, type: fill, unit_weight: 17}
    - {id: loam, type: loam, liquidity_index: 0.35, strength_source: tests, unit_weight: 19.2, cohesion: 24,
       friction_angle: 21, uls_cohesion: 16, uls_friction_angle: 18, modulus: 14, poisson_ratio: 0.35, saturation: 0.8}
    - {id: sand, type: sand_fine, density: medium, strength_source: tests, unit_weight: 19.6, cohesion: 2,
       friction_angle: 32, uls_cohesion: 1, uls_friction_angle: 29, modulus: 28, poisson_ratio: 0.3}
    - {id: soft, type: clay, liquidity_index: 0.7, strength_source: tests, unit_weight: 17.6, cohesion: 12,
       friction_angle: 8, modulus: 5, poisson_ratio: 0.42, saturation: 0.95}
    - {id: rock, type: rock, unit_weight: 24, modulus: 2000}
    - {id: lime, type: limestone}
  boreholes:
    - {id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 9}, {soil: sand, bottom: 40}]}
  foundations:
    - {id: F1, type: isolated, shape: rectangular, width: 2.4, length: 3, depth: 2, pressure: 280, moment_x: 0,
       moment_y: 0, horizontal_load: 0, load_factor: 1.2}

honest_changes:
  - why: The code does not cover these sites and structures.
    changes:
      site.permafrost: {to: [true], in: [scope]}
      structure.kind: {to: [airfield, hydraulic, machine_foundation, railway, road], in: [scope]}
