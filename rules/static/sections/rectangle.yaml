rule: rectangle
family: loading
title: Rectangular section
source: {work: shigley, checked_against: [{work: closed_form}]}
uses: [lateral_loads, stress_concentration, elliptical_hole, static_plate_notch]
sketch: rectangle
section_area: A
inputs:
  section.width: {symbol: b, title: Width, unit: mm, above: 0, required: true}
  section.height: {symbol: h, title: "Height, across which it is bent", unit: mm, above: 0, required: true}
steps:
  A:
    title: Area
    unit: mm^2
    cases:
      - {when: drilled, formula: (b - d_h) * h, because: The section is the net one at the hole.}
      - formula: b * h
  I: {title: Second moment of area, unit: mm^4, formula: b * h^3 / 12}
  I_lat: {title: Second moment of area for lateral bending, unit: mm^4, formula: h * b^3 / 12}
  l: {title: Longer side, unit: mm, formula: "max(b, h)"}
  t: {title: Shorter side, unit: mm, formula: "min(b, h)"}
  J:
    title: Torsion constant, by Saint-Venant's series
    source: {work: timoshenko_goodier, where: torsion of a rectangular bar, checked_against: [{work: closed_form}]}
    unit: mm^4
    formula: >-
      l * t^3 / 3 * (1 - 192 * t / (pi^5 * l) * sum(tanh((2 * k + 1) * pi * l / (2 * t)) / (2 * k + 1)^5, k, 0, 19))
  y: {title: "Distance from the neutral axis, towards the tension side", unit: mm, placed: true}
  z: {title: Distance from the middle of the width, unit: mm, placed: true}
  sigma_2p: {title: Normal stress under loads in two planes, unit: MPa, formula: K_a * P / A + K_b * (abs(M) * y / I + abs(M_lat) * z / I_lat)}
  sigma_x:
    title: Normal stress
    unit: MPa
    cases:
      - {when: bent_laterally, formula: sigma_2p}
      - formula: K_a * P / A + K_b * abs(M) * y / I
  # Beyond a ratio of 5, the stresses at the short side change by less than 4 parts in 10⁷, but the series slows down.
  b_e: {title: Width that counts in the series, unit: mm, formula: "min(b, 5 * h)"}
  h_e: {title: Height that counts in the series, unit: mm, formula: "min(h, 5 * b)"}
  u_z:
    title: Distance from the side face, over that width
    cases:
      - {when: abs(z) == b / 2, formula: 0}
      - formula: min((b / 2 - abs(z)) / b_e, 1 / 2)
  u_y:
    title: Distance from the top or bottom face, over that height
    cases:
      - {when: abs(y) == h / 2, formula: 0}
      - formula: min((h / 2 - abs(y)) / h_e, 1 / 2)
  # The rest of a series counts only close to a corner, where it brings the stress to zero.
  c_y:
    title: Series for the stress along the height
    source: {work: timoshenko_goodier, where: torsion of a rectangular bar, checked_against: [{work: closed_form}]}
    formula: >-
      sum(cos((2 * k + 1) * pi * u_z) / (2 * k + 1)^2 * cosh_ratio((2 * k + 1) * pi * y / b_e, (2 * k + 1) * pi * h / (2 * b_e)), k, 0, 49)
  e_y:
    title: The rest of that series
    cases:
      - {when: u_z + (h / 2 - abs(y)) / b_e > 0.05, formula: 0}
      - formula: exp(-200 * pi * (u_z + (h / 2 - abs(y)) / b_e)) / 200
  tau_Ty:
    title: Shear stress from the torque, along the height
    source: {work: timoshenko_goodier, where: torsion of a rectangular bar, checked_against: [{work: closed_form}]}
    unit: MPa
    cases:
      - {when: not twisted or abs(y) == h / 2, formula: 0}
      - formula: abs(T) * b_e / J * (1 - 2 * u_z - 8 / pi^2 * (c_y + e_y))
  c_z:
    title: Series for the stress along the width
    source: {work: timoshenko_goodier, where: torsion of a rectangular bar, checked_against: [{work: closed_form}]}
    formula: >-
      sum(cos((2 * k + 1) * pi * u_y) / (2 * k + 1)^2 * cosh_ratio((2 * k + 1) * pi * z / h_e, (2 * k + 1) * pi * b / (2 * h_e)), k, 0, 49)
  e_z:
    title: The rest of that series
    cases:
      - {when: u_y + (b / 2 - abs(z)) / h_e > 0.05, formula: 0}
      - formula: exp(-200 * pi * (u_y + (b / 2 - abs(z)) / h_e)) / 200
  tau_Tz:
    title: Shear stress from the torque, along the width
    source: {work: timoshenko_goodier, where: torsion of a rectangular bar, checked_against: [{work: closed_form}]}
    unit: MPa
    cases:
      - {when: not twisted or abs(z) == b / 2, formula: 0}
      - formula: abs(T) * h_e / J * (1 - 2 * u_y - 8 / pi^2 * (c_z + e_z))
  tau_T:
    title: Shear stress from the torque
    source: {work: timoshenko_goodier, where: torsion of a rectangular bar, checked_against: [{work: closed_form}]}
    unit: MPa
    cases:
      - {when: not twisted, formula: 0}
      - {when: two_planes, formula: sqrt(tau_Ty^2 + tau_Tz^2)}
      - when: z == 0
        formula: >-
          abs(T) * h / J * (1 - 8 / pi^2 * sum(1 / ((2 * k + 1)^2 * cosh((2 * k + 1) * pi * b / (2 * h))), k, 0, 499))
      - formula: tau_Ty
  tau_y: {title: Shear stress along the height, unit: MPa, formula: K_s * tau_Ty + 3 * abs(V) / (2 * A) * (1 - (2 * y / h)^2)}
  tau_z: {title: Shear stress along the width, unit: MPa, formula: K_s * tau_Tz + 3 * abs(V_lat) / (2 * A) * (1 - (2 * z / b)^2)}
  tau_2p:
    title: Shear stress under loads in two planes
    unit: MPa
    formula: sqrt(tau_y^2 + tau_z^2)
  tau_xy:
    title: Shear stress
    unit: MPa
    cases:
      - {when: two_planes, formula: tau_2p}
      - formula: K_s * tau_T + 3 * abs(V) / (2 * A) * (1 - (2 * y / h)^2)
  y_face: {title: Distance of the top face, unit: mm, quiet: true, formula: h / 2}
  z_face: {title: Distance of the side face, unit: mm, quiet: true, formula: b / 2}
  point_2p: {title: The point is one of those for loads in two planes, type: condition, quiet: true, placed: true}
  one_plane: {title: There is no lateral load, type: condition, quiet: true, formula: not two_planes}
  faces: {title: The faces are searched, type: condition, quiet: true, formula: two_planes and (sheared or twisted)}
  inside: {title: The inside is searched, type: condition, quiet: true, formula: V != 0 and V_lat != 0}
  lateral_missed:
    title: The stresses may lack the lateral loads
    type: condition
    quiet: true
    formula: two_planes and (sigma_x != sigma_2p or tau_xy != tau_2p or not given(point_2p))
