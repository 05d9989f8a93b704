/**
 * A class as members, hints and accessors, and the making of its instances. It knows no node. Start
 * at {@link dev.shownif.model.reflect.ClassCatalog}: {@code MemberFinder} says which fields and
 * methods belong together, {@code Annotations} what they hint, and {@code Accessors} how they are
 * called. Not exported.
 */
@NullMarked
package dev.shownif.model.reflect;

import org.jspecify.annotations.NullMarked;
