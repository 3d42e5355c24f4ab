# One visit to `rulecore serve examples/starter.yaml`, in order.
# A change is sent with the page's token and the latest `layout` and `revision`, unless it has its own.
# status: 200 by default.   starts: the first bytes of a file.
# holds, lacks: text that the design has, or has not, afterwards.

- {get: /api/pulse}
- {get: /api/overview}
- {get: /api/examples}
- {get: "/api/member?entity=panel&member=B1&view="}
- {get: "/api/member?entity=stiffener&member=L1&view=iso-12215-5@2008"}
- {get: "/api/values?ruleset=iso-12215-5@2008&entity=panel&member=B1"}
- {get: /api/bases}
- {get: "/api/derivation?ruleset=iso-12215-5@2008&kind=check&entity=panel&member=B1&name=frp_plating"}
- {get: "/api/derivation?ruleset=iso-12215-5@2008&kind=rule&entity=vessel&member=&name=nCG"}
- {get: "/api/derivation?ruleset=iso-12215-5@2008&kind=rule&entity=vessel&member=&name=none", status: 422}
- {get: /api/comparison}
- {get: /api/least}
- {get: /api/library}
- {get: "/api/form?entity=panel&member=B1"}
- {get: "/api/form?entity=laminate&member=bottom"}
- {get: "/api/form?entity=vessel&member="}
- {get: /api/nothing, status: 404}
- {get: /static/main.js}

- post: /change/edit
  body: {action: set, path: [panels, 0, width], value: 900 mm, may_spread: true}
  holds: "width: 900 mm"
- {get: "/api/member?entity=panel&member=B1&view="}
- {post: /change/undo, holds: "width: 400 mm"}
- {post: /change/redo, holds: "width: 900 mm"}
- {post: /change/edit, body: {action: copy, path: [panels, 0], value: B2}, holds: "id: B2"}
- {post: /change/edit, body: {action: remove, path: [panels, 1]}, lacks: "id: B2"}
- post: /change/edit
  body: {action: move-down, path: [laminates, side, plies, 0]}
  holds: "fibre_content: 0.30}\n      - {core"
- {post: /change/edit, body: {action: add, path: [laminates, stringer, plies, 0]}, holds: "- {}"}
- {post: /change/undo, lacks: "- {}"}
- {post: /change/edit, body: {action: set, path: [vessel, speed], value: 20 kn, layout: -1}, status: 409}
- {post: /change/edit, body: {action: nothing}, status: 422}
- {post: /change/edit, body: {action: set, path: [vessel, speed], value: 20 kg}, status: 422, holds: 28 kn}

- {post: /change/books, body: {labels: [iso-12215-5@2008, gl-hsc@2012]}, lacks: gl-hsc}
- {get: /api/options}
- {post: /change/write-books, holds: gl-hsc}
- {post: /change/save, body: {revision: -1}, status: 409}
- {post: /change/save}
- {post: /change/edit, body: {action: remove, path: [vessel, speed]}, lacks: 28 kn}
- {get: /api/options}
# The saved edit stays, and the unsaved one goes.
- {post: /change/reload, holds: "width: 900 mm"}
- {get: /api/pulse, holds: 28 kn}
- {post: /change/example, body: {example: golden-series}, holds: FALCON}

- {get: /download/pdf, starts: "%PDF"}
- {get: /download/html, starts: "<!"}
- {get: /download/xlsx, starts: PK}
- {get: /download/json, starts: "{"}
- {get: /download/yaml, starts: "# The bottom panel"}
