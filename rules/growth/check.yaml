check: crack_growth
title: Fatigue crack growth
question: How long until a crack grows to a critical size?
source: {work: stephens, checked_against: [{work: closed_form}]}
uses:
  [properties, ductility, crack_strength, geometry, residual_stress, toughness, growth_toughness, load_cycle, growth_law,
    peak_load, life_requirement, crack_life, cyclic_plastic_zone]
methods: growth_law
values:
  life: N_f
  life_in_passes: N_passes
  life_inside_diagram: N_diagram
  ended_by: ended_by
  life_is_lower_bound: lower_bound
  inspection_interval: N_i
  inspection_interval_in_passes: N_i_passes
  critical_size: a_c
  final_size: a_f
  final_half_length: c_f
  toughness: K_cg
  K_max: K_pk
  delta_K: DeltaK
  growth_rate: v
  cycles_in_sequence: N_s
examples:
  - using: [custom, paris]
    given: &plate {beta: 1, x_low: 0, x_high: 1, W: 1 m, B: 20 mm, a: 1 mm, S_m: 100 MPa, R_s: 0, S_ut: 900 MPa, EL: 1 %,
      K_Ic: 60 MPa*m^0.5, C_g: 1e-11, m_g: 3, u_v: 1 m, u_K: 1 MPa*m^0.5, N_req: 50000, n_req: 2}
    expect: {N_f: 1029705, a_c: 114.5916 mm, a_f: 114.5916 mm, n: 20.5941, ended_by: toughness, lower_bound: false}
    within: 0.000002
    origin: "Closed form: 2 (a_i^−½ − a_c^−½) / (C (S √π)³), with a_c = 0.36/π m"
---
rule: load_cycle
title: The largest cycle, at the initial crack
source: {work: stephens, checked_against: [{work: closed_form}]}
uses: [residual_stress]
refused:
  R: the ratio of the least load to the greatest is called stress_ratio here. Write that.
  cycles: &life the cycles to be survived are called required_life here. Write that.
  life: *life
  sequence.values: "crack growth reads its sequence from a file. Put the values into one, and write `sequence: {file: …}`."
