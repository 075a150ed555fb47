tables:
  standard_precast_pile:
    source: приложение Ж, таблица 1
    title: {ru: Свая входит в номенклатуру забивных свай, en: The pile is in the standard range of driven piles}
    arguments:
      kind:
        title: {ru: конструкция сваи, en: make of the pile}
        choices:
          square: {ru: цельная квадратная, en: 'one-piece, square'}
          spliced_square: {ru: составная квадратная, en: 'spliced, square'}
          round: {ru: цельная полая круглая или оболочка, en: 'one-piece, hollow round or shell'}
          spliced_round: {ru: составная полая круглая или оболочка, en: 'spliced, hollow round or shell'}
          square_column: {ru: свая-колонна квадратная, en: 'pile-column, square'}
          round_column: {ru: свая-колонна полая круглая, en: 'pile-column, hollow round'}
      d: {unit: cm, title: {ru: сторона или диаметр, en: side or diameter}}
      length: {symbol: l, unit: m, title: {ru: длина сваи, en: length of the pile}}
    result: {type: boolean}
    rows:
      - [square, 25, 4.5 <= x <= 6, true]
      - [square, 25, any, false]
      - [square, 30, 3 <= x <= 12, true]
      - [square, 30, any, false]
      - [square, 35, 8 <= x <= 12, true]
      - [square, 35, any, false]
      - [square, any, any, false]
      - [spliced_square, 30, 14 <= x <= 20, true]
      - [spliced_square, 30, any, false]
      - [spliced_square, 35, 14 <= x <= 24, true]
      - [spliced_square, 35, any, false]
      - [spliced_square, 40, 13 <= x <= 20, true]
      - [spliced_square, 40, any, false]
      - [spliced_square, any, any, false]
      - [round, [40, 50, 60, 80], 4 <= x <= 12, true]
      - [round, [40, 50, 60, 80], any, false]
      - [round, any, any, false]
      - [spliced_round, 40, 14 <= x <= 26, true]
      - [spliced_round, 40, any, false]
      - [spliced_round, 50, 14 <= x <= 30, true]
      - [spliced_round, 50, any, false]
      - [spliced_round, [60, 80], 14 <= x <= 40, true]
      - [spliced_round, [60, 80], any, false]
      - [spliced_round, any, any, false]
      - [square_column, 20, 5 <= x <= 8, true]
      - [square_column, 20, any, false]
      - [square_column, [30, 35], 5 <= x <= 12, true]
      - [square_column, [30, 35], any, false]
      - [square_column, any, any, false]
      - [round_column, [40, 50, 60], 5 <= x <= 12, true]
      - [round_column, [40, 50, 60], any, false]
      - [round_column, any, any, false]

  standard_bored_pile:
    source: приложение Ж, таблица 2
    title: {ru: Свая входит в номенклатуру буронабивных свай, en: The pile is in the standard range of bored piles}
    arguments:
      method: {like: 'foundations[].piles.concreting', title: {ru: способ устройства, en: how the pile is made}}
      d: {unit: cm, title: {ru: диаметр ствола, en: diameter of the shaft}}
      base:
        symbol: D
        unit: cm
        title: {ru: 'диаметр уширения, а без него — ствола', en: 'diameter of the enlarged base, or else of the shaft'}
      length: {symbol: l, unit: m, title: {ru: длина сваи, en: length of the pile}}
    result: {type: boolean}
    rows:
      - [permanent_casing, 60, 160, 8 <= x <= 30, true]
      - [permanent_casing, 60, 160, any, false]
      - [permanent_casing, 60, any, any, false]
      - [permanent_casing, 80, 180, 8 <= x <= 30, true]
      - [permanent_casing, 80, 180, any, false]
      - [permanent_casing, 80, any, any, false]
      - [permanent_casing, any, any, any, false]
      - [temporary_casing, 88, 88, 8 <= x <= 50, true]
      - [temporary_casing, 88, 88, any, false]
      - [temporary_casing, 88, any, any, false]
      - [temporary_casing, 98, 98, 8 <= x <= 50, true]
      - [temporary_casing, 98, 98, any, false]
      - [temporary_casing, 98, any, any, false]
      - [temporary_casing, 108, 108, 8 <= x <= 50, true]
      - [temporary_casing, 108, 108, any, false]
      - [temporary_casing, 108, any, any, false]
      - [temporary_casing, 118, 118, 8 <= x <= 50, true]
      - [temporary_casing, 118, 118, any, false]
      - [temporary_casing, 118, any, any, false]
      - [temporary_casing, any, any, any, false]
      - [slurry, 60, 160, 8 <= x <= 20, true]
      - [slurry, 60, 160, any, false]
      - [slurry, 60, any, any, false]
      - [slurry, any, any, any, false]
      - [[dry, underwater], 50, [120, 140, 160], 8 <= x <= 30, true]
      - [[dry, underwater], 50, [120, 140, 160], any, false]
      - [[dry, underwater], 50, any, any, false]
      - [[dry, underwater], 60, 160, 8 <= x <= 30, true]
      - [[dry, underwater], 60, 160, any, false]
      - [[dry, underwater], 60, any, any, false]
      - [[dry, underwater], 80, 180, 8 <= x <= 30, true]
      - [[dry, underwater], 80, 180, any, false]
      - [[dry, underwater], 80, any, any, false]
      - [[dry, underwater], 100, 100, 8 <= x <= 30, true]
      - [[dry, underwater], 100, 100, any, false]
      - [[dry, underwater], 100, any, any, false]
      - [[dry, underwater], 120, 120, 8 <= x <= 30, true]
      - [[dry, underwater], 120, 120, any, false]
      - [[dry, underwater], 120, any, any, false]
      - [[dry, underwater], any, any, any, false]
      - [hollow_auger, 30, 30, 5 <= x <= 30, true]
      - [hollow_auger, 30, 30, any, false]
      - [hollow_auger, 30, any, any, false]
      - [hollow_auger, 40, 40, 5 <= x <= 30, true]
      - [hollow_auger, 40, 40, any, false]
      - [hollow_auger, 40, any, any, false]
      - [hollow_auger, 50, 50, 5 <= x <= 30, true]
      - [hollow_auger, 50, 50, any, false]
      - [hollow_auger, 50, any, any, false]
      - [hollow_auger, any, any, any, false]

clauses:
  - clause: Ж
    title: {ru: Номенклатура забивных и буронабивных свай, en: Standard range of driven and bored piles}
    informative:
      ru: Справочный перечень типоразмеров. Сваи проекта сверяются с ним в пп. 8.2 и 8.8.
      en: A reference list of sizes. Clauses 8.2 and 8.8 compare the design's piles with it.
