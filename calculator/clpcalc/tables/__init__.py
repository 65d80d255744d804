"""Reading and writing the tables that laboratories really send.

``open_table`` finds the encoding, the separator and the header, and yields the rows in
chunks of text. ``link_columns`` finds the unit and flag columns that go with a column
of numbers, and ``ColumnReader`` reads them together. ``write_table`` writes the rows
back with more columns::

    with open_table(path, units, lambda header: header.is_called("result")) as table:
        result = NumberColumn("result", table.column("result"), "any", measured=True)
        link_columns(table, [result], units)
        reader = ColumnReader(result, units, table.notation([result.header]))
        with write_table(out, table, ["doubled"]) as write:
            for chunk in table.chunks():
                numbers = reader.read(chunk)
                write(chunk, [[str(2 * value) for value in numbers.values]])
"""

from clpcalc.tables.cells import Reading, read_cell
from clpcalc.tables.columns import ColumnReader, NumberColumn, Numbers
from clpcalc.tables.companions import link_columns
from clpcalc.tables.headers import Header, key_of
from clpcalc.tables.notation import Notation
from clpcalc.tables.options import ReadOptions, read_options
from clpcalc.tables.reader import Chunk, Table, open_table
from clpcalc.tables.writer import write_table

__all__ = [
    "Chunk",
    "ColumnReader",
    "Header",
    "Notation",
    "NumberColumn",
    "Numbers",
    "ReadOptions",
    "Reading",
    "Table",
    "key_of",
    "link_columns",
    "open_table",
    "read_cell",
    "read_options",
    "write_table",
]
