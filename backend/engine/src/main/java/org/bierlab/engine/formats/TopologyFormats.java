package org.bierlab.engine.formats;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bierlab.engine.api.InvalidInputException;
import org.bierlab.engine.api.Limits;
import tools.jackson.databind.node.JsonNodeFactory;

/** Recognises a topology's format by its content, and hands it to that format's reader. */
public final class TopologyFormats {
  static final String KNOWN =
      "GraphML, GML, node-link JSON, SNDlib, Rocketfuel weights, REPETITA, containerlab,"
          + " P4 topology.json, and edge lists as CSV or TSV";

  private static final Pattern XML = Pattern.compile("\\s*+<[?!\\w]");
  private static final Pattern BRACKETS =
      Pattern.compile(Trees.BEFORE_JSON + "(\\{|\\[\\s*+[\\[{\\]\"\\d])");

  /** A key of a topology, but not a title such as "nodes: 5". */
  private static final Pattern YAML =
      line("[\"']?(topology|nodes|switches)[\"']?\\h*+:(\\s++[\\[{&#\"'\\w-]|\\s*+\\z)(?<!: \\d)");

  private static final Pattern LAB_KEY = line("(version|flows|bier)\\h*+:");
  private static final Pattern GML = line("(?i)graph\\s*+\\[");
  private static final Pattern SNDLIB = line("(?i)\\?SNDlib|(NODES|LINKS|DEMANDS)\\h*+\\(\\h*+$");

  /** A count in capitals, or in any case above a header, since "nodes 5" could be a link. */
  private static final Pattern REPETITA =
      line(
          "(?i)(NODES|DEMANDS)\\h++\\d++\\h*+\\n\\s*+(?-i:label|Label|LABEL)\\h|(?-i:NODES|DEMANDS)\\h++\\d++\\h*+$");

  private static final Pattern DOT = line("(strict\\h++)?(di)?graph\\b[^\\n{]{0,80}+\\{");

  private TopologyFormats() {}

  private static Pattern line(String start) {
    return Pattern.compile("^\\h*+(?:" + start + ")", Pattern.MULTILINE);
  }

  public static Imported read(String name, String text, Limits limits) {
    if (XML.matcher(text).lookingAt()) {
      return xml(XmlElement.parse(text, limits), limits).finish();
    } else if (BRACKETS.matcher(text).lookingAt()) {
      return structured(Trees.parse(text, limits), limits);
    } else if (GML.matcher(text).find()) {
      return GmlReader.read(text, limits).finish();
    } else if (SNDLIB.matcher(text).find()) {
      return SndlibReader.readNative(text, limits).finish();
    } else if (REPETITA.matcher(text).find()) {
      return RepetitaReader.read(text, limits).finish();
    } else if (YAML.matcher(text).find()) {
      return structured(Trees.parse(text, limits), limits);
    }
    Draft edgeList = DOT.matcher(text).find() ? null : EdgeListReader.read(text, limits);
    if (edgeList == null) {
      throw Messages.error(
          0,
          (name.isBlank() ? "the file" : Messages.quote(name))
              + " is not a topology in a known format. These are "
              + KNOWN);
    }
    return edgeList.finish();
  }

  /** Returns whether the text is YAML or JSON with keys that only a lab has. */
  public static boolean isLab(String text, Limits limits) {
    if (!BRACKETS.matcher(text).lookingAt()
        && (XML.matcher(text).lookingAt()
            || GML.matcher(text).find()
            || !(LAB_KEY.matcher(text).find() || YAML.matcher(text).find()))) {
      return false;
    }
    Tree root = Trees.parse(text, limits);
    Tree topology = root.get("topology");
    if (topology == null) {
      return root.get("nodes") == null
          && root.get("switches") == null
          && (root.get("version") != null || root.get("flows") != null);
    }
    return !(topology.get("nodes") instanceof Tree.Mapping)
        && topology.get("switches") == null
        && Stream.of("version", "name", "flows").anyMatch(key -> root.get(key) != null);
  }

  private static Draft xml(XmlElement root, Limits limits) {
    return switch (root.name()) {
      case "graphml" -> GraphmlReader.read(root, limits);
      case "network" -> SndlibReader.readXml(root, limits);
      default ->
          throw Messages.error(
              root.line(),
              "the file is XML with the root <%s>, which is neither GraphML nor an SNDlib network"
                  .formatted(Messages.shorten(root.name())));
    };
  }

  private static Imported structured(Tree root, Limits limits) {
    Tree inner = root.get("topology");
    Tree graph = inner == null ? root : inner;
    if (graph.get("switches") != null || graph.get("hosts") != null) {
      return P4Reader.read(graph, limits).finish();
    } else if (inner != null && inner.get("nodes") instanceof Tree.Mapping) {
      return ContainerlabReader.read(inner, limits).finish();
    } else if (inner != null && (root.get("version") != null || root.get("warnings") != null)) {
      return new Imported(inner, List.of(), "lab", JsonNodeFactory.instance.objectNode());
    } else if (graph.get("nodes") != null) {
      return NodeLinkReader.read(graph, limits).finish();
    }
    throw root.get("demands") != null
        ? demands(root.line())
        : Messages.error(
            graph.line(), "the file is JSON or YAML, but no topology: it has no nodes or switches");
  }

  static InvalidInputException demands(int line) {
    return Messages.error(
        line, "the file holds traffic demands, not a topology; import the network's own file");
  }
}
