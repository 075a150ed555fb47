volume: calculations
clauses:
  - clause: '5.6.1'
    title: {ru: Цель расчёта по деформациям, en: Purpose of the deformation check}
    informative: {ru: Называет цель расчёта., en: It states the aim.}

  - clause: '5.6.2'
    title: {ru: Виды деформаций основания, en: Kinds of deformation}
    informative: {ru: Делит деформации на два вида., en: It sorts deformations into two kinds.}

  - clause: '5.6.3'
    title: {ru: Совместная работа сооружения и основания, en: Interaction of structure and base}
    checks:
      - id: judgement
        when: has_shallow()
        manual:
          ru: >-
            Учтена ли совместная работа сооружения и основания или обоснован отказ от этого? Программа жёсткость
            сооружения в осадках не учитывает.
          en: >-
            Is the interaction of structure and base allowed for, or its neglect justified? The settlements here ignore
            the structure's stiffness.

  - clause: '5.6.4'
    title: {ru: Характеристики совместной деформации, en: Measures of deformation}
    informative:
      ru: Перечисляет величины, которые ограничивает п. 5.6.5.
      en: It lists the quantities that 5.6.5 limits.

  - clause: '5.6.5'
    title: {ru: Условие расчёта по деформациям, en: The condition on deformation}
    checks:
      - id: settlement
        title: {ru: Осадка не превышает предельной, en: The settlement is within its limit}
        for: f in foundations
        when: shallow(f) and is_new(f)
        require: >-
          all(settlement(f, b) <= limit_share(f, b) * settlement_limit(f) for b in boreholes if passes_base(f, b)) and
          settlement_is_known(f) and (f.settlement <= least_limit_share(f) * settlement_limit(f) if given(f.settlement)
          else true)
        action:
          ru: >-
            изменить размеры или тип фундамента либо улучшить основание и подтвердить расчётом, что осадка не превышает
            предельной
          en: >-
            change the size or type of the foundation, or improve the ground, and show by calculation that the
            settlement is within its limit
        governing: {b: {ru: Определяющая скважина, en: Governing borehole}}
        show:
          computed:
            title: {ru: Наибольшая осадка по формуле (5.16), en: Greatest settlement by (5.16)}
            symbol: s_max
            value: max(settlement(f, b) for b in boreholes if passes_base(f, b))
          table_limit:
            title:
              ru: Указанный предел мягче табличного (см. п. 5.6.50), который равен
              en: The stated limit is laxer (see 5.6.50) than the table's, which is
            symbol: {ru: 's_u,табл', en: 's_u,t'}
            when: given(f.settlement_limit) and f.settlement_limit > limit_settlement(structure.frame, structure.height)
            value: limit_settlement(structure.frame, structure.height)
          adjacent_left_out:
            title:
              ru: Фундаменты без координат в напряжениях не учтены
              en: Foundations with no coordinates are left out of the stresses
            when: adjacent_left_out(f)
            value: 'true'
        note:
          ru: >-
            Для прямоугольной плиты взята средняя осадка (примечание 4 к п. 5.6.31), для прочих фундаментов — осадка
            центра. Короткая скважина учтена на свою глубину. Без размеров котлована разгрузка принята по плану
            фундамента.
          en: >-
            A rectangular raft takes its mean settlement (5.6.31, note 4), and any other foundation that of its centre.
            A short borehole counts to its own depth. With no pit's plan, the unloading spreads from the foundation's.

      - id: differential
        title:
          ru: Относительная разность осадок соседних фундаментов не превышает предельной
          en: The differential settlement of adjacent foundations is within its limit
        for: f in foundations
        when: is_placed(f) and shallow(f) and structure.works == 'new' and not is_tower() and count(next_to(f)) > 0
        let:
          limit:
            title: {ru: предельная относительная разность осадок, en: limit of the relative differential settlement}
            symbol: (Δs/L)_u
            value: limit_differential(structure.frame)
        require: >-
          all(differential_settlement(f, g, b) <= limit_share(f, b) * limit for g in next_to(f) for b in boreholes if
          shows_compressible_depth(f, b) and shows_compressible_depth(g, b)) and
          deep_enough(all(any(shows_compressible_depth(f, b) and shows_compressible_depth(g, b) for b in boreholes) for
          g in next_to(f)))
        action:
          ru: изменить размеры фундаментов так, чтобы выровнять их осадки, и повторить расчёт
          en: resize the foundations so as to even out their settlements, and repeat the calculation
        governing:
          g: {ru: Соседний фундамент, en: Adjacent foundation}
          b: {ru: Определяющая скважина, en: Governing borehole}
        note:
          ru: >-
            Сравниваются восемь ближайших фундаментов. Оба фундамента ставятся на разрез одной скважины, по очереди
            каждой; L — расстояние между их центрами.
          en: >-
            The eight nearest foundations are compared. Both foundations are set on one borehole's log, each in turn,
            and L is the distance between their centres.

      - id: uneven
        title:
          ru: Неравномерность осадок, которую программа не вычисляет
          en: Uneven settlement that is not computed here
        when: has_shallow()
        manual:
          ru: >-
            Проверены ли разность осадок от изменчивости грунтов в плане, прогиб и выгиб? Они не вычислялись (примечание
            3 к таблице Г.1 в источнике утрачено), как и разность осадок фундаментов без координат x и y.
          en: >-
            Are the differential settlement from ground that varies in plan, the sagging and the hogging checked? They
            were left out (note 3 of table Г.1 is lost from the source), as was the differential settlement of
            foundations with no x and y.

  - clause: '5.6.6'
    title: {ru: Расчётная схема основания, en: Model of the base}
    informative:
      ru: Осадка вычисляется по схеме полупространства; её условие p ≤ R проверяется в п. 5.6.7.
      en: Settlement is found on the half-space, whose condition p ≤ R is checked under 5.6.7.
