# Piles that the tables do not cover or whose capacity is left out, and the moduli and settlements stated for piles.
formulas:
  utmost_pile_capacity:
    title:
      ru: Несущая способность, выше которой не поднимется никакая свая таких размеров
      en: Capacity that no pile of that size can exceed
    symbol: 'F_d,max'
    parameters:
      f: {item: foundations}
      b: {item: boreholes}
    value: >-
      (3 if tabulated_pile(f) else 4) * most_pile_capacity(f, b) + (10 MPa * f.piles.blade_diameter^2 if f.piles.type ==
      'screw' else 0 kN)
    unit: kN

  block_side:
    title: {ru: Сторона условного фундамента, en: Side of the equivalent block}
    symbol: {ru: b_усл, en: b_blk}
    parameters:
      f: {item: foundations}
      longer: {type: boolean, title: {ru: большая сторона, en: the longer side}}
    value: >-
      (plan_side(f, longer) + f.piles.diameter if given(f.piles.layout) else f.length if longer else f.width) +
      f.piles.length / 3
    unit: m

  block_compression:
    title: {ru: Сжатие грунтов под условным фундаментом, en: Compression of the soils under the equivalent block}
    symbol: {ru: s_усл, en: s_blk}
    parameters:
      b: {item: boreholes}
      N: {unit: kN, title: {ru: нагрузка, en: load}}
      B: {unit: m, title: {ru: ширина условного фундамента, en: width of the equivalent block}}
      L: {unit: m, title: {ru: длина условного фундамента, en: length of the equivalent block}}
      tip: {symbol: {ru: z_св, en: z_p}, unit: m, title: {ru: глубина нижних концов свай, en: depth of the pile tips}}
      floating: {type: boolean, title: {ru: сваи висячие, en: the piles are friction piles}}
    value: >-
      sum(N * s.thickness / ((s.soil.modulus if given(s.soil.modulus) else 100 MPa) * (B + z) * (L + z + s.thickness))
      for s in sp499.layers_between(b, tip, min(tip + min(B, 10 m), logged_to(b))) if (s.soil.modulus <= 100 MPa if
      given(s.soil.modulus) else floating and given(s.soil.type) and (sp24.sandy(s.soil) or sp24.clayey(s.soil))) for z
      in [sp499.design_depth(b, s.top) - tip])
    unit: mm

