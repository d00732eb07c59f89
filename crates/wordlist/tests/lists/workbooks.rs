//! What only a workbook can have.

use std::io::{Cursor, Write};

use rust_xlsxwriter::{Format, Workbook, Worksheet};

use crate::{each_form, each_verb, read, read_with};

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
    sheets
        .into_iter()
        .for_each(|sheet| workbook.push_worksheet(sheet));
    workbook.save_to_buffer().unwrap()
}

/// A merged lemma, a hidden row and a formula without a value.
pub(crate) fn awkward_xlsx() -> Vec<u8> {
    let mut sheet = sheet("Verbs", "\nlemma,form,note\n,walks\n,walked\nsing,sang");
    sheet
        .merge_range(0, 0, 0, 2, "My verbs", &Format::new())
        .unwrap();
    sheet
        .merge_range(2, 0, 3, 0, "walk", &Format::new())
        .unwrap();
    sheet
        .set_row_hidden(4)
        .unwrap()
        .write_formula(5, 1, "=A5&\"s\"")
        .unwrap();
    workbook([sheet])
}

pub(crate) fn ods(tables: &str) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let content = format!(
        "<office:document-content><office:body><office:spreadsheet>{tables}</office:spreadsheet></office:body></office:document-content>"
    );
    for (name, text) in [
        ("mimetype", "application/vnd.oasis.opendocument.spreadsheet"),
        ("content.xml", &content),
    ] {
        zip.start_file(name, zip::write::SimpleFileOptions::default())
            .unwrap();
        zip.write_all(text.as_bytes()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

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
fn merged_headings_span_their_columns() {
    let mut sheet = sheet(
        "Nouns",
        "\n,nom,gen,nom,gen\nrosa,rosa,rosae,rosae,rosarum\nlex,lex,legis,leges,legum",
    );
    sheet
        .merge_range(0, 0, 1, 0, "Noun", &Format::new())
        .unwrap();
    sheet
        .merge_range(0, 1, 0, 2, "Singular", &Format::new())
        .unwrap();
    sheet
        .merge_range(0, 3, 0, 4, "Plural", &Format::new())
        .unwrap();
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
    let all = read(bytes.clone());
    all.starts("cats>cat, walks>walk+present")
        .warns("\"Nouns\", \"Verbs\", \"More\" as one list")
        .warns("not read the table in \"About\"");
    assert_eq!(
        (all.rows.len(), &*all.summaries[1].name),
        (33, "list[Verbs]")
    );
    read_with(bytes, |options| options.sheet = Some("old, 2".into()))
        .is("goed>go, cats>cat")
        .is_silent();
}

#[test]
fn repeats_cannot_blow_up_a_small_file() {
    let table = r#"<table:table><table:table-row table:number-rows-repeated="1000000"><table:table-cell table:number-columns-repeated="16000"><text:p>a</text:p></table:table-cell></table:table-row></table:table>"#;
    let error = crate::try_read(ods(table), &Default::default())
        .err()
        .unwrap();
    assert!(error.to_string().contains("unpacks"), "{error}");
}

#[test]
fn a_sheet_that_is_named_twice_is_read_once() {
    let bytes = workbook([sheet("Nouns", "form,lemma,count\ncats,cat,2")]);
    read_with(bytes, |options| options.sheet = Some("Nouns,1".into())).is("cats>cat#2");
}

#[test]
fn apostrophes_that_came_from_a_csv_file_are_doubted() {
    let bytes = workbook([sheet("Saved", "inflected,lemma\n'-ings,'-ing\ncats,cat")]);
    read(bytes)
        .is("'-ings>'-ing, cats>cat")
        .warns("row 2: read an apostrophe");
}
