package dev.shownif.format.usd;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import dev.shownif.format.usd.layer.Dictionary;
import dev.shownif.format.usd.layer.PrimSpec;
import dev.shownif.model.Type;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Writes {@code displayGroupsShownIf}. OpenUSD finds the condition of {@code A:B} only as {@code
 * dictionary A = { string B }}. But {@code A} cannot be both that and a condition, so below a group
 * with a condition the key is flat: {@code string "A:B"}.
 */
final class GroupConditions {
  static final String KEY = "displayGroupsShownIf";

  private GroupConditions() {}

  /** Returns the entries for some conditions, by their groups' paths. */
  static Map<String, Dictionary.Entry> nest(
      Map<String, String> conditions, Predicate<String> isFlat) {
    Dictionary all = Dictionary.EMPTY;
    for (Map.Entry<String, String> condition : conditions.entrySet()) {
      String path = condition.getKey();
      List<String> keys = isFlat.test(path) ? List.of(path) : Splitter.on(':').splitToList(path);
      Dictionary.Entry entry = Dictionary.Entry.of(Type.STRING, condition.getValue());
      for (String key : Lists.reverse(keys)) {
        entry = Dictionary.Entry.of(Map.of(key, entry));
      }
      all = all.overlaidBy((Dictionary) entry.value());
    }
    return all.entries();
  }

  /** Returns a layer without the flat keys that a nested one in the same prim has replaced. */
  static PrimSpec withoutShadowed(PrimSpec prim) {
    Map<String, PrimSpec> children = new LinkedHashMap<>();
    for (Map.Entry<String, PrimSpec> child : prim.children().entrySet()) {
      children.put(child.getKey(), withoutShadowed(child.getValue()));
    }
    Dictionary hints = prim.metadata().dictionary("uiHints");
    Dictionary groups = hints.dictionary(KEY);
    Map<String, Dictionary.Entry> kept =
        Maps.filterKeys(groups.entries(), key -> !isShadowed(key, groups));
    if (kept.size() == groups.entries().size()) {
      return prim.withChildren(children);
    }
    Map<String, Dictionary.Entry> all = new LinkedHashMap<>(hints.entries());
    all.put(KEY, Dictionary.Entry.of(kept));
    return prim.withChildren(children).with("uiHints", new Dictionary(all));
  }

  /** Tells whether a key is flat, and its group has a nested entry too. */
  static boolean isShadowed(String key, Dictionary groups) {
    List<String> names = Splitter.on(':').splitToList(key);
    Dictionary inner = groups;
    for (String name : names.subList(0, names.size() - 1)) {
      inner = inner.dictionary(name);
    }
    return names.size() > 1 && inner.get(names.get(names.size() - 1), String.class).isPresent();
  }
}
