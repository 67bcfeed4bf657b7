# A level multiplies the alternating loads through m_a, and the mean ones through m_0.
rule: duty_cycle
title: Duty cycle
source: {work: miner_1945, checked_against: [{work: closed_form}]}
uses: [duty_swing]
inputs:
  duty.blocks:
    symbol: duty_blocks
    title: "Levels that multiply all loads, each with its cycles or its share of them"
    help: "Such as [{level: 1, share: 98 %}, {level: 1.8, share: 2 %}], or [{level: 1, cycles: 5000}]."
    each:
      level: {title: "Multiplier of all loads, alternating and mean", required: true}
      cycles: {title: Cycles at that level in one pass, unit: cycles, at_least: 0}
      share: {title: Share of all cycles that is at that level, unit: "%", at_least: 0, at_most: 1}
  duty.swings:
    {symbol: N_w, title: "How often the level rises and falls again, in the required life", at_least: 1}
guards:
  - when: given(N_w) and not given(duty_blocks)
    at: duty
    refuse: "`swings` would have no effect without `blocks`. Add them."
  - when: given(duty_blocks) and (given(sequence_file) or given(sequence_values))
    at: duty
    refuse: the `sequence` gives the cycles too. Keep one of them.
  - when: given(N_w) and given(L_hi) and L_hi == L_lo
    at: duty.swings
    refuse: there is only one level, so the load cannot swing. For starts and stops, add a block with a level of 0.
  - when: given(f_duty) and abs(f_duty - 1) > 0.002
    at: duty.blocks
    refuse: the shares add up to {f_duty}, but must cover all cycles. Correct them.
  - when: given(f_duty) and (given(N_req_passes) or given(t_p))
    at: duty.blocks
    refuse: shares divide the required life, and have no passes. Write required_life, as cycles or as a time with `speed`.
steps:
  duty:
    title: The blocks of the duty cycle
    when: given(duty_blocks)
    quiet: true
    procedure: cycles.levels
    with: {blocks: duty_blocks, cycles_of_shares: 100}
    gives:
      duty_levels: {from: cycles, title: The levels and their cycles, type: data}
      N_duty: {from: count, title: Cycles in the blocks, unit: cycles, note: Shares are counted in passes of 100 cycles.}
      f_duty: {from: shares, title: Sum of the shares, unit: "%", quiet: true}
      L_hi: {from: highest, title: Highest level}
      L_lo: {from: lowest, title: Lowest level}
  m_0:
    title: Multiplier of the mean loads, in the largest cycle
    cases:
      - {when: not given(N_duty), formula: 1}
      - {when: L_hi + L_lo >= 0, formula: L_hi}
      - formula: L_lo
  duty_stresses:
    title: The stresses of each block
    when: given(duty_blocks)
    quiet: true
    procedure: cycles.convert
    with: {cycles: duty_levels, amplitude: sigma_a, mean: sigma_m}
    vary: {amplitude: m_a, mean: m_0}
    gives:
      block_cycles: {from: cycles, title: The cycles of the blocks, type: data}
assumes:
  - when: given(N_duty)
    assumes: >-
      In each block, all alternating and mean loads are multiplied by its level. The stresses are shown for the greatest
      level, which is the highest load of the whole life.
examples:
  - given:
      {S_k: 100 MPa, N_k: 1e6, k_given: 3, below_knee: continued, S_ut: 1000 MPa, S_yt: 900 MPa, sigma_xa: 80 MPa, sigma_x0: 100 MPa,
       N_req_given: 1e5, duty_blocks: [{level: 2, share: 0.1}, {level: 1, share: 0.9}], worst_order: 0, N_wp: 0}
    expect: {N_s: 100, m_a: 2, m_0: 2, sigma_pk: 360 MPa, D: 0.143210}
    accepted: true
    origin: "Closed form: 10⁴ cycles of 160/0.8 MPa, and 9·10⁴ of 80/0.9 MPa"
  - given: {sigma_xa: 10 MPa, sigma_x0: 7 MPa, N_req_passes: 1, duty_blocks: [{level: 2, cycles: 5}, {level: -2.01, cycles: 3}]}
    expect: {N_s: 8, sigma_a: 20.1 MPa, sigma_m: -14.07 MPa}
    accepted: true
    origin: Definition
  - {given: {}, expect: {m_0: 1, N_duty: none}, origin: Definition}
  - {given: {N_w: 5}, refused: without `blocks`, origin: Definition}
  - {given: {duty_blocks: [{level: 1, cycles: 1}], sequence_values: [0, 1]}, refused: Keep one, origin: Definition}
  - {given: {N_w: 5, duty_blocks: [{level: 1, cycles: 1}]}, refused: only one level, origin: Definition}
  - {given: {f_duty: 0.99801}, accepted: true, origin: Definition}
  - {given: {f_duty: 1.00201}, refused: must cover all cycles, origin: Definition}
  - {given: {f_duty: 1, N_req_passes: 1}, refused: have no passes, origin: Definition}
