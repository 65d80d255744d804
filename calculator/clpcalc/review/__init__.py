"""Qualifying the results of a table or SEDD file by a validation procedure's rules."""

from clpcalc.review.files import review_file
from clpcalc.review.records import Review, Reviewed

__all__ = ["Review", "Reviewed", "review_file"]
