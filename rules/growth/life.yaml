rule: crack_life
title: Life
source: {work: growth, where: Life}
uses: [crack_integration, through_wall_growth, front_growth, relied_growth, detectable_crack]
inputs:
  final_size: {symbol: a_end, title: Crack size at which the life is taken to end, unit: mm, above: 0,
    help: "It is a depth, or the half length of a through crack with two tips."}
guards:
  - when: given(a_end) and given(a) and a_end <= a
    at: final_size
    refuse: >-
      {a_end} is not above the initial size, {a}. Both are the size a: a depth, or the half length of a through crack
      with two tips.
steps:
  typed_whole: {title: The case gives the size from tip to tip, type: condition, quiet: true, formula: "false", replaceable: true}
  part_fails: {title: The part fails, type: condition, quiet: true, formula: not through_wall and (end == "toughness" or end == "net_section")}
  reaches_final_size: {title: The final size is reached, type: condition, quiet: true, formula: end == "final_size"}
  arrests: {title: The crack stops, type: condition, quiet: true, formula: end == "arrest"}
  N_f:
    title: Life
    question: What ends growth?
    unit: cycles
    cases:
      - when: breaks_through
        label: breakthrough
        then: Life of both cracks
        formula: N_g + N_t
        because: At a depth of {a_f} the crack is replaced by a through crack, and growth goes on.
      - when: part_fails
        label: failure
        then: Life to failure
        formula: N_g
        because: At a crack size of {a_f} the peak load reaches the {failing}.
      - when: reaches_final_size
        label: final size
        then: Life to that size
        formula: N_g
        because: The crack reaches the case's final size, {a_end}, before the part fails.
      - when: arrests
        label: arrest
        then: Unbounded life
        formula: inf
        because: At a size of {a_f} no cycle grows the crack.
      - label: end of range
        then: Lower bound
        formula: N_g
        because: The {exhausted} at a crack size of {a_f}, before the part fails, so the life is a lower bound.
  failing:
    title: What is reached
    type: text
    quiet: true
    cases:
      - {when: end != "toughness", formula: '"strength of the net section"'}
      - {when: on_diagram and not elastic_end, formula: '"failure assessment curve"'}
      - formula: '"toughness"'
  exhausted:
    title: What ends
    type: text
    quiet: true
    cases: [{when: end == "rates", formula: '"table of rates ends"'}, {formula: '"range of the geometry factor ends"'}]
  ended_by: {title: What ends growth, type: text, quiet: true, formula: end_t}
  lower_bound:
    title: Is the life a lower bound?
    type: condition
    quiet: true
    formula: end_t == "geometry_range" or end_t == "rates" or (rates_bounded and not arrests) or (through_fits and bounded_through)
  N_diagram: {title: Life inside the failure assessment diagram, when: on_diagram, unit: cycles, quiet: true, formula: N_inside + N_t}
  N_passes: {title: Life in passes through the sequence, when: given(N_s), formula: N_f / N_s}
  N_i_passes: {title: Inspection interval in passes, when: given(N_s), formula: N_i / N_s}
  n: {title: Factor on the required life, unit: factor, formula: N_f / N_req}
  N_i:
    title: Inspection interval
    least_of_load_cases: true
    source: {work: growth, where: Inspection}
    unit: cycles
    cases:
      - when: given(a_d)
        formula: floor(N_d / max(n_req, 2))
        because: At least two intervals fit in the life of a detectable crack.
      - formula: floor(N_used / max(n_req, 2))
        because: The initial crack is taken as the largest that an inspection can miss. At least two intervals fit in the life.
  critical: {title: The initial crack is critical, type: condition, quiet: true, formula: "max(U_K, U_S) >= 1"}
  a_b:
    title: Smallest size searched
    unit: mm
    quiet: true
    cases: [{when: critical, formula: a_min}, {formula: a}]
  a_s:
    title: Crack size at which the peak load reaches the toughness, or the strength of the net section
    unit: mm
    solve: max(K_pk / K_cg, K_res / K_cg, U_S) >= 1
    for: a
    between: [a_b, "max(a_limit, a)"]
    never: No crack up to {a_limit}, where the geometry factor or a profile ends, reaches either.
    always: The peak load breaks the part even with the smallest crack in the range of the geometry factor.
  a_c:
    title: "Critical crack size, by the toughness or the net section"
    when: part_fails or not elliptical
    unit: mm
    cases:
      - {when: part_fails and not critical and (elliptical or elastic_end or not on_diagram), formula: a_f}
      - when: on_diagram
        formula: a_s
        because: This is by elastic theory. The failure assessment curve is reached no later, and it ends the life.
      - formula: a_s
