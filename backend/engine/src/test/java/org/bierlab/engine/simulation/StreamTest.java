package org.bierlab.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.bierlab.engine.SimulatedLabs.topology;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.bierlab.engine.Network;
import org.bierlab.engine.SimulatedLabs;
import org.bierlab.engine.Simulation;
import org.bierlab.engine.api.Elements;
import org.bierlab.engine.api.Injection;
import org.bierlab.engine.api.Progress;
import org.bierlab.engine.api.SimulationMessage;
import org.bierlab.engine.api.SimulationMessage.EventMessage;
import org.bierlab.engine.api.SimulationMessage.FlowWindow;
import org.bierlab.engine.api.SimulationMessage.StartMessage;
import org.bierlab.engine.api.SimulationMessage.StatsMessage;
import org.bierlab.engine.api.SimulationMessage.TimedHop;
import org.bierlab.engine.api.SimulationMessage.TraceMessage;
import org.bierlab.engine.api.SimulationOptions;
import org.bierlab.engine.api.SimulationResult;
import org.bierlab.engine.api.SimulationResult.ReceiverResult;
import org.bierlab.engine.api.Trace;
import org.bierlab.engine.api.TraceRequest;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

class StreamTest {
  private static final JsonMapper JSON = JsonMapper.builder().build();
  private static final String LINE =
      topology("A-B", "B-C") + "flows: [{id: f, source: A, receivers: all, frameBytes: 1230}]\n";

  private record Run(List<SimulationMessage> messages, SimulationResult result) {
    static Run of(Network network, SimulationOptions options) {
      List<SimulationMessage> messages = new ArrayList<>();
      return new Run(messages, Simulation.run(network, options, messages::add, Progress.NONE));
    }

    <T> List<T> all(Class<T> type) {
      return messages.stream().filter(type::isInstance).map(type::cast).toList();
    }

    List<String> texts() {
      return messages.stream().map(JSON::writeValueAsString).toList();
    }
  }

  @Property(tries = 60, seed = "2", shrinking = ShrinkingMode.OFF)
  void aReplayInOneStepRepeatsALiveRunInMany(@ForAll long seed) {
    Network network = SimulatedLabs.network(SimulatedLabs.random(seed));
    Random random = new Random(seed);
    List<SimulationMessage> messages = new ArrayList<>();
    Simulation live = Simulation.start(network, SimulationOptions.DEFAULT, messages::add);
    List<Injection> injected = new ArrayList<>();
    while (!live.finished()) {
      if (random.nextInt(10) == 0) {
        Elements link = Elements.link("l" + random.nextInt(3));
        Elements node = Elements.node("n" + random.nextInt(3));
        injected.add(random.nextBoolean() ? live.inject(link, node) : live.inject(node, link));
      }
      long grain = random.nextBoolean() ? 1_000_000 : 1;
      long until = live.nowPs() + 1 + random.nextLong(live.expectedPs() / 20 + 1);
      live.advance((until / grain + 1) * grain, 1 + random.nextInt(3000));
    }
    Run replay = Run.of(network, SimulationOptions.DEFAULT.withInjected(injected));
    assertThat(replay.texts()).isEqualTo(new Run(messages, live.result()).texts());
    assertThat(replay.result())
        .usingRecursiveComparison()
        .ignoringFields("wallSeconds")
        .isEqualTo(live.result());
  }

  @Property(tries = 40, seed = "3", shrinking = ShrinkingMode.OFF)
  void windowsAndTracesAddUpToTheResultAndLeaveItAlone(@ForAll long seed) {
    Network network = SimulatedLabs.network(SimulatedLabs.random(seed));
    Run run = Run.of(network, new SimulationOptions(null, null, 1L, 2000, null));
    SimulationResult result = run.result();
    assertThat(Simulation.run(network, SimulationOptions.DEFAULT, Progress.NONE).fingerprint())
        .isEqualTo(result.fingerprint());
    for (int flow = 0; flow < result.flows().size(); flow++) {
      int index = flow;
      List<FlowWindow> windows =
          run.all(StatsMessage.class).stream().map(stats -> stats.flows().get(index)).toList();
      List<ReceiverResult> receivers = result.flows().get(flow).receivers();
      for (int i = 0; i < receivers.size(); i++) {
        int column = i;
        assertThat(windows.stream().mapToLong(window -> window.received()[column]).sum())
            .isEqualTo(receivers.get(i).received());
        assertThat(windows.stream().mapToLong(window -> window.lost()[column]).sum())
            .isEqualTo(receivers.get(i).lost());
      }
    }
    List<TraceMessage> traces = run.all(TraceMessage.class);
    assertThat(result.sampling().leftOut()).isZero();
    assertThat(traces.stream().mapToLong(trace -> trace.hops().size()).sum())
        .isEqualTo(result.transmissions());
    assertThat(traces.stream().mapToLong(trace -> trace.deliveries().size()).sum())
        .isEqualTo(result.deliveries());
    assertThat(traces.stream().mapToLong(trace -> trace.drops().size()).sum())
        .isEqualTo(result.drops().stream().mapToLong(SimulationResult.DropCount::packets).sum());
  }

