package dev.shownif.model;

/** Says when a derived value needs no change to agree with its base. */
final class Likeness {
  private Likeness() {}

  /** Tells whether a container can stay and follow another, or must give way to a copy. */
  static boolean sameType(ContainerNode own, ContainerNode base) {
    if (own.instance != null && base.instance != null && own instanceof ObjectNode) {
      return own.instance.getClass() == base.instance.getClass();
    }
    if (own instanceof ObjectNode object) {
      String name = object.schema.name();
      return object.baseValues == null
          && (base instanceof ObjectNode other
              ? name.equals(other.schema.name())
              : name.isEmpty() && ((CollectionNode) base).isUndecided());
    }
    CollectionNode items = (CollectionNode) own;
    return base instanceof CollectionNode other
        && items.hasIds() == other.hasIds()
        && (items.isUndecided() || other.isUndecided() || items.isKeyed() == other.isKeyed());
  }

  /** Compares two values and all below them. A base's references pass: they are remapped later. */
  static boolean sameValue(ValueNode own, ValueNode base) {
    ContainerNode mine = own.expanded();
    ContainerNode theirs = base.expanded();
    if (theirs == null) {
      return base.target != null
          ? mine == null
          : own.target == null && base.type().areSame(own.value, base.value);
    }
    if (mine == null
        || !sameType(mine, theirs)
        || mine.declared().size() != theirs.declared().size()) {
      return false;
    }
    for (ValueNode child : theirs.declared()) {
      ValueNode partner = Linker.byPosition(child, mine);
      boolean ignored =
          child.inheritance() == Inheritance.IDENTITY || child.inheritance() == Inheritance.NONE;
      if (partner == null || !(ignored || sameValue(partner, child))) {
        return false;
      }
    }
    return true;
  }
}
