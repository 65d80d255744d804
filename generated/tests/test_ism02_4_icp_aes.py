# clpgen wrote tests/test_ism02_4_icp_aes.py; do not edit.
"""Tests of ISM02.4/icp-aes."""

import equation_checks as checks
from equation_checks import WithPint as rt

# isort: split
from clpeq import equation
from clpeq.ism02_4 import icp_aes as method


class Test_ical_percent_difference(checks.EquationChecks):
    """ISM02.4/icp-aes/9.3.4.3"""

    case = checks.Case(
        function=method.ical_percent_difference,
        units=["percent"],
        arguments={
            "found": checks.Argument(["ug/L"], ["g/L"], float("-inf")),
            "true_value": checks.Argument(["ug/L"], ["g/L"], -1),
        },
        defaults={},
        examples=[
            checks.Example({"found": 465, "true_value": 500}, -7),
        ],
        nearby={"found": 460.35, "true_value": 490.0},
    )

    @staticmethod
    def declared(
        found: checks.Quantity, true_value: checks.Quantity
    ) -> checks.Quantity:
        return (found - true_value) / true_value


class Test_icv_recovery(checks.EquationChecks):
    """ISM02.4/icp-aes/1"""

    case = checks.Case(
        function=method.icv_recovery,
        units=["percent"],
        arguments={
            "found": checks.Argument(["ug/L"], ["g/L"], float("-inf")),
            "true_value": checks.Argument(["ug/L"], ["g/L"], -1),
        },
        defaults={},
        examples=[
            checks.Example({"found": 470, "true_value": 500}, 94),
        ],
        nearby={"found": 465.3, "true_value": 490.0},
    )

    @staticmethod
    def declared(
        found: checks.Quantity, true_value: checks.Quantity
    ) -> checks.Quantity:
        return found / true_value


class Test_percent_rsd(checks.EquationChecks):
    """ISM02.4/icp-aes/2"""

    case = checks.Case(
        function=method.percent_rsd,
        units=["percent"],
        arguments={
            "standard_deviation": checks.Argument(["1"], ["1"], -1),
            "mean": checks.Argument(["1"], ["1"], float("-inf")),
        },
        defaults={},
        examples=[
            checks.Example({"standard_deviation": 300, "mean": 20000}, 1.5),
        ],
        nearby={"standard_deviation": 297.0, "mean": 19600.0},
    )

    @staticmethod
    def declared(
        standard_deviation: checks.Quantity, mean: checks.Quantity
    ) -> checks.Quantity:
        return standard_deviation / mean


class Test_standard_deviation(checks.EquationChecks):
    """ISM02.4/icp-aes/3"""

    case = checks.Case(
        function=method.standard_deviation,
        units=["1"],
        arguments={
            "values": checks.Argument(["1"], ["1"], float("-inf"), "values"),
        },
        defaults={},
        examples=[
            checks.Example({"values": [19700, 20000, 20300]}, 300),
        ],
        nearby={"values": [19503.0, 19800.0, 20097.0]},
    )

    @staticmethod
    def declared(values: checks.Quantity) -> checks.Quantity:
        return rt.sqrt(
            rt.total((values - rt.mean(values)) ** 2) / (rt.count(values) - 1)
        )


class Test_mean_response(checks.EquationChecks):
    """ISM02.4/icp-aes/4"""

    case = checks.Case(
        function=method.mean_response,
        units=["1"],
        arguments={
            "values": checks.Argument(["1"], ["1"], float("-inf"), "values"),
        },
        defaults={},
        examples=[
            checks.Example({"values": [19600, 20100, 20300]}, 20000),
        ],
        nearby={"values": [19404.0, 19899.0, 20097.0]},
    )

    @staticmethod
    def declared(values: checks.Quantity) -> checks.Quantity:
        return rt.total(values) / rt.count(values)


