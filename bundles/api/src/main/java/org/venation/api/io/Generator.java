package org.venation.api.io;

import org.osgi.annotation.versioning.ConsumerType;
import org.venation.api.Contribution;
import org.venation.api.Settings;
import org.venation.model.Network;

/** Extension point: makes networks. Its options become flags of {@code generate}. */
@ConsumerType
public interface Generator extends Contribution {
  /** Makes a network of about {@code size} nodes. The same arguments give the same network. */
  Network generate(int size, long seed, Settings options);
}
