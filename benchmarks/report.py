"""Set measurements out as Markdown, and judge them against the targets."""

import os
import platform
from importlib.metadata import version
from pathlib import Path

from .cases import DEVIATION
from .functions import SIZES

CONTENDERS = ("plain", "clpeq", "lambdify", "pint", "numexpr", "numba")


def machine():
    """Name the hardware and the versions."""
    processor = platform.processor() or platform.machine()
    if (cpuinfo := Path("/proc/cpuinfo")).exists():
        lines = cpuinfo.read_text().splitlines()
        named = (line.partition(": ")[2] for line in lines if "model name" in line)
        processor = next(named, processor)
    packages = ("numpy", "sympy", "pint", "numexpr", "numba")
    return (
        f"Measured on {os.cpu_count()} cores of {processor} under {platform.system()}, "
        f"with Python {platform.python_version()}, "
        f"{', '.join(f'{name} {version(name)}' for name in packages)}."
    )


def targets(measurements, alone, import_seconds, build_seconds):
    """The table of targets. A row holds the worst figure of all that it covers."""
    rows = []
    for work, size, limit, source in [
        ("Python floats", None, 3, measurements),
        ("10³ rows", 10**3, 3, measurements),
        ("10⁶ rows, in a new interpreter", 10**6, 0.8, alone),
        ("10⁶ rows, in a long-running process", 10**6, 0.8, measurements),
        ("10⁷ rows", 10**7, 1, measurements),
    ]:
        for missing in (False, True):
            ratios = {
                m.case: m.seconds["clpeq"] / m.seconds["plain"]
                for m in source
                if (m.rows, m.missing) == (size, missing)
            }
            rows += _judge(work + ", with NaN" * missing, limit, "× plain", ratios)
    memory, deviation = {}, {}
    for m in measurements:
        case = m.case + " with NaN" * m.missing
        if m.extra_bytes:
            memory[case] = m.extra_bytes["clpeq"] / 1e6
        if (m.case, m.rows) == (DEVIATION.title, 10**6):
            deviation[case] = m.seconds["clpeq"] / m.seconds["nanstd"]
    rows += _judge("10⁷ rows, memory beyond the result", 10, "MB", memory)
    rows += _judge("standard deviation, 10⁶ rows", 0.5, "× `np.nanstd`", deviation)
    imported = {"": import_seconds * 1000}
    rows += _judge("importing one method, on top of numpy", 20, "ms", imported)
    if build_seconds:
        ours, tenfold = build_seconds
        work = f"building ten times our catalog ({tenfold:.1f} s against {ours:.1f} s)"
        rows += _judge(work, 12, "× ours", {"": tenfold / ours})
    return _table(["work", "at most", "worst measured", "verdict"], rows)


def _judge(work, limit, unit, figures):
    if not figures:
        return []
    over = [f"{case} {x:.2f}".strip() for case, x in figures.items() if x > limit]
    verdict = f"**missed**: {', '.join(over)}" if over else "met"
    return [[work, f"{limit} {unit}", f"{max(figures.values()):.2f}", verdict]]


def times(measurements):
    """The plain formula's time, and every other as a multiple of it."""
    rows = []
    for m in measurements:
        plain = m.seconds["plain"]
        ratios = [m.seconds[name] / plain for name in CONTENDERS[1:]]
        cells = [f"{ratio:.2f}" if ratio < 10 else f"{ratio:.0f}" for ratio in ratios]
        rows.append(
            [SIZES[m.rows], m.case, "yes" * m.missing, _duration(plain), *cells]
        )
    return _table(["rows", "formula", "NaN", *CONTENDERS], rows)


def memory(measurements):
    """Peak megabytes beyond the result."""
    rows = [
        [m.case, "yes" * m.missing]
        + [f"{m.extra_bytes[name] / 1e6:.1f}" for name in CONTENDERS]
        for m in measurements
        if m.extra_bytes
    ]
    return _table(["formula", "NaN", *CONTENDERS], rows)


def _duration(seconds):
    if seconds < 1e-3:
        return f"{seconds * 1e6:.3g} µs"
    return f"{seconds * 1e3:.3g} ms" if seconds < 0.9995 else f"{seconds:.3g} s"


def _table(header, rows):
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join(f"| {' | '.join(cells)} |" for cells in lines)
