//! What people call their columns. Names are kept in lower case, without spaces or punctuation.

/// How many of the first rows may be the header.
pub(super) const HEADER_ROWS: usize = 10;

/// Where a header has a name from this list and one from the next, nothing is inferred. Of two
/// names in one header, the earlier wins.
pub(super) const INFLECTED: &str = "inflected inflectedform inflectedforms inflectedword wordform \
    wordforms surfaceform fullform form forms surface token tokens inflection word words wortform \
    vollform flexionsform formefléchie forme forma словоформа форма";
pub(super) const LEMMA: &str = "lemma lemmas lemmata lemmaform baseform dictionaryform \
    citationform canonicalform headword headwords lexeme baseword base stem root grundform lemme \
    lema лемма";
pub(super) const TAGS: &str = "tags tag features feats msd morphtags morphology";

const MORE_INFLECTED: &str = "inflections inflexion inflexions orthform ortho orth flexion flexions \
    formen wortformen formes formas formy vorm vormen woordvorm ordform böjningsform bøyningsform \
    beygingarmynd orðmynd sanamuoto taivutusmuoto tvar oblik szóalak biçim foirm формы словоформы \
    τύπος 活用形 表層形 词形 詞形 활용형 conjugation conjugated";
const MORE_LEMMA: &str = "canonical lexem lemmes lemas lemmi lemat лема леммы лексема λήμμα \
    stichwort nennform zitierform grondvorm trefwoord oppslagsord uppslagsord opslagsord grunnform \
    uppflettiorð perusmuoto hakusana algvorm szótő heslo hasło formapodstawowa formabase \
    formedebase ceannfhocal начальнаяформа исходнаяформа нормальнаяформа normalform 原形 基本形 \
    辞書形 見出し語 词元 기본형 원형 표제어";
const INFINITIVE: &str = "infinitive infinitives infinitiv infinitif infinitivo infinito infinitief \
    infinitiivi bezokolicznik инфинитив інфінітив mastar απαρέμφατο";
const STEM: &str = "stem root stamm stam wurzel racine radical raíz raiz radice kök корень основа";
/// The form in a list of pairs, and the lemma in a wide table.
const WORD: &str = "word words token tokens wort mot palabra palavra parola woord ord sana słowo \
    slovo слово kelime sözcük szó kata focal λέξη 単語 单词 단어 كلمة";
/// What a table of paradigms calls the column that is cited.
const CITED: &str = "verb verbs verbe verbo verbi werkwoord czasownik sloveso глагол fiil noun \
    nouns nomen substantiv sustantivo существительное adjective adjektiv singular singulier \
    singolare enkelvoud einzahl positive entry nominative nominativ nominativesingular";
const MORE_TAGS: &str = "cell gram grammar grammemes morph analysis merkmale traits rasgos \
    etiqueta etiquetas étiquette znaczniki тег теги граммемы признаки";
const COUNT: &str = "count counts frequency freq";

// The lists from here on name single words of a heading.
const CATEGORY: &str = "pos upos xpos partofspeech wordclass category cgram catégorie categoría \
    categoria wortart ordklasse ordklass частьречи 品詞 词性 품사 tense mood voice aspect person \
    gender case tempus modus genus kasus numerus temps mode genre nombre personne tiempo modo \
    género persona tempo время наклонение лицо род падеж число";
const LEFT_OUT: &str = "id key url link audio source rank level lesson note notes comment comments \
    remark remarks translation translations translate meaning meanings gloss glosses definition \
    example examples sentence synonym synonyms antonym etymology ipa phon phonetic phonetics \
    phonemes pronunciation transcription transliteration translit romanization romaji pinyin \
    syllables segmentation aux auxiliary auxiliaire auxiliar ausiliare hilfsverb hulpwerkwoord \
    übersetzung bedeutung beispiel aussprache traduction exemple traducción significado ejemplo \
    tradução exemplo traduzione significato esempio vertaling betekenis översättning tłumaczenie \
    znaczenie překlad käännös anlam çeviri перевод переклад значение пример транскрипция 意味 翻译";
const LANGUAGE: &str = "english german french spanish portuguese italian dutch swedish danish \
    norwegian polish czech russian ukrainian catalan galician romanian latin deutsch englisch \
    français anglais español inglés ingles português inglês italiano inglese nederlands engels \
    svenska engelska dansk norsk engelsk polski angielski русский английский";
/// The beginnings of grammatical terms, which many languages share.
const GRAMMAR: &str = "plur sing pres prés präs prät pret prét past pass pasad partic partiz perf \
    imperf imparf imperat futur gerund gérond subjun subjon konjunkt condi indica infini nomina \
    genit dativ accus akkus ablat vocat locat instrum compar kompar superl femin fémin mascul \
    neut supin defin indef mehrzahl meervoud verleden voltooid множеств единствен прошед настоящ \
    будущ родительн дательн винительн творительн предложн";

