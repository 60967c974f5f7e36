// What the markup of rich text calls.

// `body` at its natural size, or as much smaller as it takes to fit in `width`.
#let shrunk(body, width) = {
  let natural = measure(body).width
  if natural <= width { box(body) } else {
    box(scale(width / natural * 100%, reflow: true, box(width: natural, body)))
  }
}

// A displayed formula, in pieces between which a line may end. `ems` bounds their widths:
// measuring takes as long as laying out, so only a piece that might not fit is measured.
#let formula(ems: (), ..pieces) = block(width: 100%, above: 0.85em, below: 0.85em, layout(size => {
  set align(center)
  set par(justify: false, leading: 0.8em)
  show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
  let fits(i) = i < ems.len() and ems.at(i) * text.size < size.width
  let fitted((i, piece)) = if fits(i) { box(piece) } else { shrunk(piece, size.width) }
  pieces.pos().enumerate().map(fitted).join(sym.zws)
}))

#let boxed(body) = box(stroke: 0.6pt, inset: (x: 0.4em, y: 0.35em), {
  show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
  $display(body)$
})

// A table whose first row is its header.
#let grid-of(columns, ..cells) = align(center, block(stroke: (y: 0.7pt), table(
  columns: columns,
  align: center + horizon,
  inset: (x: 0.7em, y: 0.45em),
  stroke: (_, y) => if y == 0 { (bottom: 0.4pt) },
  ..cells,
)))
