"local_strain.sigma_a_?: number 2": Any multiple above 1 brackets the same root.
"neuber.sigma_N: number 2": The one that survives ends the bracket of the root.
"neuber.sigma_peak: number 2": The one that survives ends the bracket of the root.
"morrow.N_top: number *": It only ends the bracket of the root, with room to spare.
"smith_watson_topper.N_top: number *": It only ends the bracket of the root, with room to spare.
"lifetime.time_*search: number 1 h": The search only starts there.
"reliability.*_search: number 1": The search only starts there.
"tensile_curve.E: != in n_E == 2": The one that survives only records an assumption.
"tensile_curve.E: number 2": The one that survives only records an assumption.
"load_cycle.K_pk: number 0": Where the loads do not reverse, the term for the reversed loads is never the greatest.
"cyclic_plastic_zone.K_loads: number 0": Where the loads do not reverse, the term for the reversed loads is never the greatest.
