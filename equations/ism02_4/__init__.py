from clpgen import Document

document = Document(
    "ISM02.4",
    "Equations Utilized in Conjunction with ISM02.4",
    part="Exhibit D",
    order=["icp-aes", "icp-ms", "mercury", "cyanide"],
)