class Test_ccv_recovery(checks.EquationChecks):
    """ISM02.4/icp-aes/5"""

    case = checks.Case(
        function=method.ccv_recovery,
        units=["percent"],
        arguments={
            "found": checks.Argument(["ug/L"], ["g/L"], float("-inf")),
            "true_value": checks.Argument(["ug/L"], ["g/L"], -1),
        },
        defaults={},
        examples=[
            checks.Example({"found": 520, "true_value": 500}, 104),
        ],
        nearby={"found": 514.8, "true_value": 490.0},
    )

    @staticmethod
    def declared(
        found: checks.Quantity, true_value: checks.Quantity
    ) -> checks.Quantity:
        return found / true_value


class Test_water_concentration(checks.EquationChecks):
    """ISM02.4/icp-aes/6"""

    case = checks.Case(
        function=method.water_concentration,
        units=["ug/L"],
        arguments={
            "instrument_result": checks.Argument(["ug/L"], ["g/L"], float("-inf")),
            "final_volume": checks.Argument(["mL"], ["L"], 0),
            "sample_volume": checks.Argument(["mL"], ["L"], 0),
            "dilution_factor": checks.Argument(["1"], ["percent"], 0),
        },
        defaults={},
        examples=[
            checks.Example(
                {
                    "instrument_result": 160,
                    "final_volume": 50,
                    "sample_volume": 100,
                    "dilution_factor": 5,
                },
                400,
            ),
        ],
        nearby={
            "instrument_result": 158.4,
            "final_volume": 49.0,
            "sample_volume": 97.0,
            "dilution_factor": 4.8,
        },
    )

    @staticmethod
    def declared(
        instrument_result: checks.Quantity,
        final_volume: checks.Quantity,
        sample_volume: checks.Quantity,
        dilution_factor: checks.Quantity,
    ) -> checks.Quantity:
        return instrument_result * (final_volume / sample_volume) * dilution_factor


class Test_tclp_concentration(checks.EquationChecks):
    """ISM02.4/icp-aes/6.tclp"""

    case = checks.Case(
        function=method.tclp_concentration,
        units=["mg/L"],
        arguments={
            "instrument_result": checks.Argument(["ug/L"], ["g/L"], float("-inf")),
            "final_volume": checks.Argument(["mL"], ["L"], 0),
            "sample_volume": checks.Argument(["mL"], ["L"], 0),
            "dilution_factor": checks.Argument(["1"], ["percent"], 0),
        },
        defaults={},
        examples=[
            checks.Example(
                {
                    "instrument_result": 1600,
                    "final_volume": 50,
                    "sample_volume": 100,
                    "dilution_factor": 5,
                },
                4,
            ),
        ],
        nearby={
            "instrument_result": 1584.0,
            "final_volume": 49.0,
            "sample_volume": 97.0,
            "dilution_factor": 4.8,
        },
    )

    @staticmethod
    def declared(
        instrument_result: checks.Quantity,
        final_volume: checks.Quantity,
        sample_volume: checks.Quantity,
        dilution_factor: checks.Quantity,
    ) -> checks.Quantity:
        return instrument_result * (final_volume / sample_volume) * dilution_factor


class Test_soil_concentration(checks.EquationChecks):
    """ISM02.4/icp-aes/7"""

    case = checks.Case(
        function=method.soil_concentration,
        units=["mg/kg"],
        arguments={
            "instrument_result": checks.Argument(["ug/L"], ["g/L"], float("-inf")),
            "final_volume": checks.Argument(["mL"], ["L"], 0),
            "sample_weight": checks.Argument(["g"], ["kg"], 0),
            "solids_fraction": checks.Argument(["1"], ["percent"], 0),
            "dilution_factor": checks.Argument(["1"], ["percent"], 0),
        },
        defaults={},
        examples=[
            checks.Example(
                {
                    "instrument_result": 250,
                    "final_volume": 100,
                    "sample_weight": 1.25,
                    "solids_fraction": 0.8,
                    "dilution_factor": 2,
                },
                50,
            ),
            checks.Example(
                {
                    "instrument_result": 240,
                    "final_volume": 100,
                    "sample_weight": 1.6,
                    "solids_fraction": 1,
                    "dilution_factor": 2,
                },
                30,
            ),
        ],
        nearby={
            "instrument_result": 247.5,
            "final_volume": 98.0,
            "sample_weight": 1.2125,
            "solids_fraction": 0.768,
            "dilution_factor": 1.9,
        },
    )

    @staticmethod
    def declared(
        instrument_result: checks.Quantity,
        final_volume: checks.Quantity,
        sample_weight: checks.Quantity,
        solids_fraction: checks.Quantity,
        dilution_factor: checks.Quantity,
    ) -> checks.Quantity:
        return (
            instrument_result
            * (final_volume / (sample_weight * solids_fraction))
            * dilution_factor
        )


