# A geometry that can take a uniform residual stress gives beta_u, and beta_uc where its front is elliptical.
# One that can take a profile gives weights. All other rules read only K_res_depth, K_res_length, K_res and a_limit.
rule: residual_stress
title: Residual stress
source: {work: anderson, checked_against: [{work: closed_form}]}
inputs:
  residual_stress:
    symbol: [residual_profile, sigma_res]
    kind: profile
    help: One value, or a profile from the crack's mouth. For a center crack the distance is from its center.
    title: "Residual stress across the crack's plane, positive in tension"
    unit: MPa
guards:
  - when: given(residual_profile) and not (x_r0 == 0 or (from_center and x_r0 < 0))
    at: residual_stress
    refuse: this starts at {x_r0}. Start it at 0, the crack's mouth. Only for a center crack can it start before 0, its center.
  - when: given(residual_profile) and a > x_known
    at: residual_stress
    refuse: this covers a crack up to {x_known}, and is never extrapolated. Extend it over the crack, which is {a}.
steps:
  residual: {title: A residual stress is given, type: condition, quiet: true, formula: given(sigma_res) or given(residual_profile)}
  from_center: {title: Distances run from the crack's center, type: condition, quiet: true, formula: "false", replaceable: true}
  x_d: {title: Distance from the crack's mouth, unit: mm, quiet: true, formula: 0 mm, replaceable: true}
  sigma_all: {title: Stress of all loads at the distance $x_d$, unit: MPa, formula: 0, replaceable: true}
  residual_reading:
    title: The residual profile's points
    when: given(residual_profile)
    quiet: true
    procedure: profile.read
    with: {profile: residual_profile}
    gives:
      profile_r: {from: profile, title: The residual profile, type: data}
      x_r0: {from: start, title: First distance of the residual profile, unit: mm, quiet: true}
      x_r1: {from: end, title: Last distance of the residual profile, unit: mm, quiet: true}
      sigma_r_top: {from: highest, title: Highest stress of the residual profile, unit: MPa}
      sigma_r_low: {from: lowest, title: Lowest stress of the residual profile, unit: MPa}
  residual_value:
    title: The residual profile at one distance
    quiet: true
    procedure: profile.stress
    with: {profile: profile_r, distance: x_d}
    gives:
      sigma_rx: {from: stress, title: Residual stress there, unit: MPa}
  x_known:
    title: Largest crack that the residual profile covers
    unit: mm
    quiet: true
    cases: [{when: x_r0 < 0, formula: "min(-x_r0, x_r1)"}, {formula: x_r1}]
  a_limit:
    title: Largest crack for which every stress intensity is known
    unit: mm
    quiet: true
    cases:
      - when: given(residual_profile) and x_known < a_max
        formula: x_known
        assumes: The residual profile ends at {x_known}, so no larger crack is examined.
      - formula: a_max
  weights:
    title: The crack's weight functions
    replaceable: true
    type: data
    quiet: true
    cases:
      - at: residual_stress
        refuse: this type of crack has no weight function, so it takes no profile. Give the highest stress over the crack as one value.
  shape_tabulated: {title: The tables cover the crack's shape, type: condition, quiet: true, formula: "true", replaceable: true}
  residual_intensity:
    title: Integral of the residual profile
    quiet: true
    procedure: weight_function.intensity
    with: {weights: weights, profile: profile_r}
    gives:
      K_rp_a:
        from: deepest
        title: Stress intensity of the residual profile at the deepest point
        unit: MPa*m^0.5
        note: The integral over the crack of the stress times the crack's weight function.
      K_rp_s: {from: surface, title: Stress intensity of the residual profile at the surface point, unit: MPa*m^0.5}
      K_rp:
        from: highest
        title: Highest stress intensity of the residual profile
        unit: MPa*m^0.5
        note: The integral over the crack of the stress times the crack's weight function.
  sigma_u:
    title: Uniform residual stress that is counted
    unit: MPa
    cases:
      - {when: sigma_res >= 0, formula: sigma_res}
      - formula: 0
        because: Compression is credited only from a profile.
        assumes: The compressive residual stress is given as one value, so it is not credited. Only a profile shows how deep it goes.
  beta_u:
    title: Geometry factor for a uniform stress on the crack's plane
    replaceable: true
    cases:
      - at: residual_stress
        refuse: >-
          this type of crack has no stress intensity for a uniform residual stress. Choose a type that has one, or add
          the residual stress to the loads.
  beta_uc: {title: The same factor at the end of $c$, formula: beta_u, replaceable: true}
  beta_uf: {title: "The same factor, where it is highest on the front", formula: 0, replaceable: true}
  K_res_depth:
    title: Residual stress intensity at the end of $a$
    replaceable: true
    unit: MPa*m^0.5
    cases:
      - {when: given(residual_profile) and elliptical, formula: K_rp_a}
      - {when: given(residual_profile), formula: K_rp}
      - formula: beta_u * sigma_u * sqrt(pi * a)
  K_res_length:
    title: Residual stress intensity at the end of $c$
    replaceable: true
    unit: MPa*m^0.5
    cases:
      - {when: given(residual_profile), formula: K_rp_s}
      - formula: beta_uc * sigma_u * sqrt(pi * a)
  K_res:
    title: Residual stress intensity
    unit: MPa*m^0.5
    cases:
      - {when: not residual, formula: 0}
      - when: elliptical and given(residual_profile)
        formula: K_rp
        because: &highest The highest on the front is added to the highest $K$ of the loads, wherever that is.
      - when: elliptical and beta_uf > 0
        formula: max(K_res_depth, K_res_length, beta_uf * sigma_u * sqrt(pi * a))
        because: *highest
      - {when: elliptical, formula: "max(K_res_depth, K_res_length)", because: *highest}
      - formula: K_res_depth
  K_residual: {title: Residual stress intensity, when: residual, unit: MPa*m^0.5, quiet: true, formula: K_res}
  counts_residual: {title: The method counts residual stress, type: condition, quiet: true, formula: "false", replaceable: true}
values: {K_residual: K_residual}
assumes:
  - {when: not residual, assumes: Residual stresses are not included.}
  - when: residual
    assumes: >-
      The residual stress is that of the uncracked part. It balances itself, so it does not load the net section. No factor
      or cycle scales it, and it does not relax. Thermal or fit-up stress that acts over a long range belongs in the loads.
figures:
  - title: Residual stress over the crack
    caption: Only the stress over the crack enters $K_res$, which is {K_res}.
    when: given(residual_profile)
    x: {label: Distance, unit: mm}
    y: {label: Residual stress in the uncracked part, unit: MPa}
    series:
      - {label: "Over the crack, $a$ = {a}", style: below, when: not from_center, over: &crack {x_d: [0 mm, a]}, x: x_d, y: sigma_rx}
      - {label: "Over the crack, $a$ = {a}", style: below, when: from_center, over: &both {x_d: [-a, a]}, x: x_d, y: sigma_rx}
      - {label: Profile, style: main, when: not from_center, over: {x_d: [0 mm, x_r1]}, x: x_d, y: sigma_rx}
      - {label: Profile, style: main, when: from_center, over: {x_d: [-x_known, x_known]}, x: x_d, y: sigma_rx}
      - {label: Crack, style: heavy, when: not from_center, over: *crack, x: x_d, y: 0 MPa}
      - {label: Crack, style: heavy, when: from_center, over: *both, x: x_d, y: 0 MPa}
examples:
  - using: [center_crack]
    given: {W: 100 m, L_half: 10 mm, residual_profile: &slope [[-20 mm, -100 MPa], [30 mm, 400 MPa]], x_d: 5 mm}
    expect: {K_res: 26.5868 MPa*m^0.5, a_limit: 20 mm, sigma_rx: 150 MPa}
    within: 0.0005
    origin: "Closed form: 100 MPa (1 + x/a) gives 3/2 at the worse tip"
  - using: [surface_crack]
    given: {W: 100 m, B: 10 mm, L_depth: 2 mm, L_half: 2 mm, residual_profile: &falling [[0 mm, 100 MPa], [9 mm, -350 MPa]]}
    expect: {K_res_depth: 1.5467 MPa*m^0.5, K_res_length: 4.6987 MPa*m^0.5, K_res: 4.6987 MPa*m^0.5, a_limit: 8 mm}
    within: 0.025
    origin: "Separate 3D elements: G0 − G1 is 0.3063 at the deepest point, and 0.9305 at 6°"
  - using: [surface_crack]
    given: {beta_u: 0.1, beta_uc: 0.1, beta_uf: 0.5, a: 318.31 mm, sigma_res: 100 MPa}
    expect: {K_res: 50 MPa*m^0.5}
    origin: Definition
  - {using: [center_crack], given: {L_half: 20.1 mm, residual_profile: *slope}, refused: never extrapolated, origin: Definition}
  - {using: [center_crack], given: {L_half: 20 mm, residual_profile: *slope}, accepted: true, origin: Definition}
  - {using: [edge_crack], given: {a: 1 mm, residual_profile: *slope}, refused: Start it at 0, origin: Definition}
  - {using: [embedded_crack], given: {residual_profile: *falling}, asking: [K_res], refused: takes no profile, origin: Definition}
  - using: [center_crack]
    given: {W: 100 m, L_half: 10 mm, sigma_res: 300 MPa}
    expect: {K_res: 53.1736 MPa*m^0.5}
    origin: "Closed form: σ √(πa)"
  - {using: [center_crack], given: {W: 1 m, L_half: 10 mm, sigma_res: -0.1 MPa}, expect: {K_res: 0}, origin: Definition}
  - {using: [center_crack], given: {sigma_res: 0.1 MPa}, expect: {sigma_u: 0.1 MPa}, origin: Definition}
  - {using: [center_crack], given: {}, expect: {K_res: 0, K_residual: none}, origin: Definition}
  - using: [embedded_crack]
    given: {W: 1 m, B: 1 m, D_half: 2 mm, L_half: 1 mm, sigma_res: 100 MPa}
    expect: {K_res_depth: 3.27263 MPa*m^0.5, K_res: 4.62819 MPa*m^0.5}
    within: 0.001
    origin: "Closed form: σ √(πc)/E(m = 0.75) at the end of the short axis, and √0.5 of that at the other"
  - {using: [edge_crack], given: {a: 1 mm, residual_profile: *falling}, accepted: true, origin: Definition}
  - {using: [center_crack], given: {a: 1 mm, residual_profile: [[0.1 mm, 1 MPa], [9 mm, 1 MPa]]}, refused: Start it at 0, origin: Definition}
---
limit: rests_on_compression
of: residual_stress
title: No compressive residual stress is credited
source: {work: flaws, where: Residual stress}
when: residual
require: K_res >= 0
blocking: false
advice: Confirm that the profile was measured on such a part, and that neither the loads nor heat relax it.
caution: >-
  The result credits compressive residual stress. It holds only if that stress is there and lasts, and if the crack's
  faces do not touch at the highest load.
examples:
  - {given: {residual: true, K_res: 0}, holds: true, origin: Definition}
  - {given: {residual: true, K_res: -0.01 MPa*m^0.5}, holds: false, origin: Definition}
  - {given: {}, holds: not in force, origin: Definition}
---
rule: residual_compression
of: residual_stress
title: Residual stress
source: {work: flaws, where: Residual stress}
steps:
  S_res:
    title: Greatest residual compression that the material can hold
    unit: MPa
    cases:
      - {when: given(S_uc_given), formula: S_uc_given}
      - {when: given(S_ut), formula: S_ut, because: No compressive strength is given.}
      - {formula: S_yt, because: Only the yield strength is given.}
examples:
  - {given: {S_uc_given: 900 MPa, S_ut: 300 MPa}, expect: {S_res: 900 MPa}, origin: Definition}
  - {given: {S_ut: 600 MPa, S_yt: 500 MPa}, expect: {S_res: 600 MPa}, origin: Definition}
  - {given: {S_yt: 500 MPa}, expect: {S_res: 500 MPa}, origin: Definition}
---
limit: residual_within_strength
of: residual_compression
title: The residual compression is within the material's strength
source: {work: flaws, where: Residual stress}
when: given(residual_profile)
require: -sigma_r_low <= S_res
advice: >-
  The material cannot hold this stress. Check the profile's unit, and that it does not come from an elastic analysis. If the
  material is stronger in compression, give its compressive_strength.
examples:
  - {given: {residual_profile: [[0 mm, -500 MPa], [9 mm, 0 MPa]], S_yt: 500 MPa}, holds: true, origin: Definition}
  - {given: {residual_profile: [[0 mm, 0 MPa], [9 mm, -501 MPa]], S_yt: 500 MPa}, holds: false, origin: Definition}
  - {given: {}, holds: not in force, origin: Definition}
---
rule: residual_balance
of: stress_profile
title: Residual stress
source: {work: flaws, where: Residual stress}
uses: [residual_stress]
steps:
  residual_force:
    title: Force of the residual profile
    quiet: true
    procedure: profile.linearize
    with: {profile: profile_r, span: "min(x_known, t_p)"}
    gives:
      sigma_r_known: {from: membrane, title: Mean of the residual profile over the part of the section that it covers, unit: MPa}
  sigma_r_mean:
    title: Mean of the residual stress over the section
    unit: MPa
    cases:
      - when: x_known < t_p
        formula: (sigma_r_known * x_known + S_y * (t_p - x_known)) / t_p
        because: The rest of the section is given the most tension that it can hold.
      - formula: sigma_r_known
examples:
  - using: [edge_crack]
    given: {W: 40 mm, residual_profile: [[0 mm, -120 MPa], [20 mm, 0 MPa], [40 mm, 0 MPa]]}
    expect: {sigma_r_mean: -30 MPa, sigma_r_low: -120 MPa}
    origin: "Closed form: the area of a triangle"
  - using: [edge_crack]
    given: {W: 40 mm, S_y: 300 MPa, residual_profile: [[0 mm, -400 MPa], [30 mm, 0 MPa]]}
    expect: {sigma_r_mean: -75 MPa}
    origin: "Closed form: (−200 · 30 + 300 · 10)/40"
---
limit: residual_balanced
of: residual_balance
title: The section can balance the compression of the residual profile
source: {work: flaws, where: Residual stress}
when: given(residual_profile) and sigma_r_low < 0
require: sigma_r_mean >= sigma_r_low / 4
advice: >-
  Residual stress balances itself, but this profile presses the section together by more than the rest of it can pull. Check its
  sign and its distances, and add the tension that balances it. If that lies outside the section, waive this limit and say where.
examples:
  - {using: [edge_crack], given: {W: 40 mm, residual_profile: [[0 mm, -100 MPa], [40 mm, 50 MPa]]}, holds: true, origin: Closed form}
  - {using: [edge_crack], given: {W: 40 mm, residual_profile: [[0 mm, -100 MPa], [40 mm, 49.9 MPa]]}, holds: false, origin: Closed form}
  - using: [edge_crack]
    given: {W: 40 mm, S_y: 201 MPa, residual_profile: &short [[0 mm, -100 MPa], [30 mm, -100 MPa]]}
    holds: true
    origin: &rest "Closed form: 200 MPa on the last quarter leaves a mean of −25 MPa"
  - {using: [edge_crack], given: {W: 40 mm, S_y: 199 MPa, residual_profile: *short}, holds: false, origin: *rest}
  - {using: [edge_crack], given: {W: 40 mm, residual_profile: [[0 mm, 0 MPa], [40 mm, 9 MPa]]}, holds: not in force, origin: Definition}
  - {using: [edge_crack], given: {}, holds: not in force, origin: Definition}
---
# The defaults are those of a fracture check. Crack growth gives its own K_prim.
rule: residual_plasticity
title: Plasticity with residual stress
source: {work: bs_7910, checked_against: [{work: jcss, where: equations 3.12 to 3.14}]}
uses: [residual_stress]
steps:
  K_prim: {title: Stress intensity of the loads alone, unit: MPa*m^0.5, quiet: true, formula: K_I, replaceable: true}
  L_rho: {title: Load ratio at which $rho_p$ is taken, quiet: true, formula: L_e, replaceable: true}
  chi:
    title: Residual stress intensity over that of the loads at net-section yield
    cases:
      - {when: K_res <= 0, formula: 0, because: Compression earns no further credit.}
      - {when: K_prim > 0, formula: K_res * S_net / (K_prim * S_n)}
      - {formula: 4, because: "The loads do not open the crack, so the end of the formula's range is taken, where $rho_p$ is highest."}
  chi_t: {title: "That ratio, limited to the formula's range", formula: "min(chi, 4)"}
  rho_1: {title: Plasticity term at low loads, formula: 0.1 * chi_t^0.714 - 0.007 * chi_t^2 + 0.00003 * chi_t^5}
  rho_p:
    title: Plasticity term, which fades as the section yields
    cases:
      - {when: residual, formula: "rho_1 * median(0, 4 * (1.05 - L_rho), 1)"}
      - {formula: 0}
examples:
  - given: {residual: true, K_res: 53.1862 MPa*m^0.5, K_prim: 44.3218 MPa*m^0.5, S_net: 255.104 MPa, S_n: 400 MPa, L_rho: 0.63776}
    expect: {chi: 0.76531, rho_p: 0.07852}
    origin: &apart The formulas, evaluated apart from the rules
  - {given: {residual: true, chi: 5, L_rho: 0.8}, expect: {rho_p: 0.187795}, origin: *apart}
  - {given: {residual: true, chi: 1, L_rho: 1}, expect: {rho_p: 0.018606}, origin: "Closed form: a fifth of 0.09303"}
  - {given: {residual: true, chi: 1, L_rho: 1.1}, expect: {rho_p: 0}, origin: Definition}
  - {given: {residual: false}, expect: {rho_p: 0}, origin: Definition}
  - {given: {K_res: 0, K_prim: 0}, expect: {chi: 0}, origin: Definition}
  - {given: {K_res: 0.01 MPa*m^0.5, K_prim: 0}, expect: {chi: 4}, origin: Definition}
  - {given: {K_res: 0.01 MPa*m^0.5, K_prim: 0.01 MPa*m^0.5, S_net: 1 MPa, S_n: 2 MPa}, expect: {chi: 0.5}, origin: Definition}
---
limit: residual_plasticity_range
of: residual_plasticity
title: The residual stress is within the range of the plasticity term
source: {work: bs_7910, checked_against: [{work: jcss, where: equations 3.12 to 3.14}]}
when: residual and given(S_yt) and K_prim > 0
require: chi <= 4
advice: The term $rho_p$ may be too low. Add the residual stress to the loads, which is safe, or use an elastic-plastic analysis.
examples:
  - {given: {residual: true, S_yt: 300 MPa, K_prim: 0.01 MPa*m^0.5, chi: 4}, holds: true, origin: Definition}
  - {given: {residual: true, S_yt: 300 MPa, K_prim: 1 MPa*m^0.5, chi: 4.01}, holds: false, origin: Definition}
  - {given: {residual: true, S_yt: 300 MPa, K_prim: 0}, holds: not in force, origin: Definition}
  - {given: {residual: true}, holds: not in force, origin: Definition}
  - {given: {S_yt: 300 MPa}, holds: not in force, origin: Definition}
---
# A later pack may bring a method, or amend a margin, that knows nothing of residual stress.
limit: residual_counted
of: fracture
title: The method counts the residual stress
source: {work: flaws, where: Residual stress}
when: residual and n > 0
require: counts_residual and min(n, n_req) * K_I + K_res <= 1.000001 * K_c
waivable: false
advice: "This method leaves out the residual stress. Use the standard `lefm` or `fad`, or add that stress to the loads."
examples:
  - {given: {residual: true, counts_residual: false, n: 0.5, n_req: 1, K_I: 0, K_res: 0, K_c: 9 MPa*m^0.5}, holds: false, origin: Definition}
  - given: {residual: true, counts_residual: true, n: 3, n_req: 2, K_I: 4 MPa*m^0.5, K_res: 1 MPa*m^0.5, K_c: 9 MPa*m^0.5}
    holds: true
    origin: Definition
  - given: {residual: true, counts_residual: true, n: 3, n_req: 2, K_I: 4 MPa*m^0.5, K_res: 1.01 MPa*m^0.5, K_c: 9 MPa*m^0.5}
    holds: false
    origin: Definition
  - {given: {residual: true, n: 0}, holds: not in force, origin: Definition}
  - {given: {n: 2}, holds: not in force, origin: Definition}
  - given: {residual: true, counts_residual: true, n: 3, n_req: 2, K_I: 0, K_res: 1.000001 MPa*m^0.5, K_c: 1 MPa*m^0.5}
    holds: true
    origin: "Definition: the allowance for the error of a root"
---
limit: residual_profile_range
of: residual_stress
title: The tables cover the crack on which the residual profile acts
source: {work: geometries, where: Stress profiles}
when: given(residual_profile)
require: shape_tabulated
advice: The tables end here. Give the highest residual stress over the crack as one value.
examples:
  - {using: [surface_crack], given: {residual_profile: &any [[0 mm, 1 MPa], [9 mm, 1 MPa]], a: 1 mm, c: 32 mm}, holds: true, origin: Definition}
  - {using: [surface_crack], given: {residual_profile: *any, a: 1 mm, c: 32.1 mm}, holds: false, origin: Definition}
  - {using: [edge_crack], given: {residual_profile: *any}, holds: true, origin: Definition}
  - {given: {}, holds: not in force, origin: Definition}
