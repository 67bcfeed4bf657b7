# The geometry gives G_j, its influence coefficient at the angle phi_G for the stress (x/a)^j_G.
rule: front_tables
title: Stress intensity
source: {work: crack_fronts, checked_against: [{work: closed_form}]}
uses: [stress_profile]
steps:
  j_G: {title: Power of the depth in a reference stress, quiet: true, formula: 0}
  phi_G: {title: "Parametric angle from the surface, in degrees", quiet: true, formula: 90}
  phi_start: {title: That angle at the surface point of the tables, quiet: true, formula: 5}
  phi_end: {title: That angle at the deepest point of the tables, quiet: true, formula: 90, replaceable: true}
  j_count: {title: Number of influence coefficients, quiet: true, formula: 5, replaceable: true}
  sigma_g: {title: Stress from bending of the whole cylinder, unit: MPa, quiet: true, formula: 0, replaceable: true}
  x_G: {title: "Depth ratio, limited to the tables", formula: "min(x, 0.8)"}
  r_G: {title: Depth over half length, formula: a / c, replaceable: true}
  Q_G: {title: Shape factor of the tables, formula: 1 + 1.464 * r_G^1.65}
  references:
    title: Influence coefficients along the front
    quiet: true
    procedure: weight_function.elliptical
    vary: {power: j_G, angle: phi_G}
    with: {coefficient: G_j, size: a, aspect: r_G, shape_factor: Q_G, first_angle: phi_start, last_angle: phi_end, points: 18, loads: j_count}
    gives:
      weights: {from: weights, title: The crack's weight functions, type: data}
      G_a: {from: deepest, title: "Tabulated factor for a uniform stress, at the deepest point"}
      G_s: {from: surface, title: "Tabulated factor for a uniform stress, at the surface point"}
      G_f: {from: highest, title: "Tabulated factor for a uniform stress, the highest on the front"}
  front_intensity:
    title: Integral of the stress on the crack's plane
    quiet: true
    procedure: weight_function.intensity
    vary: {depth: x_d}
    with: {weights: weights, profile: profile_p, stress: sigma_x, further: sigma_g}
    gives:
      K_tab_a:
        from: deepest
        title: Stress intensity by the 3D tables, at the deepest point
        unit: MPa*m^0.5
        note: Each power of the depth in the stress times its tabulated coefficient, times √(π$a$/$Q_G$).
      K_tab_s: {from: surface, title: "The same at the surface point, which is taken at 5°", unit: MPa*m^0.5}
      K_tab_f: {from: highest, title: "The same, where it is highest on the front", unit: MPa*m^0.5}
      front_K: {from: front, title: Stress intensity along the front, type: data}
  front_known: {title: The stress intensity is known along the whole front, type: condition, quiet: true, formula: "true"}
  coefficient_list:
    title: The influence coefficients
    quiet: true
    procedure: weight_function.tabulate
    with: {weights: weights}
    gives:
      G_listed: {from: listed, title: They are listed, type: condition, quiet: true}
show: [G_listed]
examples:
  - using: [surface_crack]
    given: {W: 100 m, B: 10 mm, L_depth: 4 mm, L_half: 8 mm, S_m: 100 MPa}
    expect: {G_a: 1.165, K_tab_a: 10.784 MPa*m^0.5}
    within: 0.015
    origin: "Chapuliot's tables, at second hand: G0 = 1.1650"
  - using: [surface_crack]
    given: {W: 100 m, B: 10 mm, L_depth: 4 mm, L_half: 8 mm, load_profile: [[0 mm, 0 MPa], [10 mm, 250 MPa]]}
    expect: {K_depth: 6.648 MPa*m^0.5}
    within: 0.015
    origin: "Chapuliot's tables, at second hand: G1 = 0.7182"
  - {given: {x: 0.81, a: 1 mm, c: 2 mm}, expect: {x_G: 0.8, Q_G: 1.46649, phi_start: 5}, origin: "Definition: the tables' own terms"}
---
# Newman and Raju's equations are the method, and the tables set a floor under them.
rule: checked_equations
title: Stress intensity
source: {work: geometries, where: Elliptical cracks}
uses: [part_through_crack, front_tables]
steps:
  t_p: {title: Section that a profile covers, unit: mm, quiet: true, formula: B}
  tabulated: {title: The 3D tables check the equations, type: condition, quiet: true, formula: "true"}
  even_loads: {title: The loads are a uniform stress, type: condition, quiet: true, formula: not (bent or profiled)}
  w_G: {title: "Cracked fraction of the width, limited to the tables", formula: "min(x_w, 0.5)"}
  k_tab: {title: "Least fraction of the tables that is accepted: 99 %, without their bias of 0.8 %", formula: 0.99 / 1.008}
  shut:
    title: The loads shut the crack's mouth, so that the reversed loads open it
    type: condition
    quiet: true
    formula: sigma_m + sigma_b < 0 or (sigma_m + sigma_b == 0 and sigma_m < 0)
  K_used_a:
    title: Stress intensity that is used at the deepest point
    unit: MPa*m^0.5
    cases:
      - {when: profiled, formula: K_tab_a, because: &any The equations do not cover a profile.}
      - when: (not shut and K_eq_a < k_tab * K_tab_a) or (shut and K_eq_a > k_tab * K_tab_a)
        formula: k_tab * K_tab_a
        because: &low The tables show the equations to be more than 1 % low here.
      - formula: K_eq_a
  K_used_s:
    title: Stress intensity that is used at the surface point
    unit: MPa*m^0.5
    cases:
      - {when: profiled, formula: K_tab_s, because: *any}
      - when: (not shut and K_eq_s < k_tab * K_tab_s) or (shut and K_eq_s > k_tab * K_tab_s)
        formula: k_tab * K_tab_s
        because: *low
      - formula: K_eq_s
  K_used_f:
    title: Highest stress intensity on the front that the tables call for
    unit: MPa*m^0.5
    cases:
      - {when: profiled, formula: "max(K_tab_f, 0)"}
      - {when: shut, formula: "max(k_tab * K_tab_f, K_eq_a, K_eq_s, 0)"}
      - formula: k_tab * max(K_tab_f, 0)
  beta_u: {title: Geometry factor for a uniform stress on the crack's plane, heading: Residual stress, formula: "max(beta_a, k_tab * G_a / sqrt(Q_G))"}
  beta_uc: {title: The same factor at the end of $c$, heading: Residual stress, formula: "max(beta_c, k_tab * G_s / sqrt(Q_G))"}
  beta_uf: {title: "The same factor, where it is highest on the front", heading: Residual stress, formula: k_tab * G_f / sqrt(Q_G)}
examples:
  - given: {sigma_m: 1 MPa, x: 0.5, K_eq_a: 98.2 MPa*m^0.5, K_eq_s: 99.1 MPa*m^0.5, K_tab_a: 100.8 MPa*m^0.5, K_tab_s: 100.8 MPa*m^0.5, K_tab_f: 201.6 MPa*m^0.5}
    expect: {K_depth: 99 MPa*m^0.5, K_length: 99.1 MPa*m^0.5, K_used_f: 198 MPa*m^0.5}
    origin: Definition
  - given: {sigma_m: 1 MPa, x: 0.5, K_eq_a: 99.1 MPa*m^0.5, K_eq_s: 98.2 MPa*m^0.5, K_tab_a: 100.8 MPa*m^0.5, K_tab_s: 100.8 MPa*m^0.5}
    expect: {K_depth: 99.1 MPa*m^0.5, K_length: 99 MPa*m^0.5}
    origin: Definition
  - given: {sigma_m: -1 MPa, x: 0.5, K_eq_a: -98 MPa*m^0.5, K_eq_s: -98 MPa*m^0.5, K_tab_a: -100.8 MPa*m^0.5, K_tab_s: -100.8 MPa*m^0.5, K_tab_f: -9 MPa*m^0.5}
    expect: {K_depth: -99 MPa*m^0.5, K_length: -99 MPa*m^0.5, K_used_f: 0}
    origin: "Definition: reversed, these loads open the crack"
  - given: {beta_a: 1, beta_c: 0.5, G_a: 1.008, G_s: 2.016, G_f: 4.032, Q_G: 4}
    expect: {beta_u: 1, beta_uc: 0.99, beta_uf: 1.98}
    origin: Definition
  - {given: {profiled: true, K_tab_f: -1 MPa*m^0.5}, expect: {K_used_f: 0}, origin: Definition}
  - {given: {sigma_m: 80 MPa, sigma_b: -80.5 MPa}, expect: {shut: true}, origin: Definition}
  - {given: {sigma_m: 0.5 MPa, sigma_b: -0.5 MPa}, expect: {shut: false}, origin: Definition}
  - {given: {sigma_m: -0.5 MPa, sigma_b: 0.5 MPa}, expect: {shut: true}, origin: Definition}
  - {given: {sigma_m: -80 MPa, sigma_b: 80.5 MPa}, expect: {shut: false}, origin: Definition}
  - {given: {profiled: true, K_tab_s: 2 MPa*m^0.5}, expect: {K_length: 2 MPa*m^0.5}, origin: Definition}
  - {given: {shut: false, K_tab_f: -1 MPa*m^0.5}, expect: {K_used_f: 0}, origin: Definition}
  - {given: {x_w: 0.51}, expect: {w_G: 0.5}, origin: "Definition: the end of the tables"}
