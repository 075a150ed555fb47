outcome: non_compliant

fail:
  - mgsn207:4.11/settlement Дом 5
  - mgsn207:11.21/water_level
  - mgsn207:14.4/settlement Дом 5
  - sp22:9.37/settlement Дом 5
  - underground:8.6.5/construction Отключение насосов
  - underground:9.20/buildings Дом 5

pass:
  - sp499:5.3.4/diameter С-2
  - mgsn207:9.3/spacing К-1
  - mgsn207:14.3/radius К-1
  - mgsn207:14.4/settlement Дом 7
  - underground:8.4.4/friction 3
  - underground:8.6.3/resistance Изгиб стены
  - underground:8.6.5/uplift
  - underground:8.6.5/construction Плита и два перекрытия
  - underground:8.6.5/pit_base К-1/каменноугольный
  - underground:8.6.6/heave К-1
  - underground:9.8/test_pits Дом 7
  - underground:9.16/repeated
  - underground:9.20/buildings Дом 7
  - underground:9.20/buildings Школа
  - underground:9.20/utilities В1
  - underground:10.23/pore_pressure
  - underground:10.23/lifelong
  - underground:11.2.15/level К-1
  - underground:11.3.12/loss К-1
  - underground:12.15/pullout Ярус 2
  - underground:12.16/tendon Ярус 2
  - underground:12.19/share
  - underground:12.20/acceptance_load Ярус 2
  - underground:15.12/sinkhole
  - underground:15.13/protection
  - underground:16.3.2/system
  - underground:17.9/installation Дом 5
  - underground:17.10/superstructure Дом 5

# Worked out from the codes' text, not by running normcheck.
numbers:
  mgsn207:14.3/radius К-1: {limit: 59 m}  # an anchored diaphragm wall: 5 × 11.8
  underground:8.4.4/friction 3: {actual: 33 deg, limit: 33.44 deg}  # arctg (tg 36° / 1.1)
  # (8.9): 1.1 × 10 × (11.6 − the water's depth) × 2400, against 0.9 of the weight.
  underground:8.6.5/uplift: {actual: 227040 kN, limit: 243000 kN}  # water at 3 m, 270 MN
  underground:8.6.5/construction Плита и два перекрытия: {actual: 81840 kN, limit: 144000 kN}  # 8.5 m, 160 MN
  underground:8.6.5/construction Отключение насосов: {actual: 211200 kN, limit: 184500 kN}  # 3.6 m, 205 MN
  # 1.1 × 10 × (28 − 10.5), against the lightest column, at С-2: 0.9 × (7.2 × 20.2 + 9.0 × 17.7).
  underground:8.6.5/pit_base К-1/каменноугольный: {actual: 192.5 kPa, limit: 274.27 kPa}
  underground:8.6.6/heave К-1: {actual: 236.25 kPa, limit: 270 kPa}  # 1.35 × 175 against 0.9 × 300
  underground:9.20/buildings Дом 5: {actual: 11.6 mm, limit: 10 mm}  # mark М1, cycle 8
  underground:9.20/buildings Дом 7: {actual: 13.2 mm, limit: 30 mm}  # mark М4, cycle 8
  underground:12.15/pullout Ярус 2: {actual: 560 kN, limit: 600 kN}  # table 12.1, row 3: 1050 / 1.75
  underground:12.16/tendon Ярус 2: {limit: 690 kN}  # 1.15 × 600
  underground:12.20/acceptance_load Ярус 2: {limit: 700 kN}  # 1.25 × 560
  underground:17.9/installation Дом 5: {actual: 9 mm, limit: 10 mm}  # 7 + 2