show: [U_K, U_S]
summary:
  - when: breaks_through
    says: "The factor is on life: {N_f} from $a$ = {a}, against {N_req}. The inspection interval is {N_i}."
  - when: not (lower_bound or arrests or breaks_through)
    says: >-
      The factor is on life: {N_f} from $a$ = {a} to {a_f}, against {N_req}. The inspection interval is {N_i}.
  - when: lower_bound and not breaks_through
    says: >-
      The factor is on life: at least {N_f} from $a$ = {a} to {a_f}, against {N_req}. The inspection interval is {N_i}.
  - when: elastic_end and n >= n_req and N_inside < 0.99 * N_f
    says: The crack stays inside the failure assessment diagram for {N_inside}, which is enough.
  - when: given(N_s) and not arrests
    says: That life is {N_passes} passes through the sequence, of {N_s} each. The inspection interval is {N_i_passes} passes.
  - when: arrests and not lower_bound
    says: "The factor is on life, which is unbounded: no cycle grows the crack beyond $a$ = {a_f}."
assumes:
  - All loads rise and fall together. The environment is not included.
  - when: elliptical
    assumes: The crack stays elliptical. Its depth and its length each grow at the rate of their own end of the front.
  - {when: critical, assumes: The initial crack is critical already.}
examples:
  - {given: {N_used: 9001, n_req: 1.5}, expect: {N_i: 4500}, origin: Definition}
  - {given: {N_i: 4500, N_s: 3}, expect: {N_i_passes: 1500}, origin: Definition}
  - {given: {N_used: 9001, n_req: 3}, expect: {N_i: 3000}, origin: Definition}
  - {given: {a: 2 mm, a_end: 2 mm}, refused: not above the initial size, origin: Definition}
  - {given: {a: 2 mm, a_end: 2.01 mm}, accepted: true, origin: Definition}
  - using: &plain [custom, paris]
    given: {beta: 1, x_low: 0, x_high: 1, W: 100 mm, B: 20 mm, a: 1 mm, S_m: 100 MPa, R_s: 0, S_yt: 125 MPa, EL: 10 %,
      K_Ic: 60 MPa*m^0.5, C_g: 1e-11, m_g: 3, u_v: 1 m, u_K: 1 MPa*m^0.5}
    expect: {N_f: 881834.0, a_c: 20 mm, ended_by: net_section, failing: strength of the net section, lower_bound: false}
    within: 0.000001
    origin: "Closed form: 2 (a_i^−½ − a_f^−½) / (C (S √π)³); the net section yields at 20 mm"
  - using: *plain
    given: {beta: 1, x_low: 0, x_high: 1, W: 1 m, B: 20 mm, a: 1 mm, S_m: 100 MPa, R_s: 0, S_ut: 900 MPa, EL: 1 %,
      K_Ic: 60 MPa*m^0.5, C_g: 1e-11, m_g: 3, u_v: 1 m, u_K: 1 MPa*m^0.5, a_end: 20 mm}
    expect: {N_f: 881834.0, a_f: 20 mm, a_c: 114.5916 mm, ended_by: final_size, lower_bound: false}
    within: 0.000001
    origin: The same closed form
  - using: *plain
    given: {beta: 1, x_low: 0, x_high: 0.02, W: 1 m, B: 20 mm, a: 1 mm, S_m: 100 MPa, R_s: 0, S_ut: 900 MPa, EL: 1 %,
      K_Ic: 60 MPa*m^0.5, C_g: 1e-11, m_g: 3, u_v: 1 m, u_K: 1 MPa*m^0.5}
    expect: {N_f: 881834.0, a_c: none, ended_by: geometry_range, exhausted: range of the geometry factor ends, lower_bound: true}
    within: 0.000001
    origin: The same closed form
  - using: *plain
    given: {beta: 1, x_low: 0, x_high: 1, W: 1 m, B: 20 mm, a: 116 mm, S_m: 100 MPa, R_s: 0, S_ut: 900 MPa, EL: 1 %,
      K_Ic: 60 MPa*m^0.5, C_g: 1e-11, m_g: 3, u_v: 1 m, u_K: 1 MPa*m^0.5}
    expect: {N_f: 0, a_c: 114.5916 mm, ended_by: toughness, failing: toughness}
    origin: "Closed form: the crack is critical from 0.36/π m"
  - {given: {U_K: 1, U_S: 0.5, a: 2 mm, a_min: 1 mm}, expect: {a_b: 1 mm}, origin: Definition}
  - {given: {U_K: 0.99, U_S: 0.5, a: 2 mm, a_min: 1 mm}, expect: {a_b: 2 mm}, origin: Definition}
  - {given: {part_fails: true, critical: false, elliptical: false, elastic_end: false, a_f: 3 mm, a_s: 4 mm}, expect: {a_c: 3 mm}, origin: Definition}
  - given: {part_fails: true, critical: false, elliptical: true, on_diagram: true, a_f: 3 mm, a_s: 4 mm}
    expect: {a_c: 3 mm}
    origin: Definition
  - using: *plain
    given: {beta: 1, x_low: 0, x_high: 1, W: 100 mm, B: 20 mm, a: 1 mm, S_m: 160 MPa, R_s: 0, S_yt: 400 MPa, EL: 10 %, E: 200 GPa,
      K_Ic: 79.71114 MPa*m^0.5, C_g: 1e-11, m_g: 3, u_v: 1 m, u_K: 1 MPa*m^0.5, N_req: 120000, n_req: 2}
    expect: {a_f: 50 mm, N_f: 238087, a_c: 60 mm, ended_by: toughness, failing: failure assessment curve}
    origin: "Closed form: at 50 mm the point is on the curve, at (0.8, 0.795541); the net section yields at 60 mm"
  - {given: {N_f: 2500, N_s: 100}, expect: {N_passes: 25}, origin: Definition}
  - {given: {N_f: 2500}, expect: {N_passes: none}, origin: Definition}
  - {given: {end: arrest, rates_bounded: true}, expect: {N_f: inf, lower_bound: false}, origin: Definition}
  - {given: {end: toughness, rates_bounded: true}, expect: {lower_bound: true}, origin: Definition}
  - {given: {end: rates}, expect: {lower_bound: true, exhausted: table of rates ends}, origin: Definition}
