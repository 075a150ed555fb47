volume: protection
clauses:
  - clause: 5.4.1
    title: {ru: Устойчивость реконструируемого сооружения, en: Stability of a structure under reconstruction}
    checks:
      - id: stability
        title:
          ru: При реконструкции рассчитана устойчивость сооружения на случай активизации карста
          en: A structure under reconstruction is analysed for stability should the karst become active
        basis: declared
        when: structure.works == 'reconstruction'
        require: "'karst_stability' in documents"
        note: {ru: Наличие мероприятий проверяется по п. 6.1.5., en: That there are measures is checked under 6.1.5.}

  - clause: 5.4.2
    volume: survey
    title: {ru: Прогноз карста при реконструкции, en: Karst forecast for a reconstruction}
    checks:
      - id: judgement
        when: structure.works == 'reconstruction'
        manual:
          ru: >-
            Опирается ли прогноз карста на актуальные изыскания, а не только на материалы первоначального строительства?
          en: Does the karst forecast rest on a current survey, and not only on the one made for the original building?

  - clause: 5.4.3
    title: {ru: Мероприятия при реконструкции, en: Measures for a reconstruction}
    checks:
      - id: judgement
        when: structure.works == 'reconstruction'
        manual:
          ru: >-
            Подобраны ли мероприятия под фактическое состояние несущих конструкций, и устраняют ли они всё, что выявил
            расчёт устойчивости?
          en: >-
            Do the measures suit the actual condition of the load-bearing members, and do they mend all that the
            stability analysis found?

  - clause: 5.5.1
    volume: calculations
    title: {ru: Карстовые воздействия на высотное здание, en: Karst actions on a high-rise building}
    checks:
      - id: judgement
        when: structure.kind == 'building' and structure.high_rise
        manual:
          ru: Учтены ли провалы и оседания под высотным зданием так, как требует СП 267.1325800?
          en: Are sinkholes and subsidence under the high-rise building allowed for as SP 267.1325800 requires?
      - id: label
        title:
          ru: Здание выше 75 м обоснованно не названо высотным
          en: A building over 75 m is rightly not called high-rise
        when: >-
          structure.kind == 'building' and given(structure.height) and structure.height > 75 m and
          given(structure.high_rise) and not structure.high_rise
        manual:
          ru: >-
            Здание выше 75 м, но не названо высотным, и раздел 5.5 к нему не применён. Так ли это при высоте, измеренной
            по СП 267.1325800?
          en: >-
            The building is over 75 m but is not called high-rise, so section 5.5 is not applied to it. Is that right
            with its height measured as SP 267.1325800 requires?
        note:
          ru: >-
            Свод правил не определяет высотное здание. Порог в 75 м — наш; указанная высота может включать чердак и
            парапет.
          en: >-
            This code does not define a high-rise building. The threshold of 75 m is ours, and the stated height may
            take in the attic and parapet.

  - clause: 5.5.2
    volume: calculations
    title: {ru: Модель основания высотного здания, en: Model of the ground under a high-rise building}
    checks:
      - id: judgement
        when: structure.kind == 'building' and structure.high_rise
        manual:
          ru: >-
            Отражает ли модель основания с полостью грунты, подземные воды, конструкцию здания и проектные нагрузки?
            Рекомендуется численный расчёт в допущенной к применению программе либо аналитический.
          en: >-
            Does the model of the ground with a cavity reflect the soils, the groundwater, the structure and the design
            loads? An analytical method, or a numerical one in approved software, is advised.

  - clause: 5.5.3
    title: {ru: Геотехническая защита высотного здания, en: Geotechnical protection of a high-rise building}
    checks:
      - id: geotechnical
        title:
          ru: 'Под высотным зданием предусмотрены геотехнические мероприятия, исключающие карстовые деформации'
          en: A high-rise building has geotechnical measures that rule out karst deformation
        level: should
        basis: declared
        when: structure.kind == 'building' and structure.high_rise
        require: "'geotechnical' in karst_design.measures and any(g.type == 1 for g in groutings)"
        finding:
          ru: Геотехнические мероприятия первого типа в проекте не предусмотрены
          en: The design has no geotechnical measures of type 1
        action:
          ru: предусмотреть геотехнические мероприятия первого типа, исключающие карстовые деформации
          en: provide geotechnical measures of type 1, which rule out karst deformations
        note:
          ru: >-
            Исключающими деформации считаются мероприятия типа 1 (п. 6.3.3): тип 2 их допускает.
            Высотное ли здание, указывают в проекте по СП 267.1325800: здесь этот термин не определён.
          en: >-
            Only type 1 measures (6.3.3) count as ruling deformation out, since type 2 lets it happen.
            The project says whether the building is high-rise, by SP 267.1325800: this code does not define the term.
      - id: judgement
        level: should
        when: structure.kind == 'building' and structure.high_rise and any(g.type == 1 for g in groutings)
        manual:
          ru: Исключает ли тампонаж карстовые деформации под всем зданием и на весь срок службы?
          en: Does the grouting rule out karst deformation under the whole building and for its whole service life?
