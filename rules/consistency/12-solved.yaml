# The designer's numerical results, held against those of `normcheck solve`. Ours can only cast doubt.
clauses:
  - clause: '12.1'
    title: {ru: Поверочный расчёт покрывающей толщи над полостью, en: Our model of the cover over the cavity}
    checks:
      - id: arch
        title:
          ru: Свод обрушения по модели проектировщика не заметно ниже, чем по поверочному расчёту
          en: The arch in the designer's model is not clearly lower than in ours
        when: given(karst_design.model.arch_height) and any(given(b.solved_arch_height) for b in boreholes)
        contests: [karst_design.model.arch_height]
        require: >-
          all(karst_design.model.arch_height >= 0.7 * b.solved_arch_height for b in boreholes if
          given(b.solved_arch_height))
        governing: {b: {ru: Определяющая скважина, en: Governing borehole}}
        note:
          ru: >-
            Допуск 30 %: от сетки высота свода меняется на 10 %, от коэффициента бокового давления и сцепления — ещё
            больше. Совпадение с нашим расчётом проект не подтверждает.
          en: >-
            The allowance is 30 %: the arch changes by 10 % with the mesh, and by more with K0 and the cohesion.
            Agreement with our model does not clear the design.

      - id: grouted_arch
        title:
          ru: Свод, по которому назначена зона закрепления, не заметно ниже, чем по поверочному расчёту
          en: The arch that sets the grouted zone is not clearly lower than in our model
        for: g in groutings
        when: >-
          given(g.arch_height) and any(given(b.solved_arch_height) for b in boreholes) and not (zone_is_local(g) and
          given(g.cohesion))
        contests: [g.arch_height]
        require: all(g.arch_height >= 0.7 * b.solved_arch_height for b in boreholes if given(b.solved_arch_height))
        governing: {b: {ru: Определяющая скважина, en: Governing borehole}}
        note:
          ru: >-
            Допуск 30 %, как для свода в модели. Пока не указана прочность закреплённого массива, свод рассчитан в
            природном грунте. Локальная зона с указанной прочностью не сверяется: её место в плане неизвестно.
            Совпадение с нашим расчётом проект не подтверждает.
          en: >-
            The allowance is 30 %, as for the arch of the model. Until the strength of the grouted mass is given, our
            arch is that of the natural ground. A local zone with a given strength is left alone, as its place in plan
            is unknown. Agreement with our model does not clear the design.

      - id: grouted_stability
        title:
          ru: Если над полостью указан свод, закреплённая толща устойчива и по поверочному расчёту
          en: Where an arch is stated, the grouted cover stands in our model too
        for: g in groutings
        when: given(g.arch_height) and zone_is_modelled(g) and any(given(b.solved_stability) for b in boreholes)
        contests: [g.arch_height]
        require: all(b.solved_stability >= 1 for b in boreholes if given(b.solved_stability))
        governing: {b: {ru: Определяющая скважина, en: Governing borehole}}
        note:
          ru: >-
            Допуска нет: меньше единицы даже верхняя оценка. В обрушающейся толще свод не образуется, и сверить его
            высоту не с чем. Совпадение с нашим расчётом проект не подтверждает.
          en: >-
            There is no allowance: even the upper bound is below one. A cover that falls forms no arch, so there is no
            height to compare. Agreement with our model does not clear the design.

      - id: critical_cavity
        title:
          ru: Критическая полость по модели проектировщика не заметно шире, чем по поверочному расчёту
          en: The critical cavity in the designer's model is not clearly wider than in ours
        when: given(karst_design.model.critical_cavity) and any(given(b.solved_critical_cavity) for b in boreholes)
        contests: [karst_design.model.critical_cavity]
        require: >-
          all(karst_design.model.critical_cavity <= 1.2 * b.solved_critical_cavity for b in boreholes if
          given(b.solved_critical_cavity))
        governing: {b: {ru: Определяющая скважина, en: Governing borehole}}
        note:
          ru: >-
            Берётся наша верхняя оценка, и ещё 20 % даётся на различие моделей и сеток. Совпадение с нашим расчётом
            проект не подтверждает.
          en: >-
            Our upper bound is taken, with 20 % more for the difference of models and meshes. Agreement with our model
            does not clear the design.

      - id: stability
        title:
          ru: Если провал исключён, покрывающая толща устойчива и по поверочному расчёту
          en: Where a sinkhole is ruled out, the cover stands in our model too
        when: >-
          given(karst_design.model.outcome) and karst_design.model.outcome == 'subsidence' and
          any(given(b.solved_stability) for b in boreholes)
        contests: [karst_design.model.outcome]
        require: all(b.solved_stability >= 1 for b in boreholes if given(b.solved_stability))
        governing: {b: {ru: Определяющая скважина, en: Governing borehole}}
        note:
          ru: >-
            Допуска нет: меньше единицы даже верхняя оценка (СП 499, п. А.10.13). В нашей модели не учтены локальное
            закрепление и прочность грунта выше подошвы фундамента или концов свай; если толщу удерживают они, это
            основание принять расхождение. Совпадение с нашим расчётом проект не подтверждает.
          en: >-
            There is no allowance: even the upper bound is below one (SP 499, А.10.13). Our model has no local grouting,
            and no strength in the soil above the foundation's base or the piles' tips; if it is they that hold the
            cover, that is a ground to accept the difference. Agreement with our model does not clear the design.

      - id: no_sinkhole
        title:
          ru: Если расчётный диаметр провала равен нулю, покрывающая толща устойчива и по поверочному расчёту
          en: Where the design diameter of the sinkhole is zero, the cover stands in our model too
        when: >-
          given(karst_design.sinkhole_diameter) and karst_design.sinkhole_diameter == 0 m and
          any(given(b.solved_stability) for b in boreholes) and not (given(karst_design.model.outcome) and
          karst_design.model.outcome == 'subsidence') and (not given(groutings) or all(zone_is_modelled(g) for g in
          groutings))
        contests: [karst_design.sinkhole_diameter]
        require: all(b.solved_stability >= 1 for b in boreholes if given(b.solved_stability))
        governing: {b: {ru: Определяющая скважина, en: Governing borehole}}
        note:
          ru: >-
            Допуска нет: меньше единицы даже верхняя оценка. Проект с закреплением, которого нет в нашей модели, не
            сверяется. Совпадение с нашим расчётом проект не подтверждает.
          en: >-
            There is no allowance: even the upper bound is below one. A design with grouting that our model leaves out
            is left alone. Agreement with our model does not clear the design.

      - id: seal
        title:
          ru: Если провал исключён, свод по поверочному расчёту не выходит за водоупорные глины
          en: Where a sinkhole is ruled out, our arch stays within the sealing clay
        when: >-
          given(karst_design.model.outcome) and karst_design.model.outcome == 'subsidence' and
          any(given(b.solved_arch_height) for b in boreholes)
        contests: [karst_design.model.outcome]
        require: >-
          all(0.7 * b.solved_arch_height <= sp499.screen_clay_thickness(b) for b in boreholes if
          given(b.solved_arch_height) and sp499.screen_clay_thickness(b) > 0)
        governing: {b: {ru: Определяющая скважина, en: Governing borehole}}
        note:
          ru: >-
            Это второй критерий провала (СП 499, п. А.10.11); он может сработать раньше первого. Допуск 30 %, как для
            свода. Совпадение с нашим расчётом проект не подтверждает.
          en: >-
            This is the other criterion of a sinkhole (SP 499, А.10.11), and may be met before the first. The allowance
            is 30 %, as for the arch. Agreement with our model does not clear the design.

  - clause: '12.2'
    title: {ru: Поверочный расчёт плиты над провалом, en: Our model of the raft over a sinkhole}
    checks:
      - id: sagging
        title:
          ru: Момент, растягивающий низ плиты, не заметно меньше, чем по поверочному расчёту
          en: The sagging moment is not clearly less than in our model
        for: f in foundations
        when: given(f.solved_sagging_moment) and given(f.sagging_moment)
        contests: [f.sagging_moment]
        require: f.sagging_moment >= 0.7 * f.solved_sagging_moment
        note:
          ru: >-
            Допуск 30 %: наши моменты главные, а не по осям. Стены и каркас в нашей модели не учтены; если момент
            снижают они, это основание принять расхождение. Совпадение с нашим расчётом проект не подтверждает.
          en: >-
            The allowance is 30 %, as our moments are principal ones. Our model has no walls or frame; if it is they
            that lower the moment, that is a ground to accept the difference. Agreement with our model does not clear
            the design.

      - id: hogging
        title:
          ru: Момент, растягивающий верх плиты, не заметно меньше, чем по поверочному расчёту
          en: The hogging moment is not clearly less than in our model
        for: f in foundations
        when: given(f.solved_hogging_moment) and given(f.hogging_moment)
        contests: [f.hogging_moment]
        require: f.hogging_moment >= 0.7 * f.solved_hogging_moment
        note:
          ru: >-
            Допуск 30 %: наши моменты главные, а не по осям. Стены и каркас в нашей модели не учтены; если момент
            снижают они, это основание принять расхождение. Совпадение с нашим расчётом проект не подтверждает.
          en: >-
            The allowance is 30 %, as our moments are principal ones. Our model has no walls or frame; if it is they
            that lower the moment, that is a ground to accept the difference. Agreement with our model does not clear
            the design.

      - id: pile_load
        title:
          ru: Нагрузка на сваю у провала не заметно меньше, чем по поверочному расчёту
          en: The load on a pile beside the sinkhole is not clearly less than in our model
        for: f in foundations
        when: given(f.solved_pile_load) and given(f.piles.load_beside_sinkhole)
        contests: [f.piles.load_beside_sinkhole]
        require: f.piles.load_beside_sinkhole >= 0.8 * f.solved_pile_load
        note:
          ru: >-
            Допуск 20 % — на жёсткость надфундаментных конструкций и нелинейную работу свай. Совпадение с нашим расчётом
            проект не подтверждает.
          en: >-
            The allowance of 20 % is for the stiffness of the superstructure and the non-linear behaviour of the piles.
            Agreement with our model does not clear the design.

      - id: supported
        title:
          ru: Плита не теряет опоры ни при каком положении провала
          en: The raft keeps its support wherever the sinkhole is
        for: f in foundations
        when: given(f.solved_supported) and not (given(f.type) and f.type == 'piles' and sp499.cap_is_shared(f))
        contests: [f.width, f.length]
        require: f.solved_supported
        note:
          ru: >-
            Допуска нет: при каком-то положении провала равновесие плиты невозможно. Группа свай под ростверком,
            общим с другими фундаментами, не сверяется: её могут удержать они. Совпадение с нашим расчётом проект не
            подтверждает.
          en: >-
            There is no allowance: at some place of the sinkhole the raft cannot be in equilibrium. Piles under a cap
            that is shared with other foundations are left alone, as those may hold it up. Agreement with our model does
            not clear the design.
