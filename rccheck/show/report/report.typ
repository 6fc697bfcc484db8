// The look of the PDF. Every text reaches it as a string, so none can be markup.
#let grey = rgb("#555555")
#let small(body) = text(size: 7.5pt, fill: grey, body)
#let marks = (
  pass: ("#14601c", "#e3f3e2"), fail: ("#ffffff", "#b3261e"), invalid: ("#ffffff", "#6a2c91"),
  incomplete: ("#5f4300", "#fdeeb8"), not_checked: ("#5f4300", "#fdeeb8"),
)
#let badge(sort, body) = if sort in marks {
  let (ink, ground) = marks.at(sort).map(rgb)
  box(fill: ground, inset: (x: 3pt), outset: (y: 3pt), radius: 2pt, text(fill: ink, strong(body)))
} else { text(fill: grey, body) }

#let report(title, lang, page-word, initials, body) = {
  set document(title: title)
  set text(font: ("Sarabun", "New Computer Modern Math"), size: 9pt, lang: lang)
  set par(leading: 0.7em, spacing: 0.9em, linebreaks: "simple")
  set page(paper: "a4", margin: (x: 18mm, top: 20mm, bottom: 20mm),
    header: context if here().page() > 1 { small(title) },
    footer: context if here().page() > 1 {
      small[#initials #box(width: 5cm, stroke: (bottom: 0.4pt + grey)) #h(1fr)
        #page-word #here().page() / #counter(page).final().first()]
    })
  show math.equation: set text(
    font: ("New Computer Modern Math", "Sarabun"), top-edge: "bounds", bottom-edge: "bounds")
  show heading.where(level: 1): set text(size: 15pt)
  show heading.where(level: 2): set text(size: 10.5pt)
  show heading: set block(above: 1.5em, below: 0.9em)
  show link: set text(fill: rgb("#174f8f"))
  body
}

#let rows(columns, headings, ..cells) = table(
  columns: columns, inset: (left: 0pt, right: 7pt, y: 4pt), align: horizon,
  stroke: (_, y) => (bottom: if y == 0 and headings != () { 0.6pt } else { 0.3pt + luma(200) }),
  ..if headings != () { (table.header(..headings.map(strong)),) }, ..cells)

// Not a grid, which would lay every formula out twice.
#let step(description, cite, lines, check: false, long: false) = block(
  width: 100%, spacing: 0pt, inset: (x: 3pt, y: 5pt), breakable: long,
  stroke: (top: 0.3pt + luma(190)), fill: if check { rgb("#f0f3f7") },
  par(hanging-indent: 8mm, {
    if check { strong(description) } else { description }
    h(1em); h(1fr); small(cite); linebreak(); lines
  }))

#let picture(svg, width, caption) = align(center, block(breakable: false)[
  #image(bytes(svg), format: "svg", width: calc.min(width * 0.72pt, 174mm), alt: caption)
  #small(caption)])

#let cover(title, verdict, ..fields) = {
  set text(size: 12pt)
  v(2.5cm)
  align(center, text(size: 28pt, strong(title)))
  v(1.5cm)
  grid(columns: (auto, 1fr), inset: (y: 8pt), column-gutter: 1cm,
    stroke: (x, _) => if x == 1 { (bottom: (paint: grey, thickness: 0.5pt, dash: "dotted")) },
    ..fields)
  v(1cm)
  align(center, text(size: 14pt, verdict))
}

#let signatures(roles, blanks) = {
  set text(size: 10.5pt)
  v(1fr)
  grid(columns: roles.map(_ => 1fr), column-gutter: 1.5cm, ..roles.map(role => {
    strong(role)
    for blank in blanks {
      block(above: 22pt, width: 100%, inset: (bottom: 4pt), stroke: (bottom: 0.4pt + grey), blank)
    }
  }))
}
