format: 1
name: Rough and starved contacts
notes: A ball on a disc, with mixed lubrication and with a limited supply of oil.
cases:
  - name: Stribeck curve
    solver: auto
    lubricant: pao-6
    body1: {material: steel-52100, radius: 9.525 mm, roughness: 15 nm}
    body2: {material: steel-52100, radius: flat, roughness: 15 nm}
    load: 30 N
    speed: 1 m/s
    srr: 50 %
    oil_temperature: 40 °C
    options: {mixed: true, boundary_friction: 0.12}
    sweep:
      speed: {from: 2 mm/s, to: 4 m/s, points: 40, spacing: log}
  - name: Starvation
    solver: auto
    lubricant: squalane
    body1: {material: steel-52100, radius: 9.525 mm, roughness: 15 nm}
    body2: {material: steel-52100, radius: flat, roughness: 15 nm}
    load: 30 N
    speed: 2 m/s
    srr: 10 %
    oil_temperature: 40 °C
    sweep:
      inlet_film: {from: 50 nm, to: 2000 nm, points: 25, spacing: log}
