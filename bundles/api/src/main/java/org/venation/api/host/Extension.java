package org.venation.api.host;

import java.util.List;
import org.venation.api.Option;

/**
 * A contribution, as data that may be kept after its bundle has gone.
 *
 * @param point its extension point: optimizer, functional, eigen, kernels, analysis, importer,
 *     exporter, generator, connector, executor, command or view
 * @param id the name that users choose it by
 * @param description what it does
 * @param options its options
 * @param bundle the {@link Plugin#name()} of its bundle
 */
public record Extension(
    String point, String id, String description, List<Option<?>> options, String bundle) {}
