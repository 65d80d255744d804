# clpgen wrote tests/test_criteria__sop1016_pesticides.py; do not edit.
"""Tests of the limits, tables, tunes and rules of SOP1016/pesticides."""

import criteria_checks as checks

import clpeq


def test_detection_limits():
    checks.table(
        clpeq,
        "SOP1016/pesticides/detection_limits",
        [
            ("319-84-6", 0.05, 1.7),
            ("319-85-7", 0.05, 1.7),
            ("319-86-8", 0.05, 1.7),
            ("58-89-9", 0.05, 1.7),
            ("76-44-8", 0.05, 1.7),
            ("309-00-2", 0.05, 1.7),
            ("1024-57-3", 0.05, 1.7),
            ("959-98-8", 0.05, 1.7),
            ("60-57-1", 0.1, 3.3),
            ("72-55-9", 0.1, 3.3),
            ("72-20-8", 0.1, 3.3),
            ("33213-65-9", 0.1, 3.3),
            ("72-54-8", 0.1, 3.3),
            ("1031-07-8", 0.1, 3.3),
            ("50-29-3", 0.1, 3.3),
            ("72-43-5", 0.5, 17.0),
            ("53494-70-5", 0.1, 3.3),
            ("7421-93-4", 0.1, 3.3),
            ("5103-71-9", 0.05, 1.7),
            ("5103-74-2", 0.05, 1.7),
            ("8001-35-2", 5.0, 170.0),
            ("12674-11-2", 1.0, 33.0),
            ("11104-28-2", 2.0, 67.0),
            ("11141-16-5", 1.0, 33.0),
            ("53469-21-9", 1.0, 33.0),
            ("12672-29-6", 1.0, 33.0),
            ("11097-69-1", 1.0, 33.0),
            ("11096-82-5", 1.0, 33.0),
        ],
    )


def test_days_to_extraction():
    checks.limit(
        clpeq,
        "SOP1016/pesticides/days_to_extraction",
        [
            (None, None, {"at_most": 7}),
        ],
    )


def test_days_to_analysis():
    checks.limit(
        clpeq,
        "SOP1016/pesticides/days_to_analysis",
        [
            (None, None, {"at_most": 40}),
        ],
    )


def test_ddt_breakdown():
    checks.limit(
        clpeq,
        "SOP1016/pesticides/ddt_breakdown",
        [
            (None, None, {"below": 20}),
        ],
    )


def test_endrin_breakdown():
    checks.limit(
        clpeq,
        "SOP1016/pesticides/endrin_breakdown",
        [
            (None, None, {"below": 20}),
        ],
    )


def test_calibration_standards():
    checks.table(
        clpeq,
        "SOP1016/pesticides/calibration_standards",
        [],
    )


def test_percent_rsd():
    checks.limit(
        clpeq,
        "SOP1016/pesticides/percent_rsd",
        [
            (None, None, {"at_most": 25}),
        ],
    )


def test_percent_difference():
    checks.limit(
        clpeq,
        "SOP1016/pesticides/percent_difference",
        [
            (None, None, {"at_least": -20.0, "at_most": 20.0}),
        ],
    )


def test_method_blank():
    checks.limit(
        clpeq,
        "SOP1016/pesticides/method_blank",
        [
            (None, None, {"below": 1}),
        ],
    )


def test_resolution():
    checks.limit(
        clpeq,
        "SOP1016/pesticides/resolution",
        [
            (None, None, {"above": 25}),
        ],
    )


def test_missing_blank_action():
    checks.rule(
        clpeq,
        "SOP1016/pesticides/missing_blank_action",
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
        "SOP1016/pesticides/blank_level_action",
        [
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
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "method_detection_limit": 2,
                    "blank_result": 4.0,
                    "matrix": "water",
                },
                "J",
                "",
            ),
        ],
    )


def test_field_blank_action():
    checks.rule(
        clpeq,
        "SOP1016/pesticides/field_blank_action",
        [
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
                    "analyte": "Dichlorodifluoromethane",
                    "result": 5.0,
                    "field_blank_result": 2,
                    "blank_result": 0.3333333333333333,
                    "matrix": "water",
                },
                "U",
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
                    "analyte": "Dichlorodifluoromethane",
                    "result": 10.0,
                    "field_blank_result": 2,
                    "blank_result": 0.3333333333333333,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 12.0,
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
                    "result": 12.0,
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
                    "result": 12.0,
                    "field_blank_result": 2,
                    "blank_result": 0.3333333333333333,
                    "matrix": "water",
                },
                "",
                "",
            ),
        ],
    )


