# Terms that several sections use.
formulas:
  has_record:
    title: {ru: В проекте есть данные учёта провалов, en: The project has a record of sinkholes}
    value: given(site.karst.record)

  shows_karst:
    title:
      ru: В проекте есть другие признаки карстового района
      en: The project shows other signs of a karst district
    value: >-
      given(site.karst.stability_category) and site.karst.stability_category != 'VI'
      or given(site.karst.planning_class) and site.karst.planning_class != 'fit'
      or given(site.karst.old_forms) and count(site.karst.old_forms) > 0
      or given(site.karst.affected_share) and site.karst.affected_share > 0
      or given(soils) and any(given(s.type) and s.type != 'marl' and sp499.karstic(s) for s in soils)

  recorded_count:
    title: {ru: Число учтённых провалов, en: Number of recorded sinkholes}
    symbol: {ru: n_уч, en: n_rec}
    value: >-
      site.karst.record.count if not given(site.karst.record.diameters)
      else max(site.karst.record.count, count(site.karst.record.diameters)) if given(site.karst.record.count)
      else count(site.karst.record.diameters)

  recorded_rate:
    title: {ru: Среднегодовое число провалов по данным учёта, en: Sinkhole rate from the record}
    symbol: {ru: P_уч, en: P_rec}
    value: sinkhole_rate(recorded_count(), site.karst.record.area, site.karst.record.period)
    unit: 1/km2/year

  site_rate:
    title: {ru: Среднегодовое число провалов на площадке, en: Sinkhole rate of the site}
    symbol: {ru: P_пл, en: P_site}
    value: >-
      site.karst.sinkhole_rate if not has_record()
      else max(site.karst.sinkhole_rate, recorded_rate()) if given(site.karst.sinkhole_rate)
      else recorded_rate()
    unit: 1/km2/year
    note:
      ru: Если даны и учёт провалов, и готовое значение, принимается большее из двух.
      en: Where the project gives both a record and its own rate, the greater of the two is used.

  site_category:
    title: {ru: Категория устойчивости площадки, en: Stability category of the site}
    result: {like: site.karst.stability_category}
    value: >-
      'VI' if given(site.karst.stability_category) and site.karst.stability_category == 'VI' and site_rate() == 0
      else stability_category(site_rate())
    note:
      ru: >-
        Отсутствие провалов за срок учёта даёт категорию V. Категория VI принимается, только если её установили
        изыскания.
      en: A record with no sinkholes gives category V. Category VI is used only where the survey assigns it.

  housing:
    title: {ru: Жилое или общественное здание, en: The building is residential or civil}
    value: structure.use in ['residential', 'civil']

  industrial:
    title: {ru: Промышленное здание или сооружение, en: The structure is industrial}
    value: structure.use == 'industrial'

  unique_civil:
    title: {ru: Уникальное общественное здание, en: The building is a unique civil one}
    value: structure.use == 'civil' and structure.unique

  salt_karst:
    title: {ru: Карст соляной, en: The karst is in salt}
    value: site.karst.rock == 'salt'

  town_planning:
    title: {ru: В проект входит градостроительная документация, en: The project includes town planning documents}
    value: count(site.planning_documents) > 0

  protected_industrial:
    title:
      ru: Промышленный объект с конструктивной защитой от карста
      en: The structure is industrial and has structural measures against karst
    value: industrial() and 'structural' in karst_design.measures

  designed_to_span:
    title: {ru: Конструкции должны перекрывать провал, en: The structure is meant to span a sinkhole}
    value: >-
      given(karst_design.measures) and 'structural' in karst_design.measures
      or given(foundations) and count(foundations) > 0 and any(given(f.beam) for f in foundations)
