import io

import pytest
from openpyxl import load_workbook

from gatedrill.errors import GatedrillError
from gatedrill.tables import csv_bytes, read_roster, xlsx_bytes

AWKWARD = [("007", "=1+1"), ("101", "@SUM(A1)"), ("CE/3", "-2+3"), ("4", "अनीता"), ("5", 'O"Neil, J'), ("6", "#N/A")]


@pytest.mark.parametrize(
    "content",
    [
        "Roll No.,Name\n007,Zoë Rao\n101,Li\n",
        "Class list\n\nS.No;Name of the Student;Regd. No;Phone\n1;Zoë  Rao;007;9\n;;;\n2;Li;101.0;8\nTotal;;Total;\n",
        "First name\tLast name\tID number\nZoë\tRao\t'007\nLi\t\t101\n",
        "Admn No,Name,Surname\nSection A,,\n007,Zoë,Rao\nSection B,,\n101,Li,Li\nTotal students: 2,,\n",
        "Roll,First name,Middle name,Last name\n007,Zoë,Rao,\n101,,,Li\n",
        "Roll No.,Name\n007,Zoë Rao\n\nEmail,Name,Roll No.\nli@example.org,Li,101\n",
        '[{"roll": "007", "name": "Zoë Rao"}, {"roll": 101, "name": "Li"}]',
    ],
)
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "cp1252"])
def test_rosters_as_people_save_them(tmp_path, content, encoding):
    (tmp_path / "r.csv").write_text(content, encoding=encoding)
    assert read_roster(tmp_path / "r.csv") == [("007", "Zoë Rao"), ("101", "Li")]


def test_names_stand_in_where_there_are_no_roll_numbers(tmp_path):
    (tmp_path / "r.csv").write_text("Name\nAsha\n")
    assert read_roster(tmp_path / "r.csv") == [("Asha", "Asha")]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("Roll No.,Name,Roll No.,Name\n1,Asha,2,Ravi\n", "two columns are headed 'Roll No.'"),
        ("1,Asha\nRoll No.,Name\nS2,Ravi\n", "row 1: rows above the header are not read"),
    ],
)
def test_no_student_is_left_out_in_silence(tmp_path, content, message):
    (tmp_path / "r.csv").write_text(content)
    with pytest.raises(GatedrillError, match=message):
        read_roster(tmp_path / "r.csv")


def test_a_sheet_of_students_needs_a_header_but_a_sheet_of_notes_does_not(tmp_path):
    sheets = {"Class": [("Roll", "Name"), ("1", "Asha")], "Notes": [("Room", "Main hall"), ("Bring 2 pencils",)]}
    (tmp_path / "r.xlsx").write_bytes(xlsx_bytes(sheets))
    assert read_roster(tmp_path / "r.xlsx") == [("1", "Asha")]
    (tmp_path / "r.xlsx").write_bytes(xlsx_bytes(sheets | {"Late": [("2", "Ravi")]}))
    with pytest.raises(GatedrillError, match="sheet Late: this sheet is not read"):
        read_roster(tmp_path / "r.xlsx")


def test_every_bad_row_is_named(tmp_path):
    (tmp_path / "r.csv").write_text("roll,name\nce1,A\n,B\nCE1,C\n2.10E+11,D\n")
    with pytest.raises(GatedrillError) as error:
        read_roster(tmp_path / "r.csv")
    assert "row 3: B has no roll number" in str(error.value)
    assert "row 4: duplicate candidate CE1, first seen in row 2" in str(error.value)
    assert "row 5: a spreadsheet has rounded" in str(error.value)


@pytest.mark.parametrize("write", [csv_bytes, lambda rows: xlsx_bytes({"Class": rows}, as_text=True)])
def test_what_is_written_reads_back(tmp_path, write):
    (tmp_path / "roster").write_bytes(write([("candidate", "name"), *AWKWARD]))
    assert read_roster(tmp_path / "roster") == AWKWARD


def test_text_never_becomes_a_formula():
    row = ["=1+1", " +1", "#N/A", "-0.15 to -0.14", -0.33, "a\x01b"]
    assert csv_bytes([row]).decode("utf-8-sig") == "'=1+1,' +1,#N/A,-0.15 to -0.14,-0.33,a\x01b\r\n"
    cells = load_workbook(io.BytesIO(xlsx_bytes({"Marks": [["x"], row]}))).active[2]
    assert [cell.value for cell in cells] == [*row[:5], "ab"]
    assert [cell.data_type for cell in cells] == list("ssssns")


def test_a_row_pasted_from_a_windows_file_garbles_no_other_name(tmp_path):
    path = tmp_path / "roster.csv"
    path.write_bytes("Roll No.,Name\n1,Zoë\n2,आशा\n".encode() + "3,José\n".encode("cp1252"))
    assert [student.name for student in read_roster(path)] == ["Zoë", "आशा", "José"]
