# clpgen wrote tests/test_som01_2_pesticides.py; do not edit.
"""Tests of SOM01.2/pesticides."""

import equation_checks as checks
from equation_checks import WithPint as rt

# isort: split
from clpeq import equation
from clpeq.som01_2 import pesticides as method


class Test_mean_retention_time(checks.EquationChecks):
    """SOM01.2/pesticides/1"""

    case = checks.Case(
        function=method.mean_retention_time,
        units=["min"],
        arguments={
            "values": checks.Argument(["min"], ["s"], 0, "values"),
        },
        defaults={},
        examples=[
            checks.Example({"values": [9.84, 9.85, 9.89]}, 9.86),
        ],
        nearby={"values": [9.7416, 9.7515, 9.7911]},
    )

    @staticmethod
    def declared(values: checks.Quantity) -> checks.Quantity:
        return rt.total(values) / rt.count(values)


class Test_calibration_factor(checks.EquationChecks):
    """SOM01.2/pesticides/2"""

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


class Test_amount_injected(checks.EquationChecks):
    """SOM01.2/pesticides/2a"""

    case = checks.Case(
        function=method.amount_injected,
        units=["ng"],
        arguments={
            "standard_concentration": checks.Argument(["ug/L"], ["g/L"], -1),
            "injection_volume": checks.Argument(["uL"], ["L"], 0),
            "amount_added": checks.Argument(["uL"], ["L"], -1),
            "analyzed_volume": checks.Argument(["uL"], ["L"], 0),
        },
        defaults={},
        examples=[
            checks.Example(
                {
                    "standard_concentration": 200,
                    "injection_volume": 2,
                    "amount_added": 50,
                    "analyzed_volume": 500,
                },
                0.04,
            ),
        ],
        nearby={
            "standard_concentration": 198.0,
            "injection_volume": 1.96,
            "amount_added": 48.5,
            "analyzed_volume": 480.0,
        },
    )

    @staticmethod
    def declared(
        standard_concentration: checks.Quantity,
        injection_volume: checks.Quantity,
        amount_added: checks.Quantity,
        analyzed_volume: checks.Quantity,
    ) -> checks.Quantity:
        return (
            standard_concentration * injection_volume * amount_added / analyzed_volume
        )


class Test_mean_calibration_factor(checks.EquationChecks):
    """SOM01.2/pesticides/3"""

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


class Test_percent_rsd(checks.EquationChecks):
    """SOM01.2/pesticides/4"""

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


class Test_standard_deviation(checks.EquationChecks):
    """SOM01.2/pesticides/4.sd"""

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


class Test_amount_found(checks.EquationChecks):
    """SOM01.2/pesticides/5"""

    case = checks.Case(
        function=method.amount_found,
        units=["ng"],
        arguments={
            "response": checks.Argument(["1"], ["1"], -1),
            "mean_calibration_factor": checks.Argument(["1/ng"], ["1/g"], 0),
        },
        defaults={},
        examples=[
            checks.Example(
                {"response": 80000, "mean_calibration_factor": 2500000}, 0.032
            ),
        ],
        nearby={"response": 79200.0, "mean_calibration_factor": 2450000.0},
    )

    @staticmethod
    def declared(
        response: checks.Quantity, mean_calibration_factor: checks.Quantity
    ) -> checks.Quantity:
        return response / mean_calibration_factor


class Test_ddt_breakdown(checks.EquationChecks):
    """SOM01.2/pesticides/6"""

    case = checks.Case(
        function=method.ddt_breakdown,
        units=["percent"],
        arguments={
            "ddd_found": checks.Argument(["ng"], ["g"], -1),
            "dde_found": checks.Argument(["ng"], ["g"], -1),
            "ddt_injected": checks.Argument(["ng"], ["g"], 0),
        },
        defaults={},
        examples=[
            checks.Example(
                {"ddd_found": 0.004, "dde_found": 0.003, "ddt_injected": 0.1}, 7
            ),
        ],
        nearby={"ddd_found": 0.00396, "dde_found": 0.00294, "ddt_injected": 0.097},
    )

    @staticmethod
    def declared(
        ddd_found: checks.Quantity,
        dde_found: checks.Quantity,
        ddt_injected: checks.Quantity,
    ) -> checks.Quantity:
        return (ddd_found + dde_found) / ddt_injected


