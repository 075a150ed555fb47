volume: calculations
clauses:
  - clause: 5.3.4
    title: {ru: Расчётный диаметр карстового провала, en: Design diameter of the sinkhole}
    checks:
      - id: diameter
        title:
          ru: Расчётный диаметр провала не меньше того, что даёт принятый метод по каждой скважине
          en: The design diameter is at least what the declared method gives at each borehole
        for: b in boreholes
        let:
          method:
            title: {ru: 'метод расчёта провала, принятый в проекте', en: method that the design uses for the sinkhole}
            value: karst_design.method
          comparable:
            title:
              ru: скважина вскрыла карстующиеся породы, и над ними нет скальных грунтов
              en: the borehole reaches karstic rock and has no other rock above it
            value: reaches_karst(b) and not cover_has_rock(b)
          D:
            title: {ru: диаметр провала по принятому методу, en: sinkhole diameter by the chosen method}
            value: >-
              diameter_by_cylinder(b) if method == 'cylinder' else diameter_by_loaded(b) if method == 'loaded' else
              diameter_by_sand(b) if method == 'sand' else diameter_by_surcharge(b) if method == 'surcharge' else
              diameter_by_arch(b) if method == 'arch' else diameter_by_screen(b) if method == 'screen' else
              diameter_by_water_rise(b) if not suffosion_possible(b, suffosion_level_in(b)) and suffosion_by_rise(b)
              else diameter_by_suffosion(b)
        when: >-
          method != 'numerical' and (founded_on_cover() or given(karst_design.method) and logs_show_cover())
          and (reaches_karst(b) or not any(reaches_karst(other) for other in boreholes))
        valid:
          - holds: method != 'other'
            otherwise:
              ru: Метод не входит в приложение А, и пересчитать диаметр нельзя; проверьте расчёт (п. 5.3.5)
              en: The method is not in appendix А, so the diameter cannot be recomputed; review the calculation (5.3.5)
          - holds: reaches_karst(b)
            otherwise:
              ru: Ни одна скважина не вскрыла карстующиеся породы, и мощность покрывающей толщи неизвестна
              en: No borehole reaches the karstic rock, so the cover's thickness is not known
          - holds: cover_thickness(b) > 0
            otherwise:
              ru: >-
                В этой скважине карстующиеся породы ничем не перекрыты, а методы приложения А даны для покрытого карста
                (см. п. 6.2.16)
              en: Nothing covers the karstic rock in this borehole, and appendix А is for covered karst (see 6.2.16)
          - holds: not cover_has_rock(b)
            otherwise:
              ru: В покрывающей толще есть скальный слой, а аналитические методы даны для дисперсных грунтов
              en: The cover holds a layer of rock, and the analytical methods are given for soils
          - holds: D > 0
            otherwise:
              ru: При таких свойствах грунтов метод не даёт положительного диаметра
              en: With these soils the method gives no positive diameter
          - holds: karst_design.sinkhole_diameter >= widest_known_cavity() or karst_design.sinkhole_diameter < D
            otherwise:
              ru: >-
                Полость шире критического диаметра и шире расчётного провала, а в неё может сдвинуться столб грунта её
                ширины (пп. 5.3.2, А.3.8). Примите провал не уже полости или обоснуйте меньший
              en: >-
                The cavity is wider than the critical diameter and than the design sinkhole, and a column as wide as it
                may drop in (5.3.2, А.3.8). Take a sinkhole as wide as the cavity, or justify a smaller one
          - holds: not roof_may_be_slab(b) or karst_design.sinkhole_diameter < D
            otherwise:
              ru: >-
                За кровлю карстующихся пород принят тонкий пласт, под которым снова идёт грунт. Если это прослой или
                глыба, покрывающая толща мощнее и провал шире. Проверьте по разрезу, где кровля массива
              en: >-
                A thin bed with soil under it is taken for the top of the karstic rock. If it is a slab or a boulder,
                the cover is thicker and the sinkhole wider. Check on the section where the rock mass starts
        require: karst_design.sinkhole_diameter >= D
        action:
          ru: увеличить расчётный диаметр провала до требуемого значения и повторить на него расчёт конструкций
          en: raise the design sinkhole diameter to the required value, and analyse the structure for it again
        show:
          karst_roof:
            title: {ru: Глубина кровли карстующихся пород, en: Depth of the karstic rock}
            symbol: {ru: h_п, en: h_c}
            when: reaches_karst(b)
            value: cover_thickness(b)
          cylinder:
            title: {ru: 'Метод А.3 (цилиндр грунта)', en: 'Method А.3 (soil cylinder)'}
            symbol: {ru: D_А.3, en: D_A.3}
            when: method != 'cylinder' and comparable
            value: diameter_by_cylinder(b)
          loaded:
            title: {ru: 'Метод А.4 (цилиндр под фундаментом)', en: 'Method А.4 (cylinder under a foundation)'}
            symbol: {ru: D_А.4, en: D_A.4}
            when: method != 'loaded' and comparable
            value: diameter_by_loaded(b)
          sand:
            title: {ru: 'Метод А.5 (песчаная толща)', en: 'Method А.5 (cover of sand)'}
            symbol: {ru: D_А.5, en: D_A.5}
            when: method != 'sand' and comparable
            value: diameter_by_sand(b)
          surcharge:
            title: {ru: 'Метод А.6 (цилиндр с пригрузкой)', en: 'Method А.6 (cylinder with a surcharge)'}
            symbol: {ru: D_А.6, en: D_A.6}
            when: method != 'surcharge' and comparable
            value: diameter_by_surcharge(b)
          arch:
            title: {ru: 'Метод А.7 (свод в песках)', en: 'Method А.7 (arch in the sand)'}
            symbol: {ru: D_А.7, en: D_A.7}
            when: method != 'arch' and comparable
            value: diameter_by_arch(b)
          screen:
            title: {ru: 'Метод А.8 (экранирующий слой)', en: 'Method А.8 (clay screen)'}
            symbol: {ru: D_А.8, en: D_A.8}
            when: method != 'screen' and comparable
            value: diameter_by_screen(b)
          suffosion:
            title: {ru: 'Метод А.9 (фильтрационное разрушение)', en: 'Method А.9 (seepage failure)'}
            symbol: {ru: D_А.9, en: D_A.9}
            when: method != 'suffosion' and comparable
            value: diameter_by_suffosion(b)
        note:
          ru: >-
            Скважины, не дошедшие до карстующихся пород, не рассчитываются. При опирании всех фундаментов на эти породы
            диаметр задаёт п. 6.2.16. Результаты других методов приведены только для сравнения.
          en: >-
            Boreholes that end above the karstic rock are not worked out. Where every foundation rests on that rock,
            6.2.16 sets the diameter. The other methods' results are shown only for comparison.

      - id: model_diameter
        title:
          ru: Расчётный диаметр провала не меньше полученного в численной модели
          en: The design diameter is at least that of the numerical model
        basis: declared
        when: >-
          modelled_numerically() or given(karst_design.model.diameter) and karst_design.method == 'numerical'
        require: karst_design.sinkhole_diameter >= karst_design.model.diameter
        action:
          ru: увеличить расчётный диаметр провала до требуемого значения и повторить на него расчёт конструкций
          en: raise the design sinkhole diameter to the required value, and analyse the structure for it again
        note:
          ru: Численный расчёт не повторяется; его постановка и результаты проверяются по п. А.10.
          en: The numerical analysis is not repeated; its set-up and results are audited under А.10.

      - id: thicker_cover
        title:
          ru: Диаметр провала учитывает участки с более мощной покрывающей толщей
          en: The diameter allows for places where the cover is thicker
        let:
          known:
            title:
              ru: мощности покрывающей толщи в скважинах, вскрывших карстующиеся породы
              en: thicknesses of the cover in the boreholes that reach karstic rock
            symbol: {ru: h_п, en: h_c}
            value: '[cover_thickness(b) for b in boreholes if reaches_karst(b)]'
        when: >-
          karst_design.method not in ['numerical', 'other'] and founded_on_cover()
          and count(known) > 0 and any(cover_thickness(b) > max(known) for b in boreholes)
        manual:
          ru: >-
            Есть скважина, которая прошла ниже всех вскрытых отметок кровли карстующихся пород и не встретила их.
            Учтено ли, что толща там мощнее и провал может быть шире рассчитанного?
          en: >-
            A borehole goes deeper than the karstic rock lies in any other, and does not meet it.
            Does the design allow for the thicker cover there, where a sinkhole may be wider than calculated?

      - id: open_karst
        title:
          ru: При открытом карсте диаметр провала обоснован расчётом
          en: On open karst the diameter is justified by calculation
        when: site.karst.cover == 'open' and not any(rests_on_karst(f) for f in foundations)
        manual:
          ru: >-
            Карст открытый, но ни один фундамент не опирается на карстующиеся породы, так что не действуют ни приложение
            А, ни п. 6.2.16. Обоснован ли расчётный диаметр провала?
          en: >-
            The karst is open, yet no foundation rests on the karstic rock, so neither appendix А nor 6.2.16 applies.
            Is the design diameter justified?

  - clause: 5.3.5
    title: {ru: Методы расчёта карстовых деформаций, en: Methods for karst deformations}
    checks:
      - id: other_method
        title:
          ru: Метод не из приложения А апробирован и обоснован
          en: A method from outside appendix А is proven and justified
        when: karst_design.method == 'other' and founded_on_cover()
        manual:
          ru: Апробирован ли принятый метод расчёта провала и обосновано ли его применение на этой площадке?
          en: Is the chosen method for the sinkhole a proven one, and is its use on this site justified?
