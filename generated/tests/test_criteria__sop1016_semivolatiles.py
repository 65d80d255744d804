# clpgen wrote tests/test_criteria__sop1016_semivolatiles.py; do not edit.
"""Tests of the limits, tables, tunes and rules of SOP1016/semivolatiles."""

import criteria_checks as checks

import clpeq


def test_detection_limits():
    checks.table(
        clpeq,
        "SOP1016/semivolatiles/detection_limits",
        [
            ("108-95-2", 10, 330),
            ("111-44-4", 10, 330),
            ("95-57-8", 10, 330),
            ("541-73-1", 10, 330),
            ("106-46-7", 10, 330),
            ("100-51-6", 10, 330),
            ("95-50-1", 10, 330),
            ("95-48-7", 10, 330),
            ("621-64-7", 10, 330),
            ("67-72-1", 10, 330),
            ("98-95-3", 10, 330),
            ("78-59-1", 10, 330),
            ("88-75-5", 10, 330),
            ("105-67-9", 10, 330),
            ("111-91-1", 10, 330),
            ("120-83-2", 10, 330),
            ("120-82-1", 10, 330),
            ("91-20-3", 10, 330),
            ("106-47-8", 10, 330),
            ("87-68-3", 10, 330),
            ("88-06-2", 10, 330),
            ("95-95-4", 50, 1650),
            ("91-58-7", 10, 330),
            ("88-74-4", 50, 1650),
            ("131-11-3", 10, 330),
            ("208-96-8", 10, 330),
            ("99-09-2", 50, 1650),
            ("83-32-9", 10, 330),
            ("51-28-5", 50, 1650),
            ("100-02-7", 50, 1650),
            ("132-64-9", 10, 330),
            ("606-20-2", 10, 330),
            ("121-14-2", 10, 330),
            ("84-66-2", 10, 330),
            ("7005-72-3", 10, 330),
            ("86-73-7", 10, 330),
            ("100-01-6", 50, 1650),
            ("534-52-1", 50, 1650),
            ("86-30-6", 10, 330),
            ("101-55-3", 10, 330),
            ("118-74-1", 10, 330),
            ("87-86-5", 50, 1650),
            ("85-01-8", 10, 330),
            ("120-12-7", 10, 330),
            ("86-74-8", 10, 330),
            ("84-74-2", 10, 330),
            ("206-44-0", 10, 330),
            ("129-00-0", 10, 330),
            ("85-68-7", 10, 330),
            ("91-94-1", 20, 330),
            ("56-55-3", 10, 330),
            ("117-81-7", 10, 330),
            ("218-01-9", 10, 330),
            ("117-84-0", 10, 330),
            ("205-99-2", 10, 330),
            ("207-08-9", 10, 330),
            ("50-32-8", 10, 330),
            ("193-39-5", 10, 330),
            ("53-70-3", 10, 330),
            ("191-24-2", 10, 330),
        ],
    )


def test_days_to_extraction():
    checks.limit(
        clpeq,
        "SOP1016/semivolatiles/days_to_extraction",
        [
            (None, None, {"at_most": 7}),
        ],
    )


def test_days_to_analysis():
    checks.limit(
        clpeq,
        "SOP1016/semivolatiles/days_to_analysis",
        [
            (None, None, {"at_most": 40}),
        ],
    )


def test_dftpp():
    checks.tune(
        clpeq,
        "SOP1016/semivolatiles/dftpp",
        [
            (51, 198, {"at_least": 30.0, "at_most": 80.0}),
            (68, 69, {"below": 2.0}),
            (69, 198, {}),
            (70, 69, {"below": 2.0}),
            (127, 198, {"at_least": 25.0, "at_most": 75.0}),
            (197, 198, {"below": 1.0}),
            (198, 198, {"at_least": 100, "at_most": 100}),
            (199, 198, {"at_least": 5.0, "at_most": 9.0}),
            (275, 198, {"at_least": 10.0, "at_most": 30.0}),
            (365, 198, {"above": 0.75}),
            (441, 443, {"above": 0, "below": 100}),
            (442, 198, {"at_least": 40.0, "at_most": 110.0}),
            (443, 442, {"at_least": 15.0, "at_most": 24.0}),
        ],
    )


def test_hours_since_tune():
    checks.limit(
        clpeq,
        "SOP1016/semivolatiles/hours_since_tune",
        [
            (None, None, {"at_most": 12}),
        ],
    )


def test_calibration_standards():
    checks.table(
        clpeq,
        "SOP1016/semivolatiles/calibration_standards",
        [
            ("65-85-0", [50, 80, 120, 160], 50),
            ("51-28-5", [50, 80, 120, 160], 50),
            ("95-95-4", [50, 80, 120, 160], 50),
            ("88-74-4", [50, 80, 120, 160], 50),
            ("99-09-2", [50, 80, 120, 160], 50),
            ("100-01-6", [50, 80, 120, 160], 50),
            ("100-02-7", [50, 80, 120, 160], 50),
            ("534-52-1", [50, 80, 120, 160], 50),
            ("87-86-5", [50, 80, 120, 160], 50),
        ],
    )


def test_mean_rrf():
    checks.limit(
        clpeq,
        "SOP1016/semivolatiles/mean_rrf",
        [
            (None, None, {"above": 0.05}),
        ],
    )


def test_hours_since_calibration():
    checks.limit(
        clpeq,
        "SOP1016/semivolatiles/hours_since_calibration",
        [
            (None, None, {"at_most": 12}),
        ],
    )


def test_percent_rsd():
    checks.limit(
        clpeq,
        "SOP1016/semivolatiles/percent_rsd",
        [
            (None, None, {"at_most": 30}),
        ],
    )


def test_continuing_rrf():
    checks.limit(
        clpeq,
        "SOP1016/semivolatiles/continuing_rrf",
        [
            (None, None, {"above": 0.05}),
        ],
    )


def test_percent_difference():
    checks.limit(
        clpeq,
        "SOP1016/semivolatiles/percent_difference",
        [
            (None, None, {"at_least": -25, "at_most": 25}),
        ],
    )


def test_method_blank():
    checks.limit(
        clpeq,
        "SOP1016/semivolatiles/method_blank",
        [
            ("Di-n-butylphthalate", None, {"at_most": 5}),
            ("bis(2-Ethylhexyl)phthalate", None, {"at_most": 5}),
            ("Di-n-octylphthalate", None, {"at_most": 5}),
            ("Dichlorodifluoromethane", None, {"at_most": 1}),
        ],
    )


def test_internal_standard_area():
    checks.limit(
        clpeq,
        "SOP1016/semivolatiles/internal_standard_area",
        [
            (None, None, {"at_least": 50, "at_most": 200}),
        ],
    )


def test_internal_standard_shift():
    checks.limit(
        clpeq,
        "SOP1016/semivolatiles/internal_standard_shift",
        [
            (None, None, {"at_least": -0.5, "at_most": 0.5}),
        ],
    )


