tables:
  improvement_kind:
    title: {ru: Группа способов преобразования грунта, en: Kind of ground improvement}
    arguments:
      method: {like: 'improvements[].method'}
    result:
      choices:
        {compaction: уплотнение или подушка, cement: цементация, chemical: химическое закрепление,
         mixing: перемешивание или геокомпозит, other: прочие}
    rows:
      - [[compaction, cushion], compaction]
      - [cementation, cement]
      - [[silicate_two_shot, silicate_fluosilicic, silicate_gas, silicate_aluminate, resin, other_chemical], chemical]
      - [[mixing, geocomposite], mixing]
      - [any, other]

formulas:
  soil_needs_improvement:
    source: п. 7.6
    title: {ru: Грунт слабый или сильнонабухающий, en: The soil is weak or swells strongly}
    parameters:
      soil: {item: soils}
    let:
      group:
        title: {ru: группа грунта, en: group of the soil}
        value: base_soil_group(soil.type)
    value: >-
      group == 'organic'
      or (group == 'sand' and (soil.density == 'loose' or 'organic' in soil.special))
      or (group == 'clayey' and (soil_consistency(soil) in ['very_soft', 'liquid'] or 'organic' in soil.special
      or ('swelling' in soil.special and soil.highly_swelling)))

  improvement_is_listed:
    source: п. 7.6
    title: {ru: Способ назван в п. 7.6 для этого грунта, en: Clause 7.6 names the method for this soil}
    parameters:
      g: {item: improvements}
    value: >-
      g.method in ['cushion', 'sand_piles'] or (g.method == 'compaction' and g.soil.type in ['sand_fine', 'sand_silty']
      and g.soil.density == 'loose' and g.soil.dry_density <= 1.65 t/m3) or (improvement_kind(g.method) in ['cement',
      'chemical', 'mixing'] and base_soil_group(g.soil.type) in ['sand', 'gravel'] and g.soil.permeability > 0.5 m/day)

  listed_improvements_under:
    title: {ru: Число подходящих мероприятий для грунта под подошвой, en: Suitable measures for the soil under the base}
    symbol: {ru: n_мер, en: n_imp}
    parameters:
      f: {item: foundations}
    value: count(g for g in improvements if g.soil == f.soil and f in g.foundations and improvement_is_listed(g))

  untreated_weak_soils_under:
    title:
      ru: Другие слабые грунты сразу под подошвой, для которых нет мероприятий
      en: Other weak soils close under the base that nothing improves
    symbol: {ru: n_слаб, en: n_weak}
    parameters: {f: {item: foundations}}
    value: >-
      count(s for s in other_soils_under_base(f) if soil_needs_improvement(s) and not any(g.soil == s and f in
      g.foundations and improvement_is_listed(g) for g in improvements))

  compacted_without_tests:
    source: п. 7.8
    title:
      ru: Грунт уплотняется без лабораторных и полевых испытаний
      en: The soil is compacted with no laboratory or field tests
    parameters:
      g: {item: improvements}
    value: improvement_kind(g.method) == 'compaction' and 'laboratory' not in g.tests and 'field' not in g.tests