---
rule: final_size_between_tips
of: crack_life
title: If the final size is meant from tip to tip
source: {work: growth, where: Life}
steps:
  to_half:
    title: Growth to half the final size
    when: given(a_end) and typed_whole and a_f > a_end / 2
    quiet: true
    procedure: growth.until
    with: {history: history, size: a_end / 2}
    gives:
      N_h: {from: cycles, title: Cycles until the crack measures the final size from tip to tip, unit: cycles}
assumes:
  - when: given(a_end) and typed_whole
    assumes: The final size, {a_end}, is the size $a$, which is half of the crack from tip to tip.
examples:
  - using: [center_crack, paris]
    given: {W: 100 m, B: 20 mm, L_total: 2 mm, S_m: 100 MPa, R_s: 0, S_ut: 900 MPa, EL: 1 %,
      K_Ic: 60 MPa*m^0.5, C_g: 1e-11, m_g: 3, u_v: 1 m, u_K: 1 MPa*m^0.5, a_end: 8 mm}
    expect: {N_h: 567904}
    within: 0.0005
    origin: "Closed form: 2 (a_i^−½ − a^−½) / (C (S √π)³) cycles reach 4 mm"
  - {given: {a_end: 8 mm, a_f: 4 mm, typed_whole: true}, expect: {N_h: none}, origin: Definition}
  - using: [center_crack, paris]
    given: {W: 100 m, B: 20 mm, L_total: 2 mm, S_m: 100 MPa, R_s: 0, S_ut: 900 MPa, EL: 1 %,
      K_Ic: 60 MPa*m^0.5, C_g: 1e-11, m_g: 3, u_v: 1 m, u_K: 1 MPa*m^0.5, a_end: 230 mm}
    expect: {N_h: none}
    origin: "Closed form: the crack is critical at 114.6 mm, before half the final size"
---
limit: final_size_meaning
of: crack_life
title: The life is sufficient whether the final size is half the crack or all of it
source: {work: growth, where: Life}
when: given(N_h)
require: N_h >= n_req * N_req
advice: >-
  The crack is given from tip to tip, but `final_size` is half of that. Give the crack as `half_length` or `half_depth`,
  and the final size in the same way.
examples:
  - {given: {N_h: 2000, n_req: 2, N_req: 1000}, holds: true, origin: Definition}
  - {given: {N_h: 1999, n_req: 2, N_req: 1000}, holds: false, origin: Definition}
---
limit: whole_life
of: crack_life
title: The life is computed in full, and is not only a lower bound
source: {work: growth, where: Life}
require: not lower_bound
blocking: false
advice: >-
  The life is a lower bound, because the crack leaves the range of its geometry factor or of the growth data. A pass
  is valid. A check that fails may pass with data that cover a wider range.
caution: >-
  The life of {N_f} is a lower bound, because the crack leaves the range of its geometry factor or of the growth data.
  The part may last longer.
examples:
  - {given: {lower_bound: true}, holds: false, origin: Definition}
  - {given: {lower_bound: false}, holds: true, origin: Definition}
---
limit: integration_error
of: crack_life
title: The integral is accurate
source: {work: growth, where: Integration}
require: e_N <= 0.01
advice: >-
  The rate changes too abruptly to be integrated, as it may very near the threshold. Lower the threshold, or
  smooth the geometry factor.
examples:
  - {given: {e_N: 0.01}, holds: true, origin: Definition}
  - {given: {e_N: 0.0101}, holds: false, origin: Definition}
