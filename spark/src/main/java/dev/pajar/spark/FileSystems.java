package dev.pajar.spark;

import java.io.IOException;
import java.io.Serializable;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;

/** The Hadoop file systems as a session has configured them, for the driver and the executors. */
record FileSystems(SerializableConfiguration settings) implements Serializable {
  static FileSystems of(SparkSession spark) {
    return new FileSystems(new SerializableConfiguration(spark.sessionState().newHadoopConf()));
  }

  /** Returns whether a qualified path is a directory, or lies under it. */
  static boolean contains(Path directory, Path path) {
    return path.equals(directory) || (!path.isRoot() && contains(directory, path.getParent()));
  }

  /** Returns a path in the form that means the same on every executor. */
  Path qualify(String path) throws IOException {
    // Hadoop would take the start of a name such as 12:00.log for a scheme.
    Path given = new Path(path.matches("(?s)[^/:]*:(?!/).*") ? "./" + path : path);
    return holding(given).makeQualified(given);
  }

  /** Shards have checksums of their own, so a local directory is spared Hadoop's. */
  FileSystem holding(Path path) throws IOException {
    FileSystem files = path.getFileSystem(settings.value());
    return files instanceof LocalFileSystem local ? local.getRawFileSystem() : files;
  }
}
