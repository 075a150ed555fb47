# Control of the quality of the works.
inputs:
  quality_control: {type: object, title: {ru: Контроль качества работ, en: Quality control}}
  quality_control.methods[]:
    title: {ru: Неразрушающие методы в схемах операционного контроля, en: Non-destructive methods in the control of the works}
    choices:
      ultrasonic: ультразвуковой
      seismic: сейсмический (сейсмоакустический)
      radioisotope: радиоизотопный
      electromagnetic: электромагнитный
      thermal: теплофизический
      other: иной неразрушающий

  quality_control.tests[]: {type: object, evidence: true, title: {ru: Виды выборочного операционного контроля, en: Kinds of sample test during the works}, each: {ru: вид контроля, en: test}, over: {ru: по видам контроля, en: over the kinds of test}}
  quality_control.tests[].count:
    symbol: {ru: n_пр, en: n_d}
    adjust: up
    type: integer
    min: 0
    max: 1000000
    title: {ru: Число испытаний или измерений по проекту, en: Tests in the design}
  quality_control.tests[].standard_count:
    symbol: {ru: n_н, en: n_s}
    type: integer
    min: 1
    max: 1000000
    title: {ru: Число испытаний или измерений по нормам производства работ, en: Tests that the code for the works asks for}

  foundations[].massive:
    type: boolean
    title: {ru: Массивная конструкция, en: Mass concrete}
    if_true: {ru: Конструкция является массивной, en: The member is of mass concrete}
    if_false: {ru: Конструкция не является массивной, en: The member is not of mass concrete}
  quality_control.mass_concrete: {type: object, title: {ru: Контроль каждой из массивных монолитных конструкций, en: Control of every mass concrete member}}
  quality_control.mass_concrete.fixtures[]:
    title: {ru: Устройства для контроля в теле конструкции, en: Provisions for testing within the member}
    choices: {embedded_parts: закладные детали, tubes: обсадные трубы, holes: скважины}
  quality_control.mass_concrete.properties[]:
    title: {ru: 'Показатели, контролируемые неразрушающими методами', en: Properties tested by non-destructive methods}
    choices:
      mix_density: {ru: плотность бетонной смеси, en: density of the fresh concrete}
      density: {ru: плотность бетона, en: density of the concrete}
      strength: {ru: прочность бетона, en: strength of the concrete}
  quality_control.mass_concrete.methods[]: {like: 'quality_control.methods[]', title: {ru: Методы контроля массивного бетона, en: Methods of testing the mass concrete}}

  foundations[].piles.access_tubes:
    title: {ru: Трубы для контроля сплошности в каркасах свай, en: Access tubes in the piles' cages}
    choices: {plugged: {ru: заглушённые снизу, en: plugged at the bottom}, open: {ru: открытые снизу, en: open at the bottom}, none: не предусмотрены}
  foundations[].piles.integrity_methods[]: {like: 'quality_control.methods[]', title: {ru: Методы контроля сплошности свай, en: Methods of testing the piles' integrity}}
