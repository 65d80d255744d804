from clpgen import Document

document = Document("ISM02.4", "Equations Utilized in Conjunction with ISM02.4", part="Exhibit D")

# The methods, in the source's order.
from . import icp_aes, icp_ms, mercury, cyanide
