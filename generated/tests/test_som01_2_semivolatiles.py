# clpgen wrote tests/test_som01_2_semivolatiles.py; do not edit.
"""Tests of SOM01.2/semivolatiles."""

import equation_checks as checks
from equation_checks import WithPint as rt

# isort: split
from clpeq import equation
from clpeq.som01_2 import semivolatiles as method


class Test_rrf(checks.EquationChecks):
    """SOM01.2/semivolatiles/1"""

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
    """SOM01.2/semivolatiles/1a"""

    case = checks.Case(
        function=method.expected_amount,
        units=["ng"],
        arguments={
            "standard_concentration": checks.Argument(["ug/L"], ["g/L"], -1),
            "amount_added": checks.Argument(["uL"], ["L"], -1),
            "original_amount": checks.Argument(["ng"], ["g"], -1),
        },
        defaults={"original_amount": 0},
        examples=[
            checks.Example(
                {
                    "standard_concentration": 2000000,
                    "amount_added": 4,
                    "original_amount": 2000,
                },
                10000,
            ),
            checks.Example(
                {"standard_concentration": 2000000, "amount_added": 5}, 10000
            ),
            checks.Example(
                {
                    "standard_concentration": 5000,
                    "amount_added": 500,
                    "original_amount": 0,
                },
                2500,
            ),
        ],
        nearby={
            "standard_concentration": 1980000.0,
            "amount_added": 3.92,
            "original_amount": 1940.0,
        },
    )

    @staticmethod
    def declared(
        standard_concentration: checks.Quantity,
        amount_added: checks.Quantity,
        original_amount: checks.Quantity,
    ) -> checks.Quantity:
        return standard_concentration * amount_added + original_amount


class Test_original_amount(checks.EquationChecks):
    """SOM01.2/semivolatiles/1b"""

    case = checks.Case(
        function=method.original_amount,
        units=["ng"],
        arguments={
            "standard_concentration": checks.Argument(["ug/L"], ["g/L"], -1),
            "amount_added": checks.Argument(["uL"], ["L"], -1),
            "dilution_factor": checks.Argument(["1"], ["percent"], 0),
            "original_dilution_factor": checks.Argument(["1"], ["percent"], 0),
        },
        defaults={},
        examples=[
            checks.Example(
                {
                    "standard_concentration": 2000000,
                    "amount_added": 4,
                    "dilution_factor": 5,
                    "original_dilution_factor": 2,
                },
                20000,
            ),
        ],
        nearby={
            "standard_concentration": 1980000.0,
            "amount_added": 3.92,
            "dilution_factor": 4.85,
            "original_dilution_factor": 1.92,
        },
    )

    @staticmethod
    def declared(
        standard_concentration: checks.Quantity,
        amount_added: checks.Quantity,
        dilution_factor: checks.Quantity,
        original_dilution_factor: checks.Quantity,
    ) -> checks.Quantity:
        return (
            standard_concentration
            * amount_added
            * (dilution_factor / original_dilution_factor)
        )


