title: C3.4 Hull girder loads in waves
note: Values for information; no check here uses them.
source: from memory, and the digits are doubtful

inputs:
  vessel:
    still_water:
      clause: C3.4
      group:
        M_sH: {title: Still water hogging moment, unit: kNm, valid: {at_least: 0 kNm}}
        M_sS: {title: Still water sagging moment, unit: kNm, valid: {at_least: 0 kNm}}

rules:
  vessel:
    hogging_and_sagging:
      clause: C3.4
      group:
        C: {title: Wave coefficient of the hull girder moments, formula: 6 + 0.02 * L, numeric: {L: m}}
        M_H:
          title: Hogging moment, still water and wave
          when: given(M_sH) and hull_form == "monohull"
          formula: M_sH + 0.60 * Soc * C * L^2 * B * CB
          numeric: {M_H: kNm, M_sH: kNm, L: m, B: m}
        M_S:
          title: Sagging moment, still water and wave
          when: given(M_sS) and hull_form == "monohull"
          formula: M_sS + 0.35 * Soc * C * L^2 * B * (CB + 0.7)
          numeric: {M_S: kNm, M_sS: kNm, L: m, B: m}
