format: 1
id: made-up
edition: "1"
version: 1.0.0
title: Every blank of ISO 12215-5:2019, filled with nonsense for the tests
notice: Every formula here is made up. None is the standard's, and no boat may be built to them.
extends: iso-12215-5@2019
evidence: stand-in
source: made up

rules:
  panel, stiffener:
    kSUP: {formula: 0.77}
    PBMD: {formula: 77 kN/m2 * kAR * kDC * kL}
    PSMD: {formula: 33 kN/m2 * kAR * kDC * kL}
    PSMP: {formula: PBMP_BASE / 7 * kAR_P * kL}
    PDM: {formula: 11 kN/m2}
    PSUPM: {formula: 22 kN/m2 * kAR}
    PSUPS: {formula: 11 kN/m2 * kAR}
    PSUP_MIN: {formula: 2.2 kN/m2}
    P_internal: {formula: 4.4 kN/m2}
  panel:
    kCH: {formula: 1.11}
    PBM_MIN_PLT: {formula: PBM_MIN_SEEN + 1 kN/m2}
    PSM_MIN_PLT: {formula: 6.6 kN/m2}
    a_effective: {formula: 3.3}
    k2l: {formula: 0.22}
    kSHl: {formula: 0.33}
    kC_curved: {formula: 0.99}
    sig_d_wood: {formula: 11 N/mm2}
    tau_d_min: {formula: 0.33 N/mm2}
    EI_req: {formula: P * b^3 / 11}
    t_bulkhead: {formula: 11 mm}
    t_min: {formula: 2.2 mm}
    w_min: {for: skin, formula: 0.33 kg/m2}
  stiffener:
    PBM_MIN_STF: {formula: 8.8 kN/m2}
    PSM_MIN_STF: {formula: 5.5 kN/m2}
    kBM_supported: {formula: 0.22}
    kSF_supported: {formula: 0.66}
    kCS_curved: {formula: 0.99}
    E_wood_plating: {formula: 3333 N/mm2}
    sig_d_wood_plating: {formula: 11 N/mm2}
    EI_req: {formula: P * s * lu^3 / 22}
    web_limit_other: {formula: 33}
    flange_limit_other: {formula: 22}
  laminate:
    method_1_allowed: {formula: 1}
    kBB_earned: {formula: 0.88}
    kG: {formula: 1}
    k_dt: {formula: 0.44}
    k_dc: {formula: 0.44}
    k_wrinkling: {formula: 0.22}
    sig_uf_mixed: {for: direction, formula: 111 N/mm2}
  ply:
    k_core: {formula: 0.44}
    eps_across: {for: stress, formula: 0.44 %}
    eps_other: {for: stress, formula: 0.77 %}
    gamma_other: {formula: 0.77 %}
    tau_uc_default: {formula: density / 77, numeric: {tau_uc_default: N/mm2, density: kg/m3}}
    Gc_default: {formula: 33 N/mm2}
    Eco_default: {formula: 77 N/mm2}
  material:
    E_wood: {formula: 7777 N/mm2}
    sig_d_wood: {formula: 22 N/mm2}
    tau_d_wood: {formula: 3.3 N/mm2}
