# clpgen wrote tests/test_sop1016_pesticides.py; do not edit.
"""Tests of SOP1016/pesticides."""

import equation_checks as checks
from equation_checks import WithPint as rt

# isort: split
from clpeq.sop1016 import pesticides as method


class Test_retention_window_low(checks.EquationChecks):
    """SOP1016/pesticides/retention_window_low"""

    case = checks.Case(
        function=method.retention_window_low,
        units=["min"],
        arguments={
            "first_retention_time": checks.Argument(["min"], ["s"], 0),
            "standard_deviation": checks.Argument(["min"], ["s"], -1),
        },
        defaults={},
        examples=[
            checks.Example(
                {"first_retention_time": 9.86, "standard_deviation": 0.02}, 9.8
            ),
        ],
        nearby={"first_retention_time": 9.7614, "standard_deviation": 0.0196},
    )

    @staticmethod
    def declared(
        first_retention_time: checks.Quantity, standard_deviation: checks.Quantity
    ) -> checks.Quantity:
        return first_retention_time - 3 * standard_deviation


class Test_retention_window_high(checks.EquationChecks):
    """SOP1016/pesticides/retention_window_high"""

    case = checks.Case(
        function=method.retention_window_high,
        units=["min"],
        arguments={
            "first_retention_time": checks.Argument(["min"], ["s"], 0),
            "standard_deviation": checks.Argument(["min"], ["s"], -1),
        },
        defaults={},
        examples=[
            checks.Example(
                {"first_retention_time": 9.86, "standard_deviation": 0.02}, 9.92
            ),
        ],
        nearby={"first_retention_time": 9.7614, "standard_deviation": 0.0196},
    )

    @staticmethod
    def declared(
        first_retention_time: checks.Quantity, standard_deviation: checks.Quantity
    ) -> checks.Quantity:
        return first_retention_time + 3 * standard_deviation


class Test_fallback_retention_window_low(checks.EquationChecks):
    """SOP1016/pesticides/fallback_retention_window_low"""

    case = checks.Case(
        function=method.fallback_retention_window_low,
        units=["min"],
        arguments={
            "first_retention_time": checks.Argument(["min"], ["s"], 0),
        },
        defaults={},
        examples=[
            checks.Example({"first_retention_time": 9.5}, 9.215),
        ],
        nearby={"first_retention_time": 9.405},
    )

    @staticmethod
    def declared(first_retention_time: checks.Quantity) -> checks.Quantity:
        return first_retention_time - 0.03 * first_retention_time


class Test_fallback_retention_window_high(checks.EquationChecks):
    """SOP1016/pesticides/fallback_retention_window_high"""

    case = checks.Case(
        function=method.fallback_retention_window_high,
        units=["min"],
        arguments={
            "first_retention_time": checks.Argument(["min"], ["s"], 0),
        },
        defaults={},
        examples=[
            checks.Example({"first_retention_time": 9.5}, 9.785),
        ],
        nearby={"first_retention_time": 9.405},
    )

    @staticmethod
    def declared(first_retention_time: checks.Quantity) -> checks.Quantity:
        return first_retention_time + 0.03 * first_retention_time


class Test_ddt_breakdown(checks.EquationChecks):
    """SOP1016/pesticides/ddt_breakdown"""

    case = checks.Case(
        function=method.ddt_breakdown,
        units=["percent"],
        arguments={
            "dde_response": checks.Argument(["1"], ["1"], -1),
            "ddd_response": checks.Argument(["1"], ["1"], -1),
            "ddt_response": checks.Argument(["1"], ["1"], -1),
        },
        defaults={},
        examples=[
            checks.Example(
                {"dde_response": 3000, "ddd_response": 4000, "ddt_response": 87500}, 8
            ),
        ],
        nearby={
            "dde_response": 2970.0,
            "ddd_response": 3920.0,
            "ddt_response": 84875.0,
        },
    )

    @staticmethod
    def declared(
        dde_response: checks.Quantity,
        ddd_response: checks.Quantity,
        ddt_response: checks.Quantity,
    ) -> checks.Quantity:
        return (dde_response + ddd_response) / ddt_response


