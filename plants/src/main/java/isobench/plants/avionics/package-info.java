/**
 * What stands between an airframe and its autopilot: actuators, servos and instruments. Internal.
 */
package isobench.plants.avionics;
