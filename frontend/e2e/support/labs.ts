/** Two squares side by side, with a spur to G: A to F are 2-connected, and the link F-G is a bridge. */
export function ladder(more: object = {}, labelOfE?: string) {
  const places = {
    A: [0, 0],
    B: [100, 0],
    C: [200, 0],
    D: [0, 100],
    E: [100, 100],
    F: [200, 100],
    G: [300, 100],
  };
  return {
    version: 1,
    name: "Ladder",
    topology: {
      nodes: Object.keys(places).map((id) => (id === "E" && labelOfE ? { id, label: labelOfE } : { id })),
      links: ["AB", "BC", "DE", "EF", "AD", "BE", "CF", "FG"].map(([a, b]) => ({ a, b })),
    },
    flows: [{ id: "tv", source: "A", receivers: "all" }],
    layout: Object.fromEntries(Object.entries(places).map(([id, [x, y]]) => [id, { x, y }])),
    ...more,
  };
}
