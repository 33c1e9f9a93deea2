package dev.pajar.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonRecordsTest {
  @Test
  void eachRecordGivesItsFieldUnderItsLineNumber() throws IOException {
    Random random = new Random(3);
    StringBuilder file = new StringBuilder("\uFEFF");
    List<String> expected = new ArrayList<>();
    for (int line = 1; line <= 200; line++) {
      if (random.nextInt(5) > 0) {
        String text = Archives.text(random, random.nextInt(1 << random.nextInt(12)));
        file.append("{\"x\":{\"t\":[NaN]},\"t\":\"");
        text.chars()
            .forEach(
                c ->
                    file.append(
                        c > '\\'
                            ? Character.toString(c)
                            : "\\u" + Integer.toHexString(0x10000 + c).substring(1)));
        file.append("\"}");
        expected.add(line + "=" + latin(text));
      }
      file.append(line == 200 ? "" : random.nextBoolean() ? "\n" : " \r\n");
    }
    byte[] bytes = file.toString().getBytes(UTF_8);
    assertThat(Archives.unpack(JsonRecords.unpacker("t"), Archives.trickle(bytes)))
        .isEqualTo(expected);
  }

  @Test
  void nullIsEmptyAndHalfAPairIsReplaced() throws IOException {
    assertThat(read("{'t':null}\n{'t':'\\ud83d\\ude00\\ud83d'}\n"))
        .containsExactly("1=", "2=" + latin("😀\uFFFD"));
  }

  @Test
  void aStringMayPassTheParsersDefaultLimit() throws IOException {
    assertThat(read("{'t':'" + "a".repeat(20_000_001) + "'}").get(0).length())
        .isEqualTo(20_000_003);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "{'a':1,'b':2}|no field 't' among [a, b]",
        "{'t':1}|not a string",
        "{'t':['a']}|not a string",
        "{'t':'a','t':'b'}|twice",
        "{'t':'a'}{'t':'b'}|more follows",
        "['a']|not a JSON object",
        "{'t':'a'|not valid JSON",
        "{'t':'a|not valid JSON",
        "text|not valid JSON"
      })
  void aBadRecordIsAnErrorWithItsLine(String record, String words) {
    assertThatIOException()
        .isThrownBy(() -> read("{'t':''}\n\n" + record + "\n"))
        .withMessageStartingWith("line 3: ")
        .withMessageContaining(words);
  }

  private static List<String> read(String file) throws IOException {
    byte[] bytes = file.replace('\'', '"').getBytes(UTF_8);
    return Archives.unpack(JsonRecords.unpacker("t"), new ByteArrayInputStream(bytes));
  }

  private static String latin(String text) {
    return new String(text.getBytes(UTF_8), ISO_8859_1);
  }
}
