//! Aligning words.

/// Finds the cheapest alignment of two words. Threads can share it.
#[derive(Clone, Debug)]
pub struct Aligner(align::Aligner);

impl Aligner {
    /// The aligner of the lower crate, for callers who bring their own working memory.
    pub fn as_raw(&self) -> &align::Aligner {
        &self.0
    }
}

/// The model and the filter of Kempe (2006).
impl Default for Aligner {
    fn default() -> Self {
        let aligner =
            align::Aligner::new(&Default::default(), &Default::default(), Default::default());
        Self(aligner.expect("the paper's model and filter compile"))
    }
}

impl From<align::Aligner> for Aligner {
    fn from(raw: align::Aligner) -> Self {
        Self(raw)
    }
}
