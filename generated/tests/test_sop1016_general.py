# clpgen wrote tests/test_sop1016_general.py; do not edit.
"""Tests of SOP1016/general."""

import equation_checks as checks

# isort: split
from clpeq.sop1016 import general as method


class Test_surrogate_recovery(checks.EquationChecks):
    """SOP1016/general/surrogate_recovery"""

    case = checks.Case(
        function=method.surrogate_recovery,
        units=["percent"],
        arguments={
            "found": checks.Argument(["mg/L"], ["ug/L"], -1),
            "spike_added": checks.Argument(["mg/L"], ["g/L"], 0),
        },
        defaults={},
        examples=[
            checks.Example({"found": 42, "spike_added": 50}, 84),
        ],
        nearby={"found": 41.58, "spike_added": 49.0},
    )

    @staticmethod
    def declared(
        found: checks.Quantity, spike_added: checks.Quantity
    ) -> checks.Quantity:
        return found / spike_added


class Test_matrix_spike_recovery(checks.EquationChecks):
    """SOP1016/general/matrix_spike_recovery"""

    case = checks.Case(
        function=method.matrix_spike_recovery,
        units=["percent"],
        arguments={
            "spiked_result": checks.Argument(["mg/L"], ["ug/L"], float("-inf")),
            "sample_result": checks.Argument(["mg/L"], ["g/L"], float("-inf")),
            "spike_added": checks.Argument(["mg/L"], ["ng/mL"], 0),
        },
        defaults={},
        examples=[
            checks.Example(
                {"spiked_result": 6.1, "sample_result": 1.6, "spike_added": 5}, 90
            ),
        ],
        nearby={"spiked_result": 6.039, "sample_result": 1.568, "spike_added": 4.85},
    )

    @staticmethod
    def declared(
        spiked_result: checks.Quantity,
        sample_result: checks.Quantity,
        spike_added: checks.Quantity,
    ) -> checks.Quantity:
        return (spiked_result - sample_result) / spike_added


class Test_duplicate_rpd(checks.EquationChecks):
    """SOP1016/general/duplicate_rpd"""

    case = checks.Case(
        function=method.duplicate_rpd,
        units=["percent"],
        arguments={
            "sample_result": checks.Argument(["mg/L"], ["ug/L"], float("-inf")),
            "duplicate_result": checks.Argument(["mg/L"], ["g/L"], float("-inf")),
        },
        defaults={},
        examples=[
            checks.Example({"sample_result": 76, "duplicate_result": 84}, 10),
        ],
        nearby={"sample_result": 75.24, "duplicate_result": 82.32},
    )

    @staticmethod
    def declared(
        sample_result: checks.Quantity, duplicate_result: checks.Quantity
    ) -> checks.Quantity:
        return abs(
            (sample_result - duplicate_result)
            / ((sample_result + duplicate_result) / 2)
        )


class Test_moisture_factor(checks.EquationChecks):
    """SOP1016/general/moisture_factor"""

    case = checks.Case(
        function=method.moisture_factor,
        units=["1"],
        arguments={
            "percent_moisture": checks.Argument(["percent"], ["1"], -1),
        },
        defaults={},
        examples=[
            checks.Example({"percent_moisture": 24}, 0.76),
        ],
        nearby={"percent_moisture": 23.76},
    )

    @staticmethod
    def declared(percent_moisture: checks.Quantity) -> checks.Quantity:
        return 1 - percent_moisture


class Test_adjusted_detection_limit(checks.EquationChecks):
    """SOP1016/general/adjusted_detection_limit"""

    case = checks.Case(
        function=method.adjusted_detection_limit,
        units=["mg/L"],
        arguments={
            "limit": checks.Argument(["mg/L"], ["ug/L"], 0),
            "moisture_factor": checks.Argument(["1"], ["percent"], 0),
            "dilution_factor": checks.Argument(["1"], ["percent"], 0),
        },
        defaults={},
        examples=[
            checks.Example(
                {"limit": 330, "moisture_factor": 0.76, "dilution_factor": 10},
                4342.105263157895,
            ),
            checks.Example(
                {"limit": 10, "moisture_factor": 1, "dilution_factor": 10}, 100
            ),
        ],
        nearby={"limit": 326.7, "moisture_factor": 0.7448, "dilution_factor": 9.7},
    )

    @staticmethod
    def declared(
        limit: checks.Quantity,
        moisture_factor: checks.Quantity,
        dilution_factor: checks.Quantity,
    ) -> checks.Quantity:
        return limit / moisture_factor * dilution_factor
