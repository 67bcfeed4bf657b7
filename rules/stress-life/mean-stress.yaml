# A method gives two steps, which work on arrays of sigma_a and sigma_m: the fully reversed amplitude sigma_ar that does
# the same damage, and the multiple n_c of both stresses at which that reaches S_N.
family: stress_life_method
title: Treatment of the mean stress
default: goodman
---
decision: weld_or_plain_metal
title: Is it a weld, or brittle?
source: {work: stress_life_manual, where: Mean stress}
branches:
  - when: welded
    label: weld
    then: stress_range
    because: A weld holds a residual stress near yield, so its whole range counts, in compression too.
  - when: says_brittle
    label: brittle
    then: smith_dolan
    because: A tensile mean stress harms a brittle material, such as gray iron, more than Goodman's line says.
  - label: plain metal
    then: goodman
    because: Goodman's line is the usual choice, and errs on the safe side for ductile metals.
examples:
  - {given: {S_C: 90 MPa}, then: stress_range, origin: Definition}
  - {given: {EL: 1 %}, then: smith_dolan, origin: Definition}
  - {given: {estimate: steel}, then: goodman, origin: Definition}
---
rule: stress_life_mean
title: Mean stress
source: {work: stress_life_manual, where: Mean stress}
guards:
  - when: welded and overridden
    at: method
    refuse: a weld takes no correction for the mean stress. Remove this.
steps:
  sigma_mt:
    title: Tensile mean stress
    unit: MPa
    formula: max(sigma_m, 0 MPa)
  compared: {title: The methods differ here, type: condition, quiet: true, formula: not (welded or variable) and sigma_m > 0}
assumes:
  - when: not welded and (variable or sigma_m < 0)
    assumes: A compressive mean stress counts as none. It earns no life, since it may relax or meet a residual tension.
examples:
  - {given: {sigma_m: -50 MPa}, expect: {sigma_mt: 0 MPa, compared: false}, origin: Definition}
  - {given: {sigma_m: 0.5 MPa}, expect: {sigma_mt: 0.5 MPa, compared: true}, origin: Definition}
  - {given: {S_C: 90 MPa, overridden: true}, refused: takes no correction, origin: Definition}
---
rule: stress_life_goodman
name: goodman
family: stress_life_method
title: Goodman's line
source: {work: shigley, where: chapter 6, checked_against: [{work: shigley_answers}, {work: fatpack}]}
applies: compared
steps:
  sigma_ar:
    title: Fully reversed amplitude of equal damage
    unit: MPa
    cases:
      - {when: sigma_mt < S_u, formula: sigma_a / (1 - sigma_mt / S_u)}
      - {formula: inf, because: The mean stress alone reaches the tensile strength.}
  n_c: {title: Factor to the line, unit: factor, formula: 1 / (sigma_a / S_N + sigma_mt / S_u)}
examples:
  - given: {S_N: 276 MPa, S_ut: 551 MPa, S_yt: 413 MPa, sigma_xa: 172 MPa, tau_xy0: 103 MPa}
    expect: {n_c: 1.06, n_y: 1.67}
    within: 0.004
    origin: Shigley's solutions (2006 typesetting), problem 6-12
  - given: {S_N: 276 MPa, S_ut: 551 MPa, S_yt: 413 MPa, sigma_xa: 69 MPa, tau_xy0: 138 MPa}
    expect: {n_c: 1.46, n_y: 1.66}
    within: 0.004
    origin: The same, problem 6-13
  - given: {S_N: 276 MPa, S_ut: 551 MPa, sigma_xa: 83 MPa, tau_xya: 69 MPa, tau_xy0: 103 MPa}
    expect: {n_c: 1.18}
    within: 0.005
    origin: The same, problem 6-14
  - {given: {S_ut: 400 MPa, sigma_a: 90 MPa, sigma_m: 100 MPa}, expect: {sigma_ar: 120 MPa}, origin: "Closed form: 90 over 3/4"}
  - {given: {S_ut: 400 MPa, sigma_a: 0 MPa, sigma_m: 400 MPa}, expect: {sigma_ar: inf}, origin: Definition}
