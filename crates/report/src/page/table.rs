//! The parts of a table that the page's JavaScript can search and sort, and a way to limit its
//! size.
//!
//! `page.js` relies on the CSS classes that are written here. It looks for each `tools` element,
//! and filters the children of the `rows` element in the same section. A click on a heading's
//! button sorts them: by each cell's `data-key` in a `number` column, and otherwise by its text.

use crate::numbers::with_commas;

/// Rows or other items of HTML, one after the other, up to a number of bytes.
///
/// A limit on the number of rows alone would not bound the page, because a word may be very long.
pub(super) struct LimitedHtml {
    html: String,
    item_count: usize,
    max_bytes: usize,
}

impl LimitedHtml {
    pub(super) fn new(max_bytes: usize) -> Self {
        Self {
            html: String::new(),
            item_count: 0,
            max_bytes,
        }
    }

    /// Appends `item` unless that would pass the limit. A later, shorter item may still fit.
    pub(super) fn add_if_it_fits(&mut self, item: &str) {
        if self.html.len() + item.len() <= self.max_bytes {
            self.html += item;
            self.item_count += 1;
        }
    }

    /// The items that have fitted.
    pub(super) fn html(&self) -> &str {
        &self.html
    }

    /// How many items have fitted.
    pub(super) fn item_count(&self) -> usize {
        self.item_count
    }
}

/// A search box, followed by any `further_controls` and a place for the number of matches. They are
/// hidden until the script shows them, since they do nothing without it.
pub(super) fn search_tools(further_controls: &str) -> String {
    format!(
        "<div class=tools hidden><label>Search <input type=search dir=auto></label>\
         {further_controls}<output></output></div>"
    )
}

/// A column's name, and how a click on it sorts the rows.
pub(super) enum ColumnHeading {
    /// The rows are sorted by the text of their cells.
    Text(&'static str),
    /// The rows are sorted by the keys of their [`number_cell`]s.
    Number(&'static str),
    /// The heading cannot be clicked.
    Unsorted(&'static str),
}

impl ColumnHeading {
    fn to_html(&self) -> String {
        match self {
            Self::Text(name) => format!("<th><button>{name}</button>"),
            Self::Number(name) => format!("<th class=number><button>{name}</button>"),
            Self::Unsorted(name) => format!("<th>{name}"),
        }
    }
}

/// A table in a box that scrolls. A screen reader announces the box by its `name`.
pub(super) fn sortable_table(name: &'static str, headings: &[ColumnHeading], rows: &str) -> String {
    let headings: String = headings.iter().map(ColumnHeading::to_html).collect();
    format!(
        "<div class=scroll tabindex=0 role=region aria-label='{name}'>\
         <table><thead><tr>{headings}<tbody class=rows>\n{rows}</table></div>"
    )
}

/// A cell that shows `html`, and is sorted by `sort_key`.
pub(super) fn number_cell(sort_key: usize, html: &str) -> String {
    format!("<td class=number data-key={sort_key}>{html}")
}

/// A cell that shows a whole number, and is sorted by it.
pub(super) fn count_cell(count: usize) -> String {
    number_cell(count, &with_commas(count))
}
