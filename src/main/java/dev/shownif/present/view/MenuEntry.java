package dev.shownif.present.view;

/** An item of a row's menu. The action may refuse by throwing. */
public record MenuEntry(String label, Runnable action) {}
