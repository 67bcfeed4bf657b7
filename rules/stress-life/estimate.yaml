rule: steel_estimate
title: Estimate for steel
source: {work: shigley, where: chapter 6, checked_against: [{work: shigley_answers}]}
inputs:
  material.stress_life.estimate:
    symbol: estimate
    title: Estimate the curve from the tensile strength
    choices: [steel]
    help: Other metals have no fatigue limit that can be estimated, and need a measured curve.
  material.stress_life.edition: {symbol: edition, title: Edition of the textbook, choices: ["10", "11"], default: "10"}
  material.stress_life.endurance_limit:
    {symbol: S_e_given, title: "Endurance limit of the part, as an amplitude", unit: MPa, above: 0, property_kind: strength}
  material.stress_life.fraction_at_1000:
    {symbol: f_given, title: Fatigue strength at 1000 cycles over the tensile strength, above: 0, at_most: 1, property_kind: strength}
  material.ferrous: {symbol: ferrous, title: The material is an alloy of iron, kind: flag, property_kind: constant}
  surface: {symbol: surface, title: Surface finish, choices: [ground, machined, hot_rolled, forged]}
  reliability: {symbol: R_e, title: Fraction of parts that reach the endurance limit, at_least: 0.5, at_most: 0.999999, default: 0.5}
  rotating: {symbol: rotating, title: The shaft rotates under its bending moment, kind: flag}
  effective_diameter: {symbol: d_e_given, title: "Diameter for the size factor, where there is no section", unit: mm, above: 0}
guards:
  - when: not estimated and (given(edition) or given(S_e_given) or given(f_given))
    at: material.stress_life
    refuse: "edition, endurance_limit and fraction_at_1000 belong to the estimate. Add `estimate: steel`, or remove them."
  - when: not modified and (given(surface) or given(R_e) or given(d_e_given))
    refuse: >-
      surface, reliability and effective_diameter modify only an estimated endurance limit. This material's curve must
      include them already, so remove them.
  - when: modified and not given(surface)
    at: surface
    refuse: this is missing, and the estimate never guesses it. Write ground, machined, hot_rolled or forged.
  - when: given(d_e_given) and given(d_e)
    at: effective_diameter
    refuse: the section gives the size. Remove this.
  - when: estimated and given(S_e_given) and S_e_given >= S_3
    at: material.stress_life.endurance_limit
    refuse: "{S_e_given} is not below the strength at 1000 cycles, {S_3}. Check it, and that it is an amplitude."
