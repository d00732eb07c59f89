//! What only a workbook can have: several sheets, merged cells, hidden rows and formulas.
//!
//! In the pattern of a row, `{l}` is the lemma, `{f}` a form, `{s}` the present and `{d}` the past.
//! [`each_verb`](crate::each_verb) lists the other placeholders.
//!
//! A pair that has been read is written `form>lemma+TAG`, and `#2` after it is its count.

use std::io::{Cursor, Write};
use std::ops::RangeInclusive;

use rust_xlsxwriter::{Format, Workbook, Worksheet};

use crate::{each_form, each_verb, read, read_error, read_with};

/// A sheet with the cells of `table`, which has commas between them.
fn sheet(name: &str, table: &str) -> Worksheet {
    let mut sheet = Worksheet::new();
    sheet.set_name(name).unwrap();
    for (row, line) in (0..).zip(table.lines()) {
        sheet.write_row(row, 0, line.split(',')).unwrap();
    }
    sheet
}

fn workbook(sheets: impl IntoIterator<Item = Worksheet>) -> Vec<u8> {
    let mut workbook = Workbook::new();
    for sheet in sheets {
        workbook.push_worksheet(sheet);
    }
    workbook.save_to_buffer().unwrap()
}

/// Merges the cells in these rows and columns, which are counted from 0, and writes `text` in them.
fn merge(
    sheet: &mut Worksheet,
    rows: RangeInclusive<u32>,
    columns: RangeInclusive<u16>,
    text: &str,
) {
    let (top, bottom) = rows.into_inner();
    let (left, right) = columns.into_inner();
    sheet
        .merge_range(top, left, bottom, right, text, &Format::new())
        .unwrap();
}

/// A workbook with a merged title, a merged lemma, a hidden row and a formula without a value.
pub(crate) fn awkward_xlsx() -> Vec<u8> {
    let mut sheet = sheet("Verbs", "\nlemma,form,note\n,walks\n,walked\nsing,sang");
    merge(&mut sheet, 0..=0, 0..=2, "My verbs");
    merge(&mut sheet, 2..=3, 0..=0, "walk");
    sheet.set_row_hidden(4).unwrap();
    sheet.write_formula(5, 1, "=A5&\"s\"").unwrap();
    workbook([sheet])
}