def test_rrt_difference():
    checks.limit(
        clpeq,
        "SOP1016/semivolatiles/rrt_difference",
        [
            (None, None, {"at_least": -0.06, "at_most": 0.06}),
        ],
    )


def test_ion_intensity_difference():
    checks.limit(
        clpeq,
        "SOP1016/semivolatiles/ion_intensity_difference",
        [
            (None, None, {"at_least": -20, "at_most": 20}),
        ],
    )


def test_missing_blank_action():
    checks.rule(
        clpeq,
        "SOP1016/semivolatiles/missing_blank_action",
        [
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "has_method_blank": "yes",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "has_method_blank": "no",
                    "matrix": "water",
                },
                "J",
                "",
            ),
        ],
    )


def test_blank_level_action():
    checks.rule(
        clpeq,
        "SOP1016/semivolatiles/blank_level_action",
        [
            (
                {
                    "analyte": "Di-n-butylphthalate",
                    "result": 1000000000.0,
                    "method_detection_limit": 2,
                    "blank_result": 1.0,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "method_detection_limit": 2,
                    "blank_result": 1.0,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Di-n-butylphthalate",
                    "result": 1000000000.0,
                    "method_detection_limit": 2,
                    "blank_result": 2.0,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "method_detection_limit": 2,
                    "blank_result": 2.0,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Di-n-butylphthalate",
                    "result": 1000000000.0,
                    "method_detection_limit": 2,
                    "blank_result": 6.0,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "method_detection_limit": 2,
                    "blank_result": 6.0,
                    "matrix": "water",
                },
                "R",
                "",
            ),
            (
                {
                    "analyte": "Di-n-butylphthalate",
                    "result": 1000000000.0,
                    "method_detection_limit": 2,
                    "blank_result": 10.0,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "method_detection_limit": 2,
                    "blank_result": 10.0,
                    "matrix": "water",
                },
                "R",
                "",
            ),
            (
                {
                    "analyte": "Di-n-butylphthalate",
                    "result": 1000000000.0,
                    "method_detection_limit": 2,
                    "blank_result": 12.0,
                    "matrix": "water",
                },
                "R",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "method_detection_limit": 2,
                    "blank_result": 12.0,
                    "matrix": "water",
                },
                "R",
                "",
            ),
        ],
    )


def test_method_blank_action():
    checks.rule(
        clpeq,
        "SOP1016/semivolatiles/method_blank_action",
        [
            (
                {
                    "analyte": "Di-n-butylphthalate",
                    "result": 5.0,
                    "blank_result": 2,
                    "matrix": "water",
                },
                "U",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 5.0,
                    "blank_result": 2,
                    "matrix": "water",
                },
                "U",
                "",
            ),
            (
                {
                    "analyte": "Di-n-butylphthalate",
                    "result": 10.0,
                    "blank_result": 2,
                    "matrix": "water",
                },
                "U",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 10.0,
                    "blank_result": 2,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Di-n-butylphthalate",
                    "result": 15.0,
                    "blank_result": 2,
                    "matrix": "water",
                },
                "U",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 15.0,
                    "blank_result": 2,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Di-n-butylphthalate",
                    "result": 20.0,
                    "blank_result": 2,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 20.0,
                    "blank_result": 2,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Di-n-butylphthalate",
                    "result": 22.0,
                    "blank_result": 2,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 22.0,
                    "blank_result": 2,
                    "matrix": "water",
                },
                "",
                "",
            ),
        ],
    )


def test_field_blank_action():
    checks.rule(
        clpeq,
        "SOP1016/semivolatiles/field_blank_action",
        [
            (
                {
                    "analyte": "Di-n-butylphthalate",
                    "result": 5.0,
                    "field_blank_result": 2,
                    "blank_result": 0.8,
                    "matrix": "water",
                },
                "decide",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 5.0,
                    "field_blank_result": 2,
                    "blank_result": 0.8,
                    "matrix": "water",
                },
                "decide",
                "",
            ),
            (
                {
                    "analyte": "Di-n-butylphthalate",
                    "result": 5.0,
                    "field_blank_result": 2,
                    "blank_result": 0.4,
                    "matrix": "water",
                },
                "decide",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 5.0,
                    "field_blank_result": 2,
                    "blank_result": 0.4,
                    "matrix": "water",
                },
                "U",
                "",
            ),
            (
                {
                    "analyte": "Di-n-butylphthalate",
                    "result": 5.0,
                    "field_blank_result": 2,
                    "blank_result": 0.26666666666666666,
                    "matrix": "water",
                },
                "decide",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 5.0,
                    "field_blank_result": 2,
                    "blank_result": 0.26666666666666666,
                    "matrix": "water",
                },
                "U",
                "",
            ),
            (
                {
                    "analyte": "Di-n-butylphthalate",
                    "result": 5.0,
                    "field_blank_result": 2,
                    "blank_result": 0.2,
                    "matrix": "water",
                },
                "U",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 5.0,
                    "field_blank_result": 2,
                    "blank_result": 0.2,
                    "matrix": "water",
                },
                "U",
                "",
            ),
            (
                {
                    "analyte": "Di-n-butylphthalate",
                    "result": 5.0,
                    "field_blank_result": 2,
                    "blank_result": 0.18181818181818182,
                    "matrix": "water",
                },
                "U",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 5.0,
                    "field_blank_result": 2,
                    "blank_result": 0.18181818181818182,
                    "matrix": "water",
                },
                "U",
                "",
            ),
            (
                {
                    "analyte": "Di-n-butylphthalate",
                    "result": 10.0,
                    "field_blank_result": 2,
                    "blank_result": 0.8,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 10.0,
                    "field_blank_result": 2,
                    "blank_result": 0.8,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Di-n-butylphthalate",
                    "result": 10.0,
                    "field_blank_result": 2,
                    "blank_result": 0.4,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 10.0,
                    "field_blank_result": 2,
                    "blank_result": 0.4,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Di-n-butylphthalate",
                    "result": 10.0,
                    "field_blank_result": 2,
                    "blank_result": 0.26666666666666666,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 10.0,
                    "field_blank_result": 2,
                    "blank_result": 0.26666666666666666,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Di-n-butylphthalate",
                    "result": 10.0,
                    "field_blank_result": 2,
                    "blank_result": 0.2,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 10.0,
                    "field_blank_result": 2,
                    "blank_result": 0.2,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Di-n-butylphthalate",
                    "result": 10.0,
                    "field_blank_result": 2,
                    "blank_result": 0.18181818181818182,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 10.0,
                    "field_blank_result": 2,
                    "blank_result": 0.18181818181818182,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Di-n-butylphthalate",
                    "result": 15.0,
                    "field_blank_result": 2,
                    "blank_result": 0.8,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 15.0,
                    "field_blank_result": 2,
                    "blank_result": 0.8,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Di-n-butylphthalate",
                    "result": 15.0,
                    "field_blank_result": 2,
                    "blank_result": 0.4,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 15.0,
                    "field_blank_result": 2,
                    "blank_result": 0.4,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Di-n-butylphthalate",
                    "result": 15.0,
                    "field_blank_result": 2,
                    "blank_result": 0.26666666666666666,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 15.0,
                    "field_blank_result": 2,
                    "blank_result": 0.26666666666666666,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Di-n-butylphthalate",
                    "result": 15.0,
                    "field_blank_result": 2,
                    "blank_result": 0.2,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 15.0,
                    "field_blank_result": 2,
                    "blank_result": 0.2,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Di-n-butylphthalate",
                    "result": 15.0,
                    "field_blank_result": 2,
                    "blank_result": 0.18181818181818182,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 15.0,
                    "field_blank_result": 2,
                    "blank_result": 0.18181818181818182,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Di-n-butylphthalate",
                    "result": 20.0,
                    "field_blank_result": 2,
                    "blank_result": 0.8,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 20.0,
                    "field_blank_result": 2,
                    "blank_result": 0.8,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Di-n-butylphthalate",
                    "result": 20.0,
                    "field_blank_result": 2,
                    "blank_result": 0.4,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 20.0,
                    "field_blank_result": 2,
                    "blank_result": 0.4,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Di-n-butylphthalate",
                    "result": 20.0,
                    "field_blank_result": 2,
                    "blank_result": 0.26666666666666666,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 20.0,
                    "field_blank_result": 2,
                    "blank_result": 0.26666666666666666,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Di-n-butylphthalate",
                    "result": 20.0,
                    "field_blank_result": 2,
                    "blank_result": 0.2,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 20.0,
                    "field_blank_result": 2,
                    "blank_result": 0.2,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Di-n-butylphthalate",
                    "result": 20.0,
                    "field_blank_result": 2,
                    "blank_result": 0.18181818181818182,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 20.0,
                    "field_blank_result": 2,
                    "blank_result": 0.18181818181818182,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Di-n-butylphthalate",
                    "result": 22.0,
                    "field_blank_result": 2,
                    "blank_result": 0.8,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 22.0,
                    "field_blank_result": 2,
                    "blank_result": 0.8,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Di-n-butylphthalate",
                    "result": 22.0,
                    "field_blank_result": 2,
                    "blank_result": 0.4,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 22.0,
                    "field_blank_result": 2,
                    "blank_result": 0.4,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Di-n-butylphthalate",
                    "result": 22.0,
                    "field_blank_result": 2,
                    "blank_result": 0.26666666666666666,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 22.0,
                    "field_blank_result": 2,
                    "blank_result": 0.26666666666666666,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Di-n-butylphthalate",
                    "result": 22.0,
                    "field_blank_result": 2,
                    "blank_result": 0.2,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 22.0,
                    "field_blank_result": 2,
                    "blank_result": 0.2,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Di-n-butylphthalate",
                    "result": 22.0,
                    "field_blank_result": 2,
                    "blank_result": 0.18181818181818182,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 22.0,
                    "field_blank_result": 2,
                    "blank_result": 0.18181818181818182,
                    "matrix": "water",
                },
                "",
                "",
            ),
        ],
    )


