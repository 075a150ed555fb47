outcome: needs_review

pass:
  - sp24:7.1.11/factor Рм-1
  - sp24:7.1.11/load Рм-1
  - sp24:7.1.11/load Рм-2
  - sp24:7.1.12/pile_load Рм-1
  - sp24:7.1.12/pile_load Рм-2
  - sp24:7.2.4/capacity Рм-1
  - sp24:8.13/spacing Рм-2
  - sp24:8.14/embedment Рм-1
  - consistency:11.1/capacity Рм-1

# Worked out from the code's text, not by running normcheck.
numbers:
  # С-3 governs. Its mouth is 0.5 m below the design ground, so the tables' depth of the tip is 11.5 m.
  sp24:7.2.4/capacity Рм-1: {limit: 739.9 kN}  # (7.9): 4120 × 0.09 + 1.2 × 307.6
  sp24:7.1.11/load Рм-1: {actual: 500 kN, limit: 507.1 kN}  # 475 + 25, against 710 / 1.4
  sp24:7.1.12/pile_load Рм-1: {actual: 475 kN}  # (7.3): 400 + 90 × 0.6 / 2.16 + 240 × 1.2 / 5.76
  sp24:7.1.12/pile_load Рм-2: {actual: 475 kN}  # 375 + 200 × 0.5 / 1
  sp24:8.14/embedment Рм-1: {actual: 1.6 m, limit: 1 m}  # 12 − 0.5 − 9.9
