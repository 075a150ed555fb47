# A strip foundation as a beam that spans a sinkhole.
inputs:
  foundations[].beam: {type: object, title: {ru: Лента как балка над провалом, en: The strip as a beam over a sinkhole}}
  foundations[].beam.stiffness:
    symbol: EI
    adjust: up
    unit: kN*m2
    min: 1000
    max: 1e10
    title: {ru: Изгибная жёсткость ленты EI, en: Bending stiffness EI of the strip}
  foundations[].beam.subgrade_modulus:
    symbol: k_0
    unit: kN/m3
    min: 200
    max: 2e6
    title: {ru: Коэффициент постели, en: Modulus of subgrade reaction}
    hint: {ru: Число без единицы читается в кН/м³; 1 кгс/см³ — это 9807 кН/м³., en: A bare number is read in kN/m3; 1 kgf/cm3 is 9807 kN/m3.}
  foundations[].beam.column_spacing:
    symbol: {ru: l_к, en: l_c}
    unit: m
    min: 1
    max: 60
    title: {ru: Шаг колонн вдоль ленты, en: Spacing of the columns along the strip}
  foundations[].beam.line_load:
    symbol: q
    unit: kN/m
    above: 0
    max: 10000
    title: {ru: Расчётная погонная нагрузка с весом ленты, en: Design load per metre with the strip's own weight}
  foundations[].beam.service_line_load:
    symbol: {ru: q^н, en: q^n}
    unit: kN/m
    above: 0
    max: 10000
    title: {ru: Нормативная погонная нагрузка с весом ленты, en: Characteristic load per metre with the strip's own weight}
  foundations[].beam.service_column_load:
    symbol: {ru: N_k^н, en: N_k^n}
    unit: kN
    min: 0
    max: 200000
    title: {ru: 'Нормативная нагрузка от колонны (0, если колонн нет)', en: Characteristic load from a column (0 if there are none)}
  foundations[].beam.initial_end_moment:
    symbol: M_A^0
    unit: kN*m
    min: 0
    max: 1e6
    title: {ru: 'Момент без провала на конце изогнутого участка, по модулю', en: Size of the moment with no sinkhole at the end of the bent length}
  foundations[].beam.initial_midspan_moment:
    symbol: M_C^0
    unit: kN*m
    min: 0
    max: 1e6
    title: {ru: 'Момент без провала в середине пролёта, по модулю', en: Size of the moment with no sinkhole at mid-span}
  foundations[].beam.hogging_capacity:
    symbol: {ru: 'M_u,в', en: 'M_u,t'}
    adjust: up
    unit: kN*m
    above: 0
    max: 1e7
    title: {ru: Предельный момент при растянутой верхней грани, en: Moment capacity with the top in tension}
  foundations[].beam.sagging_capacity:
    symbol: {ru: 'M_u,н', en: 'M_u,b'}
    adjust: up
    unit: kN*m
    above: 0
    max: 1e7
    title: {ru: Предельный момент при растянутой нижней грани, en: Moment capacity with the bottom in tension}
  foundations[].beam.deflection_limit:
    symbol: y_u
    unit: mm
    min: 1
    max: 1000
    title: {ru: Предельный дополнительный прогиб над провалом, en: Limit of the added deflection over the sinkhole}
  foundations[].beam.tilt_limit:
    symbol: (Δs/L)_u
    unit: mm/m
    min: 0.1
    max: 20
    title: {ru: Предельная относительная разность осадок смежных колонн, en: Limit of the tilt between adjacent columns}
    hint: {ru: 'Число без единицы читается в мм/м: 0,002 — это 2 мм/м.', en: 'A bare number is read in mm/m: 0.002 is 2 mm/m.'}
