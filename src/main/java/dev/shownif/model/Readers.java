package dev.shownif.model;

import dev.shownif.reactive.circuit.Closure;
import dev.shownif.reactive.circuit.Engine;
import dev.shownif.reactive.circuit.Roster;
import dev.shownif.reactive.circuit.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Who is hidden with whom, where a workspace hides the readers of what is hidden. A member depends
 * on the member around it and on the names that its conditions read, and a name on its member.
 */
final class Readers implements Closure.Graph<Readers.Key> {
  /** A member or a name. */
  sealed interface Key {}

  private record Member(MemberNode node) implements Key {}

  private record Name(ObjectNode object, String name) implements Key {}

  private final Closure<Key> closure;

  Readers(Engine engine) {
    this.closure = new Closure<>(engine, this);
  }

  Rule shown(MemberNode member) {
    return closure.from(new Member(member));
  }

  /** Says that a name in an object's conditions may now mean another member. */
  void renamed(ObjectNode object, String name) {
    closure.refresh(new Name(object, name));
  }

  /** Runs code that asks whether many values are shown, and writes nothing. */
  <T> T askingMany(Supplier<T> asking) {
    return closure.askingMany(asking);
  }

  @Override
  public Rule ruleOf(Key key) {
    return key instanceof Member member ? Visibility.own(member.node) : Rule.always();
  }

  @Override
  public List<Key> sourcesOf(Key key) {
    if (key instanceof Name name) {
      return name.object.overlay().names.lastMemberOf(name.name).<Key>map(Member::new).stream()
          .toList();
    }
    MemberNode member = ((Member) key).node;
    List<Key> sources = new ArrayList<>();
    MemberNode around = Visibility.memberFrom(member.object);
    if (around != null) {
      sources.add(new Member(around));
    }
    Stream.concat(
            Stream.of(member.property.shownIf()),
            member.object.groupsAround(member.property.group()).stream().map(DisplayGroup::shownIf))
        .flatMap(condition -> condition.expr().stream())
        .flatMap(expr -> expr.variables().stream())
        .forEach(name -> sources.add(new Name(member.object, name)));
    return sources;
  }

  @Override
  public Roster rosterOf(Key key) {
    return key instanceof Name name ? name.object.roster() : ((Member) key).node.roster();
  }
}
