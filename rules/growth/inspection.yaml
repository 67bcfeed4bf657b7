rule: detectable_crack
title: Inspection
source: {work: growth, where: Inspection}
inputs:
  detectable_size:
    symbol: a_d
    title: Largest crack that an inspection can miss
    unit: mm
    above: 0
    help: It is a depth, or the half length of a through crack with two tips.
steps:
  to_detectable:
    title: Growth to the detectable size
    quiet: true
    procedure: growth.until
    with: {history: history, size: a_d}
    gives:
      N_hidden: {from: cycles, title: Cycles until the crack is detectable, unit: cycles}
  through_to_detectable:
    title: Growth of the through crack to the detectable size
    quiet: true
    procedure: growth.until
    with: {history: history_through, size: a_d}
    gives:
      N_hidden_t: {from: cycles, title: Cycles of the through crack until it is detectable, unit: cycles}
  from_detectable:
    title: Growth from the detectable size
    quiet: true
    procedure: growth.life_with
    vary: {symbol: a}
    with: {life: N_used, value: a_d}
    gives:
      N_afresh: {from: life, title: Life of a crack of the detectable size and the initial shape, unit: cycles}
  inspected_afresh:
    title: The limits of a crack of the detectable size
    quiet: true
    procedure: limits.elsewhere
    vary: {symbol: a}
    with: {value: a_d}
    gives:
      afresh_holds: {from: hold, title: They hold, type: condition, quiet: true}
      afresh_broken: {from: broken, title: Those that do not hold, type: text, quiet: true}
  found_growing: {title: The crack grows through the detectable size, type: condition, quiet: true, formula: given(a_d) and a <= a_d < a_f}
  found_through: {title: The crack is not found before it breaks through, type: condition, quiet: true, formula: given(a_d) and through_fits and a_d >= a_f}
  N_d:
    title: Life of a detectable crack
    unit: cycles
    cases:
      - {when: found_growing, formula: "k_front * max(N_stage - N_hidden, 0) + N_after"}
      - when: found_through and N_t > 0 and a_d <= a_t
        formula: N_used_t
        because: &through The crack is not found before it breaks through.
      - {when: found_through and N_t > 0, formula: "max(N_within_t - N_hidden_t, 0)", because: *through}
      - when: a_min <= a_d < a and not afresh_holds
        formula: N_used
        because: A crack of the detectable size is outside the limits, so the life of the larger, initial crack is taken.
      - when: a_min <= a_d < a or (arrests and a_f <= a_d <= a_limit)
        formula: N_afresh
        because: The case's crack does not pass through this size.
      - {formula: 0, because: Growth ends before the crack is detectable.}
  N_first:
    title: First inspection
    least_of_load_cases: true
    when: given(a_d)
    unit: cycles
    formula: floor(N_used / max(n_req, 2))
  N_first_passes: {title: First inspection in passes, when: given(a_d) and given(N_s), formula: N_first / N_s}
  N_later: {title: Interval of the later inspections, when: given(a_d), unit: cycles, quiet: true, formula: N_i}
  intervals_in_use: {title: "The life is sufficient, and inspections are planned", type: condition, quiet: true, formula: given(a_d) and n >= n_req}
values: {first_inspection: N_first, first_inspection_in_passes: N_first_passes}
summary:
  - when: given(a_d) and not given(N_s)
    says: The first inspection is due after {N_first}. Each inspection must find a crack of $a$ = {a_d}.
  - when: given(a_d) and given(N_s)
    says: The first inspection is due after {N_first}, which is {N_first_passes} passes. Each inspection must find a crack of $a$ = {a_d}.
assumes:
  - when: given(a_d)
    assumes: Every inspection finds a crack of the detectable size, and the part is then repaired or taken out of service.