class Test_percent_rsd(checks.EquationChecks):
    """SOM01.2/semivolatiles/2"""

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
    """SOM01.2/semivolatiles/2.sd"""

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
    """SOM01.2/semivolatiles/2a"""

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
    """SOM01.2/semivolatiles/3"""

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
    """SOM01.2/semivolatiles/4"""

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
    """SOM01.2/semivolatiles/5"""

    case = checks.Case(
        function=method.water_concentration,
        units=["ug/L"],
        arguments={
            "response": checks.Argument(["1"], ["1"], -1),
            "internal_standard_amount": checks.Argument(["ng"], ["g"], 0),
            "internal_standard_response": checks.Argument(["1"], ["1"], 0),
            "mean_rrf": checks.Argument(["1"], ["percent"], 0),
            "dilution_factor": checks.Argument(["1"], ["percent"], 0),
            "analyzed_volume": checks.Argument(["uL"], ["L"], 0),
            "final_volume": checks.Argument(["uL"], ["L"], 0),
            "sample_volume": checks.Argument(["mL"], ["L"], 0),
            "cleanup_final_volumes": checks.Argument(["uL"], ["L"], 0, "steps"),
            "cleanup_initial_volumes": checks.Argument(["uL"], ["L"], 0, "steps"),
            "cleanup_efficiencies": checks.Argument(["1"], ["percent"], 0, "steps"),
        },
        defaults={
            "cleanup_final_volumes": (),
            "cleanup_initial_volumes": (),
            "cleanup_efficiencies": (),
        },
        examples=[
            checks.Example(
                {
                    "response": 360000,
                    "internal_standard_amount": 10000,
                    "internal_standard_response": 400000,
                    "mean_rrf": 1.25,
                    "dilution_factor": 2,
                    "analyzed_volume": 500,
                    "final_volume": 4000,
                    "sample_volume": 800,
                    "cleanup_final_volumes": [1000, 400],
                    "cleanup_initial_volumes": [4000, 1000],
                    "cleanup_efficiencies": [0.5, 0.8],
                },
                36,
            ),
            checks.Example(
                {
                    "response": 360000,
                    "internal_standard_amount": 10000,
                    "internal_standard_response": 400000,
                    "mean_rrf": 1.25,
                    "dilution_factor": 2,
                    "analyzed_volume": 500,
                    "final_volume": 1000,
                    "sample_volume": 960,
                },
                30,
            ),
        ],
        nearby={
            "response": 356400.0,
            "internal_standard_amount": 9800.0,
            "internal_standard_response": 388000.0,
            "mean_rrf": 1.2,
            "dilution_factor": 1.9,
            "analyzed_volume": 470.0,
            "final_volume": 3720.0,
            "sample_volume": 736.0,
            "cleanup_final_volumes": [910.0, 364.0],
            "cleanup_initial_volumes": [3600.0, 900.0],
            "cleanup_efficiencies": [0.445, 0.712],
        },
    )

    @staticmethod
    def declared(
        response: checks.Quantity,
        internal_standard_amount: checks.Quantity,
        internal_standard_response: checks.Quantity,
        mean_rrf: checks.Quantity,
        dilution_factor: checks.Quantity,
        analyzed_volume: checks.Quantity,
        final_volume: checks.Quantity,
        sample_volume: checks.Quantity,
        cleanup_final_volumes: checks.Quantity,
        cleanup_initial_volumes: checks.Quantity,
        cleanup_efficiencies: checks.Quantity,
    ) -> checks.Quantity:
        return (
            (
                response
                * internal_standard_amount
                / (internal_standard_response * mean_rrf)
            )
            * (dilution_factor / analyzed_volume)
            * (final_volume / sample_volume)
            * rt.product(
                cleanup_final_volumes / (cleanup_initial_volumes * cleanup_efficiencies)
            )
        )


class Test_soil_concentration(checks.EquationChecks):
    """SOM01.2/semivolatiles/6"""

    case = checks.Case(
        function=method.soil_concentration,
        units=["ug/kg"],
        arguments={
            "response": checks.Argument(["1"], ["1"], -1),
            "internal_standard_amount": checks.Argument(["ng"], ["g"], 0),
            "internal_standard_response": checks.Argument(["1"], ["1"], 0),
            "mean_rrf": checks.Argument(["1"], ["percent"], 0),
            "dilution_factor": checks.Argument(["1"], ["percent"], 0),
            "analyzed_volume": checks.Argument(["uL"], ["L"], 0),
            "final_volume": checks.Argument(["uL"], ["L"], 0),
            "sample_weight": checks.Argument(["g"], ["kg"], 0),
            "moisture_factor": checks.Argument(["1"], ["percent"], 0),
            "cleanup_final_volumes": checks.Argument(["uL"], ["L"], 0, "steps"),
            "cleanup_initial_volumes": checks.Argument(["uL"], ["L"], 0, "steps"),
            "cleanup_efficiencies": checks.Argument(["1"], ["percent"], 0, "steps"),
        },
        defaults={
            "cleanup_final_volumes": (),
            "cleanup_initial_volumes": (),
            "cleanup_efficiencies": (),
        },
        examples=[
            checks.Example(
                {
                    "response": 360000,
                    "internal_standard_amount": 10000,
                    "internal_standard_response": 400000,
                    "mean_rrf": 1.25,
                    "dilution_factor": 2,
                    "analyzed_volume": 500,
                    "final_volume": 4000,
                    "sample_weight": 30,
                    "moisture_factor": 0.8,
                    "cleanup_final_volumes": [1000, 400],
                    "cleanup_initial_volumes": [4000, 1000],
                    "cleanup_efficiencies": [0.5, 0.8],
                },
                1200,
            ),
        ],
        nearby={
            "response": 356400.0,
            "internal_standard_amount": 9800.0,
            "internal_standard_response": 388000.0,
            "mean_rrf": 1.2,
            "dilution_factor": 1.9,
            "analyzed_volume": 470.0,
            "final_volume": 3720.0,
            "sample_weight": 27.6,
            "moisture_factor": 0.728,
            "cleanup_final_volumes": [900.0, 360.0],
            "cleanup_initial_volumes": [3560.0, 890.0],
            "cleanup_efficiencies": [0.44, 0.704],
        },
    )

    @staticmethod
    def declared(
        response: checks.Quantity,
        internal_standard_amount: checks.Quantity,
        internal_standard_response: checks.Quantity,
        mean_rrf: checks.Quantity,
        dilution_factor: checks.Quantity,
        analyzed_volume: checks.Quantity,
        final_volume: checks.Quantity,
        sample_weight: checks.Quantity,
        moisture_factor: checks.Quantity,
        cleanup_final_volumes: checks.Quantity,
        cleanup_initial_volumes: checks.Quantity,
        cleanup_efficiencies: checks.Quantity,
    ) -> checks.Quantity:
        return (
            (
                response
                * internal_standard_amount
                / (internal_standard_response * mean_rrf)
            )
            * (dilution_factor / analyzed_volume)
            * (final_volume / (sample_weight * moisture_factor))
            * rt.product(
                cleanup_final_volumes / (cleanup_initial_volumes * cleanup_efficiencies)
            )
        )


