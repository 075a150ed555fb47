outcome: needs_review

pass:
  - sp499:4.2/inspection
  - sp499:5.3.3/cavity_width
  - sp499:5.3.4/diameter С-1
  - sp499:5.3.4/diameter С-2
  - sp499:5.4.1/stability
  - sp499:6.2.3/continuous ФЛ-1
  - sp499:6.2.17/inspected_strengths
  - sp499:7.7/parameters
  - mgsn207:5.13/works
  - mgsn207:5.13/pit_depth Ш-1
  - mgsn207:12.2/preparations
  - mgsn207:12.2/crack_gauges
  - mgsn207:12.3/duration
  - mgsn207:12.6/pressure ФЛ-1
  - mgsn207:12.6/pressure ФЛ-2
  - mgsn207:13.6/amount Прочность бетона уширения

# Worked out from the codes' text, not by running normcheck.
numbers:
  sp499:5.3.3/cavity_width: {limit: 1.6 m}  # (5.1): 1.5 + 0.002 × 50
  # (А.32): D = 2 m (tg 16° + 58 / σz). σz is the cover's weight, buoyant below 7.8 m, plus 10 × 4.2 kPa of seepage
  # at the highest forecast head of the karst water.
  sp499:5.3.4/diameter С-1: {actual: 4 m, limit: 3.582 m}  # m = 3.8 m, σz = 314.2 kPa
  sp499:5.3.4/diameter С-2: {limit: 3.931 m}  # m = 4.2 m, σz = 320.0 kPa
  mgsn207:12.3/duration: {limit: 1.5 year}  # a year after the full load, which comes in six months
  # (12.3): R m k, with m from table 12.1 by p / R, and k from table 12.2 by sR / su.
  mgsn207:12.6/pressure ФЛ-1: {actual: 335 kPa, limit: 467.5 kPa}  # 84 % and 40 %: 290 × 1.3 × 1.24
  mgsn207:12.6/pressure ФЛ-2: {actual: 275 kPa, limit: 425.0 kPa}  # 73 % and 30 %: 280 × 1.15 × 1.32
