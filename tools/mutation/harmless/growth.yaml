"arrest_on_front.K_L_top: number 0": Where the loads do not reverse, the second condition is false too.
