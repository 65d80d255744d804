# clpgen wrote tests/test_olm04_3_pesticides.py; do not edit.
"""Tests of OLM04.3/pesticides."""

import equation_checks as checks
from equation_checks import WithPint as rt

# isort: split
from clpeq import equation
from clpeq.olm04_3 import pesticides as method


class Test_resolution(checks.EquationChecks):
    """OLM04.3/pesticides/resolution"""

    case = checks.Case(
        function=method.resolution,
        units=["percent"],
        arguments={
            "valley_depth": checks.Argument(["1"], ["1"], -1),
            "peak_height": checks.Argument(["1"], ["1"], 0),
        },
        defaults={},
        examples=[
            checks.Example({"valley_depth": 861, "peak_height": 1435}, 60),
        ],
        nearby={"valley_depth": 852.39, "peak_height": 1406.3},
    )

    @staticmethod
    def declared(
        valley_depth: checks.Quantity, peak_height: checks.Quantity
    ) -> checks.Quantity:
        return valley_depth / peak_height


class Test_pem_percent_difference(checks.EquationChecks):
    """OLM04.3/pesticides/pem_percent_difference"""

    case = checks.Case(
        function=method.pem_percent_difference,
        units=["percent"],
        arguments={
            "calculated_concentration": checks.Argument(["ng/mL"], ["g/mL"], -1),
            "nominal_concentration": checks.Argument(["ng/mL"], ["g/mL"], 0),
        },
        defaults={},
        examples=[
            checks.Example(
                {"calculated_concentration": 46, "nominal_concentration": 50}, -8
            ),
        ],
        nearby={"calculated_concentration": 45.54, "nominal_concentration": 49.0},
    )

    @staticmethod
    def declared(
        calculated_concentration: checks.Quantity,
        nominal_concentration: checks.Quantity,
    ) -> checks.Quantity:
        return (
            calculated_concentration - nominal_concentration
        ) / nominal_concentration


class Test_ddt_breakdown(checks.EquationChecks):
    """OLM04.3/pesticides/ddt_breakdown"""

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
    """OLM04.3/pesticides/endrin_breakdown"""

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
    """OLM04.3/pesticides/combined_breakdown"""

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


class Test_mean_retention_time(checks.EquationChecks):
    """OLM04.3/pesticides/mean_retention_time"""

    case = checks.Case(
        function=method.mean_retention_time,
        units=["min"],
        arguments={
            "values": checks.Argument(["min"], ["s"], 0, "values"),
        },
        defaults={},
        examples=[
            checks.Example({"values": [9.86, 9.85, 9.86]}, 9.856666666666667),
        ],
        nearby={"values": [9.7614, 9.7515, 9.7614]},
    )

    @staticmethod
    def declared(values: checks.Quantity) -> checks.Quantity:
        return rt.total(values) / rt.count(values)


class Test_retention_window_low(checks.EquationChecks):
    """OLM04.3/pesticides/retention_window_low"""

    case = checks.Case(
        function=method.retention_window_low,
        units=["min"],
        arguments={
            "mean_retention_time": checks.Argument(["min"], ["s"], 0),
            "half_width": checks.Argument(["min"], ["s"], 0),
        },
        defaults={},
        examples=[
            checks.Example({"mean_retention_time": 9.86, "half_width": 0.07}, 9.79),
        ],
        nearby={"mean_retention_time": 9.7614, "half_width": 0.0686},
    )

    @staticmethod
    def declared(
        mean_retention_time: checks.Quantity, half_width: checks.Quantity
    ) -> checks.Quantity:
        return mean_retention_time - half_width


class Test_retention_window_high(checks.EquationChecks):
    """OLM04.3/pesticides/retention_window_high"""

    case = checks.Case(
        function=method.retention_window_high,
        units=["min"],
        arguments={
            "mean_retention_time": checks.Argument(["min"], ["s"], 0),
            "half_width": checks.Argument(["min"], ["s"], 0),
        },
        defaults={},
        examples=[
            checks.Example({"mean_retention_time": 9.86, "half_width": 0.07}, 9.93),
        ],
        nearby={"mean_retention_time": 9.7614, "half_width": 0.0686},
    )

    @staticmethod
    def declared(
        mean_retention_time: checks.Quantity, half_width: checks.Quantity
    ) -> checks.Quantity:
        return mean_retention_time + half_width


class Test_calibration_factor(checks.EquationChecks):
    """OLM04.3/pesticides/calibration_factor"""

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
    """OLM04.3/pesticides/mean_calibration_factor"""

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
    """OLM04.3/pesticides/standard_deviation"""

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
    """OLM04.3/pesticides/percent_rsd"""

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


