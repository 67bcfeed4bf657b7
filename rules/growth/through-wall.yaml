rule: through_wall_growth
title: The through crack
source: {work: flaws, where: Through the wall}
uses: [through_crack]
inputs:
  through_wall: {symbol: through_wall, title: Growth goes on as a through crack, kind: flag, default: false}
guards:
  - when: through_wall and through_type == "none"
    at: through_wall
    refuse: >-
      this type of crack is not followed through the wall. That needs a surface_crack, corner_crack, hole_corner_crack or
      axial_surface_crack. Remove this.
steps:
  reversed_survey:
    title: The loads across the wall, at the other end of the cycle
    quiet: true
    procedure: profile.survey
    vary: {depth: x_d}
    with: {stress: m_lo / m_hi * sigma_all, span: 0.9999 * B}
    gives:
      sigma_back: {from: highest, title: Highest stress across the wall when the loads reverse, unit: MPa}
  U_end:
    title: Utilization of the net section, or of the ligament that is to break through; growth ends at 1
    quiet: true
    cases:
      - {when: through_wall, formula: "max(U_S, 4 / pi * (K_lig / S_y)^2 / b_lig)"}
      - {formula: U_S}
  breaks_through:
    title: The crack breaks through
    type: condition
    quiet: true
    formula: through_wall and (end == "geometry_range" or end == "net_section" or end == "toughness")
  N_b: {title: Life to breakthrough, when: breaks_through, unit: cycles, quiet: true, formula: N_g}
  a_t:
    title: Initial size of the through crack
    when: breaks_through
    unit: mm
    formula: max(c_f + B / 2, c_f * B / a_f)
    note: It encloses the crack as it would be with its shape kept up to the far face. No cycles are counted for that change.
  N_rest: {title: What is left of the required life, unit: cycles, quiet: true, formula: "max(N_req - N_g / n_req, 0)"}
  as_through_crack:
    title: The same check of the through crack
    when: breaks_through
    quiet: true
    procedure: geometry.exchange
    vary: {size: a, residual: sigma_res, life: N_req}
    with:
      {family: '"geometry"', member: through_type, without: '"loads. residual_stress through_wall detectable_size"',
       load_key: through_key, load: through_load, size: a_t, residual: sigma_res_t, life: N_rest}
    gives:
      through_part: {from: part, title: The part with the through crack, type: data}
  through_range:
    title: Largest through crack in range
    quiet: true
    procedure: geometry.value
    with: {part: through_part, of: a_max}
    gives:
      a_t_max: {from: result, title: Largest through crack in range, unit: mm}
  through_fits: {title: The through crack starts within its range, type: condition, quiet: true, formula: breaks_through and a_t <= a_t_max}
  through_at_once:
    title: The crack is not critical, and only the through crack earns any life
    type: condition
    quiet: true
    formula: through_fits and N_g == 0 and not critical
  through_start:
    title: Peak stress intensity of the initial through crack
    when: through_fits
    quiet: true
    procedure: geometry.value
    with: {part: through_part, of: K_pk}
    gives:
      K_t: {from: result, title: Peak stress intensity of the initial through crack, unit: MPa*m^0.5}
  through_life:
    title: Cycles of the through crack
    when: through_fits
    quiet: true
    procedure: geometry.value
    with: {part: through_part, of: N_g}
    gives:
      N_through: {from: result, title: Cycles of the through crack, unit: cycles, note: "Worked out as $N_g$ is, with the rules of that type of crack. Its required life is what is still needed at breakthrough, which may be none."}
  through_size:
    title: Size of the through crack at the end of growth
    when: through_fits
    quiet: true
    procedure: geometry.value
    with: {part: through_part, of: a_f}
    gives:
      a_ft: {from: result, title: Size of the through crack at the end of growth, unit: mm}
  through_end:
    title: What ends its growth
    when: through_fits
    quiet: true
    procedure: geometry.value
    with: {part: through_part, of: end}
    gives:
      end_through: {from: result, title: What ends its growth, type: text}
  through_rates:
    title: Some of its rates are upper bounds
    when: through_fits
    quiet: true
    procedure: geometry.value
    with: {part: through_part, of: rates_bounded}
    gives:
      bounded_through: {from: result, title: Some of its rates are upper bounds, type: condition, quiet: true}
  through_path:
    title: Its size against cycles
    when: through_fits
    quiet: true
    procedure: geometry.value
    with: {part: through_part, of: history}
    gives:
      history_through: {from: result, title: Its size against cycles, type: data}
  through_limits:
    title: The limits of the through crack
    quiet: true
    procedure: geometry.limits
    with: {part: through_part}
    gives:
      through_holds: {from: hold, title: They hold, type: condition, quiet: true}
      through_broken: {from: broken, title: Those that do not hold, type: text, quiet: true}
  N_t:
    title: Life after breakthrough
    unit: cycles
    cases: [{when: through_fits, formula: N_through}, {formula: 0}]
  end_t:
    title: What ends growth after breakthrough
    type: text
    quiet: true
    cases: [{when: through_fits, formula: end_through}, {when: breaks_through, formula: '"geometry_range"'}, {formula: end}]