/// What a heading says of its column.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Heading {
    Lemma,
    Infinitive,
    /// One of its words names the lemma, as in `verb (infinitive)`.
    LemmaInPart,
    Stem,
    Inflected,
    Word,
    Cited,
    Tags,
    /// A grammatical category, whose values are tags.
    Category,
    Count,
    /// Translations, phones, ids and the like.
    LeftOut,
    /// The name of a language, and whether that is all.
    Language {
        is_alone: bool,
    },
    /// A cell of a paradigm, such as `past`.
    Grammar,
    Unknown,
}

impl Heading {
    pub(super) fn of(cell: &str) -> Self {
        if cell.len() > 120 {
            return Self::Unknown;
        }
        let full = bare_name(cell);
        let name = full.trim_matches(char::is_numeric);
        let whole = [
            (STEM, Self::Stem),
            (WORD, Self::Word),
            (LEMMA, Self::Lemma),
            (MORE_LEMMA, Self::Lemma),
            (INFINITIVE, Self::Infinitive),
            (INFLECTED, Self::Inflected),
            (MORE_INFLECTED, Self::Inflected),
            (TAGS, Self::Tags),
            (MORE_TAGS, Self::Tags),
            (COUNT, Self::Count),
            (CITED, Self::Cited),
            (CATEGORY, Self::Category),
            (LANGUAGE, Self::Language { is_alone: true }),
        ];
        let known = whole
            .iter()
            .find(|(names, _)| has(names, name) || has(names, &full));
        known.map_or_else(|| Self::of_words(cell), |&(_, heading)| heading)
    }

    fn of_words(cell: &str) -> Self {
        let cell = cell.to_lowercase();
        let words = cell.split(|character: char| !character.is_alphanumeric());
        let words = Vec::from_iter(words.filter(|word| !word.is_empty()));
        let any = |names: &str| words.iter().any(|word| has(names, word));
        let is_term = |word: &&str| {
            GRAMMAR.split(' ').any(|start| word.starts_with(start))
                || has("sg pl", word.trim_start_matches(['1', '2', '3']))
        };
        let terms = words.iter().filter(|word| is_term(word)).count();
        if any(LEFT_OUT) {
            Self::LeftOut
        } else if any(LANGUAGE) {
            Self::Language { is_alone: false }
        } else if any("lemma lemme lema lexeme headword base") || (any(INFINITIVE) && terms == 1) {
            Self::LemmaInPart
        } else if terms > 0 {
            Self::Grammar
        } else {
            Self::Unknown
        }
    }

    pub(super) fn names_lemma(self) -> bool {
        matches!(self, Self::Lemma | Self::Infinitive | Self::Stem)
    }

    pub(super) fn names_form(self) -> bool {
        matches!(self, Self::Inflected | Self::Word)
    }
}

/// Whether `name` is in a list of `names`.
pub(super) fn has(names: &str, name: &str) -> bool {
    let is_whole = |at: usize| {
        let (before, after) = (&names[..at], &names[at + name.len()..]);
        (before.is_empty() || before.ends_with(' ')) && (after.is_empty() || after.starts_with(' '))
    };
    !name.is_empty() && memchr::memmem::find_iter(names.as_bytes(), name).any(is_whole)
}

/// A name without its case, punctuation or a remark in brackets.
pub(super) fn bare_name(cell: &str) -> String {
    let name = cell.split(['(', '（']).next().unwrap_or(cell).chars();
    let letters = name.filter(|character| character.is_alphanumeric());
    letters.flat_map(char::to_lowercase).collect()
}

/// The commonest names of the lemma column, in a test that is quick enough for every row.
#[inline]
pub(super) fn is_usual_lemma_name(cell: &str) -> bool {
    // The first two bytes turn nearly all words away. `| 0x20` makes ASCII lower case, and makes
    // `\xf0\xbb` of both `л` and `Л`.
    let Some(start) = cell
        .as_bytes()
        .first_chunk()
        .map(|start: &[u8; 2]| start.map(|byte| byte | 0x20))
    else {
        return false;
    };
    matches!(
        &start,
        b"le" | b"ba" | b"st" | b"ro" | b"he" | b"gr" | b"in" | b"\xf0\xbb"
    ) && is_one_of_usual_names(cell)
}

#[cold]
fn is_one_of_usual_names(cell: &str) -> bool {
    let is = |name: &str| cell.eq_ignore_ascii_case(name);
    match cell.len() {
        4 => is("base") || is("stem") || is("root") || is("lema"),
        5 => is("lemma") || is("lemme"),
        6 => is("lexeme") || is("lemmas"),
        8 => is("headword") || is("baseform"),
        9 => is("base form") || is("base_form") || is("grundform"),
        10 => is("infinitive") || cell == "лемма" || cell == "Лемма",
        _ => false,
    }
}
