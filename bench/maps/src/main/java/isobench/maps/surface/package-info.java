/**
 * Surfaces through gridded and scattered data. Each is a {@link isobench.plants.field.Field} in the
 * data's own coordinates, and has a continuous gradient. Internal.
 */
package isobench.maps.surface;
