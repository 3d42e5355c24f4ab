format: 1
id: $id
edition: "1"
version: 0.1.0                    # raise it whenever a rule changes
title: Amendments to $base
extends: $base
evidence: unconfirmed             # `text` once these rules are those of a document that you hold

# A rule or check of the same name replaces the original, and a new name adds one.
# `rulecore rules show $base` lists the names, and `rulecore rules diff` what you have changed.
#
# checks:
#   panel:
#     yard_minimum: {title: Least thickness, clause: Y1, require: thickness >= 4 mm}
#
# remove:
#   checks: {panel: [name_of_a_check]}
