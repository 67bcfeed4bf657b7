rule: center_crack
family: geometry
title: Center crack
heading: Stress intensity
source: {work: tada, checked_against: [{work: finite_elements}]}
uses: [plate, two_tips, straight_front, center_ligaments, straight_weight_function]
sketch: center_crack
inputs:
  geometry.offset:
    symbol: e_c
    title: "Distance of the crack's center from the plate's, to either side"
    unit: mm
    default: 0 mm
guards:
  - when: given(a) and 2 * a >= W
    at: geometry
    refuse: a crack of half length {a} does not fit in a width of {W}. The width is the full width; check both.
  - when: given(a) and 2 * a < W and a >= d_e
    at: geometry.offset
    refuse: >-
      at this offset a crack of half length {a} reaches the edge of the plate. The offset runs from the plate's
      center to the crack's; a crack that reaches the edge is an edge_crack.
steps:
  a:
    title: Half length of the crack
    when: given(L_half) or given(L_total)
    unit: mm
    cases:
      - {when: given(L_half), formula: L_half}
      - {formula: L_total / 2}
  typed_whole: {title: The case gives the size from tip to tip, type: condition, quiet: true, formula: given(L_total)}
  off_center: {title: The crack is off the center, type: condition, quiet: true, formula: e_c != 0}
  d_e: {title: Distance from the crack's center to the nearer edge, unit: mm, formula: W / 2 - abs(e_c)}
  x: {title: Crack ratio, formula: a / d_e}
  x_max: {title: Largest crack ratio for the geometry factor, quiet: true, formula: 0.9}
  beta:
    title: Geometry factor
    cases:
      - when: off_center
        formula: near_tip(min(x, x_max), 2 * d_e / W)
        because: The tip that faces the nearer edge governs. Its factor is tabulated from finite elements.
        assumes: The plate is long, and its ends are free to rotate.
      - formula: (1 - 0.025 * x^2 + 0.06 * x^4) * sqrt(sec(pi * x / 2))
        assumes: The plate is long against its width.
  t_p: {title: Section that a profile covers, unit: mm, quiet: true, formula: W / 2}
  from_center: {title: Distances run from the crack's center, type: condition, quiet: true, formula: "true"}
  sigma_x: {title: Stress of the other loads, unit: MPa, formula: sigma_m - sigma_pm}
  G_j:
    title: Influence coefficient
    cases:
      - {when: off_center, at: geometry.offset, refuse: a crack off the plate's center takes no profile. Give one stress that is nowhere lower.}
      - formula: center_G(min(x, x_max), j_G)
  K_even: {title: Mean stress intensity of the two tips, unit: MPa*m^0.5, formula: K_p + beta * sigma_x * sqrt(pi * a)}
  K_w:
    title: Stress intensity at the tip
    source: {work: irwin_1957, checked_against: [{work: lecture, where: "Mode I: Opening crack propagation mode"}]}
    unit: MPa*m^0.5
    cases:
      - {when: profiled and K_even < 0, formula: K_even - K_odd}
      - {when: profiled, formula: K_even + K_odd}
      - formula: beta * sigma_m * sqrt(pi * a)
  K_near:
    title: Stress intensity at the tip near the edge
    when: off_center
    unit: MPa*m^0.5
    quiet: true
    formula: "max(K_w, 0)"
  beta_far:
    title: Geometry factor of the other tip
    heading: The other tip
    formula: far_tip(min(x, x_max), 2 * d_e / W)
  K_far:
    title: Stress intensity at the other tip
    heading: The other tip
    when: off_center
    unit: MPa*m^0.5
    formula: beta_far * max(sigma_m, 0) * sqrt(pi * a)
  beta_u: {title: Geometry factor for a uniform stress on the crack's plane, heading: Residual stress, formula: beta}
  a_min: {title: Smallest crack, unit: mm, quiet: true, formula: 1e-12 * W}
  a_max: {title: Largest crack in range, unit: mm, quiet: true, formula: x_max * d_e}
values: {K_near_tip: K_near, K_far_tip: K_far}
examples:
  - given: {profiled: true, K_p: -5 MPa*m^0.5, K_odd: 1 MPa*m^0.5, beta: 1, a: 318.31 mm, sigma_m: 7 MPa, sigma_pm: 3 MPa}
    expect: {K_w: -2 MPa*m^0.5}
    origin: "Definition: reversed, these loads open that tip most"
  - {given: {e_c: 1 mm}, asking: [G_j], refused: takes no profile, origin: Definition}
  - given: {W: 100 mm, L_half: 25 mm, S_m: 100 MPa}
    expect: {beta: 1.1867, K_near: none, K_far: none}
    within: 0.0011
    origin: Finite elements
  - {given: {W: 100 mm, L_half: 40 mm}, expect: {beta: 1.816}, within: 0.0011, origin: Finite elements}
  - given: {W: 100 mm, L_total: 80 mm}
    expect: {beta: 1.814335, a_max: 45 mm}
    within: 0.00001
    origin: The formula, evaluated apart from the rules
  - given: {W: 100 mm, L_half: 10 mm, e_c: -30 mm, S_m: 100 MPa}
    expect: {K_near: 20.348 MPa*m^0.5, K_far: 19.424 MPa*m^0.5, a_max: 18 mm}
    within: 0.001
    origin: Finite elements off the table's grid
  - {given: {W: 100 mm, L_half: 10 mm, e_c: 30 mm, S_m: -0.5 MPa}, expect: {K_near: 0, K_far: 0}, origin: Definition}
  - {given: {W: 100 mm, L_half: 50 mm}, refused: does not fit, origin: Definition}
  - {given: {W: 100 mm, L_half: 49.9 mm}, accepted: true, origin: Definition}
  - {given: {W: 100 mm, L_half: 49.9 mm, e_c: 0.1 mm}, refused: reaches the edge, origin: Definition}
  - {given: {x: 0, j_G: 1}, expect: {G_j: 0.63662}, origin: "Closed form: 2/π"}
  - {given: {profiled: true, K_even: 0, K_odd: 1 MPa*m^0.5}, expect: {K_w: 1 MPa*m^0.5}, origin: Definition}
---
rule: center_ligaments
title: Net section
source: {work: dowling, checked_against: [{work: closed_form}]}
steps:
  compressed: {title: Part of the section may be in compression, type: condition, quiet: true, formula: sigma_m < abs(sigma_pb) or off_center}
  b_lig: {title: Shorter ligament, unit: mm, formula: d_e - a}
  f_n: {title: Cracked fraction of the section, formula: 2 * a / W, replaceable: true}
  e_n: {title: "Shift of the section's centroid, over the width", formula: f_n * abs(e_c) / ((1 - f_n) * W)}
  I_n: {title: "Second moment of the net section, over $B$ $W$³", formula: (1 - f_n^3) / 12 - f_n * (e_c / W)^2 / (1 - f_n)}
  S_net:
    title: Net-section stress
    source: {work: dowling, where: the off-center forms are designcheck's own, checked_against: [{work: closed_form}]}
    unit: MPa
    cases:
      - {when: not off_center, formula: S / (1 - f_n)}
      - when: ductile
        formula: S / (sqrt(1 - 4 * f_n * abs(e_c) / W) - f_n)
        because: The section lies off the line of the load, and fails when all of it has yielded.
      - formula: S * (1 / (1 - f_n) + e_n * (0.5 + e_n) / I_n)
        because: The section lies off the line of the load, and is brittle, so it fails at its extreme fiber.
examples:
  - {given: {W: 100 mm, L_half: 25 mm, S_m: 0.5 MPa}, expect: {S_net: 1 MPa, b_lig: 25 mm, compressed: false}, origin: Closed form}
  - {given: {W: 100 mm, L_half: 25 mm, S_m: 0}, expect: {compressed: false}, origin: Definition}
  - {given: {W: 100 mm, L_half: 25 mm, S_m: -1 MPa}, expect: {compressed: true}, origin: Definition}
  - given: {W: 100 mm, L_half: 15 mm, e_c: -25 mm, S_m: 100 MPa, EL: 20 %}
    expect: {S_net: 186.3377 MPa, b_lig: 10 mm, compressed: true}
    origin: &fibers Numerical integration over the fibers of the section
  - given: {W: 100 mm, L_half: 15 mm, e_c: -25 mm, S_m: 100 MPa, EL: 1 %}
    expect: {S_net: 262.6617 MPa}
    origin: *fibers
---
limit: geometry_range
of: center_crack
title: The crack is within the range of its geometry factor
source: {work: geometries, where: Through cracks}
require: x <= x_max
advice: "The geometry factor is not verified for so long a crack, and may be too low. Use `type: custom` with a factor from an analysis."
examples:
  - {given: {x: 0.9}, holds: true, origin: "Definition: the range of the finite-element table"}
  - {given: {x: 0.901}, holds: false, origin: "Definition: the range of the finite-element table"}
