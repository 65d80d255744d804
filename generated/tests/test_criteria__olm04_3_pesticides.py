# clpgen wrote tests/test_criteria__olm04_3_pesticides.py; do not edit.
"""Tests of the limits, tables, tunes and rules of OLM04.3/pesticides."""

import criteria_checks as checks

import clpeq


def test_resolution_check_mixture() -> None:
    checks.table(
        clpeq,
        "OLM04.3/pesticides/resolution_check_mixture",
        [
            ("5103-74-2", 10.0),
            ("959-98-8", 10.0),
            ("72-55-9", 20.0),
            ("60-57-1", 20.0),
            ("1031-07-8", 20.0),
            ("53494-70-5", 20.0),
            ("72-43-5", 100.0),
            ("877-09-8", 20.0),
            ("2051-24-3", 20.0),
        ],
    )


def test_performance_evaluation_mixture() -> None:
    checks.table(
        clpeq,
        "OLM04.3/pesticides/performance_evaluation_mixture",
        [
            ("58-89-9", 10.0),
            ("319-84-6", 10.0),
            ("50-29-3", 100.0),
            ("319-85-7", 10.0),
            ("72-20-8", 50.0),
            ("72-43-5", 250.0),
            ("877-09-8", 20.0),
            ("2051-24-3", 20.0),
        ],
    )


def test_standard_mixture_a() -> None:
    checks.table(
        clpeq,
        "OLM04.3/pesticides/standard_mixture_a",
        [
            ("319-84-6", 5.0),
            ("76-44-8", 5.0),
            ("58-89-9", 5.0),
            ("959-98-8", 5.0),
            ("60-57-1", 10.0),
            ("72-20-8", 10.0),
            ("72-54-8", 10.0),
            ("50-29-3", 10.0),
            ("72-43-5", 50.0),
            ("877-09-8", 5.0),
            ("2051-24-3", 10.0),
        ],
    )


def test_standard_mixture_b() -> None:
    checks.table(
        clpeq,
        "OLM04.3/pesticides/standard_mixture_b",
        [
            ("319-85-7", 5.0),
            ("319-86-8", 5.0),
            ("309-00-2", 5.0),
            ("1024-57-3", 5.0),
            ("5103-71-9", 5.0),
            ("5103-74-2", 5.0),
            ("72-55-9", 10.0),
            ("1031-07-8", 10.0),
            ("7421-93-4", 10.0),
            ("53494-70-5", 10.0),
            ("33213-65-9", 10.0),
            ("877-09-8", 5.0),
            ("2051-24-3", 10.0),
        ],
    )


def test_multicomponent_standards() -> None:
    checks.table(
        clpeq,
        "OLM04.3/pesticides/multicomponent_standards",
        [
            ("12674-11-2", 100),
            ("11104-28-2", 200),
            ("11141-16-5", 100),
            ("53469-21-9", 100),
            ("12672-29-6", 100),
            ("11097-69-1", 100),
            ("11096-82-5", 100),
            ("8001-35-2", 500),
        ],
    )


def test_retention_time_windows() -> None:
    checks.table(
        clpeq,
        "OLM04.3/pesticides/retention_time_windows",
        [
            ("319-84-6", 0.05),
            ("319-85-7", 0.05),
            ("58-89-9", 0.05),
            ("319-86-8", 0.05),
            ("76-44-8", 0.05),
            ("309-00-2", 0.05),
            ("5103-71-9", 0.07),
            ("5103-74-2", 0.07),
            ("1024-57-3", 0.07),
            ("60-57-1", 0.07),
            ("72-20-8", 0.07),
            ("7421-93-4", 0.07),
            ("53494-70-5", 0.07),
            ("72-54-8", 0.07),
            ("72-55-9", 0.07),
            ("50-29-3", 0.07),
            ("959-98-8", 0.07),
            ("33213-65-9", 0.07),
            ("1031-07-8", 0.07),
            ("72-43-5", 0.07),
            ("12674-11-2", 0.07),
            ("11104-28-2", 0.07),
            ("11141-16-5", 0.07),
            ("53469-21-9", 0.07),
            ("12672-29-6", 0.07),
            ("11097-69-1", 0.07),
            ("11096-82-5", 0.07),
            ("8001-35-2", 0.07),
            ("877-09-8", 0.05),
            ("2051-24-3", 0.1),
        ],
    )


