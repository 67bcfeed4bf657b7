# A geometry that takes a profile gives its section t_p, and sigma_x, the stress of its other loads at the depth x_d.
rule: stress_profile
title: Stress profile
source: {work: geometries, where: Stress profiles}
inputs:
  loads.stress_profile:
    symbol: load_profile
    title: "Stress across the crack's plane in the uncracked part, against the distance from the crack's mouth"
    kind: profile
    unit: MPa
    help: It runs across the whole wall or width. For a center crack the distance is from its center.
guards:
  - when: profiled and not (x_first == 0 or (from_center and -1.01 * t_p <= x_first <= -0.9999 * t_p))
    at: loads.stress_profile
    refuse: >-
      this starts at {x_first}. Start it at 0, the crack's mouth. For a center crack, start at its center if the stress is
      symmetric, and otherwise at the plate's edge, at minus half the width.
  - when: profiled and x_last < 0.9999 * t_p
    at: loads.stress_profile
    refuse: this ends at {x_last}, and is never extrapolated. The net section needs all of it, so extend it to {t_p}.
  - when: profiled and x_last > 1.01 * t_p and not (twin_cracks and asymmetry <= 0.01)
    at: loads.stress_profile
    refuse: >-
      this runs to {x_last}, but the crack's section ends at {t_p}. Check the path and its unit. Two opposite cracks
      need a symmetric stress.
