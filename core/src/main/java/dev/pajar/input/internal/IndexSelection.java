package dev.pajar.input.internal;

import dev.pajar.Document;
import dev.pajar.internal.documents.Globs;
import java.util.List;
import java.util.function.Predicate;

/**
 * Selects indexed documents by name, as a walk would select their files. An index does not record
 * its arguments, so the deepest directory or archive that holds all its documents stands for them.
 */
final class IndexSelection implements Predicate<Document> {
  private final String root;
  private final Globs globs;

  IndexSelection(Globs globs, List<Document> documents) {
    root = globs.isEmpty() ? "" : sharedDirectory(documents);
    this.globs = globs.below(root);
  }

  @Override
  public boolean test(Document document) {
    String name = document.name();
    String file = fileOf(name);
    int from = root.endsWith(Globs.MEMBER_SEPARATOR) ? root.length() - 1 : root.length();
    for (int end = name.indexOf('/', from); end >= 0; end = name.indexOf('/', end + 1)) {
      boolean isArchive = name.startsWith(Globs.MEMBER_SEPARATOR, end - 1);
      String above = name.substring(0, isArchive ? end - 1 : end);
      boolean isElement = !above.isEmpty() && !above.equals(".") && !above.endsWith("/.");
      if (isElement && globs.excludes(above, !isArchive)) {
        return false;
      }
    }
    boolean isRecord = file.length() < name.length();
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
