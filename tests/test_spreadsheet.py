import csv
import io

import pytest

from fondsite.spreadsheet import csv_line


def cells_of(*cells):
    return next(csv.reader(io.StringIO(csv_line(cells), newline="")))


@pytest.mark.parametrize("cell", ["=1+1", "+A1", "-1+A1", "@SUM(A1)", "  =1", "\t1", "\r1", "\n=1", "＝1", "-1\n=2"])
def test_a_cell_that_begins_like_a_formula_becomes_text(cell):
    assert cells_of("a", cell) == ["a", f"'{cell}"]


def test_other_cells_come_back_as_they_were():
    cells = ["-12.5", "+1e-3", "", 'a "b", c', "one\ntwo", "a=b", "檔號"]
    assert cells_of(*cells) == cells
