rule: paris
family: growth_law
title: Paris law
heading: Growth rate at the initial crack
source: {work: paris_erdogan, checked_against: [{work: jcss, where: Crack Growth model}]}
uses: [growth_threshold]
guards:
  - when: not (given(C_g) and given(m_g))
    at: material.crack_growth
    refuse: the Paris law needs C and m, or a test to fit them to. Add what is missing.
steps:
  law: {title: Law, type: text, quiet: true, formula: '"paris"'}
  DeltaK:
    title: Range of stress intensity, its tensile part
    source: {work: astm_e647, checked_against: [{work: easigrow_rates, where: Paris}]}
    unit: MPa*m^0.5
    formula: K_max - max(K_min, 0)
  sees_ratio: {title: The law covers any stress ratio, type: condition, quiet: true, formula: given(R_top)}
  rate_is_bound: {title: The rate is an upper bound, type: condition, quiet: true, formula: given(R_top) and grows and R_K > R_top + 1e-9}
  v:
    title: Initial growth in one cycle, da/dN
    unit: mm
    cases:
      - when: given(R_top) and rate_is_bound
        formula: C_g * (K_max * (1 - R_top) / u_K)^m_g * u_v
        because: The stress ratio is above that of the constants, so the cycle takes the rate of one at their ratio with the same peak.
      - {when: grows, formula: C_g * (DeltaK / u_K)^m_g * u_v}
      - {formula: 0, because: The cycle does not grow the crack.}
  v_probe: {title: Growth in a trial cycle, heading: Plausibility of the constants, unit: mm, formula: C_g * (K_probe / u_K)^m_g * u_v}
summary:
  - when: given(R_top) and rates_bounded
    says: >-
      The stress ratio at the tip goes above {R_top}, the highest for which the constants hold, so those cycles take an upper bound of the
      rate. It can be far too high. If the constants hold at every high ratio, write `max_stress_ratio: 1`.
assumes:
  - {when: not given(R_top), assumes: The Paris law has no term for the stress ratio. Its constants are taken to hold at the ratios in service.}
  - {when: given(R_top) and R_top == 1, assumes: "The Paris constants are an upper bound at every stress ratio, however high."}
  - when: given(R_top) and R_top < 1
    assumes: >-
      The Paris constants hold up to a stress ratio of {R_top}. A cycle above it is given the rate of one at that ratio with the same
      peak, which is an upper bound.
examples:
  - given: {K_max: 20 MPa*m^0.5, K_min: 18 MPa*m^0.5, R_top: 0.5, C_g: 1e-11, m_g: 3, u_v: 1 m, u_K: 1 MPa*m^0.5}
    expect: {v: 1e-8 m, rate_is_bound: true}
    origin: "Closed form: half of the peak"
  - given: {K_max: 100 MPa*m^0.5, K_min: 90 MPa*m^0.5, R_top: 1, C_g: 1e-11, m_g: 3, u_v: 1 m, u_K: 1 MPa*m^0.5}
    expect: {v: 1e-8 m, rate_is_bound: false}
    origin: Closed form
  - {given: {grows: true, R_K: 0.500000001, R_top: 0.5}, expect: {rate_is_bound: false}, origin: "Definition: the allowance for rounding"}
  - {given: {grows: true, R_K: 0.50000000101, R_top: 0.5}, expect: {rate_is_bound: true}, origin: Definition}
  - {given: {grows: false, R_K: 0.9, R_top: 0.5}, expect: {v: 0}, origin: Definition}
  - given: {K_max: 20 MPa*m^0.5, K_min: 10 MPa*m^0.5, C_g: 1e-11, m_g: 3, u_v: 1 m, u_K: 1 MPa*m^0.5}
    expect: {v: 1e-8 m, law: paris}
    origin: Closed form
  - given: {K_max: 10 MPa*m^0.5, K_min: -10 MPa*m^0.5, C_g: 5.223647e-10, m_g: 3, u_v: 1 in, u_K: 1 ksi*in^0.5}
    expect: {DeltaK: 10 MPa*m^0.5, v: 1e-8 m}
    origin: "Closed form: the same law in other units"
  - {given: {grows: false}, expect: {v: 0}, origin: Definition}
  - {given: {C_g: 1e-11}, refused: needs C and m, origin: Definition}
