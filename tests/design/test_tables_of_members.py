"""Members kept in CSV files and workbooks."""

import csv
import datetime
import io
import zipfile

import openpyxl
import pytest
import xlsxwriter
from hypothesis import given
from hypothesis import strategies as st
from support import DATA, EXAMPLES, by_member

import rulecore

SHED = DATA / "shed.yaml"
CLEAN = "id,zone,width [mm],length [m]\n007,bottom,400.5,1.2\n1.10,side,1000,2\n"
EXPECTED = {"007": ("bottom", 400.5, 1200), "1.10": ("side", 1000, 2000)}
ROWS = [
    ["id", "zone", "width [mm]", "length [m]"],
    ["007", "bottom", 400.5, 1.2],
    ["1.10", "side", 1000, 2],
]


def from_csv(desk, content, reference="t.csv"):
    (desk.folder / "t.csv").write_bytes(content if isinstance(content, bytes) else content.encode())
    return desk.load_with(SHED, f"panels: {reference}")


def from_workbook(desk, rows, edit=lambda sheet: None, reference="t.xlsx"):
    workbook = openpyxl.Workbook()
    for row in rows:
        workbook.active.append(row)
    edit(workbook.active)
    workbook.save(desk.folder / "t.xlsx")
    return desk.load_with(SHED, f"panels: {reference}")


def members(calculation):
    zones, widths, lengths = (by_member(calculation, n) for n in ("zone", "width", "length"))
    return {key: (zones[key], round(widths[key], 9), round(lengths[key], 9)) for key in zones}


def refusal(load, *arguments):
    with pytest.raises(rulecore.RulecoreError) as caught:
        load(*arguments)
    return str(caught.value)


@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        CLEAN.encode("utf-8-sig"),
        CLEAN.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
        ("Bordé – révision 2\n\n" + CLEAN).encode(),
        "sep=;\nid;zone;width [mm];length [m]\n007;bottom;400,5;1,200\n1.10;side;1 000;2\n",
        'id,zone,width [mm],length [m]\n007,bottom,"400,5","1,2"\n1.10,side,1000,2\n',
        ",,,,,\n, ID , Zone ,,Width (mm), LENGTH / m\n,,,,,\n, 007 , Bottom ,, 400.5 ,1.2\n"
        ",1.10,SIDE,,1000,2\n\n",
        "id,zone,width,length\n,,[mm],m\n007,bottom,400.5,1.2\n1.10,side,1000,2\n",
        "id,zone,width,length\n007,bottom,40.05 cm,1.2m\n1.10,side,1 m,2000 mm\n",
        "id,zone,width_mm,length [mm],crown [mm]\n007,bottom,400.5,1.2 m,-\n1.10,side,1000,2000,\n",
        CLEAN.replace("1.10", "id,zone,width [mm],length [m]\n1.10"),
        "Project,Launch,ID,14,Source,drawing 12\nRevision,B\n" + CLEAN,
        CLEAN.replace("id,zone,width [mm],length [m]", "ID,ZONE,WIDTH (MM),LENGTH IN M"),
    ],
    ids=range(13),
)
def test_csv_as_people_save_it(desk, content):
    calculation = from_csv(desk, content)
    assert (members(calculation), calculation.warnings) == (EXPECTED, ())


def test_accents_in_ids_are_kept(desk):
    assert "Bordé" in members(from_csv(desk, CLEAN.replace("007", "Bordé").encode("cp1252")))


def test_an_unknown_column_is_named(desk):
    (warning,) = from_csv(desk, "id,width [mm],crwon [mm]\na,400,3\n").warnings
    assert "t.csv:1 (cell C1): the column `crwon [mm]` is not known" in str(warning)
    assert "did you mean `crown`?" in str(warning)


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("id,width\na,400\n", "t.csv:2 (cell B2): `width` needs a unit"),
        ("id,width [kg]\na,400\n", "(cell B1): `width` is a length [length]: it cannot be in `kg`"),
        ("id,width [nm]\na,400\n", "ambiguous"),
        ("id,width [mm]\n,m\na,400\n", "the heading says `mm`, but this row says `m`"),
        ("id,width [mm],Width [m]\na,400,1\n", "two columns for `width`"),
        ("id;width [mm]\na;1.200\n", "`1.200` is ambiguous"),
        ("id;width [mm];x [m]\na;1.200;0,5\n", "`1.200` is ambiguous"),
        ('id,width [mm],x [m]\na,"1,200",0.5\n', "`1,200` is ambiguous"),
        ("id,x [m],z [m]\na,5,5,\nb,6,\n", "this row has 4 cells, but the header has 3"),
        ("id,width [mm]\na,400\na,500\n", "the id `a` is used twice"),
        ("id,width [mm]\na,400\n,500\n", "t.csv:3 (cell A3): this member of `panels` has no `id`"),
        ("id,crown [mm],width [mm]\na,900,400\n", "(cell B2): panel a: `crown` is more than half"),
        ("id,laminate\na,null\n", "unknown laminate `null`"),
        ("id,width [mm]\n,\n", "t.csv:1 (cell A1): this table has headings but no rows"),
        ('id,width [mm],x [m]\na,"1,000",0.5\n', "write `1000` or `1,00`"),
        ("id,zone\na,side\n\nid,zone,x [m]\nb,side,1\n", "differ from those on row 1"),
        ('id,note,zone\na,"as built,side\nb,,side\n', "runs on into the rows below it"),
        ("id,width [mm]\na,900/950\n", "a fraction or two values"),
        ("one,two\n1,2\n", "no row of this table holds the headings"),
        (b"PK\x03\x04\x00\x00\x00\x08", "not text"),
    ],
)
def test_csv_refusal(desk, content, words):
    assert words in refusal(from_csv, desk, content)


