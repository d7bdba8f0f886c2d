package isobench.bench.study.regression;

import java.nio.file.Path;
import java.util.Optional;

/**
 * Something that may be a scenario to check.
 *
 * @param source a file as the user would type it, or an example's name
 * @param baseline where its baseline is or would be; an example has none
 * @param extended whether another of the files extends it
 */
record Entry(String source, Optional<Path> baseline, boolean extended) {}
