rule: axial_crack
family: geometry
title: Axial crack in a pipe
heading: Stress intensity
source: {work: finite_elements, checked_against: [{work: closed_form}]}
uses: [cylinder_wall, straight_front, bent_ligament, straight_weight_function, hoop_stress]
sketch: axial_crack
refused:
  loads.internal_pressure: this is called pressure here. Write that.
inputs:
  geometry.inner_diameter: {symbol: d_i, title: Inner diameter, unit: mm, above: 0, required: true}
  geometry.side: {symbol: side, title: Surface from which the crack runs, choices: [outer, inner], required: true}
  loads.pressure: {symbol: p_i, title: Internal pressure above that outside, unit: MPa, required: true}
steps:
  y_min: {title: Smallest ratio of the diameters for the geometry factor, quiet: true, formula: 0.3}
  sigma_h:
    title: Stress that opens the crack's mouth
    source: {work: lame_1852, checked_against: [{work: closed_form}]}
    unit: MPa
    cases:
      - when: side == "outer"
        formula: 2 * p_i * d_i^2 / (d_o^2 - d_i^2)
        because: Lamé's hoop stress at the outer surface.
      - formula: 2 * p_i * d_o^2 / (d_o^2 - d_i^2)
        because: Lamé's hoop stress at the bore, plus the pressure.
        assumes: The pressure enters the crack and acts on its faces.
  S: {title: Nominal stress, heading: Net section, unit: MPa, formula: abs(sigma_h + sigma_pm) + abs(sigma_pb)}
  beta:
    title: Geometry factor
    note: Tabulated from finite elements.
    cases:
      - {when: side == "outer", formula: "axial_outer(x_t, y_t)"}
      - formula: axial_inner(x_t, y_t)
  t_p: {title: Section that a profile covers, unit: mm, quiet: true, formula: B}
  G_j:
    title: Influence coefficient
    cases:
      - {when: side == "outer", formula: "axial_outer_G(x_t, y_t, j_G)"}
      - formula: axial_inner_G(x_t, y_t, j_G)
  K_w:
    title: Stress intensity at the tip
    unit: MPa*m^0.5
    cases:
      - {when: profiled, formula: K_p + beta * sigma_h * sqrt(pi * a)}
      - formula: beta * sigma_h * sqrt(pi * a)
  beta_u:
    title: Geometry factor for a uniform stress on the crack's plane
    heading: Residual stress
    cases:
      - {when: side == "outer", formula: "axial_outer_G(x_t, y_t, 0)"}
      - formula: axial_inner_G(x_t, y_t, 0)
  y_n:
    title: Outer radius of the ligament over its inner
    heading: Net section
    source: &net {work: geometries, where: Net sections}
    cases:
      - {when: side == "outer", formula: (d_o - 2 * a) / d_i}
      - formula: d_o / (d_i + 2 * a)
  sigma_nm:
    title: Stress in an uncracked pipe as thick as the ligament
    heading: Net section
    source: *net
    unit: MPa
    cases:
      - {when: ductile, formula: p_i / ln(y_n) + sigma_pm / (1 - x), because: "The fully plastic pipe, by maximum shear."}
      - {formula: p_i * (y_n^2 + 1) / (y_n^2 - 1) + sigma_pm / (1 - x), because: Lamé's hoop stress at its bore.}
  sigma_nb:
    title: Bending stress on the ligament, which lies off the middle of the wall
    heading: Net section
    source: *net
    unit: MPa
    formula: 3 * x * sigma_nm / (1 - x) + sigma_pb / (1 - x)^2
assumes:
  - There is one crack, long against the wall's thickness and of one depth. For a short crack this is conservative.
  - The restraint of the ligament's bending by the rest of the ring is neglected.
examples:
  - given: {side: outer, d_o: 200 mm, d_i: 150 mm, a: 7.5 mm, p_i: 15 MPa,
      load_profile: [[0 mm, 38.571 MPa], [2.5 mm, 39.573 MPa], [5 mm, 40.655 MPa], [7.5 mm, 41.826 MPa], [25 mm, 53.571 MPa]]}
    expect: {K_I: 18.713 MPa*m^0.5}
    within: 0.001
    origin: &half "Finite elements under 30 MPa, half of which is given as Lamé's stress"
  - given: {side: inner, d_o: 200 mm, d_i: 150 mm, a: 7.5 mm, p_i: 15 MPa,
      load_profile: [[0 mm, 68.571 MPa], [2.5 mm, 66.395 MPa], [5 mm, 64.420 MPa], [7.5 mm, 62.621 MPa], [25 mm, 53.571 MPa]]}
    expect: {K_I: 29.303 MPa*m^0.5}
    within: 0.001
    origin: *half
  - given: {p_i: 0 MPa, sigma_h: 0 MPa, y_n: 2, x: 0.5, sigma_pm: 100 MPa, sigma_pb: 10 MPa, EL: 20 %}
    expect: {sigma_nm: 200 MPa, sigma_nb: 640 MPa, S: 110 MPa}
    origin: "Closed form for an edge-cracked plate"
  - {given: {p_i: 0 MPa, y_n: 2, x: 0.5, sigma_pm: 100 MPa, EL: 1 %}, expect: {sigma_nm: 200 MPa}, origin: Closed form}
  - given: {side: outer, d_o: 200 mm, d_i: 150 mm, a: 7.5 mm, p_i: 30 MPa}
    expect: {K_I: 18.713 MPa*m^0.5, S: 77.1429 MPa}
    within: 0.001
    origin: &fe Finite elements off the table's grid, and Lamé's solution
  - given: {side: inner, d_o: 200 mm, d_i: 150 mm, a: 7.5 mm, p_i: 30 MPa}
    expect: {K_I: 29.303 MPa*m^0.5, S: 137.143 MPa}
    within: 0.001
    origin: *fe
  - {given: {side: inner, x_t: 0, y_t: 0.5}, expect: {beta_u: 1.1215}, origin: "Closed form: an edge crack in a half plane"}
  - {given: {side: outer, x_t: 0, y_t: 0.5}, expect: {beta_u: 1.1215}, origin: "Closed form: an edge crack in a half plane"}
  - given: {side: outer, d_o: 250 mm, d_i: 100 mm, a: 25 mm, p_i: 30 MPa, EL: 20 %}
    expect: {sigma_nm: 43.28085 MPa, sigma_nb: 64.92128 MPa}
    origin: "Closed form: a pipe with radii of 2 to 1 yields through at p = S ln 2"
  - given: {side: inner, d_o: 200 mm, d_i: 50 mm, a: 25 mm, p_i: 30 MPa, EL: 1 %}
    expect: {sigma_nm: 50 MPa, S_net: 125 MPa, y_t: 0.3}
    origin: "Closed form: with radii of 2 to 1, the hoop stress at the bore is 5p/3"
  - given: {side: outer, d_o: 20002 mm, d_i: 20000 mm, a: 0.5 mm, p_i: 0.01 MPa, EL: 20 %}
    expect: {S_net: 482.843 MPa}
    origin: "Closed form: a thin wall is an edge-cracked plate under pr/t"
  - {given: {side: inner, x_t: 0, y_t: 0.5, j_G: 1}, expect: {G_j: 0.68286}, origin: A singular integral equation for the half plane}
  - {given: {side: outer, x_t: 0, y_t: 0.5, j_G: 1}, expect: {G_j: 0.68286}, origin: A singular integral equation for the half plane}
  - given: {side: outer, d_o: 200 mm, d_i: 150 mm, a: 7.5 mm}
    expect: {beta_u: 1.505}
    within: 0.005
    origin: "The finite elements' 18.713 MPa√m under 30 MPa, over Lamé's stress weighted as for an edge crack, 81.0 MPa"
  - given: {side: inner, d_o: 200 mm, d_i: 150 mm, a: 7.5 mm}
    expect: {beta_u: 1.47}
    within: 0.005
    origin: Likewise, from 29.303 MPa√m and 129.9 MPa
---
limit: geometry_range
of: axial_crack
title: The crack is within the range of its geometry factor
source: {work: geometries, where: Cylinders}
require: x <= x_max and y_min * d_o <= d_i <= y_max * d_o
advice: "The geometry factor is not verified here, and may be too low. Use `type: custom` with a factor from an analysis."
examples:
  - {given: {x: 0.7, d_o: 1 m, d_i: 990 mm}, holds: true, origin: "Definition: the range in the manual"}
  - {given: {x: 0.7, d_o: 1 m, d_i: 300 mm}, holds: true, origin: "Definition: the range in the manual"}
  - {given: {x: 0.701, d_o: 1 m, d_i: 500 mm}, holds: false, origin: "Definition: the range in the manual"}
  - {given: {x: 0.7, d_o: 1 m, d_i: 991 mm}, holds: false, origin: "Definition: the range in the manual"}
  - {given: {x: 0.7, d_o: 1 m, d_i: 299 mm}, holds: false, origin: "Definition: the range in the manual"}
---
limit: internal_pressure
of: [axial_crack, cylinder_surface_crack, axial_through_crack]
title: The pressure is internal
source: {work: geometries, where: Cylinders}
when: p_i <= 0
require: p_i == 0
advice: External pressure closes the crack, but can buckle the pipe far below yield. That is not checked here.
examples:
  - {given: {p_i: -0.1 MPa}, holds: false, origin: Definition}
  - {given: {p_i: 0 MPa}, holds: true, origin: Definition}
  - {given: {p_i: 0.1 MPa}, holds: not in force, origin: Definition}
