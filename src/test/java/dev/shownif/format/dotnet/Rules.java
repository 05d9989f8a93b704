package dev.shownif.format.dotnet;

import dev.shownif.model.Workspace;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Writes rule files that a test spells out. */
record Rules(Path folder) {
  Path write(String fileName, String attributes, String... properties) {
    try {
      return Files.writeString(
          folder.resolve(fileName),
          "<Rule "
              + attributes
              + " xmlns='http://schemas.microsoft.com/build/2009/properties'>\n"
              + String.join("\n", properties)
              + "</Rule>");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Opens one page, named {@code P}. */
  Project page(DotNetOptions options, String... properties) {
    return DotNet.open(List.of(write("P.xaml", "Name='P'", properties)), new Workspace(), options);
  }

  Project page(String... properties) {
    return page(DotNetOptions.DEFAULT, properties);
  }

  static String text(String name) {
    return "<StringProperty Name='" + name + "'/>";
  }

  static String shownIf(String name, String condition) {
    return with(name, "VisibilityCondition", condition);
  }

  static String with(String name, String kind, String condition) {
    return "<StringProperty Name='%s'><StringProperty.Metadata><NameValuePair Name='%s'><NameValuePair.Value>%s</NameValuePair.Value></NameValuePair></StringProperty.Metadata></StringProperty>"
        .formatted(name, kind, condition);
  }
}
