# yaml-language-server: $schema=file:///C:/normcheck/schemas/project.schema.json
format: 1
name: Учебный корпус, блок 2
date: '2026-03-01'
norms: [sp499]
rules: [pack.yaml]
structure: {kind: building, service_life: 50, height: 16.5, width: 18, length: 42}
site:
  region: moscow
  permafrost: false
  karst: {hazard: potential, cover: covered, rock: carbonate, initial_cavity: 1.5, dissolution_rate: 0.4}
  built_up: true
soils:
- {id: ИГЭ-1, unit_weight: 19.4, cohesion: 2, friction_angle: 33}
- {id: ИГЭ-2, unit_weight: 18.1, cohesion: 60, friction_angle: 15}
boreholes:
- id: С-1
  depth: 25
  layers:
  - {bottom: 14, soil: ИГЭ-1}
  - {bottom: 25, soil: ИГЭ-2}
karst_design: {cavity_width: 1.5}
struts:
- {id: Р-1, ref: 'Том 4, лист 7', force: 2451.6625, length: 14, angle: 20, gap: 6, x: 0, y: 0, section: tube, temporary: false}
- {id: Р-2, force: 900, length: 12, angle: 0, gap: 1, x: 4, y: 0, section: tube, temporary: true}
