package org.venation.api;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Something that a bundle adds to the workbench, as a service under its extension point.
 *
 * <p>A contribution serves several runs at once, so it keeps a run's state out of its fields. It is
 * created at start-up, so it loads nothing heavy until it is put to work.
 */
@ConsumerType
public interface Contribution {
  /** The name that users choose it by, such as {@code tree-search}. */
  String id();

  /** What it does, in one sentence. */
  String description();

  /** Its options. Flags, validation, forms and the reference page are made from them. */
  default List<Option<?>> options() {
    return List.of();
  }
}