def test_tune_action():
    checks.rule(
        clpeq,
        "SOP1016/semivolatiles/tune_action",
        [
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "tune_passed": "yes",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "tune_passed": "no",
                    "matrix": "water",
                },
                "R",
                "R",
            ),
        ],
    )


def test_hours_since_tune_action():
    checks.rule(
        clpeq,
        "SOP1016/semivolatiles/hours_since_tune_action",
        [
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "hours_since_tune": 0,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "hours_since_tune": 6.0,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "hours_since_tune": 12,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "hours_since_tune": 12.5,
                    "matrix": "water",
                },
                "J",
                "UJ",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "hours_since_tune": 13,
                    "matrix": "water",
                },
                "J",
                "UJ",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "hours_since_tune": 14,
                    "matrix": "water",
                },
                "R",
                "R",
            ),
        ],
    )


def test_mean_rrf_action():
    checks.rule(
        clpeq,
        "SOP1016/semivolatiles/mean_rrf_action",
        [
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "mean_rrf": 0,
                    "matrix": "water",
                },
                "J",
                "R",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "mean_rrf": 0.025,
                    "matrix": "water",
                },
                "J",
                "R",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "mean_rrf": 0.05,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "mean_rrf": 1.05,
                    "matrix": "water",
                },
                "",
                "",
            ),
        ],
    )


def test_percent_rsd_action():
    checks.rule(
        clpeq,
        "SOP1016/semivolatiles/percent_rsd_action",
        [
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "percent_rsd": 0,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "percent_rsd": 15.0,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "percent_rsd": 30,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "percent_rsd": 60.0,
                    "matrix": "water",
                },
                "J",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "percent_rsd": 90,
                    "matrix": "water",
                },
                "J",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "percent_rsd": 91,
                    "matrix": "water",
                },
                "J",
                "R",
            ),
        ],
    )


