format: 1
id: laminate-theory
version: 1.3.0
title: Classical laminate theory
note: >-
  Textbook mechanics for the books that analyse a laminate ply by ply. A book supplies the elastic
  constants of each layer and the moments on each panel. Axes 1 and 2 of a laminate are its 0 and 90
  directions, and distances through it run inwards. A fabric with several fibre directions is one
  ply, in which those directions are evenly mixed.
library: true
uses: [hull]

indices:
  term:
    title: Term of a stiffness matrix
    values:
      11: 0 direction
      22: 90 direction
      12: cross term of the 0 and 90 directions
      66: shear
      16: cross term of shear and the 0 direction
      26: cross term of shear and the 90 direction
