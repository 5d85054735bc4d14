version: 1
name: The paper's ingress throughput
description: >-
  A generator offers 100 Gbit/s of IP multicast to a domain ingress, which adds the BIER-TE header
  and, for a subset tunnel, an MPLS label. The frames cross one 100 Gbit/s port, and the second
  switch takes the headers off again. The longer the headers and the shorter the frames, the less
  IP multicast gets through. The dashed lines are the paper's formula.
topology:
  nodes:
    - {id: ingress}
    - {id: egress}
  links:
    - {a: ingress, b: egress, gbps: 100}
bier: {header: compact, bitStringLength: 64, tunnel: mpls, protection: none}
subsets:
  - {nodes: [egress], ingresses: [egress]}
flows:
  - {id: stream, source: ingress, receivers: [egress], gbps: 100, frameBytes: 64, packets: 100000}
layout:
  ingress: {x: 0, y: 0}
  egress: {x: 240, y: 0}
