package dev.pajar.internal.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pajar.internal.pattern.MatchOptions;
import dev.pajar.internal.pattern.MatchOptions.Mode;
import dev.pajar.internal.pattern.PatternSet;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The patterns of a search in their other Unicode normal forms, with accents composed or
 * decomposed. They look the same and do not match, so a user may ask to be told of one in the text.
 */
public record OtherForms(PatternSet patterns, Consumer<String> listener) {
  /** Returns null if nobody listens, or there is no other form. */
  public static @Nullable OtherForms of(Search search) {
    Consumer<String> listener = search.otherForms();
    if (listener == null) {
      return null;
    }
    List<String> accented = search.patternsBeyondAscii();
    Set<String> known = new HashSet<>(accented);
    List<byte[]> forms = new ArrayList<>();
    for (String pattern : accented) {
      for (Normalizer.Form form : List.of(Normalizer.Form.NFC, Normalizer.Form.NFD)) {
        String other = Normalizer.normalize(pattern, form);
        if (known.add(other)) {
          forms.add(other.getBytes(UTF_8));
        }
      }
    }
    boolean ignoreCase = search.patterns().options().has(Mode.IGNORE_CASE);
    MatchOptions options =
        ignoreCase ? MatchOptions.NONE.with(Mode.IGNORE_CASE) : MatchOptions.NONE;
    return forms.isEmpty() ? null : new OtherForms(new PatternSet(forms, options), listener);
  }

  /** Tells the listener that the text has one of the patterns, and returns true. */
  public boolean tell(int form) {
    listener.accept(new String(patterns.patterns().get(form), UTF_8));
    return true;
  }
}
