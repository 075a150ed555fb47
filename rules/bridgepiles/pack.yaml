id: bridgepiles
title:
  ru: Расчёт свайных фундаментов мостовых опор при карстовых деформациях (диссертация, не норматив)
  en: Pile foundations of bridge piers under karst deformation (a thesis, not a code)
designation: Диссертация А. Г. Евдокимова (РУТ МИИТ, 2024)
status: advisory
note:
  ru: >-
    Методика из кандидатской диссертации 2024 года. Это не нормативный документ: «нарушено» здесь значит лишь, что не
    выполнено условие этой методики, а «выполнено» не заменяет расчёта по нормам. Формулы (5.1)–(5.6) в доступном тексте
    утрачены и восстановлены по описанию и формулам (4.25), (4.26).
  en: >-
    The method of a 2024 candidate's thesis. It is no code: a failure here means only that a condition of this method is
    not met, and a pass does not replace design to the codes. Formulas (5.1) to (5.6) are lost from the available text,
    and are rebuilt from its prose and from (4.25) and (4.26).

scope: >-
  structure.kind == 'bridge' and (site.karst.hazard in ['potential', 'dangerous'] or given(piers) and
  any(given(p.arch_height) and p.arch_height > 0 or given(p.shaft_shear) for p in piers))

# The cavity of the examples is 1.5 + 0.02 × 75 = 3 m wide.
base:
  structure: {kind: bridge, service_life: 75, importance_factor: 1}
  site:
    karst: {hazard: potential, dissolution_rate: 2 cm/year}
