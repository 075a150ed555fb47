examples_of:
  driven_tip_resistance_sand:
    examples:
      - {inputs: {depth: 3, soil: sand_gravelly}, expect: 7500 kPa}
      - {inputs: {depth: 6, soil: sand_coarse}, expect: 7150 kPa}
      - {inputs: {depth: 20, soil: sand_medium}, expect: 4800 kPa}
      - {inputs: {depth: 12.5, soil: sand_fine}, expect: 2750 kPa}
      - {inputs: {depth: 40, soil: sand_silty}, expect: 2400 kPa}
      - {inputs: {depth: 2.9, soil: sand_fine}, expect: out_of_range}
      - {inputs: {depth: 10, soil: gravel}, expect: out_of_range}

  driven_tip_table_clayey:
    examples:
      - {inputs: {depth: 3, IL: 0.1}, expect: 4000 kPa}
      - {inputs: {depth: 6, IL: 0.35}, expect: 2575 kPa, why: (2800 + 2000 + 3300 + 2200) / 4}
      - {inputs: {depth: 41, IL: 0.3}, expect: out_of_range}

  dense_sand_gain:
    examples:
      - {inputs: {soil: sand_coarse, survey: cone}, expect: 2}
      - {inputs: {soil: sand_medium, survey: other}, expect: 1.6}
      - {inputs: {soil: sand_fine, survey: cone}, expect: 2.3}
      - {inputs: {soil: sand_silty, survey: other}, expect: 1.75}
      - {inputs: {soil: sand_gravelly, survey: cone}, expect: 1}

  side_table:
    examples:
      - {inputs: {depth: 1, IL: 0.2}, expect: 35 kPa}
      - {inputs: {depth: 7, IL: 0.45}, expect: 28.75 kPa, why: (31 + 25 + 33 + 26) / 4}
      - {inputs: {depth: 5, IL: 1.1}, expect: out_of_range}

  sand_column:
    examples:
      - {inputs: {soil: sand_coarse}, expect: 0.2}
      - {inputs: {soil: sand_fine}, expect: 0.3}
      - {inputs: {soil: sand_silty}, expect: 0.4}
      - {inputs: {soil: sand_gravelly}, expect: out_of_range}

  driving_side_factor:
    examples:
      - {inputs: {driving: plain}, expect: 1}
      - {inputs: {driving: pilot_full}, expect: 0.5}
      - {inputs: {driving: pilot_5cm}, expect: 0.6}
      - {inputs: {driving: pilot_15cm}, expect: 1}
      - {inputs: {driving: jetted}, expect: 0.9}
      - {inputs: {driving: vibrated}, expect: out_of_range}

  driven_tip_resistance_clayey:
    examples:
      - {inputs: {depth: 10, IL: -0.2}, expect: 10500 kPa}
      - {inputs: {depth: 10, IL: 0.25}, expect: 4250 kPa}
      - {inputs: {depth: 10, IL: 0.61}, expect: out_of_range}

  side_resistance:
    examples:
      - {inputs: {depth: 5, IL: 0}, expect: 56 kPa}
      - {inputs: {depth: 5, IL: 0.35}, expect: 34.5 kPa}
      - {inputs: {depth: 40.5, IL: 0.3}, expect: out_of_range}