class Test_moisture_factor(checks.EquationChecks):
    """SOM01.2/semivolatiles/6a"""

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


class Test_water_crql(checks.EquationChecks):
    """SOM01.2/semivolatiles/7"""

    case = checks.Case(
        function=method.water_crql,
        units=["ug/L"],
        arguments={
            "contract_crql": checks.Argument(["ug/L"], ["g/L"], 0),
            "contract_sample_volume": checks.Argument(["mL"], ["L"], 0),
            "sample_volume": checks.Argument(["mL"], ["L"], 0),
            "final_volume": checks.Argument(["uL"], ["L"], 0),
            "contract_final_volume": checks.Argument(["uL"], ["L"], 0),
            "dilution_factor": checks.Argument(["1"], ["percent"], 0),
            "cleanup_final_volumes": checks.Argument(["uL"], ["L"], 0, "steps"),
            "cleanup_initial_volumes": checks.Argument(["uL"], ["L"], 0, "steps"),
            "cleanup_efficiencies": checks.Argument(["1"], ["percent"], 0, "steps"),
        },
        defaults={
            "contract_sample_volume": 1000,
            "contract_final_volume": 1000,
            "cleanup_final_volumes": (),
            "cleanup_initial_volumes": (),
            "cleanup_efficiencies": (),
        },
        examples=[
            checks.Example(
                {
                    "contract_crql": 5,
                    "sample_volume": 800,
                    "final_volume": 4000,
                    "dilution_factor": 2,
                    "cleanup_final_volumes": [1000, 400],
                    "cleanup_initial_volumes": [4000, 1000],
                    "cleanup_efficiencies": [0.5, 0.8],
                },
                12.5,
            ),
        ],
        nearby={
            "contract_crql": 4.95,
            "sample_volume": 776.0,
            "final_volume": 3840.0,
            "dilution_factor": 1.88,
            "cleanup_final_volumes": [930.0, 372.0],
            "cleanup_initial_volumes": [3680.0, 920.0],
            "cleanup_efficiencies": [0.455, 0.728],
        },
    )

    @staticmethod
    def declared(
        contract_crql: checks.Quantity,
        contract_sample_volume: checks.Quantity,
        sample_volume: checks.Quantity,
        final_volume: checks.Quantity,
        contract_final_volume: checks.Quantity,
        dilution_factor: checks.Quantity,
        cleanup_final_volumes: checks.Quantity,
        cleanup_initial_volumes: checks.Quantity,
        cleanup_efficiencies: checks.Quantity,
    ) -> checks.Quantity:
        return (
            contract_crql
            * (contract_sample_volume / sample_volume)
            * (final_volume / contract_final_volume)
            * dilution_factor
            * rt.product(
                cleanup_final_volumes / (cleanup_initial_volumes * cleanup_efficiencies)
            )
        )


