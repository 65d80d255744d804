# clpgen wrote tests/test_criteria__sop1016_volatiles.py; do not edit.
"""Tests of the limits, tables, tunes and rules of SOP1016/volatiles."""

import criteria_checks as checks

import clpeq


def test_detection_limits():
    checks.table(
        clpeq,
        "SOP1016/volatiles/detection_limits",
        [
            ("75-71-8", 10, 10),
            ("74-87-3", 10, 10),
            ("75-01-4", 10, 10),
            ("74-83-9", 10, 10),
            ("75-00-3", 10, 10),
            ("75-69-4", 5, 5),
            ("75-35-4", 5, 5),
            ("75-09-2", 5, 5),
            ("156-60-5", 5, 5),
            ("75-34-3", 5, 5),
            ("594-20-7", 5, 5),
            ("156-59-2", 5, 5),
            ("67-66-3", 5, 5),
            ("71-55-6", 5, 5),
            ("56-23-5", 5, 5),
            ("563-58-6", 5, 5),
            ("71-43-2", 5, 5),
            ("107-06-2", 5, 5),
            ("79-01-6", 5, 5),
            ("78-87-5", 5, 5),
            ("74-95-3", 10, 10),
            ("75-27-4", 5, 5),
            ("10061-02-6", 5, 5),
            ("10061-01-5", 5, 5),
            ("108-88-3", 5, 5),
            ("79-00-5", 5, 5),
            ("127-18-4", 5, 5),
            ("142-28-9", 5, 5),
            ("124-48-1", 5, 5),
            ("106-93-4", 5, 5),
            ("108-90-7", 5, 5),
            ("630-20-6", 5, 5),
            ("100-41-4", 5, 5),
            ("179601-23-1", 5, 5),
            ("95-47-6", 5, 5),
            ("100-42-5", 5, 5),
            ("75-25-2", 5, 5),
            ("98-82-8", 5, 5),
            ("108-86-1", 5, 5),
            ("79-34-5", 5, 5),
            ("96-18-4", 5, 5),
            ("103-65-1", 5, 5),
            ("95-49-8", 5, 5),
            ("108-67-8", 5, 5),
            ("106-43-4", 5, 5),
            ("98-06-6", 5, 5),
            ("95-63-6", 5, 5),
            ("135-98-8", 5, 5),
            ("99-87-6", 5, 5),
            ("541-73-1", 5, 5),
            ("106-46-7", 5, 5),
            ("95-50-1", 5, 5),
            ("104-51-8", 5, 5),
            ("96-12-8", 5, 5),
            ("120-82-1", 5, 5),
            ("87-68-3", 10, 10),
            ("91-20-3", 5, 5),
            ("87-61-6", 10, 10),
            ("67-64-1", 10, 10),
            ("75-15-0", 5, 5),
            ("78-93-3", 10, 10),
            ("108-10-1", 10, 10),
            ("591-78-6", 10, 10),
        ],
    )


def test_days_to_analysis():
    checks.limit(
        clpeq,
        "SOP1016/volatiles/days_to_analysis",
        [
            (None, None, {"at_most": 7}),
        ],
    )


def test_bfb():
    checks.tune(
        clpeq,
        "SOP1016/volatiles/bfb",
        [
            (50, 95, {"at_least": 8.0, "at_most": 40.0}),
            (75, 95, {"at_least": 30.0, "at_most": 66.0}),
            (95, 95, {"at_least": 100, "at_most": 100}),
            (96, 95, {"at_least": 5.0, "at_most": 9.0}),
            (173, 174, {"below": 2.0}),
            (174, 95, {"at_least": 50.0, "at_most": 120.0}),
            (175, 95, {"at_least": 4.0, "at_most": 9.0}),
            (176, 174, {"at_least": 93.0, "at_most": 101.0}),
            (177, 176, {"at_least": 5.0, "at_most": 9.0}),
        ],
    )


