package dev.shownif.model.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Gives the numbers that an editor offers for a member. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface Range {
  /** The least. */
  double min() default Double.NEGATIVE_INFINITY;

  /** The greatest. */
  double max() default Double.POSITIVE_INFINITY;
}
