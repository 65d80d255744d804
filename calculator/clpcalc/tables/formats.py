"""A workbook's cell as text. A number's format can change what the number means."""

import datetime
import re
from decimal import Decimal
from functools import cache
from typing import NamedTuple

from clpcalc.tables.cells import Stored

_TOKEN = re.compile(r'"[^"]*"|\\.|\[[^\]]*\]|[_*].|General|[eE][+-]0+|.', re.IGNORECASE)


class _Format(NamedTuple):
    before: str
    after: str
    percent: bool
    whole_digits: int
    decimals: int


def cell_text(value: object, number_format: str | None) -> str:
    """Return what the cell shows, except that no digit is ever rounded away.

    So 0.8 shown as a percentage is ``80%``, 7 shown as 007 is ``007``, and 0.5 in the
    format ``"<"0.00`` is the non-detect ``<0.50``.
    """
    if isinstance(value, str):
        return value
    if isinstance(value, bool):
        text = str(value).upper()
    elif isinstance(value, int | float):
        text = _number_text(value, _parse(number_format or "General"))
    elif isinstance(value, datetime.datetime):
        text = value.isoformat(" ").removesuffix(" 00:00:00")
    else:
        text = str(value)
    stored = Stored(text)
    stored.value, stored.number_format = value, number_format or "General"
    return stored


def _number_text(value: float, form: _Format) -> str:
    digits = repr(value).removesuffix(".0")
    if form.percent:
        digits = f"{Decimal(digits).scaleb(2):f}"
    if "e" not in digits:
        whole, _, fraction = digits.partition(".")
        fraction = fraction.ljust(form.decimals, "0")
        digits = whole.zfill(form.whole_digits) + (f".{fraction}" if fraction else "")
    return f"{form.before}{digits}{form.after}"


@cache
def _parse(number_format: str) -> _Format:
    """Read a format's first section, which is the one for positive numbers."""
    tokens = _TOKEN.findall(number_format)
    tokens = tokens[: tokens.index(";")] if ";" in tokens else tokens
    places = [
        i for i, token in enumerate(tokens) if token in ("0", "#", "?", "General")
    ]
    if not places:
        return _Format("", "", False, 0, 0)
    whole, _, fraction = "".join(tokens[places[0] : places[-1] + 1]).partition(".")
    scientific = any(re.fullmatch("[eE][+-]0+", token) for token in tokens)
    return _Format(
        before=_literal(tokens[: places[0]]).lstrip(),
        after=_literal(tokens[places[-1] + 1 :]).rstrip(),
        percent="%" in tokens,
        whole_digits=len(whole) if set(whole) == {"0"} else 0,
        decimals=0 if scientific else fraction.count("0"),
    )


def _literal(tokens: list[str]) -> str:
    shown = (t for t in tokens if t[0] in '"\\' or t in "<>% " or t.isalpha())
    return "".join(token.strip('"').removeprefix("\\") for token in shown)