def test_calibration_points_action():
    checks.rule(
        clpeq,
        "SOP1016/semivolatiles/calibration_points_action",
        [
            (
                {
                    "analyte": "2,4,5-Trichlorophenol",
                    "result": 1000000000.0,
                    "calibration_points": 1,
                    "calibration_range": "below",
                    "matrix": "water",
                },
                "R",
                "R",
            ),
            (
                {
                    "analyte": "2,4,5-Trichlorophenol",
                    "result": 1000000000.0,
                    "calibration_points": 1,
                    "calibration_range": "within",
                    "matrix": "water",
                },
                "R",
                "R",
            ),
            (
                {
                    "analyte": "2,4,5-Trichlorophenol",
                    "result": 1000000000.0,
                    "calibration_points": 1,
                    "calibration_range": "above",
                    "matrix": "water",
                },
                "R",
                "R",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "calibration_points": 1,
                    "calibration_range": "below",
                    "matrix": "water",
                },
                "R",
                "R",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "calibration_points": 1,
                    "calibration_range": "within",
                    "matrix": "water",
                },
                "R",
                "R",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "calibration_points": 1,
                    "calibration_range": "above",
                    "matrix": "water",
                },
                "R",
                "R",
            ),
            (
                {
                    "analyte": "2,4,5-Trichlorophenol",
                    "result": 1000000000.0,
                    "calibration_points": 2,
                    "calibration_range": "below",
                    "matrix": "water",
                },
                "R",
                "R",
            ),
            (
                {
                    "analyte": "2,4,5-Trichlorophenol",
                    "result": 1000000000.0,
                    "calibration_points": 2,
                    "calibration_range": "within",
                    "matrix": "water",
                },
                "R",
                "R",
            ),
            (
                {
                    "analyte": "2,4,5-Trichlorophenol",
                    "result": 1000000000.0,
                    "calibration_points": 2,
                    "calibration_range": "above",
                    "matrix": "water",
                },
                "R",
                "R",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "calibration_points": 2,
                    "calibration_range": "below",
                    "matrix": "water",
                },
                "R",
                "R",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "calibration_points": 2,
                    "calibration_range": "within",
                    "matrix": "water",
                },
                "R",
                "R",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "calibration_points": 2,
                    "calibration_range": "above",
                    "matrix": "water",
                },
                "R",
                "R",
            ),
            (
                {
                    "analyte": "2,4,5-Trichlorophenol",
                    "result": 1000000000.0,
                    "calibration_points": 3,
                    "calibration_range": "below",
                    "matrix": "water",
                },
                "J",
                "",
            ),
            (
                {
                    "analyte": "2,4,5-Trichlorophenol",
                    "result": 1000000000.0,
                    "calibration_points": 3,
                    "calibration_range": "within",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "2,4,5-Trichlorophenol",
                    "result": 1000000000.0,
                    "calibration_points": 3,
                    "calibration_range": "above",
                    "matrix": "water",
                },
                "J",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "calibration_points": 3,
                    "calibration_range": "below",
                    "matrix": "water",
                },
                "J",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "calibration_points": 3,
                    "calibration_range": "within",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "calibration_points": 3,
                    "calibration_range": "above",
                    "matrix": "water",
                },
                "J",
                "",
            ),
            (
                {
                    "analyte": "2,4,5-Trichlorophenol",
                    "result": 1000000000.0,
                    "calibration_points": 4,
                    "calibration_range": "below",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "2,4,5-Trichlorophenol",
                    "result": 1000000000.0,
                    "calibration_points": 4,
                    "calibration_range": "within",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "2,4,5-Trichlorophenol",
                    "result": 1000000000.0,
                    "calibration_points": 4,
                    "calibration_range": "above",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "calibration_points": 4,
                    "calibration_range": "below",
                    "matrix": "water",
                },
                "J",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "calibration_points": 4,
                    "calibration_range": "within",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "calibration_points": 4,
                    "calibration_range": "above",
                    "matrix": "water",
                },
                "J",
                "",
            ),
            (
                {
                    "analyte": "2,4,5-Trichlorophenol",
                    "result": 1000000000.0,
                    "calibration_points": 5,
                    "calibration_range": "below",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "2,4,5-Trichlorophenol",
                    "result": 1000000000.0,
                    "calibration_points": 5,
                    "calibration_range": "within",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "2,4,5-Trichlorophenol",
                    "result": 1000000000.0,
                    "calibration_points": 5,
                    "calibration_range": "above",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "calibration_points": 5,
                    "calibration_range": "below",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "calibration_points": 5,
                    "calibration_range": "within",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "calibration_points": 5,
                    "calibration_range": "above",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "2,4,5-Trichlorophenol",
                    "result": 1000000000.0,
                    "calibration_points": 6,
                    "calibration_range": "below",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "2,4,5-Trichlorophenol",
                    "result": 1000000000.0,
                    "calibration_points": 6,
                    "calibration_range": "within",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "2,4,5-Trichlorophenol",
                    "result": 1000000000.0,
                    "calibration_points": 6,
                    "calibration_range": "above",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "calibration_points": 6,
                    "calibration_range": "below",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "calibration_points": 6,
                    "calibration_range": "within",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "calibration_points": 6,
                    "calibration_range": "above",
                    "matrix": "water",
                },
                "",
                "",
            ),
        ],
    )


def test_continuing_rrf_action():
    checks.rule(
        clpeq,
        "SOP1016/semivolatiles/continuing_rrf_action",
        [
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "continuing_rrf": 0,
                    "matrix": "water",
                },
                "J",
                "R",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "continuing_rrf": 0.025,
                    "matrix": "water",
                },
                "J",
                "R",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "continuing_rrf": 0.05,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "continuing_rrf": 1.05,
                    "matrix": "water",
                },
                "",
                "",
            ),
        ],
    )


def test_percent_difference_action():
    checks.rule(
        clpeq,
        "SOP1016/semivolatiles/percent_difference_action",
        [
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "percent_difference": 0,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "percent_difference": 12.5,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "percent_difference": 25,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "percent_difference": 37.5,
                    "matrix": "water",
                },
                "J",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "percent_difference": 50,
                    "matrix": "water",
                },
                "J",
                "UJ",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "percent_difference": 70.0,
                    "matrix": "water",
                },
                "J",
                "UJ",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "percent_difference": 90,
                    "matrix": "water",
                },
                "J",
                "UJ",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "percent_difference": 91,
                    "matrix": "water",
                },
                "J",
                "R",
            ),
        ],
    )


def test_hours_since_calibration_action():
    checks.rule(
        clpeq,
        "SOP1016/semivolatiles/hours_since_calibration_action",
        [
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "hours_since_calibration": 0,
                    "hours_since_tune": 0,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "hours_since_calibration": 0,
                    "hours_since_tune": 6.0,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "hours_since_calibration": 0,
                    "hours_since_tune": 12,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "hours_since_calibration": 0,
                    "hours_since_tune": 12.5,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "hours_since_calibration": 0,
                    "hours_since_tune": 13,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "hours_since_calibration": 0,
                    "hours_since_tune": 14,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "hours_since_calibration": 6.0,
                    "hours_since_tune": 0,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "hours_since_calibration": 6.0,
                    "hours_since_tune": 6.0,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "hours_since_calibration": 6.0,
                    "hours_since_tune": 12,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "hours_since_calibration": 6.0,
                    "hours_since_tune": 12.5,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "hours_since_calibration": 6.0,
                    "hours_since_tune": 13,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "hours_since_calibration": 6.0,
                    "hours_since_tune": 14,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "hours_since_calibration": 12,
                    "hours_since_tune": 0,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "hours_since_calibration": 12,
                    "hours_since_tune": 6.0,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "hours_since_calibration": 12,
                    "hours_since_tune": 12,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "hours_since_calibration": 12,
                    "hours_since_tune": 12.5,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "hours_since_calibration": 12,
                    "hours_since_tune": 13,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "hours_since_calibration": 12,
                    "hours_since_tune": 14,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "hours_since_calibration": 12.5,
                    "hours_since_tune": 0,
                    "matrix": "water",
                },
                "R",
                "R",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "hours_since_calibration": 12.5,
                    "hours_since_tune": 6.0,
                    "matrix": "water",
                },
                "R",
                "R",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "hours_since_calibration": 12.5,
                    "hours_since_tune": 12,
                    "matrix": "water",
                },
                "R",
                "R",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "hours_since_calibration": 12.5,
                    "hours_since_tune": 12.5,
                    "matrix": "water",
                },
                "J",
                "UJ",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "hours_since_calibration": 12.5,
                    "hours_since_tune": 13,
                    "matrix": "water",
                },
                "J",
                "UJ",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "hours_since_calibration": 12.5,
                    "hours_since_tune": 14,
                    "matrix": "water",
                },
                "R",
                "R",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "hours_since_calibration": 13,
                    "hours_since_tune": 0,
                    "matrix": "water",
                },
                "R",
                "R",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "hours_since_calibration": 13,
                    "hours_since_tune": 6.0,
                    "matrix": "water",
                },
                "R",
                "R",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "hours_since_calibration": 13,
                    "hours_since_tune": 12,
                    "matrix": "water",
                },
                "R",
                "R",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "hours_since_calibration": 13,
                    "hours_since_tune": 12.5,
                    "matrix": "water",
                },
                "J",
                "UJ",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "hours_since_calibration": 13,
                    "hours_since_tune": 13,
                    "matrix": "water",
                },
                "J",
                "UJ",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "hours_since_calibration": 13,
                    "hours_since_tune": 14,
                    "matrix": "water",
                },
                "R",
                "R",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "hours_since_calibration": 14,
                    "hours_since_tune": 0,
                    "matrix": "water",
                },
                "R",
                "R",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "hours_since_calibration": 14,
                    "hours_since_tune": 6.0,
                    "matrix": "water",
                },
                "R",
                "R",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "hours_since_calibration": 14,
                    "hours_since_tune": 12,
                    "matrix": "water",
                },
                "R",
                "R",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "hours_since_calibration": 14,
                    "hours_since_tune": 12.5,
                    "matrix": "water",
                },
                "R",
                "R",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "hours_since_calibration": 14,
                    "hours_since_tune": 13,
                    "matrix": "water",
                },
                "R",
                "R",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "hours_since_calibration": 14,
                    "hours_since_tune": 14,
                    "matrix": "water",
                },
                "R",
                "R",
            ),
        ],
    )


