package dev.shownif.model;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import dev.shownif.model.seam.Nodes.Standing;
import dev.shownif.model.seam.Step.Table;
import dev.shownif.model.seam.Store;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The roots that a workspace keeps, and their ids. */
final class Roots {
  final Table<ContainerNode, Standing> standings = new Table<>(root -> root.standing, this::change);

  /** Each root, with its place in the order in which they came. */
  private final Map<ContainerNode, Long> kept = new LinkedHashMap<>();

  private long count;
  private final SetMultimap<UUID, ObjectNode> byId = LinkedHashMultimap.create();
  private final Map<ContainerNode, UUID> filedUnder = new HashMap<>();

  /** The roots whose ids are read when the next one is sought. */
  private Set<ObjectNode> unfiled = new LinkedHashSet<>();

  private void change(ContainerNode root, @Nullable Standing standing) {
    boolean released = root.standing == Standing.RELEASED || standing == Standing.RELEASED;
    root.standing = requireNonNull(standing);
    if (standing == Standing.KEPT) {
      kept.putIfAbsent(root, count++);
    } else {
      kept.remove(root);
    }
    idMayHaveChanged(root);
    root.store.standingChanged();
    if (released) {
      root.refreshStreamsBelow();
    }
  }

  void idMayHaveChanged(ContainerNode container) {
    if (container instanceof ObjectNode root) {
      UUID old = filedUnder.remove(root);
      if (old != null) {
        byId.remove(old, root);
      }
      if (root.standing == Standing.KEPT) {
        unfiled.add(root);
      } else {
        unfiled.remove(root);
      }
    }
  }

  /** Returns the oldest root of an id. */
  Optional<ObjectNode> withId(UUID id) {
    Set<ObjectNode> roots = unfiled;
    unfiled = new LinkedHashSet<>();
    for (ObjectNode root : roots) {
      root.id()
          .ifPresent(
              own -> {
                byId.put(own, root);
                filedUnder.put(root, own);
              });
    }
    return byId.get(id).stream().min(Comparator.comparing(root -> requireNonNull(kept.get(root))));
  }

  /** Takes in what the program has changed anywhere. The caller is inside an edit. */
  void refreshAll() {
    for (ContainerNode root : List.copyOf(kept.keySet())) {
      root.workspace.edits.look(root, null, Store.Reach.EVERYTHING);
    }
  }

  void clear() {
    kept.clear();
    byId.clear();
    filedUnder.clear();
    unfiled.clear();
  }
}
