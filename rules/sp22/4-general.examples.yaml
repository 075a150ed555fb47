examples_of:
  geotechnical_category:
    examples:
      - {inputs: {complexity: simple, consequence_class: KS-3}, expect: 3}
      - {inputs: {complexity: simple, consequence_class: KS-2}, expect: 2}
      - {inputs: {complexity: simple, consequence_class: KS-1}, expect: 1}
      - {inputs: {complexity: medium, consequence_class: KS-3}, expect: 3}
      - {inputs: {complexity: medium, consequence_class: KS-2}, expect: 2}
      - {inputs: {complexity: medium, consequence_class: KS-1}, expect: 1}
      - {inputs: {complexity: complex, consequence_class: KS-3}, expect: 3}
      - {inputs: {complexity: complex, consequence_class: KS-2}, expect: 3}
      - {inputs: {complexity: complex, consequence_class: KS-1}, expect: 2}

  4.6/category:
    examples:
      - {set: {site.complexity: medium}, expect: pass}
      - {set: {site.complexity: complex}, expect: fail}
      - {set: {site.complexity: simple, structure.geotechnical_category: 3}, expect: pass}

honest_changes:
  - why: A finding of the survey. Other ground is another site, and the example has nothing else to deny it.
    changes:
      site.complexity: {to: [medium, simple], in: [4.6/category]}
  - why: Another design, or another document of it, to which the code sets other demands.
    changes:
      structure.consequence_class: {to: [KS-1], in: [4.6/category]}
