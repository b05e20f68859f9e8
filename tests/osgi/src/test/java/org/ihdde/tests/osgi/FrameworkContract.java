package org.ihdde.tests.osgi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;
import org.osgi.framework.wiring.FrameworkWiring;

/** What must hold in any OSGi framework that has only our bundles, their libraries and SCR. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class FrameworkContract {
  private final String implementation;
  private Framework framework;
  private Bundle client;

  FrameworkContract(String implementation) {
    this.implementation = implementation;
  }

  @BeforeAll
  void start(@TempDir Path storage) throws IOException, BundleException {
    URL jar = Path.of("target/frameworks", implementation + ".jar").toUri().toURL();
    ClassLoader loader = new URLClassLoader(new URL[] {jar}, getClass().getClassLoader());
    FrameworkFactory factory =
        ServiceLoader.load(FrameworkFactory.class, loader).findFirst().orElseThrow();
    // Felix would otherwise claim the JVM's one factory of URL handlers, which Equinox also wants.
    framework =
        factory.newFramework(
            Map.of(
                Constants.FRAMEWORK_STORAGE,
                storage.toString(),
                "felix.service.urlhandlers",
                "false"));
    framework.start();
    List<Bundle> bundles = new ArrayList<>();
    for (String file :
        Files.readString(Path.of("target/bundles.txt")).strip().split(File.pathSeparator, -1)) {
      bundles.add(install(file));
    }
    client = install(System.getProperty("ihdde.client"));
    bundles.add(client);
    for (Bundle bundle : bundles) {
      bundle.start();
    }
  }

  @AfterAll
  void stop() throws BundleException, InterruptedException {
    framework.stop();
    framework.waitForStop(10_000);
  }

  @Test
  void everyJarIsABundleThatResolvesAndStarts() {
    assertThat(framework.getSymbolicName()).isEqualTo(implementation);
    assertThat(framework.getBundleContext().getBundles())
        .allMatch(bundle -> bundle.getSymbolicName() != null && bundle.getState() == Bundle.ACTIVE)
        .extracting(Bundle::getSymbolicName)
        .contains("org.ihdde.model", "org.ihdde.solver", "org.ihdde.services", "org.ihdde.fmu");
  }

  @Test
  void aModelBuiltThroughEmfIsSolved() throws Exception {
    assertThat((double) call("solve")).isCloseTo(-0.5, within(1e-9));
  }

  @Test
  void validateReachesTheCompiler() throws Exception {
    assertThat((String) call("validate")).contains("there is no 'x[4]'");
  }

  @Test
  void itIsDifferentiated() throws Exception {
    assertThat((double) call("differentiate")).isCloseTo(-1, within(1e-9));
  }

  @Test
  void aWorkbookIsRead() throws Exception {
    Path workbook =
        Path.of(System.getProperty("ihdde.root"), "bundles/io/src/test/resources/measured.xlsx");

    assertThat((double[]) call("times", workbook)).containsExactly(0, 1.5, 3);
  }

  @Test
  void itIsFitted(@TempDir Path folder) throws Exception {
    Path table = Files.writeString(folder.resolve("data.csv"), "time,x\n1,0.5\n2,0.125\n");

    assertThat((double) call("fit", table)).isCloseTo(0.5, within(1e-5));
  }

  @Test
  void itIsExported(@TempDir Path folder) throws Exception {
    try (FileSystem fmu = FileSystems.newFileSystem((Path) call("export", folder))) {
      assertThat(Files.readString(fmu.getPath("modelDescription.xml")))
          .contains("modelName=\"Decay\"");
      try (Stream<Path> files = Files.walk(fmu.getPath("/"))) {
        assertThat(files.map(Path::toString))
            .anyMatch(name -> name.startsWith("/binaries/") && name.contains("Decay."))
            .contains("/resources/model.bin", "/documentation/licenses/license.txt");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"m.ihdde", "m.xmi"})
  void itIsSavedAndLoaded(String name, @TempDir Path folder) throws Exception {
    assertThat((String) call("saveAndLoad", folder.resolve(name))).contains("x' = -(k * x(t - 1))");
  }

  @Test
  void theServicesGoAndComeWithTheirBundle() throws Exception {
    Bundle services = bundle("org.ihdde.services");

    services.stop();
    assertThatThrownBy(() -> call("solve")).hasRootCauseMessage("no SimulationService");
    services.start();

    aModelBuiltThroughEmfIsSolved();
  }

  @ParameterizedTest
  @ValueSource(strings = {"org.ihdde.model", "org.ihdde.solver", "org.ihdde.compiler"})
  void aBundleCanBeRestartedWithFreshClasses(String name) throws Exception {
    Class<?> before = client.loadClass("org.ihdde.tests.osgi.client.Client");
    CountDownLatch refreshed = new CountDownLatch(1);

    framework
        .adapt(FrameworkWiring.class)
        .refreshBundles(List.of(bundle(name)), event -> refreshed.countDown());

    assertThat(refreshed.await(60, TimeUnit.SECONDS)).isTrue();
    assertThat(client.loadClass(before.getName())).isNotSameAs(before);
    aModelBuiltThroughEmfIsSolved();
  }

  private Bundle install(String file) throws BundleException {
    return framework.getBundleContext().installBundle(Path.of(file).toUri().toString());
  }

  private Bundle bundle(String name) {
    return Arrays.stream(framework.getBundleContext().getBundles())
        .filter(bundle -> name.equals(bundle.getSymbolicName()))
        .findFirst()
        .orElseThrow();
  }

  private Object call(String name, Object... arguments) throws ReflectiveOperationException {
    for (Method method : client.loadClass("org.ihdde.tests.osgi.client.Client").getMethods()) {
      if (method.getName().equals(name)) {
        return method.invoke(null, arguments);
      }
    }
    throw new NoSuchMethodException(name);
  }
}
