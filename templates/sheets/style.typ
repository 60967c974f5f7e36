// The look of every PDF. The *.typ.j2 templates only call what is defined here.
#import "richtext.typ": *

#let accent = rgb("#1f4e79")
#let tint = accent.lighten(93%)
#let hairline = 0.4pt + accent.lighten(55%)
#let muted = luma(85)
#let solved = rgb("#1d6b4a")

#let document-style(title: "", lang: "fr", body) = {
  set document(title: title)
  set page(paper: "a4", margin: (x: 18mm, top: 20mm, bottom: 18mm))
  let degree = (name: "New Computer Modern", covers: regex("°")) // Libertinus's is a speck
  set text(font: (degree, "Libertinus Serif"), size: 10.5pt, lang: lang)
  set par(justify: true, leading: 0.6em, spacing: 0.85em)
  set list(indent: 0.6em, marker: text(accent)[•])
  set enum(indent: 0.6em)
  show link: set text(accent)
  body
}

#let caption(body, fill: accent) = text(8pt, fill, weight: "bold", tracking: 0.07em, upper(body))
#let code(body, size: 10pt) = text(size, font: "DejaVu Sans Mono", weight: "bold", body)
#let dotted(..parts) = parts.pos().filter(part => part != []).join([ #h(0.2em)·#h(0.2em) ])
#let margin-line(left, right, side) = block(width: 100%, stroke: ((side): hairline), inset: ((side): 4pt), {
  set text(8.5pt, muted)
  set par(justify: false)
  grid(columns: (1fr, auto), column-gutter: 2em, left, right)
})

#let running(name: [], variant: [], footer: [], page-word: [], body) = {
  set page(
    header: context if here().page() > 1 { margin-line(name, variant, "bottom") },
    footer: context margin-line(footer, [#page-word #counter(page).display("1 / 1", both: true)], "top"),
  )
  v(-6mm) // the first page has no header
  body
}

#let masthead(title, school: [], class: [], date: [], logo: none, badge: none) = {
  set par(justify: false)
  let words = {
    if (school, class, date) != ([], [], []) {
      block(below: 3.4mm, grid(
        columns: (1fr, auto),
        column-gutter: 1em,
        align: bottom,
        caption(dotted(school, class), fill: muted),
        text(9.5pt, muted, date),
      ))
    }
    grid(
      columns: (1fr, auto),
      column-gutter: 1em,
      align: horizon,
      layout(size => { // on one line, unless it would have to be too small
        set text(accent, weight: "bold", hyphenate: false)
        let fitted = 20pt * (size.width / calc.max(1pt, measure(text(21pt, title)).width))
        par(leading: 0.5em, text(calc.max(15pt, calc.min(21pt, fitted)), title))
      }),
      if badge != none {
        box(fill: solved, radius: 2pt, inset: (x: 8pt, y: 6pt), caption(badge, fill: white))
      },
    )
  }
  block(width: 100%, below: 0pt, inset: (bottom: 3.5mm), stroke: (bottom: 1.4pt + accent), {
    if logo == none { words } else {
      let picture = context shrunk(image(logo, height: 14mm), 42mm)
      grid(columns: (auto, 1fr), column-gutter: 5mm, align: horizon, picture, words)
    }
  })
}

#let field(title, body) = stack(spacing: 2.2mm, caption(title), body)
#let write-here = box(width: 100%, height: 4.5mm, stroke: (bottom: (thickness: 0.6pt, dash: "dotted")))

// The strip under the title: who the sheet is for. The first field takes the room that is left.
#let identity(..fields) = block(width: 100%, above: 0pt, fill: tint, inset: (x: 4mm, y: 3mm), {
  set par(justify: false)
  grid(columns: (1fr,) + (auto,) * (fields.pos().len() - 1), column-gutter: 8mm, ..fields)
})

#let access(title, url, qr, ..fields) = block(width: 100%, above: 0pt, inset: (x: 4mm, y: 3mm), stroke: (bottom: hairline), {
  set par(justify: false)
  grid(
    columns: (1fr, auto, auto),
    column-gutter: 8mm,
    align: horizon,
    if qr != none { layout(size => field(title, shrunk(text(9.5pt, url), size.width))) },
    ..fields,
    if qr != none { image(qr, width: 17mm) },
  )
})

#let level(filled) = range(3).map(i => box(baseline: 0.3pt, circle(
  radius: 2.6pt,
  stroke: 0.6pt + accent,
  fill: if i < filled { accent },
))).join(h(2pt))

// An exercise's title, statement, figure and data, which are read together.
#let opening(breakable: false, body) = block(width: 100%, above: 7mm, below: 4mm, breakable: breakable, body)

#let exercise-title(number, title, points, facts: [], skills: []) = block(
  width: 100%, below: 3.5mm, sticky: true, breakable: false,
  {
    set par(justify: false)
    block(below: 2.2mm, inset: (bottom: 2mm), stroke: (bottom: 0.7pt + accent), grid(
      columns: (auto, 1fr, auto),
      column-gutter: 3mm,
      align: horizon,
      box(fill: accent, radius: 2pt, inset: (x: 6pt, y: 5pt), caption(number, fill: white)),
      text(14pt, accent, weight: "bold", title),
      text(10pt, accent, weight: "semibold", points),
    ))
    set text(9pt, muted)
    if (facts, skills) != ([], []) {
      grid(columns: (1fr, auto), column-gutter: 8mm, skills, facts)
    }
  },
)

