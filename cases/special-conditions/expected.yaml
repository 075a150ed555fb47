outcome: needs_review

pass:
  - stu:2.1/cavity_width
  - stu:2.2/overhang ФП-1
  - sp499:5.3.4/diameter С-1
  - sp499:5.3.4/diameter С-2
  - sp499:А.3.7/applicability
  - sp499:6.5.8/active_monitoring В1
  - sp499:6.5.8/inspection К1
  - sp499:7.8/whole_life

# Worked out from the text of the code and the conditions, not by running normcheck.
numbers:
  stu:2.1/cavity_width: {actual: 4.5 m, limit: 4.375 m}  # 1.25 × (2 + 0.03 × 50)
  stu:2.2/overhang ФП-1: {actual: 3.8 m, limit: 3.6 m}  # 0.4 × 9
  # (А.5): D = 2 (h tg² 35.5° tg 19° + 2 × 22 / 19.5)
  sp499:5.3.4/diameter С-1: {actual: 9 m, limit: 8.542 m}  # h = 11.5 m
  sp499:5.3.4/diameter С-2: {limit: 8.858 m}  # h = 12.4 m
