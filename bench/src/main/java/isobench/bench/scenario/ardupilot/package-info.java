/** What a scenario says of ArduPlane: its binary and the user's parameters. Internal. */
package isobench.bench.scenario.ardupilot;