values: {life_to_breakthrough: N_b, initial_through_size: a_t, final_through_size: a_ft}
summary:
  - when: through_fits and N_t == 0 and (end_t == "toughness" or end_t == "net_section")
    says: >-
      The crack breaks through after {N_b}. The through crack, of {a_t}, is critical at once, so do not count on a leak before the part breaks.
  - when: through_fits and not (N_t == 0 and (end_t == "toughness" or end_t == "net_section"))
    says: >-
      The crack breaks through after {N_b}. The through crack then grows from {a_t} to {a_ft}, for {N_t}.
  - when: breaks_through and not through_fits
    says: A through crack of {a_t} is beyond the range of its geometry factor, so no life is counted after breakthrough.
assumes:
  - when: breaks_through
    assumes: >-
      The crack is taken to break through where its geometry factor ends, where its ligament fails, or where the plastic
      zone reaches an eighth of the ligament. The part is allowed to leak, and a sudden breakthrough does not make the through crack run.
  - when: through_fits and given(K_cs)
    assumes: The through crack relies on the plane-stress toughness where the wall is too thin for plane strain.
examples:
  - using: [surface_crack, paris]
    given: {W: 100 m, B: 10 mm, L_depth: 1 mm, L_half: 1 mm, S_m: 100 MPa, R_s: 0, S_ut: 900 MPa, EL: 1 %, K_Ic: 60 MPa*m^0.5,
      C_g: 1e-11, m_g: 3, u_v: 1 m, u_K: 1 MPa*m^0.5, N_req_given: 1e6, n_req: 2, through_wall: true, c_f: 11 mm}
    expect: {a_t: 16 mm, N_t: 177849, a_ft: 114.5916 mm, K_t: 22.41996 MPa*m^0.5, ended_by: toughness, lower_bound: false}
    origin: "Closed form: 2 (a_t^−½ − a_c^−½) / (C (S √π)³), with a_c = 0.36/π m"
  - {using: [surface_crack], given: {breaks_through: true, c_f: 40 mm, a_f: 8 mm, B: 10 mm}, expect: {a_t: 50 mm}, origin: Closed form}
  - given: {through_wall: true, U_S: 0.5, K_pk: 50 MPa*m^0.5, S_y: 500 MPa, b_lig: 12.7324 mm}
    expect: {U_end: 1}
    origin: "Closed form: a plastic zone of 10 mm/2π is an eighth of 40 mm/π"
  - {given: {through_wall: false, U_S: 0.5}, expect: {U_end: 0.5}, origin: Definition}
  - {given: {N_req: 1000, N_g: 600, n_req: 2}, expect: {N_rest: 700}, origin: Definition}
  - {given: {N_req: 1000, N_g: 2001, n_req: 2}, expect: {N_rest: 0}, origin: Definition}
  - given: {through_wall: true, end: net_section, N_g: 600, a_t: 10 mm, a_t_max: 10 mm, N_through: 50, end_through: rates}
    expect: {N_b: 600, N_f: 650, lower_bound: true}
    origin: Definition
  - given: {through_wall: true, end: toughness, N_g: 600, a_t: 10.1 mm, a_t_max: 10 mm}
    expect: {N_b: 600, N_f: 600, ended_by: geometry_range}
    origin: Definition
  - {given: {through_wall: true, end: final_size}, expect: {N_b: none, N_t: 0}, origin: Definition}
  - {given: {through_fits: true, N_g: 0, critical: false}, expect: {through_at_once: true}, origin: Definition}
  - {given: {through_fits: true, N_g: 0.5, critical: false}, expect: {through_at_once: false}, origin: Definition}
  - {given: {through_fits: true, N_g: 0, critical: true}, expect: {through_at_once: false}, origin: Definition}
  - {using: [embedded_crack], given: {through_wall: true}, refused: not followed through, origin: Definition}
---
limit: through_wall_reversal
of: through_wall_growth
title: Reversed, a profile puts no more tension on the wall than the through crack carries
source: {work: flaws, where: Through the wall}
when: breaks_through and m_lo < 0 and m_hi > 0
require: sigma_back <= max(S, sigma_wall)
advice: >-
  The profile's compression turns into more tension than its peak. Remove `through_wall`, and check the through crack apart
  under {sigma_back}.