def test_days_to_extraction_action():
    checks.rule(
        clpeq,
        "SOP1016/semivolatiles/days_to_extraction_action",
        [
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "days_to_extraction": 0,
                    "potable": "yes",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "days_to_extraction": 0,
                    "potable": "no",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "days_to_extraction": 3.5,
                    "potable": "yes",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "days_to_extraction": 3.5,
                    "potable": "no",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "days_to_extraction": 7,
                    "potable": "yes",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "days_to_extraction": 7,
                    "potable": "no",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "days_to_extraction": 11.0,
                    "potable": "yes",
                    "matrix": "water",
                },
                "R",
                "R",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "days_to_extraction": 11.0,
                    "potable": "no",
                    "matrix": "water",
                },
                "J",
                "UJ",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "days_to_extraction": 15,
                    "potable": "yes",
                    "matrix": "water",
                },
                "R",
                "R",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "days_to_extraction": 15,
                    "potable": "no",
                    "matrix": "water",
                },
                "J",
                "UJ",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "days_to_extraction": 16,
                    "potable": "yes",
                    "matrix": "water",
                },
                "R",
                "R",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "days_to_extraction": 16,
                    "potable": "no",
                    "matrix": "water",
                },
                "decide",
                "decide",
            ),
        ],
    )


def test_days_to_analysis_action():
    checks.rule(
        clpeq,
        "SOP1016/semivolatiles/days_to_analysis_action",
        [
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "days_to_analysis": 0,
                    "potable": "yes",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "days_to_analysis": 0,
                    "potable": "no",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "days_to_analysis": 20.0,
                    "potable": "yes",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "days_to_analysis": 20.0,
                    "potable": "no",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "days_to_analysis": 40,
                    "potable": "yes",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "days_to_analysis": 40,
                    "potable": "no",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "days_to_analysis": 45.0,
                    "potable": "yes",
                    "matrix": "water",
                },
                "R",
                "R",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "days_to_analysis": 45.0,
                    "potable": "no",
                    "matrix": "water",
                },
                "J",
                "UJ",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "days_to_analysis": 50,
                    "potable": "yes",
                    "matrix": "water",
                },
                "R",
                "R",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "days_to_analysis": 50,
                    "potable": "no",
                    "matrix": "water",
                },
                "J",
                "UJ",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "days_to_analysis": 51,
                    "potable": "yes",
                    "matrix": "water",
                },
                "R",
                "R",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "days_to_analysis": 51,
                    "potable": "no",
                    "matrix": "water",
                },
                "R",
                "R",
            ),
        ],
    )


