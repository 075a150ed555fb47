topics:
  piles:
    title: {ru: Расчёт несущей способности свай, en: Bearing capacity of piles}
    purpose:
      ru: >-
        Несущая способность сваи по грунту на сжатие определяется по разрезу каждой скважины. Выдёргивание, прочность
        ствола, осадка и карстовый провал в этот расчёт не входят.
      en: >-
        A pile's capacity in compression is found from the section of each borehole. Uplift, the strength of the shaft,
        settlement and sinkholes are no part of this calculation.
    for: f in foundations
    applies:
      - holds: piled(f)
        otherwise: {ru: Фундамент не свайный, en: This is not a pile foundation}
    presumes:
      structure.kind: building
      foundations[].piles.capacity_method: calculation
    calculations:
      capacity:
        title: {ru: Несущая способность сваи, en: Bearing capacity of a pile}
        symbol: F_d
        reference: пп. 7.2.1, 7.2.4, 7.2.10
        about:
          ru: >-
            У висячей сваи сопротивление под нижним концом складывается с трением по слоям толщиной до 2 м, по формуле
            (7.9) или (7.13). У сваи-стойки учитывается только сопротивление под нижним концом.
          en: >-
            For a friction pile, the resistance under the tip is added to the friction of layers up to 2 m thick, by
            (7.9) or (7.13). For an end-bearing pile only the tip counts.
        limits:
          ru: >-
            Сваи забивные, вдавливаемые или буронабивные, длиной до 40 м, без уширения и отрицательного трения.
            Несущую способность свай-стоек в сооружениях КС-2 и КС-3 принимают по испытаниям (п. 7.2.3).
          en: >-
            Driven, jacked or bored piles up to 40 m long, with no enlarged base and no downdrag. In classes KS-2 and
            KS-3 the capacity of end-bearing piles is taken from tests (7.2.3).
        across: b in boreholes
        governs: least
        cautions:
          - holds: not known_weak(tip_soil(f, b))
            otherwise:
              ru: Под концом сваи слабый грунт; несущую способность определяют статическими испытаниями (пп. 7.2.5, 7.2.14)
              en: The tip is in weak soil, so the capacity must come from static tests (7.2.5, 7.2.14)
          - holds: not settles_under_fill(f, b)
            otherwise:
              ru: Слабый грунт вдоль сваи пригружен насыпью; возможно отрицательное трение, которое здесь не учтено
              en: Weak soil along the pile lies under fill, which may cause downdrag that is not allowed for here
        columns:
          - title: {ru: Грунт под нижним концом, en: Soil under the tip}
            value: tip_soil(f, b)
          - title: {ru: Заглубление в него, en: Embedment in it}
            symbol: l_d
            value: embedment(f, b)
        value: capacity_at(f, b)
        stands_for: foundations[].piles.capacity
      allowed:
        title: {ru: Допускаемая нагрузка на сваю, en: Allowed load on a pile}
        symbol: {ru: N_доп, en: N_allow}
        reference: п. 7.1.11
        about:
          ru: Наименьшая по скважинам несущая способность делится на коэффициент надёжности по грунту.
          en: The least capacity over the boreholes is divided by the reliability factor of the ground.
        optional: true
        when: calculated(f)
        let:
          F_d:
            title: {ru: Наименьшая несущая способность сваи, en: Least capacity of a pile}
            value: min(capacity_at(f, b) for b in boreholes)
        value: allowed_pile_load(F_d, reliability_factor(f))
      load:
        title: {ru: Нагрузка на наиболее нагруженную сваю, en: Load on the most loaded pile}
        symbol: N
        reference: п. 7.1.12
        limits: {ru: "Ростверк жёсткий, сваи вертикальны и одинаковы.", en: "The cap is rigid, and the piles vertical and alike."}
        when: f.type == 'piles' and given(f.load) and given(f.piles.count)
        value: rigid_cap_load(f)
        stands_for: foundations[].piles.load
    checks:
      - {check: 7.2.1/capacity, when: given(f.piles.capacity)}
      - {check: 7.2.4/capacity, when: given(f.piles.capacity)}
      - {check: 7.2.10/capacity, when: given(f.piles.capacity)}
      - {check: 7.1.11/factor, when: given(f.piles.reliability_factor)}
      - {check: 7.1.12/pile_load, when: given(f.piles.load) and given(f.load)}
      - {check: 7.1.11/load, when: given(f.piles.load) or f.type == 'piles' and given(f.load) and given(f.piles.count)}
    optional:
      - foundations[].piles.capacity
      - foundations[].piles.capacity_method
      - foundations[].piles.reliability_factor
      - foundations[].piles.load
      - foundations[].piles.base_diameter
      - foundations[].load
      - structure.kind
      - site.elevation
      - boreholes[].elevation
      - boreholes[].water_depth
