check: stress_life
title: Fatigue by stress-life
question: Will it survive many cycles of load?
source: {work: shigley, where: chapter 6, checked_against: [{work: shigley_answers}]}
uses:
  [properties, ductility_statements, stress_life_loading, stress_life_requirement, steel_estimate, weld_category,
   stress_life_curve, stress_life_mean, stress_life_method, miner_sum, first_cycle_yield]
methods: stress_life_method
select: weld_or_plain_metal
steps:
  variable: {title: The cycles differ in size, type: condition, quiet: true, formula: given(N_s)}
  N_duty: {title: Cycles in the blocks of a duty cycle, unit: cycles, placed: true, replaceable: true}
  duty_counted: {title: The cycles of its blocks and swings, type: data, placed: true, replaceable: true}
  m_0: {title: Multiplier of the mean loads, quiet: true, formula: 1, replaceable: true}
  in_passes:
    title: The life is told in passes
    type: condition
    quiet: true
    formula: variable and (given(N_req_passes) or given(t_p) or not given(N_duty))
  endures:
    title: No cycle exceeds a fatigue limit
    type: condition
    quiet: true
    formula: has_limit and ((variable and n_e >= 1) or (not variable and sigma_ar <= S_e))
  N_f:
    title: Life at the given loads
    unit: cycles
    cases:
      - {when: endures, formula: inf, because: No cycle exceeds the fatigue limit.}
      - {when: variable, formula: D_al * N_s / D_1}
      - formula: D_al * N_ar
  N_passes: {title: Life in passes, when: variable, formula: N_f / N_s}
  D: {title: Damage over the required life, when: N_req < inf, formula: D_al * N_req / N_f}
  n_f:
    title: Factor on stress against fatigue
    unit: factor
    cases:
      - {when: not variable, formula: n_c}
      - {when: N_req == inf, formula: n_e, because: "For an infinite life, no cycle may exceed the fatigue limit."}
      - {when: has_limit, formula: "max(n_D, n_e)", because: No damage starts until a cycle exceeds the fatigue limit.}
      - formula: n_D
  n: {title: Factor on stress, unit: factor, formula: "min(n_f, n_y)"}
values: {fatigue_factor: n_f, yield_factor: n_y, life: N_f, life_in_passes: N_passes, damage: D}
summary:
  - says: >-
      The factor is on stress, not on life: it multiplies all loads. It is {n_f} against fatigue at the required life,
      and {n_y} against yield on the first cycle.
  - {when: N_f == inf, says: "At the given loads, no cycle does damage."}
  - {when: N_f < inf and N_req == inf, says: "At the given loads the life is {N_f}, but it must be infinite."}
  - {when: N_f < inf and N_req < inf and not in_passes, says: "At the given loads the life is {N_f}, against {N_req}."}
  - when: N_f < inf and N_req < inf and in_passes
    says: "At the given loads the life is {N_passes} passes, against {N_p}; each holds {N_s}."
assumes:
  - The material is elastic and has no crack. There is no corrosion, fretting or creep, unless the curve includes it.
  - when: N_req < inf
    assumes: These cycles are all that the part meets in its life. The damage of other checks or load cases is not added.
  - when: not variable
    assumes: The mean stress stays as it is. Starts, stops and changes from one load case to another are not counted as cycles.
