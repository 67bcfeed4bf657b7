# What a plate and a lug with one through crack at a hole share. Each gives the range of its table, y_min to y_max.
rule: one_crack_at_hole
title: Stress intensity
source: {work: finite_elements, checked_against: [{work: closed_form}]}
uses: [straight_front]
inputs:
  geometry.hole_diameter: {symbol: d_h, title: Diameter of the hole, unit: mm, above: 0, required: true}
  geometry.depth: {symbol: a, title: "Depth of the crack, from the edge of the hole", unit: mm, above: 0, required: true}
guards:
  - when: d_h + 2 * a >= W
    at: geometry
    refuse: a crack {a} deep, at a central hole of {d_h}, does not fit in a width of {W}. Check all three.
steps:
  d_e: {title: Distance from the hole to the edge, unit: mm, formula: (W - d_h) / 2}
  x: {title: Crack ratio, formula: a / d_e}
  x_max: {title: Largest crack ratio for the geometry factor, quiet: true, formula: 0.8}
  x_t: {title: "Depth on the table's scale, limited to the table", formula: "min(ln(1 + 2 * a / d_h) / ln(1 + 2 * x_max * d_e / d_h), 1)"}
  y_t: {title: "Width on the table's scale, limited to the table", formula: "ln(median(y_min, W / d_h, y_max))"}
  f_w: {title: Finite-width factor, formula: sqrt(sec(pi * x / 2))}
  a_min: {title: Smallest crack, unit: mm, quiet: true, formula: 1e-12 * W}
  a_max: {title: Largest crack in range, unit: mm, quiet: true, formula: x_max * d_e}
examples:
  - using: [hole_crack]
    given: {W: 100 mm, d_h: 60 mm, a: 18 mm}
    expect: {x: 0.9, x_t: 1, y_t: 0.693147, a_max: 16 mm}
    origin: "Closed form, at the ends of the table"
  - {using: [hole_crack], given: {W: 2 m, d_h: 1 mm}, expect: {y_t: 6.907755}, origin: "Definition: the ends of the table"}
  - {using: [hole_crack], given: {W: 100 mm, d_h: 20 mm, a: 40 mm}, refused: does not fit, origin: Definition}
  - {using: [hole_crack], given: {W: 100 mm, d_h: 20 mm, a: 39.9 mm}, accepted: true, origin: Definition}
---
limit: geometry_range
of: one_crack_at_hole
title: The crack is within the range of its geometry factor
source: {work: geometries, where: Holes and lugs}
require: x <= x_max and y_min * d_h <= W <= y_max * d_h
advice: "The geometry factor is not verified here, and may be too low. Use `type: custom` with a factor from an analysis."
examples:
  - {given: {x: 0.8, W: 2 mm, d_h: 1 mm, y_min: 2, y_max: 5}, holds: true, origin: "Definition: the range in the manual"}
  - {given: {x: 0.8, W: 5 mm, d_h: 1 mm, y_min: 2, y_max: 5}, holds: true, origin: "Definition: the range in the manual"}
  - {given: {x: 0.801, W: 3 mm, d_h: 1 mm, y_min: 2, y_max: 5}, holds: false, origin: "Definition: the range in the manual"}
  - {given: {x: 0.5, W: 1.99 mm, d_h: 1 mm, y_min: 2, y_max: 5}, holds: false, origin: "Definition: the range in the manual"}
  - {given: {x: 0.5, W: 5.01 mm, d_h: 1 mm, y_min: 2, y_max: 5}, holds: false, origin: "Definition: the range in the manual"}
