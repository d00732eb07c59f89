//! Tables whose words say which columns they are.

use ntvit_wordlist::list::{Options, Syntax};

use crate::{each_form, each_verb, read, read_with, try_read};

const TAGGED: &str = "walks>walk+PRS, walked>walk+PST, sings>sing+PRS, sang>sing+PST";
const BARE: &str = "walks>walk, walked>walk, sings>sing, sang>sing";

#[test]
fn columns_come_in_any_order_among_ids_counts_and_glosses() {
    let cells = ["{f}", "{l}", "{t}", "{n}", "{g}", "{p}"];
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..200 {
        let mut order = cells;
        random.shuffle(&mut order);
        let list = read(each_form(
            &order.join(random.choice(["\t", ",", ";", "|"]).unwrap()),
        ));
        if order[..2] == ["{f}", "{l}"] {
            list.starts(BARE).is_silent();
        } else {
            assert_eq!(
                list.rows[..4].join(", "),
                TAGGED,
                "{order:?}: {}",
                list.warnings()
            );
            list.warns("first pair");
        }
    }
}

#[test]
fn a_header_may_be_in_any_language() {
    for header in [
        "Nr;Stichwort;Wortform;Merkmal",
        "№;Основа слова;Вид;Помета",
        "编号;词;变形;标记",
        "rif;gair;ffurf;amser",
    ] {
        let list = read(format!("{header}\n{}", each_form("{n};{l};{f};{t}")));
        list.starts(TAGGED).warns("header in line 1");
    }
    for header in [
        "Ffurf,Gair",
        "sanamuoto,perusmuoto",
        "形,語",
        "col_a,col_b",
        "V1,V2",
        "xyz,lemma",
    ] {
        read(format!("{header}\n{}", each_form("{f},{l}")))
            .starts(BARE)
            .warns("header in line 1");
    }
    read(format!(
        "My verbs\n\nRif,Gair,Ffurf\n{}",
        each_form("{n},{l},{f}")
    ))
    .starts(BARE);
    read(format!(
        "| lemma | form |\n|---|:--|\n{}",
        each_form("| {l} | {f} |")
    ))
    .starts(BARE);
}

#[test]
fn one_name_is_honoured() {
    read(format!("infinitive,xyz\n{}", each_form("{l},{f}"))).starts(BARE);
    read(format!("xyz,form\n{}", each_form("{l},{f}"))).starts(BARE);
    read("word,plural\ncat,cats\nmouse,mice\n").is("cats>cat, mice>mouse");
    read("lemma,xyz\nparler,parle\nfinir,fini\n").is("parle>parler, fini>finir");
}

#[test]
fn a_wide_table_has_its_headings_as_tags() {
    let wanted = "walks>walk+present, walked>walk+past, sings>sing+present";
    for lemma in ["lemma", "Verb", "word", "English", "Berf"] {
        let header = format!("{lemma},present,past,Deutsch,IPA,aux,example");
        let list = read(format!(
            "{header}\n{}",
            each_verb("{l},{s},{d},{g},{p},have,They {l} all day.")
        ));
        list.starts(wanted)
            .warns("\"Deutsch\"")
            .warns("\"aux\"")
            .warns("\"example\"");
    }
    read(format!(
        "present,past,infinitive\n{}",
        each_verb("{s},{d},{l}")
    ))
    .starts(wanted);
    read(format!(
        "a,present,past,b,c,d\n{}",
        each_verb("{l},{s},{d},{l}_{n},We {l} and they {l} too,hat")
    ))
    .starts(wanted);
    read(format!("lemma,form1,form2\n{}", each_verb("{l},{s},{d}"))).starts(BARE);
    read(format!(
        "berf,presennol,gorffennol\n{}",
        each_verb("{l},{s},{d}")
    ))
    .starts("walks>walk+presennol");
    read(format!("V1,V2,V3\n{}", each_verb("{l},{s},{d}"))).starts("walks>walk+V2");
    read(format!("I,II,III\n{}", each_verb("{l},{s},{d}"))).starts("walks>walk+II");
    read("to arise,arose,arisen\nto bite,bit,bitten\nto blow,blew,blown\nto eat,ate,eaten\n")
        .starts("arose>to arise");
    for first in [
        "be,is,was",
        "bad,worse,worst",
        "good,better,best",
        "sing,sang,sung",
        "form,forms,formed",
        "present,presents,presented",
    ] {
        assert_eq!(
            read(format!("{first}\n{}", each_verb("{l},{s},{d}")))
                .rows
                .len(),
            18,
            "{first}"
        );
    }
    read(each_verb("{g};{l};{s};{d}")).starts(BARE);
    read("gehen;ging;gegangen\nsingen;sang;gesungen\nfinden;fand;gefunden\nlesen;las;gelesen\n")
        .starts("ging>gehen, gegangen>gehen");
}

