package dev.shownif;

import java.lang.ref.WeakReference;

/** Tells whether objects can be collected. */
public final class Garbage {
  private Garbage() {}

  public static boolean isCollected(WeakReference<?> reference) {
    for (int i = 0; i < 5 && reference.get() != null; i++) {
      System.gc();
    }
    return reference.get() == null;
  }
}
