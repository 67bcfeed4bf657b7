# What the two semi-elliptical cracks in a cylinder share. Each gives G_j, sigma_x, c_max and its net section.
rule: cylinder_surface_crack
title: Stress intensity
source: {work: geometries, where: Surface cracks in cylinders}
uses: [two_tips, front_tables]
section_area: A
refused:
  loads.internal_pressure: this is called pressure here. Write that.
inputs:
  geometry.outer_diameter: {symbol: d_o, title: Outer diameter, unit: mm, above: 0, required: true}
  geometry.inner_diameter: {symbol: d_i, title: Inner diameter, unit: mm, above: 0, required: true}
  geometry.side: {symbol: side, title: Surface from which the crack runs, choices: [outer, inner], required: true}
  geometry.depth: {symbol: L_depth, title: Depth of the crack, unit: mm, above: 0, required: true}
  loads.pressure: {symbol: p_i, title: Internal pressure above that outside, unit: MPa, default: 0 MPa}
guards:
  - when: d_i >= d_o
    at: geometry.inner_diameter
    refuse: "{d_i} is not less than the outer diameter, {d_o}. Check both."
  - when: d_i < d_o and L_depth >= B
    at: geometry.depth
    refuse: a crack {L_depth} deep goes through the wall, which is {B} thick. Check it and the diameters.
