rule: properties
title: Material properties
source: {work: manual, where: Material properties}
refused:
  material.youngs_modulus: &modulus this is called elastic_modulus here. Write that.
  material.E: *modulus
  material.KIc: &toughness this is called fracture_toughness here. Write that.
  material.K_Ic: *toughness
  material.K1c: *toughness
  material.paris: "growth constants belong under crack_growth. Write `crack_growth: {law: paris, C: …, m: …}`, with their units."
inputs:
  material.yield_strength:
    {symbol: S_yt, title: Yield strength, unit: MPa, above: 0, property_kind: strength}
  material.compressive_yield_strength:
    {symbol: S_yc_given, title: Compressive yield strength, unit: MPa, above: 0, property_kind: strength}
  material.tensile_strength:
    {symbol: S_ut, title: Tensile strength, unit: MPa, above: 0, property_kind: strength}
  material.compressive_strength:
    {symbol: S_uc_given, title: Compressive strength, unit: MPa, above: 0, help: It is given as a positive number.,
     property_kind: strength}
  material.shear_strength:
    {symbol: S_us, title: Shear strength, unit: MPa, above: 0, help: It is the strength in a torsion test.,
     property_kind: strength}
  material.elastic_modulus: {symbol: E, title: Elastic modulus, unit: MPa, above: 0}
  material.poisson_ratio:
    {symbol: nu, title: Poisson's ratio, above: -1, at_most: 0.5, property_kind: constant}
  material.density:
    {symbol: rho, title: Density, unit: kg/m^3, above: 0, property_kind: constant}
  material.fracture_toughness:
    {symbol: K_Ic, title: Plane-strain fracture toughness, unit: MPa*m^0.5, above: 0, property_kind: toughness}
  material.plane_stress_toughness:
    {symbol: K_cs, title: Plane-stress toughness, unit: MPa*m^0.5, above: 0, property_kind: toughness}
  material.transition_temperature:
    {symbol: T_t, title: Ductile-to-brittle transition temperature, unit: degC, above: 0 K}
guards:
  - when: given(S_yt) and given(S_ut) and S_yt > S_ut
    at: material.yield_strength
    refuse: "{S_yt} is above the tensile strength, {S_ut}, which no material allows. Check both and their units."
steps:
  S_stated:
    title: Greatest stated strength in tension
    when: given(S_yt) or given(S_ut)
    unit: MPa
    quiet: true
    cases: [{when: given(S_ut), formula: S_ut}, {formula: S_yt}]
examples:
  - {given: {S_yt: 400 MPa, S_ut: 500 MPa}, expect: {S_stated: 500 MPa}, origin: Definition}
  - {given: {S_yt: 400 MPa}, expect: {S_stated: 400 MPa}, origin: Definition}
  - {given: {S_yt: 501 MPa, S_ut: 500 MPa}, refused: above the tensile strength, origin: Definition}
  - {given: {S_yt: 500 MPa, S_ut: 500 MPa}, accepted: true, origin: Definition}
---
rule: ductility_inputs
title: Measures of ductility
source: {work: manual, where: Material properties}
inputs:
  material.fracture_strain:
    {symbol: eps_f, title: True strain at fracture, at_least: 0, at_most: 5, property_kind: ductility}
  material.reduction_in_area:
    {symbol: RA, title: Reduction in area, kind: percent, unit: "%", at_least: 0 %, below: 100 %,
     property_kind: ductility}
  material.elongation:
    {symbol: EL, title: Elongation at fracture, kind: percent, unit: "%", at_least: 0 %, property_kind: ductility}
  material.behavior:
    {symbol: behavior, title: Stated behavior, choices: [ductile, brittle], property_kind: ductility}
examples:
  - {given: {EL: 20 %}, expect: {EL: 0.2}, origin: Definition}
---
rule: ductility_statements
title: Ductility
source:
  work: shigley
  where: chapter 5
  checked_against: [{work: lecture, where: "Failure of Brittle Materials: Review"}]
uses: [ductility_inputs]
guards:
  - when: says_ductile and says_brittle
    at: material
    refuse: >-
      the statements of ductility disagree (fracture_strain {eps_f}, reduction_in_area {RA}, elongation {EL},
      behavior {behavior}); a strain above {eps_d} is ductile. Correct or remove one; a library's is overridden
      under its own key.
steps:
  eps_d: {title: Strain at fracture up to which a material is brittle, formula: 0.05}
  eps_RA:
    title: True strain at fracture, from the reduction in area
    source: {work: stephens, checked_against: [{work: solutions, where: problem 5.3}]}
    formula: ln(1 / (1 - RA))
  says_ductile:
    title: Some statement says ductile
    type: condition
    quiet: true
    formula: >-
      (given(eps_f) and eps_f > eps_d) or (given(RA) and eps_RA > eps_d) or (given(EL) and EL > eps_d)
      or (given(behavior) and behavior == "ductile")
  says_brittle:
    title: Some statement says brittle
    type: condition
    quiet: true
    formula: >-
      (given(eps_f) and eps_f <= eps_d) or (given(RA) and eps_RA <= eps_d) or (given(EL) and EL <= eps_d)
      or (given(behavior) and behavior == "brittle")
  ductile:
    title: Is the material ductile?
    type: condition
    cases:
      - {when: given(eps_f), formula: eps_f > eps_d}
      - {when: given(RA), formula: eps_RA > eps_d}
      - {when: given(EL), formula: EL > eps_d}
      - {formula: behavior == "ductile"}
examples:
  - {given: {eps_f: 0.05}, expect: {ductile: false, says_brittle: true, says_ductile: false}, origin: "The lecture: 0.05 or less is brittle"}
  - {given: {eps_f: 0.0501}, expect: {ductile: true, says_brittle: false, says_ductile: true}, origin: "The lecture: 0.05 or less is brittle"}
  - {given: {EL: 5 %}, expect: {ductile: false, says_brittle: true, says_ductile: false}, origin: Definition}
  - {given: {EL: 5.1 %}, expect: {ductile: true, says_brittle: false, says_ductile: true}, origin: Definition}
  - {given: {RA: 55.556 %}, expect: {eps_RA: 0.81, ductile: true}, within: 0.002, origin: "The solutions, problem 5.3"}
  - {given: {RA: 4.9 %}, expect: {ductile: true, says_brittle: false}, origin: "Closed form: ln(1/0.951) = 0.0502"}
  - {given: {RA: 4.8 %}, expect: {ductile: false, says_ductile: false}, origin: "Closed form: ln(1/0.952) = 0.0492"}
  - {given: {behavior: brittle}, expect: {ductile: false}, origin: Definition}
  - {given: {behavior: brittle, EL: 20 %}, refused: disagree, origin: Definition}
  - {given: {behavior: ductile, eps_f: 0.01}, refused: disagree, origin: Definition}
---
rule: ductility
title: Ductility, where a check needs it
source: {work: manual, where: Material properties}
uses: [ductility_statements]
guards:
  - when: not (given(eps_f) or given(RA) or given(EL) or given(behavior))
    at: material
    refuse: >-
      the ductility is missing, and it is never guessed. Add elongation, reduction_in_area, fracture_strain,
      or `behavior: ductile` or `behavior: brittle`.
examples:
  - {given: {}, refused: never guessed, origin: Definition}
