import dev.shownif.analysis.Explanation;
import dev.shownif.analysis.Linter;
import dev.shownif.analysis.Reveal;
import dev.shownif.format.usd.Usd;
import dev.shownif.model.MemberNode;
import dev.shownif.model.ObjectNode;
import java.nio.file.Path;
import java.util.List;

/** Lints a faulty file, and then finds and shows a hidden property of the cured one. */
public final class WhyHidden {
  private WhyHidden() {}

  public static void main(String[] arguments) {
    ObjectNode faulty = Usd.open(Path.of("examples/lint/faulty.usda")).object("/Export");
    Linter.check(List.of(faulty))
        .forEach(finding -> System.out.println(finding.property() + ": " + finding.code()));

    MemberNode jitter =
        Usd.open(Path.of("examples/lint/cured.usda")).object("/Export").member("jitter");
    System.out.println("hidden, since " + Explanation.of(jitter));
    Reveal.of(jitter).ifPresent(Reveal::apply);
    System.out.println("shown, since " + Explanation.of(jitter));
  }
}
