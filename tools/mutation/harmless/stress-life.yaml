"stress_life_figures.*": It only places something in a figure.
"stress_channels.channel_files: number 1": It is a switch, which any number but 0 turns on.
"stress_channels.among_excluded: number 1": It is a switch, which any number but 0 turns on.
"model_tension.tension_peak: number 1": It is a switch, which any number but 0 turns on.
"duty_swing.in_worst_order: number 1": It is a switch, which any number but 0 turns on.
