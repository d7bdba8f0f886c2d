/** Measures a flight as it goes, and judges it against its requirements. Internal. */
package isobench.bench.flight.verdict;
