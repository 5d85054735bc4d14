name: triangle
topology:
  nodes:
    NO: &router {kind: linux}
    007: {<<: *router}
    Köln:
  links:
    - endpoints: ["NO:e1", "007:e1"]
    - type: veth
      endpoints:
        - {node: 007, interface: e2}
        - {node: Köln, interface: e1}
    - endpoints: ["Köln:e2", "NO:e2"]
    - endpoints: ["Köln:e3", "host:k3"]
