volume: excavation
clauses:
  - clause: 10.5
    title: {ru: Характеристики обратной засыпки, en: Properties of backfill}
    checks:
      - id: compaction
        title:
          ru: Засыпка, принятая без испытаний, уплотнена не менее чем до 0,95 природной плотности
          en: Untested backfill is compacted to at least 0.95 of the natural density
        for: e in excavations for b in e.backfills
        when: e.wall != 'none' and not b.tested
        require: b.compaction >= 0.95
      - id: unit_weight
        title:
          ru: Удельный вес засыпки без испытаний принят не ниже 0,95 природного
          en: Untested backfill is given at least 0.95 of the natural unit weight
        for: e in excavations for b in e.backfills
        when: e.wall != 'none' and not b.tested
        valid:
          - holds: e.wall != 'gravity' or b.unit_weight <= backfill_unit_weight(b.soil.unit_weight)
            otherwise:
              ru: >-
                Вес засыпки принят больше 0,95 природного. Проверьте, не завышает ли он удерживающие силы
                гравитационной стены.
              en: >-
                The backfill is given over 0.95 of the natural weight. Check that this does not overstate the forces
                that hold the gravity wall.
        require: b.unit_weight >= backfill_unit_weight(b.soil.unit_weight)
        action:
          ru: принять значение не ниже этого предела и повторить основанные на нём расчёты
          en: adopt a value no lower than this limit, and repeat the calculations that rest on it
        note:
          ru: Больший вес увеличивает давление и для гибкой стены идёт в запас. Значения ИГЭ принимаются за расчётные.
          en: >-
            A greater weight adds pressure, which is safe for a flexible wall. The soil’s values are taken as design
            values.
      - id: friction
        title:
          ru: Угол трения засыпки без испытаний не выше 0,9 природного
          en: Untested backfill is given at most 0.9 of the natural friction angle
        for: e in excavations for b in e.backfills
        when: e.wall != 'none' and not b.tested
        require: b.friction_angle <= backfill_friction_angle(b.soil.friction_angle)
        action:
          ru: принять значение не выше этого предела и повторить основанные на нём расчёты
          en: adopt a value no higher than this limit, and repeat the calculations that rest on it
        note:
          ru: Значения ИГЭ в проекте принимаются за расчётные.
          en: The values given for the soil are taken as design values.
      - id: cohesion
        title:
          ru: Сцепление засыпки без испытаний не выше половины природного
          en: Untested backfill is given at most half the natural cohesion
        for: e in excavations for b in e.backfills
        when: e.wall != 'none' and not b.tested
        require: b.cohesion <= backfill_cohesion(b.soil.cohesion)
        action:
          ru: принять значение не выше этого предела и повторить основанные на нём расчёты
          en: adopt a value no higher than this limit, and repeat the calculations that rest on it
        note:
          ru: Значения ИГЭ в проекте принимаются за расчётные.
          en: The values given for the soil are taken as design values.

  - clause: 10.6
    title: {ru: Воздействия на стену, en: Actions on a wall}
    checks:
      - id: overdig
        title: {ru: В расчёте ограждения учтён перебор грунта, en: The wall is designed for some overdig}
        basis: declared
        for: e in excavations
        when: e.wall != 'none'
        require: e.overdig > 0
        finding: {ru: Перебор грунта в расчёте ограждения не учтён, en: The analysis of the wall allows for no overdig}
        action: {ru: учесть в расчёте ограждения перебор грунта, en: allow for overdig in the analysis of the wall}
        note:
          ru: Величину перебора норма не задаёт, поэтому не проходит только нулевая.
          en: The code gives no amount, so only none at all fails.
      - id: actions
        title: {ru: В давлении на стену учтены все воздействия, en: The pressure on the wall allows for every action}
        when: pit_has_wall()
        manual:
          ru: >-
            Учтены ли в давлении на стену нагрузки от складов, машин, транспорта и соседних фундаментов; наклон стены,
            рельефа и слоёв; бермы и откосы; прочность контакта; податливость стены и креплений; этапы работ; пучение,
            набухание и нагнетание; температура и вибрация?
          en: >-
            Does the pressure on the wall allow for loads from stores, plant, traffic and nearby foundations; the
            slope of the wall, ground and strata; berms and cuts; contact strength; stiffness of wall and supports;
            stages of work; frost heave, swelling and grouting; temperature and vibration?

  - clause: 10.7
    title: {ru: Трение и сцепление по стене, en: Wall friction and adhesion}
    checks:
      - id: friction
        title:
          ru: Без опытных данных угол трения по стене не выше значения по таблице 10.1
          en: With no tests, wall friction is no more than table 10.1 gives
        for: e in excavations for c in e.contacts
        let:
          soil:
            title: {ru: вид грунта на контакте со стеной, en: kind of soil against the wall}
            value: wall_contact_soil(c)
          factor:
            title: {ru: коэффициент условий работы по таблице 10.1, en: working factor from table 10.1}
            symbol: γ_k
            value: wall_friction_factor(e.vibration, e.wall_construction, soil)
        when: e.wall != 'none' and not e.contact_tested
        require: c.friction_angle <= wall_friction_angle(factor, c.soil.friction_angle)
        action:
          ru: принять значение не выше этого предела и повторить основанные на нём расчёты
          en: adopt a value no higher than this limit, and repeat the calculations that rest on it
        note:
          ru: Меньший угол идёт в запас. Угол трения ИГЭ принимается за расчётный.
          en: A smaller angle is safe. The soil’s friction angle is taken as a design value.
      - id: saturation
        title:
          ru: Ниже уровня подземных вод трение по стене принято как для водонасыщенного грунта
          en: Below the water level, wall friction is that of saturated soil
        for: e in excavations
        when: >-
          e.wall != 'none' and not e.contact_tested and e.wall_construction in ['cast_under_slurry', 'steel', 'timber']
          and not any(wall_contact_is_wet(c) for c in e.contacts) and groundwater_above(e.wall_depth)
        manual:
          ru: >-
            Стена заходит ниже уровня подземных вод, но все грунты на контакте приняты неводонасыщенными. Не завышено ли
            трение по стене?
          en: >-
            The wall goes below the water level, yet no soil at its contact is taken as saturated. Is wall friction
            overstated?
      - id: adhesion
        title:
          ru: Без опытных данных сцепление со стеной принято нулевым
          en: With no tests, adhesion to the wall is taken as zero
        for: e in excavations for c in e.contacts
        when: e.wall != 'none' and not e.contact_tested
        require: c.adhesion <= 0
        action:
          ru: принять значение не выше этого предела и повторить основанные на нём расчёты
          en: adopt a value no higher than this limit, and repeat the calculations that rest on it
      - id: tests
        title:
          ru: Опытные характеристики контакта отвечают условиям работы стены
          en: Tested contact strength suits the conditions of the wall
        when: any(e.wall != 'none' and e.contact_tested for e in excavations)
        manual:
          ru: >-
            Отвечают ли опытные трение и сцепление грунтам и их обводнению, материалу, поверхности и технологии стены,
            её перемещениям и способности нести вертикальную нагрузку?
          en: >-
            Do the tested friction and adhesion reflect the soils and groundwater, the wall’s material, surface and
            method, its movement and its ability to carry vertical load?

  - clause: 10.8
    title: {ru: Опытные испытания анкеров, en: Trial tests of anchors}
    checks:
      - id: tests
        title:
          ru: Проведено не менее трёх опытных натурных испытаний анкеров
          en: At least three anchors are trial-tested at full scale
        for: e in excavations
        when: pit_wall_is_anchored(e)
        require: e.anchor_trial_tests >= 3

      - id: source
        title:
          ru: Сопротивление анкеров выдёргиванию принято по результатам опытных испытаний
          en: The anchors' stated pull-out resistance comes from the trial tests
        basis: declared
        let:
          no_slopes:
            title: {ru: все котлованы имеют ограждение и не имеют откосов, en: every pit has a wall and no slope}
            value: given(excavations) and all(e.wall != 'none' and not given(e.slope.angle) for e in excavations)
          tiers:
            title:
              ru: ярусы анкеров ограждения с данными о сопротивлении выдёргиванию
              en: tiers of wall anchors with data on pull-out resistance
            value: >-
              [t for t in anchor_tiers if (given(t.resistance_source) or given(t.pullout_resistance)) and (not
              given(t.purpose) or t.purpose == 'wall' or t.purpose == 'slope' and no_slopes)]
        when: given(anchor_tiers) and count(tiers) > 0
        require: all(t.resistance_source == 'trial_tests' for t in tiers)
        action:
          ru: принять сопротивление анкеров выдёргиванию по результатам пробных испытаний
          en: take the pull-out resistance of the anchors from trial tests
        note:
          ru: >-
            Пункт относится к анкерам стен и ограждений, но не откосов и не против всплытия. Если не указаны ни
            сопротивление, ни его источник, вопрос решает эксперт.
          en: >-
            The clause covers the anchors of walls, not those of slopes or against uplift. Where neither a resistance
            nor its source is stated, the reviewer is asked.
      - id: capacity
        title:
          ru: Несущая способность анкеров назначена по испытаниям
          en: The anchors’ capacity is set from the tests
        when: any(pit_wall_is_anchored(e) for e in excavations)
        manual:
          ru: Назначена ли расчётная несущая способность анкеров по грунту по результатам опытных испытаний?
          en: Was the anchors’ design pull-out capacity set from the results of the trial tests?

  - clause: 10.9
    title: {ru: Конструирование стен, en: Structural design of walls}
    checks:
      - id: concrete
        title:
          ru: Железобетонные элементы стены запроектированы по СНиП 2.03.01
          en: The wall’s concrete members follow SNiP 2.03.01
        when: >-
          any(e.wall != 'none' and not (given(e.wall_construction) and e.wall_construction in ['steel', 'timber']
              and e.wall in ['sheet_piles', 'soldier_piles', 'spiral_piles'] and given(e.support)
              and e.support != 'top_down') for e in excavations)
        note:
          ru: >-
            СНиП 2.03.01 относится к бетону. Распорки и анкеры стальной или деревянной стены считаются стальными,
            а перекрытия при работах сверху вниз — железобетонными.
          en: >-
            SNiP 2.03.01 is about concrete. The struts and anchors of a steel or timber wall are taken to be of steel,
            and the slabs of top-down work of concrete.
        manual:
          ru: Отвечают ли бетонные и железобетонные элементы стены и её креплений СНиП 2.03.01?
          en: Do the concrete members of the wall and its supports meet SNiP 2.03.01?