  @Test
  void aTraceHasTheTracersHopsWithTheirTimes() {
    Network network = SimulatedLabs.network(LINE);
    TraceMessage trace = Run.of(network, SimulationOptions.DEFAULT).all(TraceMessage.class).get(0);
    assertThat(trace.hops().stream().map(TimedHop::headers))
        .containsExactlyElementsOf(
            network.trace(new TraceRequest("f", null, null)).hops().stream()
                .map(Trace.Hop::headers)
                .toList());
    TimedHop first = trace.hops().get(0);
    assertThat(first.departUs()).isCloseTo(0.6 + 0.10352 + 0.6, within(1e-9));
    assertThat(first.arriveUs() - first.departUs()).isCloseTo(5.10352, within(1e-9));
  }

  @Test
  void theStreamSaysWhatTheSamplingLeftOut() {
    Run run = Run.of(SimulatedLabs.network(LINE), new SimulationOptions(7L, 100.0, 30L, 4, null));
    assertThat(run.all(TraceMessage.class))
        .extracting(TraceMessage::packet)
        .containsExactly(0L, 30L, 60L, 90L);
    assertThat(run.result().sampling()).isEqualTo(new SimulationResult.SamplingResult(4, 996, 11));
    assertThat(run.all(StatsMessage.class).get(0).untraced()).isEqualTo(96);
    assertThat(run.all(StartMessage.class).get(0).seed()).isEqualTo(7);
  }

  @Test
  void aWindowGivesRatesAndLoads() {
    Run run =
        Run.of(SimulatedLabs.network(LINE), new SimulationOptions(null, 100.0, 0L, null, null));
    StatsMessage stats = run.all(StatsMessage.class).get(3);
    assertThat(stats.flows().get(0).gbps()).containsExactly(10, 10);
    assertThat(stats.linkGbps()).containsExactly(10.352, 0, 10.352, 0);
    assertThat(stats.recirculations()).containsExactly(100, 100, 0);
    assertThat(stats.recirculationLoad()).containsExactly(0.02588, 0.02588, 0);
    assertThat(run.all(TraceMessage.class)).isEmpty();
  }

  @Test
  void theNumberOfWindowsIsBoundedWhateverTheirLengthAndTheRunsAre() {
    SimulationOptions tiny = new SimulationOptions(null, 1e-6, 0L, null, null);
    assertThat(Run.of(SimulatedLabs.network(LINE), tiny).messages()).hasSizeLessThan(10_100);
    String slow = LINE.replace("id: B-C", "id: B-C, gbps: 0.00001");
    assertThat(Run.of(SimulatedLabs.network(slow), SimulationOptions.DEFAULT).messages())
        .hasSizeLessThan(600);
  }

  @Test
  void anInjectedFailureIsToldInItsPhasesAndRecorded() {
    List<SimulationMessage> messages = new ArrayList<>();
    Simulation live =
        Simulation.start(
            SimulatedLabs.network(LINE + "simulation: {reconvergenceUs: 50}"),
            SimulationOptions.DEFAULT,
            messages::add);
    live.advance(200_000_000, Long.MAX_VALUE);
    assertThatThrownBy(() -> live.inject(Elements.link("A-C"), Elements.NONE))
        .hasMessageStartingWith("fail.links[0]: no link \"A-C\"");
    Injection injection = live.inject(Elements.link("B-C"), Elements.NONE);
    live.advance(Long.MAX_VALUE, Long.MAX_VALUE);
    Run run = new Run(messages, live.result());
    assertThat(run.all(EventMessage.class).stream().map(e -> e.phase().keyword() + " " + e.atUs()))
        .containsExactly("happened 200.0", "detected 210.0", "reconverged 260.0");
    assertThat(run.result().injected()).containsExactly(injection);
    assertThat(run.texts().stream().map(text -> JSON.readTree(text).get("type").asString()))
        .containsOnly("start", "trace", "stats", "event");
  }

  @Test
  void badOptionsAreRefusedByName() {
    Network network = SimulatedLabs.network(LINE);
    assertThatThrownBy(
            () -> Simulation.check(network, new SimulationOptions(null, 0.0, null, null, null)))
        .hasMessage("windowUs: must be above 0");
    List<Injection> injected = List.of(new Injection(5, null, Elements.node("X")));
    assertThatThrownBy(
            () -> Simulation.check(network, SimulationOptions.DEFAULT.withInjected(injected)))
        .hasMessageStartingWith("injected[0].restore.nodes[0]: no node \"X\"");
  }

  @Test
  void progressCanCancel() {
    Network endless = SimulatedLabs.network(LINE + "simulation: {durationUs: 1000000000}");
    Progress cancel =
        fraction -> {
          throw new CancellationException();
        };
    assertThatThrownBy(() -> Simulation.run(endless, SimulationOptions.DEFAULT, cancel))
        .isInstanceOf(CancellationException.class);
  }
}
