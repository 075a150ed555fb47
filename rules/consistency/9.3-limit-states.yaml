# The labels and factors of the limit state checks, and the method of tunnelling.
clauses:
  - clause: '9.3'
    title: {ru: Сочетания нагрузок и способ работ, en: Load combinations and the method of work}
    checks:
      - id: combination
        title:
          ru: Особое воздействие есть в особом сочетании, а в основном его нет
          en: A special combination holds a special action and a basic one holds none
        for: s in limit_states
        let:
          special:
            title: {ru: в сочетании есть особое воздействие, en: the combination has an exceptional action}
            value: any(a.kind == 'exceptional' and a.effect != 0 for a in s.actions)
        when: given(limit_states) and s.combination != 'accidental'
        contests: [s.combination]
        require: special if s.combination == 'special' else not special
        note:
          ru: Сочетание одних постоянных, длительных и кратковременных нагрузок — основное.
          en: A combination of permanent, long-term and short-term loads alone is a basic one.

      - id: combination_factor
        title: {ru: Коэффициент сочетания не устраняет нагрузку, en: A combination factor does not wipe out its load}
        for: s in limit_states for a in s.actions
        when: given(limit_states) and s.combination == 'basic' and a.effect > 0
        contests: [a.combination_factor]
        require: a.combination_factor >= 0.4
        note:
          ru: Граница для основного сочетания наша и заведомо низкая.
          en: The bound for a basic combination is ours, and low on purpose.

      - id: working_factor
        title: {ru: Коэффициент условий работы правдоподобен, en: The working factor is plausible}
        for: s in limit_states for r in s.resistances
        when: given(limit_states)
        contests: [r.working_factor]
        require: r.working_factor <= 1.5
        note:
          ru: Граница наша и заведомо высокая.
          en: The bound is ours, and high on purpose.

      - id: tunnel
        title:
          ru: У тоннеля, сооружаемого открытым способом, есть котлован
          en: A cut-and-cover tunnel has a pit
        when: tunnel.method == 'cut_and_cover'
        contests: [tunnel.method, excavations]
        require: count(excavations) > 0
        note:
          ru: Иначе не проверяются ни проходка, ни котлован.
          en: Otherwise neither the tunnelling nor the pit is checked.