class Test_wipe_mass(checks.EquationChecks):
    """ISM02.4/icp-aes/8"""

    case = checks.Case(
        function=method.wipe_mass,
        units=["ug"],
        arguments={
            "instrument_result": checks.Argument(["ug/L"], ["g/L"], float("-inf")),
            "final_volume": checks.Argument(["mL"], ["L"], 0),
            "dilution_factor": checks.Argument(["1"], ["percent"], 0),
        },
        defaults={},
        examples=[
            checks.Example(
                {"instrument_result": 120, "final_volume": 50, "dilution_factor": 4}, 24
            ),
        ],
        nearby={
            "instrument_result": 118.8,
            "final_volume": 49.0,
            "dilution_factor": 3.88,
        },
    )

    @staticmethod
    def declared(
        instrument_result: checks.Quantity,
        final_volume: checks.Quantity,
        dilution_factor: checks.Quantity,
    ) -> checks.Quantity:
        return instrument_result * final_volume * dilution_factor


class Test_soil_crql(checks.EquationChecks):
    """ISM02.4/icp-aes/9"""

    case = checks.Case(
        function=method.soil_crql,
        units=["mg/kg"],
        arguments={
            "contract_crql": checks.Argument(["mg/kg"], ["g/kg"], 0),
            "contract_sample_weight": checks.Argument(["g"], ["kg"], 0),
            "sample_weight": checks.Argument(["g"], ["kg"], 0),
            "solids_fraction": checks.Argument(["1"], ["percent"], 0),
            "final_volume": checks.Argument(["mL"], ["L"], 0),
            "contract_final_volume": checks.Argument(["mL"], ["L"], 0),
            "dilution_factor": checks.Argument(["1"], ["percent"], 0),
        },
        defaults={"contract_sample_weight": 1},
        examples=[
            checks.Example(
                {
                    "contract_crql": 2,
                    "sample_weight": 1.25,
                    "solids_fraction": 0.64,
                    "final_volume": 50,
                    "contract_final_volume": 100,
                    "dilution_factor": 5,
                },
                6.25,
            ),
            checks.Example(
                {
                    "contract_crql": 3,
                    "contract_sample_weight": 2,
                    "sample_weight": 1.6,
                    "solids_fraction": 1,
                    "final_volume": 100,
                    "contract_final_volume": 50,
                    "dilution_factor": 4,
                },
                30,
            ),
        ],
        nearby={
            "contract_crql": 1.98,
            "sample_weight": 1.2125,
            "solids_fraction": 0.6144,
            "final_volume": 47.5,
            "contract_final_volume": 94.0,
            "dilution_factor": 4.65,
        },
    )

    @staticmethod
    def declared(
        contract_crql: checks.Quantity,
        contract_sample_weight: checks.Quantity,
        sample_weight: checks.Quantity,
        solids_fraction: checks.Quantity,
        final_volume: checks.Quantity,
        contract_final_volume: checks.Quantity,
        dilution_factor: checks.Quantity,
    ) -> checks.Quantity:
        return (
            contract_crql
            * (contract_sample_weight / (sample_weight * solids_fraction))
            * (final_volume / contract_final_volume)
            * dilution_factor
        )


