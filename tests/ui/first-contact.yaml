format: 1
name: First contact
notes: What the window starts with in these tests, since the formulas solve it at once.
cases:
  - name: Traction curves
    solver: analytical
    lubricant: squalane
    body1: {material: steel-52100, radius: 9.525 mm, roughness: 9.9 nm}
    body2: {material: steel-52100, radius: flat, roughness: 9.9 nm}
    load: 30 N
    speed: 2 m/s
    srr: 10 %
    oil_temperature: 40 °C
    sweep:
      load: [15 N, 30 N, 60 N]
      srr: {from: 0.1 %, to: 50 %, points: 30, spacing: log}
  - name: Inside one contact
    solver: fast
    lubricant: squalane
    body1: {material: steel-52100, radius: 9.525 mm, roughness: 9.9 nm}
    body2: {material: steel-52100, radius: flat, roughness: 9.9 nm}
    load: 60 N
    speed: 2 m/s
    srr: 50 %
    oil_temperature: 40 °C