---
rule: stress_life_smith_dolan
name: smith_dolan
family: stress_life_method
title: Smith and Dolan's curve
source: {work: shigley, where: chapter 6, checked_against: [{work: closed_form}]}
applies: compared and says_brittle
steps:
  sigma_ar:
    title: Fully reversed amplitude of equal damage
    unit: MPa
    cases:
      - {when: sigma_mt < S_u, formula: sigma_a * (1 + sigma_mt / S_u) / (1 - sigma_mt / S_u)}
      - {formula: inf, because: The mean stress alone reaches the tensile strength.}
  n_c:
    title: Factor to the curve
    unit: factor
    formula: 2 / (sigma_a / S_N + sigma_mt / S_u + sqrt((sigma_a / S_N + sigma_mt / S_u)^2 + 4 * sigma_a / S_N * sigma_mt / S_u))
examples:
  - given: {S_N: 90 MPa, S_ut: 200 MPa, sigma_a: 15 MPa, sigma_m: 50 MPa}
    expect: {sigma_ar: 25 MPa, n_c: 2}
    origin: "Closed form: twice the stresses give 30 MPa × 1.5 / 0.5"
  - {given: {S_N: 90 MPa, S_ut: 200 MPa, sigma_a: 30 MPa, sigma_m: -50 MPa}, expect: {sigma_ar: 30 MPa, n_c: 3}, origin: Definition}
  - {given: {S_ut: 200 MPa, sigma_a: 1 MPa, sigma_m: 201 MPa}, expect: {sigma_ar: inf}, origin: Definition}
---
rule: stress_life_soderberg
name: soderberg
family: stress_life_method
title: Soderberg's line
source: {work: shigley, where: chapter 6, checked_against: [{work: closed_form}]}
applies: compared
steps:
  sigma_ar:
    title: Fully reversed amplitude of equal damage
    unit: MPa
    cases:
      - {when: sigma_mt < S_yt, formula: sigma_a / (1 - sigma_mt / S_yt)}
      - {formula: inf, because: The mean stress alone reaches the yield strength.}
  n_c: {title: Factor to the line, unit: factor, formula: 1 / (sigma_a / S_N + sigma_mt / S_yt)}
examples:
  - {given: {S_N: 180 MPa, S_yt: 400 MPa, sigma_a: 90 MPa, sigma_m: 100 MPa}, expect: {sigma_ar: 120 MPa, n_c: 1.33333}, origin: "Closed form: 1/2 + 1/4"}
  - {given: {S_yt: 400 MPa, sigma_a: 1 MPa, sigma_m: 401 MPa}, expect: {sigma_ar: inf}, origin: Definition}
---
rule: stress_life_gerber
name: gerber
family: stress_life_method
title: Gerber's parabola
source: {work: shigley, where: chapter 6, checked_against: [{work: shigley_answers}]}
applies: compared and not says_brittle
steps:
  sigma_ar:
    title: Fully reversed amplitude of equal damage
    unit: MPa
    cases:
      - {when: sigma_mt < S_u, formula: sigma_a / (1 - (sigma_mt / S_u)^2)}
      - {formula: inf, because: The mean stress alone reaches the tensile strength.}
  n_c: {title: Factor to the parabola, unit: factor, formula: 2 / (sigma_a / S_N + sqrt((sigma_a / S_N)^2 + 4 * (sigma_mt / S_u)^2))}
