tables:
  anchor_factor:
    source: {ru: таблица 12.1, en: table 12.1}
    title: {ru: Коэффициенты надёжности анкера, en: Partial factors for an anchor}
    arguments:
      endangers: {like: 'anchor_tiers[].failure_endangers'}
      life: {unit: year, title: {ru: срок службы, en: service life}}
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
    examples:
      - {inputs: {endangers: false, life: 0.49, part: pullout}, expect: 1.4}
      - {inputs: {endangers: false, life: 0.49, part: tendon}, expect: 1.05}
      - {inputs: {endangers: false, life: 6 month, part: pullout}, expect: 1.5}
      - {inputs: {endangers: false, life: 1.99, part: tendon}, expect: 1.1}
      - {inputs: {endangers: false, life: 2, part: pullout}, expect: 1.75}
      - {inputs: {endangers: false, life: 50, part: tendon}, expect: 1.15}
      - {inputs: {endangers: true, life: 0.1, part: pullout}, expect: 1.75}
      - {inputs: {endangers: true, life: 1, part: tendon}, expect: 1.15}

  anchor_control_share:
    source: {ru: п. 12.19, en: '12.19'}
    title: {ru: Доля анкеров для контрольных испытаний, en: Share of anchors for control tests}
    arguments:
      anchors: {type: integer, title: {ru: общее число анкеров, en: number of all anchors}}
    result: {unit: '%'}
    rows:
      - [x <= 50, 10]
      - [50 < x <= 100, 7]
      - [x > 100, 5]
    examples:
      - {inputs: {anchors: 50}, expect: 10 %}
      - {inputs: {anchors: 51}, expect: 7 %}
      - {inputs: {anchors: 100}, expect: 7 %}
      - {inputs: {anchors: 101}, expect: 5 %}

