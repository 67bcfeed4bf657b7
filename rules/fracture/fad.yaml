# Fracture and crack growth share this part. Each gives L_e, and says whether the modulus shapes the curve.
rule: curve_to_yield
title: Failure assessment curve
source: {work: bs_7910, where: option 1, checked_against: [{work: digitalmodel, where: fad_curve_option1}]}
steps:
  mu:
    title: Shape of the curve near yield
    cases:
      - {when: curve_from_modulus, formula: "min(0.001 * E / S_y, 0.6)"}
      - {formula: 0.6, because: "No elastic modulus is given, so the curve takes its lowest form."}
  f_e: {title: The curve up to yield, formula: (0.3 + 0.7 * exp(-mu * L_e^6)) / sqrt(1 + L_e^2 / 2)}
examples:
  - using: [assessment_curve]
    given: {L_e: 1, curve_from_modulus: false}
    expect: {mu: 0.6, f_e: 0.558621}
    origin: "Closed form: (0.3 + 0.7 exp(−0.6))/√1.5"
  - {using: [assessment_curve], given: {L_e: 0.8, S_y: 400 MPa, E: 200 GPa}, expect: {mu: 0.5, f_e: 0.795541}, origin: Closed form}
  - {using: [assessment_curve], given: {S_y: 250 MPa, E: 200 GPa}, expect: {mu: 0.6}, origin: Closed form}
---
rule: assessment_curve
title: Failure assessment curve
source: {work: bs_7910, where: option 1, checked_against: [{work: digitalmodel, where: fad_curve_option1 and lr_max}]}
uses: [curve_to_yield, residual_plasticity]
steps:
  K_r:
    title: Fracture ratio
    cases:
      - {when: mixed, formula: K_eq / K_c}
      - {when: residual, formula: "max(K_I + K_res, 0) / K_c + rho_p"}
      - {formula: K_I / K_c}
  L_r: {title: Load ratio, formula: S_net / S_n}
  L_rho: {title: Load ratio at which $rho_p$ is taken, quiet: true, formula: L_r}
  L_max:
    title: Cut-off at plastic collapse
    cases:
      - when: S_n < S_y
        formula: 1
        because: The strength in compression governs, and the tension test says nothing of hardening there.
      - when: given(S_uc_given) and S_uc_given < S_ut and compressed
        formula: (S_y + S_uc_given) / (2 * S_y)
        because: Part of the ligament is in compression, where the material breaks sooner.
      - formula: (S_y + S_ut) / (2 * S_y)
  curve_from_modulus: {title: The modulus shapes the curve, type: condition, quiet: true, formula: "true"}
  N: {title: Estimate of the hardening exponent, formula: 0.3 * (1 - S_y / S_ut)}
  L_e: {title: Load ratio up to yield, formula: "min(L_r, 1)"}
  f_h:
    title: Reduction of the curve beyond yield
    cases:
      - {when: S_ut > S_y, formula: "max(L_r, 1)^((N - 1) / (2 * N))"}
      - {formula: 1, because: "The material does not harden, so the curve ends at yield."}
  f_r: {title: Height of the curve at the load ratio, formula: f_e * f_h}
show: [f_r]
examples:
  - given: {K_I: 30 MPa*m^0.5, K_c: 120 MPa*m^0.5, S_net: 320 MPa, S_n: 400 MPa, S_y: 400 MPa, S_ut: 500 MPa, E: 200 GPa}
    expect: {K_r: 0.25, L_r: 0.8, L_max: 1.125, mu: 0.5, N: 0.06, f_r: 0.795541}
    origin: "Closed form: (0.3 + 0.7 exp(−0.131072))/√1.32"
  - given: {L_r: 1.1, S_y: 250 MPa, S_n: 250 MPa, S_ut: 500 MPa, E: 200 GPa}
    expect: {mu: 0.6, L_max: 1.5, f_e: 0.558621, f_r: 0.426421}
    origin: "Closed form: (0.3 + 0.7 exp(−0.6))/√1.5, times 1.1^(−17/6)"
  - {given: {S_y: 250 MPa, S_n: 249 MPa, S_ut: 500 MPa}, expect: {L_max: 1}, origin: Definition}
  - {given: {S_y: 250 MPa, S_ut: 500 MPa, S_uc_given: 300 MPa, compressed: true}, expect: {L_max: 1.1}, origin: Closed form}
  - {given: {S_y: 250 MPa, S_ut: 500 MPa, S_uc_given: 600 MPa, compressed: true}, expect: {L_max: 1.5}, origin: Closed form}
  - {given: {S_y: 250 MPa, S_ut: 500 MPa, S_uc_given: 300 MPa, compressed: false}, expect: {L_max: 1.5}, origin: Closed form}
  - {given: {L_r: 1.2, S_y: 250 MPa, S_n: 250 MPa, S_ut: 250 MPa, E: 200 GPa}, expect: {L_max: 1, f_r: 0.558621}, origin: Closed form}
  - {given: {K_I: 30 MPa*m^0.5, K_III: 32 MPa*m^0.5, nu: 0.36, K_c: 100 MPa*m^0.5}, expect: {K_r: 0.5}, origin: Closed form}
  - {given: {residual: true, K_I: 1 MPa*m^0.5, K_res: -2 MPa*m^0.5, K_c: 9 MPa*m^0.5, rho_p: 0}, expect: {K_r: 0}, origin: "Definition: the crack is shut"}
