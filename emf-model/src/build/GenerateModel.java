import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.genmodel.GenClass;
import org.eclipse.emf.codegen.ecore.genmodel.GenFeature;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/** Runs EMF's code generator outside Eclipse. Arguments: the genmodel, and the output folder. */
public final class GenerateModel {
  private GenerateModel() {}

  public static void main(String[] arguments) throws IOException {
    GenModel model = load(new File(arguments[0]));
    URI output = URI.createFileURI(new File(arguments[1]).getAbsolutePath() + File.separator);
    EcorePlugin.getPlatformResourceMap().put(model.getModelPluginID(), output);
    EcorePlugin.getPlatformResourceMap()
        .put(
            model.getEditPluginID(),
            output.trimSegments(1).appendSegment("edit").appendSegment(""));

    saveComplete(model, Path.of(arguments[1], "genmodel", "ihdde.genmodel"));

    Generator generator = new Generator();
    generator
        .getAdapterFactoryDescriptorRegistry()
        .addDescriptor(GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);
    generator.setInput(model);
    require(
        generator.generate(model, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor()));
    require(
        generator.generate(model, GenBaseGeneratorAdapter.EDIT_PROJECT_TYPE, new BasicMonitor()));
  }

  /** Other generator models refer to its entries, so the one that ships has them all. */
  private static void saveComplete(GenModel model, Path file) throws IOException {
    Files.createDirectories(file.getParent());
    try (OutputStream out = Files.newOutputStream(file)) {
      model.eResource().save(out, null);
    }
  }

  private static GenModel load(File file) {
    ResourceSet resources = new ResourceSetImpl();
    resources.getPackageRegistry().put(GenModelPackage.eNS_URI, GenModelPackage.eINSTANCE);
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("*", new EcoreResourceFactoryImpl());
    URI uri = URI.createFileURI(file.getAbsolutePath());
    GenModel model = (GenModel) resources.getResource(uri, true).getContents().get(0);
    model.reconcile();
    describeProperties(model);
    model.setCanGenerate(true);
    require(model.diagnose());
    return model;
  }

  /** A property sheet shows the metamodel's documentation for each feature. */
  private static void describeProperties(GenModel model) {
    for (GenClass type : model.getGenPackages().get(0).getGenClasses()) {
      for (GenFeature feature : type.getGenFeatures()) {
        feature.setPropertyDescription(EcoreUtil.getDocumentation(feature.getEcoreFeature()));
      }
    }
  }

  private static void require(Diagnostic outcome) {
    if (outcome.getSeverity() >= Diagnostic.ERROR) {
      throw new IllegalStateException(outcome.toString());
    }
  }
}
