rule: growth_toughness
title: Toughness
source: {work: growth, where: The peak load}
steps:
  K_cg:
    title: Toughness at which growth ends
    unit: MPa*m^0.5
    cases:
      - when: given(K_cs) and front_in_wall and K_cs > K_Ic
        formula: K_Ic
        because: The front of a part-through crack is in plane strain, however thin the wall is.
        assumes: The crack goes only part of the way through the wall, so the plane-stress toughness is not used.
      - formula: K_c
examples:
  - using: [surface_crack]
    given: &thin {K_Ic: 50 MPa*m^0.5, K_cs: 90 MPa*m^0.5, S_y: 500 MPa, B: 5 mm}
    expect: {K_cg: 50 MPa*m^0.5}
    origin: Definition
  - {using: [center_crack], given: *thin, expect: {K_cg: 90 MPa*m^0.5}, origin: Definition}
  - using: [surface_crack]
    given: {K_Ic: 50 MPa*m^0.5, K_cs: 49 MPa*m^0.5, S_y: 500 MPa, B: 5 mm}
    expect: {K_cg: 49 MPa*m^0.5}
    origin: "Definition: the lower one counts"
---
# Growth ends where the net section yields, so it needs the diagram only up to a load ratio of 1.
rule: peak_load
title: Failure assessment curve
source: {work: growth, where: The peak load}
uses: [curve_to_yield, residual_plasticity]
steps:
  S_r:
    title: Strength of the net section over the cycle
    unit: MPa
    cases:
      - when: m_lo < 0 and given(S_yc_given) and S_yc_given < S_n and not (given(S_uc_given) and S_uc_given < S_yc_given)
        formula: S_yc_given
        because: The loads reverse, and the material is weaker in compression.
      - when: m_lo < 0 and given(S_uc_given) and S_uc_given < S_n
        formula: S_uc_given
        because: The loads reverse, and the material is weaker in compression.
      - formula: S_n
  U_S: {title: "Utilization of the net section; growth ends at 1", formula: m_pk * S_net / S_r}
  L_e: {title: Load ratio up to yield, formula: "min(U_S, 1)"}
  curve_from_modulus: {title: The modulus shapes the curve, type: condition, quiet: true, formula: given(E)}
  on_diagram: {title: The material yields, type: condition, quiet: true, formula: given(S_yt)}
  K_prim:
    title: Peak stress intensity without the residual one, at the load ratio $S_net$/$S_n$
    unit: MPa*m^0.5
    formula: max(K_pk - K_res, 0) * S_r / (m_pk * S_n)
  U_K:
    title: Utilization of the toughness; growth ends at 1
    cases:
      - when: residual and K_res > K_pk and on_diagram
        formula: max(K_res / K_cg + rho_1, (K_pk / K_cg + rho_p) / f_e)
        because: &unloaded The loads press the crack together, so the part must also hold when they are taken off.
      - {when: residual and K_res > K_pk, formula: K_res / K_cg, because: *unloaded}
      - when: on_diagram and residual
        formula: (K_pk / K_cg + rho_p) / f_e
        because: The material yields, so the crack must stay inside the failure assessment diagram.
      - when: on_diagram
        formula: K_pk / (f_e * K_cg)
        because: The material yields, so the crack must stay inside the failure assessment diagram.
      - {formula: K_pk / K_cg, because: The material has no yield strength.}
