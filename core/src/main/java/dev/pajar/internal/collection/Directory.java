package dev.pajar.internal.collection;

import dev.pajar.internal.store.AtomicFile;
import java.io.IOException;
import java.util.List;

/**
 * The files of a collection, on any file system. A path is from the collection's directory, and has
 * slashes. What a method has done when it returns outlasts a loss of power.
 */
public interface Directory {
  /** Returns a path as messages name it. The empty one is the directory itself. */
  String where(String path);

  /** Returns the names in a folder, or none if it does not exist. */
  List<String> list(String folder) throws IOException;

  byte[] read(String path) throws IOException;

  /** Writes a new file, and any folder that it needs. After a failure, a part of it may be left. */
  void write(String path, AtomicFile.Content content) throws IOException;

  /** Gives a file a new name, all at once. It returns false if that name is taken. */
  boolean rename(String from, String to) throws IOException;

  /** Deletes a file, if it exists. */
  void delete(String path) throws IOException;
}
