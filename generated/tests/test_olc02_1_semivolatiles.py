# clpgen wrote tests/test_olc02_1_semivolatiles.py; do not edit.
"""Tests of OLC02.1/semivolatiles."""

import equation_checks as checks
from equation_checks import WithPint as rt

# isort: split
from clpeq.olc02_1 import semivolatiles as method


class Test_rrf(checks.EquationChecks):
    """OLC02.1/semivolatiles/rrf"""

    case = checks.Case(
        function=method.rrf,
        units=["1"],
        arguments={
            "response": checks.Argument(["1"], ["1"], -1),
            "internal_standard_response": checks.Argument(["1"], ["1"], 0),
            "internal_standard_concentration": checks.Argument(["ng/uL"], ["g/uL"], 0),
            "analyte_concentration": checks.Argument(["ng/uL"], ["g/uL"], 0),
        },
        defaults={},
        examples=[
            checks.Example(
                {
                    "response": 900000,
                    "internal_standard_response": 400000,
                    "internal_standard_concentration": 20,
                    "analyte_concentration": 50,
                },
                0.9,
            ),
        ],
        nearby={
            "response": 891000.0,
            "internal_standard_response": 392000.0,
            "internal_standard_concentration": 19.4,
            "analyte_concentration": 48.0,
        },
    )

    @staticmethod
    def declared(
        response: checks.Quantity,
        internal_standard_response: checks.Quantity,
        internal_standard_concentration: checks.Quantity,
        analyte_concentration: checks.Quantity,
    ) -> checks.Quantity:
        return (response / internal_standard_response) * (
            internal_standard_concentration / analyte_concentration
        )


class Test_mean_rrf(checks.EquationChecks):
    """OLC02.1/semivolatiles/mean_rrf"""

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
    """OLC02.1/semivolatiles/standard_deviation"""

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


class Test_percent_rsd(checks.EquationChecks):
    """OLC02.1/semivolatiles/percent_rsd"""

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
    """OLC02.1/semivolatiles/rrf_percent_difference"""

    case = checks.Case(
        function=method.rrf_percent_difference,
        units=["percent"],
        arguments={
            "rrf": checks.Argument(["1"], ["percent"], -1),
            "mean_rrf": checks.Argument(["1"], ["percent"], 0),
        },
        defaults={},
        examples=[
            checks.Example({"rrf": 1.02, "mean_rrf": 1.2}, -15),
        ],
        nearby={"rrf": 1.0098, "mean_rrf": 1.176},
    )

    @staticmethod
    def declared(rrf: checks.Quantity, mean_rrf: checks.Quantity) -> checks.Quantity:
        return (rrf - mean_rrf) / mean_rrf


class Test_surrogate_recovery(checks.EquationChecks):
    """OLC02.1/semivolatiles/surrogate_recovery"""

    case = checks.Case(
        function=method.surrogate_recovery,
        units=["percent"],
        arguments={
            "amount_found": checks.Argument(["mg/L"], ["ug/L"], -1),
            "amount_spiked": checks.Argument(["mg/L"], ["g/L"], 0),
        },
        defaults={},
        examples=[
            checks.Example({"amount_found": 32, "amount_spiked": 40}, 80),
        ],
        nearby={"amount_found": 31.68, "amount_spiked": 39.2},
    )

    @staticmethod
    def declared(
        amount_found: checks.Quantity, amount_spiked: checks.Quantity
    ) -> checks.Quantity:
        return amount_found / amount_spiked


class Test_water_concentration(checks.EquationChecks):
    """OLC02.1/semivolatiles/water_concentration"""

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
                    "internal_standard_amount": 20,
                    "final_volume": 1000,
                    "dilution_factor": 5,
                    "internal_standard_response": 400000,
                    "rrf": 1.25,
                    "sample_volume": 800,
                    "injection_volume": 2,
                },
                45,
            ),
        ],
        nearby={
            "response": 356400.0,
            "internal_standard_amount": 19.6,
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


class Test_dilution_factor(checks.EquationChecks):
    """OLC02.1/semivolatiles/dilution_factor"""

    case = checks.Case(
        function=method.dilution_factor,
        units=["1"],
        arguments={
            "extract_volume": checks.Argument(["uL"], ["L"], 0),
            "solvent_volume": checks.Argument(["uL"], ["L"], -1),
        },
        defaults={},
        examples=[
            checks.Example({"extract_volume": 200, "solvent_volume": 600}, 4),
        ],
        nearby={"extract_volume": 198.0, "solvent_volume": 588.0},
    )

    @staticmethod
    def declared(
        extract_volume: checks.Quantity, solvent_volume: checks.Quantity
    ) -> checks.Quantity:
        return (extract_volume + solvent_volume) / extract_volume


class Test_water_crql(checks.EquationChecks):
    """OLC02.1/semivolatiles/water_crql"""

    case = checks.Case(
        function=method.water_crql,
        units=["ug/L"],
        arguments={
            "contract_crql": checks.Argument(["ug/L"], ["g/L"], 0),
            "contract_sample_volume": checks.Argument(["mL"], ["L"], 0),
            "final_volume": checks.Argument(["uL"], ["L"], 0),
            "contract_injection_volume": checks.Argument(["uL"], ["L"], 0),
            "dilution_factor": checks.Argument(["1"], ["percent"], 0),
            "sample_volume": checks.Argument(["mL"], ["L"], 0),
            "contract_final_volume": checks.Argument(["uL"], ["L"], 0),
            "injection_volume": checks.Argument(["uL"], ["L"], 0),
        },
        defaults={
            "contract_sample_volume": 1000,
            "contract_injection_volume": 1,
            "contract_final_volume": 1000,
        },
        examples=[
            checks.Example(
                {
                    "contract_crql": 5,
                    "final_volume": 500,
                    "dilution_factor": 4,
                    "sample_volume": 800,
                    "injection_volume": 2,
                },
                6.25,
            ),
        ],
        nearby={
            "contract_crql": 4.95,
            "final_volume": 485.0,
            "dilution_factor": 3.8,
            "sample_volume": 752.0,
            "injection_volume": 1.84,
        },
    )

    @staticmethod
    def declared(
        contract_crql: checks.Quantity,
        contract_sample_volume: checks.Quantity,
        final_volume: checks.Quantity,
        contract_injection_volume: checks.Quantity,
        dilution_factor: checks.Quantity,
        sample_volume: checks.Quantity,
        contract_final_volume: checks.Quantity,
        injection_volume: checks.Quantity,
    ) -> checks.Quantity:
        return contract_crql * (
            contract_sample_volume
            * final_volume
            * contract_injection_volume
            * dilution_factor
            / (sample_volume * contract_final_volume * injection_volume)
        )


class Test_tic_concentration(checks.EquationChecks):
    """OLC02.1/semivolatiles/tic_concentration"""

    case = checks.Case(
        function=method.tic_concentration,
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
        defaults={"rrf": 1},
        examples=[
            checks.Example(
                {
                    "response": 360000,
                    "internal_standard_amount": 20,
                    "final_volume": 1000,
                    "dilution_factor": 5,
                    "internal_standard_response": 400000,
                    "sample_volume": 800,
                    "injection_volume": 2,
                },
                56.25,
            ),
        ],
        nearby={
            "response": 356400.0,
            "internal_standard_amount": 19.6,
            "final_volume": 970.0,
            "dilution_factor": 4.8,
            "internal_standard_response": 380000.0,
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
