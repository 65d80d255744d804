# clpgen wrote tests/test_som01_2_trace_volatiles.py; do not edit.
"""Tests of SOM01.2/trace-volatiles."""

import equation_checks as checks
from equation_checks import WithPint as rt

# isort: split
from clpeq.som01_2 import trace_volatiles as method


class Test_rrf(checks.EquationChecks):
    """SOM01.2/trace-volatiles/1"""

    case = checks.Case(
        function=method.rrf,
        units=["1"],
        arguments={
            "response": checks.Argument(["1"], ["1"], -1),
            "internal_standard_response": checks.Argument(["1"], ["1"], 0),
            "internal_standard_amount": checks.Argument(["ng"], ["g"], 0),
            "analyte_amount": checks.Argument(["ng"], ["g"], 0),
        },
        defaults={},
        examples=[
            checks.Example(
                {
                    "response": 90000,
                    "internal_standard_response": 400000,
                    "internal_standard_amount": 125,
                    "analyte_amount": 25,
                },
                1.125,
            ),
        ],
        nearby={
            "response": 89100.0,
            "internal_standard_response": 392000.0,
            "internal_standard_amount": 121.25,
            "analyte_amount": 24.0,
        },
    )

    @staticmethod
    def declared(
        response: checks.Quantity,
        internal_standard_response: checks.Quantity,
        internal_standard_amount: checks.Quantity,
        analyte_amount: checks.Quantity,
    ) -> checks.Quantity:
        return (response / internal_standard_response) * (
            internal_standard_amount / analyte_amount
        )


class Test_expected_amount(checks.EquationChecks):
    """SOM01.2/trace-volatiles/1a"""

    case = checks.Case(
        function=method.expected_amount,
        units=["ng"],
        arguments={
            "standard_concentration": checks.Argument(["ug/L"], ["g/L"], -1),
            "amount_added": checks.Argument(["uL"], ["L"], -1),
        },
        defaults={},
        examples=[
            checks.Example({"standard_concentration": 25000, "amount_added": 5}, 125),
        ],
        nearby={"standard_concentration": 24750.0, "amount_added": 4.9},
    )

    @staticmethod
    def declared(
        standard_concentration: checks.Quantity, amount_added: checks.Quantity
    ) -> checks.Quantity:
        return standard_concentration * amount_added


class Test_percent_rsd(checks.EquationChecks):
    """SOM01.2/trace-volatiles/2"""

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


class Test_standard_deviation(checks.EquationChecks):
    """SOM01.2/trace-volatiles/3"""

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


class Test_mean_rrf(checks.EquationChecks):
    """SOM01.2/trace-volatiles/4"""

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


class Test_rrf_percent_difference(checks.EquationChecks):
    """SOM01.2/trace-volatiles/5"""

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


class Test_water_concentration(checks.EquationChecks):
    """SOM01.2/trace-volatiles/6"""

    case = checks.Case(
        function=method.water_concentration,
        units=["ug/L"],
        arguments={
            "response": checks.Argument(["1"], ["1"], -1),
            "internal_standard_amount": checks.Argument(["ng"], ["g"], 0),
            "internal_standard_response": checks.Argument(["1"], ["1"], 0),
            "mean_rrf": checks.Argument(["1"], ["percent"], 0),
            "dilution_factor": checks.Argument(["1"], ["percent"], 0),
            "sample_volume": checks.Argument(["mL"], ["L"], 0),
        },
        defaults={},
        examples=[
            checks.Example(
                {
                    "response": 360000,
                    "internal_standard_amount": 125,
                    "internal_standard_response": 400000,
                    "mean_rrf": 1.25,
                    "dilution_factor": 2,
                    "sample_volume": 25,
                },
                7.2,
            ),
            checks.Example(
                {
                    "response": 360000,
                    "internal_standard_amount": 125,
                    "internal_standard_response": 400000,
                    "mean_rrf": 1.25,
                    "dilution_factor": 1,
                    "sample_volume": 5,
                },
                18,
            ),
        ],
        nearby={
            "response": 356400.0,
            "internal_standard_amount": 122.5,
            "internal_standard_response": 388000.0,
            "mean_rrf": 1.2,
            "dilution_factor": 1.9,
            "sample_volume": 23.5,
        },
    )

    @staticmethod
    def declared(
        response: checks.Quantity,
        internal_standard_amount: checks.Quantity,
        internal_standard_response: checks.Quantity,
        mean_rrf: checks.Quantity,
        dilution_factor: checks.Quantity,
        sample_volume: checks.Quantity,
    ) -> checks.Quantity:
        return (
            response
            * internal_standard_amount
            / (internal_standard_response * mean_rrf)
        ) * (dilution_factor / sample_volume)


