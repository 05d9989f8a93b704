/**
 * Shader parameters with Katana's hints: RenderMan {@code .args}, GenericAssign {@code .xml}, OSL
 * source and compiled {@code .oso}. Start at {@link dev.shownif.format.katana.Katana}.
 *
 * <p>Each reader fills a {@code ShaderOutline} of pages and parameters, and {@code Lowering} turns
 * that into a schema, so a hint means the same in all four. OSL source first goes through the
 * preprocessor in {@code osl}.
 */
@NullMarked
package dev.shownif.format.katana;

import org.jspecify.annotations.NullMarked;
