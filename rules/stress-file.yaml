rule: stress_file
title: Stresses at the governing point of the file
source: {work: manual, where: Stress at a point}
inputs:
  stress.file: {symbol: stress_file, title: File of stresses, kind: file, required: true}
  stress.unit: {symbol: stress_unit, title: "Unit of its stresses, where it names none", kind: unit, unit: MPa}
  stress.scale: {symbol: k_s, title: Multiplier on its stresses, default: 1, above: 0}
  stress.field: {symbol: stress_field, title: Array of a VTK file that holds the tensor, kind: text}
  stress.exclude:
    symbol: stress_exclude
    title: "Points left out, each group with its reason"
    kind: data
    help: "A list such as [{nodes: [1, 5-8], reason: singularity at the support}]."
  stress.volume_unit: {symbol: volume_unit, title: "Unit of its volumes, where it names none", kind: unit, unit: mm^3}
  stress.area_unit: {symbol: area_unit, title: "Unit of its areas, where it names none", kind: unit, unit: mm^2}
  stress.columns.xx: {symbol: column_xx, title: Column of the normal stress along x, kind: text}
  stress.columns.yy: {symbol: column_yy, title: Column of the normal stress along y, kind: text}
  stress.columns.zz: {symbol: column_zz, title: Column of the normal stress along z, kind: text}
  stress.columns.xy: {symbol: column_xy, title: Column of the shear stress xy, kind: text}
  stress.columns.yz: {symbol: column_yz, title: Column of the shear stress yz, kind: text}
  stress.columns.zx: {symbol: column_zx, title: Column of the shear stress zx, kind: text}
  stress.columns.sigma_1: {symbol: column_1, title: Column of the largest principal stress, kind: text}
  stress.columns.sigma_2: {symbol: column_2, title: Column of the middle principal stress, kind: text}
  stress.columns.sigma_3: {symbol: column_3, title: Column of the least principal stress, kind: text}
  stress.columns.von_mises: {symbol: column_e, title: Column of the von Mises stress, kind: text}
  stress.columns.node: {symbol: column_node, title: Column of the node, kind: text}
  stress.columns.element: {symbol: column_element, title: Column of the element, kind: text}
  stress.columns.face: {symbol: column_face, title: Column of the face, kind: text}
  stress.columns.step: {symbol: column_step, title: Column of the load step, kind: text}
  stress.columns.volume: {symbol: column_volume, title: Column of each point's volume, kind: text}
  stress.columns.area: {symbol: column_area, title: Column of each point's area, kind: text}
refused:
  stress.columns.xz: the tensor is symmetric, and this component is called zx. Write zx.
  stress.columns.yx: the tensor is symmetric, and this component is called xy. Write xy.
  stress.columns.zy: the tensor is symmetric, and this component is called yz. Write yz.
steps:
  file_points:
    title: The points of the file
    procedure: results.read
    with:
      {file: stress_file, unit: stress_unit, scale: k_s, field: stress_field, exclude: stress_exclude,
       volume_unit: volume_unit, area_unit: area_unit, revised: "true", thorough: "true",
       xx_column: column_xx, yy_column: column_yy, zz_column: column_zz,
       xy_column: column_xy, yz_column: column_yz, zx_column: column_zx,
       sigma_1_column: column_1, sigma_2_column: column_2, sigma_3_column: column_3, von_mises_column: column_e,
       node_column: column_node, element_column: column_element, face_column: column_face, step_column: column_step,
       volume_column: column_volume, area_column: column_area}
    vary:
      {xx: sigma_x, yy: sigma_y, zz: sigma_z, xy: tau_xy, yz: tau_yz, zx: tau_zx,
       sigma_1: sigma_1, sigma_2: sigma_2, sigma_3: sigma_3, von_mises: sigma_e}
    gives:
      all_points: {from: points, title: The points, type: data}
      # What the file shows about its stresses. Where it does not show one of these, that one has no value.
      file_has_both_faces: {from: both_faces, title: The file has both faces of its shells, type: condition, quiet: true}
      file_face_unread: {from: other_face_unread, title: Another face's columns are not read, type: condition, quiet: true}
      file_is_averaged: {from: averaged, title: Stresses are averaged over sections, type: condition, quiet: true}
      file_is_plane: {from: surely_plane, title: Displacements confirm a plane model, type: condition, quiet: true}
      file_has_single_layer: {from: single_layer, title: One stress may stand for a whole section, type: condition, quiet: true}
      f_bending: {from: bending_share, title: Fraction of bending in the strain of such sections, quiet: true}
      k_corner: {from: corner_ratio, title: Peak stress at element corners over that at integration points, quiet: true}
      file_is_modal: {from: modal, title: Mode shapes or harmonic results are judged, type: condition, quiet: true}
      file_converged: {from: converged, title: The solution converged, type: condition, quiet: true}
      file_is_interior: {from: inside_elements, title: The points lie inside the elements, type: condition, quiet: true}
      file_has_all_nodes: {from: all_nodes, title: All of the mesh has stresses, type: condition, quiet: true}
      file_run_ended: {from: run_ended, title: The file goes on to the end of the run, type: condition, quiet: true}
      file_beams_bend: {from: beams_bend, title: Bars or beams show bending stress, type: condition, quiet: true}
      unread_tables: {from: unread_tables, title: Stress tables that are not judged, type: text, quiet: true}
      file_has_sizes: {from: sized, title: The points have volumes or areas, type: condition, quiet: true}
      t_solver: {from: last_time, title: The solver's time at the last stresses, quiet: true}
  excluded_count: {title: Number of excluded points, placed: true, quiet: true}
  n_excluded: {title: Least factor among the excluded points, unit: factor, placed: true, quiet: true}
  excluded_reasons: {title: Why they are excluded, type: text, placed: true, quiet: true}
  # Where the file lacks the components they have no value, so no rule can take them for zero.
  sigma_x: {title: Normal stress along x, unit: MPa, placed: true}
  sigma_y: {title: Normal stress along y, unit: MPa, placed: true}
  sigma_z: {title: Normal stress along z, unit: MPa, placed: true}
  tau_xy: {title: Shear stress xy, unit: MPa, placed: true}
  tau_yz: {title: Shear stress yz, unit: MPa, placed: true}
  tau_zx: {title: Shear stress zx, unit: MPa, placed: true}
assumes:
  - The file's stresses are taken as they are. The mesh, the supports and the loads of the model are not checked.
  - when: given(k_s)
    assumes: Every stress shown is the file's times {k_s}, which holds only where the model is linear.
examples:
  - given: {sigma_x: 0 MPa, sigma_y: 5 MPa, sigma_z: 60 MPa, tau_xy: 0 MPa, tau_yz: 0 MPa, tau_zx: 40 MPa}
    expect: {sigma_1: 80 MPa, sigma_2: 5 MPa, sigma_3: -20 MPa, k_s: 1}
    origin: "Closed form: 30 ± 50, and 5"
---
limit: both_shell_faces
of: [stress_file, stress_channels]
title: Where the file names faces of a shell, it holds both
source: {work: data_manual, where: Exports that hide the worst stress}
when: given(file_has_both_faces)
require: file_has_both_faces
advice: >-
  Bending stress is greatest on one face of a shell, and the file lacks a face. Export the top and the bottom of every
  point into one file, labeled top and bottom. For CalculiX, use the .frd with OUTPUT=3D; for Code_Aster, SIGM_ELNO
  with all its sub-points. Waive this only where the worst face is there.
examples:
  - {given: {file_has_both_faces: true}, holds: true, origin: Definition}
  - {given: {file_has_both_faces: false}, holds: false, origin: Definition}
  - {given: {}, holds: not in force, origin: Definition}
---
limit: sections_not_averaged
of: [stress_file, stress_channels]
title: The stresses of beams and shells include bending
source: {work: data_manual, where: Exports that hide the worst stress}
when: given(file_is_averaged)
require: not file_is_averaged
advice: >-
  CalculiX wrote these beams or shells with OUTPUT=2D, which averages over the section and so drops all bending
  stress. Write *EL FILE, OUTPUT=3D, without SECTION FORCES. Waive this only for trusses and membranes.
examples:
  - {given: {file_is_averaged: true}, holds: false, origin: Definition}
  - {given: {file_is_averaged: false}, holds: true, origin: Definition}
  - {given: {}, holds: not in force, origin: Definition}
---
limit: bending_resolved
of: [stress_file, stress_channels]
title: Where one stress stands for a whole section, displacements show that it hardly bends
source: {work: data_manual, where: Exports that hide the worst stress}
when: given(file_has_single_layer)
require: given(f_bending) and f_bending <= 0.05
advice: >-
  An element with one integration point (B31R, S4R, or C3D8R in one layer) has no bending stress. Use B32R, S8R, C3D8I
  or C3D20R. If the model does not bend, show it: use the .frd, and add *NODE FILE with U for all nodes and steps.
examples:
  - {given: {file_has_single_layer: true, f_bending: 0.05}, holds: true, origin: Definition}
  - {given: {file_has_single_layer: true, f_bending: 0.051}, holds: false, origin: Definition}
  - {given: {file_has_single_layer: true}, holds: false, origin: Definition}
  - {given: {}, holds: not in force, origin: Definition}
---
limit: corner_stresses
of: [stress_points, stress_channels]
title: The factor is still met where the integration points are extrapolated to the corners of their elements
source: {work: data_manual, where: Exports that hide the worst stress}
when: given(k_corner) and k_corner > 1.01
require: n >= k_corner * n_req
advice: >-
  The stress rises from the integration points to the surface, as in a beam in bending, by more than the margin. Use the
  .frd, which has the stresses at the nodes: *EL FILE, OUTPUT=3D with S. In place of C3D8R, use C3D8I or C3D20R.
examples:
  - {given: {k_corner: 1.5, n: 3, n_req: 2}, holds: true, origin: Definition}
  - {given: {k_corner: 1.5, n: 2.99, n_req: 2}, holds: false, origin: Definition}
  - {given: {k_corner: 1.011, n: 2, n_req: 2}, holds: false, origin: Definition}
  - {given: {k_corner: 1.01, n: 2, n_req: 2}, holds: not in force, origin: Definition}
  - {given: {n: 2, n_req: 2}, holds: not in force, origin: Definition}
---
limit: no_modal_results
of: [stress_file, stress_channels]
title: The stresses are not those of a mode shape or a harmonic response
source: {work: data_manual, where: Exports that hide the worst stress}
when: given(file_is_modal)
require: not file_is_modal
advice: >-
  A mode shape has no true amplitude, and neither the real nor the imaginary part of a harmonic response is its peak.
  Export the stresses under the real load, at the worst phase, or leave those steps out with `exclude`.
examples:
  - {given: {file_is_modal: true}, holds: false, origin: Definition}
  - {given: {file_is_modal: false}, holds: true, origin: Definition}
  - {given: {}, holds: not in force, origin: Definition}
---
limit: solution_converged
of: [stress_file, stress_channels]
title: The solution converged
source: {work: data_manual, where: Exports that hide the worst stress}
when: given(file_converged)
require: file_converged
advice: >-
  The solver reports a fatal error or no convergence, so the model may not carry its load. Find the cause, and solve
  again.
examples:
  - {given: {file_converged: true}, holds: true, origin: Definition}
  - {given: {file_converged: false}, holds: false, origin: Definition}
  - {given: {}, holds: not in force, origin: Definition}
---
limit: every_table_judged
of: [stress_file, stress_channels]
title: Every table of stresses in the file is judged
source: {work: data_manual, where: Exports that hide the worst stress}
when: given(unread_tables)
require: not given(unread_tables)
advice: >-
  These are not judged: {unread_tables}. Check them by other means and then waive this, or leave them out of the file.
  For stresses over time, ask Nastran for SORT1.
examples:
  - {given: {unread_tables: STRESSES IN LAYERED COMPOSITE ELEMENTS}, holds: false, origin: Definition}
  - {given: {}, holds: not in force, origin: Definition}
---
limit: whole_run
of: [stress_file, stress_channels]
title: The file goes on to the end of the solver's run
source: {work: data_manual, where: Exports that hide the worst stress}
when: given(file_run_ended)
require: file_run_ended
blocking: false
caution: The file is an extract of the solver's output. Elements and load cases that it leaves out are not checked.
advice: Use the whole file, as the solver wrote it.
examples:
  - {given: {file_run_ended: true}, holds: true, origin: Definition}
  - {given: {file_run_ended: false}, holds: false, origin: Definition}
  - {given: {}, holds: not in force, origin: Definition}
---
limit: beam_shear
of: [stress_file, stress_channels]
title: The file has the shear stresses of its bars and beams
source: {work: data_manual, where: Exports that hide the worst stress}
when: given(file_beams_bend)
require: not given(file_beams_bend)
blocking: false
caution: The file gives only the normal stresses of bars and beams. Their torsion and shear are not checked.
advice: Check the section under the element forces, with `section` and `loads`.
examples:
  - {given: {file_beams_bend: true}, holds: false, origin: Definition}
  - {given: {}, holds: not in force, origin: Definition}
---
limit: beam_recovery_points
of: [stress_file, stress_channels]
title: Bars and beams show a bending stress
source: {work: data_manual, where: Exports that hide the worst stress}
when: given(file_beams_bend)
require: file_beams_bend
blocking: false
caution: >-
  The file's bars or beams show no bending stress. If their properties have no stress recovery points, their bending is
  not checked.
advice: Give the points C, D, E and F on each PBAR and PBEAM, or use PBARL and PBEAML.
examples:
  - {given: {file_beams_bend: true}, holds: true, origin: Definition}
  - {given: {file_beams_bend: false}, holds: false, origin: Definition}
  - {given: {}, holds: not in force, origin: Definition}
---
limit: surface_stresses
of: [stress_file, stress_channels]
title: The stresses are given at the nodes, where they reach the surface
source: {work: data_manual, where: Exports that hide the worst stress}
when: given(file_is_interior) and not (file_has_sizes and has_reliability_check)
require: not file_is_interior
blocking: false
caution: >-
  The file gives stresses at integration points or element centers. The stress at the surface can be much higher,
  above all in bending and at notches.
advice: >-
  Export the stresses at the nodes.
examples:
  - {given: {file_is_interior: true, file_has_sizes: true, has_reliability_check: false}, holds: false, origin: Definition}
  - {given: {file_is_interior: false, file_has_sizes: false, has_reliability_check: true}, holds: true, origin: Definition}
  - {given: {file_is_interior: true, file_has_sizes: true, has_reliability_check: true}, holds: not in force, origin: Definition}
  - {given: {file_has_sizes: false, has_reliability_check: false}, holds: not in force, origin: Definition}
---
limit: full_load
of: [stress_file, stress_channels]
title: The last stresses are at an integer step time, where a load step usually ends
source: {work: data_manual, where: Exports that hide the worst stress}
when: given(t_solver)
require: t_solver > 0 and t_solver == floor(t_solver)
blocking: false
caution: >-
  The file's last stresses are at time {t_solver}, which may not be the full load. The solver may have stopped early.
advice: >-
  Check in the solver's log that the step ended, and export its last increment.
examples:
  - {given: {t_solver: 1}, holds: true, origin: Definition}
  - {given: {t_solver: 0.999}, holds: false, origin: Definition}
  - {given: {t_solver: 1.4}, holds: false, origin: Definition}
  - {given: {t_solver: 0}, holds: false, origin: Definition}
  - {given: {}, holds: not in force, origin: Definition}
---
limit: plane_model
of: [stress_file, stress_channels]
title: Displacements confirm that the flat mesh is a plane model, not a shell
source: {work: data_manual, where: Exports that hide the worst stress}
when: given(file_is_plane)
require: file_is_plane
advice: >-
  A flat shell in bending, whose bending stress OUTPUT=2D drops, would give the same file. Add *NODE FILE with U for all
  nodes and steps, or write the results with OUTPUT=3D.
examples:
  - {given: {file_is_plane: true}, holds: true, origin: Definition}
  - {given: {file_is_plane: false}, holds: false, origin: Definition}
  - {given: {}, holds: not in force, origin: Definition}
---
limit: whole_model
of: [stress_file, stress_channels]
title: The file has stresses for all of its mesh
source: {work: data_manual, where: Exports that hide the worst stress}
when: given(file_has_all_nodes)
require: file_has_all_nodes
blocking: false
caution: >-
  The file has stresses for only a part of its mesh. The rest of the model is not checked.
advice: >-
  Write the stresses without NSET in CalculiX, and with STRESS=ALL in Nastran.
examples:
  - {given: {file_has_all_nodes: true}, holds: true, origin: Definition}
  - {given: {file_has_all_nodes: false}, holds: false, origin: Definition}
  - {given: {}, holds: not in force, origin: Definition}
---
limit: every_face_read
of: [stress_file, stress_channels]
title: The check reads every face that the table has columns for
source: {work: data_manual, where: Exports that hide the worst stress}
when: given(file_face_unread)
require: not file_face_unread
blocking: false
caution: >-
  This check reads the stresses of one face only. The file's other face needs a check of its own.
advice: >-
  Give each face a check of its own, or export one row for each face, with a column `face`.
examples:
  - {given: {file_face_unread: true}, holds: false, origin: Definition}
  - {given: {file_face_unread: false}, holds: true, origin: Definition}
  - {given: {}, holds: not in force, origin: Definition}