@pytest.mark.parametrize(("decimal", "width"), [(",", 1200), (".", 1.2)])
def test_the_design_can_state_the_decimal_sign(desk, decimal, width):
    calculation = from_csv(
        desk, "id;width [mm]\na;1.200\n", f"{{file: t.csv, decimal: '{decimal}'}}"
    )
    assert by_member(calculation, "width") == {"a": pytest.approx(width)}


def test_plies_sections_and_options_can_stand_in_tables(desk):
    desk.write("plies.csv", "fabric,weight [g/m²],fibre content [%],count\nMat,300,30,2\n")
    desk.write(
        "bars.csv", "id,section.height [mm],l_p [mm],gl-bv-rina-hsc.tau_br [MPa]\nL,80,90,7\n"
    )
    calculation = desk.load_with(
        "gl-bv-rina-hsc@2001", "laminates: {a: {plies: plies.csv}}\nstiffeners: bars.csv"
    )
    assert by_member(calculation, "fibre_content") == {"a/1": 0.3, "a/2": 0.3}
    names = ("section.height", "l_p", "stiffener.tau_br")
    assert [value.value for value in calculation.evaluate(*names).values] == [80, 90, 7]


def test_workbook(desk):
    assert members(from_workbook(desk, ROWS)) == EXPECTED
    as_text = [["Panels"], [], *([None, *map(str, row)] for row in ROWS)]
    assert members(from_workbook(desk, as_text)) == EXPECTED


def test_an_id_is_read_as_the_sheet_shows_it_and_a_number_in_full(desk):
    def edit(sheet):
        sheet["A2"], sheet["A3"] = 7, 1.1
        sheet["A2"].number_format, sheet["A3"].number_format = "000", "0.00"
        sheet["C2"].number_format = "0"

    assert members(from_workbook(desk, ROWS, edit)) == EXPECTED


def test_a_cell_merged_over_rows_holds_for_each(desk):
    calculation = from_workbook(desk, ROWS, lambda sheet: sheet.merge_cells("D2:D3"))
    assert by_member(calculation, "length") == {"007": 1200, "1.10": 1200}


def test_a_percent_cell_is_not_divided_twice(desk):
    workbook = openpyxl.Workbook()
    workbook.active.append(["fabric", "fibre_content [%]"])
    workbook.active.append(["mat", 0.3])
    workbook.active["B2"].number_format = "0%"
    workbook.save(desk.folder / "t.xlsx")
    calculation = desk.load_with(SHED, "laminates: {a: {plies: t.xlsx}}")
    assert by_member(calculation, "fibre_content") == {"a/1": 0.3}


@pytest.mark.parametrize(
    ("value", "words"),
    [
        ("=2*200.25", "this formula has no stored value"),
        ("#DIV/0!", "holds the error #DIV/0!"),
        (datetime.date(2026, 3, 8), "turned this into a date"),
    ],
)
def test_a_cell_with_no_usable_value_is_refused(desk, value, words):
    message = refusal(from_workbook, desk, ROWS, lambda sheet: sheet.cell(2, 3, value))
    assert "t.xlsx:2 (cell Sheet!C2)" in message
    assert words in message


def test_a_formula_gives_its_stored_value(desk):
    refusal(from_workbook, desk, ROWS, lambda sheet: sheet.cell(2, 3, "=2*200.25"))
    path = desk.folder / "t.xlsx"
    with zipfile.ZipFile(io.BytesIO(path.read_bytes())) as old, zipfile.ZipFile(path, "w") as new:
        for name in old.namelist():
            empty = old.read(name).replace(b"<v></v>", b"<v />").replace(b"<v/>", b"<v />")
            new.writestr(name, empty.replace(b"<v />", b"<v>400.5</v>"))
    assert members(desk.load_with(SHED, "panels: t.xlsx")) == EXPECTED


def test_sheets(desk):
    def add(name):
        def edit(sheet):
            sheet.title = name
            sheet.parent.create_sheet("Notes", 0)

        return edit

    assert members(from_workbook(desk, ROWS, add("Panels"))) == EXPECTED
    assert (
        members(from_workbook(desk, ROWS, add("Hull"), "{file: t.xlsx, sheet: Hull}")) == EXPECTED
    )
    assert "several sheets" in refusal(from_workbook, desk, ROWS, add("Hull"))
    named = "{file: t.xlsx, sheet: Hul}"
    assert "did you mean `Hull`?" in refusal(from_workbook, desk, ROWS, add("Hull"), named)


