limit: newer_inputs_counted
of: all
title: The project's own rules know every input of the check
source: {work: manual, where: Versions of the standard pack}
when: given(inputs_cut_off)
require: inputs_cut_off == "none"
advice: >-
  A pack that was written for version 1.0 of the standard pack changes a formula through which {inputs_cut_off} now acts, so the
  result may leave that out. Compare the pack's step with the standard one, and then state `standard: "1.1"` in the pack.
examples:
  - {given: {inputs_cut_off: residual_stress}, holds: false, origin: Definition}
  - {given: {inputs_cut_off: none}, holds: true, origin: Definition}
  - {given: {}, holds: not in force, origin: Definition}
