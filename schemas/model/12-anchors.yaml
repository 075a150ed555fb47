# Ground anchors.
inputs:
  anchor_tiers[]: {type: object, title: {ru: Ярусы анкеров, en: Anchor tiers}}
  anchor_tiers[].count: {type: integer, min: 1, max: 100000, title: {ru: Число анкеров в ярусе, en: Anchors in the tier}}
  anchor_tiers[].service_life: {unit: year, above: 0, max: 200, title: {ru: Срок службы анкеров, en: Service life of the anchors}}
  anchor_tiers[].failure_endangers: {type: boolean, title: {ru: Отказ анкера угрожает людям или другим сооружениям, en: Failure endangers people or other structures}}
  anchor_tiers[].design_load: {unit: kN, above: 0, max: 20000, title: {ru: Расчётная нагрузка на анкер, en: Design load on an anchor}}
  anchor_tiers[].pullout_resistance: {unit: kN, above: 0, max: 50000, title: {ru: Нормативное сопротивление анкера выдёргиванию, en: Characteristic pull-out resistance}}
  anchor_tiers[].tendon_strength: {unit: kN, above: 0, max: 50000, title: {ru: Расчётная прочность тяги, en: Design strength of the tendon}}
  anchor_tiers[].tendon_tested: {type: boolean, title: {ru: Прочность тяги подтверждена испытаниями, en: The tendon's strength is proved by tests}}
  anchor_tiers[].root_depth: {unit: m, min: 0, max: 150, title: {ru: Глубина начала корня анкера, en: Depth of the start of the root}}
  anchor_tiers[].roots_in_one_soil: {type: boolean, title: {ru: Корни анкеров яруса лежат в одном ИГЭ, en: The tier's roots lie in one soil}}
  anchor_tiers[].control_tests: {type: integer, min: 0, max: 100000, title: {ru: Число контрольных испытаний, en: Number of control tests}}
  anchor_tiers[].acceptance_load: {unit: kN, min: 0, max: 50000, title: {ru: Нагрузка приёмочных испытаний, en: Load in acceptance tests}}