class Test_endrin_breakdown(checks.EquationChecks):
    """SOM01.2/pesticides/7"""

    case = checks.Case(
        function=method.endrin_breakdown,
        units=["percent"],
        arguments={
            "endrin_aldehyde_found": checks.Argument(["ng"], ["g"], -1),
            "endrin_ketone_found": checks.Argument(["ng"], ["g"], -1),
            "endrin_injected": checks.Argument(["ng"], ["g"], 0),
        },
        defaults={},
        examples=[
            checks.Example(
                {
                    "endrin_aldehyde_found": 0.002,
                    "endrin_ketone_found": 0.0025,
                    "endrin_injected": 0.05,
                },
                9,
            ),
        ],
        nearby={
            "endrin_aldehyde_found": 0.00198,
            "endrin_ketone_found": 0.00245,
            "endrin_injected": 0.0485,
        },
    )

    @staticmethod
    def declared(
        endrin_aldehyde_found: checks.Quantity,
        endrin_ketone_found: checks.Quantity,
        endrin_injected: checks.Quantity,
    ) -> checks.Quantity:
        return (endrin_aldehyde_found + endrin_ketone_found) / endrin_injected


class Test_combined_breakdown(checks.EquationChecks):
    """SOM01.2/pesticides/8"""

    case = checks.Case(
        function=method.combined_breakdown,
        units=["percent"],
        arguments={
            "ddt_breakdown": checks.Argument(["percent"], ["1"], -1),
            "endrin_breakdown": checks.Argument(["percent"], ["1"], -1),
        },
        defaults={},
        examples=[
            checks.Example({"ddt_breakdown": 7, "endrin_breakdown": 9}, 16),
        ],
        nearby={"ddt_breakdown": 6.93, "endrin_breakdown": 8.82},
    )

    @staticmethod
    def declared(
        ddt_breakdown: checks.Quantity, endrin_breakdown: checks.Quantity
    ) -> checks.Quantity:
        return ddt_breakdown + endrin_breakdown


class Test_amount_percent_difference(checks.EquationChecks):
    """SOM01.2/pesticides/9"""

    case = checks.Case(
        function=method.amount_percent_difference,
        units=["percent"],
        arguments={
            "amount_found": checks.Argument(["ng"], ["g"], -1),
            "amount_injected": checks.Argument(["ng"], ["g"], 0),
        },
        defaults={},
        examples=[
            checks.Example({"amount_found": 0.023, "amount_injected": 0.02}, 15),
        ],
        nearby={"amount_found": 0.02277, "amount_injected": 0.0196},
    )

    @staticmethod
    def declared(
        amount_found: checks.Quantity, amount_injected: checks.Quantity
    ) -> checks.Quantity:
        return (amount_found - amount_injected) / amount_injected


class Test_resolution(checks.EquationChecks):
    """SOM01.2/pesticides/10"""

    case = checks.Case(
        function=method.resolution,
        units=["percent"],
        arguments={
            "valley_depth": checks.Argument(["1"], ["1"], -1),
            "peak_height": checks.Argument(["1"], ["1"], 0),
        },
        defaults={},
        examples=[
            checks.Example({"valley_depth": 1200, "peak_height": 1500}, 80),
        ],
        nearby={"valley_depth": 1188.0, "peak_height": 1470.0},
    )

    @staticmethod
    def declared(
        valley_depth: checks.Quantity, peak_height: checks.Quantity
    ) -> checks.Quantity:
        return valley_depth / peak_height


class Test_calibration_factor_percent_difference(checks.EquationChecks):
    """SOM01.2/pesticides/11"""

    case = checks.Case(
        function=method.calibration_factor_percent_difference,
        units=["percent"],
        arguments={
            "calibration_factor": checks.Argument(["1/ng"], ["1/g"], -1),
            "mean_calibration_factor": checks.Argument(["1/ng"], ["1/g"], 0),
        },
        defaults={},
        examples=[
            checks.Example(
                {"calibration_factor": 2200000, "mean_calibration_factor": 2500000}, -12
            ),
        ],
        nearby={"calibration_factor": 2178000.0, "mean_calibration_factor": 2450000.0},
    )

    @staticmethod
    def declared(
        calibration_factor: checks.Quantity, mean_calibration_factor: checks.Quantity
    ) -> checks.Quantity:
        return (calibration_factor - mean_calibration_factor) / mean_calibration_factor


class Test_percent_moisture(checks.EquationChecks):
    """SOM01.2/pesticides/12"""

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


