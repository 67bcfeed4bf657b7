rule: stress_concentration
title: Stress concentration
source: {work: shigley}
inputs:
  stress_concentration.axial: {symbol: K_ta, title: Stress concentration factor in tension, at_least: 1}
  stress_concentration.bending: {symbol: K_tb, title: Stress concentration factor in bending, at_least: 1}
  stress_concentration.torsion: {symbol: K_ts, title: Stress concentration factor in torsion, at_least: 1}
guards:
  - when: given(K_ta) and not (given(P) or pressurized)
    at: stress_concentration.axial
    refuse: this would have no effect without an axial force. Remove it, or add the load.
  - when: given(K_tb) and not moment_given
    at: stress_concentration.bending
    refuse: this would have no effect without a bending moment. Remove it, or add the load.
  - when: given(K_ts) and not given(T)
    at: stress_concentration.torsion
    refuse: this would have no effect without a torque. Remove it, or add the load.
steps:
  notched:
    title: A stress concentration is given
    replaceable: true
    type: condition
    quiet: true
    formula: given(K_ta) or given(K_tb) or given(K_ts)
  notch_counts:
    title: The stress concentration factor is applied
    question: Is the stress concentration factor applied?
    type: condition
    quiet: true
    cases:
      - when: not ductile
        label: brittle
        then: $K_t$ is applied
        formula: "true"
        because: A brittle material cannot relieve the peak stress by yielding.
      - when: conservative
        label: conservative
        then: $K_t$ is applied
        formula: "true"
        because: The case asks for the conservative treatment, which allows no yielding at the notch.
      - label: ductile
        then: $K_t$ is not applied
        formula: "false"
        because: Under a static load a ductile material yields at the notch, which redistributes the peak stress.
        assumes: The stress concentration factor is not applied, so local yielding at the notch is accepted.
  K_a:
    title: Factor on the axial stress
    replaceable: true
    cases:
      - {when: given(K_ta) and notch_counts, formula: K_ta}
      - {formula: 1}
  K_b:
    title: Factor on the bending stress
    cases:
      - {when: given(K_tb) and notch_counts, formula: K_tb}
      - {formula: 1}
  K_s:
    title: Factor on the torsional stress
    cases:
      - {when: given(K_ts) and notch_counts, formula: K_ts}
      - {formula: 1}
summary:
  - when: notched and not notch_counts
    says: >-
      The stress concentration factor is not applied, as is usual for a ductile part under a static load; `conservative: true`
      applies it. It matters in fatigue, which this check does not cover.
examples:
  - {given: {K_ta: 2, K_tb: 1.8, K_ts: 1.5, EL: 1 %}, expect: {K_a: 2, K_b: 1.8, K_s: 1.5, notched: true}, origin: Definition}
  - {given: {K_ta: 2, K_tb: 1.8, K_ts: 1.5, EL: 20 %}, expect: {K_a: 1, K_b: 1, K_s: 1}, origin: Definition}
  - {given: {K_tb: 1.8, EL: 20 %, conservative: true}, expect: {K_a: 1, K_b: 1.8, K_s: 1}, origin: Definition}
  - {given: {K_ta: 2, M: 1 N*m}, refused: without an axial force, origin: Definition}
  - {given: {K_tb: 2, T: 1 N*m}, refused: without a bending moment, origin: Definition}
  - {given: {K_ts: 2, M: 1 N*m}, refused: without a torque, origin: Definition}
---
rule: static_notch_loads
title: Loads at the notch
source: {work: manual, where: Notches}
steps:
  pulled: {title: An axial force is given, type: condition, quiet: true, formula: given(P)}
  bending_acts: {title: A bending moment is given, type: condition, quiet: true, formula: moment_given}
  torque_acts: {title: A torque is given, type: condition, quiet: true, formula: given(T)}
  shear_acts: {title: A shear force is given, type: condition, quiet: true, formula: shear_given}
examples:
  - {given: {P: 1 N, V: 1 N}, expect: {pulled: true, bending_acts: false, torque_acts: false, shear_acts: true}, origin: Definition}
  - {given: {M_lat: 1 N*m, T: 1 N*m}, expect: {pulled: false, bending_acts: true, torque_acts: true, shear_acts: false}, origin: Definition}
---
rule: static_plate_notch
title: Stress concentration
source: {work: manual, where: Notches}
uses: [elliptical_hole, static_notch_loads, plate_notch]
guards:
  - when: holed and dimensioned
    at: notch
    refuse: the elliptical hole is a notch too. Give each a check of its own.
steps:
  hole_missed: {title: The area includes the hole, type: condition, quiet: true, formula: drilled and A > (b - d_h) * h}
examples:
  - {given: {d_a: 4 mm, notch_type: hole}, refused: a notch too, origin: Definition}
  - {given: {notch_type: hole}, accepted: true, origin: Definition}
---
limit: hole_not_compressed
of: static_plate_notch
title: A hole in a brittle plate is in tension
source: {work: manual, where: Notches}
when: drilled and not ductile
require: P >= 0
advice: Compression gives tension elsewhere on the hole, which this check does not judge. Take the stresses from an analysis.
examples:
  - {given: {notch_type: hole, EL: 1 %, P: 0 N}, holds: true, origin: Definition}
  - {given: {notch_type: hole, EL: 1 %, P: -0.1 N}, holds: false, origin: Definition}
  - {given: {notch_type: hole, EL: 20 %, P: -1 N}, holds: not in force, origin: Definition}
---
# As with the lateral loads, a company's amendment of the area may be older than the hole.
limit: hole_counted
of: static_plate_notch
title: The area is the net one at the hole
source: {work: manual, where: Notches}
when: hole_missed
require: not hole_missed
advice: A company's pack has changed the area `A`, and leaves the hole out. Have it subtract `d_h`, or give the stresses as `stress`.
examples:
  - {given: {notch_type: hole, b: 20 mm, h: 5 mm, d_h: 4 mm, A: 80.1 mm^2}, holds: false, origin: Definition}
  - {given: {notch_type: hole, b: 20 mm, h: 5 mm, d_h: 4 mm}, holds: not in force, origin: Definition}
