# Protection from karst: the measures, and the design case of a sinkhole.
inputs:
  karst_design: {type: object, title: {ru: Противокарстовая защита, en: Protection from karst}}
  karst_design.measures[]:
    title: {ru: Противокарстовые мероприятия, en: Measures against karst}
    choices:
      structural: конструктивные
      geotechnical: геотехнические
      water_protection: водозащитные
      planning: планировочные
      technological: технологические
      operational: эксплуатационные
  karst_design.load_factor: {above: 0, max: 3, title: {ru: Коэффициент надёжности по нагрузке в особом сочетании, en: Load factor in the special combination}}
  karst_design.importance_factor: {min: 0.5, max: 2, title: {ru: Коэффициент надёжности по ответственности в расчёте на карст, en: Importance factor in the karst case}}
  karst_design.importance_factor_set_by_brief: {type: boolean, title: {ru: Коэффициент по ответственности установлен заданием или СТУ, en: The brief or special conditions set the importance factor}}
  karst_design.cavity_width: {unit: m, min: 0, max: 200, title: {ru: Расчётная ширина карстовой полости, en: Design width of the cavity}}
  karst_design.method:
    title: {ru: Метод расчёта диаметра провала, en: Method for the sinkhole diameter}
    choices:
      cylinder: {ru: цилиндр грунта (А.3), en: soil cylinder (А.3)}
      loaded: {ru: цилиндр под фундаментом (А.4), en: cylinder under a foundation (А.4)}
      sand: {ru: цилиндр в песчаной толще (А.5), en: cylinder in sand (А.5)}
      surcharge: {ru: цилиндр с пригрузкой (А.6), en: cylinder with a surcharge (А.6)}
      arch: {ru: свод в песках над глиной (А.7), en: arch in sand over clay (А.7)}
      screen: {ru: экранирующий слой (А.8), en: clay screen (А.8)}
      suffosion: {ru: фильтрационное разрушение (А.9), en: seepage failure (А.9)}
      numerical: {ru: численная модель (А.10), en: numerical model (А.10)}
      other: иной метод
  karst_design.sinkhole_diameter: {unit: m, min: 0, max: 300, title: {ru: Расчётный диаметр карстового провала, en: Design diameter of the sinkhole}}
  karst_design.weakened_zone_width: {unit: m, min: 0, max: 50, title: {ru: Ширина ослабленной зоны, en: Width of the weakened rim}}
  karst_design.sinkhole_positions[]:
    title: {ru: Рассмотренные положения провала, en: Sinkhole positions analysed}
    choices:
      column: под колонной
      wall_intersection: под пересечением стен
      corner: под углом
      long_side_middle: в середине большей стороны
      short_side_middle: в середине меньшей стороны

  foundations[].piles.through_karst: {type: boolean, title: {ru: Сваи полностью прорезают карстующиеся породы, en: Piles pass right through the karstic rock}}
  foundations[].piles.removed_by_sinkhole: {type: integer, min: 0, max: 10000, title: {ru: 'Число свай, исключённых из работы при провале', en: Piles removed in the sinkhole case}}
