rule: round
family: loading
title: Round section
source: {work: shigley, checked_against: [{work: closed_form}]}
uses: [resultant_loads, stress_concentration, static_notch_loads, shaft_notch]
sketch: round
section_area: A
inputs:
  section.diameter: {symbol: d, title: Diameter, unit: mm, above: 0, required: true}
steps:
  A: {title: Area, unit: mm^2, formula: pi * d^2 / 4}
  I: {title: Second moment of area, unit: mm^4, formula: pi * d^4 / 64}
  J: {title: Polar moment of area, unit: mm^4, formula: pi * d^4 / 32}
  y: {title: "Distance from the neutral axis, towards the tension side", unit: mm, placed: true}
  sigma_2p: {title: Normal stress under loads in two planes, unit: MPa, formula: K_a * P / A + K_b * M_res * y / I}
  sigma_x:
    title: Normal stress
    unit: MPa
    cases:
      - {when: two_planes, formula: sigma_2p}
      - formula: K_a * P / A + K_b * abs(M) * y / I
  tau_2p:
    title: Shear stress under loads in two planes
    unit: MPa
    formula: K_s * abs(T) * d / (2 * J) + 4 / (3 * A) * (V_in * sqrt(1 - (2 * y / d)^2) + V_out * 2 * abs(y) / d)
  tau_xy:
    title: Shear stress
    unit: MPa
    cases:
      - {when: two_planes, formula: tau_2p}
      - formula: K_s * abs(T) * d / (2 * J) + 4 * abs(V) / (3 * A) * sqrt(1 - (2 * y / d)^2)
  lateral_missed:
    title: The stresses may lack the lateral loads
    type: condition
    quiet: true
    formula: two_planes and (sigma_x != sigma_2p or tau_xy != tau_2p)
points:
  - {title: Surface, when: not bent and not sheared, at: {y: d / 2}}
  - {title: "Extreme fiber, tension side", when: bent, at: {y: d / 2}}
  - {title: "Extreme fiber, compression side", when: bent, at: {y: -d / 2}}
  - {title: Neutral axis, when: sheared, at: {y: 0}}
  - {title: "Surface, worst angle", when: bent and sheared, at: {y: [-d / 2, d / 2]}}
  # A concentrated axial stress can cancel another stress, so the notch is not always the worse place.
  - {title: Plain bar beside the notch, when: K_a > 1, at: {y: [-d / 2, d / 2], K_a: 1, K_b: 1, K_s: 1}}
point_columns: [y, sigma_x, tau_xy]
examples:
  - given: {d: 1 in, M: 14 lbf*in, T: 15 lbf*in, y: 0.5 in}
    expect: {sigma_x: 142.6 psi, tau_xy: 76.4 psi}
    origin: The lecture, the lever
  - given: {d: 20 mm, P: 31.41593 kN, M: 47.12389 N*m, M_lat: 62.83185 N*m, V: 11.78097 kN, T: -78.53982 N*m, K_a: 2, K_b: 3, K_s: 4, y: -6 mm}
    expect: {sigma_x: 20 MPa, tau_xy: 248 MPa}
    origin: "Closed form: 2·100 − 3·0.6·100; and 4·50 + 50·(0.6·0.8 + 0.8·0.6)"
  - given: {d: 20 mm, P: 31.41593 kN, V: 9.424778 kN, y: 6 mm}
    expect: {sigma_x: 100 MPa, tau_xy: 32 MPa}
    origin: "Closed form: 4V/3A = 40 MPa, times 0.8"
  - using: [maximum_normal]
    given: {d: 20 mm, P: -31.41593 kN, M: 78.53982 N*m, S_ut: 400 MPa}
    expect: {n: 2, y: -10 mm}
    origin: "Closed form: −100 MPa − 100 MPa"
  - using: [distortion_energy]
    given: {d: 20 mm, M: 78.53982 N*m, T: 78.53982 N*m, V: 4.712389 kN, S_yt: 300 MPa}
    expect: {n: 2.20429}
    origin: "Closed form: 100²(1 − c²) + 3(50 + 20c)² peaks at c = 15/44, at 18522.7"
  - using: [maximum_shear]
    given: {d: 20 mm, T: 157.0796 N*m, S_yt: 300 MPa}
    expect: {n: 1.5, y: 10 mm}
    origin: "Closed form: 16T/πd³ = 100 MPa"
  - using: [maximum_shear]
    given: {d: 20 mm, V: 23.56194 kN, S_yt: 300 MPa}
    expect: {n: 1.5, y: 0 mm}
    origin: "Closed form: 4V/3A = 100 MPa"
  - using: [distortion_energy]
    given: {d: 20 mm, P: 31.41593 N, M: 78.53982 N*m, T: 15.70796 N*m, V: 2.356194 kN, S_yt: 300 MPa}
    expect: {n: 2.9518, y: 9.9952 mm}
    origin: &grid A search over 10⁶ points of the surface, with the beam equations written out apart
  - using: [distortion_energy]
    given: {d: 20 mm, P: -31.41593 N, M: 78.53982 N*m, T: 15.70796 N*m, V: 2.356194 kN, S_yt: 300 MPa}
    expect: {n: 2.9518, y: -9.9952 mm}
    origin: *grid
  - using: [modified_mohr]
    given: {d: 20 mm, P: -6.283185 kN, M: 78.53982 N*m, T: 47.12389 N*m, K_ta: 1.04, S_ut: 180 MPa, S_uc: 900 MPa, EL: 1 %}
    expect: {n: 2, K_a: 1}
    origin: "Closed form: 80 MPa with a shear of 30 MPa gives 90 MPa; at the notch it is less"
  - using: [brittle_coulomb_mohr]
    given: {d: 20 mm, P: 6.283185 kN, M: 78.53982 N*m, K_ta: 1.5, S_ut: 400 MPa, S_uc: 100 MPa, EL: 1 %}
    expect: {n: 1.25, K_a: 1, y: -10 mm}
    origin: "Closed form: 20 MPa − 100 MPa against 100 MPa; at the notch, 30 MPa − 100 MPa"
