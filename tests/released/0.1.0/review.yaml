# Decisions of a review. Of several on one result, the last counts.
format: 1
decisions:
- id: struts:1/force
  subject: Р-1
  decision: waive
  by: Эксперт
  date: '2026-12-24'
  grounds: Том 4, лист 11
  rule_sha256: 2051c66b6db78b81d478a7d3ecc9cda8025395f7c9eb23b332fda998becf2613
  inputs_sha256: f5a964082a40a9e410f59299b5667fa84acce4eeeca13c03f1461306f0faf7ff
  project_sha256: 939f3936b6ae9b9ff2f7e202f0e4385675d9785da447842de5e12569ae06a76c
  inputs:
    struts[Р-1].section: tube
    struts[Р-1].length: 14 m
    struts[Р-1].force: 2451.6625 kN
    struts[Р-1].angle: 20 deg
- id: struts:2/gap
  subject: Р-1
  decision: waive
  by: Эксперт
  date: '2026-12-24'
  grounds: Том 4, лист 12
  rule_sha256: 08fc1f14c83137fe90734e74f2c3d33a8b802263fedc550353b348d1077d9e8b
  inputs_sha256: b2a0013273a0a8364a13519cdd18aab7cfaf0b3ad870dba72a6b4decabe0a744
  project_sha256: 939f3936b6ae9b9ff2f7e202f0e4385675d9785da447842de5e12569ae06a76c
  inputs:
    struts[Р-1].gap: 6 mm
    struts[Р-1].length: 14 m
    struts[Р-1].section: tube
    date: '2026-03-01'
- id: struts:2/spacing
  decision: waive
  by: Эксперт
  date: '2026-12-24'
  grounds: Том 4, лист 13
  rule_sha256: 71f95578e5c68254d43823f6407a25ed8c38db52f3e2db61b60e02b98c73584a
  inputs_sha256: cc29ecc72e17ad27ab202ab5b7c67b85f3a6d2b127f41857b865bdb47f341727
  project_sha256: 939f3936b6ae9b9ff2f7e202f0e4385675d9785da447842de5e12569ae06a76c
  inputs:
    struts[Р-1].length: 14 m
    struts[Р-2].length: 12 m
    struts: Р-1, Р-2
    struts[Р-1].x: 0 m
    struts[Р-2].x: 4 m
    struts[Р-1].y: 0 m
    struts[Р-2].y: 0 m
- id: struts:2/loss
  decision: waive
  by: Эксперт
  date: '2026-12-24'
  grounds: Том 4, лист 14
  rule_sha256: 6c79944fe3f52069b38d439203641dfa369a03abc19f78bca03957b8568d2794
  inputs_sha256: 7abd1d19401a883e92f25777fa216b135cf5f143a7117aeba90130a6530a4a21
  project_sha256: 939f3936b6ae9b9ff2f7e202f0e4385675d9785da447842de5e12569ae06a76c
  inputs:
    struts[Р-1].x: 0 m
    struts[Р-2].x: 4 m
    struts[Р-1].y: 0 m
    struts[Р-2].y: 0 m
    struts: Р-1, Р-2
- id: struts:3/welds
  subject: Р-1
  decision: reject
  by: Эксперт
  date: '2026-12-24'
  grounds: Том 4, лист 15
  rule_sha256: 3aac1c922ee03875681c2c72f37b29de3025a42bea76f5a820185b22624e1cff
  inputs_sha256: b550085b9773dfdd8180969010a12a581030f4ef514d8a531ad27c514074299a
  project_sha256: 939f3936b6ae9b9ff2f7e202f0e4385675d9785da447842de5e12569ae06a76c
  inputs:
    struts[Р-1].force: 2451.6625 kN
    struts[Р-1].id: Р-1
    struts[Р-1].length: 14 m
    struts[Р-1].angle: 20 deg
    struts[Р-1].gap: 6 mm
    struts[Р-1].x: 0 m
    struts[Р-1].y: 0 m
    struts[Р-1].section: tube
    struts[Р-1].temporary: 'no'
- id: struts:3/sequence
  decision: accept
  by: Эксперт
  date: '2026-12-24'
  grounds: Том 4, лист 16
  rule_sha256: 1474e9c5a0bc792d61bc2780476dc40bcf1d4bc09c110eee81805cd3451cd39f
  inputs_sha256: 44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a
  project_sha256: 939f3936b6ae9b9ff2f7e202f0e4385675d9785da447842de5e12569ae06a76c
- id: sp499:4.2/operation
  decision: accept
  by: Эксперт
  date: '2026-12-24'
  grounds: Том 4, лист 17
  rule_sha256: a8abf319759e4f83b1a9e7f1f2bdc14966848b64c5c5fa444aa3611cca20d977
  inputs_sha256: 44136fa355b3678a1146ad16f7e8649e94fb4fc21fe77e8310c060f61caaff8a
  project_sha256: 939f3936b6ae9b9ff2f7e202f0e4385675d9785da447842de5e12569ae06a76c
- id: sp499:4.12/judgement
  decision: accept
  by: Эксперт
  date: '2026-12-24'
  grounds: Том 4, лист 18
  rule_sha256: 74e435f99f51d355d8f7c100992a9a9dfda42929eaba93281781f8db8efb3c7a
  inputs_sha256: 090b9ea048ba549ce1b7f2a59b0b58968a02921f87f311fc266441693bca9973
  project_sha256: 939f3936b6ae9b9ff2f7e202f0e4385675d9785da447842de5e12569ae06a76c
  inputs:
    site.built_up: 'yes'
- id: sp499:5.3.3/cavity_width
  decision: waive
  by: Эксперт
  date: '2026-12-24'
  grounds: Том 4, лист 19
  rule_sha256: 05feac4103341b9b2d009c6ae61376ec07e6d7664089db4173fb23b90dfe2bf0
  inputs_sha256: b6bfc9bfc57b40e0b9a589864dcb4415e6442d488482b0258b9b36348c220db6
  project_sha256: 939f3936b6ae9b9ff2f7e202f0e4385675d9785da447842de5e12569ae06a76c
  inputs:
    karst_design.cavity_width: 1.5 m
    site.karst.initial_cavity: 1.5 m
    site.karst.dissolution_rate: 0.4 cm/year
    structure.service_life: 50 year
