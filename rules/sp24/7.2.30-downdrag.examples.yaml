examples_of:
  7.2.30/causes:
    examples:
      - {expect: manual}
      - {set: {'foundations[0].piles.downdrag_depth': 4}, expect: not_applicable}

  7.2.31/friction:
    examples:
      - {set: {'foundations[0].piles.downdrag_depth': 4}, expect: manual}
      - {expect: not_applicable}
