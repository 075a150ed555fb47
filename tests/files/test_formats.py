"""Every format of table gives the same sheet, with what a person would see beside the values, within the limits."""

import datetime
import io
import struct
import zipfile

import openpyxl
import pytest
import xlwt
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Font
from support import refused

import normcheck
from normcheck.files.sheets import Unreadable
from normcheck.files.tables import TableFile

RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"


def archive(path, parts):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as target:
        for name, content in parts.items():
            target.writestr(name, content)
    return path


# Each writes: A1 text merged over B1; A2 48 with a raised 1; B2 0.025 shown in MPa; a hidden row 3 with A3 struck
# and B3 12 %; an error in A4. Column B is hidden.
def xlsx(path, change=lambda parts: parts):
    book, content = openpyxl.Workbook(), io.BytesIO()
    sheet = book.active
    sheet.title = "Лист"
    raised = CellRichText("48", TextBlock(InlineFont(vertAlign="superscript"), "1"))
    for row in (["Глина"], [raised, 0.025], [7, 0.12], ["#DIV/0!"]):
        sheet.append(row)
    sheet.merge_cells("A1:B1")
    sheet["B2"].number_format, sheet["B3"].number_format, sheet["A3"].font = '0.000" МПа"', "0%", Font(strike=True)
    sheet.row_dimensions[3].hidden = sheet.column_dimensions["B"].hidden = True
    book.save(content)
    with zipfile.ZipFile(content) as source:
        return archive(path, change({name: source.read(name).decode() for name in source.namelist()}))


def strict(path):
    swaps = {
        "http://schemas.openxmlformats.org/spreadsheetml/2006/main": "http://purl.oclc.org/ooxml/spreadsheetml/main",
        RELATIONS: "http://purl.oclc.org/ooxml/officeDocument/relationships",
        "<fill>": "<fill/><fill>",
    }

    def change(parts):
        for old, new in swaps.items():
            parts = {name: text.replace(old, new) for name, text in parts.items()}
        return parts

    return xlsx(path, change)


def xls(path):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Лист")
    sheet.write_merge(0, 0, 0, 1, "Глина")
    sheet.write_rich_text(1, 0, ["48", ("1", xlwt.easyfont("escapement superscript"))])
    sheet.write(1, 1, 0.025, xlwt.easyxf(num_format_str='0.000" МПа"'))
    sheet.write(2, 0, 7, xlwt.easyxf("font: struck_out on"))
    sheet.write(2, 1, 0.12, xlwt.easyxf(num_format_str="0%"))
    sheet.row(3).set_cell_error(0, "#DIV/0!")
    sheet.row(2).hidden = sheet.col(1).hidden = True
    book.save(path)
    return path


def ods(path, more=""):
    spaces = " ".join(
        f'xmlns:{name}="urn:{name}"' for name in ("office", "table", "text", "style", "number", "calcext")
    )

    def cell(kind, shown, extra=""):
        return f'<table:table-cell {extra} office:value-type="{kind}"{shown}</text:p></table:table-cell>'

    rows = [
        cell("string", "><text:p>Глина", 'table:number-columns-spanned="2"') + "<table:covered-table-cell/>",
        cell("string", '><text:p>48<text:span text:style-name="up">1</text:span>')
        + cell("float", ' office:value="0.025"><text:p>0,025 МПа', 'table:style-name="unit"'),
        cell("float", ' office:value="7"><text:p>7', 'table:style-name="out"')
        + cell("percentage", ' office:value="0.12"><text:p>12%'),
        cell("string", ' calcext:value-type="error"><text:p>#DIV/0!'),
    ]
    hidden = ' table:visibility="collapse"'
    body = "".join(f"<table:table-row{hidden * (n == 2)}>{row}</table:table-row>" for n, row in enumerate(rows))
    content = f"""<office:document-content {spaces}><office:automatic-styles>
      <number:number-style style:name="n"><number:number number:decimal-places="3"/><number:text> МПа</number:text>
      </number:number-style><style:style style:name="unit" style:data-style-name="n"/>
      <style:style style:name="up"><style:text-properties style:text-position="super 58%"/></style:style>
      <style:style style:name="out"><style:text-properties style:text-line-through-style="solid"/></style:style>
      </office:automatic-styles><office:body><office:spreadsheet><table:table table:name="Лист"><table:table-column/>
      <table:table-column{hidden}/>{body}{more}</table:table></office:spreadsheet></office:body></office:document-content>"""
    kind = "application/vnd.oasis.opendocument.spreadsheet"
    return archive(path, {"mimetype": kind, "META-INF/manifest.xml": "<manifest/>", "content.xml": content})