points:
  - {title: Middle of the top face, when: one_plane and not bent, at: {y: y_face, z: 0}}
  - {title: "Extreme fiber, tension side", when: one_plane and bent, at: {y: y_face, z: 0}}
  - {title: "Extreme fiber, compression side", when: one_plane and bent, at: {y: -y_face, z: 0}}
  - {title: "Side face, neutral axis", when: one_plane and (sheared or twisted), at: {y: 0, z: z_face}}
  - {title: Worst point of a side face, when: one_plane and bent and (sheared or twisted), at: {y: [-y_face, y_face], z: z_face}}
  # A concentrated axial stress can cancel another stress, so the notch is not always the worse place.
  - {title: "Plain bar beside the notch, top face", when: one_plane and K_a > 1 and (bent or twisted), at: {y: y_face, z: 0, K_a: 1, K_b: 1, K_s: 1}}
  - {title: "Plain bar beside the notch, bottom face", when: one_plane and K_a > 1 and bent, at: {y: -y_face, z: 0, K_a: 1, K_b: 1, K_s: 1}}
  - {title: "Plain bar beside the notch, side face", when: one_plane and K_a > 1 and (bent or sheared or twisted), at: {y: [-y_face, y_face], z: z_face, K_a: 1, K_b: 1, K_s: 1}}
  # In two planes, the shear stress is alike in all four quarters, and two of them hold the extremes of the normal stress.
  - {title: "Corner, tension side", when: two_planes and bent, at: {y: y_face, z: z_face, point_2p: two_planes}}
  - {title: "Corner, compression side", when: two_planes and bent, at: {y: -y_face, z: -z_face, point_2p: two_planes}}
  - {title: Worst point of the top face, when: faces, at: {y: y_face, z: [0, z_face], point_2p: two_planes}}
  - {title: Worst point of the bottom face, when: faces and bent, at: {y: -y_face, z: [-z_face, 0], point_2p: two_planes}}
  - {title: "Side face, tension side", when: faces, at: {y: [0, y_face], z: z_face, point_2p: two_planes}}
  - {title: "Side face, compression side", when: faces and bent, at: {y: [-y_face, 0], z: -z_face, point_2p: two_planes}}
  - {title: "Worst point of a quarter, tension side", when: inside, at: {y: [0, y_face], z: [0, z_face], point_2p: two_planes}}
  - {title: "Worst point of a quarter, compression side", when: inside and bent, at: {y: [-y_face, 0], z: [-z_face, 0], point_2p: two_planes}}
  - {title: "Plain bar beside the notch, top face", when: two_planes and K_a > 1, at: {y: y_face, z: [0, z_face], K_a: 1, K_b: 1, K_s: 1, point_2p: two_planes}}
  - {title: "Plain bar beside the notch, bottom face", when: two_planes and K_a > 1 and bent, at: {y: -y_face, z: [-z_face, 0], K_a: 1, K_b: 1, K_s: 1, point_2p: two_planes}}
  - {title: "Plain bar beside the notch, side face in tension", when: faces and K_a > 1, at: {y: [0, y_face], z: z_face, K_a: 1, K_b: 1, K_s: 1, point_2p: two_planes}}
  - {title: "Plain bar beside the notch, side face in compression", when: faces and K_a > 1 and bent, at: {y: [-y_face, 0], z: -z_face, K_a: 1, K_b: 1, K_s: 1, point_2p: two_planes}}
  - {title: "Plain bar beside the notch, quarter in tension", when: inside and K_a > 1, at: {y: [0, y_face], z: [0, z_face], K_a: 1, K_b: 1, K_s: 1, point_2p: two_planes}}
  - {title: "Plain bar beside the notch, quarter in compression", when: inside and K_a > 1 and bent, at: {y: [-y_face, 0], z: [-z_face, 0], K_a: 1, K_b: 1, K_s: 1, point_2p: two_planes}}
