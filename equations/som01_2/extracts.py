"""What the semivolatile, pesticide and Aroclor methods print alike: cleaned extracts."""

from clpgen import (
    Calculation,
    Choice,
    Constant,
    Derived,
    Erratum,
    Example,
    Reported,
    Result,
    Variable,
    product,
    sedd,
)

from .. import variables as v
from ..conditions import GPC_CHECK
from .variables import (
    DF,
    EXHIBIT_C,
    FINAL_AMOUNT,
    SOIL_CRQL,
    THEORETICAL_AMOUNT,
    WATER_CRQL,
    CRQL_soil,
    CRQL_water,
    CV_in,
    CV_out,
    D,
    E,
    Expected,
    V_i,
    V_o,
    V_t,
    V_x,
    W_s,
)

CLEANUPS = product(CV_out / (CV_in * E))

TWO_STEPS: dict[Variable, list[float]] = {CV_out: [1000, 400], CV_in: [4000, 1000], E: [0.5, 0.8]}

# Quantitation limits

W_x = v.contract_sample_weight.but("W_x", Constant(30))
V_y = v.contract_final_volume.but("V_y", Constant(1000))

water_crql = Calculation(
    result=WATER_CRQL,
    formula=CRQL_water * (V_x / V_o) * (V_t / V_y) * DF * CLEANUPS,
    examples=[Example({CRQL_water: 5, V_o: 800, V_t: 4000, DF: 2, **TWO_STEPS}, gives=12.5)],
    notes=[EXHIBIT_C],
)

soil_crql = Calculation(
    result=SOIL_CRQL, formula=CRQL_soil * (W_x / (W_s * D)) * (V_t / V_y) * DF * CLEANUPS, notes=[EXHIBIT_C]
)

# Recovery of DMCs and surrogates

Initial = CV_in.but("Initial Amount")
Final = CV_out.but("Final Amount")

cleanup_factor = Calculation(
    result=Result("cleanup_factor", "Cleanup Factor", "1", "How much the cleanups concentrate the extract"),
    formula=product(Initial * E / Final),
    examples=[Example(TWO_STEPS, gives=4)],
)

GPC_VOLUME = Reported("PreparationPlusCleanup/InitialAmount", sedd.CLEANUP)

Cleanup = Variable(
    "cleanup_factor",
    "Cleanup Factor",
    "1",
    "How much the cleanups concentrate the extract",
    Derived("cleanup_factor"),
    default=1,
)
Injection = V_i.but("Injection Volume")
Dilution = DF.but("Dilution Factor")
Extract = Variable(
    "extract_volume",
    "Extract Volume",
    "uL",
    "Volume of the extract before any cleanup",
    Choice({GPC_CHECK: GPC_VOLUME}, otherwise=FINAL_AMOUNT),
)
Prep_final = V_t.but("Prep Final Amount", Choice({GPC_CHECK: 1}, otherwise=FINAL_AMOUNT))
Cleanup_initial = Variable(
    "cleanup_initial_volume",
    "Cleanup Initial Amount",
    "uL",
    "Volume before the cleanup of a GPC check",
    Choice({GPC_CHECK: GPC_VOLUME}, otherwise=1),
)

theoretical_amount = Calculation(
    result=THEORETICAL_AMOUNT,
    formula=Expected * Cleanup * Injection / (Extract * Dilution),
    erratum=Erratum(
        printed=Expected * Cleanup * Injection / (Prep_final * Dilution * Cleanup_initial),
        given={Extract: Prep_final * Cleanup_initial},
        reason="The printed formula divides by two volumes, one of which is always a "
        "bare 1. We use the one that is not: the cleanup's initial amount for a GPC "
        "check, else the preparation's final amount.",
    ),
    examples=[
        Example({Expected: 40_000, Cleanup: 10, Injection: 2, Extract: 8000, Dilution: 5}, gives=20),
        Example({Expected: 40_000, Injection: 2, Extract: 1000, Dilution: 5}, gives=16),
    ],
)