---
rule: assessment_factor
title: Factor of safety
source: {work: anderson, checked_against: [{work: closed_form}]}
steps:
  k_r:
    title: Slope of the load line
    cases:
      - {when: residual, formula: n_y * K_I / K_c}
      - {formula: n_y / n_f}
  K_line: {title: Fracture ratio along the load line, quiet: true, formula: k_r * L_r + K_res / K_c + rho_p}
  K_unloaded: {title: Fracture ratio of the residual stress alone, formula: K_res / K_c + rho_1}
  L_res:
    title: Load ratio at which the load line meets the curve or the cut-off
    solve: max(K_line - f_r, L_r - L_max) >= 0
    for: L_r
    between: [0, 2 * L_max]
    note: The load line is $k_r$ $L_r$ + $K_res$/$K_c$ + $rho_p$. The residual stress keeps its value as the loads grow.
    never: The load line does not meet the curve.
    always: The load line starts outside the curve.
  L_f:
    title: Load ratio at which the load line meets the curve
    solve: k_r * L_r >= f_r
    for: L_r
    # The curve is nowhere above 1, so the line has crossed it by then.
    between: [0, 2 / k_r]
    note: With $L_f$ in place of $L_r$, the formulas of the curve give $k_r$ $L_f$.
    never: The load line does not meet the curve.
    always: The load line starts outside the curve.
  n:
    title: Factor of safety along the load line
    unit: factor
    cases:
      - {when: residual and K_unloaded >= 1, formula: 0, because: The residual stress alone fails the part.}
      - {when: L_r == 0, formula: n_f, because: The net section carries no load.}
      - {when: residual, formula: L_res / L_r, because: The factor multiplies the loads alone.}
      - when: K_r == 0 or L_f >= L_max
        formula: L_max / L_r
        because: The load line reaches the cut-off first, so plastic collapse governs.
      - {formula: L_f / L_r, because: The load line meets the curve before the cut-off.}
  S_f: {title: Nominal stress at failure, when: S > 0, unit: MPa, formula: n * S}
  a_c:
    title: Critical crack size, at which the point reaches the curve or the cut-off
    when: not mixed
    unit: mm
    solve: max(K_r - f_r, L_r - L_max) >= 0
    for: a
    between: [a_min, a_limit]
    never: No crack up to {a_limit}, where the geometry factor or a profile ends, fails at the applied load.
    always: Even the smallest crack in the range of the geometry factor fails at the applied load.
