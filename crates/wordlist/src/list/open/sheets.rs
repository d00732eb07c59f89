//! Opening the sheets of a workbook as lists.
//!
//! A workbook may have nouns on one sheet, verbs on another, and notes on a third. Unless the
//! caller names the sheets, each is ranked by how much it looks like a word list. All sheets that
//! evidently are lists are read. If there is none, the sheet with the best rank is read.

use std::mem;

use super::{OpenedList, SheetLimit};
use crate::files::{Input, ReadError, ReadErrorKind};
use crate::list::block::BlockParser;
use crate::list::infer::{self, Container, Inferred, TableOrigin};
use crate::list::source::BlockSource;
use crate::list::workbook::{self, Sheet};
use crate::list::{Format, Options, Syntax};

/// How likely a sheet is to hold a list, from least to most.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum SheetRank {
    /// No row below its header has two cells.
    NoTable,
    /// It has a table, but that lacks the columns that the caller has named.
    OtherTable,
    /// It has a table, with no sign that this holds words.
    Table,
    /// Its forms and lemmas are alike.
    List,
    /// Its header names a column of forms and one of lemmas.
    NamedList,
}

/// A sheet with what was inferred of it.
struct RankedSheet {
    sheet: Sheet,
    /// An error counts only if the sheet is chosen.
    inferred: Result<Inferred, ReadErrorKind>,
    rank: SheetRank,
}

impl RankedSheet {
    fn new(sheet: Sheet, options: &Options, origin: TableOrigin<'_>) -> Self {
        let sample = sheet.grid.sample();
        let inferred = infer::table(&sample, options, origin);
        let header_end = match &inferred {
            Ok(inferred) => inferred.plan.header_end,
            Err(_) => 0,
        };
        let has_table = sample
            .iter()
            .any(|row| row.line > header_end && row.has_several_cells());
        let rank = match &inferred {
            _ if !has_table => SheetRank::NoTable,
            Err(_) => SheetRank::OtherTable,
            Ok(inferred) if inferred.layout.named.is_some() => SheetRank::NamedList,
            Ok(inferred) if inferred.is_lexicon => SheetRank::List,
            Ok(_) => SheetRank::Table,
        };
        Self {
            sheet,
            inferred,
            rank,
        }
    }
}

/// Opens the sheets that `options` name, or else those that seem to be lists.
pub(super) fn open_workbook(
    mut input: Input,
    options: &Options,
    limit: SheetLimit,
) -> Result<Vec<OpenedList>, ReadError> {
    if options.syntax.is_some_and(|syntax| !syntax.is_delimited()) {
        let cause = "this is a workbook, and not in the format that was named";
        return Err(input.error(None, ReadErrorKind::Malformed(cause)));
    }
    let workbook = workbook::read(&mut input, options)?;
    let origin = TableOrigin {
        container: Container::Sheet,
        looks_written_here: workbook.looks_written_here,
        ..TableOrigin::default()
    };
    let mut sheets = Vec::new();
    for sheet in workbook.sheets {
        sheets.push(RankedSheet::new(sheet, options, origin));
    }
    SheetChoice::new(sheets, options, limit).open(&input)
}

/// The sheets of a workbook that are read, and what the user is told about the choice.
struct SheetChoice {
    chosen: Vec<RankedSheet>,
    /// The names of the other sheets that have a table.
    unread_names: Vec<String>,
    /// Whether the caller named the sheets.
    is_given: bool,
}

impl SheetChoice {
    /// Chooses among `sheets`, which are only the named ones if `options` name any.
    fn new(sheets: Vec<RankedSheet>, options: &Options, limit: SheetLimit) -> Self {
        let is_given = !options.given_sheets().is_empty();
        let best_rank = sheets.iter().map(|sheet| sheet.rank).max();
        let first_of_best = sheets
            .iter()
            .position(|sheet| Some(sheet.rank) == best_rank);
        // `--from table` turns off inference, and so also the search for further lists.
        let reads_every_list = limit == SheetLimit::Any && options.syntax != Some(Syntax::Table);

        let mut chosen = Vec::new();
        let mut unread_names = Vec::new();
        for (index, ranked) in sheets.into_iter().enumerate() {
            let is_read = if is_given {
                limit == SheetLimit::Any || index == 0
            } else {
                Some(index) == first_of_best || (reads_every_list && ranked.rank >= SheetRank::List)
            };
            if is_read {
                chosen.push(ranked);
            } else if ranked.rank > SheetRank::NoTable {
                unread_names.push(ranked.sheet.name);
            }
        }
        Self {
            chosen,
            unread_names,
            is_given,
        }
    }

    /// Makes a list of each chosen sheet. `input` is the workbook's file.
    fn open(mut self, input: &Input) -> Result<Vec<OpenedList>, ReadError> {
        let has_several = self.chosen.len() > 1;
        let names = self.chosen.iter().map(|ranked| ranked.sheet.name.clone());
        let mut chosen_names: Vec<String> = names.collect();

        // The names of the chosen and the unread sheets go only to the first list that needs them,
        // so that each warning is given once.
        let mut lists = Vec::new();
        for ranked in self.chosen {
            let sheet = ranked.sheet;
            let name = if has_several {
                format!("{}[{}]", input.name(), sheet.name)
            } else {
                input.name().to_owned()
            };
            let mut inferred = ranked
                .inferred
                .map_err(|kind| ReadError::new(&name, None, kind))?;
            // ntvit itself goes on to further sheets when one is full, which needs no warning.
            if has_several && !self.is_given && !inferred.is_from_ntvit {
                inferred.layout.findings.sheets = mem::take(&mut chosen_names);
            }
            let plan = inferred.plan;
            let format = Format::Workbook {
                converted: sheet.converted(Some(&plan.roles), plan.header_end),
                sheet: sheet.name,
                unread: mem::take(&mut self.unread_names),
            };
            lists.push(OpenedList {
                name,
                source: BlockSource::of_grid(sheet.grid.len(), input.position(), format),
                parser: BlockParser::Grid(sheet.grid, plan),
                layout: inferred.layout,
                notes: sheet.notes,
            });
        }
        Ok(lists)
    }
}
