package org.bierlab.engine;

import java.util.Random;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Seeded networks, grown from paths whose ends hang on what is already there. */
final class RandomNetworks {
  private final Random random;
  private final ObjectNode topology = JsonMapper.shared().createObjectNode();
  private final ArrayNode nodes = topology.putArray("nodes");
  private final ArrayNode links = topology.putArray("links");

  private RandomNetworks(long seed) {
    random = new Random(seed);
    link(node(), node());
  }

  /** Every open ear keeps a graph 2-connected. Some are single links, and so may be parallel. */
  static TestLab twoConnected(long seed, int size) {
    RandomNetworks network = new RandomNetworks(seed);
    network.path(0, 1, 1);
    while (network.nodes.size() < size) {
      network.ear();
    }
    return TestLab.over(network.topology);
  }

  /** Has bridges, cut vertices, hubs, parts of its own, and nodes that are no BFERs. */
  static TestLab rough(long seed, int size) {
    RandomNetworks network = new RandomNetworks(seed);
    while (network.nodes.size() < size) {
      int any = network.random.nextInt(network.nodes.size());
      switch (network.random.nextInt(16)) {
        case 0 -> network.node();
        case 1, 2 -> network.link(0, network.node());
        case 3, 4, 5, 6 -> network.link(any, network.node());
        case 7, 8 -> network.path(any, any, 1 + network.random.nextInt(4));
        default -> network.ear();
      }
    }
    network.nodes.forEach(node -> ((ObjectNode) node).put("bfer", network.random.nextInt(5) > 0));
    ((ObjectNode) network.nodes.get(1)).put("bfer", true);
    return TestLab.over(network.topology);
  }

  private void ear() {
    int from = random.nextInt(nodes.size());
    path(
        from,
        (from + 1 + random.nextInt(Math.min(nodes.size() - 1, 12))) % nodes.size(),
        random.nextInt(5));
  }

  private void path(int from, int to, int between) {
    int at = from;
    for (int i = 0; i < between; i++) {
      int next = node();
      link(at, next);
      at = next;
    }
    link(at, to);
  }

  private int node() {
    int index = nodes.size();
    nodes.addObject().put("id", "n" + index);
    return index;
  }

  private void link(int a, int b) {
    links
        .addObject()
        .put("a", nodes.get(a).get("id").asString())
        .put("b", nodes.get(b).get("id").asString())
        .put("metric", 1 + random.nextInt(3));
  }
}