examples:
  - {given: {a_d: 1 mm, N_first: 900, N_s: 3}, expect: {N_first_passes: 300}, origin: Definition}
  - using: &plain [custom, paris]
    given: {beta: 1, x_low: 0, x_high: 1, W: 1 m, B: 20 mm, a: 1 mm, S_m: 100 MPa, R_s: 0, S_ut: 900 MPa, EL: 1 %,
      K_Ic: 60 MPa*m^0.5, C_g: 1e-11, m_g: 3, u_v: 1 m, u_K: 1 MPa*m^0.5, N_req: 1000, n_req: 1.5, a_d: 2.84693 mm}
    expect: {N_d: 567054, N_i: 283527, N_later: 283527, N_first: 514852}
    within: 0.0002
    origin: &paris "Closed form: 2 (a^−½ − a_c^−½) / (C (S √π)³), with a_c = 0.36/π m"
  - using: *plain
    given: {beta: 1, x_low: 0, x_high: 1, W: 1 m, B: 20 mm, a: 4 mm, S_m: 100 MPa, R_s: 0, S_ut: 900 MPa, EL: 1 %,
      K_Ic: 60 MPa*m^0.5, C_g: 1e-11, m_g: 3, u_v: 1 m, u_K: 1 MPa*m^0.5, N_req: 1000, n_req: 3, a_d: 1 mm}
    expect: {N_i: 343235, N_first: 153933}
    origin: *paris
  - using: *plain
    given: {beta: 1, x_low: 0, x_high: 1, W: 1 m, B: 20 mm, a: 0.1 mm, S_m: 100 MPa, R_s: 0, S_ut: 900 MPa, EL: 1 %,
      K_Ic: 60 MPa*m^0.5, C_g: 1e-11, m_g: 3, u_v: 1 m, u_K: 1 MPa*m^0.5, DeltaK_0: 3 MPa*m^0.5, N_req: 1000, n_req: 2, a_d: 1 mm}
    expect: {N_d: 1029705, N_first: inf}
    origin: *paris
  - {given: {a: 1 mm, a_min: 0 mm, a_f: 5 mm, a_d: 5 mm, arrests: false}, expect: {N_d: 0}, origin: Definition}
  - {given: {a: 1 mm, a_f: 5 mm, a_d: 5 mm, a_t: 5 mm, through_fits: true, N_t: 0.5, N_used_t: 70}, expect: {N_d: 70}, origin: Definition}
  - given: {a: 1 mm, a_f: 5 mm, a_d: 6 mm, a_t: 5 mm, through_fits: true, N_t: 0.5, N_within_t: 90, N_hidden_t: 20}
    expect: {N_d: 70}
    origin: Definition
  - given: {a: 1 mm, a_f: 5 mm, a_d: 6 mm, a_t: 5 mm, through_fits: true, N_t: 99, N_within_t: 19, N_hidden_t: 20}
    expect: {N_d: 0}
    origin: Definition
  - {given: {found_growing: true, k_front: 0.5, N_stage: 90, N_hidden: 20, N_after: 5}, expect: {N_d: 40}, origin: Definition}
  - {given: {found_growing: true, k_front: 1, N_stage: 19, N_hidden: 20, N_after: 0}, expect: {N_d: 0}, origin: Definition}
  - {given: {a: 2 mm, a_min: 0 mm, a_d: 1 mm, afresh_holds: false, N_used: 70}, expect: {N_d: 70}, origin: Definition}
  - {given: {a: 2 mm, a_min: 1.5 mm, a_f: 5 mm, a_d: 1 mm, arrests: false, afresh_holds: false, N_used: 70}, expect: {N_d: 0}, origin: Definition}
  - {given: {a_d: 1 mm, n: 2, n_req: 2}, expect: {intervals_in_use: true}, origin: Definition}
  - {given: {a_d: 1 mm, n: 1.99, n_req: 2}, expect: {intervals_in_use: false}, origin: Definition}
  - {given: {}, expect: {N_first: none, N_later: none}, origin: Definition}
---
limit: detectable_in_time
of: detectable_crack
title: An inspection can find the crack before growth ends
source: {work: growth, where: Inspection}
when: intervals_in_use
require: N_i >= 1
advice: >-
  A crack that an inspection can miss is already at the end of its life, or beyond the limits of the method. Use a finer method of
  inspection, or remove detectable_size if the part is retired without inspection.
