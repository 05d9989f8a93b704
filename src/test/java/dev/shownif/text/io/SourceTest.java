package dev.shownif.text.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.shownif.text.InputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SourceTest {
  private static final String TEXT = "größe €\nzwei\n";

  @TempDir Path folder;

  static Stream<byte[]> forms() {
    return Stream.of("\n", "\r\n", "\r")
        .map(end -> TEXT.replace("\n", end))
        .flatMap(
            text ->
                Stream.of(
                    text.getBytes(UTF_8),
                    ("\ufeff" + text).getBytes(UTF_8),
                    text.getBytes(UTF_16LE),
                    text.getBytes(UTF_16BE),
                    ("\ufeff" + text).getBytes(UTF_16LE),
                    ("\ufeff" + text).getBytes(UTF_16BE),
                    text.getBytes(Charset.forName("windows-1252"))));
  }

  @ParameterizedTest
  @MethodSource("forms")
  void everyEncodingAndLineEndGivesTheSameTextAndIsWrittenBack(byte[] bytes) {
    Source source = Source.decode("a", bytes);
    assertThat(source.text()).isEqualTo(TEXT);
    assertThat(source.position(TEXT.indexOf("ei"))).hasToString("a:2:3");
    assertThat(source.encoding().encode(source.original())).isEqualTo(bytes);
    Lines lines = new Lines("a", new ByteArrayInputStream(bytes));
    assertThat(Arrays.asList(lines.next(), lines.next(), lines.next()))
        .containsExactly("größe €", "zwei", null);
  }

  @Test
  void aStrayByteInUtf8IsNamedAndGarblesNothing() {
    byte[] bytes = (TEXT + "ab?").getBytes(UTF_8);
    bytes[bytes.length - 1] = (byte) 0xe9;
    assertThatThrownBy(() -> Source.decode("a", bytes))
        .hasMessageStartingWith("a:3:3: error: the file is UTF-8, but the byte 0xE9");
  }

  @Test
  void xmlIsDecodedAsItDeclares() {
    String xml = "<?xml version='1.0' encoding='windows-1251'?><a>да</a>";
    assertThat(Source.decode("a", xml.getBytes(Charset.forName("windows-1251"))).text())
        .isEqualTo(xml);
  }

  @Test
  void whatIsNoTextIsRefusedWithTheCause() throws IOException {
    Path big = folder.resolve("big");
    try (RandomAccessFile file = new RandomAccessFile(big.toFile(), "rw")) {
      file.setLength(Limits.FILE_BYTES + 1L);
    }
    Map.of(
            big,
            "256 MiB",
            folder,
            "folder",
            folder.resolve("none"),
            "no such file",
            Files.writeString(folder.resolve("empty"), " \n"),
            "empty",
            Files.write(folder.resolve("binary"), new byte[] {1, 2, 0, 3}),
            "binary")
        .forEach(
            (file, cause) ->
                assertThatThrownBy(() -> Source.read(file))
                    .isInstanceOf(InputException.class)
                    .hasMessageStartingWith(file + ": error: ")
                    .hasMessageContaining(cause));
  }

  @ParameterizedTest
  @CsvSource({
    "shadowColour, shadowColor",
    "SHADOWCOLOR, shadowColor",
    "widht, width",
    "intensity, inputs:intensity",
    "x,",
    "height,"
  })
  void aMistypedNameFindsItsNeighbour(String typed, String meant) {
    assertThat(Spelling.nearest(typed, List.of("shadowColor", "width", "y", "inputs:intensity")))
        .isEqualTo(Optional.ofNullable(meant));
  }
}
