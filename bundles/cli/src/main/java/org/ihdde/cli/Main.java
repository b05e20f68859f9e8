package org.ihdde.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code ihdde} command. */
@Command(
    name = "ihdde",
    description = "Solves, analyses and exports models with delays, switches and jumps.",
    synopsisSubcommandLabel = "COMMAND",
    versionProvider = Main.Version.class,
    footer = {
      "",
      "`ihdde COMMAND --help` describes a command. To begin:",
      "  ihdde simulate examples/epidemic.ihdde --plot epidemic.svg",
      "",
      "Exit status: 0 done; 1 the computation could not go on; 2 bad model, data or options."
    })
public final class Main {
  private static final List<String> COMMANDS =
      List.of(
          "check",
          "convert",
          "format",
          "simulate",
          "export",
          "sensitivity",
          "fit",
          "sweep",
          "enclose",
          "reach");

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private Main() {}

  /** Runs a command, and ends the process with its status. */
  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    // Converters for these types would load hundreds of classes that no option needs.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    Preload.start();
    Console console =
        new Console(
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            isTerminal());
    System.exit(run(console, arguments));
  }

  /** Java cannot ask about standard error alone, so the start script does. */
  @SuppressWarnings("SystemConsoleNull") // JDK 22 to 24 always have one; a bar is the only harm.
  private static boolean isTerminal() {
    String told = System.getProperty("ihdde.terminal");
    return told == null ? System.console() != null : told.equals("true");
  }

  /** Runs a command with the given standard output and error, and returns its exit status. */
  public static int run(OutputStream out, OutputStream err, String... arguments) {
    return run(new Console(out, err, false), arguments);
  }

  private static int run(Console console, String[] arguments) {
    if (arguments.length > 0 && arguments[0].equals("help")) {
      boolean named = arguments.length > 1 && COMMANDS.contains(arguments[1]);
      return run(console, named ? new String[] {arguments[1], "--help"} : new String[] {"--help"});
    }
    CommandLine parser = parser(arguments);
    parser.setOut(console.outText()).setErr(console.errText());
    try {
      ParseResult parsed = parser.parseArgs(arguments);
      if (CommandLine.printHelpIfRequested(parsed)) {
        return Job.DONE;
      }
      if (!parsed.hasSubcommand()) {
        parser.usage(console.errText());
        return Job.BAD_INPUT;
      }
      Preload.await();
      return ((Job) parsed.subcommand().commandSpec().userObject()).execute(console);
    } catch (ParameterException e) {
      console.error(e.getMessage());
      UnmatchedArgumentException.printSuggestions(e, console.errText());
      console.say("See `" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help`.");
      return Job.BAD_INPUT;
    }
  }

  private static CommandLine parser(String[] arguments) {
    CommandLine parser = new CommandLine(new Main());
    // Reading the options of every command would take longer than most simulations.
    boolean chosen = arguments.length > 0 && COMMANDS.contains(arguments[0]);
    for (String name : chosen ? List.of(arguments[0]) : COMMANDS) {
      parser.addSubcommand(name, job(name));
    }
    return parser
        .registerConverter(Double.class, Arguments::number)
        .registerConverter(BigDecimal.class, Arguments::decimal)
        .setOverwrittenOptionsAllowed(true)
        .setExpandAtFiles(false)
        .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
        .setUsageHelpWidth(100);
  }

  private static Job job(String name) {
    return switch (name) {
      case "check" -> new CheckCommand();
      case "convert" -> new ConvertCommand();
      case "format" -> new FormatCommand();
      case "simulate" -> new SimulateCommand();
      case "export" -> new ExportCommand();
      case "sensitivity" -> new SensitivityCommand();
      case "fit" -> new FitCommand();
      case "sweep" -> new SweepCommand();
      case "enclose" -> new EncloseCommand();
      case "reach" -> new ReachCommand();
      default -> throw new IllegalArgumentException(name);
    };
  }

  /** Reads the version from the manifest. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"ihdde " + (version == null ? "(not packaged)" : version)};
    }
  }
}
