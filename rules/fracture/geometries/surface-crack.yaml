rule: surface_crack
family: geometry
title: Semi-elliptical surface crack
heading: Stress intensity
source:
  work: newman_raju
  where: semi-elliptical surface crack
  checked_against: [{work: easigrow, where: tension}, {work: bluemira}]
uses: [two_tips, semi_elliptical_terms, checked_equations, notched_section]
sketch: surface_crack
guards:
  - when: given(c) and 2 * c >= W
    at: geometry
    refuse: a crack of half length {c} does not fit in a width of {W}. The width is the full width; check both.
steps:
  c:
    title: Half length of the crack, at constant shape
    when: given(L_half) or given(L_total)
    unit: mm
    cases:
      - {when: given(L_half), formula: L_half * a / L_depth}
      - {formula: L_total * a / (2 * L_depth)}
  f_w: {title: Finite-width factor, formula: sqrt(sec(pi * c / W * sqrt(x)))}
  g_a: {title: Free-surface factor at the deepest point, formula: 1}
  g_c: {title: Free-surface factor at the surface point, formula: "1.1 + 0.35 * x^2 * c / max(a, c)"}
  G_0: {title: Constant of the bending multiplier, quiet: true, formula: 0.55}
  H_p: {title: Exponent of the bending multiplier along the front, formula: 0.2 + r_e + 0.6 * x}
  y_a: {title: Angular term at the deepest point, formula: "(c / max(a, c))^2"}
  y_c: {title: Angular term at the surface point, formula: "(a / max(a, c))^2"}
  sigma_f:
    title: Highest effective stress along the front
    note: The sine of the parametric angle is $k$/50. In bending, a long crack can peak between its two points.
    unit: MPa
    formula: >-
      greatest((sigma_m + (H_1 + (H_2 - H_1) * (k / 50)^H_p) * sigma_b) * (1 + (g_c - 1) * (1 - k / 50)^2)
      * (y_c + (y_a - y_c) * (k / 50)^2)^0.25, k, 0, 50)
  K_eq_f:
    title: Highest stress intensity along the front, by the equations
    unit: MPa*m^0.5
    cases:
      - {when: bent and not profiled, formula: "beta_0 * max(sigma_f, 0) * sqrt(pi * a)"}
      - {formula: 0}
  r_min: {title: Least depth over half length in the tables, quiet: true, formula: 1 / 32}
  shape_tabulated: {title: The tables cover the crack's shape, type: condition, quiet: true, formula: a >= r_min * c}
  r_G: {title: "Depth over half length, limited to the tables", formula: "median(r_min, a / c, 2)"}
  G_j: {title: Influence coefficient, formula: "surface_crack_G(x_G, ln(r_G), w_G, phi_G, j_G)"}
  K_front: {title: Highest stress intensity along the front, unit: MPa*m^0.5, formula: "max(K_eq_f, K_used_f)"}
  through_type: {title: Type of the through crack, heading: The through crack, source: {work: flaws, where: Through the wall}, type: text, formula: '"center_crack"'}
  x_w:
    title: Cracked fraction of the width
    heading: Net section
    source: &net {work: geometries, where: Net sections}
    formula: 2 * c / W
  alpha_lig:
    title: Cracked fraction of the wall around the crack
    heading: Net section
    source: {work: willoughby_davey_1989, checked_against: [{work: digitalmodel, where: reference_stress_surface_flaw}]}
    formula: x / (1 + B / c)
  b_lig: {title: Shortest ligament, heading: Net section, source: *net, unit: mm, formula: "min(B - a, W / 2 - c)"}
  # The equations' own range goes deeper, where a very long crack comes out 12 % below the edge crack that it has become.
  x_max:
    title: Largest depth ratio in range
    source: {work: geometries, where: Elliptical cracks}
    quiet: true
    formula: "min(0.8, 0.65 + 0.75 * a / c)"
  c_max: {title: Largest half length in range, unit: mm, quiet: true, formula: W / 4}
examples:
  - given: {W: 1 m, B: 1 m, L_depth: 0.1 mm, L_half: 0.2 mm}
    expect: {beta_a: 0.8959635}
    within: 0.00001
    origin: Easigrow's test of these equations
  - given: {W: 100 mm, B: 10 mm, L_depth: 4 mm, L_half: 10 mm}
    expect: {beta_a: 1.065095, beta_c: 0.7790406}
    within: 0.05
    origin: "Raju and Newman's finite elements, NASA TP 1578, at second hand: F = 1.225 and 0.896"
  - given: {W: 20 mm, B: 10 mm, L_depth: 4 mm, L_total: 4 mm}
    expect: {beta_a: 0.4137122, beta_c: 0.7002553}
    within: 0.05
    origin: "The same finite elements for a > c: F = 0.501 and 0.848"
  - given: {W: 20 mm, B: 10 mm, L_depth: 2 mm, L_half: 2 mm, S_b: 100 MPa}
    expect: {K_eq_a: 3.746912 MPa*m^0.5, K_eq_s: 5.433527 MPa*m^0.5}
    within: 0.05
    origin: "The same finite elements in bending: F = 0.742 and 1.076"
  - given: {W: 80 mm, B: 10 mm, L_depth: 6 mm, L_half: 15 mm, S_m: 100 MPa, S_b: 80 MPa}
    expect: {K_eq_a: 21.34079 MPa*m^0.5, K_eq_s: 21.70248 MPa*m^0.5}
    within: 0.00001
    origin: The equations, evaluated apart from the rules
  - given: {W: 400 mm, B: 10 mm, L_depth: 6 mm, L_half: 90 mm, S_m: 100 MPa, S_b: 80 MPa}
    expect: {K_eq_a: 46.3361 MPa*m^0.5, K_eq_s: 17.99062 MPa*m^0.5}
    within: 0.00001
    origin: The equations, evaluated apart from the rules
  - given: {W: 20 mm, B: 10 mm, L_depth: 7 mm, L_half: 4 mm, S_m: 100 MPa, S_b: 80 MPa}
    expect: {K_eq_a: 6.874861 MPa*m^0.5, K_eq_s: 18.95852 MPa*m^0.5}
    within: 0.00001
    origin: The equations, evaluated apart from the rules
  - given: {W: 400 mm, B: 10 mm, L_depth: 7.5 mm, L_half: 75 mm, S_b: 100 MPa}
    expect: {K_eq_f: 15.10355 MPa*m^0.5}
    origin: The equations at 2001 angles, evaluated apart from the rules; the peak is a fifth above both points
  - given: {W: 80 mm, B: 10 mm, L_depth: 6 mm, L_half: 6 mm, S_b: 100 MPa}
    expect: {K_eq_f: 8.674023 MPa*m^0.5}
    origin: The equations at 2001 angles, evaluated apart from the rules; the surface point governs
  - given: {W: 80 mm, B: 10 mm, L_depth: 2 mm, L_half: 10 mm, S_b: 100 MPa}
    expect: {K_eq_f: 6.833372 MPa*m^0.5}
    origin: The equations at 2001 angles, evaluated apart from the rules; the deepest point governs
  - given: {W: 80 mm, B: 10 mm, L_depth: 6 mm, L_half: 4 mm, S_m: 100 MPa, S_b: -100 MPa}
    expect: {K_eq_f: 6.676424 MPa*m^0.5}
    origin: The equations at 2001 angles, evaluated apart from the rules; a > c, with the cracked face relieved
  - {given: {W: 80 mm, B: 10 mm, L_depth: 2 mm, L_half: 2 mm, S_b: -100 MPa}, expect: {K_I: 0}, origin: Definition}
  - {given: {W: 80 mm, B: 10 mm, L_depth: 2 mm, L_half: 2 mm, S_m: -100 MPa}, expect: {K_I: 0}, origin: Definition}
  - given: {W: 100 mm, B: 10 mm, L_depth: 4 mm, L_total: 20 mm}
    expect: {c: 10 mm, x_w: 0.2, b_lig: 6 mm, a_max: 8 mm}
    origin: Closed form
  - {given: {W: 24 mm, B: 10 mm, L_depth: 4 mm, L_half: 10 mm}, expect: {b_lig: 2 mm, a_max: 2.4 mm}, origin: Closed form}
  - {given: {a: 1 mm, c: 10 mm}, expect: {x_max: 0.725}, origin: "Definition: the range in the manual"}
  - {given: {W: 100 mm, L_depth: 1 mm, L_half: 50 mm}, refused: does not fit, origin: Definition}
  - {given: {W: 100 mm, L_depth: 1 mm, L_total: 99.9 mm}, accepted: true, origin: Definition}
  - {given: {a: 3 mm, c: 1 mm}, expect: {r_G: 2}, origin: "Definition: the end of the tables"}
---
limit: geometry_range
of: surface_crack
title: The crack is within the range of its geometry factor
source: {work: geometries, where: Elliptical cracks}
require: x <= x_max and c <= c_max and a <= 2 * c and (shape_tabulated or not profiled)
advice: >-
  The equations were not fitted here. Take a through crack that encloses this one, or use `type: custom` with a factor
  from an analysis.
examples:
  - {given: {W: 100 mm, B: 10 mm, L_depth: 8 mm, L_half: 25 mm}, holds: true, origin: "Definition: the range of the equations"}
  - {given: {W: 100 mm, B: 10 mm, L_depth: 8.01 mm, L_half: 25 mm}, holds: false, origin: "Definition: the range of the equations"}
  - {given: {W: 100 mm, B: 10 mm, L_depth: 8 mm, L_half: 25.01 mm}, holds: false, origin: "Definition: the range of the equations"}
  - {given: {W: 100 mm, B: 10 mm, L_depth: 8 mm, L_half: 4 mm}, holds: true, origin: "Definition: the range of the equations"}
  - {given: {W: 100 mm, B: 10 mm, L_depth: 8 mm, L_half: 3.999 mm}, holds: false, origin: "Definition: the range of the equations"}
  - {given: {W: 1 m, B: 10 mm, L_depth: 1 mm, L_half: 32 mm, profiled: true}, holds: true, origin: "Definition: the range of the tables"}
  - {given: {W: 1 m, B: 10 mm, L_depth: 1 mm, L_half: 32.1 mm, profiled: true}, holds: false, origin: "Definition: the range of the tables"}
---
# A corner crack at a hole is built on the same terms.
rule: semi_elliptical_terms
title: Stress intensity
source: {work: newman_raju, where: semi-elliptical surface crack, checked_against: [{work: easigrow, where: tension}, {work: bluemira}]}
steps:
  M_1:
    title: Front-face term
    replaceable: true
    cases:
      - {when: a <= c, formula: 1.13 - 0.09 * r_e}
      - formula: sqrt(r_e) * (1 + 0.04 * r_e)
  M_2:
    title: First back-face term
    replaceable: true
    cases:
      - {when: a <= c, formula: 0.89 / (0.2 + r_e) - 0.54}
      - formula: 0.2 * r_e^4
  M_3:
    title: Second back-face term
    replaceable: true
    cases:
      - {when: a <= c, formula: 0.5 - 1 / (0.65 + r_e) + 14 * (1 - r_e)^24}
      - formula: -0.11 * r_e^4
examples:
  - {using: [surface_crack], given: {a: 1 mm, c: 1 mm}, expect: {M_1: 1.04, M_2: 0.201667, M_3: -0.106061}, origin: Closed form}
