package dev.shownif.format.usd;

import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import dev.shownif.format.usd.compose.Opinion;
import dev.shownif.format.usd.compose.PrimIndex;
import dev.shownif.model.MemberNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Workspace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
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
  record Share(Donor donor, List<Opinion> stronger) {}

  /** A path that has heirs. Its own prim may not be composed yet. */
  static final class Donor {
    /** The overridden members, by name. Under several variants, a name can have several types. */
    final SetMultimap<String, MemberNode> edits = LinkedHashMultimap.create();

    private final Map<ObjectNode, BaseValues> heirs = new LinkedHashMap<>();
  }

  private final Workspace workspace;
  private final Timeline timeline;
  private final Map<String, Prim> prims;
  private final Map<String, Donor> donors = new HashMap<>();

  Heirs(Workspace workspace, Timeline timeline, Map<String, Prim> prims) {
    this.workspace = workspace;
    this.timeline = timeline;
    this.prims = prims;
  }

  /** Returns the prims whose edits reach one, strongest first. */
  List<Share> sharesOf(PrimIndex index, List<Opinion> opinions) {
    List<Share> shares = new ArrayList<>(0);
    index
        .donors()
        .forEach(
            (path, stronger) ->
                shares.add(
                    new Share(
                        donors.computeIfAbsent(path, this::donor), opinions.subList(0, stronger))));
    return shares;
  }

  private Donor donor(String path) {
    Donor donor = new Donor();
    Prim prim = prims.get(path);
    if (prim != null) {
      watch(prim.object, donor);
    }
    return donor;
  }

  /** Has a prim take the edits of those that it is composed from. */
  void add(ObjectNode object, BaseValues values) {
    values.shares().forEach(share -> share.donor.heirs.put(object, values));
  }

  void remove(ObjectNode object, BaseValues values) {
    values.shares().forEach(share -> share.donor.heirs.remove(object));
  }

  /** Passes on the edits of a prim that was just made, if it has heirs. */
  void offer(ObjectNode object) {
    Donor own = donors.get(object.name());
    if (own != null) {
      watch(object, own);
    }
  }

  private void watch(ObjectNode object, Donor donor) {
    Iterables.concat(object.children(), workspace.loader().setAside(object).keySet())
        .forEach(member -> passOn(donor, member));
    workspace.loader().onOverride(object, member -> passOn(donor, member));
  }

  private void passOn(Donor donor, MemberNode member) {
    String name = member.name();
    if (member.isOverridden()) {
      donor.edits.put(name, member);
    } else if (!donor.edits.remove(name, member)) {
      return;
    }
    OptionalDouble time = timeline.time();
    donor.heirs.forEach(
        (heir, values) ->
            values
                .layers()
                .property(name)
                .filter(property -> heir.schema().property(name).isPresent())
                .ifPresent(
                    property ->
                        workspace.loader().moveBase(heir.member(name), values.of(property, time))));
  }
}