steps:
  elliptical: {title: The crack front is elliptical, type: condition, quiet: true, formula: "true"}
  B: {title: Thickness of the wall, unit: mm, formula: (d_o - d_i) / 2}
  R_m: {title: Mean radius, unit: mm, formula: (d_o + d_i) / 4}
  A: {title: Gross area, unit: mm^2, formula: pi * (d_o^2 - d_i^2) / 4}
  t_p: {title: Section that a profile covers, unit: mm, quiet: true, formula: B}
  a: {title: Depth of the crack, unit: mm, formula: L_depth}
  c:
    title: Half length of the crack, at constant shape
    when: given(L_half) or given(L_total)
    unit: mm
    cases:
      - {when: given(L_half), formula: L_half * a / L_depth}
      - {formula: L_total * a / (2 * L_depth)}
  x: {title: Depth ratio, formula: a / B}
  x_max: {title: Largest depth ratio in range, quiet: true, formula: 0.8}
  z_G: {title: "Curvature on the tables' scale, limited to the tables", formula: "min(ln(1 + 2000 * B / d_i), 7)"}
  K_depth: {title: Stress intensity at the deepest point, unit: MPa*m^0.5, formula: K_tab_a}
  K_length: {title: Stress intensity at the surface point, unit: MPa*m^0.5, formula: K_tab_s}
  K_a: {title: Stress intensity at the deepest point, unit: MPa*m^0.5, quiet: true, formula: "max(K_depth, 0)"}
  K_s: {title: Stress intensity at the surface point, unit: MPa*m^0.5, quiet: true, formula: "max(K_length, 0)"}
  K_I: {title: Stress intensity at the worst point, unit: MPa*m^0.5, formula: "max(K_depth, K_length, K_tab_f, 0)"}
  beta_u: {title: Geometry factor for a uniform stress on the crack's plane, heading: Residual stress, formula: G_a / sqrt(Q_G)}
  beta_uc: {title: The same factor at the end of $c$, heading: Residual stress, formula: G_s / sqrt(Q_G)}
  beta_uf: {title: "The same factor, where it is highest on the front", heading: Residual stress, formula: G_f / sqrt(Q_G)}
  sigma_t:
    title: Hoop stress of the uncracked wall
    heading: Net section
    source: {work: lame_1852, checked_against: [{work: closed_form}]}
    unit: MPa
    cases:
      - {when: ductile, formula: p_i * R_m / B, because: A ductile wall fails when all of it has yielded.}
      - {formula: p_i * (d_o^2 + d_i^2) / (d_o^2 - d_i^2), because: A brittle wall fails at its bore.}
  b_lig: {title: Ligament under the crack, heading: Net section, unit: mm, formula: B - a}
  a_min: {title: Smallest crack, unit: mm, quiet: true, formula: 1e-12 * B}
values: {K_deepest_point: K_a, K_surface_point: K_s}
assumes:
  - There is one crack, far from the ends and nozzles of a long cylinder. Poisson's ratio is about 0.3.
  - Where the size of the crack is varied at one load, as for the critical size, it keeps its ratio of $a$ to $c$.
  - {when: side == "inner" and p_i > 0, assumes: The pressure enters the crack and acts on its faces.}
examples:
  - given: {d_o: 220 mm, d_i: 200 mm, L_depth: 4 mm, L_total: 16 mm, p_i: 10 MPa, EL: 20 %}
    expect: {B: 10 mm, A: 6597.345 mm^2, c: 8 mm, x: 0.4, z_G: 4.615121, sigma_t: 105 MPa, b_lig: 6 mm, elliptical: true}
    origin: Closed form
  - {given: {d_o: 200 mm, d_i: 100 mm, p_i: 30 MPa, EL: 1 %}, expect: {sigma_t: 50 MPa}, origin: "Closed form: 5p/3"}
  - {given: {G_a: 1, G_s: 2, G_f: 4, Q_G: 4}, expect: {beta_u: 0.5, beta_uc: 1, beta_uf: 2}, origin: Definition}
  - {given: {d_o: 200 mm, d_i: 20 mm}, expect: {z_G: 7}, origin: "Definition: the end of the tables"}
  - given: {K_tab_a: -2 MPa*m^0.5, K_tab_s: -3 MPa*m^0.5, K_tab_f: -1 MPa*m^0.5}
    expect: {K_I: 0, K_a: 0, K_s: 0}
    origin: Definition
  - {given: {d_o: 200 mm, d_i: 200 mm}, refused: not less than, origin: Definition}
  - {given: {d_o: 200 mm, d_i: 160 mm, L_depth: 20 mm}, refused: goes through, origin: Definition}
  - {given: {d_o: 200 mm, d_i: 160 mm, L_depth: 19.9 mm}, accepted: true, origin: Definition}
---
rule: axial_surface_crack
family: geometry
title: Axial surface crack in a cylinder
heading: Stress intensity
source: {work: crack_fronts, checked_against: [{work: closed_form}]}
uses: [cylinder_surface_crack, hoop_stress, bent_ligament]
sketch: axial_surface_crack
guards:
  - when: not (given(p_i) or profiled)
    at: loads
    refuse: this is missing. Give pressure or stress_profile.
steps:
  y_G: {title: "Shape on the tables' scale, limited to the tables", formula: "median(-2.8, ln(a / c), 0.7)"}
  G_j:
    title: Influence coefficient
    cases:
      - {when: side == "outer", formula: "axial_outer_crack_G(x_G, y_G, z_G, phi_G, j_G)"}
      - formula: axial_inner_crack_G(x_G, y_G, z_G, phi_G, j_G)
  S: {title: Nominal stress, heading: Net section, unit: MPa, formula: abs(p_i * R_m / B + sigma_pm) + abs(sigma_pb)}
  M_t:
    title: Bulging factor
    heading: Net section
    source: &chell {work: geometries, where: Surface cracks in cylinders}
    formula: sqrt(1 + 1.61 * x * c^2 / (R_m * B))
  M_s: {title: Rise of the stress in the ligament, heading: Net section, source: *chell, formula: (1 - x / M_t) / (1 - x)}
  sigma_nm: {title: Membrane stress on the ligament, heading: Net section, source: *chell, unit: MPa, formula: M_s * (sigma_t + sigma_pm)}
  sigma_nb: {title: Bending stress on the ligament, heading: Net section, source: *chell, unit: MPa, formula: M_s^2 * sigma_pb}
  through_type: {title: Type of the through crack, heading: The through crack, source: {work: flaws, where: Through the wall}, type: text, formula: '"axial_through_crack"'}
  through_key: {title: Its load, type: text, quiet: true, formula: '"loads.pressure"'}
  hoop_survey:
    title: The hoop stress across the wall
    when: profiled
    quiet: true
    procedure: profile.survey
    vary: {depth: x_d}
    with: {stress: p_i * R_m / B + sigma_p, span: 0.9999 * B}
    gives:
      sigma_hoop_top: {from: highest, title: Mean hoop stress of the pressure plus the peak of the profile, unit: MPa}
  through_load:
    title: Pressure that gives it the nominal stress, or the peak of a profile
    heading: The through crack
    source: {work: flaws, where: Through the wall}
    unit: MPa
    cases: [{when: profiled, formula: "max(S, sigma_hoop_top) * B / R_m"}, {formula: S * B / R_m}]
  c_max: {title: Largest half length in range, unit: mm, quiet: true, formula: 16 * a}
  a_max: {title: Deepest crack in range, unit: mm, quiet: true, formula: x_max * B}
examples:
  - given: {side: inner, d_o: 220 mm, d_i: 200 mm, L_depth: 4 mm, L_half: 8 mm, p_i: 10 MPa}
    expect: {K_depth: 11.926 MPa*m^0.5, K_length: 10.03 MPa*m^0.5}
    within: 0.012
    origin: The program HELPR, at the deepest point and at 5.8°
  - given: {side: inner, d_o: 220 mm, d_i: 200 mm, L_depth: 4 mm, L_half: 8 mm, p_i: 10 MPa, EL: 20 %}
    expect: {S_net: 106.33 MPa, S: 105 MPa, a_max: 8 mm}
    origin: Chell's formula, evaluated apart from the rules
  - given: {side: outer, d_o: 20002 mm, d_i: 19982 mm, L_depth: 4 mm, L_half: 8 mm, p_i: 0.1 MPa}
    expect: {K_depth: 10.775 MPa*m^0.5}
    within: 0.015
    origin: "A thin wall is a plate under pr/t. Chapuliot's tables, at second hand: G0 = 1.1650"
  - {given: {M_s: 2, sigma_t: 10 MPa, sigma_pm: 5 MPa, sigma_pb: 3 MPa}, expect: {sigma_nm: 30 MPa, sigma_nb: 12 MPa}, origin: Definition}
  - {given: {a: 1 mm, c: 20 mm}, expect: {y_G: -2.8}, origin: &ends "Definition: the end of the tables"}
  - {given: {a: 3 mm, c: 1 mm}, expect: {y_G: 0.7}, origin: *ends}
  - {given: {}, refused: Give pressure, origin: Definition}
  - {given: {side: inner, x_G: 0.4, y_G: -0.693147, z_G: 0, j_G: 1}, expect: {G_j: 0.723}, within: 0.01, origin: Separate 3D elements of a plate}
  - {given: {side: outer, x_G: 0.4, y_G: -0.693147, z_G: 0, j_G: 1}, expect: {G_j: 0.723}, within: 0.01, origin: Separate 3D elements of a plate}
---
limit: geometry_range
of: axial_surface_crack
title: The crack is within the range of its geometry factor
source: {work: geometries, where: Surface cracks in cylinders}
require: x <= x_max and c <= c_max and a <= 2 * c and d_i >= 2 * B
advice: "The tables end here. For a long crack use `type: axial_crack`, which is safe for any length."
examples:
  - {given: {x: 0.8, a: 1 mm, c: 16 mm, d_i: 20 mm, B: 10 mm}, holds: true, origin: &range "Definition: the range in the manual"}
  - {given: {x: 0.8, a: 1 mm, c: 0.5 mm, d_i: 20 mm, B: 10 mm}, holds: true, origin: *range}
  - {given: {x: 0.801, a: 1 mm, c: 2 mm, d_i: 20 mm, B: 10 mm}, holds: false, origin: *range}
  - {given: {x: 0.5, a: 1 mm, c: 16.01 mm, d_i: 20 mm, B: 10 mm}, holds: false, origin: *range}
  - {given: {x: 0.5, a: 1 mm, c: 0.499 mm, d_i: 20 mm, B: 10 mm}, holds: false, origin: *range}
  - {given: {x: 0.5, a: 1 mm, c: 2 mm, d_i: 19.9 mm, B: 10 mm}, holds: false, origin: *range}
---
rule: circumferential_surface_crack
family: geometry
title: Circumferential surface crack in a cylinder
heading: Stress intensity
source: {work: crack_fronts, checked_against: [{work: closed_form}]}
uses: [cylinder_surface_crack, tube_collapse]
sketch: circumferential_surface_crack
inputs:
  loads.force: {symbol: P, title: "Axial force, positive in tension, apart from that of the pressure", unit: N, default: 0 N}
  loads.bending_moment: {symbol: M, title: "Bending moment, positive where it stretches the cracked side", unit: N*m, default: 0 N*m}
guards:
  - when: not (given(p_i) or given(P) or given(M) or profiled)
    at: loads
    refuse: this is missing. Give pressure, force, bending_moment or stress_profile.
  - when: given(c) and c >= pi * R_c
    at: geometry
    refuse: a crack of half length {c} runs all round the cylinder. Check its length and the diameters.
steps:
  R_c:
    title: Radius of the cracked surface
    unit: mm
    cases: [{when: side == "outer", formula: d_o / 2}, {formula: d_i / 2}]
  sigma_z: {title: Axial stress from the force and the pressure, heading: Loads, unit: MPa, formula: (P + p_i * pi * d_i^2 / 4) / A}
  sigma_g: {title: Bending stress at the outer surface, heading: Loads, unit: MPa, formula: 32 * M * d_o / (pi * (d_o^4 - d_i^4))}
  sigma_m: {title: Membrane stress, heading: Loads, unit: MPa, formula: sigma_z + sigma_pm}
  S: {title: Nominal stress, heading: Loads, unit: MPa, formula: abs(sigma_m) + abs(sigma_g) + abs(sigma_pb)}
  sigma_x:
    title: Uniform stress that opens the crack
    unit: MPa
    cases: [{when: side == "outer", formula: sigma_z}, {formula: sigma_z + p_i}]
  sigma_all:
    title: Stress of all loads at the distance $x_d$
    unit: MPa
    cases: [{when: profiled, formula: sigma_x + sigma_g + sigma_p}, {formula: sigma_x + sigma_g}]
  j_count: {title: Number of influence coefficients, quiet: true, formula: 6}
  y_G: {title: "Shape on the tables' scale, limited to the tables", formula: "ln(median(1 / 16, a / c - a / (pi * R_c), 2))"}
  G_j:
    title: Influence coefficient
    cases:
      - {when: side == "outer" and j_G < 2, formula: "circumferential_outer_crack_G(x_G, y_G, z_G, phi_G, j_G)"}
      - {when: side == "outer", formula: "circumferential_outer_crack_signed_G(x_G, y_G, z_G, phi_G, j_G)"}
      - {when: j_G < 2, formula: "circumferential_inner_crack_G(x_G, y_G, z_G, phi_G, j_G)"}
      - formula: circumferential_inner_crack_signed_G(x_G, y_G, z_G, phi_G, j_G)
  c_max: {title: Largest half length in range, unit: mm, quiet: true, formula: 1 / (1 / (16 * a) + 1 / (pi * R_c))}
  a_max: {title: Deepest crack of this shape in range, unit: mm, quiet: true, formula: "median(2 * a_min, pi * R_c * (a / c - 1 / 16), x_max * B)"}
assumes:
  - {when: p_i != 0, assumes: "The ends are closed, so the pressure pulls on the wall."}
  - {when: M != 0, assumes: "The middle of the crack lies in the plane of bending, and the ends of the cylinder are free to rotate."}
examples:
  - given: {side: inner, d_o: 582 mm, d_i: 550 mm, L_depth: 2 mm, L_half: 4 mm, sigma_z: 10 MPa, sigma_g: 2 MPa}
    expect: {K_depth: 0.834740 MPa*m^0.5}
    within: 0.015
    origin: Chapuliot's tables, in a worked example of FFSeval
  - given: {side: outer, d_o: 20002 mm, d_i: 19982 mm, L_depth: 4 mm, L_half: 8 mm, sigma_z: 40 MPa, sigma_g: 60 MPa}
    expect: {K_depth: 10.784 MPa*m^0.5}
    within: 0.015
    origin: "A thin wall is a plate. Chapuliot's tables, at second hand: G0 = 1.1650"
  - given: {side: inner, d_o: 200 mm, d_i: 100 mm, p_i: 30 MPa, P: 235.6194 kN, M: 14.72622 kN*m}
    expect: {sigma_z: 20 MPa, sigma_x: 50 MPa, sigma_g: 20 MPa, sigma_all: 70 MPa, S: 40 MPa, R_c: 50 mm}
    origin: Closed form
  - {given: {side: outer, d_o: 200 mm, sigma_z: 20 MPa, p_i: 30 MPa}, expect: {sigma_x: 20 MPa, R_c: 100 mm}, origin: Definition}
  - {given: {a: 5 mm, c: 40 mm, R_c: 20 mm, B: 10 mm}, expect: {a_max: 3.926991 mm, y_G: -2.772589}, origin: "Closed form: 20π/16 mm"}
  - {given: {a: 5 mm, c: 2 mm, R_c: 20 mm, B: 10 mm}, expect: {a_max: 8 mm, y_G: 0.693147}, origin: "Definition: the ends of the tables"}
  - {given: {}, refused: Give pressure, origin: Definition}
  - {given: {P: 1 N, c: 315 mm, R_c: 100 mm}, refused: all round, origin: Definition}
  - {given: {P: 1 N, c: 314 mm, R_c: 100 mm}, accepted: true, origin: Definition}
  - {given: {side: inner, x_G: 0.4, y_G: -0.693147, z_G: 0, j_G: 1}, expect: {G_j: 0.723}, within: 0.01, origin: Separate 3D elements of a plate}
  - {given: {side: inner, x_G: 0.4, y_G: -0.693147, z_G: 0, j_G: 2}, expect: {G_j: 0.5638}, within: 0.01, origin: Separate 3D elements of a plate}
  - {given: {side: outer, x_G: 0.4, y_G: -0.693147, z_G: 0, j_G: 1}, expect: {G_j: 0.723}, within: 0.01, origin: Separate 3D elements of a plate}
  - {given: {side: outer, x_G: 0.4, y_G: -0.693147, z_G: 0, j_G: 2}, expect: {G_j: 0.5638}, within: 0.01, origin: Separate 3D elements of a plate}
  - {given: {profiled: true, sigma_x: 1 MPa, sigma_g: 2 MPa, sigma_p: 4 MPa}, expect: {sigma_all: 7 MPa}, origin: Definition}
  - {given: {a: 1 mm, c: 17 mm, R_c: 20 mm, B: 10 mm, a_min: 0.1 mm}, expect: {a_max: 0.2 mm}, origin: "Definition: no crack of this shape is in range"}
  - {given: {}, expect: {j_count: 6}, origin: "Definition: G0 to G4, and one for bending of the whole cylinder"}
---
limit: geometry_range
of: circumferential_surface_crack
title: The crack is within the range of its geometry factor
source: {work: geometries, where: Surface cracks in cylinders}
require: x <= x_max and c <= c_max and a <= 2 * c and d_i >= 4 * B
advice: "The tables end here. For a long crack, take a deeper one of the same length, which encloses it."
examples:
  - {given: {x: 0.8, a: 1 mm, c: 15.2 mm, R_c: 100 mm, d_i: 40 mm, B: 10 mm}, holds: true, origin: &range "Definition: the range in the manual"}
  - {given: {x: 0.8, a: 1 mm, c: 0.5 mm, R_c: 100 mm, d_i: 40 mm, B: 10 mm}, holds: true, origin: *range}
  - {given: {x: 0.801, a: 1 mm, c: 2 mm, R_c: 100 mm, d_i: 40 mm, B: 10 mm}, holds: false, origin: *range}
  - {given: {x: 0.5, a: 1 mm, c: 15.23 mm, R_c: 100 mm, d_i: 40 mm, B: 10 mm}, holds: false, origin: *range}
  - {given: {x: 0.5, a: 1 mm, c: 0.499 mm, R_c: 100 mm, d_i: 40 mm, B: 10 mm}, holds: false, origin: *range}
  - {given: {x: 0.5, a: 1 mm, c: 2 mm, R_c: 100 mm, d_i: 39.9 mm, B: 10 mm}, holds: false, origin: *range}
  - {given: {x: 0.5, a: 1 mm, c: 15 mm, c_max: 15 mm, d_i: 40 mm, B: 10 mm}, holds: true, origin: *range}
---
limit: partly_closed
of: circumferential_surface_crack
title: The loads do not close the middle of the crack while they open its ends
source: {work: geometries, where: Closed cracks}
when: sigma_g < 0
require: sigma_x + sigma_g >= 0 or K_I == 0
advice: The crack's faces may be in contact, so the stress intensity may be too low. Leave out the moment, which is safe for $K$.
examples:
  - {given: {sigma_x: 80 MPa, sigma_g: -80 MPa, K_I: 1 MPa*m^0.5}, holds: true, origin: Definition}
  - {given: {sigma_x: 80 MPa, sigma_g: -80.5 MPa, K_I: 0.01 MPa*m^0.5}, holds: false, origin: Definition}
  - {given: {sigma_x: 0 MPa, sigma_g: -0.5 MPa, K_I: 0}, holds: true, origin: Definition}
  - {given: {sigma_g: 0 MPa}, holds: not in force, origin: Definition}
---
# The crack is taken as a sector of its full depth, in a thin tube. Every load is taken with the sign that does most harm.
rule: tube_collapse
title: Net section
source: {work: geometries, where: Surface cracks in cylinders}
steps:
  compressed: {title: The section is bent, type: condition, quiet: true, formula: "true"}
  theta_c: {title: Half angle of the crack, formula: "min(c / R_c, pi)"}
  sigma_M: {title: Stress at which the moment makes the uncracked tube plastic, unit: MPa, formula: abs(M) / (4 * R_m^2 * B)}
  S_try: {title: Trial strength, unit: MPa, quiet: true, formula: 1 MPa}
  beta_n: {title: Half angle of the wall that is in compression, formula: (pi - x * theta_c - pi * abs(sigma_m) / S_try) / 2}
  m_n:
    title: "Limit moment, over that of the uncracked tube"
    cases:
      - {when: theta_c + beta_n <= pi, formula: sin(beta_n) - x * sin(theta_c) / 2}
      - formula: (1 - x / 2) * sin(pi * (1 - x - abs(sigma_m) / S_try) / (2 - x))
  S_limit:
    title: Strength at which the force and the moment make the cracked section plastic
    unit: MPa
    solve: m_n * S_try >= sigma_M
    for: S_try
    between: ["0.99 * max(abs(sigma_m), sigma_M)", 2 * (abs(sigma_m) + sigma_M) / (1 - x)]
    note: Kanninen's net-section collapse, with $m_n$ the limit moment over that of the uncracked tube.
    never: The section has no strength left.
    always: The section carries no load.
  S_whole:
    title: Net-section stress of the whole tube
    unit: MPa
    cases:
      - {when: sigma_m == 0 and M == 0, formula: abs(sigma_t)}
      - {when: ductile, formula: sqrt(S_limit^2 + 0.75 * sigma_t^2), because: The hoop stress adds by von Mises.}
      - formula: max(2 * d_o / (pi * R_m) * S_limit, abs(sigma_t))
        because: A brittle tube fails at its extreme fiber.
  alpha_lig:
    title: Cracked fraction of the wall around the crack
    source: &ligament {work: willoughby_davey_1989, checked_against: [{work: digitalmodel, where: reference_stress_surface_flaw}]}
    formula: x / (1 + B / c)
  sigma_nm: {title: Membrane stress on the ligament, source: *ligament, unit: MPa, formula: (abs(sigma_m) + abs(sigma_g)) / (1 - alpha_lig)}
  sigma_nb: {title: Bending stress on the ligament, source: *ligament, unit: MPa, formula: abs(sigma_pb) / (1 - alpha_lig)^2}
  S_lig:
    title: Net-section stress of the ligament under the crack
    source: *ligament
    unit: MPa
    cases:
      - {when: ductile, formula: (sigma_nb + sqrt(sigma_nb^2 + 9 * sigma_nm^2)) / 3}
      - formula: sigma_nm + sigma_nb
  S_net: {title: "Net-section stress, the greater of the two", unit: MPa, formula: "max(S_whole, S_lig)"}
examples:
  - given: {x: 0.5, theta_c: 1.5707963, sigma_m: 100 MPa, sigma_M: 0 MPa}
    expect: {S_limit: 169.7399 MPa}
    origin: "Closed form: 100 MPa/(3/4 − (2/π) asin(1/4))"
  - given: {x: 0.5, theta_c: 1.5707963, sigma_m: 0 MPa, M: 40 kN*m, R_m: 100 mm, B: 10 mm}
    expect: {S_limit: 148.3945 MPa}
    origin: "Closed form: 100 MPa/(sin(3π/8) − 1/4)"
  - given: {x: 0.5, theta_c: 3, sigma_m: 25 MPa, sigma_M: 37.5 MPa}
    expect: {S_limit: 100 MPa}
    origin: "Closed form: the crack reaches the compressed side, and the limit moment is 3/4 sin(π/6)"
  - {given: {sigma_m: 1 MPa, S_limit: 50 MPa, sigma_t: 100 MPa, EL: 20 %}, expect: {S_whole: 100 MPa}, origin: "Closed form: an uncracked vessel"}
  - given: {sigma_m: 1 MPa, S_limit: 100 MPa, sigma_t: 0 MPa, d_o: 200 mm, R_m: 100 mm, EL: 1 %}
    expect: {S_whole: 127.324 MPa}
    origin: "Closed form: the plastic modulus of a thin tube is 4/π of its elastic one"
  - {given: {sigma_m: 0 MPa, sigma_t: 5 MPa}, expect: {S_whole: 5 MPa, compressed: true}, origin: Definition}
  - given: {x: 0.75, B: 10 mm, c: 20 mm, R_c: 40 mm, sigma_m: 150 MPa, sigma_g: -50 MPa, sigma_pb: -400 MPa, S_whole: 1 MPa, EL: 20 %}
    expect: {S_net: 1200 MPa, theta_c: 0.5}
    origin: "Closed form: (1600 + 2000)/3"
  - {given: {sigma_nm: 400 MPa, sigma_nb: 1600 MPa, EL: 1 %}, expect: {S_lig: 2000 MPa}, origin: Closed form}
  - {given: {x: 0.5, theta_c: 1.5707963, sigma_m: 0 MPa}, expect: {m_n: 0.67388}, origin: "Closed form: sin(3π/8) − 1/4"}
  - {given: {x: 0.5, theta_c: 3, sigma_m: 25 MPa, S_try: 100 MPa}, expect: {m_n: 0.375}, origin: "Closed form: 3/4 sin(π/6)"}
  - {given: {x: 0, theta_c: 1, sigma_m: 100 MPa, sigma_M: 0 MPa}, expect: {S_limit: 100 MPa}, origin: "Closed form: an uncracked tube"}
  - given: {x: 0.99, theta_c: 3.14159265, sigma_m: 1 MPa, sigma_M: 0 MPa}
    expect: {S_limit: 100 MPa}
    origin: "Closed form: a hundredth of the wall is left, all round"