---
rule: walker
family: growth_law
title: Walker law
heading: Growth rate at the initial crack
source: {work: walker_1970, checked_against: [{work: damage_tolerance, where: "lecture 17, Walker"}]}
uses: [growth_threshold]
guards:
  - when: not (given(C_g) and given(m_g) and given(gamma_W))
    at: material.crack_growth
    refuse: the Walker law needs C, m and gamma. Add what is missing.
steps:
  law: {title: Law, type: text, quiet: true, formula: '"walker"'}
  sees_ratio: {title: The rate rises with the stress ratio, type: condition, quiet: true, formula: gamma_W < 1}
  DeltaK:
    title: Range of stress intensity that is equivalent at a ratio of zero
    unit: MPa*m^0.5
    formula: K_max * (1 - R_K)^gamma_W
  DeltaK_held:
    title: Range that is compared with the threshold
    source: {work: growth, where: Thresholds}
    unit: MPa*m^0.5
    cases:
      - {when: not given(DeltaK_0), formula: DeltaK}
      - {when: R_K < 0, formula: "max(DeltaK, K_max * (1 - R_th))"}
      - formula: K_max * (1 - min(R_K, R_th))
        because: A cycle is below the threshold only if neither its range nor its peak is above that of the test.
  v:
    title: Initial growth in one cycle, da/dN
    unit: mm
    cases:
      - {when: grows, formula: C_g * (DeltaK / u_K)^m_g * u_v}
      - {formula: 0, because: The cycle does not grow the crack.}
  v_probe: {title: Growth in a trial cycle, heading: Plausibility of the constants, unit: mm, formula: C_g * (K_probe / u_K)^m_g * u_v}
assumes:
  - {when: R_K < 0, assumes: "Walker's exponent is used for negative ratios too, so the compressive part of a cycle counts."}
examples:
  - given: {K_max: 20 MPa*m^0.5, K_min: 15 MPa*m^0.5, gamma_W: 0.5, C_g: 1e-11, m_g: 3, u_v: 1 m, u_K: 1 MPa*m^0.5}
    expect: {DeltaK: 10 MPa*m^0.5, v: 1e-8 m, law: walker}
    origin: "Closed form: 5 / √0.25"
  - {given: {K_max: 5 MPa*m^0.5, K_min: -15 MPa*m^0.5, gamma_W: 0.5}, expect: {DeltaK: 10 MPa*m^0.5}, origin: "Closed form: 20 / √4"}
  - {given: {grows: false}, expect: {v: 0}, origin: Definition}
  - {given: {DeltaK_0: 1 MPa*m^0.5, R_th: 0.5, K_max: 8 MPa*m^0.5, R_K: 0.75}, expect: {DeltaK_held: 4 MPa*m^0.5}, origin: Definition}
  - {given: {DeltaK_0: 1 MPa*m^0.5, R_th: 0.5, K_max: 8 MPa*m^0.5, R_K: 0.25}, expect: {DeltaK_held: 6 MPa*m^0.5}, origin: Definition}
  - {given: {DeltaK_0: 1 MPa*m^0.5, K_max: 8 MPa*m^0.5, R_K: -0.21, gamma_W: 0.5}, expect: {DeltaK_held: 8.8 MPa*m^0.5}, origin: Closed form}
  - {given: {DeltaK_0: 1 MPa*m^0.5, R_th: -3, K_max: 8 MPa*m^0.5, R_K: -3, gamma_W: 0.5}, expect: {DeltaK_held: 32 MPa*m^0.5}, origin: Definition}
  - given: {K_Ic: 50 MPa*m^0.5, C_g: 1e-11, m_g: 3, gamma_W: 0.5, u_v: 1 m, u_K: 1 MPa*m^0.5}
    expect: {v_probe: 1e-8 m}
    origin: Closed form
  - {given: {C_g: 1e-11, m_g: 3}, refused: "needs C, m and gamma", origin: Definition}
