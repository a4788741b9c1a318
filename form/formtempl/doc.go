// Package formtempl has what forms need from templ itself.
//
// Much needs no import. A [form.State] and each [form.Piece] is a component, and
// a control takes a component through RichLabel, RichHint and [controls.Content]:
//
//	templ page(s *form.State[Signup]) {
//		@s
//	}
//
// # Your own markup
//
// [With] hands a field to a template of yours, as attributes to spread. The
// field keeps its name, value, constraints and ARIA:
//
//	templ handle(f formtempl.Field) {
//		<div { f.Wrapper... }>
//			@f.Label
//			@f.Hint
//			@f.Error
//			<span>{ "@" }</span><input { f.Attrs... }/>
//		</div>
//	}
//
//	templ page(s *form.State[Signup]) {
//		@s.Start()
//		@s.Summary()
//		@formtempl.With(s.Field("handle"), handle)
//		@s.Rest()
//		@s.Buttons()
//		@s.End()
//	}
//
// Radio buttons and check lists have an input for each choice:
//
//	templ cards(f formtempl.Field) {
//		<fieldset { f.Wrapper... }>
//			@f.Label
//			@f.Hint
//			@f.Error
//			for _, c := range f.Choices {
//				<label><input { c.Attrs... }/> { c.Label }</label>
//			}
//		</fieldset>
//	}
//
// # Assets
//
// [Stylesheet] and [Script] link to the files of [form.Assets], with the nonce
// from [templ.WithNonce].
package formtempl
