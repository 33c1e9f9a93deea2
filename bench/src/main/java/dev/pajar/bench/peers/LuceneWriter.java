package dev.pajar.bench.peers;

import static com.google.common.io.RecursiveDeleteOption.ALLOW_INSECURE;

import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.BytesTermAttribute;
import org.apache.lucene.document.BinaryDocValuesField;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LogByteSizeMergePolicy;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.BytesRef;

/**
 * Writes a Lucene index for substring search. A document is a block of whole lines of a file. Its
 * terms are its trigrams of bytes, without frequencies or positions, and its text is stored with
 * Lucene's default compression. There is one segment, with the blocks in the order of the text.
 */
final class LuceneWriter {
  static final int GRAM_BYTES = 3;
  static final String GRAMS = "grams";
  static final String NAME = "name";
  static final String FIRST_LINE = "firstLine";
  static final String TEXT = "text";

  private static final int BLOCK_BYTES = 16 << 10;
  private static final int BUFFER_MEGABYTES = 256;

  private LuceneWriter() {}

  /** Indexes files in their order. The folder appears only once the index is whole. */
  static void write(List<String> files, Path folder) throws IOException {
    Path partial = Path.of(folder + ".partial");
    IndexWriterConfig config =
        new IndexWriterConfig()
            .setOpenMode(IndexWriterConfig.OpenMode.CREATE)
            .setRAMBufferSizeMB(BUFFER_MEGABYTES)
            // It merges only neighbours, and so keeps the order.
            .setMergePolicy(new LogByteSizeMergePolicy());
    try (Directory directory = FSDirectory.open(partial);
        IndexWriter writer = new IndexWriter(directory, config)) {
      for (String file : files) {
        addBlocks(file, writer);
      }
      writer.forceMerge(1);
    }
    if (Files.exists(folder)) {
      MoreFiles.deleteRecursively(folder, ALLOW_INSECURE);
    }
    Files.move(partial, folder);
  }

  /** An empty file has one empty block, so that a count by file can report it. */
  private static void addBlocks(String file, IndexWriter writer) throws IOException {
    FieldType grams = new FieldType();
    grams.setIndexOptions(IndexOptions.DOCS);
    grams.setOmitNorms(true);
    byte[] text = Files.readAllBytes(Path.of(file));
    int line = 1;
    int end = 0;
    do {
      int start = end;
      int firstLine = line;
      while (end < text.length && (end - start < BLOCK_BYTES || text[end - 1] != '\n')) {
        line += text[end++] == '\n' ? 1 : 0;
      }
      BytesRef block = new BytesRef(text, start, end - start);
      writer.addDocument(
          List.of(
              new Field(GRAMS, new Trigrams(block), grams),
              new BinaryDocValuesField(NAME, new BytesRef(file)),
              new StoredField(FIRST_LINE, firstLine),
              new StoredField(TEXT, block)));
    } while (end < text.length);
  }

  private static final class Trigrams extends TokenStream {
    private final BytesTermAttribute term = addAttribute(BytesTermAttribute.class);
    private final BytesRef gram;
    private final int end;

    Trigrams(BytesRef block) {
      gram = new BytesRef();
      gram.bytes = block.bytes;
      gram.offset = block.offset - 1;
      gram.length = GRAM_BYTES;
      end = block.offset + block.length;
    }

    @Override
    public boolean incrementToken() {
      clearAttributes();
      gram.offset++;
      term.setBytesRef(gram);
      return gram.offset + GRAM_BYTES <= end;
    }
  }
}
