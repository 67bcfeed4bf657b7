derivation: tensile_test
title: Properties from a tensile test
source: {work: stephens, checked_against: [{work: solutions, where: problem 5.3}]}
when_given: material.tensile_test
uses: [ductility_statements, tensile_specimen, tensile_curve, true_curve, tensile_fracture]
steps:
  behavior_t:
    title: Behavior that the curve shows
    source: {work: test_data_manual, where: Ductility}
    type: text
    when: not given(A_f) and not given(L_f) and stretched
    formula: '"ductile"'
    note: The strain at fracture is at least the permanent strain on the curve, which is above {eps_d}.
  stretched:
    title: The curve shows a ductile material's permanent strain
    type: condition
    quiet: true
    formula: given(S_y) and e_pl > eps_d
  crosshead_doubt:
    title: Doubt on the modulus
    source: {work: test_data_manual, where: The crosshead}
    type: text
    quiet: true
    when: from_crosshead
    formula: >-
      "The modulus is taken from the crosshead, whose travel includes that of the machine and the grips. It is
      likely too low, and the yield strength that rests on it is uncertain."
guards:
  - when: says_brittle and stretched
    at: material.tensile_test
    refuse: >-
      the material is stated to be brittle, but the curve shows a permanent strain of {e_pl}; above {eps_d} is ductile.
      Correct the statement, or check the strain's unit and the gauge length.
  - when: stretched and ((given(A_f) and epsilon_f <= eps_d) or (given(L_f) and EL_t <= eps_d))
    at: material.tensile_test
    refuse: >-
      the final dimensions are those of a brittle specimen, but the curve shows a permanent strain of {e_pl}.
      Check them, the strain's unit and the gauge length.
sets:
  elastic_modulus: E
  yield_strength: S_y
  tensile_strength: S_u
  fracture_strain: epsilon_f
  reduction_in_area: RA_t
  elongation: EL_t
  behavior: behavior_t
doubts: {elastic_modulus: crosshead_doubt, yield_strength: crosshead_doubt}
values:
  elastic_modulus: E
  yield_strength: S_y
  tensile_strength: S_u
  uniform_elongation: e_u
  hollomon_coefficient: K
  hollomon_exponent: n_H
  fracture_strain: epsilon_f
  reduction_in_area: RA_t
  elongation: EL_t
  true_fracture_strength: sigma_f
assumes:
  - These are the properties of one specimen, at the temperature and the rate of its test. They are not minimum values.
examples:
  - {given: {from_crosshead: false}, expect: {crosshead_doubt: none}, origin: Definition}
  - {given: {S_y: 300 MPa, e_pl: 0.051}, expect: {behavior_t: ductile}, accepted: true, origin: Definition}
  - {given: {S_y: 300 MPa, e_pl: 0.05, behavior: brittle}, expect: {behavior_t: none}, accepted: true, origin: Definition}
  - {given: {S_y: 300 MPa, e_pl: 0.1, behavior: brittle}, refused: stated to be brittle, origin: Definition}
  - {given: {S_y: 300 MPa, e_pl: 0.1, A_f: 1 mm^2, epsilon_f: 0.05}, refused: brittle specimen, origin: Definition}
  - {given: {S_y: 300 MPa, e_pl: 0.1, L_f: 1 mm, EL_t: 5 %}, refused: brittle specimen, origin: Definition}
  - {given: {S_y: 300 MPa, e_pl: 0.1, L_f: 1 mm, EL_t: 5.1 %}, accepted: true, origin: Definition}
---
rule: tensile_specimen
title: Specimen
source: {work: stephens, checked_against: [{work: solutions, where: problem 5.3}]}
inputs:
  material.tensile_test.diameter: {symbol: D_0, title: Diameter of the specimen, unit: mm, above: 0}
  material.tensile_test.width: {symbol: w_0, title: Width of the specimen, unit: mm, above: 0}
  material.tensile_test.thickness: {symbol: t_0, title: Thickness of the specimen, unit: mm, above: 0}
  material.tensile_test.area: {symbol: A_given, title: Area of the specimen, unit: mm^2, above: 0}
  material.tensile_test.gauge_length: {symbol: L_0, title: Gauge length, unit: mm, above: 0}
guards:
  - when: given(w_0) != given(t_0)
    at: material.tensile_test
    refuse: width and thickness belong together. Add the one that is missing.
  - when: (given(D_0) and given(w_0)) or (given(A_given) and (given(D_0) or given(w_0)))
    at: material.tensile_test
    refuse: the section is given twice. Keep diameter, or area, or width with thickness.
steps:
  A_0:
    title: Original area
    when: given(D_0) or given(w_0) or given(A_given)
    unit: mm^2
    cases:
      - {when: given(D_0), formula: pi * D_0^2 / 4}
      - {when: given(w_0), formula: w_0 * t_0}
      - {formula: A_given}
