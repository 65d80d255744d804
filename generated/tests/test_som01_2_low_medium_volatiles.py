# clpgen wrote tests/test_som01_2_low_medium_volatiles.py; do not edit.
"""Tests of SOM01.2/low-medium-volatiles."""

import equation_checks as checks
from equation_checks import WithPint as rt

# isort: split
from clpeq import equation
from clpeq.som01_2 import low_medium_volatiles as method


class Test_rrf(checks.EquationChecks):
    """SOM01.2/low-medium-volatiles/1"""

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
    """SOM01.2/low-medium-volatiles/1a"""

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
    """SOM01.2/low-medium-volatiles/2"""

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
    """SOM01.2/low-medium-volatiles/3"""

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
    """SOM01.2/low-medium-volatiles/4"""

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
    """SOM01.2/low-medium-volatiles/5"""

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


class Test_percent_moisture(checks.EquationChecks):
    """SOM01.2/low-medium-volatiles/6"""

    case = checks.Case(
        function=method.percent_moisture,
        units=["percent"],
        arguments={
            "wet_weight": checks.Argument(["g"], ["kg"], 0),
            "dry_weight": checks.Argument(["g"], ["kg"], -1),
        },
        defaults={},
        examples=[
            checks.Example({"wet_weight": 8, "dry_weight": 6.08}, 24),
        ],
        nearby={"wet_weight": 7.92, "dry_weight": 5.9584},
    )

    @staticmethod
    def declared(
        wet_weight: checks.Quantity, dry_weight: checks.Quantity
    ) -> checks.Quantity:
        return (wet_weight - dry_weight) / wet_weight


class Test_water_concentration(checks.EquationChecks):
    """SOM01.2/low-medium-volatiles/7"""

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
                    "sample_volume": 5,
                },
                36,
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
            "sample_volume": 4.7,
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


class Test_low_soil_concentration(checks.EquationChecks):
    """SOM01.2/low-medium-volatiles/8"""

    case = checks.Case(
        function=method.low_soil_concentration,
        units=["ug/kg"],
        arguments={
            "response": checks.Argument(["1"], ["1"], -1),
            "internal_standard_amount": checks.Argument(["ng"], ["g"], 0),
            "internal_standard_response": checks.Argument(["1"], ["1"], 0),
            "mean_rrf": checks.Argument(["1"], ["percent"], 0),
            "dilution_factor": checks.Argument(["1"], ["percent"], 0),
            "sample_weight": checks.Argument(["g"], ["kg"], 0),
            "moisture_factor": checks.Argument(["1"], ["percent"], 0),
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
                    "sample_weight": 4.8,
                    "moisture_factor": 0.75,
                },
                50,
            ),
            checks.Example(
                {
                    "response": 360000,
                    "internal_standard_amount": 125,
                    "internal_standard_response": 400000,
                    "mean_rrf": 1.25,
                    "dilution_factor": 1,
                    "sample_weight": 4.8,
                    "moisture_factor": 0.75,
                },
                25,
            ),
        ],
        nearby={
            "response": 356400.0,
            "internal_standard_amount": 122.5,
            "internal_standard_response": 388000.0,
            "mean_rrf": 1.2,
            "dilution_factor": 1.9,
            "sample_weight": 4.512,
            "moisture_factor": 0.6975,
        },
    )

    @staticmethod
    def declared(
        response: checks.Quantity,
        internal_standard_amount: checks.Quantity,
        internal_standard_response: checks.Quantity,
        mean_rrf: checks.Quantity,
        dilution_factor: checks.Quantity,
        sample_weight: checks.Quantity,
        moisture_factor: checks.Quantity,
    ) -> checks.Quantity:
        return (
            response
            * internal_standard_amount
            / (internal_standard_response * mean_rrf)
        ) * (dilution_factor / (sample_weight * moisture_factor))


class Test_moisture_factor(checks.EquationChecks):
    """SOM01.2/low-medium-volatiles/8a"""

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


