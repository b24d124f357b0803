package org.venation.studies.internal;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.venation.api.Option;
import org.venation.api.Settings;
import org.venation.model.InputException;
import org.venation.model.Place;

/**
 * A study as a small JSON file: one sweep, or several under {@code sweeps}. A sweep's keys are the
 * flags of the command without their dashes, and those at the top hold for all sweeps.
 *
 * @param title the title of the whole; may be empty
 */
record StudyFile(String title, List<Entry> sweeps) {
  private static final String FORMAT = "venation-study";
  private static final long MOST_BYTES = 1 << 20;
  private static final Pattern MARK = Pattern.compile("\"format\"\\s*:\\s*\"" + FORMAT + "\"");
  private static final Pattern HINT = Pattern.compile("\"network\"\\s*:\\s*\"|\"sweeps\"\\s*:");
  private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}_.-]{0,99}");

  /**
   * One sweep.
   *
   * @param name the name of its subfolder; empty if it is the file's only one and has the folder
   */
  record Entry(String name, Settings settings) {}

  /** The study in a file; empty if the file is something else, such as a network. */
  static Optional<StudyFile> read(Path file, List<Option<?>> options) {
    return text(file)
        .filter(text -> MARK.matcher(text).find() || isUnmarkedStudy(text))
        .map(text -> new Parser(file, options).parse(text));
  }

  /** Whether a text names a network's file or lists sweeps at its top, and is no network itself. */
  private static boolean isUnmarkedStudy(String text) {
    try {
      return HINT.matcher(text).find()
          && JsonParser.parseString(text) instanceof JsonObject top
          && (top.get("network") instanceof JsonPrimitive || top.has("sweeps"))
          && Stream.of("format", "nodes", "type").noneMatch(top::has);
    } catch (JsonParseException e) {
      // Reading it as a network names the line.
      return false;
    }
  }

  private static Optional<String> text(Path file) {
    try {
      if (!Files.isRegularFile(file) || Files.size(file) > MOST_BYTES) {
        return Optional.empty();
      }
      byte[] bytes = Files.readAllBytes(file);
      boolean wide = bytes.length > 0 && (bytes[0] == (byte) 0xff || bytes[0] == (byte) 0xfe);
      return Optional.of(
          new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8));
    } catch (IOException e) {
      // Reading it as a network gives the message.
      return Optional.empty();
    }
  }

  private record Parser(Path file, List<Option<?>> options) {
    StudyFile parse(String text) {
      if (text.indexOf('\ufffd') >= 0) {
        throw refusal("This study has letters that are not UTF-8. Save it as UTF-8.");
      }
      JsonObject top = object(tree(text), "A study");
      top.remove("format");
      JsonElement version = top.remove("version");
      if (version != null && !scalar("version", version).matches("1(\\.0+)?")) {
        throw refusal("This study is of version " + version + ", and Venation reads version 1.");
      }
      JsonElement sweeps = top.remove("sweeps");
      if (sweeps == null) {
        return new StudyFile("", List.of(entry("", settings(top))));
      }
      if (!(sweeps instanceof JsonArray list) || list.isEmpty()) {
        throw refusal("\"sweeps\" must be a list of one or more sweeps.");
      }
      JsonElement title = top.remove("title");
      Set<String> names = new HashSet<>(Set.of("report.html"));
      List<Entry> entries = new ArrayList<>();
      for (JsonElement element : list) {
        JsonObject sweep = object(element, "Each sweep");
        String name = sweep.has("name") ? scalar("name", sweep.remove("name")) : "";
        if (!NAME.matcher(name).matches() || !names.add(name.toLowerCase(Locale.ROOT))) {
          throw refusal(
              "Sweep "
                  + (entries.size() + 1)
                  + " needs a \"name\" of its own for its folder, of letters, digits, dots and"
                  + " dashes.");
        }
        entries.add(entry(name, settings(top).with(settings(sweep))));
      }
      return new StudyFile(title == null ? "" : scalar("title", title), entries);
    }

    private JsonElement tree(String text) {
      JsonReader reader = new JsonReader(new StringReader(text));
      reader.setStrictness(Strictness.STRICT);
      reader.setNestingLimit(64);
      try {
        JsonElement tree = JsonParser.parseReader(reader);
        if (reader.hasNext()) {
          throw new JsonParseException("text follows the study");
        }
        return tree;
      } catch (JsonParseException | IOException e) {
        Matcher line = Pattern.compile("at line (\\d+)").matcher(reader.toString());
        throw new InputException(
            Place.in(file.toString()).atLine(line.find() ? Long.parseLong(line.group(1)) : 0),
            "This study is not valid JSON. Look for a missing or extra comma, quote or bracket.",
            e);
      }
    }

    private Entry entry(String name, Settings settings) {
      if (!settings.has(SweepCommand.NETWORK)) {
        throw refusal(
            (name.isEmpty() ? "The study" : "Sweep '" + name + "'")
                + " names no \"network\". Give its file.");
      }
      return new Entry(name, settings);
    }

    private Settings settings(JsonObject object) {
      Settings settings = Settings.NONE;
      for (Map.Entry<String, JsonElement> member : object.entrySet()) {
        Option<?> option = option(member.getKey());
        List<JsonElement> items =
            member.getValue() instanceof JsonArray array
                ? array.asList()
                : List.of(member.getValue());
        List<String> texts = items.stream().map(item -> scalar(option.key(), item)).toList();
        for (String text : option.isRepeatable() ? texts : List.of(String.join(",", texts))) {
          settings = settings.plus(option.key(), checked(option, text));
        }
      }
      return settings;
    }

    /** A value that the option takes, with a path counted from the study's folder. */
    private String checked(Option<?> option, String text) {
      try {
        SweepOptions.SWEPT.stream()
            .filter(swept -> swept.key().equals(option.key()))
            .forEach(swept -> Axis.parse(swept, text));
        return option.parse(text) instanceof Path path
            ? file.resolveSibling(path).toString()
            : text;
      } catch (InputException e) {
        throw new InputException(Place.in(file.toString()), String.valueOf(e.getMessage()), e);
      }
    }

    /** The option of a key, which may also be spelled as in result files: minFiedler. */
    private Option<?> option(String key) {
      String flag = key.replaceAll("([a-z])([A-Z])", "$1-$2").toLowerCase(Locale.ROOT);
      return options.stream()
          .filter(option -> option.key().equals(flag))
          .findFirst()
          .orElseThrow(
              () ->
                  refusal(
                      "\""
                          + key
                          + "\" is no key of a study. The keys are \"network\" and the flags in"
                          + " venation sweep --help."));
    }

    private JsonObject object(JsonElement element, String what) {
      if (element instanceof JsonObject object) {
        return object;
      }
      throw refusal(what + " must be a JSON object, in braces.");
    }

    private String scalar(String key, JsonElement element) {
      if (!element.isJsonPrimitive()) {
        throw refusal("\"" + key + "\" takes a text or a number.");
      }
      return element.getAsString();
    }

    private InputException refusal(String text) {
      return new InputException(Place.in(file.toString()), text);
    }
  }
}