class Test_surrogate_recovery(checks.EquationChecks):
    """SOM01.2/pesticides/13"""

    case = checks.Case(
        function=method.surrogate_recovery,
        units=["percent"],
        arguments={
            "amount_found": checks.Argument(["ng"], ["g"], -1),
            "theoretical_amount": checks.Argument(["ng"], ["g"], 0),
        },
        defaults={},
        examples=[
            checks.Example({"amount_found": 0.032, "theoretical_amount": 0.04}, 80),
        ],
        nearby={"amount_found": 0.03168, "theoretical_amount": 0.0392},
    )

    @staticmethod
    def declared(
        amount_found: checks.Quantity, theoretical_amount: checks.Quantity
    ) -> checks.Quantity:
        return amount_found / theoretical_amount


class Test_mean_amount_found(checks.EquationChecks):
    """SOM01.2/pesticides/13a"""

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
    """SOM01.2/pesticides/13b"""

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
                    "expected_amount": 400,
                    "cleanup_factor": 4,
                    "injection_volume": 2,
                    "extract_volume": 8000,
                    "dilution_factor": 5,
                },
                0.08,
            ),
            checks.Example(
                {
                    "expected_amount": 400,
                    "injection_volume": 2,
                    "extract_volume": 5000,
                    "dilution_factor": 4,
                },
                0.04,
            ),
            checks.Example(
                {
                    "expected_amount": 400,
                    "cleanup_factor": 1,
                    "injection_volume": 2,
                    "extract_volume": 10000,
                    "dilution_factor": 4,
                },
                0.02,
            ),
            checks.Example(
                {
                    "expected_amount": 400,
                    "injection_volume": 2,
                    "extract_volume": 1000,
                    "dilution_factor": 4,
                },
                0.2,
            ),
        ],
        nearby={
            "expected_amount": 396.0,
            "cleanup_factor": 3.92,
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
        as_printed = equation("SOM01.2/pesticides/13b").as_printed
        result = as_printed(
            expected_amount=400,
            cleanup_factor=4,
            injection_volume=2,
            final_volume=4,
            dilution_factor=5,
            cleanup_initial_volume=4,
        )
        assert result == checks.close_to(40.0)


class Test_expected_amount(checks.EquationChecks):
    """SOM01.2/pesticides/13c"""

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


class Test_cleanup_factor(checks.EquationChecks):
    """SOM01.2/pesticides/13d"""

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


class Test_water_concentration(checks.EquationChecks):
    """SOM01.2/pesticides/14"""

    case = checks.Case(
        function=method.water_concentration,
        units=["ug/L"],
        arguments={
            "response": checks.Argument(["1"], ["1"], -1),
            "mean_calibration_factor": checks.Argument(["1/ng"], ["1/g"], 0),
            "dilution_factor": checks.Argument(["1"], ["percent"], 0),
            "injection_volume": checks.Argument(["uL"], ["L"], 0),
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
                    "response": 80000,
                    "mean_calibration_factor": 2500000,
                    "dilution_factor": 5,
                    "injection_volume": 2,
                    "final_volume": 4000,
                    "sample_volume": 800,
                    "cleanup_final_volumes": [1000, 400],
                    "cleanup_initial_volumes": [4000, 1000],
                    "cleanup_efficiencies": [0.5, 0.8],
                },
                0.1,
            ),
            checks.Example(
                {
                    "response": 80000,
                    "mean_calibration_factor": 2500000,
                    "dilution_factor": 5,
                    "injection_volume": 2,
                    "final_volume": 10000,
                    "sample_volume": 1000,
                },
                0.8,
            ),
            checks.Example(
                {
                    "response": 80000,
                    "mean_calibration_factor": 2500000,
                    "dilution_factor": 5,
                    "injection_volume": 2,
                    "final_volume": 1000,
                    "sample_volume": 800,
                },
                0.1,
            ),
        ],
        nearby={
            "response": 79200.0,
            "mean_calibration_factor": 2450000.0,
            "dilution_factor": 4.85,
            "injection_volume": 1.92,
            "final_volume": 3800.0,
            "sample_volume": 752.0,
            "cleanup_final_volumes": [930.0, 372.0],
            "cleanup_initial_volumes": [3680.0, 920.0],
            "cleanup_efficiencies": [0.455, 0.728],
        },
    )

    @staticmethod
    def declared(
        response: checks.Quantity,
        mean_calibration_factor: checks.Quantity,
        dilution_factor: checks.Quantity,
        injection_volume: checks.Quantity,
        final_volume: checks.Quantity,
        sample_volume: checks.Quantity,
        cleanup_final_volumes: checks.Quantity,
        cleanup_initial_volumes: checks.Quantity,
        cleanup_efficiencies: checks.Quantity,
    ) -> checks.Quantity:
        return (
            (response / mean_calibration_factor)
            * (dilution_factor / injection_volume)
            * (final_volume / sample_volume)
            * rt.product(
                cleanup_final_volumes / (cleanup_initial_volumes * cleanup_efficiencies)
            )
        )


