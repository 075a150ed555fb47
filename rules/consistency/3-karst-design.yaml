# The protection from karst and its numerical model, held against the site and the rest of the design.
formulas:
  widest_standing_column:
    title:
      ru: Диаметр столба грунта в предельном равновесии без учёта воды
      en: Diameter of a column of soil at limit equilibrium, with no water
    symbol: D
    parameters:
      b: {item: boreholes}
    let:
      cover:
        title:
          ru: слои покрывающей толщи
          en: layers of the cover
        value: sp499.cover_layers(b)
    value: >-
      sp499.sinkhole_layered_cylinder([s.thickness for s in cover], [s.soil.unit_weight for s in cover],
      sp499.cylinder_cohesions(cover), [s.soil.friction_angle for s in cover], [sp499.cover_soil_thrust(s.soil) for s in
      cover])
    unit: m

  arching_thickness:
    title:
      ru: Мощность связных и скальных слоёв покровной толщи
      en: Thickness of the cohesive and rock layers of the cover
    symbol: m
    parameters:
      b: {item: boreholes}
    value: sum(l.thickness for l in sp499.cover_layers(b) if sp499.cover_soil_kind(l.soil.type) in ['cohesive', 'rock'])
    unit: m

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
          median:
            title: {ru: медиана диаметров, en: median of the diameters}
            symbol: d_50
            value: sizes[floor((count(sizes) - 1) / 2)]
          calculated:
            title: {ru: диаметр провала определён расчётом, en: the sinkhole's diameter was calculated}
            value: given(karst_design.method) and karst_design.method != 'other'
        when: count(site.karst.record.diameters) > 0
        contests: [karst_design.sinkhole_diameter]
        require: karst_design.sinkhole_diameter >= 0.9 * (max(first(sizes), median / 3) if calculated else median)
        note:
          ru: >-
            Границы наши. Диаметр, рассчитанный по разрезу площадки, сравнивается с наименьшим из отмеченных и с третью
            их медианы, так как старые воронки шире свежих. Назначенный без расчёта сравнивается с медианой. Допуск 10 %
            на округление.
          en: >-
            The bounds are ours. A diameter worked out on the ground of the site is held against the smallest recorded
            and a third of their median, as old sinkholes are wider than fresh ones. One chosen without a method is held
            against the median. 10 % is allowed for rounding.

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

      - id: span
        title:
          ru: Сооружение может устоять над расчётным провалом
          en: The structure can stand over the design sinkhole
        let:
          slabs:
            title:
              ru: фундаменты с указанными размерами
              en: foundations with stated sides
            value: >-
              [f for f in foundations if given(f.width) and given(f.length)] if given(foundations) else []
          B:
            title:
              ru: ширина сооружения или его фундамента
              en: width of the structure or its foundation
            symbol: B
            value: >-
              max([min(f.width, f.length) for f in slabs if given(structure.width) or f.type in ['raft', 'piled_raft']]
              + ([structure.width] if given(structure.width) else []))
          L:
            title:
              ru: длина сооружения или его фундамента
              en: length of the structure or its foundation
            symbol: L
            value: >-
              max([B] + [max(f.width, f.length) for f in slabs] + ([structure.length] if given(structure.length) else
              []))
          half:
            title:
              ru: диаметр круга, накрывающего половину плана
              en: diameter of a circle that covers half of the plan
            symbol: D_1
            value: sqrt(B^2 + (L / 2)^2)
          widest:
            title:
              ru: наибольший провал, который сооружение может перекрыть
              en: widest sinkhole that the structure can span
            symbol: D_max
            value: min(half, 1.5 * B) if structure.kind == 'building' else half
          trough:
            title:
              ru: сооружение рассчитано на мульду оседания
              en: the structure is analysed for a trough
            value: given(karst_design.analysis.deformation) and karst_design.analysis.deformation == 'subsidence'
          deep:
            title:
              ru: все фундаменты опираются на сваи-стойки или сваи сквозь карст
              en: all the foundations are on end-bearing piles or piles through the karst
            value: >-
              given(foundations) and count(foundations) > 0 and all(given(f.piles.through_karst) and
              f.piles.through_karst or given(f.piles.bearing) and f.piles.bearing == 'end' for f in foundations)
          grouted:
            title:
              ru: основание закреплено по всей площади
              en: the ground is grouted over the whole area
            value: >-
              given(groutings) and any(g.layout == 'areal' and not (given(g.continuous) and not g.continuous) for g in
              groutings)
        when: >-
          given(karst_design.sinkhole_diameter) and not trough and not deep and not grouted and
          sp499.structure_analysed()
        contests: [karst_design.sinkhole_diameter, karst_design.measures]
        require: karst_design.sinkhole_diameter <= widest
        note:
          ru: >-
            Провал возможен в любом месте (СП 499, п. 6.2.13). Если он накрывает половину плана, центр тяжести остаётся
            без опоры при любой прочности конструкций. Для здания мы ставим и свою границу в полторы ширины: при большем
            провале торец висит консолью длиннее ширины здания. Мульда, сваи-стойки, сваи сквозь карст и площадное
            закрепление снимают сверку. Несплошное закрепление её не снимает.
          en: >-
            A sinkhole may open anywhere (SP 499, 6.2.13). If it covers half of the plan, the centre of gravity has no
            support however strong the structure is. For a building we add our own bound of one and a half widths, past
            which its end overhangs by more than its width. A trough, end-bearing piles, piles through the karst and
            areal grouting lift the check. Grouting that is not continuous does not.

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
          ru: Провал или мульда в численной модели соразмерны полости
          en: The sinkhole or trough of the model is in keeping with the cavity
        let:
          cavity:
            title:
              ru: ширина полости, при которой возникает деформация
              en: width of the cavity at which the ground gives way
            symbol: B
            value: >-
              min(karst_design.model.cavity_width, max(karst_design.model.critical_cavity, 1.5 m)) if
              given(karst_design.model.critical_cavity) and karst_design.model.outcome == 'sinkhole' else
              karst_design.model.cavity_width
          least:
            title:
              ru: наименьший диаметр над такой полостью
              en: least diameter over such a cavity
            symbol: D_min
            value: 0.9 * cavity
        when: karst_design.model.outcome != 'undetermined'
        contests: [karst_design.model.diameter, karst_design.sinkhole_diameter]
        require: karst_design.model.diameter >= least
        note:
          ru: >-
            В схеме А.3 СП 499 в полость опускается столб грунта её же ширины, а мульда шире полости. Для провала
            берётся критическая полость, если она меньше расчётной, но не менее начальных 1,5 м (п. 5.3.3). Перенос этой
            границы на численную модель и допуск 10 % — наши.
          en: >-
            In scheme А.3 of SP 499 a column of soil as wide as the cavity drops into it, and a trough is wider still.
            For a sinkhole the critical cavity counts if it is the smaller, but no less than the initial 1.5 m (5.3.3).
            Holding a numerical model to this bound, and the 10 %, are ours.

      - id: running_sand
        title:
          ru: Если провала в модели нет, над полостью есть грунт, способный держать свод
          en: Where the model gives no sinkhole, some soil over the cavity can hold an arch
        when: karst_design.model.outcome == 'subsidence' and count(logged_karst_tops()) > 0
        contests: [karst_design.model.outcome]
        require: >-
          all(sp499.cover_thickness(b) <= min(water_table_depths()) or arching_thickness(b) >= 0.5 m for b in boreholes
          if given(b.layers) and sp499.reaches_karst(b))
        note:
          ru: >-
            Водонасыщенный песок выносится в полость, если в толще нет связных или скальных слоёв общей мощностью хотя
            бы 0,5 м. Условие наше.
          en: >-
            Saturated sand runs into the cavity unless the cover has cohesive or rock layers of at least 0.5 m in all.
            The condition is ours.

      - id: critical_cavity
        title:
          ru: Критическая полость модели не шире, чем может перекрыть покровная толща
          en: The critical cavity of the model is no wider than the cover can span
        let:
          widest:
            title:
              ru: удвоенный диаметр столба грунта в предельном равновесии
              en: twice the diameter of a column of soil at limit equilibrium
            symbol: B_max
            value: 2 * min(widest_standing_column(b) for b in boreholes if given(b.layers) and sp499.reaches_karst(b))
        when: given(karst_design.model.critical_cavity) and karst_design.model.outcome == 'subsidence'
        contests: [karst_design.model.critical_cavity, karst_design.model.outcome]
        require: karst_design.model.critical_cavity <= widest
        note:
          ru: >-
            Над полостью шире, чем по А.3 СП 499, столб грунта тяжелее сил, которые его держат. Берётся худшая скважина
            (А.10.8). Двукратный запас на разницу методов — наш.
          en: >-
            Over a cavity wider than А.3 of SP 499 gives, the column of soil outweighs the forces that hold it. The
            worst borehole counts (А.10.8). The factor of two for the gap between methods is ours.

      - id: trough
        title:
          ru: Над близкой полостью жёсткость основания в мульде заметно снижена
          en: Over a near cavity the stiffness in the trough is markedly reduced
        let:
          cavity:
            title:
              ru: ширина полости
              en: width of the cavity
            symbol: B
            value: >-
              karst_design.model.cavity_width if given(karst_design.model.cavity_width) else karst_design.cavity_width
          crown:
            title:
              ru: глубина верха свода обрушения
              en: depth of the crown of the collapse arch
            symbol: z
            value: >-
              min(sp499.known_karst_roofs()) - (karst_design.model.arch_height if given(karst_design.model.arch_height)
              else 0 m)
          bearing:
            title:
              ru: глубина подошвы или концов свай
              en: depth of the base or the pile tips
            symbol: d
            value: max(f.piles.tip_depth if given(f.piles.tip_depth) else f.depth for f in foundations)
          most:
            title:
              ru: наибольшая правдоподобная доля жёсткости
              en: greatest plausible share of the stiffness
            symbol: k_max
            value: 50 % if crown - bearing <= cavity / 2 else 90 %
        when: karst_design.analysis.deformation == 'subsidence' and crown - bearing <= 2 * cavity
        contests: [karst_design.analysis.remaining_stiffness]
        require: karst_design.analysis.remaining_stiffness <= most
        note:
          ru: >-
            Пункт 6.2.10 СП 499 требует снизить жёсткость, но не говорит, насколько. Границы наши: остаётся не более 90
            %, если от подошвы до свода не больше двух ширин полости, и не более 50 %, если не больше половины ширины.
            Более глубокая полость может почти не сказаться на жёсткости.
          en: >-
            Clause 6.2.10 of SP 499 has the stiffness reduced, but does not say by how much. The bounds are ours: at
            most 90 % is left where the arch is within two cavity widths of the base, and 50 % within half a width. A
            deeper cavity may hardly change the stiffness.