class Test_verification_percent_difference(checks.EquationChecks):
    """OLM04.3/pesticides/verification_percent_difference"""

    case = checks.Case(
        function=method.verification_percent_difference,
        units=["percent"],
        arguments={
            "calculated_concentration": checks.Argument(["ng/mL"], ["g/mL"], -1),
            "nominal_concentration": checks.Argument(["ng/mL"], ["g/mL"], 0),
        },
        defaults={},
        examples=[
            checks.Example(
                {"calculated_concentration": 12, "nominal_concentration": 10}, 20
            ),
            checks.Example(
                {"calculated_concentration": 9, "nominal_concentration": 10}, -10
            ),
            checks.Example(
                {"calculated_concentration": 7, "nominal_concentration": 5}, 40
            ),
        ],
        nearby={"calculated_concentration": 11.88, "nominal_concentration": 9.8},
    )

    @staticmethod
    def declared(
        calculated_concentration: checks.Quantity,
        nominal_concentration: checks.Quantity,
    ) -> checks.Quantity:
        return (
            calculated_concentration - nominal_concentration
        ) / nominal_concentration

    def test_as_printed(self) -> None:
        as_printed = equation(
            "OLM04.3/pesticides/verification_percent_difference"
        ).as_printed
        result = as_printed(nominal_concentration=10, calculated_concentration=12)
        assert result == checks.close_to(-20.0)


class Test_surrogate_recovery(checks.EquationChecks):
    """OLM04.3/pesticides/surrogate_recovery"""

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


class Test_matrix_spike_recovery(checks.EquationChecks):
    """OLM04.3/pesticides/matrix_spike_recovery"""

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


class Test_matrix_spike_rpd(checks.EquationChecks):
    """OLM04.3/pesticides/matrix_spike_rpd"""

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


class Test_water_concentration(checks.EquationChecks):
    """OLM04.3/pesticides/water_concentration"""

    case = checks.Case(
        function=method.water_concentration,
        units=["ug/L"],
        arguments={
            "response": checks.Argument(["1"], ["1"], -1),
            "dilution_factor": checks.Argument(["1"], ["percent"], 0),
            "final_volume": checks.Argument(["uL"], ["L"], 0),
            "gpc_factor": checks.Argument(["1"], ["percent"], 0),
            "calibration_factor": checks.Argument(["1/ng"], ["1/g"], 0),
            "sample_volume": checks.Argument(["mL"], ["L"], 0),
            "injection_volume": checks.Argument(["uL"], ["L"], 0),
        },
        defaults={},
        examples=[
            checks.Example(
                {
                    "response": 80000,
                    "dilution_factor": 4,
                    "final_volume": 5000,
                    "gpc_factor": 2,
                    "calibration_factor": 2500000,
                    "sample_volume": 800,
                    "injection_volume": 2,
                },
                0.8,
            ),
        ],
        nearby={
            "response": 79200.0,
            "dilution_factor": 3.92,
            "final_volume": 4850.0,
            "gpc_factor": 1.92,
            "calibration_factor": 2375000.0,
            "sample_volume": 752.0,
            "injection_volume": 1.86,
        },
    )

    @staticmethod
    def declared(
        response: checks.Quantity,
        dilution_factor: checks.Quantity,
        final_volume: checks.Quantity,
        gpc_factor: checks.Quantity,
        calibration_factor: checks.Quantity,
        sample_volume: checks.Quantity,
        injection_volume: checks.Quantity,
    ) -> checks.Quantity:
        return (
            response
            * dilution_factor
            * final_volume
            * gpc_factor
            / (calibration_factor * sample_volume * injection_volume)
        )


class Test_soil_concentration(checks.EquationChecks):
    """OLM04.3/pesticides/soil_concentration"""

    case = checks.Case(
        function=method.soil_concentration,
        units=["ug/kg"],
        arguments={
            "response": checks.Argument(["1"], ["1"], -1),
            "dilution_factor": checks.Argument(["1"], ["percent"], 0),
            "final_volume": checks.Argument(["uL"], ["L"], 0),
            "gpc_factor": checks.Argument(["1"], ["percent"], 0),
            "calibration_factor": checks.Argument(["1/ng"], ["1/g"], 0),
            "sample_weight": checks.Argument(["g"], ["kg"], 0),
            "moisture_factor": checks.Argument(["1"], ["percent"], 0),
            "injection_volume": checks.Argument(["uL"], ["L"], 0),
        },
        defaults={},
        examples=[
            checks.Example(
                {
                    "response": 80000,
                    "dilution_factor": 4,
                    "final_volume": 5000,
                    "gpc_factor": 2,
                    "calibration_factor": 2500000,
                    "sample_weight": 31.25,
                    "moisture_factor": 0.8,
                    "injection_volume": 2,
                },
                25.6,
            ),
        ],
        nearby={
            "response": 79200.0,
            "dilution_factor": 3.92,
            "final_volume": 4850.0,
            "gpc_factor": 1.92,
            "calibration_factor": 2375000.0,
            "sample_weight": 29.375,
            "moisture_factor": 0.744,
            "injection_volume": 1.84,
        },
    )

    @staticmethod
    def declared(
        response: checks.Quantity,
        dilution_factor: checks.Quantity,
        final_volume: checks.Quantity,
        gpc_factor: checks.Quantity,
        calibration_factor: checks.Quantity,
        sample_weight: checks.Quantity,
        moisture_factor: checks.Quantity,
        injection_volume: checks.Quantity,
    ) -> checks.Quantity:
        return (
            response
            * dilution_factor
            * final_volume
            * gpc_factor
            / (calibration_factor * sample_weight * moisture_factor * injection_volume)
        )


