package org.bierlab.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.bierlab.engine.api.Trace;

/**
 * The dataplane, one adjacency a pass, against RFC 9262, section 4.4, written as plainly as it
 * reads.
 */
class ReferenceForwarderTest {
  private static final int NODES = 5;
  private static final int TTL = 6;

  /** {@code to} is -1 for decap. */
  private record Row(int node, int bit, int to, boolean doNotClear) {
    String json() {
      return "{'node':'n%d','bit':%d,%s}"
          .formatted(
              node,
              bit,
              to < 0
                  ? "'action':'decap'"
                  : "'action':'connected','to':'n%d','doNotClear':%b".formatted(to, doNotClear));
    }
  }

  @Property(tries = 300, seed = "1")
  void randomTablesForwardAsTheRfcSays(@ForAll long seed) {
    Random random = new Random(seed);
    int length = 64 << random.nextInt(7);
    int[] positions = random.ints(8, 1, length + 1).toArray();
    List<Row> rows =
        IntStream.range(0, 12)
            .mapToObj(
                i -> {
                  int node = i % NODES;
                  boolean decap = random.nextInt(4) == 0;
                  return new Row(
                      node,
                      positions[random.nextInt(8)],
                      decap ? -1 : (node + 1 + random.nextInt(NODES - 1)) % NODES,
                      !decap && random.nextInt(4) == 0);
                })
            .distinct()
            .toList();
    Set<Integer> bits =
        Arrays.stream(positions).limit(7).boxed().collect(Collectors.toCollection(TreeSet::new));

    Trace trace =
        TestLab.drawn("n0-n1 n0-n2 n0-n3 n0-n4 n1-n2 n1-n3 n1-n4 n2-n3 n2-n4 n3-n4")
            .bits(length)
            .with("/bier/ttl", TTL)
            .with("/subsets", "[{'adjacencies':" + rows.stream().map(Row::json).toList() + "}]")
            .with("/flows/0/bits", bits)
            .trace();

    List<String> expected = new ArrayList<>();
    forward(rows, 0, bits, TTL + 1, expected);
    assertThat(
            Stream.concat(
                trace.deliveries().stream(),
                trace.hops().stream()
                    .map(
                        hop ->
                            hop.from()
                                + ">"
                                + hop.to()
                                + hop.headers().get(0).bits()
                                + hop.headers().get(0).ttl())))
        .containsExactlyInAnyOrderElementsOf(expected);
  }

  private static void forward(
      List<Row> rows, int node, Set<Integer> bits, int ttl, List<String> events) {
    List<Row> own = rows.stream().filter(row -> row.node() == node).toList();
    for (Row row : own) {
      if (bits.contains(row.bit()) && row.to() < 0) {
        events.add("n" + node);
      } else if (bits.contains(row.bit()) && ttl > 1) {
        Set<Integer> copy = new TreeSet<>(bits);
        own.forEach(any -> copy.remove(any.bit()));
        if (row.doNotClear()) {
          copy.add(row.bit());
        }
        events.add("n" + node + ">n" + row.to() + copy + (ttl - 1));
        forward(rows, row.to(), copy, ttl - 1, events);
      }
    }
  }
}
