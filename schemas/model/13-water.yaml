# Dewatering, waterproofing and drainage.
inputs:
  dewaterings[]: {type: object, title: {ru: Системы водопонижения, en: Dewatering systems}}
  dewaterings[].method:
    title: {ru: Способ водопонижения, en: Method of dewatering}
    choices: {vacuum_wellpoints: вакуумные иглофильтры}
  dewaterings[].permeability: {unit: m/day, min: 0, max: 2000, title: {ru: Коэффициент фильтрации осушаемых грунтов, en: Permeability of the drained soil}}
  dewaterings[].drawdown: {unit: m, min: 0, max: 150, title: {ru: Понижение уровня подземных вод, en: Drawdown}}
