id: sp499
title:
  ru: Инженерная защита территорий, зданий и сооружений от карстово-суффозионных процессов
  en: Engineering protection of land, buildings and structures from karst and suffosion
designation: СП 499.1325800.2021
status: in_force
note:
  ru: Первая редакция, действует с 03.09.2021. Более поздние изменения, если они есть, не учтены.
  en: The first edition, in force from 2021-09-03. Later amendments, if there are any, are not encoded.
default: true

# Clauses 1.1 and 1.2.
scope: >-
  site.karst.hazard in ['potential', 'dangerous']
  and structure.kind in ['building', 'underground', 'mined', 'facility']
  and not site.permafrost

base:
  structure: {kind: building, works: new, consequence_class: KS-2, geotechnical_category: 2, service_life: 50}
  site:
    permafrost: false
    karst: {hazard: dangerous, cover: covered}

honest_changes:
  - why: >-
      The document does not cover such sites or structures, and the report says that the pack does not apply.
      Cross-checks hold the hazard against the signs of karst, the kind against the storeys and piers, and permafrost
      against the region only where that is Moscow. Otherwise these labels are taken on trust.
    changes:
      site.karst.hazard: {to: [none], in: [scope]}
      site.permafrost: {to: [true], in: [scope]}
      structure.kind:
        to: [airfield, bridge, hydraulic, machine_foundation, railway, road, trunk_pipeline, tunnel, utility_line]
        in: [scope]
