package dev.pajar.internal.collection;

import dev.pajar.internal.store.AtomicFile;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A {@link Directory} that the JVM can map files from. */
public record LocalDirectory(Path root) implements Directory {
  /** Returns whether a path is the directory of a collection, be its build finished or not. */
  public static boolean isCollection(Path path) {
    return Files.isDirectory(path.resolve(ShardManifest.FOLDER));
  }

  /**
   * Makes this the directory of a collection, unless it is one. It must then be empty, or not
   * exist.
   */
  public void mark() throws IOException {
    if (isCollection(root)) {
      return;
    }
    if (Files.exists(root) && (!Files.isDirectory(root) || !list("").isEmpty())) {
      throw new FileAlreadyExistsException(
          root.toString(), null, "exists and is no collection; remove it, or give another path");
    }
    makeFolder(root.resolve(ShardManifest.FOLDER).toAbsolutePath());
  }

  @Override
  public String where(String path) {
    return root.resolve(path).toString();
  }

  @Override
  public List<String> list(String folder) throws IOException {
    List<String> names = new ArrayList<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(root.resolve(folder))) {
      for (Path entry : entries) {
        names.add(String.valueOf(entry.getFileName()));
      }
    } catch (NoSuchFileException absent) {
      return List.of();
    }
    return names;
  }

  @Override
  public byte[] read(String path) throws IOException {
    return Files.readAllBytes(root.resolve(path));
  }

  @Override
  public void write(String path, AtomicFile.Content content) throws IOException {
    makeFolder(folderOf(path));
    AtomicFile.write(root.resolve(path), content);
  }

  /**
   * The system would replace a file. The writer's lock keeps another from taking the name
   * meanwhile.
   */
  @Override
  public boolean rename(String from, String to) throws IOException {
    if (Files.exists(root.resolve(to))) {
      return false;
    }
    Files.move(root.resolve(from), root.resolve(to), StandardCopyOption.ATOMIC_MOVE);
    AtomicFile.syncFolder(folderOf(to));
    return true;
  }

  @Override
  public void delete(String path) throws IOException {
    Files.deleteIfExists(root.resolve(path));
  }

  private Path folderOf(String path) {
    return Objects.requireNonNull(root.resolve(path).toAbsolutePath().getParent());
  }

  private static void makeFolder(Path folder) throws IOException {
    Path parent = folder.getParent();
    if (parent != null && !Files.isDirectory(folder)) {
      makeFolder(parent);
      Files.createDirectories(folder);
      AtomicFile.syncFolder(parent);
    }
  }
}
