id: consistency
title:
  ru: Сверка данных проекта между собой
  en: The project's data held against one another
designation: Сверка исходных данных
status: cross_checks
note:
  ru: >-
    Это не норматив. Каждая сверка сопоставляет указанное значение с остальными данными проекта; допуски наши и
    приведены в примечаниях.
  en: >-
    This is no code. Each cross-check holds a stated value against the rest of the project. The allowances are ours,
    and the notes give them.
accompanies: true
yields: true