def test_retention_window_action():
    checks.rule(
        clpeq,
        "SOP1016/pesticides/retention_window_action",
        [
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "windows_established": "yes",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "windows_established": "no",
                    "matrix": "water",
                },
                "N",
                "",
            ),
        ],
    )


def test_ddt_breakdown_action():
    checks.rule(
        clpeq,
        "SOP1016/pesticides/ddt_breakdown_action",
        [
            (
                {
                    "analyte": "4,4'-DDT",
                    "result": 1000000000.0,
                    "ddt_breakdown": 0,
                    "ddt_products_detected": "yes",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "4,4'-DDT",
                    "result": 1000000000.0,
                    "ddt_breakdown": 0,
                    "ddt_products_detected": "no",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "4,4'-DDT",
                    "result": 1000000000.0,
                    "ddt_breakdown": 10.0,
                    "ddt_products_detected": "yes",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "4,4'-DDT",
                    "result": 1000000000.0,
                    "ddt_breakdown": 10.0,
                    "ddt_products_detected": "no",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "4,4'-DDT",
                    "result": 1000000000.0,
                    "ddt_breakdown": 20,
                    "ddt_products_detected": "yes",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "4,4'-DDT",
                    "result": 1000000000.0,
                    "ddt_breakdown": 20,
                    "ddt_products_detected": "no",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "4,4'-DDT",
                    "result": 1000000000.0,
                    "ddt_breakdown": 21,
                    "ddt_products_detected": "yes",
                    "matrix": "water",
                },
                "J",
                "R",
            ),
            (
                {
                    "analyte": "4,4'-DDT",
                    "result": 1000000000.0,
                    "ddt_breakdown": 21,
                    "ddt_products_detected": "no",
                    "matrix": "water",
                },
                "J",
                "",
            ),
        ],
    )


def test_ddt_products_action():
    checks.rule(
        clpeq,
        "SOP1016/pesticides/ddt_products_action",
        [
            (
                {
                    "analyte": "4,4'-DDD",
                    "result": 1000000000.0,
                    "ddt_breakdown": 0,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "4,4'-DDD",
                    "result": 1000000000.0,
                    "ddt_breakdown": 10.0,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "4,4'-DDD",
                    "result": 1000000000.0,
                    "ddt_breakdown": 20,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "4,4'-DDD",
                    "result": 1000000000.0,
                    "ddt_breakdown": 21,
                    "matrix": "water",
                },
                "JN",
                "",
            ),
        ],
    )


def test_ddt_confirmation_action():
    checks.rule(
        clpeq,
        "SOP1016/pesticides/ddt_confirmation_action",
        [
            (
                {
                    "analyte": "4,4'-DDT",
                    "result": 1000000000.0,
                    "ddt_confirmation_breakdown": 0,
                    "one_column_only": "yes",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "4,4'-DDT",
                    "result": 1000000000.0,
                    "ddt_confirmation_breakdown": 0,
                    "one_column_only": "no",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "4,4'-DDT",
                    "result": 1000000000.0,
                    "ddt_confirmation_breakdown": 10.0,
                    "one_column_only": "yes",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "4,4'-DDT",
                    "result": 1000000000.0,
                    "ddt_confirmation_breakdown": 10.0,
                    "one_column_only": "no",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "4,4'-DDT",
                    "result": 1000000000.0,
                    "ddt_confirmation_breakdown": 20,
                    "one_column_only": "yes",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "4,4'-DDT",
                    "result": 1000000000.0,
                    "ddt_confirmation_breakdown": 20,
                    "one_column_only": "no",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "4,4'-DDT",
                    "result": 1000000000.0,
                    "ddt_confirmation_breakdown": 21,
                    "one_column_only": "yes",
                    "matrix": "water",
                },
                "decide",
                "decide",
            ),
            (
                {
                    "analyte": "4,4'-DDT",
                    "result": 1000000000.0,
                    "ddt_confirmation_breakdown": 21,
                    "one_column_only": "no",
                    "matrix": "water",
                },
                "",
                "",
            ),
        ],
    )