/// An OpenDocument spreadsheet whose sheets have this XML.
pub(crate) fn ods(tables: &str) -> Vec<u8> {
    let content = format!(
        "<office:document-content><office:body><office:spreadsheet>{tables}\
         </office:spreadsheet></office:body></office:document-content>"
    );
    let parts = [
        ("mimetype", "application/vnd.oasis.opendocument.spreadsheet"),
        ("content.xml", &content),
    ];
    let options = zip::write::SimpleFileOptions::default();
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in parts {
        zip.start_file(name, options).unwrap();
        zip.write_all(text.as_bytes()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

/// The same table as [`awkward_xlsx`], as XML for [`ods`].
pub(crate) const AWKWARD_ODS: &str = include_str!("awkward-ods.xml");
/// The same table as [`awkward_xlsx`], written by xlwt.
pub(crate) const AWKWARD_XLS: &[u8] = include_bytes!("awkward.xls");

#[test]
fn merged_cells_hidden_rows_and_formulas_are_seen() {
    const PAIRS: &str = "walks>walk, walked>walk, sang>sing";
    for bytes in [awkward_xlsx(), ods(AWKWARD_ODS)] {
        read(bytes)
            .is(PAIRS)
            .warns("row 5: read a hidden row")
            .warns("row 6: read a formula without a value");
    }
    read(AWKWARD_XLS)
        .is(PAIRS)
        .warns("row 5: read a hidden row");
}

#[test]
fn a_comment_among_the_tracked_changes_hides_no_sheet() {
    let changes = "<table:tracked-changes><office:annotation><text:p>check</text:p>\
                   </office:annotation></table:tracked-changes>";
    read(ods(&format!("{changes}{AWKWARD_ODS}"))).is("walks>walk, walked>walk, sang>sing");
}

#[test]
fn merged_headings_span_their_columns() {
    let mut sheet = sheet(
        "Nouns",
        "\n,nom,gen,nom,gen\nrosa,rosa,rosae,rosae,rosarum\nlex,lex,legis,leges,legum",
    );
    merge(&mut sheet, 0..=1, 0..=0, "Noun");
    merge(&mut sheet, 0..=0, 1..=2, "Singular");
    merge(&mut sheet, 0..=0, 3..=4, "Plural");
    read(workbook([sheet]))
        .starts("rosa>rosa+Singular+nom, rosae>rosa+Singular+gen, rosae>rosa+Plural+nom");
}

#[test]
fn the_sheets_with_lists_are_read_together() {
    let mut hidden = sheet("Old", "form,lemma\ngoed,go");
    hidden.set_hidden(true);
    let bytes = workbook([
        sheet("About", "Author,A. Linguist\nVersion,2"),
        sheet("Nouns", "form,lemma\ncats,cat"),
        sheet(
            "Verbs",
            &format!("verb,present,past\n{}", each_verb("{l},{s},{d}")),
        ),
        sheet("Empty", "form,lemma"),
        sheet("More", &each_form("{f},{l}")),
        hidden,
    ]);
    let list = read(bytes.clone());
    list.starts("cats>cat, walks>walk+present")
        .warns("\"Nouns\", \"Verbs\", \"More\" as one list")
        .warns("not read the table in \"About\"");
    // "Nouns" has 1 pair. "Verbs" and "More" each have 2 forms of 8 verbs.
    assert_eq!(list.rows.len(), 33);
    assert_eq!(list.summaries[1].name, "list[Verbs]");

    read_with(bytes, |options| options.sheet = Some("old, 2".into()))
        .is("goed>go, cats>cat")
        .is_silent();
}

#[test]
fn repeats_cannot_blow_up_a_small_file() {
    let table = r#"<table:table><table:table-row table:number-rows-repeated="1000000"><table:table-cell table:number-columns-repeated="16000"><text:p>a</text:p></table:table-cell></table:table-row></table:table>"#;
    let error = read_error(ods(table));
    assert!(error.to_string().contains("unpacks"), "{error}");
}

#[test]
fn a_sheet_that_is_named_twice_is_read_once() {
    let bytes = workbook([sheet("Nouns", "form,lemma,count\ncats,cat,2")]);
    read_with(bytes, |options| options.sheet = Some("Nouns,1".into())).is("cats>cat#2");
}

#[test]
fn the_name_of_a_sheet_may_hold_commas() {
    let bytes = workbook([
        sheet("a", "form,lemma\nants,ant"),
        sheet("b", "form,lemma\nbees,bee"),
        sheet("a,b", "form,lemma\ncats,cat"),
    ]);
    let cases: [(&[&str], &str); 6] = [
        (&["a", "b"], "ants>ant, bees>bee"),
        (&["a,b"], "cats>cat"),
        (&["b,a"], "bees>bee, ants>ant"),
        (&["a,b", "a"], "cats>cat, ants>ant"),
        (&["2,a,b"], "bees>bee, cats>cat"),
        (&["a,b,1"], "cats>cat, ants>ant"),
    ];
    for (requests, expected) in cases {
        let sheets = requests.iter().map(ToString::to_string).collect();
        read_with(bytes.clone(), |options| options.sheets = sheets).is(expected);
    }
}

#[test]
fn apostrophes_that_came_from_a_csv_file_are_doubted() {
    let bytes = workbook([sheet("Saved", "inflected,lemma\n'-ings,'-ing\ncats,cat")]);
    read(bytes)
        .is("'-ings>'-ing, cats>cat")
        .warns("row 2: read an apostrophe");
}
