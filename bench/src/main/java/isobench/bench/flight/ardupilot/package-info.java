/** ArduPlane in the loop: its process, its two links, and the tow to the start. Internal. */
package isobench.bench.flight.ardupilot;
