package dev.pajar.formats;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Takes the wanted fields out of each object of one file. A field is named by its keys, with dots
 * between them. A key may hold dots itself, so a name may fit twice: the less nested field wins.
 */
final class JsonFields {
  private static final int FIELDS_SHOWN = 10;

  /** What is wrong with a record that is valid JSON. The caller adds the line. */
  static final class Unusable extends IOException {
    private static final long serialVersionUID = 1;

    Unusable(String message) {
      super(message);
    }
  }

  private final List<String> names;
  private final boolean[] everFound;

  // For each name, what the current record has: how deep, or 0; its text; and what is wrong with
  // it.
  private final int[] depths;
  private final String[] values;
  private final String[] faults;

  private final List<String> others = new ArrayList<>();

  JsonFields(List<String> names) {
    this.names = names;
    everFound = new boolean[names.size()];
    depths = new int[names.size()];
    values = new String[names.size()];
    faults = new String[names.size()];
  }

  /** Reads an object from its first token, and returns its fields with newlines between them. */
  String text(JsonParser parser) throws IOException {
    if (parser.currentToken() != JsonToken.START_OBJECT) {
      throw new Unusable("not a JSON object; give one object a line");
    }
    Arrays.fill(depths, 0);
    Arrays.fill(values, "");
    Arrays.fill(faults, "");
    others.clear();
    readObject(parser, "", 1);
    if (parser.nextToken() != null) {
      throw new Unusable("more follows the object; give one object a line");
    }
    boolean any = false;
    for (int i = 0; i < depths.length; i++) {
      if (!faults[i].isEmpty()) {
        throw new Unusable("the field '" + names.get(i) + "' " + faults[i]);
      }
      everFound[i] |= depths[i] > 0;
      any |= depths[i] > 0;
    }
    if (!any) {
      throw new Unusable(
          "no field '"
              + String.join("' or '", names)
              + "' among "
              + others
              + "; name a field that every record has");
    }
    return values.length == 1 ? values[0] : String.join("\n", values);
  }

  /** Returns a name that none of the records so far has had, or null. */
  @Nullable String neverFound() {
    for (int i = 0; i < everFound.length; i++) {
      if (!everFound[i]) {
        return names.get(i);
      }
    }
    return null;
  }

  private void readObject(JsonParser parser, String prefix, int depth) throws IOException {
    for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
      JsonToken token = parser.nextToken();
      String path = depth == 1 ? key : prefix + key;
      boolean leadsOn = false;
      for (int i = 0; i < depths.length; i++) {
        String name = names.get(i);
        if (name.equals(path)) {
          take(i, parser, depth);
        } else if (name.startsWith(path) && name.charAt(path.length()) == '.') {
          leadsOn = true;
        }
      }
      if (leadsOn && token == JsonToken.START_OBJECT) {
        readObject(parser, path + ".", depth + 1);
      } else {
        parser.skipChildren();
        if (others.size() < FIELDS_SHOWN) {
          others.add(path);
        }
      }
    }
  }

  private void take(int field, JsonParser parser, int depth) throws IOException {
    if (depths[field] == depth) {
      faults[field] = "is given twice; keep one";
    } else if (depths[field] == 0 || depth < depths[field]) {
      JsonToken token = parser.currentToken();
      depths[field] = depth;
      values[field] = token == JsonToken.VALUE_NULL ? "" : parser.getText();
      faults[field] =
          switch (token) {
            case START_OBJECT ->
                "is an object; name a field that is inside it, as " + names.get(field) + ".KEY";
            case START_ARRAY -> "is an array; name a field that is a string or a number";
            default -> "";
          };
    }
  }
}
