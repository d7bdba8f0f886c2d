/** Reaches a controller: by its address, by spawning it, or by loading it from a jar. Internal. */
package isobench.bench.flight.connect;