examples:
  - {given: {D_0: 6.3 mm}, expect: {A_0: 31.1725 mm^2}, accepted: true, origin: Closed form}
  - {given: {w_0: 20 mm, t_0: 6 mm}, expect: {A_0: 120 mm^2}, accepted: true, origin: Closed form}
  - {given: {A_given: 7 mm^2}, expect: {A_0: 7 mm^2}, accepted: true, origin: Definition}
  - {given: {w_0: 20 mm}, refused: belong together, origin: Definition}
  - {given: {D_0: 6 mm, A_given: 7 mm^2}, refused: given twice, origin: Definition}
---
rule: tensile_curve
title: Engineering curve
source: {work: stephens, checked_against: [{work: solutions, where: problem 5.3}]}
inputs:
  material.tensile_test.file: {symbol: curve_file, title: File of the load against the extension, kind: file}
  material.tensile_test.columns.force: {symbol: force_column, title: "Column of the force, by name or number", kind: text}
  material.tensile_test.columns.stress: {symbol: stress_column, title: "Column of the stress, by name or number", kind: text}
  material.tensile_test.columns.extension: {symbol: extension_column, title: "Column of the extension, by name or number", kind: text}
  material.tensile_test.columns.strain: {symbol: strain_column, title: "Column of the strain, by name or number", kind: text}
  material.tensile_test.force_unit:
    {symbol: force_unit, title: "Unit of the force, where the file has none", kind: unit, unit: N}
  material.tensile_test.stress_unit:
    {symbol: stress_unit, title: "Unit of the stress, where the file has none", kind: unit, unit: MPa}
  material.tensile_test.extension_unit:
    {symbol: extension_unit, title: "Unit of the extension, where the file has none", kind: unit, unit: mm}
  material.tensile_test.strain_unit:
    {symbol: strain_unit, title: "Unit of the strain, where the file has none", kind: unit}
  material.tensile_test.measured_by:
    {symbol: measured_by, title: What measured the deformation, kind: choice, choices: [extensometer, crosshead]}
guards:
  - when: not given(curve_file)
    at: material.tensile_test.file
    refuse: this is missing. Name the file that holds the test's curve.
