package dev.shownif.model.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Puts a member in a group. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface Group {
  /** The group; {@code A:B} is B inside A. */
  String value();

  /** A condition for the whole group. One of its members gives it. */
  String shownIf() default "";
}
