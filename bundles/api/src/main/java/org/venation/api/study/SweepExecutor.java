package org.venation.api.study;

import org.osgi.annotation.versioning.ConsumerType;
import org.venation.api.Contribution;
import org.venation.api.Monitor;
import org.venation.api.Settings;

/**
 * Extension point: gets the points of a sweep solved, here or on other machines. {@code --executor}
 * chooses it, and its options become flags of {@code sweep}.
 */
@ConsumerType
public interface SweepExecutor extends Contribution {
  /**
   * Has the missing points solved. It may return while some are still under way elsewhere; the next
   * call on the same folder must not start those again. No two calls share a folder at a time.
   *
   * @param options the values of this executor's own options, and {@code threads} if it was given
   * @param monitor takes notes and says when to return; the batch reports the progress itself
   */
  void execute(Batch batch, Settings options, Monitor monitor);
}
