package render

import (
	"strconv"
	"strings"

	"github.com/formwork/formwork/internal/locale"
	"github.com/formwork/formwork/internal/submission"
)

var (
	notAnswered = &locale.Message{ID: "text.unanswered"}
	noRows      = &locale.Message{ID: "text.none"}
)

// AnswerList is the answers of the whole form, or nothing when it has none.
func (f *Form) AnswerList() Piece {
	return f.piece(func(r *renderer) {
		if answers := r.sub.Answers(&r.Env, r.RootScope.Top); len(answers) > 0 {
			r.b.Open("div").OptionalAttr("class", r.style.Answers.Wrapper)
			r.answers(answers, 2)
			r.b.Close("div")
		}
	})
}

// answers writes a description list for each run of fields, as one cannot hold headings.
// The outermost headings are of the given level.
func (r *renderer) answers(answers []submission.Answer, level int) {
	inList := false
	for i := range answers {
		answer := &answers[i]
		switch {
		case answer.IsHeading() && inList:
			r.b.Close("dl")
		case !answer.IsHeading() && !inList:
			r.b.Open("dl").OptionalAttr("class", r.style.Answers.List)
		}
		if inList = !answer.IsHeading(); inList {
			r.answer(answer)
		} else {
			r.answerSection(answer, level)
		}
	}
	if inList {
		r.b.Close("dl")
	}
}

func (r *renderer) answerSection(section *submission.Answer, level int) {
	heading := "h" + strconv.Itoa(min(level, 6))
	r.b.Open("div").OptionalAttr("class", r.style.Answers.Section)
	r.b.Open(heading).OptionalAttr("class", r.style.Answers.Heading).Text(section.Label).Close(heading)
	if len(section.Under) == 0 {
		r.b.Open("p").OptionalAttr("class", r.style.Answers.Blank).Text(r.Say(noRows)).Close("p")
	}
	r.answers(section.Under, level+1)
	r.b.Close("div")
}

func (r *renderer) answer(answer *submission.Answer) {
	r.b.Open("div").OptionalAttr("class", r.style.Answers.Item)
	r.b.Open("dt").OptionalAttr("class", r.style.Answers.Label).Text(answer.Label).Close("dt")
	r.b.Open("dd").OptionalAttr("class", r.style.Answers.Text)
	if answer.Text == "" {
		r.b.Open("span").OptionalAttr("class", r.style.Answers.Blank).Text(r.Say(notAnswered)).Close("span")
	} else {
		r.answerText(answer.Text)
	}
	r.b.Close("dd").Close("div")
}

// answerText needs no stylesheet for its line ends, so it suits an email. The bdi
// keeps a phone number or an address in order on a page that reads right to left.
func (r *renderer) answerText(text string) {
	r.b.Open("bdi")
	for line := range strings.Lines(text) {
		r.b.Text(line)
		if strings.HasSuffix(line, "\n") {
			r.b.Open("br")
		}
	}
	r.b.Close("bdi")
}
