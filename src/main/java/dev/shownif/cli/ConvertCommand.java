package dev.shownif.cli;

import dev.shownif.files.Document;
import dev.shownif.files.NamedObject;
import dev.shownif.text.InputException;
import dev.shownif.text.io.Printable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Write a shader as .usda, or a Stride asset again, reconciled with its base.")
final class ConvertCommand implements Subcommand {
  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description = "The file to write; with several files, a folder.")
  String output = "";

  @Mixin Inputs inputs = new Inputs();

  @Override
  public void run(Terminal terminal) {
    Path out = Path.of(output);
    boolean folder =
        inputs.files.size() > 1
            || inputs.files.stream().anyMatch(Files::isDirectory)
            || Files.isDirectory(out)
            || output.endsWith("/");
    inputs.open(
        terminal,
        (documents, objects) -> {
          List<Document> chosen =
              inputs.object == null
                  ? documents.list()
                  : objects.stream().map(NamedObject::document).distinct().toList();
          Map<Document, Path> targets = folder ? documents.convertedFiles(out) : Map.of();
          for (Document document : chosen) {
            // A folder may hold scenes and rule files too. Only one that was asked for is an error.
            if (targets.containsKey(document)
                || targets.isEmpty()
                || (inputs.files.contains(document.file())
                    && !Files.isDirectory(document.file()))) {
              convert(terminal, document, targets.getOrDefault(document, out));
            }
          }
        });
  }

  private static void convert(Terminal terminal, Document document, Path target) {
    try {
      document.convert(target);
      terminal.print(Printable.line(document.file() + " -> " + target));
    } catch (InputException e) {
      terminal.fail(e.diagnostic());
    }
  }
}
