# Existing foundations: strengthening them and building higher on them.
inputs:
  foundations[].newly_built:
    type: boolean
    title: {ru: 'Новый фундамент, возводимый при реконструкции', en: A new foundation built during the reconstruction}
    if_true:
      ru: Фундамент возводится вновь при реконструкции
      en: The foundation is newly built during the reconstruction
    if_false: {ru: Фундамент является существующим, en: The foundation already exists}
  foundations[].strengthening[]:
    title: {ru: Работы по усилению фундамента и основания, en: Strengthening of the foundation and its ground}
    choices:
      repair: {ru: укрепление тела фундамента, en: repair of the foundation's body}
      widening: {ru: увеличение опорной площади, en: a wider base}
      deepening: {ru: заглубление, en: a deeper base}
      replacement: {ru: подводка нового фундамента под колонны, en: new footings under the columns}
      raft: {ru: подводка плиты, en: a raft under the building}
      added_supports: дополнительные опоры
      jacked_piles: вдавливаемые сваи
      injected_piles: буроинъекционные сваи
      slot_foundations: щелевые фундаменты
      stabilisation: {ru: закрепление грунтов основания, en: stabilisation of the ground}
      other: иной способ

  reconstruction: {type: object, title: {ru: Реконструкция или ликвидация аварийных осадок, en: Reconstruction or repair after damaging settlement}}
  reconstruction.years_in_service:
    symbol: {ru: T_экс, en: T_s}
    unit: year
    min: 0
    max: 1200
    title: {ru: Срок эксплуатации здания до реконструкции, en: Time the building has been in use}
  reconstruction.time_to_full_load:
    symbol: {ru: T_нагр, en: T_l}
    unit: year
    min: 0
    max: 50
    title: {ru: Срок от окончания работ до приложения всех нагрузок, en: Time from the end of the works until all loads act}
  reconstruction.preparations[]:
    title: {ru: Подготовка к усилению фундаментов, en: Preparations for strengthening}
    choices:
      work_front: {ru: 'организация работ широким фронтом в кратчайший срок', en: a plan for the widest front and shortest time}
      survey_marks: геодезические марки
      crack_gauges: {ru: маяки на всех трещинах несущих конструкций, en: tell-tales on every crack in load-bearing members}
      access: {ru: 'доступ к фундаментам, при необходимости шурфы', en: 'access to the foundations, with pits where needed'}
  reconstruction.cracked:
    type: boolean
    title: {ru: В несущих конструкциях есть трещины, en: Load-bearing members are cracked}
    if_false: {ru: В несущих конструкциях нет трещин, en: No load-bearing members are cracked}
