rule: tube
family: loading
title: Tube section
source: {work: shigley, checked_against: [{work: closed_form}]}
uses: [resultant_loads, stress_concentration]
sketch: tube
section_area: A
refused:
  notch: the tables are for solid shafts, and a tube's factors differ. Give its own `stress_concentration`.
  loads.internal_pressure: this is called pressure here. Write that.
inputs:
  section.outer_diameter: {symbol: d_o, title: Outer diameter, unit: mm, above: 0, required: true}
  section.inner_diameter: {symbol: d_i, title: Inner diameter, unit: mm, above: 0}
  section.wall_thickness: {symbol: t_wall, title: "Wall thickness, in place of the inner diameter", unit: mm, above: 0}
  section.ends:
    symbol: ends
    title: Whether the wall carries the pressure on the ends
    choices: [closed, open]
    default: closed
    assumes: "The ends are closed, so the wall carries the pressure on them. Write `ends: open` where it does not."
  loads.pressure: {symbol: p, title: Internal pressure, unit: MPa, default: 0 MPa}
guards:
  - when: not given(d_i)
    at: section.inner_diameter
    refuse: this is missing. Give inner_diameter or wall_thickness.
  - when: given(t_wall) and 2 * t_wall >= d_o
    at: section.wall_thickness
    refuse: "{t_wall} leaves no bore inside an outer_diameter of {d_o}. Make it smaller, or write `shape: round`."
  - when: given(t_wall) and d_i != d_o - 2 * t_wall
    at: section.wall_thickness
    refuse: this does not agree with an inner_diameter of {d_i}. Keep one of them.
  - when: given(d_i) and d_i >= d_o
    at: section.inner_diameter
    refuse: "{d_i} leaves no wall inside an outer_diameter of {d_o}. Make it smaller."
  - when: p < 0
    at: loads.pressure
    refuse: >-
      this is the internal pressure, so it cannot be negative. External pressure can buckle a tube, which is not
      checked here.
  - when: given(ends) and not given(p)
    at: section.ends
    refuse: this would have no effect without a pressure. Remove it.
  - when: given(K_ta) and not given(P) and ends == "open"
    at: stress_concentration.axial
    refuse: this would have no effect, because open ends leave no axial stress. Remove it.