steps:
  estimated: {title: The curve is estimated, type: condition, quiet: true, formula: given(estimate)}
  modified: {title: The modifiers apply, type: condition, quiet: true, formula: estimated and not given(S_e_given)}
  d_e: {title: Diameter for the size factor, unit: mm, placed: true, replaceable: true}
  axial_only: {title: Only the axial force alternates, type: condition, quiet: true, formula: "false", replaceable: true}
  T_F: {title: "Temperature in °F, up to the end of the fit", formula: "min(1.8 * T_s / 1 K - 459.67, 1000)"}
  k_d:
    title: Temperature factor, on the tensile strength
    cases:
      - when: modified and given(T_s) and T_F > 70
        formula: min(0.975 + 0.432e-3 * T_F - 0.115e-5 * T_F^2 + 0.104e-8 * T_F^3 - 0.595e-12 * T_F^4, 1)
        assumes: The estimate takes the tensile strength for that at room temperature, and lowers it where the part is hot.
      - formula: 1
  S_u: {title: Tensile strength in service, heading: Strength, unit: MPa, formula: k_d * S_ut}
  S_e_prime: {title: Endurance limit of a polished specimen, unit: MPa, formula: "min(0.5 * S_u, 700 MPa)"}
  k_a:
    title: Surface factor
    cases:
      - {when: surface == "ground" and edition == "10", formula: "min(1.58 * (S_u / 1 MPa)^-0.085, 1)"}
      - {when: surface == "machined" and edition == "10", formula: "min(4.51 * (S_u / 1 MPa)^-0.265, 1)"}
      - {when: surface == "hot_rolled" and edition == "10", formula: "min(57.7 * (S_u / 1 MPa)^-0.718, 1)"}
      - {when: edition == "10", formula: "min(272 * (S_u / 1 MPa)^-0.995, 1)"}
      - {when: surface == "ground", formula: "min(1.38 * (S_u / 1 MPa)^-0.067, 1)"}
      - {when: surface == "machined", formula: "min(3.04 * (S_u / 1 MPa)^-0.217, 1)"}
      - {when: surface == "hot_rolled", formula: "min(38.6 * (S_u / 1 MPa)^-0.650, 1)"}
      - {formula: "min(54.9 * (S_u / 1 MPa)^-0.758, 1)"}
    note: "The surface is {surface}; the constants are those of edition {edition}."
  d_b:
    title: Size
    unit: mm
    cases:
      - {when: given(d_e), formula: d_e}
      - {when: given(d_e_given), formula: d_e_given}
      - {formula: 254 mm, because: "No size is given, so the largest that the fit covers is taken."}
  k_b:
    title: Size factor
    cases:
      - {when: axial_only, formula: 1, because: Size has no effect under an axial load.}
      - {when: d_b > 51 mm, formula: 1.51 * (d_b / 1 mm)^-0.157}
      - {when: edition == "10", formula: "1.24 * (max(d_b, 2.79 mm) / 1 mm)^-0.107"}
      - {formula: "1.24 * (max(d_b, 7.62 mm) / 1 mm)^-0.107"}
  k_ax: {title: Load factor of an axial load, formula: 0.85}
  k_c:
    title: Load factor
    cases:
      - {when: axial_only, formula: k_ax}
      - {when: given(d_e), formula: 1, because: The equivalent stress combines the kinds of load.}
      - formula: min(k_ax / k_b, 1)
        because: "Stresses do not say whether the load bends or pulls, so the worse of the two counts."
  z_R:
    title: Standard deviations below the mean
    cases: [{when: R_e == 0.5, formula: 0}, {formula: normal_quantile(log10(1 / (1 - R_e)))}]
  k_e: {title: Reliability factor, formula: 1 - 0.08 * z_R}
  S_e_part:
    title: Endurance limit of the part
    unit: MPa
    cases:
      - {when: modified, formula: k_a * k_b * k_c * k_e * S_e_prime}
      - {formula: S_e_given, because: "It is given for the part, so no modifier applies."}
  f:
    title: Fraction of the tensile strength that lasts 1000 cycles
    cases:
      - {when: given(f_given), formula: f_given}
      - {when: S_u <= 70 kpsi, formula: 0.9}
      - {when: S_u <= 1400 MPa, formula: 1.06 - 4.1e-4 * S_u / 1 MPa + 1.5e-7 * (S_u / 1 MPa)^2}
      - formula: 0.77
  S_3:
    title: Fatigue strength at 1000 cycles
    unit: MPa
    cases:
      - when: modified and f * S_u <= S_e_part
        at: material.stress_life.fraction_at_1000
        refuse: this puts the strength at 1000 cycles below the endurance limit, {S_e_part}. Check it.
      - formula: f * S_u
summary:
  - {when: estimated, says: "The S-N curve is an estimate for steel, with an endurance limit of {S_e}."}
  - {when: modified and not given(R_e), says: "No `reliability` is given, so half of all parts fall below that limit."}
assumes:
  - when: estimated
    assumes: The curve is an estimate for wrought steel in air, not a measurement. Reliability lowers only its endurance limit.