---
# The loading gives the size sigma_0 of the mean stress in the largest cycle, and its part sigma_0q at right angles to the
# amplitude, as a torque is to a bending moment. Each part swings between its own extremes; a phase shift earns no credit.
rule: duty_swing
title: Swing between levels
source: {work: stress_life_manual, where: Duty cycles}
steps:
  L_b:
    title: "Level from which the load swings: the extreme one of lesser size"
    cases: [{when: m_0 == L_hi, formula: L_lo}, {formula: L_hi}]
  L_w: {title: Level to which it swings, formula: m_0}
  L_t: {title: Greater size of the two levels, formula: "max(abs(L_w), abs(L_b))"}
  sigma_0p: {title: Part of the mean stress along the amplitude, unit: MPa, formula: sqrt(abs(sigma_0^2 - sigma_0q^2))}
  sigma_wp:
    title: Amplitude of the swing in that direction
    unit: MPa
    formula: max(L_t * sigma_a, (abs(L_w - L_b) * sigma_0p + (abs(L_w) + abs(L_b)) * sigma_a) / 2) / m_a
  sigma_aw:
    title: Amplitude of the swing
    when: given(N_duty)
    unit: MPa
    formula: sqrt(sigma_wp^2 + ((L_w - L_b) * sigma_0q / (2 * m_a))^2)
  highest_mean:
    title: The highest mean stress
    quiet: true
    procedure: cycles.sum
    with: {cycles: block_cycles, term: sigma_m}
    vary: {amplitude: sigma_a, mean: sigma_m}
    gives:
      sigma_mh: {from: greatest, title: Highest mean stress of any block, unit: MPa}
  sigma_mp: {title: Mean of the swing along the amplitude, unit: MPa, formula: L_t * (sigma_0p + sigma_a) / m_a - sigma_wp}
  sigma_mq: {title: Its mean at right angles to that, unit: MPa, formula: (L_w + L_b) * sigma_0q / (2 * m_a)}
  sigma_mw:
    title: Mean of the swing
    when: given(N_duty)
    unit: MPa
    formula: min(sqrt(sigma_mp^2 + sigma_mq^2), sigma_mh)
  L_size: {title: Size of a level, placed: true}
  every_swing:
    title: Each cycle as a swing to its own level
    quiet: true
    procedure: cycles.convert
    with: {cycles: duty_levels, amplitude: sigma_aw, mean: sigma_mw}
    vary: {amplitude: L_size, mean: L_w}
    gives:
      swing_cycles: {from: cycles, title: Those cycles, type: data}
  worst_order:
    title: The load is taken to swing in every cycle
    quiet: true
    cases: [{when: given(f_duty) and not given(N_w), formula: 1}, {formula: 0}]
  N_wp:
    title: Swings in one pass
    cases: [{when: given(N_w) and N_req < inf, formula: N_w / N_p}, {formula: 1}]
  with_swings:
    title: The blocks with their swings
    when: given(duty_blocks)
    quiet: true
    procedure: cycles.with_swings
    with: {levels: duty_levels, cycles: block_cycles, swings: swing_cycles, base: L_b, count: N_wp, every_cycle: worst_order}
    gives:
      duty_counted: {from: cycles, title: The cycles of the blocks and the swings, type: data}
      swing_counts: {from: swung, title: A swing is larger than the cycle within it, type: condition, quiet: true}
  in_worst_order:
    title: The check with the levels in their worst order
    quiet: true
    procedure: limits.value_elsewhere
    with: {value: 1, of: n}
    vary: {symbol: worst_order}
    gives:
      n_ww: {from: result, title: Factor on stress if the load swings in every cycle, unit: factor}
show: [sigma_aw, sigma_mw]
summary:
  - when: given(N_duty) and worst_order == 1 and swing_counts and N_req < inf
    says: >-
      Shares do not say how often the level changes, so it is taken to return to {L_b} after every cycle.
      `duty.swings` gives the true number.
assumes:
  - when: given(N_duty)
    assumes: >-
      A swing from one level to another and back is a cycle too, which takes the place of a cycle of the blocks where it
      is worse. Stops and reversals count only where a block has their level.
  - when: given(N_duty) and L_hi > L_lo and worst_order == 0 and not given(N_w)
    assumes: The load swings from the lowest level to the highest once in each pass.