def test_endrin_breakdown_action():
    checks.rule(
        clpeq,
        "SOP1016/pesticides/endrin_breakdown_action",
        [
            (
                {
                    "analyte": "Endrin",
                    "result": 1000000000.0,
                    "endrin_breakdown": 0,
                    "endrin_products_detected": "yes",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Endrin",
                    "result": 1000000000.0,
                    "endrin_breakdown": 0,
                    "endrin_products_detected": "no",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Endrin",
                    "result": 1000000000.0,
                    "endrin_breakdown": 10.0,
                    "endrin_products_detected": "yes",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Endrin",
                    "result": 1000000000.0,
                    "endrin_breakdown": 10.0,
                    "endrin_products_detected": "no",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Endrin",
                    "result": 1000000000.0,
                    "endrin_breakdown": 20,
                    "endrin_products_detected": "yes",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Endrin",
                    "result": 1000000000.0,
                    "endrin_breakdown": 20,
                    "endrin_products_detected": "no",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Endrin",
                    "result": 1000000000.0,
                    "endrin_breakdown": 21,
                    "endrin_products_detected": "yes",
                    "matrix": "water",
                },
                "J",
                "R",
            ),
            (
                {
                    "analyte": "Endrin",
                    "result": 1000000000.0,
                    "endrin_breakdown": 21,
                    "endrin_products_detected": "no",
                    "matrix": "water",
                },
                "J",
                "",
            ),
        ],
    )


def test_endrin_products_action():
    checks.rule(
        clpeq,
        "SOP1016/pesticides/endrin_products_action",
        [
            (
                {
                    "analyte": "Endrin ketone",
                    "result": 1000000000.0,
                    "endrin_breakdown": 0,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Endrin ketone",
                    "result": 1000000000.0,
                    "endrin_breakdown": 10.0,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Endrin ketone",
                    "result": 1000000000.0,
                    "endrin_breakdown": 20,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Endrin ketone",
                    "result": 1000000000.0,
                    "endrin_breakdown": 21,
                    "matrix": "water",
                },
                "JN",
                "",
            ),
        ],
    )


def test_endrin_confirmation_action():
    checks.rule(
        clpeq,
        "SOP1016/pesticides/endrin_confirmation_action",
        [
            (
                {
                    "analyte": "Endrin",
                    "result": 1000000000.0,
                    "endrin_confirmation_breakdown": 0,
                    "one_column_only": "yes",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Endrin",
                    "result": 1000000000.0,
                    "endrin_confirmation_breakdown": 0,
                    "one_column_only": "no",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Endrin",
                    "result": 1000000000.0,
                    "endrin_confirmation_breakdown": 10.0,
                    "one_column_only": "yes",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Endrin",
                    "result": 1000000000.0,
                    "endrin_confirmation_breakdown": 10.0,
                    "one_column_only": "no",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Endrin",
                    "result": 1000000000.0,
                    "endrin_confirmation_breakdown": 20,
                    "one_column_only": "yes",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Endrin",
                    "result": 1000000000.0,
                    "endrin_confirmation_breakdown": 20,
                    "one_column_only": "no",
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Endrin",
                    "result": 1000000000.0,
                    "endrin_confirmation_breakdown": 21,
                    "one_column_only": "yes",
                    "matrix": "water",
                },
                "decide",
                "decide",
            ),
            (
                {
                    "analyte": "Endrin",
                    "result": 1000000000.0,
                    "endrin_confirmation_breakdown": 21,
                    "one_column_only": "no",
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
        "SOP1016/pesticides/percent_rsd_action",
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
                    "percent_rsd": 12.5,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "percent_rsd": 25,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "percent_rsd": 57.5,
                    "matrix": "water",
                },
                "J",
                "UJ",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "percent_rsd": 90,
                    "matrix": "water",
                },
                "J",
                "UJ",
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


def test_percent_difference_action():
    checks.rule(
        clpeq,
        "SOP1016/pesticides/percent_difference_action",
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
                    "percent_difference": 10.0,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "percent_difference": 20,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "percent_difference": 22.5,
                    "matrix": "water",
                },
                "decide",
                "decide",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "percent_difference": 25,
                    "matrix": "water",
                },
                "decide",
                "decide",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "percent_difference": 57.5,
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


def test_days_to_extraction_action():
    checks.rule(
        clpeq,
        "SOP1016/pesticides/days_to_extraction_action",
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
        "SOP1016/pesticides/days_to_analysis_action",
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
        "SOP1016/pesticides/surrogate_action",
        [
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_low": 0,
                    "lowest_surrogate_recovery": 0,
                    "matrix": "water",
                },
                "J",
                "decide",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_low": 0,
                    "lowest_surrogate_recovery": 0,
                    "matrix": "soil",
                },
                "J",
                "decide",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_low": 0,
                    "lowest_surrogate_recovery": 1,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_low": 0,
                    "lowest_surrogate_recovery": 1,
                    "matrix": "soil",
                },
                "decide",
                "decide",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_low": 1,
                    "lowest_surrogate_recovery": 0,
                    "matrix": "water",
                },
                "J",
                "decide",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_low": 1,
                    "lowest_surrogate_recovery": 0,
                    "matrix": "soil",
                },
                "J",
                "decide",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_low": 1,
                    "lowest_surrogate_recovery": 1,
                    "matrix": "water",
                },
                "J",
                "UJ",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_low": 1,
                    "lowest_surrogate_recovery": 1,
                    "matrix": "soil",
                },
                "decide",
                "decide",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_low": 2,
                    "lowest_surrogate_recovery": 0,
                    "matrix": "water",
                },
                "J",
                "decide",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_low": 2,
                    "lowest_surrogate_recovery": 0,
                    "matrix": "soil",
                },
                "J",
                "decide",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_low": 2,
                    "lowest_surrogate_recovery": 1,
                    "matrix": "water",
                },
                "J",
                "UJ",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_low": 2,
                    "lowest_surrogate_recovery": 1,
                    "matrix": "soil",
                },
                "decide",
                "decide",
            ),
        ],
    )


