package dev.pajar.internal.store;

import dev.pajar.Options;
import dev.pajar.PatternIndex;
import dev.pajar.Text;
import dev.pajar.spi.Engine;
import dev.pajar.spi.Sections;
import dev.pajar.spi.Storage;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One level of the tree of sections. An entry is a Long, a String, a Storage or a Group. */
public final class Group implements Sections.Builder {
  private final Map<String, Object> entries = new LinkedHashMap<>();

  /** Creates an empty group. */
  public Group() {}

  @Override
  public boolean has(String name) {
    return entries.containsKey(name);
  }

  @Override
  public Storage storage(String name) {
    return get(name, Storage.class);
  }

  @Override
  public long number(String name) {
    return get(name, Long.class);
  }

  @Override
  public Group group(String name) {
    return get(name, Group.class);
  }

  @Override
  public Engine index(String name) {
    return Envelope.open(group(name));
  }

  @Override
  public void put(String name, Storage storage) {
    add(name, storage);
  }

  @Override
  public void put(String name, long number) {
    add(name, number);
  }

  @Override
  public Group putGroup(String name) {
    Group group = new Group();
    add(name, group);
    return group;
  }

  @Override
  public void putIndex(String name, PatternIndex algorithm, Text text, Options options) {
    add(name, Envelope.construct(algorithm, text, options));
  }

  /** Returns the storage in and below this group. */
  List<Storage> sections() {
    List<Storage> found = new ArrayList<>();
    for (Object entry : entries.values()) {
      if (entry instanceof Storage section) {
        found.add(section);
      } else if (entry instanceof Group inner) {
        found.addAll(inner.sections());
      }
    }
    return found;
  }

  /** Adds the entries of this group to another, with their storage copied to memory. */
  public void copyTo(Group copy) {
    for (Map.Entry<String, Object> entry : entries.entrySet()) {
      if (entry.getValue() instanceof Group inner) {
        inner.copyTo(copy.putGroup(entry.getKey()));
      } else {
        copy.add(
            entry.getKey(),
            entry.getValue() instanceof Storage section
                ? Storage.copyOf(section)
                : entry.getValue());
      }
    }
  }

  /** Returns the length of the storage in and below this group. */
  public long bytes() {
    long bytes = 0;
    for (Storage section : sections()) {
      bytes += section.length();
    }
    return bytes;
  }

  String string(String name) {
    return get(name, String.class);
  }

  Map<String, Object> entries() {
    return entries;
  }

  void add(String name, Object entry) {
    if (entries.putIfAbsent(name, entry) != null) {
      throw new IllegalArgumentException("two sections are named '" + name + "'");
    }
  }

  private <T> T get(String name, Class<T> kind) {
    Object entry = entries.get(name);
    if (entry == null || !kind.isInstance(entry)) {
      throw new IllegalStateException("no " + kind.getSimpleName() + " named '" + name + "'");
    }
    return kind.cast(entry);
  }
}
