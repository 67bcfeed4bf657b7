"residual_strength.a_top: *": It only ends an axis of a figure.
"residual_strength.n_top: *": It only ends an axis of a figure.
"assessment_factor.L_f: number 2": Any multiple above 1 brackets the same root.
"modes.K_kink: number 0": Without mode II the angle has no value, so this step has none either way.
"assessment_factor.L_res: number 2": Any multiple above 1 brackets the same root.
"hole_corner_crack.g_[ac]: number 2": The one that survives is in a term that is below 10⁻⁵ at this angle.
"hole_corner_crack.g_c: number 0.1": Its term is below 10⁻⁵ at this angle.
"tube_collapse.S_limit: number 2": The one that survives ends the bracket of the root, with room to spare.
"tube_collapse.S_try: number 1 MPa": The search for the root always sets it.
"front_tables.j_G: number 0": The procedure that reads the tables always sets it.
"front_tables.sigma_g: number 0": It multiplies a sixth coefficient, which only a geometry with its own value has.
"front_tables.references: number 18": It is a count, and 18.9 is cut to 18.
"residual_stress.x_d: number 0 mm": Each procedure and figure that reads a stress at this distance sets it.
