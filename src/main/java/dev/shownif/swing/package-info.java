/** {@link dev.shownif.swing.PropertyGrid}, an inspector that needs only the JDK's Swing. */
@NullMarked
package dev.shownif.swing;

import org.jspecify.annotations.NullMarked;
