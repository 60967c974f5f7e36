// What lets Typst reuse one student's layout for the next, and the little that a
// copy of style.typ need not define.
#import "style.typ" as style
#import "style.typ": *

#let instructions(title, body) = block(width: 100%, above: 2.2mm, {
  set text(0.88em, luma(60))
  set par(leading: 0.5em, spacing: 0.6em)
  [#text(accent, weight: "bold", title) #body]
})

// The second line of a cell in a table of keys.
#let under(body) = [\ #text(0.78em, muted, body)]

// Markup, from a string. Written in the sheet itself, it would carry its place in that file,
// which changes from one student to the next, and Typst would lay it out again.
#let part(source) = eval(source, mode: "markup", scope: dictionary(style) + (instructions: instructions))

// The header looks up who the sheet is for: a name in the page's style would make every page new.
#let owner(..fields) = [#metadata(fields.named())<owner>]
#let owners(field) = context query(<owner>).first().value.at(field)
