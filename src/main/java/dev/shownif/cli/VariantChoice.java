package dev.shownif.cli;

import static com.google.common.base.Preconditions.checkArgument;

import dev.shownif.files.Documents;
import dev.shownif.files.NamedObject;
import dev.shownif.text.io.Printable;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One selection of {@code --variant}, whose argument may hold several, as a path of USD does:
 * {@code /Car{paint=red}{size=van}Wheel{tyre=snow}}.
 *
 * @param prim the object's name
 * @param set the variant set
 * @param choice the variant, or empty for none
 */
record VariantChoice(String prim, String set, String choice) {
  private static final Pattern STEP = Pattern.compile("([^{}]*+)\\{([^{}=]++)=([^{}]*+)}");

  static List<VariantChoice> parse(String text) {
    List<VariantChoice> choices = new ArrayList<>();
    Matcher step = STEP.matcher(text.strip());
    String prim = "";
    do {
      checkArgument(
          step.lookingAt() && !(prim + step.group(1)).isBlank(),
          "--variant takes PRIM{SET=CHOICE}, as in '/Torch{fuel=wood}', not %s",
          Printable.quote(text));
      String below = step.group(1).strip();
      prim += prim.isEmpty() || below.isEmpty() || below.startsWith("/") ? below : "/" + below;
      choices.add(new VariantChoice(prim, step.group(2).strip(), step.group(3).strip()));
      step.region(step.end(), step.regionEnd());
    } while (step.regionStart() < step.regionEnd());
    return choices;
  }

  /** Selects this in each file whose prim has the set. If none has, the first one says so. */
  void selectIn(Documents documents) {
    List<NamedObject> named = documents.objects(prim);
    List<NamedObject> offering =
        named.stream()
            .filter(each -> each.variantSets().stream().anyMatch(own -> own.name().equals(set)))
            .toList();
    (offering.isEmpty() ? named : offering).forEach(each -> each.selectVariant(set, choice));
  }
}
