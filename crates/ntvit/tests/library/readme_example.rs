fn main() -> ntvit::Result<()> {
    ntvit::build("data/german.tsv")?.save("german.ntv")?;
    let words = ntvit::Dictionary::open("german.ntv")?;
    let answer = &words.lookup("Häuser")?[0];
    assert!(answer.lemma == "Haus" && answer.tags == ["N", "PL"]);
    assert_eq!(ntvit::align("gemacht", "machen")?.ops(), "DDKKKKDII");
    Ok(())
}
