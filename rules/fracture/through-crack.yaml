# A geometry that can break through names the type of crack that it becomes. That crack is judged by its own rules.
rule: through_crack
title: The through crack
source: {work: flaws, where: Through the wall}
uses: [residual_stress]
steps:
  through_type: {title: Type of the through crack, type: text, formula: '"none"', replaceable: true}
  through_key: {title: Its load, type: text, quiet: true, formula: '"loads.membrane_stress"', replaceable: true}
  wall_survey:
    title: The loads across the wall
    quiet: true
    procedure: profile.survey
    vary: {depth: x_d}
    with: {stress: sigma_all, span: 0.9999 * B}
    gives:
      sigma_wall: {from: highest, title: Highest stress of all loads across the wall, unit: MPa}
  through_load:
    title: Membrane stress on the through crack
    replaceable: true
    unit: MPa
    formula: max(S, sigma_wall)
    note: Bending through the wall, and the peak of a profile, are counted as if they were uniform tension.
  sigma_res_t:
    title: Uniform residual stress along the through crack
    when: residual
    unit: MPa
    cases:
      - when: given(residual_profile) and x_r1 < 0.9999 * B
        at: residual_stress
        refuse: this ends at {x_r1}, and is never extrapolated. The through crack needs it across the wall, so extend it to {B}.
      - when: given(residual_profile)
        formula: max(sigma_r_top, 0)
        because: The highest stress of the profile is taken across the whole wall.
      - {formula: sigma_u}
examples:
  - {using: [center_crack], given: {S_m: 10 MPa}, expect: {through_type: none, sigma_res_t: none}, origin: Definition}
  - using: [surface_crack]
    given: {B: 10 mm, S_m: 10 MPa, S_b: -5 MPa, sigma_res: 20 MPa}
    expect: {through_type: center_crack, through_key: loads.membrane_stress, through_load: 15 MPa, sigma_res_t: 20 MPa}
    origin: Definition
  - {using: [surface_crack], given: {B: 10 mm, residual_profile: &ramp [[0 mm, -50 MPa], [10 mm, 40 MPa]]}, expect: {sigma_res_t: 40 MPa}, origin: Definition}
  - {using: [surface_crack], given: {B: 10 mm, residual_profile: [[0 mm, -5 MPa], [10 mm, -4 MPa]]}, expect: {sigma_res_t: 0}, origin: Definition}
  - {using: [surface_crack], given: {B: 10.01 mm, residual_profile: *ramp}, asking: [sigma_res_t], refused: never extrapolated, origin: Definition}
  - using: [surface_crack]
    given: {B: 10 mm, S_m: 10 MPa, load_profile: &valley [[0 mm, 90 MPa], [5 mm, -90 MPa], [10 mm, 90 MPa]]}
    expect: {S: 10 MPa, through_load: 100 MPa}
    origin: "Closed form: the profile has no force and no moment"
  - using: [axial_surface_crack]
    given: {d_o: 220 mm, d_i: 200 mm, p_i: 10 MPa, load_profile: *valley}
    expect: {through_load: 18.57143 MPa}
    origin: "Closed form: 10 MPa + 90 MPa × 10/105"
  - using: [axial_surface_crack]
    given: {d_o: 220 mm, d_i: 200 mm, p_i: 10 MPa}
    expect: {through_type: axial_through_crack, through_key: loads.pressure, through_load: 10 MPa, sigma_res_t: none}
    origin: Definition
  - {using: [hole_corner_crack], given: {B: 10 mm, S_m: 0.5 MPa}, expect: {through_load: 0.5 MPa}, origin: Definition}
