# Each law gives its name as `law`, the range DeltaK that is held against the threshold, and the rate v.
family: growth_law
title: Law of crack growth
key: material.crack_growth.law
---
rule: growth_constants
title: Constants of crack growth
source: {work: growth, where: Laws}
inputs:
  material.crack_growth.law: {title: Law of crack growth, kind: text}
  material.crack_growth.rate_unit:
    {symbol: u_v, title: Unit of the growth in a cycle, kind: unit, unit: mm, help: "Write m/cycle, for example."}
  material.crack_growth.K_unit:
    {symbol: u_K, title: Unit of the stress intensity in the law, kind: unit, unit: MPa*m^0.5}
  material.crack_growth.C: {symbol: C_g, title: Coefficient of the law, above: 0}
  material.crack_growth.m: {symbol: m_g, title: Exponent of the law, above: 0}
  material.crack_growth.max_delta_K:
    {symbol: DeltaK_top, title: Largest range of stress intensity for which the law holds, unit: MPa*m^0.5, above: 0}
guards:
  - when: not given(u_v)
    at: material.crack_growth.rate_unit
    refuse: this is missing, and the units of growth data are never guessed. Write m/cycle, mm/cycle or in/cycle.
  - when: not given(u_K)
    at: material.crack_growth.K_unit
    refuse: this is missing, and the units of growth data are never guessed. Write MPa√m, N/mm^1.5 or ksi√in.
examples:
  - {given: {u_v: 1 m}, refused: Write MPa√m, origin: Definition}
  - {given: {u_K: 1 MPa*m^0.5}, refused: Write m/cycle, origin: Definition}
  - {given: {u_v: 1 m, u_K: 1 MPa*m^0.5}, accepted: true, origin: Definition}
---
rule: growth_threshold
title: Threshold
heading: Growth rate at the initial crack
source: {work: growth, where: Thresholds}
uses: [growth_constants, law_keys]
inputs:
  material.crack_growth.threshold:
    {symbol: DeltaK_0, title: Threshold range of a long crack, unit: MPa*m^0.5, at_least: 0}
  material.crack_growth.threshold_stress_ratio:
    {symbol: R_th, title: Stress ratio at which the threshold was measured, default: 0, at_most: 1}
  material.crack_growth.intrinsic_size:
    {symbol: a_int, title: "Intrinsic crack size, below which the threshold falls", unit: mm, at_least: 0}
guards:
  - when: given(a_int) and not given(DeltaK_0)
    at: material.crack_growth.intrinsic_size
    refuse: this would have no effect without a threshold. Add one, or remove this.
  - when: given(R_th) and not given(DeltaK_0)
    at: material.crack_growth.threshold_stress_ratio
    refuse: this would have no effect without a threshold. Add one, or remove this.
steps:
  a_0: {title: Intrinsic crack size, when: given(a_int), unit: mm, formula: a_int, replaceable: true}
  DeltaK_th:
    title: Threshold at this crack size
    replaceable: true
    source: {work: el_haddad_1979, checked_against: [{work: closed_form}]}
    unit: MPa*m^0.5
    cases:
      - {when: given(DeltaK_0) and given(a_0), formula: DeltaK_0 * sqrt(a / (a + a_0))}
      - when: given(DeltaK_0)
        formula: DeltaK_0
        assumes: The threshold holds for a crack of this size, up to a stress ratio of {R_th}.
      - formula: 0
  DeltaK_held:
    title: Range that is compared with the threshold
    replaceable: true
    unit: MPa*m^0.5
    cases:
      - when: given(DeltaK_0)
        formula: max(DeltaK, K_max * (1 - R_th))
        because: A cycle is below the threshold only if neither its range nor its peak is above that of the test.
      - formula: DeltaK
  grows: {title: "Does the cycle grow the crack?", type: condition, formula: K_max > 0 and DeltaK_held > DeltaK_th}
  rate_is_bound: {title: The rate is an upper bound, type: condition, quiet: true, formula: "false", replaceable: true}
