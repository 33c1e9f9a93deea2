package dev.pajar.input.internal;

import dev.pajar.input.Input;
import dev.pajar.input.Omission;
import dev.pajar.internal.documents.Stamp;
import dev.pajar.internal.store.IndexFile;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists the files and streams that inputs stand for, one at a time and as late as it can. */
public final class Inputs {
  /** A regular file, or an origin that can be read only once: a stream, a pipe or a device. */
  public sealed interface Entry permits Walk.File, Origin {
    /** Returns its name as a document. */
    String name();
  }

  private final Iterator<Input> inputs;
  private final Reading reading;
  private @Nullable Walk walk;

  /** Starts before the first input. */
  public Inputs(List<Input> inputs, Reading reading) {
    this.inputs = inputs.iterator();
    this.reading = reading;
  }

  /** Returns the next entry, or null from the end on. After a failure it goes on with the next. */
  public @Nullable Entry next() throws IOException {
    while (true) {
      Walk.File file = walk == null ? null : walk.next();
      if (file != null || !inputs.hasNext()) {
        return file;
      }
      Origin origin = (Origin) inputs.next();
      Path path = origin.path();
      if (path == null) {
        return origin;
      }
      BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
      Reading below = reading.below(origin.name());
      if (attributes.isDirectory()) {
        walk = new Walk(origin.name(), below);
        walk.start(path);
      } else if (reading.excludes(origin)) {
        reading.omissions().omitted(Omission.GLOB, origin.name());
      } else if (!attributes.isRegularFile()) {
        return origin;
      } else if (below.opens(origin.name()) || (!reading.isRaw() && Files.isReadable(path))) {
        // An argument that is not included may still be an archive of members that are.
        return new Walk.File(
            origin.name(), path, attributes.size(), Stamp.timeOf(attributes), origin.name(), below);
      } else {
        reading.omissions().omitted(Omission.GLOB, origin.name());
      }
    }
  }

  /** As {@link #next}, but gives any failures to the listener, and skips a file it may not read. */
  public @Nullable Entry nextReadable() throws IOException {
    while (true) {
      try {
        Entry entry = next();
        if (entry instanceof Walk.File file && !Files.isReadable(file.path())) {
          throw new AccessDeniedException(file.name());
        }
        return entry;
      } catch (IOException e) {
        reading.fail(e);
      }
    }
  }

  /** As {@link #next}, but reports an index: a directory of them would seem to hold no match. */
  public @Nullable Entry nextToScan() throws IOException {
    Entry entry = next();
    if (entry instanceof Walk.File file
        && !reading.isRaw()
        && file.name().endsWith(".pajar")
        && IndexFile.hasMagic(file.path())) {
      reading.omissions().omitted(Omission.SCANNED_INDEX, file.name());
    }
    return entry;
  }

  /** Lists some inputs without a word and keeps nothing, to throw if any file cannot be read. */
  public static void checkReadable(List<Input> inputs, Reading reading) throws IOException {
    Inputs listing = new Inputs(inputs, reading.onOmission((reason, name) -> {}));
    for (Entry entry = listing.nextReadable(); entry != null; ) {
      entry = listing.nextReadable();
    }
  }
}