#[test]
fn a_kindred_language_is_no_form() {
    let table = "infinitivo,yo,tú,português\nhablar,hablo,hablas,falar\ncomer,como,comes,comer\nvivir,vivo,vives,viver\ncantar,canto,cantas,cantar\n";
    read(table)
        .starts("hablo>hablar+yo, hablas>hablar+tú, como>comer+yo")
        .warns("\"português\"");
}

#[test]
fn rows_of_a_wide_table_may_have_tags_of_their_own() {
    let table = "infinitive,tense,aux,1s,2s\namar,pres,haber,amo,amas\namar,fut,haber,amaré,amarás\n\
        beber,pres,haber,bebo,bebes\nbeber,fut,haber,beberé,beberás\n";
    read(table).starts("amo>amar+pres+1s, amas>amar+pres+2s, amaré>amar+fut+1s");
}

#[test]
fn a_header_may_have_two_rows() {
    let table = "noun,singular,,plural,\n,nom,gen,nom,gen\nrosa,rosa,rosae,rosae,rosarum\n\
        hortus,hortus,horti,horti,hortorum\nlex,lex,legis,leges,legum\n";
    read(table).starts("rosa>rosa+singular+nom, rosae>rosa+singular+gen, rosae>rosa+plural+nom");
}

#[test]
fn rows_may_end_where_they_like() {
    let table = format!(
        "{}cat,cats\ndog,dogs\nox,oxen\nfish,fishes\nbe,being,been,am,is,was\n",
        each_verb("{l},{s},{d}")
    );
    let list = read(&*table);
    assert!(
        list.starts(BARE)
            .rows
            .join(", ")
            .ends_with("am>be, is>be, was>be")
    );
    let roles = list.summaries[0].layout.roles.as_ref().unwrap().to_string();
    assert_eq!(
        read_with(table, |options| options.selection = roles.parse().ok()).rows,
        list.rows
    );
}

#[test]
fn a_column_that_the_sample_misses_is_still_read() {
    let row = |number: usize| {
        format!(
            "w{number}x,w{number}xs,w{number}xed,{}\n",
            if number == 1500 { "w1500xen" } else { "" }
        )
    };
    let list = read(format!(
        "lemma,present,past,archaic\n{}",
        String::from_iter((0..3000).map(row))
    ));
    assert_eq!(list.rows.len(), 6001);
    let roles = list.summaries[0].layout.roles.as_ref().unwrap();
    assert_eq!(roles.to_string(), "lemma,inflected,inflected,inflected");
}

#[test]
fn a_cell_may_have_several_forms() {
    let table = "lemma,present,past\nbe,\"is, are\",was/were\ndream,dreams,dreamed (dreamt)\n\
        c/o,c/os,—\nwalk,walks,\"walked\nwalkt\"\nbake,n/a,baked\n";
    read(table).is("is>be+present, are>be+present, was>be+past, were>be+past, dreams>dream+present, \
        dreamed>dream+past, dreamt>dream+past, c/os>c/o+present, walks>walk+present, walked>walk+past, \
        walkt>walk+past, baked>bake+past");
    let narrow = format!(
        "dreamed/dreamt\tdream\nis, was\tbe\nw/o\twithout\n1,000\tthousand\n{}",
        each_form("{f}\t{l}")
    );
    read(narrow)
        .starts("dreamed>dream, dreamt>dream, is>be, was>be, w/o>without, 1,000>thousand")
        .warns("several words");
    read(each_verb("{l}\t{s},{d}")).starts(BARE);
    let lemmas = format!(
        "axes,PRS,axe/axis\nleaves,PRS,leave/leaf\n{}",
        each_form("{f},{t},{l}").repeat(9)
    );
    read(lemmas).starts("axes>axe+PRS, axes>axis+PRS");
}

#[test]
fn conventions_hold_beyond_the_sample() {
    let clean = each_form("{f}\t{l}").repeat(2000);
    let list = read(format!(
        "{clean}# a remark\nForm\tLemma\nburned/burnt\tburn\ncats\tcat+N+PL\nlemma\tform\n"
    ));
    assert_eq!(list.rows[32_000..], ["burned/burnt>burn", "cats>cat+N+PL"]);
    assert_eq!(list.bad_lines(), [32_005]);
    list.warns("32001: skipped a comment")
        .warns("32002: skipped a header")
        .warns("32004: read what follows +");
}

