// Usage: TimeMorfologik LIST FORMS...
// Prints the bytes of Morfologik's smallest dictionary for LIST and the milliseconds that a warm JVM
// takes to compile it; then for each FORMS the nanoseconds for a word and the number of answers.
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.*;
import java.nio.ByteBuffer;
import java.nio.file.*;
import java.util.*;
import morfologik.fsa.FSA;
import morfologik.fsa.builders.*;
import morfologik.stemming.*;
import morfologik.stemming.Dictionary;

public class TimeMorfologik {
  static byte[] entry(String row, ISequenceEncoder encoder) {
    int tab = row.indexOf('\t');
    ByteBuffer form = UTF_8.encode(row.substring(0, tab));
    ByteBuffer code = encoder.encode(null, form.duplicate(), UTF_8.encode(row.substring(tab + 1)));
    ByteBuffer whole = ByteBuffer.allocate(form.remaining() + code.remaining() + 1);
    return whole.put(form).put((byte) '\t').put(code).array();
  }

  static byte[] compile(List<String> rows, EncoderType type) throws IOException {
    ISequenceEncoder encoder = type.get();
    List<byte[]> sorted =
        rows.stream().map(row -> entry(row, encoder)).sorted(FSABuilder.LEXICAL_ORDERING).toList();
    var out = new ByteArrayOutputStream();
    new CFSA2Serializer().serialize(FSABuilder.build(sorted), out);
    return out.toByteArray();
  }

  public static void main(String[] args) throws IOException {
    List<String> rows = Files.readAllLines(Path.of(args[0]));
    var files = new EnumMap<EncoderType, byte[]>(EncoderType.class);
    for (var type : List.of(EncoderType.SUFFIX, EncoderType.PREFIX, EncoderType.INFIX)) {
      files.put(type, compile(rows, type));
    }
    var smallest = Collections.min(files.keySet(), Comparator.comparing(t -> files.get(t).length));
    var settings = DictionaryMetadata.builder().encoder(smallest).encoding(UTF_8).separator('\t');
    FSA automaton = FSA.read(new ByteArrayInputStream(files.get(smallest)));
    var lookup = new DictionaryLookup(new Dictionary(automaton, settings.build()));

    long before = System.nanoTime();
    int bytes = compile(rows, smallest).length;
    System.out.println(bytes + " " + (System.nanoTime() - before) / 1_000_000);
    for (int file = 1; file < args.length; file++) {
      time(lookup, Files.readAllLines(Path.of(args[file])));
    }
  }

  static void time(DictionaryLookup lookup, List<String> forms) {
    long fastest = Long.MAX_VALUE;
    int answers = 0;
    for (int round = 0; round < 3; round++) {
      long before = System.nanoTime();
      answers = 0;
      for (String form : forms) {
        for (WordData answer : lookup.lookup(form)) {
          answers += answer.getStem().isEmpty() ? 0 : 1;
        }
      }
      fastest = Math.min(fastest, System.nanoTime() - before);
    }
    System.out.println(fastest / forms.size() + " " + answers);
  }
}
