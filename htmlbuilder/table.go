package htmlbuilder

// Table draws rows of text as a table. An empty header is left out, and short
// rows are padded so that every row has the same number of cells.
func (b *Builder) Table(header []string, rows [][]string) *Builder {
	width := len(header)
	for _, row := range rows {
		width = max(width, len(row))
	}
	b.Open("table")
	if len(header) > 0 {
		b.Open("thead").tableRow("th", header, width).Close("thead")
	}
	b.Open("tbody")
	for _, row := range rows {
		b.tableRow("td", row, width)
	}
	return b.Close("tbody").Close("table")
}

func (b *Builder) tableRow(tag string, cells []string, width int) *Builder {
	b.Open("tr")
	for i := range width {
		b.Open(tag)
		if tag == "th" {
			b.Attr("scope", "col")
		}
		if i < len(cells) {
			b.Text(cells[i])
		}
		b.Close(tag)
	}
	return b.Close("tr")
}
