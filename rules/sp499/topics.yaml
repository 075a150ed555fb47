topics:
  sinkhole:
    title: {ru: Расчёт диаметра карстового провала, en: Diameter of a karst sinkhole}
    purpose:
      ru: >-
        Диаметр провала определён по каждой скважине всеми аналитическими методами приложения А, которые подходят к её
        разрезу. Расчётную схему выбирает проектировщик по результатам изысканий (п. А.1). Численный расчёт (п. А.10)
        здесь не выполняется.
      en: >-
        The diameter is found at each borehole by every analytical method of appendix А that suits its section. The
        designer chooses among them from the survey (А.1). The numerical method (А.10) is not run here.
    applies:
      - holds: site.karst.cover == 'covered'
        otherwise:
          ru: Карст открытый, а методы приложения А даны для покрытого карста
          en: The karst is open, and the methods of appendix А are for covered karst
    presumes: {site.karst.cover: covered}
    calculations:
      cylinder:
        chosen_by: {karst_design.method: cylinder}
        method: {ru: Метод А.3 (цилиндр грунта под собственным весом), en: Method А.3 (a soil cylinder under its own weight)}
        reference: пп. А.3.1–А.3.7
        about:
          ru: Вес столба грунта над полостью приравнивается силам трения и сцепления по его боковой поверхности.
          en: The weight of the soil column over the cavity is set equal to the friction and cohesion on its side.
        limits:
          ru: Нет подземных вод и чередования слоёв (п. А.3.7); мощность толщи ограничена (п. А.3.6).
          en: No groundwater and no alternating layers (А.3.7); the thickness of the cover is limited (А.3.6).
        <<: &by_borehole
          title: {ru: Диаметр провала, en: Sinkhole diameter}
          symbol: D
          drawn: sinkhole
          across: b in boreholes
          governs: largest
          counts:
            - &drilled
              holds: reaches_karst(b)
              otherwise: {ru: Скважина не вскрыла карстующиеся породы, en: The borehole does not reach the karst rock}
          valid:
            - holds: cover_thickness(b) > 0
              otherwise: {ru: Карстующиеся породы ничем не перекрыты, en: Nothing covers the karst rock}
            - holds: not cover_has_rock(b)
              otherwise:
                ru: В покрывающей толще есть скальный слой, а метод дан для дисперсных грунтов
                en: The cover has a layer of rock, and the method is for soils
          cautions:
            - holds: not roof_may_be_slab(b)
              otherwise:
                ru: >-
                  За кровлю карстующихся пород принят тонкий пласт, под которым снова идёт грунт. Если это прослой,
                  покрывающая толща мощнее, и диаметр может быть больше
                en: >-
                  A thin bed with soil below it is taken for the roof of the karst rock. If it is only a slab, the cover
                  is thicker and the diameter may be larger
          columns:
            - title: {ru: Мощность покрывающей толщи, en: Thickness of the cover}
              symbol: h
              value: cover_thickness(b)
              drawn: roof
        value: diameter_by_cylinder(b)
      loaded:
        <<: *by_borehole
        chosen_by: {karst_design.method: loaded}
        optional: true
        method: {ru: Метод А.4 (цилиндр грунта под фундаментом), en: Method А.4 (a soil cylinder under a foundation)}
        reference: пп. А.4.1–А.4.4
        about:
          ru: >-
            Столб грунта под подошвой нагружен своим весом и давлением фундамента и удерживается трением и сцеплением
            по боковой поверхности. Из всех фундаментов берётся тот, под которым диаметр наибольший.
          en: >-
            The soil column under the base carries its own weight and the foundation's pressure, and hangs on the
            friction and cohesion of its side. Of all the foundations, the one with the largest diameter is taken.
        limits:
          ru: Нет чередования слоёв (п. А.4.4); фундамент не свайный и стоит на покрывающей толще.
          en: No alternating layers (А.4.4); the foundation has no piles and stands on the cover.
        value: diameter_by_loaded(b)
      sand:
        <<: *by_borehole
        chosen_by: {karst_design.method: sand}
        method: {ru: Метод А.5 (цилиндр в песчаной толще), en: Method А.5 (a cylinder in a cover of sand)}
        reference: пп. А.5.1–А.5.6
        about:
          ru: Отыскивается диаметр, при котором удерживающие силы по эпюре трения равны давлению толщи на кровлю полости.
          en: The diameter is sought at which the friction diagram just holds the cover's pressure on the cavity's roof.
        limits: {ru: Покрывающая толща сложена песками., en: The cover is of sand.}
        value: diameter_by_sand(b)
      surcharge:
        <<: *by_borehole
        chosen_by: {karst_design.method: surcharge}
        optional: true
        method: {ru: Метод А.6 (цилиндр с нагрузкой на поверхности), en: Method А.6 (a cylinder loaded at the surface)}
        reference: пп. А.6.1, А.6.2
        about:
          ru: >-
            Вес цилиндра и нагрузка на поверхности приравниваются силам сцепления и трения. За нагрузку принято
            наименьшее из давлений под фундаментами.
          en: >-
            The cylinder's weight and the load on the surface are set equal to cohesion and friction. The load is the
            least of the pressures under the foundations.
        limits: {ru: "Нагрузка передаётся у поверхности, без свай.", en: "The load acts near the surface, with no piles."}
        value: diameter_by_surcharge(b)
      arch:
        <<: *by_borehole
        chosen_by: {karst_design.method: arch}
        method: {ru: Метод А.7 (связные грунты под сводом в песках), en: Method А.7 (clay under an arch in the sand)}
        reference: пп. А.7.1–А.7.4
        about:
          ru: >-
            Блок связных грунтов срезается по вертикали под своим весом, давлением фильтрующейся воды и весом песка
            внутри свода обрушения.
          en: A block of clay shears vertically under its weight, the seeping water and the sand within the arch.
        limits:
          ru: На карстующихся породах лежат связные грунты, на них — водонасыщенные пески, в которых умещается свод.
          en: Clay lies on the karst rock, and on it saturated sand that is thick enough to hold the arch.
        value: diameter_by_arch(b)
      screen:
        <<: *by_borehole
        chosen_by: {karst_design.method: screen}
        method: {ru: Метод А.8 (экранирующий слой связных грунтов), en: Method А.8 (a screen of clay)}
        reference: пп. А.8.1–А.8.3
        about:
          ru: Слой связных грунтов изгибается над полостью, и трещины отрыва замыкаются в свод обрушения.
          en: The clay bends over the cavity, and its tension cracks close into an arch that falls.
        limits:
          ru: Пески лежат на связных грунтах без чередования слоёв; мощность экрана не более 1,3 диаметра (п. А.8.3).
          en: Sand lies on clay with no alternating layers; the screen is at most 1.3 diameters thick (А.8.3).
        value: diameter_by_screen(b)
      suffosion:
        <<: *by_borehole
        chosen_by: {karst_design.method: suffosion}
        method: {ru: Метод А.9 (фильтрационное разрушение песков), en: Method А.9 (seepage failure of the sand)}
        reference: пп. А.9.1–А.9.3
        about:
          ru: Нисходящий поток выносит водонасыщенный песок в полость. Уровень воды принят установившимся.
          en: A downward flow carries saturated sand into the cavity. The water stands at its steady level.
        limits:
          ru: Есть горизонт в песках и трещинно-карстовый горизонт; выполнено условие (А.36).
          en: There is an aquifer in the sand and one in the karst rock; condition (А.36) is met.
        counts:
          - *drilled
          - &two_aquifers
            holds: any(a.in_karst for a in site.aquifers) and any(not a.in_karst for a in site.aquifers)
            otherwise:
              ru: Нет горизонта в покрывающей толще или трещинно-карстового горизонта
              en: There is no aquifer in the cover, or none in the karst rock
          - holds: suffosion_possible(b, suffosion_level_in(b))
            otherwise:
              ru: Водонасыщенных песков нет или условие (А.36) не выполнено, и эта схема провала не даёт
              en: There is no saturated sand or condition (А.36) is not met, so this scheme gives no sinkhole
        value: diameter_by_suffosion(b)
      water_rise:
        <<: *by_borehole
        chosen_by: {karst_design.method: suffosion}
        optional: true
        method: {ru: Метод А.9 (суффозия при подъёме уровня воды), en: Method А.9 (suffosion as the water rises)}
        reference: п. А.9.4
        about:
          ru: Фильтрационное разрушение рассматривается при наивысшем прогнозном уровне воды.
          en: Seepage failure is considered with the water at its highest forecast level.
        limits:
          ru: Пески залегают первым от поверхности слоем; после подъёма выполнено условие (А.36).
          en: Sand is the first layer from the surface; after the rise, condition (А.36) is met.
        counts:
          - *drilled
          - *two_aquifers
          - holds: suffosion_by_rise(b)
            otherwise:
              ru: Пески залегают не с поверхности, уровень не поднимается или после подъёма не выполнено условие (А.36)
              en: The sand does not start at the surface, the water does not rise, or (А.36) is not met after the rise
        value: diameter_by_water_rise(b)
    checks:
      - {check: 5.3.4/diameter, when: given(karst_design.sinkhole_diameter)}
      - {check: 5.3.4/model_diameter, when: given(karst_design.sinkhole_diameter)}
      - {check: А.9.4/diameter, when: given(karst_design.sinkhole_diameter)}
      - {check: 5.3.4/thicker_cover}
      - {check: А.3.6/thickness, when: given(karst_design.sinkhole_diameter)}
      - {check: А.3.7/applicability, when: given(karst_design.method)}
      - {check: А.4.4/applicability, when: given(karst_design.method)}
      - {check: А.8.3/applicability, when: given(karst_design.method)}
      - {check: А.8.3/thickness, when: given(karst_design.method)}
    optional:
      - karst_design.sinkhole_diameter
      - karst_design.method
      - site.elevation
      - boreholes[].elevation
      - boreholes[].water_depth
      - soils[].lateral_coefficient

  cavity:
    title: {ru: Расчёт ширины карстовой полости, en: Width of a karst cavity}
    purpose:
      ru: Определяется ширина полости, которая может образоваться в карстующихся породах за срок службы сооружения.
      en: The width is found of the cavity that may form in the karst rock during the structure's service life.
    calculations:
      width:
        title: {ru: Ширина карстовой полости, en: Width of the cavity}
        symbol: B
        reference: п. 5.3.3
        about:
          ru: К начальному размеру полости прибавляется её рост при наибольшей среднегодовой скорости растворения.
          en: The cavity's growth at the highest mean yearly rate of dissolution is added to its initial size.
        limits:
          ru: Начальный размер берут по бурению и геофизике; только при отсутствии этих данных его принимают равным 1,5 м.
          en: The initial size comes from drilling and geophysics; only without such data is it taken as 1.5 m.
        cautions:
          - holds: >-
              given(site.karst.initial_cavity) and not no_cavity_measured()
              or all(b.cavity_height <= 1.5 m for b in boreholes if given(b.cavity_height))
            otherwise:
              ru: Скважина вскрыла более 1,5 м полостей, а начальный размер принят равным 1,5 м. Его следует уточнить
              en: A borehole met over 1.5 m of cavities, yet the initial size is taken as 1.5 m. It should be measured
        value: site_cavity_width()
        drawn: cavity
    checks:
      - {check: 5.3.3/cavity_width, when: given(karst_design.cavity_width)}
      - {check: А.10.8/cavity_width, when: given(karst_design.model.cavity_width) and known(modelled_numerically())}
    optional:
      - site.karst.initial_cavity
      - karst_design.cavity_width

  grouting:
    title: {ru: Расчёт высоты зоны закрепления грунта, en: Height of a grouted zone}
    purpose:
      ru: >-
        Определяется наименьшая высота зоны закрепления покрывающей толщи над карстовой полостью. Положение зоны
        (п. 6.3.9) и производство работ здесь не проверяются.
      en: >-
        The least height is found of the zone that is grouted in the cover over a cavity. The zone's position (6.3.9)
        and the works are not checked here.
    for: g in groutings
    applies:
      - holds: given(g.arch_height) or grouted_cover(g)
        otherwise:
          ru: Здесь заполняют полости или воронки, а не закрепляют покрывающую толщу; высота зоны не рассчитывается
          en: This fills cavities or sinkholes and does not grout the cover, so it has no zone height to find
    calculations:
      required:
        title: {ru: Требуемая высота зоны закрепления, en: Required height of the grouted zone}
        symbol: {ru: H_тр, en: H_req}
        reference: пп. 6.3.11, 6.3.12
        about:
          ru: Зона должна быть выше свода обрушения над полостью с коэффициентом запаса 1,4.
          en: The zone must be taller than the arch that collapses over the cavity, with a safety factor of 1.4.
        limits:
          ru: Высота свода берётся из численного расчёта проекта и здесь не пересчитывается.
          en: The height of the arch comes from the design's numerical model and is not worked out again here.
        limit_of: 6.3.12/height
        stands_for: groutings[].zone_height
      counted:
        title: {ru: Учитываемая высота зоны закрепления, en: Height of the zone that counts}
        symbol: {ru: H_уч, en: H_net}
        reference: пп. 6.3.9, 6.3.12
        about:
          ru: Части зоны выше подошвы фундамента и ниже кровли карстующихся пород не учитываются.
          en: The parts of the zone above the foundation's base and below the roof of the karst rock do not count.
        when: known(zone_is_cut(g)) and zone_is_cut(g)
        value: grouted_height_in_cover(g, grouting_ceiling())
    checks:
      - {check: 6.3.12/height, when: given(g.zone_height)}
    optional:
      - groutings[].zone_height
      - groutings[].bottom_depth
      - site.karst.roof_depth
      - foundations[].depth

  cap:
    title: {ru: Расчёт свайного ростверка на карстовый провал, en: A pile cap over a sinkhole}
    purpose:
      ru: Отыскивается положение провала, при котором одна из оставшихся свай нагружена сильнее всего.
      en: The position of the sinkhole is sought at which one of the remaining piles is loaded most.
    for: f in foundations
    applies:
      - holds: f.type == 'piles'
        otherwise: {ru: Фундамент не свайный, en: This is not a pile foundation}
      - holds: f.rigid_cap
        otherwise:
          ru: Ростверк гибкий, и нагрузки на сваи даёт только его совместный расчёт с основанием
          en: The cap is flexible, so only a joint analysis with the ground gives the loads on its piles
    calculations:
      diameter:
        title: {ru: "Диаметр круга, в котором сваи выключаются", en: Diameter of the circle in which piles are lost}
        symbol: D
        reference: п. 6.2.4
        value: pile_loss_diameter(f)
        drawn: sinkhole
      load:
        title: {ru: Наибольшая нагрузка на сваю у провала, en: Greatest load on a pile beside the sinkhole}
        symbol: N_max
        reference: пп. 6.2.4, 6.2.11, 6.2.13
        about:
          ru: >-
            Перебираются все наборы свай, которые может захватить провал. Эти сваи выключаются и, если они заделаны в
            ростверк, повисают на нём.
          en: Every set of piles that the sinkhole can take is tried. They drop out, and hang on the cap if fixed in it.
        limits:
          ru: Ростверк абсолютно жёсткий, сваи одинаковы и работают линейно.
          en: The cap is perfectly rigid, and the piles are alike and linear.
        valid:
          - holds: worst_sinkhole(f).supported
            otherwise:
              ru: При некотором положении провала оставшиеся сваи не удерживают ростверк
              en: At some position of the sinkhole the remaining piles do not hold the cap
        value: worst_sinkhole(f).load
    checks:
      - {check: 6.2.4/every_position, when: f.type == 'piles' and f.rigid_cap}
      - {check: 6.2.4/uplift}
      - {check: 6.2.11/worst_position, when: given(f.piles.load_beside_sinkhole)}
    optional:
      - site.karst.initial_cavity
      - foundations[].piles.load_beside_sinkhole
