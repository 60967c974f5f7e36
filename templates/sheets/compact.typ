// The compact layout. This text is added to the end of style.typ, and redefines part of it.

#let roomy-style = document-style
#let document-style(body, ..settings) = roomy-style(..settings, {
  set page(margin: (x: 13mm, top: 16mm, bottom: 14mm))
  set text(9.5pt)
  set par(leading: 0.5em, spacing: 0.65em)
  body
})

#let field(title, body) = box[#caption(title)#h(2mm)#body]
#let write-here = box(width: 42mm, height: 3.5mm, stroke: (bottom: (thickness: 0.6pt, dash: "dotted")))

#let identity(..fields) = block(width: 100%, above: 0pt, fill: tint, inset: (x: 3mm, y: 2.2mm), {
  set par(justify: false, leading: 0.8em)
  fields.pos().join([#h(1fr) #h(2mm)])
})

#let opening(breakable: false, body) = block(width: 100%, above: 5mm, below: 2mm, breakable: breakable, body)

#let exercise-title(number, title, points, facts: [], skills: []) = block(
  width: 100%, below: 2.8mm, sticky: true, breakable: false,
  {
    set par(justify: false)
    block(below: 1.8mm, inset: (bottom: 1.2mm), stroke: (bottom: 0.7pt + accent), grid(
      columns: (auto, 1fr, auto, auto),
      column-gutter: 3mm,
      align: horizon,
      box(fill: accent, radius: 2pt, inset: (x: 5pt, y: 3.5pt), caption(number, fill: white)),
      text(12pt, accent, weight: "bold", title),
      text(8pt, muted, facts),
      text(accent, weight: "semibold", points),
    ))
    if skills != [] { text(8pt, muted, skills) }
  },
)

#let data-table(title, ..cells) = block(breakable: cells.pos().len() > 60, {
  set text(9pt)
  set par(justify: false, leading: 0.4em)
  table(
    columns: (1fr, auto, auto),
    align: (left + horizon, center + horizon, right + horizon),
    inset: (x: 4pt, y: 3.2pt),
    stroke: (_, y) => (bottom: if y == 0 { 0.7pt + accent } else { hairline }),
    table.cell(colspan: 3, fill: tint, caption(title)),
    ..cells,
  )
})

// The data go beside the figure whenever it leaves them room.
#let given(figure: none, data: none, beside: false) = block(width: 100%, above: 2mm, below: 2mm, layout(size => {
  if figure != none and data != none and (beside or size.width - measure(figure).width > 64mm) {
    grid(columns: (auto, 1fr), column-gutter: 5mm, align: center + horizon, figure, layout(room => {
      block(width: calc.min(room.width, 90mm), data)
    }))
  } else {
    if figure != none { align(center, figure) }
    if data != none { align(center, block(width: 100mm, data)) }
  }
}))

#let objective(title, body) = block(
  width: 100%, above: 2mm, below: 2.4mm, breakable: false, sticky: true,
  fill: tint, stroke: (left: 2pt + accent), inset: (x: 2.5mm, y: 1.6mm),
  [#caption(title)#h(2mm)#body],
)

#let section(title) = none
#let indent = 7.5mm
#let note(body) = h(0.7em, weak: true) + box(text(8pt, muted, body))

#let question(number, points, sticky: false, breakable: false, body) = block(
  width: 100%, above: 2.4mm, below: 1.6mm, breakable: breakable, sticky: sticky,
  grid(
    columns: (indent, 1fr, 11mm),
    text(accent, weight: "bold")[Q#number],
    {
      set par(justify: false)
      show regex("\\w+-(t-)?(ils?|elles?|on)\\b"): box
      body
    },
    align(right, text(8pt, muted, points)),
  ),
)

#let answer-box(height, body) = block(above: 0pt, below: 2mm, inset: (left: indent), breakable: false, block(
  width: 100%, height: height, radius: 2pt, stroke: hairline, inset: (x: 3mm), align(horizon, body),
))

#let solution(breakable: true, body) = block(above: 0pt, below: 2mm, inset: (left: indent), breakable: breakable, block(
  width: 100%, fill: solved.lighten(94%), stroke: (left: 2pt + solved), inset: (x: 2.5mm, y: 1.8mm),
  { set text(9pt); body },
))
