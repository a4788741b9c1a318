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
// That one handler also serves uploads, rows, conditions and live validation.
//
// # Render
//
// [State.Render] writes the whole form, and [State.Start], [State.Field] and
// their like write it piece by piece. A [Theme] gives the classes, and [Assets]
// serves the default stylesheet and the optional script.
//
// What differs between requests travels in the context: see [WithLanguage] and [WithToken].
package form
