/**
 * GeoTIFF, after TIFF 6.0, its third technical note, BigTIFF and OGC GeoTIFF 1.1. Blocks are
 * unpacked here, in parallel and straight into the grid, so that every size can be checked before
 * it is allocated. Internal.
 */
package isobench.maps.format.tiff;
