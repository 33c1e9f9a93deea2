package dev.pajar.bench.corpus;

import static com.google.common.io.RecursiveDeleteOption.ALLOW_INSECURE;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import com.google.common.base.CharMatcher;
import com.google.common.io.MoreFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** How each standard corpus is made, from Debian packages or pinned Maven artifacts. */
enum Recipe {
  /** Human chromosome X without its gaps, 66 MB. {@code chrX.fa.gz} has them. */
  DNA {
    @Override
    void make(Debian debian, Path folder, OutputStream out) throws IOException {
      Path fasta = folder.resolve("chrX.fa.gz");
      Files.copy(smaltData(debian).resolve("hs37chrXtrunc.fa.gz"), fasta, REPLACE_EXISTING);
      out.write(CharMatcher.is('N').removeFrom(bases(fasta)).getBytes(ISO_8859_1));
    }
  },

  /** The GCIDE dictionary, 40 MB. */
  ENGLISH {
    @Override
    void make(Debian debian, Path folder, OutputStream out) throws IOException {
      Trees.decompress(debian.unpack("dict-gcide").resolve("usr/share/dictd/gcide.dict.dz"), out);
    }
  },

  /** The first 100 MB of Linux's C files in folders named fs, kernel, mm or net. */
  SOURCES {
    @Override
    void make(Debian debian, Path folder, OutputStream out) throws IOException {
      Path archive = linuxArchive(debian, "6.1");
      Path tree = Files.createDirectory(archive.resolveSibling("tree"));
      ProcessBuilder tar = new ProcessBuilder("tar", "-xf", archive.toString(), "--wildcards");
      tar.command().addAll(List.of("*/fs/*", "*/kernel/*", "*/mm/*", "*/net/*"));
      Tools.run(tar.directory(tree.toFile()));
      Trees.concatenate(named(tree, ".*\\.[ch]"), 100_000_000, out);
    }
  },

  /** The files of the directory {@code releases.d} end to end, 362 MB. */
  RELEASES {
    @Override
    void make(Debian debian, Path folder, OutputStream out) throws IOException {
      Path tree = new Corpora(folder).directory("releases.d").orElseThrow();
      Trees.concatenate(Trees.files(tree), Long.MAX_VALUE, out);
    }
  },

  /** Human chromosome X with its gaps, 70 MB. */
  GAPPED {
    @Override
    void make(Debian debian, Path folder, OutputStream out) throws IOException {
      out.write(bases(smaltData(debian).resolve("hs37chrXtrunc.fa.gz")).getBytes(ISO_8859_1));
    }
  },

  /** The genome of Plasmodium falciparum, 23 MB, whose index fits a processor's cache. */
  PLASMODIUM {
    @Override
    void make(Debian debian, Path folder, OutputStream out) throws IOException {
      String bases = bases(smaltData(debian).resolve("genome_1.fa.gz"));
      out.write(bases.toUpperCase(Locale.ROOT).getBytes(ISO_8859_1));
    }
  },

  /** Bacterial strains, 104 MB. {@code genomes.d} has them as compressed FASTA. */
  GENOMES {
    @Override
    void make(Debian debian, Path folder, OutputStream out) throws IOException {
      Path tree = folder.resolve("genomes.d");
      vacate(tree);
      Path root = debian.unpack("ragout-examples", "sibelia-examples", "kleborate-examples");
      Files.createDirectory(tree);
      for (Path fasta : named(root, ".*\\.(fasta\\.gz|fna\\.xz)")) {
        Files.copy(fasta, tree.resolve(fasta.getFileName()), REPLACE_EXISTING);
      }
      for (Path fasta : Trees.files(tree)) {
        out.write(bases(fasta).getBytes(ISO_8859_1));
      }
    }
  },

  /** The first million decimals of pi. */
  PI {
    @Override
    void make(Debian debian, Path folder, OutputStream out) throws IOException {
      Path root = debian.unpack("pi", "libcln6");
      Path libraries = named(root, "libcln\\.so.*").get(0).resolveSibling("");
      ProcessBuilder pi = new ProcessBuilder(root.resolve("usr/bin/pi").toString(), "1000001");
      pi.environment().put("LD_LIBRARY_PATH", libraries.toString());
      out.write(Tools.run(pi).strip().substring("3.".length()).getBytes(ISO_8859_1));
    }
  },

  /** Two Linux source archives, 2,930 MB: past 2^31. */
  HUGE {
    @Override
    void make(Debian debian, Path folder, OutputStream out) throws IOException {
      Trees.decompress(linuxArchive(debian, "6.1"), out);
      Trees.decompress(linuxArchive(debian, "6.12"), out);
    }
  };

  /** Writes the corpus to {@code out}, and its other forms, if any, into {@code folder}. */
  abstract void make(Debian debian, Path folder, OutputStream out) throws IOException;

  String corpusName() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the sequences of a compressed FASTA file, joined, without headers or line ends. */
  static String bases(Path fasta) throws IOException {
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    Trees.decompress(fasta, content);
    return content
        .toString(ISO_8859_1)
        .lines()
        .filter(line -> !line.startsWith(">"))
        .collect(Collectors.joining());
  }

  private static Path smaltData(Debian debian) throws IOException {
    return debian.unpack("smalt-examples").resolve("usr/share/doc/smalt/test/data");
  }

  static Path linuxArchive(Debian debian, String version) throws IOException {
    String name = "linux-source-" + version;
    return debian.unpack(name).resolve("usr/src/" + name + ".tar.xz");
  }

  private static List<Path> named(Path folder, String regex) throws IOException {
    return Trees.files(folder).stream()
        .filter(file -> file.getFileName().toString().matches(regex))
        .toList();
  }

  /** Removes what an unfinished run left of a corpus's tree. */
  private static void vacate(Path tree) throws IOException {
    if (Files.exists(tree)) {
      MoreFiles.deleteRecursively(tree, ALLOW_INSECURE);
    }
  }
}