def test_surrogate_action():
    checks.rule(
        clpeq,
        "SOP1016/semivolatiles/surrogate_action",
        [
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 0,
                    "lowest_surrogate_recovery": 0,
                    "reanalyzed": "yes",
                    "diluted_or_interfered": "yes",
                    "matrix": "water",
                },
                "decide",
                "decide",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 0,
                    "lowest_surrogate_recovery": 0,
                    "reanalyzed": "yes",
                    "diluted_or_interfered": "no",
                    "matrix": "water",
                },
                "J",
                "R",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 0,
                    "lowest_surrogate_recovery": 0,
                    "reanalyzed": "no",
                    "diluted_or_interfered": "yes",
                    "matrix": "water",
                },
                "decide",
                "decide",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 0,
                    "lowest_surrogate_recovery": 0,
                    "reanalyzed": "no",
                    "diluted_or_interfered": "no",
                    "matrix": "water",
                },
                "J",
                "R",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 0,
                    "lowest_surrogate_recovery": 5.0,
                    "reanalyzed": "yes",
                    "diluted_or_interfered": "yes",
                    "matrix": "water",
                },
                "decide",
                "decide",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 0,
                    "lowest_surrogate_recovery": 5.0,
                    "reanalyzed": "yes",
                    "diluted_or_interfered": "no",
                    "matrix": "water",
                },
                "J",
                "R",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 0,
                    "lowest_surrogate_recovery": 5.0,
                    "reanalyzed": "no",
                    "diluted_or_interfered": "yes",
                    "matrix": "water",
                },
                "decide",
                "decide",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 0,
                    "lowest_surrogate_recovery": 5.0,
                    "reanalyzed": "no",
                    "diluted_or_interfered": "no",
                    "matrix": "water",
                },
                "J",
                "R",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 0,
                    "lowest_surrogate_recovery": 10,
                    "reanalyzed": "yes",
                    "diluted_or_interfered": "yes",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 0,
                    "lowest_surrogate_recovery": 10,
                    "reanalyzed": "yes",
                    "diluted_or_interfered": "no",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 0,
                    "lowest_surrogate_recovery": 10,
                    "reanalyzed": "no",
                    "diluted_or_interfered": "yes",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 0,
                    "lowest_surrogate_recovery": 10,
                    "reanalyzed": "no",
                    "diluted_or_interfered": "no",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 0,
                    "lowest_surrogate_recovery": 11,
                    "reanalyzed": "yes",
                    "diluted_or_interfered": "yes",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 0,
                    "lowest_surrogate_recovery": 11,
                    "reanalyzed": "yes",
                    "diluted_or_interfered": "no",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 0,
                    "lowest_surrogate_recovery": 11,
                    "reanalyzed": "no",
                    "diluted_or_interfered": "yes",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 0,
                    "lowest_surrogate_recovery": 11,
                    "reanalyzed": "no",
                    "diluted_or_interfered": "no",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 1,
                    "lowest_surrogate_recovery": 0,
                    "reanalyzed": "yes",
                    "diluted_or_interfered": "yes",
                    "matrix": "water",
                },
                "decide",
                "decide",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 1,
                    "lowest_surrogate_recovery": 0,
                    "reanalyzed": "yes",
                    "diluted_or_interfered": "no",
                    "matrix": "water",
                },
                "J",
                "R",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 1,
                    "lowest_surrogate_recovery": 0,
                    "reanalyzed": "no",
                    "diluted_or_interfered": "yes",
                    "matrix": "water",
                },
                "decide",
                "decide",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 1,
                    "lowest_surrogate_recovery": 0,
                    "reanalyzed": "no",
                    "diluted_or_interfered": "no",
                    "matrix": "water",
                },
                "J",
                "decide",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 1,
                    "lowest_surrogate_recovery": 5.0,
                    "reanalyzed": "yes",
                    "diluted_or_interfered": "yes",
                    "matrix": "water",
                },
                "decide",
                "decide",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 1,
                    "lowest_surrogate_recovery": 5.0,
                    "reanalyzed": "yes",
                    "diluted_or_interfered": "no",
                    "matrix": "water",
                },
                "J",
                "R",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 1,
                    "lowest_surrogate_recovery": 5.0,
                    "reanalyzed": "no",
                    "diluted_or_interfered": "yes",
                    "matrix": "water",
                },
                "decide",
                "decide",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 1,
                    "lowest_surrogate_recovery": 5.0,
                    "reanalyzed": "no",
                    "diluted_or_interfered": "no",
                    "matrix": "water",
                },
                "J",
                "decide",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 1,
                    "lowest_surrogate_recovery": 10,
                    "reanalyzed": "yes",
                    "diluted_or_interfered": "yes",
                    "matrix": "water",
                },
                "decide",
                "decide",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 1,
                    "lowest_surrogate_recovery": 10,
                    "reanalyzed": "yes",
                    "diluted_or_interfered": "no",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 1,
                    "lowest_surrogate_recovery": 10,
                    "reanalyzed": "no",
                    "diluted_or_interfered": "yes",
                    "matrix": "water",
                },
                "decide",
                "decide",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 1,
                    "lowest_surrogate_recovery": 10,
                    "reanalyzed": "no",
                    "diluted_or_interfered": "no",
                    "matrix": "water",
                },
                "decide",
                "decide",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 1,
                    "lowest_surrogate_recovery": 11,
                    "reanalyzed": "yes",
                    "diluted_or_interfered": "yes",
                    "matrix": "water",
                },
                "decide",
                "decide",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 1,
                    "lowest_surrogate_recovery": 11,
                    "reanalyzed": "yes",
                    "diluted_or_interfered": "no",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 1,
                    "lowest_surrogate_recovery": 11,
                    "reanalyzed": "no",
                    "diluted_or_interfered": "yes",
                    "matrix": "water",
                },
                "decide",
                "decide",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 1,
                    "lowest_surrogate_recovery": 11,
                    "reanalyzed": "no",
                    "diluted_or_interfered": "no",
                    "matrix": "water",
                },
                "decide",
                "decide",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 2,
                    "lowest_surrogate_recovery": 0,
                    "reanalyzed": "yes",
                    "diluted_or_interfered": "yes",
                    "matrix": "water",
                },
                "decide",
                "decide",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 2,
                    "lowest_surrogate_recovery": 0,
                    "reanalyzed": "yes",
                    "diluted_or_interfered": "no",
                    "matrix": "water",
                },
                "J",
                "R",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 2,
                    "lowest_surrogate_recovery": 0,
                    "reanalyzed": "no",
                    "diluted_or_interfered": "yes",
                    "matrix": "water",
                },
                "decide",
                "decide",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 2,
                    "lowest_surrogate_recovery": 0,
                    "reanalyzed": "no",
                    "diluted_or_interfered": "no",
                    "matrix": "water",
                },
                "decide",
                "R",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 2,
                    "lowest_surrogate_recovery": 5.0,
                    "reanalyzed": "yes",
                    "diluted_or_interfered": "yes",
                    "matrix": "water",
                },
                "decide",
                "decide",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 2,
                    "lowest_surrogate_recovery": 5.0,
                    "reanalyzed": "yes",
                    "diluted_or_interfered": "no",
                    "matrix": "water",
                },
                "J",
                "R",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 2,
                    "lowest_surrogate_recovery": 5.0,
                    "reanalyzed": "no",
                    "diluted_or_interfered": "yes",
                    "matrix": "water",
                },
                "decide",
                "decide",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 2,
                    "lowest_surrogate_recovery": 5.0,
                    "reanalyzed": "no",
                    "diluted_or_interfered": "no",
                    "matrix": "water",
                },
                "decide",
                "R",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 2,
                    "lowest_surrogate_recovery": 10,
                    "reanalyzed": "yes",
                    "diluted_or_interfered": "yes",
                    "matrix": "water",
                },
                "decide",
                "decide",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 2,
                    "lowest_surrogate_recovery": 10,
                    "reanalyzed": "yes",
                    "diluted_or_interfered": "no",
                    "matrix": "water",
                },
                "J",
                "decide",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 2,
                    "lowest_surrogate_recovery": 10,
                    "reanalyzed": "no",
                    "diluted_or_interfered": "yes",
                    "matrix": "water",
                },
                "decide",
                "decide",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 2,
                    "lowest_surrogate_recovery": 10,
                    "reanalyzed": "no",
                    "diluted_or_interfered": "no",
                    "matrix": "water",
                },
                "decide",
                "decide",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 2,
                    "lowest_surrogate_recovery": 11,
                    "reanalyzed": "yes",
                    "diluted_or_interfered": "yes",
                    "matrix": "water",
                },
                "decide",
                "decide",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 2,
                    "lowest_surrogate_recovery": 11,
                    "reanalyzed": "yes",
                    "diluted_or_interfered": "no",
                    "matrix": "water",
                },
                "J",
                "UJ",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 2,
                    "lowest_surrogate_recovery": 11,
                    "reanalyzed": "no",
                    "diluted_or_interfered": "yes",
                    "matrix": "water",
                },
                "decide",
                "decide",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 2,
                    "lowest_surrogate_recovery": 11,
                    "reanalyzed": "no",
                    "diluted_or_interfered": "no",
                    "matrix": "water",
                },
                "decide",
                "decide",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 3,
                    "lowest_surrogate_recovery": 0,
                    "reanalyzed": "yes",
                    "diluted_or_interfered": "yes",
                    "matrix": "water",
                },
                "decide",
                "decide",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 3,
                    "lowest_surrogate_recovery": 0,
                    "reanalyzed": "yes",
                    "diluted_or_interfered": "no",
                    "matrix": "water",
                },
                "J",
                "R",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 3,
                    "lowest_surrogate_recovery": 0,
                    "reanalyzed": "no",
                    "diluted_or_interfered": "yes",
                    "matrix": "water",
                },
                "decide",
                "decide",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 3,
                    "lowest_surrogate_recovery": 0,
                    "reanalyzed": "no",
                    "diluted_or_interfered": "no",
                    "matrix": "water",
                },
                "decide",
                "R",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 3,
                    "lowest_surrogate_recovery": 5.0,
                    "reanalyzed": "yes",
                    "diluted_or_interfered": "yes",
                    "matrix": "water",
                },
                "decide",
                "decide",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 3,
                    "lowest_surrogate_recovery": 5.0,
                    "reanalyzed": "yes",
                    "diluted_or_interfered": "no",
                    "matrix": "water",
                },
                "J",
                "R",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 3,
                    "lowest_surrogate_recovery": 5.0,
                    "reanalyzed": "no",
                    "diluted_or_interfered": "yes",
                    "matrix": "water",
                },
                "decide",
                "decide",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 3,
                    "lowest_surrogate_recovery": 5.0,
                    "reanalyzed": "no",
                    "diluted_or_interfered": "no",
                    "matrix": "water",
                },
                "decide",
                "R",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 3,
                    "lowest_surrogate_recovery": 10,
                    "reanalyzed": "yes",
                    "diluted_or_interfered": "yes",
                    "matrix": "water",
                },
                "decide",
                "decide",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 3,
                    "lowest_surrogate_recovery": 10,
                    "reanalyzed": "yes",
                    "diluted_or_interfered": "no",
                    "matrix": "water",
                },
                "J",
                "decide",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 3,
                    "lowest_surrogate_recovery": 10,
                    "reanalyzed": "no",
                    "diluted_or_interfered": "yes",
                    "matrix": "water",
                },
                "decide",
                "decide",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 3,
                    "lowest_surrogate_recovery": 10,
                    "reanalyzed": "no",
                    "diluted_or_interfered": "no",
                    "matrix": "water",
                },
                "decide",
                "decide",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 3,
                    "lowest_surrogate_recovery": 11,
                    "reanalyzed": "yes",
                    "diluted_or_interfered": "yes",
                    "matrix": "water",
                },
                "decide",
                "decide",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 3,
                    "lowest_surrogate_recovery": 11,
                    "reanalyzed": "yes",
                    "diluted_or_interfered": "no",
                    "matrix": "water",
                },
                "J",
                "UJ",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 3,
                    "lowest_surrogate_recovery": 11,
                    "reanalyzed": "no",
                    "diluted_or_interfered": "yes",
                    "matrix": "water",
                },
                "decide",
                "decide",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 3,
                    "lowest_surrogate_recovery": 11,
                    "reanalyzed": "no",
                    "diluted_or_interfered": "no",
                    "matrix": "water",
                },
                "decide",
                "decide",
            ),
        ],
    )