class Test_endrin_breakdown(checks.EquationChecks):
    """SOP1016/pesticides/endrin_breakdown"""

    case = checks.Case(
        function=method.endrin_breakdown,
        units=["percent"],
        arguments={
            "endrin_aldehyde_response": checks.Argument(["1"], ["1"], -1),
            "endrin_ketone_response": checks.Argument(["1"], ["1"], -1),
            "endrin_response": checks.Argument(["1"], ["1"], -1),
        },
        defaults={},
        examples=[
            checks.Example(
                {
                    "endrin_aldehyde_response": 2000,
                    "endrin_ketone_response": 2500,
                    "endrin_response": 50000,
                },
                9,
            ),
        ],
        nearby={
            "endrin_aldehyde_response": 1980.0,
            "endrin_ketone_response": 2450.0,
            "endrin_response": 48500.0,
        },
    )

    @staticmethod
    def declared(
        endrin_aldehyde_response: checks.Quantity,
        endrin_ketone_response: checks.Quantity,
        endrin_response: checks.Quantity,
    ) -> checks.Quantity:
        return (endrin_aldehyde_response + endrin_ketone_response) / endrin_response


class Test_calibration_factor(checks.EquationChecks):
    """SOP1016/pesticides/calibration_factor"""

    case = checks.Case(
        function=method.calibration_factor,
        units=["1/ng"],
        arguments={
            "response": checks.Argument(["1"], ["1"], -1),
            "amount_injected": checks.Argument(["ng"], ["g"], 0),
        },
        defaults={},
        examples=[
            checks.Example({"response": 50000, "amount_injected": 0.02}, 2500000),
        ],
        nearby={"response": 49500.0, "amount_injected": 0.0196},
    )

    @staticmethod
    def declared(
        response: checks.Quantity, amount_injected: checks.Quantity
    ) -> checks.Quantity:
        return response / amount_injected


class Test_mean_calibration_factor(checks.EquationChecks):
    """SOP1016/pesticides/mean_calibration_factor"""

    case = checks.Case(
        function=method.mean_calibration_factor,
        units=["1/ng"],
        arguments={
            "values": checks.Argument(["1/ng"], ["1/g"], -1, "values"),
        },
        defaults={},
        examples=[
            checks.Example({"values": [2400000, 2500000, 2900000]}, 2600000),
        ],
        nearby={"values": [2376000.0, 2475000.0, 2871000.0]},
    )

    @staticmethod
    def declared(values: checks.Quantity) -> checks.Quantity:
        return rt.total(values) / rt.count(values)


class Test_standard_deviation(checks.EquationChecks):
    """SOP1016/pesticides/standard_deviation"""

    case = checks.Case(
        function=method.standard_deviation,
        units=["1/ng"],
        arguments={
            "values": checks.Argument(["1/ng"], ["1/g"], -1, "values"),
        },
        defaults={},
        examples=[
            checks.Example({"values": [2400000, 2500000, 2600000]}, 100000),
        ],
        nearby={"values": [2376000.0, 2475000.0, 2574000.0]},
    )

    @staticmethod
    def declared(values: checks.Quantity) -> checks.Quantity:
        return rt.sqrt(
            rt.total((values - rt.mean(values)) ** 2) / (rt.count(values) - 1)
        )


class Test_percent_rsd(checks.EquationChecks):
    """SOP1016/pesticides/percent_rsd"""

    case = checks.Case(
        function=method.percent_rsd,
        units=["percent"],
        arguments={
            "standard_deviation": checks.Argument(["1/ng"], ["1/g"], -1),
            "mean": checks.Argument(["1/ng"], ["1/g"], -1),
        },
        defaults={},
        examples=[
            checks.Example({"standard_deviation": 100000, "mean": 2500000}, 4),
        ],
        nearby={"standard_deviation": 99000.0, "mean": 2450000.0},
    )

    @staticmethod
    def declared(
        standard_deviation: checks.Quantity, mean: checks.Quantity
    ) -> checks.Quantity:
        return standard_deviation / mean


class Test_calibration_factor_percent_difference(checks.EquationChecks):
    """SOP1016/pesticides/calibration_factor_percent_difference"""

    case = checks.Case(
        function=method.calibration_factor_percent_difference,
        units=["percent"],
        arguments={
            "mean_calibration_factor": checks.Argument(["1/ng"], ["1/g"], 0),
            "calibration_factor": checks.Argument(["1/ng"], ["1/g"], -1),
        },
        defaults={},
        examples=[
            checks.Example(
                {"mean_calibration_factor": 2500000, "calibration_factor": 2800000}, 12
            ),
        ],
        nearby={"mean_calibration_factor": 2475000.0, "calibration_factor": 2744000.0},
    )

    @staticmethod
    def declared(
        mean_calibration_factor: checks.Quantity, calibration_factor: checks.Quantity
    ) -> checks.Quantity:
        return abs(
            (mean_calibration_factor - calibration_factor) / mean_calibration_factor
        )


