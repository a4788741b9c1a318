//go:build browser

package browsertest

import (
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/formwork/formwork/controls"
	"github.com/formwork/formwork/form"
	"github.com/formwork/formwork/internal/browser"
)

// The script must not hide what the server asks for, nor ask for what the server does not.

func TestScriptLeavesATypedMonthOrWeekToTheServer(t *testing.T) {
	for _, c := range []struct {
		on                                   controls.DateControl
		value, other, typedValue, typedOther string
	}{
		{controls.Month("on", "On"), "2025-06", "2025-07", "06/2025", "July 2025"},
		{controls.Week("on", "On"), "2025-W24", "2025-W25", "week 24 of 2025", "2025-w25"},
	} {
		open := func(t *testing.T, text string) scriptPage {
			p := openScriptForm(t, newScriptForm(c.on, controls.Fieldset("More", controls.Text("then", "Then").Required()).When("on", c.value)))
			p.Exec(`document.getElementById("f--on").type = "text"`) // As it is in Firefox.
			p.Type("#f--on", text)
			return p
		}
		t.Run("a field that "+c.typedValue+" calls for can be filled in", func(t *testing.T) {
			p := open(t, c.typedValue)
			p.want("![data-fw-when][hidden]")
			p.Submit("#f--save")
			p.want("#f--then__error", "![data-fw-when][hidden]")
			p.Type("#f--then", "x")
			p.saves(`"then":"x"`)
		})
		t.Run("a field that "+c.typedOther+" rules out does not block", func(t *testing.T) {
			open(t, c.typedOther).saves()
		})
		t.Run("the script itself judges "+c.value, func(t *testing.T) {
			p := open(t, c.value)
			p.want("![data-fw-when][hidden]", "#f--then:required")
			p.Type("#f--on", c.other)
			p.want("[data-fw-when][hidden]", "#f--then:optional")
		})
	}
}

func TestScriptLetsAStoredPasswordStayBlank(t *testing.T) {
	type account struct {
		Password string `schema:"password" validate:"required"`
	}
	f := form.FromStruct[account]("g", form.StrictTags())
	edit, err := f.Edit(httptest.NewRequest(http.MethodGet, "/", nil), account{Password: "hash"})
	if err != nil {
		t.Fatal(err)
	}
	p := (&scriptSite{form: newScriptForm(), layout: func(*scriptState) []controls.Component {
		return []controls.Component{edit}
	}}).open(t)
	p.want("#g--password:optional", "#g__form:valid", "!.fw-required")
}

func TestScriptLeavesAChainToTheServerWhenItCannotReadALink(t *testing.T) {
	for text, on := range map[string]controls.FormControl{
		"guest":   controls.Text("on", "On").Clean(strings.ToUpper),
		"07/2025": controls.Month("on", "On"),
	} {
		p := openScriptForm(t, newScriptForm(on,
			controls.Checkbox("member", "Member").When("on", "2025-06"),
			controls.Text("card", "Card").Required().When("member", "false"),
			controls.Text("number", "Number").RequiredWhen("member"),
		))
		p.Exec(`document.getElementById("f--on").type = "text"`)
		p.Type("#f--on", text)
		p.Click("#f--member")
		p.Submit("#f--save")
		p.want("#f--card__error", "![data-fw-when][hidden]")
	}
}

func TestScriptFollowsAConditionAroundFieldsThatAreLaidOutByHand(t *testing.T) {
	f := newScriptForm(controls.Checkbox("ship", "Ship"), controls.Fieldset("To",
		controls.Text("street", "Street").Required(),
		controls.Repeat("boxes", "Boxes", controls.Text("size", "Size").Required()).Min(1),
		controls.Submit("quote", "Get a quote"),
	).When("ship"))
	p := (&scriptSite{form: f, layout: func(s *scriptState) []controls.Component {
		row := s.Field("boxes").Rows()[0]
		return []controls.Component{
			s.Start(), s.Field("ship"), s.Field("street"), row.Field("size"), row.Rest(), s.Field("quote"), s.Buttons(), s.End(),
		}
	}}).open(t)
	p.Click("#f--ship")
	p.want("#f--street:required", "#f--boxes--0--size:required", "![data-fw-when][hidden]")
	p.Click("#f--ship")
	p.want("#f--street__field[hidden]", "#f--boxes--0--size__field[hidden]", "[hidden] #f--quote")
	p.saves()
}

func TestEnterPressesTheFirstButtonThatApplies(t *testing.T) {
	rows := controls.Repeat("rows", "Rows", controls.Text("note", "Note")) // Its button calls for a hidden one before it.
	for _, before := range []controls.FormControl{controls.Paragraph("Hello"), rows} {
		pressed := make(chan string, 1)
		p := (&scriptSite{save: func(s *scriptState) { pressed <- s.Pressed() }, form: newScriptForm(before,
			controls.Checkbox("card", "By card"), controls.Text("name", "Name"),
			controls.Submit("pay", "Pay").When("card"), controls.Submit("order", "Order").When("card", "false"),
		)}).open(t)
		p.Type("#f--name", "Ada")
		p.Load(func() { p.Press(browser.Enter) })
		p.equal("pressed", <-pressed, "order")
	}
}

func TestScriptServesFieldsThatDependOnAChosenFile(t *testing.T) {
	about := controls.Fieldset("About it", append(scriptAddress(), fruitLookup())...).When("photo")
	p := openScriptForm(t, newScriptForm(controls.File("photo", "Photo"), about))
	p.Attach("#f--photo", scriptFile(t, "a.txt", "a"))
	p.Choose("#f--country", "a")
	p.waitOptions("f--region", "a1 a2 other")
	p.Type("#f--fruit", "Apple")
	p.WaitText("[data-fw-popup]", "Crisp")
}

func TestADependentChoiceOutlivesBeingHidden(t *testing.T) {
	p := openScriptForm(t, newScriptForm(controls.Checkbox("ship", "Ship"), controls.Fieldset("To", scriptAddress()...).When("ship")))
	p.Click("#f--ship")
	p.settled(func() { p.Choose("#f--country", "a") })
	p.settled(func() { p.Choose("#f--region", "a2") })
	p.Choose("#f--city", "a21")
	p.settled(func() { p.Click("#f--ship") })
	p.settled(func() { p.Click("#f--ship") })
	p.waitOptions("f--region", "a1 a2 other")
	p.saves(`"region":"a2"`, `"city":"a21"`)
}
