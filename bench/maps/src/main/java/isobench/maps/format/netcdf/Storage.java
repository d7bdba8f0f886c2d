package isobench.maps.format.netcdf;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Where a variable's numbers lie: in blocks of one shape, so that a slice reads only its own. */
interface Storage {
  int[] blockShape();

  /** The block with this first corner, last dimension fastest, or null if it was never written. */
  @Nullable ByteBuffer block(int[] corner);

  /** Refuses a variable whose numbers the file is too short to hold. */
  default void requireWhole() {}
}
