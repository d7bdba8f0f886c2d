/** Maps from files, ready to fly over. {@link isobench.maps.MapFile} is the way in. Internal. */
package isobench.maps;
