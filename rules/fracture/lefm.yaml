rule: linear_elastic_factor
title: Factor of safety
source: {work: shigley, where: chapter 5, checked_against: [{work: lecture, where: example 3}]}
steps:
  n: {title: "Factor of safety, the smaller of the two", unit: factor, formula: "min(n_f, n_y)"}
examples:
  - {given: {n_f: 1.77, n_y: 4.8}, expect: {n: 1.77}, origin: "The lecture, example 2"}
  - {given: {n_f: 1.62, n_y: 1.3}, expect: {n: 1.3}, origin: "The lecture, example 3"}
---
# The verdict's load never exceeds net-section yield, so the curve beyond yield is not needed.
rule: plasticity_at_verdict
title: Plasticity of the net section
source: {work: fracture_manual, where: Limits of LEFM}
uses: [curve_to_yield, residual_plasticity]
steps:
  curve_from_modulus: {title: The modulus shapes the curve, type: condition, quiet: true, formula: given(E)}
  L_e: {title: Load ratio at the assessed load, formula: "min(n_v / n_y, 1)"}
  U_curve:
    title: Fracture ratio at that load over the height of the assessment curve
    cases:
      - when: residual and front_in_wall and credits_thinness
        formula: (max(n_v * K_I + K_res, 0) / K_Ic + rho_p) / f_e
        because: A part-through crack is judged on the plane-strain toughness.
      - {when: residual, formula: "(max(n_v * K_I + K_res, 0) / K_c + rho_p) / f_e"}
      - when: front_in_wall and credits_thinness
        formula: n_v * K_c / (n_f * K_Ic * f_e)
        because: A part-through crack is judged on the plane-strain toughness.
      - formula: n_v / (n_f * f_e)
  at_applied_load:
    title: That ratio at the applied load
    quiet: true
    procedure: limits.value_elsewhere
    vary: {symbol: n_v}
    with: {value: 1, of: U_curve}
    gives:
      U_applied: {from: result, title: Fracture ratio at the applied load over the height of the assessment curve}
examples:
  - using: [lefm]
    given: {n_f: 2.514013, n_y: 2.5, n_v: 2, S_y: 400 MPa, E: 200 GPa, front_in_wall: false}
    expect: {U_curve: 1}
    origin: "Closed form: the curve passes through (0.8, 0.795541)"
  - using: [lefm]
    given: {n_f: 5, f_e: 0.8, n_v: 2, K_c: 100 MPa*m^0.5, K_Ic: 50 MPa*m^0.5, front_in_wall: true}
    expect: {U_curve: 1}
    origin: Closed form
  - using: [lefm]
    given: {residual: true, n_v: 2, K_I: 10 MPa*m^0.5, K_res: 15 MPa*m^0.5, rho_p: 0.1, f_e: 0.8, K_c: 100 MPa*m^0.5,
      K_Ic: 50 MPa*m^0.5, front_in_wall: true}
    expect: {U_curve: 1, counts_residual: true}
    origin: Closed form
  - using: [lefm]
    given: {residual: true, n_v: 2, K_I: 10 MPa*m^0.5, K_res: 15 MPa*m^0.5, rho_p: 0.1, f_e: 0.8, K_c: 50 MPa*m^0.5, front_in_wall: false}
    expect: {U_curve: 1}
    origin: Closed form
  - {using: [lefm], given: {n_y: 0.5, n_v: 1}, expect: {f_e: 0.558621}, origin: "Closed form: (0.3 + 0.7 exp(−0.6))/√1.5"}
  - using: [lefm]
    given: {residual: true, n_v: 1, K_I: 1 MPa*m^0.5, K_res: -2 MPa*m^0.5, rho_p: 0, f_e: 1, K_c: 9 MPa*m^0.5,
      K_Ic: 5 MPa*m^0.5, front_in_wall: true}
    expect: {U_curve: 0}
    origin: &shut "Definition: the crack is shut"
  - using: [lefm]
    given: {residual: true, n_v: 1, K_I: 1 MPa*m^0.5, K_res: -2 MPa*m^0.5, rho_p: 0, f_e: 1, K_c: 9 MPa*m^0.5,
      front_in_wall: false}
    expect: {U_curve: 0}
    origin: *shut