examples:
  - {given: {m_lo: -0.01, S_n: 300 MPa, S_yc_given: 200 MPa}, expect: {S_r: 200 MPa}, origin: Definition}
  - {given: {m_lo: 0, S_n: 300 MPa, S_yc_given: 200 MPa}, expect: {S_r: 300 MPa}, origin: Definition}
  - {given: {m_lo: -1, S_n: 300 MPa, S_yc_given: 400 MPa}, expect: {S_r: 300 MPa}, origin: Definition}
  - {given: {m_lo: -0.01, S_n: 300 MPa, S_uc_given: 200 MPa}, expect: {S_r: 200 MPa}, origin: Definition}
  - {given: {m_lo: 0, S_n: 300 MPa, S_uc_given: 200 MPa}, expect: {S_r: 300 MPa}, origin: Definition}
  - {given: {m_lo: -1, S_n: 300 MPa, S_uc_given: 900 MPa}, expect: {S_r: 300 MPa}, origin: Definition}
  - {given: {m_lo: -1, S_n: 300 MPa, S_yc_given: 200 MPa, S_uc_given: 250 MPa}, expect: {S_r: 200 MPa}, origin: Definition}
  - {given: {m_lo: -1, S_n: 300 MPa, S_yc_given: 250 MPa, S_uc_given: 200 MPa}, expect: {S_r: 200 MPa}, origin: Definition}
  - given: {m_pk: 2, S_net: 160 MPa, S_r: 400 MPa, S_yt: 400 MPa, EL: 20 %, E: 200 GPa, K_pk: 39.77705 MPa*m^0.5,
      K_c: 100 MPa*m^0.5}
    expect: {U_S: 0.8, U_K: 0.5}
    origin: "Closed form: the curve passes through (0.8, 0.795541)"
  - given: {U_S: 1.2, S_yt: 400 MPa, K_pk: 55.8621 MPa*m^0.5, K_c: 100 MPa*m^0.5}
    expect: {U_K: 1}
    origin: "Closed form: without a modulus the curve ends at (0.3 + 0.7 exp(−0.6))/√1.5"
  - given: {residual: true, m_pk: 2, S_net: 160 MPa, S_r: 400 MPa, S_n: 500 MPa, S_yt: 500 MPa, f_e: 0.5, K_pk: 45 MPa*m^0.5,
      K_res: 25 MPa*m^0.5, K_c: 100 MPa*m^0.5}
    expect: {chi: 1, U_K: 1.08606}
    origin: "Closed form: 25 · 0.8/20, and (0.45 + 0.09303)/0.5"
  - given: {residual: true, S_yt: 500 MPa, rho_1: 0.1, rho_p: 0.1, f_e: 0.5, K_pk: 10 MPa*m^0.5, K_res: 80 MPa*m^0.5, K_c: 100 MPa*m^0.5}
    expect: {U_K: 0.9}
    origin: "Definition: without load the curve is at 1"
  - given: {residual: true, S_yt: 500 MPa, rho_1: 0.1, rho_p: 0.1, f_e: 0.5, K_pk: 70 MPa*m^0.5, K_res: 80 MPa*m^0.5, K_c: 100 MPa*m^0.5}
    expect: {U_K: 1.6}
    origin: "Definition: the loaded part is still the worse"
  - {given: {residual: true, K_pk: 2 MPa*m^0.5, K_res: 3 MPa*m^0.5, K_c: 4 MPa*m^0.5}, expect: {U_K: 0.75}, origin: Definition}
  - {given: {U_S: 0.9, K_pk: 2 MPa*m^0.5, K_c: 4 MPa*m^0.5}, expect: {U_K: 0.5}, origin: Definition}
  - {given: {K_pk: 2 MPa*m^0.5, K_res: 3 MPa*m^0.5, S_r: 1 MPa, S_n: 1 MPa, m_pk: 1}, expect: {K_prim: 0}, origin: Definition}
---
rule: both_ends_of_cycle
of: crack_growth
title: Both ends of the cycle
source: {work: growth, where: Loads}
steps:
  ends_tested:
    title: The geometry's limits on the sign of the loads, at both ends of the cycle
    quiet: true
    procedure: growth_cycle.limits_at_ends
    vary: {size: a}
    with:
      limits: '"partly_closed profile_closed hole_in_compression internal_pressure lug_in_tension"'
      forward: m_hi > 0
      backward: m_lo < 0
      grown: a_v
    gives:
      ends_hold: {from: hold, title: They hold, type: condition, quiet: true}
      ends_broken: {from: broken, title: Those that do not hold, type: text, quiet: true}
examples:
  - using: [edge_crack]
    given: {W: 40 mm, a: 20 mm, a_v: 20 mm, S_m: -80 MPa, S_b: 152 MPa, R_s: -0.01}
    expect: {ends_broken: partly_closed}
    origin: "Definition: reversed, the mouth has −72 MPa and the tip 80 MPa"
---
limit: cycle_ends
of: crack_growth
title: The geometry factor holds at both ends of the cycle, as the crack grows
source: {work: growth, where: Loads}
require: ends_hold
advice: >-
  The limit `{ends_broken}` is broken under the reversed loads, or once the crack has grown. `designcheck rules show
  {ends_broken}` gives its advice.