class Test_water_crql(checks.EquationChecks):
    """SOM01.2/trace-volatiles/7"""

    case = checks.Case(
        function=method.water_crql,
        units=["ug/L"],
        arguments={
            "contract_crql": checks.Argument(["ug/L"], ["g/L"], 0),
            "contract_sample_volume": checks.Argument(["mL"], ["L"], 0),
            "sample_volume": checks.Argument(["mL"], ["L"], 0),
            "dilution_factor": checks.Argument(["1"], ["percent"], 0),
        },
        defaults={"contract_sample_volume": 25},
        examples=[
            checks.Example(
                {"contract_crql": 0.5, "sample_volume": 20, "dilution_factor": 4}, 2.5
            ),
        ],
        nearby={"contract_crql": 0.495, "sample_volume": 19.4, "dilution_factor": 3.84},
    )

    @staticmethod
    def declared(
        contract_crql: checks.Quantity,
        contract_sample_volume: checks.Quantity,
        sample_volume: checks.Quantity,
        dilution_factor: checks.Quantity,
    ) -> checks.Quantity:
        return (
            contract_crql * (contract_sample_volume / sample_volume) * dilution_factor
        )


class Test_dmc_recovery(checks.EquationChecks):
    """SOM01.2/trace-volatiles/8"""

    case = checks.Case(
        function=method.dmc_recovery,
        units=["percent"],
        arguments={
            "amount_found": checks.Argument(["ng"], ["g"], -1),
            "theoretical_amount": checks.Argument(["ng"], ["g"], 0),
        },
        defaults={},
        examples=[
            checks.Example({"amount_found": 90, "theoretical_amount": 125}, 72),
        ],
        nearby={"amount_found": 89.1, "theoretical_amount": 122.5},
    )

    @staticmethod
    def declared(
        amount_found: checks.Quantity, theoretical_amount: checks.Quantity
    ) -> checks.Quantity:
        return amount_found / theoretical_amount


class Test_mean_amount_found(checks.EquationChecks):
    """SOM01.2/trace-volatiles/8a"""

    case = checks.Case(
        function=method.mean_amount_found,
        units=["ng"],
        arguments={
            "values": checks.Argument(["ng"], ["g"], -1, "values"),
        },
        defaults={},
        examples=[
            checks.Example({"values": [87, 93, 96]}, 92),
        ],
        nearby={"values": [86.13, 92.07, 95.04]},
    )

    @staticmethod
    def declared(values: checks.Quantity) -> checks.Quantity:
        return rt.total(values) / rt.count(values)


class Test_theoretical_amount(checks.EquationChecks):
    """SOM01.2/trace-volatiles/8b"""

    case = checks.Case(
        function=method.theoretical_amount,
        units=["ng"],
        arguments={
            "expected_amount": checks.Argument(["ng"], ["g"], -1),
            "dilution_factor": checks.Argument(["1"], ["percent"], 0),
        },
        defaults={},
        examples=[
            checks.Example({"expected_amount": 125, "dilution_factor": 2}, 62.5),
            checks.Example({"expected_amount": 125, "dilution_factor": 1}, 125),
        ],
        nearby={"expected_amount": 123.75, "dilution_factor": 1.96},
    )

    @staticmethod
    def declared(
        expected_amount: checks.Quantity, dilution_factor: checks.Quantity
    ) -> checks.Quantity:
        return expected_amount / dilution_factor