examples:
  - {given: {S_N: 276 MPa, S_ut: 551 MPa, sigma_xa: 172 MPa, tau_xy0: 103 MPa}, expect: {n_c: 1.31}, within: 0.004, origin: "Shigley's solutions (2006 typesetting), problem 6-12"}
  - {given: {S_N: 276 MPa, S_ut: 551 MPa, sigma_xa: 69 MPa, tau_xy0: 138 MPa}, expect: {n_c: 1.73}, within: 0.004, origin: "The same, problem 6-13"}
  - {given: {S_N: 276 MPa, S_ut: 551 MPa, sigma_xa: 83 MPa, tau_xya: 69 MPa, tau_xy0: 103 MPa}, expect: {n_c: 1.47}, within: 0.004, origin: "The same, problem 6-14"}
  - {given: {S_N: 120 MPa, S_ut: 400 MPa, sigma_a: 90 MPa, sigma_m: 200 MPa}, expect: {sigma_ar: 120 MPa, n_c: 1}, origin: "Closed form: 3/4 + 1/4"}
  - {given: {S_ut: 400 MPa, sigma_a: 1 MPa, sigma_m: 401 MPa}, expect: {sigma_ar: inf}, origin: Definition}
---
rule: stress_life_asme_elliptic
name: asme_elliptic
family: stress_life_method
title: ASME ellipse
source: {work: shigley, where: chapter 6, checked_against: [{work: shigley_answers}]}
applies: compared and not says_brittle
steps:
  sigma_ar:
    title: Fully reversed amplitude of equal damage
    unit: MPa
    cases:
      - {when: sigma_mt < S_yt, formula: sigma_a / sqrt(1 - (sigma_mt / S_yt)^2)}
      - {formula: inf, because: The mean stress alone reaches the yield strength.}
  n_c: {title: Factor to the ellipse, unit: factor, formula: 1 / sqrt((sigma_a / S_N)^2 + (sigma_mt / S_yt)^2)}
examples:
  - {given: {S_N: 276 MPa, S_yt: 413 MPa, sigma_xa: 172 MPa, tau_xy0: 103 MPa}, expect: {n_c: 1.32}, within: 0.004, origin: "Shigley's solutions (2006 typesetting), problem 6-12"}
  - {given: {S_N: 276 MPa, S_yt: 413 MPa, sigma_xa: 69 MPa, tau_xy0: 138 MPa}, expect: {n_c: 1.59}, within: 0.004, origin: "The same, problem 6-13"}
  - {given: {S_N: 276 MPa, S_yt: 413 MPa, sigma_xa: 83 MPa, tau_xya: 69 MPa, tau_xy0: 103 MPa}, expect: {n_c: 1.47}, within: 0.004, origin: "The same, problem 6-14"}
  - {given: {S_N: 100 MPa, S_yt: 500 MPa, sigma_a: 80 MPa, sigma_m: 300 MPa}, expect: {sigma_ar: 100 MPa, n_c: 1}, origin: "Closed form: 0.8² + 0.6²"}
  - {given: {S_yt: 400 MPa, sigma_a: 1 MPa, sigma_m: 401 MPa}, expect: {sigma_ar: inf}, origin: Definition}
---
rule: stress_life_morrow
name: morrow
family: stress_life_method
title: Morrow's line
source: {work: dowling_2009, checked_against: [{work: fatpack, where: find_morrow_equivalent_stress}]}
applies: compared and not says_brittle
inputs:
  material.stress_life.true_fracture_strength:
    symbol: sigma_f_given
    title: True fracture strength
    unit: MPa
    above: 0
    property_kind: strength
steps:
  sigma_f:
    title: Mean stress at the end of the line
    unit: MPa
    cases:
      - {when: given(sigma_f_given), formula: sigma_f_given}
      - {when: estimated and S_ut <= 1700 MPa, formula: S_u + 345 MPa, because: This is the usual estimate for steel.}
      - at: material.stress_life.true_fracture_strength
        refuse: this is missing. It is estimated only for steel of up to 1700 MPa whose curve is estimated too. Add it.
  sigma_ar:
    title: Fully reversed amplitude of equal damage
    unit: MPa
    cases:
      - {when: sigma_mt < sigma_f, formula: sigma_a / (1 - sigma_mt / sigma_f)}
      - {formula: inf, because: The mean stress alone reaches the true fracture strength.}
  n_c: {title: Factor to the line, unit: factor, formula: 1 / (sigma_a / S_N + sigma_mt / sigma_f)}
