package main

import (
	"fmt"
	"html/template"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
)

const bodyLimit = 1 << 20

type comment struct {
	Topic      string // from the path: no control writes it
	Text       string
	Attachment *controls.Upload
}

var commentForm = form.New[comment]("comment",
	controls.TextArea("text", "Comment").Required(),
	controls.File("attachment", "Attachment").MaxSize(bodyLimit/2),
	controls.Submit("post", "Post"),
)

var page = template.Must(template.New("page").Parse(`<!DOCTYPE html>
<html lang="en">
<title>Comment</title>
<link rel="stylesheet" href="/formwork/formwork.css">
<main><h1>Comment on {{.Value.Topic}}</h1>{{.HTML}}</main>
</html>`))

// receipt stands in for saving.
func (c comment) receipt() string {
	text := fmt.Sprintf("Posted %q on %s", c.Text, c.Topic)
	if c.Attachment != nil {
		text += fmt.Sprintf(" with %s (%d bytes)", c.Attachment.Name, c.Attachment.Size)
	}
	return text
}
