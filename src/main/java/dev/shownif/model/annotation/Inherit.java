package dev.shownif.model.annotation;

import dev.shownif.model.Inheritance;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Says how a member is inherited: that a list has no item ids, say, or that this is the id. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface Inherit {
  /** Returns the rule. */
  Inheritance value();
}