point_columns: [y, z, sigma_x, tau_xy]
assumes:
  - {when: twisted, assumes: The section is free to warp.}
examples:
  - {given: {b: 20 mm, h: 5 mm, notch_type: hole, d_h: 4 mm}, expect: {A: 80 mm^2}, origin: Closed form}
  - using: [modified_mohr]
    given: {b: 20 mm, h: 50 mm, P: -40 kN, M: 1 kN*m, S_ut: 210 MPa, S_uc: 750 MPa}
    expect: {n: 2.625, sigma_x: 80 MPa}
    origin: "Closed form: −40 ± 120 MPa, and the tension side governs"
  - {given: {b: 20 mm, h: 50 mm, V: 10 kN, y: 15 mm, z: 10 mm}, expect: {tau_xy: 9.6 MPa}, origin: "Closed form: 0.64 of 3V/2A"}
  - given: {b: 10 mm, h: 10 mm, y: 5 mm, z: 5 mm}
    expect: {e_y: 0.005, e_z: 0.005}
    within: 0.0001
    origin: "Closed form: at a corner, the sum of 1 / (2k + 1)² from k = 50 is 0.0049998"
  - {given: {b: 10 mm, h: 10 mm, y: 4.99 mm, z: 4.99 mm}, expect: {e_y: 0.00142305, e_z: 0.00142305}, origin: Definition}
  - given: {b: 10 mm, h: 10 mm, T: 1 N*m, y: 5 mm, z: 0 mm}
    expect: {J: 1405.77 mm^4, tau_xy: 4.8039 MPa}
    origin: Finite differences on Prandtl's stress function
  - given: {b: 10 mm, h: 20 mm, T: 1 N*m, y: 0 mm, z: 5 mm}
    expect: {J: 4573.63 mm^4, tau_xy: 2.0335 MPa}
    origin: Finite differences on Prandtl's stress function
  - given: {b: 10 mm, h: 20 mm, T: 1 N*m, y: 10 mm, z: 0 mm}
    expect: {tau_xy: 1.6167 MPa}
    origin: Finite differences on Prandtl's stress function
  - given: {b: 10 mm, h: 20 mm, T: 1 N*m, y: 8 mm, z: 5 mm}
    expect: {tau_xy: 1.203 MPa}
    origin: Finite differences on Prandtl's stress function
  - given: {b: 10 mm, h: 20 mm, T: 1 N*m, V_lat: 1 N, y: 10 mm, z: 0 mm}
    expect: {tau_Ty: 0 MPa, tau_Tz: 1.6167 MPa, tau_T: 1.6167 MPa}
    origin: Finite differences on Prandtl's stress function
  - given: {b: 20 mm, h: 10 mm, T: -1 N*m, V_lat: -1 kN, K_s: 2, y: -5 mm, z: -8 mm}
    expect: {tau_xy: 5.106 MPa}
    origin: Twice 1.203 MPa from finite differences on Prandtl's stress function, and 0.36 of 3V/2A
  - given: {b: 10 mm, h: 20 mm, T: 1 N*m, V_lat: 1 N, y: -5 mm, z: -2.5 mm}
    expect: {tau_Ty: 0.82323 MPa, tau_Tz: 0.25002 MPa, tau_T: 0.86036 MPa}
    origin: Finite differences on Prandtl's stress function
  - using: [maximum_shear]
    given: {b: 20 mm, h: 50 mm, V: 6 kN, V_lat: -8 kN, S_yt: 60 MPa}
    expect: {n: 2, y: 0 mm, z: 0 mm}
    origin: "Closed form: 3V/2A = 15 MPa from the resultant, at the center"
  - using: [maximum_shear]
    given: {b: 20 mm, h: 50 mm, P: -40 kN, M: 1 kN*m, M_lat: -0.3 kN*m, S_yt: 500 MPa}
    expect: {n: 2, y: -25 mm, z: -10 mm}
    origin: "Closed form: −40 − 120 − 90 MPa"
  - using: [modified_mohr]
    given: {b: 20 mm, h: 50 mm, P: -40 kN, M: -1 kN*m, M_lat: 0.3 kN*m, K_tb: 2, S_ut: 190 MPa, S_uc: 750 MPa, EL: 1 %}
    expect: {n: 0.5, y: 25 mm, z: 10 mm}
    origin: "Closed form: −40 + 2·(120 + 90) MPa"
  - using: [modified_mohr]
    given: {b: 10 mm, h: 10 mm, P: -200 N, T: 1 N*m, K_ta: 2, S_ut: 100 MPa, S_uc: 900 MPa, EL: 1 %}
    expect: {n: 24.2183, K_a: 1}
    origin: −2 MPa beside the notch, with the shear from finite differences on Prandtl's stress function
  - using: [maximum_shear]
    given: {b: 20 mm, h: 10 mm, T: 1 N*m, S_yt: 8.134 MPa}
    expect: {n: 2, y: 5 mm, z: 0 mm}
    origin: Finite differences on Prandtl's stress function
  - using: [maximum_shear]
    given: {b: 20 mm, h: 50 mm, V: 10 kN, S_yt: 60 MPa}
    expect: {n: 2, y: 0 mm, z: 10 mm}
    origin: "Closed form: 3V/2A = 15 MPa"
  - using: [maximum_shear]
    given: {b: 20 mm, h: 50 mm, P: 40 kN, M: 1 kN*m, S_yt: 320 MPa}
    expect: {n: 2, y: 25 mm, z: 0 mm}
    origin: "Closed form: 40 + 120 MPa"
  - using: [maximum_shear]
    given: {b: 20 mm, h: 50 mm, P: -40 kN, M: 1 kN*m, S_yt: 320 MPa}
    expect: {n: 2, y: -25 mm, z: 0 mm}
    origin: "Closed form: −40 − 120 MPa"
  - using: [distortion_energy]
    given: {b: 10 mm, h: 20 mm, P: 1 kN, M: 80 N*m, T: 30 N*m, V: 9 kN, S_yt: 350 MPa}
    expect: {n: 1.57198, z: 5 mm}
    origin: Finite differences on Prandtl's stress function, searched along the side face
  - using: [distortion_energy]
    given: {b: 1 mm, h: 400 mm, P: 4 kN, M: 2.5 kN*m, T: 12 N*m, S_yt: 350 MPa}
    expect: {n: 1.87379}
    origin: Finite differences on Prandtl's stress function near the end of a long strip
  - using: [distortion_energy]
    given: {b: 1 mm, h: 400 mm, P: -4 kN, M: 2.5 kN*m, T: 12 N*m, S_yt: 350 MPa}
    expect: {n: 1.87379}
    origin: Finite differences on Prandtl's stress function near the end of a long strip
  - using: [modified_mohr]
    given: {b: 20 mm, h: 50 mm, P: -40 kN, M: 1.6 kN*m, K_ta: 2.5, S_ut: 228 MPa, S_uc: 750 MPa, EL: 1 %}
    expect: {n: 1.5, K_a: 1}
    origin: "Closed form: 192 − 40 MPa beside the notch, and only 192 − 100 MPa at it"
  - using: [modified_mohr]
    given: {b: 20 mm, h: 10 mm, P: -200 N, M: 2 N*m, T: 1 N*m, K_ta: 1.04, S_ut: 100 MPa, S_uc: 900 MPa, EL: 1 %}
    expect: {n: 17.4745, K_a: 1}
    origin: 5 MPa on the top face, with the shear from finite differences on Prandtl's stress function
  - using: [brittle_coulomb_mohr]
    given: {b: 20 mm, h: 10 mm, P: 200 N, M: 2 N*m, T: 1 N*m, K_ta: 1.04, S_ut: 900 MPa, S_uc: 100 MPa, EL: 1 %}
    expect: {n: 17.2327, K_a: 1}
    origin: −5 MPa on the bottom face, with the same shear
  - using: [modified_mohr]
    given: {b: 1 mm, h: 400 mm, P: -4 kN, M: 2.5 kN*m, T: 12 N*m, K_ta: 1.04, S_ut: 300 MPa, S_uc: 3 GPa, EL: 1 %}
    expect: {n: 2.13552, K_a: 1}
    origin: Finite differences on Prandtl's stress function near the end of a long strip
  # Each searched point in two planes governs once. The bar is small, so that a search that leaves it would show.
  - using: [maximum_shear]
    given: {b: 1 mm, h: 1 mm, P: 20 N, M: 10 N*mm, V_lat: 20 N, S_yt: 200 MPa}
    expect: {n: 2, y: 0.5 mm, z: 0 mm}
    origin: "Closed form: 80 MPa with a shear of 30 MPa"
  - using: [maximum_shear]
    given: {b: 1 mm, h: 1 mm, P: 20 N, M_lat: 10 N*mm, V: 20 N, S_yt: 200 MPa}
    expect: {n: 2, y: 0 mm, z: 0.5 mm}
    origin: "Closed form: 80 MPa with a shear of 30 MPa"
  - using: [maximum_shear]
    given: {b: 1 mm, h: 1 mm, P: -20 N, M: 10 N*mm, V_lat: 20 N, S_yt: 200 MPa}
    expect: {n: 2, y: -0.5 mm, z: 0 mm}
    origin: "Closed form: −80 MPa with a shear of 30 MPa"
  - using: [maximum_shear]
    given: {b: 1 mm, h: 1 mm, P: -20 N, M_lat: 10 N*mm, V: 20 N, S_yt: 200 MPa}
    expect: {n: 2, y: 0 mm, z: -0.5 mm}
    origin: "Closed form: −80 MPa with a shear of 30 MPa"
  - using: [maximum_shear]
    given: {b: 1 mm, h: 1 mm, M: 0.1 N*mm, V: 1 N, V_lat: 1 N, S_yt: 6 MPa}
    expect: {n: 1.41421, y: 0 mm, z: 0 mm}
    origin: "Closed form: a shear of 1.5√2 MPa at the center"
  - using: [modified_mohr]
    given: {b: 1 mm, h: 1 mm, P: -20 N, M: 10 N*mm, V_lat: 10 N, K_ta: 1.04, S_ut: 90 MPa, S_uc: 900 MPa, EL: 1 %}
    expect: {n: 2, y: 0.5 mm, z: 0 mm, K_a: 1, K_b: 1, K_s: 1}
    origin: "Closed form: 40 MPa with a shear of 15 MPa gives 45 MPa"
  - using: [brittle_coulomb_mohr]
    given: {b: 1 mm, h: 1 mm, P: 20 N, M: 10 N*mm, V_lat: 10 N, K_ta: 1.04, S_ut: 500 MPa, S_uc: 100 MPa, EL: 1 %}
    expect: {n: 2.17391, y: -0.5 mm, z: 0 mm, K_a: 1, K_b: 1, K_s: 1}
    origin: "Closed form: −40 MPa with a shear of 15 MPa gives 5 and −45 MPa"
  - using: [modified_mohr]
    given: {b: 1 mm, h: 1 mm, P: -20 N, M_lat: 10 N*mm, V: 10 N, K_ta: 1.04, S_ut: 90 MPa, S_uc: 900 MPa, EL: 1 %}
    expect: {n: 2, y: 0 mm, z: 0.5 mm, K_a: 1, K_b: 1, K_s: 1}
    origin: "Closed form: 40 MPa with a shear of 15 MPa gives 45 MPa"
  - using: [brittle_coulomb_mohr]
    given: {b: 1 mm, h: 1 mm, P: 20 N, M_lat: 10 N*mm, V: 10 N, K_ta: 1.04, S_ut: 500 MPa, S_uc: 100 MPa, EL: 1 %}
    expect: {n: 2.17391, y: 0 mm, z: -0.5 mm, K_a: 1, K_b: 1, K_s: 1}
    origin: "Closed form: −40 MPa with a shear of 15 MPa gives 5 and −45 MPa"
  - using: [modified_mohr]
    given: {b: 1 mm, h: 1 mm, P: -45 N, V: 12 N, V_lat: 16 N, K_ta: 1.04, S_ut: 100 MPa, S_uc: 900 MPa, EL: 1 %}
    expect: {n: 5, y: 0 mm, z: 0 mm, K_a: 1, K_b: 1, K_s: 1}
    origin: "Closed form: −45 MPa with a shear of 30 MPa gives 15 and −60 MPa"
  - using: [brittle_coulomb_mohr]
    given: {b: 1 mm, h: 1 mm, P: 45 N, M: 4 N*mm, V: 12 N, V_lat: 16 N, K_ta: 1.04, S_ut: 500 MPa, S_uc: 100 MPa, EL: 1 %}
    expect: {n: 3.70019, z: 0 mm, K_a: 1, K_b: 1, K_s: 1}
    origin: A search over 10⁶ points of the section, with the beam equations written out apart