examples:
  - given: {estimate: steel, S_ut: 1020 MPa, surface: ground, d: 10 mm, rotating: true, M_a: 1 N*m}
    expect: {k_a: 0.877, k_b: 0.969, S_e: 433 MPa}
    within: 0.001
    origin: Shigley's 10th edition, solution of problem 6-1
  - given: {estimate: steel, edition: "11", S_ut: 1020 MPa, surface: ground, d: 10 mm, rotating: true, M_a: 1 N*m}
    expect: {k_a: 0.868, k_b: 0.969, S_e: 429 MPa}
    within: 0.001
    origin: Shigley's 11th edition, solution of problem 6-1
  - given: {estimate: steel, S_ut: 1600 MPa, k_a: 1, k_b: 1, k_c: 1}
    expect: {S_e: 700 MPa, f: 0.77, k_1: 12.2193}
    origin: Shigley's 11th edition, solution of problem 6-4, where b = −0.081838
  - given: {estimate: steel, S_ut: 50 kpsi, k_d: 0.979, surface: machined, d: 1 in, P_a: 1 kN, R_e: 0.99}
    expect: {k_a: 0.963, k_b: 1, k_c: 0.85, k_e: 0.814, S_e: 16.3 kpsi, f: 0.9}
    within: 0.002
    origin: Shigley (2009 typesetting), example 6-8, which reads the hot strength from a table
  - {given: {estimate: steel, T_s: 550 degF}, expect: {k_d: 0.979}, within: 0.005, origin: The table in that example}
  - given: {estimate: steel, S_ut: 120 kpsi, surface: machined, d: 1.8 in, rotating: false, M_a: 1 N*m}
    expect: {k_a: 0.76, k_b: 0.92, S_e: 42.0 kpsi}
    within: 0.005
    origin: A course's solution of Shigley's problem 6-15, which multiplies rounded factors
  - {given: {estimate: steel, T_s: 1100 degF}, expect: {k_d: 0.702}, origin: "Closed form: the fit at its end, 1000 °F"}
  - {given: {estimate: steel, T_s: 71 degF}, expect: {k_d: 1, T_F: 71}, origin: Definition}
  - {given: {estimate: steel, T_s: 70.05 degF}, expect: {k_d: 0.9999617}, within: 1e-6, origin: "Closed form: the fit just above its start"}
  - {given: {estimate: steel, T_s: 69 degF}, expect: {k_d: 1}, origin: Definition}
  - {given: {S_u: 1000 MPa, surface: machined}, expect: {k_a: 0.723064, f: 0.8}, origin: &hand "Closed form, on a calculator"}
  - {given: {S_u: 1000 MPa, surface: hot_rolled}, expect: {k_a: 0.404740}, origin: *hand}
  - {given: {S_u: 1000 MPa, surface: forged}, expect: {k_a: 0.281559}, origin: *hand}
  - {given: {S_u: 1000 MPa, surface: machined, edition: "11"}, expect: {k_a: 0.679006}, origin: *hand}
  - {given: {S_u: 1000 MPa, surface: hot_rolled, edition: "11"}, expect: {k_a: 0.433099}, origin: *hand}
  - {given: {S_u: 1000 MPa, surface: forged, edition: "11"}, expect: {k_a: 0.292128}, origin: *hand}
  - {given: {S_u: 100 MPa, surface: ground}, expect: {k_a: 1}, origin: &capped "Definition: no surface is better than a polished one"}
  - {given: {S_u: 100 MPa, surface: machined}, expect: {k_a: 1}, origin: *capped}
  - {given: {S_u: 100 MPa, surface: hot_rolled}, expect: {k_a: 1}, origin: *capped}
  - {given: {S_u: 100 MPa, surface: forged}, expect: {k_a: 1}, origin: *capped}
  - {given: {S_u: 100 MPa, surface: ground, edition: "11"}, expect: {k_a: 1}, origin: *capped}
  - {given: {S_u: 100 MPa, surface: machined, edition: "11"}, expect: {k_a: 1}, origin: *capped}
  - {given: {S_u: 100 MPa, surface: hot_rolled, edition: "11"}, expect: {k_a: 1}, origin: *capped}
  - {given: {S_u: 100 MPa, surface: forged, edition: "11"}, expect: {k_a: 1}, origin: *capped}
  - {given: {S_u: 71 kpsi}, expect: {f: 0.895239}, origin: *hand}
  - {given: {S_u: 1401 MPa}, expect: {f: 0.77}, origin: Definition}
  - {given: {}, expect: {k_b: 0.633021, k_c: 1, k_e: 1}, origin: *hand}
  - {given: {d_e_given: 53 mm}, expect: {k_b: 0.809590}, origin: *hand}
  - {given: {d_e_given: 1 mm}, expect: {k_b: 1.11107, k_c: 0.765027}, origin: *hand}
  - {given: {d_e_given: 1 mm, edition: "11"}, expect: {k_b: 0.997821}, origin: *hand}
  - {given: {R_e: 0.9}, expect: {k_e: 0.897}, within: 0.001, origin: Shigley's table of reliability factors}
  - {given: {R_e: 0.525}, expect: {z_R: 0.0627068}, within: 0.002, origin: "Closed form: the normal quantile"}
  - {given: {estimate: steel, S_e_given: 359 MPa, S_ut: 400 MPa}, accepted: true, origin: Definition}
  - {given: {edition: "11"}, refused: belong to the estimate, origin: Definition}
  - {given: {estimate: steel}, refused: never guesses, origin: Definition}
  - {given: {surface: forged}, refused: modify only, origin: Definition}
  - {given: {estimate: steel, d_e_given: 5 mm, d: 5 mm}, refused: section gives the size, origin: Definition}
  - {given: {estimate: steel, S_e_given: 360 MPa, S_ut: 400 MPa}, refused: is not below, origin: Definition}
  - {given: {estimate: steel, S_e_part: 200 MPa, S_ut: 400 MPa, f_given: 0.5}, asking: S_3, refused: below the endurance limit, origin: Definition}
---
table: normal_quantile
title: Quantile of the standard normal distribution, over the decimal logarithm of 1 / (1 − probability)
source: {work: shigley, where: chapter 6, checked_against: [{work: closed_form}]}
axes:
  x: [0.3, 0.35, 0.4, 0.5, 0.6, 0.8, 1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 7]
values: [-0.00298, 0.13404, 0.25825, 0.47827, 0.67075, 1.00069, 1.28155, 1.5872, 1.85746, 2.32635, 2.73046, 3.09023, 3.71902, 4.26489, 4.75342, 5.19934]
interpolation: cubic
examples:
  - {at: [1.30103], value: 1.644854, origin: "Closed form: the quantile at 95 %"}
  - {at: [3.69897], value: 3.540084, origin: "Closed form: the quantile at 99.98 %"}
