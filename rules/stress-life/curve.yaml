# Every kind of curve comes to the same five numbers, in fully reversed amplitudes: the knee S_e at N_e, the exponents
# k_1 above it and k_2 below, and the cut-off S_cut.
rule: weld_category
title: Weld
source: {work: en_1993_1_9, checked_against: [{work: fatpack, where: TriLinearEnduranceCurve}]}
inputs:
  material.stress_life.detail_category:
    {symbol: S_C, title: "Detail category of a weld: its stress range at 2 million cycles", unit: MPa, above: 0, property_kind: strength}
  material.stress_life.thickness_exponent:
    {symbol: n_t, title: Exponent of the thickness effect, at_least: 0, at_most: 0.5, default: 0.2, property_kind: constant}
  thickness: {symbol: t_given, title: Thickness of the welded plate, unit: mm, above: 0}
guards:
  - when: not welded and (given(t_given) or given(n_t))
    refuse: thickness and thickness_exponent have an effect only on a weld's detail_category. Remove them.
steps:
  welded: {title: The part is a weld, type: condition, quiet: true, formula: given(S_C)}
  t_s: {title: Thickness of the section, unit: mm, placed: true, replaceable: true}
  t_w:
    title: Thickness at the weld
    when: given(t_given) or given(t_s)
    unit: mm
    cases: [{when: given(t_given), formula: t_given}, {formula: t_s}]
  k_s:
    title: Thickness factor
    source: {work: en_1993_1_9, checked_against: [{work: closed_form}]}
    cases:
      - {when: given(t_w) and t_w > 25 mm, formula: (25 mm / t_w)^n_t}
      - formula: 1
  Deltasigma_D:
    title: Constant-amplitude fatigue limit, as a range
    when: welded
    unit: MPa
    formula: k_s * S_C * (2e6 / 5e6)^(1 / 3)
  f_sh:
    title: Share of shear from which a weld is in shear
    source: {work: stress_life_manual, where: Limits}
    formula: 0.15
  k_sh:
    title: How many times more harmful the shear may be than the category says
    source: {work: stress_life_manual, where: Whole models}
    formula: 2.5
  k_w:
    title: Weight of a shear stress that swings between levels
    source: {work: stress_life_manual, where: Duty cycles}
    cases: [{when: welded, formula: k_sh}, {formula: 1}]
values: {fatigue_limit_range: Deltasigma_D}
summary:
  - when: welded and not given(t_w)
    says: No `thickness` is given, so this holds for a plate of up to 25 mm.
assumes:
  - when: welded
    assumes: >-
      The stresses are of the kind that the detail category is for, nominal or hot-spot, and not a peak at the weld toe.
      The required factor includes any partial factor.
examples:
  - {given: {S_C: 90 MPa}, expect: {Deltasigma_D: 66.33 MPa}, within: 0.001, origin: "EN 1993-1-9 as fatpack has it: 0.737 of the category"}
  - {given: {S_C: 90 MPa, t_given: 800 mm}, expect: {k_s: 0.5, Deltasigma_D: 33.1563 MPa}, origin: "Closed form: the fifth root of 1/32"}
  - {given: {S_C: 90 MPa, d: 26 mm, n_t: 0.5}, expect: {k_s: 0.980581}, origin: "Closed form: 5/√26"}
  - {given: {S_C: 90 MPa, t_given: 10 mm}, expect: {k_s: 1}, accepted: true, origin: Definition}
  - {given: {t_given: 10 mm}, refused: only on a weld, origin: Definition}
---
rule: stress_life_curve
title: S-N curve
source: {work: haibach_2006, checked_against: [{work: pylife, where: WoehlerCurve}, {work: fatpack, where: TriLinearEnduranceCurve}]}
inputs:
  material.stress_life.amplitude:
    {symbol: S_k, title: "Fully reversed stress amplitude of a point of the curve: its knee", unit: MPa, above: 0, property_kind: strength}
  material.stress_life.cycles: {symbol: N_k, title: Cycles at that point, unit: cycles, above: 0, property_kind: strength}
  material.stress_life.slope:
    {symbol: k_given, title: Exponent of the curve, at_least: 1, help: "It is k in N ~ S^-k, which is −1/b of Basquin's law."}
  material.stress_life.below_knee:
    {symbol: below_knee, title: The curve below its knee, choices: [flat, continued, haibach]}
  material.stress_life.highest_amplitude: {symbol: S_high, title: Highest amplitude among the tests, unit: MPa, above: 0}
  material.stress_life.longest_life: {symbol: N_long, title: Cycles of the longest test, unit: cycles, above: 0}
  material.stress_life.file: {symbol: test_file, title: File of fully reversed fatigue tests, kind: file}
guards:
  - when: not (estimated or welded or stated)
    at: material.stress_life
    refuse: >-
      the S-N curve is missing. Give `estimate: steel`; or amplitude, cycles, slope and below_knee; or a weld's
      detail_category; or a file of tests.
  - when: (estimated and welded) or (stated and (estimated or welded))
    at: material.stress_life
    refuse: this holds more than one S-N curve. Keep one of the estimate, the given curve, detail_category and the file.
  - when: stated and not (estimated or welded) and not (given(S_k) and given(N_k) and given(k_given) and given(below_knee))
    at: material.stress_life
    refuse: >-
      a given curve needs amplitude, cycles, slope and below_knee, which is flat, continued or haibach. Add what is
      missing.
  - when: welded and given(below_knee)
    at: material.stress_life.below_knee
    refuse: a detail category fixes its own curve below the knee. Remove this.
  - when: given(S_k) and not given(test_file) and given(S_ut) and S_k >= S_ut
    at: material.stress_life.amplitude
    refuse: "{S_k} is not below the tensile strength, {S_ut}. Give the amplitude at the knee, and check its unit."