examples:
  - given: {S_y: 400 MPa, S_n: 400 MPa, S_ut: 500 MPa, E: 200 GPa, K_c: 100 MPa*m^0.5, S: 150 MPa, S_net: 160 MPa, K_I: 39.77705 MPa*m^0.5}
    expect: {L_f: 0.8, n: 2, S_f: 300 MPa}
    origin: "Closed form: twice the point lies on the curve, at (0.8, 0.795541)"
  - given: {S_y: 250 MPa, S_n: 250 MPa, S_ut: 500 MPa, E: 200 GPa, K_c: 100 MPa*m^0.5, S_net: 550 MPa, K_I: 85.2842 MPa*m^0.5}
    expect: {n: 0.5}
    origin: "Closed form: half the point lies on the curve, at (1.1, 0.426421)"
  - given: {S_y: 400 MPa, S_n: 400 MPa, S_ut: 500 MPa, E: 200 GPa, K_c: 100 MPa*m^0.5, S_net: 200 MPa, K_I: 5 MPa*m^0.5}
    expect: {n: 2.25}
    origin: "Closed form: 1.125/0.5"
  - given: {S_y: 400 MPa, S_n: 400 MPa, S_ut: 500 MPa, E: 200 GPa, K_c: 100 MPa*m^0.5, S_net: 0.4 MPa, K_I: 50 MPa*m^0.5}
    expect: {n: 2}
    origin: "Closed form: without plasticity the factor is that of LEFM"
  - {given: {S_y: 400 MPa, S_n: 400 MPa, S_ut: 500 MPa, K_c: 100 MPa*m^0.5, S_net: 200 MPa, K_I: 0}, expect: {n: 2.25}, origin: Closed form}
  - {given: {S_n: 400 MPa, K_c: 100 MPa*m^0.5, S: 0, S_net: 0, K_I: 0, K_III: 20 MPa*m^0.5, nu: 0.36}, expect: {n: 4, S_f: none, a_c: none}, origin: Closed form}
  - using: [center_crack, fad]
    given: {W: 1 m, B: 40 mm, L_half: 10 mm, S_m: 250 MPa, sigma_res: 300 MPa, S_yt: 400 MPa, S_ut: 550 MPa, EL: 20 %, E: 207 GPa,
      K_Ic: 120 MPa*m^0.5}
    expect: {K_res: 53.1862 MPa*m^0.5, rho_p: 0.07852, K_r: 0.89109, f_r: 0.88976, n: 0.99794, counts_residual: true}
    origin: The formulas, evaluated apart from the rules
  - given: {residual: true, S_y: 400 MPa, S_n: 400 MPa, S_ut: 500 MPa, E: 200 GPa, K_c: 100 MPa*m^0.5, S_net: 160 MPa,
      K_I: 49.77705 MPa*m^0.5, K_res: -20 MPa*m^0.5}
    expect: {n: 2}
    origin: "Closed form: twice the load puts the point on the curve, at (0.8, 0.795541)"
  - given: {residual: true, S_y: 400 MPa, S_n: 400 MPa, S_ut: 500 MPa, E: 200 GPa, K_c: 100 MPa*m^0.5, S_net: 200 MPa,
      K_I: 2 MPa*m^0.5, K_res: 2 MPa*m^0.5}
    expect: {n: 2.25}
    origin: "Closed form: 1.125/0.5"
  - {given: {residual: true, K_c: 100 MPa*m^0.5, K_res: 75 MPa*m^0.5, rho_1: 0.25}, expect: {n: 0}, origin: Definition}
  - {given: {n: 2, S: 0.5 MPa}, expect: {S_f: 1 MPa}, origin: Definition}
  - using: [custom]
    given: {beta: 1, x_low: 0, x_high: 1, W: 100 mm, a: 1 mm, S_m: 160 MPa, S_y: 400 MPa, S_n: 400 MPa, S_ut: 500 MPa, E: 200 GPa, K_c: 79.71114 MPa*m^0.5}
    expect: {a_c: 50 mm}
    origin: "Closed form: at 50 mm the point is (0.8, 0.795541)"
  - using: [custom]
    given: {beta: 1, x_low: 0, x_high: 1, W: 100 mm, a: 1 mm, S_m: 270 MPa, S_y: 400 MPa, S_n: 400 MPa, S_ut: 500 MPa, E: 200 GPa, K_c: 900 MPa*m^0.5}
    expect: {a_c: 40 mm}
    origin: "Closed form: 270 MPa on 60 % of the section is the flow stress, 450 MPa"
---
rule: fad
family: fracture_method
title: Failure assessment diagram
source: {work: anderson}
uses: [assessment_curve, assessment_factor, plastic_zone]
applies: ductile
steps:
  counts_residual: {title: The method counts residual stress, type: condition, quiet: true, formula: "true"}
values: {K_r: K_r, L_r: L_r, L_r_max: L_max, failure_stress: S_f}
assumes:
  - The material yields continuously, without a yield plateau. The curve is a generic one, not the material's own.
  - The loads are primary, and all grow in proportion. Stable tearing is neglected.
  - when: n_f < inf
    assumes: >-
      $n_f$, $S_c$ and $r_y$ are values of elastic theory, given for comparison. The verdict does not rest on them.
