outcome: non_compliant

fail:
  - sp24:7.1.11/factor Рм-2
  - sp24:7.1.11/load Рм-1
  - sp24:7.1.12/pile_load Рм-2
  - sp24:7.2.4/capacity Рм-1
  - sp24:8.13/spacing Рм-2

manual:
  - consistency:5.3/pile_load Рм-2
  - consistency:5.4/reliability_factor Рм-2
  - sp24:7.1.11/load Рм-2  # waits for the contradiction in the pile load

pass:
  - sp24:7.2.4/capacity Рм-2

# Worked out from the code's text, not by running normcheck.
numbers:
  sp24:7.2.4/capacity Рм-1: {actual: 710 kN, limit: 439.2 kN}  # in the loam at С-3: 2367 × 0.09 + 1.2 × 188.5
  sp24:7.1.11/load Рм-1: {actual: 500 kN, limit: 313.7 kN}  # 439.2 / 1.4
  sp24:7.1.12/pile_load Рм-2: {actual: 475 kN, limit: 400 kN}
  sp24:8.13/spacing Рм-2: {actual: 0.8 m, limit: 0.9 m}
