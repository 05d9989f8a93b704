package dev.shownif.format.usd;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.shownif.model.ObjectNode;
import dev.shownif.model.Workspace;
import dev.shownif.text.InputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BinaryFilesTest {
  private static final Path TEXT = Path.of("src/test/resources/usd/kiln.usda");

  /** What usdcat made of that text. */
  private static final Path CRATE = Path.of("src/test/resources/usd/kiln.usdc");

  @TempDir Path folder;

  private static byte[] crate() throws IOException {
    return Files.readAllBytes(CRATE);
  }

  private static byte[] layer(String body) {
    return ("#usda 1.0\n" + body).getBytes(UTF_8);
  }

  /** Returns a package of names and their bytes, in turn. */
  private static byte[] pack(int method, Object... entries) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (int i = 0; i < entries.length; i += 2) {
        byte[] content = (byte[]) entries[i + 1];
        CRC32 sum = new CRC32();
        sum.update(content);
        ZipEntry entry = new ZipEntry((String) entries[i]);
        entry.setMethod(method);
        entry.setSize(content.length);
        entry.setCrc(sum.getValue());
        zip.putNextEntry(entry);
        zip.write(content);
      }
    }
    return bytes.toByteArray();
  }

  private Path write(String name, byte[] bytes) throws IOException {
    return Files.write(folder.resolve(name), bytes);
  }

  @Test
  void aCrateSaysAllThatItsTextDoes() {
    assertThat(LayerOutline.of(CRATE)).isEqualTo(LayerOutline.of(TEXT));
    Stage stage = Usd.open(CRATE);
    ObjectNode kiln = stage.object("/Kiln");
    assertThat(kiln.visibleValues()).isEqualTo(Usd.open(TEXT).object("/Kiln").visibleValues());
    assertThat(kiln.get("turn")).isEqualTo(List.of(0.5f, 0.25f, 0.125f, 1f));
    stage.setTime(5);
    assertThat(kiln.get("heat")).isEqualTo(610.25f);
  }

  @Test
  void aWarningAboutACrateNamesThePath() {
    Stage stage = Usd.open(CRATE);
    stage.object("/Kiln");
    assertThat(stage.workspace().diagnostics())
        .singleElement()
        .asString()
        .startsWith(CRATE + ": warning: at </Kiln.heat>: the hint 'hiden' means nothing here");
  }

  @Test
  void theFirstBytesDecideAndNotTheExtension() throws IOException {
    write("binary.usd", crate());
    Path root = write("text.usd", layer("def \"K\" (references = @./binary.usd@) {}"));
    assertThat(Usd.open(root).object("/K").get("pressure")).isEqualTo(2f);
  }

  @Test
  void aPackageFindsItsEntriesBesideTheLayerThenBesideTheFirstThenOutside() throws IOException {
    write("outside.usda", layer("over \"P\" { int outside = 3 }"));
    Path file =
        write(
            "set.usdz",
            pack(
                ZipEntry.STORED,
                "top/set.usda",
                layer("(subLayers = [@./parts/a.usda@])"),
                "top/parts/a.usda",
                layer("(subLayers = [@../../inner.usdz[b/c.usda]@, @first.usda@, @outside.usda@])"),
                "top/first.usda",
                layer("def \"P\" { int besideFirst = 2 }"),
                "inner.usdz",
                pack(
                    ZipEntry.STORED,
                    "k.usdc",
                    crate(),
                    "b/c.usda",
                    layer("over \"P\" (references = @../k.usdc@) {}"))));
    assertThat(Usd.open(file).object("/P").visibleValues())
        .containsEntry("besideFirst", 2)
        .containsEntry("outside", 3)
        .containsEntry("pressure", 2f);
    assertThat(Usd.open(Path.of(file + "[inner.usdz[k.usdc]]")).paths()).contains("/Kiln/Door");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("outside.usda", "set.usdz");
  }

  @Test
  void editsOfAPackageAreSavedAsTextOverIt() throws IOException {
    byte[] packed = pack(ZipEntry.STORED, "kiln.usdc", crate());
    Path file = write("kiln.usdz", packed);
    Stage stage = Usd.open(file);
    stage.object("/Kiln").set("lit", false);
    assertThatThrownBy(() -> stage.save(file)).hasMessageContaining("never rewritten");
    stage.save(folder.resolve("edits.usda"));
    assertThat(file).hasBinaryContent(packed);
    assertThat(folder.resolve("edits.usda"))
        .content()
        .contains("timeCodesPerSecond = 12", "@./kiln.usdz@");
    assertThat(Usd.open(folder.resolve("edits.usda")).object("/Kiln").isVisible("heat")).isFalse();
  }

  @Test
  void aPackageThatUsdDoesNotAllowIsRefusedWithTheCause() throws IOException {
    Path deflated = write("a.usdz", pack(ZipEntry.DEFLATED, "a.usda", layer("")));
    assertThatThrownBy(() -> Usd.open(deflated))
        .hasMessageContainingAll("a.usdz", "'a.usda' is compressed");
    Path picture =
        write("b.usdz", pack(ZipEntry.STORED, "b.png", new byte[9], "b.usda", layer("")));
    assertThatThrownBy(() -> Usd.open(picture)).hasMessageContainingAll("b.usdz", "with 'b.png'");
    assertThatThrownBy(() -> Usd.open(Path.of(picture + "[b.usd]")))
        .hasMessageContaining("no entry 'b.usd'; did you mean 'b.usda'?");
    byte[] altered = pack(ZipEntry.STORED, "c.usda", layer("def \"A\" {}"));
    altered[new String(altered, ISO_8859_1).indexOf("\"A\"") + 1] = 'B';
    Path file = write("c.usdz", altered);
    assertThatThrownBy(() -> Usd.open(file)).hasMessageContainingAll("c.usdz[c.usda]", "checksum");
  }

  @Test
  void aNewerCrateIsRefusedByItsVersion() throws IOException {
    byte[] bytes = crate();
    bytes[9] = 15;
    Path file = write("new.usdc", bytes);
    assertThatThrownBy(() -> Usd.open(file)).hasMessageContainingAll("new.usdc", "version 0.15.0");
  }

  @Test
  void aFileThatIsCutAnywhereIsRefused() throws IOException {
    for (byte[] whole : List.of(crate(), pack(ZipEntry.STORED, "k.usdc", crate()))) {
      int directory = new String(whole, ISO_8859_1).indexOf("PK\001\002");
      for (int size = 0; size < (directory < 0 ? whole.length : directory); size += 7) {
        Path file = write("cut.usd", Arrays.copyOf(whole, size));
        assertThatThrownBy(() -> Usd.open(file))
            .isInstanceOf(InputException.class)
            .hasMessageContaining("cut.usd");
      }
    }
  }

  @Test
  void damageAnywhereIsRefusedOrRead() throws IOException {
    Random random = new Random(1);
    int refused = 0;
    for (int round = 0; round < 1500; round++) {
      byte[] bytes = crate();
      int at = 8 + random.nextInt(bytes.length - 16);
      Arrays.fill(
          bytes, at, at + 1 + random.nextInt(3), (byte) (round % 2 == 0 ? -1 : random.nextInt()));
      try {
        Workspace workspace = new Workspace();
        var unused = workspace.diagnosticStream().test();
        Stage stage = Usd.open(write("hurt.usdc", bytes), workspace, UsdOptions.DEFAULT.time(5));
        stage
            .paths()
            .forEach(
                path -> assertThat(stage.object(path).visibleValues().toString()).isNotEmpty());
      } catch (InputException e) {
        assertThat(e).hasMessageContaining("hurt.usdc");
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(300);
  }

  @Test
  void aDamagedLayerIsLeftOutOfASceneWithAWarning() throws IOException {
    write("cut.usdc", Arrays.copyOf(crate(), 500));
    Stage stage = Usd.open(write("root.usda", layer("(subLayers = [@./cut.usdc@])\ndef \"A\" {}")));
    assertThat(stage.paths()).containsExactly("/A");
    assertThat(stage.workspace().diagnostics())
        .singleElement()
        .asString()
        .contains("cut.usdc", "cut short");
  }

  /** Bytes after a crate's end are ignored, and make it too large to be held whole. */
  private Path large() throws IOException {
    return write("large.usdc", Arrays.copyOf(crate(), 3 << 20));
  }

  @Test
  void anArrayIsReadWhenItIsLookedAtAndNeverFromARewrittenFile() throws IOException {
    Path file = large();
    List<?> shelves = (List<?>) Usd.open(file).object("/Kiln").get("shelves");
    Files.write(file, new byte[4 << 20]);
    assertThat(shelves.size()).isEqualTo(18);
    assertThatThrownBy(() -> shelves.get(0)).hasMessageContainingAll("large.usdc", "rewritten");
  }

  @Test
  void aLargeCrateThatIsReplacedStaysReadableOnAnInterruptedThread() throws IOException {
    Path file = large();
    Stage stage = Usd.open(file);
    Files.move(write("other", new byte[9]), file, StandardCopyOption.REPLACE_EXISTING);
    Thread.currentThread().interrupt();
    Object last = ((List<?>) stage.object("/Kiln").get("shelves")).get(17);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(last).isEqualTo(-5);
  }

  @Test
  void theMarkOfAnArrayEditOnWhatIsNoArrayIsDamage() throws IOException {
    byte[] whole = Files.readAllBytes(Path.of("src/fuzz/seeds/usdc/uncompressed.usdc"));
    byte listOfTokens = 41;
    List<String> refusals = new ArrayList<>();
    for (int at = 1; at < whole.length; at++) {
      if (whole[at - 1] == listOfTokens && whole[at] == 0) {
        byte[] bytes = whole.clone();
        bytes[at] = 0x10;
        try {
          Stage stage = Usd.open(write("hurt.usdc", bytes));
          stage.paths().forEach(stage::object);
        } catch (InputException e) {
          refusals.add(e.getMessage());
        }
      }
    }
    assertThat(refusals).anyMatch(message -> message.contains("is no array"));
  }
}