---
rule: hole_crack
family: geometry
title: One crack at a hole
heading: Stress intensity
source: {work: finite_elements, checked_against: [{work: closed_form}, {work: dtd_handbook, where: table 11.3.12}]}
uses: [plate, one_crack_at_hole, center_ligaments]
sketch: hole_crack
steps:
  y_min: {title: Least width over the hole's diameter, quiet: true, formula: 2}
  y_max: {title: Greatest width over the hole's diameter, quiet: true, formula: 1000}
  beta: {title: Geometry factor, formula: "hole_one_side(x_t, y_t) * f_w", note: Tabulated from finite elements.}
  K_w: {title: Stress intensity at the tip, unit: MPa*m^0.5, formula: beta * sigma_m * sqrt(pi * a)}
  beta_u:
    title: Geometry factor for a uniform stress on the crack's plane
    heading: Residual stress
    formula: beta
    note: The hole concentrates the residual stress as it does the load. For a stress at the hole itself, that is an upper bound.
  off_center: {title: The opening is off the center, type: condition, quiet: true, formula: "true"}
  e_c: {title: Offset of the hole and the crack together, heading: Net section, unit: mm, formula: a / 2}
  f_n: {title: Fraction of the section in the hole and the crack, heading: Net section, formula: (d_h + a) / W}
assumes:
  - The plate is long, and its ends are free to rotate. The hole is central and open, so no pin or bolt loads it.
examples:
  - {given: {W: 4 m, d_h: 10 mm, a: 0.5 mm}, expect: {beta: 2.7727, beta_u: 2.7727}, within: 0.003, origin: &exact A singular integral equation for an infinite plate}
  - {given: {W: 4 m, d_h: 10 mm, a: 5 mm, S_m: 100 MPa}, expect: {K_I: 16.36954 MPa*m^0.5}, within: 0.003, origin: *exact}
  - {given: {W: 4 m, d_h: 10 mm, a: 25 mm}, expect: {beta: 0.8455}, within: 0.003, origin: *exact}
  - {given: {W: 80 mm, d_h: 20 mm, a: 18 mm}, expect: {beta: 1.4314}, within: 0.003, origin: Finite elements off the table's grid}
  - given: {W: 100 mm, d_h: 20 mm, a: 20 mm, S_m: 100 MPa, EL: 20 %}
    expect: {S_net: 193.6049 MPa, b_lig: 20 mm}
    origin: "Closed form for an opening of 0.4 W that is 0.1 W off the center: 100/(√0.84 − 0.4)"
---
rule: lug_crack
family: geometry
title: Through crack in a lug
heading: Stress intensity
source: {work: finite_elements, checked_against: [{work: dtd_handbook, where: table 11.3.10}]}
uses: [one_crack_at_hole]
sketch: lug_crack
section_area: A
inputs:
  geometry.width: {symbol: W, title: "Full width, which is the diameter of the head", unit: mm, above: 0, required: true}
  geometry.thickness: {symbol: B, title: Thickness, unit: mm, above: 0, required: true}
  loads.force: {symbol: P, title: "Force on the pin, positive where it pulls the lug", unit: N, required: true}
refused:
  loads.membrane_stress: a lug is loaded by its pin. Write force.
steps:
  A: {title: Gross area, heading: Loads, unit: mm^2, formula: W * B}
  sigma_p: {title: Bearing stress, heading: Loads, unit: MPa, formula: P / (d_h * B)}
  S: {title: Nominal stress, heading: Loads, unit: MPa, formula: abs(P) / A}
  y_min: {title: Least width over the hole's diameter, quiet: true, formula: 4 / 3}
  y_max: {title: Greatest width over the hole's diameter, quiet: true, formula: 5}
  beta: {title: Geometry factor, formula: "lug_one_side(x_t, y_t) * f_w", note: Tabulated from finite elements.}
  K_w: {title: Stress intensity at the tip, unit: MPa*m^0.5, formula: beta * sigma_p * sqrt(pi * a)}
  b_lig: {title: Ligament, heading: Net section, source: &net {work: geometries, where: Net sections}, unit: mm, formula: d_e - a}
  S_net:
    title: "Net-section stress of the cracked side, which carries half the force"
    heading: Net section
    source: *net
    unit: MPa
    formula: abs(P) / (2 * b_lig * B)
assumes:
  - >-
    The head is round and concentric with the hole. The pin fits closely, without interference or friction, and pulls along
    the lug. The crack lies across that pull.
  - Bearing and shear-out of the lug, and the pin itself, are not judged here.
examples:
  - given: {W: 40 mm, B: 10 mm, d_h: 20 mm, a: 5 mm, P: 20 kN}
    expect: {K_I: 24.63389 MPa*m^0.5}
    within: 0.01
    origin: &other The energy release rate in another finite-element program
  - {given: {W: 40 mm, d_h: 20 mm, a: 2 mm}, expect: {beta: 2.4257}, within: 0.01, origin: *other}
  - {given: {W: 60 mm, d_h: 20 mm, a: 2 mm}, expect: {beta: 1.3573}, within: 0.01, origin: *other}
  - {given: {W: 60 mm, d_h: 20 mm, a: 10 mm}, expect: {beta: 0.7551}, within: 0.01, origin: The handbook's formula}
  - given: {W: 40 mm, B: 10 mm, d_h: 20 mm, a: 5 mm, P: -20 kN}
    expect: {S: 50 MPa, S_net: 200 MPa, b_lig: 5 mm, y_min: 1.333333, y_max: 5}
    origin: Closed form
---
limit: lug_in_tension
of: lug_crack
title: The pin pulls the lug
source: {work: geometries, where: Holes and lugs}
require: P >= 0
advice: >-
  A pin that pushes bears on the other side of the hole, and can open the crack too. The geometry factor does not cover that.
  If the push is small against the pull, leave it out of the loads. In a sequence, write zero in place of a small push, and write a
  large one as a pull of the same size with zero on both sides of it.
examples:
  - {given: {P: 0 N}, holds: true, origin: Definition}
  - {given: {P: -0.1 N}, holds: false, origin: Definition}
