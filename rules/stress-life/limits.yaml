rule: stress_life_verdict_load
of: stress_life
title: At the loads that the verdict rests on
source: {work: stress_life_manual, where: Limits}
steps:
  lambda_v:
    title: Multiple of the loads at which the limits are tested
    formula: max(min(n, n_req), 1)
  shortest:
    title: The most damaging cycle
    quiet: true
    procedure: cycles.sum
    with: {cycles: counted, term: sigma_ar, scale: lambda_v}
    vary: &each {amplitude: sigma_a, mean: sigma_m}
    gives:
      sigma_v: {replaceable: true, from: greatest, title: Greatest fully reversed amplitude at those loads, unit: MPa}
  widest:
    title: The cycle with the greatest amplitude
    quiet: true
    procedure: cycles.sum
    with: {cycles: counted, term: sigma_a}
    vary: *each
    gives:
      sigma_ac: {from: greatest, title: Greatest amplitude of a counted cycle, unit: MPa}
  sigma_ag:
    title: Greatest amplitude of any cycle
    unit: MPa
    cases: [{when: given(N_duty), formula: sigma_ac}, {formula: sigma_a}]
  N_v: {title: Life at that amplitude on the line above the knee, unit: cycles, formula: N_e * (S_e / sigma_v)^k_1}
  with_small_cycles:
    title: Miner's sum by Haibach's rule
    quiet: true
    procedure: cycles.sum
    with: {cycles: counted, term: "min((sigma_ar / S_e)^k_1, (sigma_ar / S_e)^k_H) / N_e", scale: n_req}
    vary: *each
    gives:
      D_H: {replaceable: true, from: sum, title: "Damage of one pass at the required loads, by Haibach's rule"}
  untested:
    title: Miner's sum beyond the tests
    quiet: true
    procedure: cycles.sum
    with: {cycles: counted, term: "min(floor(N_ar / N_long), 1) / N_ar", scale: lambda_v}
    vary: *each
    gives:
      D_x1: {from: sum, title: Damage of one pass by cycles whose life is beyond the longest test}
  D_x:
    title: That damage over the required life
    cases: [{when: variable, formula: N_p * D_x1}, {formula: N_req * D_x1}]
  like_steel:
    title: All that is known of the material fits a wrought steel
    type: condition
    quiet: true
    formula: >-
      (not given(ferrous) or ferrous) and not says_brittle and (not given(E) or (E >= 150 GPa and E <= 230 GPa))
      and (not given(rho) or (rho >= 7500 [kg/m^3] and rho <= 8150 [kg/m^3])) and (not given(S_ut) or S_ut >= 270 MPa)
  n_k:
    title: Factor that the cycles have at least to the fatigue limit
    unit: factor
    cases: [{when: variable, formula: n_e}, {formula: n_c * S_e / S_N}]
  S_6:
    title: Fully reversed amplitude that lasts a million cycles
    unit: MPa
    cases:
      - {when: N_e >= 1e6, formula: S_e * (N_e / 1e6)^(1 / k_1)}
      - {when: has_limit, formula: S_e}
      - formula: S_e * (N_e / 1e6)^(1 / k_2)
  k_hot:
    title: Share of the yield strength that a steel is taken to keep when hot
    formula: 1 - (T_s - 293.15 K) / 760 K
summary:
  - when: (estimated or welded) and not (given(ferrous) or given(rho))
    says: >-
      The curve holds only for wrought steel. Neither `density` nor `ferrous` is given, so nothing confirms that this
      material is one.
examples:
  - {given: {n: 3, n_req: 1.5}, expect: {lambda_v: 1.5}, origin: Definition}
  - {given: {n: 0.5, n_req: 1.5}, expect: {lambda_v: 1}, origin: Definition}
  - {given: {S_k: 100 MPa, N_k: 1.030301e6, k_given: 3, below_knee: flat}, expect: {S_6: 101 MPa}, origin: "Closed form: the cube of 1.01"}
  - {given: {S_k: 100 MPa, N_k: 31250, k_given: 3, below_knee: haibach}, expect: {S_6: 50 MPa}, origin: "Closed form: the fifth root of 32"}
  - {given: {S_k: 100 MPa, N_k: 31250, k_given: 3, below_knee: flat}, expect: {S_6: 100 MPa}, origin: Definition}
  - given: {S_k: 100 MPa, N_k: 1e6, k_given: 3, below_knee: flat, S_ut: 900 MPa, N_req_given: 125000, sigma_xa: 80 MPa}
    expect: {n_k: 1.25}
    origin: "Closed form: 100/80"
  - {given: {N_s: 2, n_e: 0.7}, expect: {n_k: 0.7}, origin: Definition}
  - given: {S_C: 90 MPa, S_ut: 500 MPa, sigma_xa: 1 MPa, sigma_x0: 50 MPa, duty_blocks: [{level: 1, cycles: 1}, {level: -1, cycles: 1}]}
    expect: {sigma_ag: 51 MPa}
    origin: "Closed form: the stress runs from −51 to 51 MPa"
  - {given: {T_s: 400 degC}, expect: {k_hot: 0.5}, origin: Definition}
  - given:
      {S_k: 100 MPa, N_k: 1e6, k_given: 3, below_knee: continued, S_ut: 900 MPa, n: 3, n_req: 2, N_long: 5e6, N_req_passes: 10,
       spectrum_blocks: [{amplitude: 100 MPa, cycles: 1000}, {amplitude: 25 MPa, cycles: 32000}]}
    expect: {sigma_v: 200 MPa, N_v: 125000, D_H: 0.009, D_x: 0.04}
    origin: "Closed form: 1000 × 8 and 32000 / 32 millionths; the second block has a life of 8 million cycles"
  - given: {S_k: 100 MPa, N_k: 1e6, k_given: 3, below_knee: continued, S_ut: 900 MPa, n: 1, n_req: 1, N_long: 5e6, N_req_given: 1e7, sigma_xa: 10 MPa}
    expect: {D_x: 0.01}
    origin: "Closed form: a life of 10⁹ cycles"
