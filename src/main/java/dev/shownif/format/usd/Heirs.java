package dev.shownif.format.usd;

import dev.shownif.format.usd.compose.Opinion;
import dev.shownif.format.usd.compose.PrimIndex;
import dev.shownif.model.MemberNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Workspace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * Passes an edit of a prim on to those that inherit, specialize or refer to it. A saved edit is an
 * opinion that USD composes into them, so they must show it now as they will then.
 */
final class Heirs {
  /**
   * Another prim of the scene, as it takes part in one.
   *
   * @param stronger the opinions about the heir that an edit of it does not beat
   */
  record Share(Origin source, List<Opinion> stronger) {}

  private record Heir(ObjectNode object, BaseValues values) {}

  /** A path that has heirs. Its own prim may not be composed yet. */
  static final class Origin {
    /** The overridden members, by name. */
    final Map<String, MemberNode> edits = new HashMap<>();

    private final List<Heir> heirs = new ArrayList<>();
  }

  private final Workspace workspace;
  private final Timeline timeline;
  private final Map<String, Prim> prims;
  private final Map<String, Origin> sources = new HashMap<>();

  Heirs(Workspace workspace, Timeline timeline, Map<String, Prim> prims) {
    this.workspace = workspace;
    this.timeline = timeline;
    this.prims = prims;
  }

  /** Returns the prims whose edits reach one, strongest first. */
  List<Share> sourcesOf(PrimIndex index, List<Opinion> opinions) {
    List<Share> shares = new ArrayList<>(0);
    index
        .sources()
        .forEach(
            (path, stronger) ->
                shares.add(
                    new Share(
                        sources.computeIfAbsent(path, this::source),
                        opinions.subList(0, stronger))));
    return shares;
  }

  private Origin source(String path) {
    Origin source = new Origin();
    Prim prim = prims.get(path);
    if (prim != null) {
      watch(prim.object(), source);
    }
    return source;
  }

  /** Takes in a prim that was just composed: as an heir, and as a source if it has heirs. */
  void add(ObjectNode object, BaseValues values) {
    values.shares().forEach(share -> share.source.heirs.add(new Heir(object, values)));
    Origin own = sources.get(object.name());
    if (own != null) {
      watch(object, own);
    }
  }

  private void watch(ObjectNode object, Origin source) {
    object.children().forEach(member -> passOn(source, member));
    workspace.loader().onOverride(object, member -> passOn(source, member));
  }

  private void passOn(Origin source, MemberNode member) {
    String name = member.name();
    if (member.isOverridden()) {
      source.edits.put(name, member);
    } else if (source.edits.remove(name) == null) {
      return;
    }
    OptionalDouble time = timeline.time();
    for (Heir heir : source.heirs) {
      heir.values
          .layers()
          .property(name)
          .filter(property -> heir.object.schema().property(name).isPresent())
          .ifPresent(
              property ->
                  workspace
                      .loader()
                      .moveBase(heir.object.member(name), heir.values.of(property, time)));
    }
  }
}
