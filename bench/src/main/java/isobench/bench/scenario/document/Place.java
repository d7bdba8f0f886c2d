package isobench.bench.scenario.document;

import java.nio.file.Path;

/**
 * Where a value was written.
 *
 * @param label for messages, such as "circle.yaml:12" or "--set link.delay"
 * @param folder what a relative path written there is relative to
 */
record Place(String label, Path folder) {}
