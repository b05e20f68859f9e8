import java.nio.file.Path;
import org.eclipse.epsilon.emc.emf.EmfModel;
import org.eclipse.epsilon.eol.execute.context.Variable;
import org.eclipse.epsilon.etl.EtlModule;
import org.ihdde.model.IhddePackage;
import org.ihdde.model.Model;
import org.ihdde.model.Models;
import org.ihdde.services.ExportOptions;
import org.ihdde.services.RunOptions;
import org.ihdde.services.Services;

/**
 * Turns the description of a plant into a model of parts with Epsilon, and that into a verified
 * FMU. Arguments: the folder of this example, and the folder for the results.
 */
public final class Generate {
  private Generate() {}

  public static void main(String[] arguments) throws Exception {
    Path folder = Path.of(arguments[0]).toRealPath();
    Path results = Path.of(arguments[1]).toRealPath();
    Path tank = folder.resolve("tank.ihdde");
    Path generated = results.resolve("cascade.ihdde");

    // Epsilon makes resource sets of its own; this lets all of them read and write .ihdde files.
    Models.register();

    EmfModel source = model("Source", folder.resolve("cascade.xmi"), true);
    source.setMetamodelFile(folder.resolve("plant.ecore").toString());
    EmfModel library = model("Library", tank, true);
    library.setMetamodelUri(IhddePackage.eNS_URI);
    EmfModel target = model("Target", generated, false);
    target.setMetamodelUri(IhddePackage.eNS_URI);

    EtlModule transformation = new EtlModule();
    transformation.parse(folder.resolve("PlantToModel.etl"));
    for (EmfModel each : new EmfModel[] {source, library, target}) {
      each.load();
      transformation.getContext().getModelRepository().addModel(each);
    }
    String tankPath = results.relativize(tank).toString().replace('\\', '/');
    transformation.getContext().getFrameStack().put(Variable.createReadOnlyVariable("tankPath", tankPath));
    transformation.execute();
    target.getResource().save(null);

    Model model = Models.load(generated).model();
    ExportOptions verified = ExportOptions.DEFAULT.withVerification(true);
    var fmu = Services.export().export(model, RunOptions.DEFAULT, verified, results);
    System.out.println(fmu.agreement().orElseThrow().report());
    if (!fmu.agreement().orElseThrow().passed()) {
      throw new IllegalStateException("the FMU does not agree with a direct solve");
    }
  }

  private static EmfModel model(String name, Path file, boolean exists) {
    EmfModel model = new EmfModel();
    model.setName(name);
    model.setModelFile(file.toString());
    model.setReadOnLoad(exists);
    model.setStoredOnDisposal(false);
    return model;
  }
}
