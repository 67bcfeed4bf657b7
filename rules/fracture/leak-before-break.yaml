check: leak_before_break
title: Leak before break
question: Will a cracked vessel leak before it breaks?
source: {work: anderson, checked_against: [{work: closed_form}]}
uses: [properties, ductility, crack_strength, geometry, residual_stress, modes, toughness, assessment_curve, leak_margin]
values:
  toughness: K_c
  breakthrough_length: L_break
  critical_length: L_crit
examples:
  - using: [surface_crack]
    given: {W: 1000 m, B: 20 mm, L_depth: 2 mm, L_half: 4 mm, S_m: 320 MPa, S_yt: 400 MPa, S_ut: 500 MPa, EL: 20 %, E: 200 GPa,
      K_Ic: 225.4572 MPa*m^0.5, L_leak: 20 mm}
    expect: {L_break: 100 mm, L_crit: 200 mm, n: 2, K_r_t: 0.562532, L_r_t: 0.8}
    within: 0.001
    origin: "Closed form: with a half length of 100 mm the point is on the curve, at (0.8, 0.795541)"
---
rule: leak_margin
title: The through crack
source: {work: flaws, where: Leak before break}
uses: [through_crack]
inputs:
  detectable_length: {symbol: L_leak, title: "Shortest through crack whose leak is found, from tip to tip", unit: mm, above: 0, required: true}
guards:
  - when: not (through_type == "center_crack" or through_type == "axial_through_crack")
    at: geometry.type
    refuse: >-
      leak before break needs a surface_crack or an axial_surface_crack, of a known length. A long crack, or one all round a pipe,
      breaks without leaking. No through crack round a pipe is covered.
  - when: given(residual_profile) and x_r1 < 0.9999 * B
    at: residual_stress
    refuse: this ends at {x_r1}, and is never extrapolated. The crack grows across the wall, so extend it to {B}.
  - when: mixed
    at: loads
    refuse: K_II and K_III hold for one crack only, and not for the through crack. Remove them.
