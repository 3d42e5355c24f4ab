title: Stand-ins, which are neither GL's nor the thesis's
note: Our own measures of how well the loads balance, and our own condition on the backstay.
evidence: stand-in

inputs:
  vessel:
    balance_tolerance:
      title: Share of a force or a moment that may be left out of balance
      unit: "%"
      valid: {above: 0 %, at_most: 5 %}
      default: 0.1 %
      source: our own allowance for rounded inputs

rules:
  rig:
    out_of_balance:
      source: our own measure of the thesis's sums
      group:
        force_residual:
          title: Force left over on the rig's fittings, as a share of the shroud load
          clause: thesis eq. 3.1
          formula: sqrt(sum_Fx^2 + sum_Fy^2 + sum_Fz^2) / F_V1_z
          unit: "%"
        moment_residual:
          title: The rig's pitching and yawing moment left over, as a share of the righting moment
          clause: thesis eq. 3.2
          formula: sqrt(sum_My^2 + sum_Mz^2) / RM_30
          unit: "%"
        heeling_residual:
          title: Gap between heeling and righting moment, as a share of the latter
          clause: thesis eq. 3.2
          formula: abs(HM - RM_30) / RM_30
          unit: "%"

checks:
  rig:
    backstay_taut:
      title: Headstay moment that keeps the backstay taut
      note: Otherwise the balance asks the backstay to push, and the mast load comes out too low.
      clause: "4.2.3"
      require: F_ms_z * x_sheet <= F_hs_x * z_hs + F_hs_z * x_hs - F_bs_x * z_bs
      unit: kNm
      source: our own condition on the thesis's eq. B.18