---
limit: high_cycle_life
of: stress_life
title: Every cycle has a life of 1000 cycles or more
source: {work: stress_life_manual, where: Limits}
when: variable or N_d < 1000 or N_ar < 1000
require: N_v >= 1000
advice: "At such a stress the material yields in each cycle, and an S-N curve does not hold. Lower the stress, or use `type: strain_life`."
examples:
  - {given: {N_d: 999, N_v: 999}, holds: false, origin: Definition}
  - {given: {N_d: 1000, N_ar: 999, N_v: 999}, holds: false, origin: Definition}
  - {given: {N_s: 2, N_v: 1000}, holds: true, origin: Definition}
  - {given: {N_d: 1000, N_ar: 1000}, holds: not in force, origin: Definition}
---
limit: high_cycle_requirement
of: stress_life
title: The required life is 1000 cycles or more
source: {work: stress_life_manual, where: Limits}
require: N_req >= 1000
blocking: false
advice: "For so few cycles, use `type: strain_life`."
caution: The required life is {N_req}. The fatigue factor reads the S-N curve below 1000 cycles, where it overstates the strength.
examples:
  - {given: {N_req: 999}, holds: false, origin: Definition}
  - {given: {N_req: 1000}, holds: true, origin: Definition}
---
limit: flat_curve_hides_no_failure
of: stress_life
title: Where a flat curve ignores the small cycles, the part lasts with their damage too
source: {work: haibach_2006, checked_against: [{work: pylife}]}
when: variable and flat and N_req < inf and n_e < n_req and n >= n_req
require: N_p * D_H <= D_al
advice: >-
  Once a cycle exceeds the knee, the smaller ones do damage too, and with it the part fails. Write
  `below_knee: haibach`, and lower the stress.
examples:
  - {given: {N_s: 1, flat: true, N_req: 100, n_e: 1.4, n: 1.5, n_req: 1.5, D_H: 0.0101}, holds: false, origin: Definition}
  - {given: {N_s: 1, flat: true, N_req: 100, n_e: 1.4, n: 1.5, n_req: 1.5, D_H: 0.01}, holds: true, origin: Definition}
  - {given: {N_s: 1, flat: true, N_req: 100, n_e: 1.4, n: 1.49, n_req: 1.5}, holds: not in force, origin: Definition}
  - {given: {N_s: 1, flat: true, N_req: 100, n_e: 1.5, n: 1.5, n_req: 1.5}, holds: not in force, origin: Definition}
  - {given: {N_s: 1, flat: true, N_req: inf}, holds: not in force, origin: Definition}
---
limit: flat_curve_under_spectrum
of: stress_life
title: A flat curve is used only where no cycle exceeds its knee
source: {work: haibach_2006, checked_against: [{work: pylife}]}
when: variable and flat and N_req < inf
require: n_e >= max(n_req, 1)
blocking: false
advice: "Write `below_knee: haibach` or `below_knee: continued`."
caution: >-
  Some cycles exceed the knee of a flat curve. The smaller cycles then do damage too, which the life and the factor
  leave out.
examples:
  - {given: {N_s: 1, flat: true, N_req: 100, n_e: 1.49, n_req: 1.5}, holds: false, origin: Definition}
  - {given: {N_s: 1, flat: true, N_req: 100, n_e: 1, n_req: 0.5}, holds: true, origin: Definition}
  - {given: {N_s: 1, flat: true, N_req: inf}, holds: not in force, origin: Definition}
---
limit: allowed_damage_at_most_one
of: stress_life
title: The allowed damage is at most 1
source: {work: stress_life_manual, where: Limits}
when: given(D_al)
require: D_al <= 1
advice: Tests scatter on both sides of Miner's sum of 1. A higher sum needs tests under this very spectrum, and a waiver that names them.
examples:
  - {given: {D_al: 1.01}, holds: false, origin: Definition}
  - {given: {D_al: 1}, holds: true, origin: Definition}
---
limit: steel_curve_for_steel
of: stress_life
title: A curve for steel is used for a ductile steel
source: {work: stress_life_manual, where: Limits}
when: estimated or welded
require: like_steel
advice: >-
  A wrought steel is ductile, with a modulus of 150 to 230 GPa, a density of 7500 to 8150 kg/m³ and a tensile strength of
  270 MPa or more. Aluminum, copper and most other metals have no fatigue limit. Give a measured curve, and a finite life.
