//! The JSON Lines of Wiktextract (Ylonen, 2022): an entry a line, with `word`, `pos` and `forms`.

use serde_json::Value;

use super::{Spec, each_line};
use crate::list::{Fault, RowBuffer, RowNote, Syntax};

pub(super) const SPEC: Spec = Spec {
    syntax: Syntax::Wiktextract,
    recognises: |lines| {
        let mut entries = lines
            .iter()
            .take(8)
            .filter_map(|line| serde_json::from_str::<Value>(line).ok());
        entries.any(|entry| {
            entry["word"].is_string()
                && (entry["senses"].is_array() || entry["forms"][0]["form"].is_string())
        })
    },
    open: |_, options| each_line(Syntax::Wiktextract, options, read),
    has_columns: false,
};

/// The tags of what is listed among the forms, but is none.
const NOT_FORMS: [&str; 13] = [
    "table-tags",
    "inflection-template",
    "class",
    "auxiliary",
    "romanization",
    "transliteration",
    "transcription",
    "classifier",
    "counter",
    "also",
    "root",
    "hanja",
    "used-in-the-form",
];

fn items(value: &Value) -> impl Iterator<Item = &Value> + Clone {
    value.as_array().into_iter().flatten()
}

fn tags(value: &Value) -> impl Iterator<Item = &str> + Clone {
    items(&value["tags"]).filter_map(Value::as_str)
}

fn read(line: &str, out: &mut RowBuffer) -> Result<(), Fault> {
    const SHAPE: Fault = Fault::Expected("a JSON object with a word");
    let entry: Value = serde_json::from_str(line).map_err(|_| SHAPE)?;
    let Some(word) = entry["word"].as_str() else {
        return if entry["redirect"].is_string() {
            Ok(())
        } else {
            Err(SHAPE)
        };
    };
    let pos = entry["pos"].as_str().into_iter();
    let (mut has_forms, mut has_word) = (false, false);
    for item in
        items(&entry["forms"]).filter(|item| !tags(item).any(|tag| NOT_FORMS.contains(&tag)))
    {
        // A dash stands for a form that the word lacks.
        let Some(form) = item["form"]
            .as_str()
            .filter(|form| form.contains(char::is_alphanumeric))
        else {
            continue;
        };
        if tags(item).any(|tag| tag.starts_with("error-")) || form.contains(['\t', '\n', '\r']) {
            out.note(RowNote::NotAWord);
            continue;
        }
        out.add(form, word, pos.clone().chain(tags(item)), None)?;
        has_forms |= !tags(item).any(|tag| tag == "canonical");
        has_word |= form == word;
    }
    // The entry of an inflected form names its lemma. One with forms of its own is derived.
    for sense in items(&entry["senses"]).filter(|_| !has_forms) {
        for lemma in items(&sense["form_of"]).filter_map(|lemma| lemma["word"].as_str()) {
            out.add(
                word,
                lemma,
                pos.clone()
                    .chain(tags(sense).filter(|&tag| tag != "form-of")),
                None,
            )?;
            has_word = true;
        }
    }
    if has_word {
        Ok(())
    } else {
        out.add(word, word, pos, None)
    }
}
