rule: threshold_reliance
title: Effect of the threshold on the life
source: {work: growth, where: Thresholds}
steps:
  without_threshold:
    title: Growth without a threshold
    quiet: true
    procedure: growth.life_with
    vary: {symbol: DeltaK_0}
    with: {life: N_inside, value: 0 * DeltaK_0}
    gives:
      N_no_threshold: {from: life, title: Life without a threshold, unit: cycles}
  threshold_in_use:
    title: The life is sufficient, and a threshold is given
    type: condition
    quiet: true
    formula: given(DeltaK_0) and n >= n_req
  a_short: {title: Estimate of the intrinsic crack size, unit: mm, formula: (DeltaK_0 / S_y)^2 / pi}
  as_short_crack:
    title: Growth with the threshold of a short crack
    quiet: true
    procedure: growth.life_with
    vary: {symbol: a_0}
    with: {life: N_inside, value: a_short}
    gives:
      N_short: {from: life, title: Life with that intrinsic size, unit: cycles}
examples:
  - using: [custom, paris]
    given: {beta: 1, x_low: 0, x_high: 1, W: 1 m, B: 20 mm, a: 1 mm, S_m: 100 MPa, R_s: 0, S_ut: 900 MPa, EL: 1 %,
      K_Ic: 60 MPa*m^0.5, C_g: 1e-11, m_g: 3, u_v: 1 m, u_K: 1 MPa*m^0.5, DeltaK_0: 5.63 MPa*m^0.5}
    expect: {N_f: inf, N_no_threshold: 1029705, a_short: 0.0124561 mm, N_short: 1029705}
    origin: "Closed form: ΔK is 5.605 MPa√m, above the short crack's 5.595; the life is 2 (a_i^−½ − a_c^−½) / (C (S √π)³)"
---
limit: rests_on_threshold
of: crack_growth
title: The life is sufficient without the threshold
source: {work: growth, where: Thresholds}
when: threshold_in_use
require: N_no_threshold + N_t >= n_req * N_req
blocking: false
advice: Make sure that the threshold is a lower bound for the environment, and that no larger cycle is left out.
caution: >-
  The result rests on the threshold of {DeltaK_0}. Without it the life is {N_no_threshold}, which is not enough.
examples:
  - {given: {DeltaK_0: 5 MPa*m^0.5, n: 2, n_req: 2, N_req: 1000, N_no_threshold: 2000}, holds: true, origin: Definition}
  - {given: {DeltaK_0: 5 MPa*m^0.5, n: 2, n_req: 2, N_req: 1000, N_no_threshold: 1999}, holds: false, origin: Definition}
  - {given: {DeltaK_0: 5 MPa*m^0.5, n: 1.99, n_req: 2}, holds: not in force, origin: Definition}
  - {given: {n: 3, n_req: 2}, holds: not in force, origin: Definition}
---
limit: short_crack
of: crack_growth
title: The life is sufficient with the lower threshold of a short crack
source: {work: growth, where: Thresholds}
when: threshold_in_use and not given(a_0) and N_no_threshold < n_req * N_req
require: N_short + N_t >= n_req * N_req
advice: A crack this short may grow below the threshold of a long one. Give intrinsic_size, or leave out the threshold.
examples:
  - {using: [paris], given: {threshold_in_use: true, n_req: 2, N_req: 1000, N_no_threshold: 1999, N_short: 2000}, holds: true, origin: Definition}
  - {using: [paris], given: {threshold_in_use: true, n_req: 2, N_req: 1000, N_no_threshold: 1999, N_short: 1999}, holds: false, origin: Definition}
  - {using: [paris], given: {threshold_in_use: true, n_req: 2, N_req: 1000, N_no_threshold: 2000}, holds: not in force, origin: Definition}
  - {using: [paris], given: {threshold_in_use: true, a_int: 0.1 mm}, holds: not in force, origin: Definition}
  - {using: [paris], given: {threshold_in_use: false}, holds: not in force, origin: Definition}
---
limit: short_crack_life
of: crack_growth
title: The life changes little with the lower threshold of a short crack
source: {work: growth, where: Thresholds}
when: threshold_in_use and not given(a_0) and N_no_threshold < 0.5 * N_inside
require: N_short >= 0.5 * N_inside
blocking: false
advice: Give intrinsic_size, or leave out the threshold.
caution: >-
  A crack this short may grow below the threshold. The life may then be only {N_short}, so do not rely on the stated life.
  The inspections count on the shorter one.
examples:
  - {using: [paris], given: {threshold_in_use: true, N_inside: 2000, N_no_threshold: 999, N_short: 1000}, holds: true, origin: Definition}
  - {using: [paris], given: {threshold_in_use: true, N_inside: 2000, N_no_threshold: 999, N_short: 999}, holds: false, origin: Definition}
  - {using: [paris], given: {threshold_in_use: true, N_inside: 2000, N_no_threshold: 1000}, holds: not in force, origin: Definition}
  - {using: [paris], given: {threshold_in_use: true, a_int: 0.1 mm}, holds: not in force, origin: Definition}
  - {using: [paris], given: {threshold_in_use: false}, holds: not in force, origin: Definition}
