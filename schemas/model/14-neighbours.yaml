# Existing buildings around the site.
inputs:
  neighbours[]: {type: object, title: {ru: Здания окружающей застройки, en: Neighbouring buildings}}
  neighbours[].distance: {unit: m, min: 0, max: 5000, title: {ru: Расстояние до здания, en: Distance to the building}}
  neighbours[].frame:
    title: {ru: Конструктивная схема здания, en: Structural system of the building}
    choices: {unreinforced_masonry: несущие стены из кладки без армирования}
  neighbours[].storeys: {type: integer, min: 0, max: 200, title: {ru: Число этажей здания, en: Storeys of the building}}
  neighbours[].age: {unit: year, min: 0, max: 1200, title: {ru: Возраст здания, en: Age of the building}}
  neighbours[].monument: {type: boolean, title: {ru: Памятник истории или архитектуры, en: Listed monument}}
  neighbours[].condition:
    title: {ru: Категория технического состояния, en: Condition category}
    choices: [I, II, III, IV, IV*]
  neighbours[].inspection_date: {type: date, title: {ru: Дата обследования, en: Date of the inspection}}
  neighbours[].added_settlement: {unit: mm, min: 0, max: 1000, title: {ru: Дополнительная осадка, en: Added settlement}}
  neighbours[].added_tilt: {min: 0, max: 0.1, title: {ru: Дополнительный крен, en: Added tilt}}