examples:
  - {given: {estimate: steel, E: 150 GPa, rho: 7500 kg/m^3, S_ut: 270 MPa}, holds: true, origin: Definition}
  - {given: {estimate: steel, E: 230 GPa, rho: 8150 kg/m^3}, holds: true, origin: Definition}
  - {given: {estimate: steel, E: 149 GPa}, holds: false, origin: Definition}
  - {given: {S_C: 90 MPa, E: 231 GPa}, holds: false, origin: Definition}
  - {given: {estimate: steel, rho: 7490 kg/m^3}, holds: false, origin: Definition}
  - {given: {estimate: steel, rho: 8160 kg/m^3}, holds: false, origin: Definition}
  - {given: {estimate: steel, S_ut: 269 MPa}, holds: false, origin: Definition}
  - {given: {estimate: steel, EL: 1 %}, holds: false, origin: Definition}
  - {given: {estimate: steel, ferrous: false}, holds: false, origin: Definition}
  - {given: {E: 70 GPa}, holds: not in force, origin: Definition}
---
limit: fatigue_limit_of_other_metal
of: stress_life
title: The verdict does not rest on a fatigue limit of a metal that is no alloy of iron
source: {work: stress_life_manual, where: Limits}
when: given(ferrous) and not ferrous and stated and has_limit
require: N_req <= N_e
blocking: false
advice: "Confirm the limit by tests of that length, or write `below_knee: haibach` and a finite life."
caution: The curve is flat beyond {N_e}, but aluminum, copper and most other metals that are no alloy of iron have no fatigue limit.
examples:
  - {given: {ferrous: false, N_k: 1e7, below_knee: flat, N_req: 1e7}, holds: true, origin: Definition}
  - {given: {ferrous: false, N_k: 1e7, below_knee: flat, N_req: 1.01e7}, holds: false, origin: Definition}
  - {given: {ferrous: false, N_k: 1e7, below_knee: haibach}, holds: not in force, origin: Definition}
---
limit: plausible_fatigue_strength
of: stress_life
title: The amplitude that lasts a million cycles is at most 0.7 of the tensile strength
source: {work: stress_life_manual, where: Limits}
when: (stated or given(S_e_given)) and given(S_ut)
require: S_6 <= 0.7 * S_ut
advice: >-
  Metals reach about half of their tensile strength. Check the curve's unit, and that it is in fully reversed amplitudes,
  not in ranges or maximum stresses.
examples:
  - {given: {estimate: steel, S_e_given: 420 MPa, S_ut: 600 MPa}, holds: true, origin: Definition}
  - {given: {S_k: 421 MPa, N_k: 1e6, k_given: 9, S_ut: 600 MPa}, holds: false, origin: Definition}
  - {given: {S_C: 90 MPa, S_ut: 600 MPa}, holds: not in force, origin: Definition}
---
limit: plausible_knee
of: stress_life
title: A curve that is read beyond its knee has that knee at 100 000 cycles or more
source: {work: stress_life_manual, where: Limits}
when: stated and below_knee != "continued" and (variable or N_d > N_e)
require: N_e >= 1e5
advice: >-
  The curve flattens from {N_e} on, which is too early for a metal. Give the amplitude and the cycles of the knee, or write
  `below_knee: continued` if they are only a point of the line.
examples:
  - {given: {N_k: 1e5, below_knee: flat, N_s: 2}, holds: true, origin: Definition}
  - {given: {N_k: 99000, below_knee: haibach, N_d: 99001}, holds: false, origin: Definition}
  - {given: {N_k: 99000, below_knee: flat, N_d: 99000}, holds: not in force, origin: Definition}
  - {given: {N_k: 1, below_knee: continued, N_s: 2}, holds: not in force, origin: Definition}
---
limit: yield_when_hot
of: stress_life
title: A hot steel does not yield, with the strength that it loses
source: {work: stress_life_manual, where: Limits}
when: modified and given(T_s) and T_s > 373.15 K and n >= n_req
require: k_hot * n_y >= n_req
advice: >-
  The estimate takes the strengths for those at room temperature, and heat lowers the yield strength far more than the
  tensile strength. Lower the peak stress. If the yield strength is that at {T_s}, say so in a waiver.
examples:
  - {given: {estimate: steel, T_s: 400 degC, n_y: 3, n: 1.5, n_req: 1.5}, holds: true, origin: Definition}
  - {given: {estimate: steel, T_s: 101 degC, n_y: 1.6, n: 1.5, n_req: 1.5}, holds: false, origin: Definition}
  - {given: {estimate: steel, T_s: 100 degC, n: 1.5, n_req: 1.5}, holds: not in force, origin: Definition}
  - {given: {estimate: steel, T_s: 400 degC, n: 1.49, n_req: 1.5}, holds: not in force, origin: Definition}
---
limit: estimate_temperature
of: stress_life
title: The estimate is used below the range of creep
source: {work: stress_life_manual, where: Limits}
when: estimated and given(T_s)
require: T_s <= 673.15 K
advice: A hot steel creeps, and loses its fatigue limit. Give a curve that was measured at {T_s}, and a finite life.
examples:
  - {given: {estimate: steel, T_s: 400 degC}, holds: true, origin: Definition}
  - {given: {estimate: steel, T_s: 401 degC}, holds: false, origin: Definition}
