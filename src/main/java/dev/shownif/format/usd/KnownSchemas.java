package dev.shownif.format.usd;

import dev.shownif.format.usd.schema.SchemaRegistry;
import dev.shownif.format.usd.schema.SchemaSources;
import dev.shownif.format.usd.schema.UnknownSchemas;
import dev.shownif.model.Workspace;
import dev.shownif.model.load.Loader;
import dev.shownif.text.io.FilesRead;

/**
 * The schemas that the stages of one workspace share, so that a folder of scenes reads them once.
 *
 * @param registry the schemas
 * @param unknown what has been said of those that are missing
 */
record KnownSchemas(SchemaRegistry registry, UnknownSchemas unknown) {
  /** Returns those of some places, read anew if any of their files has changed. */
  static KnownSchemas of(Workspace workspace, SchemaSources sources) {
    Loader loader = workspace.loader();
    return loader.shared(
        sources,
        KnownSchemas.class,
        known -> known.registry.filesRead().changed().isEmpty(),
        () -> {
          SchemaRegistry registry =
              new SchemaRegistry(sources, new FilesRead(loader.filesRead()), workspace::report);
          return new KnownSchemas(registry, new UnknownSchemas(registry, workspace::report));
        });
  }
}
