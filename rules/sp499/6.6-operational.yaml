volume: monitoring
clauses:
  - clause: 6.6.1
    title: {ru: Состав эксплуатационных мероприятий, en: What operational measures include}
    checks:
      - id: contents
        title:
          ru: Эксплуатационные мероприятия предусмотрены в полном составе
          en: The operational measures are complete
        when: "'operational' in karst_design.measures"
        manual:
          ru: >-
            Предусмотрены ли мониторинг с контролем химического состава и pH подземных вод, обследования конструкций,
            надзор за мерами против инфильтрации, запрет сброса агрессивных вод, ограничение взрывов и вибраций?
          en: >-
            Does the design provide monitoring with groundwater chemistry and pH, surveys of the structure, oversight of
            the measures against infiltration, a ban on aggressive discharges, and limits on blasting and vibration?

  - clause: 6.6.2
    title: {ru: Мониторинг как основное эксплуатационное мероприятие, en: Monitoring as the main operational measure}
    informative:
      ru: Отсылает к разделу 7, по которому и проверяется мониторинг.
      en: Refers to section 7, under which monitoring is checked.

  - clause: 6.6.3
    title: {ru: Обследование зданий, en: Surveys of the buildings}
    checks:
      - id: surveys
        title:
          ru: Проект задаёт состав, объём и периодичность обследований
          en: The design sets the scope, extent and frequency of surveys
        when: "'operational' in karst_design.measures"
        manual:
          ru: >-
            Заданы ли в проекте состав, объём и периодичность обследований так, чтобы вовремя заметить недопустимые
            деформации?
          en: >-
            Does the design set the scope, extent and frequency of surveys so that excessive deformation is seen in
            time?