examples:
  - {given: {a_d: 1 mm, n: 2, n_req: 2, N_i: 1}, holds: true, origin: Definition}
  - {given: {a_d: 1 mm, n: 2, n_req: 2, N_i: 0}, holds: false, origin: Definition}
  - {given: {a_d: 1 mm, n: 1.99, n_req: 2}, holds: not in force, origin: Definition}
  - {given: {}, holds: not in force, origin: Definition}
---
# The limits follow the case's own crack. An interval may rest on another one.
rule: inspected_crack
of: detectable_crack
title: Inspection
source: {work: growth, where: Inspection}
steps:
  inspected_through_holds: {title: The limits of the through crack hold, type: condition, quiet: true, formula: through_holds}
examples:
  - using: [custom, paris]
    given: {beta: 1, x_low: 0, x_high: 1, W: 1 m, B: 20 mm, a: 0.1 mm, S_m: 100 MPa, R_s: 0, S_ut: 900 MPa, EL: 1 %,
      K_Ic: 60 MPa*m^0.5, C_g: 1e-11, m_g: 3, u_v: 1 m, u_K: 1 MPa*m^0.5, DeltaK_0: 3 MPa*m^0.5, DeltaK_top: 5 MPa*m^0.5,
      n_req: 2, N_req_given: 1000, a_d: 1 mm}
    expect: {afresh_broken: growth_data_range}
    origin: "Closed form: ΔK is 5.6 MPa√m at the detectable size"
---
limit: inspected_through_crack
of: inspected_crack
title: The through crack on which the inspections rely is within the limits
source: {work: growth, where: Inspection}
when: intervals_in_use and found_through and N_t > 0 and N_rest == 0
require: inspected_through_holds
advice: >-
  The crack is not found before it breaks through, and the through crack is outside {through_broken}. A check of the type
  {through_type} with a size of {a_t} shows why. Use a finer method of inspection.
examples:
  - given: {intervals_in_use: true, found_through: true, N_t: 0.5, N_rest: 0, through_holds: false, through_broken: a, through_type: b, a_t: 1 mm}
    holds: false
    origin: Definition
  - {given: {intervals_in_use: true, found_through: true, N_t: 0.5, N_rest: 0, through_holds: true}, holds: true, origin: Definition}
  - given: {intervals_in_use: true, found_through: true, N_t: 9, N_rest: 1}
    holds: not in force
    origin: "Definition: through_crack_limits reports it"
  - {given: {intervals_in_use: true, found_through: true, N_t: 0}, holds: not in force, origin: Definition}
  - {given: {intervals_in_use: true, found_through: false}, holds: not in force, origin: Definition}
  - {given: {}, holds: not in force, origin: Definition}
---
limit: inspected_beyond_arrest
of: inspected_crack
title: The crack of the detectable size is within the limits
source: {work: growth, where: Inspection}
when: given(a_d) and arrests and a_f < a_d and a < a_d and N_d > 0
require: afresh_holds
advice: >-
  The case's crack stops, but the interval rests on one of {a_d}, which is outside {afresh_broken}. A check of that crack shows why.
examples:
  - {given: {a: 1 mm, a_f: 1 mm, a_d: 2 mm, arrests: true, N_d: 1, afresh_holds: true}, holds: true, origin: Definition}
  - {given: {a: 1 mm, a_f: 1 mm, a_d: 2 mm, arrests: true, N_d: 1, afresh_holds: false, afresh_broken: b}, holds: false, origin: Definition}
  - {given: {a: 1 mm, a_f: 1 mm, a_d: 2 mm, arrests: true, N_d: 0}, holds: not in force, origin: Definition}
  - {given: {a: 1 mm, a_f: 2 mm, a_d: 2 mm, arrests: true}, holds: not in force, origin: Definition}
  - {given: {a: 2 mm, a_f: 1.999 mm, a_d: 2 mm, arrests: true}, holds: not in force, origin: Definition}
  - {given: {a_d: 2 mm, arrests: false}, holds: not in force, origin: Definition}
  - {given: {}, holds: not in force, origin: Definition}
