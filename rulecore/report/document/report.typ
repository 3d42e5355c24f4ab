// The document arrives as data. No text in it is ever read as markup.
#let doc = json(bytes(sys.inputs.document))
#let colours = (faint: rgb("#5c6670"), pass: rgb("#00664d"), fail: rgb("#b00020"), open: rgb("#8a5300"))
#let shade = rgb("#e8ecf1")
#let rule = 0.4pt + rgb("#c9d1da")

#set document(title: doc.title, date: none)
#set text(size: 9.5pt, lang: "en", number-width: "tabular")
#set page(
  paper: "a4",
  margin: (x: 16mm, top: 18mm, bottom: 18mm),
  header: context {
    let chapters = query(heading.where(level: 1, outlined: true))
    let begun = chapters.filter(h => h.location().page() <= here().page())
    let chapter = if begun.len() > 0 [ · #begun.last().body]
    text(7.5pt, colours.faint)[#doc.title#chapter #h(1fr) #doc.reference]
  },
  footer: context text(7.5pt, colours.faint)[
    #doc.footer #h(1fr) #counter(page).display("1 of 1", both: true)
  ],
)
#set par(leading: 0.55em)
#set heading(numbering: (..n) => if n.pos().len() < 3 { numbering("1.1", ..n) })
#show heading: set block(above: 1.2em, below: 0.7em)
#show heading.where(level: 3): it => block(fill: shade, width: 100%, inset: 4pt, sticky: true, it.body)
#show link: set text(rgb("#0b5394"))
// A word too long for any column may break anywhere.
#show regex("[^\s]{34,}"): it => it.text.clusters().map(box).join()

// Outside an exponent, a fraction within a fraction keeps its size, so that it can be read.
#let boxed(b, is-small: false) = {
  let is-script(i) = i == 1 and b.kind in ("power", "index", "under")
  let p = b.parts.enumerate().map(((i, part)) => boxed(part, is-small: is-small or is-script(i)))
  let body = if b.kind == "row" { p.join() }
    else if b.kind == "letter" { math.italic(if b.text.clusters().len() == 1 { symbol(b.text) } else { text(style: "italic", b.text) }) }
    // A thin space would let the 1 of "1/m" read as the figure's last digit.
    else if b.kind == "word" and b.text.starts-with("1/") { h(0.35em) + math.class("normal", math.upright(b.text)) }
    else if b.kind == "word" or b.kind == "number" { math.class("normal", math.upright(b.text)) }
    else if b.kind == "sign" { if b.text == "·" { sym.dot.op } else { symbol(b.text) } }
    else if b.kind == "space" { h(0.2em) }
    else if b.kind == "fraction" { if is-small { math.frac(..p) } else { math.display(math.frac(..p)) } }
    else if b.kind == "power" { math.attach(p.at(0), tr: p.at(1)) }
    else if b.kind == "index" { math.attach(p.at(0), br: p.at(1)) }
    else if b.kind == "under" { math.attach(math.limits(p.at(0)), b: p.at(1)) }
    else if b.kind == "root" { math.sqrt(..p) }
    else if b.kind == "cube-root" { math.root([3], ..p) }
    else if b.kind == "bars" { math.abs(..p) }
    else if b.kind == "braces" { $lr({#p.at(0)})$ }
    else { $lr((#p.at(0)))$ }
  if b.link == "" { body } else { link(label(b.link), body) }
}

#let anchor(name) = if name != "" [#metadata(none)#label(name)]

#let spans(line, anchored: true) = for span in line {
  if anchored { anchor(span.anchor) }
  if span.math.len() > 0 {
    for (i, piece) in span.math.enumerate() {
      // An unseen start makes a piece that opens with a sign keep that sign's spacing.
      let start = if i > 0 { math.class("normal", box()) }
      box(math.equation(block: true, start + boxed(piece)), baseline: auto)
    }
  } else {
    let body = text(
      fill: colours.at(span.style, default: black),
      style: if span.style == "name" { "italic" } else { "normal" },
      weight: if span.style in ("strong", "fail") { "bold" } else { "regular" },
      span.text,
    )
    if span.link == "" { body } else { link(label(span.link), span.text) }
  }
}

// Gives an empty cell, or one that opens with a low symbol, the height of a line of text.
#let strut(cell) = if cell.len() == 0 or cell.at(0).math.len() > 0 { box(width: 0pt, hide[x]) }

#let grid-of(b) = {
  set text(8pt)
  let count = b.right.len()
  let has-head = b.lines.len() > 0
  let has-caption = b.caption.len() > 0
  let first = int(has-head) + int(has-caption)
  // Headings repeat on each page, and a label may not.
  let anchors = for span in b.lines.flatten() { anchor(span.anchor) }
  let caption = table.cell(colspan: count, align: left, inset: (x: 0pt), spans(b.caption))
  let cells(row) = if row.len() < count {
    (table.header(level: 2, repeat: false, table.cell(colspan: count, align: left, inset: (top: 6pt), spans(row.at(0)))),)
  } else { row.map(cell => table.cell(breakable: false, strut(cell) + spans(cell))) }
  let has-math = b.rows.flatten().any(span => span.math.len() > 0)
  block(breakable: b.rows.len() > 8 or has-math or b.rows.flatten().map(s => s.text.len()).sum(default: 0) > 1500, anchors + table(
    columns: if b.widths.len() > 0 { b.widths.map(w => w * 1fr) } else { count },
    align: (x, _) => if b.right.at(x) { right } else { left } + if has-math { horizon } else { top },
    inset: (x: 3.5pt, y: if b.is_form { 5pt } else if has-math { 3.2pt } else { 2.8pt }),
    stroke: (_, y) => if b.is_form { rule } else if y >= first and b.rows.at(y - first).at(0).len() > 0 { (top: rule) },
    fill: (_, y) => if has-head and y == first - 1 { shade },
    ..if has-head { (table.header(..if has-caption { (caption,) }, ..b.lines.map(spans.with(anchored: false))),) },
    ..b.rows.map(cells).join(),
  ))
}

#let titled(b) = {
  let words = b.lines.at(0).map(span => span.text).join()
  if b.level == 0 { heading(level: 2, numbering: none, outlined: false, text(10pt, words)) }
  else [#heading(level: b.level, words)#if b.anchor != "" { label(b.anchor) }]
}

#let blocks(all) = for (i, b) in all.enumerate() {
  let next = all.at(i + 1, default: b)
  if b.kind == "heading" { titled(b) }
  else if b.kind == "fold" { titled(b); blocks(b.parts.at(0)) }
  else if b.kind == "paragraph" {
    set text(8pt) if b.lines.at(0).all(span => span.style == "faint")
    block(sticky: next.kind in ("table", "beside") or next.level == 3, spans(b.lines.at(0)))
  }
  else if b.kind == "list" { set text(9pt); list(..b.lines.map(spans)) }
  else if b.kind == "table" { grid-of(b) }
  else if b.kind == "figure" {
    block(breakable: false, sticky: next.kind == "table")[
      #image(bytes(b.svg), format: "svg", width: 100%)
      #block(above: 0.4em, text(8.5pt, colours.faint, spans(b.lines.at(0))))
    ]
  } else if b.kind == "sketch" { block(image(bytes(b.svg), format: "svg")) }
  else if b.kind == "beside" {
    block(breakable: false, grid(columns: b.widths.map(w => w * 1fr), column-gutter: 4mm, ..b.parts.map(blocks)))
  } else if b.kind == "box" {
    block(width: 100%, inset: 7pt, stroke: 1.2pt + colours.at(b.style, default: black), { set text(10.5pt); blocks(b.parts.at(0)) })
  } else if b.kind == "drawing" {
    page(paper: b.paper, flipped: true, image(bytes(b.svg), format: "svg", width: 100%, height: 100%, fit: "contain"))
  } else if b.kind == "step" {
    block(breakable: b.lines.len() > 12, above: 1em, {
      anchor(b.anchor)
      for (i, line) in b.lines.enumerate() {
        block(inset: (left: if i > 0 { 14pt } else { 0pt }), above: 0.6em, below: 0pt, spans(line))
      }
    })
  } else if b.kind == "contents" {
    block(breakable: false, text(9pt, outline(depth: b.level)) + anchor("end-of-contents"))
    // Not `here()`: the break would move it, and the page numbers would never settle.
    context if query(<end-of-contents>).any(end => end.location().page() == 1) { pagebreak(weak: true) }
  }
  else { pagebreak(weak: true) }
}

#text(colours.faint, doc.subtitle)
#block(above: 0.8em, below: 1em, text(18pt, weight: "bold", doc.title))
#blocks(doc.blocks)
#for name in json(bytes(sys.inputs.attached)) { pdf.attach(name, relationship: "data") }