examples:
  - given: {sigma_xa: 10 MPa, sigma_x0: 100 MPa, duty_blocks: [{level: 0.5, cycles: 1}, {level: 2, cycles: 1}]}
    expect: {sigma_aw: 87.5 MPa, sigma_mw: 132.5 MPa}
    origin: "Closed form: the stress runs from 45 to 220 MPa"
  - given: {sigma_xa: 10 MPa, sigma_x0: -100 MPa, duty_blocks: [{level: 0.5, cycles: 1}, {level: 2, cycles: 1}]}
    expect: {sigma_aw: 87.5 MPa, sigma_mw: -50 MPa}
    origin: "Closed form: the stress runs from −220 to −45 MPa, and no block has a mean above −50 MPa"
  - given: {sigma_xa: 100 MPa, sigma_x0: 0.1 MPa, duty_blocks: [{level: 0.5, cycles: 1}, {level: 2, cycles: 1}]}
    expect: {sigma_aw: 200 MPa, sigma_mw: 0.2 MPa}
    origin: "Closed form: the larger cycle holds both extremes"
  - given: {EL: 20 %, sigma_xa: 30 MPa, tau_xy0: 40 MPa, duty_blocks: [{level: -1, cycles: 1}, {level: 2, cycles: 1}]}
    expect: {sigma_aw: 120 MPa, sigma_mw: 34.641 MPa}
    origin: "Closed form: ±60 MPa of bending, and shear from −40 to 80 MPa: √(60² + 3·60²) and 20√3"
  - given:
      {S_k: 100 MPa, N_k: 1e6, k_given: 3, below_knee: continued, S_ut: 1000 MPa, sigma_xa: 10 MPa, sigma_x0: -110 MPa,
       N_req_given: 1e6, duty_blocks: [{level: 1, share: 0.9}, {level: 2, share: 0.1}]}
    expect: {D: 0.0352, swing_counts: true, worst_order: 1}
    origin: "Closed form: 9·10⁵ cycles of 10 MPa, and 10⁵ from −240 to −100 MPa"
  - given:
      {S_k: 100 MPa, N_k: 1e6, k_given: 3, below_knee: continued, S_ut: 1000 MPa, sigma_xa: 10 MPa, sigma_x0: -110 MPa,
       N_req_given: 1e6, N_w: 2e4, duty_blocks: [{level: 1, share: 0.9}, {level: 2, share: 0.1}]}
    expect: {D: 0.0084}
    origin: "Closed form: 9·10⁵ cycles of 10 MPa, 8·10⁴ of 20 MPa, and 2·10⁴ of 70 MPa"
  - given:
      {S_k: 100 MPa, N_k: 1e6, k_given: 3, below_knee: continued, S_ut: 1000 MPa, n_y: 99, sigma_xa: 10 MPa, sigma_x0: -110 MPa,
       N_req_passes: 1e5, duty_blocks: [{level: 1, cycles: 18}, {level: 2, cycles: 2}]}
    expect: {D: 0.0369, n_ww: 2.42180}
    origin: "Closed form: each pass has 18 cycles of 10 MPa, one of 20 and one of 70. With two of 70, the damage is 0.0704"
  - given: {sigma_xa: 10 MPa, sigma_x0: -100 MPa, duty_blocks: [{level: -0.5, cycles: 1}, {level: -2, cycles: 1}]}
    expect: {sigma_aw: 87.5 MPa, sigma_mw: 132.5 MPa}
    origin: "Closed form: the stress runs from 45 to 220 MPa"
  - {given: {sigma_0: 5 MPa, sigma_0q: 3 MPa}, expect: {sigma_0p: 4 MPa}, origin: "Closed form: a triangle of 3, 4, 5"}
  - {given: {N_w: 5, N_req: inf}, expect: {N_wp: 1}, origin: Definition}
---
limit: swings_stated
of: duty_cycle
title: The part passes however often the level changes within a pass
source: {work: stress_life_manual, where: Duty cycles}
when: given(N_duty) and not (given(N_w) or given(f_duty)) and n >= n_req
require: n_ww >= n_req
blocking: false
advice: Say in `duty.swings` how often the level rises and falls in the required life.
caution: >-
  The level is taken to rise and fall only once in each pass. If it changes all the time, the factor is only {n_ww}.
examples:
  - {given: {N_duty: 1, n: 2, n_req: 2, n_ww: 2}, holds: true, origin: Definition}
  - {given: {N_duty: 1, n: 2, n_req: 2, n_ww: 1.99}, holds: false, origin: Definition}
  - {given: {N_duty: 1, n: 1.99, n_req: 2}, holds: not in force, origin: Definition}
  - {given: {N_duty: 1, N_w: 5}, holds: not in force, origin: Definition}
