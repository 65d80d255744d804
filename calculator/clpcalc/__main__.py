"""``python -m clpcalc`` is ``clpcalc``."""

from clpcalc.cli import main

if __name__ == "__main__":
    main()