examples:
  - given: &specimen {estimate: steel, S_ut: 90 kpsi, S_yt: 80 kpsi, S_e_given: 45 kpsi, f_given: 0.86, sigma_xa: 55 kpsi, N_req_given: 10000}
    expect: {S_N: 64.6 kpsi, N_f: 77500, n_f: 1.1745, n_y: 1.4545, n: 1.1745, D: 0.129, N_passes: none}
    within: 0.002
    origin: Shigley (2009 typesetting), example 6-2
  - given: {estimate: steel, S_ut: 120 kpsi, S_e_given: 60 kpsi, f_given: 0.82, sigma_xa: 70 kpsi}
    expect: {N_f: 116700, k_1: 13.966}
    within: 0.005
    origin: Shigley's 10th edition, solution of problem 6-3, where b = −0.0716
  - given: {estimate: steel, S_ut: 551 MPa, S_yt: 413 MPa, S_e_given: 276 MPa, f_given: 0.9, tau_xya: 207 MPa, N_req_given: inf}
    expect: {n_f: 0.77, n_y: 1.15, N_f: 45800, D: none}
    within: 0.002
    origin: Shigley's solutions (2006 typesetting), problem 6-15
  - given: {estimate: steel, S_ut: 600 MPa, k_b: 0.85, k_c: 1, surface: forged, k_e: 0.897, f_given: 0.9, sigma_xa: 250 MPa}
    expect: {N_f: 26776.8}
    origin: FOSSEE's Scilab textbook companion 764, example 5.7, with its own size factor
  - given: {S_k: 100 MPa, N_k: 1e6, k_given: 5, below_knee: flat, S_ut: 500 MPa, S_yt: 400 MPa, sigma_xa: 200 MPa, D_al: 0.5, N_req_given: 15625}
    expect: {N_f: 15625, D: 0.5, n: 1}
    origin: "Closed form: half of 10⁶/2⁵"
  - given: {S_k: 100 MPa, N_k: 1e6, k_given: 5, below_knee: flat, S_ut: 500 MPa, S_yt: 150 MPa, sigma_xa: 100 MPa, N_req_given: 100}
    expect: {N_f: inf, D: 0, n: 1.5}
    origin: Definition
  - {given: {N_s: 10, has_limit: true, n_e: 1, n_D: 0.9, N_req: 1e9}, expect: {N_f: inf, n_f: 1}, origin: Definition}
  - {given: {N_s: 10, has_limit: true, n_e: 0.9, n_D: 1.2, N_req: 1e9, D_1: 0.01}, expect: {N_f: 1000, N_passes: 100, n_f: 1.2}, origin: Definition}
  - {given: {N_s: 10, has_limit: true, n_e: 0.9, n_D: 1.2, N_req: inf}, expect: {n_f: 0.9}, origin: Definition}
  - {given: {N_s: 10, has_limit: false, n_e: 2, n_D: 1.2, N_req: 1e9}, expect: {n_f: 1.2}, origin: Definition}
---
family: stress_life_loading
title: Shape of the section
key: section.shape
missing: >-
  a stress_life check needs `alternating`, with stresses or with a `section` and loads; or a `spectrum`; or a `sequence`
  of stresses; or the `channels` of a model. Add one of them.
---
rule: stress_life_requirement
title: Required life
source: {work: stress_life_manual, where: The required life}
refused:
  cycles: &life the cycles to be survived are called required_life here. Write that.
  life: *life
