/** The kit that every HTML page is built from, and a run's report. Internal. */
package isobench.bench.output.report;
