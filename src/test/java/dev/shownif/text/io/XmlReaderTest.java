package dev.shownif.text.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.shownif.text.InputException;
import dev.shownif.text.Position;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class XmlReaderTest {
  @TempDir Path folder;

  private static XmlElement read(String text) {
    return XmlReader.read(Source.of("a.xml", text));
  }

  @Test
  void elementsAndAttributesKnowTheirPlaces() {
    XmlElement root =
        read(
            """

            <?xml version="1.0"?><!-- <no/> -->
            <p:a xmlns:p="u"><![CDATA[<no/>]]><?pi <no/> ?>
              <b x='y="1" >'
                 p:y = "&lt;2">
                <!-- why --> text</b>tail</p:a>
            """);
    XmlElement b = root.children().get(0);
    assertThat(root.name()).isEqualTo("a");
    assertThat(root.text()).startsWith("<no/>");
    assertThat(b.attributes()).containsExactly(Map.entry("x", "y=\"1\" >"), Map.entry("p:y", "<2"));
    assertThat(List.of(root.position(), b.position(), b.position("p:y"), b.textPosition()))
        .map(Position::toString)
        .containsExactly("a.xml:3:1", "a.xml:4:3", "a.xml:5:6", "a.xml:6:18");
    assertThat(b.tail()).isEqualTo("tail");
  }

  @Test
  void brokenXmlGetsItsLineAndCauseInEnglishUnderAnyLocale() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      assertThatThrownBy(() -> read("<a>\n<b>\n</a>"))
          .isInstanceOf(InputException.class)
          .hasMessageStartingWith("a.xml:3:")
          .hasMessageContaining("\"b\" must be terminated");
    } finally {
      Locale.setDefault(before);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<a",
        "<a><b/>",
        "<a/><b/>",
        "words",
        "<a>&x;</a>",
        "<a b=1/>",
        "<!-- -->",
        "<a>\1</a>",
        "<a><!DOCTYPE a></a>",
        "<a/><!DOCTYPE a>"
      })
  void whatIsNotWellFormedIsRefused(String text) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("broken XML");
  }

  @Test
  void aDoctypeIsRefusedBeforeAnyEntityIsRead() throws IOException {
    Path secret = Files.writeString(folder.resolve("other.txt"), "private words");
    String text =
        "<!-- c -->\n<!DOCTYPE a [<!ENTITY e SYSTEM '" + secret.toUri() + "'>]><a>&e;</a>";
    assertThatThrownBy(() -> read(text))
        .hasMessageStartingWith("a.xml:2:1: error: a DOCTYPE is not read")
        .hasMessageNotContaining("private words");
  }

  @Test
  void nestingIsLimited() {
    assertThat(read("<a>".repeat(1000) + "</a>".repeat(1000)).children()).hasSize(1);
    assertThatThrownBy(() -> read("<a>".repeat(50_000))).hasMessageContaining("1,000 levels");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252", "ISO-8859-15"})
  void aFileIsDecodedAsItDeclares(String charset) throws IOException {
    String text = "<?xml version='1.0' encoding='" + charset + "'?>\r\n<x:a b='é€'/>";
    Path file = Files.write(folder.resolve("a.xml"), text.getBytes(charset));
    assertThat(XmlReader.read(Source.read(file)).attribute("b")).contains("é€");
    assertThat(XmlReader.rootName(file)).contains("a");
  }
}