---
limit: estimate_size
of: stress_life
title: The part is no larger than the fit of the size factor
source: {work: stress_life_manual, where: Limits}
when: modified and not axial_only
require: d_b <= 254 mm
advice: The size factor is not known for so large a part. Give its own `endurance_limit`.
examples:
  - {given: {estimate: steel, d_e_given: 254 mm}, holds: true, origin: Definition}
  - {given: {estimate: steel, d_e_given: 255 mm}, holds: false, origin: Definition}
---
limit: estimate_size_known
of: stress_life
title: The size of the part is known
source: {work: stress_life_manual, where: Limits}
when: modified
require: given(d_e) or given(d_e_given)
blocking: false
advice: Add `effective_diameter`, or give a `section` with loads.
caution: The size of the part is not given. The size factor is that of {d_b}, which is too low for a smaller part and too high for a larger one.
examples:
  - {given: {estimate: steel}, holds: false, origin: Definition}
  - {given: {estimate: steel, d_e_given: 20 mm}, holds: true, origin: Definition}
---
limit: fatigue_above_transition
of: stress_life
title: The part is above its transition temperature, or has a fracture check
source: {work: stress_life_manual, where: Limits}
when: given(T_t)
require: (given(T_s) and T_s >= T_t) or has_fracture_check
advice: >-
  Below the transition temperature, a small crack can break the part long before its fatigue life ends. State the lowest
  `temperature`; if that is below {T_t}, add a `fracture` check.
examples:
  - {given: {T_s: -1 degC, T_t: 0 degC, has_fracture_check: false}, holds: false, origin: Definition}
  - {given: {T_s: 0 degC, T_t: 0 degC, has_fracture_check: false}, holds: true, origin: Definition}
---
limit: mean_stress_method_for_brittle
of: [stress_life_gerber, stress_life_asme_elliptic, stress_life_morrow]
title: This treatment of the mean stress is used for a ductile material
source: {work: stress_life_manual, where: Limits}
when: variable or sigma_m > 0
require: not says_brittle
advice: A mean stress harms a brittle material more than this method says. Use `smith_dolan` or `smith_watson_topper`.
examples:
  - {given: {sigma_m: 0.5 MPa, EL: 1 %}, holds: false, origin: Definition}
  - {given: {sigma_m: 0.5 MPa, EL: 20 %}, holds: true, origin: Definition}
  - {given: {sigma_m: 0 MPa}, holds: not in force, origin: Definition}
---
limit: goodman_passes_too
of: stress_life
title: Where another treatment of the mean stress passes, the default one does too
source: {work: stress_life_manual, where: Mean stress}
when: given(n_selected) and n >= n_req
require: n_selected >= n_req
blocking: false
advice: Confirm that the chosen method suits this material, or remove `method`.
caution: >-
  The pass rests on the chosen treatment of the mean stress. By Goodman's line, or Smith and Dolan's curve if the material
  is brittle, the factor is only {n_selected}.
examples:
  - {given: {n_selected: 1.49, n: 1.5, n_req: 1.5}, holds: false, origin: Definition}
  - {given: {n_selected: 1.5, n: 1.6, n_req: 1.5}, holds: true, origin: Definition}
---
limit: weld_temperature
of: stress_life
title: The weld is no hotter than 150 °C
source: {work: stress_life_manual, where: Limits}
when: welded and given(T_s)
require: T_s <= 423.15 K
advice: Detail categories come from tests near room temperature. Give a curve for {T_s}.
examples:
  - {given: {S_C: 90 MPa, T_s: 150 degC}, holds: true, origin: Definition}
  - {given: {S_C: 90 MPa, T_s: 151 degC}, holds: false, origin: Definition}
---
limit: weld_category_possible
of: stress_life
title: The detail category is no better than plain rolled steel
source: {work: stress_life_manual, where: Limits}
when: welded
require: S_C <= 160 MPa
advice: Check the category and its unit. One for an effective notch stress may be higher, and needs a waiver that says so.
examples:
  - {given: {S_C: 160 MPa}, holds: true, origin: Definition}
  - {given: {S_C: 161 MPa}, holds: false, origin: Definition}
---
limit: weld_range_elastic
of: stress_life
title: The weld's stress range is at most 1.5 times the yield strength
source: {work: stress_life_manual, where: Limits}
when: welded and given(S_yt)
require: 2 * lambda_v * sigma_ag <= 1.5 * S_yt
advice: With its residual stress, the weld yields in each such cycle, and its category does not hold. Lower the range.
examples:
  - {given: {S_C: 90 MPa, S_yt: 200 MPa, lambda_v: 1.5, sigma_a: 100 MPa}, holds: true, origin: Definition}
  - {given: {S_C: 90 MPa, S_yt: 200 MPa, lambda_v: 1.5, sigma_a: 101 MPa}, holds: false, origin: Definition}
---
limit: weld_under_normal_stress
of: stress_life
title: The weld's alternating shear stress is small
source: {work: stress_life_manual, where: Limits}
when: welded and given(shear_share)
require: shear_share <= f_sh
advice: >-
  A weld in shear has a category and a slope of its own, and this curve can overstate its life. Check the shear apart, on
  a given curve, and name that check in a waiver.
examples:
  - {given: {S_C: 90 MPa, shear_share: 0.15}, holds: true, origin: Definition}
  - {given: {S_C: 90 MPa, shear_share: 0.151}, holds: false, origin: Definition}
