id: pniiis
title:
  ru: Рекомендации по проектированию зданий и сооружений в карстовых районах
  en: Recommendations on designing buildings and structures in karst districts
designation: Рекомендации ПНИИИС (без даты, не норматив)
status: advisory
note:
  ru: >-
    Это рекомендации, а не нормативный документ. В скане нет титульного листа и даты, название дано по содержанию;
    текст ссылается на работу 1967 года и на нормы 1960-х годов. Авторы сами считают рекомендации требующими проверки
    практикой. «Нарушено» здесь означает расхождение с их категоричной формулировкой, а не с действующими нормами.
  en: >-
    These are recommendations and no code. The scan has no title page and no date, so the title here describes the
    content; the text cites a work of 1967 and codes of the 1960s. The authors themselves say that it has yet to be
    tried in practice. A failure here is a departure from its firm wording, not from any code in force.

# Clauses 1.01 and 1.03. Soluble rock or a sinkhole makes a karst district, whatever hazard category a later code gives it.
scope: >-
  structure.kind in ['building', 'facility', 'underground', 'mined', 'machine_foundation']
  and (site.karst.hazard != 'none' or given(site.karst.rock) or has_record()
  or given(site.karst.sinkhole_rate) and site.karst.sinkhole_rate > 0 or shows_karst())

base:
  structure: {kind: building, use: residential, storeys: 5, unique: false}
  site:
    building_density: 10
    karst: {hazard: dangerous, rock: sulfate, roof_depth: 25, sinkhole_rate: 0.03}

honest_changes:
  - why: >-
      The document does not cover such structures, and the report says that the pack does not apply. A cross-check
      holds the kind against the storeys and piers; without them it is taken on trust.
    changes:
      structure.kind:
        to: [airfield, bridge, hydraulic, railway, road, trunk_pipeline, tunnel, utility_line]
        in: [scope]
