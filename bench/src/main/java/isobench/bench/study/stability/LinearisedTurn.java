package isobench.bench.study.stability;

import isobench.plants.TurnResponse;
import isobench.plants.dynamics.Eigenvalues;
import isobench.plants.dynamics.FrequencyResponse;
import org.hipparchus.complex.Complex;
import org.hipparchus.util.FastMath;

/** The answer of a plant whose code has been differentiated. */
final class LinearisedTurn implements TurnAnswer {
  /** The two modes at 1 come out of a numerical Jacobian, and stray by less than this. */
  private static final double NEUTRAL = 1e-5;

  private final TurnResponse plant;
  private final FrequencyResponse course;

  LinearisedTurn(TurnResponse plant) {
    this.plant = plant;
    course = new FrequencyResponse(plant.a(), plant.b(), plant.c().getRow(TurnResponse.COURSE));
  }

  @Override
  public double period() {
    return plant.period();
  }

  /** The course's response c(zI − A)⁻¹B at z = exp(j·angle), differenced over one period. */
  @Override
  public Phasor at(double angle) {
    double cos = FastMath.cos(angle);
    double sin = FastMath.sin(angle);
    Complex response = course.at(angle)[0];
    return Phasor.of(response.getReal(), response.getImaginary())
        .times(Phasor.of((cos - 1) / plant.period(), sin / plant.period()));
  }

  @Override
  public boolean settles() {
    return Eigenvalues.growing(plant.a(), NEUTRAL).isEmpty();
  }
}
