# Fields, formulas and tables for the tests of the language.
id: sandbox
inputs:
  x: {}
  y: {}
  flag: {type: boolean}
  other_flag: {type: boolean}
  series[]: {}
  parts[].size: {}
  parts[].gap: {unit: mm}
  parts[].good: {type: boolean}
  parts[].colour: {choices: [red, green, blue]}
  parts[].marks[]: {}
  parts[].twin: {refers: parts}

formulas:
  half:
    parameters: {a: {min: 0, below: 10}}
    value: a / 2
  share:
    parameters: {a: {}, b: {}}
    let: {total: a + b}
    valid: [{holds: total > 1, otherwise: The total is too small}]
    value: a / total
  positives:
    parameters: {values: {list: true, max: 7}}
    value: '[v for v in values if v > 0]'
  largest_size:
    value: max(p.size for p in parts)
  is_warm:
    parameters: {part: {item: parts}}
    value: part.colour == 'red' or part.twin.colour == 'red'

tables:
  grid:
    arguments: {a: {interpolate: true}, b: {interpolate: true}}
    result: {}
    columns: [0, 2, 4]
    rows:
      - [1, 10, 20, 40]
      - [3, 30, 60, null]
  bands:
    arguments: {a: {}}
    result: {}
    rows: [[x < 1, 10], [1 <= x <= 2, 20], [3 < x, 30]]
  by_colour:
    arguments: {colour: {like: 'parts[].colour'}, a: {}}
    result: {}
    rows:
      - [any, any, 5]
      - [red, x <= 2, 1]
      - [red, x > 2, 2]
  palette:
    arguments: {a: {type: integer}}
    result: {like: 'parts[].colour', list: true}
    rows: [[[0, 1], []], [2, [red, blue]], [3, green]]
