title: Annex B, metals
note: >-
  The welded strengths of the hull library agree with the sources for 2019 in mild steel, AH32 and AH36,
  and in 5052, 5754, 5086, 5083, 5383, 5059 and 6061. The other alloys were not seen.

catalogue:
  material:
    aluminium-6061-t6: &closed-profile
      tensile_strength: 245 N/mm2
      yield_strength: 205 N/mm2
      evidence: secondary
      source: the solar-proa design check, for closed profiles
    aluminium-6061-t5: *closed-profile
    aluminium-6082-t6: &as-in-2008
      welded_tensile_strength: 170 N/mm2
      welded_yield_strength: 115 N/mm2
    aluminium-6082-t5: *as-in-2008
