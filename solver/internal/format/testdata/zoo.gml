Creator "these tests"
graph [
  label "Alps"
  stats [ nodes 3 links 2 ]
  node [ id 0 label "Bern" Longitude 7.45 Latitude 46.95 Internal 1 ]
  node [ id 1 label "Gen&#232;ve" Longitude 6.14 Latitude 46.2 ]
  node [ id 2 label "Chur &amp; Co" hyperedge 1 ]
  # Only one link has its length.
  edge [ source 0 target 1 id "e1" ]
  edge [ source 0 target 2 dist 240 ]
]
