"""The report as one self-contained web page."""

from collections.abc import Sequence

from jinja2 import Environment, PackageLoader, StrictUndefined

from clpcalc.sedd import wording
from clpcalc.sedd.report import Outcome, Report, Unreadable


def html_report(outcomes: Sequence[Outcome]) -> str:
    """Return the page. The files' text is escaped, and never reaches a script."""
    templates = Environment(
        loader=PackageLoader("clpcalc.sedd"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    return templates.get_template("report.html").render(
        files=[outcome.file for outcome in outcomes],
        reports=[outcome for outcome in outcomes if isinstance(outcome, Report)],
        unreadable=[outcome for outcome in outcomes if isinstance(outcome, Unreadable)],
        say=wording,
    )