def xlsb(path, last_row=3):
    def record(kind, layout="", *values, tail=b""):
        data = struct.pack(f"<{layout}", *values) + tail
        return bytes([kind] if kind < 128 else [kind & 127 | 128, kind >> 7]) + bytes([len(data)]) + data

    def text(words):
        return struct.pack("<I", len(words)) + words.encode("utf-16-le")

    def row(n, flags=0):
        return record(0, "IIHBBBI", n, 0, 300, 0, flags, 0, 0)

    def link(target, kind):
        one = f'<Relationship Id="r" Type="{RELATIONS}/{kind}" Target="{target}"/>'
        return f"<Relationships>{one}</Relationships>"

    fonts = b"".join(record(43, "HHHH", 220, flags, 400, script) for flags, script in ((0, 0), (8, 0), (0, 1)))
    styles = b"".join(record(47, "HHH10x", 0, *each) for each in ((0, 0), (164, 0), (0, 1), (9, 0)))
    formats = record(615, "I", 1) + record(44, "H", 164, tail=text('0.000" МПа"')) + record(616)
    strings = record(19, "B", 0, tail=text("Глина")) + record(
        19, "B", 1, tail=text("481") + struct.pack("<IHH", 1, 2, 2)
    )
    cells = [row(0), record(7, "III", 0, 0, 0), row(1), record(7, "III", 0, 0, 1), record(5, "IId", 1, 1, 0.025)]
    cells += [
        row(2, 0x10),
        record(5, "IId", 0, 2, 7),
        record(5, "IId", 1, 3, 0.12),
        row(last_row),
        record(3, "IIB", 0, 0, 7),
    ]
    head = record(148, "IIII", 0, 3, 0, 1) + record(60, "IIIIH", 1, 1, 2000, 0, 1) + record(145)
    sheets = record(156, "II", 0, 1, tail=text("r") + text("Лист"))
    parts = {
        "_rels/.rels": link("xl/workbook.bin", "officeDocument"),
        "xl/_rels/workbook.bin.rels": link("worksheets/sheet1.bin", "worksheet"),
        "xl/workbook.bin": sheets + record(144) + record(157) + record(132),
        "xl/styles.bin": formats + fonts + record(617, "I", 4) + styles + record(618),
        "xl/sharedStrings.bin": record(159, "II", 2, 2) + strings,
        "xl/worksheets/sheet1.bin": head + b"".join(cells) + record(146) + record(176, "IIII", 0, 0, 0, 1),
    }
    return archive(path, parts)


@pytest.mark.parametrize(
    ("write_to", "suffix"),
    [(xlsx, "xlsx"), (strict, "xlsx"), (xls, "xls"), (xlsb, "xlsb"), (ods, "ods"), (xlsx, "xls")],
)
def test_what_a_person_sees(tmp_path, write_to, suffix):
    sheet = TableFile(write_to(tmp_path / f"t.{suffix}")).sheet(None)
    assert (sheet.name, sheet.rows[:3]) == ("Лист", [["Глина", None], ["48¹", "0.025"], ["7", "12 %"]])
    assert (sheet.merged, sheet.hidden_rows, sheet.hidden_columns) == ([(0, 0, 0, 1)], {2}, {1})
    assert (sheet.rows[1][1].label, sheet.struck) == ("МПа", {(2, 0): None})
    assert "#DIV/0!" in sheet.rows[3][0].cause.en


def with_rows(path, rows, **swaps):
    def change(parts):
        parts["xl/worksheets/sheet1.xml"] = f"<worksheet><sheetData>{rows}</sheetData></worksheet>"
        parts["xl/workbook.xml"] = parts["xl/workbook.xml"].replace('fullCalcOnLoad="1"', swaps.get("calc", ""))
        return parts | swaps.get("parts", {})

    return xlsx(path, change)