examples:
  - {using: [edge_crack], given: {W: 40 mm, a: 20 mm, a_v: 20 mm, S_m: -80 MPa, S_b: 152 MPa, R_s: -0.01}, holds: false, origin: Definition}
  - {using: [edge_crack], given: {W: 40 mm, a: 20 mm, a_v: 20 mm, S_m: -80 MPa, S_b: 152 MPa, R_s: 0}, holds: true, origin: Definition}
  - {using: [edge_crack], given: {W: 40 mm, a: 2 mm, a_v: 19 mm, S_b: 100 MPa, R_s: -1}, holds: true, origin: "Definition: wholly shut"}
  - {using: [edge_crack], given: {W: 40 mm, a: 2 mm, a_v: 21 mm, S_b: 100 MPa, R_s: -1}, holds: false, origin: "Definition: the tip passes the middle"}
  - {using: [edge_crack], given: {W: 40 mm, a: 2 mm, a_v: 21 mm, S_b: -100 MPa, m_top: 0.01, m_bottom: -1}, holds: false, origin: Definition}
  - {using: [edge_crack], given: {W: 40 mm, a: 2 mm, a_v: 21 mm, S_b: -100 MPa, m_top: 0, m_bottom: -1}, holds: true, origin: Definition}
  - using: [edge_crack]
    given: {W: 40 mm, a: 21 mm, a_v: 22 mm, S_b: -100 MPa, R_s: -1}
    holds: true
    origin: "Definition: partly_closed reports this itself"
  - {using: [hole_cracks], given: {a_v: 1 mm, S_m: 10 MPa, EL: 1 %, R_s: -1}, holds: false, origin: Definition}
  - {using: [axial_crack], given: {a_v: 1 mm, p_i: 10 MPa, R_s: -1}, holds: false, origin: Definition}
---
rule: plane_stress_reliance
of: crack_growth
title: Effect of the plane-stress toughness on the life
source: {work: growth, where: The peak load}
steps:
  in_plane_strain:
    title: Growth on the plane-strain toughness
    quiet: true
    procedure: growth.life_with
    vary: {symbol: K_cg}
    with: {life: N_inside, value: K_Ic}
    gives:
      N_Ic: {from: life, title: Life on the plane-strain toughness, unit: cycles}
examples:
  - using: [custom, paris]
    given: {beta: 1, x_low: 0, x_high: 1, W: 1 m, B: 2 mm, a: 1 mm, S_m: 100 MPa, R_s: 0, S_ut: 900 MPa, EL: 1 %,
      K_Ic: 60 MPa*m^0.5, K_cs: 90 MPa*m^0.5, C_g: 1e-11, m_g: 3, u_v: 1 m, u_K: 1 MPa*m^0.5}
    expect: {N_Ic: 1029705, N_f: 1065073}
    origin: "Closed form: 2 (a_i^−½ − a_c^−½) / (C (S √π)³), with a_c = 0.36/π m and 0.81/π m"
---
limit: plane_stress_credit
of: crack_growth
title: The life is sufficient on the plane-strain toughness too
source: {work: growth, where: The peak load}
when: K_cg > K_Ic and n >= n_req
require: N_Ic >= n_req * N_req
blocking: false
advice: Confirm that the plane-stress toughness was measured at this thickness, on a crack that goes through it.
caution: >-
  The result relies on the plane-stress toughness, which holds only for a through crack in a thickness of about {B}.
  On the plane-strain toughness the life is {N_Ic}.
examples:
  - {given: {K_cg: 61 MPa*m^0.5, K_Ic: 60 MPa*m^0.5, n: 2, n_req: 2, N_req: 1000, N_Ic: 2000}, holds: true, origin: Definition}
  - {given: {K_cg: 61 MPa*m^0.5, K_Ic: 60 MPa*m^0.5, n: 2, n_req: 2, N_req: 1000, N_Ic: 1999}, holds: false, origin: Definition}
  - {given: {K_cg: 61 MPa*m^0.5, K_Ic: 60 MPa*m^0.5, n: 1.99, n_req: 2}, holds: not in force, origin: Definition}
  - {given: {K_cg: 60 MPa*m^0.5, K_Ic: 60 MPa*m^0.5, n: 2, n_req: 2}, holds: not in force, origin: Definition}
