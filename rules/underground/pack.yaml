id: underground
title:
  ru: Сооружения подземные. Правила проектирования (проект свода правил)
  en: Underground structures. Design rules (a draft code)
designation: Проект СП «Сооружения подземные»
status: draft
note:
  ru: Проект свода правил без номера (НИИОСП). Это не текст СП 248.1325800, и ссылаться на него как на этот свод нельзя.
  en: An unnumbered draft code (NIIOSP). It is not the text of SP 248.1325800 and must never be cited as that.

# Section 1. It covers the buried parts of any building too, so naming the pack says that there is such a part.
scope: not site.permafrost and structure.kind != 'trunk_pipeline'

base:
  structure: {kind: underground, responsibility: normal, geotechnical_category: 2}
  site: {permafrost: false}