---
limit: within_tested_amplitudes
of: stress_life
title: No cycle is larger than those of the tests
source: {work: astm_e739, checked_against: [{work: closed_form}]}
when: given(S_high)
require: sigma_v <= S_high
advice: The curve is not extrapolated to higher stresses. Lower the stress, or add tests at this one.
examples:
  - {given: {S_high: 300 MPa, sigma_xa: 200 MPa, S_ut: 900 MPa, lambda_v: 1.5}, holds: true, origin: "Closed form: 1.5 × 200 MPa"}
  - {given: {S_high: 300 MPa, sigma_v: 301 MPa}, holds: false, origin: Definition}
---
limit: within_tested_lives
of: stress_life
title: Cycles whose life is beyond the longest test use at most a tenth of the allowed damage
source: {work: stress_life_manual, where: Limits}
when: given(N_long) and N_req > N_long and N_req < inf
require: D_x <= 0.1 * D_al
advice: The verdict rests on the curve beyond {N_long}, where no test supports it. Lower the stress, or run longer tests.
examples:
  - {given: {N_long: 1e7, N_req: 2e7, D_x: 0.1}, holds: true, origin: Definition}
  - {given: {N_long: 1e7, N_req: 2e7, D_x: 0.101}, holds: false, origin: Definition}
  - {given: {N_long: 1e7, N_req: 1e7}, holds: not in force, origin: Definition}
  - {given: {N_long: 1e7, N_req: inf}, holds: not in force, origin: Definition}
---
limit: required_life_tested
of: stress_life
title: The required life is no longer than the longest test
source: {work: stress_life_manual, where: Limits}
when: given(N_long)
require: N_req <= N_long
blocking: false
advice: Run longer tests, to confirm the curve at this life.
caution: The required life is {N_req}, and the longest test ran for {N_long}. Beyond that the curve is extrapolated.
examples:
  - {given: {N_long: 1e7, N_req: 1e7}, holds: true, origin: Definition}
  - {given: {N_long: 1e7, N_req: 1.01e7}, holds: false, origin: Definition}
---
limit: load_cases_do_no_damage
of: stress_life
title: No load case does damage that would add to that of the others
source: {work: stress_life_manual, where: The required life}
when: given(several_load_cases) and several_load_cases and N_req < inf
require: sigma_a == 0 or (has_limit and n_k >= max(n_req, 1))
blocking: false
advice: If the load cases are phases of one life, give them as one `spectrum`, or as the levels of one `duty`.
caution: Each load case is judged as if it were the only one. Their damage is not added, as it must be if one part meets them all.
examples:
  - {given: {several_load_cases: true, N_req: 1e6, below_knee: flat, sigma_a: 70 MPa, n_k: 1.49, n_req: 1.5}, holds: false, origin: Definition}
  - {given: {several_load_cases: true, N_req: 1e6, below_knee: flat, sigma_a: 70 MPa, n_k: 1, n_req: 0.5}, holds: true, origin: Definition}
  - {given: {several_load_cases: true, N_req: 1e6, below_knee: haibach, sigma_a: 1 MPa}, holds: false, origin: Definition}
  - {given: {several_load_cases: true, N_req: 1e6, below_knee: haibach, sigma_a: 0 MPa}, holds: true, origin: Definition}
  - {given: {several_load_cases: false, N_req: 1e6}, holds: not in force, origin: Definition}
  - {given: {several_load_cases: true, N_req: inf}, holds: not in force, origin: Definition}
---
limit: stress_alternates
of: stress_life
title: The stress alternates
source: {work: stress_life_manual, where: Limits}
require: sigma_a > 0
blocking: false
advice: Check the alternating loads. A steady bending moment on a rotating shaft is one.
caution: No stress alternates, so this check says nothing about fatigue.
examples:
  - {given: {sigma_a: 0 MPa}, holds: false, origin: Definition}
  - {given: {sigma_a: 0.001 MPa}, holds: true, origin: Definition}
---
limit: counted_cycles_meant
of: [load_sequence, stress_history, stress_channels]
title: The life suffices whether the requirement is in counted cycles or in passes
source: {work: stress_life_manual, where: The required life}
when: variable and not (given(N_duty) or given(N_req_passes) or given(t_p)) and n >= n_req
require: N_passes >= N_req
blocking: false
advice: Write `required_passes`, or a time with `pass_duration`.
caution: >-
  The required life of {N_req} is taken as counted cycles, however small they are. One pass holds {N_s}, so that is only
  {N_p} passes.
examples:
  - {given: {N_s: 10, N_req_given: 100, N_f: 1000, n: 2, n_req: 2}, holds: true, origin: Definition}
  - {given: {N_s: 10, N_req_given: 100, N_f: 999, n: 2, n_req: 2}, holds: false, origin: Definition}
  - {given: {N_s: 10, N_req_given: 100, n: 1.9, n_req: 2}, holds: not in force, origin: Definition}
  - {given: {N_s: 10, N_req_passes: 100}, holds: not in force, origin: Definition}
---
limit: driven_shaft_rotates
of: cyclic_loads
title: A shaft that transmits a power has no mean bending moment, unless that turns with it
source: {work: stress_life_manual, where: Limits}
when: driven and not given(rotating)
require: M_m == 0 and M_lm == 0 and V_m == 0 and V_lm == 0
advice: >-
  The shaft turns at {n_shaft}, so a steady bending moment or shear force reverses in each revolution. Move it to
  `alternating`. Only if that load turns with the shaft, write `rotating: false`.
