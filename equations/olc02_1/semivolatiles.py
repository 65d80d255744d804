"""OLC02.1, Appendix D: Low Concentration Semivolatiles."""

from clpgen import Constant, Derived, Example, Section, sedd

from .. import organics
from .. import variables as v
from . import document

method = document.method("semivolatiles", "Low Concentration Semivolatiles")

A_x = v.response.but("A_x")
A_is = v.internal_standard_response.but("A_is")
C_is = v.internal_standard_concentration.but("C_is")
C_x = v.analyte_concentration.but("C_x")
RRF_i = v.rrf_values.but("RRF_i", Derived("rrf", sedd.EACH_STANDARD))
IS = v.internal_standard_amount.but("IS", description="Amount of the internal standard injected")
RRF = v.rrf.but("RRF", Derived("rrf"), description="RRF of the latest continuing calibration")
V_t = v.final_volume.but("V_t")
V_o = v.sample_volume.but("V_o")
V_i = v.injection_volume.but("V_i")
Df = v.dilution_factor.but("Df", Derived("dilution_factor"))

method.equation(
    Section("III"),
    "Relative Response Factor",
    result=v.RRF,
    formula=(A_x / A_is) * (C_is / C_x),
    examples=[Example({A_x: 900_000, A_is: 400_000, C_is: 20, C_x: 50}, gives=0.9)],
)

method.cite(Section("III"), "Average (Mean) Relative Response Factor", organics.mean_rrf.but(RRF_i))
method.cite(Section("III"), "Standard Deviation", organics.rrf_deviation.but(RRF_i.but("x_i")))
method.cite(
    Section("III"),
    "Percent Relative Standard Deviation",
    organics.rrf_rsd.but(
        v.rrf_deviation.but("Standard Deviation", Derived("standard_deviation")),
        v.rrf_mean.but("Mean", Derived("mean_rrf")),
    ),
)
method.cite(
    Section("IV"),
    "Percent Difference",
    organics.rrf_difference.but(
        v.continuing_rrf.but(origin=Derived("rrf")),
        v.mean_rrf.but("mean RRF_i", Derived("mean_rrf", sedd.CALIBRATION)),
    ),
)
method.cite(Section("VI"), "Surrogate Percent Recovery", organics.surrogate_recovery)

SAMPLE = {A_x: 360_000, IS: 20, V_t: 1000, Df: 5, A_is: 400_000, V_o: 800, V_i: 2}

INJECTED = (
    'The source calls IS the amount "added". Since the formula scales by V_t / V_i, it must be the '
    "amount injected: 20 ng in 1 µL, not the 20,000 ng in the whole extract."
)

water_concentration = method.equation(
    Section("XIII"),
    "Sample Concentration for Water",
    result=v.WATER_CONCENTRATION,
    formula=A_x * IS * V_t * Df / (A_is * RRF * V_o * V_i),
    examples=[Example({**SAMPLE, RRF: 1.25}, gives=45)],
    notes=[INJECTED],
)

method.cite(
    Section("XIII"),
    "Dilution Factor",
    organics.dilution_factor.but(organics.dilution_factor.result.but("Df")),
)

CRQL = v.contract_water_crql
V_x = v.contract_sample_volume.but("V_x", Constant(1000))
V_y = v.contract_injection_volume.but("V_y", Constant(1))
V_c = v.contract_final_volume.but("V_c", Constant(1000))

method.equation(
    Section("XIII"),
    "Adjusted CRQL for Water",
    result=v.WATER_CRQL,
    formula=CRQL * (V_x * V_t * V_y * Df / (V_o * V_c * V_i)),
    examples=[Example({CRQL: 5, V_t: 500, Df: 4, V_o: 800, V_i: 2}, gives=6.25)],
)

method.cite(
    Section("XIV"),
    "Tentatively Identified Compound Concentration",
    water_concentration.but(
        v.WATER_CONCENTRATION.but(
            name="tic_concentration",
            description="Estimated concentration of a tentatively identified compound",
        ),
        v.rrf.but("RRF", Constant(1)),
        examples=[Example(SAMPLE, gives=56.25)],
        notes=[
            INJECTED,
            "A tentatively identified compound has no standard, so its RRF is taken as 1.",
            'The source gives "Df = 1.1" for no dilution. We read 1, as in section XIII.',
        ],
    ),
)