def test_blank_surrogate_action():
    checks.rule(
        clpeq,
        "SOP1016/semivolatiles/blank_surrogate_action",
        [
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "blank_surrogates_out": 0,
                    "blank_reanalyzed": "yes",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "blank_surrogates_out": 0,
                    "blank_reanalyzed": "no",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "blank_surrogates_out": 1,
                    "blank_reanalyzed": "yes",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "blank_surrogates_out": 1,
                    "blank_reanalyzed": "no",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "blank_surrogates_out": 2,
                    "blank_reanalyzed": "yes",
                    "matrix": "water",
                },
                "decide",
                "decide",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "blank_surrogates_out": 2,
                    "blank_reanalyzed": "no",
                    "matrix": "water",
                },
                "R",
                "R",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "blank_surrogates_out": 3,
                    "blank_reanalyzed": "yes",
                    "matrix": "water",
                },
                "decide",
                "decide",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "blank_surrogates_out": 3,
                    "blank_reanalyzed": "no",
                    "matrix": "water",
                },
                "R",
                "R",
            ),
        ],
    )


def test_matrix_spike_action():
    checks.rule(
        clpeq,
        "SOP1016/semivolatiles/matrix_spike_action",
        [
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "ms_recovery": -1,
                    "msd_recovery": -1,
                    "matrix": "water",
                },
                "decide",
                "decide",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "ms_recovery": -1,
                    "msd_recovery": 0,
                    "matrix": "water",
                },
                "decide",
                "decide",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "ms_recovery": -1,
                    "msd_recovery": 1,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "ms_recovery": 0,
                    "msd_recovery": -1,
                    "matrix": "water",
                },
                "decide",
                "decide",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "ms_recovery": 0,
                    "msd_recovery": 0,
                    "matrix": "water",
                },
                "J",
                "R",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "ms_recovery": 0,
                    "msd_recovery": 1,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "ms_recovery": 1,
                    "msd_recovery": -1,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "ms_recovery": 1,
                    "msd_recovery": 0,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "ms_recovery": 1,
                    "msd_recovery": 1,
                    "matrix": "water",
                },
                "",
                "",
            ),
        ],
    )


def test_internal_standard_area_action():
    checks.rule(
        clpeq,
        "SOP1016/semivolatiles/internal_standard_area_action",
        [
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "internal_standard_area": 0,
                    "reanalyzed": "yes",
                    "matrix": "water",
                },
                "J",
                "decide",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "internal_standard_area": 0,
                    "reanalyzed": "no",
                    "matrix": "water",
                },
                "J",
                "decide",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "internal_standard_area": 25.0,
                    "reanalyzed": "yes",
                    "matrix": "water",
                },
                "J",
                "decide",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "internal_standard_area": 25.0,
                    "reanalyzed": "no",
                    "matrix": "water",
                },
                "J",
                "decide",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "internal_standard_area": 50,
                    "reanalyzed": "yes",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "internal_standard_area": 50,
                    "reanalyzed": "no",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "internal_standard_area": 125.0,
                    "reanalyzed": "yes",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "internal_standard_area": 125.0,
                    "reanalyzed": "no",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "internal_standard_area": 200,
                    "reanalyzed": "yes",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "internal_standard_area": 200,
                    "reanalyzed": "no",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "internal_standard_area": 201,
                    "reanalyzed": "yes",
                    "matrix": "water",
                },
                "J",
                "decide",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "internal_standard_area": 201,
                    "reanalyzed": "no",
                    "matrix": "water",
                },
                "J",
                "UJ",
            ),
        ],
    )


def test_internal_standard_shift_action():
    checks.rule(
        clpeq,
        "SOP1016/semivolatiles/internal_standard_shift_action",
        [
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "internal_standard_shift": 0,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "internal_standard_shift": 0.25,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "internal_standard_shift": 0.5,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "internal_standard_shift": 1.5,
                    "matrix": "water",
                },
                "decide",
                "decide",
            ),
        ],
    )


