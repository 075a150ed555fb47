clauses:
  - clause: 1
    title: {ru: Область применения, en: Scope}
    informative:
      ru: >-
        Задаёт область применения. Мерзлота и магистральные трубопроводы исключены условием применения пакета; для
        неэксплуатируемых и специальных сооружений пакет выбирать не следует.
      en: >-
        Sets the scope. The pack's scope excludes permafrost and trunk pipelines; do not choose the pack for disused or
        special-purpose structures.
