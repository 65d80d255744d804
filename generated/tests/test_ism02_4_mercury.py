# clpgen wrote tests/test_ism02_4_mercury.py; do not edit.
"""Tests of ISM02.4/mercury."""

import equation_checks as checks
from equation_checks import WithPint as rt

# isort: split
from clpeq import equation
from clpeq.ism02_4 import mercury as method


class Test_ical_percent_difference(checks.EquationChecks):
    """ISM02.4/mercury/9.3.4.3"""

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
    """ISM02.4/mercury/1"""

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


class Test_ccv_recovery(checks.EquationChecks):
    """ISM02.4/mercury/2"""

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
    """ISM02.4/mercury/3"""

    case = checks.Case(
        function=method.water_concentration,
        units=["ug/L"],
        arguments={
            "instrument_result": checks.Argument(["ug/L"], ["g/L"], float("-inf")),
            "dilution_factor": checks.Argument(["1"], ["percent"], 0),
        },
        defaults={},
        examples=[
            checks.Example({"instrument_result": 0.8, "dilution_factor": 5}, 4),
        ],
        nearby={"instrument_result": 0.792, "dilution_factor": 4.9},
    )

    @staticmethod
    def declared(
        instrument_result: checks.Quantity, dilution_factor: checks.Quantity
    ) -> checks.Quantity:
        return instrument_result * dilution_factor


class Test_tclp_concentration(checks.EquationChecks):
    """ISM02.4/mercury/3.tclp"""

    case = checks.Case(
        function=method.tclp_concentration,
        units=["mg/L"],
        arguments={
            "instrument_result": checks.Argument(["ug/L"], ["g/L"], float("-inf")),
            "dilution_factor": checks.Argument(["1"], ["percent"], 0),
        },
        defaults={},
        examples=[
            checks.Example({"instrument_result": 8, "dilution_factor": 5}, 0.04),
        ],
        nearby={"instrument_result": 7.92, "dilution_factor": 4.9},
    )

    @staticmethod
    def declared(
        instrument_result: checks.Quantity, dilution_factor: checks.Quantity
    ) -> checks.Quantity:
        return instrument_result * dilution_factor


