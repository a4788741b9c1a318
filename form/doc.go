// Package form turns one declaration into accessible HTML, matching checks in
// the browser and the server, and a typed value.
//
// # Declare
//
// [New] ties controls to the fields of a struct, once, at start-up. A [Form] is
// immutable and safe to share; its chained methods return changed copies.
//
//	var signup = form.New[Signup]("signup",
//		controls.Email("email", "Email").Required(),
//		controls.Submit("save", "Sign up"),
//	)
//
// # Handle
//
// [Form.Parse] gives the [State] of one request: blank when the request does not
// submit the form, otherwise read, checked and bound. [Form.Edit] does the same
// on top of a stored value. An error means that the request was refused or the
// server failed, never that the user made a mistake.
//
//	s, err := signup.Parse(r)
//	if err != nil {
//		http.Error(w, err.Error(), form.StatusOf(err))
//		return
//	}
//	if s.Valid() {
//		save(s.Value())
//		http.Redirect(w, r, "/thanks", http.StatusSeeOther)
//		return
//	}
//	w.Header().Set("Content-Type", "text/html; charset=utf-8")
//	w.WriteHeader(s.Status())
//	s.Render(r.Context(), w)
//
// That one handler serves whatever the form holds: uploads, rows, conditions,
// lookups, several pages, live validation and JSON bodies. Requests that only ask
// for the form again, as to add a row, are never valid. A page carries its own
// state, so there are no sessions or secrets to set up.
//
// # Save
//
// [State.AddError] reports a save that failed. [Form.MergeEdits] keeps two editors
// from undoing each other, [Form.IdentifySubmissions] lets a database save a double
// submit once, and [Form.KeepUploads] keeps chosen files when the form comes back.
//
// # Render
//
// [State.Render] writes the whole form, and [State.Start], [State.Field] and
// their like write it piece by piece. A [Theme] gives the classes, and [Assets]
// serves the default stylesheet and the optional script. [Form.Instance] puts
// several copies of a form on one page.
//
// What differs between requests travels in the context: see [WithLanguage] and
// [WithToken], and the controls' AllowIf for the user's rights.
//
// # Without a request
//
// [Form.Validate] checks a Go value, [State.Answers] words one for a confirmation
// page or an email, and [Form.JSONSchema] describes the JSON that a form takes.
//
// # Structs that you already have
//
// [FromStruct] derives controls from gorilla/schema's and validator's tags, and
// [StrictTags] gives those their libraries' meaning. [Derived] derives them from
// untagged fields, such as those that sqlc generates.
package form
