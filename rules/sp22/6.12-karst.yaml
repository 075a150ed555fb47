tables:
  hazard_category:
    source: {ru: таблица 6.16, en: table 6.16}
    title: {ru: Категория карстово-суффозионной опасности, en: Category of karst hazard}
    arguments:
      surface: {type: boolean, title: {ru: есть поверхностные проявления, en: there are signs at the surface}}
      underground:
        choices: {none: отсутствуют, medium: средней интенсивности, high: высокой интенсивности}
        title: {ru: степень подземных проявлений карста, en: degree of the underground signs of karst}
    result: {like: site.karst.hazard}
    columns: [none, medium, high]
    rows:
      - [false, none, potential, null]
      - [true, null, null, dangerous]

formulas:
  meets_soluble_rock:
    title: {ru: Скважина вскрыла растворимые породы, en: The borehole meets soluble rock}
    parameters:
      b: {item: boreholes}
    value: any(sp499.karstic(l.soil) for l in b.layers)

  karst_is_hazardous:
    title: {ru: Участок опасный или потенциально опасный, en: The site is dangerous or potentially so}
    value: site.karst.hazard != 'none'

  karst_land:
    title: {ru: Территория закарстована, en: The land is karstic}
    value: >-
      karst_is_hazardous() or given(site.karst.rock) or given(site.karst.roof_depth) or given(site.karst.old_forms) and
      count(site.karst.old_forms) > 0 or given(site.karst.anomalies) and site.karst.anomalies != 'none' or
      any(meets_soluble_rock(b) or given(b.cavity_height) and b.cavity_height > 0 for b in boreholes)

  explores_karst:
    title:
      ru: Скважина прошла закарстованную толщу или заглублена в неё на 15 м
      en: The borehole goes through the karstic rock, or 15 m into it
    parameters:
      b: {item: boreholes}
    let:
      rock:
        title: {ru: слои карстующихся пород, en: layers of karstic rock}
        value: '[l for l in b.layers if sp499.karstic(l.soil)]'
    value: >-
      count(rock) > 0 and (b.depth >= first(rock).top + 15 m or b.depth >= last(rock).bottom + 5 m or
      given(site.karst.sound_rock_depth) and sp499.drilled_to(b) >= site.karst.sound_rock_depth + 5 m and b.depth >=
      first(rock).top + 5 m)

  deep_borehole_count:
    title:
      ru: Число скважин, пройденных в карстующихся породах на нужную глубину
      en: Number of boreholes that go deep enough into the karstic rock
    symbol: {ru: n_скв, en: n_bh}
    value: count(b for b in boreholes if explores_karst(b))

  surface_signs:
    title:
      ru: В радиусе исследования есть воронки или оседания
      en: There are sinkholes or hollows within the radius of study
    value: any(form.distance <= 500 m or form.distance <= 1000 m and not site.built_up for form in site.karst.old_forms)

  underground_signs:
    title: {ru: Подземные проявления карста, en: Underground signs of karst}
    let:
      cavities:
        title: {ru: суммарные высоты полостей по скважинам, en: total heights of cavities by borehole}
        symbol: {ru: h_пол, en: h_cav}
        value: '[b.cavity_height for b in boreholes if given(b.cavity_height) or meets_soluble_rock(b)]'
      crushed:
        title: {ru: мощности зон дробления по скважинам, en: thicknesses of crushed zones by borehole}
        symbol: {ru: h_др, en: h_fr}
        value: '[b.crushed_thickness for b in boreholes if given(b.crushed_thickness) or meets_soluble_rock(b)]'
    value: >-
      'high' if site.karst.anomalies == 'numerous' or any(h > 1 m for h in cavities) or any(h > 5 m for h in crushed)
      else 'medium' if site.karst.anomalies == 'single' or any(h > 0 for h in cavities + crushed) else 'none'
    result:
      choices: {none: отсутствуют, medium: средней интенсивности, high: высокой интенсивности}

  surveyed_hazard:
    title: {ru: Категория опасности по таблице 6.16, en: Hazard category by table 6.16}
    valid:
      - holds: underground_signs() == 'high' if surface_signs() else underground_signs() != 'high'
        otherwise:
          ru: >-
            Поверхностные и подземные проявления относятся к разным столбцам таблицы 6.16; категорию устанавливает
            специализированная организация
          en: >-
            The surface and the underground signs fall in different columns of table 6.16, so a specialist firm must set
            the category
      - holds: underground_signs() == 'high' or any(meets_soluble_rock(b) for b in boreholes)
        otherwise: {ru: Ни одна скважина не вскрыла растворимые породы, en: No borehole meets the soluble rock}
    value: hazard_category(surface_signs(), underground_signs())
    result: {like: site.karst.hazard}

  special_measures:
    title:
      ru: Предусмотрены конструктивные или геотехнические мероприятия
      en: There are structural or geotechnical measures
    valid:
      - holds: >-
          site.karst.hazard == 'dangerous' or 'structural' in karst_design.measures or 'geotechnical' in
          karst_design.measures or count(karst_design.measures) == 0
        otherwise:
          ru: На потенциально опасном участке от специальных мероприятий можно отказаться только по расчёту п. 6.12.15
          en: On a potentially dangerous site, special measures may be left out only by the calculation of 6.12.15
    value: "'structural' in karst_design.measures or 'geotechnical' in karst_design.measures"