class Test_water_on_column_concentration(checks.EquationChecks):
    """SOM01.2/pesticides/15"""

    case = checks.Case(
        function=method.water_on_column_concentration,
        units=["ng/uL"],
        arguments={
            "response": checks.Argument(["1"], ["1"], -1),
            "mean_calibration_factor": checks.Argument(["1/ng"], ["1/g"], 0),
            "injection_volume": checks.Argument(["uL"], ["L"], 0),
        },
        defaults={},
        examples=[
            checks.Example(
                {
                    "response": 80000,
                    "mean_calibration_factor": 2500000,
                    "injection_volume": 2,
                },
                0.016,
            ),
        ],
        nearby={
            "response": 79200.0,
            "mean_calibration_factor": 2450000.0,
            "injection_volume": 1.94,
        },
    )

    @staticmethod
    def declared(
        response: checks.Quantity,
        mean_calibration_factor: checks.Quantity,
        injection_volume: checks.Quantity,
    ) -> checks.Quantity:
        return response / (mean_calibration_factor * injection_volume)


class Test_soil_concentration(checks.EquationChecks):
    """SOM01.2/pesticides/16"""

    case = checks.Case(
        function=method.soil_concentration,
        units=["ug/kg"],
        arguments={
            "response": checks.Argument(["1"], ["1"], -1),
            "mean_calibration_factor": checks.Argument(["1/ng"], ["1/g"], 0),
            "dilution_factor": checks.Argument(["1"], ["percent"], 0),
            "injection_volume": checks.Argument(["uL"], ["L"], 0),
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
                    "response": 80000,
                    "mean_calibration_factor": 2500000,
                    "dilution_factor": 5,
                    "injection_volume": 2,
                    "final_volume": 4000,
                    "sample_weight": 31.25,
                    "moisture_factor": 0.8,
                    "cleanup_final_volumes": [1000, 400],
                    "cleanup_initial_volumes": [4000, 1000],
                    "cleanup_efficiencies": [0.5, 0.8],
                },
                3.2,
            ),
        ],
        nearby={
            "response": 79200.0,
            "mean_calibration_factor": 2450000.0,
            "dilution_factor": 4.85,
            "injection_volume": 1.92,
            "final_volume": 3800.0,
            "sample_weight": 29.375,
            "moisture_factor": 0.744,
            "cleanup_final_volumes": [920.0, 368.0],
            "cleanup_initial_volumes": [3640.0, 910.0],
            "cleanup_efficiencies": [0.45, 0.72],
        },
    )

    @staticmethod
    def declared(
        response: checks.Quantity,
        mean_calibration_factor: checks.Quantity,
        dilution_factor: checks.Quantity,
        injection_volume: checks.Quantity,
        final_volume: checks.Quantity,
        sample_weight: checks.Quantity,
        moisture_factor: checks.Quantity,
        cleanup_final_volumes: checks.Quantity,
        cleanup_initial_volumes: checks.Quantity,
        cleanup_efficiencies: checks.Quantity,
    ) -> checks.Quantity:
        return (
            (response / mean_calibration_factor)
            * (dilution_factor / injection_volume)
            * (final_volume / (sample_weight * moisture_factor))
            * rt.product(
                cleanup_final_volumes / (cleanup_initial_volumes * cleanup_efficiencies)
            )
        )


class Test_moisture_factor(checks.EquationChecks):
    """SOM01.2/pesticides/16a"""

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


