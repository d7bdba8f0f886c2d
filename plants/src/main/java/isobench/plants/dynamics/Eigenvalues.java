package isobench.plants.dynamics;

import isobench.plants.BadInput;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.Complex_F64;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.simple.SimpleMatrix;

/** The eigenvalues of a sampled system. */
public final class Eigenvalues {
  /** The QR iteration stalls on the many zeros that a delay gives, so they are moved off 0. */
  private static final double[] SHIFTS = {2, -3, 7, 0};

  private Eigenvalues() {}

  /** Those that lie further than {@code slack} outside the unit circle. */
  public static List<Complex_F64> growing(SimpleMatrix a, double slack) {
    int order = a.getNumRows();
    for (double shift : SHIFTS) {
      var decomposition = DecompositionFactory_DDRM.eig(order, false, false);
      if (decomposition.decompose(a.plus(shift, SimpleMatrix.identity(order)).getDDRM())) {
        return IntStream.range(0, order)
            .mapToObj(decomposition::getEigenvalue)
            .map(moved -> new Complex_F64(moved.real - shift, moved.imaginary))
            .filter(mode -> !(mode.getMagnitude() < 1 + slack))
            .toList();
      }
    }
    throw new BadInput("the plant's modes cannot be found; check plant.parameters");
  }
}