---
limit: paris_stress_ratio
of: paris
title: The stress ratio is not high for a law that has no term for it
source: {work: growth, where: Laws}
when: not given(R_top)
require: R_K <= 0.5 or not grows
blocking: false
advice: Give `max_stress_ratio`, the highest ratio for which the constants hold, or use a law that depends on it, such as `walker`.
caution: >-
  The stress ratio is {R_K}, and the Paris law ignores it. Constants that were measured at a low ratio give too long a life.
examples:
  - {given: {R_K: 0.5, grows: true}, holds: true, origin: Definition}
  - {given: {R_K: 0.501, grows: true}, holds: false, origin: Definition}
  - {given: {R_K: 0.9, grows: false}, holds: true, origin: Definition}
  - {given: {R_top: 1}, holds: not in force, origin: Definition}
---
limit: weld_without_residual
of: paris
title: Constants such as those for welds are not used on only a part of the cycle
source: {work: growth, where: Laws}
when: given(R_top) and R_top == 1 and not residual
require: K_min >= 0
blocking: false
advice: Give `residual_stress`. For a joint as welded that is the yield strength, unless a lower one is known.
caution: >-
  No residual stress is given, so the compressive part of the cycle does not count. In a joint as welded it does, and the life is
  then much shorter.
examples:
  - {given: {R_top: 1, K_min: 0}, holds: true, origin: Definition}
  - {given: {R_top: 1, K_min: -0.01 MPa*m^0.5}, holds: false, origin: Definition}
  - {given: {R_top: 1, residual: true}, holds: not in force, origin: Definition}
  - {given: {R_top: 0.99}, holds: not in force, origin: Definition}
---
rule: ceramic_growth
name: ceramic
family: growth_law
title: Growth law for ceramics
heading: Growth rate at the initial crack
source: {work: ritchie_1999, checked_against: [{work: paper, where: section 6.1.3}]}
uses: [growth_threshold]
guards:
  - when: not (given(C_g) and given(n_g) and given(p_g))
    at: material.crack_growth
    refuse: the ceramic law needs C, n and p. Add what is missing.
steps:
  law: {title: Law, type: text, quiet: true, formula: '"ceramic"'}
  sees_ratio: {title: The rate rises with the stress ratio, type: condition, quiet: true, formula: n_g > 0}
  DeltaK: {title: Range of stress intensity, unit: MPa*m^0.5, formula: K_max - K_min}
  v:
    title: Initial growth in one cycle, da/dN
    unit: mm
    cases:
      - {when: grows, formula: C_g * (K_max / u_K)^n_g * (DeltaK / u_K)^p_g * u_v}
      - {formula: 0, because: The cycle does not grow the crack.}
  v_probe: {title: Growth in a trial cycle, heading: Plausibility of the constants, unit: mm, formula: C_g * (K_probe / u_K)^(n_g + p_g) * u_v}
assumes:
  - Growth under a steady load, which takes time and not cycles, is not included. A reliability check covers it.
  - {when: R_K < 0, assumes: The compressive part of a cycle counts in its range.}
examples:
  - given: {K_max: 3 MPa*m^0.5, K_min: 1 MPa*m^0.5, C_g: 1e-12, n_g: 4, p_g: 2, u_v: 1 m, u_K: 1 MPa*m^0.5}
    expect: {v: 3.24e-10 m, law: ceramic}
    origin: "Closed form: 81 · 4"
  - {given: {grows: false}, expect: {v: 0}, origin: Definition}
  - given: {K_Ic: 2 MPa*m^0.5, C_g: 1e-12, n_g: 4, p_g: 2, u_v: 1 m, u_K: 1 MPa*m^0.5}
    expect: {v_probe: 4.096e-9 m}
    origin: "Closed form: 4⁶"
  - {given: {C_g: 1e-12, n_g: 3}, refused: "needs C, n and p", origin: Definition}
