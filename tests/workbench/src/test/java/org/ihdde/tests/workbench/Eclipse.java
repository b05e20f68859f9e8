package org.ihdde.tests.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A plain Eclipse platform that p2 manages, put together from the jars that Maven fetched. */
final class Eclipse {
  static final Path PLATFORM = Path.of("target/platform").toAbsolutePath();

  private static final Pattern NO_BUNDLE =
      Pattern.compile("batik-.*|xml-apis-ext.*|xmlgraphics-.*");
  private static final Set<String> STARTED =
      Set.of("org.apache.felix.scr", "org.eclipse.equinox.common", "org.eclipse.core.runtime");

  private final Path folder;
  private final Path home;
  private final Map<String, Path> bundles = new TreeMap<>();

  private Eclipse(Path folder) {
    this.folder = folder;
    this.home = folder.resolve("eclipse");
  }

  /** Publishes the platform's bundles as a product, and installs that in a folder. */
  static Eclipse installIn(Path folder) throws IOException, InterruptedException {
    Eclipse eclipse = new Eclipse(folder);
    eclipse.collectBundles();
    eclipse.configureTools();
    eclipse.installPlatform();
    return eclipse;
  }

  /** Installs units from a repository with the p2 director. */
  void install(String repository, String units) throws IOException, InterruptedException {
    tool(
        "org.eclipse.equinox.p2.director",
        List.of("-repository", repository, "-installIU", units),
        List.of("-destination", home.toString(), "-profile", "plain", "-roaming"),
        List.of("-profileProperties", "org.eclipse.update.install.features=true"),
        List.of("-p2.os", "linux", "-p2.ws", "gtk", "-p2.arch", "x86_64"));
  }

  /** Adds a bundle without telling p2. */
  void addBundle(Path jar) throws IOException {
    String line =
        String.join(
            ",",
            header(jar, "Bundle-SymbolicName"),
            header(jar, "Bundle-Version"),
            jar.toFile().toURI().toString(),
            "4",
            "false\n");
    Files.writeString(
        home.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info"),
        line,
        StandardOpenOption.APPEND);
  }

