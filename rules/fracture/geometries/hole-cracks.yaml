rule: hole_cracks
family: geometry
title: Two cracks at a hole
heading: Stress intensity
source: {work: finite_elements, checked_against: [{work: closed_form}]}
uses: [plate, straight_front, straight_weight_function]
sketch: hole_cracks
inputs:
  geometry.hole_diameter: {symbol: d_h, title: Diameter of the hole, unit: mm, above: 0, required: true}
  geometry.depth: {symbol: a, title: "Depth of each crack, from the edge of the hole", unit: mm, above: 0, required: true}
guards:
  - when: d_h + 2 * a >= W
    at: geometry
    refuse: a hole of {d_h} with two cracks, each {a} deep, does not fit in a width of {W}. Check all three.
steps:
  x: {title: Fraction of the width from tip to tip, formula: (d_h + 2 * a) / W}
  x_max: {title: Largest such fraction for the geometry factor, quiet: true, formula: 0.8}
  x_t: {title: "Depth on the table's scale, limited to the table", formula: "median(0, ln(1 + 2 * a / d_h) / ln(x_max * W / d_h), 1)"}
  y_t: {title: "Width on the table's scale, limited to the table", formula: "ln(median(2, W / d_h, 1000))"}
  beta:
    title: Geometry factor
    formula: hole_edge(x_t, y_t) * sqrt(sec(pi * x / 2))
    note: Tabulated from finite elements.
  t_p: {title: Section that a profile covers, unit: mm, quiet: true, formula: (W - d_h) / 2}
  twin_cracks: {title: A second crack mirrors the first, type: condition, quiet: true, formula: "true"}
  sigma_pm:
    title: Gross stress with the profile's force
    unit: MPa
    cases: [{when: profiled, formula: sigma_lm * (1 - d_h / W)}, {formula: 0}]
  G_j: {title: Influence coefficient, formula: "hole_edge_G(x_t, y_t, j_G) * sqrt(sec(pi * x / 2))"}
  K_w:
    title: Stress intensity at the tips
    unit: MPa*m^0.5
    cases:
      - {when: profiled, formula: K_p + beta * (sigma_m - sigma_pm) * sqrt(pi * a)}
      - formula: beta * sigma_m * sqrt(pi * a)
  b_lig:
    title: Ligament beyond each tip
    heading: Net section
    source: &net {work: dowling, checked_against: [{work: closed_form}]}
    unit: mm
    formula: (W - d_h) / 2 - a
  S_net: {title: Net-section stress, heading: Net section, source: *net, unit: MPa, formula: S / (1 - x)}
  beta_u:
    title: Geometry factor for a uniform stress on the crack's plane
    heading: Residual stress
    formula: beta
    note: The hole concentrates the residual stress as it does the load. For a stress at the hole itself, that is an upper bound.
  a_min: {title: Smallest crack, unit: mm, quiet: true, formula: 1e-12 * W}
  a_max: {title: Largest crack in range, unit: mm, quiet: true, formula: "max((x_max * W - d_h) / 2, a_min)"}
assumes:
  - The plate is long against its width. The hole is central and open, so no pin or bolt loads it.
examples:
  - given: {W: 1 m, d_h: 10 mm, a: 5 mm, S_m: 10 MPa, load_profile: [[0 mm, 0 MPa], [495 mm, 9900 MPa]]}
    expect: {K_I: 9.6619 MPa*m^0.5, sigma_pm: 4900.5 MPa}
    within: 0.001
    origin: "A singular integral equation: G1 = 0.6237, and 1.4721 for remote tension"
  - given: {W: 100 mm, d_h: 25 mm, a: 12.5 mm, S_m: 100 MPa}
    expect: {K_I: 35.945 MPa*m^0.5, S_net: 200 MPa, b_lig: 25 mm, a_max: 27.5 mm}
    within: 0.001
    origin: Finite elements off the table's grid, and closed forms
  - given: {W: 1 m, d_h: 10 mm, a: 0.0001 mm}
    expect: {beta: 3.3645}
    within: 0.001
    origin: "Closed form: an edge crack, 1.1215, at a stress concentration of 3"
  - {given: {W: 100 mm, d_h: 60 mm, a: 15 mm}, expect: {x_t: 1, y_t: 0.693147}, origin: "Definition: the ends of the table"}
  - {given: {W: 100 mm, d_h: 90 mm, a: 1 mm}, expect: {x_t: 0}, origin: "Definition: the ends of the table"}
  - {given: {W: 2 m, d_h: 1 mm}, expect: {y_t: 6.907755}, origin: "Definition: the ends of the table"}
  - {given: {W: 100 mm, d_h: 20 mm, a: 40 mm}, refused: does not fit, origin: Definition}
  - {given: {W: 100 mm, d_h: 20 mm, a: 39.9 mm}, accepted: true, origin: Definition}
  - given: {W: 1 m, d_h: 1 mm, a: 399.5 mm, j_G: 0}
    expect: {G_j: 1.8144}
    within: 0.005
    origin: "So small a hole leaves a center crack, whose formula gives 1.8144 at 0.8 of the width"
---
limit: geometry_range
of: hole_cracks
title: The crack is within the range of its geometry factor
source: {work: geometries, where: Through cracks}
require: x <= x_max and W / 1000 <= d_h <= W / 2
advice: "The geometry factor is not verified here, and may be too low. Use `type: custom` with a factor from an analysis."
examples:
  - {given: {x: 0.8, W: 1 m, d_h: 500 mm}, holds: true, origin: "Definition: the range in the manual"}
  - {given: {x: 0.8, W: 1 m, d_h: 1 mm}, holds: true, origin: "Definition: the range in the manual"}
  - {given: {x: 0.801, W: 1 m, d_h: 100 mm}, holds: false, origin: "Definition: the range in the manual"}
  - {given: {x: 0.8, W: 1 m, d_h: 501 mm}, holds: false, origin: "Definition: the range in the manual"}
  - {given: {x: 0.8, W: 1 m, d_h: 0.999 mm}, holds: false, origin: "Definition: the range in the manual"}