inputs:
  required_life:
    symbol: N_req_given
    title: Required life
    unit: cycles
    above: 0
    unbounded: infinite
    or_else: required_time
    help: It is a number of cycles, `infinite`, or a time.
  required_time: {symbol: t_req, title: Required life as a time, unit: h, above: 0}
  required_passes: {symbol: N_req_passes, title: Required passes through the sequence or the blocks, above: 0}
  speed: {symbol: n_rot, title: "Speed, with one cycle in each revolution", unit: rpm, above: 0}
  pass_duration: {symbol: t_p, title: Time that one pass through the sequence or the blocks stands for, unit: h, above: 0}
  allowed_damage: {symbol: D_al, title: Miner's sum at failure, above: 0, default: 1}
guards:
  - when: not (given(N_req_given) or given(t_req) or given(N_req_passes))
    at: required_life
    refuse: this is missing. Give cycles, `infinite`, or a time; or, beside a sequence or spectrum, required_passes.
  - when: (given(N_req_given) and given(t_req)) or (given(N_req_passes) and (given(N_req_given) or given(t_req)))
    at: required_life
    refuse: the life is required twice. Keep one of required_life, required_time and required_passes.
  - when: given(N_req_passes) and not variable
    at: required_passes
    refuse: there is no sequence, spectrum or duty cycle to pass through. Add one, or write required_life.
  - when: given(t_p) and not (variable and given(t_req) and not given(n_rot))
    at: pass_duration
    refuse: this has an effect only on a sequence or spectrum whose required life is a time, without `speed`. Remove it.
  - when: given(t_req) and not (given(n_rot) or given(n_shaft) or given(t_p))
    at: required_time
    refuse: a time gives no number of cycles by itself. Add `speed`, or beside a sequence or spectrum `pass_duration`.
  - when: given(N_req_given) and N_req_given == inf and given(below_knee) and not has_limit
    at: required_life
    refuse: >-
      this curve has no fatigue limit, so no stress gives an infinite life. Give the cycles or, where tests show such a
      limit, a curve with `below_knee: flat`.
steps:
  n_shaft: {title: Speed at which the power is transmitted, unit: rpm, placed: true, replaceable: true}
  N_req:
    title: Required life
    unit: cycles
    cases:
      - {when: given(N_req_passes), formula: N_req_passes * N_s}
      - {when: given(t_p), formula: t_req / t_p * N_s}
      - {when: given(t_req) and given(n_rot), formula: t_req * n_rot / 1 rev, assumes: &once Each revolution is one cycle.}
      - {when: given(t_req), formula: t_req * n_shaft / 1 rev, assumes: *once}
      - formula: N_req_given
  N_p: {title: Required passes, when: variable, formula: N_req / N_s}
examples:
  - {given: {N_req_passes: 600, N_s: 100}, expect: {N_req: 60000, N_p: 600}, accepted: true, origin: Definition}
  - {given: {N_req_given: 600}, expect: {N_req: 600, N_p: none}, accepted: true, origin: Definition}
  - {given: {t_req: 100 h, n_rot: 1500 rpm}, expect: {N_req: 9e6}, accepted: true, origin: "Closed form: 6000 min × 1500"}
  - {given: {t_req: 100 h, n_shaft: 600 rpm}, expect: {N_req: 3.6e6}, accepted: true, origin: "Closed form: 6000 min × 600"}
  - {given: {t_req: 100 h, t_p: 30 min, N_s: 7}, expect: {N_req: 1400}, accepted: true, origin: "Closed form: 200 passes"}
  - {given: {}, refused: this is missing, origin: Definition}
  - {given: {N_req_given: 1, N_req_passes: 1}, refused: required twice, origin: Definition}
  - {given: {N_req_passes: 1}, refused: no sequence, origin: Definition}
  - {given: {N_req_given: 1, t_p: 1 h, N_s: 7}, refused: only on a sequence, origin: Definition}
  - {given: {t_req: 1 h}, refused: no number of cycles, origin: Definition}
  - {given: {N_req_given: inf, below_knee: haibach}, refused: no fatigue limit, origin: Definition}
---
rule: first_cycle_yield
title: Yield on the first cycle
source: {work: shigley, where: chapter 6, checked_against: [{work: shigley_answers}]}
steps:
  S_1t:
    title: Strength on the first cycle, in tension
    unit: MPa
    quiet: true
    cases: [{when: says_brittle and not given(S_yt), formula: S_ut}, {formula: S_yt}]
  S_1:
    title: Strength on the first cycle
    unit: MPa
    cases:
      - when: given(S_yc_given) and S_yc_given < S_1t and not (given(S_uc_given) and S_uc_given < S_yc_given)
        formula: S_yc_given
        because: &weaker The material is weaker in compression, and that strength is taken for either sign.
      - {when: given(S_uc_given) and S_uc_given < S_1t, formula: S_uc_given, because: *weaker}
      - {when: says_brittle and not given(S_yt), formula: S_ut, because: A brittle material breaks without yielding.}
      - formula: S_yt
  n_y: {title: Factor on stress against yield, unit: factor, formula: S_1 / sigma_pk}
examples:
  - {given: {S_yt: 300 MPa, S_yc_given: 301 MPa, S_uc_given: 900 MPa, sigma_pk: 200 MPa}, expect: {n_y: 1.5}, origin: Definition}
  - {given: {S_yt: 300 MPa, S_yc_given: 200 MPa, S_uc_given: 250 MPa}, expect: {S_1: 200 MPa}, origin: Definition}
  - {given: {S_yt: 300 MPa, S_yc_given: 280 MPa, S_uc_given: 250 MPa}, expect: {S_1: 250 MPa}, origin: Definition}
  - {given: {S_ut: 210 MPa, S_uc_given: 630 MPa, behavior: brittle}, expect: {S_1: 210 MPa}, origin: Definition}
