# A section gives its area A, its moduli, and the bending and shear stresses of the alternating and the mean loads.
rule: cyclic_loads
title: Loads on the section
source: {work: shigley, where: chapter 6}
uses: [load_sequence]
refused:
  loads: "the loads stand under `alternating` and `mean` here. Write those."
  spectrum: >-
    a spectrum holds its own stresses. For levels that multiply the loads on a section, write
    `duty: {blocks: [{level: 1, cycles: 5000}, ...]}`, with `cycles` or a `share` for each.
  alternating.xx: &stress beside a `section`, these are loads. Give the loads, or remove the section.
  mean.xx: *stress
  alternating.pressure: &pressure a pressure is not taken here. Give the stresses at the worst point, without `section`.
  mean.pressure: *pressure
inputs:
  alternating.axial_force: {symbol: P_a, title: Amplitude (half the range) of the axial force, unit: N, default: 0 N}
  alternating.bending_moment: {symbol: M_a, title: Amplitude of the bending moment, unit: N*m, default: 0 N*m}
  alternating.lateral_bending_moment: {symbol: M_la, title: Amplitude of the lateral bending moment, unit: N*m, default: 0 N*m}
  alternating.shear_force: {symbol: V_a, title: Amplitude of the shear force, unit: N, default: 0 N}
  alternating.lateral_shear_force: {symbol: V_la, title: Amplitude of the lateral shear force, unit: N, default: 0 N}
  alternating.torque: {symbol: T_a_given, title: Amplitude of the torque, unit: N*m, default: 0 N*m}
  alternating.power: {symbol: H_a, title: Amplitude of the power, unit: kW}
  alternating.speed: {symbol: n_Ha, title: Speed for that power, unit: rpm, above: 0}
  mean.axial_force: {symbol: P_m, title: "Mean axial force, positive in tension", unit: N, default: 0 N}
  mean.bending_moment: {symbol: M_m, title: Mean bending moment, unit: N*m, default: 0 N*m}
  mean.lateral_bending_moment: {symbol: M_lm, title: Mean lateral bending moment, unit: N*m, default: 0 N*m}
  mean.shear_force: {symbol: V_m, title: Mean shear force, unit: N, default: 0 N}
  mean.lateral_shear_force: {symbol: V_lm, title: Mean lateral shear force, unit: N, default: 0 N}
  mean.torque: {symbol: T_m_given, title: Mean torque, unit: N*m, default: 0 N*m}
  mean.power: {symbol: H_m, title: Mean power, unit: kW}
  mean.speed: {symbol: n_Hm, title: Speed for that power, unit: rpm, above: 0}
guards:
  - when: not (given(P_a) or given(M_a) or given(M_la) or given(V_a) or given(V_la) or given(T_a_given) or given(H_a))
    at: alternating
    refuse: >-
      this is missing. Give the amplitude of a load. On a rotating shaft, a steady bending_moment belongs here, because
      it reverses in each revolution.
  - when: (given(H_a) and given(T_a_given)) or (given(H_m) and given(T_m_given))
    refuse: a power gives the torque, so both cannot stand together. Keep one of them.
  - when: (given(H_a) or given(H_m)) and not given(n_shaft)
    refuse: a power gives no torque by itself. Add `speed` beside it.
  - when: (given(n_Ha) and given(n_Hm) and n_Ha != n_Hm) or (given(n_rot) and n_shaft != n_rot)
    refuse: the speeds in this check differ, but a shaft has one. Give it once.
  - when: given(rotating) and rotating and (M_m != 0 or M_lm != 0 or V_m != 0 or V_lm != 0)
    at: mean
    refuse: >-
      on a rotating shaft, a steady bending moment or shear force reverses in each revolution. Move it to `alternating`.
      For a load that turns with the shaft, as an unbalance does, give the stresses without `section`.
