volume: calculations
clauses:
  - clause: '8.18'
    title: {ru: Расчёт перемещений свайного фундамента, en: Calculating the movement of a pile foundation}
    checks:
      - id: tilt
        title:
          ru: 'Крен, полученный проектировщиком, не больше предельного'
          en: The designer's tilt is within the limit
        basis: declared
        for: f in foundations
        when: given(f.tilt) and f.type in ['piles', 'piled_raft']
        require: f.tilt <= f.tilt_limit
        action:
          ru: изменить число, длину или расстановку свай и подтвердить расчётом, что деформации не превышают предельных
          en: >-
            change the number, length or layout of the piles, and show by calculation that the deformations are within
            their limits
        note:
          ru: Здесь проверяется значение из проекта. Заново крен вычисляется в пп. 8.32 и 8.33.
          en: This checks the design's own value. Clauses 8.32 and 8.33 work the tilt out afresh.

  - clause: '8.19'
    title: {ru: Предельная осадка свайного фундамента, en: Limit on the settlement of a pile foundation}
    checks:
      - id: settlement
        title:
          ru: Осадка одиночной сваи или куста не больше предельной
          en: A single pile or a group settles no more than the limit
        for: f in foundations
        when: >-
          on_friction_piles(f) and not (given(f.block_settlement) and close_pile_group(f) and not pile_method_fits(f))
        require: pile_foundation_settlement(f) <= f.settlement_limit
        action:
          ru: изменить число, длину или расстановку свай и подтвердить расчётом, что деформации не превышают предельных
          en: >-
            change the number, length or layout of the piles, and show by calculation that the deformations are within
            their limits
        show:
          declared:
            title: {ru: Осадка по проекту, en: The designer's settlement}
            symbol: {ru: s_пр, en: s_d}
            when: given(f.settlement)
            value: f.settlement
        note:
          ru: >-
            Условие (8.8). Прямоугольная группа заменяется квадратной по короткой стороне (п. 8.25). Снижение по п. 8.26
            учтено, только если указан низкий ростверк под колонну. Куст с шагом до 4d, к которому метод неприменим,
            оценивается по осадке условного фундамента (п. 8.23).
          en: >-
            Condition (8.8). A rectangular group counts as the square on its short side (8.25). The reduction of 8.26
            is made only where a column cap on the ground is stated. A group spaced at up to 4 d that the method
            does not fit is judged by its equivalent block (8.23).

      - id: declared
        title:
          ru: 'Осадка, полученная проектировщиком, не больше предельной'
          en: The designer's settlement is within the limit
        basis: declared
        for: f in foundations
        when: >-
          f.type == 'piles' and (given(f.settlement) or f.piles.bearing == 'end')
          or f.type == 'piled_raft' and (given(f.settlement) or f.piled_raft_method == 'other')
        require: f.settlement <= f.settlement_limit
        action:
          ru: изменить число, длину или расстановку свай и подтвердить расчётом, что деформации не превышают предельных
          en: >-
            change the number, length or layout of the piles, and show by calculation that the deformations are within
            their limits
        note:
          ru: Для свай-стоек и для иных методов расчёта нормы не дают формул, поэтому осадка берётся из проекта.
          en: >-
            The code has no formula for end-bearing piles or for other methods, so the settlement is taken from the
            design.

  - clause: '8.20'
    title: {ru: Осадка одиночной висячей сваи, en: Settlement of a single friction pile}
    checks:
      - id: declared
        title:
          ru: 'Осадка одиночной сваи в проекте не меньше, чем по формуле (8.9)'
          en: The designer's settlement of a single pile is no less than (8.9) gives
        level: should
        for: f in foundations
        when: given(f.settlement) and on_friction_piles(f) and f.piles.count == 1 and pile_method_fits(f)
        require: f.settlement >= pile_foundation_settlement(f)
        action:
          ru: проверить расчёт и исправить его результат либо обосновать расхождение
          en: check the calculation, and correct its result or justify the difference

      - id: ground
        title:
          ru: Отсутствие слабых грунтов под сваями подтверждается скважинами
          en: The boreholes bear out that no weak soil lies below the piles
        when: >-
          any((on_friction_piles(f) or piled_raft_by_stiffness(f)) and not f.weaker_soil_below and
          softer_soil_below_tips(f) for f in foundations)
        manual:
          ru: >-
            По проекту слабых грунтов под сваями нет, но в скважинах ниже их концов есть грунт с меньшим модулем
            деформации, чем у опорного ИГЭ. Можно ли пренебречь им в расчёте осадки и крена?
          en: >-
            The design states that no weaker soil lies below the piles, but below their tips the boreholes show soil
            with a lower modulus than the bearing soil. Can the settlement and the tilt ignore it?

  - clause: '8.21'
    title: {ru: Коэффициент осадки сваи, en: Settlement factor of a pile}
    informative:
      ru: Даёт коэффициент для формулы (8.9). Он применён в проверке п. 8.19.
      en: Gives the factor for formula (8.9), which the check of 8.19 uses.

  - clause: '8.22'
    title: {ru: Модуль деформации грунта для расчёта осадки сваи, en: Soil modulus for the settlement of a pile}
    checks:
      - id: pile_tests
        title:
          ru: Если на объекте больше 100 свай, модуль деформации получен из полевых испытаний свай
          en: With over 100 piles on the site, the soil modulus comes from field tests of piles
        basis: declared
        for: f in foundations
        when: >-
          (on_friction_piles(f) and pile_method_fits(f) or f.type == 'piled_raft' and f.piled_raft_method ==
          'stiffness') and piles_in_all_foundations() > 100
        require: f.piles.tip_modulus_source == 'pile_tests'
        action:
          ru: определить модуль деформации по полевым испытаниям грунтов сваями
          en: find the modulus from field tests of piles
        note:
          ru: >-
            Считаются сваи всех фундаментов. Требование относится к тем из них, чья осадка вычисляется через формулу
            (8.9).
          en: >-
            The piles of all foundations are counted. The demand covers those foundations whose settlement rests on
            formula (8.9).

      - id: cone
        title:
          ru: >-
            Модуль, принятый по зондированию, не больше 6qc в песках, а в глинистых грунтах — 10qc для буровых и 12qc
            для забивных свай
          en: >-
            A modulus from cone soundings is at most 6 qc in sand, and in clayey soil 10 qc for bored and 12 qc for
            driven piles
        for: f in foundations
        when: given(f.piles.tip_modulus) and f.piles.tip_modulus_source == 'cone'
        require: >-
          f.piles.tip_modulus <= pile_modulus_from_cone(f.piles.tip_soil.cone_resistance, f.piles.tip_soil.type,
          f.piles.type)
        action:
          ru: принять значение не выше этого предела и повторить основанные на нём расчёты
          en: adopt a value no higher than this limit, and repeat the calculations that rest on it

  - clause: '8.23'
    title: {ru: Выбор метода расчёта осадки куста, en: Choice of method for the settlement of a group}
    checks:
      - id: block
        title:
          ru: При шаге свай до 4d осадка куста как условного массивного фундамента не больше предельной
          en: At a spacing of up to 4 d, the group's settlement as an equivalent block is within the limit
        basis: declared
        for: f in foundations
        when: >-
          (on_friction_piles(f) and close_pile_group(f)) or (given(f.block_settlement) and f.type == 'piles' and not
          (on_friction_piles(f) and f.piles.count > 1))
        require: f.block_settlement <= f.settlement_limit
        action:
          ru: изменить число, длину или расстановку свай и подтвердить расчётом, что деформации не превышают предельных
          en: >-
            change the number, length or layout of the piles, and show by calculation that the deformations are within
            their limits
        note:
          ru: >-
            Метод условного фундамента дан в СНиП 2.02.03, поэтому осадка берётся из проекта. Шаг менее 3 d приравнен к
            шагу 3–4 d. Метод взаимовлияния свай применяется наряду с ним, в проверке п. 8.19. Указанная осадка
            условного фундамента сравнивается с пределом и для свай-стоек, и для одиночной сваи.
          en: >-
            The block method is in СНиП 2.02.03, so the settlement is taken from the design. A spacing under 3 d is
            treated like 3 d to 4 d. The method of interacting piles applies as well, in the check of 8.19. A stated
            block settlement is held to the limit for end-bearing and single piles too.

  - clause: '8.24'
    title: {ru: Осадка куста свай, en: Settlement of a pile group}
    informative:
      ru: Даёт формулу (8.11). По ней вычисляется осадка в проверке п. 8.19.
      en: Gives formula (8.11), by which the check of 8.19 finds the settlement.

  - clause: '8.25'
    title: {ru: Увеличение осадки свай в группе, en: Greater settlement of piles in a group}
    checks:
      - id: declared
        title:
          ru: Осадка куста в проекте не меньше, чем с учётом взаимовлияния свай
          en: The designer's settlement of a group is no less than the interaction of its piles gives
        level: should
        for: f in foundations
        when: given(f.settlement) and on_friction_piles(f) and f.piles.count > 1 and pile_method_fits(f)
        require: f.settlement >= pile_foundation_settlement(f)
        action:
          ru: проверить расчёт и исправить его результат либо обосновать расхождение
          en: check the calculation, and correct its result or justify the difference
        note:
          ru: 'Заниженное значение даёт лишь предупреждение: с пределом в п. 8.19 сравнивается пересчитанная осадка.'
          en: An understated value only warns, because 8.19 compares the recomputed settlement with the limit.

  - clause: '8.26'
    title: {ru: Влияние ростверка на осадку группы, en: Effect of the cap on a group's settlement}
    informative:
      ru: >-
        Ограничивает табл. 8.5 жёстким ростверком и разрешает снижение для низкого. То и другое учтено в проверке п.
        8.19.
      en: Limits table 8.5 to a rigid cap and permits a reduction for one on the ground. The check of 8.19 applies both.

  - clause: '8.27'
    title: {ru: Грунт под подошвой ростверка, en: Soil under the pile cap}
    checks:
      - id: cap
        title:
          ru: Давление низкого ростверка проверено по расчётному сопротивлению грунта
          en: The pressure of a cap on the ground is checked against the soil's design resistance
        when: any(on_friction_piles(f) and f.cap_support != 'none' for f in foundations)
        manual:
          ru: >-
            Если ростверк передаёт часть нагрузки на грунт, не превышает ли давление под ним расчётного сопротивления по
            СНиП 2.02.01?
          en: >-
            Where a cap passes part of the load to the ground, is the pressure under it within the design resistance by
            СНиП 2.02.01?

      - id: pressure
        title:
          ru: Давление от доли нагрузки, переданной ростверком на грунт, не превышает расчётного сопротивления
          en: The pressure from the cap's stated share of the load is within the soil's design resistance
        basis: declared
        for: f in foundations
        when: given(f.raft_load_share) and f.type == 'piles' and f.raft_load_share > 0
        require: f.raft_load_share * piled_raft_mean_pressure(f) <= f.resistance
        actual: {ru: Давление ростверка на грунт, en: Pressure of the cap on the ground}
        action:
          ru: передать увеличенную долю нагрузки на сваи или увеличить площадь плиты и повторить расчёт
          en: pass more of the load to the piles, or enlarge the raft, and repeat the calculation
