outcome: needs_review

pass:
  - sp499:5.3.3/cavity_width
  - sp499:5.3.4/diameter С-1
  - sp499:5.3.4/diameter С-2
  - sp499:5.3.4/diameter С-3
  - sp499:5.3.4/diameter С-4
  - sp499:А.8.3/applicability
  - sp499:А.8.3/thickness С-4
  - sp499:6.2.11/positions
  - sp499:6.2.14/weakened_zone
  - sp499:6.3.9/rock_depth G2
  - sp499:6.3.12/height G1
  - sp499:6.3.14/trial_area G1
  - sp499:6.3.14/trial_holes G2
  - sp499:6.3.16/spacing G2
  - sp499:6.5.6/leak_control В1
  - sp499:7.8/five_years
  - mgsn207:4.8/importance_factor
  - mgsn207:7.2/settlement ФП-1
  - mgsn207:7.3/pressure ФП-1
  - mgsn207:9.4/depth С-1
  - mgsn207:10.7/friction К-1/#2
  - mgsn207:13.6/amount Прочность бетона плиты
  - mgsn207:14.3/radius К-1
  - mgsn207:14.4/settlement Дом 12
  - mgsn207:14.4/settlement Дом 14
  - sp22:5.6.5/settlement ФП-1
  - sp22:5.6.25/weak_layer ФП-1
  - sp22:6.12.8/category

# Worked out from the codes' text, not by running normcheck.
numbers:
  sp22:5.6.7/pressure ФП-1: {actual: 290 kPa, limit: 1703 kPa}  # (5.7) at С-3, with γc1 = γc2 = 1.4
  sp22:5.6.31/stated_settlement ФП-1: {limit: 43.4 mm, within: 0.01}  # 0.7 of a mean settlement of 62 mm
  sp499:5.3.3/cavity_width: {actual: 1.8 m, limit: 1.7 m}  # (5.1): 1.5 + 0.004 × 50
  # (А.32): D = 2 m (tg 17° + 62 / σz). σz is the cover's weight, buoyant below 11.2 m, plus 10 × 5.3 kPa of seepage
  # at the highest forecast head of the karst water.
  sp499:5.3.4/diameter С-1: {actual: 6.5 m, limit: 5.016 m}  # m = 5.4 m, σz = 390.7 kPa
  sp499:5.3.4/diameter С-2: {limit: 5.748 m}  # m = 6.2 m, σz = 392.9 kPa
  sp499:5.3.4/diameter С-3: {limit: 6.098 m}  # m = 6.6 m, σz = 396.8 kPa
  sp499:5.3.4/diameter С-4: {limit: 5.542 m}  # m = 6.0 m, σz = 397.2 kPa
  sp499:6.2.14/weakened_zone: {limit: 0.65 m}  # 10 % of 6.5
  sp499:6.3.12/height G1: {actual: 7.5 m, limit: 7 m}  # 1.4 × 5
  sp499:6.3.14/trial_area G1: {limit: 9 m2}  # 5 % of 180
  sp499:6.3.16/spacing G2: {limit: 4.75 m}  # 2 × 2.5 − 0.1 × 2.5
  mgsn207:7.3/pressure ФП-1: {actual: 290 kPa, limit: 450 kPa}  # appendix Г, medium sand of medium density
  mgsn207:9.4/depth С-1: {limit: 12.05 m}  # 1.5 × 4.7 + 5
  mgsn207:10.7/friction К-1/#2: {limit: 10.89 deg}  # table 10.1, steel: 0.33 × 33
  mgsn207:14.3/radius К-1: {limit: 18.8 m}  # screwed-in piles with struts: 4 × 4.7
  mgsn207:14.4/settlement Дом 12: {actual: 9 mm, limit: 30 mm}  # table 14.1, condition II
  mgsn207:14.4/settlement Дом 14: {actual: 3 mm, limit: 10 mm}  # table 14.1, condition III
