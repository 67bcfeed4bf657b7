rule: cyclic_plastic_zone
title: Plastic zones at the assessed crack size
source: {work: growth, where: Limits}
uses: [residual_stress]
steps:
  N_v:
    title: Assessed number of cycles
    unit: cycles
    cases:
      - {when: breaks_through, formula: "min(n_req * N_req, 0.95 * N_b)"}
      - formula: min(n_req * N_req, 0.95 * N_f)
    note: The last 5 % of a life is left out, because LEFM is never valid just before the part breaks.
  on_trial: {title: A search has changed that number, type: condition, quiet: true, formula: "false"}
  grown:
    title: The crack after these cycles
    quiet: true
    procedure: growth.after
    vary: {size: a, length: c}
    with: {history: history, cycles: N_v, peak: K_pk, ligament: b_lig, then: history_through,
      detectable: a_d, first_inspection: N_first, interval: N_later, trial: on_trial}
    gives:
      a_v: {from: size, title: Crack size after these cycles, unit: mm}
      K_v: {from: peak, title: Peak stress intensity of that crack, unit: MPa*m^0.5}
      b_v: {from: ligament, title: Ligament of that crack, unit: mm}
  S_v: {title: Nominal stress at the peak, unit: MPa, formula: m_pk * S}
  r_y:
    title: Radius of the plastic zone at the peak, in plane stress
    source:
      work: stephens
      checked_against: [{work: damage_tolerance, where: "lecture 5, Irwin's first approximation"}]
    unit: mm
    formula: 1 / (2 * pi) * (K_v / S_y)^2
  K_loads:
    title: Peak stress intensity of the loads alone
    unit: MPa*m^0.5
    quiet: true
    cases:
      - {when: elliptical and m_lo < 0, formula: "max(m_hi * K_I, -m_lo * K_back)"}
      - {when: elliptical, formula: m_hi * K_I}
      - formula: max(m_hi * K_depth, m_lo * K_depth)
  K_lig:
    title: Stress intensity whose plastic zone the limits count
    unit: MPa*m^0.5
    quiet: true
    cases:
      - {when: residual and on_diagram and chi <= 4, formula: "min(K_pk, max(K_loads, K_pk * (1 - max(R_K, 0)) / 2, K_pk / sqrt(8)))"}
      - formula: K_pk
  without_residual:
    title: The greatest such stress intensity up to these cycles
    quiet: true
    procedure: growth.greatest
    vary: {size: a, length: c}
    with: {history: history, cycles: N_v, of: K_lig}
    gives:
      K_lv:
        from: result
        title: Stress intensity for the plastic zone that the limits count
        unit: MPa*m^0.5
        note: The greatest so far of the loads' own peak, half the tensile range, and the whole peak over √8.
  r_b:
    title: Plastic zone that the limits count
    unit: mm
    cases:
      - when: residual and on_diagram and K_lv < K_v
        formula: 1 / (2 * pi) * (K_lv / S_y)^2
        because: >-
          Residual stress balances itself, and the assessment diagram counts it. So this is the greatest of the zone of the loads,
          the cyclic zone, and an eighth of the whole zone.
      - formula: r_y
  on_the_way:
    title: The greatest range up to these cycles
    quiet: true
    procedure: growth.greatest
    vary: {size: a, length: c}
    with: {history: history, cycles: N_v, of: "K_pk * (1 - max(R_K, 0))"}
    gives:
      DeltaK_most: {from: result, title: Greatest tensile range on the way, unit: MPa*m^0.5, quiet: true}
  DeltaK_v:
    title: Tensile range of the largest cycle
    unit: MPa*m^0.5
    cases:
      - {when: residual, formula: DeltaK_most, because: "The stress ratio changes as the crack grows, so this is the greatest range so far."}
      - {when: given(DeltaK_top), formula: DeltaK_most, because: "In a falling stress the range can peak on the way, so this is the greatest so far."}
      - formula: K_v * (1 - max(R_K, 0))
  r_c:
    title: Radius of the cyclic plastic zone
    source: {work: stephens, checked_against: [{work: closed_form}]}
    unit: mm
    formula: 1 / (2 * pi) * (DeltaK_v / (2 * S_y))^2
  r_i:
    title: Radius of that zone at the initial crack
    source: {work: stephens, checked_against: [{work: closed_form}]}
    unit: mm
    formula: 1 / (2 * pi) * (K_pk * (1 - max(R_K, 0)) / (2 * S_y))^2
