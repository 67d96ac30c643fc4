format: 1
name: Published cases
materials:
  steel-278: {based_on: steel-52100, youngs_modulus: 253.194 GPa}
  steel-226: {based_on: steel-52100, youngs_modulus: 205.66 GPa}
  steel-and-glass: {based_on: steel-52100, youngs_modulus: 105.651 GPa}
lubricants:
  pao-6-exponential:
    based_on: pao-6
    viscosity:
      model: barus
      eta0: 7.36 mPa s
      alpha: 9 1/GPa
      alpha_slope: -0.04 1/(GPa K)
      beta: 0.033 1/K
      reference_temperature: 80 °C
  roelands-17:
    viscosity: {model: roelands, eta0: 7.9 mPa s, alpha: 17 1/GPa, beta: 0.04 1/K, reference_temperature: 40 °C}
    density: {model: dowson-higginson, rho0: 850 kg/m3, reference_temperature: 40 °C}
    conductivity: {model: constant, value: 0.15 W/(m K)}
    heat_capacity: {model: constant, value: 2000 J/(kg K)}
  roelands-22:
    based_on: roelands-17
    viscosity: {model: roelands, eta0: 40 mPa s, alpha: 22 1/GPa, beta: 0.04 1/K, reference_temperature: 40 °C}
  sn-500:
    based_on: roelands-17
    viscosity: {model: roelands, eta0: 497 mPa s, alpha: 28.7 1/GPa, beta: 0.04 1/K, reference_temperature: 40 °C}
cases:
  - &ball
    name: Steel ball on steel, 20 N
    solver: analytical
    lubricant: pao-6
    body1: {material: steel-16mncr5, radius: 9.525 mm}
    body2: {material: steel-16mncr5, radius: flat}
    load: 20 N
    speed: 2 m/s
    srr: 50 %
    oil_temperature: 80 °C
  - {<<: *ball, name: "Steel ball on steel, 50 N", load: 50 N}
  - {<<: *ball, name: "Steel ball on copper, 20 N", body2: {material: copper, radius: flat}}
  - &rollers
    name: Roller on ring, PAO-6, 100 N/mm
    solver: analytical
    lubricant: pao-6-exponential
    body1: {material: steel-16mncr5, radius_x: 6 mm, radius_y: flat}
    body2: {material: steel-16mncr5, radius_x: 27 mm, radius_y: flat}
    load_per_length: 100 N/mm
    speed: 2 m/s
    srr: 190 %
    oil_temperature: 80 °C
    options: {integration: closed-form, flash: peclet, film_alpha: star}
  - {<<: *rollers, name: "Roller on ring, PAO-6, 150 N/mm", load_per_length: 150 N/mm}
  - &squalane
    name: Ball on disc, squalane, fast rolling
    solver: fast
    lubricant: squalane
    body1: {material: steel-52100, radius: 10.314 mm}
    body2: {material: steel-52100, radius: flat}
    load: 80 N
    speed: 9.6 m/s  # the reference conducts in depth alone, which holds for fast bodies
    srr: 50 %
    oil_temperature: 40 °C
  - name: Twin discs, squalane, 1.96 GPa
    solver: fast
    lubricant: squalane-bilinear
    body1: {material: steel-52100, radius_x: 60 mm, radius_y: flat}
    body2: {material: steel-52100, radius_x: 60 mm, radius_y: 50 mm}
    load: 4.3 kN
    speed: 5 m/s
    srr: 5 %
    oil_temperature: 40 °C
  - {<<: *squalane, name: "Ball on disc, squalane, 9.6 m/s", solver: tehl}
  - &t9
    name: Ball on disc, Shell T9
    solver: tehl
    lubricant: shell-t9
    body1: {material: steel-52100-annealed, radius: 12.7 mm}
    body2: {material: steel-52100-annealed, radius: flat}
    load: 25.54 N
    speed: 10 m/s
    srr: 20 %
    oil_temperature: 60 °C
  - {<<: *t9, name: "Ball on disc, Shell T9, automatic", solver: auto}
  - name: Line, M 20, L 10
    solver: tehl
    lubricant: roelands-17
    body1: {material: steel-278, radius_x: 10 mm, radius_y: flat}
    body2: {material: steel-278, radius: flat}
    load_per_length: 248725 N/m
    speed: 3.51812 m/s
    srr: 0 %
    oil_temperature: 40 °C
    options: {thermal: false}
  - &heavy
    name: Heavy load, Ry/Rx 1
    solver: tehl
    lubricant: roelands-22
    body1: {material: steel-226, radius: 17.98 mm}
    body2: {material: steel-226, radius: flat}
    load: 1047.2 N
    speed: 1.75 m/s
    srr: 0 %
    oil_temperature: 40 °C
    options: {thermal: false}
  - {<<: *heavy, name: "Heavy load, Ry/Rx 2", body1: {material: steel-226, radius_x: 17.98 mm, radius_y: 35.96 mm}}
  - {<<: *heavy, name: "Heavy load, Ry/Rx 4", body1: {material: steel-226, radius_x: 17.98 mm, radius_y: 71.92 mm}}
  - {<<: *heavy, name: "Heavy load, Ry/Rx 8", body1: {material: steel-226, radius_x: 17.98 mm, radius_y: 143.84 mm}}
  - <<: *heavy
    name: Ball on glass, SN 500, measured
    lubricant: sn-500
    body1: {material: steel-and-glass, radius: 5.1595 mm}
    body2: {material: steel-and-glass, radius: flat}
    load: 15 N
    speed: 0.2 m/s
