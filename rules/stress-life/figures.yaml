rule: stress_life_figures
of: stress_life
title: Figures
source: {work: stress_life_manual, where: The report}
steps:
  per_amplitude:
    title: A weld's curve is drawn in ranges, and the others in amplitudes
    quiet: true
    cases: [{when: welded, formula: 2}, {formula: 1}]
  N_end:
    title: End of the axis of life
    unit: cycles
    quiet: true
    cases: [{when: N_req == inf, formula: 100 * N_e}, {formula: "max(100 * N_e, 3 * N_req)"}]
  N_shown: {title: The required life on that axis, unit: cycles, quiet: true, formula: "min(N_req, N_end / 2)"}
  staircase:
    title: The cycles that reach each amplitude
    quiet: true
    procedure: cycles.exceedance
    with: {cycles: counted, value: sigma_ar}
    vary: &each {amplitude: sigma_a, mean: sigma_m}
    gives:
      S_steps: {from: levels, title: Amplitudes of the staircase, unit: MPa}
      N_steps: {from: counts, title: Cycles of one pass that reach them, unit: cycles}
  bars:
    title: The damage in each class of ranges
    quiet: true
    procedure: cycles.distribution
    with: {cycles: counted, term: D_c, value: 2 * sigma_a}
    vary: *each
    gives:
      S_bars: {from: values, title: Ranges at the corners of the bars, unit: MPa}
      D_bars: {from: shares, title: Their shares of the damage}
  reached:
    title: The largest cycle under the loads that just reach the required life
    quiet: true
    procedure: cycles.convert
    with: {amplitude: n_f * sigma_a, mean: n_f * sigma_m}
    vary: *each
    gives:
      largest_at_factor: {from: cycles, title: That cycle, type: data}
  reached_amplitude:
    title: Its fully reversed amplitude
    quiet: true
    procedure: cycles.sum
    with: {cycles: largest_at_factor, term: sigma_ar}
    vary: *each
    gives:
      S_reached: {from: greatest, title: Fully reversed amplitude that the largest cycle may reach, unit: MPa}
  S_line:
    title: Fully reversed amplitude through which the mean-stress diagram is drawn
    unit: MPa
    quiet: true
    cases: [{when: variable and S_reached > 0 and S_reached < inf, formula: S_reached}, {formula: S_N}]
figures:
  - title: S-N curve
    when: not welded
    caption: &caption >-
      The point stands at the required life, or near the right edge if that is infinite. Its margin of stress lies
      above it, and its margin of life to its right.
    x: &lives {label: Cycles $N$, unit: cycles, log: true, from: "min(1000, N_req / 2)", to: N_end}
    y: {label: Fully reversed amplitude $sigma_ar$, unit: MPa, log: true, from: "min(S_e, max(sigma_ar, S_e / 30)) / 3"}
    series: &curve
      - {label: S-N curve, style: main, over: {N_d: ["min(1000, N_req / 2)", N_end]}, log: true, x: N_d, y: per_amplitude * S_N}
      - {label: Knee, style: mark, when: not given(test_file), x: N_e, y: per_amplitude * S_e}
      - {label: Design point, style: point, when: not variable and sigma_ar > 0, x: N_shown, y: per_amplitude * sigma_ar}
      - {label: "Life, {N_f}", style: mark, when: not variable and N_f > 0 and N_f < N_end, x: N_f, y: per_amplitude * sigma_ar}
      - label: Cycles that reach each stress
        style: load
        when: variable
        x: max(N_steps * N_shown / N_s, min(1000, N_req / 2) / 2)
        y: per_amplitude * S_steps
      - label: Constant cycles of equal damage
        style: point
        when: variable and N_f > 0 and N_f < inf and N_req < inf and not (flat and N_f > D_al * N_e)
        set: {N_d: N_f / D_al}
        where: S_N > S_cut
        x: N_shown
        y: per_amplitude * S_N
  - title: S-N curve of the weld
    when: welded
    caption: *caption
    x: *lives
    y: {label: Stress range $Deltasigma$, unit: MPa, log: true, from: "2 * min(S_e, max(sigma_ar, S_e / 30)) / 3"}
    series: *curve
  - title: Mean-stress diagram
    when: not welded and sigma_a > 0
    caption: The load line scales the amplitude and the mean together. Of several cycles, the largest is drawn.
    x: {label: Mean stress $sigma_m$, unit: MPa, from: "min(0, 1.1 * min(n_f, n_y) * sigma_m, 1.1 * sigma_m)", to: "1.1 * max(S_1, sigma_m, min(n_f * sigma_m, 2 * S_1))"}
    y: {label: Amplitude $sigma_a$, unit: MPa, from: 0, to: "1.4 * max(S_line, sigma_a)"}
    series:
      - label: Fatigue at the required life
        style: main
        over: {phi: [0.001, pi - 0.001]}
        let: {u: cos(phi) * 1 MPa, v: sin(phi) * 1 MPa}
        set: {sigma_m: u, sigma_a: v, S_N: S_line}
        x: n_c * u
        y: n_c * v
      - {label: "Yield, in uniaxial stress", over: {w: [-1, 1]}, x: w * S_1, y: (1 - abs(w)) * S_1}
      - {label: Load line, style: load, over: {w: [0, "max(n_f, 1)"]}, x: w * sigma_m, y: w * sigma_a}
      - {label: Design point, style: point, x: sigma_m, y: sigma_a}
      - {label: "Loads times {n_f}", style: mark, x: n_f * sigma_m, y: n_f * sigma_a}
  - title: Share of the damage by range
    when: variable and N_f > 0 and N_f < inf
    caption: "At the given loads. One pass does a damage of {D_1}."
    x: {label: Stress range $Deltasigma$, unit: MPa, from: 0}
    y: {label: Share of the damage, unit: "%", from: 0}
    series:
      - {style: fill, x: S_bars, y: D_bars}
examples:
  - {given: {S_C: 90 MPa, N_req_given: inf}, expect: {per_amplitude: 2, N_end: 5e8, N_shown: 2.5e8, S_line: 33.1563 MPa}, origin: Definition}
  - {given: {N_e: 1e6, N_req_given: 1e9}, expect: {per_amplitude: 1, N_end: 3e9, N_shown: 1e9}, origin: Definition}
  - {given: {N_e: 1e6, N_req_given: 1}, expect: {N_end: 1e8}, origin: Definition}
  - given: {S_k: 100 MPa, N_k: 1e6, k_given: 3, below_knee: continued, S_ut: 900 MPa, N_req_given: 8e6, spectrum_blocks: [{amplitude: 0.1 MPa, cycles: 5}]}
    expect: {S_line: 50 MPa}
    origin: "Closed form: the cube root of 8"