def test_target_compounds() -> None:
    checks.table(
        clpeq,
        "OLM04.3/pesticides/target_compounds",
        [
            ("319-84-6", 0.05, 1.7, 5),
            ("319-85-7", 0.05, 1.7, 5),
            ("319-86-8", 0.05, 1.7, 5),
            ("58-89-9", 0.05, 1.7, 5),
            ("76-44-8", 0.05, 1.7, 5),
            ("309-00-2", 0.05, 1.7, 5),
            ("1024-57-3", 0.05, 1.7, 5),
            ("959-98-8", 0.05, 1.7, 5),
            ("60-57-1", 0.1, 3.3, 10),
            ("72-55-9", 0.1, 3.3, 10),
            ("72-20-8", 0.1, 3.3, 10),
            ("33213-65-9", 0.1, 3.3, 10),
            ("72-54-8", 0.1, 3.3, 10),
            ("1031-07-8", 0.1, 3.3, 10),
            ("50-29-3", 0.1, 3.3, 10),
            ("72-43-5", 0.5, 17, 50),
            ("53494-70-5", 0.1, 3.3, 10),
            ("7421-93-4", 0.1, 3.3, 10),
            ("5103-71-9", 0.05, 1.7, 5),
            ("5103-74-2", 0.05, 1.7, 5),
            ("8001-35-2", 5.0, 170, 500),
            ("12674-11-2", 1.0, 33, 100),
            ("11104-28-2", 2.0, 67, 200),
            ("11141-16-5", 1.0, 33, 100),
            ("53469-21-9", 1.0, 33, 100),
            ("12672-29-6", 1.0, 33, 100),
            ("11097-69-1", 1.0, 33, 100),
            ("11096-82-5", 1.0, 33, 100),
        ],
    )


def test_resolution_check() -> None:
    checks.limit(
        clpeq,
        "OLM04.3/pesticides/resolution_check",
        [
            (None, None, {"at_least": 60.0}),
        ],
    )


def test_pem_resolution() -> None:
    checks.limit(
        clpeq,
        "OLM04.3/pesticides/pem_resolution",
        [
            (None, None, {"at_least": 90.0}),
        ],
    )


def test_ddt_breakdown() -> None:
    checks.limit(
        clpeq,
        "OLM04.3/pesticides/ddt_breakdown",
        [
            (None, None, {"at_most": 20.0}),
        ],
    )


def test_endrin_breakdown() -> None:
    checks.limit(
        clpeq,
        "OLM04.3/pesticides/endrin_breakdown",
        [
            (None, None, {"at_most": 20.0}),
        ],
    )


def test_combined_breakdown() -> None:
    checks.limit(
        clpeq,
        "OLM04.3/pesticides/combined_breakdown",
        [
            (None, None, {"at_most": 30.0}),
        ],
    )


def test_pem_percent_difference() -> None:
    checks.limit(
        clpeq,
        "OLM04.3/pesticides/pem_percent_difference",
        [
            (None, None, {"at_least": -25.0, "at_most": 25.0}),
        ],
    )


def test_verification_percent_difference() -> None:
    checks.limit(
        clpeq,
        "OLM04.3/pesticides/verification_percent_difference",
        [
            (None, None, {"at_least": -25.0, "at_most": 25.0}),
        ],
    )


def test_blank_surrogate_recovery() -> None:
    checks.limit(
        clpeq,
        "OLM04.3/pesticides/blank_surrogate_recovery",
        [
            ("Tetrachloro-m-xylene", None, {"at_least": 30, "at_most": 150}),
            ("Decachlorobiphenyl", None, {"at_least": 30, "at_most": 150}),
        ],
    )


def test_surrogate_recovery() -> None:
    checks.limit(
        clpeq,
        "OLM04.3/pesticides/surrogate_recovery",
        [
            ("Tetrachloro-m-xylene", None, {"at_least": 30, "at_most": 150}),
            ("Decachlorobiphenyl", None, {"at_least": 30, "at_most": 150}),
        ],
    )


def test_gpc_resolution() -> None:
    checks.limit(
        clpeq,
        "OLM04.3/pesticides/gpc_resolution",
        [
            (None, None, {"above": 85}),
        ],
    )


def test_gpc_sulfur_resolution() -> None:
    checks.limit(
        clpeq,
        "OLM04.3/pesticides/gpc_sulfur_resolution",
        [
            (None, None, {"above": 90}),
        ],
    )