examples:
  - given: {estimate: steel, S_N: 180 MPa, S_ut: 655 MPa, sigma_a: 90 MPa, sigma_m: 250 MPa}
    expect: {sigma_ar: 120 MPa, n_c: 1.33333}
    origin: "Closed form: 1/2 + 1/4"
  - {given: {estimate: steel, S_ut: 1701 MPa}, asking: sigma_f, refused: only for steel, origin: Definition}
  - {given: {sigma_f_given: 400 MPa, sigma_a: 1 MPa, sigma_m: 401 MPa}, expect: {sigma_ar: inf}, origin: Definition}
---
rule: stress_life_smith_watson_topper
name: smith_watson_topper
family: stress_life_method
title: Smith, Watson and Topper
source: {work: smith_watson_topper_1970, checked_against: [{work: fatpack, where: find_swt_equivalent_stress}]}
applies: compared
steps:
  sigma_ar: {title: Fully reversed amplitude of equal damage, unit: MPa, formula: sqrt((sigma_a + sigma_mt) * sigma_a)}
  n_c: {title: Factor to the curve, unit: factor, formula: S_N / sigma_ar}
examples:
  - {given: {S_N: 180 MPa, sigma_a: 90 MPa, sigma_m: 70 MPa}, expect: {sigma_ar: 120 MPa, n_c: 1.5}, origin: "Closed form: √(160 · 90)"}
  - {given: {sigma_a: 90 MPa, sigma_m: -100 MPa}, expect: {sigma_ar: 90 MPa}, origin: Definition}
---
rule: stress_life_walker
name: walker
family: stress_life_method
title: Walker's equation
source: {work: dowling_2009, checked_against: [{work: fatpack, where: find_walker_equivalent_stress}]}
applies: compared
inputs:
  material.stress_life.walker_exponent:
    {symbol: gamma_given, title: Walker's exponent, above: 0, at_most: 1, help: It is estimated only for steel whose curve is estimated too.}
steps:
  gamma:
    title: Walker's exponent
    cases:
      - {when: estimated and not given(gamma_given), formula: 0.8818 - 0.0002 * S_ut / 1 MPa, because: This is the usual estimate for steel.}
      - formula: gamma_given
  sigma_ar:
    title: Fully reversed amplitude of equal damage
    unit: MPa
    formula: ((sigma_a + sigma_mt) / 1 MPa)^(1 - gamma) * (sigma_a / 1 MPa)^gamma * 1 MPa
  n_c: {title: Factor to the curve, unit: factor, formula: S_N / sigma_ar}
examples:
  - {given: {estimate: steel, S_ut: 659 MPa, S_N: 30 MPa, sigma_a: 10 MPa, sigma_m: 150 MPa}, expect: {gamma: 0.75, sigma_ar: 20 MPa, n_c: 1.5}, origin: "Closed form: the fourth root of 16"}
  - {given: {gamma_given: 0.5, sigma_a: 90 MPa, sigma_m: 70 MPa}, expect: {sigma_ar: 120 MPa}, origin: "Closed form: √(160 · 90)"}
---
rule: stress_life_range
name: stress_range
family: stress_life_method
title: Stress range of a weld
source: {work: en_1993_1_9, checked_against: [{work: fatpack, where: TriLinearEnduranceCurve}]}
guards:
  - when: not welded
    at: method
    refuse: this ignores the mean stress, which is right only for a weld's detail_category. Choose another method.
steps:
  Deltasigma: {title: Stress range, unit: MPa, formula: 2 * sigma_a}
  sigma_ar: {title: "Amplitude that counts, whatever the mean stress", unit: MPa, formula: Deltasigma / 2}
  n_c: {title: Factor to the curve, unit: factor, formula: S_N / sigma_ar}
examples:
  - given: {S_C: 90 MPa, sigma_xa: 60 MPa, sigma_x0: -200 MPa, N_req_given: 2e6}
    expect: {Deltasigma: 120 MPa, N_f: 843750, n_f: 0.75}
    origin: "Closed form: 2 million times (90/120)³"
  - {given: {estimate: steel}, refused: only for a weld, origin: Definition}
