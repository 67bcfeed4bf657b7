# Each quantity that the verdict rests on is the worst of any point, so this rule replaces those of a single point.
rule: stress_channels
family: stress_life_loading
when_given: channels
title: Cycles at every point of a model
source: {work: stress_life_manual, where: Whole models, checked_against: [{work: closed_form}]}
refused:
  alternating: &own the channels hold all loads. Make this a channel, or remove it.
  spectrum: *own
  duty: *own
  sequence: each channel has its own sequence. Move it there.
  mean: "a steady load is a channel with `steady: true`. Write that."
  stress_concentration: &included the model's stresses must include the notch. Refine its mesh, or use `stress.scale`.
  notch: *included
inputs:
  channels:
    symbol: channels
    title: "Unit load cases, each with its history"
    required: true
    help: "Such as [{stress: {file: lift.frd, unit: MPa}, sequence: {file: lift.csv}}]."
    each:
      stress.file: {title: File of stresses under the unit load, kind: file, required: true}
      stress.unit: {title: "Unit of its stresses, where it names none", kind: unit, unit: MPa}
      stress.scale: {title: Multiplier on its stresses}
      stress.step: {title: "The load step, where the file has several", kind: text}
      stress.field: {title: Array of a VTK file that holds the tensor, kind: text}
      stress.exclude: {title: "Points left out of all channels, each group with its reason", kind: data}
      stress.columns.xx: {title: Column of the normal stress along x, kind: text}
      stress.columns.yy: {title: Column of the normal stress along y, kind: text}
      stress.columns.zz: {title: Column of the normal stress along z, kind: text}
      stress.columns.xy: {title: Column of the shear stress xy, kind: text}
      stress.columns.yz: {title: Column of the shear stress yz, kind: text}
      stress.columns.zx: {title: Column of the shear stress zx, kind: text}
      stress.columns.node: {title: Column of the node, kind: text}
      stress.columns.element: {title: Column of the element, kind: text}
      stress.columns.face: {title: Column of the face, kind: text}
      stress.columns.step: {title: Column of the load step, kind: text}
      sequence.file: {title: "Multipliers in time, repeated", kind: file}
      sequence.column: {title: Column that holds them, kind: text}
      sequence.values: {title: "A list of multipliers, in place of a file", kind: data}
      steady: {title: "The load is always there, and has no sequence", kind: flag}