examples:
  - {given: {H_m: 1 kW}, holds: true, origin: Definition}
  - {given: {H_m: 1 kW, M_m: 1 N*m}, holds: false, origin: Definition}
  - {given: {H_a: 1 kW, V_lm: 1 N}, holds: false, origin: Definition}
  - {given: {H_m: 1 kW, M_m: 1 N*m, rotating: false}, holds: not in force, origin: Definition}
  - {given: {T_m_given: 1 N*m, M_m: 1 N*m}, holds: not in force, origin: Definition}
---
limit: rotation_stated
of: circular_cyclic_stresses
title: A shaft whose bending moment does not reverse says whether it rotates
source: {work: stress_life_manual, where: Limits}
when: >-
  not driven and (M_m != 0 or M_lm != 0 or (variable and (M_a != 0 or M_la != 0) and not reverses))
  and (T_m != 0 or T_a != 0 or given(n_shaft))
require: given(rotating)
blocking: false
advice: "If it rotates, write `rotating: true`, and move a steady moment to `alternating`. If not, write `rotating: false`."
caution: The shaft is taken not to rotate. If it does, its mean bending moment reverses in each revolution, and does far more damage.
examples:
  - {given: {M_m: 1 N*m, T_m_given: 1 N*m}, holds: false, origin: Definition}
  - {given: {M_lm: 1 N*m, n_rot: 1 rpm, rotating: false}, holds: true, origin: Definition}
  - {given: {M_a: 1 N*m, T_a_given: 1 N*m, sequence_values: [1, 2]}, holds: false, origin: Definition}
  - {given: {M_a: 1 N*m, T_a_given: 1 N*m, sequence_values: [-1, 2]}, holds: not in force, origin: Definition}
  - {given: {T_a_given: 1 N*m, sequence_values: [1, 2]}, holds: not in force, origin: Definition}
  - {given: {M_m: 1 N*m}, holds: not in force, origin: Definition}
  - {given: {T_m_given: 1 N*m}, holds: not in force, origin: Definition}
---
limit: revolutions_in_sequence
of: cyclic_loads
title: On a rotating shaft, the sequence reverses the bending moment
source: {work: stress_life_manual, where: Limits}
when: sequenced and turns and (M_a != 0 or M_la != 0)
require: reverses
advice: >-
  Each revolution reverses the bending stress, but this sequence holds only the level of the load, so those cycles are not
  counted. Give the levels as `duty.blocks`, with the revolutions at each.
examples:
  - {given: {sequence_values: [-1, 2], rotating: true, M_a: 0.001 N*m}, holds: true, origin: Definition}
  - {given: {sequence_values: [-1, 2.05], rotating: true, M_la: 0.001 N*m}, holds: false, origin: Definition}
  - {given: {sequence_values: [1, 2], H_m: 1 kW, M_a: 1 N*m}, holds: false, origin: Definition}
  - {given: {sequence_values: [1, 2], H_m: 1 kW, M_a: 1 N*m, rotating: false}, holds: not in force, origin: Definition}
  - {given: {sequence_values: [1, 2], rotating: true}, holds: not in force, origin: Definition}
---
limit: every_revolution_counted
of: cyclic_loads
title: One pass holds a cycle for each revolution in its time
source: {work: stress_life_manual, where: Limits}
when: variable and turns and (M_a != 0 or M_la != 0) and given(t_p) and given(n_shaft)
require: N_s >= 0.9 * t_p * n_shaft / 1 rev
advice: >-
  Each revolution at {n_shaft} reverses the bending stress, but one pass holds only {N_s} in {t_p}. Correct
  `pass_duration`, or give the levels as `duty.blocks`, with the revolutions at each.
examples:
  - {given: {N_s: 540, t_p: 1 min, H_m: 1 kW, n_Hm: 600 rpm, M_a: 0.001 N*m}, holds: true, origin: Definition}
  - {given: {N_s: 539, t_p: 1 min, H_m: 1 kW, n_Hm: 600 rpm, M_la: 0.001 N*m}, holds: false, origin: Definition}
  - {given: {N_s: 1, t_p: 1 min, H_m: 1 kW, n_Hm: 600 rpm}, holds: not in force, origin: Definition}
---
limit: sequence_holds_each_revolution
of: cyclic_loads
title: No sequence stands for the revolutions of a shaft
source: {work: stress_life_manual, where: Limits}
when: sequenced and turns
require: M_a == 0 and M_la == 0
blocking: false
advice: If the sequence holds only the levels of the load, give them as `duty.blocks`, with the revolutions at each.
caution: The shaft rotates, but only the cycles in the sequence are counted. It must hold the peak and the valley of every revolution.
examples:
  - {given: {N_s: 2, rotating: true, M_a: 1 N*m}, holds: false, origin: Definition}
  - {given: {N_s: 2, rotating: true}, holds: true, origin: Definition}
