package dev.shownif.simulation;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Sets;
import dev.shownif.files.Documents;
import dev.shownif.files.NamedObject;
import dev.shownif.model.ChangeSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** An {@link Audience} for each object of a play. Selecting a variant makes objects come and go. */
final class Audiences implements AutoCloseable {
  private final Documents documents;
  private final List<NamedObject> first;
  private final Predicate<NamedObject> chosen;
  private final Map<NamedObject, Audience> byObject = new LinkedHashMap<>();
  private final Map<NamedObject, Integer> ranks = new HashMap<>();
  private final Set<NamedObject> withNews = new HashSet<>();
  private List<NamedObject> listed;

  Audiences(Documents documents, List<NamedObject> first, Predicate<NamedObject> chosen) {
    this.documents = documents;
    this.first = first;
    this.chosen = chosen;
    this.listed = documents.objects();
  }

  boolean covers(NamedObject object) {
    return chosen.test(object);
  }

  /** Subscribes, and returns the first value that each stream gave. */
  Map<NamedObject, ChangeSet> start() {
    Map<NamedObject, ChangeSet> start = new LinkedHashMap<>();
    Set<NamedObject> present = Set.copyOf(listed);
    first.stream().filter(present::contains).forEach(each -> start.put(each, seat(each).start()));
    withNews.clear();
    return start;
  }

  private Audience seat(NamedObject object) {
    Audience audience = new Audience(object.node(), () -> withNews.add(object));
    byObject.put(object, audience);
    ranks.putIfAbsent(object, ranks.size());
    return audience;
  }

  /** Returns what flipped since the last call. What has gone counts as hidden. */
  @SuppressWarnings("ReferenceEquality")
  Map<NamedObject, ChangeSet> take() {
    Set<NamedObject> gone = Set.of();
    if (documents.objects() != listed) {
      listed = documents.objects();
      gone = Set.copyOf(Sets.difference(byObject.keySet(), Set.copyOf(listed)));
      gone.forEach(object -> requireNonNull(byObject.get(object)).leave());
      listed.stream()
          .filter(each -> covers(each) && !byObject.containsKey(each))
          .forEach(this::seat);
    }
    Map<NamedObject, ChangeSet> news = new LinkedHashMap<>();
    for (NamedObject object :
        ImmutableList.sortedCopyOf(Comparator.comparing(ranks::get), withNews)) {
      news.put(object, requireNonNull(byObject.get(object)).take());
    }
    byObject.keySet().removeAll(gone);
    withNews.clear();
    return news;
  }

  @Override
  public void close() {
    byObject.values().forEach(Audience::close);
  }
}
