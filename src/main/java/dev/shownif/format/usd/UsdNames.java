package dev.shownif.format.usd;

import com.google.common.collect.Lists;
import dev.shownif.format.usd.layer.Names;
import dev.shownif.model.Property;
import dev.shownif.model.Schema;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.io.Printable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Gives the properties of an exported object names that USD allows. */
final class UsdNames {
  private UsdNames() {}

  /** Returns the USD name of each property, in display order, and warns of those that differ. */
  static Map<String, String> of(Schema schema, Consumer<Diagnostic> report) {
    Map<String, String> names = new LinkedHashMap<>();
    Set<String> taken = new HashSet<>(Lists.transform(schema.properties(), Property::name));
    List<Property> dotted = new ArrayList<>();
    for (Property property : schema.properties()) {
      String own = property.name();
      String name = Names.isPropertyName(own) ? own : take(Names.toPropertyName(own), taken);
      names.put(own, name);
      if (own.contains(".") && name.equals(own.replace('.', ':'))) {
        dotted.add(property);
      } else if (!name.equals(own)) {
        report.accept(
            Diagnostic.warning(
                property.position(),
                Printable.quote(own) + " is no USD name, and becomes " + Printable.quote(name)));
      }
    }
    if (!dotted.isEmpty()) {
      String first = dotted.get(0).name();
      report.accept(
          Diagnostic.warning(
              dotted.get(0).position(),
              "USD names have no dots, so "
                  + Printable.quote(first)
                  + " becomes "
                  + Printable.quote(first.replace('.', ':'))
                  + (dotted.size() == 1 ? "" : ", and " + (dotted.size() - 1) + " more likewise")));
    }
    return names;
  }

  private static String take(String wanted, Set<String> taken) {
    String name = wanted;
    for (int suffix = 2; !taken.add(name); suffix++) {
      name = wanted + "_" + suffix;
    }
    return name;
  }
}