class Test_dilution_factor(checks.EquationChecks):
    """OLM04.3/pesticides/dilution_factor"""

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


class Test_moisture_factor(checks.EquationChecks):
    """OLM04.3/pesticides/moisture_factor"""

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


class Test_diluted_crql(checks.EquationChecks):
    """OLM04.3/pesticides/diluted_crql"""

    case = checks.Case(
        function=method.diluted_crql,
        units=["mg/L"],
        arguments={
            "crql": checks.Argument(["mg/L"], ["ug/L"], 0),
            "dilution_factor": checks.Argument(["1"], ["percent"], 0),
        },
        defaults={},
        examples=[
            checks.Example({"crql": 1, "dilution_factor": 100}, 100),
            checks.Example({"crql": 0.05, "dilution_factor": 4}, 0.2),
        ],
        nearby={"crql": 0.99, "dilution_factor": 98.0},
    )

    @staticmethod
    def declared(
        crql: checks.Quantity, dilution_factor: checks.Quantity
    ) -> checks.Quantity:
        return crql * dilution_factor


class Test_water_crql(checks.EquationChecks):
    """OLM04.3/pesticides/water_crql"""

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
        defaults={"contract_sample_volume": 1000},
        examples=[
            checks.Example(
                {
                    "contract_crql": 0.05,
                    "final_volume": 5000,
                    "contract_injection_volume": 1,
                    "dilution_factor": 5,
                    "sample_volume": 800,
                    "contract_final_volume": 10000,
                    "injection_volume": 2,
                },
                0.078125,
            ),
        ],
        nearby={
            "contract_crql": 0.0495,
            "final_volume": 4850.0,
            "contract_injection_volume": 0.96,
            "dilution_factor": 4.75,
            "sample_volume": 752.0,
            "contract_final_volume": 9300.0,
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


class Test_soil_crql(checks.EquationChecks):
    """OLM04.3/pesticides/soil_crql"""

    case = checks.Case(
        function=method.soil_crql,
        units=["ug/kg"],
        arguments={
            "contract_crql": checks.Argument(["ug/kg"], ["g/kg"], 0),
            "contract_sample_weight": checks.Argument(["g"], ["kg"], 0),
            "final_volume": checks.Argument(["uL"], ["L"], 0),
            "contract_injection_volume": checks.Argument(["uL"], ["L"], 0),
            "dilution_factor": checks.Argument(["1"], ["percent"], 0),
            "sample_weight": checks.Argument(["g"], ["kg"], 0),
            "contract_final_volume": checks.Argument(["uL"], ["L"], 0),
            "injection_volume": checks.Argument(["uL"], ["L"], 0),
            "moisture_factor": checks.Argument(["1"], ["percent"], 0),
        },
        defaults={"contract_sample_weight": 30, "contract_final_volume": 5000},
        examples=[
            checks.Example(
                {
                    "contract_crql": 1.7,
                    "final_volume": 4000,
                    "contract_injection_volume": 2,
                    "dilution_factor": 5,
                    "sample_weight": 31.25,
                    "injection_volume": 1,
                    "moisture_factor": 0.8,
                },
                16.32,
            ),
        ],
        nearby={
            "contract_crql": 1.683,
            "final_volume": 3880.0,
            "contract_injection_volume": 1.92,
            "dilution_factor": 4.75,
            "sample_weight": 29.375,
            "injection_volume": 0.92,
            "moisture_factor": 0.728,
        },
    )

    @staticmethod
    def declared(
        contract_crql: checks.Quantity,
        contract_sample_weight: checks.Quantity,
        final_volume: checks.Quantity,
        contract_injection_volume: checks.Quantity,
        dilution_factor: checks.Quantity,
        sample_weight: checks.Quantity,
        contract_final_volume: checks.Quantity,
        injection_volume: checks.Quantity,
        moisture_factor: checks.Quantity,
    ) -> checks.Quantity:
        return contract_crql * (
            contract_sample_weight
            * final_volume
            * contract_injection_volume
            * dilution_factor
            / (
                sample_weight
                * contract_final_volume
                * injection_volume
                * moisture_factor
            )
        )


class Test_dry_weight_crql(checks.EquationChecks):
    """OLM04.3/pesticides/dry_weight_crql"""

    case = checks.Case(
        function=method.dry_weight_crql,
        units=["ug/kg"],
        arguments={
            "crql": checks.Argument(["ug/kg"], ["g/kg"], 0),
            "percent_moisture": checks.Argument(["percent"], ["1"], -1),
        },
        defaults={},
        examples=[
            checks.Example({"crql": 33, "percent_moisture": 10}, 36.666666666666664),
        ],
        nearby={"crql": 32.67, "percent_moisture": 9.8},
    )

    @staticmethod
    def declared(
        crql: checks.Quantity, percent_moisture: checks.Quantity
    ) -> checks.Quantity:
        return crql / (1 - percent_moisture)


class Test_column_percent_difference(checks.EquationChecks):
    """OLM04.3/pesticides/column_percent_difference"""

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
