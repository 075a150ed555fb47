clauses:
  - clause: 6.3.12
    title: {ru: Высота зоны закрепления, en: Height of the grouted zone}
    checks:
      - id: height
        title:
          ru: Зона закрепления выше свода обрушения не менее чем в 1,4 раза
          en: The grouted zone is at least 1.4 times as high as the collapse arch
        for: g in groutings
        when: g.type == 2 and (g.analysis == 'numerical' or given(g.arch_height))
        require: g.zone_height >= 1.4 * g.arch_height
        note:
          ru: >-
            Критерий лишь рекомендован, но запас 1,4 определяет достаточность зоны. Он считается обязательным
            при численном расчёте и всегда, когда высота свода указана.
          en: >-
            The criterion is advised, but the factor 1.4 defines sufficiency. It binds for a numerical analysis,
            and whenever an arch height is given.
        base:
          groutings: [{id: G1, type: 2, analysis: numerical, zone_height: 7, arch_height: 5}]
        examples:
          - {expect: pass, limit: 7 m, why: 1.4 × 5 m}
          - {set: {'groutings[0].zone_height': 6.9}, expect: fail, limit: 7 m}
          - {set: {'groutings[0].arch_height': null}, expect: missing}
          - {set: {'groutings[0].analysis': analytical}, expect: pass}
          - {set: {'groutings[0].analysis': analytical, 'groutings[0].arch_height': null}, expect: not_applicable}
          - {set: {groutings: []}, expect: not_applicable}
