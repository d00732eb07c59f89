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

/// A heading that starts with `#` is for numbers, and one that starts with `-` cannot be sorted.
pub(super) fn table(name: &str, headings: &[&str], rows: &str) -> String {
    let heading = |heading: &&str| match heading.split_at(1) {
        ("-", text) => format!("<th>{text}"),
        ("#", text) => format!("<th class=number><button>{text}</button>"),
        _ => format!("<th><button>{heading}</button>"),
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
