version: 1
name: Throughput in the roles that the paper leaves out
description: >-
  One switch at a time is a Tofino 1 with links of 100 Gbit/s, and the rest are ideal and faster:
  the subset ingress, the backup ingress once the ingress has failed, or the point of local repair
  (PLR) once its next hop has failed. Each bar is the highest rate with no loss. A PLR sends each
  packet round twice, so one recirculation port halves its rate. Otherwise the headers set the limit.
topology:
  nodes:
    - {id: source}
    - {id: transit}
    - {id: ingress}
    - {id: backup}
    - {id: plr}
    - {id: next-hop}
    - {id: detour}
    - {id: receiver}
  links:
    - {a: source, b: transit, gbps: 400}
    - {a: transit, b: ingress, gbps: 400}
    - {a: transit, b: backup, metric: 2, gbps: 400}
    - {a: ingress, b: plr, gbps: 400}
    - {a: backup, b: plr, gbps: 400}
    - {a: plr, b: next-hop, gbps: 400}
    - {a: next-hop, b: receiver, gbps: 400}
    - {a: plr, b: detour, metric: 2, gbps: 400}
    - {a: detour, b: receiver, gbps: 400}
bier: {header: compact, bitStringLength: 256}
switch: {model: ideal}
subsets:
  - nodes: [ingress, backup, plr, next-hop, detour, receiver]
    ingresses: [ingress, backup]
flows:
  - {id: stream, source: source, receivers: [receiver], gbps: 100}
simulation: {detectionUs: 0}
layout:
  source: {x: 0, y: 0}
  transit: {x: 140, y: 0}
  ingress: {x: 280, y: -80}
  backup: {x: 280, y: 80}
  plr: {x: 420, y: 0}
  next-hop: {x: 560, y: -80}
  detour: {x: 560, y: 80}
  receiver: {x: 700, y: 0}