def test_hours_since_tune():
    checks.limit(
        clpeq,
        "SOP1016/volatiles/hours_since_tune",
        [
            (None, None, {"at_most": 12}),
        ],
    )


def test_calibration_standards():
    checks.table(
        clpeq,
        "SOP1016/volatiles/calibration_standards",
        [],
    )


def test_mean_rrf():
    checks.limit(
        clpeq,
        "SOP1016/volatiles/mean_rrf",
        [
            (None, None, {"above": 0.05}),
        ],
    )


def test_hours_since_calibration():
    checks.limit(
        clpeq,
        "SOP1016/volatiles/hours_since_calibration",
        [
            (None, None, {"at_most": 12}),
        ],
    )


def test_percent_rsd():
    checks.limit(
        clpeq,
        "SOP1016/volatiles/percent_rsd",
        [
            (None, None, {"below": 30}),
        ],
    )


def test_continuing_rrf():
    checks.limit(
        clpeq,
        "SOP1016/volatiles/continuing_rrf",
        [
            (None, None, {"at_least": 0.05}),
        ],
    )


def test_percent_difference():
    checks.limit(
        clpeq,
        "SOP1016/volatiles/percent_difference",
        [
            (None, None, {"at_least": -25, "at_most": 25}),
        ],
    )


def test_hours_since_blank():
    checks.limit(
        clpeq,
        "SOP1016/volatiles/hours_since_blank",
        [
            (None, None, {"at_most": 12}),
        ],
    )


def test_method_blank():
    checks.limit(
        clpeq,
        "SOP1016/volatiles/method_blank",
        [
            ("Methylene chloride", None, {"at_most": 5}),
            ("Acetone", None, {"at_most": 5}),
            ("Toluene", None, {"at_most": 5}),
            ("2-Butanone", None, {"at_most": 5}),
            ("Dichlorodifluoromethane", None, {"at_most": 1}),
        ],
    )


def test_internal_standard_area():
    checks.limit(
        clpeq,
        "SOP1016/volatiles/internal_standard_area",
        [
            (None, None, {"at_least": 50, "at_most": 200}),
        ],
    )


def test_internal_standard_shift():
    checks.limit(
        clpeq,
        "SOP1016/volatiles/internal_standard_shift",
        [
            (None, None, {"at_least": -0.5, "at_most": 0.5}),
        ],
    )


def test_rrt_difference():
    checks.limit(
        clpeq,
        "SOP1016/volatiles/rrt_difference",
        [
            (None, None, {"at_least": -0.06, "at_most": 0.06}),
        ],
    )


def test_ion_intensity_difference():
    checks.limit(
        clpeq,
        "SOP1016/volatiles/ion_intensity_difference",
        [
            (None, None, {"at_least": -20, "at_most": 20}),
        ],
    )


def test_missing_blank_action():
    checks.rule(
        clpeq,
        "SOP1016/volatiles/missing_blank_action",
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


def test_hours_since_blank_action():
    checks.rule(
        clpeq,
        "SOP1016/volatiles/hours_since_blank_action",
        [
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "hours_since_blank": 0,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "hours_since_blank": 6.0,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "hours_since_blank": 12,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "hours_since_blank": 12.5,
                    "matrix": "water",
                },
                "J",
                "UJ",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "hours_since_blank": 13,
                    "matrix": "water",
                },
                "J",
                "UJ",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "hours_since_blank": 14,
                    "matrix": "water",
                },
                "R",
                "R",
            ),
        ],
    )