steps:
  section_is_tube: {title: The section is a tube, type: condition, quiet: true, formula: "true"}
  pressurized: {title: A pressure is given, type: condition, quiet: true, formula: given(p)}
  d_i: {title: Inner diameter, unless_given: true, when: given(t_wall), unit: mm, formula: d_o - 2 * t_wall}
  r_o: {title: Outer radius, unit: mm, formula: d_o / 2}
  r_i: {title: Inner radius, unit: mm, formula: d_i / 2}
  A: {title: Area, unit: mm^2, formula: pi * (r_o^2 - r_i^2)}
  I: {title: Second moment of area, unit: mm^4, formula: pi * (r_o^4 - r_i^4) / 4}
  Q: {title: First moment of half the section, unit: mm^3, formula: 2 * (r_o^3 - r_i^3) / 3}
  r: {title: Radius of the point, unit: mm, placed: true}
  y: {title: "Distance from the neutral axis, towards the tension side", unit: mm, placed: true}
  sigma_p:
    title: Lamé's constant
    source: {work: lame_1852, checked_against: [{work: thick_cylinders, where: Lamé's equations}]}
    unit: MPa
    formula: p * r_i^2 / (r_o^2 - r_i^2)
  sigma_end:
    title: Axial stress from the pressure on the ends
    source: {work: lame_1852, checked_against: [{work: thick_cylinders, where: Cylinder with closed ends}]}
    unit: MPa
    cases:
      - {when: given(p) and ends == "closed", formula: sigma_p}
      - {formula: 0}
  sigma_2p: {title: Axial stress under loads in two planes, unit: MPa, formula: K_a * (P / A + sigma_end) + K_b * M_res * y / I}
  sigma_x:
    title: Axial stress
    unit: MPa
    cases:
      - {when: two_planes, formula: sigma_2p}
      - formula: K_a * (P / A + sigma_end) + K_b * abs(M) * y / I
  sigma_y:
    title: Hoop stress
    source: {work: lame_1852, checked_against: [{work: thick_cylinders, where: Lamé's equations}]}
    unit: MPa
    formula: sigma_p * (1 + r_o^2 / r^2)
  sigma_z:
    title: Radial stress
    source: {work: lame_1852, checked_against: [{work: thick_cylinders, where: Lamé's equations}]}
    unit: MPa
    formula: sigma_p * (1 - r_o^2 / r^2)
  tau_2p:
    title: Shear stress under loads in two planes
    unit: MPa
    formula: K_s * abs(T) * r / (2 * I) + Q / (2 * I * (r_o - r_i)) * (V_in * sqrt(1 - (y / r)^2) + V_out * abs(y) / r)
  tau_xy:
    title: Shear stress
    unit: MPa
    cases:
      - {when: two_planes, formula: tau_2p}
      - formula: K_s * abs(T) * r / (2 * I) + abs(V) * Q / (2 * I * (r_o - r_i)) * sqrt(1 - (y / r)^2)
  lateral_missed:
    title: The stresses may lack the lateral loads
    type: condition
    quiet: true
    formula: two_planes and (sigma_x != sigma_2p or tau_xy != tau_2p)
points:
  - {title: Outer surface, when: not bent and not sheared, at: {r: r_o, y: r_o}}
  - {title: "Outer fiber, tension side", when: bent, at: {r: r_o, y: r_o}}
  - {title: "Outer fiber, compression side", when: bent, at: {r: r_o, y: -r_o}}
  - {title: "Outer surface, neutral axis", when: sheared, at: {r: r_o, y: 0}}
  - {title: "Outer surface, worst angle", when: bent and sheared, at: {r: r_o, y: [-r_o, r_o]}}
  - {title: Bore, when: pressurized and not bent and not sheared, at: {r: r_i, y: r_i}}
  - {title: "Bore, tension side", when: pressurized and bent, at: {r: r_i, y: r_i}}
  - {title: "Bore, compression side", when: pressurized and bent, at: {r: r_i, y: -r_i}}
  - {title: "Bore, neutral axis", when: pressurized and sheared, at: {r: r_i, y: 0}}
  - {title: "Bore, worst angle", when: pressurized and bent and sheared, at: {r: r_i, y: [-r_i, r_i]}}
  # A concentrated axial stress can cancel another stress, so the notch is not always the worse place.
  - {title: Plain tube beside the notch, when: K_a > 1, at: {r: r_o, y: [-r_o, r_o], K_a: 1, K_b: 1, K_s: 1}}
  - {title: Plain bore beside the notch, when: K_a > 1 and pressurized, at: {r: r_i, y: [-r_i, r_i], K_a: 1, K_b: 1, K_s: 1}}
point_columns: [r, y, sigma_x, sigma_y, sigma_z, tau_xy]
assumes:
  - when: given(p) and notched
    assumes: No stress concentration factor is applied to the hoop and radial stresses.
examples:
  - given: {d_o: 40 mm, d_i: 20 mm, p: 90 MPa, r: 10 mm, y: 0 mm}
    expect: {sigma_x: 30 MPa, sigma_y: 150 MPa, sigma_z: -90 MPa}
    origin: "Closed form: p/3, 5p/3 and −p at the bore of a tube of diameter ratio 2"
  - given: {d_o: 40 mm, d_i: 20 mm, p: 90 MPa, ends: open, r: 20 mm, y: 0 mm}
    expect: {sigma_x: 0 MPa, sigma_y: 60 MPa, sigma_z: 0 MPa}
    origin: "Closed form: 2p/3 at the outer surface"
  - given: {d_o: 40 mm, d_i: 20 mm, P: 9.424778 kN, M: 589.0486 N*m, T: 589.0486 N*m, V: 14.13717 kN, r: 20 mm, y: 12 mm}
    expect: {sigma_x: 70 MPa, tau_xy: 72.4 MPa}
    origin: "Closed form: 10 + 0.6·100; and 50 + 0.8·(4/3)(7/5)·15"
  - using: [maximum_shear]
    given: {d_o: 40 mm, d_i: 20 mm, p: 90 MPa, S_yt: 480 MPa}
    expect: {n: 2, r: 10 mm}
    origin: "Closed form: 8p/3 at the bore"
  - given: {d_o: 40 mm, d_i: 20 mm, P: 9.424778 kN, p: 90 MPa, M: 353.4292 N*m, M_lat: 471.2389 N*m, T: -589.0486 N*m, V: 14.13717 kN,
            K_a: 2, K_b: 3, K_s: 4, r: 20 mm, y: -12 mm}
    expect: {sigma_x: -100 MPa, tau_xy: 226.88 MPa}
    origin: "Closed form: 2·(10 + 30) − 3·0.6·100; and 4·50 + 28·(0.6·0.8 + 0.8·0.6)"
  - {given: {d_o: 40 mm, t_wall: 3 mm}, expect: {d_i: 34 mm}, origin: Definition}
  - {given: {d_o: 40 mm, t_wall: 19.9 mm, T: 1 N*m}, accepted: true, origin: Definition}
  - {given: {d_o: 40 mm, t_wall: 20 mm}, refused: no bore, origin: Definition}
  - {given: {d_o: 40 mm, t_wall: 3 mm, d_i: 35 mm}, refused: does not agree, origin: Definition}
  - {given: {d_o: 40 mm}, refused: inner_diameter or wall_thickness, origin: Definition}
  - {given: {d_o: 40 mm, d_i: 40 mm}, refused: no wall, origin: Definition}
  - {given: {p: -1 MPa}, refused: cannot be negative, origin: Definition}
  - {given: {ends: open, T: 1 N*m}, refused: without a pressure, origin: Definition}
  - using: [maximum_shear]
    given: {d_o: 40 mm, d_i: 20 mm, V: 14.13717 kN, S_yt: 112 MPa}
    expect: {n: 2, y: 0 mm}
    origin: "Closed form: (4/3)(7/5) V/A = 28 MPa"
  - using: [maximum_shear]
    given: {d_o: 40 mm, d_i: 20 mm, V: 14.13717 kN, p: 42 MPa, S_yt: 480 MPa}
    expect: {n: 3.88356, r: 10 mm, y: 0 mm}
    origin: "Closed form: 42 + 28√2 against −42 MPa"
  - {given: {d_o: 40 mm, d_i: 39 mm, p: 0 MPa}, accepted: true, origin: Definition}
  - {given: {K_ta: 2, p: 1 MPa, ends: open}, refused: open ends leave, origin: Definition}
  - using: [modified_mohr]
    given: {d_o: 40 mm, d_i: 20 mm, P: -18.84956 kN, M: 589.0486 N*m, T: 353.4292 N*m, K_ta: 1.04, S_ut: 180 MPa, S_uc: 900 MPa, EL: 1 %}
    expect: {n: 2, K_a: 1}
    origin: "Closed form: 80 MPa with a shear of 30 MPa gives 90 MPa; at the notch it is less"
  - using: [distortion_energy]
    given: {d_o: 40 mm, d_i: 20 mm, p: 90 MPa, P: -94.24778 kN, M: 235.6194 N*m, T: 235.6194 N*m, K_ta: 1.04, S_yt: 300 MPa, EL: 1 %}
    expect: {n: 1.2395}
    origin: "Closed form: −92.8, 150 and −90 MPa with a shear of 10 MPa, at the bore"
  - using: [distortion_energy]
    given: {d_o: 40 mm, d_i: 20 mm, p: 90 MPa, P: -9.424778 kN, M: 235.6194 N*m, T: 235.6194 N*m, K_ta: 1.04, S_yt: 300 MPa, EL: 1 %}
    expect: {n: 1.42374, K_a: 1}
    origin: "Closed form: 0, 150 and −90 MPa with a shear of 10 MPa, at the bore; the notch moves the first towards the mean"
---
limit: hoop_stress_at_notch
of: tube
title: No pressure acts where a stress concentration factor is applied
source: {work: manual, where: Stress concentration}
when: p > 0 and notched
require: not notch_counts
blocking: false
advice: Where the notch also raises the hoop stress, as a cross hole does, give the peak stresses as `stress`.
caution: No stress concentration factor is applied to the hoop stress from the pressure. A notch that raises it, such as a cross hole, is not covered.
examples:
  - {given: {p: 0.1 MPa, K_ta: 2, EL: 1 %}, holds: false, origin: Definition}
  - {given: {p: 1 MPa, K_ta: 2, EL: 20 %}, holds: true, origin: Definition}
  - {given: {p: 0 MPa, K_ta: 2}, holds: not in force, origin: Definition}
  - {given: {p: 1 MPa}, holds: not in force, origin: Definition}