steps:
  profiled: {title: A stress profile is given, type: condition, quiet: true, formula: given(load_profile)}
  from_center: {title: Distances run from the crack's center, type: condition, quiet: true, formula: "false", replaceable: true}
  twin_cracks: {title: A second crack mirrors the first, type: condition, quiet: true, formula: "false", replaceable: true}
  x_d: {title: Distance from the crack's mouth, unit: mm, quiet: true, formula: 0 mm}
  profile_reading:
    title: The profile's points
    when: profiled
    quiet: true
    procedure: profile.read
    with: {profile: load_profile}
    gives:
      profile_p: {from: profile, title: The profile, type: data}
      x_first: {from: start, title: First distance of the profile, unit: mm, quiet: true}
      x_last: {from: end, title: Last distance of the profile, unit: mm, quiet: true}
  profile_value:
    title: The profile at one distance
    quiet: true
    procedure: profile.stress
    with: {profile: profile_p, distance: x_d}
    gives:
      sigma_p: {from: stress, title: Stress of the profile, unit: MPa}
  linearization:
    title: Force and moment of the profile
    quiet: true
    procedure: profile.linearize
    with: {profile: profile_p, span: t_p}
    gives:
      sigma_lm: {from: membrane, title: Mean stress of the profile, unit: MPa, note: The integral over the section.}
      sigma_lb:
        from: bending
        title: Bending stress with the profile's moment
        unit: MPa
        note: What the profile has beyond these two balances itself, so it enters $K$ but not the net section.
      asymmetry: {from: asymmetry, title: "Departure of the profile from symmetry, over its peak", quiet: true}
  sigma_pm:
    title: Membrane stress from the profile
    replaceable: true
    unit: MPa
    cases: [{when: profiled, formula: sigma_lm}, {formula: 0}]
  sigma_pb:
    title: Bending stress from the profile
    unit: MPa
    cases: [{when: profiled and not twin_cracks and not (from_center and x_first == 0), formula: sigma_lb}, {formula: 0}]
  sigma_x:
    title: Stress of the other loads at the distance $x_d$
    replaceable: true
    unit: MPa
    formula: sigma_m - sigma_pm + (sigma_b - sigma_pb) * (1 - 2 * x_d / t_p)
  sigma_all:
    title: Stress of all loads at the distance $x_d$
    replaceable: true
    unit: MPa
    cases: [{when: profiled, formula: sigma_x + sigma_p}, {formula: sigma_x}]
  face_contact:
    title: Contact of the crack's faces
    quiet: true
    procedure: profile.contact
    vary: {depth: x_d}
    with: {profile: profile_p, stress: sigma_x, size: a}
    gives:
      faces_touch: {from: touching, title: "Is one part of the crack pressed shut while another is pulled open?", type: condition}
  x_plot: {title: End of the figure's axis of distances, unit: mm, quiet: true, formula: "min(x_last, t_p, 8 * a)"}
  x_back:
    title: Start of that axis
    unit: mm
    quiet: true
    cases: [{when: from_center, formula: -x_plot}, {formula: 0 mm}]
assumes:
  - when: profiled
    assumes: >-
      The profile is the elastic stress of the uncracked part, and is the same all along the crack's length. It adds to
      the other loads, and includes no pressure on the crack's faces.
figures:
  - title: Stress profile over the crack
    caption: Only the stress over the crack enters $K$. The net section carries the whole profile, which ends at {x_last}.
    when: profiled
    x: {label: Distance, unit: mm, from: x_back, to: x_plot}
    y: {label: Stress in the uncracked part, unit: MPa}
    series:
      - {label: "Over the crack, $a$ = {a}", style: below, over: &crack {x_d: ["max(x_back, -a)", a]}, x: x_d, y: sigma_p}
      - {label: Profile, style: main, over: &all {x_d: [x_back, x_plot]}, x: x_d, y: sigma_p}
      - {label: Crack, style: heavy, over: *crack, x: x_d, y: 0 MPa}
      - {label: "Mean, {sigma_lm}", style: faint, over: *all, x: x_d, y: sigma_lm}
examples:
  - using: [edge_crack]
    given: {W: 40 mm, a: 4 mm, load_profile: &ramp [[0 mm, 120 MPa], [20 mm, 0 MPa], [40 mm, 0 MPa]], S_m: 10 MPa, S_b: 8 MPa, x_d: 5 mm}
    expect: {sigma_pm: 30 MPa, sigma_pb: 60 MPa, S: 108 MPa, sigma_p: 90 MPa, sigma_x: 16 MPa, sigma_all: 106 MPa, x_plot: 32 mm, x_back: 0 mm}
    origin: "Closed form: the triangle's force acts a third of the width from the middle"
  - using: [center_crack]
    given: {W: 80 mm, a: 10 mm, load_profile: *ramp}
    expect: {sigma_pm: 30 MPa, sigma_pb: 0, x_back: -40 mm}
    origin: Closed form
  - using: [center_crack]
    given: {W: 80 mm, load_profile: [[-40 mm, 0 MPa], [40 mm, 100 MPa]]}
    expect: {sigma_pm: 50 MPa, sigma_pb: -50 MPa}
    origin: Closed form
  - {using: [edge_crack], given: {W: 40.003 mm, load_profile: *ramp}, accepted: true, origin: Definition}
  - {using: [edge_crack], given: {W: 39.61 mm, load_profile: *ramp}, accepted: true, origin: Definition}
  - {using: [edge_crack], given: {W: 40.005 mm, load_profile: *ramp}, refused: never extrapolated, origin: Definition}
  - {using: [edge_crack], given: {W: 39.6 mm, load_profile: *ramp}, refused: section ends, origin: Definition}
  - {using: [double_edge_crack], given: {W: 40 mm, load_profile: *ramp}, refused: symmetric stress, origin: Definition}
  - {using: [double_edge_crack], given: {W: 40 mm, load_profile: [[0 mm, 100 MPa], [20 mm, 0 MPa], [40 mm, 99.1 MPa]]}, accepted: true, origin: Definition}
  - {using: [double_edge_crack], given: {W: 40 mm, load_profile: [[0 mm, 100 MPa], [20 mm, 0 MPa], [40 mm, 98.99 MPa]]}, refused: symmetric stress, origin: Definition}
  - {using: [edge_crack], given: {W: 40 mm, load_profile: [[1 mm, 1 MPa], [40 mm, 1 MPa]]}, refused: Start it at 0, origin: Definition}
  - {using: [edge_crack], given: {W: 40 mm, load_profile: &both [[-40 mm, 1 MPa], [40 mm, 1 MPa]]}, refused: Start it at 0, origin: Definition}
  - {using: [center_crack], given: {W: 80 mm, load_profile: *both}, accepted: true, origin: Definition}
  - {using: [center_crack], given: {W: 80 mm, load_profile: [[-39.99 mm, 1 MPa], [40 mm, 1 MPa]]}, refused: plate's edge, origin: Definition}
  - {using: [center_crack], given: {W: 80 mm, load_profile: [[-40.41 mm, 1 MPa], [40 mm, 1 MPa]]}, refused: plate's edge, origin: Definition}
  - {using: [edge_crack], given: {W: 40 mm, S_m: 10 MPa, S_b: 8 MPa, x_d: 5 mm}, expect: {sigma_all: 16 MPa}, origin: Closed form}
---
limit: profile_closed
of: stress_profile
title: The profile does not close one part of the crack while it opens another
source: {work: geometries, where: Closed cracks}
when: profiled
require: not faces_touch
advice: >-
  The crack's faces may be in contact, which opens the tip further, so the stress intensity may be too low. Put zero in
  place of the compression over the crack, which is safe, or use an analysis with contact.
examples:
  - {using: [edge_crack], given: {W: 40 mm, a: 11 mm, load_profile: &rising [[0 mm, -10 MPa], [40 mm, 30 MPa]]}, holds: false, origin: Definition}
  - {using: [edge_crack], given: {W: 40 mm, a: 9 mm, load_profile: *rising}, holds: true, origin: "Definition: wholly shut"}
  - {using: [edge_crack], given: {W: 40 mm, a: 11 mm, load_profile: *rising, S_m: 10 MPa}, holds: true, origin: Definition}
  - {using: [center_crack], given: {W: 80 mm, a: 9 mm, load_profile: [[-40 mm, -9 MPa], [40 mm, 9 MPa]]}, holds: false, origin: Definition}
  - {using: [edge_crack], given: {}, holds: not in force, origin: Definition}
---
# The geometry gives G_j, its influence coefficient for the stress (x/a)^j_G.
rule: straight_weight_function
title: Stress intensity
source: {work: glinka_shen_1991, checked_against: [{work: closed_form}, {work: finite_elements}]}
uses: [stress_profile]
steps:
  j_G: {title: Power of the distance in a reference stress, quiet: true, formula: 0}
  references:
    title: Weight function from three references
    quiet: true
    procedure: weight_function.straight
    vary: {power: j_G}
    with: {coefficient: G_j, size: a}
    gives:
      weights: {from: weights, title: The crack's weight function, type: data}
  profile_intensity:
    title: Integral of the profile
    quiet: true
    procedure: weight_function.intensity
    with: {weights: weights, profile: profile_p}
    gives:
      K_p:
        from: deepest
        title: Stress intensity of the profile
        unit: MPa*m^0.5
        note: The integral over the crack of the stress times the weight function that fits the tabulated $G_0$, $G_1$ and $G_2$.
      K_odd: {from: uneven, title: Half the difference between the two tips, unit: MPa*m^0.5}
  coefficient_list:
    title: The influence coefficients
    when: profiled
    quiet: true
    procedure: weight_function.tabulate
    with: {weights: weights}
    gives:
      G_listed: {from: listed, title: They are listed, type: condition, quiet: true}
show: [G_listed]
examples:
  - using: [edge_crack]
    given: {W: 10 m, a: 10 mm, load_profile: [[0 mm, 100 MPa], [10 mm, 0 MPa], [10 m, 0 MPa]]}
    expect: {K_p: 7.77504 MPa*m^0.5}
    within: 0.0005
    origin: "A singular integral equation for the half plane: G0 − G1 = 1.12152 − 0.68286"
  - using: [center_crack]
    given: {W: 10 m, a: 10 mm, load_profile: [[0 mm, 100 MPa], [5 mm, 100 MPa], [5.001 mm, 0 MPa], [5 m, 0 MPa]]}
    expect: {K_I: 5.90818 MPa*m^0.5, K_odd: 0}
    within: 0.002
    origin: "Closed form: σ √(πa) (2/π) asin(1/2)"
  - using: [center_crack]
    given: {W: 2 m, a: 10 mm, load_profile: [[-1 m, -9900 MPa], [1 m, 10100 MPa]]}
    expect: {K_I: 26.5868 MPa*m^0.5, K_odd: 8.86227 MPa*m^0.5}
    within: 0.0005
    origin: "Closed form: 100 MPa (1 + x/a) gives 1 ± 1/2"