steps:
  n_shaft:
    title: Speed
    when: given(n_Hm) or given(n_Ha) or given(n_rot)
    unit: rpm
    quiet: true
    cases: [{when: given(n_Hm), formula: n_Hm}, {when: given(n_Ha), formula: n_Ha}, {formula: n_rot}]
  driven: {title: The section transmits a power, type: condition, quiet: true, formula: given(H_a) or given(H_m)}
  turns:
    title: The shaft rotates
    type: condition
    quiet: true
    formula: (given(rotating) and rotating) or (not given(rotating) and driven)
  T_a:
    title: Amplitude of the torque
    unit: N*m
    cases: [{when: given(H_a), formula: H_a * 1 rev / (2 * pi * n_shaft)}, {formula: T_a_given}]
  T_m:
    title: Mean torque
    unit: N*m
    cases: [{when: given(H_m), formula: H_m * 1 rev / (2 * pi * n_shaft)}, {formula: T_m_given}]
  mean_swings: {title: The levels of a duty cycle make the mean loads alternate too, type: condition, quiet: true, formula: given(N_duty)}
  axial_only:
    title: Only the axial force alternates
    type: condition
    quiet: true
    formula: >-
      P_a != 0 and M_a == 0 and M_la == 0 and T_a == 0 and V_a == 0 and V_la == 0
      and (not mean_swings or (M_m == 0 and M_lm == 0 and T_m == 0 and V_m == 0 and V_lm == 0))
assumes:
  - The section is part of a straight bar. The greatest stresses of all loads are added, as if they met at one point and instant.
examples:
  - {given: {H_m: 30 kW, n_Hm: 600 rpm, H_a: 3 kW}, expect: {T_m: 477.465 N*m, T_a: 47.7465 N*m}, accepted: true, origin: "Closed form: 30 kW over 20π rad/s"}
  - {given: {H_a: 3 kW, n_Ha: 600 rpm, T_m_given: 5 N*m}, expect: {T_a: 47.7465 N*m, T_m: 5 N*m}, origin: "Closed form: 3 kW over 20π rad/s"}
  - {given: {P_a: 1 N, n_rot: 600 rpm, rotating: true}, expect: {n_shaft: 600 rpm, axial_only: true}, accepted: true, origin: Definition}
  - {given: {P_a: 1 N, P_m: 1 N, N_duty: 2}, expect: {axial_only: true}, origin: Definition}
  - {given: {P_a: 1 N, T_m_given: 1 N*m, N_duty: 2}, expect: {axial_only: false}, origin: Definition}
  - {given: {M_m: 1 N*m}, refused: Give the amplitude, origin: Definition}
  - {given: {H_m: 1 kW, T_m_given: 1 N*m}, refused: Keep one, origin: Definition}
  - {given: {H_m: 1 kW}, refused: Add `speed`, origin: Definition}
  - {given: {n_Ha: 1 rpm, n_Hm: 2 rpm}, refused: a shaft has one, origin: Definition}
  - {given: {n_rot: 1 rpm, n_Hm: 2 rpm}, refused: a shaft has one, origin: Definition}
  - {given: {rotating: true, M_m: 1 N*m}, refused: Move it, origin: Definition}
---
# The one place where the stress concentration factors K_ta, K_tb and K_ts and the notch radius r_n enter the check.
rule: given_notch_factors
title: Stress concentration
source: {work: shigley, where: chapter 6}
inputs:
  stress_concentration.axial: {symbol: K_ta, title: Stress concentration factor in tension, at_least: 1}
  stress_concentration.bending: {symbol: K_tb, title: Stress concentration factor in bending, at_least: 1}
  stress_concentration.torsion: {symbol: K_ts, title: Stress concentration factor in torsion, at_least: 1}
  stress_concentration.radius: {symbol: r_n, title: Radius at the root of the notch, unit: mm, above: 0}
guards:
  - when: given(r_n) and not (given(K_ta) or given(K_tb) or given(K_ts))
    at: stress_concentration.radius
    refuse: this would have no effect without a factor. Add axial, bending or torsion.
values: {K_t_axial: K_ta, K_t_bending: K_tb, K_t_torsion: K_ts}
examples:
  - {given: {r_n: 1 mm}, refused: without a factor, origin: Definition}
  - {given: {r_n: 1 mm, K_tb: 2}, accepted: true, origin: Definition}
---
rule: cyclic_notch_loads
title: Stress concentration
source: {work: manual, where: Notches}
guards:
  - when: dimensioned and given(r_notch) and r_n != r_notch
    at: stress_concentration.radius
    refuse: "`notch` gives the radius too. Remove this one."
