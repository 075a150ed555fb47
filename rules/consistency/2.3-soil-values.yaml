# The several values that a project gives for one property of a soil, held against one another.
clauses:
  - clause: '2.3'
    title: {ru: Разные значения одного свойства грунта, en: Different values of one property of a soil}
    checks:
      - id: bearing_values
        title:
          ru: Прочность для расчёта по несущей способности не выше основной расчётной
          en: The strength for bearing capacity is no higher than the main design strength
        for: s in soils
        when: given(s.uls_friction_angle) or given(s.uls_cohesion)
        contests: [s.uls_friction_angle, s.uls_cohesion, s.friction_angle, s.cohesion]
        require: >-
          (not given(s.uls_friction_angle) or s.uls_friction_angle <= greatest_friction(s) + 1 deg) and (not
          given(s.uls_cohesion) or s.uls_cohesion <= greatest_cohesion(s) + 1 kPa)
        note:
          ru: >-
            Значения первой группы берут при большей доверительной вероятности, поэтому они ниже. Допуски в 1° и 1 кПа
            на округление — наши; без основного значения взято наибольшее правдоподобное.
          en: >-
            Values for the first group of limit states are taken at a higher confidence, so they are lower. The 1° and 1
            kPa for rounding are ours; with no main value, the greatest plausible one is taken.

      - id: design_values
        title:
          ru: Расчётная прочность не выше нормативной
          en: The design strength is no higher than the characteristic one
        for: s in soils
        when: given(s.characteristic_friction_angle) or given(s.characteristic_cohesion)
        contests: [s.friction_angle, s.cohesion]
        require: >-
          (not given(s.characteristic_friction_angle) or s.friction_angle <= s.characteristic_friction_angle + 1 deg)
          and (not given(s.characteristic_cohesion) or s.cohesion <= s.characteristic_cohesion + 1 kPa)
        note:
          ru: Допуски в 1° и 1 кПа на округление — наши.
          en: The 1° and 1 kPa for rounding are ours.

      - id: understated
        title:
          ru: Прочность глинистого грунта не занижена там, где она определяет провал
          en: The strength of a clayey soil is not understated where it sets the sinkhole
        for: s in soils
        when: >-
          (given(s.characteristic_friction_angle) or given(s.characteristic_cohesion)) and s.type in ['loam', 'clay']
          and karst_design.method not in ['numerical', 'other']
        contests: [s.friction_angle, s.cohesion]
        require: >-
          (not given(s.characteristic_friction_angle) or s.friction_angle >= s.characteristic_friction_angle / 1.5) and
          (not given(s.characteristic_cohesion) or s.cohesion >= s.characteristic_cohesion / 2.5)
        note:
          ru: >-
            По формулам приложения А СП 499 слабый грунт даёт меньший провал. Границы наши и выше обычных коэффициентов
            надёжности по грунту: 1,5 для угла и 2,5 для сцепления.
          en: >-
            By the formulas of appendix А of SP 499 a weaker soil gives a smaller sinkhole. The bounds are ours, and
            above the usual soil factors: 1.5 for the angle and 2.5 for the cohesion.

      - id: reloading
        title:
          ru: Модуль вторичного нагружения отвечает модулю первичного
          en: The modulus on reloading agrees with that on first loading
        for: s in soils
        when: given(s.reloading_modulus)
        contests: [s.reloading_modulus]
        require: s.reloading_modulus <= 15 * s.modulus
        note:
          ru: >-
            Граница наша: втрое больше отношения, которое СП 22.13330 разрешает принять без испытаний.
          en: >-
            The bound is ours: three times the ratio that SP 22.13330 allows without tests.

      - id: rock_strength
        title:
          ru: Прочность на одноосное сжатие правдоподобна для такой породы
          en: The uniaxial strength is plausible for such a rock
        for: s in soils
        when: given(s.compressive_strength) and s.type != 'rock'
        contests: [s.compressive_strength]
        require: >-
          s.compressive_strength <= (250 MPa if s.type in ['limestone', 'dolomite', 'anhydrite', 'gravel'] else 100 MPa
          if s.type in ['marl', 'gypsum'] else 50 MPa if s.type in ['chalk', 'rock_salt'] else 10 MPa)
        note:
          ru: >-
            Границы наши и широкие: 250 МПа для известняка, доломита, ангидрита и обломков, 100 для мергеля и гипса, 50
            для мела и соли, 10 для прочих грунтов.
          en: >-
            The bounds are ours, and wide: 250 MPa for limestone, dolomite, anhydrite and fragments, 100 for marl and
            gypsum, 50 for chalk and salt, and 10 for other soils.

      - id: cone_modulus
        title:
          ru: Модуль деформации возможен при таком сопротивлении зонду
          en: The modulus is possible with that cone resistance
        for: s in soils
        let:
          qc:
            title:
              ru: сопротивление зонду, указанное или среднее по зондированию
              en: cone resistance, as stated or the mean of the soundings
            symbol: q_c
            value: s.cone_resistance if given(s.cone_resistance) else mean(cone_readings_in(s))
        when: >-
          given(s.modulus) and (given(s.cone_resistance) or given(soundings)) and (mgsn207.soil_is_sand(s) or
          mgsn207.soil_is_clayey(s))
        contests: [s.modulus]
        require: s.modulus <= 2.5 * (3 * qc + 10 MPa if mgsn207.soil_is_sand(s) else 7 * qc + 8 MPa)
        note:
          ru: Взята верхняя огибающая зависимостей приложения Б МГСН 2.07-01 с нашим запасом в 2,5 раза.
          en: The upper envelope of the relations in appendix Б of MGSN 2.07-01, with our factor of 2.5.
