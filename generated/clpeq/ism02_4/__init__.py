# clpgen wrote clpeq/ism02_4/__init__.py; do not edit.
"""ISM02.4: Equations Utilized in Conjunction with ISM02.4.

Each method is a module:

- `icp_aes`: ICP-AES
- `icp_ms`: ICP-MS
- `mercury`: Mercury
- `cyanide`: Cyanide
"""
