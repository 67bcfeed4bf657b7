rule: miner_sum
title: Life and damage
source: {work: miner_1945, checked_against: [{work: pylife}]}
steps:
  N_ar:
    title: Cycles to failure at that amplitude
    unit: cycles
    cases:
      - {when: sigma_ar >= S_e, formula: N_e * (S_e / sigma_ar)^k_1}
      - {when: flat or sigma_ar < S_cut, formula: inf, because: The cycle is too small to do damage.}
      - formula: N_e * (S_e / sigma_ar)^k_2
  D_c: {title: Damage of one cycle, quiet: true, formula: 1 / N_ar}
  u_c: {title: Share of the curve's amplitude that a cycle uses, quiet: true, formula: 1 / n_c}
  miner:
    title: Miner's sum
    quiet: true
    procedure: cycles.sum
    with: {cycles: counted, term: D_c}
    vary: &each {amplitude: sigma_a, mean: sigma_m}
    gives:
      D_1: {replaceable: true, from: sum, title: Damage of one pass, note: "Miner's sum of 1/$N_ar$ over all cycles, each with its own amplitude and mean."}
  damage_search:
    title: The loads at which the damage is the allowed one
    quiet: true
    procedure: cycles.scale_for_sum
    with: {cycles: counted, term: D_c, target: D_al / N_p}
    vary: *each
    gives:
      n_D:
        replaceable: true
        from: scale
        title: Factor to the allowed damage
        unit: factor
        note: The multiple of all amplitudes and means at which $N_p$ $D_1$ reaches {D_al}, found numerically.
  knee_search:
    title: The cycle that is nearest to the knee
    quiet: true
    procedure: cycles.sum
    with: {cycles: counted, term: u_c}
    vary: *each
    gives:
      u_e: {replaceable: true, from: greatest, title: Greatest share of the fatigue limit that a cycle uses, note: The greatest 1/$n_c$ of any cycle.}
  n_e: {title: Factor to the fatigue limit, unit: factor, formula: 1 / u_e}
  N_top: {title: Life under the largest cycle alone, when: variable, unit: cycles, formula: N_ar}
  u_top: {title: Factor of the largest cycle to the knee, when: variable and has_limit, unit: factor, quiet: true, formula: n_c}
  given_table:
    title: Miner's sum, block by block
    when: variable
    quiet: true
    procedure: cycles.damage_table
    with: {cycles: counted, equivalent: sigma_ar, term: D_c, passes: N_p, harmless: endures, at_limit: "false"}
    vary: *each
    gives:
      D_listed: {from: sum, title: Its sum, quiet: true}
  at_limit: {title: The fatigue limit sets the factor, type: condition, quiet: true, formula: has_limit and n_f == n_e}
  factor_table:
    title: The same at the loads times the factor against fatigue
    when: variable and n_f > 0 and n_f < inf
    quiet: true
    procedure: cycles.damage_table
    with:
      {cycles: counted, equivalent: sigma_ar, term: D_c, passes: N_p, scale: n_f, harmless: "false",
       at_limit: at_limit}
    vary: *each
    gives:
      D_listed_f: {from: sum, title: Its sum, quiet: true}
show: [N_top, u_top, D_listed, D_listed_f]
assumes:
  - when: variable
    assumes: "Damage adds up by Miner's rule, whatever the order of the cycles. The part fails at a sum of {D_al}."
examples:
  - given:
      S_k: 125 MPa
      N_k: 2e6
      k_given: 7
      below_knee: continued
      S_ut: 900 MPa
      N_req_passes: 1
      spectrum_blocks: &six
        [{amplitude: 100 MPa, cycles: 900000}, {amplitude: 150 MPa, cycles: 90000}, {amplitude: 200 MPa, cycles: 9000},
         {amplitude: 250 MPa, cycles: 900}, {amplitude: 300 MPa, cycles: 90}, {amplitude: 350 MPa, cycles: 10}]
    expect: {N_f: 2167330, n_f: 1.11684, D_listed: 0.461397, D_listed_f: 1}
    origin: Haibach (2006), page 271, as pyLife's tests quote it; the factor is the seventh root of 2.16733
  - given: {S_k: 125 MPa, N_k: 2e6, k_given: 7, below_knee: flat, S_ut: 900 MPa, spectrum_blocks: *six}
    expect: {N_f: 2724612, n_e: 0.357143}
    origin: "Closed form: the same sum without its first block; 125/350"
  - given:
      S_k: 100 MPa
      N_k: 1e6
      k_given: 4
      below_knee: haibach
      S_ut: 2 GPa
      spectrum_blocks: &eight
        [{amplitude: 12.5 MPa, cycles: 605000}, {amplitude: 27.5 MPa, cycles: 280000}, {amplitude: 42.5 MPa, cycles: 92000},
         {amplitude: 57.5 MPa, cycles: 20000}, {amplitude: 72.5 MPa, cycles: 2720}, {amplitude: 85 MPa, cycles: 280},
         {amplitude: 95 MPa, cycles: 16}, {amplitude: 100 MPa, cycles: 2}]
    expect: {N_f: 935519000}
    origin: &haibach Haibach (2006), page 292, as pyLife's tests quote it
  - {given: {S_k: 100 MPa, N_k: 1e6, k_given: 4, below_knee: haibach, S_ut: 2 GPa, spectrum_blocks: *eight, stress_scale: 2}, expect: {N_f: 11994100}, origin: *haibach}
  - {given: {S_k: 100 MPa, N_k: 1e6, k_given: 4, below_knee: haibach, S_ut: 2 GPa, spectrum_blocks: *eight, stress_scale: 8}, expect: {N_f: 31103}, origin: *haibach}
  - given:
      S_k: 1 MPa
      N_k: 3.9e7
      k_given: 1
      below_knee: continued
      S_ut: 2 GPa
      spectrum_blocks: [{amplitude: 13 MPa, cycles: 40}, {amplitude: 100 MPa, cycles: 15}, {amplitude: 650 MPa, cycles: 5}]
    expect: {N_passes: 7400.38}
    origin: >-
      Modarres, Amiri and Jackson (2017), as the Python library reliability quotes it: 40, 15 and 5 minutes of lives of
      50000, 6500 and 1000 hours, here with one cycle a minute
  - given: {S_C: 90 MPa, S_ut: 500 MPa, N_req_passes: 1, n_f: 0.5, spectrum_blocks: [{range: 180 MPa, cycles: 1e6}]}
    expect: {D_listed: 4, D_listed_f: 0.5}
    origin: "Closed form: the category's range lasts 2·10⁶ cycles, and twice that range an eighth as long"
  - {given: {has_limit: true, n_f: 2, n_e: 2}, expect: {at_limit: true}, origin: Definition}
  - {given: {N_s: 2, n_f: 0}, expect: {D_listed_f: none}, origin: Definition}
  - {given: {S_C: 90 MPa, N_s: 2, sigma_ar: 18.2 MPa}, expect: {N_ar: inf}, origin: Definition}
  - {given: {S_C: 90 MPa, N_s: 2, sigma_ar: 18.2122 MPa}, expect: {N_ar: 1e8}, origin: "fatpack's cut-off for category 90, a range of 36.4242 MPa"}
