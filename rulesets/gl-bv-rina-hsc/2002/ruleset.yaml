format: 1
id: gl-bv-rina-hsc
edition: "2002"
version: 1.3.0
name: GL-BV-RINA HSC 2002
title: GL, BV and RINA joint rules for high-speed craft, FRP hulls
note: >-
  Only what differs from the 2001 edition. The rule book itself was not read. The acceleration
  factors are those of BV NR600, as coded in the etrave program; they agree with what is remembered
  of this edition, and are unconfirmed for it.
interim_notice: >-
  Not transcribed from the rule book. The design acceleration comes from a later BV book; all else
  is carried over from a published calculation to the 2001 edition, and is remembered as unchanged.
notice: Clause numbers are those of neighbouring editions.
extends: gl-bv-rina-hsc@2001
inherited:
  evidence: unconfirmed
  source: the 2001 edition, as the Golden Series paper gives it; remembered as unchanged
evidence: unconfirmed
source: from memory

corrections:
  1.2.0:
    - >-
      A panel was taken as equally stiff both ways (C3.8). A laminate that is softer along the
      panel's length could pass while overstressed at the short edges.

covers:
  - The design acceleration for every type of service and sea area.

not_covered:
  - The wave height at which a speed gives the design acceleration; its 2002 factors are not known.
