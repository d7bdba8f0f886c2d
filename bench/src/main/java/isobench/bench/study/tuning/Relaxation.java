package isobench.bench.study.tuning;

/**
 * A request that asks for less than the user's did.
 *
 * @param subject what it gives way on, such as "the reserve of 11 s"
 * @param flags what makes the user's command ask for it
 */
record Relaxation(String subject, String flags, Request request) {
  /** This and then another, which was made from this one's request. */
  Relaxation and(Relaxation next) {
    return new Relaxation(subject + " and " + next.subject, flags + " " + next.flags, next.request);
  }
}
