limit: library_room_temperature
of: all
title: Library values are used near room temperature
source: {work: case_format_manual, where: The library and temperature}
when: >-
  given(library_values_used) and given(T_s) and not given(T_library_min)
  and (T_s < 293.15 K or not library_ductility_alone)
require: T_s >= 253.15 K and T_s <= 353.15 K
advice: >-
  The library's values are for room temperature, and this check uses its {library_values_used}. Give values for {T_s}
  under `material`, or as `by_temperature` rows.
examples:
  - {given: {T_s: 80 degC, library_values_used: yield_strength, library_ductility_alone: false}, holds: true, origin: Definition}
  - {given: {T_s: 80.1 degC, library_values_used: yield_strength, library_ductility_alone: false}, holds: false, origin: Definition}
  - {given: {T_s: -20 degC, library_values_used: elongation, library_ductility_alone: true}, holds: true, origin: Definition}
  - {given: {T_s: -20.1 degC, library_values_used: elongation, library_ductility_alone: true}, holds: false, origin: Definition}
  - {given: {T_s: 20 degC, library_values_used: elongation, library_ductility_alone: true}, holds: not in force, origin: Definition}
  - {given: {T_s: 700 degC, library_values_used: yield_strength, T_library_min: 600 degC}, holds: not in force, origin: Definition}
  - {given: {library_values_used: yield_strength}, holds: not in force, origin: Definition}
  - {given: {T_s: 700 degC}, holds: not in force, origin: Definition}
---
limit: library_temperatures
of: all
title: Library values are used at the temperatures for which the library states them
source: {work: case_format_manual, where: The library and temperature}
when: given(library_values_used) and given(T_library_min) and (given(T_s) or T_library_min > 293.15 K or T_library_max < 293.15 K)
require: given(T_s) and T_s >= T_library_min and T_s <= T_library_max
advice: >-
  The library's values hold from {T_library_min} to {T_library_max}, and this check uses its {library_values_used}.
  State a `temperature` in that range, or give values for the service temperature under `material`.
examples:
  - {given: {T_s: 300 degC, library_values_used: yield_strength, T_library_min: 0 degC, T_library_max: 300 degC}, holds: true, origin: Definition}
  - {given: {T_s: 301 degC, library_values_used: yield_strength, T_library_min: 0 degC, T_library_max: 300 degC}, holds: false, origin: Definition}
  - {given: {T_s: 0 degC, library_values_used: yield_strength, T_library_min: 0 degC, T_library_max: 300 degC}, holds: true, origin: Definition}
  - {given: {T_s: -1 degC, library_values_used: yield_strength, T_library_min: 0 degC, T_library_max: 300 degC}, holds: false, origin: Definition}
  - {given: {library_values_used: yield_strength, T_library_min: 20 degC, T_library_max: 20 degC}, holds: not in force, origin: Definition}
  - {given: {library_values_used: yield_strength, T_library_min: 21 degC, T_library_max: 300 degC}, holds: false, origin: Definition}
  - {given: {library_values_used: yield_strength, T_library_min: -200 degC, T_library_max: 19 degC}, holds: false, origin: Definition}
  - {given: {T_s: 700 degC, T_library_min: 0 degC}, holds: not in force, origin: Definition}
  - {given: {T_s: 700 degC, library_values_used: yield_strength}, holds: not in force, origin: Definition}
---
limit: library_toughness_transition
of: properties
title: Below the transition temperature, the part is no colder than the library's toughness test
source: {work: case_format_manual, where: The library and temperature}
when: >-
  given(library_values_used) and library_toughness_used and not given(T_library_min)
  and given(T_t) and given(T_s) and T_s < T_t
require: T_s >= 293.15 K
advice: >-
  The library's toughness is for room temperature, and toughness falls steeply below the transition at {T_t}. Give a
  toughness that was measured at {T_s} or colder.
examples:
  - {given: {library_values_used: fracture_toughness, library_toughness_used: true, T_s: 19.9 degC, T_t: 30 degC}, holds: false, origin: Definition}
  - {given: {library_values_used: fracture_toughness, library_toughness_used: true, T_s: 20 degC, T_t: 30 degC}, holds: true, origin: Definition}
  - {given: {library_values_used: fracture_toughness, library_toughness_used: true, T_s: 0 degC, T_t: 0 degC}, holds: not in force, origin: Definition}
  - {given: {library_values_used: fracture_toughness, library_toughness_used: true, T_s: 0 degC}, holds: not in force, origin: Definition}
  - {given: {library_values_used: fracture_toughness, library_toughness_used: true, T_t: 0 degC}, holds: not in force, origin: Definition}
  - given: {library_values_used: fracture_toughness, library_toughness_used: true, T_s: -1 degC, T_t: 0 degC, T_library_min: -40 degC}
    holds: not in force
    origin: Definition
  - {given: {library_values_used: yield_strength, library_toughness_used: false, T_s: -1 degC, T_t: 0 degC}, holds: not in force, origin: Definition}
---
limit: typed_within_tests
of: all
title: No typed strength, toughness or ductility is above what the case's own test shows
source: {work: test_data_manual, where: Properties from tests}
when: given(values_above_tests)
require: values_above_tests == "none"
blocking: false
advice: Remove the typed {values_above_tests}, so that the test result is used, or explain the difference.
caution: The verdict rests on a typed {values_above_tests} that is higher than the case's own test shows.
examples:
  - {given: {values_above_tests: yield_strength}, holds: false, origin: Definition}
  - {given: {values_above_tests: none}, holds: true, origin: Definition}
  - {given: {}, holds: not in force, origin: Definition}
---
limit: sound_test_data
of: all
title: No property that the check uses comes from a doubtful test
source: {work: test_data_manual, where: The crosshead}
when: given(doubts_on_tests)
require: doubts_on_tests == "none"
blocking: false
advice: "{doubts_on_tests} Use a better record of the test, or type the property."
caution: "{doubts_on_tests}"
examples:
  - {given: {doubts_on_tests: The modulus is too low.}, holds: false, origin: Definition}
  - {given: {doubts_on_tests: none}, holds: true, origin: Definition}
  - {given: {}, holds: not in force, origin: Definition}
---
limit: plausible_strength
of: properties
title: The stated strength is plausible
source: {work: manual, where: Material properties}
when: given(S_yt) or given(S_ut)
require: S_stated <= 10 GPa
blocking: false
advice: Check the units of the strengths.
caution: The material's strength of {S_stated} is beyond that of any structural material. Check its unit.
examples:
  - {given: {S_yt: 10.01 GPa}, holds: false, origin: Definition}
  - {given: {S_ut: 10 GPa}, holds: true, origin: Definition}
  - {given: {}, holds: not in force, origin: Definition}
