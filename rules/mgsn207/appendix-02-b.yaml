tables:
  preconsolidation_vane_factor:
    source: приложение Б, к формуле (3)
    title: {ru: Коэффициент k для давления переуплотнения, en: Factor k for the preconsolidation pressure}
    arguments:
      Ip: {unit: '%', interpolate: true, title: {ru: число пластичности, en: plasticity index}}
    result: {}
    rows:
      - [10, 6.62]
      - [20, 5.25]
      - [30, 4.30]
    examples:
      - {inputs: {Ip: 15 %}, expect: 5.935, why: (6.62 + 5.25) / 2}
      - {inputs: {Ip: 25 %}, expect: 4.775, why: (5.25 + 4.30) / 2}
      - {inputs: {Ip: 31 %}, expect: out_of_range}

formulas:
  preconsolidation_pressure:
    source: приложение Б, (2), (3)
    title: {ru: Давление переуплотнения, en: Preconsolidation pressure}
    parameters:
      cu: {unit: kPa, min: 0, title: {ru: недренированная прочность по крыльчатке, en: undrained strength by vane}}
      Ip: {unit: '%', above: 0, title: {ru: число пластичности, en: plasticity index}}
    value: preconsolidation_vane_factor(Ip) * cu if 10 % <= Ip <= 30 % else 23.5 * cu / sqrt(Ip / 1 %)
    unit: kPa
    note:
      ru: При Ip = 10 % формула (2) даёт k = 7,43, а таблица — 6,62. При Ip от 10 до 30 % принята таблица с интерполяцией, вне этих пределов — формула (2).
      en: At Ip = 10 % formula (2) gives k = 7.43 and the table 6.62. The table is interpolated for Ip from 10 to 30 %, and (2) is used elsewhere.
    examples:
      - {inputs: {cu: 102 kPa, Ip: 35.6 %}, expect: 401.73811 kPa, why: 23.5 × 102 / √35.6}
      - {inputs: {cu: 127 kPa, Ip: 38.1 %}, expect: 483.51405 kPa}
      - {inputs: {cu: 100 kPa, Ip: 10 %}, expect: 662 kPa}
      - {inputs: {cu: 100 kPa, Ip: 30 %}, expect: 430 kPa}
      - {inputs: {cu: 100 kPa, Ip: 9.61 %}, expect: 758.0645 kPa, why: 2350 / 3.1}
      - {inputs: {cu: 100 kPa, Ip: 30.25 %}, expect: 427.2727 kPa, why: 2350 / 5.5}
      - {inputs: {cu: 100 kPa, Ip: 0 %}, expect: out_of_range}
