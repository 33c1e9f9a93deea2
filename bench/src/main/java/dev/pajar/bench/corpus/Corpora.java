package dev.pajar.bench.corpus;

import static com.google.common.io.RecursiveDeleteOption.ALLOW_INSECURE;

import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The folder that holds the standard corpora. One that is missing is made. */
public final class Corpora {
  private final Path folder;

  /** Uses that folder, which need not exist yet. */
  public Corpora(Path folder) {
    this.folder = folder.toAbsolutePath();
  }

  /** Returns a folder in the user's cache directory. */
  public static Path defaultFolder() {
    String cache = System.getenv().getOrDefault("XDG_CACHE_HOME", "");
    Path base =
        cache.isEmpty() ? Path.of(System.getProperty("user.home"), ".cache") : Path.of(cache);
    return base.resolve("pajar/corpora");
  }

  /** Returns the file of the standard corpus of that name, or else the file at that path. */
  public Path resolve(String nameOrPath) throws IOException {
    for (Recipe recipe : Recipe.values()) {
      if (recipe.corpusName().equals(nameOrPath)) {
        Path file = folder.resolve(nameOrPath);
        if (!Files.exists(file)) {
          make(recipe, file);
        }
        return file;
      }
    }
    Path file = Path.of(nameOrPath);
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      List<String> names = Arrays.stream(Recipe.values()).map(Recipe::corpusName).toList();
      throw new IOException(
          nameOrPath + " is not a readable file; give one, or one of " + String.join(", ", names));
    }
    return file;
  }

  /**
   * Returns the standard directory of that name, which needs its {@code .d} if a file shares it, or
   * else the directory at that path, if any.
   */
  public Optional<Path> directory(String nameOrPath) throws IOException {
    for (DirectoryRecipe recipe : DirectoryRecipe.values()) {
      if (nameOrPath.equals(recipe.corpusName() + ".d")
          || (nameOrPath.equals(recipe.corpusName()) && recipe != DirectoryRecipe.RELEASES)) {
        Path directory = folder.resolve(recipe.corpusName() + ".d");
        if (!Files.exists(directory)) {
          make(recipe, directory);
        }
        return Optional.of(directory);
      }
    }
    boolean isStandardFile =
        Arrays.stream(Recipe.values()).map(Recipe::corpusName).anyMatch(nameOrPath::equals);
    return Optional.of(Path.of(nameOrPath))
        .filter(path -> !isStandardFile && Files.isDirectory(path));
  }

  private void make(DirectoryRecipe recipe, Path directory) throws IOException {
    System.err.println("bench: making " + directory);
    Path scratch = Files.createTempDirectory(Files.createDirectories(folder), "unpacking");
    try {
      Path partial = Files.createDirectory(scratch.resolve("corpus"));
      recipe.make(scratch, partial);
      Files.move(partial, directory);
    } finally {
      MoreFiles.deleteRecursively(scratch, ALLOW_INSECURE);
    }
  }

  private void make(Recipe recipe, Path file) throws IOException {
    System.err.println("bench: making " + file);
    Path scratch = Files.createTempDirectory(Files.createDirectories(folder), "unpacking");
    try {
      Path partial = scratch.resolve("corpus");
      try (OutputStream out = Files.newOutputStream(partial)) {
        recipe.make(new Debian(scratch), folder, out);
      }
      Files.move(partial, file);
    } finally {
      MoreFiles.deleteRecursively(scratch, ALLOW_INSECURE);
    }
  }
}
