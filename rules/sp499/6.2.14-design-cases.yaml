volume: calculations
clauses:
  - clause: 6.2.14
    title: {ru: Ослабленная зона, en: The weakened rim}
    checks:
      - id: weakened_zone
        title:
          ru: При аналитическом расчёте ослабленная зона не шире 10 % диаметра провала
          en: With an analytical method the weakened rim is at most 10 % of the sinkhole's diameter
        when: structure_analysed() and karst_design.method != 'numerical'
        require: karst_design.weakened_zone_width <= 10 % * karst_design.sinkhole_diameter
        action:
          ru: исправить задание провала или мульды в расчётной схеме и повторить расчёт
          en: correct the way that the sinkhole or trough is put into the model, and repeat the analysis
        note:
          ru: >-
            Аналитическим считается любой метод расчёта провала, кроме численного. Если зона не выделена, её ширина
            равна нулю.
          en: >-
            Any method for the sinkhole but the numerical one counts as analytical. Where the model has no rim, its
            width is zero.
      - id: within_sinkhole
        title:
          ru: Ослабленная зона занимает только край расчётного провала
          en: The weakened rim takes only the edge of the design sinkhole
        let:
          radius:
            title: {ru: радиус расчётного провала, en: radius of the design sinkhole}
            symbol: R
            value: karst_design.sinkhole_diameter / 2
          trough:
            title: {ru: в расчётную схему введена мульда оседания, en: the analysis models a subsidence trough}
            value: given(karst_design.analysis.deformation) and karst_design.analysis.deformation == 'subsidence'
        when: given(karst_design.weakened_zone_width) and karst_design.weakened_zone_width > 0
        require: karst_design.weakened_zone_width <= radius if trough else karst_design.weakened_zone_width < radius
        action:
          ru: исправить задание провала или мульды в расчётной схеме и повторить расчёт
          en: correct the way that the sinkhole or trough is put into the model, and repeat the analysis
        note:
          ru: >-
            Зона лежит внутри расчётного диаметра. При ширине от радиуса провала основание нигде не исключено из работы,
            как требуют пп. 6.2.10 и 6.2.12. В мульде оседания она может доходить до центра.
          en: >-
            The rim lies inside the design diameter. Once it is as wide as the radius, no ground is taken out of the
            model as 6.2.10 and 6.2.12 demand. In a subsidence trough it may reach the centre.
      - id: judgement
        when: structure_analysed() and karst_design.weakened_zone_width > 0
        manual:
          ru: >-
            Восстанавливается ли жёсткость в ослабленной зоне линейно, а при численном расчёте провала — взята ли ширина
            зоны из его результатов?
          en: >-
            Does the stiffness recover linearly across the weakened rim, and, where the sinkhole is modelled
            numerically, does the rim's width come from that model?

  - clause: 6.2.15
    title: {ru: Независимость сценариев, en: Independence of the design cases}
    checks:
      - id: judgement
        when: structure_analysed()
        manual:
          ru: Если в одной расчётной схеме задано несколько провалов, исключено ли их влияние друг на друга?
          en: Where one model holds several sinkholes, are they kept from affecting one another?

  - clause: 6.2.16
    title: {ru: Фундаменты на карстующихся породах, en: Foundations on the karstic rock}
    checks:
      - id: diameter
        title:
          ru: При опирании на карстующиеся породы диаметр провала не меньше полости к концу срока службы
          en: On the karstic rock the design sinkhole is at least the cavity at the end of the service life
        when: site.karst.cover == 'open' or any(rests_on_karst(f) for f in foundations)
        require: karst_design.sinkhole_diameter >= site_cavity_width()
        action:
          ru: увеличить расчётный диаметр провала до требуемого значения и повторить на него расчёт конструкций
          en: raise the design sinkhole diameter to the required value, and analyse the structure for it again
        note:
          ru: >-
            Применяется при открытом карсте, а при покрытом (п. 5.1.2) — если на карстующихся породах стоит подошва
            фундамента или нижние концы свай.
          en: >-
            Applies on open karst, and under covered karst (5.1.2) wherever a foundation's base or its pile tips rest on
            the karstic rock.
      - id: design_cavity
        title:
          ru: При опирании на карстующиеся породы диаметр провала не меньше принятой в проекте полости
          en: On the karstic rock the design sinkhole is at least the design's own cavity
        when: site.karst.cover == 'open' or any(rests_on_karst(f) for f in foundations)
        require: karst_design.sinkhole_diameter >= karst_design.cavity_width
        action:
          ru: увеличить расчётный диаметр провала до требуемого значения и повторить на него расчёт конструкций
          en: raise the design sinkhole diameter to the required value, and analyse the structure for it again

  - clause: 6.2.17
    title: {ru: Характеристики материалов, en: Properties of the materials}
    checks:
      - id: strengths
        title:
          ru: Прочность материалов в расчёте на карст не выше нормативной
          en: The karst analysis takes material strengths no higher than the characteristic ones
        basis: declared
        when: structure_analysed()
        require: karst_design.analysis.strengths in ['characteristic', 'design']
        action:
          ru: повторить расчёт, приняв прочность материалов не выше нормативной
          en: repeat the analysis with strengths no higher than the characteristic ones
        note:
          ru: Норма задаёт нормативные значения. Расчётные ниже их, идут в запас и принимаются.
          en: The code sets the characteristic values. Design values are lower, so they are on the safe side and pass.
      - id: inspected_strengths
        title:
          ru: При реконструкции прочность материалов принята по обследованию
          en: In a reconstruction the material strengths come from the inspection
        basis: declared
        when: structure.works == 'reconstruction'
        require: karst_design.analysis.strengths_from == 'inspection'
        action:
          ru: повторить расчёт, приняв прочность существующих конструкций по результатам обследования
          en: repeat the analysis with the strengths of existing members taken from the inspection
        note:
          ru: >-
            Применяется при любых мероприятиях, так как п. 5.4.1 требует расчёта устойчивости при всякой реконструкции.
          en: Applies whatever the measures, since 5.4.1 asks for a stability analysis of every reconstruction.
      - id: deformation_properties
        title:
          ru: Деформационные характеристики приняты для особого предельного состояния (приложение Е СП 385.1325800)
          en: The deformation properties are those of the special limit state (appendix Е of SP 385.1325800)
        basis: declared
        when: structure_analysed()
        require: karst_design.analysis.deformation_properties == 'special'
        action:
          ru: повторить расчёт с деформационными характеристиками для особого предельного состояния
          en: repeat the analysis with the deformation properties for the accidental limit state

  - clause: 6.2.18
    title: {ru: Коэффициенты условий работы, en: Working condition factors}
    checks:
      - id: judgement
        when: structure_analysed()
        manual:
          ru: Взяты ли дополнительные коэффициенты условий работы в расчёте на карст из приложения А СП 385.1325800?
          en: >-
            Are the additional working condition factors of the karst analysis taken from appendix А of SP 385.1325800?
