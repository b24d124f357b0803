package org.venation.ui.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.osgi.service.component.ComponentContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.venation.api.Option;
import org.venation.api.Settings;
import org.venation.api.command.Command;
import org.venation.api.command.Terminal;
import org.venation.api.host.Plugins;
import org.venation.api.io.Document;
import org.venation.api.io.Generator;
import org.venation.api.io.NetworkFiles;
import org.venation.api.run.RunOptions;
import org.venation.model.InputException;
import org.venation.model.Network;

/** The command {@code generate}. */
@Component(
    service = Command.class,
    reference =
        @Reference(
            name = GenerateCommand.GENERATORS,
            service = Generator.class,
            cardinality = ReferenceCardinality.MULTIPLE,
            policy = ReferencePolicy.DYNAMIC))
public final class GenerateCommand implements Command {
  static final String GENERATORS = "generators";

  private static final Option<String> GENERATOR =
      Option.text(
          "generator", "The kind of network: leaf, grid, complete, scatter, or a plugin's.");
  private static final Option<Integer> SIZE =
      Option.integer("size", "About how many nodes.").atLeast(1).atMost(2_000_000);

  private final ComponentContext context;
  private final NetworkFiles files;
  private final Plugins plugins;

  /** Called by Declarative Services. */
  @Activate
  public GenerateCommand(
      ComponentContext context, @Reference NetworkFiles files, @Reference Plugins plugins) {
    this.context = context;
    this.files = files;
    this.plugins = plugins;
  }

  @Override
  public String id() {
    return "generate";
  }

  @Override
  public String description() {
    return "Makes a network. Without -o it goes to standard output as JSON.";
  }

  @Override
  public List<Option<?>> arguments() {
    return List.of(GENERATOR);
  }

  @Override
  public List<Option<?>> options() {
    List<Option<?>> options =
        new ArrayList<>(List.of(SIZE, RunOptions.SEED, FileFlags.OUTPUT, FileFlags.JSON));
    generators().values().forEach(generator -> options.addAll(generator.options()));
    options.addAll(files.outputOptions());
    return options;
  }

  @Override
  public List<String> examples() {
    return List.of("generate leaf --size 1000 -o leaf.json", "generate scatter --size 50 --seed 7");
  }

  @Override
  public int run(Settings settings, Terminal terminal) {
    Generator generator = choose(settings);
    if (!settings.has(SIZE)) {
      throw new InputException("generate needs the number of nodes. Give it with --size N.");
    }
    FileFlags io = new FileFlags(files, settings, terminal);
    io.checkFormats();
    Network network =
        generator.generate(
            settings.get(SIZE), settings.get(RunOptions.SEED), settings.only(generator.options()));
    if (io.hasFiles()) {
      io.checkWritable(network);
      io.tell(Summary.describe(network) + System.lineSeparator());
      io.write(Document.of(network));
    } else {
      io.printJson(Document.of(network));
    }
    return 0;
  }

  private Generator choose(Settings settings) {
    String id = settings.get(GENERATOR);
    Map<String, Generator> generators = generators();
    Generator chosen = generators.get(id);
    if (chosen == null) {
      List<String> absent = plugins.absentProviders("generator", Map.of("id", id));
      throw new InputException(
          "No generator '"
              + id
              + "' is installed"
              + (absent.isEmpty() ? "" : "; the bundle " + absent.get(0) + " provides it")
              + (generators.isEmpty()
                  ? ""
                  : ". Choose from " + String.join(", ", generators.keySet()))
              + ".");
    }
    Set<String> known = settings.only(chosen.options()).asMap().keySet();
    for (Generator other : generators.values()) {
      for (Option<?> option : other.options()) {
        if (settings.has(option) && !known.contains(option.key())) {
          throw new InputException(
              "--" + option.key() + " is a flag of " + other.id() + ", not of " + id + ".");
        }
      }
    }
    return chosen;
  }

  private Map<String, Generator> generators() {
    Object[] services = context.locateServices(GENERATORS);
    Map<String, Generator> generators = new TreeMap<>();
    for (Object service : services == null ? new Object[0] : services) {
      generators.put(((Generator) service).id(), (Generator) service);
    }
    return generators;
  }
}
