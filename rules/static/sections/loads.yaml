rule: section_loads
title: Loads on the section
source: {work: shigley}
refused:
  loads.bending: &moment this is called bending_moment here. Write that.
  loads.moment: *moment
  loads.torsion: this is called torque here. Write that.
inputs:
  loads.axial_force: {symbol: P, title: "Axial force, positive in tension", unit: N, default: 0 N}
  loads.shear_force: {symbol: V, title: Shear force in the plane of bending, unit: N, default: 0 N}
  loads.bending_moment: {symbol: M, title: Bending moment, unit: N*m, default: 0 N*m}
  loads.torque: {symbol: T, title: Torque, unit: N*m, default: 0 N*m}
  loads.power: {symbol: H, title: "Power, which gives the torque", unit: kW}
  loads.speed: {symbol: n_rot, title: Speed of rotation, unit: rpm, above: 0 rpm}
guards:
  - when: given(H) and not given(n_rot)
    at: loads.speed
    refuse: this is missing. A power gives a torque only with its speed, such as 1450 rpm.
  - when: given(n_rot) and not given(H)
    at: loads.speed
    refuse: this would have no effect without a power. Remove it, or add the power.
  - when: given(H) and given(n_rot) and T != H / (2 * pi * n_rot / 1 rev)
    at: loads.power
    refuse: "`torque` is given too, and differs from that of this power. Keep one of them."
  - when: not (given(P) or shear_given or moment_given or given(T) or given(H) or pressurized)
    at: loads
    refuse: this is missing. Give axial_force, shear_force, bending_moment or torque.
steps:
  T:
    title: Torque from the power and the speed
    unless_given: true
    when: given(H) and given(n_rot)
    unit: N*m
    formula: H / (2 * pi * n_rot / 1 rev)
  moment_given: {title: A bending moment is given, type: condition, quiet: true, formula: given(M), replaceable: true}
  shear_given: {title: A shear force is given, type: condition, quiet: true, formula: given(V), replaceable: true}
  two_planes: {title: There is a lateral load, type: condition, quiet: true, formula: "false", replaceable: true}
  bent_laterally: {title: There is a lateral bending moment, type: condition, quiet: true, formula: "false", replaceable: true}
  sheared_laterally: {title: There is a lateral shear force, type: condition, quiet: true, formula: "false", replaceable: true}
  bent: {title: There is a bending moment, type: condition, quiet: true, formula: M != 0 or bent_laterally, replaceable: true}
  sheared: {title: There is a shear force, type: condition, quiet: true, formula: V != 0 or sheared_laterally, replaceable: true}
  twisted: {title: There is a torque, type: condition, quiet: true, formula: T != 0}
  pressurized: {title: A pressure is given, type: condition, quiet: true, formula: "false", replaceable: true}
assumes:
  - The section is part of a straight, prismatic bar, away from its supports and from where loads enter.
  - when: sheared
    assumes: The shear force's stress is that of beam theory, uniform across the width of the section.
  - when: sheared and twisted
    assumes: The shear stresses from the shear force and the torque are added, as they are on one side of the bar.
examples:
  - {given: {}, expect: {bent: false, sheared: false, twisted: false}, origin: Definition}
  - {given: {M: -1 N*m, V: -1 N, T: -1 N*m}, expect: {bent: true, sheared: true, twisted: true}, origin: Definition}
  - {given: {}, refused: Give axial_force, origin: Definition}
  - {given: {T: 1 N*m, EL: 20 %}, accepted: true, origin: Definition}
  - {given: {H: 30 kW, n_rot: 600 rpm}, expect: {T: 477.465 N*m}, origin: "Closed form: 30 kW over 20π rad/s"}
  - {given: {H: 1 hp, n_rot: 1 rpm}, expect: {T: 63025.4 lbf*in}, origin: "Closed form: 33,000 ft·lbf a minute over 2π"}
  - {given: {H: 30 kW, n_rot: 600 rpm, EL: 20 %}, accepted: true, origin: Definition}
  - {given: {H: 30 kW}, refused: only with its speed, origin: Definition}
  - {given: {n_rot: 600 rpm, T: 1 N*m}, refused: without a power, origin: Definition}
  - {given: {H: 30 kW, n_rot: 600 rpm, T: 1 N*m}, refused: Keep one, origin: Definition}
---
# Apart from section_loads, so that a shape that knows only one plane refuses these loads.
rule: lateral_loads
title: Loads in the second plane
source: {work: shigley}
uses: [section_loads]
inputs:
  loads.lateral_shear_force: {symbol: V_lat, title: Shear force at right angles to the plane of bending, unit: N, default: 0 N}
  loads.lateral_bending_moment: {symbol: M_lat, title: Bending moment in the plane at right angles, unit: N*m, default: 0 N*m}
