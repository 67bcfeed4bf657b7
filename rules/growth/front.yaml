# Growth follows two points of an elliptical front. In an uneven stress the points between them can run ahead.
rule: front_growth
title: Growth of the whole front
source: {work: growth, where: The whole front}
uses: [residual_stress]
steps:
  front_known: {title: The stress intensity is known along the whole front, type: condition, quiet: true, formula: "false", replaceable: true}
  even_loads: {title: The loads are a uniform stress, type: condition, quiet: true, formula: "false", replaceable: true}
  front_K:
    title: Stress intensity along the front
    replaceable: true
    type: data
    quiet: true
    cases: [{at: geometry.type, refuse: this type of crack has no stress intensity along its front.}]
  sigma_even:
    title: Residual stress that is given as one value
    unit: MPa
    quiet: true
    cases: [{when: given(residual_profile), formula: 0}, {formula: sigma_u}]
  residual_along_front:
    title: Integral of the residual stress
    quiet: true
    procedure: weight_function.intensity
    vary: {depth: x_d}
    with: {weights: weights, profile: profile_r, stress: sigma_even}
    gives:
      front_K_res: {from: front, title: Residual stress intensity along the front, type: data}
  front_followed:
    title: The crack grows in an uneven stress, and its whole front is followed
    type: condition
    quiet: true
    formula: front_known and (given(residual_profile) or not even_loads) and 0 < N_inside < inf
  fitted_growth:
    title: The same integration, for the ellipse that best fits the growth of every point
    when: front_followed
    quiet: true
    procedure: growth.grow
    vary: {size: a, length: c, intensity: K_L, residual: K_o, high: m_hi, low: m_lo}
    with:
      start: a
      elliptical: elliptical
      start_length: c
      at_depth: K_depth
      at_length: K_length
      front: front_K
      has_residual: residual
      residual_at_depth: K_res_depth
      residual_at_length: K_res_length
      residual_front: front_K_res
      cycles: counted
      rate: v
      bounded: rate_is_bound
      fracture: U_K
      collapse: U_end
      final: a_stop
      largest: a_limit
      range: '"geometry_range"'
    gives:
      N_front:
        from: cycles
        title: Cycles to the end of growth, with the whole front followed
        unit: cycles
        note: The depth and the length grow as the ellipse that best fits the growth of 18 points of the front, by least squares.
      history_front: {from: history, title: Size against cycles, type: data}
  k_same: {title: Share of a life down to which the two ways of growing a crack count as agreeing, quiet: true, formula: 0.9}
  front_leads:
    title: The life is markedly shorter with the whole front followed
    type: condition
    quiet: true
    formula: front_followed and N_front < k_same * N_inside
examples:
  - {given: {front_known: true, even_loads: false, N_inside: 0.5}, expect: {front_followed: true}, origin: Definition}
  - {given: {front_known: true, even_loads: false, N_inside: 0}, expect: {front_followed: false}, origin: Definition}
  - {using: [surface_crack], given: {S_m: 1 MPa, N_inside: 9}, expect: {front_followed: false}, origin: Definition}
  - {using: [center_crack], given: {N_inside: 9}, expect: {front_leads: false}, origin: Definition}
  - {given: {front_followed: true, N_inside: 1000, N_front: 900}, expect: {front_leads: false}, origin: Definition}
  - {given: {front_followed: true, N_inside: 1000, N_front: 899}, expect: {front_leads: true}, origin: Definition}
  - {given: {sigma_res: 5 MPa}, expect: {sigma_even: 5 MPa}, origin: Definition}
  - {given: {residual_profile: [[0 mm, 1 MPa], [9 mm, 1 MPa]]}, expect: {sigma_even: 0}, origin: Definition}
---
limit: whole_front_life
of: front_growth
title: The life is sufficient with the whole front followed
source: {work: growth, where: The whole front}
when: n >= n_req and front_leads
require: N_front + N_t >= n_req * N_req
advice: >-
  The crack grows faster between its deepest point and the surface than at those two, so count on {N_front} in place of {N_inside}.
  Lower the stress or the required life.
examples:
  - {given: {front_leads: true, n: 2, n_req: 2, N_req: 1000, N_front: 1500, N_t: 500}, holds: true, origin: Definition}
  - {given: {front_leads: true, n: 2, n_req: 2, N_req: 1000, N_front: 1499, N_t: 500, N_inside: 2000}, holds: false, origin: Definition}
  - {given: {front_leads: true, n: 1.99, n_req: 2}, holds: not in force, origin: Definition}
  - {given: {front_leads: false, n: 2, n_req: 2}, holds: not in force, origin: Definition}