class Test_water_crql(checks.EquationChecks):
    """ISM02.4/icp-aes/9a"""

    case = checks.Case(
        function=method.water_crql,
        units=["ug/L"],
        arguments={
            "contract_crql": checks.Argument(["ug/L"], ["g/L"], 0),
            "final_volume": checks.Argument(["mL"], ["L"], 0),
            "sample_volume": checks.Argument(["mL"], ["L"], 0),
            "dilution_factor": checks.Argument(["1"], ["percent"], 0),
        },
        defaults={},
        examples=[
            checks.Example(
                {
                    "contract_crql": 10,
                    "final_volume": 50,
                    "sample_volume": 100,
                    "dilution_factor": 5,
                },
                25,
            ),
        ],
        nearby={
            "contract_crql": 9.9,
            "final_volume": 49.0,
            "sample_volume": 97.0,
            "dilution_factor": 4.8,
        },
    )

    @staticmethod
    def declared(
        contract_crql: checks.Quantity,
        final_volume: checks.Quantity,
        sample_volume: checks.Quantity,
        dilution_factor: checks.Quantity,
    ) -> checks.Quantity:
        return contract_crql * (final_volume / sample_volume) * dilution_factor


class Test_tclp_crql(checks.EquationChecks):
    """ISM02.4/icp-aes/9a.tclp"""

    case = checks.Case(
        function=method.tclp_crql,
        units=["mg/L"],
        arguments={
            "contract_crql": checks.Argument(["ug/L"], ["g/L"], 0),
            "final_volume": checks.Argument(["mL"], ["L"], 0),
            "sample_volume": checks.Argument(["mL"], ["L"], 0),
            "dilution_factor": checks.Argument(["1"], ["percent"], 0),
        },
        defaults={},
        examples=[
            checks.Example(
                {
                    "contract_crql": 10,
                    "final_volume": 50,
                    "sample_volume": 100,
                    "dilution_factor": 5,
                },
                0.025,
            ),
        ],
        nearby={
            "contract_crql": 9.9,
            "final_volume": 49.0,
            "sample_volume": 97.0,
            "dilution_factor": 4.8,
        },
    )

    @staticmethod
    def declared(
        contract_crql: checks.Quantity,
        final_volume: checks.Quantity,
        sample_volume: checks.Quantity,
        dilution_factor: checks.Quantity,
    ) -> checks.Quantity:
        return contract_crql * (final_volume / sample_volume) * dilution_factor


class Test_hardness(checks.EquationChecks):
    """ISM02.4/icp-aes/10"""

    case = checks.Case(
        function=method.hardness,
        units=["mg/L"],
        arguments={
            "calcium": checks.Argument(["mg/L"], ["g/L"], float("-inf")),
            "magnesium": checks.Argument(["mg/L"], ["g/L"], float("-inf")),
        },
        defaults={},
        examples=[
            checks.Example({"calcium": 40, "magnesium": 12}, 149.296),
        ],
        nearby={"calcium": 39.6, "magnesium": 11.76},
    )

    @staticmethod
    def declared(
        calcium: checks.Quantity, magnesium: checks.Quantity
    ) -> checks.Quantity:
        return calcium * 2.497 + magnesium * 4.118


class Test_icsa_recovery(checks.EquationChecks):
    """ISM02.4/icp-aes/11"""

    case = checks.Case(
        function=method.icsa_recovery,
        units=["percent"],
        arguments={
            "found": checks.Argument(["ug/L"], ["g/L"], float("-inf")),
            "true_value": checks.Argument(["ug/L"], ["g/L"], -1),
        },
        defaults={},
        examples=[
            checks.Example({"found": 245000, "true_value": 250000}, 98),
        ],
        nearby={"found": 242550.0, "true_value": 245000.0},
    )

    @staticmethod
    def declared(
        found: checks.Quantity, true_value: checks.Quantity
    ) -> checks.Quantity:
        return found / true_value