def test_a_note_may_have_several_lines(desk):
    content = CLEAN.replace("[m]", "[m],note").replace("1.2\n", '1.2,"aft,\nport"\n')
    assert members(from_csv(desk, content.replace("1000,2", "1000,2,"))) == EXPECTED


@pytest.mark.parametrize(
    ("shown", "is_refused"),
    [('0 "mm"', False), ('0.0 "cm"', True), ('General" cm"', True), ('0" cm"_)', True)],
)
def test_a_unit_in_a_number_format_must_be_that_of_its_column(desk, shown, is_refused):
    def edit(sheet):
        sheet["C2"].number_format = shown

    if is_refused:
        assert "formatted to show `cm`" in refusal(from_workbook, desk, ROWS, edit)
    else:
        assert members(from_workbook(desk, ROWS, edit)) == EXPECTED


def test_the_zero_that_a_program_stores_for_a_formula_is_no_value(desk):
    with xlsxwriter.Workbook(desk.folder / "t.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["id", "x [m]"])
        sheet.write_row(1, 0, ["a", "=11*0.5"])
    assert "has no stored value" in refusal(desk.load_with, SHED, "panels: t.xlsx")


def test_a_row_that_is_merged_whole_counts_once(desk):
    def edit(sheet):
        for letter in "ABCD":
            sheet.merge_cells(f"{letter}3:{letter}4")

    assert members(from_workbook(desk, ROWS, edit)) == EXPECTED


def test_a_hidden_sheet_is_not_picked_by_its_name(desk):
    def edit(sheet):
        sheet.parent.create_sheet("Panels").sheet_state = "hidden"

    assert members(from_workbook(desk, ROWS, edit)) == EXPECTED


def test_a_damaged_workbook_is_refused(desk):
    desk.write("t.xlsx", CLEAN)
    assert "cannot be read as a workbook" in refusal(desk.load_with, SHED, "panels: t.xlsx")


def utilisations(path):
    checks = rulecore.load(path).check().checks
    return {(c.ruleset, c.member, c.name, c.status): c.utilisation or 0 for c in checks}


def test_the_spreadsheet_example_gives_what_its_yaml_twin_gives():
    twin = utilisations(EXAMPLES / "starter.yaml")
    assert utilisations(EXAMPLES / "spreadsheet.yaml") == pytest.approx(twin)


@pytest.mark.parametrize("example", ["starter", "golden-series"])
def test_init_can_move_the_members_to_a_workbook(desk, example):
    target = desk.folder / "mine.yaml"
    assert desk.run("init", example, "--workbook", "-o", target).status == 0
    assert "zone:" not in target.read_text()
    assert utilisations(target) == pytest.approx(utilisations(EXAMPLES / f"{example}.yaml"))
    assert rulecore.load(target).warnings == ()


@given(
    st.lists(st.decimals("0.001", "9999", places=3), min_size=1, max_size=4),
    st.sampled_from(",;\t"),
    st.sampled_from([(".", ""), (",", ""), (",", " "), (",", "."), (".", ",")]),
    st.booleans(),
)
def test_a_table_in_any_locale_is_read_rightly_or_refused(desk, widths, delimiter, signs, trimmed):
    point, grouping = signs
    # Commas between cells come with decimal points; that pairing is what is relied on.
    if delimiter == "," and grouping == ".":
        return
    typed = [f"{width.normalize() if trimmed else width:,f}" for width in widths]
    typed = [text.translate({ord(","): grouping, ord("."): point}) for text in typed]
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows([["id", "width [mm]"], *enumerate(typed)])
    try:
        found = list(by_member(from_csv(desk, text.getvalue()), "width").values())
    except rulecore.RulecoreError as error:
        assert all("ambiguous" in problem.message for problem in error.problems)  # noqa: PT017
        return
    assert found == pytest.approx([float(width) for width in widths])


@given(st.lists(st.sampled_from([*',,;\t\n\n"-1 0.', "id", "width [mm]", "zone", "mm", "side"])))
def test_no_table_gives_a_traceback(desk, pieces):
    try:
        calculation = from_csv(desk, "id,zone,width\n" + "".join(pieces))
    except rulecore.RulecoreError as error:
        assert all(problem.place for problem in error.problems)  # noqa: PT017
        return
    assert calculation.check().verdict == "incomplete"


def test_a_row_of_totals_is_warned_of(desk):
    assert not [w for w in from_csv(desk, CLEAN).warnings if "one more" in w.message]
    found = from_csv(desk, CLEAN + "Total,,1400.5,3.2\n").warnings
    assert [w.place.cell for w in found if "`Total` is read as one more" in w.message] == ["A4"]
