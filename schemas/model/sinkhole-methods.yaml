# What the calculation of a sinkhole's diameter needs, by a formula or by a numerical model.
inputs:
  documents[]:
    choices:
      karst_analysis: {ru: раздел отчёта об изысканиях с анализом карстовых деформаций, en: survey report's section on karst deformations}

  site.aquifers[].in_karst:
    type: boolean
    title: {ru: Горизонт в карстующихся породах (трещинно-карстовый), en: The aquifer is in the karstic rock}
    if_true: {ru: Горизонт приурочен к карстующимся породам, en: The aquifer is in the karstic rock}
    if_false: {ru: Горизонт не приурочен к карстующимся породам, en: The aquifer is not in the karstic rock}
  site.karst.linear_cavities:
    type: boolean
    title: {ru: Полости или трещины имеют линейную форму, en: The cavities or fissures are linear}
    if_false: {ru: Полости и трещины не имеют линейной формы, en: The cavities and fissures are not linear}
  site.karst.broken_roof:
    type: boolean
    title: {ru: Кровля карстующихся пород разрушена до несвязного материала, en: The top of the karstic rock is broken into loose debris}
    if_false:
      ru: Кровля карстующихся пород не разрушена до несвязного материала
      en: The top of the karstic rock is not broken into loose debris
  boreholes[].cover_cavity_depth:
    symbol: {ru: z_пол, en: z_cav}
    unit: m
    above: 0
    max: 500
    at_most: 'boreholes[].depth'
    title: {ru: 'Глубина кровли полости, вскрытой в покрывающей толще', en: Depth to a cavity found in the cover}

  karst_design.arch_pressure:
    symbol: {ru: σ_св, en: σ_a}
    unit: kPa
    min: 0
    max: 5000
    title: {ru: 'Давление песков на блок связных грунтов, если свод не параболический', en: 'Pressure of the sand on the clay block, if the arch is not parabolic'}

  karst_design.model: {type: object, title: {ru: Численная модель провала, en: Numerical model of the sinkhole}}
  karst_design.model.geometry:
    title: {ru: Постановка задачи, en: Geometry of the model}
    choices: {axisymmetric: осесимметричная, plane: плоская, three_dimensional: трёхмерная}
  karst_design.model.soil_model:
    title: {ru: Модель грунта, en: Soil model}
    choices:
      linear_elastic: линейно-упругая
      mohr_coulomb: {ru: Мора — Кулона, en: Mohr-Coulomb}
      hardening_soil: упрочняющегося грунта
      other_nonlinear: иная нелинейная
  karst_design.model.depth:
    symbol: {ru: H_м, en: H_m}
    adjust: up
    unit: m
    above: 0
    max: 1000
    title: {ru: Глубина нижней границы модели, en: Depth of the model's lower boundary}
  karst_design.model.sides:
    title: {ru: Закрепление боковых границ модели, en: Restraint of the model's sides}
    choices: &restraints
      free: свободная
      horizontal: {ru: закреплена по горизонтали, en: fixed horizontally}
      vertical: {ru: закреплена по вертикали, en: fixed vertically}
      fixed: {ru: закреплена полностью, en: fully fixed}
  karst_design.model.base: {choices: *restraints, title: {ru: Закрепление нижней границы модели, en: Restraint of the model's base}}
  karst_design.model.surface: {choices: *restraints, title: {ru: Закрепление верхней границы модели, en: Restraint of the model's surface}}
  karst_design.model.cavity_width:
    symbol: {ru: B_м, en: B_m}
    adjust: up
    unit: m
    above: 0
    max: 200
    title: {ru: Наибольшая ширина полости в модели, en: Greatest width of the cavity in the model}
  karst_design.model.cavity_positions[]:
    title: {ru: Рассмотренные положения полости, en: Cavity positions modelled}
    choices:
      under_cover: {ru: под подошвой покрывающей толщи, en: right under the cover}
      under_broken_zone: {ru: в основании зоны разрушенных пород, en: at the base of the broken rock}
      within_rock: в глубине карстующихся пород
  karst_design.model.stages[]:
    title: {ru: Этапы численного расчёта, en: Stages of the numerical analysis}
    choices:
      initial_stress: начальное напряжённое состояние
      structure: сооружение и его нагрузки
      cavity: образование полости
      strength_reduction: снижение прочности
  karst_design.model.arch_height:
    symbol: {ru: 'H_св,м', en: 'H_a,m'}
    unit: m
    min: 0
    max: 300
    title: {ru: Высота свода обрушения в модели, en: Height of the collapse arch in the model}
  karst_design.model.runaway:
    type: boolean
    title: {ru: Перемещения растут при неизменном ΣMstage, en: Displacements grow at a constant ΣMstage}
    if_true:
      ru: Перемещения растут при неизменной доле приложенной нагрузки
      en: Displacements grow at a constant share of the load
    if_false:
      ru: Перемещения не растут при неизменной доле приложенной нагрузки
      en: Displacements do not grow at a constant share of the load
  karst_design.model.critical_cavity:
    symbol: {ru: B_кр, en: B_cr}
    unit: m
    above: 0
    max: 200
    title: {ru: Критическая ширина полости по модели, en: Critical width of the cavity by the model}
  karst_design.model.critical_stability:
    symbol: {ru: K_кр, en: K_cr}
    above: 0
    max: 100
    title: {ru: Коэффициент запаса устойчивости при критической полости, en: Safety factor at the critical cavity}
  karst_design.model.outcome:
    title: {ru: Характер деформации по модели, en: Kind of deformation by the model}
    choices: {sinkhole: провал, subsidence: оседание без провала, undetermined: не установлен}
  karst_design.model.diameter:
    symbol: {ru: D_м, en: D_m}
    unit: m
    above: 0
    max: 300
    title: {ru: Диаметр провала или мульды оседания по модели, en: Diameter of the sinkhole or trough by the model}