def test_high_surrogate_action():
    checks.rule(
        clpeq,
        "SOP1016/pesticides/high_surrogate_action",
        [
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_high": 0,
                    "matrix": "water",
                },
                "",
                "",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_high": 1,
                    "matrix": "water",
                },
                "decide",
                "decide",
            ),
            (
                {
                    "analyte": "Dichlorodifluoromethane",
                    "result": 1000000000.0,
                    "surrogates_high": 2,
                    "matrix": "water",
                },
                "decide",
                "decide",
            ),
        ],
    )


def test_matrix_spike_action():
    checks.rule(
        clpeq,
        "SOP1016/pesticides/matrix_spike_action",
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


def test_calibration_range_action():
    checks.rule(
        clpeq,
        "SOP1016/pesticides/calibration_range_action",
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
                "decide",
                "",
            ),
        ],
    )


def test_surrogates():
    checks.table(
        clpeq,
        "SOP1016/pesticides/surrogates",
        [
            ("2051-24-3", 1),
            ("877-09-8", 1),
        ],
    )


def test_surrogate_recovery():
    checks.limit(
        clpeq,
        "SOP1016/pesticides/surrogate_recovery",
        [
            ("Decachlorobiphenyl", "water", {"at_least": 60, "at_most": 150}),
            ("Tetrachloro-m-xylene", "water", {"at_least": 60, "at_most": 150}),
        ],
    )


def test_matrix_spike_recovery():
    checks.limit(
        clpeq,
        "SOP1016/pesticides/matrix_spike_recovery",
        [
            ("Heptachlor", "water", {"at_least": 40, "at_most": 131}),
            ("Heptachlor", "soil", {"at_least": 35, "at_most": 130}),
            ("Dieldrin", "water", {"at_least": 52, "at_most": 126}),
            ("Dieldrin", "soil", {"at_least": 31, "at_most": 134}),
            ("Endrin", "water", {"at_least": 56, "at_most": 121}),
            ("Endrin", "soil", {"at_least": 42, "at_most": 139}),
            ("DDT", "water", {"at_least": 38, "at_most": 127}),
            ("DDT", "soil", {"at_least": 23, "at_most": 134}),
        ],
    )


def test_matrix_spike_rpd():
    checks.limit(
        clpeq,
        "SOP1016/pesticides/matrix_spike_rpd",
        [
            ("Heptachlor", "water", {"at_most": 20}),
            ("Heptachlor", "soil", {"at_most": 31}),
            ("Dieldrin", "water", {"at_most": 18}),
            ("Dieldrin", "soil", {"at_most": 38}),
            ("Endrin", "water", {"at_most": 21}),
            ("Endrin", "soil", {"at_most": 45}),
            ("DDT", "water", {"at_most": 27}),
            ("DDT", "soil", {"at_most": 50}),
        ],
    )
