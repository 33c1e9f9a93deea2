package dev.pajar.bench.peers;

import static dev.pajar.bench.peers.LineQuery.countOthers;
import static dev.pajar.bench.peers.LineQuery.expression;
import static dev.pajar.bench.peers.LineQuery.firstLines;
import static dev.pajar.bench.peers.LineQuery.literal;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.pajar.bench.NotComparable;
import dev.pajar.bench.corpus.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Chooses the queries that suit a directory. The first is always a rare literal. */
final class LineQueries {
  private static final LineQuery NO_LITERAL = expression("[0-9]{3}-[0-9]{4}");
  private static final LineQuery EVERYTHING = countOthers("e");

  private static final List<LineQuery> LINUX =
      List.of(
          literal("xa_for_each_marked"),
          literal("mutex_lock"),
          literal("return 0;"),
          firstLines("struct", ""),
          firstLines("struct", ".h"),
          expression("xa_(try)?lock_[a-z]+\\(", "lock_", "xa_"),
          NO_LITERAL,
          EVERYTHING);

  private static final List<LineQuery> JAVA =
      List.of(
          literal("ConcurrentLinkedQueue"),
          literal("SessionFactoryImplementor"),
          literal("return null;"),
          firstLines("public", ""),
          firstLines("public", "Dialect.java"),
          expression("get(Read|Write)Lock[A-Za-z]+\\(", "Lock", "get"),
          NO_LITERAL,
          EVERYTHING);

  private LineQueries() {}

  /** Most of the files are logs, or most are Java, or else they are taken for Linux's. */
  static List<LineQuery> suiting(Path directory) throws IOException {
    List<Path> files = Trees.files(directory);
    List<Path> logs = endingWith(".log", files);
    if (2 * logs.size() > files.size()) {
      return identifiers(logs.get(logs.size() / 2));
    }
    return 2 * endingWith(".java", files).size() > files.size() ? JAVA : LINUX;
  }

  private static List<Path> endingWith(String suffix, List<Path> files) {
    return files.stream().filter(file -> file.toString().endsWith(suffix)).toList();
  }

  private static List<LineQuery> identifiers(Path log) throws IOException {
    String text = Files.readString(log, ISO_8859_1);
    List<LineQuery> queries = new ArrayList<>();
    for (int digits : List.of(8, 16, 32)) {
      Matcher identifier = Pattern.compile("\\b[0-9a-f]{" + digits + "}\\b").matcher(text);
      if (!identifier.find()) {
        throw new NotComparable(log + " has no identifier of " + digits + " hexadecimal digits");
      }
      queries.add(literal(identifier.group()));
    }
    queries.add(EVERYTHING);
    return queries;
  }
}
