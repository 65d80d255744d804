"""Time ``clpcalc table`` on a million simulated rows, beside a bare pandas script."""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from random import Random

ROWS = 1_000_000
EQUATION = "ISM02.4/icp-aes/7"
HEADER = "Sample,Analyte,C (ug/L),Qualifier,Final Volume (L),W,% Solids,DF,Lab Result\n"
CLPCALC = [sys.executable, "-m", "clpcalc"]

# The same result with no checks, no flags and no notes.
PANDAS = """
import sys
import pandas as pd
t = pd.read_csv(sys.argv[1], dtype={"Sample": str})
t["result"] = t["C (ug/L)"] * t["Final Volume (L)"] / (t.W * t["% Solids"] / 100) * t.DF
t.to_csv(sys.argv[2], index=False)
"""


def simulate(path: Path) -> None:
    """Write soil results, one in ten a non-detect and one in twenty flagged J."""
    random = Random(0).random
    with path.open("w", encoding="utf-8") as file:
        file.write(HEADER)
        for row in range(ROWS):
            found, weight, solids = 900 * random(), 1 + random(), 50 + 50 * random()
            found, weight, solids = round(found, 2), round(weight, 3), round(solids, 1)
            flag = "U" if row % 10 == 0 else "J" if row % 20 == 1 else ""
            result = found * 0.1 / (weight * solids / 100)
            file.write(
                f"{row:07},Lead,{found},{flag},0.1,{weight},{solids},1,{result:.3g}\n"
            )


def measure(command: list[str]) -> tuple[float, float, float]:
    """Run a command; return its wall and processor seconds, and its peak megabytes."""
    start = time.perf_counter()
    quiet = subprocess.DEVNULL
    with subprocess.Popen(command, stdout=quiet, stderr=quiet) as process:
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise RuntimeError(f"{command} failed")
    peak = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
    return time.perf_counter() - start, usage.ru_utime + usage.ru_stime, peak


def main() -> None:
    """Print a Markdown section."""
    with tempfile.TemporaryDirectory() as folder:
        source, out = Path(folder, "in.csv"), str(Path(folder, "out.csv"))
        simulate(source)
        table = [*CLPCALC, "table", EQUATION, str(source), "--out", out]
        commands = {
            "`clpcalc table`": table,
            "with `--compare` and `--figures`": [*table, "--compare=#9", "--figures=2"],
            "pandas, with no checks": [sys.executable, "-c", PANDAS, str(source), out],
        }
        figures = {name: measure(command) for name, command in commands.items()}
        size = source.stat().st_size / 1e6
    for words in (["list"], ["show", EQUATION]):
        runs = (measure([*CLPCALC, *words]) for _ in range(3))
        figures[f"`clpcalc {words[0]}` (best of 3)"] = min(runs)

    print(f"## Calculator: {ROWS:,} CSV rows ({size:.0f} MB), and start-up\n")
    print("| command | wall s | processor s | peak MB |\n|---|--:|--:|--:|")
    for name, (wall, processor, peak) in figures.items():
        print(f"| {name} | {wall:.2f} | {processor:.2f} | {peak:.0f} |")


if __name__ == "__main__":
    main()
