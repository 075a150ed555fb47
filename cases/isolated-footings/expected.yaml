outcome: needs_review

pass:
  - sp22:5.6.5/settlement Ф-1
  - sp22:5.6.5/differential Ф-1
  - sp22:5.6.7/pressure Ф-2
  - sp22:5.6.7/stated_resistance Ф-2
  - sp22:5.6.25/weak_layer Ф-2
  - sp22:5.6.26/edge Ф-1
  - sp22:5.7.2/bearing Ф-1
  - sp22:5.6.31/stated_settlement Ф-2

# Worked out from the code's text, with sublayers of 1 mm, and not by running normcheck.
numbers:
  sp22:5.6.5/settlement Ф-1: {actual: 30.55 mm, limit: 100 mm}  # С-2, down to the foot of the soft clay
  sp22:5.6.5/differential Ф-1: {actual: '0.001079', limit: '0.002'}  # (37.02 − 30.55) / 6000
  sp22:5.6.7/pressure Ф-2: {limit: 339.9 kPa}  # 1.2 × (0.56 × 2.4 × 19.2 + 3.24 × 36.2 + 5.84 × 24)
  sp22:5.6.25/weak_layer Ф-2: {actual: 165.9 kPa, limit: 221.0 kPa}  # the clay of С-2, 3 m below the base
  sp22:5.6.26/edge Ф-1: {actual: 344.4 kPa, limit: 403.2 kPa}  # 270 + 150 / 2.016, against 1.2 × 336.0