#[test]
fn a_sorted_header_names_the_columns_of_all_rows() {
    let rows = each_form("{l},{f}") + "lemma,form\n";
    let mut rows = Vec::from_iter(rows.split_inclusive('\n'));
    rows.sort_unstable();
    let list = read(rows.concat());
    assert_eq!(list.starts("baked>bake").rows.len(), 16);
}

#[test]
fn tags_may_follow_the_lemma_on_either_side() {
    read(each_form("{f}\t{l}+{t}"))
        .starts(TAGGED)
        .warns("as tags");
    read(each_form("{l}+{t}\t{f}")).starts(TAGGED).warns("foma");
    let list =
        read("C++s\tC+++N+PL\na+bs\ta+b+N+PL\n+\t++SYM\nwalked\twalk+past\nsang\tsing+past\n");
    list.is("C++s>C+++N+PL, a+bs>a+b+N+PL, +>++SYM, walked>walk+past, sang>sing+past");
}

#[test]
fn a_count_column_is_read_by_its_name() {
    read("form,lemma,count,example\ncats,cat,12,The cats\n\"dogs\",dog,3.0,\nmice,mouse,,\n")
        .is("cats>cat#12, dogs>dog#3, mice>mouse")
        .is_silent();
    read("form,lemma,frequency\ncats,cat,0.25\ndogs,dog,1.5\n")
        .is("cats>cat, dogs>dog")
        .is_silent();
    let list = read_with("cats,cat,12\ndogs,dog,many\n", |options| {
        options.selection = "inflected,lemma,count".parse().ok()
    });
    assert_eq!(
        (list.bad_lines(), list.rows),
        (vec![2], vec!["cats>cat#12".to_owned()])
    );
}

#[test]
fn columns_are_chosen_by_position_or_heading() {
    let table = format!(
        "No,Gair,Now,Then,Almaeneg\n{}",
        each_verb("{n},{l},{s},{d},{g}")
    );
    let with = |names: &str| {
        read_with(&*table, |options| {
            options.selection = Some(names.parse().unwrap())
        })
    };
    with("-,lemma,inflected,inflected").starts("walks>walk+Now, walked>walk+Then");
    let repeated = with("lemma,inflected*4");
    assert_eq!(
        repeated.summaries[0]
            .layout
            .roles
            .as_ref()
            .unwrap()
            .to_string(),
        "lemma,inflected×4"
    );
    assert_eq!(with("lemma,inflected×4").rows, repeated.rows);
    with("count,lemma,tags,inflected,tags").starts("walked>walk+walks+gehen#101");
    with("lemma=gair,inflected=Almaeneg")
        .starts("gehen>walk")
        .is_silent();
    with("inflected=4,Gair=lemma").starts("walked>walk");
    with("Gair,Now,Then").starts("walks>walk+Now, walked>walk+Then");
    with("Now,Gair").starts("walks>walk");
    with("Gair,Now").starts("walks>walk");
    let mut options = Options::default();
    options.selection = "Gair,Later".parse().ok();
    let error = try_read(table, &options).err().unwrap().to_string();
    assert!(
        error.contains("\"Later\"") && error.contains("\"Almaeneg\""),
        "{error}"
    );
}

#[test]
fn a_lemma_is_filled_down_across_blocks() {
    let table = format!(
        "lemma,form\nwalk,walks\n{}sing,sings\n,sang\n",
        ",walked\n".repeat(40_000)
    );
    let list = read_with(table, |options| options.fill_down = true);
    assert_eq!(
        list.starts("walks>walk").rows[40_000..],
        ["walked>walk", "sings>sing", "sang>sing"]
    );
    read_with(each_verb("{l},{s}\n,{d}"), |options| {
        options.fill_down = true
    })
    .starts(BARE);
}

#[test]
fn as_a_plain_table_nothing_is_inferred() {
    let table = "walk\twalks/walked\tV\n# a\tb\nsing\t=\tV\nbake\tbake+V\tV\n";
    read_with(table, |options| options.syntax = Some(Syntax::Table))
        .is("walk>walks/walked, # a>b, sing>=, bake>bake+V")
        .is_silent();
}

