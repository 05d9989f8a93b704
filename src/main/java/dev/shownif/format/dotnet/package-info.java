/**
 * The rule files of .NET project property pages. Start at {@link dev.shownif.format.dotnet.DotNet}.
 *
 * <p>{@code RuleFiles} puts the files in load order, {@code PropertyPage} merges their rules, and
 * {@code ProjectSchema} makes one schema of the result. {@code ProjectFunctions} lowers the
 * functions that read a project to tests of variables.
 */
@NullMarked
package dev.shownif.format.dotnet;

import org.jspecify.annotations.NullMarked;