class Test_medium_soil_concentration(checks.EquationChecks):
    """SOM01.2/low-medium-volatiles/9"""

    case = checks.Case(
        function=method.medium_soil_concentration,
        units=["ug/kg"],
        arguments={
            "response": checks.Argument(["1"], ["1"], -1),
            "internal_standard_amount": checks.Argument(["ng"], ["g"], 0),
            "internal_standard_response": checks.Argument(["1"], ["1"], 0),
            "mean_rrf": checks.Argument(["1"], ["percent"], 0),
            "total_volume": checks.Argument(["uL"], ["L"], 0),
            "analyzed_volume": checks.Argument(["uL"], ["L"], 0),
            "dilution_factor": checks.Argument(["1"], ["percent"], 0),
            "sample_weight": checks.Argument(["g"], ["kg"], 0),
            "moisture_factor": checks.Argument(["1"], ["percent"], 0),
        },
        defaults={},
        examples=[
            checks.Example(
                {
                    "response": 360000,
                    "internal_standard_amount": 125,
                    "internal_standard_response": 400000,
                    "mean_rrf": 1.25,
                    "total_volume": 6200,
                    "analyzed_volume": 100,
                    "dilution_factor": 2,
                    "sample_weight": 4.8,
                    "moisture_factor": 0.75,
                },
                3100,
            ),
            checks.Example(
                {
                    "response": 360000,
                    "internal_standard_amount": 125,
                    "internal_standard_response": 400000,
                    "mean_rrf": 1.25,
                    "total_volume": 6200,
                    "analyzed_volume": 100,
                    "dilution_factor": 1,
                    "sample_weight": 4.8,
                    "moisture_factor": 0.75,
                },
                1550,
            ),
        ],
        nearby={
            "response": 356400.0,
            "internal_standard_amount": 122.5,
            "internal_standard_response": 388000.0,
            "mean_rrf": 1.2,
            "total_volume": 5890.0,
            "analyzed_volume": 94.0,
            "dilution_factor": 1.86,
            "sample_weight": 4.416,
            "moisture_factor": 0.6825,
        },
    )

    @staticmethod
    def declared(
        response: checks.Quantity,
        internal_standard_amount: checks.Quantity,
        internal_standard_response: checks.Quantity,
        mean_rrf: checks.Quantity,
        total_volume: checks.Quantity,
        analyzed_volume: checks.Quantity,
        dilution_factor: checks.Quantity,
        sample_weight: checks.Quantity,
        moisture_factor: checks.Quantity,
    ) -> checks.Quantity:
        return (
            (
                response
                * internal_standard_amount
                / (internal_standard_response * mean_rrf)
            )
            * (total_volume / analyzed_volume)
            * (dilution_factor / (sample_weight * moisture_factor))
        )


class Test_total_volume(checks.EquationChecks):
    """SOM01.2/low-medium-volatiles/9a"""

    case = checks.Case(
        function=method.total_volume,
        units=["uL"],
        arguments={
            "methanol_volume": checks.Argument(["uL"], ["L"], 0),
            "sample_weight": checks.Argument(["g"], ["kg"], 0),
            "moisture_factor": checks.Argument(["1"], ["percent"], 0),
            "water_density": checks.Argument(["g/mL"], ["kg/mL"], 0),
        },
        defaults={"water_density": 1},
        examples=[
            checks.Example(
                {
                    "methanol_volume": 5000,
                    "sample_weight": 4.8,
                    "moisture_factor": 0.75,
                },
                6200,
            ),
            checks.Example(
                {
                    "methanol_volume": 5000,
                    "sample_weight": 4.99,
                    "moisture_factor": 0.8,
                    "water_density": 0.998,
                },
                6000,
            ),
        ],
        nearby={
            "methanol_volume": 4950.0,
            "sample_weight": 4.704,
            "moisture_factor": 0.7275,
        },
    )

    @staticmethod
    def declared(
        methanol_volume: checks.Quantity,
        sample_weight: checks.Quantity,
        moisture_factor: checks.Quantity,
        water_density: checks.Quantity,
    ) -> checks.Quantity:
        return (
            methanol_volume
            + (sample_weight - sample_weight * moisture_factor) / water_density
        )

    def test_as_printed(self) -> None:
        as_printed = equation("SOM01.2/low-medium-volatiles/9a").as_printed
        result = as_printed(
            methanol_volume=5000, sample_weight=4.8, moisture_factor=0.75
        )
        assert result == checks.close_to(6200.0)