figures:
  - title: Failure assessment diagram
    caption: A point inside the curve does not fail. More load moves it along the load line.
    when: n < inf
    x: {label: Load ratio $L_r$, from: 0, to: "1.08 * max(L_max, L_r, n_req * L_r)"}
    y: {label: Fracture ratio $K_r$, from: 0, to: "1.1 * max(1, K_r, n_req * K_r)"}
    series:
      - {style: below, over: {L_r: [0, L_max]}, x: L_r, y: f_r}
      - {label: Assessment curve, style: main, over: {L_r: [0, L_max]}, x: L_r, y: f_r}
      - {label: "Cut-off, $L_max$ = {L_max}", over: {share: [0, 1]}, set: {L_r: L_max}, x: L_r, y: share * f_r}
      - {label: Load line, style: load, when: not residual, over: &line {share: [0, "max(n, n_req, 1)"]}, x: share * L_r, y: share * K_r}
      - {label: Load line, style: load, when: residual and L_r > 0, over: *line, set: {L_r: share * L_r}, x: L_r, y: K_line}
      - {label: Applied load, style: point, x: L_r, y: K_r}
      - {label: "Failure, {n} × load", style: mark, when: not residual, x: n * L_r, y: n * K_r}
      - {label: "Required, {n_req} × load", style: mark, when: not residual and n_req != 1, x: n_req * L_r, y: n_req * K_r}
      - {label: "Failure, {n} × load", style: mark, when: residual and L_r > 0, set: {L_r: n * L_r}, x: L_r, y: K_line}
      - label: "Required, {n_req} × load"
        style: mark
        when: residual and L_r > 0 and n_req != 1
        set: {L_r: n_req * L_r}
        x: L_r
        y: K_line
examples:
  - {given: {EL: 20 %}, expect: {method_suits: true}, origin: Definition}
  - {given: {EL: 2 %}, expect: {method_suits: false}, origin: Definition}
---
limit: fad_ductile
of: fad
title: The material is ductile
source: {work: fracture_manual, where: Failure assessment diagram}
require: ductile
advice: "The curve describes a ligament that yields, which a brittle one does not. Remove `method`, and lower the stress."
examples:
  - {given: {EL: 5.1 %}, holds: true, origin: Definition}
  - {given: {EL: 5 %}, holds: false, origin: Definition}
---
limit: fad_mode_I
of: fad
title: The load ratio includes all the loads
source: {work: fracture_manual, where: Modes II and III}
when: given(K_II) or given(K_III)
require: not mixed
advice: >-
  The shear stress that causes $K_II$ and $K_III$ is missing from $L_r$, so the point lies too far to the left. Show by other means that
  this shear is small against yield, and waive this limit.
examples:
  - {given: {K_II: 1 MPa*m^0.5}, holds: false, origin: Definition}
  - {given: {K_III: 1 MPa*m^0.5}, holds: false, origin: Definition}
  - {given: {K_II: 0}, holds: true, origin: Definition}
  - {given: {}, holds: not in force, origin: Definition}
---
limit: fad_ligament
of: fad
title: The ligament under an elliptical crack has not yielded through
source: {work: fracture_manual, where: Failure assessment diagram}
when: elliptical
require: r_lig <= b_lig
advice: >-
  The plastic zone reaches the far face, so the crack may break through. Check the through crack that this one would
  become, or lower the stress.
examples:
  - {given: {elliptical: true, r_lig: 2.5 mm, b_lig: 2.5 mm}, holds: true, origin: Definition}
  - {given: {elliptical: true, r_lig: 2.51 mm, b_lig: 2.5 mm}, holds: false, origin: Definition}
  - {given: {elliptical: false, r_lig: 9 mm, b_lig: 2.5 mm}, holds: not in force, origin: Definition}
---
limit: net_section_elastic
of: fad
title: The net section does not yield at the required load
source: {work: fracture_manual, where: Failure assessment diagram}
when: n >= n_req
require: n_req * L_r <= 1
blocking: false
advice: Confirm that the material has no yield plateau. Add a `static` check if the part must keep its shape.
caution: >-
  At the required load the section at the crack has yielded, so the result relies on strain hardening. It does not hold
  for a steel with a yield plateau.
examples:
  - {given: {L_r: 0.5, n: 2, n_req: 2}, holds: true, origin: Definition}
  - {given: {L_r: 0.501, n: 2, n_req: 2}, holds: false, origin: Definition}
  - {given: {n: 1.99, n_req: 2}, holds: not in force, origin: Definition}
