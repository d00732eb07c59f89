//! The names that people give their columns, in many languages. `headings` looks cells up here.
//!
//! A name is kept *bare*: in lower case, and without spaces or punctuation. So `baseform` stands
//! for `Base form` and `base_form` too.

/// Bare names with a space between each two.
#[derive(Clone, Copy)]
pub(super) struct Names(&'static str);

impl Names {
    /// Whether the bare `name` is one of these.
    pub(super) fn contains(self, name: &str) -> bool {
        if name.is_empty() {
            return false;
        }
        // One search of the whole text is quicker than a comparison with each name.
        let mut starts = memchr::memmem::find_iter(self.0.as_bytes(), name);
        starts.any(|start| {
            let before = &self.0[..start];
            let after = &self.0[start + name.len()..];
            (before.is_empty() || before.ends_with(' '))
                && (after.is_empty() || after.starts_with(' '))
        })
    }

    /// The names in their order.
    pub(super) fn iter(self) -> impl Iterator<Item = &'static str> {
        self.0.split(' ')
    }
}

// The first three lists are the *sure* names. A row that has one for the forms and one for the
// lemmas is a header, whatever stands below it. If a header has two names from one list, the name
// that comes earlier in the list wins.

/// The sure names of a column of inflected forms.
pub(super) const INFLECTED: Names = Names(
    "inflected inflectedform inflectedforms inflectedword wordform wordforms surfaceform \
     fullform form forms surface token tokens inflection word words wortform vollform \
     flexionsform formefléchie forme forma словоформа форма",
);

/// The sure names of a column of lemmas.
pub(super) const LEMMA: Names = Names(
    "lemma lemmas lemmata lemmaform baseform dictionaryform citationform canonicalform \
     headword headwords lexeme baseword base stem root grundform lemme lema лемма",
);

/// The sure names of a column of tags.
pub(super) const TAGS: Names = Names("tags tag features feats msd morphtags morphology");

// The next lists are hints, which inference weighs together with the words below them.

/// Further names of a column of inflected forms.
pub(super) const MORE_INFLECTED: Names = Names(
    "inflections inflexion inflexions orthform ortho orth flexion flexions formen wortformen \
     formes formas formy vorm vormen woordvorm ordform böjningsform bøyningsform \
     beygingarmynd orðmynd sanamuoto taivutusmuoto tvar oblik szóalak biçim foirm формы \
     словоформы τύπος 活用形 表層形 词形 詞形 활용형 conjugation conjugated",
);

/// Further names of a column of lemmas.
pub(super) const MORE_LEMMA: Names = Names(
    "canonical lexem lemmes lemas lemmi lemat лема леммы лексема λήμμα stichwort nennform \
     zitierform grondvorm trefwoord oppslagsord uppslagsord opslagsord grunnform uppflettiorð \
     perusmuoto hakusana algvorm szótő heslo hasło formapodstawowa formabase formedebase \
     ceannfhocal начальнаяформа исходнаяформа нормальнаяформа normalform 原形 基本形 辞書形 見出し語 词元 \
     기본형 원형 표제어",
);

/// Further names of a column of tags.
pub(super) const MORE_TAGS: Names = Names(
    "cell gram grammar grammemes morph analysis merkmale traits rasgos etiqueta etiquetas \
     étiquette znaczniki тег теги граммемы признаки",
);

/// The names of the infinitive, which is the lemma of a verb.
pub(super) const INFINITIVE: Names = Names(
    "infinitive infinitives infinitiv infinitif infinitivo infinito infinitief infinitiivi \
     bezokolicznik инфинитив інфінітив mastar απαρέμφατο",
);

/// The names of a stem or root.
pub(super) const STEM: Names =
    Names("stem root stamm stam wurzel racine radical raíz raiz radice kök корень основа");

/// The names that only mean "word".
pub(super) const WORD: Names = Names(
    "word words token tokens wort mot palabra palavra parola woord ord sana słowo slovo слово \
     kelime sözcük szó kata focal λέξη 単語 单词 단어 كلمة",
);

/// The names that a table of paradigms gives to its column of citation forms.
pub(super) const CITED: Names = Names(
    "verb verbs verbe verbo verbi werkwoord czasownik sloveso глагол fiil noun nouns nomen \
     substantiv sustantivo существительное adjective adjektiv singular singulier singolare \
     enkelvoud einzahl positive entry nominative nominativ nominativesingular",
);

/// The names of a column that says how often a pair occurs.
pub(super) const COUNT: Names = Names("count counts frequency freq");

/// The names of grammatical categories, whose values are tags.
pub(super) const CATEGORY: Names = Names(
    "pos upos xpos partofspeech wordclass category cgram catégorie categoría categoria \
     wortart ordklasse ordklass частьречи 品詞 词性 품사 tense mood voice aspect person gender case \
     tempus modus genus kasus numerus temps mode genre nombre personne tiempo modo género \
     persona tempo время наклонение лицо род падеж число",
);

// The last lists are sought among the single words of a heading such as `English translation`.

/// The words that mark a column as no part of the pairs: ids, remarks, translations, phones and
/// auxiliaries.
pub(super) const LEFT_OUT: Names = Names(
    "id key url link audio source rank level lesson note notes comment comments remark \
     remarks translation translations translate meaning meanings gloss glosses definition \
     example examples sentence synonym synonyms antonym etymology ipa phon phonetic phonetics \
     phonemes pronunciation transcription transliteration translit romanization romaji pinyin \
     syllables segmentation aux auxiliary auxiliaire auxiliar ausiliare hilfsverb \
     hulpwerkwoord übersetzung bedeutung beispiel aussprache traduction exemple traducción \
     significado ejemplo tradução exemplo traduzione significato esempio vertaling betekenis \
     översättning tłumaczenie znaczenie překlad käännös anlam çeviri перевод переклад \
     значение пример транскрипция 意味 翻译",
);

/// The names of languages.
pub(super) const LANGUAGE: Names = Names(
    "english german french spanish portuguese italian dutch swedish danish norwegian polish \
     czech russian ukrainian catalan galician romanian latin deutsch englisch français \
     anglais español inglés ingles português inglês italiano inglese nederlands engels \
     svenska engelska dansk norsk engelsk polski angielski русский английский",
);

/// The words that name the lemma even within a longer heading.
pub(super) const LEMMA_IN_PART: Names = Names("lemma lemme lema lexeme headword base");

/// The beginnings of grammatical terms, which many languages share.
pub(super) const GRAMMAR_STARTS: Names = Names(
    "plur sing pres prés präs prät pret prét past pass pasad partic partiz perf imperf imparf \
     imperat futur gerund gérond subjun subjon konjunkt condi indica infini nomina genit \
     dativ accus akkus ablat vocat locat instrum compar kompar superl femin fémin mascul neut \
     supin defin indef mehrzahl meervoud verleden voltooid множеств единствен прошед настоящ \
     будущ родительн дательн винительн творительн предложн",
);

/// The abbreviations of singular and plural, which may follow a person as in `3sg`.
pub(super) const GRAMMATICAL_NUMBER: Names = Names("sg pl");
