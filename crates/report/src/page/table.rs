//! Tables that the page's script can search and sort, and keeping them within a size.

/// As many of `items` as fit into `bytes`, and their number.
pub(super) fn fitting(items: impl Iterator<Item = String>, bytes: usize) -> (String, usize) {
    let (mut text, mut count) = (String::new(), 0);
    for item in items {
        if text.len() + item.len() <= bytes {
            text += &item;
            count += 1;
        }
    }
    (text, count)
}

/// A search box, which the script shows, and the controls of `filter`.
pub(super) fn tools(filter: &str) -> String {
    format!(
        "<div class=tools hidden><label>Search <input type=search dir=auto></label>{filter}<output></output></div>"
    )
}

/// A column's name, and how it is sorted.
pub(super) enum Heading {
    Text(&'static str),
    /// By the values of its [`number_cell`]s.
    Number(&'static str),
    Unsorted(&'static str),
}

pub(super) fn table(name: &'static str, headings: &[Heading], rows: &str) -> String {
    let heading = |heading: &Heading| match heading {
        Heading::Text(text) => format!("<th><button>{text}</button>"),
        Heading::Number(text) => format!("<th class=number><button>{text}</button>"),
        Heading::Unsorted(text) => format!("<th>{text}"),
    };
    format!(
        "<div class=scroll tabindex=0 role=region aria-label='{name}'>\
         <table><thead><tr>{}<tbody class=rows>\n{rows}</table></div>",
        String::from_iter(headings.iter().map(heading)),
    )
}

pub(super) fn number_cell(value: usize, text: &str) -> String {
    format!("<td class=number data-key={value}>{text}")
}
