format: 1
name: Three roller profiles
notes: Press Run, which takes some seconds. The Summary then shows the pressure and the film from end to end.
cases:
  - name: Logarithmic
    solver: tehl
    lubricant: mineral-vg68
    body1: {material: steel-52100, radius_x: 5 mm, radius_y: flat, profile: {shape: logarithmic}}
    body2: {material: steel-52100, radius_x: 30 mm, radius_y: flat}
    load: 3 kN
    length: 10 mm
    speed: 3 m/s
    srr: 0 %
    oil_temperature: 60 °C
  - name: Crowned at the ends
    solver: tehl
    lubricant: mineral-vg68
    body1:
      material: steel-52100
      radius_x: 5 mm
      radius_y: flat
      profile: {shape: crowned, crown_radius: 200 mm, straight_length: 6 mm}
    body2: {material: steel-52100, radius_x: 30 mm, radius_y: flat}
    load: 3 kN
    length: 10 mm
    speed: 3 m/s
    srr: 0 %
    oil_temperature: 60 °C
  - name: Straight, with rounded edges
    solver: tehl
    lubricant: mineral-vg68
    body1: {material: steel-52100, radius_x: 5 mm, radius_y: flat, profile: {shape: straight, edge_radius: 1 mm}}
    body2: {material: steel-52100, radius_x: 30 mm, radius_y: flat}
    load: 3 kN
    length: 10 mm
    speed: 3 m/s
    srr: 0 %
    oil_temperature: 60 °C