steps:
  pulled: {title: An axial force is given, type: condition, quiet: true, formula: given(P_a) or given(P_m)}
  bending_acts:
    {title: A bending moment is given, type: condition, quiet: true, formula: given(M_a) or given(M_la) or given(M_m) or given(M_lm)}
  torque_acts:
    title: A torque is given, or a shear force, which takes the same factor
    type: condition
    quiet: true
    formula: given(T_a_given) or given(H_a) or given(T_m_given) or given(H_m) or shear_acts
  shear_acts:
    {title: A shear force is given, type: condition, quiet: true, formula: given(V_a) or given(V_la) or given(V_m) or given(V_lm)}
  r_n:
    {title: Radius at the root of the notch, unit: mm, quiet: true, unless_given: true, when: given(K_na) or given(K_nb) or given(K_ns), formula: r_notch}
examples:
  - given: {P_m: 1 N, V_lm: 1 N}
    expect: {pulled: true, bending_acts: false, torque_acts: true, shear_acts: true}
    origin: Definition
  - given: {M_la: 1 N*m, H_m: 1 kW}
    expect: {pulled: false, bending_acts: true, torque_acts: true, shear_acts: false}
    origin: Definition
  - {using: [cyclic_rectangle], given: {b: 50 mm, h: 2 mm, P_a: 1 N, notch_type: hole, d_h: 6 mm}, expect: {r_n: 3 mm, A: 88 mm^2}, origin: Closed form}
  - {using: [cyclic_round], given: {d: 40 mm, M_a: 1 N*m, notch_type: groove, D_n: 50 mm, r: 2 mm}, expect: {r_n: 2 mm}, origin: Definition}
  - {using: [cyclic_round], given: {notch_type: groove, r: 2 mm, r_n: 1 mm}, refused: radius too, origin: Definition}
---
rule: fatigue_notch_factors
title: Notch
source: {work: shigley, where: chapter 6, checked_against: [{work: shigley_answers}]}
uses: [given_notch_factors]
inputs:
  notch_sensitivity: {symbol: q_given, title: "Notch sensitivity, from tests", above: 0, at_most: 1}
guards:
  - when: given(q_given) and (welded or not notched)
    at: notch_sensitivity
    refuse: this has an effect only on a stress concentration in metal that is not welded. Remove it.
steps:
  notched: {title: A stress concentration is given, type: condition, quiet: true, formula: given(K_ta) or given(K_tb) or given(K_ts)}
  all_loads_notched:
    title: The notch has a factor for each load that acts
    type: condition
    quiet: true
    formula: >-
      (given(K_ta) or (P_a == 0 and P_m == 0)) and (given(K_ts) or (T_a == 0 and T_m == 0 and V_a == 0 and V_la == 0))
      and (given(K_tb) or (M_a == 0 and M_la == 0 and M_m == 0 and M_lm == 0))
      and (given(K_ts) or not mean_swings or (V_m == 0 and V_lm == 0))
  s_u: {title: Tensile strength in kpsi, formula: S_ut / 1 kpsi}
  a_b:
    title: Neuber's length in bending and tension
    unit: mm
    formula: (0.246 - 3.08e-3 * s_u + 1.51e-5 * s_u^2 - 2.67e-8 * s_u^3)^2 * 1 in
  a_s:
    title: Neuber's length in torsion
    unit: mm
    formula: (0.190 - 2.51e-3 * s_u + 1.35e-5 * s_u^2 - 2.67e-8 * s_u^3)^2 * 1 in
  q:
    title: Notch sensitivity
    cases:
      - {when: given(q_given), formula: q_given}
      - {when: estimated and given(r_n) and S_ut >= 340 MPa and S_ut <= 1700 MPa, formula: 1 / (1 + sqrt(a_b / r_n))}
      - formula: 1
        because: "The notch counts in full. A lower sensitivity needs the estimate for steel of 340 to 1700 MPa, and the notch's radius."
  q_s:
    title: Notch sensitivity in torsion
    cases:
      - {when: given(q_given), formula: q_given}
      - {when: estimated and given(r_n) and S_ut >= 340 MPa and S_ut <= 1500 MPa, formula: 1 / (1 + sqrt(a_s / r_n))}
      - formula: 1
        because: "The notch counts in full. A lower sensitivity needs the estimate for steel of 340 to 1500 MPa, and the notch's radius."
  K_o: {title: Stress concentration factor of a load that has none, quiet: true, formula: 1}
  K_fa:
    title: Fatigue notch factor in tension
    cases: [{when: given(K_ta), formula: 1 + q * (K_ta - 1)}, {when: K_o > 1, formula: 1 + q * (K_o - 1)}, {formula: 1}]
  K_fb:
    title: Fatigue notch factor in bending
    cases: [{when: given(K_tb), formula: 1 + q * (K_tb - 1)}, {when: K_o > 1, formula: 1 + q * (K_o - 1)}, {formula: 1}]
  K_fs:
    title: Fatigue notch factor in torsion
    cases: [{when: given(K_ts), formula: 1 + q_s * (K_ts - 1)}, {when: K_o > 1, formula: 1 + q_s * (K_o - 1)}, {formula: 1}]
