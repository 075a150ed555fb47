# What each kind of soil can have. The bounds are ours and wide: they catch a wrong unit or column, not an odd soil.
formulas:
  soil_firmness:
    title:
      ru: Показатель текучести по числу или по названию консистенции
      en: Liquidity index, by its number or the name of the consistency
    symbol: {ru: 'I_L,прин', en: 'I_L,ad'}
    parameters:
      s: {item: soils}
    value: >-
      s.liquidity_index if given(s.liquidity_index) else 0.4 if not given(s.consistency) else -0.1 if s.consistency ==
      'hard' else 0.1 if s.consistency == 'semi_hard' else 0.6 if s.consistency == 'soft' else 0.9 if s.consistency in
      ['very_soft', 'liquid'] else 0.4

tables:
  plausible_unit_weight:
    source: {ru: Наши границы правдоподобия, en: Our own bounds of plausibility}
    title: {ru: Правдоподобный удельный вес, en: Plausible unit weight}
    symbol: {ru: γ_гр, en: γ_lim}
    arguments:
      type: {like: 'soils[].type'}
      bound:
        choices: {least: {ru: наименьшее, en: least}, greatest: {ru: наибольшее, en: greatest}}
        title: {ru: граница интервала, en: bound of the range}
    result: {unit: kN/m3}
    columns: [least, greatest]
    rows:
      - [[sand_gravelly, sand_coarse, sand_medium, sand_fine, sand_silty], 13, 23.5]
      - [gravel, 14, 25]
      - [[sandy_loam, loam, clay], 13, 24]
      - [[fill, topsoil], 9, 25]
      - [mud, 10, 20]
      - [peat, 8, 15]
      - [[limestone, dolomite, chalk, marl, gypsum, anhydrite, rock_salt, rock], 13, 32]

  plausible_friction_angle:
    source: {ru: Наши границы правдоподобия, en: Our own bounds of plausibility}
    title: {ru: Правдоподобный угол внутреннего трения, en: Plausible friction angle}
    symbol: {ru: φ_гр, en: φ_lim}
    arguments:
      type: {like: 'soils[].type'}
      bound:
        choices: {least: {ru: наименьшее, en: least}, greatest: {ru: наибольшее, en: greatest}}
        title: {ru: граница интервала, en: bound of the range}
    result: {unit: deg}
    columns: [least, greatest]
    rows:
      - [[sand_gravelly, sand_coarse, sand_medium, sand_fine, sand_silty], 15, 48]
      - [gravel, 18, 55]
      - [sandy_loam, 4, 40]
      - [loam, 3, 38]
      - [clay, 2, 35]
      - [[fill, topsoil], 2, 45]
      - [[mud, peat], 1.5, 40]
      - [[limestone, dolomite, chalk, marl, gypsum, anhydrite, rock_salt, rock], 8, 60]

  plausible_cohesion:
    source: {ru: Наши границы правдоподобия, en: Our own bounds of plausibility}
    title: {ru: Правдоподобное удельное сцепление, en: Plausible cohesion}
    symbol: {ru: c_гр, en: c_lim}
    arguments:
      type: {like: 'soils[].type'}
      bound:
        choices: {least: {ru: наименьшее, en: least}, greatest: {ru: наибольшее, en: greatest}}
        title: {ru: граница интервала, en: bound of the range}
    result: {unit: kPa}
    columns: [least, greatest]
    rows:
      - [[sand_gravelly, sand_coarse, sand_medium, sand_fine, sand_silty], 0.1, 20]
      - [gravel, 0.1, 60]
      - [sandy_loam, 0.5, 60]
      - [loam, 2, 150]
      - [clay, 3, 400]
      - [[fill, topsoil, mud, peat], 0.2, 80]
      - [[limestone, dolomite, chalk, marl, gypsum, anhydrite, rock_salt, rock], 2, 50000]

  plausible_modulus:
    source: {ru: Наши границы правдоподобия, en: Our own bounds of plausibility}
    title: {ru: Правдоподобный модуль деформации, en: Plausible deformation modulus}
    symbol: {ru: E_гр, en: E_lim}
    arguments:
      type: {like: 'soils[].type'}
      bound:
        choices: {least: {ru: наименьшее, en: least}, greatest: {ru: наибольшее, en: greatest}}
        title: {ru: граница интервала, en: bound of the range}
    result: {unit: MPa}
    columns: [least, greatest]
    rows:
      - [[sand_gravelly, sand_coarse, sand_medium, sand_fine, sand_silty], 2, 120]
      - [gravel, 5, 300]
      - [[sandy_loam, loam], 0.5, 100]
      - [clay, 0.5, 120]
      - [[fill, topsoil], 0.3, 80]
      - [[mud, peat], 0.1, 10]
      - [[limestone, dolomite, chalk, marl, gypsum, anhydrite, rock_salt, rock], 10, 100000]

  plausible_void_ratio:
    source: {ru: Наши границы правдоподобия, en: Our own bounds of plausibility}
    title: {ru: Правдоподобный коэффициент пористости, en: Plausible void ratio}
    symbol: {ru: e_гр, en: e_lim}
    arguments:
      type: {like: 'soils[].type'}
      bound:
        choices: {least: {ru: наименьшее, en: least}, greatest: {ru: наибольшее, en: greatest}}
        title: {ru: граница интервала, en: bound of the range}
    result: {type: number}
    columns: [least, greatest]
    rows:
      - [[sand_gravelly, sand_coarse, sand_medium, sand_fine, sand_silty], 0.3, 1.3]
      - [gravel, 0.15, 1.2]
      - [[sandy_loam, loam], 0.2, 1.8]
      - [clay, 0.25, 3]
      - [[fill, topsoil], 0.2, 4]
      - [mud, 0.6, 8]
      - [peat, 1.5, 15]
      - [[limestone, dolomite, chalk, marl, gypsum, anhydrite, rock_salt, rock], 0.001, 1.5]

  plausible_particle_weight:
    source: {ru: Наши границы правдоподобия, en: Our own bounds of plausibility}
    title: {ru: Правдоподобный удельный вес частиц, en: Plausible unit weight of the solids}
    symbol: {ru: 'γ_s,гр', en: 'γ_s,lim'}
    arguments:
      type: {like: 'soils[].type'}
      bound:
        choices: {least: {ru: наименьшее, en: least}, greatest: {ru: наибольшее, en: greatest}}
        title: {ru: граница интервала, en: bound of the range}
    result: {unit: kN/m3}
    columns: [least, greatest]
    rows:
      - [[gravel, sand_gravelly, sand_coarse, sand_medium, sand_fine, sand_silty], 23, 30]
      - [[sandy_loam, loam, clay], 22, 30]
      - [[fill, topsoil, mud, peat], 12, 35]
      - [[limestone, dolomite, chalk, marl, gypsum, anhydrite, rock_salt, rock], 20, 35]

  plausible_permeability:
    source: {ru: Наши границы правдоподобия, en: Our own bounds of plausibility}
    title: {ru: Правдоподобный коэффициент фильтрации, en: Plausible permeability}
    symbol: {ru: 'k_ф,гр', en: 'k_f,lim'}
    arguments:
      type: {like: 'soils[].type'}
      bound:
        choices: {least: {ru: наименьшее, en: least}, greatest: {ru: наибольшее, en: greatest}}
        title: {ru: граница интервала, en: bound of the range}
    result: {unit: m/day}
    columns: [least, greatest]
    rows:
      - [[gravel, sand_gravelly, sand_coarse], 0.5, 2000]
      - [sand_medium, 0.2, 150]
      - [sand_fine, 0.05, 50]
      - [sand_silty, 0.005, 20]
      - [sandy_loam, 0, 10]
      - [loam, 0, 3]
      - [clay, 0, 0.5]

  plausible_plasticity:
    source: {ru: Наши границы правдоподобия, en: Our own bounds of plausibility}
    title: {ru: Правдоподобное число пластичности, en: Plausible plasticity index}
    symbol: {ru: 'I_p,гр', en: 'I_p,lim'}
    arguments:
      type: {like: 'soils[].type'}
      bound:
        choices: {least: {ru: наименьшее, en: least}, greatest: {ru: наибольшее, en: greatest}}
        title: {ru: граница интервала, en: bound of the range}
    result: {unit: '%'}
    columns: [least, greatest]
    rows:
      - [sandy_loam, 0.8, 8]
      - [loam, 6, 18]
      - [clay, 16, 100]
      - [[sand_gravelly, sand_coarse, sand_medium, sand_fine, sand_silty], 0, 3]

  greatest_cone_resistance:
    source: {ru: Наши границы правдоподобия, en: Our own bounds of plausibility}
    title: {ru: Наибольшее правдоподобное сопротивление под конусом, en: Greatest plausible cone resistance}
    symbol: 'q_c,max'
    arguments:
      type: {like: 'soils[].type'}
    result: {unit: MPa}
    rows:
      - [[sand_gravelly, sand_coarse, sand_medium, sand_fine, sand_silty], 60]
      - [sandy_loam, 25]
      - [[loam, clay], 15]
      - [[mud, peat], 3]
      - [any, 100]

