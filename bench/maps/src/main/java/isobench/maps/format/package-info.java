/**
 * What every reader of map files takes and gives, and the readers' common parts. A reader throws
 * {@link isobench.plants.BadInput} with the place and cause; its caller adds the file's name.
 * Internal.
 */
package isobench.maps.format;
