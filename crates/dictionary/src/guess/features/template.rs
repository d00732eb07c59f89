//! The kinds of feature. A template's number seeds the hash of its values, so stored models depend
//! on every number here.
//!
//! Some terms recur. The *position* is how many units of the input have been read. A *change* is a
//! run of edits that keep nothing. The *skeleton* is the word with all consonants made alike. A
//! *sibling* is a listed form of the lemma that is being inflected.
//!
//! A *unit* is a letter, a mark or a phone. A *script* is the list of edits that turns an input
//! into its output. The *tagger* is the classifier that chooses the tags of a guessed lemma.

/// What a feature says about its values. The numbers from 95 on are taken by the windows of units
/// around the position, in `extractor.rs`.
#[derive(Clone, Copy)]
pub(crate) enum Template {
    // These describe a whole word or script.
    /// The changes of a whole script, and where kept units stand between them.
    Pattern = 0,
    /// The first units of the word.
    Prefix = 1,
    /// The last units of the word.
    Suffix = 2,
    /// Any text or run of units.
    Text = 31,
    /// Nothing at all: every input has this feature.
    Bias = 38,

    // These describe the position in the word.
    /// How many units have been read.
    UnitsRead = 4,
    /// How many units are left.
    UnitsLeft = 5,
    /// All units that have been read.
    TextRead = 6,
    /// All units that are left.
    TextLeft = 7,
    /// The next units have occurred before.
    Repeats = 63,

    // These describe the edits so far.
    /// The last one, two or three units of the output.
    LastWritten = 10,
    SecondLastWritten = 11,
    ThirdLastWritten = 12,
    /// The last edit, where every `Keep` is alike.
    LastAction = 13,
    LastTwoActions = 14,
    /// Whether each of the last two edits kept, deleted or inserted.
    LastTwoKinds = 15,
    LastActionAndNextUnit = 16,
    /// The edits of the latest change.
    LastChange = 17,
    /// The change before the first kept unit, such as deleting *ge* from *gemacht*.
    OpeningChange = 18,
    /// How many units have been kept.
    UnitsKept = 19,
    /// How many units have been written.
    UnitsWritten = 20,
    /// How many insertions have just been made.
    InsertsInARow = 21,
    /// The edits of all changes so far.
    AllChanges = 22,

    // These describe a form and its lemma, such as *gemacht* and *machen*, to the tagger.
    /// A beginning or an ending of the lemma.
    LemmaAffix = 30,
    /// What the form has before the stem: *ge*.
    AddedPrefix = 32,
    /// What the form has after the stem: *t*.
    Ending = 33,
    /// What both words have after the stem: *t* and *en*.
    BothEndings = 34,
    /// The prefix and both endings together: *ge*, *t* and *en*.
    AllAffixes = 35,
    /// How much longer the form is than the lemma.
    LengthDifference = 36,
    /// Three units in a row of the form's ending.
    EndingTrigram = 37,

    // These describe vowels and consonants.
    /// The first or the last vowels of the word.
    VowelAffix = 40,
    /// The whole skeleton.
    Skeleton = 41,
    /// The start or the end of the skeleton.
    SkeletonAffix = 42,
    /// The skeleton around the position.
    SkeletonWindow = 43,
    /// The skeleton from the position on.
    SkeletonLeft = 44,
    /// How many vowels are left to read.
    VowelsLeft = 45,
    /// The last one or two vowels of the output.
    LastVowels = 46,
    /// What has just been inserted, with all vowels alike, together with a tag.
    InsertedSkeleton = 62,

    // These describe the wanted tags, mostly together with another fact.
    /// One tag.
    Tag = 47,
    /// All tags together.
    TagSet = 48,
    /// All tags, and another of the tagger's facts.
    WithTagSet = 49,
    /// All tags, and how near the position is to either end.
    PositionWithTagSet = 50,
    /// All tags, and the change that is under way.
    ChangeWithTagSet = 51,
    /// One tag, and the last units of the output.
    WrittenWithTag = 52,
    /// One tag, and how near the position is to either end.
    PositionWithTag = 61,

    // These describe the siblings.
    /// The tags that only a sibling has, or only the wanted form.
    TagDifference = 53,
    /// The tags in which a sibling differs, and the sibling's affixes.
    AffixesWithDifference = 54,
    /// How many siblings there are.
    SiblingCount = 55,
    /// What a sibling has around the stem that it shares with the lemma.
    SiblingAffixes = 56,
    /// Which runs of units around the position a sibling has too.
    SiblingHas = 57,
    /// Whether a sibling goes on from the output so far as the input does.
    SiblingAgreement = 58,
    /// The unit with which a sibling goes on.
    SiblingNext = 59,
    /// That agreement, and the tags in which the sibling differs.
    AgreementWithDifference = 60,
}