def test_gpc_retention_shift() -> None:
    checks.limit(
        clpeq,
        "OLM04.3/pesticides/gpc_retention_shift",
        [
            (None, None, {"at_least": -5.0, "at_most": 5.0}),
        ],
    )


def test_gpc_blank() -> None:
    checks.limit(
        clpeq,
        "OLM04.3/pesticides/gpc_blank",
        [
            (None, None, {"at_most": 1}),
        ],
    )


def test_days_between_gpc_checks() -> None:
    checks.limit(
        clpeq,
        "OLM04.3/pesticides/days_between_gpc_checks",
        [
            (None, None, {"at_most": 7}),
        ],
    )


def test_gpc_recovery() -> None:
    checks.limit(
        clpeq,
        "OLM04.3/pesticides/gpc_recovery",
        [
            ("gamma-BHC", None, {"at_least": 80, "at_most": 110}),
            ("Heptachlor", None, {"at_least": 80, "at_most": 110}),
            ("Aldrin", None, {"at_least": 80, "at_most": 110}),
            ("Dieldrin", None, {"at_least": 80, "at_most": 110}),
            ("Endrin", None, {"at_least": 80, "at_most": 110}),
            ("4,4'-DDT", None, {"at_least": 80, "at_most": 110}),
        ],
    )


def test_florisil_recovery() -> None:
    checks.limit(
        clpeq,
        "OLM04.3/pesticides/florisil_recovery",
        [
            ("alpha-BHC", None, {"at_least": 80, "at_most": 120}),
            ("Heptachlor", None, {"at_least": 80, "at_most": 120}),
            ("gamma-BHC", None, {"at_least": 80, "at_most": 120}),
            ("Endosulfan I", None, {"at_least": 80, "at_most": 120}),
            ("Dieldrin", None, {"at_least": 80, "at_most": 120}),
            ("Endrin", None, {"at_least": 80, "at_most": 120}),
            ("4,4'-DDD", None, {"at_least": 80, "at_most": 120}),
            ("4,4'-DDT", None, {"at_least": 80, "at_most": 120}),
            ("Methoxychlor", None, {"at_least": 80, "at_most": 120}),
            ("Tetrachloro-m-xylene", None, {"at_least": 80, "at_most": 120}),
            ("Decachlorobiphenyl", None, {"at_least": 80, "at_most": 120}),
            ("2,4,5-Trichlorophenol", None, {"below": 5.0}),
        ],
    )


def test_matrix_spike_recovery() -> None:
    checks.limit(
        clpeq,
        "OLM04.3/pesticides/matrix_spike_recovery",
        [
            ("gamma-BHC (Lindane)", "water", {"at_least": 56, "at_most": 123}),
            ("gamma-BHC (Lindane)", "soil", {"at_least": 46, "at_most": 127}),
            ("Heptachlor", "water", {"at_least": 40, "at_most": 131}),
            ("Heptachlor", "soil", {"at_least": 35, "at_most": 130}),
            ("Aldrin", "water", {"at_least": 40, "at_most": 120}),
            ("Aldrin", "soil", {"at_least": 34, "at_most": 132}),
            ("Dieldrin", "water", {"at_least": 52, "at_most": 126}),
            ("Dieldrin", "soil", {"at_least": 31, "at_most": 134}),
            ("Endrin", "water", {"at_least": 56, "at_most": 121}),
            ("Endrin", "soil", {"at_least": 42, "at_most": 139}),
            ("4,4'-DDT", "water", {"at_least": 38, "at_most": 127}),
            ("4,4'-DDT", "soil", {"at_least": 23, "at_most": 134}),
        ],
    )


def test_matrix_spike_rpd() -> None:
    checks.limit(
        clpeq,
        "OLM04.3/pesticides/matrix_spike_rpd",
        [
            ("gamma-BHC (Lindane)", "water", {"at_most": 15}),
            ("gamma-BHC (Lindane)", "soil", {"at_most": 50}),
            ("Heptachlor", "water", {"at_most": 20}),
            ("Heptachlor", "soil", {"at_most": 31}),
            ("Aldrin", "water", {"at_most": 22}),
            ("Aldrin", "soil", {"at_most": 43}),
            ("Dieldrin", "water", {"at_most": 18}),
            ("Dieldrin", "soil", {"at_most": 38}),
            ("Endrin", "water", {"at_most": 21}),
            ("Endrin", "soil", {"at_most": 45}),
            ("4,4'-DDT", "water", {"at_most": 27}),
            ("4,4'-DDT", "soil", {"at_most": 50}),
        ],
    )
