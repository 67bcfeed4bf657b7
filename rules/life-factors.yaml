# What load cases and additional factors mean where the factor is not on the load.
limit: no_additional_factors
of: [crack_growth, strain_life, leak_before_break]
title: No additional factor could be taken for one on the load
source: {work: manual, where: Additional factors}
when: given(k_additional)
require: k_additional == 1
blocking: false
advice: A factor that is meant for the load, such as a fitting factor, belongs in the loads of this check.
caution: >-
  The factor of this check is on life or length, so its additional factors, {k_additional} together, do not multiply the load.
  Put a factor that is meant for the load, such as a fitting factor, into the loads.
examples:
  - {given: {k_additional: 1.001}, holds: false, origin: Definition}
  - {given: {k_additional: 1}, holds: true, origin: Definition}
  - {given: {}, holds: not in force, origin: Definition}
---
limit: load_cases_do_no_damage
of: [crack_growth, strain_life]
title: No load case uses up life that would add to that of the others
source: {work: manual, where: Load cases}
when: given(several_load_cases) and several_load_cases
require: n == inf
blocking: false
advice: Load cases are alternatives. The phases of one life belong in one sequence or spectrum.
caution: Each load case is judged as if it were the only one. Their damage is not added, as it must be if one part meets them all.
examples:
  - {given: {several_load_cases: true, n: 1e9}, holds: false, origin: Definition}
  - {given: {several_load_cases: true, n: inf}, holds: true, origin: Definition}
  - {given: {several_load_cases: false}, holds: not in force, origin: Definition}
