"""Ceilings on input, far above real use, so that a runaway file is refused quickly."""

FILE_BYTES = 20_000_000
YAML_NESTING = 50
YAML_VALUES = 2_000_000  # counted with every alias expanded
FORMULA_CHARACTERS = 2_000
FORMULA_DEPTH = 100
FORMULA_BRACKETS = 30  # each level costs the parser a dozen Python frames
LIST_ITEMS = 2_000  # in one owned list, with `repeat` and `count` expanded
EXTENDS_DEPTH = 20
TWINS = 64  # the cases that one rule, or one formula, stands for
ENTITY_MEMBERS = 2_000_000  # of one entity, over all its lists
ALGEBRA_SECONDS = 5.0  # for sympy, on one equation or one pair of formulas
WORKBOOK_BYTES = 100_000_000  # unpacked
TABLE_CELLS = 2_000_000
AGGREGATE_TERMS = 10_000_000  # of one sum or the like, over all members
RECORD_BYTES = 500_000_000  # unpacked
HULL_BYTES = 200_000_000
HULL_TRIANGLES = 2_000_000
OFFSETS = 50_000  # cells in a table of offsets
MESHING_SECONDS = 300  # for one IGES or STEP file
BLOCK_NESTING = 20  # in a Rhino file
REBUILT_DESIGNS = 2_000  # in a study of inputs that change what is measured on a hull
LINES_IN_A_ROW = 500  # the frames or stiffeners that one line of an arrangement stands for
MESHED_ELEMENTS = 500_000  # in a finite-element model
SOLVED_ELEMENTS = 50_000  # in one that is solved here, and not only exported
