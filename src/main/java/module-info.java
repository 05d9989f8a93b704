/**
 * Conditional property visibility as RxJava streams, and the object model that an editor needs.
 * Start at {@code Usd}, {@code Workspace} or {@code Conditions}.
 */
module dev.shownif {
  requires transitive io.reactivex.rxjava3;
  requires transitive java.desktop;
  requires static transitive org.jspecify;
  requires com.google.common;
  requires org.yaml.snakeyaml;
  requires static com.fasterxml.jackson.core;
  requires static com.formdev.flatlaf;
  requires static info.picocli;
  requires static jakarta.validation;
  requires static java.compiler;
  requires static java.logging;
  requires static javafx.base;
  requires static javafx.controls;

  exports dev.shownif.analysis;
  exports dev.shownif.expr;
  exports dev.shownif.files;
  exports dev.shownif.format.dotnet;
  exports dev.shownif.format.katana;
  exports dev.shownif.format.usd;
  exports dev.shownif.format.stride;
  exports dev.shownif.fx;
  exports dev.shownif.model;
  exports dev.shownif.model.annotation;
  exports dev.shownif.present;
  exports dev.shownif.reactive;
  exports dev.shownif.simulation;
  exports dev.shownif.swing;
  exports dev.shownif.text;
  exports dev.shownif.validation;

  opens dev.shownif.cli to
      info.picocli;
}
