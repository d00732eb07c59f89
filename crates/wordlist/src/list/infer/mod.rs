//! What the columns of a table hold, told from a sample of its rows.
//!
//! `profile` describes each column, and `header` finds the header with `header_score`. `related`
//! finds the columns whose words are alike, and `roles` makes a `reading` of them as a `pair`, as a
//! `wide` table or as `unrelated`, and adds the `tags`. `chosen` completes a caller's choice of
//! columns instead. `conventions` looks for comments, variants and the like, and `own` knows the
//! tables that ntvit wrote, by their header and their `origin`.

mod chosen;
mod conventions;
mod header;
mod header_score;
mod origin;
mod own;
mod pair;
mod profile;
mod reading;
mod related;
mod roles;
mod tags;
mod unrelated;
mod wide;

pub(super) use origin::{Container, Origin};
pub(super) use own::has_own_columns;
pub(super) use profile::{Kind, kind_of};

use header::Header;
use profile::Profile;
use reading::Reading;

use super::headings::Heading;
use super::layout::Findings;
use super::plan::{Comment, Conventions, Guards, Plan, When, Wide, comment_kind};
use super::{CellRow, Columns, Layout, Options, Role, Selection, Syntax};
use crate::files::ReadErrorKind;

pub(super) struct Inferred {
    pub(super) plan: Plan,
    pub(super) layout: Layout,
    /// The forms and lemmas are alike, or a header names both.
    pub(super) is_lexicon: bool,
    /// This crate wrote it.
    pub(super) is_own: bool,
    /// A larger sample might tell more.
    pub(super) wants_more: bool,
}

pub(super) fn table(
    rows: &[CellRow],
    options: &Options,
    origin: Origin<'_>,
) -> Result<Inferred, ReadErrorKind> {
    let is_literal = options.syntax.is_some_and(Syntax::is_literal);
    let selection = selection(options);
    let has_comments = !is_literal && !origin.is_literal && origin.keys.is_none();
    let uncommented = Vec::from_iter(rows.iter().filter(|row| !(has_comments && is_comment(row))));
    let header = header::find(&uncommented, options, selection.as_ref(), origin)?;
    let (line, end) = header
        .as_ref()
        .map_or((0, 0), |header| (header.line, header.end));
    let is_data = |row: &&CellRow| row.line > end && row.line != line;
    let profile = Profile::new(uncommented.iter().copied().filter(is_data).collect());
    let headings = header.as_ref().map_or(&[][..], |header| &header.cells);
    let named = header
        .as_ref()
        .and_then(|header| Columns::from_header(&header.cells));

    let reading = match &selection {
        Some(selection) => chosen::complete(selection, &profile, headings)?,
        None if is_literal => roles::as_named(named, &profile, headings),
        None => roles::infer(&profile, headings, named, origin.keeps_tags),
    };
    let columns = reading
        .roles
        .first_columns()
        .ok_or(ReadErrorKind::UnusableColumns)?;
    let is_own = own::is_own(headings, origin);
    let guards = match own::guards(headings, &profile, origin) {
        Guards::Doubtful if is_literal => Guards::None,
        guards => guards,
    };
    let conventions = if is_literal || is_own || origin.is_literal {
        let is_tagged = matches!(options.syntax, Some(Syntax::Tagged | Syntax::Foma));
        let attached_tags = if is_tagged { When::Always } else { When::Never };
        let is_exact = is_literal || !has_own_columns(headings);
        let own_header = if is_exact {
            Vec::new()
        } else {
            headings.to_vec()
        };
        Conventions {
            attached_tags,
            own_header,
            ..Conventions::default()
        }
    } else {
        let data = Vec::from_iter(rows.iter().filter(is_data));
        let headings = (options.header != Some(false)).then_some(headings);
        conventions::find(&data, &reading, columns, headings)
    };

    let width = profile
        .usual_width()
        .max(headings.len())
        .max(reading.roles.width());
    let is_wide = reading.roles.is_wide();
    let is_guessed_header = header.as_ref().is_some_and(|header| header.is_inferred);
    let layout = Layout {
        syntax: options
            .syntax
            .unwrap_or_else(|| conventions::syntax(&profile, columns, &conventions)),
        columns,
        roles: Some(reading.roles.clone()),
        header: Some(line).filter(|&line| line > 0),
        named,
        ignored: ignored(&reading, &profile, headings, width),
        doubtful_header: header_score::doubtful(&uncommented, columns, &profile)
            .filter(|_| header.is_none() && options.header.is_none() && !origin.is_literal),
        findings: Findings {
            is_inferred: reading.findings.is_inferred || is_guessed_header,
            is_pinned: options.syntax.is_some() || selection.is_some() && is_wide,
            headings: if is_wide {
                headings.to_vec()
            } else {
                Vec::new()
            },
            ..reading.findings.clone()
        },
    };
    let plan = Plan {
        columns,
        count: reading.roles.columns(Role::Count).next(),
        needs_count: selection.is_some(),
        width,
        wide: is_wide.then(|| wide_plan(&reading, header.as_ref())),
        period: None,
        conventions,
        fills_down: options.fill_down,
        guards,
        has_arrays: origin.container == Container::Json,
        header_line: line,
        header_end: end,
        roles: reading.roles.clone(),
    };
    let is_lexicon =
        named.is_some() || reading.is_related && (header.is_some() || profile.rows.len() >= 3);
    Ok(Inferred {
        plan,
        layout,
        is_lexicon,
        is_own,
        wants_more: reading.wants_more,
    })
}

/// The columns that the caller has named, or that the format which it has named has.
fn selection(options: &Options) -> Option<Selection> {
    let lemma_first = |tags| {
        Columns {
            lemma: 0,
            inflected: 1,
            tags,
        }
        .into()
    };
    options.given_columns().or_else(|| match options.syntax? {
        Syntax::UniMorph => Some(lemma_first(Some(2))),
        Syntax::Foma => Some(lemma_first(None)),
        _ => None,
    })
}

/// A header that is commented out is still a header.
fn is_comment(row: &CellRow) -> bool {
    let words = (row.filled() >= 2).then(|| [row.cell(0), row.cell(1)]);
    comment_kind(row.cell(0), words) == Some(Comment::Evident)
        && Columns::from_header(&row.cells).is_none()
}

fn ignored(
    reading: &Reading,
    profile: &Profile<'_>,
    headings: &[String],
    width: usize,
) -> Vec<(usize, String)> {
    let is_read = |column: &usize| {
        reading.roles.of(*column) != Role::Ignored
            || reading.sparse.contains(column)
            || reading.rest.is_some_and(|rest| *column >= rest)
    };
    (0..width)
        .filter(|column| !is_read(column))
        .map(|column| (column, headings.get(column).cloned().unwrap_or_default()))
        .filter(|(column, name)| !name.is_empty() || profile.filled(*column) > 0)
        .collect()
}

fn wide_plan(reading: &Reading, header: Option<&Header>) -> Wide {
    let as_tags = |heading: &String| match Heading::of(heading) {
        Heading::Inflected => String::new(),
        _ => Vec::from_iter(heading.split_whitespace()).join(" "),
    };
    let headings = header.map_or(Vec::new(), |header| {
        header.cells.iter().map(as_tags).collect()
    });
    Wide {
        headings,
        sparse: reading.sparse.clone(),
        rest: reading.rest,
    }
}