class Test_soil_crql(checks.EquationChecks):
    """SOM01.2/semivolatiles/8"""

    case = checks.Case(
        function=method.soil_crql,
        units=["ug/kg"],
        arguments={
            "contract_crql": checks.Argument(["ug/kg"], ["g/kg"], 0),
            "contract_sample_weight": checks.Argument(["g"], ["kg"], 0),
            "sample_weight": checks.Argument(["g"], ["kg"], 0),
            "moisture_factor": checks.Argument(["1"], ["percent"], 0),
            "final_volume": checks.Argument(["uL"], ["L"], 0),
            "contract_final_volume": checks.Argument(["uL"], ["L"], 0),
            "dilution_factor": checks.Argument(["1"], ["percent"], 0),
            "cleanup_final_volumes": checks.Argument(["uL"], ["L"], 0, "steps"),
            "cleanup_initial_volumes": checks.Argument(["uL"], ["L"], 0, "steps"),
            "cleanup_efficiencies": checks.Argument(["1"], ["percent"], 0, "steps"),
        },
        defaults={
            "contract_final_volume": 1000,
            "cleanup_final_volumes": (),
            "cleanup_initial_volumes": (),
            "cleanup_efficiencies": (),
        },
        examples=[
            checks.Example(
                {
                    "contract_crql": 170,
                    "contract_sample_weight": 30,
                    "sample_weight": 31.25,
                    "moisture_factor": 0.8,
                    "final_volume": 4000,
                    "dilution_factor": 2,
                    "cleanup_final_volumes": [1000, 400],
                    "cleanup_initial_volumes": [4000, 1000],
                    "cleanup_efficiencies": [0.5, 0.8],
                },
                408,
            ),
            checks.Example(
                {
                    "contract_crql": 5000,
                    "contract_sample_weight": 1,
                    "sample_weight": 1.25,
                    "moisture_factor": 0.64,
                    "final_volume": 500,
                    "dilution_factor": 4,
                },
                12500,
            ),
        ],
        nearby={
            "contract_crql": 168.3,
            "contract_sample_weight": 29.4,
            "sample_weight": 30.3125,
            "moisture_factor": 0.768,
            "final_volume": 3800.0,
            "dilution_factor": 1.86,
            "cleanup_final_volumes": [920.0, 368.0],
            "cleanup_initial_volumes": [3640.0, 910.0],
            "cleanup_efficiencies": [0.45, 0.72],
        },
    )

    @staticmethod
    def declared(
        contract_crql: checks.Quantity,
        contract_sample_weight: checks.Quantity,
        sample_weight: checks.Quantity,
        moisture_factor: checks.Quantity,
        final_volume: checks.Quantity,
        contract_final_volume: checks.Quantity,
        dilution_factor: checks.Quantity,
        cleanup_final_volumes: checks.Quantity,
        cleanup_initial_volumes: checks.Quantity,
        cleanup_efficiencies: checks.Quantity,
    ) -> checks.Quantity:
        return (
            contract_crql
            * (contract_sample_weight / (sample_weight * moisture_factor))
            * (final_volume / contract_final_volume)
            * dilution_factor
            * rt.product(
                cleanup_final_volumes / (cleanup_initial_volumes * cleanup_efficiencies)
            )
        )


class Test_dmc_recovery(checks.EquationChecks):
    """SOM01.2/semivolatiles/9"""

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
    """SOM01.2/semivolatiles/9a"""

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
    """SOM01.2/semivolatiles/9b"""

    case = checks.Case(
        function=method.theoretical_amount,
        units=["ng"],
        arguments={
            "expected_amount": checks.Argument(["ng"], ["g"], -1),
            "cleanup_factor": checks.Argument(["1"], ["percent"], 0),
            "injection_volume": checks.Argument(["uL"], ["L"], 0),
            "extract_volume": checks.Argument(["uL"], ["L"], 0),
            "dilution_factor": checks.Argument(["1"], ["percent"], 0),
        },
        defaults={"cleanup_factor": 1},
        examples=[
            checks.Example(
                {
                    "expected_amount": 40000,
                    "cleanup_factor": 10,
                    "injection_volume": 2,
                    "extract_volume": 8000,
                    "dilution_factor": 5,
                },
                20,
            ),
            checks.Example(
                {
                    "expected_amount": 40000,
                    "injection_volume": 2,
                    "extract_volume": 1000,
                    "dilution_factor": 5,
                },
                16,
            ),
        ],
        nearby={
            "expected_amount": 39600.0,
            "cleanup_factor": 9.8,
            "injection_volume": 1.94,
            "extract_volume": 7680.0,
            "dilution_factor": 4.75,
        },
    )

    @staticmethod
    def declared(
        expected_amount: checks.Quantity,
        cleanup_factor: checks.Quantity,
        injection_volume: checks.Quantity,
        extract_volume: checks.Quantity,
        dilution_factor: checks.Quantity,
    ) -> checks.Quantity:
        return (
            expected_amount
            * cleanup_factor
            * injection_volume
            / (extract_volume * dilution_factor)
        )

    def test_as_printed(self) -> None:
        as_printed = equation("SOM01.2/semivolatiles/9b").as_printed
        result = as_printed(
            expected_amount=40000,
            cleanup_factor=10,
            injection_volume=2,
            final_volume=4,
            dilution_factor=5,
            cleanup_initial_volume=4,
        )
        assert result == checks.close_to(10000.0)