class Test_soil_on_column_concentration(checks.EquationChecks):
    """SOM01.2/pesticides/17"""

    case = checks.Case(
        function=method.soil_on_column_concentration,
        units=["ng/uL"],
        arguments={
            "response": checks.Argument(["1"], ["1"], -1),
            "mean_calibration_factor": checks.Argument(["1/ng"], ["1/g"], 0),
            "injection_volume": checks.Argument(["uL"], ["L"], 0),
        },
        defaults={},
        examples=[
            checks.Example(
                {
                    "response": 80000,
                    "mean_calibration_factor": 2500000,
                    "injection_volume": 2,
                },
                0.016,
            ),
        ],
        nearby={
            "response": 79200.0,
            "mean_calibration_factor": 2450000.0,
            "injection_volume": 1.94,
        },
    )

    @staticmethod
    def declared(
        response: checks.Quantity,
        mean_calibration_factor: checks.Quantity,
        injection_volume: checks.Quantity,
    ) -> checks.Quantity:
        return response / (mean_calibration_factor * injection_volume)


class Test_column_percent_difference(checks.EquationChecks):
    """SOM01.2/pesticides/18"""

    case = checks.Case(
        function=method.column_percent_difference,
        units=["percent"],
        arguments={
            "concentration_1": checks.Argument(["mg/L"], ["ug/L"], -1),
            "concentration_2": checks.Argument(["mg/L"], ["g/L"], -1),
        },
        defaults={},
        examples=[
            checks.Example({"concentration_1": 0.32, "concentration_2": 0.4}, 25),
            checks.Example({"concentration_1": 21, "concentration_2": 17.5}, 20),
        ],
        nearby={"concentration_1": 0.3168, "concentration_2": 0.392},
    )

    @staticmethod
    def declared(
        concentration_1: checks.Quantity, concentration_2: checks.Quantity
    ) -> checks.Quantity:
        return (
            rt.greater(concentration_1, concentration_2)
            - rt.lesser(concentration_1, concentration_2)
        ) / rt.lesser(concentration_1, concentration_2)


class Test_water_crql(checks.EquationChecks):
    """SOM01.2/pesticides/19"""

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
            "contract_final_volume": 10000,
            "cleanup_final_volumes": (),
            "cleanup_initial_volumes": (),
            "cleanup_efficiencies": (),
        },
        examples=[
            checks.Example(
                {
                    "contract_crql": 0.05,
                    "sample_volume": 800,
                    "final_volume": 4000,
                    "dilution_factor": 5,
                    "cleanup_final_volumes": [1000, 400],
                    "cleanup_initial_volumes": [4000, 1000],
                    "cleanup_efficiencies": [0.5, 0.8],
                },
                0.03125,
            ),
            checks.Example(
                {
                    "contract_crql": 0.05,
                    "sample_volume": 1000,
                    "final_volume": 10000,
                    "dilution_factor": 2,
                },
                0.1,
            ),
        ],
        nearby={
            "contract_crql": 0.0495,
            "sample_volume": 776.0,
            "final_volume": 3840.0,
            "dilution_factor": 4.7,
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
    """SOM01.2/pesticides/20"""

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
            "contract_sample_weight": 30,
            "contract_final_volume": 10000,
            "cleanup_final_volumes": (),
            "cleanup_initial_volumes": (),
            "cleanup_efficiencies": (),
        },
        examples=[
            checks.Example(
                {
                    "contract_crql": 1.7,
                    "sample_weight": 31.25,
                    "moisture_factor": 0.8,
                    "final_volume": 4000,
                    "dilution_factor": 5,
                    "cleanup_final_volumes": [1000, 400],
                    "cleanup_initial_volumes": [4000, 1000],
                    "cleanup_efficiencies": [0.5, 0.8],
                },
                1.02,
            ),
        ],
        nearby={
            "contract_crql": 1.683,
            "sample_weight": 30.3125,
            "moisture_factor": 0.768,
            "final_volume": 3800.0,
            "dilution_factor": 4.65,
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


class Test_matrix_spike_recovery(checks.EquationChecks):
    """SOM01.2/pesticides/21"""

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
                {"spiked_result": 0.56, "sample_result": 0.11, "spike_added": 0.5}, 90
            ),
            checks.Example(
                {"spiked_result": 0.42, "sample_result": 0, "spike_added": 0.5}, 84
            ),
        ],
        nearby={"spiked_result": 0.5544, "sample_result": 0.1078, "spike_added": 0.485},
    )

    @staticmethod
    def declared(
        spiked_result: checks.Quantity,
        sample_result: checks.Quantity,
        spike_added: checks.Quantity,
    ) -> checks.Quantity:
        return (spiked_result - sample_result) / spike_added


class Test_spike_concentration(checks.EquationChecks):
    """SOM01.2/pesticides/21a"""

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
    """SOM01.2/pesticides/22"""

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
