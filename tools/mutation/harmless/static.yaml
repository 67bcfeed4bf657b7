# A pattern for the name of a change, and why the change cannot alter a verdict or a reported value.
"envelope.*": These steps only choose the plane of a figure.
"*.a_min: number 1e-12": It only keeps the search for a critical size away from a crack of no size.
"brittle_strengths.branch: <= in S_ut < S_uc": The branch before it takes equal strengths.
"rectangle.J: number 2": The one that survives is in a tanh that is 1 to four decimals either way.
"coulomb_mohr_yield.U_yield: number 0": Where the stresses have both signs, the tangent is above its bound, so both cases agree.
"rectangle.[bh]_e: number 5": A longer side changes the stresses by less than 4 parts in 10⁷.
"rectangle.u_[yz]: number 2": >-
  One only picks a shortcut at a face, where the other case gives 0 too. The other caps the distance in the middle of a long
  side, where the series has died out.
"rectangle.u_[yz]: number 1": It caps the distance in the middle of a long side, where the series has died out.
"rectangle.e_[yz]: number 0.05": There the rest of the series is below 10⁻¹⁵.
"rectangle.e_[yz]: number 2": The one that survives only moves the place from which a rest below 10⁻¹⁵ is left out.
"rectangle.tau_T[yz]: number 2": The one that survives only picks a shortcut at a face, where the series gives 0 too.
