id: underground
title:
  ru: Сооружения подземные. Правила проектирования (проект свода правил)
  en: Underground structures. Design rules (a draft code)
designation: Проект СП «Сооружения подземные»
status: draft
note:
  ru: Проект свода правил без номера (НИИОСП). Это не текст СП 248.1325800, и ссылаться на него как на этот свод нельзя.
  en: An unnumbered draft code (NIIOSP). It is not the text of SP 248.1325800 and must never be cited as that.

# Section 1: underground structures, and the buried parts of buildings.
scope: >-
  not site.permafrost and structure.kind != 'trunk_pipeline'
  and (structure.kind in ['underground', 'mined', 'tunnel']
    or count(excavations) > 0 or count(anchor_tiers) > 0 or structure.floor_depth > 0 m)

base:
  structure: {kind: underground, responsibility: normal, geotechnical_category: 2}
  site: {permafrost: false}
