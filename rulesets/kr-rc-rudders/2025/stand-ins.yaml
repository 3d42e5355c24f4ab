title: Our own limits of scope
note: They stand on the rudder, so that they do not bind a craft without one.
evidence: stand-in

scope:
  spade_rudder:
    small_monohull:
      title: The rudder is that of a monohull of up to 24 m
      clause: ""
      require: hull_form == "monohull" and length_hull <= 24 m
      source: our own reading; the published abstract of ISO 12215-8 gives that standard this scope
    metal_stock:
      title: The rudder stock is of metal
      clause: ""
      require: material.is_metal
      source: our own limit; the guidance's stresses for wood and FRP are not transcribed
    stout_wall:
      title: The wall of a hollow rudder stock is at least a tenth of its diameter
      clause: ""
      require: stock_bore <= 0.8 * stock_diameter
      source: our own precaution, as buckling and crushing of a thin tube are not checked