---
rule: lefm
family: fracture_method
title: Linear elastic fracture mechanics
source: {work: fracture_manual, where: Limits of LEFM}
uses: [linear_elastic_factor, plastic_zone, plasticity_at_verdict]
applies: "true"
steps:
  counts_residual: {title: The method counts residual stress, type: condition, quiet: true, formula: "true"}
  at_fracture:
    title: The limits at the predicted fracture load
    when: n_f < inf
    quiet: true
    procedure: limits.elsewhere
    vary: {symbol: n_v}
    with: {value: n_f}
    gives:
      valid_at_fracture: {from: hold, title: "Do the limits hold at the predicted fracture load too?", type: condition, quiet: true}
      broken_at_fracture: {from: broken, title: Limits broken there, type: text, quiet: true}
values: {limits_hold_at_fracture: valid_at_fracture}
assumes:
  - when: n_f < inf and not valid_at_fracture
    assumes: >-
      At the predicted fracture load the part is outside {broken_at_fracture}, so the critical stress, {S_c}, is only
      an extrapolation. The verdict does not rest on it.
examples:
  - using: [custom]
    given: {beta: 0.7986, x_low: 0, x_high: 1, W: 100 mm, B: 50 mm, a: 10 mm, P: 1 MN, S_y: 550 MPa, K_Ic: 60 MPa*m^0.5, n_req: 1}
    expect: {valid_at_fracture: false, broken_at_fracture: plastic_zone_crack}
    origin: The solutions, problem 6.4
---
limit: nominal_stress
of: lefm
title: The nominal stress is well below yield
source: {work: stephens, checked_against: [{work: solutions, where: problem 6.4}]}
require: S_v <= 0.8 * S_y
advice: "Lower the stress or, for a ductile material, use `method: fad`, which accounts for plasticity."
examples:
  - {given: {S_v: 739 MPa, S_y: 815 MPa}, holds: false, origin: "The solutions, problem 6.5"}
  - {given: {S_v: 652 MPa, S_y: 815 MPa}, holds: true, origin: "The solutions, problem 6.5"}
  - {given: {S_v: 653 MPa, S_y: 815 MPa}, holds: false, origin: "The solutions, problem 6.5"}
---
limit: plastic_zone_crack
of: lefm
title: The plastic zone is small against the crack
source: {work: stephens, checked_against: [{work: solutions, where: problem 6.4}]}
require: r_y <= a / 8
advice: "Lower the stress or, for a ductile material, use `method: fad`, which accounts for plasticity."
examples:
  - {given: {r_y: 1.9 mm, a: 10 mm}, holds: false, origin: "The solutions, problem 6.4"}
  - {given: {r_y: 1.25 mm, a: 10 mm}, holds: true, origin: "The solutions, problem 6.4"}
  - {given: {r_y: 1.251 mm, a: 10 mm}, holds: false, origin: "The solutions, problem 6.4"}
---
limit: plastic_zone_thickness
of: lefm
title: The plastic zone is small against the thickness
source: {work: stephens, checked_against: [{work: solutions, where: problem 6.4}]}
require: r_y <= B / 8
advice: "Lower the stress or, for a ductile material, use `method: fad`, which accounts for plasticity."
examples:
  - {given: {r_y: 6.25 mm, B: 50 mm}, holds: true, origin: "The solutions, problem 6.4"}
  - {given: {r_y: 6.26 mm, B: 50 mm}, holds: false, origin: "The solutions, problem 6.4"}
---
limit: plastic_zone_ligament
of: lefm
title: The plastic zone is small against the ligament
source: {work: stephens, checked_against: [{work: solutions, where: problem 6.4}]}
require: r_lig <= b_lig / 8
advice: "Lower the stress or, for a ductile material, use `method: fad`, which accounts for plasticity."
examples:
  - {given: {r_lig: 11.25 mm, b_lig: 90 mm}, holds: true, origin: "The solutions, problem 6.4"}
  - {given: {r_lig: 11.26 mm, b_lig: 90 mm}, holds: false, origin: "The solutions, problem 6.4"}
---
limit: net_section_plasticity
of: lefm
title: The assessment point is at most 10 % above the failure assessment curve
source: {work: fracture_manual, where: Limits of LEFM}
when: given(S_yt) and (n_f < inf or K_res > 0)
require: U_curve <= 1.1
advice: >-
  The net section is near yield while $K$ is near the toughness, and together they break the part sooner than either.
  Lower the stress or, for a ductile material, use `method: fad`.
examples:
  - {given: {S_yt: 300 MPa, n_f: 2, U_curve: 1.1}, holds: true, origin: Definition}
  - {given: {S_yt: 300 MPa, n_f: 2, U_curve: 1.101}, holds: false, origin: Definition}
  - {given: {S_yt: 300 MPa, n_f: inf, K_res: 0.01 MPa*m^0.5, U_curve: 1.101}, holds: false, origin: Definition}
  - {given: {S_yt: 300 MPa, n_f: inf}, holds: not in force, origin: Definition}
  - {given: {n_f: 2}, holds: not in force, origin: Definition}
