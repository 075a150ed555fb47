examples_of:
  base_resistance_clayey:
    examples:
      - {inputs: {soil: sandy_loam, e: 0.614, IL: 0.552}, expect: 225.932 kPa, why: 293 − 0.552 × (293 − 171.5)}
      - {inputs: {soil: clay, e: 0.636, IL: 0.83}, expect: 346.97 kPa, why: 464 − 0.83 × (464 − 323)}
      - {inputs: {soil: loam, e: 1.01, IL: 0.5}, expect: out_of_range}
      - {inputs: {soil: loam, e: 0.6, IL: -0.01}, expect: out_of_range}
      - {inputs: {soil: sandy_loam, e: 0.5, IL: 0}, expect: 350 kPa}
      - {inputs: {soil: sandy_loam, e: 0.5, IL: 1}, expect: 200 kPa}
      - {inputs: {soil: sandy_loam, e: 0.7, IL: 0}, expect: 250 kPa}
      - {inputs: {soil: sandy_loam, e: 0.7, IL: 1}, expect: 150 kPa}
      - {inputs: {soil: loam, e: 0.5, IL: 0}, expect: 400 kPa}
      - {inputs: {soil: loam, e: 0.5, IL: 1}, expect: 250 kPa}
      - {inputs: {soil: loam, e: 0.7, IL: 0}, expect: 250 kPa}
      - {inputs: {soil: loam, e: 0.7, IL: 1}, expect: 180 kPa}
      - {inputs: {soil: loam, e: 1, IL: 0}, expect: 200 kPa}
      - {inputs: {soil: loam, e: 1, IL: 1}, expect: 100 kPa}
      - {inputs: {soil: clay, e: 0.5, IL: 0}, expect: 600 kPa}
      - {inputs: {soil: clay, e: 0.5, IL: 1}, expect: 400 kPa}
      - {inputs: {soil: clay, e: 0.6, IL: 0}, expect: 500 kPa}
      - {inputs: {soil: clay, e: 0.6, IL: 1}, expect: 350 kPa}
      - {inputs: {soil: clay, e: 0.8, IL: 0}, expect: 300 kPa}
      - {inputs: {soil: clay, e: 0.8, IL: 1}, expect: 200 kPa}
      - {inputs: {soil: clay, e: 1.1, IL: 0}, expect: 250 kPa}
      - {inputs: {soil: clay, e: 1.1, IL: 1}, expect: 100 kPa}

  base_resistance_sand:
    examples:
      - {inputs: {soil: sand_fine, moisture: dry, density: loose}, expect: out_of_range}
      - {inputs: {soil: sand_coarse, moisture: dry, density: dense}, expect: 600 kPa}
      - {inputs: {soil: sand_coarse, moisture: dry, density: medium}, expect: 500 kPa}
      - {inputs: {soil: sand_medium, moisture: moist, density: dense}, expect: 550 kPa}
      - {inputs: {soil: sand_medium, moisture: moist, density: medium}, expect: 450 kPa}
      - {inputs: {soil: sand_fine, moisture: dry, density: dense}, expect: 450 kPa}
      - {inputs: {soil: sand_fine, moisture: moist, density: dense}, expect: 350 kPa}
      - {inputs: {soil: sand_fine, moisture: saturated, density: dense}, expect: 350 kPa}
      - {inputs: {soil: sand_fine, moisture: dry, density: medium}, expect: 350 kPa}
      - {inputs: {soil: sand_fine, moisture: moist, density: medium}, expect: 250 kPa}
      - {inputs: {soil: sand_fine, moisture: saturated, density: medium}, expect: 250 kPa}
      - {inputs: {soil: sand_silty, moisture: dry, density: dense}, expect: 300 kPa}
      - {inputs: {soil: sand_silty, moisture: moist, density: dense}, expect: 200 kPa}
      - {inputs: {soil: sand_silty, moisture: saturated, density: dense}, expect: 150 kPa}
      - {inputs: {soil: sand_silty, moisture: dry, density: medium}, expect: 250 kPa}
      - {inputs: {soil: sand_silty, moisture: moist, density: medium}, expect: 150 kPa}
      - {inputs: {soil: sand_silty, moisture: saturated, density: medium}, expect: 100 kPa}
