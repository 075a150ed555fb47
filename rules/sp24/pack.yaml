id: sp24
title: {ru: Свайные фундаменты (извлечения), en: Pile foundations (extracts)}
designation: СП 24.13330.2021
status: in_force
partial:
  ru: >-
    Пакет неполный: только 7.1, 7.2.1–7.2.15, 7.2.30–7.2.32, 8.8, 8.9, 8.13–8.15 и раздел 13, по неофициальной копии с
    изменением № 1. Изменение № 2 (по имеющимся сведениям, действует с 29.08.2026) мы не видели.
  en: >-
    The pack is partial: only 7.1, 7.2.1 to 7.2.15, 7.2.30 to 7.2.32, 8.8, 8.9, 8.13 to 8.15 and section 13, from an
    unofficial copy with amendment 1. Amendment 2, reportedly in force from 2026-08-29, was not seen.
note:
  ru: >-
    Приказ № 926/пр, действует с 15.01.2022. Формулы (7.6), (7.9), (7.13) и (7.14) в копии утрачены и восстановлены по
    их экспликациям и открытым расчётам; (7.10)–(7.12), (7.15) и (7.16) не применяются.
  en: >-
    Order 926/пр, in force from 2022-01-15. Formulas (7.6), (7.9), (7.13) and (7.14) are lost from the copy, and are
    restored from their legends and from public calculations; (7.10) to (7.12), (7.15) and (7.16) are not applied.
yields: true
suggested: &scope >-
  structure.kind != 'machine_foundation' and not site.permafrost
  and any(f.type in ['piles', 'piled_raft'] for f in foundations)

# Section 1. The piles of `piers` are described too briefly for this code: list them among the foundations as well.
scope: *scope

base:
  structure: {kind: building, works: new, consequence_class: KS-2, importance_factor: 1, floor_depth: 0}
  site: {permafrost: false, aquifers: [], karst: {hazard: none}}
  soils:
    - {id: top, type: loam, unit_weight: 19, liquidity_index: 0.5, void_ratio: 0.8, saturation: 0.9}
    - {id: tip, type: sand_medium, density: medium, unit_weight: 20, friction_angle: 31}
    - {id: rock, type: limestone, unit_weight: 23, compressive_strength: 14, rqd: 75}
  boreholes:
    - {id: B1, depth: 50, layers: [{soil: top, bottom: 6}, {soil: tip, bottom: 20}, {soil: rock, bottom: 50}]}
  foundations:
    - id: F1
      type: piles
      depth: 2
      load: 1600
      moment_x: 0
      moment_y: 0
      cap_support: column
      piles:
        {type: driven, driving: plain, bearing: friction, shape: square, diameter: 0.3, length: 8, tip_depth: 10,
         count: 4, spacing: 2, layout: [{x: 0, y: 0}, {x: 2, y: 0}, {x: 0, y: 2}, {x: 2, y: 2}], downdrag_depth: 0,
         load: 400, weight: 20, capacity: 700, capacity_method: calculation, reliability_factor: 1.4, load_tests: []}