class Test_amount_found(checks.EquationChecks):
    """SOM01.2/trace-volatiles/8c"""

    case = checks.Case(
        function=method.amount_found,
        units=["ng"],
        arguments={
            "response": checks.Argument(["1"], ["1"], -1),
            "internal_standard_amount": checks.Argument(["ng"], ["g"], 0),
            "internal_standard_response": checks.Argument(["1"], ["1"], 0),
            "mean_rrf": checks.Argument(["1"], ["percent"], 0),
        },
        defaults={},
        examples=[
            checks.Example(
                {
                    "response": 360000,
                    "internal_standard_amount": 125,
                    "internal_standard_response": 400000,
                    "mean_rrf": 1.25,
                },
                90,
            ),
        ],
        nearby={
            "response": 356400.0,
            "internal_standard_amount": 122.5,
            "internal_standard_response": 388000.0,
            "mean_rrf": 1.2,
        },
    )

    @staticmethod
    def declared(
        response: checks.Quantity,
        internal_standard_amount: checks.Quantity,
        internal_standard_response: checks.Quantity,
        mean_rrf: checks.Quantity,
    ) -> checks.Quantity:
        return (
            response
            * internal_standard_amount
            / (internal_standard_response * mean_rrf)
        )


class Test_matrix_spike_recovery(checks.EquationChecks):
    """SOM01.2/trace-volatiles/9"""

    case = checks.Case(
        function=method.matrix_spike_recovery,
        units=["percent"],
        arguments={
            "spiked_result": checks.Argument(["ug/L"], ["g/L"], float("-inf")),
            "sample_result": checks.Argument(["ug/L"], ["g/L"], float("-inf")),
            "spike_added": checks.Argument(["ug/L"], ["g/L"], 0),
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


class Test_spike_concentration(checks.EquationChecks):
    """SOM01.2/trace-volatiles/9a"""

    case = checks.Case(
        function=method.spike_concentration,
        units=["ug/L"],
        arguments={
            "standard_concentration": checks.Argument(["ug/L"], ["g/L"], -1),
            "amount_added": checks.Argument(["uL"], ["L"], -1),
            "sample_volume": checks.Argument(["mL"], ["L"], 0),
        },
        defaults={},
        examples=[
            checks.Example(
                {
                    "standard_concentration": 25000,
                    "amount_added": 4,
                    "sample_volume": 20,
                },
                5,
            ),
        ],
        nearby={
            "standard_concentration": 24750.0,
            "amount_added": 3.92,
            "sample_volume": 19.4,
        },
    )

    @staticmethod
    def declared(
        standard_concentration: checks.Quantity,
        amount_added: checks.Quantity,
        sample_volume: checks.Quantity,
    ) -> checks.Quantity:
        return standard_concentration * amount_added / sample_volume


class Test_matrix_spike_rpd(checks.EquationChecks):
    """SOM01.2/trace-volatiles/10"""

    case = checks.Case(
        function=method.matrix_spike_rpd,
        units=["percent"],
        arguments={
            "ms_recovery": checks.Argument(["percent"], ["1"], float("-inf")),
            "msd_recovery": checks.Argument(["percent"], ["1"], float("-inf")),
        },
        defaults={},
        examples=[
            checks.Example({"ms_recovery": 76, "msd_recovery": 84}, 10),
        ],
        nearby={"ms_recovery": 75.24, "msd_recovery": 82.32},
    )

    @staticmethod
    def declared(
        ms_recovery: checks.Quantity, msd_recovery: checks.Quantity
    ) -> checks.Quantity:
        return abs(ms_recovery - msd_recovery) / (1 / 2 * (ms_recovery + msd_recovery))
