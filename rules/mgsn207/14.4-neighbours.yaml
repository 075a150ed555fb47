clauses:
  - clause: 14.4
    title: {ru: Дополнительные деформации существующих зданий, en: Added deformation of existing buildings}
    checks:
      - id: settlement
        title: {ru: Дополнительная осадка не выше предельной по таблице 14.1, en: Added settlement is within table 14.1}
        for: n in neighbours
        when: neighbour_deformation_is_limited(n)
        require: neighbour_added_settlement(n) <= added_settlement_limit(neighbour_table_part(n), n.condition)
        note:
          ru: >-
            Берётся наибольшая из осадок марок и осадки, указанной проектировщиком. Достаточно одного из этих
            источников.
          en: The greatest of the marks' settlements and the designer's value is taken. Either source is enough.
        base:
          site: {dense_development: true, historic_district: true}
          excavations: [{id: E1}]
          neighbours:
            - {id: N1, distance: 8, frame: unreinforced_masonry, storeys: 5, age: 60, monument: false, condition: II,
               added_settlement: 30}
        examples:
          - {expect: pass, limit: 3 cm}
          - {set: {'neighbours[0].added_settlement': 30.1}, expect: fail}
          - {set: {'neighbours[0].age': 100, 'neighbours[0].storeys': 2}, expect: pass}
          - {set: {'neighbours[0].age': 101, 'neighbours[0].storeys': 1}, expect: fail, limit: 1 cm}
          - {set: {'neighbours[0].monument': true}, expect: fail, limit: 1 cm}
          - {set: {'neighbours[0].condition': IV*, 'neighbours[0].added_settlement': 0}, expect: pass}
          - {set: {'neighbours[0].condition': IV*, 'neighbours[0].added_settlement': 0.1}, expect: fail}
          - {set: {'neighbours[0].condition': I}, expect: pass, limit: 4 cm}
          - {set: {'neighbours[0].monument': true, 'neighbours[0].condition': I}, expect: manual}
          - {set: {'neighbours[0].storeys': 1}, expect: manual}
          - {set: {'neighbours[0].frame': framed}, expect: manual}
          - {set: {'neighbours[0].monument': null}, expect: missing}
          - {set: {'neighbours[0].marks': [{position: 0, settlement: 31}, {position: 6, settlement: 20}]}, expect: fail,
             actual: 31 mm}
          - {set: {'neighbours[0].marks': [{position: 0, settlement: 31}]}, expect: fail, actual: 31 mm}
          - {set: {'neighbours[0].marks': [{position: 0, settlement: 12}, {position: 6, settlement: -2}]}, expect: pass,
             actual: 30 mm}
          - set:
              {'neighbours[0].added_settlement': null,
               'neighbours[0].marks': [{position: 0, settlement: 12}, {position: 6, settlement: -2}]}
            expect: pass
            actual: 12 mm
          - {set: {'neighbours[0].added_settlement': null, 'neighbours[0].marks': [{position: 0, settlement: 12}]},
             expect: missing}
          - {set: {'neighbours[0].added_settlement': null, 'neighbours[0].marks': []}, expect: missing}
          - {set: {'neighbours[0].added_settlement': null, site.influence_radius: 8}, expect: missing}
          - {set: {'neighbours[0].added_settlement': null, site.influence_radius: 7}, expect: not_applicable}
          - {set: {site.influence_radius: 7}, expect: pass}
          - {set: {site.historic_district: false}, expect: not_applicable}
          - {set: {site.dense_development: false}, expect: not_applicable}
          - {set: {excavations: []}, expect: not_applicable}
      - id: differential_settlement
        title:
          ru: Относительная разность осадок не выше предельной по таблице 14.1
          en: Relative differential settlement is within table 14.1
        for: n in neighbours
        when: neighbour_deformation_is_limited(n)
        require: neighbour_added_differential(n) <= added_differential_limit(neighbour_table_part(n), n.condition)
        note:
          ru: >-
            Считается по каждой паре соседних марок, без вычета общего крена. Если есть и значение проектировщика,
            берётся большее; достаточно одного источника.
          en: >-
            Computed for each pair of adjacent marks, with no deduction for overall tilt. If the designer gives a value
            too, the greater is taken; either source is enough.
        base:
          site: {dense_development: true, historic_district: true}
          excavations: [{id: E1}]
          neighbours:
            - {id: N1, distance: 8, frame: unreinforced_masonry, storeys: 5, age: 60, monument: false, condition: II}
        examples:
          - set:
              'neighbours[0].marks':
                - {position: 2, settlement: 14}
                - {position: 8, settlement: 12}
                - {position: 16, settlement: 4}
            expect: pass
            actual: 0.001
            why: 8 mm over 8 m
          - set:
              'neighbours[0].marks':
                - {position: 2, settlement: 4.1}
                - {position: 8, settlement: -2}
                - {position: 16, settlement: 0}
            expect: fail
            why: 6.1 mm over 6 m
          - {set: {'neighbours[0].added_differential_settlement': 0.001}, expect: pass}
          - set:
              {'neighbours[0].added_differential_settlement': 0.0011,
               'neighbours[0].marks': [{position: 0, settlement: 3}, {position: 6, settlement: 0}]}
            expect: fail
          - set:
              {'neighbours[0].added_differential_settlement': 0.0005,
               'neighbours[0].marks': [{position: 0, settlement: 9}, {position: 6, settlement: 0}]}
            expect: fail
            actual: 0.0015
          - {expect: missing}
          - {set: {site.historic_district: false}, expect: not_applicable}
      - id: tilt
        title: {ru: Дополнительный крен не выше предельного по таблице 14.1, en: Added tilt is within table 14.1}
        for: n in neighbours
        when: neighbour_deformation_is_limited(n)
        require: neighbour_added_tilt(n) <= added_tilt_limit(neighbour_table_part(n), n.condition)
        note:
          ru: >-
            Один ряд марок не показывает крена поперёк ряда, поэтому крен здания указывает проект. Если крен по крайним
            маркам больше, берётся он.
          en: >-
            One row of marks cannot show tilt across the row, so the project must give the building's tilt. If the end
            marks show more, that is taken.
        base:
          site: {dense_development: true, historic_district: true}
          excavations: [{id: E1}]
          neighbours:
            - {id: N1, distance: 8, frame: unreinforced_masonry, storeys: 5, age: 60, monument: false, condition: II,
               added_tilt: 0.001}
        examples:
          - {expect: pass, limit: 0.001}
          - {set: {'neighbours[0].added_tilt': 0.00101}, expect: fail}
          - {set: {'neighbours[0].condition': III}, expect: fail, limit: 0.0007}
          - set:
              'neighbours[0].marks':
                - {position: 2, settlement: 15}
                - {position: 8, settlement: 9}
                - {position: 12, settlement: 3}
            expect: fail
            actual: 0.0012
            why: 12 mm over 10 m
          - set:
              {'neighbours[0].added_tilt': null,
               'neighbours[0].marks': [{position: 0, settlement: 3}, {position: 6, settlement: 0}]}
            expect: missing
          - {set: {site.historic_district: false}, expect: not_applicable}
      - id: curvature
        title:
          ru: Кривизна подошвы не выше предельной по таблице 14.1
          en: The curvature of the foundations is within table 14.1
        for: n in neighbours
        when: neighbour_deformation_is_limited(n)
        let:
          curvature: neighbour_added_curvature(n)
          limit: neighbour_curvature_limit(n)
        valid:
          - holds: >-
              not neighbour_has_row(n) or given(n.added_curvature) or marks_suit_curvature(n)
              or any(r > limit for r in curvatures_along_marks(n))
            otherwise:
              ru: >-
                Формула (14.1) требует шага марок 5–10 м, и по этому ряду кривизна найдена не везде. Добавьте марки или
                укажите кривизну.
              en: >-
                Formula (14.1) needs marks 5 to 10 m apart, and this row does not give the curvature everywhere. Add
                marks or give the curvature.
        require: curvature <= limit
        note:
          ru: >-
            Сравнивается модуль кривизны, наибольший по маркам и по данным проектировщика; достаточно одного источника.
            Для исторических зданий категории II табличный предел (0,0002 1/м) мягче, чем для обычных (0,0001 1/м), что
            похоже на опечатку: между ними решает эксперт. Пределы даны для влияния отрывки котлована.
          en: >-
            The magnitude is compared, the greatest from the marks and the designer's value; either source is enough.
            For historic buildings in condition II the printed limit (0.0002 1/m) is laxer than for ordinary ones
            (0.0001 1/m), which looks like a misprint: between them the reviewer decides. The limits are for the effect
            of digging the pit.
        base:
          site: {dense_development: true, historic_district: true}
          excavations: [{id: E1}]
          neighbours:
            - {id: N1, distance: 8, frame: unreinforced_masonry, storeys: 5, age: 60, monument: false, condition: II}
        examples:
          - set:
              'neighbours[0].marks':
                - {position: 0, settlement: 0}
                - {position: 10, settlement: 5}
                - {position: 20, settlement: 0}
            expect: pass
            actual: 0.0001
            why: 0.01 / 100
          - set:
              'neighbours[0].marks':
                - {position: 0, settlement: 0}
                - {position: 10, settlement: 5.1}
                - {position: 20, settlement: 0}
            expect: fail
          - set:
              'neighbours[0].marks':
                - {position: 0, settlement: 0}
                - {position: 5, settlement: 0}
                - {position: 10, settlement: 0}
                - {position: 20, settlement: 15}
            expect: fail
            actual: 0.0002
            why: 2 × 0.0015 / 15
          - set:
              'neighbours[0].marks':
                - {position: 0, settlement: 0}
                - {position: 2.5, settlement: 0}
                - {position: 5, settlement: 1}
                - {position: 7.5, settlement: 0}
                - {position: 10, settlement: 0}
            expect: pass
            actual: 0.00008
            why: 'marks at 0, 5 and 10 m: 0.002 / 25'
          - set:
              'neighbours[0].marks':
                - {position: 0, settlement: 0}
                - {position: 10, settlement: 5}
                - {position: 20, settlement: 0}
                - {position: 32, settlement: 0}
            expect: manual
          - set:
              'neighbours[0].marks':
                - {position: 0, settlement: 0}
                - {position: 5, settlement: 5}
                - {position: 10, settlement: 0}
                - {position: 20, settlement: 0}
                - {position: 32, settlement: 0}
            expect: fail
          - {set: {'neighbours[0].marks': [{position: 0, settlement: 1}, {position: 12, settlement: 0}]},
             expect: manual}
          - set:
              {'neighbours[0].added_curvature': 0.00005,
               'neighbours[0].marks': [{position: 0, settlement: 1}, {position: 12, settlement: 0}]}
            expect: pass
          - set:
              'neighbours[0].added_curvature': 0.00005
              'neighbours[0].marks':
                - {position: 0, settlement: 0}
                - {position: 10, settlement: 6}
                - {position: 20, settlement: 0}
            expect: fail
            actual: 0.00012
          - set:
              'neighbours[0].marks':
                - {position: 0, settlement: 1}
                - {position: 4.6, settlement: 1}
                - {position: 10, settlement: 1}
                - {position: 15, settlement: 1}
            expect: pass
            why: a step of 4.6 m is skipped
          - set:
              'neighbours[0].marks':
                - {position: 0, settlement: 1}
                - {position: 5, settlement: 1}
                - {position: 10.4, settlement: 1}
                - {position: 15, settlement: 1}
            expect: pass
            why: a step of 4.6 m is skipped
          - {set: {'neighbours[0].added_curvature': -0.00011}, expect: fail}
          - {set: {'neighbours[0].age': 120, 'neighbours[0].added_curvature': 0.0001}, expect: pass}
          - {set: {'neighbours[0].age': 120, 'neighbours[0].added_curvature': 0.0002}, expect: manual}
          - {set: {'neighbours[0].age': 120, 'neighbours[0].added_curvature': 0.00021}, expect: fail}
          - {set: {'neighbours[0].age': 120, 'neighbours[0].condition': III, 'neighbours[0].added_curvature': 0.00005},
             expect: fail}
          - {expect: missing}
          - {set: {site.historic_district: false}, expect: not_applicable}
      - id: declared_settlement
        title: {ru: Указанная осадка не меньше осадок марок, en: The stated settlement is no less than the marks show}
        level: should
        for: n in neighbours
        when: neighbour_has_row(n) and given(n.added_settlement) and neighbour_deformation_is_limited(n)
        require: n.added_settlement >= max(k.settlement for k in n.marks)
        base:
          site: {dense_development: true, historic_district: true}
          excavations: [{id: E1}]
          neighbours:
            - {id: N1, distance: 8, frame: unreinforced_masonry, storeys: 5, age: 60, monument: false, condition: II,
               marks: [{position: 0, settlement: 9}, {position: 6, settlement: 3}]}
        examples:
          - {set: {'neighbours[0].added_settlement': 9}, expect: pass}
          - {set: {'neighbours[0].added_settlement': 8.9}, expect: warn}
          - {expect: not_applicable}
      - id: declared_differential_settlement
        title:
          ru: Указанная разность осадок не меньше вычисленной по маркам
          en: The stated differential settlement is no less than the marks give
        level: should
        for: n in neighbours
        when: neighbour_has_row(n) and given(n.added_differential_settlement) and neighbour_deformation_is_limited(n)
        require: n.added_differential_settlement >= differential_along_marks(n)
        base:
          site: {dense_development: true, historic_district: true}
          excavations: [{id: E1}]
          neighbours:
            - {id: N1, distance: 8, frame: unreinforced_masonry, storeys: 5, age: 60, monument: false, condition: II,
               marks: [{position: 0, settlement: 9}, {position: 6, settlement: 3}]}
        examples:
          - {set: {'neighbours[0].added_differential_settlement': 0.001}, expect: pass}
          - {set: {'neighbours[0].added_differential_settlement': 0.00099}, expect: warn}
          - {expect: not_applicable}
      - id: declared_tilt
        title:
          ru: Указанный крен не меньше вычисленного по крайним маркам
          en: The stated tilt is no less than the end marks give
        level: should
        for: n in neighbours
        when: neighbour_has_row(n) and given(n.added_tilt) and neighbour_deformation_is_limited(n)
        require: n.added_tilt >= tilt_along_marks(n)
        base:
          site: {dense_development: true, historic_district: true}
          excavations: [{id: E1}]
          neighbours:
            - {id: N1, distance: 8, frame: unreinforced_masonry, storeys: 5, age: 60, monument: false, condition: II,
               marks: [{position: 0, settlement: 9}, {position: 6, settlement: 3}]}
        examples:
          - {set: {'neighbours[0].added_tilt': 0.001}, expect: pass}
          - {set: {'neighbours[0].added_tilt': 0.00099}, expect: warn}
          - {expect: not_applicable}
      - id: heave
        title: {ru: Подъём здания допустим, en: The building's heave is acceptable}
        for: n in neighbours
        when: given(n.marks) and neighbour_deformation_is_limited(n) and any(k.settlement < 0 for k in n.marks)
        manual:
          ru: >-
            Часть марок поднимается, а таблица 14.1 ограничивает подъём только через разность осадок, крен и кривизну.
            Допустима ли его величина для этого здания?
          en: >-
            Some marks rise, and table 14.1 limits heave only through differential settlement, tilt and curvature. Is
            its size acceptable for this building?
        base:
          site: {dense_development: true, historic_district: true}
          excavations: [{id: E1}]
          neighbours:
            - {id: N1, distance: 8, frame: unreinforced_masonry, storeys: 5, age: 60, monument: false, condition: II}
        examples:
          - {set: {'neighbours[0].marks': [{position: 0, settlement: -0.1}, {position: 6, settlement: 3}]},
             expect: manual}
          - {set: {'neighbours[0].marks': [{position: 0, settlement: 0}, {position: 6, settlement: 3}]},
             expect: not_applicable}
          - {expect: not_applicable}
      - id: basis
        title:
          ru: Категории состояния и деформации зданий обоснованы
          en: The buildings' condition and deformations are substantiated
        when: any(neighbour_deformation_is_limited(n) for n in neighbours)
        manual:
          ru: >-
            Назначены ли категории состояния по обследованию согласно Рекомендациям 1998 года, и относятся ли деформации
            и ряды марок к наиболее деформируемым стенам?
          en: >-
            Do the condition categories come from an inspection under the Recommendations of 1998, and are the
            deformations and rows of marks those of the walls that deform most?
        base:
          {site: {dense_development: true, historic_district: true, influence_radius: 30}, excavations: [{id: E1}],
           neighbours: [{distance: 8}, {distance: 40}]}
        examples:
          - {expect: manual}
          - {set: {site.historic_district: false}, expect: not_applicable}

  - clause: 14.5
    title: {ru: Определение кривизны подошвы, en: Finding the curvature of the foundations}
    checks:
      - id: spacing
        title:
          ru: Марки для расчёта кривизны стоят с шагом 5–10 м
          en: The marks that give the curvature are 5 to 10 m apart
        level: should
        for: n in neighbours
        when: neighbour_has_row(n) and not given(n.added_curvature) and neighbour_deformation_is_limited(n)
        valid:
          - holds: count(n.marks) >= 3
            otherwise: {ru: Для формулы (14.1) нужны три марки., en: Formula (14.1) needs three marks.}
        require: 5 m <= step_of_marks(n) <= 10 m
        note:
          ru: >-
            Шаг понимается как область применения формулы (14.1). При другом шаге кривизна по п. 14.4 остаётся на
            рассмотрение.
          en: >-
            The spacing is read as the range of formula (14.1). With another spacing, the curvature under 14.4 is left
            to the reviewer.
        base:
          site: {dense_development: true, historic_district: true}
          excavations: [{id: E1}]
          neighbours:
            - {id: N1, distance: 8, frame: unreinforced_masonry, storeys: 5, age: 60, monument: false, condition: II}
        examples:
          - set:
              'neighbours[0].marks':
                - {position: 0, settlement: 0}
                - {position: 5, settlement: 0}
                - {position: 10, settlement: 0}
            expect: pass
          - set:
              'neighbours[0].marks':
                - {position: 0, settlement: 0}
                - {position: 10, settlement: 0}
                - {position: 20, settlement: 0}
            expect: pass
          - set:
              'neighbours[0].marks':
                - {position: 0, settlement: 0}
                - {position: 4.9, settlement: 0}
                - {position: 10, settlement: 0}
            expect: warn
          - set:
              'neighbours[0].marks':
                - {position: 0, settlement: 0}
                - {position: 10.1, settlement: 0}
                - {position: 20, settlement: 0}
            expect: warn
          - set:
              'neighbours[0].marks':
                - {position: 0, settlement: 0}
                - {position: 10, settlement: 0}
                - {position: 20.1, settlement: 0}
            expect: warn
            actual: 10.1 m
          - {set: {'neighbours[0].marks': [{position: 0, settlement: 0}, {position: 6, settlement: 0}]}, expect: manual}
          - set:
              'neighbours[0].marks':
                - {position: 0, settlement: 0}
                - {position: 4.9, settlement: 0}
                - {position: 14, settlement: 0}
                - {position: 22, settlement: 0}
            expect: pass
          - set:
              'neighbours[0].marks':
                - {position: 0, settlement: 0}
                - {position: 8, settlement: 0}
                - {position: 17.1, settlement: 0}
                - {position: 22, settlement: 0}
            expect: pass
          - set:
              'neighbours[0].marks':
                - {position: 0, settlement: 0}
                - {position: 6, settlement: 0}
                - {position: 12, settlement: 0}
                - {position: 24, settlement: 0}
                - {position: 30, settlement: 0}
                - {position: 36, settlement: 0}
            expect: warn
          - set:
              'neighbours[0].marks':
                - {position: 0, settlement: 0}
                - {position: 5, settlement: 0}
                - {position: 16, settlement: 0}
                - {position: 22, settlement: 0}
            expect: warn
          - set:
              'neighbours[0].marks':
                - {position: 0, settlement: 0}
                - {position: 9, settlement: 0}
                - {position: 13.9, settlement: 0}
            expect: warn
            actual: 4.9 m
          - set:
              {'neighbours[0].added_curvature': 0,
               'neighbours[0].marks': [{position: 0, settlement: 0}, {position: 12, settlement: 0}]}
            expect: not_applicable
          - {expect: not_applicable}
      - id: declared_curvature
        title:
          ru: Указанная кривизна не меньше вычисленной по формуле (14.1)
          en: The stated curvature is no less than formula (14.1) gives
        level: should
        for: n in neighbours
        when: >-
          neighbour_has_row(n) and given(n.added_curvature) and neighbour_deformation_is_limited(n) and
          count(curvatures_along_marks(n)) > 0
        require: stated_curvature(n) >= max(curvatures_along_marks(n))
        base:
          site: {dense_development: true, historic_district: true}
          excavations: [{id: E1}]
          neighbours:
            - {id: N1, distance: 8, frame: unreinforced_masonry, storeys: 5, age: 60, monument: false, condition: II,
               added_curvature: -0.0001,
               marks: [{position: 0, settlement: 0}, {position: 10, settlement: 5}, {position: 20, settlement: 0}]}
        examples:
          - {expect: pass, why: 0.01 / 100}
          - set:
              'neighbours[0].added_curvature': 0.00009
              'neighbours[0].marks':
                - {position: 0, settlement: 0}
                - {position: 10, settlement: 5}
                - {position: 20, settlement: 0}
                - {position: 30, settlement: -5}
            expect: warn
          - {set: {'neighbours[0].added_curvature': null}, expect: not_applicable}
          - {set: {'neighbours[0].marks': [{position: 0, settlement: 0}, {position: 12, settlement: 0}]},
             expect: not_applicable}
      - id: method
        title:
          ru: Указанная кривизна получена предусмотренным способом
          en: The stated curvature is found in a permitted way
        when: >-
          any(given(n.added_curvature) and neighbour_deformation_is_limited(n) and not (neighbour_has_row(n) and
          marks_suit_curvature(n)) for n in neighbours)
        manual:
          ru: >-
            Получена ли кривизна, которую нельзя проверить по маркам, измерителем кривизны или по формуле (14.1) с шагом
            5–10 м?
          en: >-
            Where marks cannot confirm the stated curvature, does it come from a curvature gauge or from formula (14.1)
            with a step of 5 to 10 m?
        base:
          {site: {dense_development: true, historic_district: true}, excavations: [{id: E1}],
           neighbours: [{added_curvature: 0.0001}, {id: N2}]}
        examples:
          - {expect: manual}
          - {set: {'neighbours[0].marks': [{position: 0, settlement: 0}, {position: 12, settlement: 0}]},
             expect: manual}
          - set:
              'neighbours[0].marks':
                - {position: 0, settlement: 0}
                - {position: 6, settlement: 0}
                - {position: 12, settlement: 0}
            expect: not_applicable
          - {set: {'neighbours[0].marks': [{position: 0, settlement: 0}, {position: 6, settlement: 0}]}, expect: manual}
          - set:
              'neighbours[0].marks':
                - {position: 0, settlement: 0}
                - {position: 4.9, settlement: 0}
                - {position: 9.8, settlement: 0}
            expect: manual
          - set:
              'neighbours[0].marks':
                - {position: 0, settlement: 0}
                - {position: 10.1, settlement: 0}
                - {position: 20, settlement: 0}
            expect: manual
          - {set: {site.historic_district: false}, expect: not_applicable}
