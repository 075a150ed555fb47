formulas:
  piles_in_sinkhole:
    source: п. 6.2.4
    title: {ru: Число свай в границах провала, en: Piles within the sinkhole}
    symbol: {ru: n_пров, en: n_k}
    parameters:
      D: {unit: m, min: 0, title: {ru: диаметр провала, en: diameter of the sinkhole}}
      s: {symbol: a, unit: m, above: 0, title: {ru: шаг свай, en: spacing of the piles}}
      rows: {symbol: {ru: n_ряд, en: n_rw}, type: integer, min: 1, title: {ru: число рядов свай, en: rows of piles}}
      per_row: {symbol: n_l, type: integer, min: 1, title: {ru: число свай в ряду, en: piles in a row}}
    let:
      reach:
        title: {ru: наибольшее число свай на диаметре провала, en: most piles on a diameter of the sinkhole}
        symbol: n_D
        value: floor(D / s) + 1
      across:
        title: {ru: 'число рядов, которые может захватить провал', en: number of rows that the sinkhole can reach}
        symbol: n_y
        value: min(rows, reach)
      along:
        title:
          ru: число свай ряда, которые может захватить провал
          en: number of piles of a row that the sinkhole can reach
        symbol: n_x
        value: min(per_row, reach)
      shifts:
        title:
          ru: смещения центра провала в долях шага свай
          en: shifts of the sinkhole's centre as shares of the pile spacing
        symbol: δ
        value: '[0, 0.25, 0.5]'
    valid:
      - holds: across * along <= 2500
        otherwise:
          ru: Провал слишком велик для подсчёта свай по сетке
          en: The sinkhole is too wide for its piles to be counted on a grid
    value: >-
      max(count(i for i in range(0, across) for j in range(0, along)
      if s * sqrt((i - (across - 1) / 2 - u)^2 + (j - (along - 1) / 2 - v)^2) <= D / 2)
      for u in shifts for v in shifts)
    note:
      ru: >-
        Сваи считаются стоящими по квадратной сетке. Из девяти положений центра провала в её ячейке берётся то,
        где в круг попадает больше осей свай. Это оценка снизу: по плану свай их может оказаться больше.
      en: >-
        The piles are taken to stand on a square grid. Of nine positions of the sinkhole's centre in a cell, the one
        that encloses most pile axes is used. This is a lower bound: the pile plan may show more.

  kept_in_reconstruction:
    title:
      ru: Существующий фундамент реконструируемого сооружения
      en: An existing foundation of a structure under reconstruction
    parameters:
      f: {item: foundations}
    value: structure.works == 'reconstruction' and not (given(f.newly_built) and f.newly_built)

  stands_apart:
    title: {ru: Фундамент отдельно стоящий, en: The foundation is an isolated one}
    parameters:
      f: {item: foundations}
    value: f.type == 'isolated' or piled(f) and given(f.cap_support) and f.cap_support == 'column'
    note:
      ru: Куст свай с отдельным ростверком под колонну тоже считается отдельно стоящим фундаментом.
      en: A pile group under a separate column cap counts as an isolated foundation too.

  only_carbonate_drilled:
    title:
      ru: Из карстующихся пород скважины вскрыли только карбонатные
      en: The only karstic rock in the boreholes is carbonate
    value: >-
      karst_is_drilled() and not any(l.soil.type in ['gypsum', 'anhydrite', 'rock_salt'] for b in boreholes
      if given(b.layers) for l in remaining_layers(b))

  trough_replaces_sinkhole:
    title:
      ru: 'Рассчитан провал, а в схему сооружения введена мульда'
      en: 'A sinkhole is calculated, but the structural model has a trough'
    value: >-
      karst_design.analysis.deformation == 'subsidence' and 0 % < karst_design.analysis.remaining_stiffness < 100 %
      and given(karst_design.method) and karst_design.method != 'other'
      and (karst_design.method != 'numerical' or karst_design.model.outcome != 'subsidence')

