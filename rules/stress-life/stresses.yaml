# Each member of stress_life_loading gives the amplitude sigma_a and the mean sigma_m of its largest cycle, the peak
# stress sigma_pk, and all its cycles as `counted`. Where the cycles differ, N_s is their number in one pass.
rule: sequence_columns
title: Columns of a sequence
source: {work: stress_life_manual, where: Spectra and histories}
inputs:
  sequence.column: {symbol: sequence_column, title: Column that holds the sequence, kind: text}
  sequence.columns.max: {symbol: max_column, title: Column of each block's maximum, kind: text}
  sequence.columns.min: {symbol: min_column, title: Column of each block's minimum, kind: text}
  sequence.columns.cycles: {symbol: cycles_column, title: "Column of each block's cycles, or none", kind: text}
guards:
  - when: not given(sequence_file) and (given(sequence_column) or given(max_column) or given(min_column) or given(cycles_column))
    at: sequence
    refuse: a column would have no effect without a file. Add the file, or remove the column.
examples:
  - {given: {sequence_column: load}, refused: without a file, origin: Definition}
  - {given: {sequence_column: load, sequence_file: loads.csv}, accepted: true, origin: Definition}
---
rule: load_sequence
title: Sequence
source: {work: downing_socie_1982, checked_against: [{work: pylife}]}
uses: [sequence_columns]
inputs:
  sequence.file: {symbol: sequence_file, title: "Multipliers on `alternating`, repeated", kind: file}
  sequence.values: {symbol: sequence_values, title: "A list of multipliers, in place of a file", kind: data}
guards:
  - when: given(sequence_values) and given(sequence_file)
    at: sequence.values
    refuse: the file gives the sequence too. Keep one of them.
steps:
  rainflow:
    title: Rainflow count of the sequence, as a closed loop
    when: given(sequence_file) or given(sequence_values)
    quiet: true
    procedure: cycles.rainflow
    with:
      {file: sequence_file, column: sequence_column, max_column: max_column, min_column: min_column,
       cycles_column: cycles_column, values: sequence_values}
    gives:
      multipliers: {from: cycles, title: The counted cycles of the multipliers, type: data}
      N_seq: {from: count, title: Cycles in the sequence, unit: cycles, note: "By rainflow count, as a closed loop."}
      m_top: {from: amplitude, title: Amplitude of the multiplier in the largest cycle, quiet: true}
      m_middle: {from: mean, title: Its mean, quiet: true}
  N_s:
    title: Cycles in one pass
    when: given(N_duty) or given(N_seq)
    unit: cycles
    cases: [{when: given(N_duty), formula: N_duty}, {formula: N_seq}]
  sequenced: {title: A sequence gives the cycles, type: condition, quiet: true, formula: variable and not given(N_duty)}
  m_a:
    title: Amplitude of the multiplier, in the largest cycle
    cases: [{when: sequenced, formula: m_top}, {when: variable, formula: abs(m_0)}, {formula: 1}]
  m_m:
    title: Mean of the multiplier, in the largest cycle
    cases: [{when: sequenced, formula: m_middle}, {formula: 0}]
  reverses:
    title: The largest cycle of the sequence reverses the load, to at least half of its size
    source: {work: stress_life_manual, where: Limits}
    type: condition
    formula: abs(m_m) <= m_a / 3
  stress_cycles:
    title: The stresses of each cycle
    quiet: true
    procedure: cycles.convert
    with: {cycles: multipliers, amplitude: sigma_a, mean: sigma_m}
    vary: {amplitude: m_a, mean: m_m}
    gives:
      sequence_counted: {from: cycles, title: The cycles of the sequence, type: data}
  counted:
    title: The counted cycles
    type: data
    quiet: true
    cases: [{when: given(N_duty), formula: duty_counted}, {formula: sequence_counted}]
  all_multipliers:
    title: The amplitudes of the multiplier
    source: {work: stress_life_manual, where: Limits}
    quiet: true
    procedure: cycles.sum
    with: {cycles: multipliers, term: m_a}
    vary: {amplitude: m_a, mean: m_m}
    gives:
      m_sum: {from: sum, title: Their sum over one pass}
  m_rise:
    title: "Peak of the multiplier, over 1 or over its average amplitude, whichever is less"
    source: {work: stress_life_manual, where: Limits}
    formula: (m_a + abs(m_m)) / min(m_sum / N_s, 1)
  with_mean_raised:
    title: The check with the mean loads raised as much
    source: {work: stress_life_manual, where: Limits}
    quiet: true
    procedure: limits.value_elsewhere
    with: {value: m_rise, of: n}
    vary: {symbol: m_0}
    gives:
      n_rise: {from: result, title: Factor on stress where the mean loads are raised as much, unit: factor}
assumes:
  - when: sequenced
    assumes: >-
      The sequence repeats, so every cycle closes. At each instant the load is `mean` plus the multiplier times
      `alternating`. The stresses are shown for the largest cycle, and worked out in the same way for all others.
examples:
  - given: {sequence_values: [-2, 1, -3, 5, -1, 3, -4, 4, -2], sigma_xa: 1 MPa, S_k: 1 MPa, N_k: 1, k_given: 3, below_knee: continued, S_ut: inf}
    expect: {N_s: 4, m_a: 4.5, m_m: 0.5, D_1: 145.375}
    origin: >-
      The first test of the Python library rainflow, whose half cycles close to ranges of 3, 4, 7 and 9 when it repeats;
      their cubes add up to 8 × 145.375
  - {given: {}, expect: {m_a: 1, m_m: 0, N_s: none}, origin: Definition}
  - {given: {sequence_values: [-2, 4]}, expect: {m_rise: 4}, origin: Definition}
  - given: {sequence_values: [-1, 1, -0.25, 0.25, -0.25, 0.25], sigma_xa: 10 MPa, sigma_x0: 45 MPa, S_yt: 200 MPa, n_f: 9}
    expect: {m_rise: 2, n_rise: 2}
    origin: "Closed form: the average amplitude is 0.5, and twice the mean gives a peak of 100 MPa"
  - {given: {sequence_values: [0, 1], sequence_file: loads.txt}, refused: Keep one, origin: Definition}
---
rule: cyclic_stresses
family: stress_life_loading
when_given: alternating
title: Alternating and mean stresses
source: {work: shigley, where: chapter 6, checked_against: [{work: shigley_answers}]}
uses: [load_sequence, duty_cycle]
refused:
  spectrum: >-
    a spectrum holds its own stresses, in place of `alternating`. Keep one of them, or give levels that multiply these
    stresses as `duty.blocks`.
  stress_concentration: &included these stresses must include the notch. Multiply them, or give a `section` with loads.
  notch: *included
  alternating.bending_moment: &load a load needs a `section`. Add one, or give stresses.
  alternating.axial_force: *load
  alternating.torque: *load
inputs:
  alternating.xx: {symbol: sigma_xa, title: Amplitude (half the range) along x, unit: MPa, default: 0 MPa}
  alternating.yy: {symbol: sigma_ya, title: Amplitude along y, unit: MPa, default: 0 MPa}
  alternating.zz: {symbol: sigma_za, title: Amplitude along z, unit: MPa, default: 0 MPa}
  alternating.xy: {symbol: tau_xya, title: Amplitude of the shear stress xy, unit: MPa, default: 0 MPa}
  alternating.yz: {symbol: tau_yza, title: Amplitude of the shear stress yz, unit: MPa, default: 0 MPa}
  alternating.zx: {symbol: tau_zxa, title: Amplitude of the shear stress zx, unit: MPa, default: 0 MPa}
  mean.xx: {symbol: sigma_x0, title: Mean stress along x, unit: MPa, default: 0 MPa}
  mean.yy: {symbol: sigma_y0, title: Mean stress along y, unit: MPa, default: 0 MPa}
  mean.zz: {symbol: sigma_z0, title: Mean stress along z, unit: MPa, default: 0 MPa}
  mean.xy: {symbol: tau_xy0, title: Mean shear stress xy, unit: MPa, default: 0 MPa}
  mean.yz: {symbol: tau_yz0, title: Mean shear stress yz, unit: MPa, default: 0 MPa}
  mean.zx: {symbol: tau_zx0, title: Mean shear stress zx, unit: MPa, default: 0 MPa}
steps:
  uniaxial:
    title: The only stress is along x
    type: condition
    quiet: true
    formula: >-
      not (given(sigma_ya) or given(sigma_za) or given(tau_xya) or given(tau_yza) or given(tau_zxa)
      or given(sigma_y0) or given(sigma_z0) or given(tau_xy0) or given(tau_yz0) or given(tau_zx0))
  sigma_xm: {title: Mean of the cycle along x, unit: MPa, formula: m_0 * sigma_x0 + m_m * sigma_xa}
  sigma_ym: {title: Mean of the cycle along y, unit: MPa, formula: m_0 * sigma_y0 + m_m * sigma_ya}
  sigma_zm: {title: Mean of the cycle along z, unit: MPa, formula: m_0 * sigma_z0 + m_m * sigma_za}
  tau_xym: {title: Mean of the cycle in shear xy, unit: MPa, formula: m_0 * tau_xy0 + m_m * tau_xya}
  tau_yzm: {title: Mean of the cycle in shear yz, unit: MPa, formula: m_0 * tau_yz0 + m_m * tau_yza}
  tau_zxm: {title: Mean of the cycle in shear zx, unit: MPa, formula: m_0 * tau_zx0 + m_m * tau_zxa}
  alternating_tensor:
    title: Principal values of the alternating stress
    quiet: true
    procedure: tensor.eigenvalues
    with: {xx: sigma_xa, yy: sigma_ya, zz: sigma_za, xy: tau_xya, yz: tau_yza, zx: tau_zxa}
    gives:
      sigma_1a: {from: first, title: Largest principal value of the alternating stress, unit: MPa}
      sigma_2a: {from: second, title: Its middle one, unit: MPa}
      sigma_3a: {from: third, title: Its least one, unit: MPa}
  mean_tensor:
    title: Principal values of the mean stress
    quiet: true
    procedure: tensor.eigenvalues
    with: {xx: sigma_xm, yy: sigma_ym, zz: sigma_zm, xy: tau_xym, yz: tau_yzm, zx: tau_zxm}
    gives:
      sigma_1m: {from: first, title: Largest principal value of the mean stress, unit: MPa}
      sigma_2m: {from: second, title: Its middle one, unit: MPa}
      sigma_3m: {from: third, title: Its least one, unit: MPa}
  sigma_ea:
    title: Von Mises stress of the alternating stress
    unit: MPa
    formula: sqrt(((sigma_1a - sigma_2a)^2 + (sigma_2a - sigma_3a)^2 + (sigma_3a - sigma_1a)^2) / 2)
  sigma_em:
    title: Von Mises stress of the mean stress
    unit: MPa
    formula: sqrt(((sigma_1m - sigma_2m)^2 + (sigma_2m - sigma_3m)^2 + (sigma_3m - sigma_1m)^2) / 2)
  c_p:
    title: Least share of a principal stress that counts
    source: {work: stress_life_manual, where: Stresses}
    cases:
      - {when: welded or says_brittle, formula: 1, because: A weld or a brittle material cracks by its largest normal stress.}
      - formula: sqrt(3) / 2
        because: "In plane stress the von Mises stress is never below this share. Under stress in all three directions it can vanish."
  sigma_a:
    title: Equivalent stress amplitude
    unit: MPa
    cases:
      - {when: uniaxial, formula: m_a * abs(sigma_xa)}
      - formula: m_a * max(sigma_ea, c_p * sigma_1a, -c_p * sigma_3a)
  sigma_m:
    title: Equivalent mean stress
    unit: MPa
    cases:
      - {when: uniaxial, formula: sigma_xm}
      - {when: sigma_1m > 0, formula: "max(sigma_em, c_p * sigma_1m)"}
      - {formula: -sigma_em, because: No direction has a tensile mean stress.}
  shear_share:
    title: Alternating shear stress over the equivalent amplitude
    when: tau_xya != 0 or tau_yza != 0 or tau_zxa != 0
    formula: m_a * sqrt(tau_xya^2 + tau_yza^2 + tau_zxa^2) / sigma_a
  tau_pk:
    title: Peak of the shear stresses
    unit: MPa
    formula: >-
      sqrt((abs(tau_xym) + m_a * abs(tau_xya))^2 + (abs(tau_yzm) + m_a * abs(tau_yza))^2
      + (abs(tau_zxm) + m_a * abs(tau_zxa))^2)
  sigma_nk:
    title: Peak of the von Mises stress from the normal stresses
    unit: MPa
    cases:
      - when: given(sigma_ya) or given(sigma_za) or given(sigma_y0) or given(sigma_z0)
        formula: >-
          sqrt(((abs(sigma_xm - sigma_ym) + m_a * abs(sigma_xa - sigma_ya))^2
          + (abs(sigma_ym - sigma_zm) + m_a * abs(sigma_ya - sigma_za))^2
          + (abs(sigma_zm - sigma_xm) + m_a * abs(sigma_za - sigma_xa))^2) / 2)
      - formula: abs(sigma_xm) + m_a * abs(sigma_xa)
  sigma_pk:
    title: Peak stress
    unit: MPa
    cases:
      - {when: uniaxial, formula: sigma_nk}
      - {when: says_brittle, formula: sigma_a + abs(sigma_m), because: "For a brittle material, this bounds the principal stresses too."}
      - formula: sqrt(sigma_nk^2 + 3 * tau_pk^2)
  sigma_tk:
    title: Bound on the share of the greatest tensile principal stress that counts
    source: {work: stress_life_manual, where: Limits}
    unit: MPa
    cases:
      - when: given(N_duty) and L_hi * L_lo < 0
        formula: c_p * (max(sigma_1m, -sigma_3m) + m_a * max(sigma_1a, -sigma_3a))
        because: A level of the other sign turns compression into tension.
      - formula: c_p * (sigma_1m + m_a * max(sigma_1a, -sigma_3a))
  sigma_0:
    title: Size of the mean stress
    source: &duty {work: stress_life_manual, where: Duty cycles}
    unit: MPa
    formula: max(sigma_em, c_p * sigma_1m, -c_p * sigma_3m, k_w * sqrt(3 * (tau_xym^2 + tau_yzm^2 + tau_zxm^2)))
  sigma_0a:
    title: Von Mises stress of the mean stress, projected on the alternating stress
    source: *duty
    unit: MPa
    formula: >-
      (((sigma_xm - sigma_ym) * (sigma_xa - sigma_ya) + (sigma_ym - sigma_zm) * (sigma_ya - sigma_za)
      + (sigma_zm - sigma_xm) * (sigma_za - sigma_xa)) / 2 + 3 * (tau_xym * tau_xya + tau_yzm * tau_yza + tau_zxm * tau_zxa)) / sigma_ea
  sigma_0q:
    title: Part of the mean stress at right angles to the amplitude
    source: *duty
    unit: MPa
    cases:
      - {when: uniaxial or welded or says_brittle or sigma_ea == 0, formula: 0 MPa}
      - formula: sqrt(abs(sigma_em^2 - sigma_0a^2))
  shaft_with_mean:
    title: A shaft rotates, and has a mean stress
    type: condition
    quiet: true
    formula: given(rotating) and rotating and sigma_em > 0
assumes:
  - when: not welded
    assumes: The stresses are those at the worst point, notch included. Components that are not given are zero.
  - when: not uniaxial
    assumes: The alternating components rise and fall together, with the signs given, so their principal axes do not turn.
examples:
  - given: {S_yt: 413 MPa, sigma_xa: 83 MPa, tau_xya: 69 MPa, tau_xy0: 103 MPa}
    expect: {n_y: 1.34}
    within: 0.004
    origin: Shigley's solutions (2006 typesetting), problem 6-14
  - {given: {sigma_xa: -80 MPa, sigma_x0: -30 MPa}, expect: {sigma_a: 80 MPa, sigma_m: -30 MPa, sigma_pk: 110 MPa, shear_share: none}, origin: Definition}
  - given: {sigma_xa: 100 MPa, sigma_ya: 40 MPa, sigma_za: -20 MPa, sigma_x0: 50 MPa, sigma_y0: 20 MPa, sigma_z0: -10 MPa}
    expect: {sigma_a: 103.923 MPa, sigma_m: 51.9615 MPa, sigma_pk: 155.885 MPa}
    origin: "Closed form: differences of 60, 60 and 120 MPa give 60√3; the mean is half of that"
  - given: {tau_xya: 10 MPa, tau_yza: 10 MPa, tau_zxa: 10 MPa, tau_xy0: 20 MPa, tau_yz0: 20 MPa, tau_zx0: 20 MPa}
    expect: {sigma_a: 30 MPa, sigma_m: 60 MPa, sigma_pk: 90 MPa, shear_share: 0.57735}
    origin: "Closed form: three equal shear stresses τ give 3τ"
  - {given: {tau_xya: 1 MPa}, expect: {shear_share: 0.57735}, origin: &shear "Closed form: 1/√3"}
  - {given: {tau_yza: 1 MPa}, expect: {shear_share: 0.57735}, origin: *shear}
  - {given: {tau_zxa: 1 MPa}, expect: {shear_share: 0.57735}, origin: *shear}
  - given: {sigma_xa: -100 MPa, sigma_ya: -100 MPa, sigma_za: -100 MPa, sigma_x0: 0.5 MPa, sigma_y0: 0.5 MPa, sigma_z0: 0.5 MPa}
    expect: {sigma_a: 86.6025 MPa, sigma_m: 0.433013 MPa}
    origin: "Definition: a hydrostatic stress has no von Mises stress"
  - given: {sigma_xa: -10 MPa, sigma_x0: 500 MPa, sigma_y0: 500 MPa, sigma_z0: 500 MPa, S_C: 90 MPa, sequence_values: [-2, 2]}
    expect: {sigma_tk: 520 MPa}
    origin: "Closed form: the stress along x runs from 480 to 520 MPa"
  - {given: {sigma_xa: 100 MPa, sigma_ya: 50 MPa, S_C: 90 MPa}, expect: {sigma_a: 100 MPa}, origin: Definition}
  - {given: {sigma_xa: 100 MPa, sigma_ya: 50 MPa, sigma_y0: -20 MPa, behavior: brittle}, expect: {sigma_m: -20 MPa, sigma_pk: 120 MPa}, origin: Definition}
  - given: {sigma_xa: 10 MPa, sigma_x0: 7 MPa, sequence_values: [1, 5]}
    expect: {sigma_a: 20 MPa, sigma_m: 37 MPa, sigma_pk: 57 MPa}
    origin: "Closed form: the stress runs from 17 to 57 MPa"
  - given: {sigma_xa: -10 MPa, sigma_x0: -50 MPa, S_C: 90 MPa, duty_blocks: [{level: 1, cycles: 1}, {level: -0.9, cycles: 1}]}
    expect: {sigma_tk: 60 MPa}
    origin: Definition
  - given: {sigma_xa: 10 MPa, sigma_x0: -50 MPa, S_C: 90 MPa, duty_blocks: [{level: 1, cycles: 1}, {level: 0, cycles: 1}]}
    expect: {sigma_tk: 10 MPa}
    origin: Definition
  - given:
      {EL: 20 %, sigma_xa: 3 MPa, sigma_ya: 1 MPa, sigma_za: -2 MPa, tau_xya: 1 MPa, tau_yza: 2 MPa, tau_zxa: 3 MPa,
       sigma_x0: 1 MPa, sigma_y0: 4 MPa, sigma_z0: -1 MPa, tau_xy0: 2 MPa, tau_yz0: -1 MPa, tau_zx0: 1 MPa}
    expect: {sigma_0: 6.08276 MPa, sigma_0q: 5.60262 MPa}
    origin: "Closed form: the squares of the von Mises stresses are 61 and 37, and 1.5 times the product of the deviators is 18.5"
  - {given: {EL: 20 %, sigma_xa: 1 MPa, sigma_ya: 1 MPa, sigma_x0: 0.1 MPa, sigma_y0: 0.1 MPa, sigma_em: 0.1 MPa, sigma_0a: 0.1 MPa}, expect: {sigma_0q: 0 MPa}, origin: Definition}
  - {given: {S_C: 90 MPa, sigma_xa: 1 MPa, tau_xy0: 1 MPa, tau_yz0: 2 MPa, tau_zx0: 2 MPa}, expect: {sigma_0: 12.9904 MPa, sigma_0q: 0 MPa}, origin: "Closed form: 2.5 × 3√3"}
  - {given: {EL: 20 %, sigma_xa: 0 MPa, tau_xy0: 10 MPa}, expect: {sigma_0q: 0 MPa}, origin: Definition}
  - {given: {rotating: true, tau_xy0: 0.1 MPa}, expect: {shaft_with_mean: true}, origin: Definition}
  - {given: {rotating: true}, expect: {shaft_with_mean: false}, origin: Definition}
---
rule: stress_blocks
title: Cycles of stress
source: {work: stress_life_manual, where: Spectra and histories}
refused:
  mean: the stresses of the cycles hold their own mean. Add it to them.
  duty: its levels multiply `alternating` and `mean`. Give those in place of these stresses, or remove it.
  stress_concentration: &included these stresses must include the notch. Multiply them, as with `scale`.
  notch: *included
steps:
  peak:
    title: The peak of each cycle
    quiet: true
    procedure: cycles.sum
    with: {cycles: counted, term: abs(sigma_m) + sigma_a}
    vary: {amplitude: sigma_a, mean: sigma_m}
    gives:
      sigma_pk: {from: greatest, title: Peak stress, unit: MPa, note: The greatest |$sigma_m$| + $sigma_a$ of any cycle.}
  shear_share: {title: Alternating shear stress over the equivalent amplitude, placed: true}
assumes:
  - when: not welded
    assumes: The stresses are uniaxial, and are those at the worst point, notch included.
examples:
  - given: {spectrum_blocks: [{amplitude: 100 MPa, cycles: 1}, {range: 20 MPa, mean: -150 MPa, cycles: 1}]}
    expect: {sigma_pk: 160 MPa, m_0: 1}
    origin: Definition
---
rule: stress_spectrum
family: stress_life_loading
when_given: spectrum
title: Spectrum of stresses
heading: Cycles of stress
source: {work: miner_1945, checked_against: [{work: pylife}]}
uses: [stress_blocks]
refused:
  sequence: a spectrum is counted already, so no sequence applies to it. Keep one of them.
inputs:
  spectrum.file: {symbol: spectrum_file, title: "Rows of amplitude or range, mean and cycles", kind: file}
  spectrum.blocks:
    symbol: spectrum_blocks
    title: A list of blocks, in place of a file
    kind: data
    help: "Such as [{amplitude: 100 MPa, mean: 20 MPa, cycles: 5000}, {range: 80 MPa, cycles: 200000}]."
  spectrum.unit: {symbol: stress_unit, title: "Unit of the stresses, where the file has none", kind: unit, unit: MPa}
  spectrum.scale: {symbol: stress_scale, title: Multiplier of all stresses, at_least: 0, default: 1}
  spectrum.columns.amplitude: {symbol: amplitude_column, title: Column of the amplitude, kind: text}
  spectrum.columns.range: {symbol: range_column, title: Column of the range, kind: text}
  spectrum.columns.mean: {symbol: mean_column, title: Column of the mean stress, kind: text}
  spectrum.columns.cycles: {symbol: cycles_column, title: Column of the cycles, kind: text}
guards:
  - when: given(spectrum_file) == given(spectrum_blocks)
    at: spectrum
    refuse: this needs either `file` or `blocks`. Give one of them.
  - when: >-
      given(spectrum_blocks) and (given(stress_unit) or given(amplitude_column) or given(range_column)
      or given(mean_column) or given(cycles_column))
    at: spectrum
    refuse: "`unit` and `columns` would have no effect without a file. Remove them."
steps:
  blocks:
    title: The blocks of the spectrum
    quiet: true
    procedure: cycles.spectrum
    with:
      {file: spectrum_file, blocks: spectrum_blocks, unit: stress_unit, scale: stress_scale,
       amplitude_column: amplitude_column, range_column: range_column, mean_column: mean_column,
       cycles_column: cycles_column}
    gives:
      counted: {from: cycles, title: The counted cycles, type: data}
      N_s: {from: count, title: Cycles in one pass, unit: cycles}
      sigma_a: {from: amplitude, title: Stress amplitude of the largest cycle, unit: MPa}
      sigma_m: {from: mean, title: Mean stress of the largest cycle, unit: MPa}
      has_means: {from: has_means, title: The spectrum states its mean stresses, type: condition, quiet: true}
  highest:
    title: The highest stress
    source: {work: stress_life_manual, where: Limits}
    quiet: true
    procedure: cycles.sum
    with: {cycles: counted, term: sigma_m + sigma_a}
    vary: &each {amplitude: sigma_a, mean: sigma_m}
    gives:
      sigma_hi: {from: greatest, title: Highest stress of any block, unit: MPa}
  lowest:
    title: The lowest stress
    source: {work: stress_life_manual, where: Limits}
    quiet: true
    procedure: cycles.sum
    with: {cycles: counted, term: sigma_a - sigma_m}
    vary: *each
    gives:
      sigma_lo: {from: greatest, title: "Lowest stress of any block, with its sign reversed", unit: MPa}
  sigma_aw:
    title: Amplitude of the swing between those two
    source: {work: stress_life_manual, where: Limits}
    unit: MPa
    formula: (sigma_hi + sigma_lo) / 2
  sigma_mw:
    title: Mean of that swing
    source: {work: stress_life_manual, where: Limits}
    unit: MPa
    formula: (sigma_hi - sigma_lo) / 2
  swing:
    title: That swing as a cycle
    quiet: true
    procedure: cycles.convert
    with: {amplitude: sigma_aw, mean: sigma_mw}
    vary: *each
    gives:
      swing_cycle: {from: cycles, title: That cycle, type: data}
  swing_to_knee:
    title: The swing against the knee
    source: {work: stress_life_manual, where: Limits}
    quiet: true
    procedure: cycles.sum
    with: {cycles: swing_cycle, term: sigma_ar, scale: n_req}
    vary: *each
    gives:
      sigma_rw: {from: greatest, title: Fully reversed amplitude of the swing at the required loads, unit: MPa}
  swing_miner:
    title: The damage of the swing
    source: {work: stress_life_manual, where: Limits}
    quiet: true
    procedure: cycles.sum
    with: {cycles: swing_cycle, term: D_c, scale: n_req}
    vary: *each
    gives:
      D_w: {from: sum, title: Damage of the swing at the required loads}
  blocks_miner:
    title: The damage of the blocks
    source: {work: stress_life_manual, where: Limits}
    quiet: true
    procedure: cycles.sum
    with: {cycles: counted, term: D_c, scale: n_req}
    vary: *each
    gives:
      D_b: {from: sum, title: Damage of one pass through the blocks at the required loads}
      D_b1: {from: greatest, title: "Damage of their worst cycle, whose place the swing takes"}
summary:
  - when: not has_means
    says: The spectrum states no mean stress, so each cycle is taken to swing about zero.
examples:
  - given: {spectrum_blocks: [{amplitude: 100 MPa, cycles: 5}, {range: 300 MPa, mean: 20 MPa, cycles: 2}], stress_scale: 2}
    expect: {N_s: 7, sigma_a: 300 MPa, sigma_m: 40 MPa, has_means: true}
    accepted: true
    origin: Definition
  - given:
      {S_k: 100 MPa, N_k: 1e6, k_given: 3, below_knee: continued, S_ut: 1000 MPa, n_req: 2,
       spectrum_blocks: [{amplitude: 20 MPa, mean: 250 MPa, cycles: 10}, {amplitude: 50 MPa, mean: -20 MPa, cycles: 100}]}
    expect: {sigma_aw: 170 MPa, sigma_mw: 100 MPa, sigma_rw: 425 MPa, D_w: 76.7656e-6, D_b: 105.12e-6, D_b1: 1e-6}
    origin: "Closed form: a swing from −70 to 270 MPa. Twice the stresses give 340/0.8, 40/0.5 and 100 MPa, whose cubes are summed"
  - {given: {}, refused: either, origin: Definition}
  - {given: {spectrum_blocks: [], mean_column: m}, refused: without a file, origin: Definition}
---
rule: stress_history
family: stress_life_loading
when_given: sequence
title: History of stresses
heading: Cycles of stress
source: {work: downing_socie_1982, checked_against: [{work: pylife}]}
uses: [sequence_columns, stress_blocks]
refused:
  sequence.values: multipliers need `alternating`, the stresses that they multiply. Add that.
inputs:
  sequence.file: {symbol: sequence_file, title: "Stresses in time, repeated", kind: file, required: true}
  sequence.unit: {symbol: stress_unit, title: "Unit of the stresses, where the file has none", kind: unit, unit: MPa}
  sequence.scale: {symbol: stress_scale, title: Multiplier of all stresses, default: 1}
steps:
  rainflow:
    title: Rainflow count of the history, as a closed loop
    when: given(sequence_file)
    quiet: true
    procedure: cycles.rainflow_of_stresses
    with:
      {file: sequence_file, column: sequence_column, max_column: max_column, min_column: min_column,
       cycles_column: cycles_column, unit: stress_unit, scale: stress_scale}
    gives:
      counted: {from: cycles, title: The counted cycles, type: data}
      N_s: {from: count, title: Cycles in one pass, unit: cycles, note: "By rainflow count of the history, as a closed loop."}
      sigma_a: {from: amplitude, title: Stress amplitude of the largest cycle, unit: MPa}
      sigma_m: {from: mean, title: Mean stress of the largest cycle, unit: MPa}
assumes:
  - The history repeats, so every cycle closes. It holds the highest load of the whole life, and its zero is free of stress.
examples:
  - {given: {N_s: 4}, expect: {variable: true}, origin: Definition}
