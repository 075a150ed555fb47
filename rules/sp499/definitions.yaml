# Terms and formulas that several sections use.
formulas:
  karstic:
    title: {ru: Грунт относится к карстующимся, en: The soil is karstic rock}
    parameters:
      soil: {item: soils}
    value: >-
      soil.karstic if soil.type == 'marl'
      else soil.type in ['limestone', 'dolomite', 'chalk', 'gypsum', 'anhydrite', 'rock_salt']

  cavity_width:
    source: (5.1)
    title: {ru: Ширина карстовой полости к концу срока службы, en: Width of the cavity at the end of the service life}
    symbol: B
    parameters:
      B0: {unit: m, min: 0, title: {ru: начальный размер полости, en: initial size of the cavity}}
      V: {unit: cm/year, min: 0, title: {ru: скорость роста полости, en: rate at which it grows}}
      T: {unit: year, min: 0, title: {ru: срок службы, en: service life}}
    value: B0 + V * T
    unit: m

  site_cavity_width:
    title: {ru: Ширина карстовой полости на площадке, en: Width of the cavity on this site}
    source: п. 5.3.3
    symbol: B
    value: >-
      cavity_width(default(site.karst.initial_cavity, 1.5 m) if not no_cavity_measured() else 1.5 m,
      site.karst.dissolution_rate, structure.service_life)
    note:
      ru: >-
        Значение 1,5 м для неизмеренной начальной полости лишь рекомендовано. Когда других данных нет,
        принимается оно, и проверка остаётся обязательной. Нулевой размер значит, что полость не измерена.
      en: >-
        The 1.5 m for an unmeasured initial cavity is only advised. With no other basis it is assumed,
        and the check still binds. A size of zero means that no cavity was measured.

  no_cavity_measured:
    title: {ru: Начальный размер полости указан равным нулю, en: The initial cavity is given as zero}
    value: given(site.karst.initial_cavity) and site.karst.initial_cavity == 0

  widest_known_cavity:
    title: {ru: Наибольшая из расчётной и прогнозной полостей, en: The wider of the design and the forecast cavity}
    symbol: B_max
    value: >-
      max(karst_design.cavity_width if given(karst_design.cavity_width) else 0 m,
      site_cavity_width() if given(site.karst.dissolution_rate) and given(structure.service_life)
      else site.karst.initial_cavity if given(site.karst.initial_cavity) else 0 m)
    unit: m

  known_base_depths:
    title: {ru: Указанные глубины подошв фундаментов, en: The stated depths of the foundations' bases}
    symbol: d_i
    value: '[f.depth for f in foundations if given(f.depth)] if given(foundations) and count(foundations) > 0 else []'

  shallowest_base:
    title: {ru: Наименьшая глубина подошвы фундаментов, en: Depth of the shallowest foundation base}
    symbol: d_min
    value: min(known_base_depths()) if count(known_base_depths()) > 0 else 0 m
    unit: m

  piled:
    title: {ru: Фундамент свайный или свайно-плитный, en: The foundation has piles}
    parameters:
      f: {item: foundations}
    value: f.type in ['piles', 'piled_raft']

  base_on_karst:
    title:
      ru: Подошва фундамента лежит на карстующихся породах
      en: The base of the foundation lies on the karstic rock
    parameters:
      f: {item: foundations}
    value: >-
      f.type != 'piles'
      and (karstic(f.soil) or given(f.depth) and given(site.karst.roof_depth) and f.depth >= site.karst.roof_depth)
    note:
      ru: Подошва на уровне кровли карстующихся пород или глубже считается лежащей на них, какой бы грунт ни был указан.
      en: A base at or below the top of the karstic rock counts as lying on it, whatever soil is named.

  rests_on_karst:
    title:
      ru: Фундамент или его сваи опираются на карстующиеся породы
      en: The foundation or its piles rest on the karstic rock
    parameters:
      f: {item: foundations}
    value: base_on_karst(f) or piled(f) and karstic(f.piles.tip_soil)

  structural_protection:
    title: {ru: Предусмотрены конструктивные мероприятия, en: The design has structural measures}
    value: "'structural' in karst_design.measures"

  structure_analysed:
    title: {ru: Сооружение рассчитывается на карстовые деформации, en: The structure is analysed for karst deformation}
    value: >-
      structural_protection() or structure.works == 'reconstruction' or given(karst_design.analysis)
      or given(documents) and 'karst_stability' in documents
    note:
      ru: >-
        Требования к расчёту сооружения применяются при конструктивных мероприятиях, при всякой реконструкции (п. 5.4.1)
        и везде, где такой расчёт есть в проекте. В остальных случаях отказ от расчёта оценивает инженер (п. 6.2.8).
      en: >-
        The rules for analysing the structure apply with structural measures, in every reconstruction (5.4.1),
        and wherever the design has such an analysis. Otherwise an engineer judges whether it may be left out (6.2.8).

  ground_or_water_protection:
    title:
      ru: Предусмотрены геотехнические или водозащитные мероприятия
      en: The design has geotechnical or water protection measures
    value: >-
      'geotechnical' in karst_design.measures or 'water_protection' in karst_design.measures or count(groutings) > 0

  structure_described:
    title:
      ru: Указаны класс, уровень ответственности, назначение и несущие конструкции сооружения
      en: The class, responsibility level, use and load-bearing members of the structure are stated
    value: >-
      structure.consequence_class in ['KS-1', 'KS-2', 'KS-3']
      and structure.responsibility in ['low', 'normal', 'high']
      and structure.use in ['residential', 'civil', 'industrial']
      and count(structure.supports) > 0