#[test]
fn what_cannot_be_decided_is_said() {
    read(each_verb("{l}\t{s}"))
        .starts("walk>walks")
        .warns("swapped");
    read(each_verb("{l}\t{n}")).warns("column 2 is read as words, but seems to hold numbers");
    read(each_form("{f}\t{t}")).warns("seems to hold tags");
    read(each_verb("{l}\tto be on one's way")).warns("seems to hold glosses");
    read(each_verb("{n}\t{l}\t{g}")).warns("unclear");
    read(format!("#goed\tgo\n{}", each_form("{f}\t{l}")))
        .starts("#goed>go")
        .warns("may start a comment");
    read("a,b,\"x\nc,d,y\ne,f,6\"\ng,h,z\n").warns("look like rows");
    let rows = "bakes,bake\ncats,cat\ndogs,dog\neats,eat\n"
        .lines()
        .flat_map(|row| [row; 5]);
    read(format!("ffurf,gair\n{}\n", Vec::from_iter(rows).join("\n"))).warns("may be a header");
}

#[test]
fn lemmas_that_end_alike_give_away_a_short_swapped_list() {
    let pairs = [
        ("hablar", "hablo"),
        ("cantar", "cantamos"),
        ("mirar", "miras"),
        ("tomar", "tomaron"),
        ("andar", "anduve"),
        ("llegar", "llegan"),
    ];
    for tags in ["", "\tV;IND"] {
        let list = |row: fn(&(&str, &str)) -> String| {
            read(String::from_iter(
                pairs.iter().map(|pair| row(pair) + tags + "\n"),
            ))
        };
        list(|(lemma, form)| format!("{lemma}\t{form}"))
            .starts("hablar>hablo")
            .warns("swapped");
        list(|(lemma, form)| format!("{form}\t{lemma}"))
            .starts("hablo>hablar")
            .is_silent();
    }
    read(each_verb("{s}\t{l}")).is_silent();
}

#[test]
fn the_headings_of_the_forms_are_named() {
    let table = "infinitivo,yo,PT\nhablar,hablo,falar\ncomer,como,comer\nvivir,vivo,viver\ncantar,canto,cantar\n";
    read(table).warns("forms in columns 2 \"yo\", 3 \"PT\"");
}

#[test]
fn a_row_without_forms_is_not_dropped_in_silence() {
    let table = format!(
        "lemma;present;past\n{}must;-;-\nrun,runs,ran\n",
        each_verb("{l};{s};{d}")
    );
    read(table).warns("line 11: skipped a row that has no forms\n");
}

#[test]
fn no_lemma_is_filled_down_past_a_bad_one() {
    for bad in [&b"s\xffng"[..], b"\"sing"] {
        let table = [
            b"lemma,form\nwalk,walks\n",
            bad,
            b",sings\n,sang\ngo,goes\n",
        ]
        .concat();
        let list = read_with(table, |options| {
            (options.fill_down, options.encoding) = (true, "utf-8".parse().ok());
        });
        assert_eq!(
            (list.bad_lines(), list.rows.join(" ")),
            (vec![3, 4], "walks>walk goes>go".into())
        );
    }
}

#[test]
fn apostrophes_that_may_be_guards_are_doubted() {
    let clean = each_form("{f},{l}").repeat(2000);
    read(format!("inflected,lemma\n{clean}'B12s,'B12\n")).warns("32002: read an apostrophe");
    read("form,lemma\n'tis,be\n'80s,'80s\n1990s,1990s\n3Ds,3D\n").is_silent();
    read("form\tlemma\n'80s\t'80s\n").is_silent();
}

const PARADIGM: &str = "lemma\ttags\tinflected\taligned\tsource\n";

#[test]
fn an_own_table_is_known_after_a_spreadsheet_has_saved_it() {
    read(format!("{PARADIGM}go\t'V;3SG\tgoes\tx\ty\n"))
        .is("goes>go+V+3SG")
        .is_silent();
    read(format!(
        "{PARADIGM}B12\tN\tB12s\tx\ty\n'80\tN\t'80s\tx\ty\n"
    ))
    .is("B12s>B12+N, '80s>'80+N")
    .is_silent();
    read(format!("{PARADIGM}'B12\tN\t'B12s\tx\ty\n")).warns("line 2: read an apostrophe");
    let table = format!("{PARADIGM}go\t\"Case=Acc,Nom\"\tgoes\tx\ty\n");
    read(&*table).is("goes>go+\"Case=Acc,Nom\"");
    read(table.replace('\n', "\r\n")).is("goes>go+Case=Acc,Nom");
    read(table.replacen("lemma", "\"lemma\"", 1)).is("goes>go+Case=Acc,Nom");
}

