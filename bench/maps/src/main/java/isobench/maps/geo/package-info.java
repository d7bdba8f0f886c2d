/**
 * Coordinate systems of maps, and the flat plane of true metres in which a flight takes place.
 * Internal.
 */
package isobench.maps.geo;
