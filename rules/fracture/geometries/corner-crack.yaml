rule: corner_crack
family: geometry
title: Quarter-elliptical corner crack
heading: Stress intensity
source:
  work: newman_raju
  where: quarter-elliptical corner crack
  checked_against: [{work: easigrow, where: tension}, {work: bluemira}]
uses: [checked_equations, notched_section]
sketch: corner_crack
inputs:
  geometry.surface_length:
    {symbol: L_face, title: "Length of the crack along the width, from the corner", unit: mm, above: 0, required: true}
refused:
  geometry.half_length: &one_tip a corner crack has one tip on the face. Write surface_length, from the corner to that tip.
  geometry.total_length: *one_tip
  geometry.length: *one_tip
guards:
  - when: L_face >= W
    at: geometry.surface_length
    refuse: a crack {L_face} long does not fit in a width of {W}. Check both.
steps:
  c: {title: "Length of the crack, at constant shape", unit: mm, formula: L_face * a / L_depth}
  M_1:
    title: Front-face term
    cases:
      - {when: a <= c, formula: 1.08 - 0.03 * r_e}
      - formula: sqrt(r_e) * (1.08 - 0.03 * r_e)
  M_2:
    title: First back-face term
    cases:
      - {when: a <= c, formula: 1.06 / (0.3 + r_e) - 0.44}
      - formula: 0.375 * r_e^2
  M_3:
    title: Second back-face term
    cases:
      - {when: a <= c, formula: 0.25 * r_e - 0.5 + 14.8 * (1 - r_e)^15}
      - formula: -0.25 * r_e^2
  x_f: {title: Argument of the finite-width factor, formula: c / W * sqrt(x)}
  f_w: {title: Finite-width factor, formula: 1 - 0.2 * x_f + 9.4 * x_f^2 - 19.4 * x_f^3 + 27.1 * x_f^4}
  g_a: {title: Free-surface factor at the deepest point, formula: "1.08 + 0.15 * (min(a, c) / B)^2"}
  g_c: {title: Free-surface factor at the surface point, formula: "1.08 + 0.4 * (min(a, c) / B)^2"}
  G_0: {title: Constant of the bending multiplier, quiet: true, formula: 0.64}
  phi_end: {title: "Angle of the tables' deepest point, which lies next to a free face", quiet: true, formula: 85}
  r_G: {title: "Depth over length, limited to the tables", formula: "median(1 / 16, a / c, 2)"}
  G_j: {title: Influence coefficient, formula: "corner_crack_G(x_G, ln(r_G), w_G, phi_G, j_G)"}
  K_front: {title: Highest stress intensity along the front, unit: MPa*m^0.5, formula: K_used_f}
  through_type: {title: Type of the through crack, heading: The through crack, source: {work: flaws, where: Through the wall}, type: text, formula: '"edge_crack"'}
  x_w:
    title: Cracked fraction of the width
    heading: Net section
    source: &net {work: geometries, where: Net sections}
    formula: c / W
  k_n:
    title: Allowance for bending in the plate's plane
    heading: Net section
    source: *net
    cases:
      - {when: ductile, formula: 1 + 2 * f_n * (1 - x_w) / (1 - x + x * (1 - x_w)^2)}
      - formula: 1 + 3 * f_n * (1 - x_w) / (1 - x + x * (1 - x_w)^2)
  alpha_lig:
    title: Cracked fraction of the wall around the crack
    heading: Net section
    source: *net
    formula: x / (1 + B / c)
  b_lig: {title: Shortest ligament, heading: Net section, source: *net, unit: mm, formula: "min(B - a, W - c)"}
  x_max: {title: Largest depth ratio in range, quiet: true, formula: 0.8}
  c_max: {title: Largest length in range, unit: mm, quiet: true, formula: W / 2}
