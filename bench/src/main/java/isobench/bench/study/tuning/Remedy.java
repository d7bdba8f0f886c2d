package isobench.bench.study.tuning;

import isobench.bench.flight.verdict.Result;

/**
 * A setting with which tuning was tried again, and found gains.
 *
 * @param binds what it gives way on, such as "the reserve of 11 s"
 * @param flags to add to the command, as they are typed in a shell
 * @param flight the scenario's own, with that setting and those gains
 */
public record Remedy(String binds, String flags, Result flight) {}