volume: structures
clauses:
  - clause: 6.2.1
    title: {ru: Способы конструктивной защиты, en: Ways of structural protection}
    checks:
      - id: raft
        title:
          ru: Пространственную жёсткость обеспечивает монолитная фундаментная плита
          en: A cast raft makes the structure stiff as a whole
        basis: declared
        answers: sp499:6.2.1/judgement
        let:
          on_raft:
            title: {ru: Все фундаменты — монолитные плиты, en: All the foundations are cast rafts}
            value: >-
              count(foundations) > 0 and all(f.type == 'raft' and f.construction == 'cast_in_place' for f in foundations)
          unstiffened:
            title:
              ru: Нет ни монолитных или свайных фундаментов, ни подвала, ни жёсткого каркаса или поясов
              en: There are no cast or piled foundations, no basement, and no rigid frame or ties
            value: >-
              structure.works == 'new' and structure.underground_storeys == 0
              and structure.frame in ['hinged', 'unreinforced_masonry'] and count(foundations) > 0
              and all(f.type in ['isolated', 'strip'] and f.construction != 'cast_in_place' for f in foundations)
        when: structural_protection() and (on_raft or unstiffened)
        require: on_raft
        note:
          ru: >-
            Монолитная плита — один из способов, названных в пункте; её прочность при провале проверяют по 6.2.8.
            Прочие способы оценивает эксперт.
          en: >-
            A cast raft is one of the ways that the clause names; its strength over a sinkhole falls under 6.2.8.
            The other ways are left to the reviewer.
      - id: judgement
        when: structural_protection()
        manual:
          ru: >-
            Придают ли сооружению пространственную жёсткость монолитные плиты, перекрёстные ленты, стены подвала, сваи
            сквозь закарстованную толщу, жёсткий каркас, связи или пояса?
          en: >-
            Is the structure made stiff as a whole by cast rafts, crossing strips, basement walls, piles through the
            karst, a rigid frame, bracing or ring beams?

  - clause: 6.2.2
    title: {ru: Резерв несущей способности, en: Reserve of strength}
    informative:
      ru: Поясняет замысел конструктивной защиты. Достаточность резерва оценивается по пп. 6.2.8 и 6.2.13.
      en: Explains the idea of structural protection. Whether the reserve suffices is judged under 6.2.8 and 6.2.13.

  - clause: 6.2.3
    title: {ru: Конструкция фундаментов, en: Construction of the foundations}
    checks:
      - id: cast_in_place
        title:
          ru: Фундамент выполнен из монолитного железобетона
          en: The foundation is of cast-in-place reinforced concrete
        basis: declared
        for: f in foundations
        valid:
          - holds: f.construction == 'cast_in_place' or not kept_in_reconstruction(f)
            otherwise:
              ru: >-
                Фундамент не монолитный и считается существующим. Оцените по пп. 5.4.1 и 5.4.3, выдержит ли он карстовые
                деформации или требует усиления. Для нового фундамента это нарушение.
              en: >-
                The foundation is not cast in place, and is taken to exist already. Judge by 5.4.1 and 5.4.3 whether it
                withstands karst deformation or needs strengthening. In a new foundation this is a breach.
        require: f.construction == 'cast_in_place'
        action:
          ru: запроектировать фундамент из монолитного железобетона
          en: design the foundation in cast-in-place reinforced concrete
        note:
          ru: У свайного фундамента требование отнесено к ростверку, так как рисунок 6.3 допускает забивные сваи.
          en: In a pile foundation this is asked of the cap, since figure 6.3 allows driven piles.
      - id: continuous
        title: {ru: Ленточный фундамент неразрезной, en: A strip foundation is continuous}
        basis: declared
        for: f in foundations
        when: f.type == 'strip'
        valid:
          - holds: f.continuity != 'discontinuous' or not kept_in_reconstruction(f)
            otherwise:
              ru: >-
                Лента разрезная и считается существующей. Оцените по пп. 5.4.1 и 5.4.3, нужно ли объединить её участки.
                Для нового фундамента это нарушение.
              en: >-
                The strip is discontinuous, and is taken to exist already. Judge by 5.4.1 and 5.4.3 whether its parts
                must be tied together. In a new foundation this is a breach.
        require: f.continuity in ['continuous', 'jointed']
        action: {ru: запроектировать ленточный фундамент неразрезным, en: make the strip foundation continuous}
      - id: joints
        title:
          ru: Деформационные швы ленточного фундамента введены в расчётную схему
          en: The movement joints of a strip foundation are in the structural model
        basis: declared
        when: any(f.type == 'strip' and f.continuity == 'jointed' for f in foundations)
        require: "'movement_joints' in karst_design.analysis.model"

  - clause: 6.2.4
    title: {ru: Свайные фундаменты, en: Pile foundations}
    checks:
      - id: joint
        title:
          ru: 'Висячая свая может выскользнуть из ростверка либо заделана жёстко и учтён её вес при зависании'
          en: 'A friction pile can slip out of the cap, or is fixed and its hanging weight is allowed for'
        basis: declared
        for: f in foundations
        when: piled(f) and f.piles.bearing == 'friction'
        require: >-
          'hanging_weight' in f.piles.sinkhole_actions if f.piles.cap_joint == 'rigid' else f.piles.cap_joint ==
          'slipping'
        action:
          ru: >-
            обеспечить выскальзывание свай из ростверка либо заделать их жёстко и учесть в расчёте вес зависших свай с
            грунтом
          en: >-
            let the piles slip out of the cap, or fix them rigidly and allow for the weight of the hanging piles with
            their soil
      - id: piles_removed
        title:
          ru: В расчёте на провал исключена хотя бы одна свая-стойка
          en: The sinkhole case removes at least one end-bearing pile
        for: f in foundations
        when: piled(f) and f.piles.bearing == 'end'
        require: f.piles.removed_by_sinkhole >= 1
        action:
          ru: повторить расчёт, исключив из работы сваи в границах провала
          en: repeat the analysis with the piles within the sinkhole taken out
      - id: piles_within
        title:
          ru: В расчёте исключены все сваи в границах провала
          en: The analysis removes every pile within the sinkhole
        for: f in foundations
        let:
          D:
            title: {ru: 'диаметр круга, в котором сваи выключаются', en: diameter of the circle in which piles are lost}
            symbol: {ru: D_искл, en: D_r}
            value: pile_loss_diameter(f)
          rows:
            title: {ru: число рядов свай, en: number of rows of piles}
            symbol: {ru: n_ряд, en: n_rw}
            value: min(f.piles.short_side_count, f.piles.count)
          per_row:
            title: {ru: число свай в ряду, en: number of piles in a row}
            symbol: n_l
            value: floor(f.piles.count / rows)
          within:
            title: {ru: число свай в границах провала, en: number of piles within the sinkhole}
            symbol: {ru: n_пров, en: n_k}
            value: piles_in_sinkhole(D, f.piles.spacing, rows, per_row)
        when: piled(f) and (f.piles.bearing == 'friction' or not piles_pass_karst(f))
        valid:
          - holds: >-
              f.piles.removed_by_sinkhole >= within or f.piles.removed_by_sinkhole == 0
              or f.width * f.length <= (rows + 1) * (per_row + 1) * f.piles.spacing^2
            otherwise:
              ru: >-
                Исключено меньше свай, чем попало бы в провал при сплошной сетке, но такая сетка не заполняет фундамент.
                Пересчитайте сваи по плану
              en: >-
                Fewer piles are removed than a full grid would put in the sinkhole, but such a grid does not fill the
                foundation. Count them on the pile plan
        require: f.piles.removed_by_sinkhole >= within
        action:
          ru: повторить расчёт, исключив из работы сваи в границах провала
          en: repeat the analysis with the piles within the sinkhole taken out
        note:
          ru: >-
            Слова «не менее одной» для свай-стоек прочитаны как нижняя граница, а не как замена общего правила.
            Исключить лишь одну достаточно, только если сваи-стойки прорезают карстующиеся породы.
          en: >-
            "At least one" end-bearing pile is read as a lower bound, and not as replacing the general rule. Removing
            just one is enough only where end-bearing piles pass through the karstic rock.
      - id: diameter
        title:
          ru: Расчётный диаметр провала под свайным фундаментом не меньше ширины полости
          en: The design sinkhole under a pile foundation is at least as wide as the cavity
        when: any(piled(f) for f in foundations)
        require: karst_design.sinkhole_diameter >= site_cavity_width()
        action:
          ru: увеличить расчётный диаметр провала до требуемого значения и повторить на него расчёт конструкций
          en: raise the design sinkhole diameter to the required value, and analyse the structure for it again
        note:
          ru: >-
            Пункт отсылает за диаметром к формуле (5.1), которая даёт ширину полости. Она принята как нижняя граница
            диаметра.
          en: >-
            The clause takes the diameter from (5.1), which gives the width of the cavity. That is read as the least
            diameter.
      - id: reserve
        title:
          ru: Сваи рядом с провалом несут перешедшую на них нагрузку
          en: The piles beside the sinkhole carry the load that passes to them
        basis: declared
        for: f in foundations
        when: piled(f)
        require: f.piles.load_beside_sinkhole <= f.piles.special_allowed_load
        action:
          ru: >-
            добавить резервные сваи, изменить их расстановку или повысить их несущую способность и повторить расчёт на
            провал
          en: add reserve piles, rearrange them or raise their capacity, and repeat the analysis for a sinkhole
      - id: redistribution
        title:
          ru: Нагрузка на сваю у провала не меньше средней на оставшиеся сваи
          en: The load on a pile beside the sinkhole is at least the mean on the remaining piles
        for: f in foundations
        let:
          remaining:
            title: {ru: 'число свай, оставшихся в работе', en: number of piles that still work}
            symbol: {ru: n_ост, en: n_w}
            value: f.piles.count - f.piles.removed_by_sinkhole
        when: f.type == 'piles'
        valid:
          - holds: remaining > 0
            otherwise:
              ru: Провал исключает все сваи фундамента. Нужно оценить, как их нагрузка перейдёт на соседние фундаменты
              en: The sinkhole removes every pile of the foundation. Judge how their load passes to the next foundations
        require: f.piles.load_beside_sinkhole >= f.piles.special_load * f.piles.count / remaining
        action:
          ru: уточнить нагрузку на сваи у провала с учётом её перераспределения и повторить проверку свай
          en: work out again the load that passes to the piles beside the sinkhole, and check those piles again
        note:
          ru: >-
            Нижняя граница из условия равновесия, если вся нагрузка остаётся на этом фундаменте. Сваи у провала обычно
            нагружены сильнее.
          en: >-
            A lower bound from equilibrium, if all the load stays on this foundation. Piles beside the sinkhole usually
            take more.
      - id: every_position
        title:
          ru: При любом положении провала оставшиеся сваи не перегружены (ростверк принят жёстким)
          en: Wherever the sinkhole lies, no remaining pile is overloaded (the cap is taken as rigid)
        for: f in foundations
        let:
          w:
            title: {ru: невыгоднейшее положение провала, en: worst position of the sinkhole}
            value: worst_sinkhole(f)
        when: pile_plan_searched(f) or flexible_cap_in_doubt(f)
        valid:
          - holds: f.rigid_cap
            otherwise:
              ru: >-
                Ростверк указан гибким, но под жёстким сваи не выдержали бы провала. Проверьте, почему расчёт проекта
                даёт меньшие нагрузки
              en: >-
                The cap is stated to be flexible, but under a rigid one the piles would not withstand the sinkhole.
                Check why the design's analysis gives smaller loads
          - holds: not w.supported or w.load > f.piles.special_allowed_load or pulled_piles_hold(f)
            otherwise: &pulled
              ru: >-
                При некотором положении провала часть свай полностью разгружается или выдёргивается и не удерживает
                ростверк. Нужен расчёт без этих свай
              en: >-
                At some place of the sinkhole piles are wholly unloaded or pulled, and do not hold the cap down. It
                needs an analysis without those piles
          - &helped
            holds: w.supported or not cap_is_shared(f)
            otherwise:
              ru: >-
                Оставшиеся сваи куста не удерживают его ростверк, но он входит в общую плиту или ленту. Оцените по
                расчёту сооружения, перейдёт ли нагрузка на соседние кусты
              en: >-
                The piles left in the group do not hold its cap, but that is part of a common slab or strip. Judge from
                the structure's analysis whether the load passes to the next groups
        require: w.supported and w.load <= f.piles.special_allowed_load
        action:
          ru: >-
            добавить резервные сваи, изменить их расстановку или повысить их несущую способность и повторить расчёт на
            провал
          en: add reserve piles, rearrange them or raise their capacity, and repeat the analysis for a sinkhole
        show: &worst_place
          x: {symbol: x_0, title: {ru: Координата x центра провала, en: x of the sinkhole's centre}, value: w.x}
          y: {symbol: y_0, title: {ru: Координата y центра провала, en: y of the sinkhole's centre}, value: w.y}
          lost: {title: {ru: Выключенные сваи, en: Piles lost}, value: '[f.piles.layout[i] for i in w.inside]'}
          governing:
            title: {ru: Наиболее нагруженная свая, en: The most loaded pile}
            when: w.supported
            value: 'f.piles.layout[w.pile]'
      - id: uplift
        title:
          ru: При любом положении провала выдёргивание свай не больше допускаемого (ростверк принят жёстким)
          en: Wherever the sinkhole lies, no pile is pulled beyond what is allowed (the cap is taken as rigid)
        for: f in foundations
        let:
          w:
            title: {ru: невыгоднейшее положение провала, en: worst position of the sinkhole}
            value: worst_sinkhole(f)
        when: pile_plan_searched(f) and f.piles.cap_joint != 'slipping' and w.supported and w.least_load < 0
        require: -w.least_load <= f.piles.allowed_uplift
        actual: {ru: Наибольшая выдёргивающая нагрузка на сваю, en: Greatest uplift on a pile}
        action:
          ru: изменить расстановку свай или повысить их сопротивление выдёргиванию и повторить расчёт
          en: rearrange the piles or raise their resistance to uplift, and repeat the calculation
      - id: positions_not_searched
        for: f in foundations
        when: piled(f) and not pile_plan_searched(f)
        manual:
          ru: >-
            Положения провала здесь перебираются только для свайного фундамента с жёстким ростверком и планом свай
            (piles.layout). Показывает ли расчёт проекта, что при любом положении провала сваи не перегружены и не
            выдёргиваются?
          en: >-
            The places of the sinkhole are searched here only for a pile foundation with a rigid cap and a pile plan
            (piles.layout). Does the design's analysis show that no pile is overloaded or pulled out, wherever the
            sinkhole lies?
      - id: outside
        title:
          ru: Рассмотрен провал рядом со свайным фундаментом за контуром сооружения
          en: 'A sinkhole beside the pile foundation, outside the structure, is analysed'
        level: should
        basis: declared
        when: any(piled(f) for f in foundations)
        require: "'outside' in karst_design.sinkhole_positions"
        action:
          ru: выполнить расчёт при положении провала рядом с сооружением
          en: analyse a sinkhole beside the structure
      - id: judgement
        when: any(piled(f) for f in foundations)
        manual:
          ru: >-
            Отвечает ли свайный фундамент разделу 13 СП 24.13330, совпадают ли исключённые сваи с планом свай, и
            способен ли ростверк передать их нагрузку соседним?
          en: >-
            Does the pile foundation meet section 13 of SP 24.13330, do the removed piles match the pile plan, and can
            the cap pass their load to the next ones?

  - clause: 6.2.5
    title: {ru: Заделка свай и дополнительные усилия в них, en: Embedment of piles and added forces in them}
    checks:
      - id: embedment
        title:
          ru: 'Сваи, прорезающие карстующиеся породы, заделаны в опорный слой не менее чем на 2 м'
          en: Piles through the karstic rock go at least 2 m into the bearing layer
        level: should
        for: f in foundations
        let:
          tip:
            title: {ru: принятая глубина нижних концов свай, en: depth taken for the pile tips}
            symbol: {ru: z′_св, en: z′_p}
            value: >-
              f.piles.tip_depth if given(f.piles.tip_depth) else 0 m if not given(f.piles.length) else f.depth +
              f.piles.length if given(f.depth) else f.piles.length
        when: >-
          piled(f) and (f.piles.through_karst or given(site.karst.sound_rock_depth)
          and tip > site.karst.sound_rock_depth)
        require: f.piles.embedment >= 2 m
        note:
          ru: Сваи, концы которых ниже кровли монолитных пород, считаются прорезающими карст, что бы ни было указано.
          en: Piles that end below the top of the sound rock count as passing through the karst, whatever is stated.
      - id: negative_friction
        title:
          ru: Сваи и ростверк рассчитаны на отрицательное трение при провале
          en: The piles and cap are analysed for negative friction from a sinkhole
        basis: declared
        for: f in foundations
        when: piled(f)
        require: "'negative_friction' in f.piles.sinkhole_actions"
        action:
          ru: рассчитать сваи и ростверк на отрицательное трение при провале
          en: design the piles and the cap for negative skin friction at a sinkhole
        note:
          ru: 'Требование отнесено ко всем сваям, а не только к прорезающим карст.'
          en: 'This is asked of all piles, not only of those through the karst.'
      - id: bending
        title:
          ru: В труднорастворимых породах сваи рассчитаны на изгиб при провале
          en: In poorly soluble rock the piles are analysed for bending from a sinkhole
        basis: declared
        for: f in foundations
        when: piled(f) and (site.karst.rock == 'carbonate' or only_carbonate_drilled())
        require: "'bending' in f.piles.sinkhole_actions"
        action: {ru: рассчитать сваи на изгиб при провале, en: design the piles for bending at a sinkhole}
        note:
          ru: >-
            Труднорастворимыми считаются карбонатные породы, как в п. 6.3.9. Расчётные сценарии даёт п. 13.10 СП
            24.13330. Если скважины вскрыли только карбонатные породы, пункт действует при любом указанном типе карста.
          en: >-
            Poorly soluble rock is read as carbonate rock, as in 6.3.9. The design cases are in 13.10 of SP 24.13330.
            Where the boreholes meet only carbonate rock, the clause applies whatever kind of karst is stated.

  - clause: 6.2.6
    title: {ru: Отдельно стоящие фундаменты, en: Isolated footings}
    checks:
      - id: isolated
        title:
          ru: У сооружения класса КС-3 нет отдельно стоящих фундаментов
          en: A KS-3 structure has no isolated footings
        basis: declared
        for: f in foundations
        when: structure.consequence_class == 'KS-3'
        require: not stands_apart(f)
        action:
          ru: заменить отдельно стоящие фундаменты и ростверки лентами или плитой
          en: replace the isolated footings and caps with strips or a raft
      - id: analysis
        title:
          ru: Отдельно стоящие фундаменты обоснованы расчётами прочности и устойчивости
          en: Isolated footings are justified by analyses of strength and stability
        basis: declared
        when: structure.consequence_class != 'KS-3' and any(stands_apart(f) for f in foundations)
        require: "'isolated_footing_analysis' in documents"
        note:
          ru: 'Класс КС-1 в пункте не назван; расчёт требуется и для него.'
          en: 'The clause does not name KS-1; the analysis is asked of it too.'
      - id: judgement
        when: structure.consequence_class == 'KS-2' and any(f.type == 'isolated' for f in foundations)
        manual:
          ru: Для класса КС-2 отдельно стоящие фундаменты разрешены лишь как исключение. Обосновано ли оно здесь?
          en: Under KS-2 isolated footings are allowed only as an exception. Is one justified here?
      - id: pile_caps
        when: structure.consequence_class != 'KS-1' and any(f.type == 'piles' for f in foundations)
        manual:
          ru: >-
            Объединены ли сваи ленточным или плитным ростверком? Кусты с несвязанными ростверками — отдельно стоящие
            фундаменты, которые для КС-3 запрещены, а для КС-2 требуют обоснования расчётом.
          en: >-
            Are the piles joined by a strip or slab cap? Groups under unconnected caps are isolated foundations, which
            KS-3 may not have and KS-2 must justify by analysis.

  - clause: 6.2.7
    title: {ru: Деформационные швы, en: Movement joints}
    checks:
      - id: judgement
        when: structure.kind == 'building' and structural_protection()
        manual:
          ru: >-
            Если здание протяжённое или сложное в плане, разрезано ли оно швами на независимые секции, и обоснована ли
            их длина расчётом?
          en: >-
            If the building is long or complex in plan, do joints divide it into independent sections, and is their
            length justified by calculation?

  - clause: 6.2.8
    volume: calculations
    title: {ru: Прочность и устойчивость при особом сочетании, en: Strength and stability in the special combination}
    checks:
      - id: judgement
        when: structure_analysed()
        manual:
          ru: >-
            Показывает ли расчёт по первой группе предельных состояний, что сооружение прочно и устойчиво при расчётной
            карстовой деформации? Сам этот расчёт здесь не повторяется.
          en: >-
            Does the ultimate limit state analysis show the structure to be strong and stable under the design karst
            deformation? That analysis is not repeated here.
      - id: no_analysis
        when: not structure_analysed()
        manual:
          ru: >-
            В проекте нет расчёта сооружения на карстовые деформации. Доказано ли, что принятые мероприятия исключают
            эти деформации или их влияние на сооружение?
          en: >-
            The design has no analysis of the structure for karst deformation. Are its measures shown to rule out that
            deformation, or its effect on the structure?

  - clause: 6.2.9
    title: {ru: Метод расчёта сооружения, en: Method of analysing the structure}
    checks:
      - id: software
        title:
          ru: Сооружение КС-2 или КС-3 рассчитано численно в сертифицированной программе
          en: A KS-2 or KS-3 structure is analysed numerically in certified software
        basis: declared
        when: structure.consequence_class in ['KS-2', 'KS-3'] and structure_analysed()
        require: karst_design.analysis.method == 'numerical' and karst_design.analysis.certified_software
        action:
          ru: выполнить численный расчёт сооружения в сертифицированном программном комплексе
          en: analyse the structure numerically in certified software
      - id: interaction
        title:
          ru: 'Расчётная схема объединяет основание, фундаменты и надфундаментные конструкции'
          en: 'One model holds the ground, the foundations and the superstructure'
        basis: declared
        when: structure.consequence_class in ['KS-2', 'KS-3'] and structure_analysed()
        require: >-
          'ground' in karst_design.analysis.model and 'foundations' in karst_design.analysis.model
          and 'superstructure' in karst_design.analysis.model

  - clause: 6.2.10
    volume: calculations
    title: {ru: Провал в расчётной схеме, en: The sinkhole in the structural model}
    checks:
      - id: diameter
        title:
          ru: Провал или мульда в расчётной схеме не меньше расчётного диаметра
          en: The sinkhole or trough in the model is at least the design diameter
        when: structure_analysed()
        require: karst_design.analysis.diameter >= karst_design.sinkhole_diameter
        action:
          ru: исправить задание провала или мульды в расчётной схеме и повторить расчёт
          en: correct the way that the sinkhole or trough is put into the model, and repeat the analysis
      - id: stiffness
        title:
          ru: 'Жёсткость основания равна нулю в провале и снижена в мульде'
          en: The subgrade stiffness is zero in a sinkhole and reduced in a trough
        when: structure_analysed()
        valid:
          - holds: not trough_replaces_sinkhole()
            otherwise:
              ru: >-
                Принятый метод даёт провал, а сооружение рассчитано на мульду с остаточной жёсткостью. Обосновано ли,
                что провала не будет?
              en: >-
                The chosen method gives a sinkhole, but the structure is analysed for a trough that keeps some
                stiffness. Is it shown that no sinkhole will form?
        require: >-
          karst_design.analysis.remaining_stiffness <= 0 % if karst_design.analysis.deformation == 'sinkhole'
          else karst_design.analysis.remaining_stiffness < 100 %
        action:
          ru: исправить задание провала или мульды в расчётной схеме и повторить расчёт
          en: correct the way that the sinkhole or trough is put into the model, and repeat the analysis
        note:
          ru: >-
            Условие для коэффициента постели применяется и к объёмной модели основания, как следует из п. 6.2.12.
            Ослабленная зона по п. 6.2.14 не в счёт.
          en: >-
            The condition on the subgrade modulus is applied to a continuum model too, as 6.2.12 implies. The weakened
            rim of 6.2.14 does not count.
      - id: trough
        when: structure_analysed() and karst_design.analysis.deformation == 'subsidence'
        manual:
          ru: >-
            В схеме задана мульда оседания. Доказано ли, что провал невозможен, и отвечает ли снижение жёсткости
            прогнозу оседания?
          en: >-
            The model has a subsidence trough. Is a sinkhole shown to be impossible, and does the reduced stiffness
            match the forecast subsidence?

  - clause: 6.2.11
    volume: calculations
    title: {ru: Расчётные положения провала, en: Design positions of the sinkhole}
    checks:
      - id: positions
        title:
          ru: 'Рассмотрен провал под колоннами, пересечениями стен, углами и серединами обеих сторон'
          en: 'The sinkhole is placed under columns, wall crossings, corners and the middles of both sides'
        basis: declared
        let:
          analysed:
            title:
              ru: положения провала, рассмотренные в проекте
              en: positions of the sinkhole that the design analyses
            value: karst_design.sinkhole_positions
        when: structure_analysed()
        require: >-
          'corner' in analysed and 'long_side_middle' in analysed and 'short_side_middle' in analysed
          and ('column' in analysed or 'columns' not in structure.supports)
          and ('wall_intersection' in analysed or 'walls' not in structure.supports)
        action:
          ru: выполнить расчёт и при этих положениях провала
          en: analyse the sinkhole in these positions as well
      - id: worst_position
        title:
          ru: >-
            Нагрузка на сваю у провала в проекте не меньше, чем при невыгоднейшем его положении (ростверк принят
            жёстким)
          en: >-
            The design's load on a pile beside the sinkhole is at least that at its worst place (the cap is taken as
            rigid)
        level: should
        for: f in foundations
        let:
          w:
            title: {ru: невыгоднейшее положение провала, en: worst position of the sinkhole}
            value: worst_sinkhole(f)
        when: pile_plan_searched(f) and w.supported
        require: f.piles.load_beside_sinkhole >= w.load
        action:
          ru: уточнить нагрузку на сваи у провала с учётом её перераспределения и повторить проверку свай
          en: work out again the load that passes to the piles beside the sinkhole, and check those piles again
        show: *worst_place
        note:
          ru: >-
            Это предупреждение, так как совместный расчёт с сооружением может дать меньшую нагрузку. Несущую способность
            по найденной нагрузке проверяет п. 6.2.4.
          en: >-
            This only warns, since an analysis with the whole structure may give less. Clause 6.2.4 checks the capacity
            against the load found here.
      - id: judgement
        when: structure_analysed()
        manual:
          ru: >-
            Есть ли среди рассмотренных положений самые невыгодные, в том числе под элементами, наиболее ответственными
            по первичной расчётной схеме?
          en: >-
            Do the analysed positions include the worst ones, such as those under the members that the primary model
            shows to be most critical?

  - clause: 6.2.12
    title: {ru: Вторичная расчётная схема, en: The secondary model}
    checks:
      - id: secondary_model
        title:
          ru: Во вторичной схеме основание исключено по всему провалу либо ослаблено по всей мульде
          en: 'The secondary model removes the ground across the whole sinkhole, or weakens it across the whole trough'
        when: structure_analysed()
        require: >-
          karst_design.analysis.diameter >= karst_design.sinkhole_diameter
          and (karst_design.analysis.remaining_stiffness <= 0 %
          or karst_design.analysis.deformation == 'subsidence' and karst_design.analysis.remaining_stiffness < 100 %)
        action:
          ru: исправить задание провала или мульды в расчётной схеме и повторить расчёт
          en: correct the way that the sinkhole or trough is put into the model, and repeat the analysis

  - clause: 6.2.13
    volume: calculations
    title: {ru: Прогрессирующее обрушение, en: Progressive collapse}
    checks:
      - id: analysis
        title:
          ru: Выполнен расчёт на прогрессирующее обрушение
          en: The structure is analysed for progressive collapse
        basis: declared
        when: structure_analysed()
        require: "'progressive_collapse' in documents"
      - id: cap_supported
        title:
          ru: При любом положении провала оставшиеся сваи удерживают ростверк от опрокидывания (ростверк принят жёстким)
          en: Wherever the sinkhole lies, the remaining piles keep the cap from tipping (the cap is taken as rigid)
        for: f in foundations
        let:
          w:
            title: {ru: невыгоднейшее положение провала, en: worst position of the sinkhole}
            value: worst_sinkhole(f)
        when: pile_plan_searched(f)
        valid:
          - {holds: not w.supported or pulled_piles_hold(f), otherwise: *pulled}
          - *helped
        require: w.supported
        action:
          ru: >-
            добавить резервные сваи, изменить их расстановку или повысить их несущую способность и повторить расчёт на
            провал
          en: add reserve piles, rearrange them or raise their capacity, and repeat the analysis for a sinkhole
        show: *worst_place
        note:
          ru: Проверено только равновесие ростверка. Расчёта сооружения на прогрессирующее обрушение это не заменяет.
          en: >-
            Only the cap's equilibrium is checked. It does not replace the structure's analysis for progressive
            collapse.
      - id: judgement
        when: structure_analysed()
        manual:
          ru: >-
            Показывает ли расчёт по СП 385.1325800, что отказ основания в любом месте не вызовет прогрессирующего
            обрушения сооружения или его части?
          en: >-
            Does the analysis to SP 385.1325800 show that a failure of the ground anywhere causes no progressive
            collapse of the structure or of a part of it?