class Test_soil_concentration(checks.EquationChecks):
    """ISM02.4/mercury/4"""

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
        defaults={"final_volume": 100},
        examples=[
            checks.Example(
                {
                    "instrument_result": 2.4,
                    "sample_weight": 0.6,
                    "solids_fraction": 0.8,
                    "dilution_factor": 5,
                },
                2.5,
            ),
            checks.Example(
                {
                    "instrument_result": 1.5,
                    "sample_weight": 0.5,
                    "solids_fraction": 1,
                    "dilution_factor": 2,
                },
                0.6,
            ),
        ],
        nearby={
            "instrument_result": 2.376,
            "sample_weight": 0.582,
            "solids_fraction": 0.768,
            "dilution_factor": 4.75,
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

    def test_as_printed(self) -> None:
        as_printed = equation("ISM02.4/mercury/4").as_printed
        result = as_printed(
            instrument_result=2.4,
            sample_weight=0.6,
            solids_fraction=0.8,
            dilution_factor=5,
        )
        assert result == checks.close_to(2.5)


class Test_soil_crql(checks.EquationChecks):
    """ISM02.4/mercury/5"""

    case = checks.Case(
        function=method.soil_crql,
        units=["mg/kg"],
        arguments={
            "contract_crql": checks.Argument(["mg/kg"], ["g/kg"], 0),
            "contract_sample_weight": checks.Argument(["g"], ["kg"], 0),
            "sample_weight": checks.Argument(["g"], ["kg"], 0),
            "solids_fraction": checks.Argument(["1"], ["percent"], 0),
            "dilution_factor": checks.Argument(["1"], ["percent"], 0),
        },
        defaults={"contract_sample_weight": 0.5},
        examples=[
            checks.Example(
                {
                    "contract_crql": 0.1,
                    "sample_weight": 0.625,
                    "solids_fraction": 0.64,
                    "dilution_factor": 2,
                },
                0.25,
            ),
            checks.Example(
                {
                    "contract_crql": 0.1,
                    "sample_weight": 0.8,
                    "solids_fraction": 1,
                    "dilution_factor": 4,
                },
                0.25,
            ),
        ],
        nearby={
            "contract_crql": 0.099,
            "sample_weight": 0.60625,
            "solids_fraction": 0.6144,
            "dilution_factor": 1.9,
        },
    )

    @staticmethod
    def declared(
        contract_crql: checks.Quantity,
        contract_sample_weight: checks.Quantity,
        sample_weight: checks.Quantity,
        solids_fraction: checks.Quantity,
        dilution_factor: checks.Quantity,
    ) -> checks.Quantity:
        return (
            contract_crql
            * (contract_sample_weight / (sample_weight * solids_fraction))
            * dilution_factor
        )


class Test_water_crql(checks.EquationChecks):
    """ISM02.4/mercury/5a"""

    case = checks.Case(
        function=method.water_crql,
        units=["ug/L"],
        arguments={
            "contract_crql": checks.Argument(["ug/L"], ["g/L"], 0),
            "dilution_factor": checks.Argument(["1"], ["percent"], 0),
        },
        defaults={},
        examples=[
            checks.Example({"contract_crql": 0.2, "dilution_factor": 4}, 0.8),
        ],
        nearby={"contract_crql": 0.198, "dilution_factor": 3.92},
    )

    @staticmethod
    def declared(
        contract_crql: checks.Quantity, dilution_factor: checks.Quantity
    ) -> checks.Quantity:
        return contract_crql * dilution_factor


class Test_tclp_crql(checks.EquationChecks):
    """ISM02.4/mercury/5a.tclp"""

    case = checks.Case(
        function=method.tclp_crql,
        units=["mg/L"],
        arguments={
            "contract_crql": checks.Argument(["ug/L"], ["g/L"], 0),
            "dilution_factor": checks.Argument(["1"], ["percent"], 0),
        },
        defaults={},
        examples=[
            checks.Example({"contract_crql": 0.2, "dilution_factor": 4}, 0.0008),
        ],
        nearby={"contract_crql": 0.198, "dilution_factor": 3.92},
    )

    @staticmethod
    def declared(
        contract_crql: checks.Quantity, dilution_factor: checks.Quantity
    ) -> checks.Quantity:
        return contract_crql * dilution_factor


class Test_matrix_spike_recovery(checks.EquationChecks):
    """ISM02.4/mercury/6"""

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
    """ISM02.4/mercury/6a"""

    case = checks.Case(
        function=method.water_spike_concentration,
        units=["ug/L"],
        arguments={
            "standard_concentration": checks.Argument(["ug/L"], ["g/L"], -1),
            "amount_added": checks.Argument(["uL"], ["L"], -1),
            "sample_volume": checks.Argument(["mL"], ["L"], 0),
        },
        defaults={"sample_volume": 100},
        examples=[
            checks.Example({"standard_concentration": 200, "amount_added": 750}, 1.5),
            checks.Example(
                {
                    "standard_concentration": 200,
                    "amount_added": 400,
                    "sample_volume": 100,
                },
                0.8,
            ),
        ],
        nearby={"standard_concentration": 198.0, "amount_added": 735.0},
    )

    @staticmethod
    def declared(
        standard_concentration: checks.Quantity,
        amount_added: checks.Quantity,
        sample_volume: checks.Quantity,
    ) -> checks.Quantity:
        return standard_concentration * (amount_added / sample_volume)

    def test_as_printed(self) -> None:
        as_printed = equation("ISM02.4/mercury/6a").as_printed
        result = as_printed(standard_concentration=200, amount_added=750)
        assert result == checks.close_to(150.0)


class Test_soil_spike_concentration(checks.EquationChecks):
    """ISM02.4/mercury/6b"""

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
                    "standard_concentration": 400,
                    "amount_added": 500,
                    "sample_weight": 0.625,
                    "solids_fraction": 0.64,
                },
                0.5,
            ),
            checks.Example(
                {
                    "standard_concentration": 400,
                    "amount_added": 500,
                    "sample_weight": 0.8,
                    "solids_fraction": 1,
                },
                0.25,
            ),
        ],
        nearby={
            "standard_concentration": 396.0,
            "amount_added": 490.0,
            "sample_weight": 0.60625,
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
        as_printed = equation("ISM02.4/mercury/6b").as_printed
        result = as_printed(
            standard_concentration=400,
            amount_added=500,
            sample_weight=0.625,
            solids_fraction=0.64,
        )
        assert result == checks.close_to(5.0)


class Test_duplicate_rpd(checks.EquationChecks):
    """ISM02.4/mercury/7"""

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
