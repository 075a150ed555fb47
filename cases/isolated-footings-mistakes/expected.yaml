outcome: non_compliant

fail:
  - sp22:5.6.26/edge Ф-1  # the base is too short for its moment
  - sp22:5.6.7/pressure Ф-2  # it was sized for a resistance that the loam does not have
  - sp22:5.6.5/differential Ф-1  # so Ф-2 settles twice as much as the footings beside it
  - sp22:5.6.5/differential Ф-2
  - sp22:5.6.5/differential Ф-3

manual:
  - sp22:5.6.7/stated_resistance Ф-2

# Worked out from the code's text, with sublayers of 1 mm, and not by running normcheck.
numbers:
  sp22:5.6.26/edge Ф-1: {actual: 443.6 kPa, limit: 403.2 kPa}  # 270 + 350 / 2.016
  sp22:5.6.7/pressure Ф-2: {actual: 440 kPa, limit: 339.9 kPa}
  sp22:5.6.5/differential Ф-2: {actual: '0.005299'}  # (62.65 − 30.86) / 6000