examples:
  - given: {residual: true, on_diagram: true, K_lv: 25 MPa*m^0.5, K_v: 50 MPa*m^0.5, S_y: 500 MPa}
    expect: {r_b: 0.397887 mm}
    origin: "Closed form: 2.5 mm/2π"
  - given: {residual: true, on_diagram: true, K_lv: 51 MPa*m^0.5, K_v: 50 MPa*m^0.5, S_y: 500 MPa}
    expect: {r_b: 1.591549 mm}
    origin: "Closed form: 10 mm/2π"
  - given: {residual: true, on_diagram: false, K_lv: 25 MPa*m^0.5, K_v: 50 MPa*m^0.5, S_y: 500 MPa}
    expect: {r_b: 1.591549 mm}
    origin: "Closed form: 10 mm/2π"
  - given: {residual: true, on_diagram: true, chi: 4, K_pk: 40 MPa*m^0.5, K_loads: 20 MPa*m^0.5, R_K: 0.5}
    expect: {K_lig: 20 MPa*m^0.5}
    origin: Definition
  - given: {residual: true, on_diagram: true, chi: 4, K_pk: 40 MPa*m^0.5, K_loads: 0, R_K: 0.2}
    expect: {K_lig: 16 MPa*m^0.5}
    origin: "Closed form: the cyclic zone is that of half the range"
  - given: {residual: true, on_diagram: true, chi: 4, K_pk: 40 MPa*m^0.5, K_loads: 0, R_K: -1}
    expect: {K_lig: 20 MPa*m^0.5}
    origin: "Closed form: half the tensile range"
  - given: {residual: true, on_diagram: true, chi: 4, K_pk: 40 MPa*m^0.5, K_loads: 4 MPa*m^0.5, R_K: 0.9}
    expect: {K_lig: 14.14214 MPa*m^0.5}
    origin: "Closed form: an eighth of the whole zone"
  - given: {residual: true, on_diagram: true, chi: 4, K_pk: 40 MPa*m^0.5, K_loads: 50 MPa*m^0.5, R_K: 0}
    expect: {K_lig: 40 MPa*m^0.5}
    origin: "Definition: the residual stress is compressive"
  - given: {residual: true, on_diagram: true, chi: 4.01, K_pk: 40 MPa*m^0.5}
    expect: {K_lig: 40 MPa*m^0.5}
    origin: "Definition: beyond the range of its plasticity term, the diagram does not count all of the residual stress"
  - {given: {residual: true, on_diagram: false, K_pk: 40 MPa*m^0.5}, expect: {K_lig: 40 MPa*m^0.5}, origin: Definition}
  - {given: {elliptical: true, m_hi: 1, m_lo: -0.01, K_I: 0, K_back: 100 MPa*m^0.5}, expect: {K_loads: 1 MPa*m^0.5}, origin: Definition}
  - {given: {elliptical: true, m_hi: 2, m_lo: 0, K_I: 3 MPa*m^0.5}, expect: {K_loads: 6 MPa*m^0.5}, origin: Definition}
  - {given: {elliptical: false, m_hi: 1, m_lo: -2, K_depth: -3 MPa*m^0.5}, expect: {K_loads: 6 MPa*m^0.5}, origin: Definition}
  - {given: {n_req: 2, N_req: 1000, N_f: 5000}, expect: {N_v: 2000}, origin: Definition}
  - {given: {n_req: 2, N_req: 1000, breaks_through: true, N_b: 1000}, expect: {N_v: 950}, origin: Definition}
  - {given: {n_req: 2, N_req: 1000, N_f: 2000}, expect: {N_v: 1900}, origin: Definition}
  - given: {K_v: 50 MPa*m^0.5, K_pk: 25 MPa*m^0.5, S_y: 500 MPa, R_K: -1, m_pk: 2, S: 100 MPa}
    expect: {r_y: 1.591549 mm, r_c: 0.397887 mm, r_i: 0.0994718 mm, S_v: 200 MPa}
    origin: "Closed form: 10 mm/2π, a quarter of it, and a sixteenth"
  - given: {K_v: 50 MPa*m^0.5, K_pk: 50 MPa*m^0.5, S_y: 500 MPa, R_K: 0.5}
    expect: {r_c: 0.0994718 mm, r_i: 0.0994718 mm}
    origin: "Closed form: 10 mm/32π"
  - using: [custom, paris]
    given: {beta: 1, x_low: 0, x_high: 1, W: 1 m, B: 20 mm, a: 1 mm, S_m: 100 MPa, R_s: 0, S_ut: 900 MPa, EL: 1 %,
      K_Ic: 60 MPa*m^0.5, C_g: 1e-11, m_g: 3, u_v: 1 m, u_K: 1 MPa*m^0.5, N_v: 567904.3}
    expect: {a_v: 4 mm, b_v: 996 mm, K_v: 11.20998 MPa*m^0.5}
    origin: "Closed form: 2 (a_i^−½ − a^−½) / (C (S √π)³) cycles reach 4 mm"
---
limit: nominal_stress
of: crack_growth
title: The nominal stress at the peak is well below yield
source: {work: stephens, checked_against: [{work: solutions, where: problem 6.4}]}
require: S_v <= 0.8 * S_y
advice: Rates that are measured against the stress intensity do not hold so near to yield. Lower the stress.
examples:
  - {given: {S_v: 652 MPa, S_y: 815 MPa}, holds: true, origin: "The solutions, problem 6.5"}
  - {given: {S_v: 653 MPa, S_y: 815 MPa}, holds: false, origin: "The solutions, problem 6.5"}
