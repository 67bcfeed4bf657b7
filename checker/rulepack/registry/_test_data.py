"""The procedures for tensile and strain-life tests."""

from checker.formula import FORCE, LENGTH, NUMBER, STRESS
from checker.rulepack.registry._parameters import (
    CONDITION,
    DATA,
    FILE,
    STRENGTH,
    SUSPENSIONS,
    columns,
    optional,
    setting,
)
from checker.rulepack.registry._signature import Parameter, Procedure

_TENSILE_FILE = {
    "file": FILE,
    "section_given": Parameter(CONDITION, "The cross-section is known, so a force is preferred to a stress"),
    **columns("force", "stress", "extension", "strain"),
    "force_unit": optional(FORCE, "Unit of the force"),
    "stress_unit": optional(STRESS, "Unit of the stress"),
    "extension_unit": optional(LENGTH, "Unit of the extension"),
    "strain_unit": optional(NUMBER, "Unit of the strain"),
    "fewest_points": setting(5, "Least number of points in a curve"),
    "spike_points": setting(50, "Number of points from which a spike is looked for"),
    "spike_ratio": setting(1.05, "A peak this many times above both neighbors is refused as a spike"),
}
_LARGEST_READINGS = {
    "force": Parameter(FORCE, "Largest force, if forces are read"),
    "stress": Parameter(STRESS, "Largest stress, if stresses are read"),
    "extension": Parameter(LENGTH, "Largest extension, if extensions are read"),
    "strain": Parameter(NUMBER, "Largest strain, if strains are read"),
}

