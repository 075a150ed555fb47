formulas:
  deformation_allowed:
    source: (7.4)
    title: {ru: Деформация не превышает предельной, en: The deformation is within its limit}
    parameters:
      s: {unit: mm, min: 0, title: {ru: совместная деформация свай и сооружения, en: joint deformation of piles and structure}}
      su: {symbol: s_u, unit: mm, above: 0, title: {ru: предельное значение деформации, en: limit of the deformation}}
    value: s <= su

  stated_settlement:
    title: {ru: Осадка свайного фундамента, en: Settlement of the pile foundation}
    symbol: s
    parameters:
      f: {item: foundations}
    value: >-
      f.settlement if not given(f.block_settlement)
      else max(f.settlement, f.block_settlement) if given(f.settlement) else f.block_settlement
    unit: mm

volume: calculations
clauses:
  - clause: 7.1.13
    title: {ru: Горизонтальная нагрузка, en: Horizontal load}
    checks:
      - id: sharing
        title: {ru: В сооружениях КС-3 учтено взаимное влияние свай, en: In class KS-3 the piles interact}
        for: f in foundations
        when: piled(f) and not (given(f.horizontal_load) and f.horizontal_load == 0)
        manual:
          ru: >-
            Распределена ли горизонтальная нагрузка с учётом взаимного влияния свай? Делить её поровну можно только в
            КС-1 и КС-2, при жёстком ростверке и одинаковых вертикальных сваях.
          en: >-
            Is the horizontal load shared with the interaction of the piles? Equal shares are allowed only in KS-1 and
            KS-2, under a rigid cap on equal vertical piles.

  - clause: 7.1.14
    title: {ru: Устойчивость свайного фундамента, en: Stability of a pile foundation}
    checks:
      - id: stability
        title: {ru: Устойчивость проверена по СП 22.13330, en: Stability is verified by SP 22.13330}
        manual:
          ru: >-
            Если нужна проверка устойчивости, выполнена ли она по СП 22.13330 с учётом реакций свай на сдвигаемый грунт?
          en: >-
            Where stability must be verified, is that done by SP 22.13330, with the reactions of the piles on the
            sliding ground?

  - clause: 7.1.15
    title: {ru: Морозное пучение, en: Frost heave}
    checks:
      - id: heave
        title: {ru: Сваи рассчитаны на силы морозного пучения, en: The piles are designed for frost heave}
        manual:
          ru: Если грунты пучинистые, проверены ли прочность и устойчивость свай при морозном пучении (приложение Г)?
          en: If the soils heave, are the strength and stability of the piles verified for frost heave (appendix Г)?

  - clause: 7.1.16
    title: {ru: Расчёт по деформациям, en: Deformation}
    checks:
      - id: settlement
        title: {ru: Осадка свайного фундамента не выше предельной, en: The pile foundation settles within its limit}
        basis: declared
        for: f in foundations
        when: piled(f)
        require: stated_settlement(f) <= f.settlement_limit
        action:
          ru: изменить число, длину или расстановку свай и подтвердить расчётом, что деформации не превышают предельных
          en: >-
            change the number, length or layout of the piles, and show by calculation that the deformations are within
            their limits
        note: &typed
          ru: Сравниваются значения проектировщика; методов их расчёта (7.4, приложение Б) в пакете нет.
          en: The designer's values are compared; the pack lacks the methods behind them (7.4, appendix Б).
      - id: displacement
        title: {ru: Горизонтальное перемещение не выше предельного, en: The horizontal movement is within its limit}
        basis: declared
        for: f in foundations
        when: piled(f) and (given(f.displacement) or given(f.horizontal_load) and f.horizontal_load > 0)
        require: f.displacement <= f.displacement_limit
        action:
          ru: изменить число, длину или расстановку свай и подтвердить расчётом, что деформации не превышают предельных
          en: >-
            change the number, length or layout of the piles, and show by calculation that the deformations are within
            their limits
        note: *typed
      - id: method
        title: {ru: Деформации и их пределы определены по нормам, en: Deformations and their limits follow the codes}
        manual:
          ru: >-
            Рассчитаны ли осадки, их разность и крен по подразделу 7.4, а пределы взяты по СП 22.13330 (для мостов — по
            СП 35.13330)?
          en: >-
            Are settlement, its differences and tilt calculated by subsection 7.4, with limits from SP 22.13330 (SP
            35.13330 for bridges)?

  - clause: 7.1.17
    title: {ru: Экономическая эффективность, en: Cost-effectiveness}
    informative:
      ru: Отсылает к приложению А, если нужна экономическая оценка; на безопасность не влияет.
      en: Points to appendix А where an economic appraisal is wanted; it has no bearing on safety.