steps:
  sigma_drives:
    title: Stress of the loads and of any residual profile at the distance $x_d$
    unit: MPa
    quiet: true
    cases: [{when: given(residual_profile), formula: sigma_all + sigma_rx}, {formula: sigma_all}]
  near_survey:
    title: That stress in the cracked half of the wall
    quiet: true
    procedure: profile.survey
    vary: {depth: x_d}
    with: {stress: sigma_drives, span: B / 2}
    gives:
      sigma_near: {from: highest, title: "Highest stress in the cracked half of the wall, with any residual profile", unit: MPa}
  mean_survey:
    title: That stress across the wall
    quiet: true
    procedure: profile.survey
    vary: {depth: x_d}
    with: {stress: sigma_drives, span: 0.9999 * B}
    gives:
      sigma_across: {from: mean, title: "Mean stress of the wall, with any residual profile", unit: MPa}
      sigma_fall: {from: fall, title: Greatest fall of that stress from one place to a deeper one, unit: MPa}
  sigma_lengthens:
    title: Stress that lengthens the crack
    unit: MPa
    formula: max(sigma_near - sigma_across, sigma_fall / 2)
    note: In bending, both terms are the bending stress.
  k_long:
    title: Half length that fatigue gives a tiny crack by the far face, over the thickness
    cases:
      - {when: sigma_lengthens < 0.2 * S, formula: 1.5 + 1.5 * sigma_lengthens / S}
      - {formula: 1.8}
  L_break:
    title: Length of the through crack at breakthrough
    unit: mm
    formula: max(2 * B * c / a + B, 2 * sqrt(c^2 + (k_long * B)^2))
    note: >-
      The first is the crack with its shape kept up to the far face, and one thickness added. The second covers what fatigue makes
      of any crack of this length, however shallow it is.
  L_judged: {title: Length at which the leak is found, unit: mm, formula: "max(L_break, L_leak)"}
  as_through_crack:
    title: The same check of the through crack
    quiet: true
    procedure: geometry.exchange
    vary: {size: a, residual: sigma_res}
    with:
      {family: '"geometry"', member: through_type, without: '"loads. residual_stress"', load_key: through_key, load: through_load,
       size: L_judged / 2, residual: sigma_res_t}
    gives:
      through_part: {from: part, title: The part with the through crack, type: data}
  beyond_curve: {title: Distance of a crack's point beyond the curve or the cut-off, quiet: true, formula: "max(K_r - f_r, L_r - L_max)"}
  a_fails:
    title: Size at which a crack reaches the curve or the cut-off
    unit: mm
    quiet: true
    solve: beyond_curve >= 0
    for: a
    between: [a_min, a_max]
    never: No crack in range fails.
    always: Every crack in range fails.
  with_smallest:
    title: The point of the smallest crack
    quiet: true
    procedure: limits.value_elsewhere
    vary: {symbol: a}
    with: {value: a_min, of: beyond_curve}
    gives:
      beyond_at_least: {from: result, title: That distance for the smallest crack, quiet: true}
  a_stable:
    title: Largest crack that is known to be stable
    unit: mm
    quiet: true
    cases:
      - {when: beyond_at_least > 0, formula: 0 mm}
      - {when: given(a_fails), formula: a_fails}
      - {formula: a_max}
  through_range:
    title: Longest through crack in the range of its geometry factor
    quiet: true
    procedure: geometry.value
    with: {part: through_part, of: 2 * a_max}
    gives:
      L_range: {from: result, title: Longest through crack in the range of its geometry factor, unit: mm}
  through_intensity:
    title: Stress intensity of the loads at $L_judged$
    when: L_judged <= L_range
    quiet: true
    procedure: geometry.value
    with: {part: through_part, of: K_I}
    gives:
      K_t: {from: result, title: Stress intensity of the loads at $L_judged$, unit: MPa*m^0.5, note: "By the rules of that type of crack."}
  through_load_ratio:
    title: Load ratio at that length
    when: L_judged <= L_range
    quiet: true
    procedure: geometry.value
    with: {part: through_part, of: L_r}
    gives:
      L_r_t: {from: result, title: Load ratio at that length}
  through_fracture_ratio:
    title: Fracture ratio at that length
    when: L_judged <= L_range
    quiet: true
    procedure: geometry.value
    with: {part: through_part, of: K_r}
    gives:
      K_r_t: {from: result, title: Fracture ratio at that length, note: It includes any residual stress.}
  through_critical:
    title: Critical length of the through crack
    quiet: true
    procedure: geometry.value
    with: {part: through_part, of: 2 * a_stable}
    gives:
      L_crit: {from: result, title: Critical length of the through crack, unit: mm, note: "Where its point reaches the curve or the cut-off, or else the end of its range."}
  at_critical:
    title: The limits at the critical length
    quiet: true
    procedure: limits.value_elsewhere
    vary: {symbol: L_judged}
    with: {value: L_crit, of: through_broken}
    gives:
      broken_at_critical: {from: result, title: Limits that the through crack breaks, type: text, quiet: true}
  through_limits:
    title: The limits of the through crack
    quiet: true
    procedure: geometry.limits
    with: {part: through_part}
    gives:
      through_broken: {from: broken, title: Those that do not hold, type: text, quiet: true}
  n: {title: Factor on the length of the through crack, unit: factor, formula: L_crit / L_judged}
show: [through_type, K_t, L_r_t, K_r_t, L_max]
summary:
  - says: >-
      The factor is on length: the through crack is critical at {L_crit}. It is {L_break} long at breakthrough, and its leak is found
      at {L_leak}.
  - when: L_crit >= L_range
    says: That critical length is a lower bound, because the range of the geometry factor ends there.
assumes:
  - The loads are the highest in service, and a leak does not lower them. The factor is on length, not on load.
  - >-
    There is one crack, which grows by fatigue or keeps its shape. Corrosion can make it longer, and so can a residual stress that
    peaks at the surface but is given as one value. The leak is found before the through crack grows further.
  - The length of the crack is not understated. Unless it grows by fatigue, its depth is not overstated.
  - The material yields continuously, without a yield plateau. Stable tearing is neglected.
figures:
  - title: Failure assessment diagram of the through crack
    caption: A longer crack moves the point along its line, at the same load.
    when: L_crit > 0
    x: {label: Load ratio $L_r$, from: 0, to: 1.08 * L_max}
    y: {label: Fracture ratio $K_r$, from: 0, to: 1.2}
    series:
      - {style: below, over: {L_r: [0, L_max]}, x: L_r, y: f_r}
      - {label: Assessment curve, style: main, over: {L_r: [0, L_max]}, x: L_r, y: f_r}
      - {label: Through crack, style: load, over: {L_judged: [0.001 * L_crit, 0.999 * L_crit]}, x: L_r_t, y: K_r_t}
      - {label: "Leak found, {L_judged}", style: point, when: n >= 1, x: L_r_t, y: K_r_t}
      - {label: "Critical, {L_crit}", style: mark, set: {L_judged: L_crit}, x: L_r_t, y: K_r_t}
examples:
  - using: [surface_crack]
    given: {B: 16 mm, L_depth: 3 mm, L_half: 9 mm, S_m: 1 MPa, L_leak: 20 mm}
    expect: {L_break: 112 mm, L_judged: 112 mm}
    origin: Closed form
  - using: [surface_crack]
    given: {B: 10 mm, L_depth: 8 mm, L_half: 8 mm, S_m: 1 MPa, L_leak: 35 mm}
    expect: {L_break: 34 mm, L_judged: 35 mm}
    origin: "Closed form: 2 √(8² + 15²) mm"
  - {using: [surface_crack], given: {B: 10 mm, S_m: 80.5 MPa, S_b: 19.5 MPa}, expect: {k_long: 1.7925}, origin: Closed form}
  - {using: [surface_crack], given: {B: 10 mm, S_m: 79.5 MPa, S_b: 20.5 MPa}, expect: {k_long: 1.8}, origin: Definition}
  - using: [surface_crack]
    given: {B: 10 mm, S_m: 50 MPa, residual_profile: [[0 mm, 0 MPa], [4 mm, 0 MPa], [6 mm, -100 MPa], [8 mm, 0 MPa], [10 mm, 200 MPa]]}
    expect: {sigma_near: 50 MPa, sigma_across: 50 MPa, sigma_lengthens: 50 MPa}
    within: 0.001
    origin: "Closed form: the profile has no force, and falls by 100 MPa"
  - {using: [surface_crack], given: {B: 10 mm, S_m: 50 MPa, S_b: -10 MPa}, expect: {sigma_near: 50 MPa, sigma_fall: 0}, origin: Closed form}
  - using: [surface_crack]
    given: {W: 100 mm, B: 20 mm, L_depth: 2 mm, L_half: 4 mm, S_m: 1 MPa, S_yt: 400 MPa, S_ut: 500 MPa, EL: 20 %, E: 200 GPa,
      K_Ic: 100 MPa*m^0.5, L_leak: 20 mm}
    expect: {L_crit: 90 mm, L_range: 90 mm, K_t: none, broken_at_critical: none}
    origin: "Definition: the end of the range"
  - using: [surface_crack]
    given: {W: 1 m, B: 20 mm, L_depth: 2 mm, L_half: 4 mm, S_m: 451 MPa, S_yt: 400 MPa, S_ut: 500 MPa, EL: 20 %, E: 200 GPa,
      K_Ic: 100 MPa*m^0.5, L_leak: 20 mm}
    expect: {n: 0}
    origin: "Closed form: the sound wall collapses at 450 MPa"
  - using: [surface_crack]
    given: {B: 10 mm, S_m: 50 MPa, S_b: 10 MPa, residual_profile: [[0 mm, 30 MPa], [5 mm, -30 MPa], [10 mm, 30 MPa]]}
    expect: {sigma_drives: 90 MPa, sigma_lengthens: 40 MPa}
    within: 0.001
    origin: Closed form
  - {using: [surface_crack], given: {B: 10 mm, S_m: 50 MPa, S_b: 10 MPa, sigma_res: 30 MPa}, expect: {sigma_lengthens: 10 MPa}, within: 0.001, origin: Closed form}
  - {using: [surface_crack], given: {sigma_all: 50 MPa}, expect: {sigma_drives: 50 MPa}, origin: Definition}
  - {using: [surface_crack], given: {beyond_at_least: 0.001}, expect: {a_stable: 0 mm}, origin: Definition}
  - {using: [surface_crack], given: {beyond_at_least: 0, a_fails: 5 mm}, expect: {a_stable: 5 mm}, origin: Definition}
  - using: [surface_crack]
    given: {W: 100 mm, B: 20 mm, L_depth: 2 mm, L_half: 2 mm, S_m: 1 MPa, S_yt: 400 MPa, S_ut: 500 MPa, EL: 20 %, E: 200 GPa,
      K_Ic: 100 MPa*m^0.5}
    expect: {a_stable: 16 mm}
    origin: "Definition: the end of the range"
  - {using: [surface_crack], given: {B: 10.01 mm, residual_profile: &wall [[0 mm, 1 MPa], [10 mm, 1 MPa]]}, refused: across the wall, origin: Definition}
  - {using: [surface_crack], given: {B: 10 mm, residual_profile: *wall}, accepted: true, origin: Definition}
  - {using: [axial_crack], given: {}, refused: breaks without leaking, origin: Definition}
  - {using: [circumferential_crack], given: {}, refused: breaks without leaking, origin: Definition}
  - {using: [surface_crack], given: {K_II: 1 MPa*m^0.5}, refused: one crack only, origin: Definition}
---
limit: breaks_without_leaking
of: leak_margin
title: The through crack is stable when it forms
source: {work: flaws, where: Leak before break}
when: elliptical
require: L_break < L_crit
waivable: false
advice: A crack this long breaks the part without leaking first. Rely on inspection and a `crack_growth` check, or lower the stress.
examples:
  - {given: {elliptical: true, L_break: 99 mm, L_crit: 100 mm}, holds: true, origin: Definition}
  - {given: {elliptical: true, L_break: 100 mm, L_crit: 100 mm}, holds: false, origin: Definition}
  - {given: {elliptical: false}, holds: not in force, origin: Definition}
---
limit: keeps_its_shape
of: leak_margin
title: The stress is even enough across the wall for the crack to keep its shape
source: {work: flaws, where: Leak before break}
when: elliptical
require: sigma_lengthens <= 0.2 * S
advice: >-
  Where the loads or the residual stress fall with depth, a crack grows along the surface faster than into the wall, so it is
  longer at breakthrough. Find its last shape by a `crack_growth` check, give that crack here, and waive this limit.
examples:
  - {using: [surface_crack], given: {sigma_lengthens: 20 MPa, S: 100 MPa}, holds: true, origin: Definition}
  - {using: [surface_crack], given: {B: 10 mm, S_m: 80 MPa, S_b: 20 MPa}, holds: true, origin: Definition}
  - {using: [surface_crack], given: {B: 10 mm, S_m: 80 MPa, S_b: 20.1 MPa}, holds: false, origin: Definition}
  - {using: [surface_crack], given: {B: 10 mm, S_m: 101 MPa, residual_profile: &valley [[0 mm, 70 MPa], [5 mm, 30 MPa], [10 mm, 70 MPa]]},
     holds: true, origin: "Closed form: the surface is 20 MPa above the mean"}
  - {using: [surface_crack], given: {B: 10 mm, S_m: 99 MPa, residual_profile: *valley}, holds: false, origin: The same closed form}
  - {using: [surface_crack], given: {B: 10 mm, S_m: 49 MPa, load_profile: *valley}, holds: false, origin: The same closed form}
  - {using: [center_crack], given: {}, holds: not in force, origin: Definition}
---
limit: through_crack_limits
of: leak_margin
title: The through crack is within its limits
source: {work: flaws, where: Leak before break}
when: elliptical and L_crit > 0
require: broken_at_critical == "none"
advice: The through crack is outside {broken_at_critical}. A `fracture` check of the type {through_type} shows why.
examples:
  - {given: {elliptical: true, L_crit: 0.1 mm, broken_at_critical: none}, holds: true, origin: Definition}
  - {given: {elliptical: true, L_crit: 1 mm, broken_at_critical: geometry_range}, holds: false, origin: Definition}
  - {given: {elliptical: true, L_crit: 0 mm}, holds: not in force, origin: Definition}
---
limit: leak_ductile
of: leak_margin
title: The material is ductile
source: {work: flaws, where: Leak before break}
when: elliptical
require: ductile
advice: The assessment diagram describes a wall that yields. A brittle wall cannot be relied on to leak first.
examples:
  - {given: {elliptical: true, EL: 5.1 %}, holds: true, origin: Definition}
  - {given: {elliptical: true, EL: 5 %}, holds: false, origin: Definition}
  - {given: {elliptical: false}, holds: not in force, origin: Definition}
---
limit: through_plane_stress
of: leak_margin
title: The critical length does not rely on the plane-stress toughness
source: {work: flaws, where: Leak before break}
when: elliptical and n >= n_req
require: K_c <= K_Ic
blocking: false
advice: Confirm that the plane-stress toughness was measured at this thickness. Remove it to see the factor without it.
caution: The critical length is that on the plane-stress toughness, which holds only in a thickness of about {B}.
examples:
  - {given: {elliptical: true, n: 2, n_req: 2, K_c: 60 MPa*m^0.5, K_Ic: 60 MPa*m^0.5}, holds: true, origin: Definition}
  - {given: {elliptical: true, n: 2, n_req: 2, K_c: 61 MPa*m^0.5, K_Ic: 60 MPa*m^0.5}, holds: false, origin: Definition}
  - {given: {elliptical: true, n: 1.99, n_req: 2}, holds: not in force, origin: Definition}