class Test_icsab_recovery(checks.EquationChecks):
    """ISM02.4/icp-aes/12"""

    case = checks.Case(
        function=method.icsab_recovery,
        units=["percent"],
        arguments={
            "found": checks.Argument(["ug/L"], ["g/L"], float("-inf")),
            "true_value": checks.Argument(["ug/L"], ["g/L"], -1),
        },
        defaults={},
        examples=[
            checks.Example({"found": 54, "true_value": 50}, 108),
        ],
        nearby={"found": 53.46, "true_value": 49.0},
    )

    @staticmethod
    def declared(
        found: checks.Quantity, true_value: checks.Quantity
    ) -> checks.Quantity:
        return found / true_value


class Test_matrix_spike_recovery(checks.EquationChecks):
    """ISM02.4/icp-aes/13"""

    case = checks.Case(
        function=method.matrix_spike_recovery,
        units=["percent"],
        arguments={
            "spiked_result": checks.Argument(["mg/L"], ["ug/L"], float("-inf")),
            "sample_result": checks.Argument(["mg/L"], ["g/L"], float("-inf")),
            "detection_limit": checks.Argument(["mg/L"], ["ng/mL"], -1),
            "spike_added": checks.Argument(["mg/L"], ["ug/L"], 0),
        },
        defaults={"detection_limit": 0},
        examples=[
            checks.Example(
                {
                    "spiked_result": 292,
                    "sample_result": 82,
                    "detection_limit": 1.5,
                    "spike_added": 200,
                },
                105,
            ),
            checks.Example(
                {
                    "spiked_result": 38,
                    "sample_result": 0.6,
                    "detection_limit": 1.5,
                    "spike_added": 40,
                },
                95,
            ),
            checks.Example(
                {"spiked_result": 38.5, "sample_result": 0.5, "spike_added": 40}, 95
            ),
        ],
        nearby={
            "spiked_result": 289.08,
            "sample_result": 80.36,
            "detection_limit": 1.455,
            "spike_added": 192.0,
        },
    )

    @staticmethod
    def declared(
        spiked_result: checks.Quantity,
        sample_result: checks.Quantity,
        detection_limit: checks.Quantity,
        spike_added: checks.Quantity,
    ) -> checks.Quantity:
        return (
            spiked_result
            - rt.if_below(sample_result, detection_limit, 0, sample_result)
        ) / spike_added


class Test_water_spike_concentration(checks.EquationChecks):
    """ISM02.4/icp-aes/13a"""

    case = checks.Case(
        function=method.water_spike_concentration,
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
                    "standard_concentration": 40000,
                    "amount_added": 500,
                    "sample_volume": 50,
                },
                400,
            ),
        ],
        nearby={
            "standard_concentration": 39600.0,
            "amount_added": 490.0,
            "sample_volume": 48.5,
        },
    )

    @staticmethod
    def declared(
        standard_concentration: checks.Quantity,
        amount_added: checks.Quantity,
        sample_volume: checks.Quantity,
    ) -> checks.Quantity:
        return standard_concentration * (amount_added / sample_volume)

    def test_as_printed(self) -> None:
        as_printed = equation("ISM02.4/icp-aes/13a").as_printed
        result = as_printed(
            standard_concentration=40000, amount_added=500, sample_volume=50
        )
        assert result == checks.close_to(400000.0)


