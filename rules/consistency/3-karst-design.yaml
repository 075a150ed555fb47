# The protection from karst and its numerical model, held against the site and the rest of the design.
clauses:
  - clause: '3.1'
    title: {ru: Противокарстовые мероприятия и расчётный провал, en: Measures against karst and the design sinkhole}
    checks:
      - id: geotechnical
        title:
          ru: Заявленные геотехнические мероприятия есть в проекте
          en: The stated geotechnical measures are in the project
        when: >-
          'geotechnical' in karst_design.measures and not (given(improvements) and count(improvements) > 0)
        contests: [karst_design.measures]
        require: count(groutings) >= 1
        note:
          ru: >-
            Геотехнические мероприятия — это тампонаж или закрепление грунтов (СП 499, п. 6.3.3). Одна запись о них
            снимает расчёт на провал.
          en: >-
            Geotechnical measures are grouting or ground improvement (SP 499, 6.3.3). Their mere mention lifts the
            analysis for a sinkhole.

      - id: structural
        title:
          ru: Конструктивные мероприятия, которые есть в проекте, указаны в перечне
          en: Structural measures that the design has are listed
        when: >-
          count(karst_design.frame_measures) > 0 or count(karst_design.sinkhole_positions) > 0 and not
          given(karst_design.analysis) and not (given(structure.works) and structure.works == 'reconstruction')
          or structure.use == 'industrial' and structure.works == 'new' and karst_design.analysis.diameter > 0 m
        contests: [karst_design.measures]
        require: >-
          'structural' in karst_design.measures
        note:
          ru: >-
            Элементы каркаса против провала или его расчётные положения — признак конструктивных мероприятий. Положения
            не в счёт, если расчёт сооружения описан или нужен для реконструкции: тогда его проверяют и так. Но у нового
            промышленного объекта расчёт на провал в счёт: от перечня зависит раздел 5 Рекомендаций ПНИИИС.
          en: >-
            Members added against a sinkhole, or its design positions, show structural measures. The positions do not
            count if the analysis is described or a reconstruction needs it, as it is then checked anyway. But in a new
            industrial structure an analysis for a sinkhole does count, since section 5 of PNIIIS depends on the list.

      - id: recorded
        title:
          ru: Расчётный провал не меньше провалов, отмеченных в районе
          en: The design sinkhole is no smaller than those recorded in the district
        let:
          sizes:
            title:
              ru: диаметры учтённых провалов по возрастанию
              en: diameters of the recorded sinkholes in rising order
            symbol: d_i
            value: sorted(site.karst.record.diameters)
          calculated:
            title: {ru: диаметр провала определён расчётом, en: the sinkhole's diameter was calculated}
            value: given(karst_design.method) and karst_design.method != 'other'
        when: count(site.karst.record.diameters) > 0
        contests: [karst_design.sinkhole_diameter]
        require: >-
          karst_design.sinkhole_diameter >= 0.9 * (first(sizes) if calculated else sizes[floor((count(sizes) - 1) / 2)])
        note:
          ru: >-
            Границы наши. Диаметр, рассчитанный по разрезу площадки, сравнивается с наименьшим из отмеченных, а
            назначенный без расчёта — с их медианой. Допуск 10 % на округление.
          en: >-
            The bounds are ours. A diameter worked out on the ground of the site is held against the smallest recorded,
            and one chosen without a method against their median. 10 % is allowed for rounding.

      - id: some_sinkhole
        title:
          ru: Там, где провалы возможны, конструкции рассчитаны на провал ненулевого размера
          en: Where sinkholes occur, structural measures are designed for one of some size
        when: >-
          'structural' in karst_design.measures and (site.karst.hazard == 'dangerous' or sinkholes_recorded() or
          karst_forms_on_site() > 0)
        contests: [karst_design.sinkhole_diameter]
        require: karst_design.sinkhole_diameter >= 0.5 m
        note:
          ru: При нулевом диаметре конструктивные мероприятия ни на что не проверяются. Граница 0,5 м — наша.
          en: With a diameter of zero the structural measures are checked against nothing. The bound of 0.5 m is ours.

      - id: cover
        title:
          ru: Провал рассчитан для самой мощной покрывающей толщи из вскрытых
          en: The sinkhole is worked out for the thickest cover that was drilled
        when: karst_design.method not in ['numerical', 'other'] and count(logged_karst_tops()) > 0
        contests: [karst_design.sinkhole_diameter]
        require: >-
          all(sp499.drilled_to(b) <= max(logged_karst_tops()) + 2 m for b in boreholes if given(b.layers) and not
          sp499.reaches_karst(b))
        note:
          ru: >-
            По скважине, не дошедшей до карстующихся пород, провал не вычисляется. Если она глубже их кровли во всех
            прочих, толща там мощнее, и провал может быть шире. Допуск 2 м — наш.
          en: >-
            No sinkhole is worked out for a borehole that ends above the karstic rock. If it is deeper than the roof in
            all the others, the cover is thicker there and the sinkhole may be wider. The 2 m is ours.

  - clause: '3.2'
    title: {ru: Численная модель карстовой полости, en: Numerical model of the cavity}
    checks:
      - id: diameter
        title:
          ru: Расчётный провал не меньше полученного в численной модели
          en: The design sinkhole is no smaller than that of the numerical model
        when: >-
          given(karst_design.model.diameter) and not (given(karst_design.model.outcome) and karst_design.model.outcome
          == 'subsidence' and given(karst_design.method) and karst_design.method != 'numerical')
        contests: [karst_design.sinkhole_diameter]
        require: karst_design.sinkhole_diameter >= 0.95 * karst_design.model.diameter
        note:
          ru: >-
            Мульда оседания бывает шире провала, поэтому при другом методе она не сравнивается. Допуск 5 % на округление
            — наш.
          en: >-
            A trough may be wider than a sinkhole, so it is not compared where another method is used. The 5 % for
            rounding is ours.

      - id: outcome
        title:
          ru: Если модель даёт оседание, полость не больше критической, а свод не выходит из покрывающей толщи
          en: If the model gives subsidence, the cavity is within the critical one and the arch within the cover
        let:
          cavity:
            title: {ru: расчётная ширина полости, en: design width of the cavity}
            symbol: B
            value: karst_design.cavity_width if given(karst_design.cavity_width) else karst_design.model.cavity_width
          covers:
            title: {ru: мощности покрывающей толщи, en: thicknesses of the cover}
            symbol: h_i
            value: >-
              [karst_mass_top(b) for b in boreholes if given(b.layers) and sp499.reaches_karst(b)] if
              count(logged_karst_tops()) > 0 else [site.karst.roof_depth] if given(site.karst.roof_depth) else []
        when: karst_design.model.outcome == 'subsidence'
        contests: [karst_design.model.outcome]
        require: >-
          (karst_design.model.critical_cavity >= cavity if given(karst_design.model.critical_cavity) else true) and
          (karst_design.model.arch_height < min(covers) if given(karst_design.model.arch_height) and count(covers) > 0
          else true) and (not karst_design.model.runaway if given(karst_design.model.runaway) else true)
        note:
          ru: >-
            Полость больше критической, свод во всю толщу и незатухающие перемещения означают провал (СП 499, пп.
            А.10.11, А.10.13, А.10.14).
          en: >-
            A cavity beyond the critical one, an arch through the whole cover and runaway movement each mean a sinkhole
            (SP 499, А.10.11, А.10.13 and А.10.14).

      - id: arch
        title:
          ru: Свод обрушения в модели отвечает ширине полости и пустотам в покрывающей толще
          en: The arch of the model agrees with the width of the cavity and with voids in the cover
        when: given(karst_design.model.arch_height)
        contests: [karst_design.model.arch_height]
        require: >-
          karst_design.model.arch_height >= max(sp499.cover_thickness(b) - sp499.design_depth(b, b.cover_cavity_depth)
          for b in boreholes if given(b.cover_cavity_depth)) - 0.5 m and (karst_design.model.arch_height >= 0.1 *
          karst_design.model.cavity_width if given(karst_design.model.cavity_width) else true)
        note:
          ru: >-
            Пустота в покрывающей толще показывает, куда обрушение уже дошло (СП 499, п. 5.1.7). Допуск 0,5 м и
            наименьший подъём свода в десятую долю пролёта — наши.
          en: >-
            A void in the cover shows how far the collapse has already climbed (SP 499, 5.1.7). The 0.5 m is ours, and
            so is the least rise of a tenth of the span.

      - id: sinkhole
        title:
          ru: Провал в численной модели соразмерен полости, в которую он обрушается
          en: The sinkhole of the model is in keeping with the cavity into which it falls
        let:
          cavity:
            title:
              ru: ширина полости в модели, не более критической
              en: width of the cavity in the model, at most the critical one
            symbol: B
            value: >-
              min(karst_design.model.cavity_width, karst_design.model.critical_cavity) if
              given(karst_design.model.critical_cavity) else karst_design.model.cavity_width
        when: karst_design.model.outcome == 'sinkhole'
        contests: [karst_design.model.diameter, karst_design.sinkhole_diameter]
        require: karst_design.model.diameter >= cavity / 2
        note:
          ru: >-
            Граница наша и заведомо низкая: половина расчётной или критической полости.
          en: >-
            The bound is ours, and low on purpose: half of the modelled or the critical cavity.

      - id: running_sand
        title:
          ru: Если провала в модели нет, над полостью есть грунт, способный держать свод
          en: Where the model gives no sinkhole, some soil over the cavity can hold an arch
        when: karst_design.model.outcome == 'subsidence' and count(logged_karst_tops()) > 0
        contests: [karst_design.model.outcome]
        require: >-
          all(sp499.cover_thickness(b) <= min(water_table_depths()) or any(sp499.cover_soil_kind(l.soil.type) in
          ['cohesive', 'rock'] for l in sp499.cover_layers(b)) for b in boreholes if given(b.layers) and
          sp499.reaches_karst(b))
        note:
          ru: >-
            Водонасыщенный песок, лежащий прямо на карстующихся породах, выносится в полость, если в толще нет ни одного
            связного слоя. Условие наше.
          en: >-
            Saturated sand that lies right on the karstic rock runs into the cavity if the cover has no cohesive layer
            at all. The condition is ours.
