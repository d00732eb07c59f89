// Usage: java Lookup.java FILE.dict < WORDS
// Prints each word's analyses by Morfologik, after checking that the dictionary can be listed.
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Objects;
import morfologik.stemming.Dictionary;
import morfologik.stemming.DictionaryLookup;
import morfologik.stemming.WordData;

public class Lookup {
  public static void main(String[] args) throws Exception {
    var lookup = new DictionaryLookup(Dictionary.read(Path.of(args[0])));
    var out = new PrintStream(System.out, false, UTF_8);
    for (WordData entry : lookup) {
      Objects.requireNonNull(entry.getStem());
    }
    for (String word : new String(System.in.readAllBytes(), UTF_8).split("\n")) {
      for (WordData answer : lookup.lookup(word)) {
        String tags = answer.getTag() == null ? "" : "|" + answer.getTag();
        out.print(word + "\t" + answer.getStem() + tags + "\n");
      }
    }
    out.flush();
  }
}