def test_rrt_action():
    checks.rule(
        clpeq,
        "SOP1016/semivolatiles/rrt_action",
        [
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "rrt_difference": 0,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "rrt_difference": 0.03,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "rrt_difference": 0.06,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "rrt_difference": 1.06,
                    "matrix": "water",
                },
                "decide",
                "",
            ),
        ],
    )


def test_calibration_range_action():
    checks.rule(
        clpeq,
        "SOP1016/semivolatiles/calibration_range_action",
        [
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "calibration_range": "below",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "calibration_range": "within",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "calibration_range": "above",
                    "matrix": "water",
                },
                "J",
                "",
            ),
        ],
    )


def test_tic_action():
    checks.rule(
        clpeq,
        "SOP1016/semivolatiles/tic_action",
        [
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "tic": True,
                    "matrix": "water",
                },
                "JN",
                "",
            ),
        ],
    )


def test_tic_blank_action():
    checks.rule(
        clpeq,
        "SOP1016/semivolatiles/tic_blank_action",
        [
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 10.0,
                    "tic": True,
                    "blank_result": 2,
                    "matrix": "water",
                },
                "decide",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 20.0,
                    "tic": True,
                    "blank_result": 2,
                    "matrix": "water",
                },
                "decide",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 22.0,
                    "tic": True,
                    "blank_result": 2,
                    "matrix": "water",
                },
                "",
                "",
            ),
        ],
    )


def test_surrogates():
    checks.table(
        clpeq,
        "SOP1016/semivolatiles/surrogates",
        [
            ("4165-60-0", 50),
            ("321-60-8", 50),
            ("1718-51-0", 50),
            ("4165-62-2", 100),
            ("367-12-4", 100),
            ("118-79-6", 100),
        ],
    )


def test_surrogate_recovery():
    checks.limit(
        clpeq,
        "SOP1016/semivolatiles/surrogate_recovery",
        [
            ("Nitrobenzene-d5", "water", {"at_least": 35, "at_most": 114}),
            ("Nitrobenzene-d5", "soil", {"at_least": 23, "at_most": 120}),
            ("2-Fluorobiphenyl", "water", {"at_least": 43, "at_most": 116}),
            ("2-Fluorobiphenyl", "soil", {"at_least": 30, "at_most": 115}),
            ("Terphenyl-d14", "water", {"at_least": 33, "at_most": 141}),
            ("Terphenyl-d14", "soil", {"at_least": 18, "at_most": 137}),
            ("Phenol-d5", "water", {"at_least": 10, "at_most": 110}),
            ("Phenol-d5", "soil", {"at_least": 24, "at_most": 113}),
            ("2-Fluorophenol", "water", {"at_least": 21, "at_most": 110}),
            ("2-Fluorophenol", "soil", {"at_least": 25, "at_most": 121}),
            ("2,4,6-Tribromophenol", "water", {"at_least": 10, "at_most": 123}),
            ("2,4,6-Tribromophenol", "soil", {"at_least": 19, "at_most": 122}),
        ],
    )


def test_matrix_spike_recovery():
    checks.limit(
        clpeq,
        "SOP1016/semivolatiles/matrix_spike_recovery",
        [
            ("1,2,4-Trichlorobenzene", "water", {"at_least": 39, "at_most": 98}),
            ("1,2,4-Trichlorobenzene", "soil", {"at_least": 38, "at_most": 107}),
            ("Acenaphthene", "water", {"at_least": 46, "at_most": 118}),
            ("Acenaphthene", "soil", {"at_least": 31, "at_most": 137}),
            ("2,4-Dinitrotoluene", "water", {"at_least": 24, "at_most": 96}),
            ("2,4-Dinitrotoluene", "soil", {"at_least": 28, "at_most": 89}),
            ("Pyrene", "water", {"at_least": 26, "at_most": 127}),
            ("Pyrene", "soil", {"at_least": 35, "at_most": 142}),
            ("N-Nitroso-di-n-propylamine", "water", {"at_least": 41, "at_most": 116}),
            ("N-Nitroso-di-n-propylamine", "soil", {"at_least": 41, "at_most": 126}),
            ("1,4-Dichlorobenzene", "water", {"at_least": 36, "at_most": 97}),
            ("1,4-Dichlorobenzene", "soil", {"at_least": 28, "at_most": 104}),
            ("Pentachlorophenol", "water", {"at_least": 9, "at_most": 103}),
            ("Pentachlorophenol", "soil", {"at_least": 17, "at_most": 109}),
            ("Phenol", "water", {"at_least": 12, "at_most": 110}),
            ("Phenol", "soil", {"at_least": 26, "at_most": 90}),
            ("2-Chlorophenol", "water", {"at_least": 27, "at_most": 123}),
            ("2-Chlorophenol", "soil", {"at_least": 25, "at_most": 102}),
            ("4-Chloro-3-methylphenol", "water", {"at_least": 23, "at_most": 97}),
            ("4-Chloro-3-methylphenol", "soil", {"at_least": 26, "at_most": 103}),
            ("4-Nitrophenol", "water", {"at_least": 10, "at_most": 80}),
            ("4-Nitrophenol", "soil", {"at_least": 11, "at_most": 114}),
        ],
    )


def test_matrix_spike_rpd():
    checks.limit(
        clpeq,
        "SOP1016/semivolatiles/matrix_spike_rpd",
        [
            ("1,2,4-Trichlorobenzene", "water", {"at_most": 28}),
            ("1,2,4-Trichlorobenzene", "soil", {"at_most": 23}),
            ("Acenaphthene", "water", {"at_most": 31}),
            ("Acenaphthene", "soil", {"at_most": 19}),
            ("2,4-Dinitrotoluene", "water", {"at_most": 38}),
            ("2,4-Dinitrotoluene", "soil", {"at_most": 47}),
            ("Pyrene", "water", {"at_most": 31}),
            ("Pyrene", "soil", {"at_most": 36}),
            ("N-Nitroso-di-n-propylamine", "water", {"at_most": 38}),
            ("N-Nitroso-di-n-propylamine", "soil", {"at_most": 38}),
            ("1,4-Dichlorobenzene", "water", {"at_most": 28}),
            ("1,4-Dichlorobenzene", "soil", {"at_most": 27}),
            ("Pentachlorophenol", "water", {"at_most": 50}),
            ("Pentachlorophenol", "soil", {"at_most": 47}),
            ("Phenol", "water", {"at_most": 42}),
            ("Phenol", "soil", {"at_most": 35}),
            ("2-Chlorophenol", "water", {"at_most": 40}),
            ("2-Chlorophenol", "soil", {"at_most": 50}),
            ("4-Chloro-3-methylphenol", "water", {"at_most": 42}),
            ("4-Chloro-3-methylphenol", "soil", {"at_most": 33}),
            ("4-Nitrophenol", "water", {"at_most": 50}),
            ("4-Nitrophenol", "soil", {"at_most": 50}),
        ],
    )