steps:
  recording:
    title: The recorded curve
    quiet: true
    procedure: tensile_file.channels
    with:
      {file: curve_file, section_given: given(A_0), force_column: force_column, stress_column: stress_column,
       extension_column: extension_column, strain_column: strain_column, force_unit: force_unit,
       stress_unit: stress_unit, extension_unit: extension_unit, strain_unit: strain_unit,
       fewest_points: 5, spike_points: 50, spike_ratio: 1.05, least_strain: 0.00002, least_extension: 0.001,
       noise_ratio: 10, sudden_drop: 0.25, further_load: 0.02, agreement: 0.01, proportional: 0.0005,
       spike_width: 3, thorough: "true"}
    gives:
      P_u: {from: force, title: Largest force, unit: N}
      S_top: {from: stress, title: Largest stress, unit: MPa}
      DeltaL: {from: extension, title: Largest extension, unit: mm}
      e_top: {from: strain, title: Largest strain}
      seems_crosshead: {from: from_crosshead, title: The column seems to hold the machine's travel, type: condition}
  S_u:
    title: Tensile strength
    unit: MPa
    cases:
      - {when: given(S_top), formula: S_top}
      - {when: given(A_0), formula: P_u / A_0}
      - refuse: the file holds forces, so the section is needed. Add diameter, or area, or width with thickness.
        at: material.tensile_test
    note: Each point's stress is found in the same way.
  e_max:
    title: Largest engineering strain
    cases:
      - {when: given(e_top), formula: e_top}
      - {when: given(L_0), formula: DeltaL / L_0}
      - refuse: this is missing, and the file holds extensions. Add the length over which they were measured.
        at: material.tensile_test.gauge_length
    note: Each point's strain is found in the same way.
  from_crosshead:
    title: The deformation is the travel of the crosshead
    source: {work: test_data_manual, where: The crosshead}
    type: condition
    quiet: true
    cases:
      - {when: given(measured_by), formula: measured_by == "crosshead"}
      - formula: seems_crosshead
  e_off: {title: Offset that defines yield, unit: "%", formula: 0.2 %}
  elastic_fit:
    title: Straight part of the curve
    source: {work: test_data_manual, where: The modulus}
    procedure: tensile.elastic_line
    with:
      recording: recording
      stress: S_u
      strain: e_max
      offset: e_off
      # Our own choices for the search. docs/procedures.md explains each.
      lowest_level: 0.05
      highest_level: 0.95
      levels: 37
      band_steps: 12
      dense_points: 12
      band_slope: 0.5
      band_error: 0.1
      scatter_penalty: 2
      scatter_margin: 1.5
      scatter_floor: 0.0002
      slope_penalty: 6
      seed_parts: 5
      seed_highest: 0.75
      seed_starts: 15
      seed_penalty: 2
      run_slope: 0.8
      run_scatter: 0.012
      yield_points: 3
      carried_load: 0.7
      averaged_points: 20
      backward_steps: 0.05
      from_preload: "true"
    vary: {force: P_u, stress: S_top, extension: DeltaL, strain: e_top}
    note: >-
      A least-squares line through {n_E} points from {S_lo} to {S_hi}. Yield is where the curve crosses its parallel
      at the offset.
    gives:
      E_fit: {from: slope, title: Slope of the line, unit: MPa}
      e_0: {from: origin, title: "Toe correction: strain at zero stress, subtracted from every reading"}
      S_y: {from: yield_strength, title: Yield strength, unit: MPa}
      e_u: {from: uniform, title: Engineering strain at the largest force}
      e_pl: {from: permanent, title: Largest permanent strain up to that force}
      n_E: {from: count, title: Points on the line, quiet: true}
      S_lo: {from: low, title: Least stress on the line, unit: MPa, quiet: true}
      S_hi: {from: high, title: Largest stress on the line, unit: MPa, quiet: true}
      u_E: {from: error, title: Standard error of the slope, unit: "%"}
      unitless: {from: unitless, title: The strain has no stated unit, type: condition, quiet: true}
  E:
    title: Elastic modulus
    source: {work: test_data_manual, where: The modulus}
    unit: MPa
    cases:
      - when: unitless and (S_hi / E_fit > 2 % or e_max > 2)
        refuse: >-
          the strain has no unit, and as a fraction it gives a modulus of {E_fit} and a strain of up to {e_max}.
          Add strain_unit, as "%" or mm/mm.
        at: material.tensile_test.file
      - when: given(u_E) and u_E > 5 %
        refuse: >-
          the straight part is too scattered: its slope, {E_fit}, has a standard error of {u_E}. Use a record from an
          extensometer, with more points below yield.
        at: material.tensile_test.file
      - when: n_E == 2 and S_hi / E_fit > 1 %
        refuse: >-
          the steepest step between two points gives a modulus of only {E_fit}, so it probably reaches past yield.
          Add points below yield, or check the strain's unit.
        at: material.tensile_test.file
      - when: n_E == 2
        formula: E_fit
        assumes: >-
          Only two points lie on the straight part, and both are taken to be below yield. If not, the modulus is too
          low and the yield strength too high.
      - formula: E_fit
show: [e_0, u_E]
assumes:
  - when: given(S_top) and given(A_0)
    assumes: The file holds stresses, so the specimen's section does not change them.
  - when: given(e_top) and given(L_0)
    assumes: The file holds strains, so the gauge length does not change them.
examples:
  - given: {P_u: 10100 N, D_0: 6.3 mm, DeltaL: 1.8 mm, L_0: 12.7 mm}
    expect: {S_u: 324 MPa, e_max: 0.14173, e_off: 0.002}
    origin: The solutions, problem 5.3
  - {given: {S_top: 500 MPa, e_top: 0.2}, expect: {S_u: 500 MPa, e_max: 0.2}, origin: Definition}
  - {given: {seems_crosshead: true}, expect: {from_crosshead: true}, origin: Definition}
  - {given: {seems_crosshead: true, measured_by: extensometer}, expect: {from_crosshead: false}, origin: Definition}
  - {given: {seems_crosshead: false, measured_by: crosshead}, expect: {from_crosshead: true}, origin: Definition}
  - {given: {P_u: 1 N}, asking: S_u, refused: section is needed, origin: Definition}
  - {given: {DeltaL: 1 mm}, asking: e_max, refused: holds extensions, origin: Definition}
  - {given: {}, refused: Name the file, origin: Definition}
  - given: {unitless: true, S_hi: 20 MPa, E_fit: 1 GPa, e_max: 2, u_E: 5 %, n_E: 3}
    expect: {E: 1 GPa}
    origin: Definition
  - {given: {unitless: true, S_hi: 20.1 MPa, E_fit: 1 GPa, e_max: 1}, asking: E, refused: has no unit, origin: Definition}
  - {given: {unitless: true, S_hi: 1 MPa, E_fit: 1 GPa, e_max: 2.01}, asking: E, refused: has no unit, origin: Definition}
  - {given: {unitless: false, u_E: 5.1 %}, asking: E, refused: too scattered, origin: Definition}
  - {given: {unitless: false, u_E: 0, n_E: 2, S_hi: 10 MPa, E_fit: 1 GPa}, expect: {E: 1 GPa}, origin: Definition}
  - {given: {unitless: false, u_E: 0, n_E: 2, S_hi: 10.1 MPa, E_fit: 1 GPa}, asking: E, refused: past yield, origin: Definition}