def test_blank_level_action():
    checks.rule(
        clpeq,
        "SOP1016/volatiles/blank_level_action",
        [
            (
                {
                    "analyte": "Methylene chloride",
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
                    "analyte": "Methylene chloride",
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
                    "analyte": "Methylene chloride",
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
                    "analyte": "Methylene chloride",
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
                    "analyte": "Methylene chloride",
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
        "SOP1016/volatiles/method_blank_action",
        [
            (
                {
                    "analyte": "Methylene chloride",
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
                    "analyte": "Methylene chloride",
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
                    "analyte": "Methylene chloride",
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
                    "analyte": "Methylene chloride",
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
                    "analyte": "Methylene chloride",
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
        "SOP1016/volatiles/field_blank_action",
        [
            (
                {
                    "analyte": "Methylene chloride",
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
                    "analyte": "Methylene chloride",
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
                    "analyte": "Methylene chloride",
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
                    "analyte": "Methylene chloride",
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
                    "analyte": "Methylene chloride",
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
                    "analyte": "Methylene chloride",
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
                    "analyte": "Methylene chloride",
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
                    "analyte": "Methylene chloride",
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
                    "analyte": "Methylene chloride",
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
                    "analyte": "Methylene chloride",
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
                    "analyte": "Methylene chloride",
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
                    "analyte": "Methylene chloride",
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
                    "analyte": "Methylene chloride",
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
                    "analyte": "Methylene chloride",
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
                    "analyte": "Methylene chloride",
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
                    "analyte": "Methylene chloride",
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
                    "analyte": "Methylene chloride",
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
                    "analyte": "Methylene chloride",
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
                    "analyte": "Methylene chloride",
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
                    "analyte": "Methylene chloride",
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
                    "analyte": "Methylene chloride",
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
                    "analyte": "Methylene chloride",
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
                    "analyte": "Methylene chloride",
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
                    "analyte": "Methylene chloride",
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
                    "analyte": "Methylene chloride",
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
        "SOP1016/volatiles/tune_action",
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
        "SOP1016/volatiles/hours_since_tune_action",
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
        "SOP1016/volatiles/mean_rrf_action",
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
        "SOP1016/volatiles/percent_rsd_action",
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
        "SOP1016/volatiles/calibration_points_action",
        [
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
        "SOP1016/volatiles/continuing_rrf_action",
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
        "SOP1016/volatiles/percent_difference_action",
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
        "SOP1016/volatiles/hours_since_calibration_action",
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


def test_days_to_analysis_action():
    checks.rule(
        clpeq,
        "SOP1016/volatiles/days_to_analysis_action",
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
                    "days_to_analysis": 3.5,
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
                    "days_to_analysis": 3.5,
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
                    "days_to_analysis": 7,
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
                    "days_to_analysis": 7,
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
                    "days_to_analysis": 13.5,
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
                    "days_to_analysis": 13.5,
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
                    "days_to_analysis": 20,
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
                    "days_to_analysis": 20,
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
                    "days_to_analysis": 23.5,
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
                    "days_to_analysis": 23.5,
                    "potable": "no",
                    "matrix": "water",
                },
                "J",
                "decide",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "days_to_analysis": 27,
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
                    "days_to_analysis": 27,
                    "potable": "no",
                    "matrix": "water",
                },
                "J",
                "decide",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "days_to_analysis": 28,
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
                    "days_to_analysis": 28,
                    "potable": "no",
                    "matrix": "water",
                },
                "J",
                "R",
            ),
        ],
    )


def test_surrogate_action():
    checks.rule(
        clpeq,
        "SOP1016/volatiles/surrogate_action",
        [
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 0,
                    "lowest_surrogate_recovery": 0,
                    "reanalyzed": "yes",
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
                    "surrogates_out": 1,
                    "lowest_surrogate_recovery": 11,
                    "reanalyzed": "yes",
                    "matrix": "water",
                },
                "J",
                "UJ",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_out": 1,
                    "lowest_surrogate_recovery": 11,
                    "reanalyzed": "no",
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
                    "lowest_surrogate_recovery": 0,
                    "reanalyzed": "yes",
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
                    "reanalyzed": "yes",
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
                    "lowest_surrogate_recovery": 10,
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
                    "surrogates_out": 2,
                    "lowest_surrogate_recovery": 10,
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
                    "surrogates_out": 2,
                    "lowest_surrogate_recovery": 11,
                    "reanalyzed": "yes",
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
                    "lowest_surrogate_recovery": 0,
                    "reanalyzed": "yes",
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
                    "reanalyzed": "yes",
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
                    "lowest_surrogate_recovery": 10,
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
                    "surrogates_out": 3,
                    "lowest_surrogate_recovery": 10,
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
                    "surrogates_out": 3,
                    "lowest_surrogate_recovery": 11,
                    "reanalyzed": "yes",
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
                    "matrix": "water",
                },
                "J",
                "decide",
            ),
        ],
    )


def test_blank_surrogate_action():
    checks.rule(
        clpeq,
        "SOP1016/volatiles/blank_surrogate_action",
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
                "decide",
                "decide",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "blank_surrogates_out": 1,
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
        ],
    )


def test_matrix_spike_action():
    checks.rule(
        clpeq,
        "SOP1016/volatiles/matrix_spike_action",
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
        "SOP1016/volatiles/internal_standard_area_action",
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
        "SOP1016/volatiles/internal_standard_shift_action",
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
        "SOP1016/volatiles/rrt_action",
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
        "SOP1016/volatiles/calibration_range_action",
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
        "SOP1016/volatiles/tic_action",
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
        "SOP1016/volatiles/tic_blank_action",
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
        "SOP1016/volatiles/surrogates",
        [
            ("2037-26-5", 50),
            ("460-00-4", 50),
            ("17060-07-0", 50),
        ],
    )


def test_surrogate_recovery():
    checks.limit(
        clpeq,
        "SOP1016/volatiles/surrogate_recovery",
        [
            ("Toluene-d8", "water", {"at_least": 88, "at_most": 110}),
            ("Toluene-d8", "soil", {"at_least": 84, "at_most": 138}),
            ("4-Bromofluorobenzene", "water", {"at_least": 86, "at_most": 115}),
            ("4-Bromofluorobenzene", "soil", {"at_least": 59, "at_most": 113}),
            ("1,2-Dichloroethane-d4", "water", {"at_least": 76, "at_most": 114}),
            ("1,2-Dichloroethane-d4", "soil", {"at_least": 70, "at_most": 121}),
        ],
    )


def test_matrix_spike_recovery():
    checks.limit(
        clpeq,
        "SOP1016/volatiles/matrix_spike_recovery",
        [
            ("1,1-Dichloroethene", "water", {"at_least": 61, "at_most": 145}),
            ("1,1-Dichloroethene", "soil", {"at_least": 59, "at_most": 172}),
            ("Trichloroethene", "water", {"at_least": 71, "at_most": 120}),
            ("Trichloroethene", "soil", {"at_least": 62, "at_most": 137}),
            ("Chlorobenzene", "water", {"at_least": 75, "at_most": 130}),
            ("Chlorobenzene", "soil", {"at_least": 60, "at_most": 133}),
            ("Toluene", "water", {"at_least": 76, "at_most": 125}),
            ("Toluene", "soil", {"at_least": 59, "at_most": 139}),
            ("Benzene", "water", {"at_least": 76, "at_most": 127}),
            ("Benzene", "soil", {"at_least": 66, "at_most": 142}),
        ],
    )


def test_matrix_spike_rpd():
    checks.limit(
        clpeq,
        "SOP1016/volatiles/matrix_spike_rpd",
        [
            ("1,1-Dichloroethene", "water", {"at_most": 14}),
            ("1,1-Dichloroethene", "soil", {"at_most": 22}),
            ("Trichloroethene", "water", {"at_most": 14}),
            ("Trichloroethene", "soil", {"at_most": 24}),
            ("Chlorobenzene", "water", {"at_most": 13}),
            ("Chlorobenzene", "soil", {"at_most": 21}),
            ("Toluene", "water", {"at_most": 13}),
            ("Toluene", "soil", {"at_most": 21}),
            ("Benzene", "water", {"at_most": 11}),
            ("Benzene", "soil", {"at_most": 21}),
        ],
    )
