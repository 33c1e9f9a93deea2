package dev.pajar.internal.concurrent;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SystemMemoryTest {
  @Test
  void takesTheLeastOfTheMachineAndEveryEnclosingGroup(@TempDir Path root) throws IOException {
    assertThat(SystemMemory.available(root)).isEqualTo(Long.MAX_VALUE);
    write(root, "proc/meminfo", "MemFree:  1 kB\nMemAvailable:   100 kB\n");
    write(root, "proc/self/cgroup", "4:memory:/old\n0::/outer/inner\n");
    write(root, "sys/fs/cgroup/outer/inner/memory.max", "max\n");
    write(root, "sys/fs/cgroup/memory/memory.limit_in_bytes", "9223372036854771712\n");
    assertThat(SystemMemory.available(root)).isEqualTo(102_400);
    write(root, "sys/fs/cgroup/outer/memory.max", "9000\n");
    write(root, "sys/fs/cgroup/outer/memory.stat", "anon_thp 1\nanon 2000\nfile 5000\n");
    assertThat(SystemMemory.available(root)).isEqualTo(7000);
    write(root, "sys/fs/cgroup/memory/old/memory.limit_in_bytes", "5000\n");
    write(root, "sys/fs/cgroup/memory/old/memory.stat", "rss 1\ntotal_rss 1000\n");
    assertThat(SystemMemory.available(root)).isEqualTo(4000);
  }

  private static void write(Path root, String name, String content) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    Files.writeString(root.resolve(name), content);
  }
}
