//! Choosing the sheets of a workbook.

use super::opened::Opened;
use crate::files::{Input, ReadError, ReadErrorKind};
use crate::list::block::Parser;
use crate::list::infer::{self, Inferred, Origin};
use crate::list::source::Source;
use crate::list::workbook::{self, Sheet};
use crate::list::{Format, Options, Syntax};

/// The sheets that are asked for. Else those that are evidently lists, or the first with two columns.
pub(super) fn open_workbook(
    mut input: Input,
    options: &Options,
    is_all: bool,
) -> Result<Vec<Opened>, ReadError> {
    if options.syntax.is_some_and(|syntax| !syntax.is_delimited()) {
        return Err(input.error(
            None,
            ReadErrorKind::Malformed("this is a workbook, and not in the format that was named"),
        ));
    }
    let workbook = workbook::read(&mut input, options.sheet.as_deref())?;
    let origin = Origin { looks_written_here: workbook.looks_written_here, ..Origin::default() };
    let mut sheets = Vec::from_iter(workbook.sheets.into_iter().map(|sheet| {
        let sample = sheet.grid.sample();
        let inferred = infer::table(&sample, options, origin);
        let below = inferred.as_ref().map_or(0, |inferred| inferred.plan.header_end);
        let is_table = sample.iter().any(|row| row.line > below && row.filled() >= 2);
        let rank = inferred
            .as_ref()
            .map_or([false; 3], |found| [found.layout.named.is_some(), found.is_lexicon, true]);
        (sheet, inferred, is_table, rank.map(|is| is && is_table))
    }));
    let best = (0..sheets.len())
        .rev()
        .max_by_key(|&index| (sheets[index].3, sheets[index].2))
        .unwrap_or(0);
    let is_together = is_all && options.syntax != Some(Syntax::Table);
    let is_read = |index: usize, is_list: bool| match options.sheet {
        Some(_) => is_all || index == 0,
        None => index == best || is_together && is_list,
    };
    let (mut index, mut unread) = (0, Vec::new());
    sheets.retain(|(sheet, _, is_table, [_, is_list, _])| {
        let is_read = is_read(index, *is_list);
        unread.extend((!is_read && *is_table).then(|| sheet.name.clone()));
        index += 1;
        is_read
    });
    let mut together = Vec::from_iter(sheets.iter().map(|(sheet, ..)| sheet.name.clone()));
    let is_several = together.len() > 1;
    let open = |(sheet, inferred, ..): (Sheet, Result<Inferred, _>, _, _)| {
        let name = if is_several {
            format!("{}[{}]", input.name(), sheet.name)
        } else {
            input.name().to_owned()
        };
        let Inferred { plan, mut layout, is_own, .. } =
            inferred.map_err(|kind: ReadErrorKind| ReadError::new(&name, None, kind))?;
        if is_several && !is_own && options.sheet.is_none() {
            layout.findings.sheets = std::mem::take(&mut together);
        }
        let converted = sheet.converted(Some(&plan.roles), plan.header_end);
        let format =
            Format::Workbook { sheet: sheet.name, unread: std::mem::take(&mut unread), converted };
        let source = Source::Grid { next: 0, size: input.position(), format };
        Ok(Opened {
            name,
            source,
            parser: Parser::Grid(sheet.grid, plan),
            layout,
            notes: sheet.notes,
        })
    };
    sheets.into_iter().map(open).collect()
}
