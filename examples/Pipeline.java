import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import org.ihdde.model.Assignment;
import org.ihdde.model.AssignmentOperator;
import org.ihdde.model.AtEvent;
import org.ihdde.model.IhddeFactory;
import org.ihdde.model.Model;
import org.ihdde.model.ModelProblem;
import org.ihdde.model.Models;
import org.ihdde.model.NumberLiteral;
import org.ihdde.model.Reference;
import org.ihdde.model.State;
import org.ihdde.services.Derivatives;
import org.ihdde.services.ExportOptions;
import org.ihdde.services.RunOptions;
import org.ihdde.services.Sampling;
import org.ihdde.services.SensitivityOptions;
import org.ihdde.services.Services;
import org.ihdde.services.Trajectory;

/** Reads a model, changes it through the EMF API, and validates, solves and exports it. */
public class Pipeline {
  public static void main(String[] arguments) throws IOException {
    String text = "model Decay  time 0 .. 2  parameter k = 1  state x = 1  x' = -k * x";
    Model model = Models.parse(text, "decay.ihdde").model();

    // Add `at 1 { x += 1 }` for each state.
    IhddeFactory factory = IhddeFactory.eINSTANCE;
    for (var declaration : List.copyOf(model.getDeclarations())) {
      if (declaration instanceof State state) {
        Reference target = factory.createReference();
        target.setSymbol(state);
        Assignment dose = factory.createAssignment();
        dose.setTarget(target);
        dose.setOperator(AssignmentOperator.ADD);
        dose.setValue(number("1"));
        AtEvent event = factory.createAtEvent();
        event.getTimes().add(number("1"));
        event.getActions().add(dose);
        model.getDeclarations().add(event);
      }
    }

    for (ModelProblem problem : Models.validate(model)) {
      System.err.println(problem);
    }
    Models.save(model, Path.of("decay.xmi"));

    RunOptions options = RunOptions.DEFAULT.withValue("k", 0.5);
    Trajectory run = Services.simulation().simulate(model, options, Sampling.DEFAULT);
    System.out.println("x at the end: " + run.finalValue("x"));

    Derivatives slopes =
        Services.sensitivity().differentiate(model, options, SensitivityOptions.DEFAULT);
    System.out.println("its derivative by k: " + slopes.finalDerivative("x", "k"));

    Services.export().export(model, options, ExportOptions.DEFAULT, Path.of("Decay.fmu"));
  }

  private static NumberLiteral number(String digits) {
    NumberLiteral literal = IhddeFactory.eINSTANCE.createNumberLiteral();
    literal.setValue(new BigDecimal(digits));
    return literal;
  }
}
