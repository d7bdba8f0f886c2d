package isobench.maps.surface;

import isobench.plants.BadInput;

/**
 * A grid whose rows do not run along x: the cell in column i and row j lies at origin + i·a + j·b.
 */
public final class SkewedGrid implements Samples {
  private final Grid grid;
  private final double[] affine;
  private final double determinant;

  /**
   * Places a grid whose axes count its columns and rows.
   *
   * @param affine x of the origin, of a and of b; then their y
   */
  public SkewedGrid(Grid grid, double... affine) {
    this.grid = grid;
    this.affine = affine.clone();
    determinant = affine[1] * affine[5] - affine[2] * affine[4];
    if (!(Math.abs(determinant) > 0 && Double.isFinite(determinant + affine[0] + affine[3]))) {
      throw new BadInput("its transformation to map coordinates gives the cells no area");
    }
  }

  @Override
  public String layout() {
    return "rotated " + grid.layout();
  }

  @Override
  public long count() {
    return grid.count();
  }

  @Override
  public Box bounds() {
    return placed(grid.bounds());
  }

  @Override
  public Tally tally() {
    return grid.tally();
  }

  @Override
  public Surface surface(Fit fit) {
    double cell = fit.unit() * Math.sqrt(Math.abs(determinant) * fit.aspect(affine[3]));
    Surface upright = grid.surface(new Fit(false, cell, fit.smoothing(), 0, fit.bounded()));
    return new Surface() {
      @Override
      public Box extent() {
        return placed(upright.extent());
      }

      @Override
      public SurfaceRange range() {
        return upright.range();
      }

      @Override
      public double crossValidatedError() {
        return upright.crossValidatedError();
      }

      @Override
      public double value(double x, double y, double seconds) {
        return upright.value(column(x, y), row(x, y), seconds);
      }

      @Override
      public void gradient(double x, double y, double seconds, double[] gradient) {
        upright.gradient(column(x, y), row(x, y), seconds, gradient);
        double perColumn = gradient[0];
        gradient[0] = (affine[5] * perColumn - affine[4] * gradient[1]) / determinant;
        gradient[1] = (affine[1] * gradient[1] - affine[2] * perColumn) / determinant;
      }
    };
  }

  private double column(double x, double y) {
    return (affine[5] * (x - affine[0]) - affine[2] * (y - affine[3])) / determinant;
  }

  private double row(double x, double y) {
    return (affine[1] * (y - affine[3]) - affine[4] * (x - affine[0])) / determinant;
  }

  private Box placed(Box box) {
    double[] xs = new double[4];
    double[] ys = new double[4];
    for (int corner = 0; corner < 4; corner++) {
      double column = corner % 2 == 0 ? box.west() : box.east();
      double row = corner < 2 ? box.south() : box.north();
      xs[corner] = affine[0] + affine[1] * column + affine[2] * row;
      ys[corner] = affine[3] + affine[4] * column + affine[5] * row;
    }
    return Box.of(xs, ys);
  }
}
