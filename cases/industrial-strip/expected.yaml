# The method's moments were worked out from the statics of its scheme and its deflections from (12) and (15). The exact
# values come from finite differences for the same beam. The head of project.yaml sets them beside the printed ones.
outcome: non_compliant
fail:
  - pniiis:П2/tilt as-printed
  - pniiis:П2/tilt design-loads
warn:   # only the approximate method passes these
  - pniiis:П2/deflection_exact as-printed
  - pniiis:П2/deflection_exact design-loads
  - pniiis:П2/midspan_moment_exact design-loads
pass:
  - pniiis:2.07/rate
  - pniiis:2.08/affected_share
  - pniiis:2.09/category
  - pniiis:3.12/industrial
  - pniiis:5.01/suitability
  - pniiis:5.04/strips_and_rafts design-loads
  - pniiis:5.16/diameter design-loads
  - pniiis:П2/load design-loads
  - pniiis:П2/end_moment as-printed
  - pniiis:П2/end_moment design-loads
  - pniiis:П2/midspan_moment as-printed
  - pniiis:П2/midspan_moment design-loads
  - pniiis:П2/midspan_moment_exact as-printed
  - pniiis:П2/deflection as-printed
numbers:
  pniiis:2.07/rate: {limit: 0.03 1/km2/year}                           # 6 / (4 × 50)
  pniiis:2.08/affected_share: {limit: 0.00022855 %/year}               # π / 4 × 582 m2 / (4e6 m2 × 50)
  pniiis:П2/end_moment as-printed: {actual: 781.7 tf*m}                # 227 + 554.7; printed 785
  pniiis:П2/midspan_moment as-printed: {actual: 1123.6 tf*m}           # 232 + 891.6; printed 1092
  pniiis:П2/midspan_moment_exact as-printed: {actual: 1152.5 tf*m}     # 232 + 920.5
  pniiis:П2/deflection as-printed: {actual: 3.364 cm}                  # printed 3.36
  pniiis:П2/deflection_exact as-printed: {actual: 3.905 cm}
  pniiis:П2/tilt as-printed: {actual: 2.218 mm/m, limit: 2 mm/m}       # (33.64 - 7.02) / 12; printed 1.97
  pniiis:П2/end_moment design-loads: {actual: 932.8 tf*m}              # 273 + 659.8
  pniiis:П2/midspan_moment design-loads: {actual: 1341.8 tf*m}         # 279 + 1062.8
  pniiis:П2/midspan_moment_exact design-loads: {actual: 1376.3 tf*m}   # 279 + 1097.3
