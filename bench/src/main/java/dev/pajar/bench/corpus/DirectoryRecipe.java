package dev.pajar.bench.corpus;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** How each standard corpus that is a directory of files is made. */
enum DirectoryRecipe {
  /** The sources of Linux 6.1 without their links, 1,300 MB. */
  TREE {
    @Override
    void make(Path scratch, Path directory) throws IOException {
      String archive = Recipe.linuxArchive(new Debian(scratch), "6.1").toString();
      ProcessBuilder tar = new ProcessBuilder("tar", "-xf", archive, "--strip-components=1");
      Tools.run(tar.directory(directory.toFile()));
      Trees.deleteLinks(directory);
    }
  },

  /** The Java sources of twelve releases of Hibernate ORM 7.4, which differ little. */
  RELEASES {
    @Override
    void make(Path scratch, Path directory) throws IOException {
      for (int patch : List.of(1, 3, 4, 5, 6, 7, 9, 13, 14, 15, 16, 17)) {
        Path release = directory.resolve(String.format(Locale.ROOT, "7.4.%02d", patch));
        ProcessBuilder maven =
            new ProcessBuilder(
                "mvn",
                "--batch-mode",
                "--quiet",
                "org.apache.maven.plugins:maven-dependency-plugin:3.11.0:unpack",
                "-Dartifact=org.hibernate.orm:hibernate-core:7.4." + patch + ".Final:jar:sources",
                "-DoutputDirectory=" + release);
        // Maven prints its errors on standard output.
        Tools.run(maven.directory(scratch.toFile()), System.err);
      }
    }
  },

  /** Generated logs that are full of hexadecimal identifiers, 300 MB. */
  LOGS {
    @Override
    void make(Path scratch, Path directory) throws IOException {
      Logs.write(directory, 100, 3_000_000);
    }
  };

  /** Fills an empty directory. What it leaves in {@code scratch} is deleted. */
  abstract void make(Path scratch, Path directory) throws IOException;

  String corpusName() {
    return name().toLowerCase(Locale.ROOT);
  }
}
