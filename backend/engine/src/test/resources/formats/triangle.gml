# A comment
graph [
  node [ id "NO" label "Oslo & [Bergen]" ]
  node [ id 007 ]
  node [ id "K&#246;ln" ]
  edge [ source "NO" target 007 LinkSpeedRaw 2500000000.0 ]
  edge [ source 007 target "K&ouml;ln" LinkLabel "10 Gbps" ]
  edge [ source "Köln" target "NO" LinkSpeed "10" LinkSpeedUnits "G" ]
]
