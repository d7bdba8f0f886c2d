/** MAVLink 2, for the few messages that steering an autopilot takes. Internal. */
package isobench.wire.mavlink;
