title: Annex I, advised minimums
note: The annex is advice, so its checks are made only where a design asks for them.
evidence: secondary
source: naval-ai's account of ISO's preview

inputs:
  vessel:
    advised_minimums:
      title: Check the advised least thickness and skin mass too
      clause: Annex I
      default: false
      alternatives: []

rules:
  panel:
    advised:
      when: advised_minimums and takes_sea_load
      clause: Annex I
      group:
        t_min:
          title: Advised least thickness of solid plating
          when: is_solid
          unit: mm
          blank: >-
            The least thickness with its factors, of k5 to k10; turn a fibre mass into a thickness by
            `t` over `laminate.fibre_mass`. May use `zone`, `construction`, `mLDC`, `LWL`, `V` and `kDC`.
        w_min:
          title: Advised least fibre mass of the {skin} skin
          for: skin
          when: is_sandwich
          unit: kg/m2
          blank: The least fibre mass with its factors, of k5 to k10. May use `zone`, `LWL` and `kDC`.

checks:
  panel:
    advised:
      when: advised_minimums and takes_sea_load
      clause: Annex I
      group:
        least_thickness: {title: Advised least thickness, when: is_solid, require: t >= t_min}
        least_skin:
          title: Advised least fibre mass of the {skin} skin
          for: skin
          when: is_sandwich
          require: laminate.skin_fibre_mass >= w_min