---
# The tenth above may use up a part of the required margin, but never more than all of it.
limit: applied_load_inside_curve
of: lefm
title: The failure assessment diagram predicts no failure at the applied load
source: {work: fracture_manual, where: Limits of LEFM}
when: given(S_yt) and (n_f < inf or K_res > 0) and n >= n_req and n_req >= 1 and U_curve > 1
require: U_applied <= 1
advice: >-
  With plasticity counted, the part fails under the applied load. Lower the stress or, for a ductile material, use
  `method: fad`.
examples:
  - {given: {S_yt: 300 MPa, n_f: 2, n: 1, n_req: 1, U_curve: 1.001, U_applied: 1.001}, holds: false, origin: Definition}
  - {given: {S_yt: 300 MPa, n_f: 2, n: 2, n_req: 1.1, U_curve: 1.1, U_applied: 1}, holds: true, origin: Definition}
  - given: {S_yt: 300 MPa, n_f: inf, K_res: 0.01 MPa*m^0.5, n: 2, n_req: 1.1, U_curve: 1.1, U_applied: 1}
    holds: true
    origin: Definition
  - using: [custom]
    given: {S_yt: 400 MPa, S_y: 400 MPa, E: 200 GPa, n_f: 1.256, n_y: 1.25, n_req: 1.05, front_in_wall: false}
    holds: false
    origin: "Closed form: the curve passes through (0.8, 1/1.257006)"
  - using: [custom]
    given: {S_yt: 400 MPa, S_y: 400 MPa, E: 200 GPa, n_f: 1.258, n_y: 1.25, n_req: 1.05, front_in_wall: false}
    holds: true
    origin: "Closed form: the curve passes through (0.8, 1/1.257006)"
  - {given: {S_yt: 300 MPa, n_f: 2, n: 2, n_req: 1, U_curve: 1}, holds: not in force, origin: Definition}
  - {given: {S_yt: 300 MPa, n_f: 2, n: 2, n_req: 0.99}, holds: not in force, origin: Definition}
  - {given: {S_yt: 300 MPa, n_f: 2, n: 1.99, n_req: 2}, holds: not in force, origin: Definition}
  - {given: {S_yt: 300 MPa, n_f: inf}, holds: not in force, origin: Definition}
---
limit: inside_assessment_curve
of: lefm
title: The failure assessment diagram meets the required factor too
source: {work: fracture_manual, where: Limits of LEFM}
when: given(S_yt) and (n_f < inf or K_res > 0) and n >= n_req
require: U_curve <= 1
blocking: false
advice: "For a ductile material, `method: fad` gives the factor with plasticity counted."
caution: The margin is small. With plasticity counted, as in the failure assessment diagram, the part would miss the required factor.
examples:
  - {given: {S_yt: 300 MPa, n_f: 2, n: 2, n_req: 2, U_curve: 1}, holds: true, origin: Definition}
  - {given: {S_yt: 300 MPa, n_f: inf, K_res: 0.01 MPa*m^0.5, n: 2, n_req: 2, U_curve: 1}, holds: true, origin: Definition}
  - {given: {S_yt: 300 MPa, n_f: 2, n: 2, n_req: 2, U_curve: 1.001}, holds: false, origin: Definition}
  - {given: {S_yt: 300 MPa, n_f: 2, n: 1.99, n_req: 2}, holds: not in force, origin: Definition}
  - {given: {S_yt: 300 MPa, n_f: inf}, holds: not in force, origin: Definition}
---
limit: plane_strain
of: fracture
title: The crack tip is in plane strain
source: {work: astm_e399, checked_against: [{work: solutions, where: problem 6.4}]}
require: B >= B_min and a >= B_min
blocking: false
advice: The tip is not fully constrained, so the part's true toughness may be above $K_Ic$.
caution: >-
  The thickness or the crack is below {B_min}, the size for plane strain. So the part may be tougher than its
  plane-strain toughness says.
examples:
  - {given: {B: 50 mm, a: 10 mm, B_min: 30 mm}, holds: false, origin: "The solutions, problem 6.4"}
  - {given: {B: 29 mm, a: 40 mm, B_min: 30 mm}, holds: false, origin: Definition}
  - {given: {B: 30 mm, a: 30 mm, B_min: 30 mm}, holds: true, origin: Definition}