steps:
  c_p:
    title: Least share of a principal stress that counts
    source: {work: stress_life_manual, where: Stresses}
    cases:
      - {when: welded or says_brittle, formula: 1, because: A weld or a brittle material cracks by its largest normal stress.}
      - formula: sqrt(3) / 2
        because: "In plane stress the von Mises stress is never below this share. Under stress in all three directions it can vanish."
  sigma_vm: {title: Von Mises stress of a tensor, unit: MPa, placed: true}
  sigma_p: {title: Greatest size of its principal stresses, unit: MPa, placed: true}
  sigma_eq: {title: Its equivalent stress, unit: MPa, formula: "max(sigma_vm, c_p * sigma_p)"}
  sigma_once:
    title: Its stress for the first cycle
    unit: MPa
    cases: [{when: says_brittle, formula: sigma_eq}, {formula: sigma_vm}]
  take_excluded: {title: The excluded points are judged in place of the others, quiet: true, formula: 0}
  f_mean: {title: Share of an amplitude from which the shorter axes of a path decide its mean, quiet: true, formula: 0.1}
  channel_files:
    title: The channels
    quiet: true
    procedure: channels.read
    with: {channels: channels, thorough: "true", equivalent: sigma_eq, take_excluded: take_excluded, full_share: f_mean, joint_principal: 1}
    vary: &tensor {von_mises: sigma_vm, principal: sigma_p}
    gives:
      model: {from: model, title: The model, type: data}
      N_s: {from: count, title: Cycles in one pass, unit: cycles, note: "By rainflow count, in the channel that has the fewest."}
      history_count: {from: histories, title: Independent histories, quiet: true}
      point_count: {from: points, title: Points judged, quiet: true}
      excluded_points: {from: excluded, title: Points excluded, quiet: true}
      excluded_reasons: {from: reasons, title: Why they are excluded, type: text, quiet: true}
      # What the files show about their stresses, as for one file: the worst of any channel.
      file_has_both_faces: {from: both_faces, title: The file has both faces of its shells, type: condition, quiet: true}
      file_face_unread: {from: other_face_unread, title: Another face's columns are not read, type: condition, quiet: true}
      file_is_averaged: {from: averaged, title: Stresses are averaged over sections, type: condition, quiet: true}
      file_is_plane: {from: surely_plane, title: Displacements confirm a plane model, type: condition, quiet: true}
      file_has_single_layer: {from: single_layer, title: One stress may stand for a whole section, type: condition, quiet: true}
      f_bending: {from: bending_share, title: Fraction of bending in the strain of such sections, quiet: true}
      k_corner: {from: corner_ratio, title: Peak stress at element corners over that at integration points, quiet: true}
      file_is_modal: {from: modal, title: Mode shapes or harmonic results are judged, type: condition, quiet: true}
      file_converged: {from: converged, title: The solution converged, type: condition, quiet: true}
      file_is_interior: {from: inside_elements, title: The points lie inside the elements, type: condition, quiet: true}
      file_has_all_nodes: {from: all_nodes, title: All of the mesh has stresses, type: condition, quiet: true}
      file_run_ended: {from: run_ended, title: The file goes on to the end of the run, type: condition, quiet: true}
      file_beams_bend: {from: beams_bend, title: Bars or beams show bending stress, type: condition, quiet: true}
      unread_tables: {from: unread_tables, title: Stress tables that are not judged, type: text, quiet: true}
      file_has_sizes: {from: sized, title: The points have volumes or areas, type: condition, quiet: true}
      t_solver: {from: last_time, title: The solver's time at the last stresses, quiet: true}
  a_c: {title: Amplitude of a cycle, unit: MPa, placed: true}
  m_c: {title: Its mean, unit: MPa, placed: true}
  largest_cycle:
    title: The largest cycle
    quiet: true
    procedure: channels.greatest
    with: {model: model, term: a_c}
    vary: {amplitude: a_c, mean: m_c}
    gives:
      sigma_a:
        from: greatest
        title: Equivalent amplitude of the largest cycle at any point
        unit: MPa
        note: "From the rainflow counts along the principal axes of the stress path, joined rank by rank."
      sigma_m: {from: mean, title: Its equivalent mean stress, unit: MPa}
  model_peak:
    title: The peak stress
    quiet: true
    procedure: channels.peak
    with: {model: model, stress: sigma_once}
    vary: *tensor
    gives:
      sigma_pk: {from: peak, title: Peak stress at any point and instant, unit: MPa}
      i_y: {from: point, title: Its point, quiet: true}
  model_miner:
    title: Miner's sum
    quiet: true
    procedure: channels.sum
    with: {model: model, term: D_c}
    vary: &each {amplitude: sigma_a, mean: sigma_m}
    gives:
      D_1: {from: sum, title: Greatest damage of one pass at any point, note: "Miner's sum of 1/$N_ar$ over that point's cycles."}
  model_damage_search:
    title: The loads at which the damage is the allowed one
    quiet: true
    procedure: channels.scale_for_sum
    with: {model: model, term: D_c, target: D_al / N_p}
    vary: *each
    gives:
      n_D:
        from: scale
        title: Factor to the allowed damage
        unit: factor
        note: The least multiple of all loads at which the damage reaches {D_al} at any point, found numerically.
      i_D: {from: point, title: Its point, quiet: true}
  model_knee_search:
    title: The cycle that is nearest to the knee
    quiet: true
    procedure: channels.greatest
    with: {model: model, term: u_c}
    vary: *each
    gives:
      u_e: {from: greatest, title: Greatest share of the fatigue limit that a cycle uses, note: The greatest 1/$n_c$ at any point.}
      i_e: {from: point, title: Its point, quiet: true}
  model_shortest:
    title: The most damaging cycle
    quiet: true
    procedure: channels.greatest
    with: {model: model, term: sigma_ar, scale: lambda_v}
    vary: *each
    gives:
      sigma_v: {from: greatest, title: Greatest fully reversed amplitude at those loads, unit: MPa}
  model_with_small_cycles:
    title: Miner's sum by Haibach's rule
    quiet: true
    procedure: channels.sum
    with: {model: model, term: "min((sigma_ar / S_e)^k_1, (sigma_ar / S_e)^k_H) / N_e", scale: n_req}
    vary: *each
    gives:
      D_H: {from: sum, title: "Damage of one pass at the required loads, by Haibach's rule"}
  i_f:
    title: The point that governs fatigue
    quiet: true
    cases: [{when: N_req == inf or (has_limit and n_e > n_D), formula: i_e}, {formula: i_D}]
  i_n: {title: The point that governs, quiet: true, cases: [{when: n_y < n_f, formula: i_y}, {formula: i_f}]}
  at_fatigue_point:
    title: The cycles at the point that governs fatigue
    quiet: true
    procedure: channels.at_point
    with: {model: model, point: i_f}
    gives:
      counted: {from: cycles, title: The counted cycles, type: data}
      fatigue_point: {from: title, title: Point that governs fatigue, type: text, quiet: true}
      f_off: {from: width, title: Share of the varying stress that is out of phase there}
      shear_in_axes: {from: shear, title: Share of the shear components there, quiet: true}
      shear_in_principal: {from: opposed, title: Share of shear that the principal stresses show, quiet: true}
  shear_share:
    title: Alternating shear stress over the equivalent amplitude
    formula: min(shear_in_axes, shear_in_principal)
    note: A normal stress at an angle to the model's axes does not count as shear.
  governing_labels:
    title: The labels of the governing point
    quiet: true
    procedure: channels.title
    with: {model: model, point: i_n}
    gives:
      governing_point: {from: title, title: Governing point, type: text, quiet: true}
  excluded_count: {title: Number of excluded points, when: excluded_points > 0, quiet: true, formula: excluded_points}
  among_excluded:
    title: The check of the excluded points
    when: excluded_points > 0
    quiet: true
    procedure: limits.value_elsewhere
    with: {value: 1, of: n}
    vary: {symbol: take_excluded}
    gives:
      n_excluded: {from: result, title: Least factor among the excluded points, unit: factor, quiet: true}
  D_most:
    title: Damage of one pass that the picture must reach
    quiet: true
    cases: [{when: endures, formula: 0}, {formula: D_1}]
  on_the_model:
    title: The damage at every point
    quiet: true
    procedure: channels.damage
    with:
      {model: model, term: D_c, share: u_c, has_limit: has_limit, passes: N_p, allowed: D_al, greatest: D_most,
       point: i_f}
    vary: *each
    gives:
      damage_drawn: {from: drawn, title: The damage is drawn, type: condition, quiet: true}
show: [damage_drawn, f_off]
values:
  {governing_point: governing_point, fatigue_point: fatigue_point, points: point_count, points_excluded: excluded_points,
   excluded_factor: n_excluded}
assumes:
  - >-
    The model is linear and responds without inertia, so at each instant its stress is the sum of the unit load cases
    times their multipliers. Its mesh, supports and loads are not checked. The histories repeat, so every cycle closes.
  - The factors and the life are each the least of any point. The figures and tables show the cycles of the point that governs fatigue.
examples:
  - {given: {EL: 20 %, sigma_vm: 100 MPa, sigma_p: 115 MPa}, expect: {sigma_eq: 100 MPa, take_excluded: 0, f_mean: 0.1}, origin: Definition}
  - given: {EL: 20 %, sigma_vm: 10 MPa, sigma_p: 100 MPa}
    expect: {sigma_eq: 86.6025 MPa, sigma_once: 10 MPa}
    origin: "Closed form: in plane stress, von Mises stress is least where the second principal stress is half the first"
  - {given: {EL: 1 %, sigma_vm: 90 MPa, sigma_p: 100 MPa}, expect: {sigma_eq: 100 MPa, sigma_once: 100 MPa}, origin: Definition}
  - {given: {S_C: 90 MPa, EL: 20 %, sigma_vm: 90 MPa, sigma_p: 100 MPa}, expect: {sigma_eq: 100 MPa, sigma_once: 90 MPa}, origin: Definition}
  - {given: {N_req: inf, i_e: 1, i_D: 2, i_y: 3, n_y: 2, n_f: 2}, expect: {i_f: 1, i_n: 1}, origin: Definition}
  - {given: {N_req: 1e6, has_limit: true, n_e: 2, n_D: 1.9, i_e: 1, i_D: 2, i_y: 3, n_y: 1.9, n_f: 2}, expect: {i_f: 1, i_n: 3}, origin: Definition}
  - {given: {N_req: 1e6, has_limit: true, n_e: 2, n_D: 2, i_e: 1, i_D: 2}, expect: {i_f: 2}, origin: Definition}
  - {given: {shear_in_axes: 0.5, shear_in_principal: 0.1, excluded_points: 1}, expect: {shear_share: 0.1, excluded_count: 1}, origin: Definition}
  - {given: {endures: true, excluded_points: 0}, expect: {D_most: 0, excluded_count: none, n_excluded: none}, origin: Definition}
  - {given: {excluded_points: 1, n: 0.5}, expect: {n_excluded: 0.5}, origin: Definition}
  - {given: {endures: false, D_1: 0.1}, expect: {D_most: 0.1}, origin: Definition}
---
# A point without cycles has no fatigue factor, and the von Mises stress does not see tension in all directions.
rule: model_tension
of: stress_channels
title: Tension at every point
source: {work: stress_life_manual, where: Whole models}
steps:
  tension_peak:
    title: The greatest tension
    quiet: true
    procedure: channels.peak
    with: {model: model, stress: c_p * sigma_p, tensile: 1}
    vary: {von_mises: sigma_vm, principal: sigma_p}
    gives:
      sigma_tk: {from: peak, title: Greatest tensile principal stress at any point and instant, unit: MPa, note: It is multiplied by $c_p$.}
      i_tk: {from: point, title: Its point, quiet: true}
  tension_labels:
    title: The labels of that point
    quiet: true
    procedure: channels.title
    with: {model: model, point: i_tk}
    gives:
      tension_point: {from: title, title: Point with the greatest tension, type: text, quiet: true}
  n_tk: {title: Factor on stress against the tensile strength, unit: factor, formula: S_u / sigma_tk}
examples:
  - {given: {S_ut: 600 MPa, sigma_tk: 400 MPa}, expect: {n_tk: 1.5}, origin: Definition}
---
limit: every_point_holds_its_tension
of: stress_channels
title: No point reaches the tensile strength
source: {work: stress_life_manual, where: Whole models}
when: given(S_ut) and n >= n_req
require: n_tk >= n_req
advice: >-
  At {tension_point}, the tension in all directions can break the part before it yields. Lower that stress or, if it is
  a singularity of the model, exclude the point.
examples:
  - {given: {S_ut: 600 MPa, sigma_tk: 400 MPa, n: 1.5, n_req: 1.5}, holds: true, origin: Definition}
  - {given: {S_ut: 600 MPa, sigma_tk: 401 MPa, n: 1.5, n_req: 1.5}, holds: false, origin: Definition}
  - {given: {S_ut: 600 MPa, n: 1.49, n_req: 1.5}, holds: not in force, origin: Definition}
---
rule: model_weld_shear
of: stress_channels
title: The points of a weld that are in shear
source: {work: stress_life_manual, where: Whole models}
steps:
  s_axes: {title: Share of the shear components at a point, placed: true}
  s_principal: {title: Share of shear that its principal stresses show, placed: true}
  s_point: {title: Its share of shear, quiet: true, formula: "min(s_axes, s_principal)"}
  w_sh:
    title: Multiplier on its stresses
    quiet: true
    cases: [{when: s_point > f_sh, formula: sqrt(1 + 3 * (k_sh^2 - 1) * s_point^2)}, {formula: 0}]
  points_in_shear:
    title: The points in shear, with that harm
    quiet: true
    procedure: channels.weighted_by_shear
    with: {model: model, weight: w_sh}
    vary: {shear: s_axes, opposed: s_principal}
    gives:
      shear_model: {from: model, title: The model of those points, type: data}
  shear_knee_search:
    title: Their cycle that is nearest to the knee
    quiet: true
    procedure: channels.greatest
    with: {model: shear_model, term: u_c, scale: n_req}
    vary: &each {amplitude: sigma_a, mean: sigma_m}
    gives:
      u_sh: {from: greatest, title: "Greatest share of the fatigue limit that a point in shear may use, at the required loads"}
      i_ush: {from: point, title: Its point, quiet: true}
  shear_miner:
    title: Their Miner's sum
    quiet: true
    procedure: channels.sum
    with: {model: shear_model, term: D_c, scale: n_req}
    vary: *each
    gives:
      D_sh: {from: sum, title: "Greatest damage that one pass may do to a point in shear, at the required loads"}
      i_Dsh: {from: point, title: Its point, quiet: true}
  i_sh: {title: The worst point in shear, quiet: true, cases: [{when: N_req == inf, formula: i_ush}, {formula: i_Dsh}]}
  shear_labels:
    title: The labels of that point
    quiet: true
    procedure: channels.title
    with: {model: shear_model, point: i_sh}
    gives:
      shear_point: {from: title, title: Worst point in shear, type: text, quiet: true}
examples:
  - {given: {s_axes: 0.57735, s_principal: 0.6}, expect: {w_sh: 2.5}, origin: "Closed form: pure shear has a share of 1/√3"}
  - {given: {s_axes: 0.5, s_principal: 0.151}, expect: {w_sh: 1.16585}, origin: "Closed form: √(1 + 15.75 × 0.151²)"}
  - {given: {s_axes: 0.5, s_principal: 0.15, N_req: inf, i_ush: 1, i_Dsh: 2}, expect: {w_sh: 0, i_sh: 1}, origin: Definition}
  - {given: {N_req: 1e6, i_ush: 1, i_Dsh: 2}, expect: {i_sh: 2}, origin: Definition}
---
# Where the point that governs is in shear itself, weld_under_normal_stress blocks.
limit: weld_shear_at_other_points
of: stress_channels
title: No other point of the weld could fail by its shear
source: {work: stress_life_manual, where: Whole models}
when: welded and n >= n_req and shear_share <= f_sh
require: u_sh <= 1 or (N_req < inf and N_p * D_sh <= D_al)
advice: >-
  At {shear_point}, the weld is in shear, which is taken as {k_sh} times as harmful as the category says. Check that shear
  apart, on a given curve, and name that check in a waiver. If the point is no weld, exclude it and check it apart.
examples:
  - {given: {S_C: 90 MPa, n: 2, n_req: 2, shear_share: 0.15, u_sh: 1, N_req: inf}, holds: true, origin: Definition}
  - {given: {S_C: 90 MPa, n: 2, n_req: 2, shear_share: 0, u_sh: 1.01, N_req: inf}, holds: false, origin: Definition}
  - {given: {S_C: 90 MPa, n: 2, n_req: 2, shear_share: 0, u_sh: 2, N_req: 100, N_p: 100, D_sh: 0.01}, holds: true, origin: Definition}
  - {given: {S_C: 90 MPa, n: 2, n_req: 2, shear_share: 0, u_sh: 2, N_req: 100, N_p: 100, D_sh: 0.0101}, holds: false, origin: Definition}
  - {given: {S_C: 90 MPa, n: 2, n_req: 2, shear_share: 0.151}, holds: not in force, origin: Definition}
  - {given: {S_C: 90 MPa, n: 1.99, n_req: 2}, holds: not in force, origin: Definition}
---
limit: loads_in_phase
of: stress_channels
title: At the point that governs fatigue, the stresses rise and fall together
source: {work: stress_life_manual, where: Whole models}
when: history_count >= 2
require: f_off <= 0.2
blocking: false
advice: Where the margin is small, confirm the life by a test under the same histories.
caution: >-
  At the point that governs fatigue, the principal stresses turn or change their ratio. The cycles in all directions are
  added as if they met. That gives no credit for the phase, but the extra hardening of some metals under such loads is not covered.
examples:
  - {given: {history_count: 2, f_off: 0.2}, holds: true, origin: Definition}
  - {given: {history_count: 2, f_off: 0.201}, holds: false, origin: Definition}
  - {given: {history_count: 1}, holds: not in force, origin: Definition}