volume: calculations
clauses:
  - clause: '6.12.1'
    title: {ru: Закарстованные территории, en: Karstic land}
    informative: {ru: Определяет область подраздела., en: It sets the scope of the section.}

  - clause: '6.12.2'
    title: {ru: Прочность при карстовых деформациях, en: Strength under karst deformation}
    informative:
      ru: Общее требование, которое раскрывают пункты 6.12.10–6.12.14.
      en: A general demand, which 6.12.10 to 6.12.14 spell out.

  - clause: '6.12.3'
    title: {ru: Порядок проектирования, en: Order of the design}
    informative: {ru: Перечисляет следующие пункты., en: It lists the clauses that follow.}

  - clause: '6.12.4'
    title: {ru: Категории опасности, en: Categories of hazard}
    informative: {ru: Называет три категории., en: It names the three categories.}

  - clause: '6.12.5'
    title: {ru: Основание для категории, en: Basis of the category}
    informative: {ru: Проверяется в п. 6.12.8., en: It is checked under 6.12.8.}

  - clause: '6.12.6'
    title: {ru: Объём изысканий, en: Extent of the survey}
    checks:
      - id: boreholes
        title:
          ru: Не менее двух скважин пройдены на 5 м ниже закарстованной толщи или на 15 м ниже её кровли
          en: At least two boreholes go 5 m below the karstic rock, or 15 m below its roof
        when: karst_land()
        require: deep_borehole_count() >= 2
        action:
          ru: дополнить изыскания скважинами требуемой глубины
          en: add boreholes of the required depth to the survey
        note:
          ru: Толща кончается на последнем растворимом слое колонки или на указанной кровле монолитных пород.
          en: The karstic rock ends at the last soluble layer of the log, or at the stated depth of sound rock.

  - clause: '6.12.7'
    volume: survey
    title: {ru: Состав материалов изысканий, en: Contents of the survey}
    checks:
      - id: judgement
        when: karst_land()
        manual:
          ru: >-
            Есть ли в изысканиях поверхностные и подземные проявления карста, геофизика, гидрогеология и, где нужно,
            скорость растворения?
          en: >-
            Does the survey give the surface and underground signs of karst, geophysics, hydrogeology and, where needed,
            the rate of dissolution?

  - clause: '6.12.8'
    title: {ru: Категория карстово-суффозионной опасности, en: Category of karst hazard}
    checks:
      - id: category
        title:
          ru: Принятая категория опасности не ниже, чем по таблице 6.16
          en: The stated hazard category is no lower than table 6.16 gives
        when: karst_land()
        valid:
          - holds: site.karst.hazard != 'none' or structure.geotechnical_category == 1 or surveyed_hazard() != 'none'
            otherwise:
              ru: По таблице 6.16 участок можно признать неопасным только для геотехнической категории 1
              en: Table 6.16 may class a site as not hazardous only in geotechnical category 1
        require: >-
          site.karst.hazard == surveyed_hazard() or surveyed_hazard() == 'none' or surveyed_hazard() == 'potential' and
          site.karst.hazard == 'dangerous'
        action:
          ru: принять категорию опасности не ниже табличной и пересмотреть противокарстовые мероприятия
          en: adopt a hazard category no lower than the table's, and review the karst protection
        show:
          category:
            title: {ru: Категория по таблице 6.16, en: Category by table 6.16}
            value: surveyed_hazard()
          cavities:
            title: {ru: Скважины с наибольшей высотой полостей, en: Boreholes with the highest cavities}
            when: any(b.cavity_height > 0 for b in boreholes)
            value: >-
              [b for b in boreholes if given(b.cavity_height) and b.cavity_height == max(c.cavity_height for c in
              boreholes if given(c.cavity_height))]
          crushed:
            title: {ru: Скважины с наибольшей мощностью зон дробления, en: Boreholes with the thickest crushed zones}
            when: any(b.crushed_thickness > 0 for b in boreholes)
            value: >-
              [b for b in boreholes if given(b.crushed_thickness) and b.crushed_thickness == max(c.crushed_thickness for
              c in boreholes if given(c.crushed_thickness))]
        note:
          ru: >-
            Воронки учтены в радиусе 500 м на застроенной территории и 1 км на прочих. Подземные проявления взяты по
            худшей скважине.
          en: >-
            Old forms count within 500 m on built-up land, and within 1 km elsewhere. The worst borehole gives the
            underground signs.

  - clause: 6.12.8а
    volume: survey
    title: {ru: Поверхностные проявления карста, en: Surface signs of karst}
    checks:
      - id: judgement
        when: karst_land()
        manual:
          ru: >-
            Выявлены ли воронки и оседания по архивам, снимкам и обследованию и подтверждено ли выборочным бурением их
            карстовое происхождение?
          en: >-
            Were sinkholes and hollows sought in archives, images and the field, and their karstic origin confirmed by
            some drilling?

  - clause: '6.12.8б'
    title: {ru: Подземные проявления карста, en: Underground signs of karst}
    informative: {ru: 'Определяет признаки, учтённые в п. 6.12.8.', en: It defines the signs that 6.12.8 uses.}

  - clause: '6.12.9'
    title: {ru: Неопасные участки, en: Sites with no hazard}
    informative: {ru: Освобождает такие участки от мероприятий., en: It frees such sites from measures.}

  - clause: '6.12.10'
    title: {ru: Необходимость мероприятий, en: The need for measures}
    checks:
      - id: measures
        title:
          ru: Предусмотрены специальные противокарстовые мероприятия
          en: Special measures against karst are provided
        basis: declared
        when: karst_is_hazardous()
        require: special_measures()
        action:
          ru: предусмотреть конструктивные или геотехнические противокарстовые мероприятия
          en: provide structural or geotechnical karst protection

  - clause: '6.12.11'
    title: {ru: Параметры карстовых деформаций, en: Parameters of karst deformation}
    informative:
      ru: Перечисляет параметры провала и оседания.
      en: It lists the parameters of a sinkhole and of a subsidence.

  - clause: '6.12.12'
    title: {ru: Расчёт карстовых деформаций, en: Calculating karst deformation}
    checks:
      - id: judgement
        when: karst_is_hazardous()
        manual:
          ru: >-
            Определила ли специализированная организация тип и параметры деформаций по СП 499.1325800, не вероятностным
            методом и на глубине передачи нагрузки?
          en: >-
            Did a specialist firm find the type and size of the deformation by SP 499.1325800, not by a probabilistic
            method, and at the depth where the load is passed on?
        same_as: sp499:5.3.2/judgement
        adds:
          ru: >-
            Выполнила ли расчёт специализированная организация по СП 499.1325800, не вероятностным методом и на
            глубине передачи нагрузки?
          en: >-
            Did a specialist firm calculate it by SP 499.1325800, not by a probabilistic method, and at the depth
            where the load is passed on?

  - clause: '6.12.13'
    volume: protection
    title: {ru: Виды мероприятий, en: Kinds of measure}
    checks:
      - id: judgement
        when: karst_is_hazardous()
        manual:
          ru: >-
            Отвечают ли мероприятия таблице 6.17: конструктивные для нового строительства, геотехнические для
            реконструкции, при худших положениях провала и без вреда соседним зданиям?
          en: >-
            Do the measures follow table 6.17: structural for new works and geotechnical for reconstruction, with the
            sinkhole in the worst places and no harm to the neighbours?

  - clause: '6.12.14'
    title: {ru: Достаточность мероприятий, en: Sufficiency of the measures}
    checks:
      - id: judgement
        when: karst_is_hazardous()
        manual:
          ru: >-
            Подтверждены ли прочность и устойчивость расчётом на особое сочетание с карстовой деформацией, а не заменены
            гильзами для тампонажа или подобным?
          en: >-
            Are strength and stability shown for the special combination with the karst deformation, and not replaced by
            sleeves for later grouting or the like?
        same_as: sp499:6.2.8/judgement
        adds:
          ru: >-
            Выполнен ли он на особое сочетание нагрузок и не подменён ли гильзами для последующего тампонажа или
            подобным решением?
          en: Is it for the special combination, and not replaced by sleeves for later grouting or the like?

  - clause: '6.12.15'
    title: {ru: Потенциально опасные участки, en: Potentially dangerous sites}
    informative:
      ru: Отказ от специальных мероприятий направляется эксперту в п. 6.12.10.
      en: Leaving out special measures goes to a reviewer under 6.12.10.

  - clause: '6.12.16'
    title: {ru: Строительство на опасных участках, en: Building on dangerous sites}
    checks:
      - id: justification
        title:
          ru: На опасном участке есть технико-экономическое обоснование и научно-техническое сопровождение
          en: On a dangerous site there is a feasibility study and scientific support
        basis: declared
        when: site.karst.hazard == 'dangerous' and structure.consequence_class != 'KS-1'
        require: "'feasibility_study' in documents and structure.scientific_support"
        action:
          ru: >-
            представить технико-экономическое обоснование и предусмотреть научно-техническое сопровождение, если этого
            ещё не сделано
          en: submit a feasibility study and provide scientific and technical support, whichever is lacking

  - clause: '6.12.17'
    title: {ru: Мониторинг, en: Monitoring}
    checks:
      - id: programme
        title:
          ru: Разработана программа геотехнического мониторинга
          en: There is a programme of geotechnical monitoring
        basis: declared
        when: karst_is_hazardous()
        require: "'monitoring_programme' in documents"
