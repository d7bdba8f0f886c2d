/** The closed loop, its clocks and its injected link faults. Internal. */
package isobench.bench.flight.loop;
