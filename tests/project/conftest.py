import openpyxl
import pytest

from normcheck.core.document import Document
from normcheck.model.schema import project_model
from normcheck.project import read_project


@pytest.fixture
def load(tmp_path):
    def load(project):
        return read_project(Document(project, str(tmp_path / "project.yaml")), project_model())

    return load


@pytest.fixture
def table(tmp_path, write):
    """Writes rows as CSV, or as a workbook with merged areas, whose sheet `dress` may format."""

    def table(rows, merged=None, dress=None, **options):
        if merged is None:
            text = rows if isinstance(rows, str) else "\n".join(";".join(map(_text, row)) for row in rows)
            return {"file": write(text, "t.csv").name, **options}
        book = openpyxl.Workbook()
        book.active.title = "ИГЭ"
        for row in rows:
            book.active.append(row)
        for area in merged:
            book.active.merge_cells(area)
        if dress:
            dress(book.active)
        book.save(tmp_path / "t.xlsx")
        return {"file": "t.xlsx", **options}

    return table


def _text(cell):
    return "" if cell is None else str(cell).replace(".", ",") if isinstance(cell, float) else str(cell)
