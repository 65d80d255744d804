# clpgen wrote tests/test_sop1016_semivolatiles.py; do not edit.
"""Tests of SOP1016/semivolatiles."""

import equation_checks as checks
from equation_checks import WithPint as rt

# isort: split
from clpeq import equation
from clpeq.sop1016 import semivolatiles as method


class Test_rrf(checks.EquationChecks):
    """SOP1016/semivolatiles/rrf"""

    case = checks.Case(
        function=method.rrf,
        units=["1"],
        arguments={
            "response": checks.Argument(["1"], ["1"], -1),
            "internal_standard_concentration": checks.Argument(["ug/uL"], ["g/uL"], 0),
            "internal_standard_response": checks.Argument(["1"], ["1"], 0),
            "analyte_concentration": checks.Argument(["ug/uL"], ["g/uL"], 0),
        },
        defaults={},
        examples=[
            checks.Example(
                {
                    "response": 180000,
                    "internal_standard_concentration": 0.05,
                    "internal_standard_response": 400000,
                    "analyte_concentration": 0.02,
                },
                1.125,
            ),
        ],
        nearby={
            "response": 178200.0,
            "internal_standard_concentration": 0.049,
            "internal_standard_response": 388000.0,
            "analyte_concentration": 0.0192,
        },
    )

    @staticmethod
    def declared(
        response: checks.Quantity,
        internal_standard_concentration: checks.Quantity,
        internal_standard_response: checks.Quantity,
        analyte_concentration: checks.Quantity,
    ) -> checks.Quantity:
        return (
            response
            * internal_standard_concentration
            / (internal_standard_response * analyte_concentration)
        )


class Test_mean_rrf(checks.EquationChecks):
    """SOP1016/semivolatiles/mean_rrf"""

    case = checks.Case(
        function=method.mean_rrf,
        units=["1"],
        arguments={
            "values": checks.Argument(["1"], ["percent"], -1, "values"),
        },
        defaults={},
        examples=[
            checks.Example({"values": [1.1, 1.15, 1.2, 1.25, 1.4]}, 1.22),
        ],
        nearby={"values": [1.089, 1.1385, 1.188, 1.2375, 1.386]},
    )

    @staticmethod
    def declared(values: checks.Quantity) -> checks.Quantity:
        return rt.total(values) / rt.count(values)


class Test_standard_deviation(checks.EquationChecks):
    """SOP1016/semivolatiles/standard_deviation"""

    case = checks.Case(
        function=method.standard_deviation,
        units=["1"],
        arguments={
            "values": checks.Argument(["1"], ["percent"], -1, "values"),
        },
        defaults={},
        examples=[
            checks.Example({"values": [1.14, 1.26, 1.2, 1.14, 1.26]}, 0.06),
        ],
        nearby={"values": [1.1286, 1.2474, 1.188, 1.1286, 1.2474]},
    )

    @staticmethod
    def declared(values: checks.Quantity) -> checks.Quantity:
        return rt.sqrt(
            rt.total((values - rt.mean(values)) ** 2) / (rt.count(values) - 1)
        )

    def test_as_printed(self) -> None:
        as_printed = equation("SOP1016/semivolatiles/standard_deviation").as_printed
        result = as_printed(values=[1.14, 1.26, 1.2, 1.14, 1.26])
        assert result == checks.close_to(0.05366563145999495)


class Test_percent_rsd(checks.EquationChecks):
    """SOP1016/semivolatiles/percent_rsd"""

    case = checks.Case(
        function=method.percent_rsd,
        units=["percent"],
        arguments={
            "standard_deviation": checks.Argument(["1"], ["percent"], -1),
            "mean": checks.Argument(["1"], ["percent"], -1),
        },
        defaults={},
        examples=[
            checks.Example({"standard_deviation": 0.06, "mean": 1.2}, 5),
        ],
        nearby={"standard_deviation": 0.0594, "mean": 1.176},
    )

    @staticmethod
    def declared(
        standard_deviation: checks.Quantity, mean: checks.Quantity
    ) -> checks.Quantity:
        return standard_deviation / mean


class Test_rrf_percent_difference(checks.EquationChecks):
    """SOP1016/semivolatiles/rrf_percent_difference"""

    case = checks.Case(
        function=method.rrf_percent_difference,
        units=["percent"],
        arguments={
            "mean_rrf": checks.Argument(["1"], ["percent"], 0),
            "rrf": checks.Argument(["1"], ["percent"], -1),
        },
        defaults={},
        examples=[
            checks.Example({"mean_rrf": 1.2, "rrf": 1.38}, 15),
        ],
        nearby={"mean_rrf": 1.188, "rrf": 1.3524},
    )

    @staticmethod
    def declared(mean_rrf: checks.Quantity, rrf: checks.Quantity) -> checks.Quantity:
        return abs((mean_rrf - rrf) / mean_rrf)


