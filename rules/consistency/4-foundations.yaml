clauses:
  - clause: '4.1'
    title: {ru: Давление под подошвой, en: Pressure under the base}
    checks:
      - id: pressure
        title:
          ru: Среднее давление под подошвой отвечает нагрузке и площади фундамента
          en: The mean pressure under the base agrees with the foundation's load and area
        for: f in foundations
        when: f.type in ['raft', 'isolated']
        contests: [f.pressure, f.load]
        require: f.pressure >= f.load / (f.width * f.length) / 1.3
        note:
          ru: Нагрузка может быть расчётной, а давление — нормативным, поэтому допускается, что оно меньше в 1,3 раза.
          en: The load may be a design value and the pressure a characteristic one, so it may be 1.3 times less.
