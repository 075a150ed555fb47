format: 1
name: Склад
norms: [sp499]
soils: {file: soils.csv}
boreholes: {file: boreholes.csv}