---
limit: plastic_zone_ligament
of: crack_growth
title: The plastic zone is small against the ligament
source: {work: astm_e647, checked_against: [{work: fcg_analysis, where: LigamentValidCheck}]}
when: not through_at_once
require: r_b <= b_v / 8
advice: The ligament is no longer mainly elastic, so the crack may grow faster. Set a smaller final_size, or lower the stress.
examples:
  - {given: {K_v: 50 MPa*m^0.5, S_y: 500 MPa, b_v: 12.74 mm}, holds: true, origin: "Closed form: 40 mm/π = 12.732 mm"}
  - {given: {K_v: 50 MPa*m^0.5, S_y: 500 MPa, b_v: 12.72 mm}, holds: false, origin: "Closed form: 40 mm/π = 12.732 mm"}
  - {given: {r_y: 1 mm, b_v: 8 mm}, holds: true, origin: Definition}
  - {given: {through_at_once: true}, holds: not in force, origin: Definition}
---
limit: cyclic_zone_crack
of: crack_growth
title: The cyclic plastic zone is small against the crack
source: {work: growth, where: Limits}
require: r_i <= a / 8 and r_c <= a_v / 8
advice: A crack within its own cyclic plastic zone grows faster than the law says. Use a strain_life check, or lower the stress.
examples:
  - {given: {r_i: 1 mm, a: 8 mm, r_c: 2 mm, a_v: 16 mm}, holds: true, origin: Definition}
  - {given: {r_i: 1.01 mm, a: 8 mm, r_c: 2 mm, a_v: 16 mm}, holds: false, origin: Definition}
  - {given: {r_i: 1 mm, a: 8 mm, r_c: 2.01 mm, a_v: 16 mm}, holds: false, origin: Definition}
---
limit: plastic_zone_crack
of: crack_growth
title: The plastic zone is small against the crack, or the plasticity-corrected stress intensity is within the toughness
source:
  work: growth
  where: Limits
  checked_against: [{work: damage_tolerance, where: "lecture 5, Irwin's second approximation"}]
require: r_y <= a_v / 8 or K_v * sqrt(1 + r_b / a_v) <= K_cg
advice: With its plastic zone the crack may be critical sooner. Set a smaller final_size, or lower the stress.
examples:
  - {given: {r_y: 1 mm, a_v: 8 mm, K_v: 50 MPa*m^0.5, K_c: 50 MPa*m^0.5}, holds: true, origin: Definition}
  - {given: {r_y: 1.01 mm, a_v: 8 mm, K_v: 50 MPa*m^0.5, K_c: 50 MPa*m^0.5}, holds: false, origin: Definition}
  - {given: {r_y: 4.4 mm, a_v: 10 mm, K_v: 50 MPa*m^0.5, K_c: 60 MPa*m^0.5}, holds: true, origin: "Closed form: √1.44 = 1.2"}
  - {given: {r_y: 4.41 mm, a_v: 10 mm, K_v: 50 MPa*m^0.5, K_c: 60 MPa*m^0.5}, holds: false, origin: "Closed form: √1.44 = 1.2"}
  - given: {r_y: 9 mm, r_b: 4.4 mm, a_v: 10 mm, K_v: 50 MPa*m^0.5, K_c: 60 MPa*m^0.5}
    holds: true
    origin: "Definition: the diagram counts the plasticity of the residual stress"
---
limit: growth_data_range
of: crack_growth
title: The range of stress intensity is within that of the growth data
source: {work: growth, where: Constants from a test}
when: given(DeltaK_top)
require: DeltaK_v <= DeltaK_top
advice: Beyond its data a crack may grow faster than the law says. Test at a larger range, or set a smaller final_size.
examples:
  - {given: {DeltaK_v: 20 MPa*m^0.5, DeltaK_top: 20 MPa*m^0.5}, holds: true, origin: Definition}
  - {given: {DeltaK_v: 20.1 MPa*m^0.5, DeltaK_top: 20 MPa*m^0.5}, holds: false, origin: Definition}
  - {given: {}, holds: not in force, origin: Definition}
---
limit: toughness_below_transition
of: crack_growth
title: The part is not below its transition temperature
source:
  work: shigley
  where: chapter 5
  checked_against: [{work: lecture, where: "Failure of Brittle Materials: Review"}]
when: given(T_t) and given(T_s)
require: T_s >= T_t
blocking: false
advice: Toughness falls steeply below the transition temperature. Give one that was measured at {T_s}.
caution: The part is below its transition temperature. The life holds only if the toughness was measured at {T_s}.
examples:
  - {given: {T_t: -20 degC, T_s: -20 degC}, holds: true, origin: Definition}
  - {given: {T_t: -20 degC, T_s: -21 degC}, holds: false, origin: Definition}
  - {given: {T_t: -20 degC}, holds: not in force, origin: Definition}
  - {given: {T_s: -20 degC}, holds: not in force, origin: Definition}
