//! Choosing the sheets of a workbook.

use std::mem;

use super::opened::Opened;
use crate::files::{Input, ReadError, ReadErrorKind};
use crate::list::block::Parser;
use crate::list::infer::{self, Container, Inferred, TableOrigin};
use crate::list::source::Source;
use crate::list::workbook::{self, Sheet};
use crate::list::{Format, Options, Syntax};

/// How likely a sheet is to hold a list, from least to most.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    /// No row below its header has two cells.
    NoTable,
    /// It lacks the columns that the caller has named.
    OtherTable,
    Table,
    /// Its forms and lemmas are alike.
    List,
    /// Its header names both.
    NamedList,
}

struct Candidate {
    sheet: Sheet,
    inferred: Result<Inferred, ReadErrorKind>,
    rank: Rank,
}

impl Candidate {
    fn new(sheet: Sheet, options: &Options, origin: TableOrigin<'_>) -> Self {
        let sample = sheet.grid.sample();
        let inferred = infer::table(&sample, options, origin);
        let header_end = inferred
            .as_ref()
            .map_or(0, |inferred| inferred.plan.header_end);
        let is_table = sample
            .iter()
            .any(|row| row.line > header_end && row.filled() >= 2);
        let rank = match &inferred {
            _ if !is_table => Rank::NoTable,
            Err(_) => Rank::OtherTable,
            Ok(inferred) if inferred.layout.named.is_some() => Rank::NamedList,
            Ok(inferred) if inferred.is_lexicon => Rank::List,
            Ok(_) => Rank::Table,
        };
        Self {
            sheet,
            inferred,
            rank,
        }
    }
}

/// The sheets that are asked for. Else those that are evidently lists, or the first with two columns.
pub(super) fn open_workbook(
    mut input: Input,
    options: &Options,
    is_all: bool,
) -> Result<Vec<Opened>, ReadError> {
    if options.syntax.is_some_and(|syntax| !syntax.is_delimited()) {
        let cause = "this is a workbook, and not in the format that was named";
        return Err(input.error(None, ReadErrorKind::Malformed(cause)));
    }
    let workbook = workbook::read(&mut input, options.sheet.as_deref())?;
    let origin = TableOrigin {
        container: Container::Sheet,
        looks_written_here: workbook.looks_written_here,
        ..TableOrigin::default()
    };
    let candidates = workbook
        .sheets
        .into_iter()
        .map(|sheet| Candidate::new(sheet, options, origin));
    let (chosen, mut unread) = choose(candidates.collect(), options, is_all);

    let mut together = Vec::from_iter(chosen.iter().map(|chosen| chosen.sheet.name.clone()));
    let is_several = chosen.len() > 1;
    let open = |Candidate {
                    sheet, inferred, ..
                }| {
        let suffix = if is_several {
            format!("[{}]", sheet.name)
        } else {
            String::new()
        };
        let name = format!("{}{suffix}", input.name());
        let Inferred {
            plan,
            mut layout,
            is_from_ntvit,
            ..
        } = inferred.map_err(|kind| ReadError::new(&name, None, kind))?;
        if is_several && !is_from_ntvit && options.sheet.is_none() {
            layout.findings.sheets = mem::take(&mut together);
        }
        let converted = sheet.converted(Some(&plan.roles), plan.header_end);
        let format = Format::Workbook {
            sheet: sheet.name,
            unread: mem::take(&mut unread),
            converted,
        };
        let source = Source::Grid {
            next: 0,
            size: input.position(),
            format,
        };
        Ok(Opened {
            name,
            source,
            parser: Parser::Grid(sheet.grid, plan),
            layout,
            notes: sheet.notes,
        })
    };
    chosen.into_iter().map(open).collect()
}

/// The sheets to read, and the names of the others that have a table.
fn choose(
    sheets: Vec<Candidate>,
    options: &Options,
    is_all: bool,
) -> (Vec<Candidate>, Vec<String>) {
    let best = (0..sheets.len())
        .rev()
        .max_by_key(|&index| sheets[index].rank);
    let is_together = is_all && options.syntax != Some(Syntax::Table);
    let (mut chosen, mut unread) = (Vec::new(), Vec::new());
    for (index, candidate) in sheets.into_iter().enumerate() {
        let is_read = match options.sheet {
            Some(_) => is_all || index == 0,
            None => Some(index) == best || is_together && candidate.rank >= Rank::List,
        };
        if is_read {
            chosen.push(candidate);
        } else if candidate.rank > Rank::NoTable {
            unread.push(candidate.sheet.name);
        }
    }
    (chosen, unread)
}
