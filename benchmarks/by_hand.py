"""The four formulas as someone would type them, with no checks.

The pint versions leave the conversions to pint. numba compiles the loops.
"""

import math

import numba
import numpy as np


def product(
    instrument_result, final_volume, sample_weight, solids_fraction, dilution_factor
):
    return (
        instrument_result
        * (final_volume / (sample_weight * solids_fraction))
        * dilution_factor
        / 1000
    )


def product_pint(
    instrument_result, final_volume, sample_weight, solids_fraction, dilution_factor
):
    wet = instrument_result * (final_volume / (sample_weight * solids_fraction))
    return (wet * dilution_factor).to("mg/kg")


def cleanup_python(
    response,
    internal_standard_amount,
    internal_standard_response,
    mean_rrf,
    dilution_factor,
    analyzed_volume,
    final_volume,
    sample_weight,
    moisture_factor,
    cleanup_initial_volumes,
    cleanup_final_volumes,
    cleanup_efficiencies,
):
    result = (
        (response * internal_standard_amount / (internal_standard_response * mean_rrf))
        * (dilution_factor / analyzed_volume)
        * (final_volume / (sample_weight * moisture_factor))
    )
    for i, efficiency in enumerate(cleanup_efficiencies):
        result *= cleanup_final_volumes[i] / (cleanup_initial_volumes[i] * efficiency)
    return result


def cleanup_numpy(
    response,
    internal_standard_amount,
    internal_standard_response,
    mean_rrf,
    dilution_factor,
    analyzed_volume,
    final_volume,
    sample_weight,
    moisture_factor,
    cleanup_initial_volumes,
    cleanup_final_volumes,
    cleanup_efficiencies,
):
    steps = cleanup_final_volumes / (cleanup_initial_volumes * cleanup_efficiencies)
    return (
        (response * internal_standard_amount / (internal_standard_response * mean_rrf))
        * (dilution_factor / analyzed_volume)
        * (final_volume / (sample_weight * moisture_factor))
        * np.prod(steps, axis=-1)
    )


def cleanup_pint(**arguments):
    return cleanup_numpy(**arguments).to("ug/kg")


def branch_python(spiked_result, sample_result, spike_added, detection_limit):
    found = 0.0 if sample_result < detection_limit else sample_result
    return (spiked_result - found) / spike_added * 100


def branch_numpy(spiked_result, sample_result, spike_added, detection_limit):
    found = np.where(sample_result < detection_limit, 0.0, sample_result)
    return (spiked_result - found) / spike_added * 100


def branch_pint(spiked_result, sample_result, spike_added, detection_limit):
    found = np.where(sample_result < detection_limit, 0.0, sample_result)
    return ((spiked_result - found) / spike_added).to("percent")


def deviation_python(values):
    mean = sum(values) / len(values)
    return math.sqrt(sum([(x - mean) ** 2 for x in values]) / (len(values) - 1))


def deviation_numpy(values):
    return np.std(values, axis=-1, ddof=1)


def deviation_nanstd(values):
    return np.nanstd(values, axis=-1, ddof=1)


def fuse(formula):
    """Compile a formula for numbers into one loop over the rows of arrays."""
    one_row = numba.njit(formula, error_model="numpy", inline="always")
    names = formula.__code__.co_varnames[: formula.__code__.co_argcount]
    namespace = {"one_row": one_row}
    exec(
        f"def loop(out, {', '.join(names)}):\n"
        f"    for i in range(len(out)):\n"
        f"        out[i] = one_row({', '.join(f'{name}[i]' for name in names)})\n"
        f"    return out",
        namespace,
    )
    loop = numba.njit(namespace["loop"], error_model="numpy")
    return lambda **arrays: loop(np.empty(len(arrays[names[0]])), **arrays)


def deviation_loop(values):
    total = squares = 0.0
    for x in values:
        total += x
    for x in values:
        squares += (x - total / len(values)) ** 2
    return math.sqrt(squares / (len(values) - 1))
