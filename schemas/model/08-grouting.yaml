# Grouting of karstic rock and of its cover.
inputs:
  groutings[]: {type: object, title: {ru: Участки цементации и закрепления, en: Grouted zones}}
  groutings[].type: {type: integer, min: 1, max: 2, title: {ru: Тип геотехнических мероприятий, en: Type of geotechnical measure}, hint: {ru: 'Тип 1 — тампонаж карстующихся пород, тип 2 — закрепление покрывающей толщи.', en: 'Type 1 grouts the karstic rock, and type 2 its cover.'}}
  groutings[].layout:
    title: {ru: Схема цементации, en: Layout of the grouting}
    choices: {areal: площадная, local: локальная}
  groutings[].analysis:
    title: {ru: Метод расчёта закреплённого массива, en: Analysis of the grouted mass}
    choices: {analytical: аналитический, numerical: численный}
  groutings[].zone_height: {unit: m, above: 0, max: 200, title: {ru: Высота зоны закрепления, en: Height of the grouted zone}}
  groutings[].arch_height: {unit: m, min: 0, max: 200, title: {ru: Высота свода обрушения, en: Height of the collapse arch}}
  groutings[].area: {unit: m2, above: 0, max: 1e7, title: {ru: Площадь закрепления, en: Grouted area}}
  groutings[].holes: {type: integer, min: 1, max: 100000, title: {ru: Число рабочих скважин, en: Number of grout holes}}
  groutings[].continuous: {type: boolean, title: {ru: Сплошное закрепление массива, en: Continuous grouting}}
  groutings[].radius: {unit: m, above: 0, max: 30, title: {ru: Расчётный радиус закрепления, en: Design radius of grouting}}
  groutings[].spacing: {unit: m, above: 0, max: 60, title: {ru: Шаг скважин, en: Spacing of the holes}}
  groutings[].trial_sites: {type: integer, min: 0, max: 1000, title: {ru: Число опытных участков, en: Number of trial sites}}
  groutings[].trial_holes: {type: integer, min: 0, max: 100000, title: {ru: Число скважин на всех опытных участках, en: Holes on all trial sites}}
  groutings[].trial_area: {unit: m2, min: 0, max: 1e7, title: {ru: Площадь опытных участков, en: Area of the trial sites}}
  groutings[].through_piles: {type: boolean, title: {ru: Инъекция через трубки в сваях, en: Grouted through tubes in the piles}}
  groutings[].tube_diameter: {unit: m, min: 0.01, max: 1, title: {ru: Диаметр инъекционных трубок, en: Diameter of the grouting tubes}}
