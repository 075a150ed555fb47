outcome: needs_review
pass:
  - bridgepiles:5.1/capacity P1
  - bridgepiles:5.1/declared_capacity P1
  - bridgepiles:5.1/reduced_capacity P1
  - bridgepiles:5.1/section P1
  - bridgepiles:5.1/settlement P1
  - bridgepiles:5.1/pile_load P1
  - bridgepiles:5.1/every_position P1
  - bridgepiles:5.2/cavity
  - bridgepiles:5.2/depth
  - bridgepiles:5.2/capacity P1
numbers:
  # Printed: B = 1.5 + 0.02 × 70.
  bridgepiles:5.2/cavity: {limit: 2.9 m}
  # 475 + 475 / (2.1 e^(1.7 × 3.08 / 2.9)) against 731 / 1.4. The print has 516 and 522, having rounded b / B to 1.
  bridgepiles:5.1/capacity P1: {actual: 512.183 tf, limit: 522.143 tf, within: 1e-5}
  # 475 tf + 1.5π × (3.3 + 67.2) kN. The print's 332.1 kN is right, but is 33.9 tf, not 33.2 or 31.2.
  bridgepiles:5.2/capacity P1: {actual: 508.877 tf, limit: 522.143 tf, within: 1e-5}
  # The rest depend on invented data. 1.5π × 0.7 × Σ f h from 2 to 33.92 m, with f from the table.
  bridgepiles:5.1/declared_capacity P1: {actual: 731 tf, limit: 810.76 tf}
  # 25 × (0.6 × 2.9 / 3.08 + 1).
  bridgepiles:5.1/settlement P1: {actual: 39.123 mm, limit: 50 mm}
  # An edge pile over the cavity keeps 0.689 of its stiffness and adds 37.2 tf; three equations of equilibrium.
  bridgepiles:5.1/every_position P1: {actual: 398.5 tf, limit: 522.143 tf}