figures:
  - title: Growth rate
    when: K_max > 0 and K_max < K_cg
    caption: At the stress ratio of the largest cycle, and at the size of the initial crack.
    x: {label: "Range of stress intensity, $DeltaK$", unit: MPa*m^0.5, log: true}
    y: {label: Growth in one cycle, unit: mm, log: true}
    series:
      - label: The law
        style: main
        over: {scale: [0.2, 0.999 * K_cg / K_max]}
        log: true
        set: {K_L: scale * K_L, K_o: scale * K_o}
        where: v > 0
        x: DeltaK
        y: v
      - {label: Initial crack, style: point, when: v > 0, x: DeltaK, y: v}
examples:
  - {using: [paris], given: {DeltaK_0: 6 MPa*m^0.5, a_int: 3 mm, a: 1 mm}, expect: {DeltaK_th: 3 MPa*m^0.5}, origin: "Closed form: √(1/4)"}
  - {using: [paris], given: {DeltaK_0: 6 MPa*m^0.5, K_max: 6 MPa*m^0.5, K_min: 0}, expect: {grows: false}, origin: Definition}
  - {using: [paris], given: {DeltaK_0: 6 MPa*m^0.5, K_max: 6.01 MPa*m^0.5, K_min: 0}, expect: {grows: true}, origin: Definition}
  - {using: [paris], given: {DeltaK_0: 6 MPa*m^0.5, K_max: 6.01 MPa*m^0.5, K_min: 5 MPa*m^0.5}, expect: {grows: true}, origin: Definition}
  - {using: [paris], given: {DeltaK_0: 6 MPa*m^0.5, K_max: 6 MPa*m^0.5, K_min: 5 MPa*m^0.5}, expect: {grows: false}, origin: Definition}
  - {using: [paris], given: {DeltaK_0: 3 MPa*m^0.5, R_th: 0.5, K_max: 5.9 MPa*m^0.5, K_min: 5 MPa*m^0.5}, expect: {grows: false}, origin: Definition}
  - {using: [paris], given: {DeltaK_0: 3 MPa*m^0.5, R_th: 0.5, K_max: 6.1 MPa*m^0.5, K_min: 5 MPa*m^0.5}, expect: {grows: true}, origin: Definition}
  - {using: [paris], given: {DeltaK_0: 3 MPa*m^0.5, R_th: 0.5, K_max: 4 MPa*m^0.5, K_min: 0.9 MPa*m^0.5}, expect: {grows: true}, origin: Definition}
  - {using: [paris], given: {DeltaK_0: 2 MPa*m^0.5, R_th: 1, K_max: 50 MPa*m^0.5, K_min: 48 MPa*m^0.5}, expect: {grows: false}, origin: Definition}
  - {using: [paris], given: {R_th: 0.5}, refused: without a threshold, origin: Definition}
  - {using: [paris], given: {R_th: 0.5, DeltaK_0: 3 MPa*m^0.5}, accepted: true, origin: Definition}
  - using: [paris]
    given: {K_max: 0.001 MPa*m^0.5, DeltaK: 0.001 MPa*m^0.5}
    expect: {grows: true, DeltaK_th: 0, rate_is_bound: false}
    origin: Definition
  - {using: [paris], given: {K_max: 0, DeltaK: 9 MPa*m^0.5}, expect: {grows: false}, origin: "Definition: the crack stays shut"}
  - {using: [paris], given: {a_int: 1 mm}, refused: without a threshold, origin: Definition}
