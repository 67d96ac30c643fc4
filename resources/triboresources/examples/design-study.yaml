format: 1
name: Design study, a ground roller pair
notes: Where does the contact run on a full film? Look at the Map tab, and try Case > Goal seek.
cases:
  - name: Speed and SRR
    solver: auto
    lubricant: squalane
    body1: {material: steel-52100, radius_x: 20 mm, radius_y: flat, roughness: 60 nm}
    body2: {material: steel-52100, radius_x: 20 mm, radius_y: 30 mm, roughness: 60 nm}
    hertz_pressure: 1.1 GPa
    speed: 3 m/s
    srr: 10 %
    oil_temperature: 50 °C
    options: {mixed: true}
    sweep:
      speed: {from: 0.5 m/s, to: 10 m/s, points: 8, spacing: log}
      srr: {from: 0.2 %, to: 50 %, points: 10, spacing: log}
  - name: At 3 m/s
    solver: auto
    lubricant: squalane
    body1: {material: steel-52100, radius_x: 20 mm, radius_y: flat, roughness: 60 nm}
    body2: {material: steel-52100, radius_x: 20 mm, radius_y: 30 mm, roughness: 60 nm}
    hertz_pressure: 1.1 GPa
    speed: 3 m/s
    srr: 10 %
    oil_temperature: 50 °C
    options: {mixed: true}
    sweep:
      srr: {from: 0.1 %, to: 50 %, points: 20, spacing: log}
