# yaml-language-server: $schema=pack.schema.json
#
# A pack of rules. Change it to say what your document says.
# Пакет правил. Замените содержимое требованиями вашего документа.
#
#   normcheck rules lint NAME                     find slips / найти ошибки
#   normcheck rules test NAME                     run the examples / выполнить примеры
#   normcheck check project.yaml --rules NAME     check a project / проверить проект

id: 'NAME'
title: {ru: Стандарт организации, en: Company standard}
designation: СТО 1-2026  # Starts every reference. / С этого начинается каждая ссылка.

# Project fields that normcheck does not have yet. A bare number is in this unit.
# Поля проекта, которых ещё нет в normcheck. Число без единицы читается в указанной.
inputs:
  foundations[].concrete_cover:
    title: {ru: Защитный слой бетона, en: Concrete cover}
    unit: mm
    min: 0
    max: 300
    adjust: up  # A report may propose a larger value. / Отчёт может предложить большее значение.

# Each row has a key and then a value. A key that is not here gives no verdict.
# В строке сначала ключ, затем значение. Для ключа, которого здесь нет, вывода не будет.
tables:
  basic_cover:
    source: таблица 1
    title: {ru: Базовый защитный слой, en: Basic cover}
    arguments:
      type: {like: 'foundations[].type'}
    result: {unit: mm}
    rows:
      - [[isolated, strip], 40]
      - [[raft, piles, piled_raft], 50]
    examples:
      - {inputs: {type: strip}, expect: 40 mm}

# Units are checked: millimetres cannot be added to years.
# Размерности проверяются: сложить миллиметры с годами не получится.
formulas:
  least_cover:
    source: (1)
    title: {ru: Наименьший защитный слой, en: Least cover}
    parameters:
      c0: {unit: mm, above: 0}
      T: {unit: year, above: 0, max: 100}  # The valid range. / Область применения.
    value: c0 + 0.2 mm/year * T
    unit: mm
    examples:
      - {inputs: {c0: 40 mm, T: 50 year}, expect: 50 mm, why: 40 + 0.2 × 50}
      - {inputs: {c0: 40 mm, T: 150 year}, expect: out_of_range}

clauses:
  - clause: 4.1
    title: {ru: Защитный слой бетона, en: Concrete cover}
    checks:
      - id: cover
        title:
          ru: Защитный слой монолитного фундамента не меньше найденного по формуле (1)
          en: The cover of a cast-in-place foundation is at least that of formula (1)
        level: shall  # shall: a breach fails; should: it warns. / shall — нарушение, should — предупреждение.
        for: f in foundations
        when: f.construction == 'cast_in_place'
        # The actual value on the left, the limit on the right. / Слева фактическое значение, справа предельное.
        require: f.concrete_cover >= least_cover(basic_cover(f.type), structure.service_life)

        # Work out what to expect from the document, not by running the rule.
        # Ожидаемый результат выводите из документа, а не из запуска правила.
        base:
          structure: {service_life: 50}
          foundations: [{type: raft, construction: cast_in_place, concrete_cover: 60}]
        examples:
          - {expect: pass, limit: 60 mm, why: 50 + 0.2 × 50}
          - {set: {'foundations[0].concrete_cover': 59}, expect: fail}
          - {set: {'foundations[0].construction': precast}, expect: not_applicable}
          - {set: {structure.service_life: null}, expect: missing}
