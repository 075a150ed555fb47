tables:
  anchor_factor:
    source: {ru: таблица 12.1, en: table 12.1}
    title: {ru: Коэффициенты надёжности анкера, en: Partial factors for an anchor}
    symbol: {ru: γ_табл, en: γ_tab}
    arguments:
      endangers: {like: 'anchor_tiers[].failure_endangers'}
      life: {symbol: {ru: T_а, en: T_a}, unit: year, title: {ru: срок службы, en: service life}}
      part:
        title: {ru: вид сопротивления, en: kind of resistance}
        choices: {pullout: {ru: по грунту (γa), en: pull-out (γa)}, tendon: {ru: 'по тяге (γa,t)', en: 'tendon (γa,t)'}}
    result: {}
    columns: [pullout, tendon]
    rows:
      - [false, x < 0.5, 1.4, 1.05]
      - [false, 0.5 <= x < 2, 1.5, 1.1]
      - [false, x >= 2, 1.75, 1.15]
      - [true, any, 1.75, 1.15]
    note:
      ru: >-
        Строки таблицы охватывают не все случаи. Третья строка принята и при опасных последствиях отказа, и при сроке
        службы от двух лет.
      en: >-
        The rows leave gaps. The third is used where failure endangers others, and also where the life is two years or
        more.

  anchor_control_share:
    source: {ru: п. 12.19, en: '12.19'}
    title: {ru: Доля анкеров для контрольных испытаний, en: Share of anchors for control tests}
    symbol: {ru: η_к, en: η_c}
    arguments:
      anchors:
        symbol: {ru: n_общ, en: n_tot}
        type: integer
        title: {ru: общее число анкеров, en: number of all anchors}
    result: {unit: '%'}
    rows:
      - [x <= 50, 10]
      - [50 < x <= 100, 7]
      - [x > 100, 5]

formulas:
  anchor_design_resistance:
    source: (12.2)
    title: {ru: Расчётное сопротивление анкера выдёргиванию, en: Design pull-out resistance of an anchor}
    symbol: 'R_a,d'
    parameters:
      Rak: {symbol: 'R_a,k', unit: kN, above: 0, title: {ru: нормативное сопротивление, en: characteristic resistance}}
      gamma_a: {min: 1.4, title: {ru: коэффициент по таблице 12.1, en: factor of table 12.1}}
    value: Rak / gamma_a
    unit: kN

  anchor_required_tendon_strength:
    source: (12.3)
    title: {ru: Требуемая расчётная прочность тяги, en: Design strength that the tendon needs}
    symbol: {ru: 'R_t,тр', en: 'R_t,req'}
    parameters:
      Rad:
        symbol: 'R_a,d'
        unit: kN
        above: 0
        title: {ru: расчётное сопротивление выдёргиванию, en: design pull-out resistance}
      gamma_at: {symbol: 'γ_a,t', min: 1.05, title: {ru: коэффициент по таблице 12.1, en: factor of table 12.1}}
    value: gamma_at * Rad
    unit: kN

  tier_design_resistance:
    title: {ru: Расчётное сопротивление анкеров яруса, en: Design pull-out resistance in the tier}
    symbol: 'R_a,d'
    parameters: {t: {item: anchor_tiers}}
    value: anchor_design_resistance(t.pullout_resistance, anchor_factor(t.failure_endangers, t.service_life, 'pullout'))
    unit: kN

  tier_is_in_one_soil:
    title: {ru: Корни яруса лежат в одном ИГЭ, en: The tier’s roots lie in one soil}
    parameters: {t: {item: anchor_tiers}}
    value: t.roots_in_one_soil and not (given(t.root_soils) and count(t.root_soils) > 1)

