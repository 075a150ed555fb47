examples_of:
  В/ground:
    examples:
      - {set: {site.region: moscow}, expect: manual}
      - {set: {site.region: other}, expect: not_applicable}

  В/water:
    base:
      site: {region: moscow, aquifers: [{id: W1}]}
    examples:
      - {expect: manual}
      - {set: {site.region: other}, expect: not_applicable}
      - {set: {site.aquifers: []}, expect: not_applicable}

  В/karst:
    base:
      site: {region: moscow, karst: {hazard: potential}}
    examples:
      - {expect: manual}
      - {set: {site.region: other}, expect: not_applicable}
      - {set: {site.karst.hazard: none}, expect: not_applicable}

  В/landslide:
    base:
      site: {region: moscow, hazards: [landslide]}
    examples:
      - {expect: manual}
      - {set: {site.region: other}, expect: not_applicable}
      - {set: {site.hazards: []}, expect: not_applicable}