values: {K_f_axial: K_fa, K_f_bending: K_fb, K_f_torsion: K_fs}
assumes:
  - {when: notched, assumes: "The fatigue notch factors multiply the mean stress too, with no relief by local yielding."}
  - {when: not (notched or welded), assumes: "The section has no notch, such as a shoulder, keyway, thread or press fit."}
examples:
  - given: {estimate: steel, S_ut: 100.1451 kpsi, r_n: 3 mm, K_tb: 1.65}
    expect: {a_b: 0.00386573 in, a_s: 0.00222888 in, q: 0.8468, q_s: 0.8792, K_fb: 1.5504, K_fa: 1, K_fs: 1}
    origin: A worksheet for Shigley's 10th edition, example 6-6, where √a is 0.062175 and 0.047211 √in
  - {given: {q_given: 0.5, K_ta: 3, K_ts: 2}, expect: {K_fa: 2, K_fb: 1, K_fs: 1.5}, accepted: true, origin: Definition}
  - {given: {estimate: steel, S_ut: 340 MPa, r_n: 1 mm, a_b: 1 mm, a_s: 1 mm}, expect: {q: 0.5, q_s: 0.5}, origin: Definition}
  - {given: {estimate: steel, S_ut: 339 MPa, r_n: 1 mm}, expect: {q: 1, q_s: 1}, origin: Definition}
  - {given: {estimate: steel, S_ut: 1501 MPa, r_n: 1 mm, a_b: 1 mm}, expect: {q: 0.5, q_s: 1}, origin: Definition}
  - {given: {estimate: steel, S_ut: 1701 MPa, r_n: 1 mm}, expect: {q: 1}, origin: Definition}
  - {given: {S_ut: 600 MPa, r_n: 1 mm}, expect: {q: 1, q_s: 1}, origin: Definition}
  - {given: {q_given: 0.5, K_o: 1.02}, expect: {K_fa: 1.01, K_fb: 1.01, K_fs: 1.01}, origin: Definition}
  - {given: {K_tb: 2, M_a: 1 N*m, N_duty: 2}, expect: {all_loads_notched: true}, origin: Definition}
  - {given: {K_tb: 2, M_a: 1 N*m, V_m: 1 N, N_duty: 2}, expect: {all_loads_notched: false}, origin: Definition}
  - {given: {q_given: 0.5}, refused: only on a stress concentration, origin: Definition}
