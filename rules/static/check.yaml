check: static
title: Static strength
question: Will it yield or break under its load?
source: {work: shigley, where: chapter 5, checked_against: [{work: lecture, where: Failure Criteria Selection}]}
uses: [properties, ductility, strengths, loading, principal_stresses, static_method]
methods: static_method
select: ductile_or_brittle
inputs:
  conservative:
    {symbol: conservative, title: Take the conservative branch of the flowchart, kind: flag, default: false}
  strength: {symbol: strength, title: "Strength that a ductile material is judged against", choices: [yield, ultimate], default: yield}
guards:
  - when: conservative and overridden and not notched
    at: conservative
    refuse: this would have no effect, because `method` fixes the criterion. Remove one of them.
  - when: given(T_t) and not given(T_s)
    at: temperature
    refuse: >-
      this is missing. The material has a transition temperature, so add the lowest service temperature.
steps:
  at_ultimate: {title: A ductile material is judged against rupture, type: condition, quiet: true, formula: strength == "ultimate" and ductile}
  notched: {title: A stress concentration is given, type: condition, quiet: true, formula: "false", replaceable: true}
  section_is_tube: {title: The section is a tube, type: condition, quiet: true, formula: "false", replaceable: true}
values: {sigma_1: sigma_1, sigma_2: sigma_2, sigma_3: sigma_3}
assumes:
  - when: not at_ultimate
    assumes: The load is static, and the material is homogeneous, isotropic and linear elastic up to failure.
  - when: at_ultimate
    assumes: >-
      The load is static, and the material is homogeneous and isotropic. The stresses are those of a linear elastic
      analysis, also above yield, so no credit is taken for plastic bending.
  - when: given(sigma_3) and sigma_3 < 0 and abs(sigma_3) > sigma_1
    assumes: The largest stress is compressive. Buckling is not checked here.
summary:
  - when: at_ultimate
    says: The factor is against rupture, at the ultimate strength. This check does not judge yield.
  - when: strength == "ultimate" and not ductile
    says: "The material is brittle, so `strength: ultimate` changes nothing."
examples:
  - {given: {strength: ultimate, EL: 5.1 %}, expect: {at_ultimate: true}, origin: Definition}
  - {given: {strength: ultimate, EL: 5 %}, expect: {at_ultimate: false}, origin: Definition}
  - {given: {EL: 20 %}, expect: {at_ultimate: false}, origin: Definition}
  - using: [stress_components, distortion_energy]
    given: {sigma_x: 50 MPa, S_yt: 240 MPa}
    expect: {n: 4.8}
    origin: The lecture, example 2
  - {given: {conservative: true, overridden: true}, refused: no effect, origin: Definition}
  - {given: {T_t: 0 degC}, refused: lowest service temperature, origin: Definition}
---
family: loading
title: Shape of the section
key: section.shape
missing: "a static check needs `stress`, or `section` with `loads`. Add one of them."
---
family: static_method
title: Failure criterion
---
rule: strengths
title: Strengths
source: {work: shigley, where: chapter 5, checked_against: [{work: chapter, where: Even and Uneven Materials}]}
steps:
  S_yc:
    title: Compressive yield strength
    unit: MPa
    cases:
      - when: >-
          given(S_uc_given) and ((given(S_yc_given) and S_uc_given < S_yc_given)
          or (not given(S_yc_given) and S_uc_given < S_yt))
        formula: S_uc_given
        because: The material cannot stay elastic beyond its compressive strength.
      - {when: given(S_yc_given), formula: S_yc_given}
      - formula: S_yt
        assumes: No compressive yield strength is given, so it is taken to equal the tensile one.
  S_uc:
    title: Compressive strength
    unit: MPa
    cases:
      - {when: given(S_uc_given), formula: S_uc_given}
      - formula: S_ut
        assumes: No compressive strength is given, so it is taken to equal the tensile one.
examples:
  - {given: {S_yt: 300 MPa, S_ut: 400 MPa}, expect: {S_yc: 300 MPa, S_uc: 400 MPa}, origin: Definition}
  - {given: {S_yc_given: 320 MPa, S_uc_given: 900 MPa}, expect: {S_yc: 320 MPa, S_uc: 900 MPa}, origin: Definition}
  - {given: {S_yt: 300 MPa, S_uc_given: 299 MPa}, expect: {S_yc: 299 MPa}, origin: Definition}
  - {given: {S_yt: 300 MPa, S_uc_given: 301 MPa}, expect: {S_yc: 300 MPa}, origin: Definition}
  - {given: {S_yt: 300 MPa, S_yc_given: 320 MPa, S_uc_given: 310 MPa}, expect: {S_yc: 310 MPa}, origin: Definition}
  - {given: {S_yt: 300 MPa, S_yc_given: 200 MPa, S_uc_given: 250 MPa}, expect: {S_yc: 200 MPa}, origin: Definition}
