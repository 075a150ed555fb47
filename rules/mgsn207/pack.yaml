id: mgsn207
title:
  ru: Основания, фундаменты и подземные сооружения (Москва)
  en: Bases, foundations and underground structures (Moscow)
designation: МГСН 2.07-01
status: regional
note:
  ru: >-
    Московские нормы, принятые постановлением № 288-ПП от 22.04.2003. Обязательны ли они сейчас, нам неизвестно.
  en: Moscow's code, adopted by decree 288-ПП of 2003-04-22. Whether it still binds is not known to us.
default: site.region == 'moscow'

# Clauses 1.1 and 1.2.
scope: site.region == 'moscow' and structure.kind in ['building', 'underground', 'facility', 'utility_line']

base:
  structure:
    {kind: building, works: new, responsibility: normal, geotechnical_category: 2, unique: false, temporary: false,
     storeys: 9, width: 15}
  site: {region: moscow}