formulas:
  anchor_design_resistance:
    source: (12.2)
    title: {ru: Расчётное сопротивление анкера выдёргиванию, en: Design pull-out resistance of an anchor}
    parameters:
      Rak: {unit: kN, above: 0, title: {ru: нормативное сопротивление, en: characteristic resistance}}
      gamma_a: {min: 1.4, title: {ru: коэффициент по таблице 12.1, en: factor of table 12.1}}
    value: Rak / gamma_a
    unit: kN
    examples:
      - {inputs: {Rak: 700, gamma_a: 1.4}, expect: 500 kN, why: 700 / 1.4}
      - {inputs: {Rak: 700, gamma_a: 1.39}, expect: out_of_range}

  anchor_required_tendon_strength:
    source: (12.3)
    title: {ru: Требуемая расчётная прочность тяги, en: Design strength that the tendon needs}
    parameters:
      Rad: {unit: kN, above: 0, title: {ru: расчётное сопротивление выдёргиванию, en: design pull-out resistance}}
      gamma_at: {min: 1.05, title: {ru: коэффициент по таблице 12.1, en: factor of table 12.1}}
    value: gamma_at * Rad
    unit: kN
    examples:
      - {inputs: {Rad: 400, gamma_at: 1.05}, expect: 420 kN, why: 1.05 × 400}
      - {inputs: {Rad: 400, gamma_at: 1.04}, expect: out_of_range}

  tier_design_resistance:
    title: {ru: Расчётное сопротивление анкеров яруса, en: Design pull-out resistance in the tier}
    parameters: {t: {item: anchor_tiers}}
    value: anchor_design_resistance(t.pullout_resistance, anchor_factor(t.failure_endangers, t.service_life, 'pullout'))
    unit: kN

  tier_is_in_one_soil:
    title: {ru: Корни яруса лежат в одном ИГЭ, en: The tier’s roots lie in one soil}
    parameters: {t: {item: anchor_tiers}}
    value: t.roots_in_one_soil and not (given(t.root_soils) and count(t.root_soils) > 1)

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
        base:
          anchor_tiers: [{id: T1, resistance_source: calculation}, {id: T2, resistance_source: trial_tests}]
        examples:
          - {expect: manual}
          - {set: {'anchor_tiers[0].resistance_source': experience}, expect: not_applicable}

  - clause: 12.15
    title: {ru: Несущая способность по грунту, en: Capacity in the ground}
    checks:
      - id: pullout
        title:
          ru: Нагрузка на анкер не больше расчётного сопротивления выдёргиванию
          en: The anchor load is within the design pull-out resistance
        for: t in anchor_tiers
        require: t.design_load <= tier_design_resistance(t)
        base:
          anchor_tiers:
            - id: T1
              service_life: 18 month
              failure_endangers: false
              design_load: 400
              pullout_resistance: 600
              tendon_strength: 440
              tendon_tested: false
        examples:
          - {expect: pass, limit: 400 kN, why: 600 / 1.5}
          - {set: {'anchor_tiers[0].design_load': 401}, expect: fail}
          - {set: {'anchor_tiers[0].failure_endangers': true}, expect: fail, limit: 342.857143 kN, why: 600 / 1.75}
          - set: {'anchor_tiers[0].service_life': 3 month, 'anchor_tiers[0].design_load': 428}
            expect: pass
            limit: 428.571429 kN
            why: 600 / 1.4

  - clause: 12.16
    title: {ru: Прочность тяги, en: Strength of the tendon}
    checks:
      - id: tendon
        title:
          ru: Прочность тяги с запасом превышает расчётное сопротивление выдёргиванию
          en: The tendon is stronger than the design pull-out resistance by the required margin
        for: t in anchor_tiers
        let:
          gamma_at: 1.05 if t.tendon_tested else anchor_factor(t.failure_endangers, t.service_life, 'tendon')
        require: t.tendon_strength >= anchor_required_tendon_strength(tier_design_resistance(t), gamma_at)
        note:
          ru: >-
            Как в формуле (12.3), тяга сравнивается с сопротивлением выдёргиванию, а не с нагрузкой. Её прочность по СП
            16.13330 или по испытаниям задаётся в проекте.
          en: >-
            As in (12.3), the tendon is compared with the pull-out resistance, not the load. The project gives its
            strength, by SP 16.13330 or from tests.
        base:
          anchor_tiers:
            - id: T1
              service_life: 18 month
              failure_endangers: false
              design_load: 400
              pullout_resistance: 600
              tendon_strength: 440
              tendon_tested: false
        examples:
          - {expect: pass, limit: 440 kN, why: 1.1 × 600 / 1.5}
          - {set: {'anchor_tiers[0].tendon_strength': 439}, expect: fail}
          - set: {'anchor_tiers[0].tendon_strength': 430, 'anchor_tiers[0].tendon_tested': true}
            expect: pass
            limit: 420 kN
          - set: {'anchor_tiers[0].failure_endangers': true}
            expect: pass
            limit: 394.285714 kN
            why: 1.15 × 600 / 1.75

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
        base:
          anchor_tiers: [{id: T1}]
          documents: [anchor_test_programme]
        examples:
          - {expect: pass}
          - {set: {documents: []}, expect: fail}
          - {set: {anchor_tiers: []}, expect: not_applicable}

  - clause: 12.18
    title: {ru: Пробные испытания, en: Trial tests}
    checks:
      - id: count
        title: {ru: Для анкеров ограждения назначены пробные испытания, en: The anchors of a wall have trial tests}
        for: e in excavations
        when: mgsn207.pit_wall_is_anchored(e)
        require: e.anchor_trial_tests > 0
        base:
          excavations: [{id: E1, wall: diaphragm, support: anchors, anchor_trial_tests: 1}]
        examples:
          - {expect: pass}
          - {set: {'excavations[0].anchor_trial_tests': 0}, expect: fail}
          - {set: {'excavations[0].support': struts}, expect: not_applicable}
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
        base:
          anchor_tiers: [{id: T1}]
        examples:
          - {expect: manual}
          - {set: {anchor_tiers: []}, expect: not_applicable}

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
        base:
          anchor_tiers:
            - {id: T1, service_life: 18 month, failure_endangers: false, design_load: 400, control_load: 600}
        examples:
          - {expect: pass, limit: 600 kN, why: 1.5 × 400}
          - {set: {'anchor_tiers[0].control_load': 599}, expect: fail}
          - {set: {'anchor_tiers[0].failure_endangers': true}, expect: fail, limit: 700 kN}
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
        base:
          anchor_tiers: [{id: T1, control_load: 600, tendon_strength: 440}]
        examples:
          - {expect: manual, why: '(12.3) asks for 1.1 × 400 kN, and the test for 1.5 × 400 kN'}
          - {set: {'anchor_tiers[0].tendon_strength': 600}, expect: not_applicable}
      - id: share
        title:
          ru: Контрольные испытания охватывают рекомендуемую долю анкеров
          en: Control tests cover the recommended share of the anchors
        level: should
        let:
          total: sum(t.count for t in anchor_tiers)
        when: count(anchor_tiers) > 0
        require: sum(t.control_tests for t in anchor_tiers) >= ceil(anchor_control_share(total) * total)
        note:
          ru: Доля берётся от всех анкеров вместе и округляется вверх.
          en: The share is of all anchors together, rounded up.
        base:
          anchor_tiers: [{id: T1, count: 40, control_tests: 4, roots_in_one_soil: true}]
        examples:
          - {expect: pass, limit: 4}
          - {set: {'anchor_tiers[0].count': 41}, expect: warn, limit: 5}
          - {set: {'anchor_tiers[0].count': 100, 'anchor_tiers[0].control_tests': 7}, expect: pass, limit: 7}
          - set: {anchor_tiers: [{count: 60, control_tests: 3}, {count: 60, control_tests: 3}]}
            expect: pass
            limit: 6
            why: 5 % of 120
          - {set: {'anchor_tiers[0].count': 1, 'anchor_tiers[0].control_tests': 0}, expect: warn}
          - {set: {anchor_tiers: []}, expect: not_applicable}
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
        base:
          anchor_tiers: [{id: T1, count: 40, control_tests: 4, roots_in_one_soil: true}]
        examples:
          - {set: {'anchor_tiers[0].control_tests': 3}, expect: pass, limit: 3}
          - {set: {'anchor_tiers[0].count': 12, 'anchor_tiers[0].control_tests': 2}, expect: fail}
          - {set: {'anchor_tiers[0].control_tests': 3, 'anchor_tiers[0].roots_in_one_soil': false}, expect: manual}
          - {set: {'anchor_tiers[0].control_tests': 2, 'anchor_tiers[0].roots_in_one_soil': false}, expect: fail}
          - {set: {soils: [{id: S1}, {id: S2}], 'anchor_tiers[0].root_soils': [S1, S2]}, expect: manual}
          - {set: {soils: [{id: S1}], 'anchor_tiers[0].root_soils': [S1]}, expect: pass}

  - clause: '12.20'
    title: {ru: Приёмочные испытания, en: Acceptance tests}
    checks:
      - id: acceptance_load
        title:
          ru: Приёмочные испытания ведутся до 1,25 расчётной нагрузки
          en: Acceptance tests reach 1.25 times the design load
        for: t in anchor_tiers
        require: t.acceptance_load >= 1.25 * t.design_load
        base:
          anchor_tiers: [{id: T1, design_load: 400, acceptance_load: 500}]
        examples:
          - {expect: pass, limit: 500 kN}
          - {set: {'anchor_tiers[0].acceptance_load': 499}, expect: fail}
          - {set: {'anchor_tiers[0].acceptance_load': 480}, expect: fail}
      - id: every_anchor
        title:
          ru: Приёмочные испытания проходят все анкеры, кроме контрольных
          en: Every anchor with no control test has an acceptance test
        for: t in anchor_tiers
        require: t.acceptance_tests >= t.count - t.control_tests
        base:
          anchor_tiers: [{id: T1, count: 40, control_tests: 4, acceptance_tests: 36}]
        examples:
          - {expect: pass, limit: 36}
          - {set: {'anchor_tiers[0].acceptance_tests': 35}, expect: fail}

  - clause: 12.21
    title: {ru: Извлекаемые анкеры, en: Removable anchors}
    checks:
      - id: extraction
        title:
          ru: Извлечение тяги проверено не менее чем двумя испытаниями
          en: Removal of the tendon is tested at least twice
        when: any(t.removable for t in anchor_tiers)
        require: sum(t.extraction_tests for t in anchor_tiers if t.removable) >= 2
        note: {ru: Испытания считаются по всем ярусам вместе., en: Tests are counted over all tiers together.}
        base:
          anchor_tiers: [{id: T1, removable: true, extraction_tests: 2}, {id: T2, removable: false}]
        examples:
          - {expect: pass, limit: 2}
          - {set: {'anchor_tiers[0].extraction_tests': 1}, expect: fail}
          - set:
              'anchor_tiers[0].extraction_tests': 1
              'anchor_tiers[1].removable': true
              'anchor_tiers[1].extraction_tests': 1
            expect: pass
          - {set: {'anchor_tiers[0].removable': false}, expect: not_applicable}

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
          monitored: >-
            (x.neighbour.monitored and (not given(x.monitored) or x.monitored)) if given(x.neighbour) else x.monitored
        require: monitored and 'monitoring_programme' in documents
        base:
          anchor_tiers: [{id: T1, passes_under: [{monitored: true}]}]
          documents: [monitoring_programme]
          neighbours: [{id: N1, monitored: false}]
        examples:
          - {expect: pass}
          - {set: {'anchor_tiers[0].passes_under[0].monitored': false}, expect: fail}
          - {set: {documents: []}, expect: fail}
          - {set: {'anchor_tiers[0].passes_under[0].neighbour': N1}, expect: fail}
          - {set: {'anchor_tiers[0].passes_under': [{neighbour: N1}], 'neighbours[0].monitored': true}, expect: pass}
          - set: {'anchor_tiers[0].passes_under': [{neighbour: N1, monitored: false}], 'neighbours[0].monitored': true}
            expect: fail
          - {set: {'anchor_tiers[0].passes_under': []}, expect: not_applicable}

  - clause: 12.23
    title: {ru: Контроль усилий в анкерах, en: Monitoring of anchor forces}
    checks:
      - id: permanent
        title: {ru: Усилия в постоянных анкерах контролируются, en: The forces in permanent anchors are monitored}
        let:
          tiers: >-
            [t for t in anchor_tiers if anchor_is_permanent(t)]
        when: count(tiers) > 0
        require: sum(t.monitored_anchors for t in tiers) > 0
        note:
          ru: Числа анкеров с контролем норма не задаёт, поэтому не проходит только нулевое.
          en: The code gives no number of anchors to monitor, so only none at all falls short.
        base:
          anchor_tiers:
            - {id: T1, service_life: 2, monitored_anchors: 1}
            - {id: T2, service_life: 1.99, monitored_anchors: 5}
        examples:
          - {expect: pass}
          - {set: {'anchor_tiers[0].monitored_anchors': 0}, expect: fail}
          - {set: {'anchor_tiers[0].service_life': 1.99}, expect: not_applicable}
      - id: temporary
        title: {ru: Усилия во временных анкерах контролируются, en: The forces in temporary anchors are monitored}
        level: should
        let:
          tiers: >-
            [t for t in anchor_tiers if not anchor_is_permanent(t)]
        when: count(tiers) > 0
        require: sum(t.monitored_anchors for t in tiers) > 0
        note:
          ru: Числа анкеров с контролем норма не задаёт, поэтому не проходит только нулевое.
          en: The code gives no number of anchors to monitor, so only none at all falls short.
        base:
          anchor_tiers:
            - {id: T1, service_life: 1.99, monitored_anchors: 1}
            - {id: T2, service_life: 2, monitored_anchors: 5}
        examples:
          - {expect: pass}
          - {set: {'anchor_tiers[0].monitored_anchors': 0}, expect: warn}
          - {set: {'anchor_tiers[0].service_life': 2}, expect: not_applicable}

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
        base:
          anchor_tiers: [{id: T1, purpose: uplift, prestressed: false}, {id: T2, purpose: wall, prestressed: false}]
        examples:
          - {expect: manual}
          - {set: {'anchor_tiers[0].prestressed': true}, expect: not_applicable}
          - {set: {'anchor_tiers[0].purpose': slope}, expect: not_applicable}