---
# Growth follows two points of an elliptical front, but K may peak between them.
rule: arrest_on_front
of: crack_growth
title: Arrest along the whole front
source: {work: growth, where: Thresholds}
steps:
  K_L_top:
    title: Stress intensity under the given loads, where the front opens most
    unit: MPa*m^0.5
    quiet: true
    cases: [{when: m_lo < 0 and -m_lo * K_back > m_hi * K_I, formula: -K_back}, {formula: K_I}]
  K_growing:
    title: Peak of a cycle that grows the crack
    unit: MPa*m^0.5
    quiet: true
    cases: [{when: grows, formula: K_max}, {formula: 0}]
  with_highest_load:
    title: The largest cycle at that point
    quiet: true
    procedure: limits.value_elsewhere
    vary: {symbol: K_L}
    with: {value: K_L_top, of: K_growing}
    gives:
      K_over_load: {from: result, title: Its peak if it grows the crack, unit: MPa*m^0.5, quiet: true}
  with_highest_residual:
    title: The same, with the highest residual stress intensity on the front
    quiet: true
    procedure: limits.value_elsewhere
    vary: {symbol: K_o}
    with: {value: K_res, of: K_over_load}
    gives:
      K_over_front: {from: result, title: Its peak if it grows the crack, unit: MPa*m^0.5, quiet: true}
  where_arrested:
    title: The front of the arrested crack
    quiet: true
    procedure: growth.greatest
    vary: {size: a, length: c}
    with: {history: history, since: inf, cycles: inf, of: "min(K_over_front, K_pk - 1.001 * K_max)"}
    gives:
      K_over:
        from: result
        title: Excess of the highest point of the arrested front over its two ends, or 0 if it does not grow
        unit: MPa*m^0.5
examples:
  - using: [paris]
    given: {R_s: 0, K_I: 6 MPa*m^0.5, K_res: 1 MPa*m^0.5, DeltaK_0: 4 MPa*m^0.5}
    expect: {K_over_front: 7 MPa*m^0.5}
    origin: "Definition: the peak is 7 MPa√m"
  - {using: [paris], given: {grows: true, K_max: 2 MPa*m^0.5}, expect: {K_growing: 2 MPa*m^0.5}, origin: Definition}
  - {using: [paris], given: {grows: false}, expect: {K_growing: 0}, origin: Definition}
  - {given: {R_s: -0.5, K_I: 1 MPa*m^0.5, K_back: 2.01 MPa*m^0.5}, expect: {K_L_top: -2.01 MPa*m^0.5}, origin: Definition}
  - {given: {R_s: -0.5, K_I: 1 MPa*m^0.5, K_back: 2 MPa*m^0.5}, expect: {K_L_top: 1 MPa*m^0.5}, origin: Definition}
  - using: [custom, paris]
    given: {beta: 1, x_low: 0, x_high: 1, W: 1 m, B: 20 mm, a: 1 mm, S_m: 100 MPa, R_s: 0, S_ut: 900 MPa, EL: 1 %,
      K_Ic: 60 MPa*m^0.5, C_g: 1e-11, m_g: 3, u_v: 1 m, u_K: 1 MPa*m^0.5, DeltaK_0: 5.7 MPa*m^0.5, K_pk: 5.8 MPa*m^0.5,
      K_over_front: 5.8 MPa*m^0.5}
    expect: {K_over: 0.189404 MPa*m^0.5}
    origin: "Closed form: the crack stops at 5.60499 MPa√m, and a thousandth above that is allowed"
---
limit: whole_front_arrests
of: arrest_on_front
title: The crack stops along its whole front
source: {work: growth, where: Thresholds}
when: elliptical and arrests
require: K_over <= 0
advice: >-
  The crack stops at its deepest point and at the surface, but it grows between them, so the life is not unbounded. Assess a
  crack with a straight front, or a uniform stress as high as the highest over the crack.
examples:
  - {given: {elliptical: true, arrests: true, K_over: 0}, holds: true, origin: Definition}
  - {given: {elliptical: true, arrests: true, K_over: 0.01 MPa*m^0.5}, holds: false, origin: Definition}
  - {given: {elliptical: true, arrests: false}, holds: not in force, origin: Definition}
  - {given: {elliptical: false, arrests: true}, holds: not in force, origin: Definition}
---
limit: front_led_by_its_ends
of: arrest_on_front
title: No point of the initial front is more than a quarter above both of its ends
source: {work: growth, where: Thresholds}
when: elliptical and not arrests
require: abs(K_L_top) <= 1.25 * max(abs(K_depth), abs(K_length))
advice: >-
  The crack is grown at its deepest point and at the surface, but it grows much faster between them, so the life is
  overstated. Assess a crack with a straight front, or a uniform stress as high as the highest over the crack.
examples:
  - given: {elliptical: true, arrests: false, K_L_top: 5 MPa*m^0.5, K_depth: 4 MPa*m^0.5, K_length: 1 MPa*m^0.5}
    holds: true
    origin: Definition
  - given: {elliptical: true, arrests: false, K_L_top: -5.01 MPa*m^0.5, K_depth: -1 MPa*m^0.5, K_length: -4 MPa*m^0.5}
    holds: false
    origin: Definition
  - {given: {elliptical: true, arrests: true}, holds: not in force, origin: Definition}