---
rule: law_keys
title: Constants that belong to one law or another
source: {work: growth, where: Laws}
inputs:
  material.crack_growth.max_stress_ratio:
    symbol: R_top
    title: Highest stress ratio for which the constants hold
    at_least: 0
    at_most: 1
    help: It is the ratio of the test, or 1 for constants that are an upper bound at every high ratio, as those for welds are.
  material.crack_growth.gamma: {symbol: gamma_W, title: Walker's exponent, at_least: 0, at_most: 1}
  material.crack_growth.n: {symbol: n_g, title: Exponent n of the law, at_least: 0}
  material.crack_growth.p: {symbol: p_g, title: Exponent p of the law, at_least: 0}
  material.crack_growth.q: {symbol: q_g, title: Exponent of the approach to fracture, at_least: 0}
  material.crack_growth.alpha: {symbol: alpha_N, title: Constraint factor, at_least: 1, at_most: 3}
  material.crack_growth.stress_to_flow: {symbol: s_N, title: Peak stress over flow stress, at_least: 0, below: 1}
  material.crack_growth.Cth: {symbol: C_th, title: Coefficient for the effect of the stress ratio on the threshold}
  material.crack_growth.Cth_negative: {symbol: C_tn, title: The same for negative ratios}
  material.crack_growth.file: {symbol: rate_file, title: Table of growth rates, kind: file}
  material.crack_growth.test.file: {symbol: test_file, title: Readings of the crack growth test, kind: file}
guards:
  - when: given(test_file) and law != "paris"
    at: material.crack_growth.test
    refuse: "only the Paris law is fitted to a test. Write `law: paris`, or give this law's constants."
  - {when: given(C_g) and law == "table", at: material.crack_growth.C, refuse: &foreign "the {law} law has no such key. Remove it, or check the law."}
  - {when: given(m_g) and law != "paris" and law != "walker", at: material.crack_growth.m, refuse: *foreign}
  - {when: given(R_top) and law != "paris", at: material.crack_growth.max_stress_ratio, refuse: *foreign}
  - {when: given(gamma_W) and law != "walker", at: material.crack_growth.gamma, refuse: *foreign}
  - {when: given(n_g) and law != "ceramic" and law != "nasgro", at: material.crack_growth.n, refuse: *foreign}
  - {when: given(p_g) and law != "ceramic" and law != "nasgro", at: material.crack_growth.p, refuse: *foreign}
  - {when: given(q_g) and law != "nasgro", at: material.crack_growth.q, refuse: *foreign}
  - {when: given(alpha_N) and law != "nasgro", at: material.crack_growth.alpha, refuse: *foreign}
  - {when: given(s_N) and law != "nasgro", at: material.crack_growth.stress_to_flow, refuse: *foreign}
  - {when: given(C_th) and law != "nasgro", at: material.crack_growth.Cth, refuse: *foreign}
  - {when: given(C_tn) and law != "nasgro", at: material.crack_growth.Cth_negative, refuse: *foreign}
  - {when: given(rate_file) and law != "table", at: material.crack_growth.file, refuse: *foreign}
examples:
  - {given: {law: table, C_g: 1}, refused: no such key, origin: Definition}
  - {given: {law: ceramic, m_g: 3}, refused: no such key, origin: Definition}
  - {given: {law: walker, R_top: 0.5}, refused: no such key, origin: Definition}
  - {given: {law: paris, gamma_W: 0.5}, refused: no such key, origin: Definition}
  - {given: {law: paris, n_g: 3}, refused: no such key, origin: Definition}
  - {given: {law: walker, p_g: 1}, refused: no such key, origin: Definition}
  - {given: {law: ceramic, q_g: 1}, refused: no such key, origin: Definition}
  - {given: {law: paris, alpha_N: 2}, refused: no such key, origin: Definition}
  - {given: {law: paris, s_N: 0.3}, refused: no such key, origin: Definition}
  - {given: {law: paris, C_th: 2}, refused: no such key, origin: Definition}
  - {given: {law: paris, C_tn: 0.1}, refused: no such key, origin: Definition}
  - {given: {law: paris, rate_file: rates.csv}, refused: no such key, origin: Definition}
  - {given: {law: walker, test_file: test.csv}, refused: only the Paris law, origin: Definition}
  - {given: {law: paris, C_g: 1, m_g: 3, R_top: 1, test_file: test.csv}, accepted: true, origin: Definition}
  - {given: {law: walker, C_g: 1, m_g: 3, gamma_W: 0.5}, accepted: true, origin: Definition}
  - {given: {law: ceramic, C_g: 1, n_g: 3, p_g: 2}, accepted: true, origin: Definition}
  - {given: {law: nasgro, n_g: 3, p_g: 1, q_g: 1, alpha_N: 2, s_N: 0.3, C_th: 2, C_tn: 0.1}, accepted: true, origin: Definition}
  - {given: {law: table, rate_file: rates.csv}, accepted: true, origin: Definition}
