package org.ihdde.tests.osgi.client;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.ihdde.estimation.Unknown;
import org.ihdde.io.Table;
import org.ihdde.model.Binary;
import org.ihdde.model.BinaryOperator;
import org.ihdde.model.Equation;
import org.ihdde.model.Expression;
import org.ihdde.model.IhddeFactory;
import org.ihdde.model.Model;
import org.ihdde.model.Models;
import org.ihdde.model.NumberLiteral;
import org.ihdde.model.Parameter;
import org.ihdde.model.Past;
import org.ihdde.model.Reference;
import org.ihdde.model.State;
import org.ihdde.model.Symbol;
import org.ihdde.model.Unary;
import org.ihdde.services.ExportOptions;
import org.ihdde.services.ExportService;
import org.ihdde.services.FitOptions;
import org.ihdde.services.FitService;
import org.ihdde.services.RunOptions;
import org.ihdde.services.Sampling;
import org.ihdde.services.SensitivityOptions;
import org.ihdde.services.SensitivityService;
import org.ihdde.services.SimulationService;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;

/** What the tests ask of the bundles. They call it by reflection, so it speaks in JDK types. */
public final class Client {
  private static final IhddeFactory FACTORY = IhddeFactory.eINSTANCE;

  private Client() {}

  /** Returns x(2), which is 1 - 2 k + k^2 / 2 by the method of steps. */
  public static double solve() throws IOException {
    return service(SimulationService.class)
        .simulate(delayedDecay(), RunOptions.DEFAULT, Sampling.DEFAULT)
        .finalValue("x");
  }

  /** Returns the derivative of x(2) by k, which is k - 2. */
  public static double differentiate() throws IOException {
    return service(SensitivityService.class)
        .differentiate(delayedDecay(), RunOptions.DEFAULT, SensitivityOptions.DEFAULT)
        .finalDerivative("x", "k");
  }

  /** Returns the times of a table with a column y. */
  public static double[] times(Path table) throws IOException {
    return Table.read(table, List.of("y")).times();
  }

  /** Returns the k that fits a table. */
  public static double fit(Path table) throws IOException {
    FitOptions options =
        FitOptions.DEFAULT
            .withData(table)
            .withUnknowns(List.of(new Unknown("k")))
            .withNoise("x", 0.1);
    return service(FitService.class)
        .fit(delayedDecay(), RunOptions.DEFAULT, options)
        .result()
        .estimates()
        .get(0)
        .value();
  }

  public static Path export(Path folder) throws IOException {
    return service(ExportService.class)
        .export(delayedDecay(), RunOptions.DEFAULT, ExportOptions.DEFAULT, folder)
        .file();
  }

  /** Returns the model's text after a trip through a file. */
  public static String saveAndLoad(Path file) throws IOException {
    Models.save(delayedDecay(), file);
    return Models.print(Models.load(file).model());
  }

  /** Returns what EMF's Validate says of a fault that only the compiler can find. */
  public static String validate() {
    Model model = Models.parse("model M let x[i in 1 .. 3] = 1 let y = x[4]", "m.ihdde").model();
    // With a chain of ours EMF needs none of its own texts, which it cannot find in Felix.
    BasicDiagnostic found = new BasicDiagnostic();
    Diagnostician.INSTANCE.validate(model, found);
    return found.getChildren().toString();
  }

  private static <S> S service(Class<S> type) {
    BundleContext context = FrameworkUtil.getBundle(Client.class).getBundleContext();
    ServiceReference<S> reference = context.getServiceReference(type);
    if (reference == null) {
      throw new IllegalStateException("no " + type.getSimpleName());
    }
    return context.getService(reference);
  }

  /** Builds x' = -(k * x(t - 1)) with x = 1 and k = 1, from 0 to 2. */
  private static Model delayedDecay() {
    Parameter k = FACTORY.createParameter();
    k.setName("k");
    k.setValue(number(1));
    State x = FACTORY.createState();
    x.setName("x");
    x.setValue(number(1));

    Past past = FACTORY.createPast();
    past.setTarget(reference(x));
    past.setTime(binary(FACTORY.createTime(), BinaryOperator.SUBTRACT, number(1)));
    Unary decay = FACTORY.createUnary();
    decay.setOperand(binary(reference(k), BinaryOperator.MULTIPLY, past));
    Equation equation = FACTORY.createEquation();
    equation.setTarget(reference(x));
    equation.setValue(decay);

    Model model = FACTORY.createModel();
    model.setName("Decay");
    model.setStart(number(0));
    model.setStop(number(2));
    model.getDeclarations().addAll(List.of(k, x, equation));
    return model;
  }

  private static Expression number(int value) {
    NumberLiteral number = FACTORY.createNumberLiteral();
    number.setValue(BigDecimal.valueOf(value));
    return number;
  }

  private static Reference reference(Symbol symbol) {
    Reference reference = FACTORY.createReference();
    reference.setSymbol(symbol);
    return reference;
  }

  private static Expression binary(Expression left, BinaryOperator operator, Expression right) {
    Binary binary = FACTORY.createBinary();
    binary.setLeft(left);
    binary.setOperator(operator);
    binary.setRight(right);
    return binary;
  }
}
