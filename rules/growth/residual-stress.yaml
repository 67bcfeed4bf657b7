rule: residual_on_the_way
of: crack_growth
title: Residual stress
source: {work: flaws, where: Residual stress}
steps:
  sees_ratio: {title: The rate rises with the stress ratio, type: condition, quiet: true, formula: "false", replaceable: true}
  most_tensile:
    title: The greatest residual stress intensity as the crack grows
    quiet: true
    procedure: growth.greatest
    vary: {size: a, length: c}
    with: {history: history, cycles: inf, of: K_res}
    gives:
      K_res_most: {from: result, title: Greatest residual stress intensity as the crack grows, unit: MPa*m^0.5}
  most_compressive:
    title: The least residual stress intensity as the crack grows
    quiet: true
    procedure: growth.greatest
    vary: {size: a, length: c}
    with: {history: history, cycles: inf, of: "-min(K_res_depth, K_o)"}
    gives:
      K_res_closing: {from: result, title: Greatest compressive residual stress intensity as the crack grows, unit: MPa*m^0.5}
assumes:
  - when: residual
    assumes: The residual stress intensity is added to both ends of each cycle, at each size and tip. It changes the stress ratio, not the range.
examples:
  - using: [center_crack, walker]
    given: {W: 100 m, B: 20 mm, L_half: 1 mm, a_end: 20 mm, S_m: 100 MPa, R_s: 0, sigma_res: 100 MPa, S_yt: 900 MPa, EL: 10 %,
      K_Ic: 100 MPa*m^0.5, C_g: 1e-11, m_g: 3, gamma_W: 0.5, u_v: 1 m, u_K: 1 MPa*m^0.5, N_v: 1e6}
    expect: {N_f: 311775, K_res_most: 25.0663 MPa*m^0.5, K_res_closing: -5.60499 MPa*m^0.5, DeltaK_v: 25.0663 MPa*m^0.5}
    origin: "Closed form: the life without residual stress, 881,834 cycles, over 2^1.5"
---
limit: law_sees_residual
of: crack_growth
title: The growth law covers the stress ratio, which tensile residual stress raises
source: {work: flaws, where: Residual stress}
when: residual and K_res_most > 0
require: sees_ratio
advice: >-
  This law gives the same rate with and without the residual stress, so the life is too long. Use `walker`, `nasgro` or a
  table. Or, for `paris`, give `max_stress_ratio`: the ratio of the test, or 1 for constants that are an upper bound at every high
  ratio, as those for welds are.
examples:
  - {using: [paris], given: {residual: true, K_res_most: 0.01 MPa*m^0.5}, holds: false, origin: Definition}
  - {using: [paris], given: {residual: true, K_res_most: 0}, holds: not in force, origin: Definition}
  - {using: [paris], given: {residual: true, K_res_most: 1 MPa*m^0.5, R_top: 0.5}, holds: true, origin: Definition}
  - {using: [paris], given: {}, holds: not in force, origin: Definition}
  - {using: [walker], given: {residual: true, K_res_most: 1 MPa*m^0.5, gamma_W: 1}, holds: false, origin: Definition}
  - {using: [walker], given: {residual: true, K_res_most: 1 MPa*m^0.5, gamma_W: 0.99}, holds: true, origin: Definition}
  - {using: [ceramic_growth], given: {residual: true, K_res_most: 1 MPa*m^0.5, n_g: 0}, holds: false, origin: Definition}
  - {using: [ceramic_growth], given: {residual: true, K_res_most: 1 MPa*m^0.5, n_g: 0.1}, holds: true, origin: Definition}
  - {using: [nasgro], given: {residual: true, K_res_most: 1 MPa*m^0.5}, holds: true, origin: Definition}
  - {using: [growth_table], given: {residual: true, K_res_most: 1 MPa*m^0.5}, holds: true, origin: Definition}
---
limit: grows_through_compression
of: crack_growth
title: The crack does not grow into compressive residual stress
source: {work: flaws, where: Residual stress}
when: residual and K_res >= 0
require: K_res_closing <= 0
blocking: false
advice: Confirm that the profile was measured on such a part, and that neither the loads nor heat relax it.
caution: The life credits compressive residual stress ahead of the crack. It holds only if that stress is there and lasts.
examples:
  - {given: {residual: true, K_res: 0, K_res_closing: 0}, holds: true, origin: Definition}
  - {given: {residual: true, K_res: 0, K_res_closing: 0.01 MPa*m^0.5}, holds: false, origin: Definition}
  - {given: {residual: true, K_res: -0.01 MPa*m^0.5}, holds: not in force, origin: Definition}