volume: excavation
clauses:
  - clause: 12.14
    title: {ru: Сопротивление выдёргиванию, en: Pull-out resistance}
    checks:
      - id: calculated
        title:
          ru: Сопротивление выдёргиванию назначено расчётом лишь предварительно
          en: Pull-out resistance comes from calculation only in a preliminary design
        when: any(t.resistance_source == 'calculation' for t in anchor_tiers)
        manual:
          ru: >-
            Для буроинъекционных и винтовых анкеров значение, найденное расчётом, годится только на предварительной
            стадии. Такова ли стадия проекта, и будет ли оно уточнено испытаниями?
          en: >-
            For grouted and screw anchors a calculated resistance serves only a preliminary design. Is the design at
            that stage, and will tests confirm the value?

  - clause: 12.15
    title: {ru: Несущая способность по грунту, en: Capacity in the ground}
    checks:
      - id: pullout
        title:
          ru: Нагрузка на анкер не больше расчётного сопротивления выдёргиванию
          en: The anchor load is within the design pull-out resistance
        for: t in anchor_tiers
        require: t.design_load <= tier_design_resistance(t)
        action:
          ru: увеличить число анкеров или длину их корней и повторить расчёт
          en: use more anchors or longer roots, and repeat the calculation

  - clause: 12.16
    title: {ru: Прочность тяги, en: Strength of the tendon}
    checks:
      - id: tendon
        title:
          ru: Прочность тяги с запасом превышает расчётное сопротивление выдёргиванию
          en: The tendon is stronger than the design pull-out resistance by the required margin
        for: t in anchor_tiers
        let:
          gamma_at:
            title: {ru: коэффициент надёжности для тяги анкера, en: partial factor of the tendon}
            symbol: 'γ_a,t'
            value: 1.05 if t.tendon_tested else anchor_factor(t.failure_endangers, t.service_life, 'tendon')
        require: t.tendon_strength >= anchor_required_tendon_strength(tier_design_resistance(t), gamma_at)
        action: {ru: принять более прочную тягу, en: adopt a stronger tendon}
        note:
          ru: >-
            Как в формуле (12.3), тяга сравнивается с сопротивлением выдёргиванию, а не с нагрузкой. Её прочность по СП
            16.13330 или по испытаниям задаётся в проекте.
          en: >-
            As in (12.3), the tendon is compared with the pull-out resistance, not the load. The project gives its
            strength, by SP 16.13330 or from tests.

  - clause: 12.17
    title: {ru: Требования к испытаниям, en: Requirements for tests}
    checks:
      - id: programme
        title:
          ru: Проект предписывает пробные, контрольные и приёмочные испытания
          en: The design calls for trial, control and acceptance tests
        basis: declared
        when: count(anchor_tiers) > 0
        require: >-
          'anchor_test_programme' in documents

  - clause: 12.18
    title: {ru: Пробные испытания, en: Trial tests}
    checks:
      - id: count
        title: {ru: Для анкеров ограждения назначены пробные испытания, en: The anchors of a wall have trial tests}
        basis: declared
        for: e in excavations
        when: mgsn207.pit_wall_is_anchored(e)
        require: e.anchor_trial_tests > 0
        finding: {ru: Пробные испытания анкеров не назначены, en: No trial tests of the anchors are provided for}
        action: {ru: назначить пробные испытания анкеров, en: provide for trial tests of the anchors}
      - id: places
        title:
          ru: Пробные испытания ведутся в характерных местах до разрушения
          en: Trial tests go to failure at typical places
        when: count(anchor_tiers) > 0
        manual:
          ru: >-
            Назначены ли пробные испытания в местах с характерным разрезом и до предельной нагрузки по грунту или
            материалу?
          en: Are trial tests set where the ground is typical, and taken to the limit of the soil or the anchor?

  - clause: 12.19
    title: {ru: Контрольные испытания, en: Control tests}
    checks:
      - id: load
        title:
          ru: Нагрузка контрольных испытаний не ниже расчётной, умноженной на коэффициент таблицы 12.1
          en: Control tests reach the design load times the factor of table 12.1
        for: t in anchor_tiers
        require: t.control_load >= anchor_factor(t.failure_endangers, t.service_life, 'pullout') * t.design_load
        note:
          ru: Диапазон 1,4–1,75 прочитан как значения γa. Большая нагрузка не считается нарушением.
          en: The range 1.4 to 1.75 is read as the values of γa. A greater load is not a breach.
      - id: tendon
        title: {ru: Тяга выдерживает нагрузку контрольных испытаний, en: The tendon withstands the control load}
        for: t in anchor_tiers
        when: t.control_load > t.tendon_strength
        manual:
          ru: >-
            Нагрузка контрольных испытаний выше расчётной прочности тяги. Выдержит ли её тяга, или у испытываемых
            анкеров она усилена?
          en: >-
            The control load exceeds the design strength of the tendon. Will the tendon carry it, or do the test anchors
            have a stronger one?
        note:
          ru: >-
            Норма не ограничивает испытательную нагрузку прочностью тяги, поэтому это вопрос, а не нарушение. Тяга,
            подобранная по формуле (12.3), может оказаться слабее этой нагрузки.
          en: >-
            The code does not limit the test load by the tendon's strength, so this is a question and not a breach. A
            tendon sized by (12.3) may be weaker than that load.
      - id: share
        title:
          ru: Контрольные испытания охватывают рекомендуемую долю анкеров
          en: Control tests cover the recommended share of the anchors
        level: should
        let:
          total:
            title: {ru: общее число анкеров, en: total number of anchors}
            symbol: {ru: n_общ, en: n_tot}
            value: sum(t.count for t in anchor_tiers)
        when: count(anchor_tiers) > 0
        require: sum(t.control_tests for t in anchor_tiers) >= ceil(anchor_control_share(total) * total)
        action: {ru: увеличить число контрольных испытаний, en: provide for more suitability tests}
        note:
          ru: Доля берётся от всех анкеров вместе и округляется вверх.
          en: The share is of all anchors together, rounded up.
      - id: per_tier
        title: {ru: В каждом ярусе не менее трёх контрольных испытаний, en: Each tier has at least three control tests}
        for: t in anchor_tiers
        valid:
          - holds: t.control_tests < 3 or tier_is_in_one_soil(t)
            otherwise:
              ru: >-
                Трёх испытаний на ярус достаточно, лишь когда корни лежат в одном ИГЭ. Проверьте, хватает ли испытаний в
                каждом.
              en: Three tests a tier suffice only where the roots lie in one soil. Check that each soil has enough.
        require: t.control_tests >= 3
        note:
          ru: Менее трёх испытаний недостаточно и тогда, когда корни лежат в разных ИГЭ.
          en: Fewer than three is too few where the roots lie in several soils as well.

  - clause: '12.20'
    title: {ru: Приёмочные испытания, en: Acceptance tests}
    checks:
      - id: acceptance_load
        title:
          ru: Приёмочные испытания ведутся до 1,25 расчётной нагрузки
          en: Acceptance tests reach 1.25 times the design load
        for: t in anchor_tiers
        require: t.acceptance_load >= 1.25 * t.design_load
      - id: every_anchor
        title:
          ru: Приёмочные испытания проходят все анкеры, кроме контрольных
          en: Every anchor with no control test has an acceptance test
        for: t in anchor_tiers
        require: t.acceptance_tests >= t.count - t.control_tests

  - clause: 12.21
    title: {ru: Извлекаемые анкеры, en: Removable anchors}
    checks:
      - id: extraction
        title:
          ru: Извлечение тяги проверено не менее чем двумя испытаниями
          en: Removal of the tendon is tested at least twice
        when: any(t.removable for t in anchor_tiers)
        require: sum(t.extraction_tests for t in anchor_tiers if t.removable) >= 2
        action:
          ru: предусмотреть не менее двух испытаний на извлечение тяги
          en: provide for at least two tests of removing the tendon
        note: {ru: Испытания считаются по всем ярусам вместе., en: Tests are counted over all tiers together.}

  - clause: 12.22
    title: {ru: Анкеры под существующими объектами, en: Anchors under existing things}
    checks:
      - id: monitoring
        title:
          ru: Сооружения и коммуникации над анкерами охвачены мониторингом
          en: Structures and utilities above the anchors are monitored
        basis: declared
        for: t in anchor_tiers for x in t.passes_under
        let:
          monitored:
            title: {ru: объект над анкерами охвачен мониторингом, en: the object above the anchors is monitored}
            value: >-
              (x.neighbour.monitored and (not given(x.monitored) or x.monitored)) if given(x.neighbour) else x.monitored
        require: monitored and 'monitoring_programme' in documents
        action:
          ru: включить сооружения и коммуникации над анкерами в программу мониторинга
          en: put the structures and utilities above the anchors into the monitoring programme

  - clause: 12.23
    title: {ru: Контроль усилий в анкерах, en: Monitoring of anchor forces}
    checks:
      - id: permanent
        title: {ru: Усилия в постоянных анкерах контролируются, en: The forces in permanent anchors are monitored}
        basis: declared
        let:
          tiers:
            title: {ru: ярусы постоянных анкеров, en: tiers of permanent anchors}
            value: '[t for t in anchor_tiers if anchor_is_permanent(t)]'
        when: count(tiers) > 0
        require: sum(t.monitored_anchors for t in tiers) > 0
        finding:
          ru: Контроль усилий не предусмотрен ни в одном из анкеров
          en: The force is monitored in none of the anchors
        action: {ru: предусмотреть контроль усилий в анкерах, en: provide for monitoring the anchor forces}
        note:
          ru: Числа анкеров с контролем норма не задаёт, поэтому не проходит только нулевое.
          en: The code gives no number of anchors to monitor, so only none at all falls short.
      - id: temporary
        title: {ru: Усилия во временных анкерах контролируются, en: The forces in temporary anchors are monitored}
        level: should
        basis: declared
        let:
          tiers:
            title: {ru: ярусы временных анкеров, en: tiers of temporary anchors}
            value: '[t for t in anchor_tiers if not anchor_is_permanent(t)]'
        when: count(tiers) > 0
        require: sum(t.monitored_anchors for t in tiers) > 0
        finding:
          ru: Контроль усилий не предусмотрен ни в одном из анкеров
          en: The force is monitored in none of the anchors
        action: {ru: предусмотреть контроль усилий в анкерах, en: provide for monitoring the anchor forces}
        note:
          ru: Числа анкеров с контролем норма не задаёт, поэтому не проходит только нулевое.
          en: The code gives no number of anchors to monitor, so only none at all falls short.

  - clause: 12.24
    title: {ru: Ненапрягаемые анкеры против всплытия, en: Passive anchors against uplift}
    checks:
      - id: tension_piles
        title:
          ru: Ненапрягаемые анкеры против всплытия запроектированы как выдёргиваемые сваи
          en: Passive anchors against uplift are designed as tension piles
        when: any(t.purpose == 'uplift' and not t.prestressed for t in anchor_tiers)
        manual:
          ru: Запроектированы ли эти анкеры по СП 24.13330 как сваи, работающие на выдёргивание?
          en: Are these anchors designed by SP 24.13330 as piles in tension?
