/** Writes run.mcap, and plays it back to an observer. Internal. */
package isobench.bench.output.log;