class Test_water_concentration(checks.EquationChecks):
    """SOP1016/pesticides/water_concentration"""

    case = checks.Case(
        function=method.water_concentration,
        units=["ug/L"],
        arguments={
            "response": checks.Argument(["1"], ["1"], -1),
            "standard_amount": checks.Argument(["ng"], ["g"], 0),
            "final_volume": checks.Argument(["uL"], ["L"], 0),
            "dilution_factor": checks.Argument(["1"], ["percent"], 0),
            "standard_response": checks.Argument(["1"], ["1"], 0),
            "injection_volume": checks.Argument(["uL"], ["L"], 0),
            "sample_volume": checks.Argument(["mL"], ["L"], 0),
        },
        defaults={},
        examples=[
            checks.Example(
                {
                    "response": 80000,
                    "standard_amount": 0.02,
                    "final_volume": 5000,
                    "dilution_factor": 4,
                    "standard_response": 50000,
                    "injection_volume": 2,
                    "sample_volume": 800,
                },
                0.4,
            ),
        ],
        nearby={
            "response": 79200.0,
            "standard_amount": 0.0196,
            "final_volume": 4850.0,
            "dilution_factor": 3.84,
            "standard_response": 47500.0,
            "injection_volume": 1.88,
            "sample_volume": 744.0,
        },
    )

    @staticmethod
    def declared(
        response: checks.Quantity,
        standard_amount: checks.Quantity,
        final_volume: checks.Quantity,
        dilution_factor: checks.Quantity,
        standard_response: checks.Quantity,
        injection_volume: checks.Quantity,
        sample_volume: checks.Quantity,
    ) -> checks.Quantity:
        return (
            response
            * standard_amount
            * final_volume
            * dilution_factor
            / (standard_response * injection_volume * sample_volume)
        )


class Test_soil_concentration(checks.EquationChecks):
    """SOP1016/pesticides/soil_concentration"""

    case = checks.Case(
        function=method.soil_concentration,
        units=["ug/kg"],
        arguments={
            "response": checks.Argument(["1"], ["1"], -1),
            "standard_amount": checks.Argument(["ng"], ["g"], 0),
            "final_volume": checks.Argument(["uL"], ["L"], 0),
            "dilution_factor": checks.Argument(["1"], ["percent"], 0),
            "standard_response": checks.Argument(["1"], ["1"], 0),
            "injection_volume": checks.Argument(["uL"], ["L"], 0),
            "sample_weight": checks.Argument(["g"], ["kg"], 0),
            "moisture_factor": checks.Argument(["1"], ["percent"], 0),
        },
        defaults={},
        examples=[
            checks.Example(
                {
                    "response": 80000,
                    "standard_amount": 0.02,
                    "final_volume": 5000,
                    "dilution_factor": 4,
                    "standard_response": 50000,
                    "injection_volume": 2,
                    "sample_weight": 31.25,
                    "moisture_factor": 0.8,
                },
                12.8,
            ),
        ],
        nearby={
            "response": 79200.0,
            "standard_amount": 0.0196,
            "final_volume": 4850.0,
            "dilution_factor": 3.84,
            "standard_response": 47500.0,
            "injection_volume": 1.88,
            "sample_weight": 29.0625,
            "moisture_factor": 0.736,
        },
    )

    @staticmethod
    def declared(
        response: checks.Quantity,
        standard_amount: checks.Quantity,
        final_volume: checks.Quantity,
        dilution_factor: checks.Quantity,
        standard_response: checks.Quantity,
        injection_volume: checks.Quantity,
        sample_weight: checks.Quantity,
        moisture_factor: checks.Quantity,
    ) -> checks.Quantity:
        return (
            response
            * standard_amount
            * final_volume
            * dilution_factor
            / (standard_response * injection_volume * sample_weight * moisture_factor)
        )


class Test_resolution(checks.EquationChecks):
    """SOP1016/pesticides/resolution"""

    case = checks.Case(
        function=method.resolution,
        units=["percent"],
        arguments={
            "valley_height": checks.Argument(["1"], ["1"], -1),
            "peak_height": checks.Argument(["1"], ["1"], 0),
        },
        defaults={},
        examples=[
            checks.Example({"valley_height": 450, "peak_height": 1500}, 30),
        ],
        nearby={"valley_height": 445.5, "peak_height": 1470.0},
    )

    @staticmethod
    def declared(
        valley_height: checks.Quantity, peak_height: checks.Quantity
    ) -> checks.Quantity:
        return valley_height / peak_height