steps:
  stated: {title: A curve is given or fitted, type: condition, quiet: true, formula: given(S_k) or given(N_k) or given(k_given)}
  S_e:
    title: Amplitude at the knee
    question: Which S-N curve?
    unit: MPa
    cases:
      - when: estimated
        label: estimate
        then: Estimate for steel
        formula: S_e_part
        because: The material asks for the estimate from its tensile strength, which has an endurance limit at a million cycles.
      - when: welded
        label: weld
        then: Detail category
        formula: Deltasigma_D / 2
        because: The material states a detail category, which includes the weld's own notch and residual stress.
      - when: given(test_file)
        label: tests
        then: Design curve from tests
        formula: S_k
        because: The material has a file of tests. Their design curve is one straight line, without a fatigue limit.
      - label: given
        then: Given curve
        formula: S_k
        because: The material states its own curve, which must include the part's surface, size and scatter.
  N_e:
    title: Cycles at the knee
    unit: cycles
    cases: [{when: estimated, formula: 1e6}, {when: welded, formula: 5e6}, {formula: N_k}]
  k_1:
    title: Exponent above the knee
    cases:
      - {when: estimated, formula: 3 / log10(S_3 / S_e)}
      - {when: welded, formula: 3}
      - formula: k_given
  own_rule: {title: The curve has its own rule below the knee, type: condition, quiet: true, formula: welded or (estimated and not given(below_knee))}
  has_limit: {title: The curve has a fatigue limit, type: condition, quiet: true, formula: own_rule or below_knee == "flat"}
  flat:
    title: Cycles below the knee do no damage
    type: condition
    quiet: true
    formula: has_limit and not (own_rule and variable)
  k_H: {title: Haibach's exponent, formula: 2 * k_1 - 1}
  k_2:
    title: Exponent below the knee
    cases:
      - {when: own_rule, formula: k_H, because: "Once larger cycles have started a crack, smaller ones make it grow."}
      - {when: below_knee == "continued", formula: k_1}
      - formula: k_H
  S_cut:
    title: Amplitude below which a cycle does no damage
    unit: MPa
    cases:
      - {when: flat, formula: S_e}
      - {when: welded, formula: S_e * (N_e / 1e8)^(1 / k_2)}
      - formula: 0
  S_lim: {title: "Endurance limit, as an amplitude", when: has_limit, unit: MPa, quiet: true, formula: S_e}
  N_d:
    title: Cycles at which the curve is read
    unit: cycles
    cases:
      - {when: variable, formula: N_e, because: Each cycle is compared with the knee.}
      - formula: N_req / D_al
  S_N:
    title: Fully reversed amplitude that lasts those cycles
    unit: MPa
    cases:
      - {when: N_d < N_e, formula: S_e * (N_e / N_d)^(1 / k_1)}
      - {when: flat or N_d == N_e, formula: S_e}
      - formula: max(S_e * (N_e / N_d)^(1 / k_2), S_cut)
values: {endurance_limit: S_lim, stress_life_slope: k_1}
examples:
  - given: {S_C: 90 MPa, N_s: 2, N_d: 1e9}
    expect: {S_e: 33.1563 MPa, S_cut: 18.2121 MPa, k_1: 3, k_2: 5, S_N: 18.2121 MPa}
    accepted: true
    origin: fatpack's trilinear curve of category 90, with ranges of 66.3126 and 36.4242 MPa
  - {given: {S_C: 90 MPa, N_req_given: 2e6}, expect: {S_N: 45 MPa, S_cut: 33.1563 MPa}, origin: Definition}
  - {given: {S_C: 90 MPa, N_req_given: inf}, expect: {S_N: 33.1563 MPa}, origin: Definition}
  - {given: {S_k: 100 MPa, N_k: 1e6, k_given: 3, below_knee: continued, N_req_given: 8e6}, expect: {S_N: 50 MPa, S_lim: none}, origin: "Closed form: the cube root of 8"}
  - {given: {S_k: 100 MPa, N_k: 1e6, k_given: 3, below_knee: haibach, N_req_given: 32e6}, expect: {S_N: 50 MPa, S_cut: 0 MPa}, origin: "Closed form: the fifth root of 32"}
  - {given: {S_k: 100 MPa, N_k: 1e6, k_given: 3, below_knee: flat, N_s: 2}, expect: {N_d: 1e6, S_cut: 100 MPa, S_lim: 100 MPa}, origin: Definition}
  - {given: {estimate: steel, S_e_given: 100 MPa, S_3: 1000 MPa, N_s: 2}, expect: {k_1: 3, k_2: 5, S_cut: 0 MPa}, origin: Definition}
  - {given: {S_k: 100 MPa, N_k: 1e6, k_given: 3}, refused: a given curve needs, origin: Definition}
  - {given: {S_k: 100 MPa, N_k: 1e6, k_given: 3, below_knee: flat, S_ut: 101 MPa}, accepted: true, origin: Definition}
  - {given: {test_file: tests.csv, S_k: 100 MPa}, expect: {S_e: 100 MPa}, origin: Definition}
  - {given: {}, refused: curve is missing, origin: Definition}
  - {given: {S_C: 90 MPa, estimate: steel}, refused: more than one, origin: Definition}
  - {given: {S_C: 90 MPa, below_knee: flat}, refused: fixes its own, origin: Definition}
  - {given: {S_k: 100 MPa, S_ut: 100 MPa}, refused: not below the tensile, origin: Definition}
