# clpgen wrote tests/conftest.py; do not edit.
"""Makes these tests try the clpeq that was built beside them, installed or not."""

import sys
from pathlib import Path

import pytest

sys.path.insert(0, str(Path(__file__).resolve().parents[1]))
pytest.register_assert_rewrite("equation_checks")
