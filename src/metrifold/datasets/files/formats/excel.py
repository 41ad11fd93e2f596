"""Excel workbooks."""

from typing import IO

from metrifold.datasets.files.columns import listed
from metrifold.datasets.files.model import InputError, ReadOptions
from metrifold.datasets.files.text import Rows


def excel_rows(stream: IO[bytes], options: ReadOptions, notes: list[str]) -> Rows:
    import openpyxl

    book = openpyxl.load_workbook(stream, read_only=True, data_only=True)
    if options.sheet is not None and options.sheet not in book.sheetnames:
        raise InputError(f"There is no sheet {options.sheet!r}. The sheets are {listed(book.sheetnames)}.")
    sheets = {}
    for sheet in [book[options.sheet]] if options.sheet else book.worksheets:
        sheet.reset_dimensions()  # some writers record them wrongly
        rows = [
            ["" if cell is None else str(cell).strip() for cell in row]
            for row in sheet.iter_rows(values_only=True)
        ]
        if (
            sum(len(row) - row.count("") > 1 for row in rows) > 1
            or len(book.worksheets) == 1
            or options.sheet
        ):
            sheets[sheet.title] = rows
    if len(sheets) != 1:
        raise InputError(
            f"{len(sheets)} of its sheets ({listed(book.sheetnames)}) hold a table. Choose one with --sheet."
        )
    ((title, rows),) = sheets.items()
    notes.append(f"Read the sheet {title!r}.")
    width = max(map(len, rows), default=0)
    margin = min((next(i for i, cell in enumerate(row) if cell) for row in rows if any(row)), default=0)
    return [(f"Row {number}", (row + [""] * width)[margin:width]) for number, row in enumerate(rows, 1)]