examples:
  - using: [surface_crack]
    given: {breaks_through: true, B: 10 mm, R_s: -0.5, load_profile: [[0 mm, 100 MPa], [5 mm, -198 MPa], [10 mm, 100 MPa]]}
    holds: true
    origin: "Closed form: half of 198 MPa"
  - using: [surface_crack]
    given: {breaks_through: true, B: 10 mm, R_s: -0.5, load_profile: &deep [[0 mm, 100 MPa], [5 mm, -202 MPa], [10 mm, 100 MPa]]}
    holds: false
    origin: "Closed form: half of 202 MPa"
  - {using: [surface_crack], given: {breaks_through: true, R_s: 0, load_profile: *deep}, holds: not in force, origin: Definition}
  - {given: {breaks_through: true, R_s: -1, sigma_back: 9 MPa, S: 9 MPa, sigma_wall: 1 MPa}, holds: true, origin: Definition}
  - {given: {breaks_through: true, m_top: 0, m_bottom: -1}, holds: not in force, origin: Definition}
---
limit: through_wall_loads
of: through_wall_growth
title: The given loads open the crack, and are the larger end of the cycle
source: {work: flaws, where: Through the wall}
when: breaks_through
require: K_I > 0 and m_hi >= -m_lo
advice: The through crack takes the size of the loads as tension. Give the loads at the end of the cycle that opens the crack most.
examples:
  - {given: {breaks_through: true, K_I: 0.01 MPa*m^0.5, R_s: -1}, holds: true, origin: Definition}
  - {given: {breaks_through: true, K_I: 1 MPa*m^0.5, R_s: -1.01}, holds: false, origin: Definition}
  - {given: {breaks_through: true, K_I: 0, R_s: 0}, holds: false, origin: Definition}
  - {given: {}, holds: not in force, origin: Definition}
---
limit: through_crack_limits
of: through_wall_growth
title: The through crack is within the limits too
source: {work: flaws, where: Through the wall}
when: through_fits and N_rest > 0
require: through_holds
advice: >-
  The required life relies on the through crack, which is outside {through_broken}. A check of the type {through_type} with a size
  of {a_t} shows why. Without `through_wall`, the life does not rely on it.
examples:
  - {given: {through_fits: true, N_rest: 0.5, through_holds: false, through_broken: a, through_type: b, a_t: 1 mm}, holds: false, origin: Definition}
  - {given: {through_fits: true, N_rest: 0.5, through_holds: true}, holds: true, origin: Definition}
  - {given: {through_fits: true, N_rest: 0}, holds: not in force, origin: Definition}
---
limit: leaks_in_service
of: through_wall_growth
title: The crack does not break through within the required life
source: {work: flaws, where: Through the wall}
when: breaks_through and n >= n_req
require: N_rest == 0
blocking: false
advice: Remove `through_wall` if the part must stay tight.
caution: The crack breaks through after {N_b}, and the result counts on the life after that. A part that holds a fluid leaks from then on.
examples:
  - {given: {breaks_through: true, n: 2, n_req: 2, N_rest: 0}, holds: true, origin: Definition}
  - {given: {breaks_through: true, n: 2, n_req: 2, N_rest: 1}, holds: false, origin: Definition}
  - {given: {breaks_through: true, n: 1.99, n_req: 2}, holds: not in force, origin: Definition}
---
limit: through_plane_stress
of: through_wall_growth
title: The life after breakthrough does not rely on the plane-stress toughness
source: {work: flaws, where: Through the wall}
when: through_fits and n >= n_req and (N_rest > 0 or given(a_d))
require: K_c <= K_Ic
blocking: false
advice: Confirm that the plane-stress toughness was measured at this thickness. Remove it to see the life without it.
caution: The life of the through crack is that on the plane-stress toughness, which holds only in a thickness of about {B}.
examples:
  - {given: {through_fits: true, n: 2, n_req: 2, N_rest: 0.5, K_c: 60 MPa*m^0.5, K_Ic: 60 MPa*m^0.5}, holds: true, origin: Definition}
  - {given: {through_fits: true, n: 2, n_req: 2, N_rest: 0, a_d: 1 mm, K_c: 61 MPa*m^0.5, K_Ic: 60 MPa*m^0.5}, holds: false, origin: Definition}
  - {given: {through_fits: true, n: 2, n_req: 2, N_rest: 0}, holds: not in force, origin: Definition}
  - {given: {through_fits: true, n: 1.99, n_req: 2, N_rest: 1}, holds: not in force, origin: Definition}