class Test_soil_spike_concentration(checks.EquationChecks):
    """ISM02.4/icp-aes/13b"""

    case = checks.Case(
        function=method.soil_spike_concentration,
        units=["mg/kg"],
        arguments={
            "standard_concentration": checks.Argument(["ug/L"], ["g/L"], -1),
            "amount_added": checks.Argument(["uL"], ["L"], -1),
            "sample_weight": checks.Argument(["g"], ["kg"], 0),
            "solids_fraction": checks.Argument(["1"], ["percent"], 0),
        },
        defaults={},
        examples=[
            checks.Example(
                {
                    "standard_concentration": 40000,
                    "amount_added": 500,
                    "sample_weight": 1.25,
                    "solids_fraction": 0.64,
                },
                25,
            ),
            checks.Example(
                {
                    "standard_concentration": 40000,
                    "amount_added": 500,
                    "sample_weight": 1.6,
                    "solids_fraction": 1,
                },
                12.5,
            ),
        ],
        nearby={
            "standard_concentration": 39600.0,
            "amount_added": 490.0,
            "sample_weight": 1.2125,
            "solids_fraction": 0.6144,
        },
    )

    @staticmethod
    def declared(
        standard_concentration: checks.Quantity,
        amount_added: checks.Quantity,
        sample_weight: checks.Quantity,
        solids_fraction: checks.Quantity,
    ) -> checks.Quantity:
        return standard_concentration * (
            amount_added / (sample_weight * solids_fraction)
        )

    def test_as_printed(self) -> None:
        as_printed = equation("ISM02.4/icp-aes/13b").as_printed
        result = as_printed(
            standard_concentration=40000,
            amount_added=500,
            sample_weight=1.25,
            solids_fraction=0.64,
        )
        assert result == checks.close_to(25000.0)


class Test_duplicate_rpd(checks.EquationChecks):
    """ISM02.4/icp-aes/14"""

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
        return abs(sample_result - duplicate_result) / (
            (sample_result + duplicate_result) / 2
        )


class Test_lcs_recovery(checks.EquationChecks):
    """ISM02.4/icp-aes/15"""

    case = checks.Case(
        function=method.lcs_recovery,
        units=["percent"],
        arguments={
            "sample_result": checks.Argument(["mg/L"], ["ug/L"], float("-inf")),
            "detection_limit": checks.Argument(["mg/L"], ["g/L"], -1),
            "adjusted_crql": checks.Argument(["mg/L"], ["ng/mL"], 0),
        },
        defaults={"detection_limit": 0},
        examples=[
            checks.Example(
                {"sample_result": 19, "detection_limit": 1.5, "adjusted_crql": 10}, 95
            ),
            checks.Example(
                {"sample_result": 0.8, "detection_limit": 1.5, "adjusted_crql": 10}, 0
            ),
            checks.Example({"sample_result": 0.9, "adjusted_crql": 0.5}, 90),
        ],
        nearby={"sample_result": 18.81, "detection_limit": 1.47, "adjusted_crql": 9.7},
    )

    @staticmethod
    def declared(
        sample_result: checks.Quantity,
        detection_limit: checks.Quantity,
        adjusted_crql: checks.Quantity,
    ) -> checks.Quantity:
        return rt.if_below(sample_result, detection_limit, 0, sample_result) / (
            adjusted_crql * 2
        )


class Test_serial_dilution_percent_difference(checks.EquationChecks):
    """ISM02.4/icp-aes/16"""

    case = checks.Case(
        function=method.serial_dilution_percent_difference,
        units=["percent"],
        arguments={
            "sample_result": checks.Argument(["mg/L"], ["ug/L"], float("-inf")),
            "serial_dilution_result": checks.Argument(["mg/L"], ["g/L"], float("-inf")),
            "detection_limit": checks.Argument(["mg/L"], ["ng/mL"], -1),
        },
        defaults={"detection_limit": 0},
        examples=[
            checks.Example(
                {
                    "sample_result": 80,
                    "serial_dilution_result": 74,
                    "detection_limit": 1.5,
                },
                7.5,
            ),
            checks.Example(
                {
                    "sample_result": 4,
                    "serial_dilution_result": 1.2,
                    "detection_limit": 1.5,
                },
                100,
            ),
            checks.Example({"sample_result": 0.5, "serial_dilution_result": 0.54}, 8),
        ],
        nearby={
            "sample_result": 79.2,
            "serial_dilution_result": 72.52,
            "detection_limit": 1.455,
        },
    )

    @staticmethod
    def declared(
        sample_result: checks.Quantity,
        serial_dilution_result: checks.Quantity,
        detection_limit: checks.Quantity,
    ) -> checks.Quantity:
        return (
            abs(
                sample_result
                - rt.if_below(
                    serial_dilution_result, detection_limit, 0, serial_dilution_result
                )
            )
            / sample_result
        )