class Test_water_crql(checks.EquationChecks):
    """SOM01.2/low-medium-volatiles/10"""

    case = checks.Case(
        function=method.water_crql,
        units=["ug/L"],
        arguments={
            "contract_crql": checks.Argument(["ug/L"], ["g/L"], 0),
            "contract_sample_volume": checks.Argument(["mL"], ["L"], 0),
            "sample_volume": checks.Argument(["mL"], ["L"], 0),
            "dilution_factor": checks.Argument(["1"], ["percent"], 0),
        },
        defaults={"contract_sample_volume": 5},
        examples=[
            checks.Example(
                {"contract_crql": 10, "sample_volume": 4, "dilution_factor": 2}, 25
            ),
        ],
        nearby={"contract_crql": 9.9, "sample_volume": 3.88, "dilution_factor": 1.92},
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


class Test_low_soil_crql(checks.EquationChecks):
    """SOM01.2/low-medium-volatiles/11"""

    case = checks.Case(
        function=method.low_soil_crql,
        units=["ug/kg"],
        arguments={
            "contract_crql": checks.Argument(["ug/kg"], ["g/kg"], 0),
            "contract_sample_weight": checks.Argument(["g"], ["kg"], 0),
            "sample_weight": checks.Argument(["g"], ["kg"], 0),
            "moisture_factor": checks.Argument(["1"], ["percent"], 0),
        },
        defaults={"contract_sample_weight": 5},
        examples=[
            checks.Example(
                {"contract_crql": 10, "sample_weight": 6.25, "moisture_factor": 0.64},
                12.5,
            ),
        ],
        nearby={
            "contract_crql": 9.9,
            "sample_weight": 6.0625,
            "moisture_factor": 0.6144,
        },
    )

    @staticmethod
    def declared(
        contract_crql: checks.Quantity,
        contract_sample_weight: checks.Quantity,
        sample_weight: checks.Quantity,
        moisture_factor: checks.Quantity,
    ) -> checks.Quantity:
        return contract_crql * (
            contract_sample_weight / (sample_weight * moisture_factor)
        )


class Test_medium_soil_crql(checks.EquationChecks):
    """SOM01.2/low-medium-volatiles/12"""

    case = checks.Case(
        function=method.medium_soil_crql,
        units=["ug/kg"],
        arguments={
            "contract_crql": checks.Argument(["ug/kg"], ["g/kg"], 0),
            "contract_sample_weight": checks.Argument(["g"], ["kg"], 0),
            "sample_weight": checks.Argument(["g"], ["kg"], 0),
            "moisture_factor": checks.Argument(["1"], ["percent"], 0),
            "total_volume": checks.Argument(["uL"], ["L"], 0),
            "contract_methanol_volume": checks.Argument(["uL"], ["L"], 0),
            "contract_analyzed_volume": checks.Argument(["uL"], ["L"], 0),
            "analyzed_volume": checks.Argument(["uL"], ["L"], 0),
            "dilution_factor": checks.Argument(["1"], ["percent"], 0),
        },
        defaults={
            "contract_sample_weight": 5,
            "contract_methanol_volume": 5000,
            "contract_analyzed_volume": 100,
        },
        examples=[
            checks.Example(
                {
                    "contract_crql": 250,
                    "sample_weight": 6.25,
                    "moisture_factor": 0.64,
                    "total_volume": 7250,
                    "analyzed_volume": 50,
                    "dilution_factor": 4,
                },
                3625,
            ),
        ],
        nearby={
            "contract_crql": 247.5,
            "sample_weight": 6.0625,
            "moisture_factor": 0.6144,
            "total_volume": 6887.5,
            "analyzed_volume": 46.0,
            "dilution_factor": 3.64,
        },
    )

    @staticmethod
    def declared(
        contract_crql: checks.Quantity,
        contract_sample_weight: checks.Quantity,
        sample_weight: checks.Quantity,
        moisture_factor: checks.Quantity,
        total_volume: checks.Quantity,
        contract_methanol_volume: checks.Quantity,
        contract_analyzed_volume: checks.Quantity,
        analyzed_volume: checks.Quantity,
        dilution_factor: checks.Quantity,
    ) -> checks.Quantity:
        return (
            contract_crql
            * (contract_sample_weight / (sample_weight * moisture_factor))
            * (total_volume / contract_methanol_volume)
            * (contract_analyzed_volume / analyzed_volume)
            * dilution_factor
        )


class Test_dmc_recovery(checks.EquationChecks):
    """SOM01.2/low-medium-volatiles/13"""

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
    """SOM01.2/low-medium-volatiles/13a"""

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
    """SOM01.2/low-medium-volatiles/13b"""

    case = checks.Case(
        function=method.theoretical_amount,
        units=["ng"],
        arguments={
            "expected_amount": checks.Argument(["ng"], ["g"], -1),
            "analyzed_volume": checks.Argument(["uL"], ["L"], 0),
            "total_volume": checks.Argument(["uL"], ["L"], 0),
            "dilution_factor": checks.Argument(["1"], ["percent"], 0),
        },
        defaults={},
        examples=[
            checks.Example(
                {
                    "expected_amount": 5000,
                    "analyzed_volume": 100,
                    "total_volume": 6250,
                    "dilution_factor": 2,
                },
                40,
            ),
            checks.Example(
                {
                    "expected_amount": 5000,
                    "analyzed_volume": 100,
                    "total_volume": 6250,
                    "dilution_factor": 1,
                },
                80,
            ),
            checks.Example(
                {
                    "expected_amount": 250,
                    "analyzed_volume": 1,
                    "total_volume": 1,
                    "dilution_factor": 2,
                },
                125,
            ),
        ],
        nearby={
            "expected_amount": 4950.0,
            "analyzed_volume": 98.0,
            "total_volume": 6062.5,
            "dilution_factor": 1.92,
        },
    )

    @staticmethod
    def declared(
        expected_amount: checks.Quantity,
        analyzed_volume: checks.Quantity,
        total_volume: checks.Quantity,
        dilution_factor: checks.Quantity,
    ) -> checks.Quantity:
        return expected_amount * analyzed_volume / (total_volume * dilution_factor)

    def test_as_printed(self) -> None:
        as_printed = equation("SOM01.2/low-medium-volatiles/13b").as_printed
        result = as_printed(
            expected_amount=5000, analyzed_volume=100, dilution_factor=2
        )
        assert result == checks.close_to(250000.0)


class Test_amount_found(checks.EquationChecks):
    """SOM01.2/low-medium-volatiles/13c"""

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
    """SOM01.2/low-medium-volatiles/14"""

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


class Test_spike_concentration(checks.EquationChecks):
    """SOM01.2/low-medium-volatiles/14a"""

    case = checks.Case(
        function=method.spike_concentration,
        units=["ug/L", "ug/kg"],
        arguments={
            "standard_concentration": checks.Argument(["ug/L"], ["g/L"], -1),
            "amount_added": checks.Argument(["uL"], ["L"], -1),
            "sample_amount": checks.Argument(["mL", "g"], ["L", "kg"], 0),
            "moisture_factor": checks.Argument(["1"], ["percent"], 0),
        },
        defaults={},
        examples=[
            checks.Example(
                {
                    "standard_concentration": 25000,
                    "amount_added": 8,
                    "sample_amount": 6.25,
                    "moisture_factor": 0.64,
                },
                50,
            ),
            checks.Example(
                {
                    "standard_concentration": 25000,
                    "amount_added": 8,
                    "sample_amount": 5,
                    "moisture_factor": 1,
                },
                40,
            ),
        ],
        nearby={
            "standard_concentration": 24750.0,
            "amount_added": 7.84,
            "sample_amount": 6.0625,
            "moisture_factor": 0.6144,
        },
    )

    @staticmethod
    def declared(
        standard_concentration: checks.Quantity,
        amount_added: checks.Quantity,
        sample_amount: checks.Quantity,
        moisture_factor: checks.Quantity,
    ) -> checks.Quantity:
        return standard_concentration * amount_added / (sample_amount * moisture_factor)


class Test_matrix_spike_rpd(checks.EquationChecks):
    """SOM01.2/low-medium-volatiles/15"""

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
