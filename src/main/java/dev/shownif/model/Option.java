package dev.shownif.model;

/**
 * One of the values that an editor offers for a property.
 *
 * @param label what people read
 * @param value what the property then holds
 */
public record Option(String label, Object value) {}
