# A pattern for the name of a change, and why the change cannot alter a verdict or a reported value.
"tensile_curve.recording: number [35]": It counts readings, and 5 % more is the same whole number.
"tensile_curve.elastic_fit: number 3": It counts readings, and 5 % more is the same whole number.
"tensile_curve.elastic_fit: number 0.05": &tuning >-
  It only tunes the search for the straight part. On the made-up curves of tests/procedures/test_loading_curve.py, 5 % more moves
  the modulus by less than 0.5 % and yield by less than 0.1 %, which a test there confirms.
"tensile_curve.elastic_fit: number 37": *tuning
"tensile_curve.elastic_fit: number 12": *tuning
"tensile_curve.elastic_fit: number 0.5": *tuning
"tensile_curve.elastic_fit: number 0.1": *tuning
"tensile_curve.elastic_fit: number 2": *tuning
"tensile_curve.elastic_fit: number 1.5": *tuning
"tensile_curve.elastic_fit: number 0.0002": *tuning
"tensile_curve.elastic_fit: number 6": *tuning
"tensile_curve.elastic_fit: number 5": *tuning
"tensile_curve.elastic_fit: number 0.75": *tuning
"tensile_curve.elastic_fit: number 15": *tuning
"tensile_curve.elastic_fit: number 0.8": *tuning
"tensile_curve.elastic_fit: number 0.012": *tuning
"tensile_curve.elastic_fit: number 20": *tuning