class Test_expected_dmc_amount(checks.EquationChecks):
    """SOM01.2/semivolatiles/9c"""

    case = checks.Case(
        function=method.expected_dmc_amount,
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


class Test_cleanup_factor(checks.EquationChecks):
    """SOM01.2/semivolatiles/9d"""

    case = checks.Case(
        function=method.cleanup_factor,
        units=["1"],
        arguments={
            "cleanup_initial_volumes": checks.Argument(["uL"], ["L"], 0, "steps"),
            "cleanup_efficiencies": checks.Argument(["1"], ["percent"], 0, "steps"),
            "cleanup_final_volumes": checks.Argument(["uL"], ["L"], 0, "steps"),
        },
        defaults={
            "cleanup_initial_volumes": (),
            "cleanup_efficiencies": (),
            "cleanup_final_volumes": (),
        },
        examples=[
            checks.Example(
                {
                    "cleanup_initial_volumes": [4000, 1000],
                    "cleanup_efficiencies": [0.5, 0.8],
                    "cleanup_final_volumes": [1000, 400],
                },
                4,
            ),
        ],
        nearby={
            "cleanup_initial_volumes": [3960.0, 990.0],
            "cleanup_efficiencies": [0.49, 0.784],
            "cleanup_final_volumes": [970.0, 388.0],
        },
    )

    @staticmethod
    def declared(
        cleanup_initial_volumes: checks.Quantity,
        cleanup_efficiencies: checks.Quantity,
        cleanup_final_volumes: checks.Quantity,
    ) -> checks.Quantity:
        return rt.product(
            cleanup_initial_volumes * cleanup_efficiencies / cleanup_final_volumes
        )


class Test_amount_found(checks.EquationChecks):
    """SOM01.2/semivolatiles/9e"""

    case = checks.Case(
        function=method.amount_found,
        units=["ng"],
        arguments={
            "response": checks.Argument(["1"], ["1"], -1),
            "internal_standard_amount": checks.Argument(["ng"], ["g"], 0),
            "injection_volume": checks.Argument(["uL"], ["L"], 0),
            "internal_standard_response": checks.Argument(["1"], ["1"], 0),
            "mean_rrf": checks.Argument(["1"], ["percent"], 0),
            "analyzed_volume": checks.Argument(["uL"], ["L"], 0),
        },
        defaults={},
        examples=[
            checks.Example(
                {
                    "response": 360000,
                    "internal_standard_amount": 10000,
                    "injection_volume": 2,
                    "internal_standard_response": 400000,
                    "mean_rrf": 1.25,
                    "analyzed_volume": 500,
                },
                28.8,
            ),
        ],
        nearby={
            "response": 356400.0,
            "internal_standard_amount": 9800.0,
            "injection_volume": 1.94,
            "internal_standard_response": 384000.0,
            "mean_rrf": 1.1875,
            "analyzed_volume": 470.0,
        },
    )

    @staticmethod
    def declared(
        response: checks.Quantity,
        internal_standard_amount: checks.Quantity,
        injection_volume: checks.Quantity,
        internal_standard_response: checks.Quantity,
        mean_rrf: checks.Quantity,
        analyzed_volume: checks.Quantity,
    ) -> checks.Quantity:
        return (
            response
            * internal_standard_amount
            * injection_volume
            / (internal_standard_response * mean_rrf * analyzed_volume)
        )


class Test_matrix_spike_recovery(checks.EquationChecks):
    """SOM01.2/semivolatiles/10"""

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
    """SOM01.2/semivolatiles/10a"""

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
                    "standard_concentration": 80000,
                    "amount_added": 500,
                    "sample_amount": 31.25,
                    "moisture_factor": 0.8,
                },
                1600,
            ),
            checks.Example(
                {
                    "standard_concentration": 80000,
                    "amount_added": 500,
                    "sample_amount": 800,
                    "moisture_factor": 1,
                },
                50,
            ),
        ],
        nearby={
            "standard_concentration": 79200.0,
            "amount_added": 490.0,
            "sample_amount": 30.3125,
            "moisture_factor": 0.768,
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
    """SOM01.2/semivolatiles/11"""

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
