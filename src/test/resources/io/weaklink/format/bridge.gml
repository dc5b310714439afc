Creator "Weaklink's tests"
graph [
  directed 0
  node [ id 0 label "Київ" graphics [ x 0 y 50 ] ]
  node [ id 1 label "Львів" ]
  node [ id 2 label "Рівне" ]
  node [ id 3 label "Одеса" ]
  # The figures are availabilities.
  edge [ source 0 target 1 availability 0.9 ]
  edge [ source 0 target 2 availability 0.8 ]
  edge [ source 1 target 2 availability 0.75 ]
  edge [
    source 1
    target 3
    unavailability 1.0E-3
  ]
  edge [ source 2 target 3 availability "95%" ]
]
