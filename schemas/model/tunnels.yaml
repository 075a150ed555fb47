# Tunnels and other mined structures.
inputs:
  tunnel: {type: object, title: {ru: Тоннель или сооружение закрытого способа работ, en: Tunnel or mined structure}}
  tunnel.method:
    title: {ru: Способ проходки, en: Method of tunnelling}
    choices:
      cut_and_cover: {ru: открытый или полузакрытый, en: cut and cover or top-down}
      conventional: {ru: горный, en: conventional mining}
      open_shield: {ru: щитовой без пригруза забоя, en: shield with no face pressure}
      pressure_shield: {ru: щитовой с гидравлическим или грунтовым пригрузом, en: slurry or earth pressure shield}
      other: {ru: иной закрытый, en: another mined method}
  tunnel.shallow:
    type: boolean
    title: {ru: Сооружение мелкого заложения, en: The structure lies at shallow depth}
    if_true: {ru: Сооружение имеет мелкое заложение, en: The structure lies at shallow depth}
    if_false: {ru: Сооружение имеет глубокое заложение, en: The structure lies deep}
  tunnel.construction_checks[]:
    title: {ru: 'Ситуации, рассмотренные для периода строительства', en: Situations examined for construction}
    choices:
      collapse: {ru: вывал в забое или своде, en: collapse of the face or roof}
      inflow: {ru: прорыв воды в забое или своде, en: inflow at the face or roof}
      uplift: всплытие
      temporary_support:
        ru: 'прочность, устойчивость и деформации временной крепи'
        en: 'strength, stability and deformation of the temporary support'
      lining:
        ru: 'прочность, устойчивость и деформации возводимой обделки'
        en: 'strength, stability and deformation of the lining as it is built'
      ground_movement: {ru: 'деформации массива, поверхности и застройки', en: movement of the ground and buildings}
      face_pressure: давление пригруза забоя
      jack_pressure: давление щитовых домкратов
      grout_pressure: давление нагнетания за обделку
  tunnel.service_checks[]:
    title: {ru: 'Ситуации, рассмотренные для периода эксплуатации', en: Situations examined for service}
    choices:
      lining_failure: {ru: разрушение или потеря устойчивости обделки, en: failure or buckling of the lining}
      lining_stress: напряжения в обделке
      lining_deformation: деформации обделки
      watertightness: герметичность
      serviceability: эксплуатационные качества
      uplift: всплытие
      groundwater_change: изменение гидрогеологических условий
      ground_movement: {ru: 'деформации массива, поверхности и застройки', en: movement of the ground and buildings}
      corrosion: коррозия