clauses:
  - clause: '11.4'
    title: {ru: Прочие границы для свай, en: Other bounds on piles}
    checks:
      - id: load
        title:
          ru: Грунты в скважинах выдерживают нагрузку на сваю, для которой не указана несущая способность
          en: The soils in the boreholes bear the load on a pile for which no capacity is stated
        for: f in foundations
        let:
          logs:
            title: {ru: 'скважины, пройденные ниже свай', en: boreholes that pass the tips}
            value: boreholes_logged_below(tip_reached(f))
          N:
            title:
              ru: наибольшая из указанных и допускаемых нагрузок на сваю
              en: greatest of the stated and allowed loads on a pile
            symbol: N_max
            value: >-
              max([f.piles.load if given(f.piles.load) else load_on_mean_pile(f)] + ([f.piles.special_allowed_load] if
              given(f.piles.special_allowed_load) else []))
        when: sp499.piled(f) and not given(f.piles.capacity) and count(logs) > 0
        contests: [f.piles.load, f.piles.special_allowed_load, f.load]
        covered_by: [mgsn207, sp24]
        require: N <= max(utmost_pile_capacity(f, b) for b in logs) / 1.2
        note:
          ru: >-
            Несущая способность оценена сверху по таблицам СП 24.13330 для лучшей скважины. Запас наш: втрое для
            забивных, вдавливаемых и буровых свай до 40 м, вчетверо для прочих. Результат разделён на наименьший
            коэффициент надёжности, 1,2.
          en: >-
            The capacity is an upper estimate from the tables of SP 24.13330 for the best borehole. The factor is ours:
            three for driven, jacked and bored piles down to 40 m, and four for the rest. The result is divided by the
            least reliability factor, 1.2.

      - id: other_capacity
        title:
          ru: Несущая способность сваи вне таблиц возможна в грунтах скважин
          en: The capacity of a pile outside the tables is possible in the soils of the boreholes
        for: f in foundations
        when: given(f.piles.capacity) and sp499.piled(f) and not tabulated_pile(f)
        contests: [f.piles.capacity]
        require: f.piles.capacity <= max(utmost_pile_capacity(f, b) for b in boreholes_logged_below(tip_reached(f)))
        note:
          ru: >-
            Границы наши: вчетверо больше верхней табличной оценки для сваи тех же размеров в лучшей скважине, а у
            винтовой — ещё 10 МПа на квадрат диаметра лопасти.
          en: >-
            The bounds are ours: four times the upper estimate from the tables for a pile of that size in the best
            borehole, and for a screw pile 10 MPa more on the square of its blade.

      - id: base
        title:
          ru: Уширение сваи возможно при её стволе и шаге
          en: The enlarged base is possible with that shaft and spacing
        for: f in foundations
        when: given(f.piles.base_diameter)
        contests: [f.piles.base_diameter]
        require: >-
          f.piles.base_diameter <= 4.5 * f.piles.diameter and (not given(f.piles.spacing) or f.piles.base_diameter <=
          f.piles.spacing)
        note:
          ru: Уширения соседних свай не могут пересекаться. Граница в 4,5 диаметра ствола — наша.
          en: The bases of adjacent piles cannot overlap. The bound of 4.5 shafts is ours.

      - id: tip_modulus
        title:
          ru: Модуль для расчёта осадки сваи отвечает грунту под её концом
          en: The modulus for the settlement of a pile agrees with the soil at its tip
        for: f in foundations
        when: given(f.piles.tip_modulus)
        contests: [f.piles.tip_modulus]
        require: f.piles.tip_modulus <= 6 * f.piles.tip_soil.modulus
        note:
          ru: Испытания свай дают модуль в несколько раз выше, чем изыскания. Шестикратная граница — наша.
          en: Pile tests give a modulus several times that of the survey. The factor of six is ours.

      - id: settlement
        title:
          ru: Осадка свайного фундамента отвечает грунтам под сваями
          en: The settlement of a piled foundation agrees with the soils under the piles
        for: f in foundations
        let:
          B:
            title: {ru: ширина условного фундамента, en: width of the equivalent block}
            symbol: {ru: b_усл, en: b_blk}
            value: block_side(f, false)
          L:
            title: {ru: длина условного фундамента, en: length of the equivalent block}
            symbol: {ru: l_усл, en: l_blk}
            value: block_side(f, true)
          tip:
            title: {ru: глубина нижних концов свай, en: depth of the tips}
            symbol: {ru: z_св, en: z_p}
            value: tip_reached(f)
          N:
            title: {ru: нагрузка за вычетом вынутого грунта, en: load less the soil dug out}
            symbol: N
            value: footing_load(f) - 20 kN/m3 * f.depth * (B - f.piles.length / 3) * (L - f.piles.length / 3)
          least:
            title: {ru: осадка в лучшей скважине, en: settlement in the best borehole}
            symbol: s_min
            value: >-
              min(block_compression(b, N, B, L, tip, given(f.piles.bearing) and f.piles.bearing == 'friction') for b in
              boreholes_logged_below(tip))
        when: >-
          (not given(f.width) if given(f.block_settlement) else given(f.settlement)) and f.type == 'piles' and not
          stands_from_before(f) and few_enough_pairs()
        contests: [f.settlement, f.block_settlement]
        require: sp24.stated_settlement(f) >= 0.4 * least
        note:
          ru: >-
            Оценка наша: нагрузка за вычетом вынутого грунта расходится с уклоном 2:1 от условного фундамента на
            глубину, равную его ширине, но не больше 10 м. Взяты лучшая скважина и 40 % результата. Под висячими сваями
            пескам и глинистым грунтам без модуля дано 100 МПа; скала и прочие грунты без модуля несжимаемы. Сохраняемый
            при реконструкции фундамент не сверяется.
          en: >-
            The estimate is ours: the load, less the soil dug out, spreads at 2:1 from the equivalent block to a depth
            of its width, and at most 10 m. We take the best borehole and 40 % of the result. Under friction piles,
            sands and clayey soils with no modulus get 100 MPa; rock and other soils with none do not compress. A
            foundation kept in a reconstruction is not compared.