#[test]
fn a_table_that_is_appended_must_have_the_same_columns() {
    let paradigm = format!("{PARADIGM}go\tV;PRS\tgoes\tx\ty\n");
    read(paradigm.repeat(2))
        .is("goes>go+V+PRS, goes>go+V+PRS")
        .warns("line 3: skipped a header");
    for header in ["", "form\tlemma\ttags\n"] {
        for other in [&*paradigm, "list\tline\tinflected\tlemma\treason\n"] {
            let list = read(format!("{header}{}{other}", each_form("{f}\t{l}\t{t}")));
            assert_eq!(
                list.bad_lines(),
                [17 + header.lines().count() as u64],
                "{header}{other}"
            );
        }
    }
    read(each_form("{f}\t{l}\t{g}") + "words\tword\tbase\nstems\tstem\tform\n")
        .starts(BARE)
        .is_silent();
}

#[test]
fn headings_vouch_for_a_few_irregular_forms() {
    read("Base form,Past simple,Past participle\nbe,was/were,been\ngo,went,gone\nsee,saw,seen\n")
        .starts("was>be+Past simple, were>be+Past simple, been>be+Past participle");
    read("adjective,comparative,superlative\ngood,better,best\nbig,bigger,biggest\nbad,worse,worst\n")
        .starts("better>good+comparative, best>good+superlative");
    read(format!(
        "verb,present,past,passive\n{}",
        each_verb("{l},{s},{d},yes")
    ))
    .warns("left out column 4");
}

#[test]
fn a_short_list_is_not_misread_in_silence() {
    read("walk,walks\nsing,sang\ngo,went\n").warns("swapped");
    read("lemma,form\nwalk,walks\ngo,went/gone\nsing,sang\n")
        .warns("line 3: read a cell as one form");
    read("lemma,forms\nwalk,walks;walked\nbe,is;was\n")
        .is("walks>walk, walked>walk, is>be, was>be");
    read("lemma,forms\nwalk,walks walked\ngo,goes went gone\nice cream,ice creams\n")
        .is("walks>walk, walked>walk, goes>go, went>go, gone>go, ice creams>ice cream");
    read("lemma,forms\nwalk,\"walks, walked\"\nsing,has sung\n")
        .is("walks>walk, walked>walk, has sung>sing");
    read("lemma,forms\nwalk,has walked\nsing,has sung\n")
        .is("has walked>walk, has sung>sing")
        .is_silent();
}

#[test]
fn a_line_break_in_a_quoted_cell_of_tsv_makes_no_two_rows() {
    let list = read(each_form("{f}\t{l}\t{t}") + "ran\t\"run\nagain\"\tPST\n");
    assert_eq!((list.rows.len(), list.bad_lines()), (16, vec![17]));
    read("a\t\"b\nc\"\td\n").is("a>\"b, c\">d");
}

#[test]
fn semicolons_that_start_remarks_are_no_separator() {
    let list = format!(";;; A list of words\n;;; by me\n{}", each_verb("{l}"));
    let error = try_read(list, &Options::default())
        .err()
        .unwrap()
        .to_string();
    assert!(error.contains("only one column"), "{error}");
}

#[test]
fn a_first_row_in_one_script_above_two_may_be_a_header() {
    let towns = "Москва,Moskva\nКиев,Kiev\nСофия,Sofiya\nМинск,Minsk\nОмск,Omsk\n";
    read(towns).starts("Москва>Moskva").is_silent();
    for header in ["cyrillic,roman", "кириллица,латиница"] {
        read(format!("{header}\n{towns}")).warns("line 1: read as a pair, but it may be a header");
    }
}

#[test]
fn a_table_of_numbers_and_letters_under_a_header_is_no_transducer() {
    let table = "id\tclass\tform\tlemma\n1\t1\t們\t们\n2\t1\t書\t书\n3\t2\t馬\t马\n";
    let rows = table.to_owned() + &"4\t2\t車\t车\n".repeat(30);
    read(rows).starts("們>们, 書>书, 馬>马");
}

#[test]
fn a_pair_above_the_header_is_not_skipped_in_silence() {
    let list = "word,base\nran,run\nsang,sing\n";
    read(format!("went,go\n{list}"))
        .is("ran>run, sang>sing")
        .warns("line 1: skipped a row above");
    read(format!("Language,English\n{list}"))
        .is("ran>run, sang>sing")
        .is_silent();
}
