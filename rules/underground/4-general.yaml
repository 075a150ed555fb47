volume: general
clauses:
  - clause: 4.1
    title: {ru: Назначение свода правил, en: Purpose of the code}
    informative:
      ru: Поясняет, что свод правил охватывает только геотехнику и применяется вместе с ГОСТ Р 54257.
      en: Explains that the code covers only geotechnics and is used with ГОСТ Р 54257.

  - clause: 4.2
    title: {ru: Источники, en: Origins}
    informative: {ru: 'Называет нормы, на которых основан свод правил.', en: Names the codes on which this one draws.}

  - clause: 4.3
    title: {ru: Исходные допущения, en: Assumptions}
    checks:
      - id: assumptions
        title: {ru: Допущения свода правил выполняются, en: The assumptions of the code hold}
        manual:
          ru: >-
            Обеспечены ли полнота исходных данных, квалификация и взаимодействие участников, надзор, качество
            материалов, а также обслуживание и использование сооружения по проекту?
          en: >-
            Are full source data, competent and coordinated parties, supervision and sound materials assured, with
            maintenance and use as designed?

  - clause: 4.4
    title: {ru: Средства обеспечения надёжности, en: Means of reliability}
    checks:
      - id: means
        title:
          ru: 'Решения, расчёты и контроль соответствуют объекту'
          en: 'The design, calculations and control suit the project'
        manual:
          ru: >-
            Подходят ли объекту изыскания, конструктивная схема, технология, материалы и методы расчёта, и назначены ли
            контроль и мониторинг для изготовления, строительства и эксплуатации?
          en: >-
            Do the survey, structural scheme, methods, materials and calculations suit the project, and are control and
            monitoring set for manufacture, construction and service?

  - clause: 4.5
    title: {ru: Цели проектных решений, en: Aims of the design}
    checks:
      - id: aims
        title:
          ru: Сооружение надёжно и не вредит окружению
          en: The structure is reliable and does its surroundings no harm
        manual:
          ru: >-
            Надёжно, долговечно и экономично ли решение на всех стадиях, не вредит ли оно соседям и экологии и оставляет
            ли возможность осваивать подземное пространство?
          en: >-
            Is the design reliable, durable and economical at every stage, harmless to neighbours and the environment,
            and does it leave room for later underground works?

  - clause: 4.6
    title: {ru: Строительство в городе, en: Building in a town}
    checks:
      - id: urban
        title:
          ru: 'Влияние на застройку сведено к минимуму, опыт оценён'
          en: The effect on neighbours is kept small and experience is reviewed
        manual:
          ru: >-
            Оценён ли опыт похожих строек, прежде всего ближайших, и сведено ли к минимуму влияние на окружающую
            застройку, если она есть?
          en: >-
            Has experience of similar works, the nearest first, been reviewed, and is the effect on any surrounding
            buildings kept to a minimum?

  - clause: 4.7
    title: {ru: Влияние окружения на сооружение, en: Effect of the surroundings}
    checks:
      - id: surroundings
        title:
          ru: Учтено влияние застройки и инфраструктуры на сооружение
          en: The effect of buildings and infrastructure on the structure is allowed for
        manual:
          ru: >-
            Учтены ли вибрации от транспорта, снос и разборка старых конструкций, перекладка сетей и утечки из них,
            археология, реконструкция соседей и будущее подземное строительство рядом?
          en: >-
            Does the design allow for traffic vibration, removal of old structures, diverted and leaking utilities,
            archaeology, rebuilding of neighbours and future underground works nearby?