---
rule: combined_cyclic_loads
title: Equivalent stresses
source: {work: shigley, where: chapter 6, checked_against: [{work: closed_form}]}
uses: [fatigue_notch_factors]
steps:
  S_pa: {title: Amplitude of the nominal axial stress, unit: MPa, formula: m_a * abs(P_a) / A}
  S_pm: {title: Mean nominal axial stress, unit: MPa, formula: (m_0 * P_m + m_m * P_a) / A}
  k_p:
    title: Load factor on the axial stress, among other loads
    cases:
      - when: modified and (P_a != 0 or (mean_swings and P_m != 0)) and not axial_only
        formula: k_ax / max(k_b, 1)
        because: A small size raises the strength in bending, but not that under an axial load.
      - formula: 1
  sigma_a:
    title: Equivalent stress amplitude
    unit: MPa
    formula: sqrt((K_fb * S_ba + K_fa * S_pa / k_p)^2 + 3 * (K_fs * tau_a)^2)
  sigma_m:
    title: Equivalent mean stress
    unit: MPa
    cases:
      - {when: tau_m == 0, formula: K_fb * S_bm + K_fa * S_pm}
      - formula: sqrt((K_fb * S_bm + K_fa * abs(S_pm))^2 + 3 * (K_fs * tau_m)^2)
  K_1a: {title: Factor in tension on the first cycle, cases: [{when: given(K_ta), formula: K_ta}, {formula: K_o}]}
  K_1b: {title: Factor in bending on the first cycle, cases: [{when: given(K_tb), formula: K_tb}, {formula: K_o}]}
  K_1s: {title: Factor in torsion on the first cycle, cases: [{when: given(K_ts), formula: K_ts}, {formula: K_o}]}
  sigma_pk:
    title: Peak von Mises stress
    unit: MPa
    cases:
      - when: notched and says_brittle
        formula: sqrt((K_1b * (S_bm + S_ba) + K_1a * (abs(S_pm) + S_pa))^2 + 3 * (K_1s * (tau_m + tau_a))^2)
        because: A brittle material breaks at the full peak stress, as in a static check.
      - formula: sqrt((K_fb * (S_bm + S_ba) + K_fa * (abs(S_pm) + S_pa))^2 + 3 * (K_fs * (tau_m + tau_a))^2)
  shear_share:
    title: Alternating shear stress over the equivalent amplitude
    when: tau_a > 0
    formula: K_fs * tau_a / sigma_a
  sigma_0n:
    title: Size of the mean normal stress
    source: &duty {work: stress_life_manual, where: Duty cycles}
    unit: MPa
    formula: K_fb * S_bm + K_fa * abs(S_pm) / k_p
  sigma_0: {title: Size of the mean stress, source: *duty, unit: MPa, formula: sqrt(sigma_0n^2 + 3 * (k_w * K_fs * tau_m)^2)}
  sigma_0q:
    title: Part of the mean stress at right angles to the amplitude
    source: *duty
    unit: MPa
    cases:
      - {when: sigma_a == 0, formula: 0 MPa}
      - formula: sqrt(3) * K_fs * abs(k_w * tau_m * (K_fb * S_ba + K_fa * S_pa / k_p) - tau_a * sigma_0n) / sigma_a
  K_most:
    title: Greatest stress concentration factor that is given
    source: {work: stress_life_manual, where: Limits}
    formula: max(K_1a, K_1b, K_1s)
  with_all_notched:
    title: The check with that factor on the loads that have none
    source: {work: stress_life_manual, where: Limits}
    quiet: true
    procedure: limits.value_elsewhere
    with: {value: K_most, of: n}
    vary: {symbol: K_o}
    gives:
      n_K: {from: result, title: Factor on stress where the loads without a factor of their own take that one, unit: factor}
examples:
  - using: [cyclic_round]
    given: {A: 100 mm^2, P_a: -1.7 kN, P_m: -1 kN, M_a: 1 N*m, S_ba: 50 MPa, S_bm: 20 MPa, tau_a: 0.5 MPa, tau_m: 30 MPa, K_fa: 2, K_fb: 1.5, K_fs: 1.2, k_b: 0.9, estimate: steel}
    expect: {sigma_a: 115.0047 MPa, sigma_m: 79.9250 MPa, sigma_pk: 171.172 MPa, shear_share: 0.00521718}
    origin: "Closed form: √(115² + 3·0.6²), √(50² + 3·36²) and √(159² + 3·36.6²)"
  - using: [cyclic_round]
    given: {A: 100 mm^2, P_a: 0.001 kN, S_ba: 0 MPa, tau_a: 10 MPa, T_a: 1 N*m, k_b: 1.0625, estimate: steel}
    expect: {sigma_a: 17.3205 MPa, k_p: 0.8}
    origin: "Closed form: 10√3"
  - using: [cyclic_round]
    given: {S_pa: 1 MPa, S_pm: -2 MPa, S_ba: 3 MPa, S_bm: 4 MPa, tau_a: 1 MPa, tau_m: 1 MPa, EL: 1 %, q_given: 0.2, K_ta: 2, K_tb: 3}
    expect: {sigma_pk: 27.2213 MPa}
    origin: "Closed form: √(27² + 3·2²)"
  - using: [cyclic_round]
    given: {S_pa: 1 MPa, S_pm: -2 MPa, S_ba: 3 MPa, S_bm: 4 MPa, tau_a: 1 MPa, tau_m: 1 MPa, EL: 1 %, q_given: 0.2, K_ts: 2}
    expect: {sigma_pk: 12.1655 MPa}
    origin: "Closed form: √(10² + 3·4²)"
  - using: [cyclic_round]
    given: {d: 11.28379 mm, P_a: 1 kN, K_tb: 2.5, S_N: 100 MPa, S_ut: 600 MPa, S_yt: 500 MPa}
    expect: {n: 10, n_K: 4}
    origin: "Closed form: 10 MPa on an area of 100 mm², and 2.5 times that"
  - using: [cyclic_round]
    given: {d: 11.28379 mm, P_a: 1 kN, P_m: -3 kN, estimate: steel}
    expect: {sigma_a: 10 MPa, sigma_m: -30 MPa, sigma_pk: 40 MPa, shear_share: none}
    origin: "Closed form: an area of 100 mm²"
  - using: [cyclic_round]
    given: {S_pa: 0.1 MPa, S_pm: -20 MPa, S_ba: 0 MPa, S_bm: 10 MPa, tau_a: 0.1 MPa, tau_m: 10 MPa}
    expect: {sigma_0: 34.6410 MPa, sigma_0q: 17.3205 MPa}
    origin: "Closed form: (3, √3) stands at 30° to (1, √3)"
  - {using: [cyclic_round], given: {estimate: steel, k_b: 0.9, P_m: 1 N, N_duty: 2}, expect: {k_p: 0.85}, origin: Definition}
  - {using: [cyclic_round], given: {sigma_a: 0 MPa}, expect: {sigma_0q: 0 MPa}, origin: Definition}
