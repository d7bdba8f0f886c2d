/** Serves a flight to browsers as it goes. Internal. */
package isobench.bench.output.live;
