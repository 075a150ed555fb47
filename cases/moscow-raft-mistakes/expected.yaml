outcome: non_compliant

fail:
  - sp499:5.3.3/cavity_width  # the cavity's growth over 50 years is left out
  - sp499:5.3.4/diameter С-2  # the diameter was worked out for С-1 alone, and the clay is thicker in the other three
  - sp499:5.3.4/diameter С-3
  - sp499:5.3.4/diameter С-4
  - sp499:6.2.11/positions  # no sinkhole was tried under a corner
  - sp499:6.3.12/height G1  # the grouted zone is 0.1 m short of 1.4 heights of the arch
  - sp499:6.3.16/spacing G2  # the holes are two radii apart, so the grouted columns do not overlap
  - sp499:6.5.6/leak_control В1  # nothing would reveal a leak from the water main
  - sp499:7.7/duration  # monitoring ends after two years, not five
  - sp499:7.8/five_years  # the same mistake
  - mgsn207:4.8/importance_factor  # the factor for low responsibility is used for a block of flats
  - mgsn207:10.7/friction К-1/#2  # wall friction is taken as for concrete, and the wall is steel
  - mgsn207:13.6/amount Прочность бетона плиты  # the number of tests is not doubled in dense development
  - mgsn207:14.4/settlement Дом 14  # a building in condition III was given the limit for condition II
  - sp22:9.37/settlement Дом 14  # the same mistake

warn:
  - sp499:6.3.5/grid G2  # areal grouting with no regular grid
  - sp499:6.5.7/casing К1  # the sewer lies in a tray

pass:
  - sp499:5.3.4/diameter С-1
  - sp499:6.2.14/weakened_zone  # exactly on the limit
  - sp499:4.12/settlement Дом 14  # SP 499 has no limits of its own, so it takes the mistaken one from the project
  - mgsn207:14.4/settlement Дом 12

# Worked out from the codes' text, not by running normcheck.
numbers:
  sp499:5.3.3/cavity_width: {actual: 1.5 m, limit: 1.7 m}  # (5.1): 1.5 + 0.004 × 50
  # (А.32), with the working in cases/moscow-raft/expected.yaml
  sp499:5.3.4/diameter С-1: {actual: 5.1 m, limit: 5.016 m}
  sp499:5.3.4/diameter С-2: {limit: 5.748 m}
  sp499:5.3.4/diameter С-3: {limit: 6.098 m}
  sp499:5.3.4/diameter С-4: {limit: 5.542 m}
  sp499:6.3.12/height G1: {actual: 6.9 m, limit: 7 m}  # 1.4 × 5
  sp499:6.3.16/spacing G2: {actual: 5 m, limit: 4.75 m}  # 2 × 2.5 − 0.1 × 2.5
  sp499:7.8/five_years: {actual: 2 year, limit: 5 year}
  mgsn207:10.7/friction К-1/#2: {actual: 22 deg, limit: 10.89 deg}  # table 10.1, steel: 0.33 × 33
  mgsn207:14.4/settlement Дом 14: {actual: 12 mm, limit: 10 mm}  # table 14.1, condition III