---
rule: circular_cyclic_stresses
title: Nominal stresses
source: {work: shigley, checked_against: [{work: closed_form}]}
steps:
  S_ba: {title: Amplitude of the nominal bending stress, unit: MPa, formula: m_a * sqrt(M_a^2 + M_la^2) / Z}
  S_bm: {title: Mean nominal bending stress, unit: MPa, formula: sqrt((m_0 * M_m + m_m * M_a)^2 + (m_0 * M_lm + m_m * M_la)^2) / Z}
  tau_a:
    title: Amplitude of the nominal shear stress
    unit: MPa
    formula: m_a * (abs(T_a) / (2 * Z) + sqrt(V_a^2 + V_la^2) / A_V)
  tau_m:
    title: Mean nominal shear stress
    unit: MPa
    formula: abs(m_0 * T_m + m_m * T_a) / (2 * Z) + sqrt((m_0 * V_m + m_m * V_a)^2 + (m_0 * V_lm + m_m * V_la)^2) / A_V
  d_e:
    title: Diameter for the size factor
    unit: mm
    cases:
      - when: >-
          given(rotating) and not rotating and T_a == 0 and (M_a == 0 or M_la == 0)
          and (not mean_swings or (T_m == 0 and ((M_a == 0 and M_m == 0) or (M_la == 0 and M_lm == 0))))
        formula: 0.370 * d_out
        because: The bar is bent in one plane and does not rotate, so little of its surface is highly stressed.
      - formula: d_out
  shaft_with_mean:
    title: A shaft may rotate under its bending moment, and has a mean torque or axial force
    type: condition
    quiet: true
    formula: >-
      (M_a != 0 or M_la != 0) and ((turns and P_m != 0) or (T_m != 0 and (turns or (not given(rotating) and reverses))))
assumes:
  - when: not given(rotating) and (M_m != 0 or M_lm != 0)
    assumes: The bar does not rotate under its mean bending moment, which would then alternate.