volume: protection
clauses:
  - clause: '7.6'
    title: {ru: Выбор способа улучшения основания, en: Choice of ground improvement}
    checks:
      - id: weak_soil
        title:
          ru: >-
            На слабом или сильнонабухающем грунте предусмотрены подушка, сваи либо подходящее ему уплотнение или
            закрепление
          en: Weak or strongly swelling soil has a cushion, piles, or compaction or stabilisation that suits it
        for: f in foundations
        when: foundation_is_shallow(f) and (soil_needs_improvement(f.soil) or untreated_weak_soils_under(f) > 0)
        valid:
          - holds: >-
              listed_improvements_under(f) > 0 or not any(g.soil == f.soil and f in g.foundations for g in improvements)
            otherwise:
              ru: Грунт преобразуется способом, который для него в п. 7.6 не назван
              en: The soil is improved by a method that 7.6 does not name for it
          - holds: >-
              (soil_needs_improvement(f.soil) and listed_improvements_under(f) == 0) or untreated_weak_soils_under(f) ==
              0
            otherwise:
              ru: >-
                Скважины вскрыли сразу под подошвой другой слабый или сильнонабухающий грунт, и мероприятий по п. 7.6
                для него нет
              en: >-
                The boreholes show another weak or strongly swelling soil close under the base, and it has no measure of
                7.6
        require: listed_improvements_under(f) >= 1
        finding:
          ru: Для грунта под подошвой не предусмотрено ни одного подходящего мероприятия
          en: The design has no measure that suits the soil under the base
        action:
          ru: предусмотреть грунтовую подушку, сваи либо уплотнение или закрепление, подходящее для этого грунта
          en: provide a soil cushion, piles, or a kind of compaction or stabilisation that suits this soil
        note:
          ru: Принято, что слабый или сильнонабухающий грунт непосредственно под подошвой всегда требует улучшения.
          en: Weak or strongly swelling soil right under a base is taken always to need improvement.

      - id: weak_soil_below
        title:
          ru: Слабый подстилающий слой учтён при выборе мероприятий
          en: The measures allow for a weak layer lower down
        when: >-
          any(foundation_is_shallow(f) and soil_needs_improvement(s) and s != f.soil and not
          soil_is_above_foundations(s) for f in foundations for s in soils)
        manual:
          ru: >-
            Ниже подошвы фундаментов может залегать слабый или сильнонабухающий грунт. Если он входит в сжимаемую толщу,
            предусмотрены ли для него подушка, песчаные сваи, уплотнение или закрепление?
          en: >-
            Weak or strongly swelling soil may lie below the bases. If it is within the compressible depth, does it have
            a cushion, sand piles, compaction or stabilisation?

      - id: permeability
        title:
          ru: Несвязный грунт закрепляют инъекцией при коэффициенте фильтрации более 0,5 м/сут
          en: Cohesionless soil is grouted only where its permeability is over 0.5 m/day
        for: g in improvements
        when: >-
          improvement_kind(g.method) in ['cement', 'chemical'] and base_soil_group(g.soil.type) in ['sand', 'gravel']
        valid:
          - holds: g.method != 'silicate_aluminate' or not 0.1 m/day <= g.soil.permeability <= 0.5 m/day
            otherwise:
              ru: Приложение Е допускает этот способ от 0,1 м/сут, а п. 7.6 требует более 0,5 м/сут
              en: Appendix Е allows this method from 0.1 m/day, but 7.6 asks for over 0.5 m/day
        require: g.soil.permeability > 0.5 m/day
        action:
          ru: выбрать способ закрепления, отвечающий проницаемости грунта
          en: choose a method of stabilisation that suits the permeability of the soil

      - id: rock
        title: {ru: Трещиноватый скальный грунт улучшают цементацией, en: Fissured rock is improved by cement injection}
        basis: declared
        for: g in improvements
        when: base_soil_group(g.soil.type) == 'rock' and g.method != 'cushion'
        require: g.method == 'cementation'
        action:
          ru: принять для трещиноватого скального грунта цементацию
          en: adopt cement grouting for the fissured rock
        note:
          ru: Подушка на скальном грунте его свойств не меняет и здесь не проверяется.
          en: A cushion on rock does not change the rock, and is not checked here.

      - id: other_method
        title:
          ru: 'Способ, не названный в норме для данного грунта, обоснован'
          en: A method that the code does not name for the soil is justified
        for: g in improvements
        when: >-
          g.use not in ['backfill', 'unbuilt'] and base_soil_group(g.soil.type) != 'rock' and not
          improvement_is_listed(g)
        manual:
          ru: >-
            Для этого грунта выбранный способ в п. 7.6 не назван. Обосновано ли, что он даст нужные прочность и модуль
            деформации?
          en: Clause 7.6 does not name this method for this soil. Is it shown to give the strength and stiffness needed?

  - clause: '7.7'
    title: {ru: Опытные работы, en: Trial works}
    checks:
      - id: trial
        title:
          ru: При геотехнической категории 3 выбранный способ преобразования грунтов проверяют опытными работами
          en: In geotechnical category 3 the chosen method of improvement is tried on site
        basis: declared
        for: g in improvements
        when: structure.geotechnical_category == 3
        require: "'trial' in g.tests"

      - id: grouting_trial
        title:
          ru: При геотехнической категории 3 для цементации предусмотрен опытный участок
          en: In geotechnical category 3 a grouted zone has a trial site
        basis: declared
        for: g in groutings
        when: structure.geotechnical_category == 3
        require: g.trial_sites >= 1
        note:
          ru: Противокарстовая цементация тоже считается преобразованием свойств грунтов.
          en: Grouting against karst also counts as ground improvement.

  - clause: '7.8'
    title:
      ru: Степень уплотнения и свойства уплотнённого грунта
      en: Degree of compaction and properties of compacted soil
    checks:
      - id: category
        title:
          ru: Свойства уплотнённого грунта принимают без испытаний только при геотехнической категории 1
          en: The properties of compacted soil are taken without tests only in geotechnical category 1
        basis: declared
        for: g in improvements
        when: compacted_without_tests(g)
        require: structure.geotechnical_category == 1
        action:
          ru: определить свойства уплотнённого грунта испытаниями
          en: find the properties of the compacted soil by tests
        note:
          ru: Достаточно лабораторных или полевых испытаний. Принятые без них значения проверяются по приложению Е.
          en: Either laboratory or field tests suffice. Values taken without them are checked under appendix Е.

      - id: degree
        title:
          ru: Степень уплотнения отвечает условиям работы грунта
          en: The degree of compaction suits the soil's service
        when: any(improvement_kind(g.method) == 'compaction' for g in improvements)
        manual:
          ru: >-
            Учтены ли при выборе степени уплотнения назначение грунта, нагрузки, возможные увлажнение и промерзание,
            климат и условия работ?
          en: >-
            Does the degree of compaction allow for the soil's use, the loads, wetting and frost, the climate and the
            working conditions?

  - clause: '7.9'
    title: {ru: Фундаменты и конструкции из закреплённого грунта, en: Foundations and members of stabilised soil}
    checks:
      - id: flexible
        title:
          ru: Химически закреплённый грунт не служит гибким фундаментом или гибкой конструкцией
          en: Chemically stabilised soil does not serve as a flexible foundation or member
        basis: declared
        for: g in improvements
        when: improvement_kind(g.method) == 'chemical'
        require: g.use != 'flexible_member'
        action:
          ru: отказаться от использования закреплённого грунта в качестве гибкой конструкции
          en: give up the use of stabilised soil as a flexible member

      - id: properties
        title:
          ru: Способ закрепления даёт нужные свойства грунта
          en: The method of stabilisation gives the properties needed
        when: any(improvement_kind(g.method) in ['cement', 'chemical', 'mixing'] for g in improvements)
        manual:
          ru: >-
            Подтверждено ли, что закреплённый грунт получит прочность и другие свойства, принятые в расчёте фундаментов
            и подземных конструкций?
          en: >-
            Is the stabilised soil shown to reach the strength and other properties that the foundations and buried
            members rely on?
