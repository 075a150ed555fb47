outcome: needs_review

pass:
  - sp499:5.2.4/importance_factor
  - sp499:5.3.3/cavity_width
  - sp499:5.3.4/model_diameter
  - sp499:5.5.3/geotechnical
  - sp499:6.2.4/joint СФ-1
  - sp499:6.2.4/piles_within СФ-1
  - sp499:6.2.4/every_position СФ-1
  - sp499:6.2.11/worst_position СФ-1
  - sp499:6.3.16/spacing Ц-1
  - sp499:6.3.19/tube Ц-1
  - sp499:А.10.6/boundaries
  - sp499:А.10.8/broken_zone
  - mgsn207:5.9/depth СФ-1/С-2
  - mgsn207:8.8/range СФ-1
  - mgsn207:8.11/load СФ-1
  - mgsn207:8.17/capacity СФ-1
  - mgsn207:8.19/settlement СФ-1
  - mgsn207:8.32/tilt СФ-1
  - mgsn207:8.35/bore_support СФ-1
  - mgsn207:9.3/depth К-1
  - mgsn207:9.3/spacing К-1
  - mgsn207:10.7/friction К-1/#3
  - mgsn207:10.8/tests К-1
  - mgsn207:11.12/buildings ВП-1/Дом 7
  - mgsn207:11.24/level
  - mgsn207:14.3/radius К-1
  - mgsn207:14.4/settlement Дом 9
  - mgsn207:14.4/settlement Усадьба
  - mgsn207:14.4/differential_settlement Дом 7
  - mgsn207:14.4/curvature Дом 7
  - sp24:7.1.6/tests СФ-1
  - sp24:7.1.11/load СФ-1
  - sp24:7.1.12/pile_load СФ-1

# Worked out from the codes' text, not by running normcheck.
numbers:
  sp499:5.3.3/cavity_width: {limit: 1.8 m}  # (5.1): 1.5 + 0.003 × 100
  # A rigid cap on equal springs, with the 6 m circle tried on a 0.1 m grid. It holds four piles at most.
  # The worst four to lose are Е7, Е8, Ж7 and Ж8, and each hangs 650 kN on the cap.
  sp499:6.2.4/every_position СФ-1: {actual: 6923 kN, limit: 7400 kN}
  sp499:6.3.16/spacing Ц-1: {limit: 4.94 m}  # 2 × 2.6 − 0.1 × 2.6
  mgsn207:5.9/depth СФ-1/С-2: {actual: 52 m, limit: 40 m}  # 10 m below the tips
  mgsn207:8.11/load СФ-1: {limit: 6250 kN}  # 7500 / 1.2
  # (8.4) gives 4115, 4082, 3936, 4364, 4062 and 3892 kN at the soundings, so V = 0.0373 by (8.7).
  mgsn207:8.17/capacity СФ-1: {actual: 7500 kN, limit: 7809 kN}  # (8.5): 8100 / 1.0373
  # (8.9): 4500 × 0.1478 / (42000 × 1.18) = 13.42 mm for one pile. Table 8.5 and its note give Rs = 5.368 for 64.
  mgsn207:8.19/settlement СФ-1: {actual: 72.07 mm, limit: 150 mm}
  mgsn207:9.3/spacing К-1: {actual: 0 m}  # with boreholes 16 m apart, none of the wall is over 10 m from one
  mgsn207:10.7/friction К-1/#3: {limit: 7.26 deg}  # table 10.1, cast under slurry in saturated soil: 0.33 × 22
  mgsn207:11.24/level: {limit: 12.3 m}  # 0.5 m below the base slab
  mgsn207:14.3/radius К-1: {limit: 60 m}  # an anchored diaphragm wall: 5 × 12
  mgsn207:14.4/settlement Дом 9: {actual: 8 mm, limit: 10 mm}  # table 14.1, historic, condition II
  mgsn207:14.4/settlement Усадьба: {actual: 2.6 mm, limit: 4 mm}  # table 14.1, a monument, condition III
  mgsn207:14.4/differential_settlement Дом 7: {actual: '0.00065', limit: '0.001'}  # (14.0 − 10.1) mm / 6 m
  mgsn207:14.4/curvature Дом 7: {actual: 0.000025 1/m, limit: 0.0001 1/m}  # (14.1): (4.4 − 2 × 6.8 + 10.1) mm / (6 m)²
  sp24:7.1.12/pile_load СФ-1: {actual: 5006 kN}  # (7.3): 4500 + (95000 + 80000) × 12.6 / 4354.56
  sp24:7.1.11/load СФ-1: {actual: 6215 kN, limit: 6250 kN}  # (7.2): 1.1 × (5100 + 550), against 7500 / 1.2