examples:
  - using: [cyclic_round]
    given: {Z: 1000 mm^3, A_V: 100 mm^2, M_a: 30 N*m, M_la: -40 N*m, M_m: 5 N*m, M_lm: 12 N*m, T_a_given: -20 N*m, T_m_given: -6 N*m,
      V_a: 300 N, V_la: 400 N, V_m: 800 N, V_lm: 600 N}
    expect: {S_ba: 50 MPa, S_bm: 13 MPa, tau_a: 15 MPa, tau_m: 13 MPa}
    origin: "Closed form: triangles of 3, 4, 5 and 5, 12, 13"
  - using: [cyclic_round]
    given: {Z: 1000 mm^3, A_V: 100 mm^2, M_a: 30 N*m, M_m: -100 N*m, T_a_given: 20 N*m, sequence_values: [1, 3]}
    expect: {S_ba: 30 MPa, S_bm: 40 MPa, tau_a: 10 MPa, tau_m: 20 MPa}
    origin: "Closed form: the moment runs from −70 to −10 N·m, and the torque from 20 to 60 N·m"
  - {using: [cyclic_round], given: {d: 100 mm, rotating: false, M_a: 1 N*m}, expect: {d_e: 37 mm}, origin: Definition}
  - {using: [cyclic_round], given: {d: 100 mm, rotating: false, M_la: 1 N*m}, expect: {d_e: 37 mm}, origin: Definition}
  - {using: [cyclic_round], given: {d: 100 mm, rotating: false, T_a_given: 1 N*m}, expect: {d_e: 100 mm}, origin: Definition}
  - {using: [cyclic_round], given: {d: 100 mm, rotating: false, M_a: 1 N*m, M_m: 1 N*m, N_duty: 2}, expect: {d_e: 37 mm}, origin: Definition}
  - {using: [cyclic_round], given: {d: 100 mm, rotating: false, M_la: 1 N*m, N_duty: 2}, expect: {d_e: 37 mm}, origin: Definition}
  - {using: [cyclic_round], given: {d: 100 mm, rotating: false, M_a: 1 N*m, T_m_given: 1 N*m, N_duty: 2}, expect: {d_e: 100 mm}, origin: Definition}
  - {using: [cyclic_round], given: {M_a: 1 N*m, T_m_given: 1 N*m}, expect: {shaft_with_mean: true}, origin: Definition}
  - {using: [cyclic_round], given: {M_la: 1 N*m, P_m: 1 N, rotating: true}, expect: {shaft_with_mean: true}, origin: Definition}
  - {using: [cyclic_round], given: {M_a: 1 N*m, rotating: true}, expect: {shaft_with_mean: false}, origin: Definition}
  - {using: [cyclic_round], given: {T_m_given: 1 N*m, rotating: true}, expect: {shaft_with_mean: false}, origin: Definition}
  - {using: [cyclic_round], given: {M_a: 1 N*m, T_m_given: 1 N*m, rotating: false}, expect: {shaft_with_mean: false}, origin: Definition}
---
rule: cyclic_round
name: round
family: stress_life_loading
title: Round section
heading: Nominal stresses
source: {work: shigley, checked_against: [{work: closed_form}]}
uses: [cyclic_loads, duty_cycle, circular_cyclic_stresses, combined_cyclic_loads, cyclic_notch_loads, shaft_notch]
sketch: round
section_area: A
inputs:
  section.diameter: {symbol: d, title: Diameter, unit: mm, above: 0, required: true}
steps:
  A: {title: Area, unit: mm^2, formula: pi * d^2 / 4}
  Z: {title: Section modulus, unit: mm^3, formula: pi * d^3 / 32}
  A_V: {title: Shear force over its greatest stress, unit: mm^2, formula: 3 * A / 4}
  d_out: {title: Outer diameter, unit: mm, quiet: true, formula: d}
  t_s: {title: Thickness of the section, unit: mm, formula: d}
examples:
  - {given: {d: 20 mm}, expect: {A: 314.159 mm^2, Z: 785.398 mm^3, A_V: 235.619 mm^2}, origin: "Closed form: 100π, 250π and 75π"}
---
rule: cyclic_tube
name: tube
family: stress_life_loading
title: Tube section
heading: Nominal stresses
source: {work: shigley, checked_against: [{work: closed_form}]}
uses: [cyclic_loads, duty_cycle, circular_cyclic_stresses, combined_cyclic_loads]
sketch: tube
section_area: A
refused:
  notch: the tables are for solid shafts, and a tube's factors differ. Give its own `stress_concentration`.
inputs:
  section.outer_diameter: {symbol: d_o, title: Outer diameter, unit: mm, above: 0, required: true}
  section.inner_diameter: {symbol: d_i, title: Inner diameter, unit: mm, above: 0, required: true}
guards:
  - when: d_i >= d_o
    at: section.inner_diameter
    refuse: "{d_i} leaves no wall inside an outer_diameter of {d_o}. Make it smaller."
steps:
  A: {title: Area, unit: mm^2, formula: pi * (d_o^2 - d_i^2) / 4}
  Z: {title: Section modulus, unit: mm^3, formula: pi * (d_o^4 - d_i^4) / (32 * d_o)}
  A_V: {title: Shear force over its greatest stress, unit: mm^2, formula: 3 * A / 4 * (d_o^2 + d_i^2) / (d_o^2 + d_o * d_i + d_i^2)}
  d_out: {title: Outer diameter, unit: mm, quiet: true, formula: d_o}
  t_s: {title: Thickness of the wall, unit: mm, formula: (d_o - d_i) / 2}