TEST_DATA = {
    "tensile_file.recording": Procedure(
        "tensile._named_columns:recording",
        "Read a tensile test, with its columns chosen by name alone. New rules use tensile_file.channels.",
        arguments=_TENSILE_FILE,
        outputs=_LARGEST_READINGS,
    ),
    "tensile_file.channels": Procedure(
        "tensile._channels:channels",
        "Read a tensile test, with its columns chosen by name, unit and readings. Later steps take it as recording.",
        arguments={
            **_TENSILE_FILE,
            "least_strain": setting(2e-5, "A strain that rises by less, up to the largest load, does not move"),
            "least_extension": setting(0.001, "The same for an extension, in mm"),
            "noise_ratio": setting(10, "A change counts if it is this many times the sensor's usual backward step"),
            "sudden_drop": setting(0.25, "A sensor is off if it falls by this fraction more than the load does"),
            "further_load": setting(0.02, "It is off, too, if it stands still while the load rises by this fraction"),
            "agreement": setting(0.01, "Two columns agree if their readings differ by at most this fraction"),
            "proportional": setting(0.0005, "Rounding allowed between two columns, as a fraction of their range"),
            "spike_width": setting(1, "The most readings that a spike may last"),
            "thorough": optional(CONDITION, "Also refuse a second test without a time, and a title of true stress"),
        },
        outputs={
            **_LARGEST_READINGS,
            "from_crosshead": Parameter(CONDITION, "The deformation seems to be the machine's travel"),
        },
    ),
    "tensile.elastic_line": Procedure(
        "tensile._fits:elastic_line",
        "Fit the straight part of a tensile curve, and find the offset yield strength.",
        arguments={
            "recording": Parameter(DATA, "The step of tensile_file.recording"),
            "stress": Parameter(STRENGTH, "Formula of the engineering stress"),
            "strain": Parameter(NUMBER, "Formula of the engineering strain"),
            "offset": Parameter(NUMBER, "Offset strain of the yield strength"),
            "lowest_level": setting(0.05, "Fraction of yield below which no point is fitted, because the grips settle"),
            "highest_level": setting(0.95, "Fraction of yield above which no point is fitted"),
            "levels": setting(37, "Number of equally spaced stress levels at which a band may start or end"),
            "band_steps": setting(12, "Least width of a band, in steps between levels"),
            "dense_points": setting(12, "Least points in a band; with fewer in all, runs of points are fitted instead"),
            "band_slope": setting(0.5, "Least slope of a band, as a fraction of the steepest upper band's"),
            "band_error": setting(0.1, "Largest relative standard error of a band's slope"),
            "scatter_penalty": setting(2, "The straightest band has the least scatter × (1 + this / √points)"),
            "scatter_margin": setting(
                1.5, "A straight band has at most the straightest's scatter × (1 + this / √points)"
            ),
            "scatter_floor": setting(0.0002, "Further scatter allowed, as a fraction of the elastic strain"),
            "slope_penalty": setting(6, "Standard errors taken off each slope before the steepest band is chosen"),
            "seed_parts": setting(5, "The first estimate is fitted over the yield strength divided by this"),
            "seed_highest": setting(0.75, "Highest fraction of yield at which the first estimate may start"),
            "seed_starts": setting(15, "Number of starts tried for the first estimate"),
            "seed_penalty": setting(2, "Standard errors by which the slope of a first estimate is discounted"),
            "run_slope": setting(0.8, "Least slope of a run of few points, as a fraction of the first estimate"),
            "run_scatter": setting(0.012, "Largest scatter of such a run, as a fraction of its range of strain"),
            "yield_points": setting(3, "Successive points that must lie past the offset line"),
            "carried_load": setting(
                0.7, "After the peak, yield counts only if that many points still carry this fraction of it"
            ),
            "averaged_points": setting(
                0, "Number of means to which noisy readings below half of yield are cut; 0 for none"
            ),
            "backward_steps": setting(0.05, "Readings are noisy if more than this fraction of them step backward"),
            "from_preload": optional(
                CONDITION, "The levels count from the least stress before the peak, not from zero"
            ),
        },
        varies={
            "force": Parameter(FORCE, "Takes each force", always_read=False),
            "stress": Parameter(STRESS, "Takes each stress", always_read=False),
            "extension": Parameter(LENGTH, "Takes each extension", always_read=False),
            "strain": Parameter(NUMBER, "Takes each strain", always_read=False),
        },
        outputs={
            "slope": Parameter(STRENGTH, "Slope of the line"),
            "origin": Parameter(NUMBER, "Strain at which the line meets zero stress"),
            "yield_strength": Parameter(STRENGTH, "Stress at which the curve crosses the offset line"),
            "uniform": Parameter(NUMBER, "Strain at the largest force"),
            "permanent": Parameter(NUMBER, "Permanent strain at the largest force"),
            "count": Parameter(NUMBER, "Points on the line"),
            "low": Parameter(STRENGTH, "Least stress on the line"),
            "high": Parameter(STRENGTH, "Largest stress on the line"),
            "error": Parameter(NUMBER, "Relative standard error of the slope"),
            "unitless": Parameter(CONDITION, "The strain has no stated unit"),
        },
    ),
    "tensile.hardening": Procedure(
        "tensile._fits:hardening",
        "Fit Hollomon's law to a tensile curve between yield and necking.",
        arguments={
            "curve": Parameter(DATA, "The step of tensile.elastic_line"),
            "stress": Parameter(STRENGTH, "Formula of the true stress"),
            "strain": Parameter(NUMBER, "Formula of the true strain", always_read=False),
            "plastic": Parameter(NUMBER, "Formula of the true plastic strain"),
            "least": Parameter(NUMBER, "Least plastic strain to fit"),
            "plateau": Parameter(STRENGTH, "Stress up to which a point belongs to the yield plateau"),
            "fewest_points": setting(3, "Least number of points to fit"),
        },
        varies={
            "stress": Parameter(STRENGTH, "Takes each engineering stress"),
            "strain": Parameter(NUMBER, "Takes each engineering strain"),
        },
        outputs={
            "coefficient": Parameter(STRENGTH, "Strength coefficient"),
            "exponent": Parameter(NUMBER, "Strain-hardening exponent"),
        },
    ),
    "fatigue_tests.tests": Procedure(
        "strain_life._test_fit:tests",
        "Read a table of fully reversed, strain-controlled fatigue tests.",
        arguments={
            "file": FILE,
            **columns("strain_amplitude", "stress_amplitude", "cycles", "reversals"),
            **columns("strain_range", "stress_range", "plastic_strain_amplitude", "plastic_strain_range"),
            "elastic_stress": optional(STRESS, "Formula of the stress amplitude, where the file has plastic strains"),
            "omit_run_outs": optional(CONDITION, "Tests that are marked as unbroken are left out"),
            **SUSPENSIONS,
            "strain_unit": optional(NUMBER, "Unit of the strain"),
            "stress_unit": optional(STRESS, "Unit of the stress"),
            "plastic": Parameter(NUMBER, "Formula of the plastic strain amplitude"),
            "least": Parameter(NUMBER, "Least plastic strain for the plastic fits"),
        },
        varies={
            "strain": Parameter(NUMBER, "Takes each strain amplitude"),
            "stress": Parameter(STRESS, "Takes each stress amplitude"),
            "plastic_strain": optional(NUMBER, "Takes each plastic strain amplitude of the file"),
        },
        outputs={
            "count": Parameter(NUMBER, "Number of tests"),
            "yielding": Parameter(NUMBER, "Tests in the plastic fits"),
            "shortest": Parameter(NUMBER, "Shortest life, in cycles"),
            "longest": Parameter(NUMBER, "Longest life, in cycles"),
            "largest": Parameter(NUMBER, "Largest strain amplitude"),
            "unitless": Parameter(CONDITION, "The strain has no stated unit"),
            "deficit": Parameter(NUMBER, "Largest fraction by which an elastic strain exceeds its total strain"),
        },
    ),
    "fatigue_tests.constants": Procedure(
        "strain_life._test_fit:constants",
        "Fit the strain-life and cyclic stress-strain constants.",
        arguments={"tests": Parameter(DATA, "The step of fatigue_tests.tests")},
        outputs={
            "strength": Parameter(STRESS, "Fatigue strength coefficient"),
            "b": Parameter(NUMBER, "Fatigue strength exponent"),
            "ductility": Parameter(NUMBER, "Fatigue ductility coefficient"),
            "c": Parameter(NUMBER, "Fatigue ductility exponent"),
            "cyclic_coefficient": Parameter(STRESS, "Cyclic strength coefficient"),
            "cyclic_exponent": Parameter(NUMBER, "Cyclic hardening exponent"),
            "elastic_determination": Parameter(NUMBER, "R² of the elastic fit"),
            "plastic_determination": Parameter(NUMBER, "R² of the plastic fit"),
        },
    ),
}
