package org.venation.api.run;

import java.util.List;
import java.util.Map;

/**
 * What was asked for and what was used.
 *
 * @param optimizer the id of the optimizer that gave the design; empty if none did
 * @param eigenBackends the ids of the backends used, in order
 * @param options every run option as used, defaults included
 * @param serviceOptions every option of the services used, by its {@code --set} key
 * @param seed the seed
 * @param iterations the optimizer's iterations
 * @param seconds the time that the run took
 * @param bundles the version of each bundle that took part, by symbolic name
 * @param input where the network came from
 */
public record RunRecord(
    String optimizer,
    List<String> eigenBackends,
    Map<String, String> options,
    Map<String, String> serviceOptions,
    long seed,
    long iterations,
    double seconds,
    Map<String, String> bundles,
    Origin input) {}