class Test_water_concentration(checks.EquationChecks):
    """SOP1016/semivolatiles/water_concentration"""

    case = checks.Case(
        function=method.water_concentration,
        units=["ug/L"],
        arguments={
            "response": checks.Argument(["1"], ["1"], -1),
            "internal_standard_amount": checks.Argument(["ng"], ["g"], 0),
            "final_volume": checks.Argument(["uL"], ["L"], 0),
            "dilution_factor": checks.Argument(["1"], ["percent"], 0),
            "internal_standard_response": checks.Argument(["1"], ["1"], 0),
            "rrf": checks.Argument(["1"], ["percent"], 0),
            "sample_volume": checks.Argument(["mL"], ["L"], 0),
            "injection_volume": checks.Argument(["uL"], ["L"], 0),
        },
        defaults={},
        examples=[
            checks.Example(
                {
                    "response": 360000,
                    "internal_standard_amount": 40,
                    "final_volume": 1000,
                    "dilution_factor": 5,
                    "internal_standard_response": 400000,
                    "rrf": 1.25,
                    "sample_volume": 800,
                    "injection_volume": 2,
                },
                90,
            ),
        ],
        nearby={
            "response": 356400.0,
            "internal_standard_amount": 39.2,
            "final_volume": 970.0,
            "dilution_factor": 4.8,
            "internal_standard_response": 380000.0,
            "rrf": 1.175,
            "sample_volume": 744.0,
            "injection_volume": 1.84,
        },
    )

    @staticmethod
    def declared(
        response: checks.Quantity,
        internal_standard_amount: checks.Quantity,
        final_volume: checks.Quantity,
        dilution_factor: checks.Quantity,
        internal_standard_response: checks.Quantity,
        rrf: checks.Quantity,
        sample_volume: checks.Quantity,
        injection_volume: checks.Quantity,
    ) -> checks.Quantity:
        return (
            response
            * internal_standard_amount
            * final_volume
            * dilution_factor
            / (internal_standard_response * rrf * sample_volume * injection_volume)
        )


class Test_soil_concentration(checks.EquationChecks):
    """SOP1016/semivolatiles/soil_concentration"""

    case = checks.Case(
        function=method.soil_concentration,
        units=["ug/kg"],
        arguments={
            "response": checks.Argument(["1"], ["1"], -1),
            "internal_standard_amount": checks.Argument(["ng"], ["g"], 0),
            "final_volume": checks.Argument(["uL"], ["L"], 0),
            "dilution_factor": checks.Argument(["1"], ["percent"], 0),
            "internal_standard_response": checks.Argument(["1"], ["1"], 0),
            "rrf": checks.Argument(["1"], ["percent"], 0),
            "injection_volume": checks.Argument(["uL"], ["L"], 0),
            "sample_weight": checks.Argument(["g"], ["kg"], 0),
            "moisture_factor": checks.Argument(["1"], ["percent"], 0),
        },
        defaults={},
        examples=[
            checks.Example(
                {
                    "response": 360000,
                    "internal_standard_amount": 40,
                    "final_volume": 1000,
                    "dilution_factor": 5,
                    "internal_standard_response": 400000,
                    "rrf": 1.25,
                    "injection_volume": 2,
                    "sample_weight": 31.25,
                    "moisture_factor": 0.8,
                },
                2880,
            ),
        ],
        nearby={
            "response": 356400.0,
            "internal_standard_amount": 39.2,
            "final_volume": 970.0,
            "dilution_factor": 4.8,
            "internal_standard_response": 380000.0,
            "rrf": 1.175,
            "injection_volume": 1.86,
            "sample_weight": 28.75,
            "moisture_factor": 0.728,
        },
    )

    @staticmethod
    def declared(
        response: checks.Quantity,
        internal_standard_amount: checks.Quantity,
        final_volume: checks.Quantity,
        dilution_factor: checks.Quantity,
        internal_standard_response: checks.Quantity,
        rrf: checks.Quantity,
        injection_volume: checks.Quantity,
        sample_weight: checks.Quantity,
        moisture_factor: checks.Quantity,
    ) -> checks.Quantity:
        return (
            response
            * internal_standard_amount
            * final_volume
            * dilution_factor
            / (
                internal_standard_response
                * rrf
                * injection_volume
                * sample_weight
                * moisture_factor
            )
        )