---
# A gear's bending moment rises with its torque, but a sequence multiplies only what alternates.
limit: mean_rises_with_sequence
of: [circular_cyclic_stresses, cyclic_stresses]
title: A shaft under a sequence passes too if its mean loads rise as the sequence does
source: {work: stress_life_manual, where: Limits}
when: sequenced and shaft_with_mean and n >= n_req and m_rise > 1
require: n_rise >= n_req
advice: >-
  The sequence multiplies only `alternating`, so the pass rests on a torque that stays as it is while the bending rises.
  Give the levels as `duty.blocks`, which multiply all loads. If the shaft does not rotate, write `rotating: false`; if
  its mean loads do stay as they are, say so in a waiver.
examples:
  - {given: {N_s: 2, shaft_with_mean: true, n: 1.5, n_req: 1.5, m_rise: 1.01, n_rise: 1.49}, holds: false, origin: Definition}
  - {given: {N_s: 2, shaft_with_mean: true, n: 1.6, n_req: 1.5, m_rise: 1.01, n_rise: 1.5}, holds: true, origin: Definition}
  - {given: {N_s: 2, shaft_with_mean: true, n: 1.5, n_req: 1.5, m_rise: 1}, holds: not in force, origin: Definition}
  - {given: {N_s: 2, shaft_with_mean: true, n: 1.49, n_req: 1.5}, holds: not in force, origin: Definition}
---
limit: revolutions_in_stresses
of: cyclic_stresses
title: On a rotating shaft, the sequence reverses the stresses
source: {work: stress_life_manual, where: Limits}
when: sequenced and given(rotating) and rotating
require: reverses
advice: >-
  Each revolution reverses the bending stress, but this sequence holds only the level of the load, so those cycles are not
  counted. Give the levels as `duty.blocks`, with the revolutions at each.
examples:
  - {given: {sequence_values: [-1, 2], rotating: true}, holds: true, origin: Definition}
  - {given: {sequence_values: [-1, 2.05], rotating: true}, holds: false, origin: Definition}
  - {given: {rotating: true}, holds: not in force, origin: Definition}
---
limit: rotation_in_stresses
of: cyclic_stresses
title: The stresses of a rotating shaft hide no reversal
source: {work: stress_life_manual, where: Limits}
when: given(rotating) and rotating
require: not sequenced and sigma_x0 == 0 and sigma_y0 == 0 and sigma_z0 == 0
blocking: false
advice: Give a `section` with loads, so that bending can be told from the rest.
caution: >-
  The shaft rotates, but its stresses are taken as given. No bending stress may stand under `mean`, and a sequence must
  hold every revolution.
examples:
  - {given: {rotating: true, tau_xy0: 1 MPa}, holds: true, origin: Definition}
  - {given: {rotating: true, sigma_x0: 1 MPa}, holds: false, origin: Definition}
  - {given: {rotating: true, N_s: 2}, holds: false, origin: Definition}
---
limit: history_not_rotated
of: [stress_history, stress_channels]
title: No reversal by rotation is expected of a history
source: {work: stress_life_manual, where: Limits}
when: given(rotating)
require: not rotating
advice: >-
  Only the cycles in the history are counted, and `rotating` adds none. If it holds the peak and the valley of every
  revolution, remove `rotating`. If not, give a `spectrum` of the amplitudes, with the revolutions at each.
examples:
  - {given: {rotating: true}, holds: false, origin: Definition}
  - {given: {rotating: false}, holds: true, origin: Definition}
---
limit: whole_pass_survived
of: stress_life
title: Where only part of a pass is required, the part would last a whole one
source: {work: stress_life_manual, where: Limits}
when: variable and N_p < 1 and n >= n_req
require: N_passes >= 1
blocking: false
advice: "If the largest cycles may come first, write `required_passes: 1`."
caution: >-
  The required life is {N_p} of a pass, and only that share of the largest cycles is counted. The part lasts
  {N_passes} of a pass.
examples:
  - {given: {N_s: 100, N_req_given: 99, N_f: 100, n: 2, n_req: 2}, holds: true, origin: Definition}
  - {given: {N_s: 100, N_req_given: 10, N_f: 99, n: 3, n_req: 2}, holds: false, origin: Definition}
  - {given: {N_s: 100, N_req_given: 100, n: 2, n_req: 2}, holds: not in force, origin: Definition}
---
limit: given_curve_when_hot
of: stress_life
title: A given curve is used no hotter than 150 °C
source: {work: stress_life_manual, where: Limits}
when: given(T_s) and not (modified or welded)
require: T_s <= 423.15 K
blocking: false
advice: Confirm that the curve and the strengths were measured at {T_s}, and check creep by other means.
caution: The S-N curve and the strengths are taken to hold at {T_s}. Nothing lowers them for heat, and creep is not judged.
examples:
  - {given: {T_s: 150 degC}, holds: true, origin: Definition}
  - {given: {T_s: 151 degC}, holds: false, origin: Definition}
  - {given: {T_s: 151 degC, estimate: steel, S_e_given: 200 MPa}, holds: false, origin: Definition}
  - {given: {T_s: 151 degC, estimate: steel}, holds: not in force, origin: Definition}
