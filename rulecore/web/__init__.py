"""The workbench: a local page that presents the results of the commands and edits a design."""
