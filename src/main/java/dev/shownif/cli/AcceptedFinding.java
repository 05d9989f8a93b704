package dev.shownif.cli;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import dev.shownif.analysis.Finding;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.Position;
import dev.shownif.text.io.Printable;
import dev.shownif.text.io.Spelling;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What one {@code --ignore} accepts.
 *
 * @param code the kind of finding
 * @param property the property or group that has it, or empty for any
 */
record AcceptedFinding(Finding.Code code, String property) {
  /** Reads {@code CODE[:PROPERTY]}. A property may have colons of its own. */
  static AcceptedFinding parse(String text) {
    int colon = text.indexOf(':');
    String typed = colon < 0 ? text : text.substring(0, colon);
    Map<String, Finding.Code> codes =
        Maps.uniqueIndex(List.of(Finding.Code.values()), Object::toString);
    Finding.Code code = codes.get(typed);
    if (code == null) {
      String near = Spelling.didYouMean(typed, codes.keySet());
      throw new IllegalArgumentException(
          "--ignore: there is no code "
              + Printable.quote(typed)
              + (near.isEmpty() ? "; the codes are " + String.join(", ", codes.keySet()) : near));
    }
    if (colon == text.length() - 1) {
      throw new IllegalArgumentException(
          "--ignore: name a property after " + Printable.quote(text) + ", or leave out the colon");
    }
    return new AcceptedFinding(code, colon < 0 ? "" : text.substring(colon + 1));
  }

  /**
   * Returns a warning if this covers nothing, while such a finding is left for a property of a near
   * name, or tells of this property and goes by another.
   */
  Optional<Diagnostic> likelySlip(List<Finding> all, List<Finding> left) {
    if (all.stream().anyMatch(this::covers)) {
      return Optional.empty();
    }
    List<Finding> alike = left.stream().filter(finding -> finding.code() == code).toList();
    String near =
        alike.stream()
            .filter(finding -> finding.message().contains(Printable.quote(property)))
            .findFirst()
            .map(
                finding ->
                    "; the one that tells of it goes by " + Printable.quote(finding.property()))
            .orElseGet(
                () -> Spelling.didYouMean(property, Lists.transform(alike, Finding::property)));
    return near.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Diagnostic.warning(
                Position.NONE,
                "--ignore: %s has no finding of the code %s%s"
                    .formatted(Printable.quote(property), code, near)));
  }

  boolean covers(Finding finding) {
    return finding.code() == code && (property.isEmpty() || property.equals(finding.property()));
  }
}