---
limit: notch_factor_for_each_load
of: fatigue_notch_factors
title: The notch has a factor for each load that acts
source: {work: stress_life_manual, where: Limits}
when: notched
require: all_loads_notched
blocking: false
advice: Give axial, bending and torsion for the loads that act, with 1 where the notch has no effect.
caution: A load acts for which the notch has no stress concentration factor, so its stress is not raised.
examples:
  - {given: {K_tb: 2, M_a: 1 N*m}, holds: true, origin: Definition}
  - {given: {K_ts: 2, T_a_given: 1 N*m}, holds: true, origin: Definition}
  - {given: {K_ts: 2, M_a: 1 N*m}, holds: false, origin: Definition}
  - {given: {K_tb: 2, V_a: 1 N}, holds: false, origin: Definition}
  - {given: {M_a: 1 N*m}, holds: not in force, origin: Definition}
---
limit: missing_notch_factor_harmless
of: combined_cyclic_loads
title: The part passes too if a load without a stress concentration factor takes the greatest of the others
source: {work: stress_life_manual, where: Limits}
when: notched and not all_loads_notched and n >= n_req
require: n_K >= n_req
advice: >-
  The pass rests on a load whose stress the notch does not raise. Give axial, bending and torsion for the loads that act,
  with 1 where the notch has no effect.
examples:
  - {given: {K_tb: 2, P_a: 1 N, n: 1.5, n_K: 1.5, n_req: 1.5}, holds: true, origin: Definition}
  - {given: {K_tb: 2, P_a: 1 N, n: 1.5, n_K: 1.49, n_req: 1.5}, holds: false, origin: Definition}
  - {given: {K_tb: 2, P_a: 1 N, n: 1.49, n_req: 1.5}, holds: not in force, origin: Definition}
  - {given: {K_tb: 2, M_a: 1 N*m}, holds: not in force, origin: Definition}
---
limit: plausible_notch_radius
of: fatigue_notch_factors
title: A radius that lowers the notch sensitivity is 0.05 mm or more
source: {work: stress_life_manual, where: Limits}
when: given(r_n) and not given(q_given) and q < 1
require: r_n >= 0.05 mm
advice: >-
  So small a radius takes most of the notch's effect away, and so sharp a notch acts as a crack. Check its unit, or write
  `notch_sensitivity: 1`.
examples:
  - {given: {r_n: 0.05 mm, q: 0.99}, holds: true, origin: Definition}
  - {given: {r_n: 0.049 mm, q: 0.3}, holds: false, origin: Definition}
  - {given: {r_n: 0.01 mm, q: 1}, holds: not in force, origin: Definition}
  - {given: {r_n: 0.01 mm, q_given: 0.5}, holds: not in force, origin: Definition}
---
limit: point_holds_its_tension
of: cyclic_stresses
title: The tension does not reach the tensile strength
source: {work: stress_life_manual, where: Limits}
when: not uniaxial and given(S_ut) and n >= n_req
require: n_req * sigma_tk <= S_u
advice: Tension in all directions can break the part before it yields. Lower that stress.
examples:
  - {given: {uniaxial: false, S_ut: 600 MPa, sigma_tk: 400 MPa, n: 1.5, n_req: 1.5}, holds: true, origin: Definition}
  - {given: {uniaxial: false, S_ut: 600 MPa, sigma_tk: 401 MPa, n: 1.5, n_req: 1.5}, holds: false, origin: Definition}
  - {given: {uniaxial: false, S_ut: 600 MPa, n: 1.49, n_req: 1.5}, holds: not in force, origin: Definition}
---
# A rainflow count holds the cycle from the highest stress to the lowest. A list of a machine's phases does not.
limit: swing_between_blocks
of: stress_spectrum
title: The part lasts with the swing from the highest block to the lowest, once in each pass
source: {work: stress_life_manual, where: Limits}
when: has_means and n >= n_req and sigma_aw > sigma_a
require: (has_limit and sigma_rw <= S_e) or (N_req < inf and N_p * (D_b + D_w - D_b1) <= D_al)
advice: >-
  Going from one block to another is a cycle too, with an amplitude of {sigma_aw} about a mean of {sigma_mw}. Add it as a
  block, with the number of times that it occurs.
examples:
  - {given: {has_means: true, n: 2, n_req: 2, sigma_aw: 2 MPa, sigma_a: 1 MPa, S_k: 100 MPa, below_knee: flat, sigma_rw: 100 MPa, N_req: inf}, holds: true, origin: Definition}
  - {given: {has_means: true, n: 2, n_req: 2, sigma_aw: 2 MPa, sigma_a: 1 MPa, S_k: 100 MPa, below_knee: flat, sigma_rw: 101 MPa, N_req: inf, N_p: 0, D_b: 0, D_w: 0, D_b1: 0}, holds: false, origin: Definition}
  - {given: {has_means: true, n: 2, n_req: 2, sigma_aw: 2 MPa, sigma_a: 1 MPa, has_limit: false, N_req: 100, N_p: 4, D_b: 0.25, D_w: 0.125, D_b1: 0.125}, holds: true, origin: Definition}
  - {given: {has_means: true, n: 2, n_req: 2, sigma_aw: 2 MPa, sigma_a: 1 MPa, has_limit: false, N_req: 100, N_p: 4, D_b: 0.25, D_w: 0.126, D_b1: 0.125}, holds: false, origin: Definition}
  - {given: {has_means: true, n: 2, n_req: 2, sigma_aw: 1 MPa, sigma_a: 1 MPa}, holds: not in force, origin: Definition}
  - {given: {has_means: true, n: 1.99, n_req: 2}, holds: not in force, origin: Definition}
