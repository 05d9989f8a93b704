package dev.shownif.files;

import dev.shownif.format.dotnet.DotNet;
import dev.shownif.format.katana.Katana;
import dev.shownif.format.stride.Stride;
import dev.shownif.format.usd.asset.LayerAddress;
import dev.shownif.text.io.FilePaths;
import java.nio.file.Path;
import java.util.Optional;

/** The kinds of file, told by extension in any letter case. */
enum Format {
  USD,
  SHADER,
  RULES,
  ASSET;

  static final String KNOWN =
      ".usda, .usdc, .usd, .usdz, .args, .xml, .osl, .oso, .xaml and Stride's .sd*";

  /** Returns the format of a file that the user named. */
  static Optional<Format> of(Path file) {
    return Optional.ofNullable(
        switch (FilePaths.extension(LayerAddress.of(file).file())) {
          case "usda", "usd", "usdc", "usdz" -> USD;
          case "args", "osl", "oso" -> SHADER;
          case "xml" -> DotNet.recognizes(file) ? RULES : SHADER;
          case "xaml" -> RULES;
          default -> FilePaths.extension(file).matches("sd\\w+") ? ASSET : null;
        });
  }

  /** Tells, by its name alone, whether a file could be of a known format. */
  static boolean mayBeKnown(Path file) {
    return FilePaths.extension(file).equals("xml") || of(file).isPresent();
  }

  /** Returns the format of a file found in a folder, where much may be other programs'. */
  static Optional<Format> ofFound(Path file) {
    return of(file)
        .filter(
            format ->
                switch (format) {
                  case USD -> true;
                  case ASSET -> Stride.recognizes(file);
                  case SHADER -> Katana.recognizes(file);
                  case RULES -> DotNet.recognizes(file);
                });
  }
}