// Rows of three cells: what it is, its symbol, its value.
#let data-table(title, ..cells) = block(breakable: cells.pos().len() > 60, {
  set text(9.5pt)
  set par(justify: false, leading: 0.45em)
  table(
    columns: (1fr, auto, auto),
    align: (left + horizon, center + horizon, right + horizon),
    inset: (x: 4pt, y: 4.2pt),
    stroke: (_, y) => (bottom: if y == 0 { 0.7pt + accent } else { hairline }),
    table.cell(colspan: 3, fill: tint, caption(title)),
    ..cells,
  )
})

#let given(figure: none, data: none, beside: false) = block(width: 100%, above: 4mm, below: 4mm, {
  if beside {
    grid(columns: (auto, 1fr), column-gutter: 5mm, align: horizon, figure, data)
  } else {
    if figure != none { align(center, figure) }
    if data != none { align(center, block(width: 110mm, data)) }
  }
})

#let objective(title, body) = block(
  width: 100%, above: 4mm, below: 4mm, breakable: false,
  fill: tint, stroke: (left: 2.5pt + accent), inset: (x: 4mm, y: 3mm),
  { block(below: 2mm, caption(title)); body },
)

#let section(title) = block(above: 5mm, below: 3mm, sticky: true, grid(
  columns: (auto, 1fr), column-gutter: 3mm, align: horizon,
  caption(title), line(length: 100%, stroke: hairline),
))

#let indent = 9mm
#let note(body) = h(0.7em, weak: true) + box(text(9pt, muted, body))
#let tick = box(width: 3mm, height: 3mm, baseline: 0.4mm, stroke: 0.5pt + accent) + h(0.4em)

#let options(columns, ..items) = block(above: 0.75em, {
  set par(justify: false)
  grid(columns: (1fr,) * columns, row-gutter: 0.65em, column-gutter: 1em, ..items)
})
#let option(letter, body) = grid(
  columns: (auto, 1fr), column-gutter: 0.45em, text(accent, weight: "bold", letter), body,
)

// With `sticky`, it stays on the page of the solution or the box that follows.
#let question(number, points, sticky: false, breakable: false, body) = block(
  width: 100%, above: 3.8mm, below: 2.4mm, breakable: breakable, sticky: sticky,
  grid(
    columns: (indent, 1fr, 13mm),
    text(accent, weight: "bold")[Q#number],
    {
      set par(justify: false)
      show regex("\\w+-(t-)?(ils?|elles?|on)\\b"): box
      body
    },
    align(right, text(9pt, muted, points)),
  ),
)

#let answer-box(height, body) = block(above: 0pt, inset: (left: indent), breakable: false, block(
  width: 100%, height: height, radius: 2pt, stroke: hairline, inset: (x: 3mm), align(horizon, body),
))

#let solution(breakable: true, body) = block(above: 0pt, inset: (left: indent), breakable: breakable, block(
  width: 100%, fill: solved.lighten(94%), stroke: (left: 2pt + solved), inset: (x: 3.5mm, y: 2.8mm),
  { set text(10pt); body },
))

#let plot(picture) = align(center, scale(88%, reflow: true, picture))

#let key-title(body) = block(above: 7mm, below: 3mm, sticky: true, text(13pt, accent, weight: "bold", body))
#let key-number(number) = text(accent, weight: "bold")[Q#number]

#let shared-keys(title, sticky, ..items) = block(
  width: 100%, below: 2.5mm, sticky: sticky, breakable: false, fill: tint, inset: 2.5mm,
  {
    set par(justify: false, leading: 0.9em)
    show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
    block(below: 2.5mm, caption(title))
    layout(size => items.pos().map(item => shrunk(item, size.width)).join(h(2em, weak: true)))
  },
)

#let key-table(header, ..cells) = {
  set text(9pt)
  set par(justify: false, leading: 0.45em)
  table(
    columns: (1fr,) + (auto,) * (header.len() - 1),
    align: (x, _) => horizon + if x < 2 { left } else { right },
    inset: (x: 6pt, y: 3.6pt),
    stroke: (_, y) => if y == 0 { (bottom: 0.7pt + accent) },
    fill: (_, y) => if y > 0 and calc.even(y) { tint },
    table.header(..header),
    ..cells,
  )
}

// Ten cards a page, between lines to cut along.
#let cards(..cards) = {
  set page(margin: (x: 12mm, y: 13mm))
  set par(justify: false, leading: 0.45em)
  grid(
    columns: (1fr, 1fr), rows: 54mm, inset: 5mm,
    stroke: (paint: luma(150), thickness: 0.4pt, dash: "dashed"),
    ..cards.pos().map(card => grid.cell(breakable: false, card)),
  )
}

#let card(title, name, url, qr, note, body) = layout(size => {
  let line(body) = block(above: 0pt, below: 2.6mm, shrunk(body, size.width))
  line(text(9pt, muted, title))
  line(text(13pt, accent, weight: "bold", name))
  block(above: 0pt, below: 2.6mm, grid(
    columns: (1fr, auto), rows: 23mm, column-gutter: 3mm, align: horizon,
    stack(spacing: 2.6mm, body, text(8pt, muted, note)),
    if qr != none { image(qr, width: 23mm) },
  ))
  line(text(9pt, url))
})
