# The verdict needs the limits over the required life only. An inspection interval is a fraction of all that follows.
rule: relied_growth
title: Growth on which the inspections rely
source: {work: growth, where: Inspection}
uses: [threshold_reliance]
steps:
  N_missed:
    title: Cycles before the last stretch of growth on which an inspection relies
    unit: cycles
    quiet: true
    cases: [{when: found_growing, formula: N_hidden}, {formula: 0}]
  N_near_end: {title: Cycles up to the last 5 % of that stretch, unit: cycles, quiet: true, formula: 0.95 * N_g + 0.05 * N_missed}
  limits_on_the_way:
    title: The limits of the grown crack, beyond the required life
    quiet: true
    procedure: growth.within_limits
    vary: {cycles: N_v, trial: on_trial}
    with:
      limits: '"plastic_zone_ligament cyclic_zone_crack plastic_zone_crack growth_data_range cycle_ends residual_closed"'
      since: N_v
      until: min(N_near_end, N_inside)
      history: history
    gives:
      N_within: {from: cycles, title: Cycles for which the crack stays within its limits and inside the diagram, unit: cycles, quiet: true}
  stays_within: {title: The limits hold up to the last 5 %, type: condition, quiet: true, formula: N_within >= N_near_end}
  N_stage:
    title: Cycles of growth within the limits
    unit: cycles
    cases:
      - {when: stays_within, formula: N_g}
      - {formula: N_within, because: "Later the crack breaks a limit or leaves the failure assessment diagram, so no inspection counts on that growth."}
  through_used:
    title: The same for the through crack
    quiet: true
    procedure: geometry.value
    with: {part: through_part, of: N_stage}
    gives:
      N_used_t: {from: result, title: Cycles of the through crack within its limits, unit: cycles}
  through_within:
    title: The same, without the last 5 % of its life
    quiet: true
    procedure: geometry.value
    with: {part: through_part, of: N_within}
    gives:
      N_within_t: {from: result, title: "Cycles of the through crack within its limits, without the last 5 % of its life", unit: cycles}
  N_after:
    title: Cycles after breakthrough on which the inspections rely
    unit: cycles
    cases:
      # Where the required life relies on a through crack that is outside its limits, through_crack_limits says so.
      - {when: N_t > 0 and stays_within and (N_rest > 0 or through_holds), formula: N_used_t}
      - {formula: 0}
  front_to_detectable:
    title: Growth of the whole front to the detectable size
    quiet: true
    procedure: growth.until
    with: {history: history_front, size: a_d}
    gives:
      N_hidden_f: {from: cycles, title: "Cycles until the crack is detectable, with the whole front followed", unit: cycles}
  k_fitted:
    title: Life with the whole front followed, over that of its two points
    cases:
      - when: found_growing and N_hidden < N_inside
        formula: min(N_front / N_inside, (N_front - N_hidden_f) / (N_inside - N_hidden))
      - formula: N_front / N_inside
  k_front:
    title: Share of the life that is left where the middle of the front leads
    cases: [{when: front_followed and k_fitted < k_same, formula: k_fitted}, {formula: 1}]
  N_used:
    title: Cycles of growth on which the inspections rely
    unit: cycles
    cases:
      - when: threshold_in_use and not given(a_0) and N_no_threshold < 0.5 * N_inside and N_short < 0.5 * N_inside
        formula: k_front * min(N_stage, N_short) + N_after
        because: A crack this short may grow below the threshold.
      - formula: k_front * N_stage + N_after
summary:
  - when: N_used < 0.95 * N_f
    says: The inspections count on only {N_used}, the part of the life for which the method holds.
examples:
  - using: &plain [custom, paris]
    given: {beta: 1, x_low: 0, x_high: 1, W: 1 m, B: 20 mm, a: 1 mm, S_m: 100 MPa, R_s: 0, S_ut: 900 MPa, EL: 1 %,
      K_Ic: 60 MPa*m^0.5, C_g: 1e-11, m_g: 3, u_v: 1 m, u_K: 1 MPa*m^0.5, DeltaK_top: 11.20998 MPa*m^0.5, n_req: 2, N_req: 1000}
    expect: {N_used: 567904, N_i: 283952}
    within: 0.001
    origin: "Closed form: the data end at 4 mm, which 2 (a_i^−½ − a^−½) / (C (S √π)³) cycles reach"
  - {given: {found_growing: true, N_hidden: 800, N_g: 1000}, expect: {N_near_end: 990}, origin: Definition}
  - {given: {N_g: 1000, N_within: 950}, expect: {N_near_end: 950, N_stage: 1000}, origin: Definition}
  - {given: {N_g: 1000, N_within: 949, N_t: 9}, expect: {N_stage: 949, N_after: 0}, origin: Definition}
  - {given: {stays_within: true, N_t: 0.5, N_rest: 0, through_holds: true, N_used_t: 7}, expect: {N_after: 7}, origin: Definition}
  - {given: {stays_within: true, N_t: 9, N_rest: 0, through_holds: false}, expect: {N_after: 0}, origin: Definition}
  - {given: {stays_within: true, N_t: 9, N_rest: 0.5, N_used_t: 7}, expect: {N_after: 7}, origin: Definition}
  - {given: {front_followed: true, N_inside: 1000, N_front: 899}, expect: {k_front: 0.899}, origin: Definition}
  - {given: {front_followed: true, N_inside: 1000, N_front: 900}, expect: {k_front: 1}, origin: Definition}
  - given: {front_followed: true, found_growing: true, N_inside: 1000, N_hidden: 600, N_front: 950, N_hidden_f: 750}
    expect: {k_front: 0.5}
    origin: Definition
  - using: [paris]
    given: {threshold_in_use: true, N_inside: 2000, N_stage: 2000, N_no_threshold: 999, N_short: 999, k_front: 1, N_after: 1}
    expect: {N_used: 1000}
    origin: Definition
  - using: [paris]
    given: {threshold_in_use: true, N_inside: 2000, N_stage: 2000, N_no_threshold: 999, N_short: 1000, k_front: 0.5, N_after: 1}
    expect: {N_used: 1001}
    origin: Definition
  - using: [paris]
    given: {threshold_in_use: true, N_inside: 2000, N_stage: 2000, N_no_threshold: 1000, k_front: 1, N_after: 0}
    expect: {N_used: 2000}
    origin: Definition
