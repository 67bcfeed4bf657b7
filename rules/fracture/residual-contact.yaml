# A compressive layer can hold the mouth shut. Superposition then lets the faces overlap, and credits too much.
rule: residual_contact
of: fracture
title: Residual stress
source: {work: geometries, where: Closed cracks}
steps:
  residual_faces:
    title: Contact of the crack's faces
    quiet: true
    procedure: profile.contact
    vary: {depth: x_d}
    with: {profile: profile_r, stress: "min(n, n_req) * sigma_all", size: a, by_opening: "true"}
    gives:
      mouth_shut: {from: touching, title: "Is the mouth shut at the assessed load, while the tip lies in tension?", type: condition}
examples:
  - using: [center_crack]
    given: {a: 10 mm, S_m: 50 MPa, n: 3, n_req: 2, residual_profile: &layer [[0 mm, -400 MPa], [1 mm, -400 MPa], [1.001 mm, 0 MPa], [20 mm, 0 MPa]]}
    expect: {mouth_shut: true}
    origin: &opening "Closed form: the middle opens where σ > 400 MPa (2/π) (asin 0.1 + 0.1 acosh 10), which is 101.7 MPa"
  - {using: [center_crack], given: {a: 10 mm, S_m: 52 MPa, n: 2, n_req: 3, residual_profile: *layer}, expect: {mouth_shut: false}, origin: *opening}
---
limit: residual_closed
of: residual_contact
title: The residual stress does not hold the crack's mouth shut
source: {work: geometries, where: Closed cracks}
when: given(residual_profile) and n < inf
require: not mouth_shut
advice: >-
  The residual compression holds the crack's mouth shut while the tip lies in tension, so the stress intensity is too low. Reduce
  the compression in the profile until this holds, which is safe, or use an analysis with contact.
examples:
  - {given: {residual_profile: &any [[0 mm, 1 MPa], [9 mm, 1 MPa]], n: 2, mouth_shut: true}, holds: false, origin: Definition}
  - {given: {residual_profile: *any, n: 2, mouth_shut: false}, holds: true, origin: Definition}
  - {given: {n: 2}, holds: not in force, origin: Definition}
  - {given: {residual_profile: *any, n: inf}, holds: not in force, origin: Definition}
---
rule: residual_contact_in_growth
of: crack_growth
title: Residual stress
source: {work: geometries, where: Closed cracks}
steps:
  m_open:
    title: Multiplier at the end of the cycle that opens the crack
    quiet: true
    cases: [{when: K_L < 0, formula: m_lo}, {formula: m_hi}]
  first_faces:
    title: Contact of the crack's faces
    quiet: true
    procedure: profile.contact
    vary: {depth: x_d}
    with: {profile: profile_r, stress: m_open * sigma_all, size: a, by_opening: "true"}
    gives:
      mouth_shut: {from: touching, title: "Is the initial crack's mouth shut at the peak load, while its tip lies in tension?", type: condition}
  grown_faces:
    title: Contact of the crack's faces
    quiet: true
    procedure: profile.contact
    vary: {depth: x_d}
    with: {profile: profile_r, stress: m_open * sigma_all, size: a_v, by_opening: "true"}
    gives:
      grown_mouth_shut: {from: touching, title: "Is that so for the grown crack?", type: condition}
examples:
  - using: [center_crack]
    given: {a: 0.5 mm, a_v: 10 mm, S_m: -50 MPa, K_L: -0.01 MPa*m^0.5, R_s: -2, residual_profile: &layer [[0 mm, -400 MPa], [1 mm, -400 MPa], [1.001 mm, 0 MPa], [20 mm, 0 MPa]]}
    expect: {mouth_shut: false, grown_mouth_shut: true, m_open: -2}
    origin: &opening "Closed form: the middle opens where σ > 400 MPa (2/π) (asin 0.1 + 0.1 acosh 10), which is 101.7 MPa"
  - using: [center_crack]
    given: {a: 5 mm, a_v: 10 mm, S_m: 104 MPa, K_L: 0, R_s: 0, residual_profile: *layer}
    expect: {mouth_shut: true, grown_mouth_shut: false}
    origin: *opening
---
limit: residual_closed
of: residual_contact_in_growth
title: The residual stress does not hold the crack's mouth shut
source: {work: geometries, where: Closed cracks}
when: given(residual_profile)
require: not (mouth_shut or grown_mouth_shut)
advice: >-
  The residual compression holds the crack's mouth shut while the tip lies in tension, so the stress intensity is too low. Reduce
  the compression in the profile until this holds, which is safe, or use an analysis with contact.
examples:
  - {given: {residual_profile: &any [[0 mm, 1 MPa], [9 mm, 1 MPa]], mouth_shut: true}, holds: false, origin: Definition}
  - {given: {residual_profile: *any, mouth_shut: false, grown_mouth_shut: true}, holds: false, origin: Definition}
  - {given: {residual_profile: *any, mouth_shut: false, grown_mouth_shut: false}, holds: true, origin: Definition}
  - {given: {}, holds: not in force, origin: Definition}