steps:
  moment_given: {title: A bending moment is given, type: condition, quiet: true, formula: given(M) or given(M_lat)}
  shear_given: {title: A shear force is given, type: condition, quiet: true, formula: given(V) or given(V_lat)}
  two_planes: {title: There is a lateral load, type: condition, quiet: true, formula: bent_laterally or sheared_laterally}
  bent_laterally: {title: There is a lateral bending moment, type: condition, quiet: true, formula: M_lat != 0}
  sheared_laterally: {title: There is a lateral shear force, type: condition, quiet: true, formula: V_lat != 0}
  lateral_missed: {title: The stresses may lack the lateral loads, type: condition, quiet: true, formula: "false", replaceable: true}
assumes:
  - when: two_planes and sheared
    assumes: The signs of the moments, shear forces and torque are not used. Each acts in the sense that is worst for the section.
examples:
  - given: {}
    expect: {moment_given: false, shear_given: false, two_planes: false, bent: false, sheared: false}
    origin: Definition
  - given: {M: -1 N*m, V: -1 N}
    expect: {moment_given: true, shear_given: true, two_planes: false, bent: true, sheared: true}
    origin: Definition
  - {given: {M_lat: 1 N*mm}, expect: {moment_given: true, two_planes: true, bent: true}, origin: Definition}
  - {given: {V_lat: -1 N}, expect: {shear_given: true, two_planes: true, sheared: true}, origin: Definition}
---
# A company's amendment of a shape may be older than the lateral loads, and know nothing of them.
limit: lateral_loads_counted
of: lateral_loads
title: The stresses include the lateral loads
source: {work: manual, where: Two planes}
when: lateral_missed
require: not lateral_missed
advice: >-
  A company's pack has changed this shape's `sigma_x`, `tau_xy` or `points`, and may leave the lateral loads out. Have it
  amend `sigma_2p` and `tau_2p` alike and keep the points for two planes, or give the stresses as `stress`.
examples:
  - {using: [round], given: {M_lat: 1 N*m, sigma_x: 10 MPa, sigma_2p: 14 MPa}, holds: false, origin: Definition}
  - {using: [round], given: {V_lat: 1 N, sigma_x: 0 MPa, sigma_2p: 0 MPa, tau_xy: 0 MPa, tau_2p: 1 MPa}, holds: false, origin: Definition}
  - {using: [rectangle], given: {b: 1 mm, h: 1 mm, y: 0 mm, z: 0 mm, M_lat: 1 N*m}, holds: false, origin: Definition}
  - {using: [rectangle], given: {b: 1 mm, h: 1 mm, y: 0 mm, z: 0 mm, M_lat: 1 N*m, point_2p: true}, holds: not in force, origin: Definition}
  - {using: [round], given: {d: 20 mm, y: 10 mm, M_lat: 1 N*m}, holds: not in force, origin: Definition}
  - {using: [tube], given: {d_o: 20 mm, d_i: 10 mm, r: 10 mm, y: 10 mm, M_lat: 1 N*m}, holds: not in force, origin: Definition}
  - {using: [round], given: {M: 1 N*m, sigma_x: 10 MPa, sigma_2p: 14 MPa}, holds: not in force, origin: Definition}
---
rule: resultant_loads
title: Resultants on a circular section
source: {work: shigley, checked_against: [{work: closed_form}]}
uses: [lateral_loads]
steps:
  M_res: {title: Resultant bending moment, unit: N*m, formula: sqrt(M^2 + M_lat^2)}
  # Of the two angles between the resultants that the unknown signs allow, the one nearer to a right angle is the worse.
  V_in:
    title: Shear force in the plane of the resultant moment
    unit: N
    cases:
      - {when: bent and sheared, formula: abs(abs(V * M) - abs(V_lat * M_lat)) / M_res}
      - {formula: sqrt(V^2 + V_lat^2)}
  V_out:
    title: Shear force at right angles to that plane
    unit: N
    cases:
      - {when: bent and sheared, formula: (abs(V * M_lat) + abs(V_lat * M)) / M_res}
      - {formula: 0}
examples:
  - given: {M: 30 N*m, M_lat: -40 N*m, V: -5 kN, V_lat: 12 kN}
    expect: {M_res: 50 N*m, V_in: 6.6 kN, V_out: 11.2 kN}
    origin: "Closed form: 13 kN at 53.13° + 67.38° to the moment's plane"
  - given: {M: -30 N*m, M_lat: 40 N*m, V: 5 kN, V_lat: -12 kN}
    expect: {V_in: 6.6 kN, V_out: 11.2 kN}
    origin: "Closed form: the same, as signs do not count"
  - {given: {V: 5 kN, V_lat: 12 kN}, expect: {V_in: 13 kN, V_out: 0 kN}, origin: Closed form}
---
limit: bar_in_compression
of: section_loads
title: The bar is not in compression, where it could buckle
source: {work: manual, where: Sections}
when: given(P)
require: P >= 0
blocking: false
advice: Unless the bar is short, check it for buckling by other means.
caution: The bar is in compression. A slender one can buckle far below its strength, and buckling is not checked.
examples:
  - {given: {P: -0.1 N}, holds: false, origin: Definition}
  - {given: {P: 0 N}, holds: true, origin: Definition}
  - {given: {}, holds: not in force, origin: Definition}
