tables:
  contact_stress_model_class:
    source: {ru: приложение М, en: appendix М}
    title: {ru: Класс нелинейной модели для контактных напряжений, en: Class of a non-linear model for contact stresses}
    arguments:
      model:
        title: {ru: модель, en: model}
        choices:
          winkler: {ru: типа Винклера с переменным коэффициентом отпора, en: Winkler type with a variable coefficient}
          pasternak:
            ru: типа Пастернака с двумя переменными коэффициентами
            en: Pasternak type with two variable coefficients
          combined: {ru: нелинейная комбинированная, en: non-linear combined}
          nonlinear_elastic:
            ru: 'нелинейно-упругая, в том числе гиперболическая'
            en: 'non-linear elastic, hyperbolic included'
          deformation_plasticity:
            ru: упругопластическая по деформационной теории
            en: elastoplastic by deformation theory
          plastic_flow: {ru: упругопластическая по теории течения, en: elastoplastic by flow theory}
          viscous: {ru: упруговязкая или вязкопластическая, en: viscoelastic or viscoplastic}
    result:
      choices:
        {contact: {ru: контактная модель, en: contact model},
         continuum: {ru: модель сплошной среды, en: continuum model}}
    rows:
      - [[winkler, pasternak, combined], contact]
      - [[nonlinear_elastic, deformation_plasticity, plastic_flow, viscous], continuum]

clauses:
  - clause: М
    title: {ru: Нелинейные модели для контактных напряжений, en: Non-linear models for contact stresses}
    informative:
      ru: Только перечисляет классы моделей. Выбор модели рассматривается по п. 9.8.
      en: Only lists classes of model. The choice of model is reviewed under 9.8.
