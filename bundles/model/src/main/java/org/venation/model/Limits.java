package org.venation.model;

/** The most that an input may hold. Past these it is refused. */
public final class Limits {
  /** The most nodes. */
  public static final int NODES = 2_000_000;

  /** The most edges. */
  public static final int EDGES = 10_000_000;

  /** The most bytes in a file. */
  public static final long FILE_BYTES = 2_000_000_000L;

  /** The deepest nesting in a file. */
  public static final int NESTING = 64;

  private Limits() {}

  /** The refusal of an input that does not fit the memory at hand. */
  public static InputException outOfMemory(Place place) {
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return new InputException(
        place,
        "The network needs more memory than the "
            + Words.whole(megabytes)
            + " MB at hand. Give Java more, as in VENATION_JAVA_OPTS=-Xmx"
            + Math.max(2, megabytes / 256)
            + "g, or use a smaller network.");
  }

  /** Refuses before the heap is so full that the collector would crawl. */
  static void requireMemory(long bytes, Place place) {
    if (bytes > 0.8 * Runtime.getRuntime().maxMemory()) {
      throw outOfMemory(place);
    }
  }
}