examples:
  - given: {d_o: 40 mm, d_i: 20 mm}
    expect: {A: 942.478 mm^2, Z: 5890.49 mm^3, A_V: 504.899 mm^2, t_s: 10 mm, d_e: 40 mm}
    accepted: true
    origin: "Closed form: 300π, 1875π, and a peak shear stress of (4/3)(7/5) V/A"
  - {given: {d_o: 40 mm, d_i: 40 mm}, refused: no wall, origin: Definition}
---
rule: cyclic_rectangle
name: rectangle
family: stress_life_loading
title: Rectangular section
heading: Nominal stresses
source: {work: shigley, checked_against: [{work: closed_form}]}
uses: [cyclic_loads, duty_cycle, combined_cyclic_loads, cyclic_notch_loads, plate_notch]
sketch: rectangle
section_area: A
inputs:
  section.width: {symbol: b, title: Width, unit: mm, above: 0, required: true}
  section.height: {symbol: h, title: "Height, across which it is bent", unit: mm, above: 0, required: true}
guards:
  - when: given(rotating) and rotating
    at: rotating
    refuse: the stress in a rotating rectangle changes with its angle. Give the stresses at its corner, without `section`.
steps:
  A:
    title: Area
    unit: mm^2
    cases:
      - {when: drilled, formula: (b - d_h) * h, because: The section is the net one at the hole.}
      - formula: b * h
  Z: {title: Section modulus, unit: mm^3, formula: b * h^2 / 6}
  Z_l: {title: Lateral section modulus, unit: mm^3, formula: h * b^2 / 6}
  A_V: {title: Shear force over its greatest stress, unit: mm^2, formula: 2 * A / 3}
  l: {title: Longer side, unit: mm, formula: "max(b, h)"}
  t_s: {title: Shorter side, unit: mm, formula: "min(b, h)"}
  Z_t:
    title: Torque over its greatest stress, by Saint-Venant's series
    source: {work: timoshenko_goodier, where: torsion of a rectangular bar, checked_against: [{work: closed_form}]}
    unit: mm^3
    formula: >-
      l * t_s^2 / 3 * (1 - 192 * t_s / (pi^5 * l) * sum(tanh((2 * k + 1) * pi * l / (2 * t_s)) / (2 * k + 1)^5, k, 0, 19))
      / (1 - 8 / pi^2 * sum(1 / ((2 * k + 1)^2 * cosh((2 * k + 1) * pi * l / (2 * t_s))), k, 0, 19))
  S_ba: {title: Amplitude of the nominal bending stress, unit: MPa, formula: m_a * (abs(M_a) / Z + abs(M_la) / Z_l)}
  S_bm: {title: Mean nominal bending stress, unit: MPa, formula: abs(m_0 * M_m + m_m * M_a) / Z + abs(m_0 * M_lm + m_m * M_la) / Z_l}
  tau_a:
    title: Amplitude of the nominal shear stress
    unit: MPa
    formula: m_a * (abs(T_a) / Z_t + sqrt(V_a^2 + V_la^2) / A_V)
  tau_m:
    title: Mean nominal shear stress
    unit: MPa
    formula: abs(m_0 * T_m + m_m * T_a) / Z_t + sqrt((m_0 * V_m + m_m * V_a)^2 + (m_0 * V_lm + m_m * V_la)^2) / A_V
  d_e: {title: Diameter for the size factor, unit: mm, formula: 0.808 * sqrt(b * h)}
examples:
  - given: {b: 10 mm, h: 20 mm, M_a: -20 N*m, M_la: 10 N*m, M_m: 2 N*m, M_lm: -4 N*m, T_a_given: 1 N*m, V_m: 600 N, V_lm: 800 N}
    expect: {S_ba: 60 MPa, S_bm: 15 MPa, tau_a: 2.0335 MPa, tau_m: 7.5 MPa, d_e: 11.4268 mm}
    origin: Closed form; in torsion, finite differences on Prandtl's stress function
  - given: {b: 10 mm, h: 10 mm, T_m_given: 1 N*m, V_a: 600 N, V_la: 800 N}
    expect: {tau_m: 4.8039 MPa, tau_a: 15 MPa}
    origin: Finite differences on Prandtl's stress function; 3V/2A
  - {given: {b: 1 mm, h: 1 mm}, expect: {Z_t: 0.20816526 mm^3}, within: 1e-7, origin: "Closed form: the double sine series of Prandtl's stress function"}
  - {given: {rotating: true}, refused: changes with its angle, origin: Definition}