@pytest.mark.parametrize(
    ("other", "swaps", "believed"),
    [
        ("", {"calc": 'fullCalcOnLoad="1"'}, False),
        ("", {}, False),
        ("", {"parts": {"xl/calcChain.xml": "<calcChain/>"}}, True),
        ("<c><f>1+1</f><v>2</v></c>", {}, True),
    ],
)
def test_a_formula_s_zero_counts_only_if_something_calculated_it(tmp_path, other, swaps, believed):
    path = with_rows(tmp_path / "t.xlsx", f'<row r="1"><c r="A1"><f>20+5</f><v>0</v></c>{other}</row>', **swaps)
    assert isinstance(TableFile(path).sheet(None).rows[0][0], Unreadable) != believed


def test_dates_of_1904_and_carriage_returns(tmp_path):
    book = openpyxl.Workbook()
    book.epoch = openpyxl.utils.datetime.CALENDAR_MAC_1904
    book.active.append([datetime.date(2026, 2, 3), "1_x000D_\n"])
    book.save(tmp_path / "t.xlsx")
    assert TableFile(tmp_path / "t.xlsx").sheet(None).rows == [[datetime.date(2026, 2, 3), "1"]]


def test_the_limits_hold_for_every_format(tmp_path):
    cell = '<table:table-cell table:number-columns-repeated="900" office:value-type="float" office:value="1"/>'
    long_text = {"xl/sharedStrings.xml": f"<sst><si><t>{'x' * 30_000}</t></si></sst>"}
    for path in (
        ods(tmp_path / "a.ods", f'<table:table-row table:number-rows-repeated="900000">{cell}</table:table-row>'),
        xlsb(tmp_path / "b.xlsb", last_row=1_000_000),
        with_rows(tmp_path / "c.xlsx", '<row r="150000"><c r="ALL150000"><v>1</v></c></row>'),
        with_rows(tmp_path / "f.xlsx", '<row r="2000000000"/>'),
        with_rows(tmp_path / "d.xlsx", '<row><c t="s"><v>0</v></c></row>' * 3000, parts=long_text),
    ):
        assert "too large" in refused(lambda path=path: TableFile(path).sheet(None))[0].message.en
    styled = with_rows(tmp_path / "e.xlsx", '<row r="1"><c r="A1"><v>1</v></c><c r="XFD1" s="1"/></row>')
    assert TableFile(styled).sheet(None).rows == [["1"]]


@pytest.mark.parametrize("encoding", ["cp866", "mac-cyrillic", "koi8-r"])
def test_other_code_pages(write, encoding):
    text = "Скважина;Наименование грунта;Модуль деформации, МПа\n1;Суглинок твердый;22\n"
    sheet = TableFile(write(text, "t.csv", encoding)).sheet(None)
    assert (sheet.rows[1][1], encoding in sheet.notices[0].en) == ("Суглинок твердый", True)


@pytest.mark.parametrize(
    ("text", "name"),
    [("#GEFID= 1, 1, 0\n#EOH=\n", "GEF"), ('"GROUP","LOCA"\n"HEADING","LOCA_ID"\n', "AGS4"), ("%PDF-1.4", "PDF")],
)
def test_formats_that_we_only_name(write, text, name):
    [problem] = refused(TableFile, write(text, "t.txt"))
    assert (name in problem.message.en, ".xlsx" in problem.hint.en) == (True, True)


GXL = """<?xml version="1.0"?>
<exportfile><object><name>Площадка</name>
<test><numtest>4</numtest><scaleostria>50</scaleostria><scale>1000</scale><deepbegin>2,5</deepbegin>
<stepzond>0,1</stepzond><h_abs>141,2</h_abs><dat>100;3;;;;
250;40;;;;
</dat></test></object></exportfile>"""


def test_geoexplorer_soundings(write):
    def load(text):
        write(text, "t.gxl", "cp1251")
        return normcheck.Checker().load(write("soundings: {file: t.gxl}", "p.yaml")).dataset

    points = [{"depth": 2.5, "qc": 5}, {"depth": 2.6, "qc": 12.5}]
    assert load(GXL).plain()["soundings"] == [{"id": "4", "elevation": 141.2, "points": points}]
    assert "our reading of the format" in load(GXL).notices[0].message.en
    assert refused(load, GXL.replace("250;", "x;"))[0].line == 5
    for old, new in (("<scale>1000", "<scale>0"), ("<stepzond>0,1</stepzond>", ""), ("</test>", "")):
        assert refused(load, GXL.replace(old, new))
