from clpgen import Document

document = Document("SOM01.2", "Equations Utilized in Conjunction with SOM01.2", part="Exhibit D")

# The methods, in the source's order.
from . import trace_volatiles, low_medium_volatiles, semivolatiles, pesticides, aroclors
