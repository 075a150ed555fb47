tables:
  monitoring_new:
    source: {ru: таблица Б.1, en: table Б.1}
    title:
      ru: Контроль оснований, фундаментов и конструкций новых сооружений
      en: What is monitored in a new structure and its foundations
    arguments:
      parameter: {like: 'monitoring.parameters[]', title: {ru: контролируемый параметр, en: monitored parameter}}
      category:
        symbol: {ru: ГК, en: GC}
        type: integer
        title: {ru: геотехническая категория, en: geotechnical category}
    result:
      choices:
        required: {ru: контролируют, en: monitored}
        not_required: {ru: не контролируют, en: not monitored}
        for_ks3: {ru: контролируют для класса КС-3, en: monitored for class KS-3}
    columns: [2, 3]
    rows:
      - [settlement, required, required]
      - [tilt, required, required]
      - [base_stress, not_required, for_ks3]
      - [layer_settlement, not_required, for_ks3]
      - [pile_stress, not_required, for_ks3]
      - [structure_stress, not_required, for_ks3]

  monitoring_reconstruction:
    source: {ru: таблица Б.2, en: table Б.2}
    title:
      ru: Контроль реконструируемых сооружений по геотехнической категории
      en: What is monitored in a reconstruction, by geotechnical category
    arguments:
      parameter: {like: 'monitoring.parameters[]', title: {ru: контролируемый параметр, en: monitored parameter}}
      category:
        symbol: {ru: ГК, en: GC}
        type: integer
        title: {ru: геотехническая категория, en: geotechnical category}
    result:
      choices:
        required: {ru: контролируют, en: monitored}
        not_required: {ru: не контролируют, en: not monitored}
    columns: [2, 3]
    rows:
      - [settlement, required, required]
      - [tilt, not_required, required]
      - [base_stress, not_required, not_required]
      - [layer_settlement, not_required, required]
      - [pile_stress, not_required, not_required]

  monitoring_historic:
    source: {ru: таблица Б.2, en: table Б.2}
    title:
      ru: Контроль при реконструкции памятников и исторических зданий
      en: What is monitored in the reconstruction of a monument or historic building
    arguments:
      parameter: {like: 'monitoring.parameters[]', title: {ru: контролируемый параметр, en: monitored parameter}}
    result:
      choices:
        required: {ru: контролируют, en: monitored}
        by_special_brief: {ru: контролируют по специальному заданию, en: monitored under a special brief}
    rows:
      - [settlement, required]
      - [tilt, required]
      - [base_stress, by_special_brief]
      - [layer_settlement, by_special_brief]
      - [pile_stress, by_special_brief]

  monitoring_ground:
    source: {ru: таблица Б.3, en: table Б.3}
    title: {ru: Контроль массива грунта, en: What is monitored in the ground}
    arguments:
      parameter: {like: 'monitoring.parameters[]', title: {ru: контролируемый параметр, en: monitored parameter}}
      category:
        symbol: {ru: ГК, en: GC}
        type: integer
        title: {ru: геотехническая категория, en: geotechnical category}
    result:
      choices:
        required: {ru: контролируют, en: monitored}
        not_required: {ru: не контролируют, en: not monitored}
    columns: [2, 3]
    rows:
      - [surface_vertical, required, required]
      - [surface_horizontal, not_required, required]
      - [groundwater_level, required, required]
      - [deep_vertical, not_required, required]
      - [groundwater_chemistry, required, required]

formulas:
  monitored_when_new:
    source: {ru: таблица Б.1, en: table Б.1}
    title: {ru: Параметр контролируют у данного нового сооружения, en: The parameter is monitored in this new structure}
    parameters:
      parameter: {like: 'monitoring.parameters[]', title: {ru: контролируемый параметр, en: monitored parameter}}
    let:
      mark:
        title: {ru: отметка в таблице Б.1, en: entry of Table Б.1}
        value: monitoring_new(parameter, structure.geotechnical_category)
    value: mark == 'required' or (mark == 'for_ks3' and structure.consequence_class == 'KS-3')

clauses:
  - clause: Б
    title: {ru: Контролируемые параметры при мониторинге, en: Parameters to monitor}
    informative:
      ru: Содержит только таблицы. Их соблюдение проверяется по п. 7.7.
      en: Holds only tables. Clause 7.7 checks the design against them.
