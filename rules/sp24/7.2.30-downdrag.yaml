volume: calculations
clauses:
  - clause: 7.2.30
    title: {ru: Когда учитывают отрицательное трение, en: When negative friction counts}
    checks:
      - id: causes
        title: {ru: Причины отрицательного трения рассмотрены, en: The causes of negative friction are considered}
        for: f in foundations
        when: piled(f) and not dragged_down(f)
        manual:
          ru: >-
            Отрицательное трение в проекте не учтено. Нет ли подсыпки толще 1 м, нагрузки на пол свыше 20 кПа от
            складирования или 100 кПа от оборудования, водопонижения, незавершённой консолидации, динамического
            уплотнения, просадки или стройки рядом?
          en: >-
            The design has no negative friction. Is the site free of fill over 1 m, floor loads over 20 kPa from storage
            or 100 kPa from plant, lowered groundwater, unfinished consolidation, dynamic compaction, collapse on
            wetting and new building nearby?

  - clause: 7.2.31
    title: {ru: Величина отрицательного трения, en: Size of the negative friction}
    checks:
      - id: friction
        title: {ru: Отрицательное трение рассчитано, en: Negative friction is calculated}
        for: f in foundations
        when: piled(f) and dragged_down(f)
        manual:
          ru: >-
            Учтено ли отрицательное трение до глубины, где осадка грунта равна половине предельной, по таблице 7.3 со
            знаком минус (для торфа и ила 5 кПа), а при торфе — по высоте подсыпки? Здесь оно не рассчитывается.
          en: >-
            Is negative friction taken down to where the ground settles by half the limit, from table 7.3 with a minus
            sign (5 kPa for peat and mud), and over peat by the height of the fill? It is not calculated here.

  - clause: 7.2.32
    title: {ru: Завершённая консолидация, en: Finished consolidation}
    informative:
      ru: Разрешает не учитывать отрицательное трение или уменьшить его зону, если осадка грунта в основном закончилась.
      en: Allows negative friction to be dropped, or its zone shortened, once the ground has mostly settled.