examples:
  - given: {W: 50 mm, B: 10 mm, L_depth: 2 mm, L_face: 2 mm}
    expect: {beta_a: 0.74236, beta_c: 0.73134}
    within: 0.02
    origin: "Raju and Newman's finite elements, NASA TM 89070, at second hand: F = 1.1653 and 1.1480"
  - given: {W: 1 m, B: 10 mm, L_depth: 2 mm, L_face: 2 mm, S_b: 100 MPa}
    expect: {K_eq_a: 4.2367 MPa*m^0.5, K_eq_s: 5.4739 MPa*m^0.5}
    within: 0.025
    origin: "The finite elements of NASA TM 85793 in bending, at second hand: F = 0.839 and 1.084"
  - given: {W: 100 mm, B: 50 mm, L_depth: 10 mm, L_face: 10 mm, S_m: 100 MPa}
    expect: {K_eq_s: 13.28364 MPa*m^0.5}
    origin: The equations, evaluated apart from the rules
  - given: {W: 40 mm, B: 10 mm, L_depth: 6 mm, L_face: 16 mm, S_m: 100 MPa, S_b: 80 MPa}
    expect: {K_eq_a: 37.32859 MPa*m^0.5, K_eq_s: 31.58144 MPa*m^0.5}
    within: 0.00001
    origin: The equations, evaluated apart from the rules
  - given: {W: 40 mm, B: 10 mm, L_depth: 6 mm, L_face: 29.9 mm, S_m: 100 MPa, S_b: 80 MPa}
    expect: {K_eq_a: 108.436 MPa*m^0.5, K_eq_s: 65.15216 MPa*m^0.5}
    within: 0.00001
    origin: The equations, evaluated apart from the rules
  - given: {W: 12 mm, B: 10 mm, L_depth: 7 mm, L_face: 4 mm, S_m: 100 MPa, S_b: 80 MPa}
    expect: {K_eq_a: 11.23624 MPa*m^0.5, K_eq_s: 25.81039 MPa*m^0.5}
    within: 0.00001
    origin: The equations, evaluated apart from the rules
  - given: {W: 100 mm, B: 10 mm, L_depth: 4 mm, L_face: 10 mm}
    expect: {x_w: 0.1, alpha_lig: 0.2, b_lig: 6 mm, a_max: 8 mm}
    origin: Closed form
  - given: {W: 10 mm, B: 10 mm, L_depth: 4 mm, L_face: 8 mm}
    expect: {x_w: 0.8, b_lig: 2 mm, a_max: 2.5 mm}
    origin: Closed form
  - given: {x: 0.5, x_w: 0.5, EL: 20 %}
    expect: {k_n: 1.4}
    origin: "Closed form: a moment of 1/16 on plastic moduli of 1/8 + 1/32"
  - {given: {x: 0.5, x_w: 0.5, EL: 1 %}, expect: {k_n: 1.6}, origin: "Closed form: elastic moduli are 2/3 of plastic ones"}
  - {given: {W: 100 mm, L_face: 100 mm}, refused: does not fit, origin: Definition}
  - {given: {a: 1 mm, c: 17 mm}, expect: {r_G: 0.0625}, origin: &ends "Definition: the end of the tables"}
  - {given: {a: 3 mm, c: 1 mm}, expect: {r_G: 2}, origin: *ends}
---
limit: geometry_range
of: corner_crack
title: The crack is within the range of its geometry factor
source: {work: geometries, where: Elliptical cracks}
require: x <= x_max and c <= c_max and 0.2 * c <= a <= 2 * c
advice: "The equations were not fitted here. Take a through crack that encloses this one, or use `type: custom` with a factor from an analysis."
examples:
  - {given: {W: 80 mm, B: 10 mm, L_depth: 8 mm, L_face: 40 mm}, holds: true, origin: "Definition: the range in the manual"}
  - {given: {W: 80 mm, B: 10 mm, L_depth: 8 mm, L_face: 4 mm}, holds: true, origin: "Definition: the range in the manual"}
  - {given: {W: 80 mm, B: 10 mm, L_depth: 8.01 mm, L_face: 20 mm}, holds: false, origin: "Definition: the range in the manual"}
  - {given: {W: 79.9 mm, B: 10 mm, L_depth: 8 mm, L_face: 40 mm}, holds: false, origin: "Definition: the range in the manual"}
  - {given: {W: 80 mm, B: 10 mm, L_depth: 7.99 mm, L_face: 40 mm}, holds: false, origin: "Definition: the range in the manual"}
  - {given: {W: 80 mm, B: 10 mm, L_depth: 8 mm, L_face: 3.99 mm}, holds: false, origin: "Definition: the range in the manual"}
