package dev.pajar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pajar.internal.collection.ShardManifest;
import dev.pajar.internal.collection.ShardManifest.Shard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IndexFilesTest {
  @TempDir Path folder;

  @Test
  void anIndexIsKnownByItsContent() throws IOException {
    assertThat(IndexFiles.isIndex(save("a.txt"))).isTrue();
    assertThat(IndexFiles.isIndex(Files.writeString(folder.resolve("b.pajar"), "plain text")))
        .isFalse();
    assertThat(IndexFiles.isIndex(folder)).isFalse();
    assertThat(IndexFiles.isIndex(folder.resolve("missing"))).isFalse();
  }

  @Test
  void aCollectionGivesItsShardsOnlyIfAllAreThere() throws IOException {
    Files.createDirectory(folder.resolve("g"));
    Path first = save("g/b");
    Path second = save("g/a");
    assertThat(IndexFiles.isCollection(folder)).isFalse();
    Path manifests = Files.createDirectory(folder.resolve(ShardManifest.FOLDER));
    assertThat(IndexFiles.isCollection(folder)).isTrue();
    assertThatThrownBy(() -> IndexFiles.shards(folder)).hasMessageContaining("has no manifest");

    long size = Files.size(first);
    ShardManifest manifest =
        new ShardManifest(
            List.of(new Shard("g/b", size, 0, 1, 4), new Shard("g/a", size, 0, 1, 4)));
    Files.write(manifests.resolve(ShardManifest.fileName(1)), manifest.toBytes());
    assertThat(IndexFiles.shards(folder)).containsExactly(first, second);
    Files.delete(second);
    assertThatThrownBy(() -> IndexFiles.shards(folder))
        .isInstanceOf(CorruptIndexException.class)
        .hasMessageContaining("is missing");
  }

  private Path save(String name) throws IOException {
    Path file = folder.resolve(name);
    try (DocumentIndex index =
        DocumentIndex.builder().add("d", Text.of("text")).build(PatternIndex.named("test-naive"))) {
      index.save(file);
    }
    return file;
  }
}
