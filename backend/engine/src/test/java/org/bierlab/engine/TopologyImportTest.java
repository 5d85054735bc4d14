package org.bierlab.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bierlab.engine.FormatSamples.read;
import static org.bierlab.engine.FormatSamples.text;

import java.util.List;
import java.util.stream.Collectors;
import org.bierlab.engine.api.ImportedTopology;
import org.bierlab.engine.api.Limits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class TopologyImportTest {
  static List<String> samples() {
    return FormatSamples.TOPOLOGIES;
  }

  private static String links(String file) {
    return read(file.replace("\\n", "\n"))
        .topology()
        .get("links")
        .valueStream()
        .map(link -> link.get("a").asString() + ">" + link.get("b").asString())
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "graphml, graphml, 2.5",
    "gml, gml, 2.5",
    "json, node-link, 2.5",
    "csv, csv, 2.5",
    "sndlib.txt, sndlib, 2.5",
    "sndlib.xml, sndlib-xml, 2.5",
    "repetita.graph, repetita, 2.5",
    "p4.json, p4, 2.5",
    "clab.yml, containerlab, 0"
  })
  void eachFormatGivesTheSameTriangle(String ending, String format, double gbps) {
    ImportedTopology imported = read(text("triangle." + ending));
    assertThat(imported.format()).isEqualTo(format);
    assertThat(links(text("triangle." + ending))).isEqualTo("NO>007 007>Köln Köln>NO");
    assertThat(imported.topology().at("/links/0/gbps").asDouble(0)).isEqualTo(gbps);
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "repetita.graph", "p4.json"})
  void delaysBecomeMicroseconds(String ending) {
    assertThat(read(text("triangle." + ending)).topology().at("/links/0/delayUs").asDouble())
        .isEqualTo(250);
  }

  @Test
  void rocketfuelsTwoDirectionsMakeOneLink() {
    ImportedTopology imported = read(text("triangle.rocketfuel.weights"));
    assertThat(imported.format()).isEqualTo("rocketfuel");
    assertThat(imported.topology().findValuesAsString("metric")).containsExactly("2.5", "1", "4");
    assertThat(imported.topology().at("/nodes/0/id").asString()).isEqualTo("Oslo,+NO1");
  }

  @Test
  void theBusierDirectionCountsTheLinks() {
    String file =
        text("triangle.repetita.graph").replace("EDGES 6", "EDGES 7") + "e6 1 0 10 1000 5\n";
    assertThat(links(file)).isEqualTo("NO>007 007>Köln Köln>NO 007>NO");
    assertThat(read(file).warnings()).anyMatch(warning -> warning.contains("one direction only"));
  }

  @Test
  void sndlibPairsLinksOnlyIfAllAreListedTwice() {
    String one = "  L4 ( 007 NO ) 0 0 0 0 ( )\n";
    String rest = "  L5 ( Köln 007 ) 0 0 0 0 ( )\n  L6 ( NO Köln ) 0 0 0 0 ( )\n";
    String file = text("triangle.sndlib.txt");
    assertThat(read(file.replace(")\nDEMANDS", one + ")\nDEMANDS")).topology().get("links"))
        .hasSize(4);
    assertThat(read(file.replace(")\nDEMANDS", one + rest + ")\nDEMANDS")).topology().get("links"))
        .hasSize(3);
  }

  @Test
  void pixelsAreNoCoordinates() {
    ImportedTopology pixels = read(text("triangle.sndlib.xml"));
    assertThat(pixels.topology().findValues("delayUs")).isEmpty();
    assertThat(pixels.layout().size()).isEqualTo(3);
    assertThat(read(text("triangle.sndlib.txt")).topology().at("/links/0/delayUs").asDouble())
        .as("Oslo to London, 1,154 km")
        .isCloseTo(5770, within(15.0));
  }

  @ParameterizedTest
  @MethodSource("samples")
  void theEncodingDoesNotMatter(String sample) {
    assertThat(FormatSamples.encodings(text(sample)))
        .allSatisfy(
            bytes ->
                assertThat(Topologies.read("x", bytes, Limits.DEFAULT))
                    .isEqualTo(read(text(sample))));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "source;target;gbps;delay (ms)\nNO;007;2,5;0,25\n007;Köln;10;1,500\nKöln;NO;10;2\n",
        "sep=;\nOur network, 2026;;;\n;;;\n From ; TO ;GBPS; Delay_MS\nNO;007;2,5;0,25\n;;;\n007;Köln;10;1,5\nKöln;NO;10;2\n",
        "a\tb\tMbit/s\tlatency µs\nNO\t007\t2,500.0\t250\n007\tKöln\t10 000\t1500\nKöln\tNO\t1e4\t2000\n",
        "\"Delay\",\"Target Node\",\"Source Node\",\"Speed\"\n250us,007,NO,\"2,5 Gbps\"\n1.5 ms,Köln,007,10G\n2,NO,Köln,10GE\n",
        "# src dst gbps delay_ms\nNO 007 2.5 0.25\n007 Köln 10 1.5\nKöln NO 10 2\n",
        "PoP,Peer,gbps,delayMs\nNO,007,2.5,0.25\n007,Köln,10,1.5\nKöln,NO,10,2\n"
      })
  void aTableAsPeopleSaveItEqualsTheCleanOne(String file) {
    assertThat(read(file).topology()).isEqualTo(read(text("triangle.csv")).topology());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          A,B\\nB,C\\nC,A | A>B B>C C>A
          a,b\\nA,B\\nB,C | A>B B>C
          A,B\\nR1,R2\\nR2,R3 | R1>R2 R2>R3
          A,B,1\\nC,D,2 | A>B C>D
          C,D\\nA,B\\nB,C | C>D A>B B>C
          A,B | A>B
          to,id,kind,from\\n,X,node\\n,Y,node\\nY,,link,X | X>Y
          // exported\\n{"nodes": ["x", "y"], "links": [["x", "y"]]} | x>y
          My network\\nX,Y\\nY,Z | X>Y Y>Z
          1 2\\n2 3\\n3 1 | 1>2 2>3 3>1
          1 2 {}\\n2 3 {'weight': 2} | 1>2 2>3
          New York,Los Angeles\\nLos Angeles,San Jose | New York>Los Angeles Los Angeles>San Jose
          X, Y, 2.5\\nY, Z, 1 | X>Y Y>Z
          Oslo;Köln;2,5\\nKöln;Rom;1,5 | Oslo>Köln Köln>Rom
          from,to\\nX,Y\\nY,X | X>Y
          from,to\\nX,Y\\nX,Y\\nY,Y | X>Y X>Y
          {"nodes": [{"name": "x"}, {"name": "y"}], "links": [{"source": 0, "target": 1}]} | x>y
          {"nodes": [{"id": [0, 0]}, {"id": [0, 1]}], "edges": [{"source": [0, 0], "target": [0, 1]}]} | 0,0>0,1
          {"version": 1, "name": "n", "topology": {"nodes": [{"id": 1}, {"id": 2}], "links": [{"a": 1, "b": 2}]}} | 1>2
          """)
  void findsTheLinks(String file, String links) {
    assertThat(links(file)).isEqualTo(links);
  }

  @ParameterizedTest
  @CsvSource({
    "OC-192c, 9.95328",
    "2x10Gb/s, 20",
    "1-20Gbps, 1",
    "STM-4x2, 1.24416",
    "<= 10 Mbps, 0.01",
    "8*GbE, 8",
    "45 Mbps DS-3, 0.045",
    "E1, 0.002048",
    "SeaMeWe-3, 0",
    "1Q 2003, 0",
    "GEANT, 0"
  })
  void readsSpeedsFromLabels(String label, double gbps) {
    String file =
        "graph [ node [ id 0 ] node [ id 1 ] edge [ source 0 target 1 LinkLabel \""
            + label
            + "\" ] ]";
    assertThat(read(file).topology().at("/links/0/gbps").asDouble(0)).isEqualTo(gbps);
  }

  @Test
  void oneUnitIsAssumedForAWholeColumn() {
    assertThat(read("from,to,bandwidth\nX,Y,64000\nY,Z,1e9\n").topology().findValues("gbps"))
        .extracting(JsonNode::asDouble)
        .containsExactly(0.000064, 1.0);
  }

  @Test
  void saysWhatItAssumed() {
    assertThat(
            String.join(
                "\n",
                read("from,to,capacity,cost,owner\nA,B,100,0,us\nC,C,1,1,us\nC,c,,1,us\n")
                    .warnings()))
        .contains("\"capacity\" has no unit and was read as Mbit/s")
        .contains("Self-loops left out, at the nodes: C.")
        .contains("metric was moved into the range")
        .contains("Link attributes left out: owner.")
        .contains("default of 100 Gbit/s: C-c.")
        .contains("differ only in case")
        .contains("it has 2 parts");
  }
}