inputs:
  stress_ratio: {symbol: R_s, title: Stress ratio}
  sequence.file: {symbol: sequence_file, title: "Multipliers on the loads, repeated", kind: file}
  sequence.column: {symbol: sequence_column, title: Column that holds them, kind: text}
  sequence.columns.max: {symbol: block_max_column, title: Column of each block's maximum, kind: text}
  sequence.columns.min: {symbol: block_min_column, title: Column of each block's minimum, kind: text}
  sequence.columns.cycles: {symbol: block_cycles_column, title: "Column of each block's cycles, or none", kind: text}
guards:
  - when: given(R_s) and given(sequence_file)
    at: stress_ratio
    refuse: the sequence sets each cycle's ratio. Keep one of them.
  - when: not (given(R_s) or given(sequence_file))
    at: stress_ratio
    refuse: "this is missing, and it is never guessed. Give stress_ratio, or `sequence: {file: …}`."
  - when: given(R_s) and R_s >= 1
    at: stress_ratio
    refuse: >-
      this must be less than 1, because the loads are those at the cycle's peak. For a cycle wholly in compression,
      give the loads at its larger end, with their sign, and a ratio from 0 to 1.
  - when: given(sequence_column) and not given(sequence_file)
    at: sequence.column
    refuse: this would have no effect without a file. Add the file, or remove this.
  - when: (given(block_max_column) or given(block_min_column) or given(block_cycles_column)) and not given(sequence_file)
    at: sequence
    refuse: columns would have no effect without a file. Add the file, or remove them.
steps:
  rainflow:
    title: Rainflow count of the sequence, as a closed loop
    source: {work: downing_socie_1982, checked_against: [{work: closed_form}]}
    when: given(sequence_file)
    quiet: true
    procedure: growth_data.sequence
    with:
      {file: sequence_file, column: sequence_column, max_column: block_max_column, min_column: block_min_column,
       cycles_column: block_cycles_column, count_line: "true"}
    gives:
      counted: {from: cycles, title: The counted cycles, type: data}
      N_s: {from: count, title: Cycles in one pass, unit: cycles, note: "By rainflow count of the sequence, as a closed loop."}
      m_top: {from: highest, title: Highest multiplier}
      m_bottom: {from: lowest, title: Lowest multiplier}
  m_hi:
    title: Multiplier at the top of the cycle
    cases: [{when: given(R_s), formula: 1}, {formula: m_top}]
  m_lo:
    title: Multiplier at the bottom of the cycle
    cases: [{when: given(R_s), formula: R_s}, {formula: m_bottom}]
  length_opens_most:
    title: The crack opens most at the end of $c$
    type: condition
    quiet: true
    cases:
      - when: residual and elliptical
        formula: max(m_hi * K_length, m_lo * K_length) + K_res_length > max(m_hi * K_depth, m_lo * K_depth) + K_res_depth
      - formula: elliptical and max(m_hi * K_length, m_lo * K_length) > max(m_hi * K_depth, m_lo * K_depth)
  K_L:
    title: Stress intensity under the given loads, at the tip that opens most
    unit: MPa*m^0.5
    cases:
      - {when: length_opens_most, formula: K_length}
      - formula: K_depth
  K_o:
    title: Residual stress intensity at that tip
    unit: MPa*m^0.5
    cases:
      - {when: not residual, formula: 0}
      - {when: length_opens_most, formula: K_res_length}
      - formula: K_res_depth
  K_max:
    title: Greatest stress intensity in the cycle
    unit: MPa*m^0.5
    formula: max(m_hi * K_L + K_o, m_lo * K_L + K_o, 0)
  K_min: {title: Least stress intensity in the cycle, unit: MPa*m^0.5, formula: "min(m_hi * K_L, m_lo * K_L) + K_o"}
  R_K:
    title: Stress ratio at the tip
    cases:
      - {when: K_max > 0, formula: K_min / K_max}
      - {formula: 0}
  reversal:
    title: The geometry under the reversed loads
    quiet: true
    procedure: growth_cycle.reversed_loads
    with: {value: K_I}
    gives:
      K_back:
        from: value
        title: Stress intensity at the worst point, under the reversed loads
        unit: MPa*m^0.5
        note: Worked out as $K_I$ is.
  K_pk:
    title: Peak stress intensity of the initial crack
    unit: MPa*m^0.5
    cases:
      - {when: elliptical and m_lo < 0, formula: "max(m_hi * K_I + K_res, -m_lo * K_back + K_res, K_max)"}
      - {when: elliptical, formula: "max(m_hi * K_I + K_res, K_max)"}
      - {formula: K_max}
  m_pk: {title: "Largest multiplier, of either sign", formula: "max(abs(m_hi), abs(m_lo))"}
assumes:
  - when: given(sequence_file)
    assumes: >-
      The sequence repeats, and is rainflow-counted as a closed loop; a life is in counted cycles. There is no
      retardation or other interaction of loads: each cycle grows the crack as it would alone. The highest load is taken
      to come as soon as the crack is critical for it.
  - when: m_lo * K_L > max(m_hi * K_L, 0)
    assumes: The given loads keep the crack closed. It is the other end of the cycle that opens it.
examples:
  - given: {R_s: 0.25, K_depth: 8 MPa*m^0.5, elliptical: false}
    expect: {K_max: 8 MPa*m^0.5, K_min: 2 MPa*m^0.5, R_K: 0.25, K_pk: 8 MPa*m^0.5, m_pk: 1, N_s: none}
    origin: Definition
  - given: {R_s: -2, K_depth: -8 MPa*m^0.5, elliptical: false}
    expect: {K_max: 16 MPa*m^0.5, K_min: -8 MPa*m^0.5, R_K: -0.5, K_pk: 16 MPa*m^0.5, m_pk: 2}
    origin: "Definition: the trough opens the crack"
  - given: {R_s: 0.5, K_depth: -8 MPa*m^0.5, elliptical: false}
    expect: {K_max: 0, R_K: 0, K_pk: 0}
    origin: "Definition: shut throughout"
  - {given: {K_max: 0.01 MPa*m^0.5, K_min: 0.005 MPa*m^0.5}, expect: {R_K: 0.5}, origin: Definition}
  - given: {m_top: 1.5, m_bottom: -0.5, K_depth: 8 MPa*m^0.5, K_length: 9 MPa*m^0.5, K_I: 10 MPa*m^0.5, K_back: 0,
      elliptical: true}
    expect: {K_L: 9 MPa*m^0.5, K_max: 13.5 MPa*m^0.5, K_min: -4.5 MPa*m^0.5, K_pk: 15 MPa*m^0.5, m_pk: 1.5}
    origin: Definition
  - given: {R_s: -1, K_depth: -8 MPa*m^0.5, K_length: 7 MPa*m^0.5, K_I: 7 MPa*m^0.5, K_back: 0, elliptical: true}
    expect: {K_L: -8 MPa*m^0.5, K_pk: 8 MPa*m^0.5}
    origin: Definition
  - given: {R_s: -1, K_depth: -8 MPa*m^0.5, K_length: 8 MPa*m^0.5, elliptical: true}
    expect: {K_L: -8 MPa*m^0.5}
    origin: "Definition: of equal tips, the deepest point is shown"
  - using: [surface_crack]
    given: {W: 400 mm, B: 10 mm, L_depth: 7.5 mm, L_half: 75 mm, S_b: -50 MPa, R_s: -2}
    expect: {K_pk: 15.10355 MPa*m^0.5}
    origin: The example of the surface crack at 100 MPa, where the front peaks between its two points
  - using: [surface_crack]
    given: {W: 400 mm, B: 10 mm, L_depth: 7.5 mm, L_half: 75 mm, S_b: 100 MPa, R_s: 0}
    expect: {K_pk: 15.10355 MPa*m^0.5}
    origin: The same example
  - given: {R_s: -0.5, K_depth: 1 MPa*m^0.5, K_length: 1 MPa*m^0.5, K_I: 1 MPa*m^0.5, K_back: 4 MPa*m^0.5, elliptical: true}
    expect: {K_pk: 2 MPa*m^0.5}
    origin: Definition
  - {given: {R_s: 0, K_max: 1 MPa*m^0.5, K_I: 2 MPa*m^0.5, elliptical: true}, expect: {K_pk: 2 MPa*m^0.5}, origin: Definition}
  - given: {m_top: 0, m_bottom: -0.001, K_max: 0, K_I: 0, K_back: 1000 MPa*m^0.5, elliptical: true}
    expect: {K_pk: 1 MPa*m^0.5}
    origin: Definition
  - given: {R_s: 0, residual: true, elliptical: true, K_depth: 8 MPa*m^0.5, K_length: 7 MPa*m^0.5, K_I: 8 MPa*m^0.5,
      K_res_depth: 1 MPa*m^0.5, K_res_length: 3 MPa*m^0.5}
    expect: {K_max: 10 MPa*m^0.5, K_min: 3 MPa*m^0.5, R_K: 0.3, K_pk: 11 MPa*m^0.5}
    origin: Definition
  - given: {R_s: -2, residual: true, elliptical: true, K_depth: -8 MPa*m^0.5, K_length: -7 MPa*m^0.5, K_I: 0, K_back: 9 MPa*m^0.5,
      K_res_depth: 1 MPa*m^0.5, K_res_length: 2 MPa*m^0.5}
    expect: {K_max: 17 MPa*m^0.5, K_min: -7 MPa*m^0.5, K_pk: 20 MPa*m^0.5}
    origin: Definition
  - {given: {R_s: 1}, refused: less than 1, origin: Definition}
  - {given: {R_s: 0.999}, accepted: true, origin: Definition}
  - {given: {}, refused: never guessed, origin: Definition}
  - {given: {R_s: 0, sequence_file: loads.txt}, refused: Keep one, origin: Definition}
  - {given: {R_s: 0, sequence_column: load}, refused: without a file, origin: Definition}
  - {given: {R_s: 0, block_max_column: peak}, refused: without a file, origin: Definition}
  - {given: {R_s: 0, block_min_column: valley}, refused: without a file, origin: Definition}
  - {given: {R_s: 0, block_cycles_column: count}, refused: without a file, origin: Definition}
