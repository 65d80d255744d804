"""The formulas that recur with other variables, each written once."""

from clpgen import Pure, Term, bare, count, mean, sqrt, total

TWO = Pure(2, "the number of values averaged")
ONE_DEGREE = Pure(1, "the degree of freedom that the mean takes")


def percent(part: Term, whole: Term) -> Term:
    return part / whole * 100


def percent_difference(value: Term, reference: Term) -> Term:
    return (value - reference) / reference * 100


def absolute_percent_difference(reference: Term, value: Term) -> Term:
    return abs((reference - value) / reference) * 100


def spike_recovery(spiked: Term, unspiked: Term, added: Term) -> Term:
    return (spiked - unspiked) / added * 100


def average(values: Term) -> Term:
    return total(values) / count(values)


def standard_deviation(values: Term) -> Term:
    return sqrt(total((values - mean(values)) ** 2) / (count(values) - ONE_DEGREE))


def dry_share(percent_moisture: Term) -> Term:
    return (bare(100) - percent_moisture) / 100
