package dev.pajar.input.internal;

import dev.pajar.Document;
import dev.pajar.Searchable;
import dev.pajar.internal.documents.Globs;
import dev.pajar.internal.documents.Provenance;
import dev.pajar.internal.results.Access;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Selects indexed documents, as a walk would select their files. Where an index does not record its
 * inputs, the deepest directory or archive that holds all its documents stands for them.
 */
final class IndexSelection implements Predicate<Document> {
  /** The globs as they apply below one input. */
  private record Anchored(String input, Globs globs) {}

  private final Globs globs;
  private final Searchable index;
  private volatile @Nullable String sharedDirectory;

  /** Threads may race for this, which is harmless. */
  private volatile Anchored last;

  IndexSelection(Globs globs, Searchable index) {
    this.globs = globs;
    this.index = index;

    last = new Anchored("", globs);
  }

  @Override
  public boolean test(Document document) {
    if (globs.isEmpty()) {
      return true;
    }
    Provenance provenance = Access.API.provenance(index, document);
    String path = provenance.sourceOr(document.name());
    String input =
        provenance.inputLength() < 0
            ? sharedDirectory()
            : path.substring(0, provenance.inputLength());
    Anchored anchored = last;
    if (!anchored.input().equals(input)) {
      anchored = new Anchored(input, globs.below(input));
      last = anchored;
    }
    return selects(
        anchored.globs(),
        input,
        provenance.source().isEmpty() ? fileOf(path) : path,
        document.name());
  }

  private String sharedDirectory() {
    String known = sharedDirectory;
    if (known == null) {
      known = sharedDirectory(index.documents());
      sharedDirectory = known;
    }
    return known;
  }

  private static boolean selects(Globs globs, String input, String file, String name) {
    // An input is tried against the globs if it is an archive, and not if it is a directory.
    int from = input.length();
    if (input.endsWith(Globs.MEMBER_SEPARATOR)) {
      from--;
    } else if (!input.isEmpty() && !input.endsWith("/")) {
      from++;
    }
    for (int end = file.indexOf('/', from); end >= 0; end = file.indexOf('/', end + 1)) {
      boolean isArchive = file.startsWith(Globs.MEMBER_SEPARATOR, end - 1);
      String above = file.substring(0, isArchive ? end - 1 : end);
      boolean isElement = !above.isEmpty() && !above.equals(".") && !above.endsWith("/.");
      if (isElement && globs.excludes(above, !isArchive)) {
        return false;
      }
    }
    boolean isRecord = !file.equals(name);
    return !globs.excludes(file, /* isDirectory= */ false)
        && !(isRecord && globs.excludes(name, /* isDirectory= */ false))
        && (globs.includes(file) || (isRecord && globs.includes(name)));
  }

  /** Returns the file of a record that is named FILE:LINE, or else the name itself. */
  private static String fileOf(String name) {
    int digits = name.length();
    while (digits > 0 && name.charAt(digits - 1) >= '0' && name.charAt(digits - 1) <= '9') {
      digits--;
    }
    boolean isRecord = digits < name.length() && name.startsWith(":", digits - 1);
    return isRecord ? name.substring(0, digits - 1) : name;
  }

  /** Returns the start that all names share, up to a slash and no further than into an archive. */
  private static String sharedDirectory(List<Document> documents) {
    String first = documents.isEmpty() ? "" : documents.get(0).name();
    int member = first.indexOf(Globs.MEMBER_SEPARATOR);
    int length = 1 + (member < 0 ? first.lastIndexOf('/') : member + 1);
    for (int i = 1; i < documents.size() && length > 0; i++) {
      String name = documents.get(i).name();
      while (!name.regionMatches(0, first, 0, length)) {
        length = first.lastIndexOf('/', length - 2) + 1;
      }
    }
    return first.substring(0, length);
  }
}
