package org.bierlab.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.bierlab.engine.LabFile;
import org.bierlab.engine.Network;
import org.bierlab.engine.Topologies;
import org.bierlab.engine.api.HeaderView;
import org.bierlab.engine.api.Limits;
import org.bierlab.engine.api.Trace;
import org.bierlab.engine.api.TraceRequest;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** The labs that are measured, made from the files in a folder of reference material. */
record Workloads(Path folder) {
  private static final int KDL_PACKETS = 100_000;
  private static final int KDL_FAILURE_US = 20_000;

  /** Returns the lab that ns-3 also runs. */
  LabFile grid() {
    return LabFile.parse(read("peer/grid.lab.yaml"), Limits.DEFAULT);
  }

  /** Returns the grid with a change to its flow. */
  LabFile grid(Consumer<ObjectNode> change) {
    JsonNode document = grid().document();
    change.accept((ObjectNode) document.get("flows").get(0));
    return LabFile.parse(document, Limits.DEFAULT);
  }

  /** Returns the grid with its packets shared among Poisson flows from the four corners. */
  LabFile gridFromFourCorners() {
    ObjectNode document = (ObjectNode) grid().document();
    ObjectNode flow = (ObjectNode) document.get("flows").get(0);
    flow.put("arrivals", "poisson").put("packets", flow.get("packets").asLong() / 4);
    ArrayNode flows = document.putArray("flows");
    for (String corner : List.of("n0", "n9", "n90", "n99")) {
      flows.add(flow.deepCopy().put("id", corner).put("source", corner));
    }
    return LabFile.parse(document, Limits.DEFAULT);
  }

  LabFile kdl() {
    return toAll("topologies/zoo/graphml/Kdl.graphml");
  }

  LabFile world() {
    return toAll("topologies/topohub/backbone/world.json");
  }

  /** Returns Kdl with a longer flow, in the middle of which the first link of a tunnel fails. */
  LabFile kdlWithFailure() {
    LabFile intact = kdl();
    Trace.Hop tunnelled =
        Network.of(intact).trace(new TraceRequest("all", null, null)).hops().stream()
            .filter(hop -> hop.headers().get(0).type() == HeaderView.HeaderType.MPLS)
            .findFirst()
            .orElseThrow();
    ObjectNode document = (ObjectNode) intact.document();
    ((ObjectNode) document.get("flows").get(0)).put("packets", KDL_PACKETS);
    ObjectNode event = document.putArray("events").addObject().put("atUs", KDL_FAILURE_US);
    event.putObject("fail").putArray("links").add(tunnelled.link());
    return LabFile.parse(document, Limits.DEFAULT);
  }

  /** Returns a network with default settings, and one flow from its first node to all others. */
  private LabFile toAll(String file) {
    JsonNode topology = Topologies.read(file, read(file), Limits.DEFAULT).topology();
    ObjectNode document = JsonNodeFactory.instance.objectNode();
    document.put("version", 1).put("name", "Benchmark").set("topology", topology);
    ObjectNode flow = document.putArray("flows").addObject();
    flow.put("id", "all").put("receivers", "all").set("source", topology.at("/nodes/0/id"));
    return LabFile.parse(document, Limits.DEFAULT);
  }

  private byte[] read(String file) {
    try {
      return Files.readAllBytes(folder.resolve(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
