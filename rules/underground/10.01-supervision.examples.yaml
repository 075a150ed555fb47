examples_of:
  10.3/extent:
    examples:
      - {expect: manual}

  10.4/logs:
    examples: &once_begun
      - {set: {monitoring: {stage: under_way}}, expect: manual}
      - {set: {monitoring: {stage: planned}}, expect: not_applicable}

  10.5/records:
    examples: *once_begun

  10.6/handover:
    examples:
      - {set: {supervision: {handover: at_once}}, expect: pass}
      - {set: {supervision: {handover: periodically}}, expect: fail}

  10.6/retention:
    base: {supervision: {retention: 10}, structure: {unique: false, service_life: 100}}
    examples:
      - {expect: pass}
      - {set: {supervision.retention: 9.9}, expect: fail}
      - {set: {structure.unique: true, supervision.retention: 100}, expect: pass}
      - {set: {structure.unique: true, supervision.retention: 99}, expect: fail}

  10.7/inspection:
    base: {structure: {geotechnical_category: 1}}
    examples:
      - {set: {supervision: {kinds: [designer]}}, expect: pass}
      - {set: {supervision: {kinds: []}}, expect: fail}
      - {set: {structure.geotechnical_category: 2}, expect: not_applicable}

  10.7/client:
    base: {structure: {geotechnical_category: 1}}
    examples:
      - {set: {supervision: {kinds: [client]}}, expect: pass}
      - {set: {supervision: {kinds: [designer]}}, expect: warn}

  10.7/supervision:
    examples:
      - {set: {supervision: {kinds: [designer, client]}}, expect: pass}
      - {set: {supervision: {kinds: [designer, state]}}, expect: fail}
      - {set: {supervision: {kinds: [client]}, structure.geotechnical_category: 3}, expect: fail}
      - {set: {structure.geotechnical_category: 1}, expect: not_applicable}

  10.7/monitoring:
    base: {monitoring: {parameters: [settlement], readings_per_month: 0.1}}
    examples:
      - {expect: pass}
      - {set: {monitoring.parameters: []}, expect: fail}
      - {set: {monitoring.readings_per_month: 0}, expect: fail}

  10.7/scientific_support:
    base: {structure: {geotechnical_category: 3, scientific_support: false}}
    examples:
      - {expect: fail}
      - {set: {structure.scientific_support: true}, expect: pass}
      - {set: {structure.geotechnical_category: 2}, expect: not_applicable}

  10.8/ground:
    examples:
      - {expect: manual}

  10.9/levels:
    base: {site: {aquifers: [{id: W1}]}, monitoring: {parameters: [settlement]}}
    examples:
      - {expect: fail}
      - {set: {monitoring.parameters: [groundwater_level]}, expect: pass}
      - {set: {site.aquifers: []}, expect: not_applicable}

  10.9/without_instruments:
    base: {site: {aquifers: [{id: W1}]}, structure: {geotechnical_category: 1}}
    examples:
      - {expect: manual}
      - {set: {site.aquifers: []}, expect: not_applicable}

  10.11/review:
    examples: *once_begun
