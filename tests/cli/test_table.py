"""`normcheck table`."""

from support import run

LOG = "Журнал бурения\nСкважина;ИГЭ;Интервал глубин, м;Цвет\nС-1;1;0,0-2,5;серый\n;2;2,5-11;бурый\nИтого;;11;"


def test_it_shows_the_header_the_columns_what_was_skipped_and_the_first_rows(write):
    result = run("table", write(LOG, "log.csv"), "--as", "boreholes")
    shown = " ".join(result.output.split())
    assert result.exit_code == 0
    for words in ("Header rows: 2. Data rows: 3–4", "B «ИГЭ» → soil", "not used: «Цвет»", "log.csv:5", "С-1 11 m 2"):
        assert words in shown


def test_it_takes_the_keys_of_a_project_and_shows_what_it_can_of_a_refused_table(write):
    plan = write("Имя;X;Y\nА;0;0\nБ;1500;0", "plan.csv")
    result = run("table", plan, "--as", "foundations.piles.layout", "--lang", "ru")
    assert (result.exit_code, "«X» → x" in result.stdout, "unit: mm" in result.stderr) == (2, True, True)
    result = run("table", plan, "--as", "foundations[].piles.layout", "--unit", "mm", "--column", "Имя=id")
    assert (result.exit_code, "Б 1500 mm 0 mm" in " ".join(result.output.split())) == (0, True)


def test_a_list_is_named_by_the_end_of_its_path(write):
    marks = write("Здание;Марка;Осадка, мм\nА;1;2\nБ;1;3", "marks.csv")
    assert "neighbours.marks, monitoring.marks" in run("table", marks, "--as", "marks").stderr
    assert "Б 1 3 mm" in " ".join(run("table", marks, "--as", "neighbours.marks").output.split())
    assert run("table", write("Глубина, м;qc, МПа\n0,1;500", "z.csv"), "--as", "points").exit_code == 2
