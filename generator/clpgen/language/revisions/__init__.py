"""A document that inherits another, and declares only how it differs.

A revision starts as a copy of its parent. Each change replaces frozen records in that
copy, so the rest of clpgen sees an ordinary document and the parent is never touched.
"""

from clpgen.language.revisions.document import Revision

__all__ = ["Revision"]