  /** Runs the workbench on a virtual screen, until it closes. */
  void runWorkbench(String... properties) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(List.of("xvfb-run", "-a", "-s", "-screen 0 1400x900x24"));
    command.addAll(java(List.of(properties), home.resolve("configuration")));
    command.addAll(
        List.of("-install", home.toString(), "-data", folder.resolve("workspace").toString()));
    command.addAll(List.of("-application", "org.eclipse.ui.ide.workbench"));
    command.addAll(List.of("-pluginCustomization", resource("preferences.ini").toString()));
    run(command);
  }

  private void collectBundles() throws IOException {
    Path plugins = Files.createDirectories(folder.resolve("source/plugins"));
    List<Path> batik = new ArrayList<>();
    try (Stream<Path> jars = Files.list(PLATFORM.resolve("plugins"))) {
      for (Path jar : jars.sorted().toList()) {
        if (NO_BUNDLE.matcher(jar.getFileName().toString()).matches()) {
          batik.add(jar);
        } else {
          bundles.put(
              header(jar, "Bundle-SymbolicName"),
              Files.copy(jar, plugins.resolve(jar.getFileName())));
        }
      }
    }
    bundles.put("org.apache.batik.css", mergeBatik(batik, plugins.resolve("batik.jar")));
  }

  private static String header(Path jar, String name) throws IOException {
    try (JarFile file = new JarFile(jar.toFile())) {
      return file.getManifest().getMainAttributes().getValue(name).replaceAll(";.*", "");
    }
  }

  /** Eclipse needs Batik as a bundle, which Maven Central does not have. */
  private static Path mergeBatik(List<Path> jars, Path bundle) throws IOException {
    Map<String, byte[]> entries = new TreeMap<>();
    for (Path jar : jars) {
      try (JarFile file = new JarFile(jar.toFile())) {
        for (JarEntry entry : Collections.list(file.entries())) {
          if (entry.getName().startsWith("org/") && !entry.isDirectory()) {
            entries.put(entry.getName(), file.getInputStream(entry).readAllBytes());
          }
        }
      }
    }
    Manifest manifest = new Manifest();
    Attributes headers = manifest.getMainAttributes();
    headers.putValue("Manifest-Version", "1.0");
    headers.putValue("Bundle-ManifestVersion", "2");
    headers.putValue("Bundle-SymbolicName", "org.apache.batik.css");
    headers.putValue("Bundle-Version", "1.17.0");
    headers.putValue(
        "Import-Package",
        "org.w3c.dom,org.w3c.dom.css,org.w3c.dom.events,org.w3c.dom.stylesheets,org.w3c.dom.views");
    headers.putValue(
        "Export-Package",
        entries.keySet().stream()
            .map(name -> name.substring(0, name.lastIndexOf('/')).replace('/', '.'))
            .filter(
                name -> name.startsWith("org.apache.batik.css") || name.startsWith("org.w3c.css"))
            .distinct()
            .map(name -> name + ";version=" + (name.startsWith("org.w3c") ? "1.3.0" : "1.17.0"))
            .collect(Collectors.joining(",")));
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(bundle), manifest)) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        out.putNextEntry(new JarEntry(entry.getKey()));
        out.write(entry.getValue());
      }
    }
    return bundle;
  }

  /** The same bundles also run the publishers and the director. */
  private void configureTools() throws IOException {
    Properties settings = new Properties();
    settings.setProperty("osgi.framework", "file:" + bundles.get("org.eclipse.osgi"));
    settings.setProperty("osgi.install.area", "file:" + folder.resolve("tools"));
    settings.setProperty(
        "osgi.bundles",
        bundles.entrySet().stream()
            .filter(bundle -> !bundle.getKey().equals("org.eclipse.osgi"))
            .map(
                bundle ->
                    "reference:file:"
                        + bundle.getValue()
                        + (STARTED.contains(bundle.getKey()) ? "@start" : ""))
            .collect(Collectors.joining(",")));
    Path configuration = Files.createDirectories(folder.resolve("tools/configuration"));
    try (OutputStream out = Files.newOutputStream(configuration.resolve("config.ini"))) {
      settings.store(out, null);
    }
  }

  private void installPlatform() throws IOException, InterruptedException {
    String repository = "file:" + folder.resolve("repository");
    List<String> into =
        List.of("-metadataRepository", repository, "-artifactRepository", repository);
    tool(
        "org.eclipse.equinox.p2.publisher.FeaturesAndBundlesPublisher",
        into,
        List.of("-source", folder.resolve("source").toString(), "-publishArtifacts"));
    String plugins =
        bundles.keySet().stream()
            .map(name -> "<plugin id=\"" + name + "\"/>")
            .collect(Collectors.joining("\n"));
    String product = Files.readString(resource("platform.product")).replace("@plugins@", plugins);
    tool(
        "org.eclipse.equinox.p2.publisher.ProductPublisher",
        into,
        List.of(
            "-productFile", Files.writeString(folder.resolve("plain.product"), product).toString()),
        List.of("-append", "-flavor", "tooling", "-configs", "gtk.linux.x86_64"));
    install(repository, "plain.eclipse");
  }

  @SafeVarargs
  private void tool(String application, List<String>... arguments)
      throws IOException, InterruptedException {
    List<String> command = java(List.of(), folder.resolve("tools/configuration"));
    command.addAll(List.of("-application", application));
    for (List<String> group : arguments) {
      command.addAll(group);
    }
    run(command);
  }

  private List<String> java(List<String> properties, Path configuration) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Duser.home=" + folder));
    command.addAll(properties);
    command.addAll(List.of("-jar", bundles.get("org.eclipse.equinox.launcher").toString()));
    command.addAll(List.of("-nosplash", "-consoleLog", "-configuration", configuration.toString()));
    return command;
  }

  private void run(List<String> command) throws IOException, InterruptedException {
    Path log = folder.resolve("console.log");
    Process process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      boolean succeeded = process.waitFor(4, TimeUnit.MINUTES) && process.exitValue() == 0;
      assertThat(succeeded).as("%s%n%s", command, Files.readString(log)).isTrue();
    } finally {
      process.descendants().forEach(ProcessHandle::destroy);
      process.destroy();
    }
  }

  private static Path resource(String name) {
    return Path.of("target/test-classes", name).toAbsolutePath();
  }
}