clauses:
  - clause: '2.1'
    title:
      ru: Характеристики грунта правдоподобны для его вида
      en: Soil properties are plausible for the kind of soil
    checks:
      - id: unit_weight
        title: {ru: Удельный вес правдоподобен для этого грунта, en: The unit weight is plausible for this soil}
        for: s in soils
        when: given(s.unit_weight)
        contests: [s.unit_weight]
        require: plausible_unit_weight(s.type, 'least') <= s.unit_weight <= plausible_unit_weight(s.type, 'greatest')
        note:
          ru: Границы наши. Меньший вес похож на вес во взвешенном состоянии, а взвешивание правила учитывают сами.
          en: >-
            The bounds are ours. A lower weight looks like the submerged one, and the rules allow for buoyancy
            themselves.

      - id: friction_angle
        title:
          ru: Угол внутреннего трения правдоподобен для этого грунта
          en: The friction angle is plausible for this soil
        for: s in soils
        when: >-
          given(s.friction_angle) and (s.friction_angle > 0 or s.type not in ['sandy_loam', 'loam', 'clay', 'mud',
          'peat', 'fill', 'topsoil'])
        contests: [s.friction_angle]
        require: >-
          plausible_friction_angle(s.type, 'least') <= s.friction_angle <= plausible_friction_angle(s.type, 'greatest')
        note:
          ru: >-
            Границы наши и ловят радианы, тангенс вместо угла и переставленные c и φ. Ноль допустим у глинистых и
            органических грунтов: так считают без дренирования, — и у насыпи и почвы, прочность которых не учитывают.
          en: >-
            The bounds are ours, and catch radians, a tangent typed for the angle, and c swapped with φ. Clayey and
            organic soils may have zero, as in an undrained analysis, and so may fill and topsoil, whose strength is
            often ignored.

      - id: cohesion
        title: {ru: Удельное сцепление правдоподобно для этого грунта, en: The cohesion is plausible for this soil}
        for: s in soils
        let:
          cohesive:
            title: {ru: грунт является суглинком или глиной, en: the soil is a loam or a clay}
            value: s.type in ['loam', 'clay']
          IL:
            title:
              ru: показатель текучести, указанный или принятый по консистенции
              en: liquidity index, stated or taken from the consistency
            symbol: {ru: 'I_L,прин', en: 'I_L,ad'}
            value: soil_firmness(s)
          least:
            title: {ru: наименьшее правдоподобное сцепление, en: least plausible cohesion}
            symbol: c_min
            value: >-
              plausible_cohesion(s.type, 'least') * (1 if not cohesive or IL > 0.25 else 3 if s.type == 'loam' else 4)
          greatest:
            title: {ru: наибольшее правдоподобное сцепление, en: greatest plausible cohesion}
            symbol: c_max
            value: plausible_cohesion(s.type, 'greatest') / (3 if cohesive and IL > 0.5 else 1)
        when: given(s.cohesion) and (s.cohesion > 0 or cohesive)
        contests: [s.cohesion]
        require: least <= s.cohesion <= greatest
        note:
          ru: >-
            Границы наши и ловят МПа, кгс/см² и тс/м² вместо кПа. У твёрдых и полутвёрдых глин нижняя граница выше в 4
            раза, у таких же суглинков — в 3 (лёссовые испытывают замоченными). У мягкопластичных и более слабых глин и
            суглинков верхняя ниже в 3 раза. Ноль допустим у всех прочих грунтов.
          en: >-
            The bounds are ours, and catch MPa, kgf/cm2 and tf/m2 typed for kPa. The lower one is 4 times higher for
            hard and semi-hard clay, and 3 times for such loam (loess is tested soaked). The upper one is 3 times lower
            for soft and weaker clay and loam. All other soils may have zero.

      - id: modulus
        title:
          ru: Модуль деформации правдоподобен для этого грунта
          en: The deformation modulus is plausible for this soil
        for: s in soils
        let:
          IL:
            title:
              ru: показатель текучести, указанный или принятый по консистенции
              en: liquidity index, stated or taken from the consistency
            symbol: {ru: 'I_L,прин', en: 'I_L,ad'}
            value: soil_firmness(s)
          state:
            title:
              ru: поправка верхней границы на состояние грунта
              en: factor on the upper bound for the state of the soil
            symbol: k
            value: >-
              1 if s.type in ['mud', 'peat'] else 1 / 3 if IL > 0.5 or given(s.density) and s.density == 'loose' else 2
              if IL < 0 else 1
        when: given(s.modulus)
        contests: [s.modulus]
        require: plausible_modulus(s.type, 'least') <= s.modulus <= plausible_modulus(s.type, 'greatest') * state
        note:
          ru: >-
            Границы наши и ловят кгс/см² и кПа вместо МПа. У рыхлых песков, мягкопластичных и более слабых грунтов
            верхняя граница ниже в 3 раза, у твёрдых выше вдвое. У ила и торфа она от состояния не зависит.
          en: >-
            The bounds are ours, and catch kgf/cm2 and kPa typed for MPa. The upper one is 3 times lower for loose sands
            and for soft and weaker soils, and twice as high for hard ones. That of mud and peat is fixed.

      - id: void_ratio
        title:
          ru: Коэффициент пористости правдоподобен для этого грунта
          en: The void ratio is plausible for this soil
        for: s in soils
        when: given(s.void_ratio)
        contests: [s.void_ratio]
        require: plausible_void_ratio(s.type, 'least') <= s.void_ratio <= plausible_void_ratio(s.type, 'greatest')
        note: {ru: Границы наши., en: The bounds are ours.}

      - id: particle_weight
        title:
          ru: Удельный вес частиц правдоподобен для этого грунта
          en: The unit weight of the solids is plausible for this soil
        for: s in soils
        when: given(s.particle_unit_weight)
        contests: [s.particle_unit_weight]
        require: >-
          plausible_particle_weight(s.type, 'least') <= s.particle_unit_weight <= plausible_particle_weight(s.type,
          'greatest')
        note:
          ru: Границы наши и ловят удельный вес самого грунта, введённый вместо веса частиц.
          en: The bounds are ours, and catch the bulk weight typed for that of the solids.

      - id: permeability
        title:
          ru: Коэффициент фильтрации правдоподобен для этого грунта
          en: The permeability is plausible for this soil
        for: s in soils
        when: given(s.permeability)
        contests: [s.permeability]
        require: plausible_permeability(s.type, 'least') <= s.permeability <= plausible_permeability(s.type, 'greatest')
        note:
          ru: Границы наши и ловят м/с и см/с вместо м/сут. Насыпные, органические и скальные грунты не сверяются.
          en: >-
            The bounds are ours, and catch m/s and cm/s typed for m/day. Fill, organic soils and rock are not compared.

      - id: plasticity
        title: {ru: Число пластичности отвечает виду грунта, en: The plasticity index suits the kind of soil}
        for: s in soils
        when: given(s.plasticity_index)
        contests: [s.plasticity_index]
        require: plausible_plasticity(s.type, 'least') <= s.plasticity_index <= plausible_plasticity(s.type, 'greatest')
        note:
          ru: >-
            Супесь, суглинок и глину различают по числу пластичности. Границы наши, с перекрытием в 2 %; они ловят и
            доли единицы вместо процентов.
          en: >-
            Sandy loam, loam and clay are told apart by this index. The bounds are ours and overlap by 2 %; they also
            catch a fraction typed for a percentage.

      - id: characteristic
        title:
          ru: Нормативные c и φ правдоподобны для этого грунта
          en: The characteristic c and φ are plausible for this soil
        for: s in soils
        when: given(s.characteristic_cohesion) or given(s.characteristic_friction_angle)
        contests: [s.characteristic_cohesion, s.characteristic_friction_angle]
        require: >-
          (s.characteristic_cohesion <= 1.5 * plausible_cohesion(s.type, 'greatest') if given(s.characteristic_cohesion)
          else true) and (s.characteristic_friction_angle <= plausible_friction_angle(s.type, 'greatest') + 2 deg if
          given(s.characteristic_friction_angle) else true)
        note:
          ru: >-
            Завышенное нормативное значение оправдывает любое расчётное. Границы наши: в 1,5 раза выше расчётных для c и
            на 2° для φ.
          en: >-
            An inflated characteristic value justifies any design one. The bounds are ours: 1.5 times those of the
            design c, and 2° above those of φ.

      - id: poisson
        title:
          ru: Коэффициент Пуассона правдоподобен для нескального грунта
          en: Poisson's ratio is plausible for a soil
        for: s in soils
        let:
          kind:
            title: {ru: группа грунта по связности, en: group of the soil by cohesion}
            value: sp499.cover_soil_kind(s.type)
        when: given(s.poisson_ratio) and kind != 'rock'
        contests: [s.poisson_ratio]
        require: 0.1 <= s.poisson_ratio <= (0.42 if kind == 'granular' else 0.5)
        note:
          ru: Границы наши. Значение около 0,5 уменьшает осадку и бывает только у глинистых грунтов без дренирования.
          en: The bounds are ours. A value near 0.5 lessens the settlement, and only undrained clayey soils have it.
