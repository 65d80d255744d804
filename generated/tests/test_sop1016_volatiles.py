# clpgen wrote tests/test_sop1016_volatiles.py; do not edit.
"""Tests of SOP1016/volatiles."""

import equation_checks as checks
from equation_checks import WithPint as rt

# isort: split
from clpeq import equation
from clpeq.sop1016 import volatiles as method


class Test_rrf(checks.EquationChecks):
    """SOP1016/volatiles/rrf"""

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
    """SOP1016/volatiles/mean_rrf"""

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
    """SOP1016/volatiles/standard_deviation"""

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
        as_printed = equation("SOP1016/volatiles/standard_deviation").as_printed
        result = as_printed(values=[1.14, 1.26, 1.2, 1.14, 1.26])
        assert result == checks.close_to(0.05366563145999495)


class Test_percent_rsd(checks.EquationChecks):
    """SOP1016/volatiles/percent_rsd"""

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
    """SOP1016/volatiles/rrf_percent_difference"""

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
    """SOP1016/volatiles/water_concentration"""

    case = checks.Case(
        function=method.water_concentration,
        units=["ug/L"],
        arguments={
            "response": checks.Argument(["1"], ["1"], -1),
            "internal_standard_amount": checks.Argument(["ng"], ["g"], 0),
            "dilution_factor": checks.Argument(["1"], ["percent"], 0),
            "internal_standard_response": checks.Argument(["1"], ["1"], 0),
            "rrf": checks.Argument(["1"], ["percent"], 0),
            "sample_volume": checks.Argument(["mL"], ["L"], 0),
        },
        defaults={},
        examples=[
            checks.Example(
                {
                    "response": 360000,
                    "internal_standard_amount": 250,
                    "dilution_factor": 2,
                    "internal_standard_response": 400000,
                    "rrf": 1.25,
                    "sample_volume": 5,
                },
                72,
            ),
        ],
        nearby={
            "response": 356400.0,
            "internal_standard_amount": 245.0,
            "dilution_factor": 1.94,
            "internal_standard_response": 384000.0,
            "rrf": 1.1875,
            "sample_volume": 4.7,
        },
    )

    @staticmethod
    def declared(
        response: checks.Quantity,
        internal_standard_amount: checks.Quantity,
        dilution_factor: checks.Quantity,
        internal_standard_response: checks.Quantity,
        rrf: checks.Quantity,
        sample_volume: checks.Quantity,
    ) -> checks.Quantity:
        return (
            response
            * internal_standard_amount
            * dilution_factor
            / (internal_standard_response * rrf * sample_volume)
        )


class Test_low_soil_concentration(checks.EquationChecks):
    """SOP1016/volatiles/low_soil_concentration"""

    case = checks.Case(
        function=method.low_soil_concentration,
        units=["ug/kg"],
        arguments={
            "response": checks.Argument(["1"], ["1"], -1),
            "internal_standard_amount": checks.Argument(["ng"], ["g"], 0),
            "dilution_factor": checks.Argument(["1"], ["percent"], 0),
            "internal_standard_response": checks.Argument(["1"], ["1"], 0),
            "rrf": checks.Argument(["1"], ["percent"], 0),
            "sample_weight": checks.Argument(["g"], ["kg"], 0),
            "moisture_factor": checks.Argument(["1"], ["percent"], 0),
        },
        defaults={},
        examples=[
            checks.Example(
                {
                    "response": 360000,
                    "internal_standard_amount": 250,
                    "dilution_factor": 2,
                    "internal_standard_response": 400000,
                    "rrf": 1.25,
                    "sample_weight": 4.8,
                    "moisture_factor": 0.75,
                },
                100,
            ),
        ],
        nearby={
            "response": 356400.0,
            "internal_standard_amount": 245.0,
            "dilution_factor": 1.94,
            "internal_standard_response": 384000.0,
            "rrf": 1.1875,
            "sample_weight": 4.512,
            "moisture_factor": 0.6975,
        },
    )

    @staticmethod
    def declared(
        response: checks.Quantity,
        internal_standard_amount: checks.Quantity,
        dilution_factor: checks.Quantity,
        internal_standard_response: checks.Quantity,
        rrf: checks.Quantity,
        sample_weight: checks.Quantity,
        moisture_factor: checks.Quantity,
    ) -> checks.Quantity:
        return (
            response
            * internal_standard_amount
            * dilution_factor
            / (internal_standard_response * rrf * sample_weight * moisture_factor)
        )


class Test_medium_soil_concentration(checks.EquationChecks):
    """SOP1016/volatiles/medium_soil_concentration"""

    case = checks.Case(
        function=method.medium_soil_concentration,
        units=["ug/kg"],
        arguments={
            "response": checks.Argument(["1"], ["1"], -1),
            "internal_standard_amount": checks.Argument(["ng"], ["g"], 0),
            "total_volume": checks.Argument(["uL"], ["L"], 0),
            "dilution_factor": checks.Argument(["1"], ["percent"], 0),
            "internal_standard_response": checks.Argument(["1"], ["1"], 0),
            "rrf": checks.Argument(["1"], ["percent"], 0),
            "analyzed_volume": checks.Argument(["uL"], ["L"], 0),
            "sample_weight": checks.Argument(["g"], ["kg"], 0),
            "moisture_factor": checks.Argument(["1"], ["percent"], 0),
        },
        defaults={},
        examples=[
            checks.Example(
                {
                    "response": 360000,
                    "internal_standard_amount": 250,
                    "total_volume": 10000,
                    "dilution_factor": 2,
                    "internal_standard_response": 400000,
                    "rrf": 1.25,
                    "analyzed_volume": 80,
                    "sample_weight": 4.8,
                    "moisture_factor": 0.75,
                },
                12500,
            ),
        ],
        nearby={
            "response": 356400.0,
            "internal_standard_amount": 245.0,
            "total_volume": 9700.0,
            "dilution_factor": 1.92,
            "internal_standard_response": 380000.0,
            "rrf": 1.175,
            "analyzed_volume": 74.4,
            "sample_weight": 4.416,
            "moisture_factor": 0.6825,
        },
    )

    @staticmethod
    def declared(
        response: checks.Quantity,
        internal_standard_amount: checks.Quantity,
        total_volume: checks.Quantity,
        dilution_factor: checks.Quantity,
        internal_standard_response: checks.Quantity,
        rrf: checks.Quantity,
        analyzed_volume: checks.Quantity,
        sample_weight: checks.Quantity,
        moisture_factor: checks.Quantity,
    ) -> checks.Quantity:
        return (
            response
            * internal_standard_amount
            * total_volume
            * dilution_factor
            / (
                internal_standard_response
                * rrf
                * analyzed_volume
                * sample_weight
                * moisture_factor
            )
        )
